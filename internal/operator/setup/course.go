package setup

import (
	"math"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
)

// Rules returns how a keeper with these settings is steered, and by how much history.
func Rules(c *config.Config) (rules policy.Rules, lookback time.Duration) {
	rules.Ungated = c.Guards.IgnoreCarry
	switch {
	case c.Band.IsFixed():
		return rules, policy.FixedBandLookback
	case c.Band.Policy == config.CorridorPolicy:
		rules.Corridor = new(policy.Corridor(c.Band.Corridor))
	}
	return rules, c.Band.Lookback
}

// LowestWalls returns what the corridor's walls never fall under: those of a market that stands still and pays. Without a corridor they are zero.
func LowestWalls(c *config.Config, theta float64, leverage int) policy.Walls {
	rules, _ := Rules(c)
	still := policy.Outlook{SigmaLong: math.SmallestNonzeroFloat64, PricesExpire: time.Unix(0, 0)}
	return rules.Steer(policy.Walls{}, &policy.Inputs{
		Outlook: &still, LiveRate: market.BaseFundingRate, Terms: policy.Terms{Theta: theta, Leverage: leverage, CanWithdraw: true},
	}).Walls
}

// LargestShort returns what a capital's short has grown to at the lower boundary, or at the lowest that a corridor's can be.
func LargestShort(c *config.Config, capital market.USD) market.USD {
	if c.Band.Policy != config.CorridorPolicy {
		return capital.Times(1 - c.Policy().Band.Lower)
	}
	// The maintenance share depends on the short. It only raises the wall, so leaving it out errs on the safe side.
	return capital.Times(1 - LowestWalls(c, 0, 1).Lower)
}
