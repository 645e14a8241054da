package simulation

import (
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

func TestARestartRebuildsTheSameWalls(t *testing.T) {
	staged(t, func(w *world) {
		w.walled(0.007, 1.25)
		w.keeper.kill()
		w.wait(time.Minute)
		first := w.bounds()
		w.perp.hourlyMove, w.basis = 0.009, 20
		w.wait(5 * time.Hour)
		moved := w.bounds()
		w.want(moved.Lower > first.Lower && moved.BuyTo > first.BuyTo && moved.SellTo == moved.Lower+0.01, "the walls follow the volatility")

		w.keeper.kill()
		w.wait(time.Minute)
		w.want(w.bounds() == moved, "a restart finds the same walls")

		w.stageFor(historyFails, 5*time.Hour)
		w.wait(2 * time.Hour)
		w.keeper.kill()
		w.wait(time.Minute)
		bought := w.chain.bought
		w.chain.enter(500_000 * market.Dollar)
		w.wait(2 * time.Hour)
		s := w.keeper.engine.Status()
		w.want(s.Bounds.Lower == moved.Lower && w.chain.bought == bought && s.Reason == controller.AwaitingHistory && slices.Contains(s.Alerts, engine.CalibrationFailed),
			"without the history the last lower wall stands, nothing is bought, and someone is told")
		w.wait(90 * time.Minute)
		w.want(w.chain.bought > bought, "the deposit is invested once the history is back")
	})
}

func TestAFrozenHistoryBuysNothingAndSaysSo(t *testing.T) {
	for _, walled := range []bool{false, true} {
		simulate(1, nil, func(w *world) {
			if w.perp.hourlyMove = 0.006; walled {
				w.walled(0.006, 1.25)
			}
			w.wait(time.Hour)
			w.outlook.frozenAt = w.now()
			w.wait(5 * time.Hour)
			bought, before := w.chain.bought, w.keeper.engine.Status()
			w.chain.enter(500_000 * market.Dollar)
			w.wait(20 * time.Minute)
			s := w.keeper.engine.Status()
			if bought == 0 || w.chain.bought != bought || !strings.Contains(s.Explanation, "should have come") || !slices.Contains(s.Alerts, engine.CannotAct) {
				t.Errorf("it bought %s and then %s, with the alerts %v: %s", bought, w.chain.bought-bought, s.Alerts, s.Explanation)
			}
			if walled && !slices.Contains(before.Alerts, engine.CalibrationFailed) {
				t.Error("nobody was told that the walls stand still")
			}
		})
	}
}

func TestAWallThatLeapsIsFollowedByOrdinarySalesThatTheVaultCanFund(t *testing.T) {
	for _, by := range []float64{1.3, 0.5} {
		simulate(1, nil, func(w *world) {
			w.walled(0.006, 0.3)
			w.outlook.freakAt, w.outlook.freakBy = epoch.Add(time.Hour), by
			w.wait(110 * time.Minute)
			bought, before := w.chain.bought, w.bounds()
			w.wait(60 * time.Minute)
			// A restart knows the price before it knows the vault's cap.
			w.stageSlow(slowNode, time.Minute, 2*time.Second)
			w.keeper.kill()
			w.wait(40 * time.Minute)
			trades, err := w.keeper.journal.Trades(epoch.Add(time.Hour))
			for _, trade := range trades {
				if trade.Side != market.SellBasis || trade.Purpose != market.ForLower {
					t.Errorf("a close of %g times the price caused a %s for %s", by, trade.Side, trade.Purpose)
				}
			}
			s := w.keeper.engine.Status()
			if err != nil || before.Lower > 0.12 || s.Bounds.Lower < 0.45 || s.Bounds.SellTo > 0.5 || s.Reason != controller.InBand || w.chain.bought != bought {
				t.Errorf("the wall went from %.3f to %.3f, %s was bought back, and it says %s (%v)", before.Lower, s.Bounds.Lower, w.chain.bought-bought, s.Explanation, err)
			}
		})
	}
}

func TestWallsOfOtherSettingsAreNotTradedOn(t *testing.T) {
	for _, throughPaper := range []bool{false, true} {
		simulate(1, nil, func(w *world) {
			paper := w.keeper.settings.Band
			w.walled(0.006, 1.25)
			w.keeper.settings.Band.Corridor.Floor = 0.5
			w.wait(30 * time.Minute)
			high := w.keeper.settings.Band
			if w.walled(0.006, 1.25); throughPaper {
				w.keeper.settings.Band = paper
				w.keeper.kill()
				w.wait(time.Minute)
				w.keeper.settings.Band = high
			}
			w.stageFor(historyFails, 3*time.Hour)
			w.wait(2 * time.Hour)
			w.keeper.kill()
			w.wait(time.Minute)
			if s := w.keeper.engine.Status(); s.BandSource != engine.Fallback {
				t.Errorf("it goes by %+v", s.Bounds)
			}
		})
	}
}

func TestAWallThatMovesWithThePriceIsNotWrittenAtEveryTick(t *testing.T) {
	simulate(1, nil, func(w *world) {
		w.walled(0.006, 1.25)
		w.wait(20 * time.Minute)
		w.perp.tier = 100_000 * market.Dollar
		w.keeper.kill()
		w.wait(5 * time.Minute)
		before, walls := w.keeper.commits, map[float64]bool{}
		for i := range 100 {
			w.step(0.0001 * float64(1-2*(i%2)))
			walls[w.bounds().Lower] = true
		}
		if writes := w.keeper.commits - before; len(walls) < 2 || writes > 30 {
			t.Errorf("100 ticks gave %d walls and %d writes", len(walls), writes)
		}
	})
}
