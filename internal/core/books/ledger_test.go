package books

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/market"
)

const (
	usd   = market.Dollar
	grand = 1000 * usd
	coin  = market.Coin
)

type rig struct {
	*mt.Rig
	transfers  *transfer.Transfers
	withdrawer *transfer.Withdrawer
	ledger     *Ledger
	reconciler *Reconciler
	rebuilder  *Rebuilder
}

// newRig first saw the account a second ago.
func newRig(t *testing.T, memory Memory) *rig {
	r := &rig{Rig: mt.New(t).Informed()}
	r.transfers = transfer.NewTransfers(r.Turn, transfer.Settings{CCTPTime: time.Hour, BridgeTime: time.Hour, HasMasterKey: true}, r.Facts, nil)
	r.withdrawer = transfer.NewWithdrawer(r.Turn, r.transfers, transfer.Memory{}, nil)
	r.resume(memory)
	r.look(0)
	r.Pass(time.Second)
	return r
}

func kept(t *testing.T) *rig { return newRig(t, Memory{Rebuilt: true}) }

func (r *rig) resume(memory Memory) {
	r.ledger = NewLedger(r.Facts, transfer.NewPoster(r.transfers, r.Sender(nil)), r.withdrawer, memory, mt.Records[journal.Entry](r.Rig))
	r.reconciler = NewReconciler(r.Turn, r.ledger)
	r.rebuilder = NewRebuilder(r.reconciler, r.transfers)
}

func (r *rig) absorb() {
	r.reconciler.Absorb(r.Turn, nil, mt.Mark)
	r.ledger.TakeIncidents(r.Turn)
	r.reconciler.Read(r.Turn)
}

// look reads the account some time later.
func (r *rig) look(after time.Duration) {
	r.Pass(after)
	r.AnswerAccount()
	r.absorb()
}

// tell streams activity, and then shows the account.
func (r *rig) tell(activity market.Activity) {
	r.reconciler.Streamed(r.Turn, activity)
	r.look(0)
}

func (r *rig) wantBooks(raw market.USD, entries int) {
	r.Helper()
	mt.Want(r, "booked balance", r.ledger.Memory.BookRaw, raw)
	mt.Want(r, "entries", len(mt.Records[journal.Entry](r.Rig)), entries)
	mt.Want(r, "the books agree", r.reconciler.Agree(), true)
}

// withdraw sends a withdrawal of 1,000 USD under the nonce 42, and takes it from the account.
func (r *rig) withdraw() command.Send {
	r.withdrawer.Withdraw(r.Turn, grand, market.ForRedeem)
	mt.Take[command.SignWithdrawal](r.Rig).Finish(market.SignedAction{Nonce: 42}, nil)
	r.withdrawer.Act(r.Turn, &controller.Decision{Withdraw: grand}, &controller.State{}, true)
	r.Account.RawUSD -= grand
	return mt.Take[command.Send](r.Rig)
}

func TestActivityIsBookedOnceHoweverOftenItIsTold(t *testing.T) {
	r := kept(t)
	now := r.Turn.Now
	activity := market.Activity{
		Fills:   []market.Fill{{Time: now, TradeID: 1, OrderID: r.ledger.OrderID(5), Size: coin, Price: mt.Mark, Fee: 3 * usd, Cause: market.ByOrder}},
		Funding: []market.FundingPayment{{Time: now, Amount: 7 * usd}},
		Ledger:  []market.LedgerEntry{{Time: now, Key: "a", Amount: 500 * usd}, {Time: now, Key: "b", Amount: 90 * usd, ToSpot: true}},
	}
	r.Account.RawUSD, r.Account.Short = 252_504*usd, 101*coin
	for _, between := range []func(){
		func() {}, func() {},
		func() { r.resume(r.ledger.Memory) },
		func() { r.Pass(2 * keyLife); r.ledger.readUpTo(r.Turn.Now) },
	} {
		between()
		r.tell(activity)
		r.wantBooks(252_504*usd, 4)
	}
	mt.Want(t, "incidents", r.ledger.Memory.Incidents, Incidents{})
}

func TestWhatHappenedBeforeTheJournalBeganIsNotBooked(t *testing.T) {
	r := kept(t)
	r.tell(market.Activity{
		Fills:   []market.Fill{{Time: mt.Start, Size: coin, Price: mt.Mark, Cause: market.ByLiquidation}},
		Funding: []market.FundingPayment{{Time: mt.Start, Amount: 7 * usd}},
		Ledger:  []market.LedgerEntry{{Time: mt.Start, Amount: -500 * usd}},
	})
	r.wantBooks(250*grand, 0)
}

func TestARowWaitsForAnAccountThatIncludesIt(t *testing.T) {
	r := kept(t)
	r.transfers.Adopt(r.Turn, journal.Transfer{State: journal.InTransit, Amount: grand})
	r.tell(market.Activity{Ledger: []market.LedgerEntry{{Time: r.Turn.Now.Add(time.Second), Amount: grand}}})
	mt.Want(t, "in transit before", r.transfers.Transit(r.Turn).ToAccount, grand)
	r.Account.RawUSD += grand
	r.look(time.Second)
	mt.Want(t, "in transit after", r.transfers.Transit(r.Turn).ToAccount, 0)
	r.wantBooks(251*grand, 1)
}

func TestAFillThatIsNotOursIsAnIncidentUntilAcknowledged(t *testing.T) {
	for cause, want := range map[market.FillCause]Incidents{
		market.ByLiquidation:  {Liquidated: true},
		market.ByDeleveraging: {Deleveraged: true},
		market.BySettlement:   {},
		market.ByOrder:        {Foreign: "an order that is not in the journal traded 1 at 2000"},
	} {
		r := kept(t)
		r.Account.RawUSD, r.Account.Short = 248*grand, 99*coin
		r.tell(market.Activity{Fills: []market.Fill{{Time: r.Turn.Now, Buy: true, Size: coin, Price: mt.Mark, Cause: cause}}})
		r.wantBooks(248*grand, 1)
		mt.Want(t, string(cause), r.ledger.Memory.Incidents, want)
		mt.Want(t, "alarms", len(r.Turn.Remarks), 1)
		r.ledger.Acknowledge(r.Turn)
		mt.Want(t, "acknowledged", r.ledger.Memory.Incidents, Incidents{})
	}
}

func TestWhileRecoveringAFaultIsAnIncidentAndForeignActivityIsNot(t *testing.T) {
	r := newRig(t, Memory{})
	r.Turn.Foreign, r.Turn.Fault = "an earlier keeper", "a fault"
	r.ledger.TakeIncidents(r.Turn)
	mt.Want(t, "incidents", r.ledger.Memory.Incidents, Incidents{Fault: "a fault"})
}

func TestAWithdrawalIsBookedOnceWhicheverWayItIsLearntOf(t *testing.T) {
	for name, c := range map[string]struct {
		replies bool
		nonce   uint64
		entries int
	}{
		"reply, then its row":                  {true, 42, 1},
		"reply, then a row with another nonce": {true, 43, 2},
		"the balance drops, then its row":      {false, 42, 1},
	} {
		t.Run(name, func(t *testing.T) {
			r := kept(t)
			if send := r.withdraw(); c.replies {
				send.Finish(market.Reply{Verdict: market.Executed}, nil)
				row, _ := r.withdrawer.Absorb(r.Turn)
				r.ledger.BookTransfer(r.Turn, row)
			}
			r.look(time.Second)
			mt.Want(t, "unsettled", r.withdrawer.Unsettled(), false)
			row := market.LedgerEntry{Time: r.Turn.Now, Key: "a", Amount: -grand, Nonce: c.nonce, Route: market.CCTP}
			r.tell(market.Activity{Ledger: []market.LedgerEntry{row, row}})
			r.wantBooks(249*grand, c.entries)
			mt.Want(t, "in transit", r.transfers.Transit(r.Turn).ToVault, grand)
			mt.Want(t, "incidents", r.ledger.Memory.Incidents, Incidents{})
		})
	}
}

func TestOnlyOneRowIsTakenForOurWithdrawalByItsSize(t *testing.T) {
	r := kept(t)
	r.withdraw()
	for _, nonce := range []uint64{43, 44} {
		r.ledger.BookTransfer(r.Turn, market.LedgerEntry{Time: r.Turn.Now, Amount: -grand, Nonce: nonce, Route: market.CCTP})
		mt.Want(t, "foreign", r.Turn.Foreign != "", nonce == 44)
	}
}
