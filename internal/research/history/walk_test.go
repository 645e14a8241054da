package history

import (
	"slices"
	"testing"
	"time"

	"basiskeeper/market"
)

func TestWalkMeetsEachCornerInSmallSteps(t *testing.T) {
	for name, c := range map[string]struct {
		bar   market.Bar
		turns []float64
	}{
		"rise":     {market.Bar{Open: 100, High: 110, Low: 97, Close: 105}, []float64{100, 97, 110, 105}},
		"fall":     {market.Bar{Open: 100, High: 101, Low: 35, Close: 80}, []float64{100, 101, 35, 80}},
		"straight": {market.Bar{Open: 100, High: 102, Low: 100, Close: 102}, []float64{100, 102}},
		"flat":     {market.Bar{Open: 100, High: 100, Low: 100, Close: 100}, []float64{100, 100}},
	} {
		var fractions, prices []float64
		Walk(c.bar, func(fraction, price float64) { fractions, prices = append(fractions, fraction), append(prices, price) })
		turns := []float64{prices[0]}
		for i := 1; i < len(prices); i++ {
			if move := max(prices[i]/prices[i-1], prices[i-1]/prices[i]); move > 1.0025+1e-12 || fractions[i] <= fractions[i-1] {
				t.Errorf("%s: step %d moves by %g from fraction %g to %g", name, i, move, fractions[i-1], fractions[i])
			}
			if i == len(prices)-1 || (prices[i] > prices[i-1]) != (prices[i+1] > prices[i]) {
				turns = append(turns, prices[i])
			}
		}
		if !slices.Equal(turns, c.turns) || fractions[0] != 0 || fractions[len(fractions)-1] != 1 {
			t.Errorf("%s: turns at %v over fractions %g to %g, want %v over 0 to 1", name, turns, fractions[0], fractions[len(fractions)-1], c.turns)
		}
	}
}

func TestPeriodIgnoresGapsAndStrays(t *testing.T) {
	var bars []market.Bar
	for _, minute := range []int{0, 60, 65, 70, 71, 75, 80, 500} {
		bars = append(bars, market.Bar{Time: newYear.Add(time.Duration(minute) * time.Minute)})
	}
	if got := Period(bars); got != 5*time.Minute {
		t.Errorf("period %v, want 5m", got)
	}
}
