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

func TestARestartKeepsATradeWhereItWas(t *testing.T) {
	mt.CheckTable(t, &Table, map[journal.TradeState]journal.TradeState{journal.Swapping: journal.Swapping, journal.Hedging: journal.Hedging})
}

func TestAHedgeIsSizedFromTheSpotThatReallyMoved(t *testing.T) {
	for _, d := range []controller.Decision{sale(10 * coin), purchase(20_000 * usd)} {
		r := newRig(t)
		r.launch(d)
		r.wantTrade(journal.Swapping, 0)
		mt.Want(t, "the transaction's trade", mt.Last[*journal.Action](r.Rig).TradeID, r.trade().ID)
		mt.None[command.SignOrder](r.Rig, "before the swap is mined")
		r.mine(9*coin + mt.Lot/2)
		sells := d.Side == market.SellBasis
		want := 9 * coin
		if sells {
			want += mt.Lot // the short must not be left over the spot
		}
		if order := r.fill(want); order.Size != want || order.Buy != sells || order.ReduceOnly != sells {
			t.Errorf("%s: ordered %+v", d.Side, order)
		}
		r.wantTrade(journal.Completed, want)
		mt.Want(t, "short", r.Facts.Account.Short, r.Facts.Vault.Vault.Spot.Floor(mt.Lot))
		mt.Want(t, "open trades", len(r.trades.Open()), 0)
	}
}

func TestATradesCostHasItsFeesAndCountsForADay(t *testing.T) {
	r := hedging(t, sale(10*coin))
	r.fill(10 * coin)
	// The taker fee is 4 bps, and gas and the transfer are 0.20 USD each.
	if cost := r.trade().RealizedCost; math.Abs(float64(cost)-4.2) > 0.001 {
		t.Errorf("cost %.3f bps", cost)
	}
	mt.Want(t, "turnover", r.trades.Day(mt.Start.Add(day)).Turnover, 20_000*usd)
	mt.Want(t, "a day later", r.trades.Day(mt.Start.Add(day+time.Second)), Day{})
}

func TestASwapThatRevertsIsNeitherHedgedNorForwarded(t *testing.T) {
	r, d := newRig(t), sale(2*coin)
	d.Forward = d.Size
	r.launch(d)
	r.swapper.Settled(r.Turn, r.Mine(r.sender, false))
	r.after(0)
	r.wantTrade(journal.Failed, 0)
	mt.None[command.SignOrder](r.Rig, "after a revert")
	mt.Want(t, "open trades", len(r.trades.Open()), 0)
	mt.Want(t, "trouble", r.state().Trouble, controller.Trouble{SaleFailures: 1, SaleReverts: 1})
}

func TestTheRevertOfALargeSliceIsNoOutageUnlessItGoesOn(t *testing.T) {
	r := newRig(t)
	for reverts := 1; reverts <= mostSizeReverts+1; reverts++ {
		r.launch(sale(10 * coin))
		r.swapper.Settled(r.Turn, r.Mine(r.sender, false))
		mt.Want(t, "trouble", r.state().Trouble, controller.Trouble{SaleFailures: reverts / (mostSizeReverts + 1), SaleReverts: reverts})
	}
}

func TestProceedsAreForwardedOnceAndWaitOnlyForTheSwap(t *testing.T) {
	r, d := newRig(t), sale(10*coin)
	d.Forward = d.Size
	r.launch(d)
	mt.Want(t, "before the swap", r.trades.Forwarding(), nil)
	r.mine(9 * coin)
	mt.Want(t, "before the hedge", r.trades.Forwarding().Forward, 18_000*usd)
	r.fill(9 * coin)
	r.trades.Forwarded(r.Turn, r.trades.Forwarding(), 0)
	mt.Want(t, "recorded", r.trade().Forward, 0)
	mt.Want(t, "open trades", len(r.trades.Open()), 0)
}

func TestUncoveredSpotIsSoldWithoutABookOrAnOrder(t *testing.T) {
	r, d := newRig(t), sale(10*coin)
	d.Side = market.SpotOnly
	r.begin(d)
	mt.None[command.ReadBook](r.Rig, "for spot alone")
	r.quote(0, 2000, 2000)
	r.SignTx()
	r.after(0)
	r.mine(10 * coin)
	r.wantTrade(journal.Completed, 0)
	mt.None[command.SignOrder](r.Rig, "for spot alone")
}

func TestARestartInMidSwapHedgesWithoutWaitingForTheVault(t *testing.T) {
	r := newRig(t)
	r.launch(purchase(20_000 * usd))
	r.restart()
	r.sender.Advance(r.Turn)
	r.mine(10 * coin)
	mt.None[command.SignOrder](r.Rig, "before the short is known")
	r.ShowAccount()
	r.after(0)
	mt.Want(t, "ordered", r.fill(10*coin).Size, 10*coin)
	r.wantTrade(journal.Completed, 10*coin)
}

func TestARestartInTheLastSaleClosesTheShortWithoutWaitingForTheVault(t *testing.T) {
	r := newRig(t)
	r.Chain.Vault.Spot = r.Account.Short - mt.Lot
	r.ShowVault()
	r.launch(sale(r.Chain.Vault.Spot))
	r.restart()
	r.sender.Advance(r.Turn)
	r.mine(r.Account.Short - mt.Lot)
	r.ShowAccount()
	r.after(0)
	mt.Want(t, "ordered", r.fill(r.Account.Short).Size, r.Account.Short)
}

func TestARestartInMidSaleDoesNotBuyBackWhatACutHasCovered(t *testing.T) {
	for _, covered := range []market.Qty{6 * coin, 10 * coin, 30 * coin} {
		r := newRig(t)
		r.launch(sale(10 * coin))
		r.Account.Short -= covered
		r.restart()
		r.sender.Advance(r.Turn)
		r.mine(10 * coin)
		r.ShowAccount()
		r.after(0)
		left := max(10*coin-covered, 0)
		if left > 0 {
			mt.Want(t, "ordered", r.fill(left).Size, left)
		}
		r.wantTrade(journal.Completed, left)
	}
}

func TestARestartInMidHedgeOrdersOnlyWhatIsLeft(t *testing.T) {
	r := hedging(t, sale(10*coin))
	r.fill(4 * coin)
	r.restart()
	r.Account.Short = 96 * coin
	r.ShowAccount()
	r.after(0)
	mt.Want(t, "ordered", r.fill(6*coin).Size, 6*coin)
	r.wantTrade(journal.Completed, 10*coin)
}
