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

func withFiles(t *testing.T, given, prices, funding string) []string {
	flags := strings.Fields("--coin ETH --capital 1000000 --json " + given)
	for name, text := range map[string]string{"prices": prices, "funding": funding} {
		path := filepath.Join(t.TempDir(), name+".csv")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		flags = append(flags, "--"+name, path)
	}
	return flags
}

func wantSameDecisions(t *testing.T, flags []string, costBps string, nearTime time.Duration, wanted ...market.Purpose) {
	replayed := decisionsOf(t, append([]string{"backtest", "--cost-bps", costBps}, flags...)...)
	played := decisionsOf(t, append([]string{"demo"}, flags...)...)
	t.Logf("backtest: %v\ndemo:     %v", replayed, played)
	if len(replayed) != len(wanted) || len(played) != len(wanted) {
		t.Fatalf("%d decisions in the backtest and %d in the demo, want %d", len(replayed), len(played), len(wanted))
	}
	// A step of the tape is 0.25% of the price, about 2,200 USD of a trade, and the two may act a few steps apart.
	const nearUSD = 5_000
	for i, a := range replayed {
		b := played[i]
		if a.Reason != wanted[i] || a.Side != b.Side || a.Reason != b.Reason || a.Time.Sub(b.Time).Abs() > nearTime || math.Abs(a.USD-b.USD) > nearUSD {
			t.Errorf("decision %d is %v in the backtest and %v in the demo", i, a, b)
		}
	}
}

func TestTheRealisticEngineAndTheDemoTakeTheSameDecisions(t *testing.T) {
	t.Parallel()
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
	// The sandbox's pool, the 1inch fee and the taker fee come to about 45 bps.
	wantSameDecisions(t, withFiles(t, "--lower 0.1 --target 0.18 --upper 0.45", prices, funding), "45", 5*time.Minute,
		market.ForOpen, market.ForLower, market.ForLower, market.ForUpper, market.ForLower)
}

func TestTheRealisticEngineAndTheDemoKeepTheSameCorridor(t *testing.T) {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("takes several seconds: set SLOW_TESTS=1")
	}
	// Half a year of wobble, then a rise to the lower wall and a fall past the upper one that lasts.
	const past = 181 * 24
	tape := []float64{2040, 2080, 2120, 2160, 2200, 2240, 2280, 2230, 2180, 2130, 2080, 2030, 1980, 1930, 1880, 1880, 1880, 1880, 1880, 1880, 1880, 1880, 1880}
	prices, funding, open := "time,open,high,low,close\n", "time,rate\n", 2000.0
	for i := range past + len(tape) {
		at, last := time.Date(2024, 1, 1, i-past, 0, 0, 0, time.UTC).Format(time.RFC3339), 2012-12*float64(i%2)
		if i >= past {
			last = tape[i-past]
		}
		prices += fmt.Sprintf("%s,%g,%g,%g,%g\n", at, open, max(open, last), min(open, last), last)
		funding, open = funding+at+",0.00003\n", last
	}
	// The upper wall moves with the cost, and the demo measures a round trip of 86 bps.
	wantSameDecisions(t, withFiles(t, "--policy corridor --from 2024-01-01", prices, funding), "43", 15*time.Minute,
		market.ForOpen, market.ForLower, market.ForLower, market.ForUpper)
}
