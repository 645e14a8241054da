package execution

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/journal"
	"basiskeeper/market"
)

const (
	historyEvery = 15 * time.Minute
	// historyOverlap re-reads the recent past, since rows can appear minutes late.
	historyOverlap = 10 * time.Minute
	// driftTolerance covers the venue's rounding and the gas that it charges for a withdrawal.
	driftTolerance = market.Dollar
	// driftPatience is how long the books may disagree with the account before the account is believed.
	driftPatience = 5 * time.Minute
	// flowBlocksPerStep keeps a long catch-up from holding up a decision.
	flowBlocksPerStep = 20_000
)

func (o *observations) hear(a market.Activity) {
	o.unbooked.Fills = append(o.unbooked.Fills, a.Fills...)
	o.unbooked.Funding = append(o.unbooked.Funding, a.Funding...)
	o.unbooked.Ledger = append(o.unbooked.Ledger, a.Ledger...)
}

func (o *observations) hasUnbooked() bool {
	return len(o.unbooked.Fills)+len(o.unbooked.Funding)+len(o.unbooked.Ledger) > 0
}

// reconcile books the activity that the account includes, and checks that it
// explains the account's balance. While it does not, a dollar may be counted
// both in the account and in transit, so nothing is reported to the vault.
func (x *Executor) reconcile(ctx context.Context, account market.Account) {
	now := x.now()
	if x.memory.Began.IsZero() {
		m := x.remember()
		m.Began, m.HistoryRead, m.BookRaw = account.Time, account.Time, account.RawUSD
		x.timers.history.again(now, historyEvery)
	}
	x.bookUpTo(account.Time)
	// History is dear to read. Our own fill is known from its reply, and a funding payment can wait a moment for the stream.
	surprise := (account.RawUSD - x.memory.BookRaw).Abs()
	rounding := surprise / 10_000 // a reply's average price is rounded
	if !account.Time.After(x.memory.OwnShortUntil) {
		surprise = min(surprise, (account.RawUSD - x.seen.account.RawUSD).Abs())
	}
	ownFill := surprise <= driftTolerance+rounding && !account.Time.After(x.memory.OwnShortUntil)
	if slight := x.seen.streamed && surprise < account.RawUSD/1000; surprise > driftTolerance && x.seen.driftSince.IsZero() && !ownFill && !slight {
		x.timers.history.hurry(now)
	}
	if x.timers.history.due(now) {
		x.readHistory(ctx, account.Time)
	}
	x.explainByWithdrawal(x.memory.BookRaw - account.RawUSD)

	drift := account.RawUSD - x.memory.BookRaw
	switch {
	case drift.Abs() <= driftTolerance:
	case x.seen.driftSince.IsZero() && ownFill:
		return
	case x.seen.driftSince.IsZero():
		x.seen.driftSince = now
		if account.RawUSD < x.memory.BookRaw/2 {
			x.readStanding(ctx) // a change of account mode looks like this, and must be known before the balance is used
		}
		fallthrough
	case now.Sub(x.seen.driftSince) < driftPatience || x.timers.history.failures > 0 || x.seen.unusable != "":
		x.timers.history.hurry(now.Add(min(max(now.Sub(x.seen.driftSince), time.Second), time.Minute)))
		return
	default:
		x.Log.Warn(fmt.Sprintf("The account differs from the books by %s USD that its history does not explain; believing the account", drift))
		// A surplus may be a deposit whose row is missing, and must not stay in transit as well.
		x.landFrom(max(drift, 0), journal.InTransit)
	}
	if !x.seen.driftSince.IsZero() && x.timers.history.failures == 0 {
		// The read that the difference brought forward is no longer needed.
		x.timers.history.again(now, historyEvery-account.Time.Sub(x.memory.HistoryRead))
	}
	if x.seen.driftSince = (time.Time{}); drift != 0 {
		x.remember().BookRaw = account.RawUSD
	}
}

// readHistory fills whatever gap the stream has left.
func (x *Executor) readHistory(ctx context.Context, upTo time.Time) {
	since := laterOf(x.memory.HistoryRead.Add(-historyOverlap), x.memory.Began)
	var read market.Activity
	var err error
	if read.Fills, err = x.Perp.Fills(ctx, since); err == nil {
		if read.Ledger, err = x.Perp.Ledger(ctx, since); err == nil {
			read.Funding, err = x.Perp.Funding(ctx, since)
		}
	}
	x.seen.hear(read)
	x.bookUpTo(upTo)
	if err != nil {
		x.readFailed(ctx, &x.timers.history, "the account's history", err)
		return
	}
	// This is worth no commit of its own: after a restart an older mark only reads more.
	x.memory.HistoryRead = upTo
	x.timers.history.again(x.now(), historyEvery)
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

func (x *Executor) flowsCurrent() bool {
	return !x.seen.chainAt.IsZero() && x.memory.FlowShares == x.seen.chain.Vault.Shares
}

// bookFlows follows depositors' money through the vault's logs. They are read only when the share count has moved.
func (x *Executor) bookFlows(ctx context.Context) {
	vault := &x.seen.chain.Vault
	if x.flowsCurrent() {
		x.memory.FlowBlock = max(x.memory.FlowBlock, vault.Block)
		return
	}
	if !x.chainCurrent() || !x.timers.flows.due(x.now()) || isUrgent(x.in.Decision) {
		return
	}
	last := min(vault.Block, x.memory.FlowBlock+flowBlocksPerStep)
	var events []market.VaultEvent
	if last > x.memory.FlowBlock {
		var err error
		if events, err = x.Chain.Events(x.in.ChainWait, x.memory.FlowBlock+1, last); err != nil {
			x.readFailed(ctx, &x.timers.flows, "the vault's logs", err)
			return
		}
	}
	for _, event := range events {
		amount := event.USD
		if event.Kind == market.Withdrawn {
			amount = -amount
		} else if event.Kind != market.Deposited {
			continue
		}
		entry := journal.Entry{Kind: journal.FlowEntry, Key: fmt.Sprintf("%s/%d", event.Tx, event.Index), Time: x.now().UTC(), USD: amount}
		if !x.bookOnce(entry, func() { x.remember().Flows += amount }) {
			return
		}
	}
	x.remember().FlowBlock = last
	if last == vault.Block {
		x.memory.FlowShares = vault.Shares
	}
	x.timers.flows.again(x.now(), 100*time.Millisecond)
}
