// Package books keeps the keeper's picture of the account true to the venue.
//
// Ledger books each fill, payment and transfer once, however often it is told. Reconciler checks that they explain the
// account's balance: while they do not, a dollar may be counted both in the account and in transit, so nothing is
// reported or paid out. Rebuilder gives a new journal its starting point.
package books

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/market"
)

// keyLife is how far before the last read of the history a row can still be news. Older ones are replays.
const keyLife = 48 * time.Hour

// Memory is what the books keep across a restart.
type Memory struct {
	// Began is the perp venue's time when this journal first saw the account. Earlier activity is not its business.
	Began time.Time `json:"began"`
	// Opened is our own time then. Began is earlier by however late that answer was.
	Opened time.Time `json:"opened,omitzero"`
	// Rebuilt is set once whatever an earlier keeper left in flight has been waited out and adopted.
	Rebuilt bool `json:"rebuilt"`
	// BookRaw and BookShort are what the account should show, by the activity booked so far.
	BookShort   market.Qty `json:"book_short"`
	BookRaw     market.USD `json:"book_raw_usd"`
	HistoryRead time.Time  `json:"history_read"`
	Incidents   Incidents  `json:"incidents"`
	// Drifting says that the account did not agree with them. It is stored with the balance that was believed all the same.
	Drifting bool `json:"drifting,omitzero"`
	// Funding is the sum of the funding entries. An earlier release leaves out both it and FundingSummed.
	Funding       market.USD `json:"funding_usd,omitzero"`
	FundingSummed bool       `json:"funding_summed,omitzero"`
}

// SumFunding sets Funding from every funding entry in the journal.
func (m *Memory) SumFunding(payments []journal.Entry) {
	m.Funding, m.FundingSummed = 0, true
	for i := range payments {
		m.Funding += payments[i].USD
	}
}

// Horizon returns the time from which a start must know the entries that are booked.
func (m *Memory) Horizon() time.Time { return m.HistoryRead.Add(-keyLife) }

// Incidents are things that a person must look at. They stay until an operator acknowledges them.
type Incidents struct {
	// Foreign describes activity on our key or account that this keeper did not cause.
	Foreign     string `json:"foreign,omitempty"`
	Liquidated  bool   `json:"liquidated,omitempty"`
	Deleveraged bool   `json:"deleveraged,omitempty"`
	// Fault describes something that the keeper's own tables do not allow.
	Fault string `json:"fault,omitempty"`
}

// NothingInFlight returns a record for a new journal whose position no earlier keeper can have signed for, as on paper.
func NothingInFlight() journal.Record {
	return journal.Note[Memory](machine.MemoryNote).Set(&Memory{Rebuilt: true})
}

type entryKey struct {
	kind journal.EntryKind
	key  string
}

// Ledger is the account's activity as it has been booked.
type Ledger struct {
	Memory Memory

	facts      *facts.Facts
	poster     *transfer.Poster
	withdrawer *transfer.Withdrawer
	booked     map[entryKey]time.Time
	// waiting is activity that the account has not been seen to include yet.
	waiting market.Activity
	// rows counts the transfers booked by this process.
	rows int
	// besideOrders sums what this process has booked that no order of ours caused.
	besideOrders market.USD
}

// NewLedger resumes the books. booked are the entries from the memory's horizon on.
func NewLedger(f *facts.Facts, poster *transfer.Poster, withdrawer *transfer.Withdrawer, memory Memory, booked []journal.Entry) *Ledger {
	l := &Ledger{Memory: memory, facts: f, poster: poster, withdrawer: withdrawer, booked: map[entryKey]time.Time{}}
	for _, e := range booked {
		l.booked[entryKey{e.Kind, e.Key}] = e.Time
	}
	return l
}

// orderPrefix marks this journal's orders. It is unique because no two journals begin in the same millisecond.
func (l *Ledger) orderPrefix() string { return fmt.Sprintf("0x6b%014x", l.Memory.Began.UnixMilli()) }

// OrderID returns the client order id for an action.
func (l *Ledger) OrderID(actionID int64) string {
	return fmt.Sprintf("%s%016x", l.orderPrefix(), actionID)
}

// TakeIncidents moves what the turn has found into the incidents. While recovering, foreign activity is an earlier keeper's, and expected.
func (l *Ledger) TakeIncidents(turn *machine.Turn) {
	incidents := &l.Memory.Incidents
	if turn.Foreign != "" && l.Memory.Rebuilt {
		incidents.Foreign = turn.Foreign
		turn.Remember()
		turn.Alarm("Foreign activity, so no risk is added until an operator resumes: " + turn.Foreign)
	}
	if turn.Fault != "" && turn.Fault != incidents.Fault {
		incidents.Fault = turn.Fault
		turn.Remember()
		turn.Alarm("The keeper has found a fault in itself, so no risk is added until an operator resumes: " + turn.Fault)
	}
	turn.Foreign, turn.Fault = "", ""
}

// Acknowledge clears the incidents.
func (l *Ledger) Acknowledge(turn *machine.Turn) {
	l.Memory.Incidents = Incidents{}
	turn.Remember()
}

func (l *Ledger) hear(a market.Activity) {
	l.facts.Account.Heard(a.Fills)
	l.waiting.Fills = append(l.waiting.Fills, a.Fills...)
	l.waiting.Funding = append(l.waiting.Funding, a.Funding...)
	l.waiting.Ledger = append(l.waiting.Ledger, a.Ledger...)
}

func (l *Ledger) hasWaiting() bool {
	return len(l.waiting.Fills)+len(l.waiting.Funding)+len(l.waiting.Ledger) > 0
}

// bookUpTo books what happened up to a time. Later rows wait for an account that includes them.
func (l *Ledger) bookUpTo(turn *machine.Turn, upTo time.Time) {
	l.waiting.Fills = drain(turn, l.waiting.Fills, upTo, func(f market.Fill) time.Time { return f.Time }, l.bookFill)
	l.waiting.Ledger = drain(turn, l.waiting.Ledger, upTo, func(e market.LedgerEntry) time.Time { return e.Time }, l.BookTransfer)
	l.waiting.Funding = drain(turn, l.waiting.Funding, upTo, func(p market.FundingPayment) time.Time { return p.Time }, l.bookFunding)
}

func drain[R any](turn *machine.Turn, rows []R, upTo time.Time, at func(R) time.Time, book func(*machine.Turn, R)) []R {
	return slices.DeleteFunc(rows, func(row R) bool {
		due := !at(row).After(upTo)
		if due {
			book(turn, row)
		}
		return due
	})
}

// readUpTo notes that the history has been read. It is worth no commit of its own: after a restart an older mark only reads more.
func (l *Ledger) readUpTo(at time.Time) {
	l.Memory.HistoryRead = machine.Later(l.Memory.HistoryRead, at)
	maps.DeleteFunc(l.booked, func(_ entryKey, at time.Time) bool { return at.Before(l.Memory.Horizon()) })
}

// isNews reports whether an entry has yet to be booked.
func (l *Ledger) isNews(e *journal.Entry) bool {
	_, booked := l.booked[entryKey{e.Kind, e.Key}]
	return !booked && !e.Time.Before(l.Memory.Horizon())
}

// enter records an entry unless it is in the books, and reports whether it did.
func (l *Ledger) enter(turn *machine.Turn, e journal.Entry) bool {
	if !l.isNews(&e) {
		return false
	}
	l.booked[entryKey{e.Kind, e.Key}] = e.Time
	turn.Save(e)
	turn.Remember()
	return true
}

func (l *Ledger) bookFunding(turn *machine.Turn, p market.FundingPayment) {
	entry := journal.Entry{Kind: journal.FundingEntry, Key: strconv.FormatInt(p.Time.UnixMilli(), 10), Time: p.Time, USD: p.Amount}
	if p.Time.After(l.Memory.Began) && l.enter(turn, entry) {
		l.Memory.BookRaw, l.besideOrders = l.Memory.BookRaw+p.Amount, l.besideOrders+p.Amount
		l.Memory.Funding += p.Amount
	}
}

func (l *Ledger) bookFill(turn *machine.Turn, f market.Fill) {
	m, ours := &l.Memory, strings.HasPrefix(f.OrderID, l.orderPrefix())
	entry := journal.Entry{Kind: journal.FillEntry, Key: fmt.Sprintf("%d/%d", f.Time.UnixMilli(), f.TradeID), Time: f.Time, USD: f.Fee, Fill: f}
	if !ours && !f.Time.After(m.Began) || !l.enter(turn, entry) {
		return
	}
	size := f.Size
	if f.Buy {
		size = -size
	}
	m.BookRaw, m.BookShort = m.BookRaw+size.At(f.Price)-f.Fee, m.BookShort+size
	if !ours {
		l.besideOrders += size.At(f.Price) - f.Fee
	}

	lost := fmt.Sprintf("%s of the short at %s", f.Size, f.Price)
	switch f.Cause {
	case market.ByLiquidation:
		m.Incidents.Liquidated = true
		turn.Alarm("The venue liquidated " + lost)
	case market.ByDeleveraging:
		m.Incidents.Deleveraged = true
		turn.Alarm("The venue auto-deleveraged " + lost)
	case market.BySettlement:
		l.facts.Listing.Source.Hurry(turn, turn.Now)
		turn.Alarm("The venue settled " + lost)
	case market.ByOrder:
		if !ours {
			turn.Foreign = fmt.Sprintf("an order that is not in the journal traded %s at %s", f.Size, f.Price)
		}
	}
}

// BookTransfer books money that entered or left the account. A withdrawal of ours is booked from its reply, minutes before its row may appear.
func (l *Ledger) BookTransfer(turn *machine.Turn, e market.LedgerEntry) {
	ours := l.withdrawer.Signed(e)
	if !ours && !e.Time.After(l.Memory.Began) {
		return
	}
	entry := journal.Entry{Kind: journal.LedgerEntry, Key: e.Key, Time: e.Time, USD: e.Amount}
	if e.Amount < 0 && e.Nonce != 0 {
		entry.Key = "nonce/" + strconv.FormatUint(e.Nonce, 10)
	}
	if !ours && l.isNews(&entry) {
		if nonce, resembles := l.withdrawer.Resembles(turn, e); resembles {
			entry.USD, e.Nonce = 0, nonce
			l.enter(turn, entry)
			l.BookTransfer(turn, e)
			return
		}
	}
	if !l.enter(turn, entry) {
		return
	}
	if l.rows++; !e.ToSpot {
		l.Memory.BookRaw, l.besideOrders = l.Memory.BookRaw+e.Amount, l.besideOrders+e.Amount
	}
	switch {
	case e.Amount > 0:
		l.poster.Landed(turn, e)
	case e.Amount < 0:
		l.withdrawer.Left(turn, e, ours, l.Memory.Rebuilt)
	}
}
