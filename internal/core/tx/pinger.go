package tx

import (
	"time"

	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// Pinger tests a node whose newest block is old. Its transaction claims nothing, so it can go whatever else is in doubt.
type Pinger struct {
	sender *Sender
	draft  Draft
	retry  machine.Timer
}

// NewPinger returns an idle pinger.
func NewPinger(sender *Sender) *Pinger { return &Pinger{sender: sender} }

// Act sends the transaction if one is due. It gives way to all other work: idle says that none has the chain or is about to.
func (p *Pinger) Act(turn *machine.Turn, idle bool) {
	if !idle || !p.sender.vault.Head.Doubted() {
		p.draft.Drop()
		return
	}
	switch action, err := p.draft.Take(turn); {
	case err != nil:
		p.retry.Fail(turn, 5*time.Second, 5*time.Minute)
		turn.WarnAttempt("The node's newest block is old, and no transaction could be signed to test it", p.retry.Failures(turn.Now), err)
	case action != nil:
		// The pause lets a read show the new block.
		p.retry.Set(turn, 10*time.Second)
		p.sender.Launch(turn, action)
	case !p.draft.Running() && p.retry.Due(turn):
		p.draft.Begin(turn, p.sender, market.Call{Kind: market.CallPing})
	}
}
