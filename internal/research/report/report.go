// Package report measures a keeper from its journal: where the profit came
// from, how trades fared against their cost targets, and how much money the
// market could carry. A figure that too little data stands behind is left out,
// and a note says so.
package report

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/journal"
)

// Options select what is reported.
type Options struct {
	// From is included and To is not. A zero time sets no limit.
	From, To time.Time
	// Seed drives the bootstrap.
	Seed uint64
}

func (o Options) past(t time.Time) bool { return !o.To.IsZero() && !t.Before(o.To) }

// Report is the measurement. Shares are fractions, and a part is nil when the journal cannot support it.
type Report struct {
	journal.Owner
	// From and To are the times of the first and the last record used.
	From time.Time `json:"from,omitzero"`
	To   time.Time `json:"to,omitzero"`

	Profit    *Profit    `json:"profit"`
	Execution *Execution `json:"execution"`
	Liquidity *Liquidity `json:"liquidity"`
	Notes     []string   `json:"notes,omitempty"`

	trades  []journal.Trade
	samples []journal.Sample
}

// Read measures a journal, which a keeper may be writing.
func Read(j *journal.Journal, o Options) (*Report, error) {
	r := &Report{}
	// Samples are read first, so whatever they reflect is in the lists that are read after them.
	samples, samplesErr := readSamples(j, o.From)
	trades, tradesErr := j.Trades(o.From)
	owner, ownerErr := j.Owner()
	err := errors.Join(samplesErr, tradesErr, ownerErr)
	if err == nil {
		r.Owner, r.samples = owner, o.cut(samples)
		r.trades = slices.DeleteFunc(trades, func(t journal.Trade) bool { return o.past(t.Started) })
		r.Profit, err = readProfit(j, r.samples)
	}
	if err != nil {
		return nil, fmt.Errorf("read the journal: %w", err)
	}
	r.Execution, r.Liquidity = measureExecution(r.trades, o.Seed), measureLiquidity(r.samples)
	r.span()
	r.explain(o)
	return r, nil
}

// readSamples ends with the interim one, if that is the newest.
func readSamples(j *journal.Journal, since time.Time) ([]journal.Sample, error) {
	samples, err := j.EarningSamples(since)
	if err != nil || len(samples) == 0 {
		return nil, err
	}
	interim, found, err := journal.InterimNote.Get(j)
	if found && interim.Time.After(samples[len(samples)-1].Time) {
		samples = append(samples, interim)
	}
	return samples, err
}

// cut drops the samples past the range. The first of them closes the range if it comes
// soon enough, so that the profits of consecutive ranges add up even where samples are daily.
func (o Options) cut(samples []journal.Sample) []journal.Sample {
	end := slices.IndexFunc(samples, func(s journal.Sample) bool { return o.past(s.Time) })
	switch {
	case end < 0:
		return samples
	case end > 0 && samples[end].Time.Sub(o.To) < time.Hour:
		end++
	}
	return samples[:end]
}

func (r *Report) span() {
	var times []time.Time
	if n := len(r.samples); n > 0 {
		times = append(times, r.samples[0].Time, r.samples[n-1].Time)
	}
	if n := len(r.trades); n > 0 {
		times = append(times, r.trades[0].Started, r.trades[n-1].Started)
	}
	if len(times) > 0 {
		r.From, r.To = slices.MinFunc(times, time.Time.Compare), slices.MaxFunc(times, time.Time.Compare)
	}
}

// explain says what the figures rest on, and why any are missing.
func (r *Report) explain(o Options) {
	note := func(format string, args ...any) { r.Notes = append(r.Notes, fmt.Sprintf(format, args...)) }
	if r.DryRun {
		note("This is a dry run: no money moved, and its fills, fees and funding are simulated.")
	}
	switch {
	case r.From.IsZero() && o.From.IsZero() && o.To.IsZero():
		note("The journal holds no trades or samples yet.")
		return
	case r.From.IsZero():
		note("The journal holds no trades or samples within --from and --to.")
		return
	case r.Profit == nil:
		note("Profit takes two samples of the position, and the journal has %d.", len(r.samples))
	}
	r.Profit.explain(note)
	if r.Execution == nil {
		note("There are no trades.")
	} else {
		for _, side := range r.Execution.Sides {
			if side.Stats == nil {
				note("Medians and win rates take %d completed trades (%s: %d).", leastTrades, side.name(), side.Trades)
			}
		}
	}
	switch l := r.Liquidity; {
	case l == nil:
		note("No sample has the costs of both sides, so there are no cost curves or capacity.")
	case l.SafeCapacity == nil:
		note("Safe capacity takes %d samples with the costs of both sides.", leastCapacitySamples)
	case l.AtLargestSize > 0:
		note("For %s of the time the largest size that was quoted still fitted its budget, so capacity may be higher than shown.", percent(l.AtLargestSize))
	}
}
