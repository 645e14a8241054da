package history

import (
	"fmt"
	"sort"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// Prices is a price history in ascending time.
type Prices struct {
	Bars   []market.Bar
	Period time.Duration
	// ClosesOnly says that the file had no highs and lows, so a bar runs straight from the last close to its own.
	ClosesOnly bool
	Reading    Reading
}

// Funding is a funding history in ascending time, each settlement on its hour.
type Funding struct {
	Rates   []market.FundingRate
	Reading Reading
}

// Gap is a run of missing rows. From is when the first was due, and To is the time of the next row present.
type Gap struct {
	From    time.Time `json:"from"`
	To      time.Time `json:"to"`
	Missing int       `json:"missing"`
}

func gapBetween(before, after time.Time, interval time.Duration) (Gap, bool) {
	spacing := after.Sub(before)
	return Gap{before.Add(interval), after, int((spacing - 1) / interval)}, spacing > interval
}

// Between returns the bars that open from from up to but not including to. A zero time sets no limit.
func (p Prices) Between(from, to time.Time) Prices {
	p.Bars = between(p.Bars, from, to, barTime)
	return p
}

// Between returns the settlements from from up to but not including to. A zero time sets no limit.
func (f Funding) Between(from, to time.Time) Funding {
	f.Rates = between(f.Rates, from, to, rateTime)
	return f
}

// End returns when the last bar closes. There must be one.
func (p Prices) End() time.Time { return p.Bars[len(p.Bars)-1].Time.Add(p.Period) }

// Gaps returns the runs of missing bars.
func (p Prices) Gaps() []Gap {
	var gaps []Gap
	for i := 1; i < len(p.Bars); i++ {
		if gap, ok := gapBetween(p.Bars[i-1].Time, p.Bars[i].Time, p.Period); ok {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}

// Gaps returns the runs of missing settlements between the first and the last.
func (f Funding) Gaps() []Gap {
	var gaps []Gap
	intervals := risk.FundingIntervals(f.Rates)
	for i := 1; i < len(f.Rates); i++ {
		if gap, ok := gapBetween(f.Rates[i-1].Time, f.Rates[i].Time, intervals[i]); ok {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}

// GapsDuring returns the settlements missing after from and before to, those beyond the history's ends included.
// There must be a settlement.
func (f Funding) GapsDuring(from, to time.Time) []Gap {
	intervals := risk.FundingIntervals(f.Rates)
	first, last := f.Rates[0].Time, f.Rates[len(f.Rates)-1].Time
	var gaps []Gap
	add := func(gap Gap, interval time.Duration) {
		if !gap.From.After(from) {
			gap.From = gap.From.Add(from.Sub(gap.From).Truncate(interval) + interval)
		}
		if gap.To.After(to) {
			gap.To = to
		}
		if gap.From.Before(gap.To) {
			gap.Missing = int((gap.To.Sub(gap.From)-1)/interval) + 1
			gaps = append(gaps, gap)
		}
	}
	if first.After(from) {
		add(Gap{From: first.Add(-first.Sub(from).Truncate(intervals[0])), To: first}, intervals[0])
	}
	for i := 1; i < len(f.Rates); i++ {
		if gap, ok := gapBetween(f.Rates[i-1].Time, f.Rates[i].Time, intervals[i]); ok {
			add(gap, intervals[i])
		}
	}
	lastInterval := intervals[len(intervals)-1]
	add(Gap{From: last.Add(lastInterval), To: to}, lastInterval)
	return gaps
}

// DescribeGaps sums gaps up in a line for a warning.
// Rows is the plural noun. There must be a gap.
func DescribeGaps(gaps []Gap, rows string) string {
	missing, longest := 0, gaps[0]
	for _, gap := range gaps {
		missing += gap.Missing
		if gap.To.Sub(gap.From) > longest.To.Sub(longest.From) {
			longest = gap
		}
	}
	span := "from " + stamp(longest.From) + " to " + stamp(longest.To)
	if len(gaps) == 1 {
		return fmt.Sprintf("a gap in the %s, %d missing %s", rows, missing, span)
	}
	return fmt.Sprintf("%d gaps in the %s, %d missing in all, the longest %s", len(gaps), rows, missing, span)
}

func between[Row any](rows []Row, from, to time.Time, timeOf func(Row) time.Time) []Row {
	rows = rows[sort.Search(len(rows), func(i int) bool { return !timeOf(rows[i]).Before(from) }):]
	if to.IsZero() {
		return rows
	}
	end := sort.Search(len(rows), func(i int) bool { return !timeOf(rows[i]).Before(to) })
	return rows[:end:end]
}

func barTime(bar market.Bar) time.Time           { return bar.Time }
func rateTime(rate market.FundingRate) time.Time { return rate.Time }
func stamp(t time.Time) string                   { return t.UTC().Format(time.RFC3339) }
