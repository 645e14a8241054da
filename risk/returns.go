package risk

import (
	"time"

	"basiskeeper/market"
)

// BarPeriod returns how long each bar lasts: the commonest spacing, which gaps do not disturb.
// With fewer than two bars it is an hour.
func BarPeriod(bars []market.Bar) time.Duration {
	counts := map[time.Duration]int{}
	period, most := time.Hour, 0
	for i := 1; i < len(bars); {
		// Counting whole runs keeps the map out of the inner loop.
		spacing, first := bars[i].Time.Sub(bars[i-1].Time), i
		for i < len(bars) && bars[i].Time.Sub(bars[i-1].Time) == spacing {
			i++
		}
		counts[spacing] += i - first
		if n := counts[spacing]; spacing > 0 && (n > most || n == most && spacing < period) {
			period, most = spacing, n
		}
	}
	return period
}
