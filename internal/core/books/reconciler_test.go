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

func TestADifferenceOutlivesARestartThatOurOwnFillFollows(t *testing.T) {
	r := kept(t)
	r.Account.RawUSD += grand
	r.look(0)
	r.resume(r.ledger.Memory)
	r.Facts.Account.Filled(r.Turn, &journal.Action{ShortBefore: 100 * coin, Order: market.Order{Expires: r.Turn.Now}}, 99*coin, -2*grand)
	r.Account.RawUSD, r.Account.Short = 249*grand, 99*coin
	r.look(time.Second)
	mt.Want(t, "agree", r.reconciler.Agree(), false)
	if len(mt.TakeAll[command.ReadHistory](r.Rig)) < 2 {
		t.Error("the new run does not read the history")
	}
}

func TestAnUnexplainedGainEndsADepositOnlyAfterPatienceAndAGoodRead(t *testing.T) {
	for err, left := range map[error]market.USD{nil: 0, mt.ErrDown: grand} {
		r := kept(t)
		r.transfers.Adopt(r.Turn, journal.Transfer{State: journal.InTransit, Amount: grand})
		r.Account.RawUSD += grand
		r.look(0)
		r.history(market.Activity{}, err)
		r.look(driftPatience - time.Second)
		mt.Want(t, "disagree", r.reconciler.Disagree(), err == nil)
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

func TestAHistoryThatCannotBeReadIsNoDisagreement(t *testing.T) {
	for name, change := range map[string]func(r *rig) market.Activity{
		"funding": func(r *rig) market.Activity {
			r.Account.RawUSD -= 40 * usd
			return market.Activity{Funding: []market.FundingPayment{{Time: r.Turn.Now, Amount: -40 * usd}}}
		},
		"a deposit": func(r *rig) market.Activity {
			r.Account.RawUSD += 30 * grand
			return market.Activity{Ledger: []market.LedgerEntry{{Time: r.Turn.Now, Key: "a", Amount: 30 * grand}}}
		},
		"a buy-back": func(r *rig) market.Activity {
			r.Account.RawUSD, r.Account.Short = r.Account.RawUSD-(20*coin).At(mt.Mark), r.Account.Short-20*coin
			return market.Activity{Fills: []market.Fill{{Time: r.Turn.Now, TradeID: 1, OrderID: r.ledger.OrderID(5), Buy: true, Size: 20 * coin, Price: mt.Mark, Cause: market.ByOrder}}}
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := kept(t)
			rows := change(r)
			r.look(0)
			for range 3 {
				r.history(market.Activity{}, mt.ErrDown)
				mt.Want(t, "disagree", r.reconciler.Disagree(), false)
				mt.Want(t, "agree", r.reconciler.Agree(), false)
				r.look(time.Minute)
			}
			r.history(rows, nil)
			mt.Want(t, "agree once it is read", r.reconciler.Agree(), true)
		})
	}
}

func TestAHistoryIsNoDisagreementUntilItHasBeenHeldAgainstTheAccount(t *testing.T) {
	r := kept(t)
	r.Account.RawUSD += 40 * usd
	r.look(0)
	// No read of the account gets through after this fill, so the payment cannot be booked yet.
	r.Facts.Account.Filled(r.Turn, &journal.Action{ShortBefore: 100 * coin, Order: market.Order{Expires: r.Turn.Now}}, 99*coin, -2*grand)
	r.history(market.Activity{Funding: []market.FundingPayment{{Time: r.Turn.Now, Amount: 40 * usd}}}, nil)
	mt.Want(t, "disagree", r.reconciler.Disagree(), false)
}

func TestARealDisagreementIsFoundThoughReadsFail(t *testing.T) {
	for name, c := range map[string]struct {
		loss market.USD
		then func(r *rig)
	}{
		"by the first good read": {40 * usd, func(r *rig) { r.look(time.Second); r.history(market.Activity{}, nil) }},
		"with none, in time":     {40 * usd, func(r *rig) { r.look(driftPatience) }},
		"a large loss, at once":  {10 * grand, func(*rig) {}},
	} {
		r := kept(t)
		r.Account.RawUSD -= c.loss
		r.look(0)
		r.history(market.Activity{}, mt.ErrDown)
		c.then(r)
		mt.Want(t, name, r.reconciler.Disagree(), true)
		r.Account.RawUSD += c.loss
		r.look(time.Second)
		mt.Want(t, name+", once the money is back", r.reconciler.Disagree(), false)
	}
}
