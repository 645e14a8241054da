package execution

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// resendFor is how long a withdrawal is sent again. It has no expiry, and later the margin may be needed.
	resendFor = time.Minute
	// withdrawalPatience is how long the account must show no trace of a withdrawal before it counts as never run.
	withdrawalPatience = 10 * time.Minute
)

// withdraw brings margin back to the vault.
func (x *Executor) withdraw(ctx context.Context, amount market.USD, purpose market.Purpose) {
	if x.transferAction != nil {
		return
	}
	route := x.route(x.seen.standing.WithdrawalRoute)
	amount = min(amount, x.seen.account.Withdrawable)
	signed, err := x.Perp.SignWithdrawal(route, amount)
	if err == nil && !x.accountFresh() {
		err = errStaleAccount
	}
	if err != nil {
		x.withdrawalFailed(ctx, err)
		return
	}
	t := x.newTransfer(journal.Transfer{State: journal.Sending, ToVault: true, Route: route, Purpose: purpose, Amount: amount, Nonce: signed.Nonce})
	x.remember().LastWithdrawal = signedWithdrawal{Nonce: signed.Nonce, Amount: amount, At: x.venueNow().UTC()}
	x.launchTransferAction(ctx, &journal.Action{Kind: journal.Withdrawal, TransferID: t.ID, Signed: signed})
}

// sweep moves a deposit that landed in the spot balance to perps. A second one would find nothing to move.
func (x *Executor) sweep(ctx context.Context) {
	amount := x.seen.standing.SpotUSD
	if amount < market.Dollar || !x.settings.HasMasterKey || x.transferAction != nil || !x.timers.sweep.due(x.now()) {
		return
	}
	x.timers.sweep.again(x.now(), time.Minute)
	signed, err := x.Perp.SignSweep(amount)
	if err != nil {
		x.warn(ctx, "The spot balance could not be swept", err)
		return
	}
	x.launchTransferAction(ctx, &journal.Action{Kind: journal.Sweep, Signed: signed})
}

func (x *Executor) launchTransferAction(ctx context.Context, action *journal.Action) {
	action.ID, action.Created = x.nextID(), x.now().UTC()
	x.transferAction, x.signed, x.remember().PerpNonce = action, true, action.Signed.Nonce
	x.stage(action)
	x.timers.transferAction.again(x.now(), time.Second)

	switch reply, err := x.send(ctx, action); {
	case err != nil || reply.Verdict == market.NonceUsed:
		x.warn(ctx, fmt.Sprintf("The fate of a %s is unknown, so no other is signed until the venue has settled it", action.Kind), err)
	case reply.Verdict == market.Executed:
		x.transferActionRan()
	default:
		x.transferActionFailed(ctx, reply.Message)
	}
}

// settleTransferAction learns the fate of a withdrawal or sweep whose reply was lost.
func (x *Executor) settleTransferAction(ctx context.Context) {
	action, now := x.transferAction, x.now()
	if action == nil || !x.timers.transferAction.due(now) {
		return
	}
	x.timers.transferAction.fail(now, time.Second, longestRetry)
	x.timers.account.hurry(x.timers.transferAction.at)
	age := now.Sub(action.Created)
	switch {
	case age < resendFor && !x.in.Stopped() && !isUrgent(x.in.Decision) && x.in.Mark > 0:
		if reply, err := x.send(ctx, action); err == nil && reply.Verdict == market.Executed {
			x.transferActionRan()
		}
	case age < resendFor:
	case action.Kind == journal.Sweep:
		x.transferActionRan()
	case age > withdrawalPatience && x.seen.account.Time.Sub(action.Created) > withdrawalPatience && x.seen.driftSince.IsZero():
		x.transferActionFailed(ctx, "the account shows no trace of it")
	}
}

func (x *Executor) closeTransferAction(message string) *journal.Transfer {
	action := x.transferAction
	action.Settled, action.Message = true, message
	x.transferAction = nil
	x.stage(action)
	x.timers.account.again(x.now(), 0)
	if action.Kind == journal.Sweep {
		x.seen.standing.SpotUSD = 0
		x.timers.standing.hurry(x.now())
	}
	return x.transfer(action.TransferID)
}

func (x *Executor) transferActionRan() {
	if x.transferAction.Kind == journal.Sweep {
		x.closeTransferAction("")
		return
	}
	t := x.transfer(x.transferAction.TransferID)
	account := &x.seen.account
	account.RawUSD, account.Withdrawable, x.seen.projected = account.RawUSD-t.Amount, account.Withdrawable-t.Amount, true
	x.bookWithdrawal(t)
}

// bookWithdrawal books our own withdrawal ahead of its ledger row.
func (x *Executor) bookWithdrawal(t *journal.Transfer) {
	x.bookLedger(market.LedgerEntry{Time: x.venueNow().UTC(), Amount: -t.Amount, Nonce: t.Nonce, Route: t.Route})
}

func (x *Executor) transferActionFailed(ctx context.Context, message string) {
	if t := x.closeTransferAction(message); t != nil {
		x.endTransfer(t, journal.NotSent)
	}
	x.withdrawalFailed(ctx, errors.New(message))
}

func (x *Executor) withdrawalFailed(ctx context.Context, err error) {
	x.timers.withdraw.fail(x.now(), 10*time.Second, time.Hour)
	x.warn(ctx, "The venue did not move the money", err)
}

// unsettledWithdrawal returns the transfer of the withdrawal in flight, or nil.
func (x *Executor) unsettledWithdrawal() *journal.Transfer {
	if x.transferAction == nil {
		return nil
	}
	return x.transfer(x.transferAction.TransferID)
}

// explainByWithdrawal takes a drop of just its size as proof that the withdrawal in flight ran.
func (x *Executor) explainByWithdrawal(missing market.USD) {
	if t := x.unsettledWithdrawal(); t != nil && (missing-t.Amount).Abs() <= driftTolerance {
		x.bookWithdrawal(t)
	}
}

// noteOutflow accounts for money that left the account.
func (x *Executor) noteOutflow(e market.LedgerEntry, ours bool) {
	t := x.unsettledWithdrawal()
	asked := !x.settings.HasMasterKey && x.now().Sub(x.memory.AskedAt) < day
	switch {
	case ours && t != nil:
		x.closeTransferAction("")
		t.State, t.Sent = journal.InTransit, x.now().UTC()
		x.stage(t)
		x.timers.withdraw = timer{}
	case ours || e.Route != "" && asked && x.memory.Rebuilt:
		// One that was given up has run after all, or the operator has done as asked.
		t = x.newTransfer(journal.Transfer{State: journal.InTransit, ToVault: true, Route: e.Route, Amount: -e.Amount})
	default:
		x.foreign(fmt.Sprintf("%s USD left the account by an action that is not in the journal", (-e.Amount).Whole()))
		return
	}
	x.Log.Info(fmt.Sprintf("Withdrew %s USD of margin to the vault over %s", t.Amount.Whole(), t.Route), zap.Int64("transfer", t.ID))
	x.landWithdrawals()
}

// landWithdrawals matches cash that reached the vault unannounced with the withdrawals that it ends.
// Half the amount will do: taking a gift for an arrival understates the vault for a while, and the opposite mistake would count money twice.
func (x *Executor) landWithdrawals() {
	landed := x.seen.chain.Vault.UncountedCash
	for _, t := range slices.Clone(x.transfers) {
		if t.ToVault && t.State == journal.InTransit && landed >= min(leastArrival(t.Amount), t.Amount/2) {
			x.arrive(t, min(landed, t.Amount))
			x.remember().LandedBlock = x.seen.chain.Vault.Block
			landed -= min(landed, t.Amount)
		}
	}
}
