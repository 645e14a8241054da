package vault

import (
	"testing"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// stakeGain is what Bob would gain by leaving now, having put in a million.
func (w *world) stakeGain() market.USD { return must(w.PreviewRedeem(ctx, w.shares(bob))) - million }

func TestUnreportedLiquidationShutsTheVault(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.setPrice(w.price.Times(1.4))
		w.short, w.collateral = 0, 0
		if w.version > 1 {
			w.wantClosed(StatusPriceMoved)
			return
		}
		w.wantStatus(StatusOpen)
		w.wantSharePrice(1, 0)
		w.deposit(bob, million)
		w.report()
		w.accept()
		w.near("what the depositor takes", w.stakeGain(), 54_825*dollar, dollar)
	})
}

func TestUnreportedDeleveragingShutsTheVault(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		start := w.price
		w.setPrice(start.Times(0.85))
		w.hedge(-w.short, 0)
		w.setPrice(w.price.Times(1.1))
		w.near("the truth", w.value(), 1_067_150*dollar, 0)
		w.reverts(keeper, w.Pause(), "NotGuardian")
		if w.version == 1 {
			w.wantStatus(StatusOpen)
			w.wantSharePrice(1, 0)
			return
		}
		w.wantClosed(StatusPriceMoved)
		// Once the price is back within the bound, only the keeper knows.
		w.send(keeper, w.stopTx())
		w.setPrice(start)
		w.wantClosed(StatusStopped)
	})
}

func TestPriceBoundIsExactAndAReportResetsIt(t *testing.T) {
	for _, sign := range []market.Price{1, -1} {
		w := newOpenWorld(t, 18)
		w.setPrice(w.price + sign*100*market.OnePrice)
		w.wantStatus(StatusOpen)
		w.setPrice(w.price + sign)
		w.wantClosed(StatusPriceMoved)
		w.report()
		w.wantStatus(StatusOpen)
	}
}

func TestThinMarginShutsTheVaultUntilItIsMended(t *testing.T) {
	w := newOpenWorld(t, 18)
	// The margin is 6% of the short at a rise of 18.2%.
	w.setPrice(2950 * market.OnePrice)
	w.report()
	w.wantStatus(StatusOpen)
	w.setPrice(2960 * market.OnePrice)
	w.wantClosed(StatusThinMargin)
	w.report()
	w.post(10 * thousand)
	w.wantClosed(StatusThinMargin) // money in transit holds off no liquidation
	w.report()
	w.wantStatus(StatusOpen)
}

func TestVaultWithoutAShortIgnoresThePrice(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.sellBasis(w.short, 0, 0)
	w.setPrice(w.price.Times(3))
	w.wantStatus(StatusOpen)
}

func TestOwnerSetsTheBounds(t *testing.T) {
	w := newOpenWorld(t, 18)
	if got := w.look().Bounds; got != (Bounds{400, 600, 25}) {
		t.Errorf("the bounds begin as %+v", got)
	}
	for status, bounds := range map[Status]Bounds{
		StatusOpen: {2000, 2000, 500}, StatusPriceMoved: {99, 600, 500}, StatusFeedsApart: {400, 0, 0},
	} {
		w.send(owner, must(w.SetBounds(bounds)))
		w.setPerpFeed(w.price.Times(1.01), 0)
		w.wantStatus(status)
		if got := w.look().Bounds; got != bounds {
			t.Errorf("set %+v and read %+v", bounds, got)
		}
	}
	for _, raw := range []bindings.Bounds{
		{}, {MaxPriceMovePpm: 200_001}, {MaxPriceMovePpm: 100, MinMarginPpm: 200_001}, {MaxPriceMovePpm: 100, MaxFeedGapPpm: 50_001},
	} {
		w.reverts(owner, w.tx(contract.PackSetBounds(raw)), "BadBounds")
		if _, err := w.SetBounds(decodeBounds(raw)); !input.IsError(err) {
			t.Errorf("the client accepts %+v", raw)
		}
	}
}
