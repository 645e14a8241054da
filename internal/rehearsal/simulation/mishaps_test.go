package simulation

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// staged runs a script on an open position, and then demands rest as every seed does.
func staged(t *testing.T, script func(w *world)) {
	t.Helper()
	w := simulate(1, t, func(w *world) {
		w.wait(10 * time.Minute)
		script(w)
		if !w.keeper.stopping {
			w.calm()
		}
	})
	if len(w.judge.failures) > 0 {
		t.Error(strings.Join(w.judge.failures, "\n"))
	}
}

func (w *world) wait(d time.Duration) {
	for range d / priceEvery {
		w.step(0)
	}
}

func (w *world) want(holds bool, what string) {
	if !holds {
		w.judge.fail("expected that %s", what)
	}
}

func (w *world) guarded(name string) bool {
	return slices.Contains(w.keeper.engine.Status().Guards, name)
}

// wantReduceOnly checks that a guard is tripped, that a deposit is not invested, and that a rally is still met.
func (w *world) wantReduceOnly(guard string) {
	bought := w.chain.bought
	w.wait(2 * time.Minute)
	w.chain.enter(20_000 * market.Dollar)
	w.wait(10 * time.Minute)
	w.want(w.guarded(guard) && w.chain.bought == bought, guard+" keeps a deposit from being invested")
	for range 60 {
		w.step(0.0025)
	}
	w.wait(time.Minute)
	w.want(w.chain.sold > 0 && w.alpha() > band.Lower, guard+" does not keep the lower boundary from being defended")
}

func TestAStrangerOnOurKeyOrAccountStopsNewRiskUntilAnOperatorResumes(t *testing.T) {
	for name, intrude := range map[string]func(w *world){
		"an order":      func(w *world) { w.perp.execute(market.Fill{Size: lot, Price: w.price, Cause: market.ByOrder}) },
		"a transaction": func(w *world) { w.chain.nonce++ },
		"a withdrawal": func(w *world) {
			w.perp.transfer(market.LedgerEntry{Amount: -50 * market.Dollar, Nonce: 1 << 40, Route: market.CCTP})
		},
	} {
		t.Run(name, func(t *testing.T) {
			staged(t, func(w *world) {
				w.judge.stranger = true
				intrude(w)
				w.wait(2 * time.Minute)
				w.keeper.kill()
				w.wantReduceOnly("foreign_activity")
			})
		})
	}
}

func TestAFullDiskStopsNewRisk(t *testing.T) {
	staged(t, func(w *world) {
		w.keeper.diskFull = true
		w.wantReduceOnly("journal_failing")
		w.keeper.diskFull = false
	})
}

func TestABalanceOfZeroInUnifiedModeIsNeitherBelievedNorReported(t *testing.T) {
	staged(t, func(w *world) {
		w.perp.unified = true
		w.stageFor(lookupsFail, 10*time.Minute)
		reported := w.chain.reportedAt
		w.wait(3 * time.Hour)
		w.want(w.guarded("account_unusable") && w.chain.sold == 0 && w.chain.reportedAt.Equal(reported), "nothing is sold or reported")
		w.perp.unified = false
	})
}

func TestALostJournalWaitsOutWhatIsInFlightAndAdoptsIt(t *testing.T) {
	staged(t, func(w *world) {
		w.until[slowTransfers] = w.now().Add(time.Minute)
		w.step(0.1)
		w.wait(priceEvery)
		posted, sold := w.chain.posted, w.chain.sold
		w.want(w.inFlight > 0, "margin is in transit")
		w.keeper.loseJournal = true
		w.keeper.kill()
		w.wait(4 * time.Minute)
		w.want(w.keeper.engine.Status().Reason == controller.Recovering, "the keeper waits")
		w.wait(time.Hour)
		w.want(w.chain.sold == sold && w.chain.posted-posted < 15_000*market.Dollar, "the breach is not mended twice")
	})
}

func TestMoneyThatNeverArrivesCanBeWrittenOff(t *testing.T) {
	staged(t, func(w *world) {
		lost := journal.Transfer{ID: 1 << 40, State: journal.InTransit, Route: market.CCTP, Purpose: market.ForLower, Amount: 5 * market.Dollar, Sent: w.now()}
		w.keeper.kill()
		w.want(w.keeper.journal.Commit(w.ctx, &lost) == nil, "the transfer is staged")
		w.wait(5 * time.Minute)
		w.want(slices.Contains(w.keeper.engine.Status().Alerts, engine.TransferOverdue), "the transfer is overdue")
		w.want(w.keeper.engine.Order(w.ctx, engine.WriteOff) == nil, "the order is taken")
	})
}

func TestDepositorsFlowsAreCaughtUpAfterALongStop(t *testing.T) {
	staged(t, func(w *world) {
		w.keeper.kill()
		for range 5 {
			w.chain.enter(1_000 * market.Dollar)
			w.chain.block += 10_000
		}
		w.wait(2 * time.Minute)
		flows, err := w.keeper.journal.Entries(journal.FlowEntry, time.Time{})
		w.want(err == nil && len(flows) == 5, "each of five deposits over 50,000 blocks is booked once")
	})
}

func TestAStopFinishesTheHedgeInHand(t *testing.T) {
	for refusedFor, want := range map[time.Duration]error{30 * time.Second: nil, time.Hour: engine.ErrLeftInHand} {
		staged(t, func(w *world) {
			w.stageFor(postOnly, refusedFor)
			w.step(0.1)
			w.wait(priceEvery)
			w.want(w.delta() < -1_000, "the sale is not hedged yet")
			w.keeper.stopping = true
			w.keeper.engine.Stop()
			w.wait(3 * time.Minute)
			w.want(len(w.keeper.ended) == 1 && errors.Is(w.keeper.ended[0], want), "the keeper has ended, and says how")
			w.want((math.Abs(w.delta()) < hedgedWithin) == (want == nil), "it ends cleanly only when hedged")
		})
	}
}

// rally lifts the price by a share, in steps that the keeper can follow.
func (w *world) rally(share float64) {
	for top := w.price.Times(1 + share); w.price < top; {
		w.step(0.002)
	}
}

func (w *world) traded(kind string) bool { return slices.Contains(w.judge.seen, kind) }

func TestARouteThatQuotesBestAndRevertsIsPassedOver(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(cheapRouteReverts, 5*time.Hour)
		w.rally(0.2)
		w.chain.enter(300_000 * market.Dollar)
		w.wait(time.Hour)
		w.want(w.traded("sell_basis lower") && w.traded("buy_basis deposit") && !w.traded("perp_only emergency"), "the other route serves both sides")
	})
}

func TestSpotIsNotDumpedWhileTheShortCannotFollow(t *testing.T) {
	for _, outage := range []fault{venueDown, postOnly} {
		staged(t, func(w *world) {
			w.stageFor(outage, 40*time.Minute)
			w.stageFor(slowTransfers, 40*time.Minute)
			held := w.chain.spot
			w.rally(0.17)
			w.wait(10 * time.Minute)
			// Selling down to the target after such a rise takes 15% of the spot.
			w.want(w.chain.spot > held.Times(0.8) && w.chain.spot < held, "only the sale that funds margin is made")
		})
	}
}

func TestAChainWhoseClockIsBehindGetsNoFloodOfReports(t *testing.T) {
	staged(t, func(w *world) {
		w.chain.behind = 2 * time.Hour
		sent := w.chain.nonce + 1 // one ping finds that the old stamps are the present
		w.wait(3 * time.Hour)
		w.want(w.chain.nonce-sent >= 2 && w.chain.nonce-sent <= 3, "a report goes out each hour")
	})
}

func TestARescueThatIsNoLongerNeededIsDroppedAfterARestart(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(sequencerDown, time.Hour)
		w.stageFor(postOnly, time.Hour)
		w.rally(0.15)
		w.want(w.keeper.engine.Status().Reason == controller.RescuePerpOnly, "a rescue is being refused")
		fills := len(w.perp.fills)
		w.keeper.kill()
		w.price, w.until = 2000*market.OnePrice, [faultCount]time.Time{}
		w.stageFor(streamSilent, 40*time.Second)
		w.wait(5 * time.Minute)
		w.want(len(w.perp.fills) == fills, "the short is left alone")
	})
}

func TestARescueDoesNotWaitForANodeThatHangs(t *testing.T) {
	for delay := time.Minute; delay < 2*time.Minute; delay += priceEvery {
		staged(t, func(w *world) {
			w.stageFor(sequencerDown, time.Hour)
			w.step(0.1)
			w.wait(time.Minute)
			w.stageFor(nodeHangs, time.Hour)
			w.wait(delay)
			w.step(0.05)
			_ = w.clock.Sleep(w.ctx, time.Second)
			w.want(w.alpha() > band.Emergency(theta), "the short is cut within a second")
		})
	}
}

func TestNegativeFundingUnwindsOnlyIfConfiguredAndARestartDoesNotUndoIt(t *testing.T) {
	for _, unwind := range []bool{false, true} {
		staged(t, func(w *world) {
			w.keeper.settings.Guards.UnwindOnNegativeFunding, w.keeper.settings.Guards.NegativeFundingFor = unwind, time.Hour
			w.perp.rate = -0.0005
			bought := w.chain.bought
			for range 5 {
				w.keeper.kill()
				w.wait(40 * time.Minute)
			}
			w.want(w.guarded("negative_funding") && (w.perp.short == 0) == unwind && w.chain.bought == bought, "the guard trips, and stays tripped")
			w.perp.rate = 0.01
			w.wait(time.Hour)
		})
	}
}

func TestADepositWithNoLedgerRowIsNotCountedTwice(t *testing.T) {
	staged(t, func(w *world) {
		w.perp.rowsLost = true
		w.rally(0.1)
		w.want(w.traded("sell_basis lower"), "margin was sent")
	})
}

func TestAWithdrawalWhoseRowHasAnotherNonceIsKnownByItsSize(t *testing.T) {
	staged(t, func(w *world) {
		w.perp.otherNonces = true
		for range 2 {
			w.chain.request(0.3)
			w.wait(6 * time.Minute)
		}
		w.want(w.perp.ledger[len(w.perp.ledger)-1].value.Amount < 0 && w.chain.queued == 0, "margin was withdrawn for both redemptions")
	})
}

func TestANonceThatAReorganisationGivesBackIsUsedAgain(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(sequencerDown, 65*time.Minute)
		w.wait(time.Hour)
		w.want(w.keeper.engine.Status().Reason == controller.Settling, "a report is in flight")
		w.chain.nonce--
		w.wait(10 * time.Minute)
		w.rally(0.1)
		w.want(w.traded("sell_basis lower"), "the keeper can send again")
	})
}

func TestDeleveragingJustAfterOurOwnFillIsRehedgedAtOnce(t *testing.T) {
	staged(t, func(w *world) {
		w.step(0.1)
		_ = w.clock.Sleep(w.ctx, 2*time.Second)
		w.want(w.traded("sell_basis lower"), "our own order has just filled")
		w.perp.deleverage(0.3)
		_ = w.clock.Sleep(w.ctx, 2*time.Second)
		w.want(math.Abs(w.delta()) < hedgedWithin, "the gap is closed within two seconds")
	})
}

func TestABuyBackAndItsMarginCannotHideEachOtherWhileTheStreamIsSilent(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(streamSilent, time.Hour)
		w.step(0.1)
		w.wait(20 * time.Second)
		// A gift makes what arrives equal to what the buy-back took, to the cent.
		fill := w.perp.fills[len(w.perp.fills)-1].value
		w.want(fill.Buy && w.inFlight > 0, "the buy-back is done and its margin is on the way")
		w.stageFor(venueDown, 30*time.Second)
		w.perp.transfer(market.LedgerEntry{Amount: fill.Size.At(fill.Price) + fill.Fee - w.inFlight})
		w.wait(3 * time.Minute)
		w.want(len(w.keeper.engine.Status().TransfersUnderWay) == 0, "the margin is seen to have arrived")
	})
}
