package vault

import (
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// rawSwap offers a payment with no minimum, as a stolen key would.
func (w *world) rawSwap(e market.Exchange, steps ...Tx) Tx {
	return w.tx(contract.PackSwap(w.router, e.BuySpot, e.PaidUnits(w.terms.TokenDecimals), zero, maxUint, script(steps...)))
}

func TestHostileRoutersRevert(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.fund(w.router, thousand)
		w.send(alice, w.tx(contract.PackTransfer(w.router, part(w.shares(alice), 1))))
		for _, e := range []market.Exchange{w.purchase(5*thousand, 0), w.sale(2*market.Coin, 0)} {
			in, out := w.tokens(e.BuySpot)
			paid, due := e.PaidUnits(decimals), e.ReceivedUnits(decimals)
			take, give := w.pull(in, paid), w.pay(out, due)

			w.reverts(keeper, w.rawSwap(e, take, w.pay(out, part(due, 50))), "BelowOracleFloor")
			w.reverts(keeper, w.rawSwap(e, take, w.pay(out, common.Big1)), "BelowOracleFloor")
			w.reverts(keeper, w.rawSwap(e, take), "ZeroAmount")
			w.reverts(keeper, w.rawSwap(e, give), "ZeroAmount")
			w.reverts(keeper, w.rawSwap(e, take, give, w.pull(out, common.Big1)), "RouterFailed")
			w.reverts(keeper, w.rawSwap(e, take, give, w.pull(in, common.Big1)), "RouterFailed")

			for _, callback := range []Tx{
				w.Deposit(thousand, w.router), w.tx(contract.PackMint(common.Big1, w.router)),
				w.Redeem(common.Big1, w.router, w.router), w.tx(contract.PackWithdraw(common.Big1, w.router, w.router)),
				w.RequestRedemption(common.Big1), w.Claim(w.router),
				w.swapTx(e), w.reportTx(), w.fulfilTx(thousand), w.marginTx(market.CCTP, thousand),
			} {
				words := w.reverts(keeper, w.rawSwap(e, take, callback, give), "RouterFailed")
				if !strings.Contains(words, "inside one of its own calls") {
					t.Errorf("the callback %x failed for another reason: %s", callback.Data[:4], words)
				}
			}
			w.send(keeper, w.rawSwap(e, take, give))
		}
	})
}

func TestSwapCountsWhatWasMeasuredAndLeavesNoAllowance(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.mint(w.address, 77*dollar)
		before := w.look()
		made := w.sale(market.Coin, 10)
		receipt := w.send(keeper, w.rawSwap(w.sale(3*market.Coin, 0), w.honestly(made)...))

		if events := w.Decode(receipt.Logs); len(events) != 1 || events[0].Kind != market.Swapped || events[0].Swap != made {
			t.Errorf("events are %+v, want one swap of %+v", events, made)
		}
		after := w.look()
		if after.Cash-before.Cash != made.USD || before.Spot-after.Spot != made.Qty || after.UncountedCash != 77*dollar {
			t.Errorf("the books went from %+v to %+v", before, after)
		}
		if left := w.numberAt(w.terms.Token, contract.PackAllowance(w.address, w.router)); left.Sign() != 0 {
			t.Errorf("the router may still take %s", left)
		}
	})
}

func TestViewsAreClosedInMidSwap(t *testing.T) {
	w := newOpenWorld(t, 18)
	e := w.sale(market.Coin, 0)
	w.send(keeper, w.rawSwap(e, append(w.honestly(e), w.tx(contract.PackMaxDeposit(bob)))...))
	seen := must(routerABI.UnpackAnswer(must(w.chain.Call(stranger, w.router, routerABI.PackAnswer()))))
	if len(seen) != 32 || new(big.Int).SetBytes(seen).Sign() != 0 {
		t.Errorf("maxDeposit was %x in mid-swap, want 0", seen)
	}
}

func TestSwapRefusals(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.send(keeper, w.swapTx(w.purchase(thousand, 149)))
		w.reverts(keeper, w.swapTx(w.purchase(thousand, 151)), "BelowOracleFloor")
		w.send(keeper, w.swapTx(w.sale(market.Coin, 499)))
		w.reverts(keeper, w.swapTx(w.sale(market.Coin, 501)), "BelowOracleFloor")

		short := market.Swap{Router: w.router.Hex(), Floor: w.sale(market.Coin, 10), Calldata: script(w.honestly(w.sale(market.Coin, 11))...)}
		w.reverts(keeper, w.call(market.Call{Kind: market.CallSwap, Swap: short}), "BelowMinimum")

		w.mint(w.address, million)
		w.reverts(keeper, w.swapTx(w.purchase(100*thousand, 0)), "NotEnough")
		w.send(owner, w.SetRouter(w.router, false))
		w.reverts(keeper, w.swapTx(w.sale(market.Coin, 0)), "RouterNotAllowed")
		for _, bad := range []common.Address{w.terms.USDC, w.terms.Token, w.terms.Messenger, w.address, bob} {
			w.reverts(owner, w.SetRouter(bad, true), "BadRouter")
		}
	})
}

func TestDailyBudgetStopsSwapsJustInsideTheTolerance(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		for _, side := range []struct {
			name   string
			world  func() *world
			swap   func(*world) market.Exchange
			budget market.USD
		}{
			{"purchases", func() *world {
				w := newWorld(t, decimals)
				w.deposit(alice, million)
				return w
			}, func(w *world) market.Exchange { return w.purchase(20*thousand, 149) }, 10 * thousand},
			{"sales", func() *world { return newOpenWorld(t, decimals) },
				func(w *world) market.Exchange { return w.sale(4*market.Coin, 499) }, 30 * thousand},
		} {
			w := side.world()
			for {
				if tx := w.swapTx(side.swap(w)); !w.tries(keeper, tx) {
					w.reverts(keeper, tx, "DailyBudgetSpent")
					break
				}
			}
			if lost := million - w.look().TotalAssets; lost > side.budget || lost < side.budget.Times(0.95) {
				t.Errorf("%s lost %s, want just under %s", side.name, lost, side.budget)
			}

			// A false report of riches buys no more room, but time does.
			w.report(marginOff(1000 * million))
			w.report()
			w.reverts(keeper, w.swapTx(side.swap(w)), "DailyBudgetSpent")
			w.wait(time.Hour)
			w.send(keeper, w.swapTx(side.swap(w)))
		}
	})
}

func (w *world) tries(from common.Address, tx Tx) bool {
	_, err := w.chain.Transact(from, tx.To, tx.Data)
	return err == nil
}

func TestFalseReportWidensNoLimit(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.report(marginOff(1000 * million))
	w.reverts(keeper, w.swapTx(w.sale(w.short, 499)), "DailyBudgetSpent")

	w.send(keeper, w.swapTx(w.sale(w.short, 0)))
	w.send(keeper, w.marginTx(market.CCTP, 300*thousand))
	w.report(func(r *market.VaultReport) { r.Margin, r.Short = 0, 0 })
	w.reverts(keeper, w.marginTx(market.CCTP, dollar), "MarginCapExceeded")
}

func TestNothingBlocksARescue(t *testing.T) {
	for status, stage := range map[Status]func(*world){
		StatusPaused:        func(w *world) { w.send(guardian, w.Pause()) },
		StatusUnderReview:   func(w *world) { w.report(marginOff(-100 * thousand)) },
		StatusSequencerDown: func(w *world) { w.setFeed(w.terms.SequencerFeed, zero, time.Minute) },
		StatusStaleReport:   func(w *world) { w.wait(7 * time.Hour) },
	} {
		t.Run(string(status), func(t *testing.T) {
			w := newOpenWorld(t, 8)
			stage(w)
			w.wantStatus(status)
			if status != StatusStaleReport {
				w.reverts(keeper, w.swapTx(w.purchase(thousand, 0)), "Closed")
			}
			w.send(keeper, w.swapTx(w.sale(40*market.Coin, 400)))
			w.post(100 * thousand)
			w.hedge(-40*market.Coin, 0)
			w.report()
		})
	}
	t.Run("a stale feed stops swaps alone", func(t *testing.T) {
		w := newOpenWorld(t, 8)
		w.setTokenFeed(w.price, 2*day)
		w.reverts(keeper, w.swapTx(w.sale(market.Coin, 0)), "Closed")
		w.post(10 * thousand)
		w.report()
	})
}
