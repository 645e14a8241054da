package execution

import (
	"context"
	"fmt"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// postMargin sends cash from the vault to the account.
func (x *Executor) postMargin(ctx context.Context, amount market.USD, purpose market.Purpose) {
	vault := &x.seen.chain.Vault
	amount = min(amount, vault.Cash-vault.Owed, vault.MarginRoom)
	if x.tx != nil || amount < controller.MinTransfer {
		return
	}
	route := x.route(x.seen.standing.DepositRoute)
	action, err := x.signTx(ctx, market.Call{Kind: market.CallSendMargin, USD: amount, Route: route})
	if err != nil {
		x.postFailed(ctx, err)
		return
	}
	action.TransferID = x.newTransfer(journal.Transfer{State: journal.Sending, Route: route, Purpose: purpose, Amount: amount}).ID
	x.launchTx(ctx, action)
	x.bridgeOn(ctx)
}

// bridgeOn takes the second leg of a Bridge2 deposit. The bridge credits the
// sender, so the money must come from the account's own address and never from the vault.
func (x *Executor) bridgeOn(ctx context.Context) {
	at := slices.IndexFunc(x.transfers, func(t *journal.Transfer) bool { return t.State == journal.AtAccount })
	if at < 0 || x.tx != nil || !x.settings.HasMasterKey || !x.timers.post.due(x.now()) {
		return
	}
	t := x.transfers[at]
	action, err := x.signTx(ctx, market.Call{Kind: market.CallBridge, USD: t.Amount, Route: market.Bridge2})
	if err != nil {
		x.postFailed(ctx, err)
		return
	}
	action.TransferID = t.ID
	x.launchTx(ctx, action)
}

func (x *Executor) postFailed(ctx context.Context, err error) {
	x.timers.post.fail(x.now(), 2*time.Second, longestRetry)
	x.warnAttempt(ctx, "Margin could not be sent", x.timers.post.failures, err)
}

func (x *Executor) concludePost(action *journal.Action, succeeded bool) {
	t := x.transfer(action.TransferID)
	if !succeeded {
		x.postFailed(context.Background(), fmt.Errorf("the %s transaction had no effect", action.Call.Kind))
		if t != nil && t.State == journal.Sending {
			x.endTransfer(t, journal.NotSent)
		}
		return
	}
	x.timers.post = timer{}
	if t == nil || t.State == journal.InSpot {
		return // its arrival was seen before its receipt
	}
	t.State, t.Sent = journal.InTransit, x.now().UTC()
	x.stage(t)
	if action.Call.Kind == market.CallSendMargin && t.Route == market.Bridge2 {
		t.State = journal.AtAccount
		return
	}
	x.Log.Info(fmt.Sprintf("Sent %s USD of margin to the account over %s", t.Amount.Whole(), t.Route), zap.Int64("transfer", t.ID))
}

// landDeposit matches money that reached the account with the transfer that it ends.
func (x *Executor) landDeposit(e market.LedgerEntry) {
	switch match := x.depositFor(e); {
	case e.ToSpot:
		x.timers.standing.hurry(x.now())
		if match != nil {
			match.State, match.Fee, match.Amount = journal.InSpot, match.Amount-e.Amount, e.Amount
			x.stage(match)
		}
		x.Log.Warn(fmt.Sprintf("%s USD landed in the account's spot balance, where it is no margin", e.Amount.Whole()))
	case match != nil:
		x.arrive(match, e.Amount)
	default:
		// A sweep can end several transfers, and an adopted transfer can stand for several.
		// If this is a gift instead, it shows as one when the real money comes: nothing is counted twice.
		left := e.Amount
		if e.Internal {
			left = x.landFrom(left, journal.InSpot)
		}
		x.landFrom(left, journal.InTransit)
	}
}

// depositFor returns the transfer that is nearest to an arrival, among those that can have caused it.
func (x *Executor) depositFor(e market.LedgerEntry) (match *journal.Transfer) {
	fits := func(t *journal.Transfer) bool {
		return !t.ToVault && e.Amount <= t.Amount && e.Amount >= leastArrival(t.Amount)
	}
	awaited := journal.InTransit
	if e.Internal {
		awaited = journal.InSpot
	}
	for _, t := range x.transfers {
		if t.State == awaited && fits(t) && (match == nil || t.Amount < match.Amount) {
			match = t
		}
	}
	if match != nil || x.tx == nil || e.Internal {
		return match
	}
	// The money can come before its receipt, if the transaction in flight is its last leg.
	if t := x.transfer(x.tx.TransferID); t != nil && fits(t) && (t.Route == market.CCTP || x.tx.Call.Kind == market.CallBridge) {
		return t
	}
	return nil
}

// landFrom spreads an arrival over the deposits in one state, oldest first, and returns what is left of it.
func (x *Executor) landFrom(amount market.USD, state journal.TransferState) market.USD {
	for _, t := range slices.Clone(x.transfers) {
		if t.ToVault || t.State != state || amount == 0 {
			continue
		}
		arrived := min(amount, t.Amount)
		adopted := t.Purpose == ""
		if amount -= arrived; arrived >= leastArrival(t.Amount) || adopted && t.Amount-arrived < leastAdopted {
			x.arrive(t, arrived)
		} else {
			t.Amount -= arrived
			x.stage(t)
		}
	}
	return amount
}
