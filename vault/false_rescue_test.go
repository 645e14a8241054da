package vault

import (
	"testing"
	"time"

	"basiskeeper/market"
)

// shortChange has the queue served at the lowest price that the vault takes, and returns what Bob's half loses by it.
func (w *world) shortChange(changes ...func(*market.VaultReport)) market.USD {
	w.exitCost = 0
	w.give(bob, 50)
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	fair := w.value() / 2
	(&liar{world: w, sign: -1}).stretch(changes...)
	w.send(keeper, w.fulfilTx(million))
	lost := fair - w.holds(bob).Claimable
	w.t.(*testing.T).Logf("half of the vault loses %s in the queue", lost.Whole())
	return lost
}

// sellAll sells the spot, and buys the short back unless it is to be left open.
func (w *world) sellAll(leaveShort bool) {
	e := w.sale(w.short, 0)
	if w.send(keeper, w.swapTx(e)); !leaveShort {
		w.hedge(-e.Qty, 0)
	}
}

// The keeper chooses when the queue is served, and holders who stay get what the queue is not paid.
func TestAThiefWhoFindsTheVaultOpenHasNoRescueToClaim(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.setPrice(w.price.Times(0.9601))
		w.wantStatus(StatusOpen)
		w.sellAll(false)
		if lost := w.shortChange(); lost > 12_600*dollar {
			t.Errorf("the queue lost %s, want at most 2.5%%", lost)
		}
	})
}

// A thief who waits for the price could always put the spot's whole move between the share price and the truth.
func TestAFalseRescueTakesNoMoreThanUndoingTheHedgeDid(t *testing.T) {
	first := setup{version: 1, decimals: 18}.build(t).atWork()
	first.sellAll(true)
	margin := first.margin()
	first.setPrice(first.price.Times(0.9))
	before := first.shortChange(shortOf(0), marginOff(margin-first.margin()))

	w := newOpenWorld(t, 18)
	w.setPrice(w.price.Times(0.9))
	w.sellAll(false)
	if lost := w.shortChange(); lost > before+100*dollar {
		t.Errorf("the queue lost %s, and %s in the first version", lost, before)
	}
}

// Capital that only passes through has been held through no move of the price.
func TestSpotBoughtAfterAMoveExplainsNothingOfIt(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.setPrice(w.price.Times(1.1))
	w.send(keeper, w.swapTx(w.purchase(thousand, 0)))
	w.sellAll(false)
	w.report(marginOff(30 * thousand))
	w.wantStatus(StatusUnderReview)
}

// The report's price is the keeper's to choose, so a thief can keep the vault open through twice the bound.
func TestADepositAfterAMoveLeavesNoRescueToClaim(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.entryCost, w.exitCost = 0, 0
		skewed := w.price.Times(1.04)
		w.report(func(r *market.VaultReport) { r.Price, r.Margin = skewed, w.collateral-w.short.At(skewed) })
		w.setPrice(w.price.Times(1.08))
		w.deposit(stranger, 100*million)
		w.sellAll(false)
		(&liar{world: w, sign: 1}).stretch()
		if gain := w.redeem(stranger) - 100*million; gain > 25*thousand {
			t.Errorf("the thief gained %s, want at most 2.5%%", gain)
		}
	})
}

func TestSwingsOfThePriceAreExcusedOnceAMonth(t *testing.T) {
	w := newOpenWorld(t, 18)
	l, calm := &liar{world: w, sign: 1}, w.price
	// swing returns how far it has let the thief raise the assets.
	swing := func() market.USD {
		before := l.lie
		w.setPrice(calm.Times(1.05))
		sold := w.sale(w.short, 0)
		w.send(keeper, w.swapTx(sold))
		l.stretch(shortOf(0))
		w.send(keeper, w.swapTx(market.Exchange{BuySpot: true, Qty: sold.Qty, USD: sold.USD}))
		w.setPrice(calm)
		w.report(marginOff(l.lie))
		w.wantStatus(StatusOpen)
		return l.lie - before
	}
	move := w.short.At(calm).Times(0.05)
	w.near("the first swing", swing(), move+25*thousand, 500*dollar)
	for range 3 {
		w.wait(time.Hour)
		w.near("another, of which the budget bears an hour's worth", swing(), 25*thousand/24, 500*dollar)
	}
	w.wait(29 * day)
	w.near("one within the month", swing(), 27*thousand, thousand)
	w.wait(day)
	w.near("one after it", swing(), move+27*thousand, 2*thousand)
}
