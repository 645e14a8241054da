package execution

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

func (o *observations) hear(a market.Activity) {
	o.unbooked.Fills = append(o.unbooked.Fills, a.Fills...)
	o.unbooked.Funding = append(o.unbooked.Funding, a.Funding...)
	o.unbooked.Ledger = append(o.unbooked.Ledger, a.Ledger...)
}

func (o *observations) hasUnbooked() bool {
	return len(o.unbooked.Fills)+len(o.unbooked.Funding)+len(o.unbooked.Ledger) > 0
}

// bookUpTo books what happened up to a time. Later rows wait for an account that includes them.
func (x *Executor) bookUpTo(upTo time.Time) {
	waiting := &x.seen.unbooked
	waiting.Fills = slices.DeleteFunc(waiting.Fills, func(f market.Fill) bool { return !f.Time.After(upTo) && x.bookFill(f) })
	waiting.Ledger = slices.DeleteFunc(waiting.Ledger, func(e market.LedgerEntry) bool { return !e.Time.After(upTo) && x.bookLedger(e) })
	waiting.Funding = slices.DeleteFunc(waiting.Funding, func(p market.FundingPayment) bool {
		if p.Time.After(upTo) {
			return false
		}
		entry := journal.Entry{Kind: journal.FundingEntry, Key: strconv.FormatInt(p.Time.UnixMilli(), 10), Time: p.Time, USD: p.Amount}
		return !p.Time.After(x.memory.Began) || x.bookOnce(entry, func() { x.remember().BookRaw += p.Amount })
	})
	if x.seen.hasUnbooked() {
		x.timers.account.hurry(x.now().Add(time.Second))
	}
}

// bookOnce stages an entry and applies it, unless it is already in the books. It returns false if it cannot tell.
func (x *Executor) bookOnce(entry journal.Entry, apply func()) bool {
	if slices.ContainsFunc(x.staged, func(r journal.Record) bool {
		staged, ok := r.(journal.Entry)
		return ok && staged.Kind == entry.Kind && staged.Key == entry.Key
	}) {
		return true
	}
	booked, err := x.Journal.Booked(entry.Kind, entry.Key)
	if err != nil {
		x.Log.Warn("Could not read the journal", zap.Error(err))
		return false
	}
	if !booked {
		x.staged = append(x.staged, entry)
		apply()
	}
	return true
}

func (x *Executor) bookFill(f market.Fill) bool {
	ours := x.ownsOrder(f.OrderID)
	if !ours && !f.Time.After(x.memory.Began) {
		return true
	}
	entry := journal.Entry{Kind: journal.FillEntry, Key: fmt.Sprintf("%d/%d", f.Time.UnixMilli(), f.TradeID), Time: f.Time, USD: f.Fee, Fill: f}
	return x.bookOnce(entry, func() {
		m := x.remember()
		m.BookRaw += proceeds(f.Buy, f.Size.At(f.Price)) - f.Fee
		m.BookShort = shortAfter(m.BookShort, f.Buy, f.Size)
		lost := fmt.Sprintf("%s of the short at %s", f.Size, f.Price)
		switch f.Cause {
		case market.ByLiquidation:
			m.Incidents.Liquidated = true
			x.Log.Error("The venue liquidated " + lost)
		case market.ByDeleveraging:
			m.Incidents.Deleveraged = true
			x.Log.Error("The venue auto-deleveraged " + lost)
		case market.BySettlement:
			x.timers.instrument.hurry(x.now())
			x.Log.Error("The venue settled " + lost)
		case market.ByOrder:
			if !ours {
				x.foreign(fmt.Sprintf("an order that is not in the journal traded %s at %s", f.Size, f.Price))
			}
		}
	})
}

// proceeds returns what a fill of this value adds to the account's raw balance, before its fee.
func proceeds(buy bool, value market.USD) market.USD {
	if buy {
		return -value
	}
	return value
}

func (x *Executor) bookLedger(e market.LedgerEntry) bool {
	ours := e.Amount < 0 && e.Nonce != 0 && e.Nonce == x.memory.LastWithdrawal.Nonce
	if !ours && !e.Time.After(x.memory.Began) {
		return true
	}
	if e.Amount < 0 && e.Nonce != 0 {
		// A withdrawal of ours is booked from its reply, minutes before its row may appear.
		e.Key = "nonce/" + strconv.FormatUint(e.Nonce, 10)
	}
	entry := journal.Entry{Kind: journal.LedgerEntry, Key: e.Key, Time: e.Time, USD: e.Amount}
	if last := x.memory.LastWithdrawal; !ours && last.resembles(e) {
		entry.USD, e.Nonce = 0, last.Nonce
		return x.bookOnce(entry, func() {
			x.remember().LastWithdrawal.Resembled = true
			x.bookLedger(e)
		})
	}
	return x.bookOnce(entry, func() {
		if !e.ToSpot {
			x.remember().BookRaw += e.Amount
		}
		switch {
		case e.Amount > 0:
			x.landDeposit(e)
		case e.Amount < 0:
			x.noteOutflow(e, ours)
		}
	})
}
