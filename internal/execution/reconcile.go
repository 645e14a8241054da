package execution

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/internal/core/journal"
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
)

// reconcile books the activity that the account includes, and checks that it
// explains the account's balance. While it does not, a dollar may be counted
// both in the account and in transit, so nothing is reported to the vault.
func (x *Executor) reconcile(ctx context.Context, account market.Account) {
	now := x.now()
	if x.memory.Began.IsZero() {
		m := x.remember()
		m.Began, m.HistoryRead, m.BookRaw, m.BookShort = account.Time, account.Time, account.RawUSD, account.Short
		x.timers.history.again(now, historyEvery)
	}
	x.bookUpTo(account.Time)
	// History is dear to read, and what is as small as a funding payment can wait a moment for the stream.
	surprise := x.surprise(account)
	if slight := x.seen.streamed && surprise < account.RawUSD/1000; surprise > 0 && !slight && x.seen.driftSince.IsZero() {
		x.timers.history.hurry(now)
	}
	if x.timers.history.due(now) {
		x.readHistory(ctx, account.Time)
	}
	x.explainByWithdrawal(x.memory.BookRaw - account.RawUSD)

	switch drift := account.RawUSD - x.memory.BookRaw; {
	// The balance alone would not do: a buy-back and the margin from its sale are about equal, and can hide each other.
	case drift.Abs() <= driftTolerance && account.Short == x.memory.BookShort:
		x.believe(account)
	case x.seen.driftSince.IsZero() && surprise == 0 && !account.Time.After(x.memory.OwnShortUntil):
	case x.seen.driftSince.IsZero():
		x.seen.driftSince = now
		fallthrough
	case now.Sub(x.seen.driftSince) < driftPatience || x.timers.history.failures > 0 || x.balanceInDoubt(account):
		x.timers.history.hurry(now.Add(min(max(now.Sub(x.seen.driftSince), time.Second), time.Minute)))
	default:
		x.Log.Warn(fmt.Sprintf("The account differs from the books by %s USD that its history does not explain; believing the account", drift))
		// A surplus may be a deposit whose row is missing, and must not stay in transit as well.
		x.landFrom(max(drift, 0), journal.InTransit)
		x.believe(account)
	}
	if x.balanceInDoubt(account) && x.seen.unusable == "" && (x.timers.standing.failures == 0 || x.timers.standing.due(now)) {
		x.readStanding(ctx)
	}
}

// surprise returns how much of the balance neither the books nor the replies to our own orders account for.
func (x *Executor) surprise(account market.Account) market.USD {
	unbooked := (account.Short - x.memory.BookShort).Abs().At(max(x.in.Mark, market.OnePrice))
	gap, tolerance := max((account.RawUSD-x.memory.BookRaw).Abs(), unbooked), driftTolerance
	if !account.Time.After(x.memory.OwnShortUntil) {
		// A reply's average price is rounded.
		gap, tolerance = min(gap, (account.RawUSD-x.seen.account.RawUSD).Abs()), tolerance+gap/10_000
	}
	if gap <= tolerance {
		return 0
	}
	return gap
}

// balanceInDoubt reports whether the balance may mean nothing. A change of account
// mode looks like an unexplained loss, so a large one counts only once the mode has been read again.
func (x *Executor) balanceInDoubt(account market.Account) bool {
	lost := !x.seen.driftSince.IsZero() && account.RawUSD < x.memory.BookRaw.Times(0.99)
	return x.seen.unusable != "" || lost && x.memory.StandingAt.Before(x.seen.driftSince)
}

// believe makes the account's balance the books'.
func (x *Executor) believe(account market.Account) {
	if !x.seen.driftSince.IsZero() && x.timers.history.failures == 0 {
		// The read that the difference brought forward is no longer needed.
		x.timers.history.again(x.now(), historyEvery-account.Time.Sub(x.memory.HistoryRead))
	}
	x.seen.driftSince = time.Time{}
	if account.RawUSD != x.memory.BookRaw || account.Short != x.memory.BookShort {
		x.remember().BookRaw, x.memory.BookShort = account.RawUSD, account.Short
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
