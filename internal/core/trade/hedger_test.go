package trade

import (
	"math"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

// pastMark returns how far over the mark an order's limit is, in whole bps.
func pastMark(order market.Order) float64 {
	return math.Round((order.Limit.Float()/mt.Mark.Float() - 1) * 1e4)
}

func TestEachMissWidensTheLimitUpToItsBound(t *testing.T) {
	r := hedging(t, purchase(20_000*usd))
	// The best bid is 5 bps under the mark, and the buffer is 10.
	for i, want := range []float64{-15, -25, -45, -85, -165, -305, -305} {
		mt.Want(t, "refused", r.state().HedgeRefused, i >= refusedAfter)
		mt.Want(t, "limit", pastMark(r.fill(0)), want)
		r.after(0)
		mt.None[command.SignOrder](r.Rig, "without a pause")
		r.Facts.Prices.TakeBook(new(mt.Book(deep)), r.Turn.Now)
		r.after(longestOrderGap)
	}
	mt.Want(t, "the rule is told", r.state().Hedging, controller.OpenHedge{Adds: true, Left: 20_000 * usd, For: 7 * longestOrderGap, Misses: 7})
}

func TestAVerdictEndsAHedge(t *testing.T) {
	for verdict, want := range map[controller.HedgeVerdict]struct {
		state   journal.TradeState
		blocked controller.Blocked
	}{
		controller.KeepHedging: {state: journal.Hedging},
		controller.YieldHedge:  {state: journal.Abandoned},
		controller.GiveUpHedge: {journal.Abandoned, controller.Blocked{Short: true}},
		controller.LeaveCrumb:  {journal.Completed, controller.Blocked{Crumb: true}},
	} {
		r := hedging(t, purchase(20_000*usd))
		r.decision.Hedge = verdict
		r.fill(4 * coin)
		r.after(0)
		r.wantTrade(want.state, 4*coin)
		mt.Want(t, "blocked", r.state().Blocked, want.blocked)
		r.Pass(shortPause)
		mt.Want(t, "blocked later", r.state().Blocked, controller.Blocked{})
	}
}

func TestThePauseDoublesWithEachHedgeGivenUpUntilOneCompletes(t *testing.T) {
	r := newRig(t)
	for _, pause := range []time.Duration{shortPause, 2 * shortPause, 0, shortPause} {
		r.launch(purchase(2000 * usd))
		if r.mine(coin); pause == 0 {
			order, send := r.send()
			send.Finish(filled(order.Size), nil)
			r.after(0)
			continue
		}
		r.fill(0)
		r.decision.Hedge = controller.GiveUpHedge
		r.after(0)
		mt.Want(t, "pause", r.trades.Memory.NoShortUntil.Sub(r.Turn.Now), pause)
	}
	r.hedger.Acknowledge(r.Turn)
	mt.Want(t, "paused once acknowledged", r.state().Blocked.Short, false)
}

func TestARehedgeAddsToTheShortOnlyOnAFreshAccountAndNeverPastTheSpot(t *testing.T) {
	r := newRig(t)
	r.Account.Short = 97 * coin
	r.ShowAccount()
	r.decision = controller.Decision{Side: market.PerpOnly, Purpose: market.ForRehedge, Qty: 5 * coin}
	r.after(time.Minute)
	mt.None[command.SignOrder](r.Rig, "on an old account")
	r.ShowAccount()
	r.after(0)
	mt.Want(t, "ordered", r.fill(3*coin).Size, 3*coin)
	r.wantTrade(journal.Completed, 3*coin)
}

func TestTheLastOfAShortIsClosedHoweverSmall(t *testing.T) {
	r := newRig(t)
	r.Chain.Vault.Spot, r.Account.Short = 0, mt.Lot
	r.Informed()
	r.decision = controller.Decision{Side: market.PerpOnly, Purpose: market.ForRehedge, Qty: -mt.Lot}
	r.after(time.Minute)
	mt.Want(t, "ordered", r.fill(mt.Lot).Size, mt.Lot)
}

func TestACutWaitsForNoSwapAndIsNotBoughtBackTwice(t *testing.T) {
	r := newRig(t)
	r.launch(sale(10 * coin))
	mt.Want(t, "being sold", r.state().Selling, 10*coin)
	r.decision = cut(6 * coin)
	r.after(time.Minute)
	mt.Want(t, "cutting", r.state().Cutting.To, 0.06)
	if order := r.fill(6 * coin); order.Size != 6*coin || !order.Buy || !order.ReduceOnly || pastMark(order) < 150 {
		t.Errorf("ordered %+v", order)
	}
	r.wantTrade(journal.Completed, 6*coin)
	r.decision = controller.Decision{}
	r.mine(10 * coin)
	mt.Want(t, "the sale's hedge", r.fill(4*coin).Size, 4*coin)
	r.wantTrade(journal.Completed, 4*coin)
}

func TestACutInheritsNoBackOffAndIsSizedAfreshForEachOrder(t *testing.T) {
	r := hedging(t, sale(10*coin))
	r.fill(0)
	r.decision = cut(20 * coin)
	r.after(0)
	mt.Want(t, "first order", r.fill(0).Size, 20*coin)
	r.decision = cut(25 * coin)
	r.after(0)
	mt.Want(t, "at once after a miss", r.fill(5*coin).Size, 25*coin)
	r.decision = cut(7 * coin)
	r.after(orderGap)
	mt.Want(t, "after a part has filled", r.fill(7*coin).Size, 7*coin)
}

func TestACutEndsWhenTheRuleNoLongerAsksForIt(t *testing.T) {
	for got, state := range map[market.Qty]journal.TradeState{0: journal.Failed, coin: journal.Completed} {
		r := newRig(t)
		r.decision = cut(6 * coin)
		r.after(0)
		r.fill(got)
		r.decision = controller.Decision{}
		r.after(time.Second)
		r.wantTrade(state, got)
		mt.None[command.SignOrder](r.Rig, "after the wick")
	}
}
