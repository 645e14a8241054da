package controller

import (
	"testing"

	"basiskeeper/market"
)

func (s *scene) movePrice(ratio float64) *scene {
	before := s.Notional()
	s.Mark = s.Mark.Times(ratio)
	s.Margin -= s.Notional() - before
	return s
}

// sliced has set out to sell 76,000 USD, and its first slice of 20,000 has lifted alpha into the band.
func sliced() *scene {
	s := at(0.1)
	d := s.decide()
	d.Qty, d.Forward = (20_000 * usd).Buys(mark), 20_000*usd
	s.carryOut(d)
	s.land()
	s.Goal = d.Goal
	return s
}

func TestAGoalIsWhatTheSaleWouldReach(t *testing.T) {
	near(t, "a whole sale", at(0.1).decide().Goal, 0.176)
	near(t, "a sale held to Q_max", at(0.1).with(liquid(30_000)).decide().Goal, 0.13)
	near(t, "an emergency", at(0.06).decide().Goal, 0.176)
	near(t, "a rescue that sells past the target", at(0.06).with(func(s *scene) { s.Blocked.Post = true }).decide().Goal, 0.176)
}

func TestTheRestOfASaleIsSizedFromThePresentPrice(t *testing.T) {
	rest := func(size float64) outcome { return outcome{reason: TowardGoal, side: sell, size: size, forward: size} }
	check(t, []example{
		{"the same price", sliced(), rest(56_000)},
		{"1% higher", sliced().movePrice(1.01), rest(64_800)},
		{"2% lower", sliced().movePrice(0.98), rest(38_400)},
		{"with its proceeds still in transit", sliced().with(func(s *scene) { s.Margin, s.ToAccount = s.Margin-20_000*usd, 20_000*usd }), rest(56_000)},
	})
}

func TestAGoalIsDroppedOnlyWhenItIsReachedOrTooDear(t *testing.T) {
	for name, c := range map[string]struct {
		scene *scene
		goal  float64
	}{
		"after a wick":          {sliced().movePrice(0.9), 0},
		"as good as reached":    {sliced().movePrice(0.938), 0},
		"too dear":              {sliced().with(func(s *scene) { s.SellTooDear = true }), 0},
		"while a slice runs":    {sliced().with(func(s *scene) { s.TradeUnderWay = true }), 0.176},
		"while the chain fails": {sliced().with(chainSilent), 0.176},
	} {
		d := c.scene.decide()
		if near(t, name+": the goal", d.Goal, c.goal); d.Acts() {
			t.Errorf("%s: got %+v", name, outcomeOf(d))
		}
	}
}

func TestCashThatHasLandedIsCountedBeforeAnythingIsSold(t *testing.T) {
	for _, alpha := range []float64{0.1, 0.06} {
		for name, c := range map[string]struct {
			landed, count market.USD
			blocked       bool
		}{
			"a withdrawal":          {50_000, 50_000, false},
			"a gift":                {100, 0, false},
			"after a failed report": {50_000, 0, true},
		} {
			s := at(alpha)
			s.ToVault, s.Uncounted, s.Blocked.Count = c.landed*usd, c.landed*usd, c.blocked
			if d := s.decide(); d.Count != c.count*usd || (d.Side == sell) != (c.count == 0) {
				t.Errorf("%s at %v: %+v", name, alpha, d)
			}
		}
	}
}

func TestMarginThatACollapseHasFreedStaysInTheAccount(t *testing.T) {
	collapsed := func(high market.Price) *scene {
		return at(0.176).with(cash(500)).with(queue(0.1)).movePrice(0.8).with(func(s *scene) { s.HourHigh, s.Withdrawable = high, s.Margin })
	}
	check(t, []example{
		{"within the hour", collapsed(mark), outcome{reason: PriceCollapsed}},
		{"when the high would leave it in the band", collapsed(mark.Times(0.9)), outcome{reason: Redemption, withdraw: 99_560}},
		{"nor is the operator asked", collapsed(mark).with(func(s *scene) { s.CanWithdraw = false }), outcome{reason: PriceCollapsed}},
		{"nor is leverage raised", at(0.6).with(func(s *scene) { s.HourHigh = mark.Times(1.5) }), outcome{reason: PriceCollapsed}},
	})
}
