package simulation

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

func (w *world) sleep(d time.Duration) { _ = w.clock.Sleep(w.ctx, d) }

// jump moves the price at once, and returns how long the keeper takes to have alpha over the halfway level, up to a minute.
func (w *world) jump(share float64) time.Duration {
	w.move(share)
	return w.awaitCut()
}

func (w *world) awaitCut() time.Duration {
	w.want(w.alpha() < band.Halfway(theta), "alpha is under the halfway level")
	began := w.now()
	for w.alpha() < band.Halfway(theta) && w.now().Sub(began) < time.Minute {
		w.sleep(10 * time.Millisecond)
	}
	return w.now().Sub(began)
}

// everyChainTrouble runs a script with the node or the routes in each state that is of no use in a hurry.
func everyChainTrouble(t *testing.T, script func(w *world)) {
	for name, c := range map[string]struct {
		fault   fault
		latency time.Duration
	}{
		"a node at 1 s": {slowNode, time.Second}, "a node at 8 s": {slowNode, 8 * time.Second}, "a node at 14 s": {slowNode, 14 * time.Second},
		"a node that hangs": {fault: nodeHangs}, "a node that is down": {fault: nodeDown}, "no sequencer": {fault: sequencerDown},
		"routes at 14 s": {slowRoutes, 14 * time.Second}, "no routes": {fault: routesDown},
	} {
		t.Run(name, func(t *testing.T) {
			staged(t, func(w *world) {
				w.stageSlow(c.fault, 20*time.Minute, c.latency)
				script(w)
			})
		})
	}
}

func TestTheFastestRallyIsSurvivedWhateverTheChainAndTheStreamDo(t *testing.T) {
	for _, stream := range []fault{slowTransfers, streamSilent, slowStream, streamLate} {
		everyChainTrouble(t, func(w *world) {
			w.stageSlow(stream, 20*time.Minute, mostLatency)
			w.stageSlow(slowVenue, 20*time.Minute, promptVenue)
			// A mishap on the way can excuse the keeper for a while, and the rise then waits for it.
			for end := w.now().Add(20 * time.Minute); w.price <= 3200*market.OnePrice && w.now().Before(end); {
				w.trend(fastest, time.Minute)
			}
			w.want(w.price > 3200*market.OnePrice, "the price has risen by 60%")
		})
	}
}

func TestUnderHalfwayTheShortIsCutAtOnceAndOnlyAsFarAsNeeded(t *testing.T) {
	everyChainTrouble(t, func(w *world) {
		w.want(w.jump(0.17) < 100*time.Millisecond, "the cut takes no longer than the stream and the order do")
		w.want(math.Abs(w.alpha()-band.Emergency(theta)) < 0.002, "it lifts alpha to the emergency level")
	})
}

func TestACutThatMissesIsSentAgainAtOnceWhileATransactionHangs(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(sequencerDown, 10*time.Minute)
		w.step(0.1)
		w.stageFor(nodeHangs, 10*time.Minute)
		w.sleep(time.Second)
		w.stageFor(nodeHangs, 10*time.Minute)
		w.stageFor(postOnly, 70*time.Millisecond)
		sent := len(w.perp.known)
		w.want(w.jump(0.065) < 150*time.Millisecond && len(w.perp.known) == sent+2, "the second order follows the first one's reply")
	})
}

func TestTheCutFollowsTheReturnOfHyperliquidWithinTwoSeconds(t *testing.T) {
	// The outage ends at every phase of the back-offs, and of the life of an order that was sent into it.
	for _, chain := range []fault{nodeDown, sequencerDown, routesDown} {
		for lasts := 3 * time.Minute; lasts < 4*time.Minute; lasts += 1700 * time.Millisecond {
			staged(t, func(w *world) {
				w.stageFor(chain, time.Hour)
				w.stageFor(slowTransfers, time.Hour)
				w.stageFor(venueDown, lasts)
				back := w.until[venueDown]
				w.step(0.18)
				for back.Sub(w.now()) > priceEvery {
					w.step(0)
				}
				w.sleep(back.Sub(w.now()))
				w.want(w.jump(0) <= 2*time.Second, "the short is cut within two seconds of the first frame")
			})
		}
	}
}

func TestNoCutIsMadeForMarginThatArrivedWhileTheAccountCouldNotBeSeen(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(venueDown, 30*time.Minute)
		w.chain.enter(200_000 * market.Dollar)
		w.rally(0.25)
		w.wait(20 * time.Minute)
		w.want(w.chain.posted > 250_000*market.Dollar && !w.traded("perp_only emergency"), "idle cash is posted, and the short is left whole")
	})
}

func TestASaleStopsWhenAWickIsGone(t *testing.T) {
	for _, latency := range []time.Duration{0, 2 * time.Second, 8 * time.Second} {
		for _, wick := range []float64{0.1, 0.15, 0.17} {
			staged(t, func(w *world) {
				w.keeper.settings.Trade.Slice = 10_000 * market.Dollar
				w.keeper.kill()
				w.wait(time.Minute)
				if latency > 0 {
					w.stageSlow(slowNode, 10*time.Minute, latency)
				}
				w.move(wick)
				w.sleep(500 * time.Millisecond)
				w.move(1/(1+wick) - 1)
				back := w.now()
				w.wait(5 * time.Minute)
				trades, err := w.keeper.journal.Trades(back.Add(100 * time.Millisecond))
				w.want(err == nil, "the journal can be read")
				for _, trade := range trades {
					w.want(trade.Side != market.SellBasis || trade.Alpha < band.Target, "no sale begins with alpha back over the target")
				}
				w.want(w.chain.sold < 450_000*market.Dollar, "no more is sold than the top of the wick asked for")
			})
		}
	}
}

func TestASaleForSolvencyIsFinishedAfterACrash(t *testing.T) {
	for _, down := range []time.Duration{0, 10 * time.Minute} {
		staged(t, func(w *world) {
			w.keeper.settings.Trade.Slice = 10_000 * market.Dollar
			w.keeper.kill()
			w.wait(time.Minute)
			w.atPoint = func() bool { return w.chain.sold > 0 }
			w.step(0.1)
			w.sleep(time.Second)
			w.want(!w.keeper.running && w.chain.sold < 10_000*market.Dollar, "the keeper has crashed after its first slice")
			w.atPoint = nil
			w.stageFor(nodeDown, down)
			w.wait(down + 5*time.Minute)
			w.want(math.Abs(w.alpha()-band.Target) < 0.004, "alpha rests at the goal")
		})
	}
}

func TestASaleDoesNotChaseARallyInSmallSlices(t *testing.T) {
	staged(t, func(w *world) {
		w.stageSlow(slowRoutes, 10*time.Minute, 8*time.Second)
		w.trend(fastest, 4*time.Minute)
		trades, err := w.keeper.journal.Trades(epoch.Add(10 * time.Minute))
		w.want(err == nil && len(trades) > 0 && len(trades) <= 3, "each breach of the lower boundary is one sale")
	})
}

func TestFailuresExpire(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(routesDown, time.Minute)
		w.step(0.105)
		w.wait(30 * time.Second)
		w.want(w.keeper.engine.Status().Reason == controller.SpotUnsellable, "sales have failed several times")
		w.step(1/1.105 - 1)
		w.wait(24 * time.Hour)

		// The price falls a little between the quote and the block, by more than the floor allows.
		w.atPoint = func() bool {
			if last := w.chain.signed[len(w.chain.signed)-1]; last.call.Kind == market.CallSwap && w.price > 2200*market.OnePrice {
				w.basis, w.atPoint = -120, nil
			}
			return false
		}
		w.step(0.17 - 0.005)
		w.wait(time.Minute)
		w.basis = 0
		w.want(w.traded("failed") && w.traded("sell_basis emergency") && !w.traded("perp_only emergency"), "one revert is met with another swap, and not with a cut")
	})
}

func TestCashInTheVaultIsMadeMarginWhateverIsInDoubt(t *testing.T) {
	for name, doubt := range map[string]func(w *world){
		"the feed is behind the mark": func(w *world) { w.stageFor(feedLate, 10*time.Minute) },
		"a stranger has traded": func(w *world) {
			w.judge.stranger = true
			w.perp.execute(market.Fill{Size: lot, Price: w.price, Cause: market.ByOrder})
		},
		"Hyperliquid is down": func(w *world) { w.stageFor(venueDown, 10*time.Minute) },
	} {
		t.Run(name, func(t *testing.T) {
			staged(t, func(w *world) {
				w.keeper.settings.Band.Dwell = 2 * time.Hour
				w.keeper.kill()
				w.step(-0.3)
				for w.inFlight == 0 && w.now().Sub(epoch) < 3*time.Hour {
					w.step(0)
				}
				withdrawn, sold, posted := w.inFlight, w.chain.sold, w.chain.posted
				_ = w.keeper.engine.Order(w.ctx, engine.Pause)
				doubt(w)
				w.step(0.03)
				w.step(0.03)
				w.step(0.03)
				w.want(w.chain.uncounted == withdrawn && withdrawn > 50_000*market.Dollar, "withdrawn margin lies uncounted")
				w.step(0.1)
				w.wait(2 * time.Minute)
				w.want(w.chain.posted > posted && w.chain.sold == sold && w.alpha() > band.Lower, "it is posted, and nothing is sold")
				w.keeper.settings = settings()
				w.keeper.kill()
			})
		})
	}
}

func TestUncoveredSpotIsSoldInAFallingMarketOverASlowNode(t *testing.T) {
	for _, latency := range []time.Duration{time.Second, 8 * time.Second, 14 * time.Second} {
		staged(t, func(w *world) {
			w.stageSlow(slowNode, 20*time.Minute, latency)
			// The short goes with its margin, as in a liquidation, so that it cannot be opened again.
			w.perp.deleverage(1)
			w.perp.transfer(market.LedgerEntry{Amount: -w.perp.raw, Route: market.CCTP})
			w.judge.stranger = true
			w.trend(-fastest, 3*time.Minute)
			w.want(w.chain.spot == 0, "all is sold while the price still falls")
		})
	}
}

func TestNoMarginLeavesAfterACollapseUntilThePriceHasHeld(t *testing.T) {
	for name, meanwhile := range map[string]func(w *world){
		"nothing else happens": func(*world) {},
		"the keeper restarts":  func(w *world) { w.keeper.kill() },
	} {
		t.Run(name, func(t *testing.T) {
			staged(t, func(w *world) {
				w.trend(-fastest, 8*time.Minute)
				meanwhile(w)
				w.chain.request(0.5)
				w.wait(30 * time.Minute)
				w.want(totalsOf(w).Withdrawn == 0 && w.keeper.engine.Status().Reason == controller.PriceCollapsed, "the redeemer waits, and the status says why")
				w.wait(45 * time.Minute)
				w.want(w.chain.queued == 0, "the redeemer is paid once the hour has passed")
			})
		})
	}
}

func TestAnExitThatIsOverTheBudgetTellsAPersonWhatItWouldCost(t *testing.T) {
	for name, leave := range map[string]func(w *world){
		"an unwind":    func(w *world) { _ = w.keeper.engine.Order(w.ctx, engine.Unwind) },
		"a redemption": func(w *world) { w.chain.request(0.5) },
	} {
		t.Run(name, func(t *testing.T) {
			staged(t, func(w *world) {
				w.basis = -150
				w.wait(2 * time.Hour)
				leave(w)
				w.wait(3 * time.Minute)
				for range 60 {
					w.wait(time.Minute)
					s := w.keeper.engine.Status()
					said := strings.Join(s.Details, "\n")
					w.want(slices.Contains(s.Alerts, engine.ExitTooDear) && strings.Contains(said, "Selling costs 17") && strings.Contains(said, "set trade.sell_basis_budget_bps to 18"),
						"the alert stands, with the cost and the setting: "+said)
				}
				w.keeper.settings.Trade.SellBudget = 190
				w.keeper.kill()
				w.wait(20 * time.Minute)
				w.want(w.chain.sold > 400_000*market.Dollar && !slices.Contains(w.keeper.engine.Status().Alerts, engine.ExitTooDear), "that setting lets it go on")
				w.basis = 0
			})
		})
	}
}
