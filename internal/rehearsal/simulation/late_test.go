package simulation

import (
	"fmt"
	"math"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

// These stage a venue whose reads and stream are both behind, and clocks that are wrong.

// climb moves the price by a share a minute, whether or not the keeper is held to outrun it. No redial cures a late stream.
func (w *world) climb(perMinute float64, lasts time.Duration) {
	late := w.until[streamLate]
	for end := w.now().Add(lasts); w.now().Before(end) && len(w.judge.failures) == 0; {
		w.sleep(time.Second)
		w.until[streamLate] = late
		w.move(math.Pow(1+perMinute, 1.0/60) - 1)
	}
}

func TestAKeeperThatStartsWhileEveryAnswerIsLateSurvivesARally(t *testing.T) {
	for name, before := range map[string]func(*world){
		"at once":            func(*world) {},
		"after an hour":      func(w *world) { w.climb(0, time.Hour) },
		"with a new journal": func(w *world) { w.keeper.loseJournal = true },
		"after a sale": func(w *world) {
			for fills := len(w.perp.fills); fills == len(w.perp.fills) && len(w.judge.failures) == 0; {
				w.climb(fastest, time.Second)
			}
			w.climb(0, 3*time.Second)
		},
	} {
		for _, lag := range []time.Duration{20 * time.Second, 4 * time.Minute} {
			t.Run(fmt.Sprint(name, " ", lag), func(t *testing.T) {
				staged(t, func(w *world) {
					w.stageSlow(streamLate, 80*time.Minute, lag)
					w.stageSlow(readsLate, 80*time.Minute, lag)
					w.climb(0, 5*time.Minute)
					before(w)
					w.keeper.kill()
					w.climb(0, 40*time.Second)
					w.climb(fastest, 8*time.Minute)
					w.want(w.perp.short > 0, "the short stands")
				})
			})
		}
	}
}

func TestAKeeperThatStartsWithAnswersFromBeforeItsWithdrawalSurvivesARally(t *testing.T) {
	staged(t, func(w *world) {
		for end := w.now().Add(3 * time.Hour); totalsOf(w).Withdrawn == 0 && w.now().Before(end); {
			w.climb(min(w.alpha()-0.33, 0)/10, time.Second)
		}
		w.want(totalsOf(w).Withdrawn > 0, "margin has been withdrawn")
		w.stageSlow(streamLate, 20*time.Minute, 10*time.Minute)
		w.stageSlow(readsLate, 20*time.Minute, 10*time.Minute)
		w.climb(0, 2*time.Second)
		w.keeper.kill()
		w.climb(0, 30*time.Second)
		w.want(math.Abs(w.keeper.engine.Status().Alpha-w.alpha()) < 0.001, "the withdrawal is counted once")
		w.climb(fastest, 3*time.Minute)
	})
}

func TestMarginThatALateAnswerShowsIsCountedBetweenOurOwnFills(t *testing.T) {
	for _, other := range []fault{streamLate, accountUnstreamed} {
		for _, lag := range []time.Duration{20 * time.Second, 40 * time.Second} {
			staged(t, func(w *world) {
				held := w.chain.spot
				w.stageSlow(other, 20*time.Minute, lag)
				w.stageSlow(readsLate, 20*time.Minute, lag)
				w.climb(0, 5*time.Minute)
				w.climb(fastest, 6*time.Minute)
				w.climb(0, 5*time.Minute)
				w.want(w.chain.spot > held/3, fmt.Sprintf("a rise of a third leaves over a third of the position: %s of %s is left", w.chain.spot, held))
			})
		}
	}
}

func TestAClockThatIsWrongAfterARestartIsNotTakenForALateVenue(t *testing.T) {
	for _, ahead := range []time.Duration{-45 * time.Second, 45 * time.Second} {
		staged(t, func(w *world) {
			w.keeper.kill()
			w.setClock(ahead)
			w.wait(3 * time.Minute)
			w.want(len(w.keeper.engine.Status().Guards) == 0, "no guard is tripped")
			w.perp.deleverage(0.5)
			w.wait(time.Minute)
			w.want(math.Abs(w.delta()) < hedgedWithin, "a deleveraging is mended")
		})
	}
}

func TestAVenueWhoseClockAloneIsBehindIsTakenToBeLateAndGuardedAllTheSame(t *testing.T) {
	staged(t, func(w *world) {
		w.keeper.loseJournal = true
		w.keeper.kill()
		w.perp.skew = -time.Minute
		w.judge.disturbedUntil(w.now().Add(time.Hour))
		w.wait(10 * time.Minute)
		w.want(w.guarded("stale_price"), "a person is told")
		w.climb(fastest, 6*time.Minute)
		w.want(w.perp.short.At(w.price) > 100_000*market.Dollar, "the short stands")
		w.perp.skew = 0
	})
}

func TestANewJournalGuardsTheShortThoughItHasNeverReadTheListing(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(readsDown, 15*time.Minute)
		w.keeper.loseJournal = true
		w.keeper.kill()
		w.wait(time.Minute)
		w.climb(fastest, 6*time.Minute)
	})
}

func TestANewJournalAdoptsNoTransferByALedgerThatIsLate(t *testing.T) {
	staged(t, func(w *world) {
		w.stageSlow(readsLate, 12*time.Minute, 4*time.Minute)
		w.wait(4 * time.Minute)
		w.keeper.loseJournal = true
		w.keeper.kill()
		w.wait(4 * time.Minute)
		w.want(w.keeper.engine.Status().Reason == controller.Recovering, "the wait lasts its five minutes")
		w.step(0.15)
		w.wait(10 * time.Minute)
		w.want(math.Abs(w.keeper.engine.Status().Equity.Float()-w.equity()) < 1, "no margin counts twice")
	})
}
