package calibration

import (
	"encoding/json"
	"fmt"
	"math"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/research/history"
	"basiskeeper/risk"
)

type referenceRow struct {
	Coin           string
	LookbackDays   float64 `json:"lookback_days"`
	MaxLeverage    int     `json:"max_leverage"`
	Theta, Sigma   float64
	SampleDrift    float64 `json:"sample_drift"`
	Carry1dBps     float64 `json:"carry_1d_bps"`
	Carry14dBps    float64 `json:"carry_14d_bps"`
	Stress         []float64
	PaperTarget    []float64 `json:"paper_target"`
	SampleTarget   []float64 `json:"target_sample_drift"`
	ZeroTarget     []float64 `json:"target_zero_drift"`
	LowerBootstrap *float64  `json:"lower_bootstrap"`
}

// paperRequest asks for the paper's Binance study of a coin.
func paperRequest(t *testing.T, coin string, maxLeverage int) Request {
	t.Helper()
	prices, err := history.ReadPrices(shareddata.Path(t, "market/binance-"+coin+"-perp-1h.csv"))
	if err != nil {
		t.Fatal(err)
	}
	funding, err := history.ReadFunding(shareddata.Path(t, "market/binance-"+coin+"-funding.csv"))
	if err != nil {
		t.Fatal(err)
	}
	settings := risk.DefaultSettings(0)
	settings.AsOf = time.Date(2026, 3, 30, 0, 0, 0, 0, time.UTC)
	return Request{Prices: prices, Funding: funding, Rule: Binance, MaxLeverage: maxLeverage, Settings: settings}
}

func mustRun(t *testing.T, r Request, lookbackDays float64, drift risk.Drift) *Study {
	t.Helper()
	r.Settings.Lookback, r.Settings.Drift = time.Duration(lookbackDays)*risk.Day, drift
	study, err := Run(r)
	if err != nil {
		t.Fatal(err)
	}
	return study
}

func TestTheStudyReproducesThePaperAndTheIndependentImplementation(t *testing.T) {
	var reference struct{ Calibrations []referenceRow }
	if err := json.Unmarshal(shareddata.Read(t, "reference.json"), &reference); err != nil {
		t.Fatal(err)
	}
	requests, worst, counts := map[string]Request{}, map[string]float64{}, map[string]int{}
	for _, want := range reference.Calibrations {
		near := func(what string, got, expected, tolerance float64) {
			worst[what], counts[what] = max(worst[what], math.Abs(got-expected)), counts[what]+1
			if !(math.Abs(got-expected) <= tolerance) {
				t.Errorf("%s %gd: %s is %g, want %g within %g", want.Coin, want.LookbackDays, what, got, expected, tolerance)
			}
		}
		if _, ok := requests[want.Coin]; !ok {
			requests[want.Coin] = paperRequest(t, want.Coin, want.MaxLeverage)
		}
		sample, zero := mustRun(t, requests[want.Coin], want.LookbackDays, risk.SampleDrift), mustRun(t, requests[want.Coin], want.LookbackDays, risk.ZeroDrift)
		near("theta", sample.Theta, want.Theta, 0)
		near("sigma", sample.Sigma, want.Sigma, 1e-9)
		near("drift", sample.Mu, want.SampleDrift, 1e-9)
		near("carry", sample.Carry1dBps, want.Carry1dBps, 0.01)
		near("carry", sample.Carry14dBps, want.Carry14dBps, 0.01)
		if want.LowerBootstrap != nil {
			near("bootstrap", sample.LowerBootstrap, *want.LowerBootstrap, 0.004)
		}
		for i, stress := range want.Stress {
			for j, cell := range sample.Grid {
				if cell.LookbackDays == want.LookbackDays && cell.Stress == stress {
					near("paper's target", cell.Target, want.PaperTarget[i], 0.002)
					near("independent target", cell.Target, want.SampleTarget[i], 0.0002)
					near("independent target", zero.Grid[j].Target, want.ZeroTarget[i], 0.0002)
				}
			}
		}
	}
	if counts["paper's target"] != 48 || counts["bootstrap"] != 4 {
		t.Errorf("compared %v, want 48 targets and 4 bootstraps", counts)
	}
	t.Log("largest differences:", worst)
}

func TestTheFundingWindowsAreThePapers(t *testing.T) {
	got := fmt.Sprint(mustRun(t, paperRequest(t, "BTC", 125), 180, risk.ZeroDrift).fundingTable().Rows[1:])
	const want = "[[90d 1.33% 1.67% -5.79% 7.26% 64.2%] [180d 3.01% 3.30% -4.32% 9.77% 76.0%] [360d 4.17% 4.35% -3.38% 10.95% 84.5%]]"
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestTheHitRatesAreThePapers(t *testing.T) {
	for _, want := range []struct {
		coin                string
		maxLeverage         int
		upper, rate, median float64
	}{{"BTC", 125, 0.565, 0.090, 48.4}, {"ETH", 100, 0.740, 0.035, 52.1}, {"LINK", 50, 0.525, 0.592, 29.6}} {
		got := mustRun(t, paperRequest(t, want.coin, want.maxLeverage), 180, risk.SampleDrift).UpperByCost[0]
		t.Logf("%s: upper %.3f, hit rate %.3f, median %.1f days", want.coin, got.Boundary, got.HitRate, *got.MedianHitDays)
		if math.Abs(got.Boundary-want.upper) > 0.01 || math.Abs(got.HitRate-want.rate) > 0.04 || math.Abs(*got.MedianHitDays-want.median) > 2 {
			t.Errorf("want %+v", want)
		}
	}
}
