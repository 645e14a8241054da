package engine

import (
	"errors"
	"slices"
	"time"

	"basiskeeper/internal/core/books"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/profit"
	"basiskeeper/market"
)

const (
	// profitNote is the tally of the samples up to its last. It is stored with them, and spares a start from reading them all.
	profitNote journal.Note[profit.Tally] = "profit"
	// profitStep is the change of profit that is worth a write.
	profitStep = market.Dollar / 4
)

// earnings follow the profit.
type earnings struct {
	sampled profit.Tally
	// latest is from the last pass in which the books were exact, and stored is the newest that the journal has.
	latest, stored profit.Reading
	// unreadable says that the journal's past could not be tallied, so that no figure would be right.
	unreadable bool
}

// restore never fails: a keeper that may have a short open must start without its profit.
func (e *earnings) restore(turn *machine.Turn, j *journal.Journal, booked *books.Memory) {
	tally, _, tallyErr := profitNote.Get(j)
	later, samplesErr := j.EarningSamples(tally.Last.Time.Add(time.Millisecond))
	interim, _, interimErr := journal.InterimNote.Get(j)
	err := errors.Join(tallyErr, samplesErr, interimErr)
	if e.unreadable = err != nil || !booked.FundingSummed; e.unreadable {
		turn.Warn("The profit cannot be worked out from the journal, and stays unknown until a restart", err)
		return
	}
	// What a clock that was once ahead has left behind was tallied in its day.
	tally.AddSamples(slices.DeleteFunc(later, func(s journal.Sample) bool { return tally.Begun() && s.Time.After(turn.Now) }))
	if e.sampled, e.stored = tally, tally.Last; interim.Time.After(tally.Last.Time) {
		e.stored = profit.ReadingOf(&interim)
	}
	e.latest = e.stored
}

// observe takes a reading if the books are exact. They are not while a payment to redeemers shows in the cash but not yet in the shares.
func (e *earnings) observe(v *view, w *work) {
	vault := &w.facts.Vault
	if v.exact = v.known() && v.settled && !v.state.Settling && vault.Vault.Block >= vault.Memory.MinedBlock; v.exact {
		e.latest = profit.Reading{Time: v.at.UTC(), Equity: v.state.Equity(), Flows: v.flows, Funding: w.ledger.Memory.Funding}
	}
}

// funding returns the sum for a sample, or nil if it is not known.
func (e *earnings) funding() *market.USD {
	if e.unreadable {
		return nil
	}
	return new(e.latest.Funding)
}

func (e *earnings) awaitsFirstSample() bool { return !e.unreadable && !e.sampled.Begun() }

// moved reports whether the journal no longer tells the profit or the capital.
func (e *earnings) moved() bool {
	last := &e.stored
	return e.sampled.Begun() && (e.latest.Since(*last).Abs() >= profitStep || e.latest.Flows != last.Flows || e.latest.Funding != last.Funding)
}

// sample tallies the latest reading, and returns the records that go with its sample.
func (e *earnings) sample() []journal.Record {
	if e.unreadable {
		return nil
	}
	e.sampled.Add(e.latest)
	e.stored = e.latest
	return []journal.Record{profitNote.Set(new(e.sampled))}
}

func (v *view) profit(now time.Time) profit.Figures {
	tally := v.earnings.sampled
	if tally.Begun() {
		tally.Add(v.earnings.latest)
	}
	var yearlyIncome market.USD
	if v.course.Known {
		yearlyIncome = v.state.Notional().Times(v.course.Funding)
	}
	return tally.Figures(now, yearlyIncome)
}
