package execution

import (
	"context"
	"errors"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

const (
	// freshFor is how old a read may be for money to move on it.
	freshFor = 2 * time.Second
	// transitPoll paces the reads of the side that money is on its way to.
	transitPoll     = 5 * time.Second
	instrumentEvery = 15 * time.Minute
	standingEvery   = 30 * time.Minute
	// quickRestart is how soon after it was read the standing is good for another start.
	quickRestart = 2 * time.Minute
	longestRetry = 30 * time.Second
)

// observations are the venues' last answers, brought forward by our own results since.
type observations struct {
	instrument market.Instrument
	standing   market.Standing
	account    market.Account
	chain      market.ChainState

	accountAt, chainAt time.Time
	// projected says that the account holds results of ours that the venue has not shown yet.
	projected bool
	// chainFailedAt is when the first of the chain reads that are failing began.
	chainFailedAt time.Time
	// skew is the perp venue's clock less ours.
	skew     time.Duration
	unusable string
	// streamed says that a stream carries the account's activity.
	streamed bool
	// unbooked is activity that the account has not been seen to include yet.
	unbooked     market.Activity
	driftSince   time.Time
	nonceTakenAt time.Time
	reserveSpent bool
}

// observe makes the reads that are due. With fresh, it also renews those that are too old to act on.
func (x *Executor) observe(ctx context.Context, fresh bool) {
	now := x.now()
	if fresh {
		x.timers.account.hurry(x.seen.accountAt.Add(freshFor / 2))
		x.timers.chain.hurry(x.seen.chainAt.Add(freshFor / 2))
	}
	if x.timers.reserve.due(now) {
		x.seen.reserveSpent = !x.Journal.KeepReserve()
		x.timers.reserve.again(now, x.settings.VaultEvery)
	}
	if x.timers.instrument.due(now) {
		x.readInstrument(ctx)
	}
	if x.timers.standing.due(now) {
		x.readStanding(ctx)
	}
	// A rescue must not wait for a chain that is known to be of no use.
	rescuing := x.in.Decision.Reason == controller.RescuePerpOnly && !x.signed
	if x.timers.chain.due(now) && (!rescuing || !x.chainUnusable(now)) {
		x.readChain(ctx)
	}
	// The account comes last, since it is the one that can change against us.
	if x.timers.account.due(x.now()) || x.timers.history.due(now) || fresh && x.timers.account.failures == 0 && !x.accountFresh() {
		x.readAccount(ctx)
	}
	x.rebuild(ctx)
}

func (x *Executor) accountFresh() bool {
	return x.timers.account.failures == 0 && !x.seen.projected && x.now().Sub(x.seen.accountAt) <= freshFor
}

// chainCurrent reports whether the last read of the chain worked, and shows our last transaction.
func (x *Executor) chainCurrent() bool {
	return x.timers.chain.failures == 0 && !x.seen.chainAt.IsZero() && x.seen.chain.Vault.Block >= x.memory.MinedBlock
}

// chainUnusable reports whether nothing should be expected of the chain for now.
func (x *Executor) chainUnusable(now time.Time) bool {
	return x.txStuck(now) || x.seen.chainAt.IsZero() || x.timers.chain.failures > 0 && now.Sub(x.seen.chainFailedAt) >= txPatience
}

func (x *Executor) readInstrument(ctx context.Context) {
	instrument, err := x.Perp.Instrument(ctx)
	if err != nil {
		x.readFailed(ctx, &x.timers.instrument, "the perp's listing", err)
		return
	}
	if instrument.Delisted && !x.seen.instrument.Delisted {
		x.Log.Error("The perp is delisted, so any spot that it no longer covers is sold")
	}
	x.seen.instrument = instrument
	x.timers.instrument.again(x.now(), instrumentEvery)
}

func (x *Executor) readStanding(ctx context.Context) {
	standing, err := x.Perp.Standing(ctx)
	switch {
	case errors.Is(err, ErrAccountUnusable):
		if x.seen.unusable == "" {
			x.Log.Error("The account's balances cannot be believed, so the last good ones stand: " + err.Error())
		}
		x.seen.unusable, x.remember().StandingAt = err.Error(), time.Time{}
		x.timers.standing.again(x.now(), time.Minute)
	case err != nil:
		x.readFailed(ctx, &x.timers.standing, "the account's standing", err)
	default:
		x.seen.standing, x.seen.unusable = standing, ""
		x.remember().Standing, x.memory.StandingAt = standing, x.now().UTC()
		x.timers.standing.again(x.now(), standingEvery)
	}
}

func (x *Executor) readChain(ctx context.Context) {
	asked := x.now()
	state, err := x.Chain.Observe(x.in.ChainWait)
	if known := max(x.memory.MinedBlock, x.memory.LandedBlock, x.seen.chain.Vault.Block); err == nil && state.Vault.Block < known {
		err = fmt.Errorf("the node is at block %d, and block %d has been seen", state.Vault.Block, known)
	}
	if err != nil {
		if x.timers.chain.failures == 0 {
			x.seen.chainFailedAt = asked
		}
		x.readFailed(ctx, &x.timers.chain, "the vault", err)
		return
	}
	now := x.now()
	x.seen.chain, x.seen.chainAt = state, now
	x.timers.chain.again(now, x.settings.VaultEvery)

	switch {
	case !x.memory.ChainRead:
		m := x.remember()
		m.ChainRead, m.TxNonce, m.FlowBlock, m.FlowShares = true, state.NextNonce, state.Vault.Block, state.Vault.Shares
	case x.tx == nil && state.NextNonce != x.memory.TxNonce:
		if state.NextNonce > x.memory.TxNonce {
			x.foreign("the keeper's chain key sent a transaction that is not in the journal")
		}
		x.remember().TxNonce = state.NextNonce
	}
	x.landWithdrawals()
}

func (x *Executor) readAccount(ctx context.Context) {
	account, err := x.Perp.Account(ctx)
	switch {
	case err != nil:
		x.readFailed(ctx, &x.timers.account, "the account", err)
	case x.lags(account):
		x.timers.account.fail(x.now(), orderGap, time.Second)
	default:
		x.acceptAccount(ctx, account)
		return
	}
	x.timers.history.at = laterOf(x.timers.history.at, x.timers.account.at)
}

// lags reports whether an answer may predate our own last fill. Acting on it would trade that fill twice.
func (x *Executor) lags(account market.Account) bool {
	if account.Time.Before(x.seen.account.Time) && x.now().Sub(x.seen.accountAt) < orderLife {
		return true
	}
	m := &x.memory
	if x.order != nil || account.Short == m.OwnShort || account.Time.After(m.OwnShortUntil) {
		return false
	}
	// The difference is no lag if the stream has told of forced fills that make it up.
	expected, counted := m.OwnShort, map[uint64]bool{}
	for _, f := range x.seen.unbooked.Fills {
		if f.Cause != market.ByOrder && !counted[f.TradeID] && m.OwnShortUntil.Sub(f.Time) <= orderLife+expiryGrace {
			expected, counted[f.TradeID] = expected-f.Size, true
		}
	}
	if account.Short != expected {
		return true
	}
	x.remember().OwnShort = expected
	return false
}

func (x *Executor) acceptAccount(ctx context.Context, account market.Account) {
	now := x.now()
	x.seen.skew = account.Time.Sub(now)
	x.timers.account.again(now, x.settings.AccountEvery)
	x.reconcile(ctx, account)
	x.seen.projected = false
	if x.balanceInDoubt(account) {
		// The position is still real, and must be followed so that it is not traded twice.
		x.seen.account.RawUSD += (account.Short - x.seen.account.Short).At(x.in.Mark)
		x.seen.account.Short, x.seen.account.Withdrawable = account.Short, 0
		if !x.seen.accountAt.IsZero() {
			x.seen.accountAt = now
		}
		return
	}
	if account.OtherCoins > 0 && x.memory.Incidents.Foreign == "" {
		x.foreign("the account holds a position in another coin")
	}
	x.seen.account, x.seen.accountAt = account, now
}

// readFailed backs off, and logs only the first failure of a run.
func (x *Executor) readFailed(ctx context.Context, t *timer, what string, err error) {
	if t.failures == 0 {
		x.warn(ctx, "Could not read "+what, err)
	}
	t.fail(x.now(), 500*time.Millisecond, longestRetry)
}

// venueNow estimates the perp venue's clock, which is the one that expires orders.
func (x *Executor) venueNow() time.Time { return x.now().Add(x.seen.skew) }

func laterOf(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
