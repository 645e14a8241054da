package risk

import (
	"math"
	"slices"
)

// bootstrapCells is how finely the range of the returns is divided.
const bootstrapCells = 2048

// bootstrapRise returns the least log rise that the running maximum of a path of resampled returns
// exceeds with probability at most eps.
//
// Drawing paths would leave noise in a tail of one in ten thousand, and the band would wander with the
// seed. The distribution over all paths is computed instead, on a lattice: the maximum of a path is its
// first return plus the maximum of the rest, or zero if that is more.
func bootstrapRise(returns []float64, steps int, eps float64) float64 {
	lowest, highest := min(0, slices.Min(returns)), slices.Max(returns)
	if highest <= 0 {
		return 0
	}
	width := (highest - lowest) / bootstrapCells
	cell := func(r float64) int { return int(math.Round(r / width)) }
	bottom, top := cell(lowest), cell(highest)
	chances := make([]float64, top-bottom+1)
	for _, r := range returns {
		chances[cell(r)-bottom] += 1 / float64(len(returns))
	}

	maximum := []float64{1}
	for range steps {
		// Cell i of sums is a rise of i + bottom cells.
		sums := make([]float64, len(maximum)+len(chances)-1)
		for first, chance := range chances {
			if chance == 0 {
				continue
			}
			shifted := sums[first:][:len(maximum)]
			for rest, p := range maximum {
				shifted[rest] += chance * p
			}
		}
		maximum = sums[-bottom:]
		for _, p := range sums[:-bottom] {
			maximum[0] += p
		}
	}

	rise := len(maximum) - 1
	for tail := maximum[rise]; rise > 0 && tail <= eps; tail += maximum[rise] {
		rise--
	}
	return float64(rise) * width
}
