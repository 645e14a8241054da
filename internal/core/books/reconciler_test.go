package books

import (
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func (r *rig) history(activity market.Activity, err error) {
	r.Helper()
	mt.Take[command.ReadHistory](r.Rig).Finish(activity, err)
	r.absorb()
}

func TestADifferenceHasTheHistoryReadAndEndsWhenThatExplainsIt(t *testing.T) {
	r := kept(t)
	r.Account.RawUSD += usd
	r.look(0)
	mt.None[command.ReadHistory](r.Rig, "for the venue's rounding")
	r.Account.RawUSD += 40 * usd
	r.look(0)
	mt.Want(t, "agree or disagree", r.reconciler.Agree() || r.reconciler.Disagree(), false)
	r.history(market.Activity{Funding: []market.FundingPayment{{Time: r.Turn.Now, Amount: 40 * usd}}}, nil)
	r.wantBooks(250_041*usd, 1)
}

func TestAShortThatDiffersIsADifferenceEvenIfTheBalanceAgrees(t *testing.T) {
	r := kept(t)
	r.Account.Short -= coin
	r.look(0)
	mt.Want(t, "agree", r.reconciler.Agree(), false)
}

func TestOurOwnFillIsNoDifferenceWhileItsRowIsOnItsWay(t *testing.T) {
	r := kept(t)
	r.Facts.Account.Filled(r.Turn, &journal.Action{ShortBefore: 100 * coin, Order: market.Order{Expires: r.Turn.Now}}, 99*coin, -2*grand)
	r.Account.RawUSD, r.Account.Short = 248*grand, 99*coin
	r.look(time.Second)
	mt.Want(t, "agree at first", r.reconciler.Agree(), true)
	r.look(time.Minute)
	mt.Want(t, "agree when the row is late", r.reconciler.Agree(), false)
}

func TestAnUnexplainedGainEndsADepositOnlyAfterPatienceAndAGoodRead(t *testing.T) {
	for err, left := range map[error]market.USD{nil: 0, mt.ErrDown: grand} {
		r := kept(t)
		r.transfers.Adopt(r.Turn, journal.Transfer{State: journal.InTransit, Amount: grand})
		r.Account.RawUSD += grand
		r.look(0)
		r.history(market.Activity{}, err)
		r.look(driftPatience - time.Second)
		mt.Want(t, "disagree", r.reconciler.Disagree(), true)
		r.look(time.Second)
		mt.Want(t, "agree", r.reconciler.Agree(), err == nil)
		mt.Want(t, "in transit", r.transfers.Transit(r.Turn).ToAccount, left)
	}
}

func TestALargeUnexplainedLossCountsOnlyOnceTheAccountsModeIsFoundGood(t *testing.T) {
	for err, margin := range map[error]market.USD{nil: 10 * grand, command.ErrAccountUnusable: 50 * grand} {
		r := kept(t)
		r.Account.RawUSD -= 40 * grand
		r.look(0)
		r.history(market.Activity{}, nil)
		r.look(2 * driftPatience)
		mt.Want(t, "margin in doubt", r.Facts.Account.Margin(mt.Mark), 50*grand)
		mt.Want(t, "withdrawable in doubt", r.Facts.Account.Withdrawable, 0)
		r.Facts.Standing.Source.Ask(r.Turn, time.Hour).Finish(market.Standing{Leverage: 10}, err)
		r.Facts.Standing.Absorb(r.Turn)
		r.look(time.Second)
		mt.Want(t, "margin", r.Facts.Account.Margin(mt.Mark), margin)
	}
}

func TestAPositionInAnotherCoinIsForeign(t *testing.T) {
	r := kept(t)
	r.Account.OtherCoins = 1
	r.look(0)
	mt.Want(t, "incident", r.ledger.Memory.Incidents.Foreign, "the account holds a position in another coin")
}

func TestEachReadOfTheHistoryOverlapsTheLastThatWorked(t *testing.T) {
	r := kept(t)
	for _, c := range []struct {
		since time.Duration
		err   error
	}{{0, mt.ErrDown}, {0, nil}, {2*historyEvery + time.Second - historyOverlap, nil}} {
		r.look(historyEvery)
		read := mt.Take[command.ReadHistory](r.Rig)
		mt.Want(t, "since", read.Since.Sub(mt.Start), c.since)
		read.Finish(market.Activity{}, c.err)
		r.absorb()
	}
}

func TestOurOwnFillExcusesNoOtherDifference(t *testing.T) {
	r := kept(t)
	r.Facts.Account.Filled(r.Turn, &journal.Action{ShortBefore: 100 * coin, Order: market.Order{Expires: r.Turn.Now}}, 99*coin, -2*grand)
	r.Account.RawUSD, r.Account.Short = 248*grand, 99*coin
	r.look(time.Second)
	r.tell(market.Activity{Ledger: []market.LedgerEntry{{Time: r.Turn.Now, Key: "a", Amount: grand}}})
	mt.Want(t, "agree with a row that the account does not show", r.reconciler.Agree(), false)
}

func TestAnAnswerThatWasInDoubtIsNotBelievedAfterAFillOfOurs(t *testing.T) {
	r := kept(t)
	r.Restart(r.Facts.Memory())
	r.Facts.Standing.Unusable = "unified"
	r.resume(r.ledger.Memory)
	r.look(time.Second)
	r.Facts.Account.Filled(r.Turn, &journal.Action{ShortBefore: 100 * coin, Order: market.Order{Expires: r.Turn.Now}}, 150*coin, 100*grand)
	r.Facts.Standing.Unusable = ""
	r.absorb()
	mt.Want(t, "known from an answer that lacks the fill", r.Facts.Account.Known(), false)
}

func TestANewJournalWaitsForTheModeBeforeItBelievesAShortWithNoMargin(t *testing.T) {
	r := kept(t)
	r.Restart(facts.Memory{})
	r.resume(Memory{})
	r.Account.RawUSD = r.Account.Short.At(mt.Mark)
	r.look(time.Second)
	mt.Want(t, "known before the mode", r.Facts.Account.Known(), false)
	r.Facts.Standing.Leverage = 10
	r.absorb()
	mt.Want(t, "known after it", r.Facts.Account.Known(), true)
}
