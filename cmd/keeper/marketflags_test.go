package main

import (
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

func loadMarketFlags(t *testing.T, line string) (m marketInput, warnings string, err error) {
	t.Helper()
	var flags marketFlags
	var stderr strings.Builder
	command := &cobra.Command{}
	command.SetErr(&stderr)
	flags.register(command)
	if err := command.ParseFlags(strings.Fields(line)); err != nil {
		t.Fatal(err)
	}
	m, err = flags.load()
	return m, stderr.String(), err
}

func TestMarketFlagsLoadTheRangeAndReportItsGaps(t *testing.T) {
	prices, funding := writeMarketFiles(t, 10)
	files := "--prices " + prices + " --funding " + funding
	m, warnings, err := loadMarketFlags(t, files+" --coin link --from 2024-01-02 --to 2024-01-03T06:00:00Z --capital 5e4 --lower 0.148 --target 0.223 --upper 0.5")
	if err != nil || strings.Contains(warnings, "warning") {
		t.Fatal(err, warnings)
	}
	if m.Coin != "LINK" || m.Theta() != 0.05 || m.Capital != 50_000*market.Dollar || *m.Band != (market.Band{Lower: 0.148, Target: 0.223, Upper: 0.5}) {
		t.Errorf("%s, theta %g, %s USD, %+v", m.Coin, m.Theta(), m.Capital, m.Band)
	}
	if len(m.Prices.Bars) != 30 || !m.Prices.Bars[0].Time.Equal(m.From) || m.Prices.Period != time.Hour || len(m.AllPrices.Bars) != 239 {
		t.Errorf("%d of %d bars from %v", len(m.Prices.Bars), len(m.AllPrices.Bars), m.Prices.Bars[0].Time)
	}
	if m, warnings, err = loadMarketFlags(t, files); err != nil || m.Band != nil || strings.Count(warnings, "1 missing from 2024-01-05T04:00:00Z") != 2 {
		t.Errorf("band %v, warnings %q, %v", m.Band, warnings, err)
	}
}

func TestLeverageComesFromTheCoinUnlessGiven(t *testing.T) {
	for line, want := range map[string]int{"": 25, "--coin BTC": 40, "--coin BTC --max-leverage 20": 20, "--coin ARB --max-leverage 10": 10} {
		if m, _, err := loadMarketFlags(t, line); err != nil || m.MaxLeverage != want {
			t.Errorf("%q: leverage %d, %v, want %d", line, m.MaxLeverage, err, want)
		}
	}
	if _, _, err := loadMarketFlags(t, "--coin ARB"); !input.IsError(err) {
		t.Errorf("a coin without a preset gave %v", err)
	}
}

func TestMarketFlagsRefuseWrongInput(t *testing.T) {
	prices, funding := writeMarketFiles(t, 10)
	longPrices, _ := writeMarketFiles(t, 20)
	for line, want := range map[string]string{
		"--target 0.2":                          "add --lower and --upper",
		"--lower 0.3 --target 0.2 --upper 0.6":  "out of order",
		"--lower 0.1 --target NaN --upper 0.6":  "out of order",
		"--lower 10 --target 20 --upper 60":     "give fractions",
		"--lower 0.01 --target 0.2 --upper 0.6": "not above liquidation",
		"--policy wide":                         "give paper or corridor",
		"--policy corridor --target 0.2":        "the corridor sets its own walls",
		"--capital -1":                          "--capital",
		"--capital NaN":                         "--capital",
		"--capital Inf":                         "--capital",
		"--max-leverage 0":                      "--max-leverage",
		"--coin=":                               "--coin",
		"--prices=":                             "--prices",
		"--prices nowhere.csv":                  "nowhere.csv",
		"--from 2024-01-01":                     "add --prices",
		"--funding=":                            "--funding",

		"--prices " + prices + " --from 2024-01-03 --to 2024-01-03":               "not before",
		"--prices " + prices + " --from 2025-01-01":                               "runs from 2024-01-01 to 2024-01-11",
		"--prices " + longPrices + " --funding " + funding + " --from 2024-01-15": "same period",
	} {
		if _, _, err := loadMarketFlags(t, "--max-leverage 25 "+line); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an input error with %q", line, err, want)
		}
	}
}
