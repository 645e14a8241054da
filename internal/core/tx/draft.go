package tx

import (
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// Draft is a call being simulated and signed. Nothing has left the process, so its owner may drop it for any reason.
type Draft struct {
	intent market.Call
	slot   command.Slot[market.SignedTx]
}

// Begin has a call signed under the sender's next nonce.
func (d *Draft) Begin(turn *machine.Turn, s *Sender, intent market.Call) {
	if intent.Deadline.IsZero() {
		intent.Deadline = s.Deadline(turn.Now)
	}
	d.intent = intent
	turn.Issue(command.SignTx{Call: d.slot.Open(turn.Now), Intent: intent, Nonce: s.Memory.TxNonce})
}

// Running reports whether a call is being signed.
func (d *Draft) Running() bool { return d.slot.Running() }

// Drop gives the call up.
func (d *Draft) Drop() { d.slot.Drop() }

// Take returns the signed call, ready to launch, or why it was not signed. Both are nil until then.
func (d *Draft) Take(turn *machine.Turn) (*journal.Action, error) {
	call := d.slot.Take()
	if call == nil {
		return nil, nil
	}
	if turn.Changed = true; call.Err != nil {
		return nil, call.Err
	}
	return &journal.Action{Kind: journal.Transaction, Call: d.intent, Txs: []market.SignedTx{call.Answer}}, nil
}
