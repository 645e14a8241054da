// Package risk is the mathematics of the position: how likely the short is to
// be liquidated, the band that history suggests, the capital that the market
// can carry, and the guards on what the keeper is told. It knows no network,
// clock or disk.
//
// Volatility (sigma) and drift (mu) are yearly. Alphas, probabilities and
// carry are fractions.
package risk

import (
	"math"
	"time"
)

// The spans that rates are quoted over.
const (
	Day  = 24 * time.Hour
	Year = 365 * Day
)

// LiquidationProbability returns the chance that a geometric Brownian price, at any moment within the
// horizon, rises far enough to take a short at alpha down to its maintenance share theta. It is 1 at or
// past the barrier, and for an input that is not a number. It keeps its relative accuracy in the far tail.
func LiquidationProbability(alpha, theta, sigma, mu float64, horizon time.Duration) float64 {
	if alpha >= 1 {
		return 0
	}
	return passageProbability(barrierDistance(alpha, theta), sigma, mu-sigma*sigma/2, horizon)
}

// passageProbability returns the chance that a Brownian motion climbs a distance within the horizon.
func passageProbability(distance, sigma, yearlyDrift float64, horizon time.Duration) float64 {
	if !(distance > 0) || math.IsNaN(sigma+yearlyDrift) {
		return 1
	}
	years := max(0, float64(horizon)/float64(Year))
	drift := yearlyDrift * years
	spread := sigma * math.Sqrt(2*years)
	if spread <= 0 {
		if drift >= distance {
			return 1
		}
		return 0
	}
	direct, mirrored := (distance-drift)/spread, (distance+drift)/spread
	p := (math.Erfc(direct) + reflection(direct, mirrored)) / 2
	if !(p < 1) {
		return 1
	}
	return p
}

// barrierDistance returns the log of the price rise that liquidates a short at alpha.
func barrierDistance(alpha, theta float64) float64 { return -math.Log1p(theta) - math.Log1p(-alpha) }

// alphaAtDistance is the inverse of barrierDistance.
func alphaAtDistance(distance, theta float64) float64 { return 1 - math.Exp(-distance)/(1+theta) }

// reflection returns exp(b² − a²) × erfc(b), the paths that touch the barrier and come back.
// For a large b the first factor overflows as the second underflows, so erfc's series takes over.
func reflection(a, b float64) float64 {
	if b < 25 {
		return math.Exp((b-a)*(b+a)) * math.Erfc(b)
	}
	u := 1 / (2 * b * b)
	series := 1 - u*(1-3*u*(1-5*u*(1-7*u)))
	return math.Exp(-a*a) * series / (b * math.SqrtPi)
}
