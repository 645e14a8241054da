package transfer

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

const (
	usd   = market.Dollar
	grand = 1000 * usd
)

type rig struct {
	*mt.Rig
	sender     *tx.Sender
	transfers  *Transfers
	poster     *Poster
	withdrawer *Withdrawer
	decision   controller.Decision
	halted     bool
}

func newRig(t *testing.T, route market.MarginRoute, open ...*journal.Transfer) *rig {
	r := &rig{Rig: mt.New(t).Informed()}
	r.Turn.LastID = 100
	r.sender = r.Sender(nil)
	r.transfers = NewTransfers(r.Turn, Settings{Route: route, CCTPTime: time.Minute, BridgeTime: 5 * time.Minute, HasMasterKey: true}, r.Facts, open)
	r.poster, r.withdrawer = NewPoster(r.transfers, r.sender), NewWithdrawer(r.Turn, r.transfers, Memory{}, nil)
	return r
}

func deposit(id int64, state journal.TransferState, amount market.USD) *journal.Transfer {
	return &journal.Transfer{ID: id, State: state, Route: market.CCTP, Purpose: market.ForLower, Amount: amount, Sent: mt.Start}
}

// want checks the last transfer recorded, and how much counts as on its way in either direction.
func (r *rig) want(state journal.TransferState, inTransit market.USD) {
	r.Helper()
	sum := r.transfers.Transit(r.Turn)
	mt.Want(r, "state", mt.Last[*journal.Transfer](r.Rig).State, state)
	mt.Want(r, "in transit", sum.ToAccount+sum.Overdue+sum.ToVault, inTransit)
}

func TestARestartKeepsATransferWhereItWas(t *testing.T) {
	restarts := map[journal.TransferState]journal.TransferState{}
	for _, state := range []journal.TransferState{journal.Sending, journal.AtAccount, journal.InTransit, journal.InSpot} {
		restarts[state] = state
		mt.Want(t, "resumed", *newRig(t, "", deposit(1, state, grand)).transfers.Open()[0], *deposit(1, state, grand))
	}
	mt.CheckTable(t, &Table, restarts)
}

func TestLateMoneyStillCountsUntilAnOperatorWritesItOff(t *testing.T) {
	for _, state := range []journal.TransferState{journal.AtAccount, journal.InTransit, journal.InSpot} {
		r := newRig(t, "", deposit(1, journal.Sending, 5*grand))
		r.transfers.Adopt(r.Turn, *deposit(0, state, grand))
		r.transfers.WriteOff(r.Turn)
		r.want(state, grand)
		mt.Want(t, "on time", r.transfers.Transit(r.Turn), Transit{ToAccount: grand, ArrivesIn: 2 * time.Minute})
		r.Pass(3 * time.Minute)
		mt.Want(t, "overdue", r.transfers.Transit(r.Turn), Transit{Overdue: grand, Late: true})
		r.transfers.WriteOff(r.Turn)
		r.want(journal.WrittenOff, 0)
		mt.Want(t, "lost", mt.Last[*journal.Transfer](r.Rig).Fee, grand)
		mt.Want(t, "the unsettled one stays", len(r.transfers.Open()), 1)
	}
}

func TestOnlyTheSideThatMoneyIsBoundForIsReadMoreOften(t *testing.T) {
	for _, toVault := range []bool{false, true} {
		open := deposit(1, journal.InTransit, grand)
		open.ToVault = toVault
		r := newRig(t, "", open)
		r.transfers.Watch(r.Turn)
		r.Pass(transitPoll)
		mt.Want(t, "the vault is due", r.Facts.Vault.Source.Due(r.Turn), toVault)
		mt.Want(t, "the account is due", r.Facts.Account.Source.Due(r.Turn), !toVault)
	}
}

func TestBridge2IsNeverChosenWithoutTheKeyForItsSecondLeg(t *testing.T) {
	for settings, want := range map[Settings]market.MarginRoute{
		{Route: market.Bridge2}:                  market.CCTP,
		{HasMasterKey: true}:                     market.Bridge2,
		{HasMasterKey: true, Route: market.CCTP}: market.CCTP,
	} {
		mt.Want(t, "route", settings.route(market.Bridge2), want)
	}
}
