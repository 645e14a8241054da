package vault

import (
	"fmt"
	"testing"
	"time"

	"basiskeeper/market"
)

// cut closes a part of the short at the market's price, as the venue does, and returns the spot that it uncovers.
func (w *world) cut(share float64) market.Qty {
	qty := w.short.Times(share).Floor(lot)
	w.hedge(-qty, 0)
	return qty
}

// rescue cuts the short, and sells the uncovered spot after the price has moved.
func (w *world) rescue(share, move float64) {
	w.t.Helper()
	qty := w.cut(share)
	w.setPrice(w.price.Times(move))
	w.send(keeper, w.swapTx(w.sale(qty, 0)))
	w.report()
}

// wantHonest checks that the vault is open at its true value, after honest reports for some time.
func (w *world) wantHonest(after time.Duration) {
	w.t.Helper()
	w.reportFor(after)
	w.wantStatus(StatusOpen)
	s, truth := w.look(), w.value()
	for what, assets := range map[string]market.USD{"total assets": s.TotalAssets, "the assets for an exit": s.ExitAssets, "the assets for an entry": s.EntryAssets} {
		w.near(what, assets, truth, cent)
	}
}

func (w *world) wantNoOwnerNeeded() {
	w.t.Helper()
	if w.version > 1 {
		w.wantHonest(0)
		return
	}
	w.wantStatus(StatusUnderReview)
	w.reportFor(30 * day)
	w.wantStatus(StatusUnderReview)
}

func TestRescueWithTheFeedBehindNeedsNoOwner(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.price = w.price.Times(1.1)
		w.sellBasis(w.short.Times(0.4), 0, 0)
		w.setPrice(w.price)
		w.wantNoOwnerNeeded()
	})
}

func TestSaleOfUncoveredSpotNeedsNoOwner(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.rescue(0.4, 1.08)
		w.wantNoOwnerNeeded()
	})
}

func TestEveryOrderOfARescueNeedsNoOwner(t *testing.T) {
	for _, move := range []float64{1.15, 0.85} {
		for _, feed := range []float64{0.9, 1, 1.04} {
			for _, between := range []string{"no report", "a report at the cut", "a report after the move"} {
				t.Run(fmt.Sprint("move ", move, ", feed at ", feed, ", ", between), func(t *testing.T) {
					w := newOpenWorld(t, 18)
					qty := w.cut(0.6)
					if between == "a report at the cut" {
						w.report()
						w.wantStatus(StatusUnhedged)
					}
					price := w.price.Times(move)
					w.setPrice(price.Times(feed))
					w.price = price
					if between == "a report after the move" {
						w.report()
						w.wantStatus(StatusUnhedged)
					}
					w.send(keeper, w.swapTx(w.sale(qty, 0)))
					w.report()
					w.setPrice(price)
					if feed != 1 {
						w.report()
					}
					w.wantHonest(0)
				})
			}
		}
	}
}

// cutAtAWick cuts the short at a price that the vault never sees, and sells the spot once the price is back.
func (w *world) cutAtAWick(wick float64) {
	calm := w.price
	w.price = calm.Times(wick)
	qty := w.cut(0.4)
	w.price = calm
	w.send(keeper, w.swapTx(w.sale(qty, 0)))
	w.report()
}

func TestALossThatNothingExplainsEndsItsReviewInSomeDays(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.cutAtAWick(1.25)
	w.reportFor(2 * day)
	w.wantClosed(StatusUnderReview)
	w.wantSharePrice(1, 1e-6)
	w.wantHonest(2 * day)
}

func TestAGainThatNothingExplainsWaitsForTheOwner(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.cutAtAWick(0.75)
	w.reportFor(10 * day)
	w.wantClosed(StatusUnderReview)
	w.accept()
	w.wantHonest(0)
}

// Nothing on the chain tells this from a thief who only says that the short was cut.
func TestACutThatIsHedgedAgainOpensOnceTheBudgetHasBorneIt(t *testing.T) {
	for _, move := range []float64{1.15, 0.85} {
		w := newOpenWorld(t, 18)
		qty := w.cut(0.6)
		w.report()
		w.setPrice(w.price.Times(move))
		w.report()
		w.wantClosed(StatusUnhedged)
		w.hedge(qty, 0)
		w.report()
		// The budget bears 2.5% at once and as much a day, of 7.1%.
		w.reportFor(40 * time.Hour)
		w.wantClosed(StatusUnderReview)
		w.wantSharePrice(1, 1e-6)
		w.wantHonest(8 * time.Hour)
	}
}

func TestAReportThatIsTakenBackEndsItsReviewAtOnce(t *testing.T) {
	w := newOpenWorld(t, 18)
	for range 12 {
		w.wait(4 * time.Hour)
		w.report(marginOff(-150 * thousand))
	}
	w.wantStatus(StatusUnderReview)
	w.report()
	w.wantHonest(0)
}

func TestMoveBeyondWhatTheFeedExplainsIsReviewed(t *testing.T) {
	for _, sign := range []market.USD{1, -1} {
		w := newOpenWorld(t, 18)
		w.setPrice(w.price.Times(1.1))
		// With the hedge whole, the market explains nothing.
		w.report(marginOff(sign * 26 * thousand))
		w.wantStatus(StatusUnderReview)
		w.report(marginOff(sign*105*thousand), shortOf(0))
		w.wantStatus(StatusUnderReview)
	}
}

func TestViewsIgnoreAReportUnderReview(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.report(marginOff(99 * million))
		w.wantStatus(StatusUnderReview)
		if w.version == 1 {
			w.wantSharePrice(100, 1e-6)
			return
		}
		w.report()
		share := part(w.shares(alice), 1)
		views := func() (answers string) {
			for _, view := range [][]byte{
				contract.PackTotalAssets(), contract.PackSharePrice(), contract.PackConvertToAssets(share), contract.PackConvertToShares(share),
				contract.PackPreviewDeposit(share), contract.PackPreviewMint(share), contract.PackPreviewRedeem(share), contract.PackPreviewWithdraw(thousand.Units()),
			} {
				answers += " " + w.number(view).String()
			}
			return answers
		}
		accepted := views()
		for lie, claimed := range map[market.USD]float64{99 * million: 100, -200 * thousand: 0.8} {
			w.report(marginOff(lie))
			w.wantSharePrice(1, 0)
			if s := w.look(); views() != accepted || s.AcceptedSharePrice != market.OnePrice {
				t.Errorf("the views went from%s to%s", accepted, views())
			}
			w.near("the claimed price", market.Coin.At(w.look().SharePrice), market.Dollars(claimed), 1)
		}
	})
}

func TestFalseShortDoesNotSwingTheViews(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.report(shortOf(100 * w.short))
		for price, firstVersion := range map[market.Price]float64{2250 * market.OnePrice: 8.821, 2750 * market.OnePrice: 0} {
			w.setPrice(price)
			if w.version == 1 {
				w.wantSharePrice(firstVersion, 1e-6)
			} else {
				w.wantSharePrice(1, 1e-6)
			}
		}
	})
}

func TestEmptyVaultStartsAtOneAgain(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.sellBasis(w.short, 0, 0)
		w.recall(w.margin())
		w.redeem(alice)
		w.mint(w.address, 50*cent)
		w.report(counting(50 * cent))
		w.deposit(bob, thousand)
		if w.version == 1 {
			w.wantSharePrice(500_001, 1e-3)
			return
		}
		w.wantSharePrice(1, 0)
		w.near("what the depositor gets back", w.redeem(bob), thousand, cent)
		w.wantSharePrice(1, 0)
	})
}

func TestRescueInsideAGapBetweenTheFeedsNeedsNoOwner(t *testing.T) {
	eachGap(t, 0.04, func(w *world, openGap func()) {
		openGap()
		w.sellBasis(w.short.Times(0.9), 0, 0)
		w.setPrice(w.price)
		w.report()
		w.wantHonest(8 * time.Hour)
	})
}

func TestASecondRescueInAMonthIsBorneByTheBudget(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.rescue(0.4, 1.15)
	w.wantHonest(0)
	w.buyBasis(100*thousand, 0, 0)
	w.rescue(0.4, 1.15)
	w.wantClosed(StatusUnderReview)
	w.wantHonest(day + 4*time.Hour)
}

func TestARescueThatTheBudgetCoversDoesNotUseUpTheMonths(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.rescue(0.1, 1.06)
	w.buyBasis(50*thousand, 0, 0)
	w.rescue(0.6, 1.15)
	w.wantHonest(0)
}

func TestAPurchaseLeavesNoHonestGainToTheOwner(t *testing.T) {
	t.Run("before a rescue is reported", func(t *testing.T) {
		w := newOpenWorld(t, 18)
		qty := w.cut(0.6)
		w.setPrice(w.price.Times(1.15))
		w.report()
		w.send(keeper, w.swapTx(w.sale(qty, 0)))
		w.buyBasis(thousand, 0, 0)
		w.wantHonest(2 * day)
	})
	t.Run("that undoes a sale with no hedge", func(t *testing.T) {
		w := newOpenWorld(t, 18)
		sold := w.sale(w.short/2, 0)
		w.send(keeper, w.swapTx(sold))
		w.report()
		w.setPrice(w.price.Times(0.9))
		w.report()
		w.send(keeper, w.swapTx(market.Exchange{BuySpot: true, Qty: sold.Qty, USD: sold.Qty.At(w.price)}))
		w.wantHonest(day)
	})
}

func TestViewsLeaveOutWhatASwapGainedAgainstTheFeed(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.price = w.price.Times(1.1)
	w.sellAll(false)
	w.wantSharePrice(1, 1e-6)
	w.report(marginOff(-120 * thousand))
	w.wantStatus(StatusUnderReview)
	w.wantSharePrice(1, 1e-6)
}
