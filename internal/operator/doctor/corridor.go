package doctor

import (
	"fmt"

	"basiskeeper/config"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
)

// The corridor's walls move every hour, so the checks go by the lowest that they can be.

func (e *exam) corridor() bool { return e.c.Band.Policy == config.CorridorPolicy }

func (e *exam) lowestWalls() policy.Walls {
	return setup.LowestWalls(e.c, e.theta(), e.leverageSetting())
}

// theta is that of the position that the capital makes. The preset's stands in until the listing is read.
func (e *exam) theta() float64 {
	if e.instrument == nil {
		preset, _ := config.MarketPreset(e.c.Coin)
		return 1 / (2 * float64(preset.MaxLeverage))
	}
	return e.instrument.Theta(e.largestShort())
}

// leverageSetting is the account's, or the highest while that is not known.
func (e *exam) leverageSetting() int {
	switch {
	case e.leverage > 0:
		return e.leverage
	case e.instrument != nil:
		return e.instrument.MaxLeverage
	}
	preset, _ := config.MarketPreset(e.c.Coin)
	return preset.MaxLeverage
}

// checkWalls is checkBand for the corridor.
func (e *exam) checkWalls() {
	const name = "band"
	theta, lower, standIn := e.theta(), e.lowestWalls().Lower, e.c.Policy().Band.Lower
	liquidation, rise := market.LiquidationAlpha(theta), riseToLiquidation(theta, lower)
	detail := fmt.Sprintf("liquidation is at %.4f, a rise of at least %.1f%% from the corridor's lower wall, which is never under %.3f", liquidation, 100*rise, lower)
	switch {
	case rise < thinRise:
		e.add(name, Warn, detail, "raise band.corridor.floor")
	case standIn <= liquidation && e.holdsPosition():
		e.add(name, Warn, fmt.Sprintf("the venue liquidates at %.4f, and a keeper with no walls yet guards the short by the preset's lower boundary of %g", liquidation, standIn),
			"watch the short for the minutes in which the keeper first reads the history")
	default:
		e.ok(name, "%s", detail)
	}
}
