package simulation

import (
	"fmt"
	"math"
	"testing"
	"time"

	"basiskeeper/market"
)

// These stage answers that are prompt and wrong, and the guards against them when something else fails too.

func TestAnAccountThatDoesNotShowOurFillIsNotHedgedAgain(t *testing.T) {
	for _, restartAfter := range []time.Duration{5 * time.Second, 2 * time.Minute, time.Hour} {
		staged(t, func(w *world) {
			w.perp.deleverage(0.05)
			w.perp.stuck = new(w.perp.account())
			fills := len(w.perp.fills)
			w.after(restartAfter, w.keeper.kill)
			w.wait(10 * time.Minute)
			w.want(len(w.perp.fills) == fills+1 && w.guarded("stale_account"), "one order mends the hedge, and a person is told")
			w.perp.stuck = nil
		})
	}
}

func TestATrippedBreakerDoesNotHoldUpACutBehindAnOrderThatWasTurnedDown(t *testing.T) {
	w := simulate(1, t, func(w *world) {
		w.wait(10 * time.Minute)
		w.perp.lies = true
		w.perp.deleverage(0.01)
		w.wait(10 * time.Second)
		w.perp.lies = false
		w.wait(10 * time.Minute)
		w.judge.failures = nil // nothing could have known that the refusals were false
		w.want(w.guarded("hedge_loop"), "the breaker has tripped")
		for _, f := range []fault{readsDown, openInterestCap, routesDown} {
			w.stageFor(f, time.Hour)
		}
		orders := len(w.perp.known)
		w.perp.deleverage(0.01)
		for end := w.now().Add(10 * time.Minute); len(w.perp.known) == orders && w.now().Before(end); {
			w.climb(0, time.Second)
		}
		w.want(len(w.perp.known) > orders, "a correction has been turned down")
		w.want(w.jump(0.18) < time.Second, "the cut follows at once")
	})
	if len(w.judge.failures) > 0 {
		t.Error(w.judge.failures)
	}
}

func TestAFrozenNodeIsNamedWhateverElseIsInDoubt(t *testing.T) {
	for name, beside := range map[string]func(*world){
		"a price that leaves the feed behind": func(w *world) { w.step(0.03) },
		"an account that cannot be read":      func(w *world) { w.stageFor(readsDown, 5*time.Minute); w.stageFor(accountUnstreamed, 5*time.Minute) },
	} {
		staged(t, func(w *world) {
			w.stageFor(nodeFrozen, 5*time.Minute)
			beside(w)
			w.wait(2 * time.Minute)
			w.want(w.guarded("node_frozen"), "the node is named beside "+name)
		})
	}
}

func TestAQuietChainWhoseNodeIsAwayForAWhileIsNotTakenToBeFrozenForGood(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(quietChain, time.Hour)
		for signing := w.judge.signings; w.judge.signings == signing; {
			if w.sleep(5 * time.Millisecond); w.now().Sub(epoch)%time.Second == 0 {
				w.move(0)
			}
		}
		w.stageFor(nodeDown, 30*time.Second)
		w.wait(10 * time.Minute)
		w.want(!w.guarded("node_frozen"), "the guard has cleared")
	})
}

func TestAFeeOverTheVaultsLimitSendsMarginOverTheOtherRoute(t *testing.T) {
	staged(t, func(w *world) {
		w.quotedFee = w.chain.feeLimit + market.Dollar
		w.climb(0.01, 20*time.Minute)
		w.wait(5 * time.Minute)
		w.want(w.alpha() > band.Lower && w.chain.sold < 250_000*market.Dollar, fmt.Sprintf("the sales become margin: %s USD is sold", w.chain.sold))
	})
}

func TestADepositThatPaysAHighFeeIsSeenToArriveWhole(t *testing.T) {
	staged(t, func(w *world) {
		w.quotedFee, w.chain.feeLimit = 40*market.Dollar, 50*market.Dollar
		w.chain.enter(100_000 * market.Dollar)
		w.wait(5 * time.Minute)
		status := w.keeper.engine.Status()
		w.want(len(status.TransfersUnderWay) == 0 && math.Abs(status.Equity.Float()-w.equity()) < 1, "the fee is not waited for")
	})
}
