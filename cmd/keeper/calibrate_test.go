package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"basiskeeper/risk"
)

// writeMarketFiles writes hourly prices of volatility 0.8 and funding of 3 bps a day, from 2024-01-01.
// The bar and the settlement of 2024-01-05 04:00 are missing.
func writeMarketFiles(tb testing.TB, days int) (pricesPath, fundingPath string) {
	tb.Helper()
	prices, funding := bytes.NewBufferString("time,open,high,low,close\n"), bytes.NewBufferString("time,rate\n")
	random, price := rand.New(rand.NewPCG(1, 0)), 2000.0
	for hour := range 24 * days {
		at, open := time.Date(2024, 1, 1, hour, 0, 0, 0, time.UTC).Format(time.RFC3339), price
		if price *= math.Exp(random.NormFloat64() * 0.8 / math.Sqrt(8760)); hour != 100 {
			fmt.Fprintf(prices, "%s,%.2f,%.2f,%.2f,%.2f\n", at, open, max(open, price), min(open, price), price)
			fmt.Fprintf(funding, "%s,0.0000125\n", at)
		}
	}
	dir := tb.TempDir()
	pricesPath, fundingPath = filepath.Join(dir, "prices.csv"), filepath.Join(dir, "funding.csv")
	for path, text := range map[string]*bytes.Buffer{pricesPath: prices, fundingPath: funding} {
		if err := os.WriteFile(path, text.Bytes(), 0o600); err != nil {
			tb.Fatal(err)
		}
	}
	return pricesPath, fundingPath
}

func executeResearch(tb testing.TB, args ...string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = execute(tb.Context(), args, &out, &errs)
	return status, out.String(), errs.String()
}

func TestCalibratePrintsTheInterfacesFields(t *testing.T) {
	prices, funding := writeMarketFiles(t, 120)
	page := filepath.Join(t.TempDir(), "band.html")
	status, stdout, stderr := executeResearch(t, "calibrate", "--prices", prices, "--funding", funding, "--max-leverage", "25", "--json", "--html", page)
	var fields map[string]json.RawMessage
	if err := json.Unmarshal([]byte(stdout), &fields); status != 0 || err != nil {
		t.Fatalf("status %d, %v: %s", status, err, stderr)
	}
	target := risk.LeastAlpha(1e-3, 0.02, 1.2, 0, risk.Day)
	lower := risk.LeastAlpha(1e-4, 0.02, 1.2, 0, 3*time.Hour)
	rate, median := risk.UpperHits(target, target+10.0/42, 1.2, 0, 60*risk.Day)
	for name, want := range map[string]float64{
		"theta": 0.02, "sigma": 0.8, "carry_1d_bps": 3, "carry_14d_bps": 42, "alpha_liquidation": 0.02 / 1.02,
		"alpha_target": target, "alpha_economic": risk.EconomicAlpha(3e-4, 0.1, 0.02, 1.2, 0, risk.Day),
		"alpha_lower": lower, "alpha_lower_formula": lower, "alpha_lower_bootstrap": lower,
		"alpha_upper": target + 10.0/42, "upper_hit_rate": rate, "upper_median_hit_days": median.Hours() / 24,
	} {
		var got float64
		if err := json.Unmarshal(fields[name], &got); err != nil || math.Abs(got/want-1) > 0.05 {
			t.Errorf("%s is %s, want about %g", name, fields[name], want)
		}
	}
	for _, warning := range []string{"a gap in the bars, 1 missing from 2024-01-05T04:00:00Z", "a gap in the funding", "cover 66% of the lookback", "360d lookback is left out"} {
		if !strings.Contains(stderr, warning) {
			t.Errorf("no warning of %q in %s", warning, stderr)
		}
	}
	if html, err := os.ReadFile(page); err != nil || bytes.Count(html, []byte("<svg")) != 4 || !bytes.Contains(html, []byte("a gap in the bars")) {
		t.Errorf("the page lacks its charts or warnings: %v", err)
	}
}

func TestCalibrateEndsWithABlockToPaste(t *testing.T) {
	prices, funding := writeMarketFiles(t, 120)
	status, stdout, stderr := executeResearch(t, "calibrate", "--prices", prices, "--funding", funding, "--coin", "ETH", "--rebalance-cost-bps", "5")
	_, block, _ := strings.Cut(stdout, "\nband:\n")
	var lower, target, upper float64
	_, err := fmt.Sscanf(block, "  lower: %g\n  target: %g\n  upper: %g\n  rebalance_cost_bps: 5\n", &lower, &target, &upper)
	if status != 0 || err != nil || math.Abs(lower-0.1) > 0.005 || math.Abs(target-0.2) > 0.005 || math.Abs(upper-target-5.0/42) > 2e-4 {
		t.Errorf("status %d, %v, %s, with the block\n%s", status, err, stderr, block)
	}
}

func TestCalibrateRefusesWrongInput(t *testing.T) {
	prices, funding := writeMarketFiles(t, 120)
	for flags, want := range map[string]string{
		"":                                     "give --coin or --max-leverage",
		"--coin ETH --margin-rule binance":     "needs --max-leverage",
		"--max-leverage 25 --margin-rule ftx":  "--margin-rule",
		"--max-leverage 25 --stress NaN":       "stress is NaN",
		"--max-leverage 25 --drift up":         "drift",
		"--max-leverage 25 --lookback 180":     "not a duration",
		"--max-leverage 25 --lookback 0d":      "lookback",
		"--max-leverage 25 --lookback 360d":    "shorten --lookback",
		"--max-leverage 25 --as-of 2023-01-01": "too little history",
		"--max-leverage 25 --as-of 2024-05-20": "prices end at 2024-04-30",
		"--max-leverage 25 --lower-eps 0":      "probability",
		"--max-leverage 25 --html " + prices:   "would overwrite",
	} {
		status, stdout, stderr := executeResearch(t, append([]string{"calibrate", "--prices", prices, "--funding", funding}, strings.Fields(flags)...)...)
		if status != 2 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%q: status %d with %q, want 2 with %q", flags, status, stderr, want)
		}
	}
}

// BenchmarkCalibrateCommand is a whole run on three and a half years of hourly rows, files and page included.
func BenchmarkCalibrateCommand(b *testing.B) {
	prices, funding := writeMarketFiles(b, 1278)
	page := filepath.Join(b.TempDir(), "band.html")
	for b.Loop() {
		if status, _, stderr := executeResearch(b, "calibrate", "--prices", prices, "--funding", funding, "--max-leverage", "25", "--html", page); status != 0 {
			b.Fatal(stderr)
		}
	}
}
