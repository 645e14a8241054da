package transfer

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

const (
	longestRetry = 30 * time.Second
	cctpPause    = time.Hour
	// MostBurn is Circle's limit for one deposit.
	MostBurn = 10_000_000 * market.Dollar
	// LeastAdopted is the least that is taken for money in transit, and not for the fees of transfers that have arrived.
	LeastAdopted = 2 * controller.MinTransfer
)

// Poster sends cash from the vault to the account, and matches what arrives there with what was sent.
type Poster struct {
	transfers *Transfers
	sender    *tx.Sender
	draft     tx.Draft
	// purpose is that of the post being signed, and bridging the transfer whose second leg is.
	purpose  market.Purpose
	bridging int64
	retry    machine.Timer
	// cctpDearUntil keeps to the other route, if there is one, after the vault has refused Circle's fee.
	cctpDearUntil time.Time
}

// NewPoster returns an idle poster.
func NewPoster(transfers *Transfers, sender *tx.Sender) *Poster {
	return &Poster{transfers: transfers, sender: sender}
}

// Busy reports whether a transaction is being signed.
func (p *Poster) Busy() bool { return p.draft.Running() }

// BackingOff reports whether the last attempt failed a moment ago.
func (p *Poster) BackingOff(turn *machine.Turn) bool { return !p.retry.Due(turn) }

// Post begins to send as much of an amount as the vault would, and reports whether that is anything.
// rest is what one deposit cannot carry.
func (p *Poster) Post(turn *machine.Turn, amount market.USD, purpose market.Purpose) (rest market.USD, begun bool) {
	f := p.transfers.facts
	vault := &f.Vault.Vault
	if amount = min(amount, vault.Cash-vault.Owed, vault.MarginRoom); amount < controller.MinTransfer {
		return 0, false
	}
	preferred := f.Standing.DepositRoute
	if turn.Now.Before(p.cctpDearUntil) {
		preferred = market.Bridge2
	}
	call := market.Call{Kind: market.CallSendMargin, USD: amount, Route: p.transfers.settings.route(preferred)}
	if call.Route == market.CCTP {
		// Equal parts leave no runt that is too small to send.
		parts := (amount + MostBurn - 1) / MostBurn
		call.USD = (amount + parts - 1) / parts
		call.MaxFee = f.Fee.Most(turn.Now, call.USD)
	}
	p.purpose, p.bridging = purpose, 0
	p.draft.Begin(turn, p.sender, call)
	return amount - call.USD, true
}

// Bridge begins the second leg of a Bridge2 deposit, if one is due. The bridge credits the
// sender, so the money must come from the account's own address and never from the vault.
func (p *Poster) Bridge(turn *machine.Turn) {
	t := p.transfers.find(func(t *journal.Transfer) bool { return t.State == journal.AtAccount })
	if t != nil && p.transfers.settings.HasMasterKey && p.retry.Due(turn) {
		p.bridging = t.ID
		p.draft.Begin(turn, p.sender, market.Call{Kind: market.CallBridge, USD: t.Amount, Route: market.Bridge2})
	}
}

// Bridging reports whether the transaction being signed is a second leg.
func (p *Poster) Bridging() bool { return p.bridging != 0 }

// Drop gives up the transaction being signed.
func (p *Poster) Drop(turn *machine.Turn) {
	p.draft.Drop()
	turn.Changed = true
}

// Absorb launches a transaction that has been signed, and reports whether an attempt has ended, in that way or another.
func (p *Poster) Absorb(turn *machine.Turn) bool {
	action, err := p.draft.Take(turn)
	switch {
	case err != nil:
		p.failed(turn, err)
	case action == nil:
		return false
	case p.bridging != 0:
		if action.TransferID = p.bridging; p.transfers.of(action) != nil {
			p.sender.Launch(turn, action)
		}
	case p.sender.Launch(turn, action):
		call := &action.Call
		action.TransferID = p.transfers.begin(turn, journal.Transfer{Route: call.Route, Purpose: p.purpose, Amount: call.USD, MaxFee: call.MaxFee}, signed).ID
		turn.SaveAction(action)
	default:
		return false // another transaction took the nonce, which is no attempt
	}
	return true
}

func (p *Poster) failed(turn *machine.Turn, err error) {
	if errors.Is(err, command.ErrFeeOverLimit) {
		p.cctpDearUntil = turn.Now.Add(cctpPause)
	}
	p.retry.Fail(turn, 2*time.Second, longestRetry)
	p.transfers.facts.Vault.Source.Refresh(turn)
	turn.WarnAttempt("Margin could not be sent", p.retry.Failures(turn.Now), err)
}

// Settled applies the outcome of a post, or of its second leg.
func (p *Poster) Settled(turn *machine.Turn, outcome *tx.Outcome) {
	action := outcome.Action
	t := p.transfers.of(action)
	if !action.Result.Succeeded {
		p.failed(turn, fmt.Errorf("the %s transaction had no effect", action.Call.Kind))
		p.notMoved(turn, t, &action.Call)
		return
	}
	p.retry.Set(turn, 0)
	switch {
	case t == nil || t.State == journal.InSpot: // its arrival was seen before its receipt
	case action.Call.Kind == market.CallSendMargin && t.Route == market.Bridge2:
		p.transfers.move(turn, t, leftForBridge)
	default:
		t.Tx = outcome.Hash
		p.transfers.move(turn, t, left)
		turn.Say(machine.Remark{Text: fmt.Sprintf("Sent %s USD of margin to the account over %s", t.Amount.Whole(), t.Route), Transfer: t.ID, Tx: t.Tx})
	}
}

// notMoved applies a leg that failed. Whatever was taken for its arrival meanwhile was other money.
func (p *Poster) notMoved(turn *machine.Turn, t *journal.Transfer, call *market.Call) {
	switch {
	case t == nil && call.Kind == market.CallBridge:
		p.transfers.begin(turn, journal.Transfer{Route: market.Bridge2, Amount: call.USD}, foundAtAccount)
	case t == nil:
	case t.State == journal.Sending:
		p.transfers.move(turn, t, didNotRun)
	case t.State == journal.AtAccount:
		t.Amount = call.USD
		turn.SaveTransfer(t)
	}
}

// Landed matches money that reached the account with the transfer that it ends.
func (p *Poster) Landed(turn *machine.Turn, e market.LedgerEntry) {
	switch match := p.cause(e); {
	case e.ToSpot:
		p.transfers.facts.Standing.Source.Hurry(turn, turn.Now)
		if match != nil && match.State != journal.InSpot {
			match.Fee, match.Amount = match.Amount-e.Amount, e.Amount
			p.transfers.move(turn, match, landedInSpot)
		}
		turn.Warn(fmt.Sprintf("%s USD landed in the account's spot balance, where it is no margin", e.Amount.Whole()), nil)
	case match != nil:
		if !e.Internal && e.Route != "" {
			p.transfers.facts.Fee.Took(turn, match.Amount-e.Amount)
		}
		p.transfers.arrive(turn, match, e.Amount)
	default:
		// A sweep can end several transfers, and an adopted transfer can stand for several.
		// If this is a gift instead, it shows as one when the real money comes: nothing is counted twice.
		p.spread(turn, e.Amount, e.Internal)
	}
}

// Surplus takes money in the account that no row explains for deposits that have arrived. They must not stay in transit as well.
func (p *Poster) Surplus(turn *machine.Turn, amount market.USD) {
	if amount > 0 {
		p.Landed(turn, market.LedgerEntry{Amount: amount})
	}
}

// cause returns the transfer that is nearest to an arrival, among those that can have caused it.
func (p *Poster) cause(e market.LedgerEntry) (match *journal.Transfer) {
	fits := func(t *journal.Transfer) bool {
		return !t.ToVault && e.Amount <= t.Amount && e.Amount >= leastArrival(t)
	}
	awaited := journal.InTransit
	if e.Internal {
		awaited = journal.InSpot
	}
	for _, t := range p.transfers.open {
		if t.State == awaited && fits(t) && (match == nil || t.Amount < match.Amount) {
			match = t
		}
	}
	if match != nil || e.Internal {
		return match
	}
	if t := p.onLastLeg(); t != nil && fits(t) {
		return t
	}
	return nil
}

// onLastLeg returns the deposit whose last transaction is in flight, or nil. Its money can come before the receipt.
func (p *Poster) onLastLeg() *journal.Transfer {
	flight := p.sender.InFlight()
	if t := p.transfers.of(flight); t != nil && (t.Route == market.CCTP || flight.Call.Kind == market.CallBridge) {
		return t
	}
	return nil
}

// mayHaveLanded lists every deposit that an arrival can belong to, the likeliest first. Rows can be lost or come
// out of order, so a wrong guess must be one that a later arrival makes up for.
func (p *Poster) mayHaveLanded(swept bool) []*journal.Transfer {
	var inTransit, inSpot, unconfirmed []*journal.Transfer
	for _, t := range p.transfers.open {
		switch {
		case t.ToVault:
		case t.State == journal.InTransit:
			inTransit = append(inTransit, t)
		case t.State == journal.InSpot:
			inSpot = append(inSpot, t)
		case t == p.onLastLeg():
			unconfirmed = append(unconfirmed, t)
		}
	}
	if !swept {
		return slices.Concat(inTransit, inSpot, unconfirmed)
	}
	// The newest are those that the rule counts on, and must not be counted beside the margin that they have become.
	slices.Reverse(inTransit)
	return slices.Concat(inSpot, inTransit, unconfirmed)
}

// spread shares an arrival among the deposits that it can belong to.
func (p *Poster) spread(turn *machine.Turn, amount market.USD, swept bool) {
	for _, t := range p.mayHaveLanded(swept) {
		if amount <= 0 {
			return
		}
		arrived := min(amount, t.Amount)
		if amount -= arrived; arrived >= leastArrival(t) || t.Amount-arrived < LeastAdopted {
			p.transfers.arrive(turn, t, arrived)
		} else {
			t.Amount -= arrived
			turn.SaveTransfer(t)
		}
	}
}
