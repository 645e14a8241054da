package policy

import (
	"flag"
	"math"
	"os"
	"testing"
	"time"

	"pgregory.net/rapid"

	"basiskeeper/controller"
	"basiskeeper/market"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "2000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var noon = time.Date(2025, 6, 1, 12, 0, 0, 0, time.UTC)

func corridor() *Rules { return &Rules{Corridor: new(DefaultCorridor())} }

// fresh returns the inputs of the first worked case, with another outlook.
func fresh(sigmaLong, sigmaRecent, fundingRecent, fundingLong float64) *Inputs {
	later := noon.Add(time.Hour)
	return &Inputs{
		Now: noon, Outlook: &Outlook{sigmaLong, sigmaRecent, fundingLong, fundingRecent, later, later},
		Terms: Terms{Theta: 0.0125, Leverage: 40, RoundTrip: 66, CanWithdraw: true},
	}
}

// decide asks the rule about 1,000,000 USD at an alpha, or in cash if that is 1. The dwell has passed.
func decide(c *Course, in *Inputs, alpha float64) controller.Decision {
	const equity, mark = 1e6 * market.Dollar, 2000 * market.OnePrice
	cheap := market.NewCostCurve(market.CostPoint{Size: 2 * equity, Cost: 20})
	s := controller.State{
		Position: controller.Position{Mark: mark, Cash: equity}, Theta: in.Theta, Lot: 1, Leverage: in.Leverage,
		Withdrawable: equity, MarginRoom: equity, CanWithdraw: true, BuyCost: cheap, SellCost: cheap, AboveUpperFor: time.Hour, AboveTargetFor: time.Hour,
	}
	if spot := equity.Times(1 - alpha).Buys(mark); alpha < 1 {
		s.Position = controller.Position{Mark: mark, Spot: spot, Short: spot, Margin: equity.Times(alpha)}
	}
	p := controller.Policy{
		Band:      market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6},
		BuyBudget: 40, SellBudget: 70, EmergencyBudget: 300, BuyMinSize: 10_000 * market.Dollar, SellMinSize: 10_000 * market.Dollar, RebalanceCost: 10,
	}
	s.Carry14d = 1
	c.Apply(&p, &s)
	return controller.Decide(&s, &p)
}

func TestTheWorkedCases(t *testing.T) {
	for i, c := range []struct {
		theta        float64
		in           *Inputs
		cost         market.Bps
		lower, buyTo float64
		alpha        float64
		side         market.Side
		usd          float64
	}{
		{0.0125, fresh(0.5, 0.4, 0.2, 0.2), 66, 0.1063, 0.2036, 0.1, market.SellBasis, 16_333},
		{0.02, fresh(0.7, 0.7, 0.15, 0.05), 66, 0.1161, 0.2989, 0.35, market.BuyBasis, 51_053},
		{0.05, fresh(0.9, 1.8, 0.6, 0.2), 116, 0.2285, 0.3662, 0.2, market.SellBasis, 38_535},
		{0.05, fresh(0.9, 0.9, 0.02, 0.04), 116, 0.1664, 0.6146, 1, market.BuyBasis, 385_433},
		{0.02, fresh(0.7, 0.7, -0.1, 0.05), 66, 0.1161, 1, 0.6, "", 0},
		{0.02, fresh(0.7, 0.7, 0.15, 0.05), -5, 0.1161, 0.1910, 0.195, "", 0},
	} {
		c.in.Theta, c.in.Leverage, c.in.RoundTrip = c.theta, int(0.5/c.theta), c.cost
		course := corridor().Steer(Walls{}, c.in)
		w, d := course.Walls, decide(&course, c.in, c.alpha)
		if math.Abs(w.Lower-c.lower) > 1e-4 || math.Abs(w.BuyTo-c.buyTo) > 1e-4 || d.Side != c.side || math.Abs(d.Size.Float()-c.usd) > 1 || d.Acts() != (c.usd > 0) {
			t.Errorf("case %d: the walls are %+v, and the decision %+v", i+1, w, d)
		}
	}
}

// anyNumber is mostly of a plausible size, and sometimes absurd.
func anyNumber(t *rapid.T, label string, low, high float64) float64 {
	if rapid.IntRange(0, 9).Draw(t, "absurd "+label) == 4 {
		return rapid.SampledFrom([]float64{0, 1e-300, 1e-9, 1e9, 1e300, -1, math.Inf(1), math.Inf(-1), math.NaN()}).Draw(t, label)
	}
	return rapid.Float64Range(low, high).Draw(t, label)
}

func anyMarket(t *rapid.T) (*Rules, *Inputs) {
	in := fresh(anyNumber(t, "long sigma", 0.01, 5), anyNumber(t, "recent sigma", 0, 20), anyNumber(t, "recent funding", -2, 5), anyNumber(t, "long funding", -0.5, 1))
	in.Leverage = rapid.IntRange(1, 100).Draw(t, "leverage")
	in.Theta, in.RoundTrip, in.CanWithdraw = 0.5/float64(in.Leverage), market.Bps(anyNumber(t, "cost", -50, 4000)), rapid.Bool().Draw(t, "master key")
	// These are the ranges that a config may have.
	return &Rules{Ungated: rapid.Bool().Draw(t, "ungated"), Corridor: &Corridor{
		Z: rapid.Float64Range(1, 50).Draw(t, "z"), Floor: rapid.Float64Range(0.02, 2).Draw(t, "floor"),
		Step: rapid.Float64Range(0.002, 0.05).Draw(t, "step"), Widen: rapid.Float64Range(0.1, 10).Draw(t, "widen"),
	}}, in
}

func TestTheWallsAreOrderedForAnyInput(t *testing.T) {
	last := Walls{0.6, 0.61, 0.7, 0.71}
	rapid.Check(t, func(t *rapid.T) {
		rules, in := anyMarket(t)
		c := rules.Steer(last, in)
		w := c.Walls
		if ordered := market.LiquidationAlpha(in.Theta) < w.Lower && w.Lower < w.SellTo && w.SellTo <= w.BuyTo && w.BuyTo <= w.Upper && w.Upper <= 1; !ordered {
			t.Fatalf("%+v from %+v", w, in.Outlook)
		}
		if w.BuyTo < 0.111 || w.BuyTo == 1 && c.Bar == "" || w.BuyTo < 1 && w.Upper == w.BuyTo {
			t.Fatalf("%+v", c)
		}
	})
}

func TestStaleInputsNeverBuyAndStillSell(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rules, in := anyMarket(t)
		last := rules.Steer(Walls{0.6, 0.61, 0.7, 0.71}, in).Walls
		expired := noon.Add(-time.Duration(rapid.Int64Range(0, int64(100*time.Hour)).Draw(t, "for")))
		pricesStand := false
		switch rapid.IntRange(0, 3).Draw(t, "what is stale") {
		case 0:
			in.Outlook = nil
		case 1:
			in.Outlook.PricesExpire, in.Outlook.SigmaRecent = expired, 0
		case 2:
			in.Outlook.PricesExpire, in.Outlook.SigmaLong = time.Time{}, 0
		default:
			in.Outlook.FundingExpires, pricesStand = expired, true
		}
		c := rules.Steer(last, in)
		alpha := float64(rapid.IntRange(1, 100).Draw(t, "alpha")) / 100
		d := decide(&c, in, alpha)
		if d.Side == market.BuyBasis || d.Withdraw > 0 || c.Walls.Lower != last.Lower || !pricesStand && c.Walls != last || alpha < last.Lower-0.001 && d.Side == "" {
			t.Fatalf("%+v after %+v decides %+v", c, last, d)
		}
	})
}

func TestTheCarryGate(t *testing.T) {
	unread, unsettled := fresh(0.7, 0.7, 0, 0), fresh(0.7, 0.7, 0, 0)
	unread.Outlook, unsettled.Outlook.FundingExpires = nil, time.Time{}
	stale := fresh(0.7, 0.7, 0.1, 0.1)
	stale.Outlook.FundingExpires = stale.Now
	live := func(rate float64) *Inputs { in := *unsettled; in.LiveRate = rate; return &in }
	for name, c := range map[string]struct {
		in                 *Inputs
		bar, ungatedWalled controller.Reason
	}{
		"funding pays":                  {in: fresh(0.7, 0.7, 0.1, 0.1)},
		"a bad day in a good year":      {in: fresh(0.7, 0.7, -0.05, 0.15)},
		"a bad week in a good year":     {in: fresh(0.7, 0.7, -0.5, 0.1), bar: controller.NoCarry},
		"none at all":                   {in: fresh(0.7, 0.7, 0, 0), bar: controller.NoCarry},
		"the history is stale":          {in: stale, bar: controller.AwaitingHistory, ungatedWalled: controller.AwaitingHistory},
		"the history is not read":       {in: unread, bar: controller.AwaitingHistory, ungatedWalled: controller.AwaitingHistory},
		"no history, and a good rate":   {in: live(1e-5)},
		"no history, and a losing rate": {in: live(-1e-4), bar: controller.NoCarry},
	} {
		for rules, want := range map[Rules]controller.Reason{
			{}: c.bar, {Ungated: true}: "", *corridor(): c.bar, {Corridor: corridor().Corridor, Ungated: true}: c.ungatedWalled,
		} {
			course := rules.Steer(Walls{}, c.in)
			if d := decide(&course, c.in, 1); course.Bar != want || d.Acts() != (want == "") {
				t.Errorf("%s, under %+v: %q, and the decision is %s", name, rules, course.Bar, d.Reason)
			}
		}
	}
}

func TestTheUpperWallAllowsForTheKeysAndTheLeverage(t *testing.T) {
	in := fresh(0.5, 0.4, 5, 5)
	in.CanWithdraw, in.Leverage = false, 4
	if w := corridor().Steer(Walls{}, in).Walls; math.Abs(w.BuyTo-0.22) > 1e-9 || math.Abs(w.Upper-0.25) > 1e-9 {
		t.Errorf("got %+v", w)
	}
}

func TestSteeringDoesNotAllocate(t *testing.T) {
	rules, in := corridor(), fresh(0.5, 0.4, 0.2, 0.2)
	if n := testing.AllocsPerRun(10, func() { rules.Steer(Walls{}, in) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
