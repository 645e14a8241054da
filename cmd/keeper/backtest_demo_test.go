//go:build !nosandbox

package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"basiskeeper/market"
)

type takenDecision struct {
	Time   time.Time
	Side   market.Side
	Reason market.Purpose
	USD    float64
}

// decisionsOf runs a command and joins the slices of each decision, which follow one another within a minute.
func decisionsOf(t *testing.T, args ...string) (decisions []takenDecision) {
	t.Helper()
	status, stdout, stderr := executeResearch(t, args...)
	var output struct{ Trades []takenDecision }
	if err := json.Unmarshal([]byte(stdout), &output); status != 0 || err != nil {
		t.Fatalf("%s: status %d, %v: %s", args[0], status, err, stderr)
	}
	for i, trade := range output.Trades {
		if before := output.Trades[max(i-1, 0)]; i > 0 && trade.Side == before.Side && trade.Reason == before.Reason && trade.Time.Sub(before.Time) < time.Minute {
			decisions[len(decisions)-1].USD += trade.USD
		} else {
			decisions = append(decisions, trade)
		}
	}
	return decisions
}

func TestTheRealisticEngineAndTheDemoTakeTheSameDecisions(t *testing.T) {
	// A rally with a wick that the close hides, a dip too short for the dwell, a fall that lasts, and a rebound.
	closes := []float64{2000, 2100, 2120, 2300, 2500, 2000, 1400, 1900, 1900, 1500, 1350, 1340, 1350, 1345, 1350, 1340, 1350, 1345, 1450, 1560, 1550}
	prices, funding := "time,open,high,low,close\n", "time,rate\n"
	for i := 1; i < len(closes); i++ {
		at, high := time.Date(2024, 1, 1, i-1, 0, 0, 0, time.UTC).Format(time.RFC3339), max(closes[i-1], closes[i])
		if i == 2 {
			high = 2280
		}
		prices += fmt.Sprintf("%s,%g,%g,%g,%g\n", at, closes[i-1], high, min(closes[i-1], closes[i]), closes[i])
		funding += at + ",0.00002\n"
	}
	flags := strings.Fields("--coin ETH --lower 0.1 --target 0.18 --upper 0.45 --capital 1000000 --json")
	for name, text := range map[string]string{"prices": prices, "funding": funding} {
		path := filepath.Join(t.TempDir(), name+".csv")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		flags = append(flags, "--"+name, path)
	}

	// The sandbox's pool, the 1inch fee and the taker fee come to about 45 bps.
	replayed := decisionsOf(t, append([]string{"backtest", "--cost-bps", "45"}, flags...)...)
	played := decisionsOf(t, append([]string{"demo"}, flags...)...)
	t.Logf("backtest: %v\ndemo:     %v", replayed, played)
	wanted := []market.Purpose{market.ForOpen, market.ForLower, market.ForLower, market.ForUpper, market.ForLower}
	if len(replayed) != len(wanted) || len(played) != len(wanted) {
		t.Fatalf("%d decisions in the backtest and %d in the demo, want %d", len(replayed), len(played), len(wanted))
	}
	// A step of the tape is 0.25% of the price, about 2,200 USD of a trade, and the two may act a few steps apart.
	const nearTime, nearUSD = 5 * time.Minute, 5_000
	for i, a := range replayed {
		b := played[i]
		if a.Reason != wanted[i] || a.Side != b.Side || a.Reason != b.Reason || a.Time.Sub(b.Time).Abs() > nearTime || math.Abs(a.USD-b.USD) > nearUSD {
			t.Errorf("decision %d is %v in the backtest and %v in the demo", i, a, b)
		}
	}
}
