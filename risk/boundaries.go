package risk

import (
	"math"
	"time"

	"basiskeeper/market"
)

// MaxAlpha is the highest boundary: above it the position is cash in all but name.
const MaxAlpha = 0.99

// LeastAlpha returns the least alpha whose LiquidationProbability is at most eps.
func LeastAlpha(eps, theta, sigma, mu float64, horizon time.Duration) float64 {
	risky, safe := market.LiquidationAlpha(theta), 1.0
	for safe-risky > 1e-13 {
		middle := (risky + safe) / 2
		if LiquidationProbability(middle, theta, sigma, mu, horizon) <= eps {
			safe = middle
		} else {
			risky = middle
		}
	}
	return safe
}

// EconomicAlpha returns the alpha, up to MaxAlpha, that maximises (1 − alpha) × carry − lgd × P(liquidation).
// Carry is the funding expected over the horizon, and lgd the share of capital that a liquidation loses.
func EconomicAlpha(carry, lgd, theta, sigma, mu float64, horizon time.Duration) float64 {
	if carry <= 0 {
		return MaxAlpha
	}
	value := func(alpha float64) float64 {
		return (1-alpha)*carry - lgd*LiquidationProbability(alpha, theta, sigma, mu, horizon)
	}
	// The objective can have a second peak at the barrier, so a grid finds the hill and finer grids climb it.
	const points = 64
	low, high := market.LiquidationAlpha(theta), MaxAlpha
	best, bestValue := low, math.Inf(-1)
	for high-low > 1e-8 {
		step := (high - low) / points
		for i := range points + 1 {
			alpha := min(high, low+float64(i)*step)
			if v := value(alpha); v > bestValue {
				best, bestValue = alpha, v
			}
		}
		low, high = max(low, best-step), min(high, best+step)
	}
	return best
}

// UpperBoundary returns the alpha at which the carry forgone on spare margin pays for a rebalance.
// Cost is a share of equity, and carry the funding expected over the period in which it must pay.
func UpperBoundary(target, cost, carry float64) float64 {
	switch {
	case cost <= 0:
		return target
	case carry <= 0:
		return MaxAlpha
	}
	return min(MaxAlpha, target+cost/carry)
}

// UpperHits returns the chance that a position left alone at the target reaches the upper boundary within
// the horizon, and the median time that it takes when it does. Both are exact, from the law of the price's
// first fall to (1 − upper) / (1 − target). The time is zero when it never does.
func UpperHits(target, upper, sigma, mu float64, horizon time.Duration) (rate float64, median time.Duration) {
	fall := math.Log1p(-target) - math.Log1p(-upper)
	by := func(t time.Duration) float64 { return passageProbability(fall, sigma, sigma*sigma/2-mu, t) }
	rate = by(horizon)
	if rate == 0 || !(fall > 0) {
		return rate, 0
	}
	early, late := time.Duration(0), horizon
	for late-early > time.Second {
		if middle := early + (late-early)/2; by(middle) < rate/2 {
			early = middle
		} else {
			late = middle
		}
	}
	return rate, late
}
