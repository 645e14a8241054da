package controller

import (
	"testing"

	"basiskeeper/market"
)

func TestNothingIsBoughtPastACeiling(t *testing.T) {
	// It holds 824,000 USD of spot, and would buy as much again.
	deposit := func(c Ceilings) *scene {
		return at(0.176).with(func(s *scene) { s.Cash, s.Ceilings = 1_000_000*usd, c })
	}
	high := func(c Ceilings) *scene { return at(0.7).with(func(s *scene) { s.Ceilings = c }) }
	check(t, []example{
		{"no ceiling", deposit(Ceilings{}), outcome{reason: FreeCash, side: market.BuyBasis, size: 824_000, post: 176_000}},
		{"the cap", deposit(Ceilings{Capped: true}), outcome{reason: OpenInterestCapped}},
		{"an exit that is not measured", deposit(Ceilings{ExitUnknown: true}), outcome{reason: AwaitingQuotes}},
		{"up to the exit, with margin for no more", deposit(Ceilings{Exit: 1_236_000 * usd}), outcome{reason: FreeCash, side: market.BuyBasis, size: 412_000, post: 88_000}},
		{"at the exit", deposit(Ceilings{Exit: 830_000 * usd, Tier: 2_000_000 * usd}), outcome{reason: AtExitLimit}},
		{"up to the tier, less room", deposit(Ceilings{Tier: 1_000_000 * usd}), outcome{reason: FreeCash, side: market.BuyBasis, size: 146_000, post: 31_184}},
		{"past the tier", deposit(Ceilings{Tier: 500_000 * usd, Exit: 900_000 * usd}), outcome{reason: AtMarginTier}},
		{"no margin leaves for a purchase that cannot be made", high(Ceilings{Capped: true}), outcome{reason: OpenInterestCapped}},
		{"nor more than it needs", high(Ceilings{Exit: 350_000 * usd}), outcome{reason: AboveUpper, side: market.BuyBasis, size: 50_000, withdraw: 50_000}},
		{"with nothing to buy there is nothing to say", at(0.176).with(func(s *scene) { s.Ceilings.Capped = true }), outcome{reason: InBand}},
	})
}

func TestSpotThatTheTierWouldNotLetTheShortCoverIsSold(t *testing.T) {
	s := at(0.3).with(func(s *scene) { s.Short, s.Ceilings.Tier = s.Short/2, 400_000*usd })
	if d := s.decide(); d.Reason != SellUncovered {
		t.Errorf("decided %+v", d)
	}
}

func TestTheBreakerHoldsUpCorrectionsAndNoRescue(t *testing.T) {
	off := func(alpha, spotShare float64) *scene {
		return at(alpha).with(func(s *scene) { s.Spot, s.Blocked.Correction = s.Spot.Times(spotShare), true })
	}
	for name, c := range map[string]struct {
		scene *scene
		want  Reason
	}{
		"too little short": {off(0.3, 1.1), BreakerTripped}, "too much": {off(0.3, 0.9), BreakerTripped},
		"too much, under the lower boundary": {off(0.1, 0.9), Rehedge}, "too much, in an emergency": {off(0.05, 0.9), Rehedge},
		"a sale for solvency": {off(0.1, 1), BelowLower}, "a cut": {off(0.03, 1), RescuePerpOnly},
	} {
		if got := c.scene.decide().Reason; got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}
