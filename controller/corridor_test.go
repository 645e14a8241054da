package controller

import (
	"math"
	"testing"

	"basiskeeper/market"
)

// walled puts a scene into a corridor that buys to a level.
func walled(buyTo float64) func(*scene) {
	return func(s *scene) {
		s.Band, s.SellTo, s.RebalanceCost = market.Band{Lower: 0.106, Target: buyTo, Upper: min(buyTo+0.01, 1)}, 0.116, 0
		if buyTo == 1 {
			s.CarryBar = NoCarry
		}
	}
}

func TestACorridorTradesOnlyToItsNearerWall(t *testing.T) {
	in := func(alpha float64) *scene { return at(alpha).with(walled(0.3)) }
	check(t, []example{
		{"inside", in(0.11), outcome{reason: InBand}},
		{"a breach, with q_min waived", in(0.105).with(func(s *scene) { s.SellMinSize = 50_000 * usd }), outcome{reason: BelowLower, side: sell, size: 11_000, forward: 11_000}},
		{"an emergency", in(0.06), outcome{reason: Emergency, side: sell, size: 96_000, forward: 96_000}},
		{"whose sale goes on from inside the walls", in(0.12).with(func(s *scene) { s.Goal = 0.156 }), outcome{reason: TowardGoal, side: sell, size: 36_000, forward: 36_000}},
		{"idle cash mends a breach, and no more is sent", in(0.1).with(cash(200_000)), outcome{reason: BelowLower, post: 18_100}},
		{"over the upper wall", in(0.32), outcome{reason: AboveUpper, side: buy, size: 20_000, withdraw: 20_000}},
		{"a deposit that buys nothing is margin", in(0.15).with(cash(100_000)), outcome{reason: FreeCash, post: 100_000}},
		{"a deposit buys only to the wall", in(0.25).with(cash(200_000)), outcome{reason: FreeCash, side: buy, post: 110_000, size: 90_000}},
		{"a breach while nothing may be bought", at(0.1).with(walled(1)), outcome{reason: BelowLower, side: sell, size: 16_000, forward: 16_000}},
	})
}

func TestACorridorOpensInFullUnderTheVaultsMarginCap(t *testing.T) {
	s := flat(1_000_000).with(walled(0.7))
	for range 3 {
		s.MarginRoom = 500_000*usd - s.Margin
		s.carryOut(s.decide())
		s.land()
	}
	if d := s.decide(); d.Acts() || s.Spot.At(s.Mark) != 300_000*usd || s.Cash != 200_000*usd {
		t.Errorf("it holds %s of spot and %s of cash, and decides %+v", s.Spot.At(s.Mark), s.Cash, d)
	}
}

func TestACorridorSellsNoMoreThanARedemptionNeeds(t *testing.T) {
	for _, c := range []struct{ alpha, buyTo, share, sold float64 }{
		{0.3, 0.3, 0.1, 0}, {0.6, 1, 0.3, 0}, {0.11, 0.3, 0.02, 20_010}, {0.2, 0.3, 0.5, 378_000}, {0.2, 1, 1, 800_000},
	} {
		s := at(c.alpha).with(walled(c.buyTo)).with(queue(c.share))
		before := s.Spot
		_, paid := s.settle(t)
		if sold := (before - s.Spot).At(s.Mark).Float(); math.Abs(sold-c.sold) > 25 || math.Abs(paid.Float()-c.share*1e6) > 1 || s.Alpha() < c.alpha && s.Alpha() < 0.1559 {
			t.Errorf("%+v: sold %.0f and paid %s, and alpha is %.4f", c, sold, paid, s.Alpha())
		}
	}
}

func TestTheCarryGateStopsPurchasesAndNothingElse(t *testing.T) {
	for _, bar := range []Reason{NoCarry, AwaitingHistory} {
		shut := func(s *scene) { s.CarryBar = bar }
		check(t, []example{
			{"an opening", flat(1_000_000).with(shut), outcome{reason: bar}},
			{"an opening from margin", at(1).with(shut), outcome{reason: bar}},
			{"a deposit", at(0.2).with(cash(100_000)).with(shut), outcome{reason: bar}},
			{"high alpha", at(0.6).with(shut), outcome{reason: bar}},
			{"no exit", at(0.2).with(shut), outcome{reason: InBand}},
			{"a breach", at(0.1).with(shut), outcome{reason: BelowLower, side: sell, size: 76_000, forward: 76_000}},
			{"a hedge", at(0.2).with(shut).with(func(s *scene) { s.Short -= 5 * market.Coin }), outcome{reason: Rehedge, side: market.PerpOnly, size: 10_000}},
		})
	}
}

func TestAVaultTooSmallToOpenSaysSo(t *testing.T) {
	check(t, []example{
		{"enough cash, and too little spot", flat(12_000), outcome{reason: VaultTooSmall}},
		{"too little cash", flat(5_000), outcome{reason: VaultTooSmall}},
		{"just enough", flat(12_200), outcome{reason: FreeCash, side: buy, post: 2_147, size: 10_053}},
		{"what the last holder left", flat(1), outcome{reason: Flat}},
		{"a corridor that buys nothing", flat(5_000).with(walled(1)), outcome{reason: NoCarry}},
	})
}
