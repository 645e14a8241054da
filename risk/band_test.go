package risk

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"basiskeeper/market"
)

func wantBand(t *testing.T, what string, got, want market.Band) {
	t.Helper()
	wantNear(t, what+": lower", got.Lower, want.Lower, 1e-9)
	wantNear(t, what+": target", got.Target, want.Target, 1e-9)
	wantNear(t, what+": upper", got.Upper, want.Upper, 1e-9)
}

func TestTradableRaisesTheTarget(t *testing.T) {
	for name, c := range map[string]struct {
		lower, target float64
		leverage      int
		cost          market.Bps
		want          market.Band
	}{
		"as it comes":       {0.106, 0.176, 25, 10, market.Band{Lower: 0.106, Target: 0.176, Upper: 0.576}},
		"close to lower":    {0.15, 0.151, 25, 10, market.Band{Lower: 0.15, Target: 0.2, Upper: 0.6}},
		"a tenth stays":     {0.04, 0.1, 40, 10, market.Band{Lower: 0.04, Target: 0.111, Upper: 0.511}},
		"low leverage":      {0.106, 0.176, 3, 10, market.Band{Lower: 0.106, Target: 0.27, Upper: 0.67}},
		"free rebalancing":  {0.106, 0.176, 25, 0, market.Band{Lower: 0.106, Target: 0.176, Upper: 0.186}},
		"absurd volatility": {0.999, 0.9999, 25, 10, market.Band{Lower: 0.93, Target: 0.98, Upper: 0.99}},
	} {
		calibration := Calibration{Lower: c.lower, Target: c.target, Carry14d: 25e-4, Settings: Settings{RebalanceCost: c.cost}}
		wantBand(t, name, calibration.Tradable(c.leverage), c.want)
	}
}

func TestStepsAreBoundedKeepTheOrderAndArrive(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	anyBand := func() market.Band {
		return spaced(market.Band{Lower: random.Float64(), Target: random.Float64(), Upper: random.Float64()})
	}
	const slack = 1e-12
	for range 500 {
		band, goal := anyBand(), anyBand()
		for range 100 {
			next := StepBand(band, goal, DefaultBandStep)
			moved := max(math.Abs(next.Lower-band.Lower), math.Abs(next.Target-band.Target), math.Abs(next.Upper-band.Upper)/5)
			if moved > DefaultBandStep+slack || next.Target-next.Lower < lowerGap-slack || next.Upper-next.Target < upperGap-slack || next.Upper > MaxAlpha+slack {
				t.Fatalf("from %+v toward %+v: %+v", band, goal, next)
			}
			band = next
		}
		wantBand(t, "in the end", band, goal)
	}
}

func TestAdaptOnlyEverRaisesTheBand(t *testing.T) {
	c := Calibration{Settings: DefaultSettings(0.02), Sigma: 0.7}
	band := market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6}
	for _, calm := range []float64{0.1, 0.75, math.NaN()} {
		wantBand(t, "calm", c.Adapt(band, calm), band)
	}
	lower := LeastAlpha(1e-4, 0.02, 1.5, 0, 3*time.Hour)
	wantBand(t, "lively", c.Adapt(band, 1), market.Band{Lower: lower, Target: 0.176, Upper: 0.6})
	lower = LeastAlpha(1e-4, 0.02, 3, 0, 3*time.Hour)
	wantBand(t, "wild", c.Adapt(band, 2), market.Band{Lower: lower, Target: lower + 0.05, Upper: 0.6 + lower + 0.05 - 0.176})
}

func TestObservingPricesEqualsCalibratingAgain(t *testing.T) {
	bars, funding := randomBars(9, 62*Day, 5*time.Minute, 0.8), steadyFunding(testStart, 62*Day, time.Hour)
	settings := testSettings()
	settings.AsOf = testStart.Add(60 * Day)
	recent := mustCalibrate(t, bars, funding, settings).Recent
	for _, bar := range bars {
		recent.Observe(bar.Time.Add(5*time.Minute), bar.Close)
	}
	wantNear(t, "sigma", recent.Sigma(), mustCalibrate(t, bars, funding, testSettings()).Recent.Sigma(), 1e-9)

	before, end, last := recent.Sigma(), testStart.Add(62*Day), bars[len(bars)-1].Close
	if recent.Observe(end.Add(Day), 2*last) || recent.Sigma() != before {
		t.Error("a move across a gap counted as an hourly return")
	}
	for hour := range 24 {
		recent.Observe(end.Add(Day+time.Duration(hour+1)*time.Hour), 2*last)
	}
	wantNear(t, "variance after a still day", recent.Sigma()*recent.Sigma(), before*before/2, 1e-9)
}
