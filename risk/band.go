package risk

import (
	"math"
	"time"

	"basiskeeper/market"
)

// The least distances within a traded band.
const (
	// lowerGap makes a reset from the lower boundary worth its fixed costs.
	lowerGap = 0.05
	upperGap = 0.01
	// releaseGap keeps the target clear of the alpha under which the venue releases no margin.
	releaseGap = 0.02
	// releaseAlpha is that alpha at any leverage: a tenth of notional must stay behind.
	releaseAlpha = 0.091
)

// DefaultBandStep is how far one recalibration may move the lower boundary and the target.
const DefaultBandStep = 0.02

// Tradable returns the band to trade at the account's leverage setting. The target is raised until it is
// clear of the lower boundary and of the level under which margin cannot be withdrawn, and the upper
// boundary is measured from the raised target.
func (c Calibration) Tradable(leverageSetting int) market.Band {
	release := max(releaseAlpha, 1/(1+float64(max(1, leverageSetting))))
	band := spaced(market.Band{Lower: c.Lower, Target: max(c.Target, release+releaseGap)})
	band.Upper = max(band.Upper, UpperBoundary(band.Target, c.Settings.RebalanceCost.Fraction(), c.Carry14d))
	return band
}

// spaced pushes the target and the upper boundary up to their least distances, under MaxAlpha.
func spaced(band market.Band) market.Band {
	band.Lower = min(band.Lower, MaxAlpha-upperGap-lowerGap)
	band.Target = min(max(band.Target, band.Lower+lowerGap), MaxAlpha-upperGap)
	band.Upper = min(max(band.Upper, band.Target+upperGap), MaxAlpha)
	return band
}

// StepBand moves from one ordered band toward another, and keeps the order. The lower boundary and the
// target move by at most step. The upper boundary, which swings with carry and guards no solvency,
// moves by at most five times that.
func StepBand(from, to market.Band, step float64) market.Band {
	toward := func(from, to, step float64) float64 { return min(max(to, from-step), from+step) }
	band := market.Band{Lower: toward(from.Lower, to.Lower, step), Target: toward(from.Target, to.Target, step)}
	gap := min(from.Upper-from.Target, to.Upper-to.Target)
	band.Upper = max(toward(from.Upper, to.Upper, 5*step), band.Target+gap)
	return band
}

// Adapt returns the band with its lower boundary recomputed for a recent, unstressed sigma. It is the
// band itself unless that sigma is above the calibrated one and asks for a higher boundary. A boundary
// that nears the target pushes it up, and the upper boundary with it, so a reset always lands inside.
func (c Calibration) Adapt(band market.Band, recentSigma float64) market.Band {
	if !(recentSigma > c.Sigma) {
		return band
	}
	lower := c.lowerFor(recentSigma)
	if lower <= band.Lower {
		return band
	}
	push := max(0, lower+lowerGap-band.Target)
	return spaced(market.Band{Lower: lower, Target: band.Target + push, Upper: band.Upper + push})
}

// recentWeight is the weight of the newest hourly return: a half-life of a day.
var recentWeight = 1 - math.Exp2(-1.0/24)

// RecentVolatility is an exponentially weighted volatility of hourly returns. A Calibration holds one,
// and Observe keeps a copy of it current until the next.
type RecentVolatility struct {
	hourlyVariance float64
	lastTime       time.Time
	lastPrice      float64
}

// NewRecentVolatility returns an estimate that starts from a yearly sigma, with no price seen yet.
func NewRecentVolatility(sigma float64) RecentVolatility {
	return RecentVolatility{hourlyVariance: sigma * sigma / hoursPerYear}
}

func recentVolatility(h hourly, longSigma float64) RecentVolatility {
	v := NewRecentVolatility(longSigma)
	v.lastTime, v.lastPrice = h.lastTime, h.lastClose
	for _, r := range h.returns {
		v.add(r * r)
	}
	return v
}

func (v *RecentVolatility) add(squaredReturn float64) {
	v.hourlyVariance += recentWeight * (squaredReturn - v.hourlyVariance)
}

// Observe takes prices as often as they come and samples one an hour; it reports whether Sigma changed.
// A return across a gap is not an hourly return, and is left out, as is an implausible one.
func (v *RecentVolatility) Observe(at time.Time, price float64) bool {
	elapsed := at.Sub(v.lastTime)
	if elapsed < time.Hour || !(price > 0) {
		return false
	}
	factor := price / v.lastPrice
	v.lastTime, v.lastPrice = at, price
	if elapsed >= 2*time.Hour || factor > maxHourlyFactor || factor < 1.0/maxHourlyFactor {
		return false
	}
	r := math.Log(factor)
	v.add(r * r / elapsed.Hours())
	return true
}

// Sigma returns the yearly volatility, unstressed.
func (v RecentVolatility) Sigma() float64 { return math.Sqrt(v.hourlyVariance * hoursPerYear) }
