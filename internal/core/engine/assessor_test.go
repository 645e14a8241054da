package engine

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

func TestTheStreamMayBeSilentForLessNearLiquidation(t *testing.T) {
	const usual, theta = 10 * time.Second, 0.02
	// liquidatedBy returns a short that a rise by some share would liquidate.
	liquidatedBy := func(rise float64) controller.State {
		margin := market.Dollars(3000 * ((1+theta)*(1+rise) - 1))
		return controller.State{Theta: theta, Position: controller.Position{Mark: tickPrice, Spot: market.Coin, Short: market.Coin, Margin: margin}}
	}
	for name, c := range map[string]struct {
		state       controller.State
		usual, want time.Duration
	}{
		"no short":               {controller.State{Position: controller.Position{Mark: tickPrice}}, usual, usual},
		"no price":               {controller.State{Position: controller.Position{Short: market.Coin}}, usual, usual},
		"20% from liquidation":   {liquidatedBy(0.2), usual, usual},
		"1.5% from liquidation":  {liquidatedBy(0.015), usual, 6 * time.Second},
		"0.1% from liquidation":  {liquidatedBy(0.001), usual, leastSilence},
		"past liquidation":       {liquidatedBy(-0.01), usual, leastSilence},
		"a very short allowance": {liquidatedBy(0.001), time.Second, time.Second},
	} {
		if got := silenceAllowed(&c.state, c.usual); got.Round(time.Millisecond) != c.want {
			t.Errorf("with %s: %v, want %v", name, got, c.want)
		}
	}
}
