package execution

import (
	"context"
	"fmt"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// route returns the margin route to use, given the one that the venue prefers.
func (x *Executor) route(preferred market.MarginRoute) market.MarginRoute {
	switch {
	case !x.settings.HasMasterKey:
		return market.CCTP
	case x.settings.Route != "":
		return x.settings.Route
	case preferred == market.Bridge2:
		return market.Bridge2
	}
	return market.CCTP
}

func (x *Executor) usualTime(t *journal.Transfer) time.Duration {
	if t.Route == market.CCTP {
		return x.settings.CCTPTime
	}
	return x.settings.BridgeTime
}

func (x *Executor) overdueAt(t *journal.Transfer) time.Time { return t.Sent.Add(2 * x.usualTime(t)) }

// leastArrival returns the least that can arrive of an amount, after the largest fee that a route may take.
func leastArrival(amount market.USD) market.USD {
	return max(amount-5*market.Dollar-amount.Times(0.0002), amount/3)
}

func (x *Executor) newTransfer(t journal.Transfer) *journal.Transfer {
	t.ID, t.Sent = x.nextID(), x.now().UTC()
	x.transfers = append(x.transfers, &t)
	x.stage(&t)
	return &t
}

// transfer returns an open transfer, or nil.
func (x *Executor) transfer(id int64) *journal.Transfer {
	if at := slices.IndexFunc(x.transfers, func(t *journal.Transfer) bool { return t.ID == id }); at >= 0 {
		return x.transfers[at]
	}
	return nil
}

func (x *Executor) endTransfer(t *journal.Transfer, state journal.TransferState) {
	t.State, t.Ended = state, x.now().UTC()
	x.stage(t)
	x.transfers = slices.DeleteFunc(x.transfers, func(open *journal.Transfer) bool { return open == t })
}

func (x *Executor) arrive(t *journal.Transfer, amount market.USD) {
	t.Fee += t.Amount - amount
	x.endTransfer(t, journal.Arrived)
	place := "account"
	if t.ToVault {
		place = "vault"
	}
	x.Log.Info(fmt.Sprintf("%s USD reached the %s", amount.Whole(), place), zap.Int64("transfer", t.ID))
}

// continueTransfers takes the further legs that a transfer needs.
func (x *Executor) continueTransfers(ctx context.Context) {
	x.bridgeOn(ctx)
	if !x.in.Stopped() && !x.seen.accountAt.IsZero() {
		x.sweep(ctx)
	}
}

// watchTransfers reads more often the side that money is bound for.
func (x *Executor) watchTransfers() {
	now := x.now()
	for _, t := range x.transfers {
		// A transfer that is long overdue is looked for less and less often.
		wait := min(max(min(transitPoll, x.usualTime(t)/4), now.Sub(t.Sent)/10), time.Minute)
		if t.ToVault {
			x.timers.chain.hurry(x.seen.chainAt.Add(wait))
		} else {
			x.timers.account.hurry(x.seen.accountAt.Add(wait))
		}
	}
}

// writeOff stops waiting for overdue transfers. Money that arrives after all is counted as a gift.
func (x *Executor) writeOff() {
	for _, t := range slices.Clone(x.transfers) {
		if t.State != journal.Sending && x.now().After(x.overdueAt(t)) {
			t.Fee = t.Amount
			x.endTransfer(t, journal.WrittenOff)
			x.Log.Warn(fmt.Sprintf("An operator wrote off a transfer of %s USD", t.Amount.Whole()), zap.Int64("transfer", t.ID))
		}
	}
}
