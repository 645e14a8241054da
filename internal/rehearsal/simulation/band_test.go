package simulation

import (
	"math"
	"slices"
	"testing"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

// calibrating restarts the keeper with a band to calibrate, on a history whose every hour moves by a share.
func (w *world) calibrating(hourlyMove float64) {
	w.perp.hourlyMove = hourlyMove
	w.keeper.settings.Band.Fix(market.Band{})
	w.keeper.settings.Band.Lookback = 4 * 24 * time.Hour
	w.keeper.kill()
	w.wait(time.Minute)
}

// fixBand goes back to the band that the judge knows.
func (w *world) fixBand() {
	w.keeper.settings = settings()
	w.keeper.kill()
}

func (w *world) bounds() engine.Bounds { return w.keeper.engine.Status().Bounds }

func TestTheBandMovesByABoundedStepADayAndOutlastsABadHistory(t *testing.T) {
	staged(t, func(w *world) {
		w.calibrating(0.007)
		first := w.bounds()
		w.perp.hourlyMove = 0.03
		w.wait(25 * time.Hour)
		w.keeper.kill()
		w.wait(time.Hour)
		second := w.bounds()
		w.want(math.Abs(second.Target-first.Target-0.02) < 1e-9, "a day and a restart move the target by one step")

		w.perp.hourlyMove = 9
		w.wait(25 * time.Hour)
		w.want(w.bounds() == second && slices.Contains(w.keeper.engine.Status().Alerts, engine.CalibrationFailed), "the last band stands, with an alert")
		w.fixBand()
	})
}

func TestTheAdaptiveBoundaryRisesWithRecentVolatility(t *testing.T) {
	for _, adaptive := range []bool{false, true} {
		staged(t, func(w *world) {
			w.keeper.settings.Band.Adaptive = adaptive
			w.calibrating(0.007)
			calm := w.bounds()
			for _, move := range []float64{-0.05, 0.05, -0.05, 0.05} {
				w.step(move)
				w.wait(time.Hour)
			}
			w.want((w.bounds().Lower > calm.Lower+0.01) == adaptive, "the lower boundary follows only when it is adaptive")
			w.fixBand()
		})
	}
}
