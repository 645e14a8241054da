package risk

import (
	"math"
	"slices"
	"time"

	"basiskeeper/market"
)

const (
	// MaxFundingRate is above any venue's cap on one settlement: a larger rate is in the wrong unit.
	MaxFundingRate = 0.05

	longestFundingInterval = 8 * time.Hour
	// scheduleRun is how many equal spacings in a row tell a slower schedule from missing rows.
	scheduleRun = 3
	// minWindowCoverage is the share of a rolling window that must have been observed for it to count.
	minWindowCoverage = 0.9
)

// SettlementHour returns the hour that a settlement belongs to. Venues stamp them late, mostly by
// milliseconds and at times by minutes, and a spreadsheet may round one to just before.
func SettlementHour(stamped time.Time) time.Time {
	return stamped.UTC().Add(time.Minute).Truncate(time.Hour)
}

// FundingIntervals returns the time that each settlement pays for. Venues change their schedule, so it
// is read from the spacing of the rows. A row further from the last than its interval follows a gap.
func FundingIntervals(rates []market.FundingRate) []time.Duration {
	intervals := make([]time.Duration, len(rates))
	spacing := func(i int) time.Duration { return SettlementHour(rates[i].Time).Sub(SettlementHour(rates[i-1].Time)) }
	interval := longestFundingInterval
	for i := 1; i < min(len(rates), scheduleRun+1); i++ {
		interval = min(interval, spacing(i))
	}
	for i := range rates {
		if i > 0 && spacing(i) != interval {
			next, run := spacing(i), 1
			for run < scheduleRun && i+run < len(rates) && spacing(i+run) == next {
				run++
			}
			if next < interval || run == scheduleRun && next <= longestFundingInterval {
				interval = next
			}
		}
		intervals[i] = interval
	}
	return intervals
}

// settlements is a stretch of funding history.
type settlements struct {
	rates     []market.FundingRate
	intervals []time.Duration
}

func settlementsWithin(rates []market.FundingRate, from, to time.Time) settlements {
	rates = slices.Clone(within(rates, from, to, func(rate market.FundingRate) time.Time { return rate.Time }))
	for i := range rates {
		rates[i].Time = SettlementHour(rates[i].Time)
	}
	return settlements{rates, FundingIntervals(rates)}
}

func (s settlements) check() error {
	for i, rate := range s.rates {
		if !(math.Abs(rate.Rate) <= MaxFundingRate) {
			return historyErrorf(ErrBadHistory, "the funding rate of %s is %g", stamp(rate.Time), rate.Rate)
		}
		if i > 0 && !rate.Time.After(s.rates[i-1].Time) {
			return historyErrorf(ErrBadHistory, "the funding of %s is repeated or out of order", stamp(rate.Time))
		}
	}
	return nil
}

// covered returns the time that the settlements pay for.
func (s settlements) covered() time.Duration {
	var total time.Duration
	for _, interval := range s.intervals {
		total += interval
	}
	return total
}

// rollingSums returns the funding of the window that ends at each settlement. So that a gap is never
// read as zero, a window with a small one is scaled up to its length and one with a large one is left out.
func (s settlements) rollingSums(horizon time.Duration) []float64 {
	sums := make([]float64, 0, len(s.rates))
	var covered time.Duration
	sum, oldest := 0.0, 0
	for i, rate := range s.rates {
		sum += rate.Rate
		covered += s.intervals[i]
		start := rate.Time.Add(-horizon)
		for ; oldest <= i && !s.rates[oldest].Time.After(start); oldest++ {
			sum -= s.rates[oldest].Rate
			covered -= s.intervals[oldest]
		}
		whole := !start.Before(s.rates[0].Time.Add(-s.intervals[0]))
		if whole && float64(covered) >= minWindowCoverage*float64(horizon) {
			sums = append(sums, sum*float64(horizon)/float64(covered))
		}
	}
	return sums
}

// FundingSummary describes the funding earned over rolling windows, as shares of notional per window.
type FundingSummary struct {
	Windows                int
	Mean, Median, Q05, Q95 float64
	PositiveShare          float64
}

// SummarizeFunding describes the rolling windows of one horizon among the settlements from from up to
// but not including to. When no window fits, everything is zero.
func SummarizeFunding(rates []market.FundingRate, from, to time.Time, horizon time.Duration) FundingSummary {
	sums := settlementsWithin(rates, from, to).rollingSums(horizon)
	if len(sums) == 0 || horizon <= 0 {
		return FundingSummary{}
	}
	slices.Sort(sums)
	const roundingNoise = 1e-14 // a running sum of rates that cancel is not exactly zero
	notPositive, _ := slices.BinarySearch(sums, roundingNoise)
	return FundingSummary{
		Windows:       len(sums),
		Mean:          mean(sums),
		Median:        Quantile(sums, 0.5),
		Q05:           Quantile(sums, 0.05),
		Q95:           Quantile(sums, 0.95),
		PositiveShare: 1 - float64(notPositive)/float64(len(sums)),
	}
}
