package risk

import (
	"math"
	"slices"

	"basiskeeper/market"
)

const safeCapacityQuantile = 0.25

// Capacity returns the largest equity for which a reset from either boundary fits in one trade, given
// the largest size within budget on each side. A boundary that lies on the target sets no limit.
func Capacity(band market.Band, maxSellBasis, maxBuyBasis market.USD) market.USD {
	dollars := min(sideCapacity(maxSellBasis, band.Target-band.Lower), sideCapacity(maxBuyBasis, band.Upper-band.Target))
	const mostDollars = 1e12 // keeps a band of no width within the range of a USD
	return market.Dollars(min(dollars, mostDollars))
}

func sideCapacity(maxSize market.USD, tradedShare float64) float64 {
	if !(tradedShare > 0) {
		return math.Inf(1)
	}
	return max(0, maxSize.Float()) / tradedShare
}

// SafeCapacity returns the capacity that was there three quarters of the time, or 0 without samples.
func SafeCapacity(capacities []market.USD) market.USD {
	dollars := make([]float64, len(capacities))
	for i, capacity := range capacities {
		dollars[i] = capacity.Float()
	}
	slices.Sort(dollars)
	return market.Dollars(Quantile(dollars, safeCapacityQuantile))
}

// Quantile interpolates between the two nearest of the sorted values. It is 0 when there are none.
func Quantile(sorted []float64, p float64) float64 {
	if len(sorted) == 0 {
		return 0
	}
	rank := min(1, max(0, p)) * float64(len(sorted)-1)
	below := int(rank)
	above := min(below+1, len(sorted)-1)
	return sorted[below] + (rank-float64(below))*(sorted[above]-sorted[below])
}
