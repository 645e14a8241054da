package backtest

import (
	"math"
	"slices"
	"strings"
	"testing"

	"basiskeeper/internal/research/history"
	"basiskeeper/risk"
)

const (
	lookbackHours = 20 * 24
	// The weather changes just after a recalibration, so that a look ahead of even one bar would show.
	stormHour = 40 * 24
)

// calmThen returns a calm market that goes on with another volatility and funding rate.
func calmThen(sigma, rate float64) (history.Prices, history.Funding) {
	calm := wander(1, 2000, 0.8, stormHour)
	prices := through(append(calm, wander(2, calm[stormHour], sigma, 20*24)[1:]...)...)
	funding := paying(2e-5, prices)
	for i := stormHour + 1; i < len(funding.Rates); i++ {
		funding.Rates[i].Rate = rate
	}
	return prices, funding
}

func calibrated(engine Engine, walkForward, adaptive bool) Settings {
	s := DefaultSettings(engine, "ETH")
	s.WalkForward, s.Config.Band.Adaptive, s.Config.Band.Lookback, s.Trace = walkForward, adaptive, 20*risk.Day, true
	return s
}

func TestWalkForwardCannotSeeTheFuture(t *testing.T) {
	calmPrices, calmFunding := calmThen(0.8, 2e-5)
	wildPrices, wildFunding := calmThen(6, -1e-3)
	for _, s := range []Settings{calibrated(Realistic, true, false), calibrated(Realistic, true, true), calibrated(Study, true, true), walled(Realistic), walled(Study)} {
		calm := replay(t, calmPrices, calmFunding, hour(lookbackHours), s).closes
		wild := replay(t, wildPrices, wildFunding, hour(lookbackHours), s).closes
		past := slices.IndexFunc(calm, func(c closing) bool { return c.at.After(hour(stormHour)) })
		if !slices.Equal(calm[:past], wild[:past]) {
			t.Errorf("%s: a different future changed the past", s.Engine)
		}
		if calm[0].band == calm[past-1].band || calm[past+24].band == wild[past+24].band {
			t.Errorf("%s: the band does not follow what has happened", s.Engine)
		}
	}
}

func TestAFrozenBandIsTheCalibrationAtTheStart(t *testing.T) {
	prices, funding := calmThen(6, 0)
	s := calibrated(Realistic, false, false)
	past := prices.Between(epoch, hour(lookbackHours))
	c, err := risk.Calibrate(past.Bars, funding.Rates[:lookbackHours], s.Config.Calibration(0.02))
	if err != nil {
		t.Fatal(err)
	}
	if r := replay(t, prices, funding, hour(lookbackHours), s); r.StartBand != c.Tradable(25) || r.EndBand != r.StartBand || r.BandMode != Frozen {
		t.Errorf("the band went from %v to %v, want %v throughout", r.StartBand, r.EndBand, c.Tradable(25))
	}
}

func TestWalkForwardMovesDailyByABoundedStep(t *testing.T) {
	prices, funding := calmThen(6, 2e-5)
	closes := replay(t, prices, funding, hour(lookbackHours), calibrated(Realistic, true, false)).closes
	largest := 0.0
	for i := 1; i < len(closes); i++ {
		step := math.Abs(closes[i].band.Target - closes[i-1].band.Target)
		if largest = max(largest, step); (step > 0) != (closes[i].at.Hour() == 0) {
			t.Fatalf("at %s the target moved by %v", closes[i].at, step)
		}
	}
	near(t, "the largest step", largest, risk.DefaultBandStep, 1e-12)
}

func TestTheAdaptiveBoundaryRisesWithinHoursAndNeverFallsBelowTheBand(t *testing.T) {
	prices, funding := calmThen(6, 2e-5)
	frozen := replay(t, prices, funding, hour(lookbackHours), calibrated(Realistic, false, false)).StartBand
	closes := replay(t, prices, funding, hour(lookbackHours), calibrated(Realistic, false, true)).closes
	if slices.ContainsFunc(closes, func(c closing) bool { return c.band.Lower < frozen.Lower }) {
		t.Error("the lower boundary fell under the calibrated one")
	}
	if lower := closes[stormHour-lookbackHours+12].band.Lower; lower < frozen.Lower+0.05 {
		t.Errorf("half a day into the storm the lower boundary is %v, from %v", lower, frozen.Lower)
	}
}

func TestWalkForwardKeepsItsBandWhenTheHistoryFails(t *testing.T) {
	prices, funding := calmThen(0.8, 2e-5)
	funding.Rates = funding.Rates[:stormHour]
	r := replay(t, prices, funding, hour(lookbackHours), calibrated(Realistic, true, false))
	if !strings.Contains(strings.Join(r.Warnings, "\n"), "kept on 18 days") || r.EndBand != r.closes[stormHour-lookbackHours+72].band {
		t.Errorf("the band ends at %v, with warnings %q", r.EndBand, r.Warnings)
	}
}
