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

// wantHonest checks that the vault is open, that nobody can gain on its price, and that reports alone prove that.
func (w *world) wantHonest(within time.Duration) {
	w.t.Helper()
	w.wantStatus(StatusOpen)
	s, truth := w.look(), w.value()
	w.near("total assets", s.TotalAssets, truth, cent)
	if s.ExitAssets > truth+cent || s.EntryAssets < truth-cent {
		w.t.Fatalf("exits are priced by %s and entries by %s, and the truth is %s", s.ExitAssets, s.EntryAssets, truth)
	}
	w.reportFor(within)
	w.wantStatus(StatusOpen)
	s = w.look()
	w.near("the assets for an exit", s.ExitAssets, truth, cent)
	w.near("the assets for an entry", s.EntryAssets, truth, cent)
}

func (w *world) wantNoOwnerNeeded() {
	w.t.Helper()
	if w.version > 1 {
		w.wantHonest(day)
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
					w.wantHonest(3 * day)
				})
			}
		}
	}
}

// A liquidation at a wick up is a loss, and a deleveraging at a wick down a gain.
func TestCutAtAnUnseenWickEndsWithoutTheOwner(t *testing.T) {
	for name, wick := range map[string]float64{"loss": 1.25, "gain": 0.75} {
		t.Run(name, func(t *testing.T) {
			w := newOpenWorld(t, 18)
			calm := w.price
			w.price = calm.Times(wick)
			qty := w.cut(0.4)
			w.price = calm
			w.send(keeper, w.swapTx(w.sale(qty, 0)))
			w.report()
			w.reportFor(20 * time.Hour)
			w.wantClosed(StatusUnderReview)
			w.wantSharePrice(1, 1e-6)
			w.reportFor(4 * day)
			w.wantHonest(0)
		})
	}
}

func TestUnprovenMoveIsPricedAgainstWhoeverTrades(t *testing.T) {
	for _, move := range []float64{1.15, 0.85} {
		w := newOpenWorld(t, 18, free)
		w.rescue(0.6, move)
		s := w.look()
		// Three quarters of the day's budget bear the first part of 71,100.
		w.near("what is unproven", s.Unproven.Abs(), 52_350*dollar, 10*dollar)
		w.near("the gap between entry and exit", s.EntryAssets-s.ExitAssets, s.Unproven.Abs(), 1)
		w.near("a hundredth's payment", must(w.PreviewRedeem(ctx, part(w.shares(alice), 1))), min(s.TotalAssets, s.TotalAssets-s.Unproven)/100, 1)
		w.near("what an entry buys", w.worth(must(w.PreviewDeposit(ctx, s.EntryAssets))), s.TotalAssets, 2)
		w.accept()
		w.wantHonest(0)
	}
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
		w.wantHonest(day)
	})
}
