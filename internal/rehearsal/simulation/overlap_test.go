package simulation

import (
	"errors"
	"math"
	"testing"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

// These stage answers that overtake each other, and one source that fails while the others work.

func TestAWithdrawalThatTheAccountShowsBeforeItsReplyIsSubtractedOnce(t *testing.T) {
	for delay := time.Duration(0); delay < 10*time.Second; delay += time.Second {
		staged(t, func(w *world) {
			w.wait(10 * delay)
			w.stageFor(slowReplies, 10*time.Minute)
			w.stageFor(lateRows, 10*time.Minute)
			w.chain.request(0.5)
			for range 400 {
				w.sleep(time.Second)
				w.move(0)
			}
			w.want(totalsOf(w).Withdrawn > 0 && !w.traded("perp_only emergency"), "the redemption is served without a cut")
		})
	}
}

func TestARestartAfterOurOwnBuyBackNeedsNoHistoryToCutAgain(t *testing.T) {
	staged(t, func(w *world) {
		fills := len(w.perp.fills)
		for _, f := range []fault{sequencerDown, historyFails, lookupsFail} {
			w.stageFor(f, 10*time.Minute)
		}
		w.atPoint = func() bool { return len(w.perp.fills) > fills }
		w.step(0.17)
		w.sleep(time.Second)
		w.want(!w.keeper.running, "the keeper has crashed before it could book the fill")
		w.atPoint = nil
		w.wait(time.Minute)
		w.trend(fastest, 3*time.Minute)
		w.want(len(w.perp.fills) > fills+1, "it goes on cutting")
	})
}

func TestMarginThatMayHaveArrivedUnseenDoesNotStopACutWhileTheVenueTakesOrders(t *testing.T) {
	for _, unseenAfter := range []time.Duration{priceEvery, 3 * time.Minute} {
		staged(t, func(w *world) {
			w.stageFor(slowTransfers, time.Hour)
			w.step(0.1)
			w.wait(unseenAfter)
			w.stageFor(sequencerDown, 10*time.Minute)
			w.stageFor(accountFails, 10*time.Minute)
			w.want(w.inFlight > 0, "margin is on its way")
			w.rally(0.1)
			w.want(w.inFlight > 0 && w.traded("perp_only emergency"), "the short is cut")
		})
	}
}

func TestAnEmergencyDoesNotWaitForASlowerSearchThatBeganBeforeIt(t *testing.T) {
	staged(t, func(w *world) {
		w.keeper.settings.Trade.Slice = 10_000 * market.Dollar
		w.keeper.kill()
		w.wait(time.Minute)
		w.stageSlow(slowRoutes, 10*time.Second, 10*time.Second)
		w.move(0.095)
		w.sleep(time.Second)
		w.until[slowRoutes] = time.Time{}
		w.move(0.05)
		w.sleep(time.Second)
		w.want(w.chain.sold > 90_000*market.Dollar, "all is sold in one slice within a second")
	})
}

func TestARouteThatHangsDoesNotHoldBackOneThatRevertedOnce(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(dearRouteHangs, time.Hour)
		w.stageFor(cheapRouteReverts, 700*time.Millisecond)
		w.move(0.145)
		w.sleep(4 * time.Second)
		w.want(w.chain.sold > 0, "spot is sold within seconds")
	})
}

func TestACutThatIsRefusedForLongDoesNotSpendTheAllowance(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(sequencerDown, time.Hour)
		w.stageFor(postOnly, time.Hour)
		w.step(0.15)
		sent := w.perp.nonce
		w.wait(50 * time.Minute)
		w.want(w.perp.nonce-sent > 100 && w.perp.nonce-sent < 400, "it is tried every few seconds, and later every 15")
	})
}

func TestAnOrderThatFilledNothingAndWhoseReplyIsLostHoldsUpTheNextForSecondsOnly(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(postOnly, 500*time.Millisecond)
		w.stageFor(nodeDown, time.Minute)
		sent := len(w.perp.known)
		w.atPoint = func() bool {
			if len(w.perp.known) > sent {
				w.atPoint, w.replyLost = nil, true
			}
			return false
		}
		w.want(w.jump(0.17) < 8*time.Second, "the second order goes before the first has expired")
	})
}

func TestASalesProceedsBecomeMarginThoughTheNodeFailsForAMoment(t *testing.T) {
	// One of these falls between the sale's receipt and the signing of its transfer.
	for after := time.Duration(0); after < 120*time.Millisecond; after += 20 * time.Millisecond {
		staged(t, func(w *world) {
			w.step(0.09)
			for w.chain.sold == 0 {
				w.sleep(time.Millisecond)
			}
			w.sleep(after)
			w.stageFor(nodeDown, 5*time.Second)
			w.wait(35 * time.Second) // the outage, a back-off and one transfer
			w.want(w.alpha() > band.Target-0.004, "alpha is back at the target")
		})
	}
}

func TestAKeeperThatIsStoppingStillCuts(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(sequencerDown, time.Hour)
		w.step(0.1)
		w.wait(20 * time.Second)
		w.keeper.stopping = true
		w.keeper.engine.Stop()
		w.sleep(time.Second)
		w.want(w.jump(0.065) < time.Second, "the short is cut while the stop waits for the transaction")
	})
}

func TestAStopEndsCleanlyOnlyOnceTheSpotHasFollowedACut(t *testing.T) {
	for outage, want := range map[time.Duration]error{0: nil, 30 * time.Second: nil, time.Hour: engine.ErrLeftInHand} {
		// The stop comes during the cut, while its sale is looked for, or later.
		for _, after := range []time.Duration{50 * time.Millisecond, 100 * time.Millisecond, 10 * time.Second} {
			staged(t, func(w *world) {
				w.stageFor(routesDown, outage)
				w.keeper.stopping = true
				w.move(0.17)
				w.sleep(after)
				w.keeper.engine.Stop()
				w.wait(3 * time.Minute)
				w.want(w.traded("perp_only emergency"), "the short is cut")
				w.want(len(w.keeper.ended) == 1 && errors.Is(w.keeper.ended[0], want), "the keeper has ended, and says how")
				w.want((math.Abs(w.delta()) < hedgedWithin) == (want == nil), "it ends cleanly only when hedged")
			})
		}
	}
}

func TestAStopSellsNoSpotThatIsStillHedged(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(postOnly, time.Hour)
		w.stageSlow(slowRoutes, time.Minute, 3*time.Second)
		w.keeper.stopping = true
		w.move(0.17)
		w.sleep(time.Second)
		w.keeper.engine.Stop()
		w.wait(3 * time.Minute)
		w.want(w.chain.sold == 0, "the sale that was being quoted beside a refused cut is dropped")
	})
}

func TestProceedsThatWaitToBeSentAreNotRaisedAgain(t *testing.T) {
	for _, rise := range []float64{0.135, 0.15} {
		posted := func(after, outage time.Duration) (sum market.USD) {
			staged(t, func(w *world) {
				before := w.chain.posted
				w.move(rise)
				for w.chain.sold == 0 {
					w.sleep(time.Millisecond)
				}
				w.sleep(after)
				w.stageFor(nodeDown, outage)
				w.wait(90 * time.Second)
				sum = w.chain.posted - before
			})
			return sum
		}
		for after, want := time.Duration(0), posted(0, 0); after < 120*time.Millisecond; after += 20 * time.Millisecond {
			if got := posted(after, 60*time.Millisecond); got > want+want/100 {
				t.Errorf("after a rise of %v, %s USD is posted, and %s if the node does not fail", rise, got, want)
			}
		}
	}
}
