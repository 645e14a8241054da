package market

import "testing"

func TestThetaFollowsTheTiersWithoutAJump(t *testing.T) {
	listing := Instrument{MaxLeverage: 25, Tiers: []MarginTier{{0, 25}, {20_000 * Dollar, 10}, {50_000 * Dollar, 5}}}
	// Each slice of the position pays its own tier's rate: 2%, 5% and 10%.
	for notional, maintenance := range map[USD]float64{10_000: 200, 20_000: 400, 30_000: 900, 50_000: 1900, 100_000: 6900} {
		near(t, "maintenance", listing.Theta(notional*Dollar)*float64(notional), maintenance)
	}
	near(t, "no position", listing.Theta(0), 0.02)
	near(t, "no tiers", (&Instrument{MaxLeverage: 10}).Theta(1e6*Dollar), 0.05)
}

func TestARallyLowersAlphaToTheBarrier(t *testing.T) {
	account := Account{RawUSD: 1_020_000 * Dollar, Short: 400 * Coin}
	alpha := func(mark float64) float64 {
		return Alpha(account.Margin(PriceOf(mark)), account.Short.At(PriceOf(mark)))
	}
	near(t, "at 2040", alpha(2040), 0.2)
	near(t, "where margin is 2% of notional", alpha(2500), LiquidationAlpha(0.02))
	near(t, "past bankruptcy", alpha(9000), 0)
	near(t, "with no short", Alpha(0, 0), 1)
}

func TestTheLevelsUnderTheBand(t *testing.T) {
	band := Band{Lower: 0.4, Target: 0.5, Upper: 0.6}
	near(t, "liquidation", LiquidationAlpha(0.25), 0.2)
	near(t, "emergency", band.Emergency(0.25), 0.3)
	near(t, "rescue", band.Rescue(0.25), 0.35)
}
