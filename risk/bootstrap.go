package risk

import (
	"math"
	"slices"
	"sort"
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
	// Most cells are empty.
	var draws []draw
	for i, chance := range chances {
		if chance > 0 {
			draws = append(draws, draw{i + bottom, chance})
		}
	}

	maximum := []float64{1}
	for range steps - 1 {
		maximum = afterStep(maximum, draws)
	}

	// Of the last step only the tail matters, so it is searched for and never laid out.
	atLeast := make([]float64, len(maximum)+1)
	for i := range slices.Backward(maximum) {
		atLeast[i] = atLeast[i+1] + maximum[i]
	}
	rise := sort.Search(len(maximum)+top-1, func(rise int) bool {
		beyond := 0.0
		for _, first := range draws {
			beyond += first.chance * atLeast[min(max(rise+1-first.cells, 0), len(maximum))]
		}
		return beyond <= eps
	})
	return float64(rise) * width
}

// draw is a return on the lattice.
type draw struct {
	cells  int
	chance float64
}

// afterStep returns the distribution of the maximum with one more return in front. The draws are ascending.
func afterStep(maximum []float64, draws []draw) []float64 {
	next := make([]float64, len(maximum)+draws[len(draws)-1].cells)
	// The draws before rising take a path back to zero or under it, with a chance of sunk.
	rising, sunk := 0, 0.0
	for rest, p := range slices.Backward(maximum) {
		for ; rising < len(draws) && rest+draws[rising].cells <= 0; rising++ {
			sunk += draws[rising].chance
		}
		if p == 0 {
			continue
		}
		next[0] += sunk * p
		for _, first := range draws[rising:] {
			next[rest+first.cells] += first.chance * p
		}
	}
	return next
}
