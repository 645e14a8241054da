// Package transfer follows margin between the vault and the account.
//
// Transfers is the life of each, Poster sends cash to the account, and Withdrawer brings it back. What must always hold:
//
//   - Every dollar is in exactly one place: a transfer counts from when it is known to have left until it is seen to arrive.
//   - Money that is late is never sent again.
package transfer

import (
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// transitPoll paces the reads of the side that money is on its way to.
const transitPoll = 5 * time.Second

const (
	signed         machine.Event = "signed"
	foundInTransit machine.Event = "found on its way"
	foundAtAccount machine.Event = "found at the account's address"
	foundInSpot    machine.Event = "found in the spot balance"
	left           machine.Event = "left"
	leftForBridge  machine.Event = "left for Bridge2"
	didNotRun      machine.Event = "did not run"
	landed         machine.Event = "landed"
	landedInSpot   machine.Event = "landed in the spot balance"
	writtenOff     machine.Event = "written off"
)

// Table is the life of a transfer. Money can land before the receipt of its last leg comes.
var Table = machine.Table[journal.TransferState]{Name: "transfer", Rows: []machine.Row[journal.TransferState]{
	{On: signed, To: journal.Sending},
	{On: foundInTransit, To: journal.InTransit},
	{On: foundAtAccount, To: journal.AtAccount},
	{On: foundInSpot, To: journal.InSpot},
	{From: journal.Sending, On: left, To: journal.InTransit},
	{From: journal.Sending, On: leftForBridge, To: journal.AtAccount},
	{From: journal.Sending, On: didNotRun, To: journal.NotSent},
	{From: journal.Sending, On: landed, To: journal.Arrived},
	{From: journal.Sending, On: landedInSpot, To: journal.InSpot},
	{From: journal.Sending, On: machine.Restart, To: journal.Sending},
	{From: journal.AtAccount, On: left, To: journal.InTransit},
	{From: journal.AtAccount, On: landed, To: journal.Arrived},
	{From: journal.AtAccount, On: landedInSpot, To: journal.InSpot},
	{From: journal.AtAccount, On: writtenOff, To: journal.WrittenOff},
	{From: journal.AtAccount, On: machine.Restart, To: journal.AtAccount},
	{From: journal.InTransit, On: landed, To: journal.Arrived},
	{From: journal.InTransit, On: landedInSpot, To: journal.InSpot},
	{From: journal.InTransit, On: writtenOff, To: journal.WrittenOff},
	{From: journal.InTransit, On: machine.Restart, To: journal.InTransit},
	{From: journal.InSpot, On: landed, To: journal.Arrived},
	{From: journal.InSpot, On: writtenOff, To: journal.WrittenOff},
	{From: journal.InSpot, On: machine.Restart, To: journal.InSpot},
}}

// Settings are the operator's choices for moving margin.
type Settings struct {
	// Route is empty to follow the venue's preference.
	Route market.MarginRoute
	// CCTPTime and BridgeTime are each route's usual time. A transfer is overdue at twice that.
	CCTPTime, BridgeTime time.Duration
	// HasMasterKey allows withdrawals, sweeps and Bridge2.
	HasMasterKey bool
}

// route returns the margin route to use, given the one that the venue prefers.
func (s *Settings) route(preferred market.MarginRoute) market.MarginRoute {
	switch {
	case !s.HasMasterKey:
		return market.CCTP
	case s.Route != "":
		return s.Route
	case preferred == market.Bridge2:
		return market.Bridge2
	}
	return market.CCTP
}

func (s *Settings) usualTime(t *journal.Transfer) time.Duration {
	if t.Route == market.CCTP {
		return s.CCTPTime
	}
	return s.BridgeTime
}

func (s *Settings) overdueAt(t *journal.Transfer) time.Time { return t.Sent.Add(2 * s.usualTime(t)) }

// Transfers are those under way.
type Transfers struct {
	settings Settings
	facts    *facts.Facts
	open     []*journal.Transfer
}

// NewTransfers resumes the open transfers.
func NewTransfers(turn *machine.Turn, settings Settings, f *facts.Facts, open []*journal.Transfer) *Transfers {
	for _, t := range open {
		Table.Fire(turn, &t.State, machine.Restart)
	}
	return &Transfers{settings: settings, facts: f, open: open}
}

// Open returns the transfers under way, oldest first. The caller must not change them.
func (ts *Transfers) Open() []*journal.Transfer { return ts.open }

// Transit is the money that has left one side and not reached the other.
type Transit struct {
	// ToAccount is on time, and should take ArrivesIn more at most. Overdue is bound for the account too.
	ToAccount, Overdue, ToVault market.USD
	ArrivesIn                   time.Duration
	// Late says that a transfer in either direction is overdue.
	Late bool
}

// Transit sums the transfers under way.
func (ts *Transfers) Transit(turn *machine.Turn) (sum Transit) {
	for _, t := range ts.open {
		overdueAt := ts.settings.overdueAt(t)
		late := turn.Reached(overdueAt)
		switch {
		case t.State == journal.Sending:
			continue
		case t.ToVault:
			sum.ToVault += t.Amount
		case late:
			sum.Overdue += t.Amount
		default:
			sum.ToAccount, sum.ArrivesIn = sum.ToAccount+t.Amount, max(sum.ArrivesIn, overdueAt.Sub(turn.Now))
		}
		sum.Late = sum.Late || late
	}
	return sum
}

// OverdueAt reports whether any margin that is still on its way was overdue at a time.
func (ts *Transfers) OverdueAt(at time.Time) bool {
	return slices.ContainsFunc(ts.open, func(t *journal.Transfer) bool { return !t.ToVault && !at.Before(ts.settings.overdueAt(t)) })
}

// Watch has the side that money is bound for read more often.
func (ts *Transfers) Watch(turn *machine.Turn) {
	for _, t := range ts.open {
		// A transfer that is long overdue is looked for less and less often.
		wait := min(max(min(transitPoll, ts.settings.usualTime(t)/4), turn.Now.Sub(t.Sent)/10), time.Minute)
		if t.ToVault {
			ts.facts.Vault.Source.Every(turn, wait)
		} else {
			ts.facts.Account.Source.Every(turn, wait)
		}
	}
}

// WriteOff stops waiting for overdue transfers. Money that arrives after all is counted as a gift.
func (ts *Transfers) WriteOff(turn *machine.Turn) {
	for _, t := range slices.Clone(ts.open) {
		if t.State != journal.Sending && turn.Now.After(ts.settings.overdueAt(t)) {
			t.Fee = t.Amount
			ts.move(turn, t, writtenOff)
			turn.Say(machine.Remark{Severity: machine.Warning, Text: fmt.Sprintf("An operator wrote off a transfer of %s USD", t.Amount.Whole()), Transfer: t.ID})
		}
	}
}

// Adopt takes on money that an earlier keeper left in transit, in the state in which it was found.
func (ts *Transfers) Adopt(turn *machine.Turn, found journal.Transfer) {
	event := map[journal.TransferState]machine.Event{
		journal.InTransit: foundInTransit, journal.AtAccount: foundAtAccount, journal.InSpot: foundInSpot,
	}[found.State]
	found.State = ""
	ts.begin(turn, found, event)
	turn.Warn(fmt.Sprintf("Adopted a transfer of %s USD that an earlier keeper left in transit", found.Amount.Whole()), nil)
}

func (ts *Transfers) begin(turn *machine.Turn, t journal.Transfer, event machine.Event) *journal.Transfer {
	t.ID = turn.NextID()
	ts.open = append(ts.open, &t)
	ts.move(turn, &t, event)
	return &t
}

// move applies an event to a transfer, and records it.
func (ts *Transfers) move(turn *machine.Turn, t *journal.Transfer, event machine.Event) {
	begun := t.State != ""
	if !Table.Fire(turn, &t.State, event) {
		return
	}
	if !begun || event == left || event == leftForBridge {
		t.Sent = turn.Now.UTC()
	}
	if !t.UnderWay() {
		t.Ended = turn.Now.UTC()
		ts.open = slices.DeleteFunc(ts.open, func(open *journal.Transfer) bool { return open == t })
	}
	turn.SaveTransfer(t)
}

func (ts *Transfers) find(match func(*journal.Transfer) bool) *journal.Transfer {
	if at := slices.IndexFunc(ts.open, match); at >= 0 {
		return ts.open[at]
	}
	return nil
}

// of returns the open transfer that an action serves, or nil.
func (ts *Transfers) of(action *journal.Action) *journal.Transfer {
	return ts.find(func(t *journal.Transfer) bool { return action != nil && t.ID == action.TransferID })
}

func (ts *Transfers) arrive(turn *machine.Turn, t *journal.Transfer, amount market.USD) {
	t.Fee += t.Amount - amount
	ts.move(turn, t, landed)
	place := "account"
	if t.ToVault {
		place = "vault"
	}
	turn.Say(machine.Remark{Text: fmt.Sprintf("%s USD reached the %s", amount.Whole(), place), Transfer: t.ID})
}

// leastArrival returns the least that can arrive of a transfer, after the largest fee that its route may take.
func leastArrival(t *journal.Transfer) market.USD {
	return max(t.Amount-max(5*market.Dollar+t.Amount.Times(0.0002), t.MaxFee), t.Amount/3)
}
