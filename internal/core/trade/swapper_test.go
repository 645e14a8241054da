package trade

import (
	"errors"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

const deep = 1000 * coin

func urgentSale(qty market.Qty) controller.Decision {
	d := sale(qty)
	d.Purpose, d.Urgency, d.Budget = market.ForEmergency, controller.Urgent, 300
	return d
}

func TestARestartForgetsTheSearchForASwap(t *testing.T) {
	mt.CheckTable(t, &SwapTable, map[SwapState]SwapState{noSwap: noSwap, quoting: noSwap, signingSwap: noSwap})
}

func TestTheBestRouteThatAnswersInTimeServes(t *testing.T) {
	for name, c := range map[string]struct {
		decision      controller.Decision
		inOrder       bool
		first, second market.Price
		wait          time.Duration
		want          string
	}{
		"the higher bid":            {sale(coin), false, 1998, 1999, 0, "second"},
		"the lower offer":           {purchase(2000 * usd), false, 2001, 2002, 0, "first"},
		"the operator's order":      {sale(coin), true, 1998, 1999, 0, "first"},
		"one fails":                 {sale(coin), false, fails, 1999, 0, "second"},
		"one hangs":                 {sale(coin), false, hangs, 1999, 5 * time.Second, "second"},
		"one hangs in an emergency": {urgentSale(coin), true, hangs, 1999, 0, "second"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t)
			r.swapper.routes.inOrder = c.inOrder
			r.begin(c.decision)
			if r.quote(deep, c.first, c.second); c.wait > 0 {
				r.after(c.wait - 1)
				mt.None[command.SignTx](r.Rig, "while a better quote may come")
				r.after(1)
			}
			mt.Want(t, "route", r.SignTx().Swap.Route, c.want)
		})
	}
}

func TestASwapIsAnEqualSliceWithinWhatTheVaultMaySpend(t *testing.T) {
	sliced := sale(12 * coin)
	sliced.Slice = 10_000 * usd
	for d, want := range map[controller.Decision]market.Exchange{
		sliced:                 {Qty: 4 * coin},
		sale(200 * coin):       {Qty: 100 * coin},
		purchase(90_000 * usd): {BuySpot: true, USD: 45_000 * usd},
	} {
		r := newRig(t)
		r.Facts.Vault.Vault.Owed = 5000 * usd
		r.begin(d)
		got := r.quote(deep, hangs, hangs)
		if got.USD != want.USD || (got.Qty-want.Qty).Abs() > 1 {
			t.Errorf("asked for %+v, want %+v", got, want)
		}
	}
}

func TestASwapShrinksUntilItFits(t *testing.T) {
	for name, c := range map[string]struct {
		depth market.Qty
		price market.Price
		next  market.Qty
	}{
		"too dear":   {deep, 1985, 8 * coin},
		"too deep":   {4 * coin, 2000, 4 * coin},
		"not quoted": {deep, fails, 4 * coin},
	} {
		r := newRig(t)
		r.begin(sale(16 * coin))
		r.quote(c.depth, c.price, c.price)
		mt.None[command.SignTx](r.Rig, name)
		r.quote(c.depth, 2000, 2000)
		mt.Want(t, name, r.SignTx().Swap.Quote.Qty, c.next)
	}
}

func TestASaleThatIsTooDearAtItsLeastIsLeftToTheRule(t *testing.T) {
	r := newRig(t)
	r.begin(sale(coin))
	r.quote(deep, 1900, 1900)
	if s := r.state(); r.swapper.Busy() || !s.SellTooDear || s.Trouble.SaleFailures > 0 || r.swapper.Hindrances(r.Turn.Now).DearCost < 500 {
		t.Errorf("told the rule %+v", s)
	}
	r.Pass(time.Minute)
	mt.Want(t, "too dear a minute later", r.state().SellTooDear, false)
}

func TestOnlyAnEmergencySwapsWithoutABook(t *testing.T) {
	for d, swaps := range map[controller.Decision]bool{purchase(2000 * usd): false, sale(coin): false, urgentSale(coin): true} {
		r := newRig(t)
		r.begin(d)
		mt.Take[command.ReadBook](r.Rig).Fail(mt.ErrDown)
		r.quote(0, 2000, 2000)
		mt.Want(t, "signed for "+string(d.Purpose), len(mt.TakeAll[command.SignTx](r.Rig)) == 1, swaps)
		mt.Want(t, "the perp is blocked", r.state().Blocked.Perp, !swaps)
	}
}

func TestASwapIsLaunchedOnlyIfTheDecisionStillAsksForIt(t *testing.T) {
	tighter := sale(10 * coin)
	tighter.Budget = 1
	for name, c := range map[string]struct {
		now              controller.Decision
		halted, launched bool
	}{
		"more is wanted":             {now: sale(20 * coin), launched: true},
		"a cut has taken the lead":   {now: cut(coin), launched: true},
		"a little less, and at once": {now: urgentSale(9 * coin), launched: true},
		"a little less":              {now: sale(9 * coin)},
		"nothing":                    {},
		"the other side":             {now: purchase(20_000 * usd)},
		"a tighter budget":           {now: tighter},
		"a halt":                     {now: sale(10 * coin), halted: true},
	} {
		r := newRig(t)
		r.begin(sale(10 * coin))
		r.quote(deep, 2000, 2000)
		r.SignTx()
		r.decision, r.halted = c.now, c.halted
		r.after(0)
		mt.Want(t, name, len(mt.TakeAll[command.Broadcast](r.Rig)) == 1, c.launched)
		mt.Want(t, name+": recorded", len(r.Turn.Records) > 0, c.launched)
		mt.Want(t, name+": busy", r.swapper.Busy(), false)
	}
}

func TestQuotesThatAreNoLongerWantedAreDropped(t *testing.T) {
	r := newRig(t)
	r.begin(sale(coin))
	r.decision = controller.Decision{}
	r.after(0)
	mt.None[command.QuoteSwap](r.Rig, "for no decision")
	mt.None[command.ReadBook](r.Rig, "for no decision")
}

func TestARefusalReachesTheRuleByNameAndExpires(t *testing.T) {
	for err, want := range map[error]controller.Reason{
		command.ErrSequencerGrace: controller.SequencerGrace, command.ErrBudgetSpent: controller.BudgetSpent,
		command.ErrVaultRefuses: controller.VaultRefuses, mt.ErrDown: "",
	} {
		r := newRig(t)
		for _, d := range []controller.Decision{purchase(2000 * usd), sale(coin), sale(coin)} {
			mt.Want(t, "tried at once", r.swapper.Wants(r.Turn, &d), true)
			r.begin(d)
			r.quote(deep, 2000, 2000)
			mt.Take[command.SignTx](r.Rig).Fail(errors.Join(market.ErrReverted, err))
			r.after(0)
		}
		mt.Want(t, "trouble", r.state().Trouble, controller.Trouble{SaleFailures: 2, SaleReverts: 2, SaleWaits: true, Purchase: want, Sale: want})
		mt.Want(t, "purchases are blocked", r.state().Blocked.Buy, true)
		mt.Want(t, "a third sale at once", r.swapper.Wants(r.Turn, &r.decision), false)
		r.Pass(3 * time.Minute)
		mt.Want(t, "trouble later", r.state().Trouble, controller.Trouble{})
	}
}

func TestAnUrgentSaleTakesARouteThatRevertedOnlyIfNoOtherServes(t *testing.T) {
	for second, want := range map[market.Price]string{1990: "second", fails: "first"} {
		r := newRig(t)
		r.launch(urgentSale(coin))
		r.swapper.Settled(r.Turn, r.Mine(r.sender, false))
		r.begin(urgentSale(coin))
		r.quote(deep, 2000, second)
		mt.Want(t, "route", r.SignTx().Swap.Route, want)
	}
}

func TestRefusedCalldataIsHeldAgainstARouteUntilAcknowledged(t *testing.T) {
	r := newRig(t)
	r.begin(sale(coin))
	r.quote(deep, fails, badCalldata)
	mt.Want(t, "reason", r.state().Trouble.Sale, controller.CalldataRefused)
	mt.Want(t, "route", r.swapper.Hindrances(r.Turn.Now).RefusedRoute, "second")
	r.swapper.Acknowledge(r.Turn)
	mt.Want(t, "route once acknowledged", r.swapper.Hindrances(r.Turn.Now).RefusedRoute, "")
}

func TestASwapThatTheChainWillNotSettleStopsHoldingUpTheRule(t *testing.T) {
	r := newRig(t)
	r.launch(sale(coin))
	mt.Want(t, "under way", r.state().TradeUnderWay, true)
	r.Pass(controller.ChainPatience)
	mt.Want(t, "under way once stuck", r.state().TradeUnderWay, false)
}

func TestInAnEmergencyAQuoteThatIsTooDearGivesTheOtherRouteAMoment(t *testing.T) {
	r := newRig(t)
	r.begin(urgentSale(5 * coin))
	r.quote(deep, hangs, 1800)
	mt.None[command.QuoteSwap](r.Rig, "while a better quote may come")
	r.after(250 * time.Millisecond)
	if pay := r.quote(deep, hangs, 1990); pay.Qty >= 5*coin {
		t.Errorf("asked again for %s", pay.Qty)
	}
	mt.Want(t, "route", r.SignTx().Swap.Route, "second")
}

func TestTheStreamsBookServesASaleAndNoPurchase(t *testing.T) {
	for name, spoil := range map[string]func(command.ReadBook){
		"a failure": func(c command.ReadBook) { c.Fail(mt.ErrDown) }, "a hang": func(command.ReadBook) {},
		"an old answer": func(c command.ReadBook) {
			book := mt.Book(deep)
			book.Time = mt.Start.Add(-time.Minute)
			c.Finish(book, nil)
		},
	} {
		for _, d := range []controller.Decision{sale(coin), purchase(2000 * usd)} {
			r := newRig(t)
			r.Facts.Prices.StreamedBook(new(mt.Book(deep)), r.Turn.Now)
			r.begin(d)
			spoil(mt.Take[command.ReadBook](r.Rig))
			r.quote(deep, 2000, 2000)
			r.after(bookPatience)
			mt.Want(t, name+": swaps", len(mt.TakeAll[command.SignTx](r.Rig)) == 1, d.Side == market.SellBasis)
		}
	}
}
