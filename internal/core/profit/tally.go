// Package profit turns readings of the books into what the position has earned. It is pure, and the status and
// keeper report share it.
//
// Profit is the change of equity less depositors' flows. Whatever of that is not funding is cost.
package profit

import (
	"math"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	week = 7 * risk.Day
	// LeastSpan is how long the capital must have been at work for a yearly rate. Before that, the cost of opening swamps it.
	LeastSpan = week
	// peakLife keeps a large deposit that has left again from hiding the yearly rate for years.
	peakLife = 90 * risk.Day
)

// Reading is the books at a time when they were exact. Flows and Funding count from the journal's beginning.
type Reading struct {
	Time    time.Time  `json:"time"`
	Equity  market.USD `json:"equity_usd"`
	Flows   market.USD `json:"flows_usd"`
	Funding market.USD `json:"funding_usd"`
}

// ReadingOf returns a sample's reading.
func ReadingOf(s *journal.Sample) Reading {
	r := Reading{Time: s.Time, Equity: s.Equity, Flows: s.Flows}
	if s.Funding != nil {
		r.Funding = *s.Funding
	}
	return r
}

// Since returns the profit from an earlier reading to this one.
func (r Reading) Since(earlier Reading) market.USD {
	return r.Equity - earlier.Equity - (r.Flows - earlier.Flows)
}

// Tally sums up any number of readings in a fixed size. Its zero value has had none.
type Tally struct {
	First Reading `json:"first"`
	Last  Reading `json:"last"`
	// Day and Week are the first readings of Last's day and week.
	Day  Reading `json:"day"`
	Week Reading `json:"week"`
	// DollarYears is the equity summed over time, and Peak the most that it has lately been, at PeakAt.
	DollarYears float64    `json:"dollar_years"`
	Peak        market.USD `json:"peak_equity_usd"`
	PeakAt      time.Time  `json:"peak_at"`
}

// Begun reports whether there has been a reading.
func (t *Tally) Begun() bool { return !t.First.Time.IsZero() }

// Add takes the next reading. Taking the last one again changes nothing.
func (t *Tally) Add(r Reading) {
	if !t.Begun() {
		t.First, t.Last = r, r
	}
	if !within(risk.Day, t.Day.Time, r.Time) {
		t.Day = r
	}
	if !within(week, t.Week.Time, r.Time) {
		t.Week = r
	}
	// A clock that is set back takes back the time that it had added.
	t.DollarYears, t.Last = t.DollarYears+t.Last.Equity.Float()*years(r.Time.Sub(t.Last.Time)), r
	// Where those who stayed have done under half the work, the rate would still be that of the short visit.
	stayed := r.Time.Sub(t.PeakAt)
	if r.Equity >= t.Peak || stayed > peakLife && r.Equity.Float()*years(stayed) >= t.DollarYears/2 {
		t.Peak, t.PeakAt = r.Equity, r.Time
	}
}

// AddSamples takes the readings of samples, oldest first.
func (t *Tally) AddSamples(samples []journal.Sample) {
	for i := range samples {
		t.Add(ReadingOf(&samples[i]))
	}
}

// Total returns the profit from the first reading to the last.
func (t *Tally) Total() market.USD { return t.Last.Since(t.First) }

// Funding returns the part of Total that funding paid.
func (t *Tally) Funding() market.USD { return t.Last.Funding - t.First.Funding }

// APY returns the compounded yearly rate, with each dollar weighed by its time in the vault, or nil if that time is too short.
// It is measured against the peak, since a large deposit's cost of opening is as new as the deposit.
func (t *Tally) APY() *float64 {
	if t.Peak <= 0 || t.DollarYears < t.Peak.Float()*years(LeastSpan) {
		return nil
	}
	if apy := math.Expm1(t.Total().Float() / t.DollarYears); !math.IsInf(apy, 0) {
		return &apy
	}
	return nil
}

// within reports whether now is in the day or week of then. Go's zero time is a Monday's midnight in UTC.
func within(period time.Duration, then, now time.Time) bool {
	return then.Truncate(period).Equal(now.Truncate(period))
}

func years(d time.Duration) float64 { return float64(d) / float64(risk.Year) }
