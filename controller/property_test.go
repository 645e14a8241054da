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
			"withdraws to under the target":   d.Withdraw > 0 && market.Alpha(s.Margin-d.Withdraw, s.Notional()) < s.Band.Target-1e-6,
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
		*rapid.SampledFrom([]*bool{&s.ReduceOnly, &s.Unsure, &s.Halted, &s.Delisted}).Draw(t, "bar") = true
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
		s.ReduceOnly, s.Unsure, s.HourRange = true, true, 1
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

func ticks() []*scene {
	return []*scene{
		at(0.2), at(0.1), at(0.06), at(0.6), flat(1_000_000), at(0.2).with(queue(0.1)),
		at(0.06).with(func(s *scene) { s.ToAccount, s.ArrivesIn = 140_000*usd, time.Minute }),
		at(0.2).with(func(s *scene) { s.Short /= 2 }),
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
