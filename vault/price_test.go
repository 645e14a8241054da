package vault

import (
	"fmt"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

func TestSharePriceIsFlatWhenThePriceMoves(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		// The venue's mark is not the feed, and one lot is left unhedged.
		w.hedge(-market.Coin/10_000, 0)
		w.price = w.price.Times(1.0005)
		w.report()
		before, start := w.look(), w.price
		for move, status := range map[float64]Status{1.2: StatusPriceMoved, 1.03: StatusOpen, 0.97: StatusOpen, 0.8: StatusPriceMoved} {
			w.setPrice(start.Times(move))
			w.near("total assets", w.look().TotalAssets, before.TotalAssets, before.TotalAssets/10_000)
			w.wantStatus(status)
		}
	})
}

// wantClosed checks that nobody can enter or leave, and that no view reverts.
func (w *world) wantClosed(status Status) {
	w.t.Helper()
	w.wantStatus(status)
	for _, view := range [][]byte{
		contract.PackMaxDeposit(alice), contract.PackMaxMint(alice), contract.PackMaxWithdraw(alice), contract.PackMaxRedeem(alice),
	} {
		if most := w.number(view); most.Sign() != 0 {
			w.t.Fatalf("the view %x gives %s while %s", view[:4], most, status)
		}
	}
	amount := dollar.Units()
	for _, view := range [][]byte{
		contract.PackTotalAssets(), contract.PackConvertToShares(amount), contract.PackConvertToAssets(amount),
		contract.PackPreviewDeposit(amount), contract.PackPreviewMint(amount),
		contract.PackPreviewWithdraw(amount), contract.PackPreviewRedeem(amount),
	} {
		w.number(view)
	}
	for _, data := range [][]byte{
		contract.PackDeposit(amount, alice), contract.PackMint(amount, alice),
		contract.PackWithdraw(amount, alice, alice), contract.PackRedeem(amount, alice, alice),
	} {
		if words := w.reverts(alice, w.tx(data), "Closed"); words != status.Explain() {
			w.t.Fatalf("while %s the revert says %q", status, words)
		}
	}
	w.reverts(keeper, w.fulfilTx(million), "Closed")
}

func TestEachFeedHasItsOwnAge(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals, func(p *Params) { p.Limits.MaxTokenFeedAge, p.Limits.MaxPerpFeedAge = 24*time.Hour, time.Hour })
		w.setTokenFeed(w.price, 23*time.Hour)
		w.deposit(bob, thousand)
		w.redeem(bob)
		w.setPerpFeed(w.price, 2*time.Hour)
		w.wantClosed(StatusStalePrice)
		w.setPerpFeed(w.price, 0)
		w.setTokenFeed(w.price, 25*time.Hour)
		w.wantClosed(StatusStalePrice)
	})
}

func TestUnusableFeedClosesTheVaultAndKeepsTheLastPrice(t *testing.T) {
	for _, answer := range []*big.Int{zero, big.NewInt(-1), new(big.Int).Lsh(common.Big1, 100), new(big.Int).Rsh(maxUint, 1), nil} {
		w := newOpenWorld(t, 18)
		if answer == nil {
			w.send(stranger, Tx{w.terms.TokenFeed, feedABI.PackSetBroken(true)})
		} else {
			w.setFeed(w.terms.TokenFeed, answer, 0)
		}
		w.report()
		w.wantClosed(StatusStalePrice)
		w.near(fmt.Sprint("total assets with the answer ", answer), w.look().TotalAssets, million, 0)
	}
}

func TestSequencerMustBeUpForItsGrace(t *testing.T) {
	w := newOpenWorld(t, 18)
	feed := w.terms.SequencerFeed
	w.setFeed(feed, common.Big1, day)
	w.wantClosed(StatusSequencerDown)
	w.send(stranger, Tx{feed, feedABI.PackSet(zero, 0, 0)})
	w.wantClosed(StatusSequencerDown)
	w.setFeed(feed, zero, 59*time.Minute)
	w.wantClosed(StatusSequencerDown)
	w.wait(time.Minute)
	w.wantStatus(StatusOpen)

	newOpenWorld(t, 18, func(p *Params) { p.Terms.SequencerFeed = common.Address{} }).wantStatus(StatusOpen)
}

func TestOtherReasonsToClose(t *testing.T) {
	for status, stage := range map[Status]func(*world){
		StatusPaused:      func(w *world) { w.send(guardian, w.Pause()) },
		StatusUnderReview: func(w *world) { w.report(marginOff(26 * thousand)) },
		StatusStaleReport: func(w *world) { w.wait(6*time.Hour + time.Second) },
		// A false short moves nothing when it is reported, and everything once the price does.
		StatusUnhedged: func(w *world) { w.report(func(r *market.VaultReport) { r.Short *= 100 }) },
		StatusInsolvent: func(w *world) {
			w.report(func(r *market.VaultReport) { r.Short *= 100 })
			w.setPrice(w.price.Times(1.1))
		},
	} {
		t.Run(string(status), func(t *testing.T) {
			w := newOpenWorld(t, 18)
			stage(w)
			w.wantClosed(status)
		})
	}
}

func TestDonationTakesNothingFromTheSecondDepositor(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		for _, counted := range []bool{false, true} {
			w := newWorld(t, decimals, func(p *Params) { p.Limits.MinCost = 0 })
			w.entryCost, w.exitCost = 0, 0
			w.deposit(alice, 1)
			w.mint(w.address, 10*thousand)
			if counted {
				w.report(counting(10 * thousand))
				w.wantStatus(StatusUnderReview)
				w.accept()
			}
			w.deposit(bob, 5*thousand)
			w.near("what the second depositor gets back", w.redeem(bob), 5*thousand, 1)
		}
	})
}

func TestTimingAnEntryDoesNotPay(t *testing.T) {
	const stake = 500 * thousand
	// leaves checks that Bob is out at no profit and at no cost to Alice.
	leaves := func(w *world, aliceDue market.USD) {
		w.t.Helper()
		if paid := w.redeem(bob); paid > stake {
			w.t.Fatalf("Bob put in %s and took out %s", stake, paid)
		}
		if has := w.holds(alice).Value; has < aliceDue {
			w.t.Fatalf("Alice has %s and would have had %s", has, aliceDue)
		}
	}
	eachToken(t, func(t *testing.T, decimals uint8) {
		t.Run("between swap and hedge", func(t *testing.T) {
			w := newOpenWorld(t, decimals)
			w.send(keeper, w.swapTx(w.sale(40*market.Coin, 0)))
			w.wantClosed(StatusAwaitingReport)
			w.report()
			w.wantClosed(StatusUnhedged)
			w.hedge(-40*market.Coin, 0)
			w.report()
			w.deposit(bob, stake)
			leaves(w, million)
		})
		t.Run("as a withdrawal lands", func(t *testing.T) {
			w := newOpenWorld(t, decimals)
			w.collateral, w.toVault = w.collateral-50*thousand, 50*thousand
			w.report()
			w.near("total assets in flight", w.look().TotalAssets, million, 0)
			w.mint(w.address, 50*thousand)
			w.near("total assets on landing", w.look().TotalAssets, million, 0)
			w.deposit(bob, stake)
			w.toVault = 0
			w.report(counting(50 * thousand))
			w.near("total assets once counted", w.look().TotalAssets, million+stake, 0)
			leaves(w, million)
		})
		t.Run("just before a report", func(t *testing.T) {
			w := newOpenWorld(t, decimals)
			// Even with the costs at their floor, and six hours of funding at 50% a year unreported.
			w.entryCost, w.exitCost = 0, 0
			w.report()
			funding := (790 * thousand).Times(0.5 * 6 / (365 * 24))
			w.collateral += funding
			w.deposit(bob, stake)
			w.report()
			leaves(w, million+funding)
		})
	})
}

func TestReportCountsOnlyWhatItNames(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		before := w.look()
		w.mint(w.address, 30*dollar)
		w.send(stranger, w.pay(w.terms.Token, market.Coin.Units(decimals)))
		w.reverts(keeper, w.reportTx(counting(30*dollar+1)), "CountExceedsArrivals")
		w.reverts(keeper, w.reportTx(func(r *market.VaultReport) { r.CountSpot = market.Coin + lot }), "CountExceedsArrivals")
		w.report(counting(20*dollar), func(r *market.VaultReport) { r.CountSpot = market.Coin / 4 })
		s := w.look()
		if s.Cash != before.Cash+20*dollar || s.UncountedCash != 10*dollar || s.Spot != before.Spot+market.Coin/4 || s.UncountedSpot != 3*market.Coin/4 {
			t.Errorf("the vault is %+v", s)
		}
	})
}

func TestSmallLiesAddUpToAReview(t *testing.T) {
	w := newOpenWorld(t, 18)
	for range 2 {
		w.report(marginOff(-6 * thousand))
		w.report()
	}
	w.wantStatus(StatusOpen)
	w.report(marginOff(-6 * thousand))
	w.wantStatus(StatusUnderReview)
}

func TestReviewEnds(t *testing.T) {
	t.Run("when a report is back within the bound", func(t *testing.T) {
		w := newOpenWorld(t, 18)
		w.report(marginOff(100 * thousand))
		w.wait(10 * day)
		w.report(marginOff(100 * thousand))
		w.wantStatus(StatusUnderReview)
		w.report()
		w.wantStatus(StatusOpen)
	})
	t.Run("when the owner accepts the price that they saw", func(t *testing.T) {
		w := newOpenWorld(t, 18)
		w.reverts(owner, w.AcceptReport(0, market.OnePrice), "NotUnderReview")
		w.collateral -= 100 * thousand
		w.report()
		acceptance := w.AcceptReport(market.PriceOf(0.899), market.PriceOf(0.901))
		for _, lie := range []market.USD{-50 * thousand, 50 * thousand} {
			w.report(marginOff(lie))
			w.reverts(owner, acceptance, "SharePriceMoved")
		}
		w.report()
		w.send(owner, acceptance)
		w.report()
		w.wantStatus(StatusOpen)
	})
}

func TestOrdinaryLifeNeedsNoReview(t *testing.T) {
	for _, capital := range []market.USD{100 * dollar, 50 * thousand, 3 * million} {
		for _, cost := range [][2]market.Bps{{115, 15}, {0, 130}} {
			t.Run(fmt.Sprint(capital.Whole(), " at ", cost), func(t *testing.T) {
				w := newWorld(t, 8)
				w.exitCost = cost[0] + cost[1]
				w.deposit(alice, capital)
				w.post(capital.Times(0.176))
				w.collateral -= 120 * cent // the transfer's fee, and a new account's
				for left := capital.Times(0.814); left > 0; left -= 100 * thousand {
					w.buyBasis(min(left, 100*thousand), cost[0], cost[1])
				}
				// Reports with funding at 100% a year, a mark 5 bps off the feeds and the feeds 10 bps apart.
				for i := range 48 {
					w.wait(5 * time.Minute)
					w.collateral += w.short.At(w.price).Times(1.0 / (365 * 288))
					sign := float64(i%2*2 - 1)
					w.setTokenFeed(w.price.Times(1+sign*5e-4), 0)
					w.setPerpFeed(w.price.Times(1-sign*5e-4), 0)
					w.report()
					w.wantStatus(StatusOpen)
				}
				// Then everyone leaves, paid slice by slice out of an ever smaller vault.
				w.setPrice(w.price)
				w.send(alice, w.RequestRedemption(w.shares(alice)))
				for w.short > 0 {
					slice := min(w.short, (100 * thousand).Buys(w.price))
					freed := w.margin().Times(slice.Float() / w.short.Float())
					w.sellBasis(slice, cost[0], cost[1])
					w.recall(min(freed, w.margin()))
					w.send(keeper, w.fulfilTx(10*million))
				}
				w.send(alice, w.Claim(alice))
				w.near("what is left", w.look().TotalAssets, 0, cent)
			})
		}
	}
}

func TestCostsFloatWithinTheOwnersRange(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.entryCost, w.exitCost = -7, 900
	w.report()
	if s := w.look(); s.EntryCost != 2 || s.ExitCost != 150 || s.MaxCost != 150 {
		t.Errorf("the costs are %v and %v under %v", s.EntryCost, s.ExitCost, s.MaxCost)
	}
	w.entryCost = 12.34
	w.report()
	w.setLimits(func(l *Limits) { l.MaxCost = 50 })
	if s := w.look(); s.EntryCost != 12.34 || s.ExitCost != 50 {
		t.Errorf("the costs are %v and %v", s.EntryCost, s.ExitCost)
	}
	w.near("1,000 after the entry cost", w.worth(must(w.PreviewDeposit(ctx, thousand))), market.Dollars(998.766), 1)
	// A thousandth of the vault leaves, so it pays 0.999 of the 50 bps.
	shares := w.number(contract.PackConvertToShares(thousand.Units()))
	w.near("1,000 after the exit cost", must(w.PreviewRedeem(ctx, shares)), market.Dollars(995.005), 1)
	w.near("the shares that pay that", w.worth(must(w.PreviewWithdraw(ctx, market.Dollars(995.005)))), thousand, 1)
}

func TestDepositCap(t *testing.T) {
	w := newOpenWorld(t, 18, func(p *Params) { p.Limits.DepositCap = million + thousand })
	w.fund(bob, 2*thousand)
	w.reverts(bob, w.Deposit(thousand+1, bob), "ERC4626ExceededMaxDeposit")
	w.reverts(bob, w.Deposit(1, bob), "ZeroAmount")
	w.send(bob, w.tx(contract.PackMint(w.number(contract.PackMaxMint(bob)), bob)))
	w.near("total assets", w.look().TotalAssets, million+thousand, 0)
	w.setLimits(func(l *Limits) { l.DepositCap = 0 })
	w.near("the room under a lowered cap", w.holds(bob).MaxDeposit, 0, 0)
}
