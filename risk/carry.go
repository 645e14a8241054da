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
	return time.Unix(settlementSecond(stamped), 0).UTC()
}

func settlementSecond(stamped time.Time) int64 {
	const hour = 3600
	second := stamped.Unix() + 60
	return second - (second%hour+hour)%hour
}

// FundingIntervals returns the time that each settlement pays for. Venues change their schedule, so it
// is read from the spacing of the rows. A row further from the last than its interval follows a gap.
func FundingIntervals(rates []market.FundingRate) []time.Duration {
	intervals := make([]time.Duration, len(rates))
	for i, s := range settlementsOf(rates) {
		intervals[i] = s.interval
	}
	return intervals
}

// settlement is a rate with its hour, in Unix seconds, and the time that it pays for.
type settlement struct {
	second   int64
	rate     float64
	interval time.Duration
}

func (s *settlement) time() time.Time { return time.Unix(s.second, 0).UTC() }

// settlements is a stretch of funding history.
type settlements []settlement

func settlementsWithin(rates []market.FundingRate, from, to time.Time) settlements {
	return settlementsOf(within(rates, from, to, func(rate market.FundingRate) time.Time { return rate.Time }))
}

func settlementsOf(rates []market.FundingRate) settlements {
	s := make(settlements, len(rates))
	for i := range rates {
		s[i] = settlement{second: settlementSecond(rates[i].Time), rate: rates[i].Rate}
	}
	spacing := func(i int) time.Duration { return s.between(i-1, i) }
	interval := longestFundingInterval
	for i := 1; i < min(len(s), scheduleRun+1); i++ {
		interval = min(interval, spacing(i))
	}
	for i := range s {
		if i > 0 && spacing(i) != interval {
			next, run := spacing(i), 1
			for run < scheduleRun && i+run < len(s) && spacing(i+run) == next {
				run++
			}
			if next < interval || run == scheduleRun && next <= longestFundingInterval {
				interval = next
			}
		}
		s[i].interval = interval
	}
	return s
}

func (s settlements) between(i, j int) time.Duration {
	return time.Duration(s[j].second-s[i].second) * time.Second
}

func (s settlements) check() error {
	for i := range s {
		if !(math.Abs(s[i].rate) <= MaxFundingRate) {
			return historyErrorf(ErrBadHistory, "the funding rate of %s is %g", stamp(s[i].time()), s[i].rate)
		}
		if i > 0 && s[i].second <= s[i-1].second {
			return historyErrorf(ErrBadHistory, "the funding of %s is repeated or out of order", stamp(s[i].time()))
		}
	}
	return nil
}

// covered returns the time that the settlements pay for.
func (s settlements) covered() time.Duration {
	var total time.Duration
	for i := range s {
		total += s[i].interval
	}
	return total
}

// rollingSums returns the funding of the window that ends at each settlement. So that a gap is never
// read as zero, a window with a small one is scaled up to its length and one with a large one is left out.
func (s settlements) rollingSums(horizon time.Duration) []float64 {
	sums := make([]float64, 0, len(s))
	var covered time.Duration
	sum, oldest := 0.0, 0
	for i := range s {
		sum += s[i].rate
		covered += s[i].interval
		for ; oldest <= i && s.between(oldest, i) >= horizon; oldest++ {
			sum -= s[oldest].rate
			covered -= s[oldest].interval
		}
		whole := s.between(0, i)+s[0].interval >= horizon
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
