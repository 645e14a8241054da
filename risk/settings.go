package risk

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"

	"basiskeeper/market"
)

// Drift says which drift the probabilities assume.
type Drift string

// The drifts. The sample's lowers the margin after a fall, just when a rebound is likeliest.
const (
	ZeroDrift   Drift = "zero"
	SampleDrift Drift = "sample"
)

// Budget is a chance of liquidation that is accepted within a horizon.
type Budget struct {
	Eps     float64
	Horizon time.Duration
}

// Settings are the choices behind a calibration.
type Settings struct {
	// Theta is the maintenance margin as a share of notional.
	Theta float64
	// AsOf is the present: nothing later is looked at. Zero means the end of the data.
	AsOf     time.Time
	Lookback time.Duration
	// MinCoverage is the share of the lookback that prices, and funding, must each cover.
	MinCoverage float64
	// Stress multiplies sigma and the resampled returns.
	Stress float64
	Drift  Drift
	// Target is the budget until the next review, and Lower the budget while a rescue is under way.
	Target, Lower Budget
	// LossGivenLiquidation is the share of capital that the economic optimum fears to lose.
	LossGivenLiquidation float64
	// RebalanceCost is the cost of a reset from the upper boundary, as a share of equity.
	RebalanceCost market.Bps
}

// DefaultSettings returns the settings of docs/model.md for a maintenance share.
func DefaultSettings(theta float64) Settings {
	return Settings{
		Theta:                theta,
		Lookback:             180 * Day,
		MinCoverage:          0.5,
		Stress:               1.5,
		Drift:                ZeroDrift,
		Target:               Budget{Eps: 1e-3, Horizon: Day},
		Lower:                Budget{Eps: 1e-4, Horizon: 3 * time.Hour},
		LossGivenLiquidation: 0.1,
		RebalanceCost:        10,
	}
}

// Validate names the first setting that is out of range.
func (s Settings) Validate() error {
	const maxStress, maxLookback = 10, 20 * Year
	switch {
	case !(s.Theta > 0 && s.Theta <= 1):
		return fmt.Errorf("the maintenance share is %g: it must be above 0 and at most 1", s.Theta)
	case s.Lookback < 2*Day || s.Lookback > maxLookback:
		return fmt.Errorf("the lookback is %s: it must be from 2d to %s", Span(s.Lookback), Span(maxLookback))
	case !(s.MinCoverage >= 0 && s.MinCoverage <= 1):
		return fmt.Errorf("the least coverage is %g: it must be from 0 to 1", s.MinCoverage)
	case !(s.Stress > 0 && s.Stress <= maxStress):
		return fmt.Errorf("the stress is %g: it must be above 0 and at most %d", s.Stress, maxStress)
	case s.Drift != ZeroDrift && s.Drift != SampleDrift:
		return fmt.Errorf("the drift is %q: it must be %s or %s", s.Drift, ZeroDrift, SampleDrift)
	case !(s.LossGivenLiquidation > 0 && s.LossGivenLiquidation <= 1):
		return fmt.Errorf("the loss given liquidation is %g: it must be above 0 and at most 1", s.LossGivenLiquidation)
	case !(math.Abs(s.RebalanceCost.Fraction()) <= 1):
		return fmt.Errorf("the rebalance cost is %g bps: it must be from -10000 to 10000", s.RebalanceCost)
	}
	return errors.Join(s.Target.validate("the target's", 30*Day), s.Lower.validate("the lower boundary's", 2*Day))
}

func (b Budget) validate(whose string, longest time.Duration) error {
	switch {
	case !(b.Eps > 0 && b.Eps < 1):
		return fmt.Errorf("%s probability is %g: it must be between 0 and 1", whose, b.Eps)
	case b.Horizon <= 0 || b.Horizon > longest:
		return fmt.Errorf("%s horizon is %s: it must be above 0 and at most %s", whose, Span(b.Horizon), Span(longest))
	}
	return nil
}

// Span writes a duration in the largest unit that divides it, as flags accept it: 180d, 3h, 15m.
func Span(d time.Duration) string {
	for _, unit := range []struct {
		length time.Duration
		suffix string
	}{{Day, "d"}, {time.Hour, "h"}, {time.Minute, "m"}} {
		if d != 0 && d%unit.length == 0 {
			return strconv.FormatInt(int64(d/unit.length), 10) + unit.suffix
		}
	}
	return d.String()
}
