package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/research/history"
)

func writeFileAt(t *testing.T, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// splitFile writes a file's rows into a folder, as two files that share so many rows.
func splitFile(t *testing.T, path string, overlap int) (dir, first, second string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	dir, lines := t.TempDir(), slices.Collect(strings.Lines(string(text)))
	half := len(lines) / 2
	return dir, writeFileAt(t, filepath.Join(dir, "1.csv"), strings.Join(lines[:half+overlap], "")),
		writeFileAt(t, filepath.Join(dir, "2.csv"), lines[0]+strings.Join(lines[half:], ""))
}

const fixedBacktest = "backtest --lower 0.1 --target 0.18 --upper 0.5 --json "

// resultOf returns a command's JSON without the name of its funding file, and its standard error.
func resultOf(t *testing.T, line string) (result, stderr string) {
	t.Helper()
	status, stdout, stderr := executeResearch(t, strings.Fields(line)...)
	var fields map[string]json.RawMessage
	if err := json.Unmarshal([]byte(stdout), &fields); status != 0 || err != nil {
		t.Fatalf("%s: status %d, %v: %s", line, status, err, stderr)
	}
	delete(fields, "funding_file")
	text, _ := json.Marshal(fields)
	return string(text), stderr
}

func TestRepeatedFlagsAndFoldersGiveTheWholeHistory(t *testing.T) {
	prices, funding := writeMarketFiles(t, 40)
	pricesDir, prices1, prices2 := splitFile(t, prices, 5)
	fundingDir, funding1, funding2 := splitFile(t, funding, 0)
	whole, folders := "--prices "+prices+" --funding "+funding, "--prices "+pricesDir+" --funding "+fundingDir
	twoPrices := "--prices " + prices2 + " --prices " + prices1
	repeated := twoPrices + " --funding " + funding1 + " --funding " + funding2

	for command, parts := range map[string][]string{
		fixedBacktest: {folders, twoPrices + " --funding " + funding},
		"calibrate --coin ETH --lookback 30d --json ": {repeated},
	} {
		want, _ := resultOf(t, command+whole)
		for _, files := range parts {
			if got, stderr := resultOf(t, command+files); got != want || !strings.HasPrefix(stderr, "prices: ") || !strings.Contains(stderr, "\nfunding: ") {
				t.Errorf("%s%s: got %s, want %s, with\n%s", command, files, got, want, stderr)
			}
		}
	}
	// The demo and the sandbox load their files in this way.
	want, _, _ := loadMarketFlags(t, whole)
	got, stderr, err := loadMarketFlags(t, repeated)
	if err != nil || !slices.Equal(got.Prices.Bars, want.Prices.Bars) || len(got.Funding) != 1 || !slices.Equal(got.Funding[0].Rates, want.Funding[0].Rates) ||
		strings.Count(stderr, ": CSV, columns ") != 4 {
		t.Errorf("%v, with\n%s", err, stderr)
	}
	if result, stderr := resultOf(t, fixedBacktest+repeated); strings.Count(result, `"funding_file"`) != 2 || !strings.Contains(stderr, "each --funding is a run of its own") {
		t.Errorf("a backtest sets funding files side by side: got %s, with\n%s", result, stderr)
	}
	if status, _, stderr := executeResearch(t, strings.Fields(fixedBacktest+folders+" --html "+prices1)...); status != 2 || !strings.Contains(stderr, "would overwrite") {
		t.Errorf("a page over a file of the folder: status %d, %s", status, stderr)
	}
}

func TestTheWrongCoinIsRefusedOrWarnedOf(t *testing.T) {
	dir := t.TempDir()
	const rows = "2024-01-01T00:00:00Z,BTCUSDT,42000\n2024-01-01T01:00:00Z,BTCUSDT,42100\n"
	says := " --prices " + writeFileAt(t, filepath.Join(dir, "a.csv"), "time,symbol,close\n"+rows)
	called := " --prices " + writeFileAt(t, filepath.Join(dir, "btc.csv"), "time,note,close\n"+rows)
	link := " --funding " + writeFileAt(t, filepath.Join(dir, "b.csv"), "time,coin,rate\n2024-01-01T01:00:00Z,LINK,0.0001\n")
	for line, want := range map[string]string{
		"--coin ETH" + says:        "a.csv is for BTC, and --coin is ETH: give --coin BTC",
		"--coin BTC" + says + link: "b.csv is for LINK, and --coin is BTC: give --coin LINK",
	} {
		if _, _, err := loadMarketFlags(t, line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
	for line, want := range map[string]string{
		says:                  "is for BTC, and --coin is ETH by default",
		"--coin ETH" + called: "warning: by its name",
		"--coin btc" + says:   "",
	} {
		if m, stderr, err := loadMarketFlags(t, line); err != nil || !strings.Contains(stderr, want) || (want == "") != (len(m.Doubts) == 0) {
			t.Errorf("%s: got %v with %q, want %q", line, err, stderr, want)
		}
	}
}

func TestDoubtsAboutFilesAreAmongAResultsWarnings(t *testing.T) {
	prices, funding := writeMarketFiles(t, 40)
	btc, link := filepath.Join(filepath.Dir(prices), "btc.csv"), filepath.Join(filepath.Dir(prices), "link.csv")
	if os.Rename(prices, btc) != nil || os.Rename(funding, link) != nil {
		t.Fatal("the files were not renamed")
	}
	const calibrate = "calibrate --max-leverage 25 --lookback 30d --json "
	for _, command := range []string{fixedBacktest, calibrate, calibrate + "--policy corridor "} {
		result, stderr := resultOf(t, command+"--prices "+btc+" --funding "+link)
		if want := "link.csv is for LINK"; !strings.Contains(result, want) || strings.Count(stderr, want) != 1 {
			t.Errorf("%s: got %s, with\n%s", command, result, stderr)
		}
	}
}

func TestRecordedLayoutsGiveTheirRightResults(t *testing.T) {
	t.Chdir(shareddata.Path(t, "layouts"))
	const hourly, rates = "--prices p-ref.csv ", " --funding f-ref.csv"
	const february, march = "--prices monthly/ETHUSDT-1h-2024-02.csv ", "--prices monthly/ETHUSDT-1h-2024-03.csv "
	for reference, same := range map[string][]string{
		hourly + rates: {
			"--prices p-yfinance.csv" + rates, february + march + rates, "--prices monthly" + rates, "--prices p-ref.csv.gz" + rates,
			"--prices p-binance.zip " + march + rates, "--coin ETH --prices p-hl-candles.json" + rates, hourly + "--funding f-hl-ui.csv",
		},
		february + rates:                  {"--prices p-binance.zip" + rates}, // it holds that month alone
		"--prices p-refdaily.csv" + rates: {"--prices p-cmc.csv" + rates},
		hourly + "--funding f-ref8.csv":   {hourly + "--funding f-bybit.csv", hourly + "--funding f-freqtrade.csv", hourly + "--funding f-freqtrade.json"},
	} {
		want, _ := resultOf(t, fixedBacktest+reference)
		for _, files := range same {
			if got, stderr := resultOf(t, fixedBacktest+files); got != want {
				t.Errorf("%s: got %s, want %s, with\n%s", files, got, want, stderr)
			}
		}
	}
	for files, want := range map[string]string{
		hourly + "--funding f-percent-nosign.csv":       "look like percentages",
		"--coin BTC --prices p-hl-candles.json" + rates: "is for ETH",
	} {
		if status, _, stderr := executeResearch(t, strings.Fields(fixedBacktest+files)...); status != 2 || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d with %q, want 2 with %q", files, status, stderr, want)
		}
	}

	daily, _, _ := loadMarketFlags(t, "--prices p-refdaily.csv")
	gecko, _, err := loadMarketFlags(t, "--prices p-coingecko.csv")
	if err != nil || len(gecko.Prices.Bars) != len(daily.Prices.Bars)-1 || gecko.Prices.Period != 24*time.Hour {
		t.Fatalf("%d bars, %v", len(gecko.Prices.Bars), err)
	}
	for i, bar := range gecko.Prices.Bars {
		if day, next := daily.Prices.Bars[i], daily.Prices.Bars[i+1]; !bar.Time.Equal(day.Time) || bar.Open != day.Open || bar.Close != next.Open {
			t.Errorf("got %+v on the day of %+v", bar, day)
		}
	}

	feather, err := history.ReadFunding("../market/raw/freqtrade-LINK_USDT_USDT-8h-funding_rate.feather")
	clean, cleanErr := history.ReadFunding("../market/binance-LINK-funding.csv")
	if err != nil || cleanErr != nil || len(feather.Rates) != 266 {
		t.Fatal(len(feather.Rates), err, cleanErr)
	}
	for i, want := range clean.Between(feather.Rates[0].Time, time.Time{}).Rates[:266] {
		if got := feather.Rates[i]; !got.Time.Equal(want.Time) || math.Abs(got.Rate-want.Rate) > 1e-12 {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}
