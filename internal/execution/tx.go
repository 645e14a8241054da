package execution

import (
	"context"
	"errors"
	"fmt"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// txLife is each transaction's deadline. Mined later, it reverts.
	txLife = 2 * time.Minute
	// txPatience is how long a transaction may stay unsettled before the chain counts as unusable.
	txPatience = 15 * time.Second
	// receiptPatience is how long a used nonce may go without a receipt of ours before someone else is taken to have used it.
	receiptPatience = 3 * time.Minute
	maxRepricings   = 8
)

var errTxPending = errors.New("an earlier transaction is not settled yet")

func (x *Executor) txStuck(now time.Time) bool {
	return x.tx != nil && now.Sub(x.tx.Created) >= txPatience
}

// txDeadline allows for a chain whose clock is ahead of ours.
func (x *Executor) txDeadline() time.Time {
	return laterOf(x.now(), x.seen.chain.Vault.Time).Add(txLife).UTC()
}

// signTx simulates and signs a call. It is not sent until launchTx.
func (x *Executor) signTx(ctx context.Context, call market.Call) (*journal.Action, error) {
	if x.tx != nil {
		return nil, errTxPending
	}
	if call.Deadline.IsZero() {
		call.Deadline = x.txDeadline()
	}
	signed, err := x.Chain.Sign(x.in.ChainWait, call, x.memory.TxNonce)
	if err != nil {
		return nil, err
	}
	return &journal.Action{ID: x.nextID(), Kind: journal.Transaction, Created: x.now().UTC(), Call: call, Txs: []market.SignedTx{signed}}, nil
}

// launchTx makes a signed transaction the one in flight, and tries to settle it at once.
func (x *Executor) launchTx(ctx context.Context, action *journal.Action) {
	x.tx, x.signed, x.seen.nonceTakenAt = action, true, time.Time{}
	x.stage(action)
	x.timers.tx.again(x.now(), 0)
	x.settleTx(ctx)
}

// settleTx sends the transaction in flight, again if need be, and looks for its receipt.
func (x *Executor) settleTx(ctx context.Context) {
	action := x.tx
	if action == nil || !x.timers.tx.due(x.now()) {
		return
	}
	if next := x.seen.chain.NextNonce; next < action.Txs[0].Nonce && x.chainCurrent() && x.seen.chain.Vault.Time.After(action.Call.Deadline) {
		// A reorganisation has dropped an earlier transaction. This one cannot be mined before it, and is too late to matter after.
		x.concludeTx(action, "", market.TxResult{})
		x.memory.TxNonce = next
		return
	}
	sendErr := x.broadcast(ctx, action)
	for i := len(action.Txs) - 1; i >= 0; i-- {
		result, err := x.Chain.Result(x.in.ChainWait, action.Txs[i].Hash)
		if err != nil {
			sendErr = err // without an answer, a used nonce proves nothing
			break
		}
		if result.Mined {
			x.concludeTx(action, action.Txs[i].Hash, result)
			return
		}
	}

	now := x.now()
	if errors.Is(sendErr, market.ErrNonceUsed) {
		if x.seen.nonceTakenAt.IsZero() {
			x.seen.nonceTakenAt = now
		} else if now.Sub(x.seen.nonceTakenAt) > receiptPatience {
			x.foreign(fmt.Sprintf("nonce %d of the keeper's chain key went to a transaction that is not in the journal", action.Txs[0].Nonce))
			x.concludeTx(action, "", market.TxResult{})
			return
		}
	}
	if sendErr != nil && x.timers.tx.failures == 0 {
		x.warn(ctx, fmt.Sprintf("The fate of the %s transaction is unknown, so the same bytes are sent until it is settled", action.Call.Kind), sendErr)
	}
	x.timers.tx.fail(now, 10*time.Millisecond, txPatience)
}

func (x *Executor) broadcast(ctx context.Context, action *journal.Action) error {
	send := func() error {
		if !x.commit(ctx) {
			return errNotJournalled
		}
		return x.Chain.Broadcast(x.in.ChainWait, action.Txs[len(action.Txs)-1])
	}
	err := send()
	// Every version must be looked for, so past the limit new ones come only now and then.
	if !errors.Is(err, market.ErrUnderpriced) || len(action.Txs) > maxRepricings && x.timers.tx.failures%maxRepricings != 0 {
		return err
	}
	repriced, err := x.Chain.Reprice(x.in.ChainWait, action.Txs[len(action.Txs)-1])
	if err != nil {
		return err
	}
	action.Txs = append(action.Txs, repriced)
	x.stage(action)
	return send()
}

var errNotJournalled = errors.New("it is not in the journal yet")

// concludeTx applies a transaction's result to the picture and to the work that it served.
func (x *Executor) concludeTx(action *journal.Action, hash string, result market.TxResult) {
	now := x.now()
	action.Settled, action.Result = true, result
	x.tx = nil
	x.stage(action)
	m := x.remember()
	m.TxNonce, m.MinedBlock = action.Txs[0].Nonce+1, max(m.MinedBlock, result.Block)
	x.timers.chain.again(now, 0)
	gas := x.gasValue(result.Gas)
	if result.Mined {
		x.stage(journal.Entry{Kind: journal.GasEntry, Key: hash, Time: now.UTC(), USD: gas})
	}
	unseen := result.Succeeded && result.Block > x.seen.chain.Vault.Block

	switch action.Call.Kind {
	case market.CallSwap:
		x.concludeSwap(x.trade(action.TradeID), hash, result, unseen)
	case market.CallSendMargin, market.CallBridge:
		if unseen && action.Call.Kind == market.CallSendMargin {
			x.seen.chain.Vault.Cash -= action.Call.USD
			x.seen.chain.Vault.MarginRoom -= action.Call.USD
		}
		x.concludePost(action, result.Succeeded)
	case market.CallReport:
		x.concludeReport(action.Call.Report, result.Succeeded, unseen)
	case market.CallFulfil:
		x.concludeFulfil(result, unseen)
	}
}

// gasValue prices ETH by its feed, or for want of one by the mark of an ETH perp.
func (x *Executor) gasValue(gas market.Qty) market.USD {
	price := x.seen.chain.ETHPrice
	if price == 0 && x.seen.instrument.Coin == "ETH" {
		price = x.in.Mark
	}
	return gas.At(price)
}
