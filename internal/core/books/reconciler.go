package books

import (
	"cmp"
	"fmt"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/market"
)

const (
	historyEvery = 15 * time.Minute
	// historyOverlap re-reads the recent past, since rows can appear minutes late.
	historyOverlap = 10 * time.Minute
	// driftPatience is how long the books may disagree with the account before the account is believed.
	driftPatience = 5 * time.Minute
	// doubtedLoss is the share of the balance whose unexplained loss may mean that the balance means nothing.
	doubtedLoss = 0.01
)

// Reconciler holds each answer about the account against the books, and decides how much of it to believe.
type Reconciler struct {
	ledger *Ledger
	facts  *facts.Facts

	// answer is the venue's last, as it came at answeredAt.
	answer     market.Account
	answeredAt time.Time
	// expectedRaw, with what the ledger has booked beside our orders, is the balance that their replies lead us to expect.
	expectedRaw market.USD
	// streamed says that a stream carries the account's activity.
	streamed bool

	history facts.Source[market.Activity]
	// historyUpTo is the account's time when the running read of the history began.
	historyUpTo time.Time
	// driftSince is when a difference was first seen.
	driftSince time.Time
	// outlasted says that a read of the history has ended since, well or badly, and confirmed that the difference is taken as real.
	outlasted, confirmed bool
}

// NewReconciler returns one whose first read of the history follows the ledger's last.
func NewReconciler(turn *machine.Turn, ledger *Ledger) *Reconciler {
	r := &Reconciler{ledger: ledger, facts: ledger.facts}
	// The believed balance holds the difference, so beside a fill of our own it would be no surprise.
	if ledger.Memory.Drifting {
		r.driftSince = turn.Now
		return r
	}
	r.history.Postpone(turn, min(ledger.Memory.HistoryRead.Add(historyEvery).Sub(turn.Now), historyEvery))
	return r
}

// Agree reports whether the books explain the account.
func (r *Reconciler) Agree() bool { return r.driftSince.IsZero() }

// Unsure reports whether they do not, even after a try to read the history.
func (r *Reconciler) Unsure() bool { return r.outlasted }

// Disagree reports whether they do not, and a failed read cannot be the reason.
func (r *Reconciler) Disagree() bool { return r.confirmed }

// Streamed takes activity from the stream.
func (r *Reconciler) Streamed(turn *machine.Turn, activity market.Activity) {
	r.streamed = r.streamed || len(activity.Fills)+len(activity.Funding) > 0
	if r.ledger.hear(activity); r.ledger.hasWaiting() {
		r.facts.Account.Source.Hurry(turn, turn.Now)
	}
}

// Absorb takes the finished reads of the account and its history. order is the one unsettled, or nil.
func (r *Reconciler) Absorb(turn *machine.Turn, order *journal.Action, mark market.Price) {
	account, m := &r.facts.Account, &r.ledger.Memory
	history := r.history.Take()
	if history != nil {
		r.ledger.hear(history.Answer)
		if history.Err = cmp.Or(history.Err, account.Lateness()); history.Err != nil {
			r.history.Failed(turn, "the account's history", history.Err)
		} else {
			r.history.Succeeded(turn)
		}
	}
	believedRaw := account.RawUSD
	answer, answered := account.Next(turn, order)
	if answered {
		r.answer, r.answeredAt, r.expectedRaw, turn.Changed = answer, turn.Now, believedRaw-account.Memory.Proceeds()-r.ledger.besideOrders, true
		if m.Began.IsZero() {
			m.Began, m.HistoryRead, m.BookRaw, m.BookShort = answer.Time, answer.Time, answer.RawUSD, answer.Short
			m.Opened = turn.Now.UTC()
			turn.Remember()
			r.history.Postpone(turn, historyEvery)
		}
	}
	// An answer from before a result of ours says nothing about books that hold that result.
	stale := r.answeredAt.IsZero() || account.Projected && !answered
	if !stale && (answered || history != nil || r.ledger.hasWaiting() || !r.Agree() || !account.Known()) {
		r.compare(turn, mark)
		r.believe(turn, mark)
	}
	if history != nil && !r.Agree() && !history.Asked.Before(r.driftSince) {
		r.outlasted, r.confirmed = true, r.confirmed || history.Err == nil && !stale
	}
	// A read that fails proves nothing. But a large loss cannot wait for a good one, and no difference can for long.
	r.confirmed = r.confirmed || r.outlasted && (r.lostMuch(mark) || turn.Now.Sub(r.driftSince) >= driftPatience)
	if history != nil && history.Err == nil {
		r.ledger.readUpTo(r.historyUpTo)
	}
}

func (r *Reconciler) compare(turn *machine.Turn, mark market.Price) {
	l, m, answer := r.ledger, &r.ledger.Memory, &r.answer
	if l.bookUpTo(turn, answer.Time); l.hasWaiting() {
		r.facts.Account.Source.Every(turn, time.Second)
	}
	// A drop of just its size proves that the withdrawal in flight ran.
	if l.withdrawer.Explains(m.BookRaw - answer.RawUSD) {
		l.BookTransfer(turn, l.withdrawer.Row(turn))
	}

	drift, surprise := answer.RawUSD-m.BookRaw, r.surprise(mark)
	switch lasted := turn.Now.Sub(r.driftSince); {
	// The balance alone would not do: a buy-back and the margin from its sale are about equal, and can hide each other.
	case drift.Abs() <= transfer.Rounding && answer.Short == m.BookShort:
		r.adoptBalance(turn)
	case r.Agree() && surprise == 0:
	case r.Agree():
		r.driftSince, m.Drifting, turn.Changed = turn.Now, true, true
		// History is dear to read, and what is as small as a funding payment can wait a moment for the stream.
		if r.streamed && surprise < answer.RawUSD/1000 {
			r.history.Hurry(turn, turn.Now.Add(time.Second))
		} else {
			r.history.Hurry(turn, turn.Now)
		}
	case !r.outlasted:
	case lasted < driftPatience || r.history.Failing() || r.facts.Account.Projected || r.inDoubt(mark):
		r.history.Every(turn, min(max(lasted/2, time.Second), time.Minute))
	default:
		turn.Warn(fmt.Sprintf("The account differs from the books by %s USD that its history does not explain; believing the account", drift), nil)
		l.poster.Surplus(turn, drift)
		r.adoptBalance(turn)
	}
}

// surprise returns how much of the answer neither the books nor the replies to our own orders account for.
func (r *Reconciler) surprise(mark market.Price) market.USD {
	m, answer := &r.ledger.Memory, &r.answer
	gap := max((answer.RawUSD - m.BookRaw).Abs(), (answer.Short - m.BookShort).Abs().At(max(mark, market.OnePrice)), 1)
	if answer.Time.After(r.facts.Account.Memory.OwnShortUntil) {
		return gap
	}
	// A reply's average price is rounded.
	if unexpected := min(gap, (answer.RawUSD - r.expectedRaw - r.ledger.besideOrders).Abs()); unexpected > transfer.Rounding+gap/10_000 {
		return unexpected
	}
	return 0
}

// inDoubt reports whether the balance may mean nothing. A change of account mode looks
// like an unexplained loss, so a large one counts only once the mode has been read again.
func (r *Reconciler) inDoubt(mark market.Price) bool {
	standing := &r.facts.Standing
	return standing.Unusable != "" || r.lostMuch(mark) && !standing.ReadSince(r.driftSince)
}

func (r *Reconciler) lostMuch(mark market.Price) bool {
	return !r.Agree() && -r.Unexplained(mark) > r.ledger.Memory.BookRaw.Times(doubtedLoss)
}

// Unexplained returns how much more margin the account shows than the books do, while they disagree.
func (r *Reconciler) Unexplained(mark market.Price) market.USD {
	if r.Agree() {
		return 0
	}
	m := &r.ledger.Memory
	return r.answer.RawUSD - m.BookRaw - (r.answer.Short - m.BookShort).At(mark)
}

// adoptBalance makes the account's balance the books'.
func (r *Reconciler) adoptBalance(turn *machine.Turn) {
	m := &r.ledger.Memory
	if !r.Agree() {
		// The read that the difference brought forward is no longer needed.
		r.history.Postpone(turn, historyEvery-r.answer.Time.Sub(machine.Later(m.HistoryRead, r.historyUpTo)))
	}
	r.driftSince, m.Drifting, r.outlasted, r.confirmed = time.Time{}, false, false, false
	if r.answer.RawUSD != m.BookRaw || r.answer.Short != m.BookShort {
		m.BookRaw, m.BookShort = r.answer.RawUSD, r.answer.Short
		turn.Remember()
	}
}

func (r *Reconciler) believe(turn *machine.Turn, mark market.Price) {
	m, account, standing := &r.ledger.Memory, &r.facts.Account, &r.facts.Standing
	if r.inDoubt(mark) {
		if !account.Known() && standing.Unusable == "" && mark > 0 {
			// After a restart the books hold the last good balance.
			account.Believe(market.Account{RawUSD: m.BookRaw, Short: m.BookShort}, r.answeredAt)
		}
		if account.Doubt(r.answer, r.answeredAt, mark); r.outlasted && standing.Unusable == "" {
			standing.Source.Refresh(turn)
		}
		return
	}
	// A new journal has no good balance, and in another mode the account shows a short with no margin at all.
	empty := r.answer.Short > 0 && (mark == 0 || r.answer.Margin(mark) < r.answer.RawUSD.Times(doubtedLoss))
	if empty && !m.Rebuilt && !account.Known() && !standing.Known() && !standing.Source.Failing() {
		return
	}
	if r.answer.OtherCoins > 0 && m.Incidents.Foreign == "" {
		turn.Foreign = "the account holds a position in another coin"
	}
	account.Believe(r.answer, r.answeredAt)
}

// Read has the history read when that is due. It fills whatever gap the stream has left.
func (r *Reconciler) Read(turn *machine.Turn) {
	if r.answeredAt.IsZero() || !r.history.Due(turn) {
		return
	}
	m := &r.ledger.Memory
	if r.historyUpTo = r.answer.Time; r.outlasted {
		r.facts.Account.Source.Refresh(turn)
	}
	turn.Issue(command.ReadHistory{Call: r.history.Ask(turn, historyEvery), Since: machine.Later(m.HistoryRead.Add(-historyOverlap), m.Began)})
}
