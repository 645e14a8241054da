package controller

import (
	"testing"
	"time"

	"pgregory.net/rapid"

	"basiskeeper/market"
)

// anyScene draws a position of any size and alpha, with each mishap now and then.
func anyScene(t *rapid.T) *scene {
	sometimes := func(label string) bool { return rapid.IntRange(0, 7).Draw(t, label) == 3 }
	share := func(label string) float64 {
		if !sometimes("has " + label) {
			return 0
		}
		return float64(rapid.IntRange(0, 1000).Draw(t, label)) / 1000
	}
	equity := rapid.SampledFrom([]float64{1e6, 5e4, 1e8, 300, 15}).Draw(t, "equity")
	alpha := rapid.SampledFrom([]float64{0.17, 0.1, 0.6, 0.055, 0.01, 0.3, 0.98}).Draw(t, "alpha") + float64(rapid.IntRange(0, 20).Draw(t, "and"))/1000
	s, some := sized(equity, alpha), func(label string) market.USD { return market.Dollars(equity * share(label)) }

	if buyTo := rapid.SampledFrom([]float64{0, 0, 0, 0.116, 0.3, 0.98, 1}).Draw(t, "a corridor that buys to"); buyTo > 0 {
		s.with(walled(buyTo))
	}
	s.Cash, s.ToAccount, s.Overdue, s.ToVault = some("cash")+some("more cash"), some("to account"), some("overdue"), some("to vault")
	s.Spot, s.Short = s.Spot.Times(1-share("spot lost")), s.Short.Times(1-share("short lost")).Floor(s.Lot)
	s.Withdrawable = max(s.Margin-s.Notional()/10, 0).Times(1 - share("locked"))
	s.MarginRoom = market.Dollars(equity * (1 - share("room used")))
	s.QueuedShare, s.QueuedFor = share("queue"), time.Duration(rapid.IntRange(0, 48).Draw(t, "queued hours"))*time.Hour
	s.ArrivesIn, s.HourRange = time.Duration(share("arrival")*float64(time.Hour)), share("range")
	s.CashBuffer = rapid.SampledFrom([]float64{0.01, 0}).Draw(t, "buffer")
	curves := rapid.SampledFrom([]market.CostCurve{upTo(2_000_000), upTo(30_000), upTo(9_000), {}, market.NewCostCurve(market.CostPoint{Size: 1e6 * usd, Cost: -1})})
	s.BuyCost, s.SellCost = curves.Draw(t, "buy cost"), curves.Draw(t, "sell cost")

	b := &s.Blocked
	for _, flag := range []*bool{
		&b.Post, &b.Sell, &b.Buy, &b.Short, &b.Withdraw, &b.Fulfil, &s.SellTooDear, &s.TradeUnderWay, &s.Settling,
		&s.ReduceOnly, &s.Unsure, &s.Unwind, &s.Delisted, &s.Recovering, &s.Opportunistic,
	} {
		*flag = sometimes("flag")
	}
	s.CanWithdraw = !sometimes("no master key")

	s.Uncounted, s.Selling = s.ToVault.Times(share("landed")), s.Spot.Times(share("selling"))
	s.HourHigh, s.Goal = s.Mark.Times(1+share("fall")), s.Resting()*share("goal")
	s.Buffer, s.Slice = 10, rapid.SampledFrom([]market.USD{20_000 * usd, 0}).Draw(t, "slice")
	for _, flag := range []*bool{&b.Crumb, &b.Perp, &b.Count, &s.HedgeRefused, &s.Refilling, &s.Trouble.SaleWaits, &s.Trouble.AccountUnseen} {
		*flag = sometimes("flag")
	}
	s.Trouble.ChainSilentFor = time.Duration(share("silence") * float64(time.Minute))
	s.Trouble.SaleFailures, s.Trouble.SaleReverts = int(10*share("failures")), int(100*share("reverts"))
	refusals := rapid.SampledFrom([]Reason{"", SequencerGrace, BudgetSpent, VaultRefuses, CalldataRefused})
	s.Trouble.Purchase, s.Trouble.Sale = refusals.Draw(t, "purchase refused"), refusals.Draw(t, "sale refused")
	if sometimes("hedging") {
		s.TradeUnderWay, s.Hedging = true, OpenHedge{
			Adds: rapid.Bool().Draw(t, "adds"), Left: rapid.SampledFrom([]market.USD{Crumb / 2, 5000 * usd}).Draw(t, "left"),
			For: time.Duration(rapid.IntRange(0, 10).Draw(t, "hedge minutes")) * time.Minute, Misses: rapid.IntRange(0, 6).Draw(t, "misses"),
		}
	}
	if sometimes("cutting") {
		s.TradeUnderWay, s.Cutting = true, OpenCut{
			To:  rapid.SampledFrom([]float64{emergencyLevel, rescueLevel}).Draw(t, "cut to"),
			For: time.Duration(rapid.IntRange(0, 6).Draw(t, "cut seconds")) * time.Second,
		}
	}
	return s
}

func TestEveryDecisionIsExplainedAndAffordable(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		d := s.decide()
		selling := d.Side == sell || d.Side == market.SpotOnly
		for fault, found := range map[string]bool{
			"has no known reason":             d.Reason.Explain() == "",
			"acts for no purpose":             d.Acts() && d.Purpose == "",
			"has a negative amount":           min(d.Post, d.Withdraw, d.Fulfil, d.Size, d.Forward, d.Asked) < 0,
			"spends more cash than there is":  d.Post+d.Fulfil > s.Cash,
			"buys with cash it will not have": d.Side == buy && d.Size > s.Cash-d.Post+d.Withdraw,
			"posts more than the vault lets":  d.Post > s.MarginRoom,
			"posts dust":                      d.Post > 0 && d.Post < MinTransfer,
			"withdraws what is locked":        d.Withdraw > s.Withdrawable,
			"withdraws without the key":       d.Withdraw > 0 && !s.CanWithdraw,
			"withdraws to under the target":   d.Withdraw > 0 && market.Alpha(s.Margin-d.Withdraw, s.Notional()) < s.Resting()-1e-6,
			"sells more spot than is held":    selling && d.Qty > s.Spot,
			"sells nothing":                   selling && d.Qty <= 0,
			"forwards more than it sells":     d.Forward > d.Size,
			"buys back more than the short":   d.Side == market.PerpOnly && -d.Qty > s.Short,
			"shorts past the spot":            d.Side == market.PerpOnly && d.Qty > 0 && s.Short+d.Qty > s.Spot,
			"buys outside q_min and Q_max":    d.Side == buy && (d.Size < s.BuyMinSize || d.Size > s.BuyCost.MaxSize(s.BuyBudget)),
			"takes a step that is blocked": selling && s.Blocked.Sell || d.Side == buy && s.Blocked.Buy || d.Post > 0 && s.Blocked.Post ||
				d.Withdraw > 0 && s.Blocked.Withdraw || d.Fulfil > 0 && s.Blocked.Fulfil,
		} {
			if found {
				t.Fatalf("the decision %s: %+v\n%+v", fault, d, s.State)
			}
		}
	})
}

func TestNoRiskIsAddedWhenItIsForbidden(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		if rapid.Bool().Draw(t, "a purchase is in slices") {
			s.Rest = at(0.6).decide()
		}
		var gated bool
		if *rapid.SampledFrom([]*bool{&s.ReduceOnly, &s.Unsure, &s.Halted, &s.Delisted, &gated}).Draw(t, "bar") = true; gated {
			s.CarryBar = rapid.SampledFrom([]Reason{NoCarry, AwaitingHistory}).Draw(t, "gate")
		}
		if s.Halted {
			s.Cutting = OpenCut{} // a halt lets a cut under way finish
		}
		d := s.decide()
		leaving := s.QueuedShare > 0 || s.Unwind
		if d.Side == buy || d.Withdraw > 0 && !leaving || s.Unsure && d.Withdraw+d.Fulfil > 0 || s.Halted && d.Acts() {
			t.Fatalf("%+v\n%+v", d, s.State)
		}
	})
}

func TestNoGuardChangesHowSolvencyIsKept(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		s.Margin, s.ToAccount = s.Notional().Times(float64(rapid.IntRange(0, 110).Draw(t, "margin"))/1000), 0
		s.ReduceOnly, s.Unsure, s.HourRange = false, false, 0
		free := s.decide()
		s.ReduceOnly, s.Unsure, s.HourRange, s.CarryBar = true, true, 1, NoCarry
		if guarded := s.decide(); s.Notional() > usd && guarded != free {
			t.Fatalf("%+v became %+v", free, guarded)
		}
	})
}

func TestARehedgeNeverTakesAlphaUnderLower(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		s.Short = s.Spot.Times(float64(rapid.IntRange(0, 99).Draw(t, "hedged")) / 100).Floor(s.Lot)
		if d := s.decide(); d.Side == market.PerpOnly && d.Qty > 0 {
			if s.carryOut(d); s.Alpha() < s.Band.Lower {
				t.Fatalf("%+v leaves alpha at %.4f", d, s.Alpha())
			}
		}
	})
}

func TestUnderHalfwayThereIsAlwaysACutUnlessHalted(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		s.Short = max(s.Short, s.Lot)
		s.Margin = s.Notional().Times(float64(rapid.IntRange(-10, 42).Draw(t, "margin")) / 1000)
		if s.Trouble.AccountUnseen {
			s.ToAccount, s.Overdue = 0, 0
		}
		d := s.decide()
		if d.Cut.Qty <= 0 || d.Urgency != Urgent || d.Cut.Qty < s.Short && s.alphaAfterCut(d) < emergencyLevel-1e-5 {
			t.Fatalf("%+v\n%+v", d, s.State)
		}
	})
}

func TestEveryCutIsAValidOrderAndEveryTermIsWithinItsBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		s.Halted = rapid.IntRange(0, 7).Draw(t, "halted") == 3
		d := s.decide()
		cut, swaps, onChain := d.Cut.Qty, d.Side != "" && d.Side != market.PerpOnly, d.Count+d.Post+d.Withdraw+d.Fulfil > 0
		for fault, found := range map[string]bool{
			"cuts more than the short":             cut < 0 || cut > s.Short,
			"cuts less than the venue takes":       cut > 0 && cut < s.Short && market.Hedgeable(cut, s.Lot, s.Mark) != cut,
			"begins a cut outside an emergency":    cut > 0 && s.Cutting.To == 0 && s.Alpha() >= emergencyLevel,
			"adds to the short beside a cut":       cut > 0 && (d.Side == buy || d.Side == market.PerpOnly && d.Qty > 0 || s.Hedging.Adds && d.Hedge != YieldHedge),
			"does more than end a cut when halted": s.Halted && (d.Side != "" || onChain || cut > 0 && s.Cutting.To == 0),
			"gives a sale's hedge up":              !s.Hedging.Adds && (d.Hedge == GiveUpHedge || d.Hedge == YieldHedge),
			"tolerates more than its budget":       swaps && (d.Tolerance < s.Buffer || d.Tolerance > d.Budget),
			"aims past the target":                 d.Goal < 0 || d.Goal > s.Resting(),
			"counts cash that is not there":        d.Count > s.Uncounted,
			"counts on a silent chain":             s.Trouble.ChainSilentFor >= ChainPatience && (swaps || onChain),
			"swaps what no hedge could follow":     s.Blocked.Perp && swaps && d.Urgency != Urgent && d.Purpose != market.ForEmergency,
		} {
			if found {
				t.Fatalf("the decision %s: %+v\n%+v", fault, d, s.State)
			}
		}
	})
}

func TestNoWithdrawalLeavesAlphaUnderLowerAtTheHoursHigh(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyScene(t)
		// Few scenes withdraw unless the way is cleared.
		s.Short, s.TradeUnderWay, s.ToAccount, s.Overdue, s.ToVault, s.Uncounted = s.Spot.Floor(s.Lot), false, 0, 0, 0, 0
		s.HourHigh = s.Mark.Times(1 + float64(rapid.IntRange(1, 100).Draw(t, "fall"))/100)
		d := s.decide()
		s.Margin -= d.Withdraw + d.Asked
		if s.movePrice(s.HourHigh.Float() / s.Mark.Float()); d.Withdraw+d.Asked > 0 && s.Alpha() < s.Band.Lower-1e-6 {
			t.Fatalf("%+v leaves alpha at %.4f\n%+v", d, s.Alpha(), s.State)
		}
	})
}

func ticks() []*scene {
	return []*scene{
		at(0.2), at(0.1), at(0.06), at(0.6), flat(1_000_000), at(0.2).with(queue(0.1)),
		at(0.06).with(func(s *scene) { s.ToAccount, s.ArrivesIn = 140_000*usd, time.Minute }),
		at(0.2).with(func(s *scene) { s.Short /= 2 }), at(0.03), sliced(),
	}
}

func TestATickDoesNotAllocate(t *testing.T) {
	var tracker Tracker
	for _, s := range ticks() {
		if n := testing.AllocsPerRun(20, func() {
			s.decide()
			observed := s.State
			tracker.Observe(noon, &observed, s.Band)
		}); n != 0 {
			t.Errorf("%s allocates %v times", s.decide().Reason, n)
		}
	}
}

// BenchmarkAlphaAndDecision re-marks the account, tracks the hour and decides, as each tick does.
func BenchmarkAlphaAndDecision(b *testing.B) {
	for _, s := range ticks()[:4] {
		b.Run(string(s.decide().Reason), func(b *testing.B) {
			b.ReportAllocs()
			var tracker Tracker
			account, now := market.Account{RawUSD: s.Margin + s.Notional(), Short: s.Short}, noon
			for range 61 {
				now = now.Add(time.Minute)
				tracker.Observe(now, &s.State, s.Band)
			}
			tracker.aboveUpper = noon.Add(-s.Dwell)
			for b.Loop() {
				s.Mark ^= 1
				s.Margin = account.Margin(s.Mark)
				tracker.Observe(now, &s.State, s.Band)
				s.decide()
			}
		})
	}
}
