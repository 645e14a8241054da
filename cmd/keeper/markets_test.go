//go:build !nosandbox && unix

package main

import (
	"strings"
	"testing"

	"basiskeeper/internal/research/markets"
)

func TestMarketsReadsTheSandboxByItsOwnConfigOrByFlags(t *testing.T) {
	inEmptyFolder(t)
	box := startStandalone(t, "--ideal", "--policy", "corridor")
	// The free plan's pace is in real time here, so 1inch is left to the package's tests.
	status, stdout, stderr := executeResearch(t, "markets", "--config", box.path, "--oneinch-url=", "--capital", "250000", "--json")
	report := decodeJSON[markets.Report](t, stdout)
	if status != 0 || !strings.Contains(stderr, "LINK (4 of 4)") || report.Policy != "corridor" || report.Capital.Float() != 250_000 || len(report.Markets) != 4 {
		t.Fatalf("status %d:\n%s%s", status, stdout, stderr)
	}
	if eth, btc := report.Markets[0], report.Markets[1]; eth.Error != nil || !(*eth.NetYield > 0) || *eth.Route != "uniswap" || !strings.Contains(*btc.Error, "the sandbox plays ETH alone") {
		t.Errorf("got %s", stdout)
	}

	alone := "markets --hyperliquid-url " + box.settings.Hyperliquid.URL.Reveal()
	expect(t, 0, "66.0 bps (modelled)", alone+" --coin eth --policy corridor --lookback 30d")
	if stdout := expect(t, 1, "no market could be read", alone+" --coin BTC --json"); len(decodeJSON[markets.Report](t, stdout).Markets) != 1 {
		t.Errorf("got %s", stdout)
	}
}

func TestMarketsRefusesWrongInputBeforeItAsksAnyone(t *testing.T) {
	inEmptyFolder(t)
	saveFile(t, "testnet.yaml", "network: testnet\n")
	const venue = "--hyperliquid-url http://127.0.0.1:1 "
	for flags, words := range map[string]string{
		"":                                   "give --hyperliquid-url",
		"--config absent.yaml":               "absent.yaml",
		"--hyperliquid-url 127.0.0.1":        "--hyperliquid-url does not fit",
		venue + "--rpc-url ws://127.0.0.1:1": "--rpc-url does not fit",
		venue + "--capital 0":                "--capital is 0",
		venue + "--capital NaN":              "--capital is NaN",
		venue + "--capital 1,000":            "a plain number",
		venue + "--policy walls":             "give paper or corridor",
		venue + "--lookback 1h":              "from 2d",
		venue + "--coin ETH,,BTC":            "is not a coin",
		venue + "--coin=":                    "--coin is empty",
		venue + "--oneinch-plan gold":        "is not a plan",
		venue + "--oneinch-plan business":    "no use without 1inch",
		venue + "--config testnet.yaml --oneinch-url http://127.0.0.1:1": "1inch serves no testnet",
	} {
		if stdout := expect(t, 2, words, "markets "+flags); stdout != "" {
			t.Errorf("%q printed %s", flags, stdout)
		}
	}
}
