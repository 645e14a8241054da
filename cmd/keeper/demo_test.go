//go:build !nosandbox

package main

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestTheDemoCrossesBothBoundariesAndSumsUp(t *testing.T) {
	status, story := operate(t, "demo")
	if status != 0 {
		t.Fatalf("exit status %d:\n%s", status, story)
	}
	rest := story
	for _, step := range []string{"synthetic", "buy_basis trade (open)", "sell_basis trade (lower)", "buy_basis trade (upper)", "Summary", "Liquidations  "} {
		var told bool
		if _, rest, told = strings.Cut(rest, step); !told {
			t.Fatalf("the demo did not tell of %q in its turn:\n%s", step, story)
		}
	}
	if strings.Contains(rest, "-0.00 ") {
		t.Errorf("the summary has a negative zero:\n%s", rest)
	}
	if liquidations := strings.Fields(rest)[0]; liquidations != "0" {
		t.Errorf("%s liquidations", liquidations)
	}
}

// shortTape writes three hours in which the price rises 10%.
func shortTape(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "prices.csv")
	if err := os.WriteFile(path, []byte("time,close\n2025-05-08T00:00:00Z,2000\n2025-05-08T01:00:00Z,2200\n2025-05-08T02:00:00Z,2200\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTheDemosJSONHasThePromisedFields(t *testing.T) {
	status, stdout, stderr := executeResearch(t, "demo", "--json", "--prices", shortTape(t), "--capital", "100000")
	var summary map[string]json.RawMessage
	if err := json.Unmarshal([]byte(stdout), &summary); status != 0 || err != nil {
		t.Fatalf("exit status %d, %v:\n%s%s", status, err, stdout, stderr)
	}
	for _, field := range strings.Fields(`liquidations min_alpha final_alpha final_delta_usd max_unhedged_seconds start_equity_usd
		end_equity_usd funding_usd cost_usd pending_redemptions_usd books_gap_usd events_fired trades`) {
		if summary[field] == nil {
			t.Errorf("%s is missing", field)
		}
	}
	var trades []map[string]json.RawMessage
	if err := json.Unmarshal(summary["trades"], &trades); err != nil || len(trades) == 0 ||
		!slices.Equal(slices.Sorted(maps.Keys(trades[0])), []string{"reason", "side", "time", "usd"}) {
		t.Errorf("the trades are %s (%v)", summary["trades"], err)
	}
}

func TestWrongFlagsOfTheRunningCommandsAreRefusedWithTheFix(t *testing.T) {
	taken := t.TempDir()
	mine := filepath.Join(taken, "keeper.yaml")
	if err := os.WriteFile(mine, []byte("mode: live\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{
		"demo --capital 50":                "give at least 200",
		"demo --capital 250k":              "give a plain number",
		"demo --lower 10%":                 "give a plain number",
		"demo --max-leverage 25x":          "give a whole number",
		"demo --hold=yes":                  "give true or false",
		"demo --network sepolia":           "give mainnet or testnet",
		"demo --margin-route wire":         "give cctp or bridge2",
		"demo --speed -1":                  "simulated seconds per real second",
		"demo --max-leverage 3":            "give --lower, --target and --upper",
		"demo --scenario " + mine + ".not": "check the path",
		"demo --journal " + mine:           "give a new file",
		"sandbox":                          "--dir is missing",
		"sandbox --dir " + taken:           "no sandbox wrote it",
		"plan --move 8":                    "such as +8%",
		"plan --move -100%":                "such as +8%",
	} {
		if status, output := operate(t, strings.Fields(line)...); status != 2 || !strings.Contains(output, want) {
			t.Errorf("keeper %s: exit status %d, want 2 and %q in:\n%s", line, status, want, output)
		}
	}
	if kept, _ := os.ReadFile(mine); string(kept) != "mode: live\n" {
		t.Errorf("a config that no sandbox wrote now reads %q", kept)
	}
}
