package fund

import (
	"errors"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

// Payer sets cash aside for the redemption queue.
type Payer struct {
	sender *tx.Sender
	draft  tx.Draft
	retry  machine.Timer
}

// NewPayer returns an idle payer.
func NewPayer(sender *tx.Sender) *Payer { return &Payer{sender: sender} }

// Busy reports whether a payment is being signed.
func (p *Payer) Busy() bool { return p.draft.Running() }

// BackingOff reports whether the last payment failed a while ago.
func (p *Payer) BackingOff(turn *machine.Turn) bool { return !p.retry.Due(turn) }

// Pay begins a payment of at most an amount.
func (p *Payer) Pay(turn *machine.Turn, most market.USD) {
	p.draft.Begin(turn, p.sender, market.Call{Kind: market.CallFulfil, USD: most})
}

// Act launches a payment that has been signed, as long as the decision still asks for one.
func (p *Payer) Act(turn *machine.Turn, d *controller.Decision) {
	if p.Busy() && d.Fulfil == 0 {
		p.draft.Drop()
		turn.Changed = true
	}
	if action, err := p.draft.Take(turn); err != nil {
		p.failed(turn, err)
	} else if action != nil {
		p.sender.Launch(turn, action)
	}
}

// Settled applies the outcome of a payment.
func (p *Payer) Settled(turn *machine.Turn, action *journal.Action) {
	var paid market.USD
	served := false
	for _, event := range action.Result.Events {
		if event.Kind == market.Withdrawn {
			paid, served = paid+event.USD, true
		}
	}
	if !served {
		p.failed(turn, errors.New("its transaction served no request"))
		return
	}
	p.retry.Set(turn, 0)
	turn.Say(machine.Remark{Text: fmt.Sprintf("Set aside %s USD for redemptions", paid.Whole())})
}

func (p *Payer) failed(turn *machine.Turn, err error) {
	p.retry.Fail(turn, 10*time.Second, time.Hour)
	turn.Warn("The redemption queue could not be paid", err)
}
