package transfer

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// resendFor is how long a withdrawal is sent again. Later the margin may be needed, so its nonce is used up instead.
	resendFor = time.Minute
	// tracePatience is how long the account must show no trace of a withdrawal whose nonce is used before it counts as refused.
	tracePatience = 5 * time.Minute
	// nonceLife is how long the venue takes a signed action, with an hour to spare.
	nonceLife = 49 * time.Hour
	// overdueAfter is how long an outcome may be unknown before a person is told.
	overdueAfter       = 15 * time.Minute
	usualActivationFee = market.Dollar
	sweepEvery         = time.Minute
	// stampError allows for a row that was dated by our estimate of the venue's clock.
	stampError = time.Second
)

// WithdrawalState is where the withdrawal or sweep in hand stands.
type WithdrawalState string

const (
	idle    WithdrawalState = "idle"
	signing WithdrawalState = "signing"
	sent    WithdrawalState = "sent"
	unknown WithdrawalState = "unknown"
)

const (
	asked      machine.Event = "a withdrawal or a sweep is due"
	recorded   machine.Event = "signed and recorded"
	notSent    machine.Event = "not signed or no longer wanted"
	ran        machine.Event = "the reply or the account shows that it ran"
	refused    machine.Event = "refused"
	unanswered machine.Event = "no reply that settles it"
	voided     machine.Event = "its nonce is used up"
	noTrace    machine.Event = "no trace and it can no longer run"
)

// WithdrawalTable is the life of a withdrawal or a sweep. While it is unknown, the same bytes may be sent again, and then its nonce is used up.
var WithdrawalTable = machine.Table[WithdrawalState]{Name: "withdrawal", Rows: []machine.Row[WithdrawalState]{
	{From: idle, On: asked, To: signing},
	{From: idle, On: machine.Restart, To: idle},
	{From: signing, On: recorded, To: sent},
	{From: signing, On: notSent, To: idle},
	{From: signing, On: machine.Restart, To: idle},
	{From: sent, On: ran, To: idle},
	{From: sent, On: refused, To: idle},
	{From: sent, On: unanswered, To: unknown},
	{From: sent, On: machine.Restart, To: unknown},
	{From: unknown, On: ran, To: idle},
	{From: unknown, On: voided, To: idle},
	{From: unknown, On: noTrace, To: idle},
	{From: unknown, On: machine.Restart, To: unknown},
}}

// Withdrawer signs and sends what only the account's master key can: withdrawals to the vault, and sweeps of the spot balance.
type Withdrawer struct {
	Outflows
	facts *facts.Facts

	state  WithdrawalState
	action *journal.Action
	// planned is the transfer being signed for. It is zero for a sweep.
	planned       journal.Transfer
	sign          command.Slot[market.SignedAction]
	send          command.Slot[market.Reply]
	accountAtSend market.Account
	markAtSend    market.Price
	void          voider

	lastNonce            uint64
	retry, resend, sweep machine.Timer
}

// NewWithdrawer resumes an unsettled withdrawal or sweep, which may be nil.
func NewWithdrawer(turn *machine.Turn, transfers *Transfers, memory Memory, open *journal.Action) *Withdrawer {
	w := &Withdrawer{Outflows: Outflows{Memory: memory, transfers: transfers}, facts: transfers.facts, state: idle, action: open}
	if open != nil {
		w.state = sent
	}
	WithdrawalTable.Fire(turn, &w.state, machine.Restart)
	return w
}

// Idle reports whether nothing is being signed or is unsettled.
func (w *Withdrawer) Idle() bool { return w.state == idle }

// AwaitsReply reports whether a first attempt is on the wire.
func (w *Withdrawer) AwaitsReply() bool { return w.state == sent }

// Unsettled reports whether a withdrawal or a sweep may have run.
func (w *Withdrawer) Unsettled() bool { return w.action != nil }

// Pending returns the transfer of the withdrawal that may have run, or nil.
func (w *Withdrawer) Pending() *journal.Transfer { return w.transfers.of(w.action) }

// RanBy returns a time of the venue's by which every withdrawal of ours that has run had done so.
func (w *Withdrawer) RanBy(turn *machine.Turn) time.Time {
	if w.Pending() == nil {
		return w.Memory.WithdrawnBy
	}
	return cmp.Or(w.void.usedBy, w.facts.Clock.At(turn.Now))
}

// Overdue reports whether a withdrawal's outcome has been unknown for long.
func (w *Withdrawer) Overdue(turn *machine.Turn) bool {
	return w.action != nil && turn.Reached(w.action.Created.Add(overdueAfter))
}

// Surcharge returns what the venue may take on top of the next withdrawal. After a refusal that is the activation fee, whatever the standing says.
func (w *Withdrawer) Surcharge(now time.Time) market.USD {
	if w.retry.Failures(now) > 0 {
		return max(w.facts.Standing.ActivationFee, usualActivationFee)
	}
	return w.facts.Standing.ActivationFee
}

// Explains reports whether the pending withdrawal would make the balance drop by so much.
func (w *Withdrawer) Explains(drop market.USD) bool {
	return w.Pending() != nil && drop > 0 && w.Memory.LastWithdrawal.took(drop)
}

// BackingOff reports whether the last withdrawal failed a moment ago.
func (w *Withdrawer) BackingOff(turn *machine.Turn) bool { return !w.retry.Due(turn) }

// LastNonce returns the last nonce that this process signed with.
func (w *Withdrawer) LastNonce() uint64 { return w.lastNonce }

// Withdraw begins to bring margin back to the vault.
func (w *Withdrawer) Withdraw(turn *machine.Turn, amount market.USD, purpose market.Purpose) {
	WithdrawalTable.Fire(turn, &w.state, asked)
	w.planned = journal.Transfer{
		ToVault: true, Route: w.transfers.settings.route(w.facts.Standing.WithdrawalRoute), Purpose: purpose, Amount: min(amount, w.facts.Account.Withdrawable-w.Surcharge(turn.Now)),
	}
	turn.Issue(command.SignWithdrawal{Call: w.sign.Open(turn.Now), Route: w.planned.Route, Amount: w.planned.Amount})
}

// Sweep moves a deposit that landed in the spot balance to perps, if there is one. A second sweep would find nothing to move.
func (w *Withdrawer) Sweep(turn *machine.Turn) {
	amount := w.facts.Standing.SpotUSD
	if amount < market.Dollar || !w.transfers.settings.HasMasterKey || w.state != idle || !w.facts.Account.Known() || !w.sweep.Due(turn) {
		return
	}
	WithdrawalTable.Fire(turn, &w.state, asked)
	w.sweep.Set(turn, sweepEvery)
	w.planned = journal.Transfer{}
	turn.Issue(command.SignSweep{Call: w.sign.Open(turn.Now), Amount: amount})
}

// Absorb takes the venue's reply. For a withdrawal that ran, it returns the ledger row to book ahead of the venue's own.
func (w *Withdrawer) Absorb(turn *machine.Turn) (row market.LedgerEntry, didRun bool) {
	switch call, t := w.send.Take(), w.Pending(); {
	case call == nil:
	case call.Err == nil && call.Answer.Verdict == market.Executed && t == nil:
		w.end(turn, ran, "")
	case call.Err == nil && call.Answer.Verdict == market.Executed:
		w.facts.Account.Withdrew(turn, t.Amount+w.Memory.LastWithdrawal.Surcharge, w.accountAtSend, w.markAtSend)
		return w.Row(turn), true
	case call.Err == nil && call.Answer.Verdict == market.NonceUsed && w.state == unknown:
		w.void.found(w.facts.Clock.At(turn.Now))
	case w.state == unknown: // a refusal of this copy says nothing about the first
	case call.Err != nil || call.Answer.Verdict != market.Refused:
		WithdrawalTable.Fire(turn, &w.state, unanswered)
		w.resend.Set(turn, time.Second)
		turn.Warn(fmt.Sprintf("The fate of a %s is unknown, so no other is signed until the venue has settled it", w.action.Kind), call.Err)
	default:
		w.fail(turn, refused, call.Answer.Message)
	}
	return market.LedgerEntry{}, false
}

// Row returns the ledger row that the pending withdrawal makes if it has run.
func (w *Withdrawer) Row(turn *machine.Turn) market.LedgerEntry {
	t := w.Pending()
	return market.LedgerEntry{Time: w.facts.Clock.At(turn.Now).UTC(), Amount: -t.Amount - w.Memory.LastWithdrawal.Surcharge, Nonce: t.Nonce, Route: t.Route}
}

// Act sends what has been signed if the decision still asks for it, and presses on with an unknown outcome.
func (w *Withdrawer) Act(turn *machine.Turn, d *controller.Decision, s *controller.State, booksAgree bool) {
	if d.Asked > 0 && turn.Now.Sub(w.Memory.AskedAt) > time.Hour {
		w.Memory.AskedAt = turn.Now.UTC()
		turn.Remember()
	}
	switch w.state {
	case signing:
		w.launch(turn, !s.Halted && (!w.planned.ToVault || d.Withdraw > 0))
	case unknown:
		w.investigate(turn, d, s, booksAgree)
	}
}

func (w *Withdrawer) launch(turn *machine.Turn, wanted bool) {
	call := w.sign.Take()
	if call == nil {
		return
	}
	if call.Err != nil {
		w.backOff(turn, call.Err)
	}
	if call.Err != nil || !wanted {
		WithdrawalTable.Fire(turn, &w.state, notSent)
		return
	}
	WithdrawalTable.Fire(turn, &w.state, recorded)
	w.lastNonce = call.Answer.Nonce
	w.action = &journal.Action{Kind: journal.Sweep, Created: turn.Now.UTC(), Signed: call.Answer}
	if t := w.planned; t.ToVault {
		t.Nonce = w.lastNonce
		w.action.Kind, w.action.TransferID = journal.Withdrawal, w.transfers.begin(turn, t, signed).ID
		w.Memory.LastWithdrawal = SignedWithdrawal{Nonce: t.Nonce, Amount: t.Amount, At: w.facts.Clock.At(turn.Now).UTC(), Surcharge: w.Surcharge(turn.Now)}
	}
	w.action.ID = turn.NextID()
	turn.Remember()
	turn.SaveAction(w.action)
	w.transmit(turn)
}

func (w *Withdrawer) transmit(turn *machine.Turn) {
	w.accountAtSend, w.markAtSend = w.facts.Account.Account, w.facts.Prices.Mark.Price
	turn.Issue(command.Send{Call: w.send.Open(turn.Now), Action: w.action.Signed})
}

func (w *Withdrawer) investigate(turn *machine.Turn, d *controller.Decision, s *controller.State, booksAgree bool) {
	if w.void.advance(turn, w.action, w.facts.Clock.At(turn.Now)) {
		w.fail(turn, voided, "it had not run, and its nonce has been used up so that it never can")
		return
	}
	if w.send.Running() || !w.resend.Due(turn) {
		return
	}
	w.resend.Fail(turn, time.Second, longestRetry)
	account := &w.facts.Account
	account.Source.Refresh(turn)
	deadBy := cmp.Or(w.void.usedBy, w.Memory.LastWithdrawal.At.Add(nonceLife))
	switch wanted := turn.Now.Sub(w.action.Created) < resendFor && d.Urgency == controller.Routine; {
	case wanted && w.void.usedBy.IsZero() && !w.void.begun():
		if !s.Halted && s.Mark > 0 {
			w.transmit(turn)
		}
	case w.action.Kind == journal.Sweep:
		if !wanted {
			w.end(turn, noTrace, "") // one that runs late does no harm
		}
	case account.Time.After(deadBy.Add(tracePatience)) && booksAgree:
		w.fail(turn, noTrace, "the account shows no trace of it")
	case !s.Halted:
		w.void.begin(turn, w.action)
	}
}

// Left accounts for money that has left the account. ours says that its row has the nonce of our last withdrawal.
func (w *Withdrawer) Left(turn *machine.Turn, e market.LedgerEntry, ours, mayBeAsked bool) {
	t := w.Pending()
	if !ours || t == nil {
		w.strayed(turn, e, ours, mayBeAsked)
		return
	}
	w.end(turn, ran, "")
	w.retry.Set(turn, 0)
	w.facts.Standing.Activated(turn)
	w.Memory.WithdrawnBy = e.Time.Add(stampError)
	turn.Remember()
	w.transfers.move(turn, t, left)
	w.announce(turn, t)
}

func (w *Withdrawer) end(turn *machine.Turn, event machine.Event, message string) {
	WithdrawalTable.Fire(turn, &w.state, event)
	w.action.Settled, w.action.Message = true, message
	turn.SaveAction(w.action)
	if w.action.Kind == journal.Sweep {
		w.facts.Standing.SpotUSD = 0
		w.facts.Standing.Source.Hurry(turn, turn.Now)
	}
	w.facts.Account.Source.Hurry(turn, turn.Now)
	w.action = nil
	w.send.Drop()
	w.void.drop()
}

func (w *Withdrawer) fail(turn *machine.Turn, event machine.Event, message string) {
	if t := w.Pending(); t != nil {
		w.transfers.move(turn, t, didNotRun)
	}
	w.Memory.CountedEarly = 0
	w.end(turn, event, message)
	w.backOff(turn, errors.New(message))
}

func (w *Withdrawer) backOff(turn *machine.Turn, err error) {
	w.retry.Fail(turn, 10*time.Second, time.Hour)
	turn.Warn("The venue did not move the money", err)
}

// Counted notes cash that a report has counted. If it is the pending withdrawal's, no later read will show it arrive.
func (w *Withdrawer) Counted(turn *machine.Turn, cash market.USD) {
	if cash > 0 && w.Pending() != nil {
		w.Memory.CountedEarly += cash
		turn.Remember()
	}
}
