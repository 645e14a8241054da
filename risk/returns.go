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
		for i < len(bars) && after(&bars[i-1].Time, &bars[i].Time) == spacing {
			i++
		}
		i = max(i, first+1)
		counts[spacing] += i - first
		if n := counts[spacing]; spacing > 0 && (n > most || n == most && spacing < period) {
			period, most = spacing, n
		}
	}
	return period
}

// after is Time.Sub without its care for the monotonic clock and for centuries, which costs more than all else that is done with a bar.
func after(from, to *time.Time) time.Duration {
	return time.Duration(to.Unix()-from.Unix())*time.Second + time.Duration(to.Nanosecond()-from.Nanosecond())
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
	var last *market.Bar
	for i := range bars {
		bar := &bars[i]
		if !(bar.Close > 0) || math.IsInf(bar.Close, 0) {
			return hourly{}, historyErrorf(ErrBadHistory, "the close of %s is %g", stamp(bar.Time), bar.Close)
		}
		if i > 0 && after(&bars[i-1].Time, &bar.Time) <= 0 {
			return hourly{}, historyErrorf(ErrBadHistory, "the bar of %s is repeated or out of order", stamp(bar.Time))
		}
		if after(&bar.Time, &to) < period || period != time.Hour && (after(&origin, &bar.Time)+period)%time.Hour != 0 {
			continue
		}
		if last != nil && after(&last.Time, &bar.Time) == time.Hour {
			factor := bar.Close / last.Close
			if factor > maxHourlyFactor || factor < 1.0/maxHourlyFactor {
				return hourly{}, historyErrorf(ErrBadHistory, "the price goes from %g to %g in the hour to %s", last.Close, bar.Close, stamp(bar.Time.Add(period)))
			}
			h.returns = append(h.returns, math.Log(factor))
		}
		last = bar
	}
	if last != nil {
		h.lastTime, h.lastClose = last.Time.Add(period), last.Close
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
