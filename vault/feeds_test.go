package vault

import (
	"fmt"
	"math/big"
	"testing"
	"time"

	"basiskeeper/market"
)

// eachGap moves the market with either feed following first, up and down.
func eachGap(t *testing.T, size float64, test func(w *world, openGap func())) {
	for _, first := range []string{"token", "perp"} {
		for _, move := range []float64{size, -size} {
			t.Run(fmt.Sprint(first, " first by ", move), func(t *testing.T) {
				w := newOpenWorld(t, 8)
				w.entryCost, w.exitCost = 0, 0
				w.reportFor(time.Hour)
				w.wait(time.Hour)
				test(w, func() {
					w.price = w.price.Times(1 + move)
					if first == "token" {
						w.setTokenFeed(w.price, 0)
					} else {
						w.setPerpFeed(w.price, 0)
					}
				})
			})
		}
	}
}

func TestTokenFeedFallingFirstGivesNoGain(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.setTokenFeed(w.price.Times(0.97), 0)
		if w.version > 1 {
			w.wantClosed(StatusFeedsApart)
			return
		}
		w.wantSharePrice(0.976, 0.0005)
		w.deposit(bob, million)
		w.setPrice(w.price.Times(0.97))
		w.near("the gain from entering and leaving", w.redeem(bob)-million, 8991*dollar, dollar)
	})
}

func TestQueueIsNotServedInsideAGap(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.send(alice, w.RequestRedemption(part(w.shares(alice), 1)))
		w.setTokenFeed(w.price.Times(0.9), 0)
		want := 9174 * dollar
		if w.version > 1 {
			w.wantClosed(StatusFeedsApart)
			w.setPrice(w.price.Times(0.9))
			w.report()
			want = 9960 * dollar
		}
		w.send(keeper, w.fulfilTx(million))
		w.near("what 10,000 is paid", w.holds(alice).Claimable, want, dollar)
	})
}

func TestWideGapShutsTheVaultUntilTheFeedsMeet(t *testing.T) {
	eachGap(t, 0.0033, func(w *world, openGap func()) {
		openGap()
		w.wantClosed(StatusFeedsApart)
		w.report()
		w.wantClosed(StatusFeedsApart)
		w.setPrice(w.price)
		w.wantStatus(StatusOpen)
		w.wantSharePrice(1, 1e-6)
	})
}

func TestNarrowGapGivesNoGain(t *testing.T) {
	for _, reported := range []bool{false, true} {
		t.Run(fmt.Sprint("reported inside it: ", reported), func(t *testing.T) {
			eachGap(t, 0.003, func(w *world, openGap func()) {
				gap := func() {
					if openGap(); reported {
						w.report()
					}
				}
				meet := func() { w.setPrice(w.price) }
				for _, steps := range [][2]func(){{gap, meet}, {meet, gap}, {gap, func() {}}} {
					w.aside(func() {
						steps[0]()
						w.deposit(bob, million)
						steps[1]()
						paid := w.redeem(bob)
						meet()
						if left := w.holds(alice).Value; paid > million || left < million {
							w.t.Fatalf("Bob's million became %s, and Alice's %s", paid, left)
						}
					})
				}
			})
		})
	}
}

func TestLastingDepegShowsAsALoss(t *testing.T) {
	w := newOpenWorld(t, 8)
	w.wait(time.Hour)
	for _, wait := range []time.Duration{0, 15*time.Minute - time.Second, time.Second} {
		w.wait(wait)
		w.setTokenFeed(w.price.Times(0.9), 0)
		w.wantClosed(StatusFeedsApart)
		w.report()
	}
	w.wantStatus(StatusOpen)
	s := w.look()
	for _, assets := range []market.USD{s.TotalAssets, s.ExitAssets, s.EntryAssets} {
		w.near("the assets", assets, million-79*thousand, cent)
	}
	w.send(alice, w.Redeem(big.NewInt(1e18), alice, alice))
	// A return to the peg must last too.
	w.setPrice(w.price)
	w.wantClosed(StatusFeedsApart)
}

// In a crash the same feed leads each leg, and the keeper reports on each.
func TestTwoPassingGapsAreNoDepeg(t *testing.T) {
	eachGap(t, 0.03, func(w *world, openGap func()) {
		openGap()
		w.report()
		w.wait(5 * time.Minute)
		w.report()
		w.wait(10 * time.Minute)
		openGap()
		w.report()
		w.wantStatus(StatusFeedsApart)
	})
}
