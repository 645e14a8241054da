package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/research/report"
	"basiskeeper/market"
)

// runningJournal makes a new folder the current one, with the settings and the journal of a dry run that is still writing.
func runningJournal(t *testing.T) *journal.Journal {
	t.Chdir(t.TempDir())
	j, err := journal.Open(filepath.Join("state", "eth.dry-run.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = j.Close() })
	start := time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)
	for _, err := range []error{
		os.WriteFile("eth.yaml", []byte("coin: ETH\njournal: state/eth.db\n"), 0o600),
		j.Claim(t.Context(), journal.Owner{DryRun: true, Coin: "ETH", Network: market.Mainnet}),
		j.Commit(t.Context(), journal.Sample{Time: start, Equity: 1000 * market.Dollar}, journal.Sample{Time: start.Add(time.Hour), Equity: 1007 * market.Dollar},
			&journal.Trade{ID: 1, State: journal.Completed, Side: market.BuyBasis, Started: start, Size: 800 * market.Dollar}),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return j
}

func TestReportReadsBesideARunningKeeperAndLabelsADryRun(t *testing.T) {
	j := runningJournal(t)
	status, stdout, stderr := executeResearch(t, strings.Fields("report --config eth.yaml --json --html page.html --csv trades.csv")...)
	var r report.Report
	if err := json.Unmarshal([]byte(stdout), &r); status != 0 || err != nil || !r.DryRun || r.Profit.Total != 7*market.Dollar {
		t.Fatalf("status %d, %v: %s%s", status, err, stdout, stderr)
	}
	for path, want := range map[string]string{"page.html": "a dry run of ETH", "trades.csv": ",true,completed,buy_basis,"} {
		if text, err := os.ReadFile(path); !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q: %v", path, want, err)
		}
	}
	if _, text, _ := executeResearch(t, "report", "--journal", "state/eth.dry-run.db", "--from", "2025-02-01"); !strings.Contains(text, "no money moved") ||
		!strings.Contains(text, "no trades or samples within") {
		t.Errorf("the text is\n%s", text)
	}
	if err := j.Commit(t.Context(), journal.Sample{}); err != nil {
		t.Errorf("the keeper can no longer write: %v", err)
	}
}

func TestReportRefusesWrongInput(t *testing.T) {
	runningJournal(t)
	for line, want := range map[string]string{
		"":                                 "give --journal",
		"--journal nowhere.db":             "a journal that a keeper wrote",
		"--journal eth.yaml":               "not a keeper's journal",
		"--journal a.db --config eth.yaml": "one or the other",
		"--config eth.yaml --from 2025-02-01 --to 2025-01-01": "is not before",
		"--config eth.yaml --csv state/eth.dry-run.db":        "would overwrite",
		"--config eth.yaml --html state/eth.dry-run.db-wal":   "would overwrite",
		"--config eth.yaml --html eth.yaml":                   "would overwrite",
		"--config eth.yaml --html out --csv ./out":            "give two files",
		"--config eth.yaml --csv nowhere/trades.csv":          "a folder that exists",
	} {
		if status, stdout, stderr := executeResearch(t, strings.Fields("report "+line)...); status != 2 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%q: status %d and %q, want 2 and %q", line, status, stderr, want)
		}
	}
}
