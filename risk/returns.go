package risk

import (
	"math"
	"sort"
	"time"

	"basiskeeper/market"
)

const (
	hoursPerYear = float64(Year / time.Hour)
	// maxHourlyFactor is beyond any hour of a liquid coin: a larger move is a wrong price or unit.
	maxHourlyFactor = 4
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

// hourly is a price history reduced to whole hours.
type hourly struct {
	returns   []float64 // log returns between closes exactly an hour apart
	lastTime  time.Time // when the last close was struck
	lastClose float64
}

// hourlyReturns uses the bars that opened at or after from and had closed by to.
func hourlyReturns(bars []market.Bar, from, to time.Time) (hourly, error) {
	bars = within(bars, from, to, func(bar market.Bar) time.Time { return bar.Time })
	if len(bars) == 0 {
		return hourly{}, nil
	}
	period := BarPeriod(bars)
	if time.Hour%period != 0 {
		return hourly{}, historyErrorf(ErrBadHistory, "the bars are %s apart, which gives no hourly returns", Span(period))
	}
	origin := bars[0].Time.Truncate(time.Hour).Add(bars[0].Time.Sub(bars[0].Time.Truncate(period)))
	h := hourly{returns: make([]float64, 0, len(bars)/int(time.Hour/period)+1)}
	for i, bar := range bars {
		if !(bar.Close > 0) || math.IsInf(bar.Close, 0) {
			return hourly{}, historyErrorf(ErrBadHistory, "the close of %s is %g", stamp(bar.Time), bar.Close)
		}
		if i > 0 && !bar.Time.After(bars[i-1].Time) {
			return hourly{}, historyErrorf(ErrBadHistory, "the bar of %s is repeated or out of order", stamp(bar.Time))
		}
		closed := bar.Time.Add(period)
		if closed.After(to) || period != time.Hour && closed.Sub(origin)%time.Hour != 0 {
			continue
		}
		if closed.Equal(h.lastTime.Add(time.Hour)) {
			factor := bar.Close / h.lastClose
			if factor > maxHourlyFactor || factor < 1.0/maxHourlyFactor {
				return hourly{}, historyErrorf(ErrBadHistory, "the price goes from %g to %g in the hour to %s", h.lastClose, bar.Close, stamp(closed))
			}
			h.returns = append(h.returns, math.Log(factor))
		}
		h.lastTime, h.lastClose = closed, bar.Close
	}
	return h, nil
}

// within returns the rows, in ascending time, from from up to but not including to.
func within[Row any](rows []Row, from, to time.Time, timeOf func(Row) time.Time) []Row {
	rows = rows[sort.Search(len(rows), func(i int) bool { return !timeOf(rows[i]).Before(from) }):]
	return rows[:sort.Search(len(rows), func(i int) bool { return !timeOf(rows[i]).Before(to) })]
}

func mean(values []float64) float64 {
	sum := 0.0
	for _, v := range values {
		sum += v
	}
	return sum / float64(len(values))
}

func sampleVariance(values []float64) float64 {
	centre, sum := mean(values), 0.0
	for _, v := range values {
		sum += (v - centre) * (v - centre)
	}
	return sum / float64(len(values)-1)
}
