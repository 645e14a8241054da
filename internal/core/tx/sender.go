// Package tx sees the keeper's transactions to their end, one at a time.
//
// What must always hold:
//
//   - A transaction is recorded before it is broadcast, and so is each version with a higher fee.
//   - All versions share one nonce. Only a receipt, or proof that none can come, ends the transaction.
package tx

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// life is each transaction's deadline. Mined later, it reverts.
	life = 2 * time.Minute
	// receiptPatience is how long a used nonce may go without a receipt of ours before someone else is taken to have used it.
	receiptPatience = 3 * time.Minute
	// answerPatience is how long a broadcast may go unanswered before the receipt is looked for beside it.
	answerPatience = time.Second
	// A replica can serve a receipt a moment after its block. Until receiptDue it is asked for closely, and nothing is sent again.
	receiptPoll, receiptDue = 10 * time.Millisecond, 500 * time.Millisecond

	firstRetry    = 10 * time.Millisecond
	maxRepricings = 8
)

// State is where the transaction in flight stands.
type State string

const (
	idle         State = "idle"
	broadcasting State = "broadcasting"
	repricing    State = "repricing"
	awaiting     State = "awaiting_receipt"
)

const (
	launched    machine.Event = "launched"
	answered    machine.Event = "answered or timed out"
	underpriced machine.Event = "underpriced"
	repriced    machine.Event = "signed again"
	notRepriced machine.Event = "not signed"
	noReceipt   machine.Event = "no receipt yet"
	settled     machine.Event = "settled"
)

// Table is the life of a transaction. It is settled by a receipt, or when its nonce has gone to another or been undone.
var Table = machine.Table[State]{Name: "transaction", Rows: []machine.Row[State]{
	{From: idle, On: launched, To: broadcasting},
	{From: idle, On: machine.Restart, To: idle},
	{From: broadcasting, On: answered, To: awaiting},
	{From: broadcasting, On: underpriced, To: repricing},
	{From: broadcasting, On: settled, To: idle},
	{From: broadcasting, On: machine.Restart, To: awaiting},
	{From: repricing, On: repriced, To: broadcasting},
	{From: repricing, On: notRepriced, To: awaiting},
	{From: repricing, On: settled, To: idle},
	{From: repricing, On: machine.Restart, To: awaiting},
	{From: awaiting, On: noReceipt, To: broadcasting},
	{From: awaiting, On: settled, To: idle},
	{From: awaiting, On: machine.Restart, To: awaiting},
}}

// Memory has the key's next nonce, once the chain has been read.
type Memory struct {
	ChainRead bool   `json:"chain_read"`
	TxNonce   uint64 `json:"tx_nonce"`
}

// Outcome is a transaction that has been settled. Hash is empty if none of its versions was mined.
type Outcome struct {
	Action *journal.Action
	Hash   string
}

// Sender holds the transaction in flight.
type Sender struct {
	Memory Memory
	vault  *facts.Vault
	state  State
	flight flight
}

// flight is all that is known of one transaction.
type flight struct {
	action *journal.Action
	// since is its launch, or this process's start if that is later.
	since     time.Time
	broadcast command.Slot[command.None]
	reprice   command.Slot[market.SignedTx]
	// probe looks for the receipt beside a broadcast, and lookup after one.
	probe, lookup command.Slot[command.Receipt]
	retry, probes machine.Timer
	// acceptedAt is when a node first took it, and nonceUsedAt when one first said that the nonce is used.
	acceptedAt, nonceUsedAt time.Time
}

// New returns a sender that resumes an unsettled transaction, which may be nil.
func New(turn *machine.Turn, vault *facts.Vault, memory Memory, open *journal.Action) *Sender {
	s := &Sender{Memory: memory, vault: vault, state: idle}
	if open != nil {
		s.state, s.flight = broadcasting, flight{action: open, since: turn.Now}
	}
	Table.Fire(turn, &s.state, machine.Restart)
	return s
}

// InFlight returns the unsettled transaction, or nil.
func (s *Sender) InFlight() *journal.Action { return s.flight.action }

// Free reports whether a transaction could be launched.
func (s *Sender) Free() bool { return s.state == idle && s.vault.Known() }

// SilentFor returns how long the transaction in flight has been unsettled.
func (s *Sender) SilentFor(turn *machine.Turn) time.Duration {
	if s.state == idle {
		return 0
	}
	turn.Reached(s.flight.since.Add(controller.ChainPatience))
	return turn.Now.Sub(s.flight.since)
}

// Stuck reports whether that is longer than the chain is waited for.
func (s *Sender) Stuck(turn *machine.Turn) bool { return s.SilentFor(turn) >= controller.ChainPatience }

// Deadline returns that of a transaction signed now. It allows for a chain whose clock is ahead of ours.
func (s *Sender) Deadline(now time.Time) time.Time {
	return machine.Later(now, s.vault.Vault.Time).Add(life).UTC()
}

// Launch records a signed transaction and broadcasts it. It refuses one whose nonce another has taken meanwhile.
func (s *Sender) Launch(turn *machine.Turn, action *journal.Action) bool {
	if !s.Free() || action.Txs[0].Nonce != s.Memory.TxNonce {
		return false
	}
	action.ID, action.Created = turn.NextID(), turn.Now.UTC()
	s.flight = flight{action: action, since: turn.Now}
	turn.SaveAction(action)
	s.send(turn, launched)
	return true
}

func (s *Sender) send(turn *machine.Turn, event machine.Event) {
	f := &s.flight
	Table.Fire(turn, &s.state, event)
	f.probes.Set(turn, answerPatience)
	turn.Issue(command.Broadcast{Call: f.broadcast.Open(turn.Now), Tx: f.action.Txs[len(f.action.Txs)-1]})
}

// Observe holds the nonce against a new read of the chain, and reports whether that is this journal's first.
func (s *Sender) Observe(turn *machine.Turn) (first bool) {
	next, first := s.vault.NextNonce, !s.Memory.ChainRead
	if !first && (s.state != idle || !s.vault.Current() || next == s.Memory.TxNonce) {
		return false
	}
	if !first && next > s.Memory.TxNonce {
		turn.Foreign = "the keeper's chain key sent a transaction that is not in the journal"
	}
	s.Memory = Memory{ChainRead: true, TxNonce: next}
	turn.Remember()
	return first
}

// Advance takes the transaction in flight a step further, and returns its outcome once there is one.
func (s *Sender) Advance(turn *machine.Turn) *Outcome {
	if s.state == idle {
		return nil
	}
	f, vault := &s.flight, s.vault
	if next := vault.NextNonce; next < f.action.Txs[0].Nonce && vault.Current() && vault.Vault.Time.After(f.action.Call.Deadline) {
		// A reorganisation has dropped an earlier transaction. This one cannot be mined before it, and is too late to matter after.
		return s.settle(turn, command.Receipt{}, next)
	}
	probe, lookup := f.probe.Take(), f.lookup.Take()
	for _, call := range [...]*command.Call[command.Receipt]{probe, lookup} {
		if call != nil && call.Err == nil && call.Answer.Mined {
			return s.settle(turn, call.Answer, f.action.Txs[0].Nonce+1)
		}
	}
	// Without an answer, or from a node that has not come as far as the nonce, a missing receipt proves nothing.
	if vault.NextNonce <= f.action.Txs[0].Nonce && !f.nonceUsedAt.IsZero() {
		f.nonceUsedAt = turn.Now
	}
	if lookup != nil && lookup.Err == nil && !f.nonceUsedAt.IsZero() && lookup.Asked.Sub(f.nonceUsedAt) > receiptPatience {
		turn.Foreign = fmt.Sprintf("nonce %d of the keeper's chain key went to a transaction that is not in the journal", f.action.Txs[0].Nonce)
		return s.settle(turn, command.Receipt{}, f.action.Txs[0].Nonce+1)
	}
	expected := turn.Now.Sub(f.acceptedAt) < receiptDue
	if lookup != nil && expected && lookup.Err == nil {
		f.retry.Set(turn, receiptPoll)
	} else if lookup != nil {
		f.retry.Fail(turn, firstRetry, controller.ChainPatience)
	}

	switch s.state {
	case broadcasting:
		s.hearBroadcast(turn)
	case repricing:
		s.hearReprice(turn)
	case awaiting:
		switch {
		case f.lookup.Running() || !f.retry.Due(turn):
		case expected:
			s.lookUp(turn)
		default:
			s.send(turn, noReceipt)
		}
	}
	return nil
}

func (s *Sender) hearBroadcast(turn *machine.Turn) {
	f := &s.flight
	call := f.broadcast.Take()
	if call == nil {
		if !f.probe.Running() && f.probes.Due(turn) {
			f.probes.Fail(turn, answerPatience, controller.ChainPatience)
			turn.Issue(command.FindReceipt{Call: f.probe.Open(turn.Now), Txs: f.action.Txs})
		}
		return
	}
	attempts := f.retry.Failures(turn.Now)
	// Every version must be looked for, so past the limit new ones come only now and then.
	if errors.Is(call.Err, market.ErrUnderpriced) && (len(f.action.Txs) <= maxRepricings || attempts%maxRepricings == 1) {
		Table.Fire(turn, &s.state, underpriced)
		f.retry.Fail(turn, firstRetry, controller.ChainPatience)
		turn.Issue(command.Reprice{Call: f.reprice.Open(turn.Now), Tx: f.action.Txs[len(f.action.Txs)-1]})
		return
	}
	if errors.Is(call.Err, market.ErrNonceUsed) && f.nonceUsedAt.IsZero() {
		f.nonceUsedAt = turn.Now
	}
	if call.Err == nil && f.acceptedAt.IsZero() {
		f.acceptedAt = turn.Now
	}
	if call.Err != nil && attempts == 0 {
		turn.Warn(fmt.Sprintf("The fate of the %s transaction is unknown, so the same bytes are sent until it is settled", f.action.Call.Kind), call.Err)
	}
	s.await(turn, answered)
}

func (s *Sender) hearReprice(turn *machine.Turn) {
	f := &s.flight
	switch call := f.reprice.Take(); {
	case call == nil:
	case call.Err != nil:
		s.await(turn, notRepriced)
	default:
		f.action.Txs = append(slices.Clip(f.action.Txs), call.Answer)
		turn.SaveAction(f.action)
		s.send(turn, repriced)
	}
}

func (s *Sender) await(turn *machine.Turn, event machine.Event) {
	Table.Fire(turn, &s.state, event)
	s.lookUp(turn)
}

func (s *Sender) lookUp(turn *machine.Turn) {
	turn.Issue(command.FindReceipt{Call: s.flight.lookup.Open(turn.Now), Txs: s.flight.action.Txs})
}

func (s *Sender) settle(turn *machine.Turn, receipt command.Receipt, nextNonce uint64) *Outcome {
	f := &s.flight
	action := f.action
	f.broadcast.Drop()
	f.reprice.Drop()
	f.probe.Drop()
	f.lookup.Drop()
	Table.Fire(turn, &s.state, settled)
	s.flight, s.Memory.TxNonce = flight{}, nextNonce
	action.Settled, action.Result = true, receipt.TxResult
	turn.SaveAction(action)
	s.vault.Settled(turn, action)
	return &Outcome{Action: action, Hash: receipt.Hash}
}
