package tx_test

import (
	"errors"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

type rig struct {
	*mt.Rig
	sender *tx.Sender
}

var mined = command.Receipt{Hash: "0x1", TxResult: market.TxResult{Mined: true, Succeeded: true, Block: 101}}

func idle(t *testing.T) *rig {
	r := mt.New(t).Informed()
	return &rig{r, r.Sender(nil)}
}

// inFlight has launched a post of 1,000 USD under the nonce 7.
func inFlight(t *testing.T) *rig {
	r := idle(t)
	if !r.sender.Launch(r.Turn, r.signed()) {
		t.Fatal("an idle sender refused a transaction")
	}
	return r
}

func (r *rig) signed() *journal.Action {
	var draft tx.Draft
	draft.Begin(r.Turn, r.sender, market.Call{Kind: market.CallSendMargin, USD: 1000 * market.Dollar})
	r.SignTx()
	action, _ := draft.Take(r.Turn)
	return action
}

// broadcast answers the broadcast, and returns the hash that was sent.
func (r *rig) broadcast(err error) string {
	r.Helper()
	c := mt.Take[command.Broadcast](r.Rig)
	c.Finish(command.None{}, err)
	r.sender.Advance(r.Turn)
	return c.Tx.Hash
}

func (r *rig) lookup(receipt command.Receipt, err error) *tx.Outcome {
	r.Helper()
	mt.Take[command.FindReceipt](r.Rig).Finish(receipt, err)
	return r.sender.Advance(r.Turn)
}

func (r *rig) after(d time.Duration) *tx.Outcome {
	r.Pass(d)
	return r.sender.Advance(r.Turn)
}

func (r *rig) wantSettled(outcome *tx.Outcome, hash string, nextNonce uint64) {
	r.Helper()
	if outcome == nil {
		r.Fatal("the transaction is not settled")
	}
	mt.Want(r, "hash", outcome.Hash, hash)
	mt.Want(r, "next nonce", r.sender.Memory.TxNonce, nextNonce)
	mt.Want(r, "recorded as settled", mt.Last[*journal.Action](r.Rig).Settled, true)
	mt.Want(r, "free", r.sender.Free(), true)
}

func TestARestartLooksForWhateverWasLaunched(t *testing.T) {
	const awaiting = "awaiting_receipt"
	mt.CheckTable(t, &tx.Table, map[tx.State]tx.State{"idle": "idle", "broadcasting": awaiting, "repricing": awaiting, awaiting: awaiting})
}

func TestATransactionIsRecordedWithItsBroadcastAndEndsByItsReceipt(t *testing.T) {
	r := inFlight(t)
	if a := mt.Last[*journal.Action](r.Rig); a.ID == 0 || a.Settled || a.Txs[0].Nonce != 7 || a.Call.Deadline != mt.Start.Add(2*time.Minute) {
		t.Errorf("recorded %+v", a)
	}
	r.broadcast(nil)
	mt.Want(t, "free before the receipt", r.sender.Free(), false)
	r.wantSettled(r.lookup(mined, nil), "0x1", 8)
	mt.Want(t, "the vault's cash", r.Facts.Vault.Vault.Cash, 49_000*market.Dollar)
}

func TestOneNonceIsNeverLaunchedTwice(t *testing.T) {
	r := idle(t)
	first, second := r.signed(), r.signed()
	r.sender.Launch(r.Turn, first)
	mt.Want(t, "launched beside the first", r.sender.Launch(r.Turn, second), false)
	r.Mine(r.sender, true)
	mt.Want(t, "launched after the first", r.sender.Launch(r.Turn, second), false)
	mt.None[command.Broadcast](r.Rig, "for a nonce that is used")
}

func TestUntilThereIsAReceiptTheSameBytesAreSentAgain(t *testing.T) {
	r := inFlight(t)
	for _, err := range []error{nil, mt.ErrDown, command.ErrDeadline, market.ErrNonceUsed, market.ErrNoGas} {
		mt.Want(t, "sent", r.broadcast(err), "0x1")
		if r.lookup(command.Receipt{}, nil) != nil {
			t.Fatalf("%v settled it", err)
		}
		mt.None[command.Broadcast](r.Rig, "without a pause")
		mt.Want(t, "stuck", r.sender.Stuck(r.Turn), r.Turn.Now.Sub(mt.Start) >= controller.ChainPatience)
		r.after(5 * time.Second)
	}
}

func TestAReceiptIsFoundBesideABroadcastThatHangs(t *testing.T) {
	r := inFlight(t)
	hanging := mt.Take[command.Broadcast](r.Rig)
	r.after(time.Second)
	r.wantSettled(r.lookup(mined, nil), "0x1", 8)
	mt.Want(t, "the broadcast is dropped", hanging.Dropped(), true)
}

func TestAHigherFeeIsRecordedAndEveryVersionIsLookedFor(t *testing.T) {
	r := inFlight(t)
	r.broadcast(market.ErrUnderpriced)
	mt.Take[command.Reprice](r.Rig).Finish(market.SignedTx{Nonce: 7, Hash: "0x2"}, nil)
	r.after(0)
	mt.Want(t, "versions recorded", len(mt.Last[*journal.Action](r.Rig).Txs), 2)
	mt.Want(t, "sent", r.broadcast(market.ErrUnderpriced), "0x2")
	mt.Take[command.Reprice](r.Rig).Fail(mt.ErrDown)
	r.after(0)
	find := mt.Take[command.FindReceipt](r.Rig)
	mt.Want(t, "versions looked for", len(find.Txs), 2)
	find.Finish(mined, nil)
	r.wantSettled(r.after(0), "0x1", 8)
}

func TestAReceiptThatComesWhileRepricingEndsTheRepricing(t *testing.T) {
	r := inFlight(t)
	r.after(time.Second)
	r.broadcast(market.ErrUnderpriced)
	r.wantSettled(r.lookup(mined, nil), "0x1", 8)
	mt.None[command.Reprice](r.Rig, "after the receipt")
}

func TestAUsedNonceIsForeignOnlyOnceTheNodeHasLongShownNoReceipt(t *testing.T) {
	r := inFlight(t)
	r.Chain.NextNonce++
	r.ShowVault()
	r.broadcast(market.ErrNonceUsed)
	for _, err := range []error{nil, mt.ErrDown} {
		if r.lookup(command.Receipt{}, err) != nil {
			t.Fatalf("settled by a lookup that ended in %v", err)
		}
		r.after(4 * time.Minute)
		r.broadcast(market.ErrNonceUsed)
	}
	r.wantSettled(r.lookup(command.Receipt{}, nil), "", 8)
	mt.Want(t, "foreign", r.Turn.Foreign != "", true)
}

func TestATransactionBehindAnUndoneNonceEndsOnlyPastItsDeadline(t *testing.T) {
	r := inFlight(t)
	r.Chain.NextNonce = 6
	if r.ShowVault(); r.after(3*time.Minute) != nil {
		t.Fatal("settled while the chain's clock was short of the deadline")
	}
	r.ShowVault()
	r.wantSettled(r.after(0), "", 6)
}

func TestARestartSendsTheRecordedBytesAndSignsNothing(t *testing.T) {
	for state, reach := range map[string]func(*rig){
		"broadcasting": func(*rig) {},
		"repricing":    func(r *rig) { r.broadcast(market.ErrUnderpriced) },
		"awaiting":     func(r *rig) { r.broadcast(nil) },
	} {
		r := inFlight(t)
		reach(r)
		r.Restart(facts.Memory{})
		r.sender = r.Sender(mt.Last[*journal.Action](r.Rig))
		r.after(0)
		mt.None[command.SignTx](r.Rig, "after a restart while "+state)
		mt.Want(t, "sent", r.broadcast(market.ErrNonceUsed), "0x1")
		r.ShowVault()
		r.wantSettled(r.lookup(mined, nil), "0x1", 8)
	}
}

func TestANonceThatMovesWithoutUsIsForeign(t *testing.T) {
	for name, c := range map[string]struct {
		rig         func(*testing.T) *rig
		shown, next uint64
		foreign     bool
	}{
		"unchanged":           {idle, 7, 7, false},
		"ahead":               {idle, 9, 9, true},
		"undone":              {idle, 6, 6, false},
		"ours is being mined": {inFlight, 8, 7, false},
	} {
		r := c.rig(t)
		r.Chain.NextNonce = c.shown
		r.ShowVault()
		r.sender.Observe(r.Turn)
		mt.Want(t, name+": next nonce", r.sender.Memory.TxNonce, c.next)
		mt.Want(t, name+": foreign", r.Turn.Foreign != "", c.foreign)
	}
}

func TestANewJournalTakesTheNonceAsItFindsIt(t *testing.T) {
	r := mt.New(t)
	sender := tx.New(r.Turn, &r.Facts.Vault, tx.Memory{}, nil)
	mt.Want(t, "free before the chain is read", sender.Free(), false)
	r.ShowVault()
	if !sender.Observe(r.Turn) || sender.Memory.TxNonce != 7 || r.Turn.Foreign != "" || !r.Turn.Remembered {
		t.Errorf("left %+v and %+v", sender.Memory, r.Turn)
	}
}

func TestADeadlineAllowsForAChainWhoseClockIsAhead(t *testing.T) {
	r := idle(t)
	mt.Want(t, "deadline", r.sender.Deadline(mt.Start.Add(-time.Hour)), mt.Start.Add(2*time.Minute))
}

func TestADraftThatFailsOrIsDroppedLeavesNothingToLaunch(t *testing.T) {
	r := idle(t)
	var draft tx.Draft
	draft.Begin(r.Turn, r.sender, market.Call{})
	mt.Take[command.SignTx](r.Rig).Fail(market.ErrReverted)
	if action, err := draft.Take(r.Turn); action != nil || !errors.Is(err, market.ErrReverted) {
		t.Errorf("a failed draft gave %+v, %v", action, err)
	}
	draft.Begin(r.Turn, r.sender, market.Call{})
	r.SignTx()
	draft.Drop()
	if action, err := draft.Take(r.Turn); action != nil || err != nil || draft.Running() || len(r.Turn.Records) > 0 {
		t.Errorf("a dropped draft gave %+v, %v", action, err)
	}
}

func TestANodeThatHasNotReachedTheNonceCannotShowThatItWentToAStranger(t *testing.T) {
	r := inFlight(t)
	for range 5 {
		r.broadcast(market.ErrNonceUsed)
		if r.lookup(command.Receipt{}, nil) != nil {
			t.Fatal("settled without a receipt")
		}
		r.after(4 * time.Minute)
	}
	r.broadcast(market.ErrNonceUsed)
	r.wantSettled(r.lookup(mined, nil), "0x1", 8)
}

func TestALateReceiptIsAskedForCloselyWithoutSendingAgain(t *testing.T) {
	r := inFlight(t)
	r.broadcast(nil)
	for range 49 {
		r.lookup(command.Receipt{}, nil)
		r.after(10 * time.Millisecond)
		mt.None[command.Broadcast](r.Rig, "while the receipt is due")
	}
	r.lookup(command.Receipt{}, nil)
	r.after(10 * time.Millisecond)
	r.broadcast(nil)
}
