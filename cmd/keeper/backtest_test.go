package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"basiskeeper/internal/research/backtest"
)

const backtestBand = " --lower 0.1 --target 0.2 --upper 0.5"

// backtestOn returns a function that runs a line of flags on 40 days of history, and the funding file's path.
func backtestOn(t *testing.T) (run func(line string) (status int, stdout, stderr string), fundingPath string) {
	prices, funding := writeMarketFiles(t, 40)
	return func(line string) (int, string, string) {
		return executeResearch(t, append([]string{"backtest", "--prices", prices, "--funding", funding}, strings.Fields(line)...)...)
	}, funding
}

func decodeOutput[T any](t *testing.T, run func(string) (int, string, string), line string) (value T, stderr string) {
	t.Helper()
	status, stdout, stderr := run(line + " --json")
	if err := json.Unmarshal([]byte(stdout), &value); status != 0 || err != nil {
		t.Fatalf("%s: status %d, %v: %s", line, status, err, stderr)
	}
	return value, stderr
}

func TestBacktestPrintsTheInterfacesFields(t *testing.T) {
	run, _ := backtestOn(t)
	for _, engine := range []string{"study", "realistic"} {
		page := filepath.Join(t.TempDir(), "page.html")
		fields, stderr := decodeOutput[map[string]json.RawMessage](t, run, "--cost-bps 100 --capital 2000000 --html "+page+" --engine "+engine+backtestBand)
		got := map[string]float64{}
		for name := range strings.FieldsSeq("return apy funding_usd cost_usd max_drawdown rebalances turnover_usd avg_alpha avg_leverage bars_past_barrier liquidations funding_capture") {
			var value float64
			if err := json.Unmarshal(fields[name], &value); err != nil {
				t.Errorf("%s: %s: %v", engine, name, err)
			}
			got[name] = value
		}
		if opening := got["cost_usd"] - 0.01*got["turnover_usd"]; math.Abs(opening-15_800) > 200 {
			t.Errorf("%s: opening 2,000,000 USD at 100 bps cost %v", engine, opening)
		}
		if want := (got["funding_usd"] - got["cost_usd"]) / 2e6; math.Abs(got["return"]-want) > 1e-8 {
			t.Errorf("%s: the return is %v, want %v", engine, got["return"], want)
		}
		html, err := os.ReadFile(page)
		for _, gap := range []string{"a gap in the bars", "a gap in the settlements"} {
			if !strings.Contains(stderr, gap) || !strings.Contains(string(fields["warnings"]), gap) || !strings.Contains(string(html), gap) {
				t.Errorf("%s: %q is not in the warnings, the JSON and the page (%v): %s", engine, gap, err, stderr)
			}
		}
	}
}

func TestBacktestSetsFundingStreamsSideBySide(t *testing.T) {
	run, funding := backtestOn(t)
	text, err := os.ReadFile(funding)
	negated := filepath.Join(t.TempDir(), "negated.csv")
	if err != nil || os.WriteFile(negated, []byte(strings.ReplaceAll(string(text), ",0.", ",-0.")), 0o600) != nil {
		t.Fatal(err)
	}
	line := "--funding " + negated + " --to 2024-01-03" + backtestBand
	batch, _ := decodeOutput[backtest.Batch](t, run, line)
	if len(batch.Runs) != 2 || batch.Runs[1].FundingFile != negated || batch.Runs[0].Funding <= 0 || batch.Runs[1].Funding != -batch.Runs[0].Funding {
		t.Errorf("got %+v", batch)
	}
	if _, table, _ := run(line); !strings.Contains(table, "funding.csv") || !strings.Contains(table, "negated.csv") {
		t.Errorf("the table is\n%s", table)
	}
}

func TestASweepGivesWhatSingleRunsGive(t *testing.T) {
	run, _ := backtestOn(t)
	page := filepath.Join(t.TempDir(), "sweep.html")
	batch, stderr := decodeOutput[backtest.Batch](t, run, "--lower 0.1 --upper 0.3 --sweep target=0.1:0.3:0.05 --sweep dwell=0s,1d --html "+page)
	if len(batch.Runs) != 6 || !strings.Contains(stderr, "6 of 6 runs done") || !strings.Contains(stderr, "4 of the 10 combinations are left out") {
		t.Fatalf("%d runs: %s", len(batch.Runs), stderr)
	}
	var returns []float64
	for _, swept := range batch.Runs {
		single, _ := decodeOutput[backtest.Result](t, run, "--lower 0.1 --upper 0.3 --target "+swept.Swept[0].Value+" --dwell "+swept.Swept[1].Value)
		if returns = append(returns, swept.Return); single.Return != swept.Return {
			t.Errorf("%v returns %v, and %v alone", swept.Swept, swept.Return, single.Return)
		}
	}
	if distinct := slices.Compact(returns); len(distinct) < 4 {
		t.Errorf("the values change too little: %v", distinct)
	}
}

func TestWithoutFromACalibratedBacktestStartsAfterTheLongestLookback(t *testing.T) {
	run, _ := backtestOn(t)
	batch, _ := decodeOutput[backtest.Batch](t, run, "--walk-forward --adaptive --sweep lookback=10d,30d")
	for _, r := range batch.Runs {
		if formatTime(r.From) != "2024-01-31" || r.BandMode != backtest.WalkForward || !r.Adaptive {
			t.Errorf("got %+v", r.Result)
		}
	}
}

func TestBacktestRefusesWrongInput(t *testing.T) {
	run, funding := backtestOn(t)
	for line, want := range map[string]string{
		"":                                                 "leaves nothing to replay",
		"--from 2024-01-10":                                "cannot be calibrated",
		"--stress 0":                                       "the stress is 0",
		"--policy corridor --drift sample":                 "the corridor has no use for --drift",
		"--policy corridor --from 2024-01-10":              "prices",
		"--engine study --ignore-carry":                    "no carry gate",
		"--engine fast":                                    "study or realistic",
		"--cost-bps NaN":                                   "from 0 to 1000",
		"--sell-basis-cost-bps -1":                         "from 0 to 1000",
		"--min-trade 0":                                    "--min-trade is 0",
		"--cash-buffer 1":                                  "the cash buffer is 1",
		"--transfer-delay 8d":                              "at most 7d",
		"--engine study --dwell 1h":                        "no use for --dwell",
		"--stress 2" + backtestBand:                        "no use for --stress",
		"--walk-forward" + backtestBand:                    "a fixed band can neither",
		"--capital 5000" + backtestBand:                    "opens no position",
		"--to 2024-01-01T01:00:00Z --lower 1":              "add --target and --upper",
		"--to 2024-01-01T01:00:00Z" + backtestBand:         "two bars or more",
		"--html " + funding:                                "would overwrite",
		"--html nowhere/page.html":                         "a folder that exists",
		"--sweep coin=ETH,BTC":                             "the flag is one of",
		"--sweep stress":                                   "a value is missing",
		"--sweep stress=1,x":                               `"x"`,
		"--sweep stress=2:1:0.5":                           "rising by a positive step",
		"--sweep stress=1:Inf:1":                           "over 10000 values",
		"--sweep dwell=1h:6h:1h":                           "list the values",
		"--sweep stress=1,2 --stress 3":                    "given twice",
		"--sweep stress=1,2 --sweep stress=3":              "given twice",
		"--lower 0.3 --upper 0.5 --sweep target=0.1,0.2":   "out of order",
		"--sweep capital=1:200:1 --sweep cost-bps=1:200:1": "over 10000 combinations",
		"--lower 0.1 --upper 0.5 --sweep target=0.2,20,30": "out of order",
	} {
		if status, stdout, stderr := run(line); status != 2 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%q: status %d and %q, want 2 and %q", line, status, stderr, want)
		}
	}
}
