package risk

import (
	"encoding/json"
	"math"
	"strconv"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/market"
)

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.12g, want %.12g within %g", what, got, want, tolerance)
	}
}

func TestFormulasMatchTheIndependentImplementation(t *testing.T) {
	var reference struct {
		Formulas []struct {
			Theta, Sigma, Mu float64
			Target           float64            `json:"alpha_24h_eps_1e-3"`
			Lower            float64            `json:"alpha_3h_eps_1e-4"`
			Economic         float64            `json:"alpha_economic_24h_carry_2bps_lgd_0.1"`
			Probabilities    map[string]float64 `json:"probability_24h"`
		}
	}
	if err := json.Unmarshal(shareddata.Read(t, "reference.json"), &reference); err != nil || len(reference.Formulas) == 0 {
		t.Fatalf("no formulas: %v", err)
	}
	for _, f := range reference.Formulas {
		wantNear(t, "target", LeastAlpha(1e-3, f.Theta, f.Sigma, f.Mu, Day), f.Target, 1e-9)
		wantNear(t, "lower", LeastAlpha(1e-4, f.Theta, f.Sigma, f.Mu, 3*time.Hour), f.Lower, 1e-9)
		wantNear(t, "economic", EconomicAlpha(2e-4, 0.1, f.Theta, f.Sigma, f.Mu, Day), f.Economic, 2e-5)
		for text, want := range f.Probabilities {
			alpha, _ := strconv.ParseFloat(text, 64)
			wantNear(t, "P at "+text, LiquidationProbability(alpha, f.Theta, f.Sigma, f.Mu, Day), want, want*1e-9)
		}
	}
}

func TestWithoutLogDriftProbabilityIsTwiceTheNormalTail(t *testing.T) {
	const theta, sigma = 0.02, 0.8
	for deviations, tail := range map[float64]float64{1: 0.15865525393145705, 3: 1.3498980316300946e-3, 10: 7.619853024160527e-24} {
		alpha := 1 - math.Exp(-deviations*sigma/math.Sqrt(365))/(1+theta)
		wantNear(t, "P", LiquidationProbability(alpha, theta, sigma, sigma*sigma/2, Day), 2*tail, tail*1e-9)
		wantNear(t, "least alpha", LeastAlpha(2*tail, theta, sigma, sigma*sigma/2, Day), alpha, 1e-10)
	}
}

func TestProbabilityAtTheEdges(t *testing.T) {
	for name, c := range map[string]struct {
		alpha, sigma, mu float64
		horizon          time.Duration
		want             float64
	}{
		"past the barrier":          {0.01, 1, 0, Day, 1},
		"no short":                  {1, 1, 0, Day, 0},
		"no time":                   {0.1, 1, 0, 0, 0},
		"still price":               {0.1, 0, 0, Day, 0},
		"certain rise":              {0.1, 0, 1, Year, 1},
		"unknown alpha":             {math.NaN(), 1, 0, Day, 1},
		"unknown sigma":             {0.5, math.NaN(), 0, Day, 1},
		"weight overflows":          {0.5, 0.001, 2, Day, 0},
		"drift ends at the barrier": {1 - math.Exp(-1)/1.02, 0.001, 1 + 0.001*0.001/2, Year, 0.5 + 0.001/(2*math.Sqrt(2*math.Pi))},
	} {
		wantNear(t, name, LiquidationProbability(c.alpha, 0.02, c.sigma, c.mu, c.horizon), c.want, 1e-9)
	}
	wantNear(t, "series against erfc", reflection(24, 25)/reflection(24, math.Nextafter(25, 0)), 1, 1e-11)
	if n := testing.AllocsPerRun(10, func() { LiquidationProbability(0.2, 0.02, 1, 0, Day) }); n != 0 {
		t.Errorf("%v allocations, want none", n)
	}
}

func TestEconomicAlphaBeatsEveryPointOfAFineGrid(t *testing.T) {
	for _, carry := range []float64{1e-6, 2e-4, 0.05, 5} {
		value := func(alpha float64) float64 {
			return (1-alpha)*carry - 0.1*LiquidationProbability(alpha, 0.02, 1, 0, Day)
		}
		best := value(EconomicAlpha(carry, 0.1, 0.02, 1, 0, Day))
		for alpha := 0.02; alpha < MaxAlpha; alpha += 0.001 {
			if value(alpha) > best+1e-12 {
				t.Fatalf("carry %g: alpha %g beats the optimum", carry, alpha)
			}
		}
	}
	wantNear(t, "negative carry", EconomicAlpha(-1e-4, 0.1, 0.02, 1, 0, Day), MaxAlpha, 0)
}

func TestUpperBoundary(t *testing.T) {
	wantNear(t, "worked case", UpperBoundary(0.176, 10e-4, 23.78e-4), 0.5965, 5e-5)
	wantNear(t, "thin carry", UpperBoundary(0.176, 10e-4, 1e-4), MaxAlpha, 0)
	wantNear(t, "negative carry", UpperBoundary(0.176, 10e-4, -1e-4), MaxAlpha, 0)
	wantNear(t, "free rebalance", UpperBoundary(0.176, 0, 23.78e-4), 0.176, 0)
}

func TestCapacityIsSetByTheTighterSide(t *testing.T) {
	band := market.Band{Lower: 0.1, Target: 0.2, Upper: 0.6}
	const k = 1000 * market.Dollar
	wantNear(t, "buy-basis binds", Capacity(band, 200*k, 400*k).Float(), 1e6, 0.01)
	wantNear(t, "sell-basis binds", Capacity(band, 50*k, 400*k).Float(), 5e5, 0.01)
	wantNear(t, "no liquidity", Capacity(band, 0, 400*k).Float(), 0, 0)
	band.Upper = band.Target
	wantNear(t, "upper on the target", Capacity(band, 200*k, 0).Float(), 2e6, 0.01)
	wantNear(t, "safe", SafeCapacity([]market.USD{4 * k, k, 3 * k, 2 * k}).Float(), 1750, 0)
	wantNear(t, "no samples", SafeCapacity(nil).Float(), 0, 0)
}

func BenchmarkLiquidationProbability(b *testing.B) {
	for b.Loop() {
		LiquidationProbability(0.176, 0.02, 1, 0, Day)
	}
}
