package main

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/research/calibration"
	"basiskeeper/market"
)

func decodeResearch[T any](t *testing.T, line string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(expect(t, 0, "", line+" --json")), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// corridorFiles returns the flags for 120 days of prices, and funding at one hourly rate.
func corridorFiles(t *testing.T, hourlyRate string) string {
	prices, funding := writeMarketFiles(t, 120)
	text, _ := os.ReadFile(funding)
	saveFile(t, funding, strings.ReplaceAll(string(text), "0.0000125", hourlyRate))
	return " --prices " + prices + " --funding " + funding
}

func TestCalibratedWallsAreThoseThatABacktestStartsWith(t *testing.T) {
	paying, costing := corridorFiles(t, "0.0000125"), corridorFiles(t, "-0.0001")
	seen := map[market.Band]bool{}
	for _, c := range []struct{ at, both, calibrate, backtest string }{
		{"2024-04-10", paying + " --coin ETH", "", ""},
		{"2024-04-20T07:00:00Z", paying + " --coin ETH", "", ""},
		{"2024-04-10", paying + " --coin LINK", "", ""},
		{"2024-03-01", paying + " --max-leverage 3 --lookback 30d", "", ""},
		{"2024-04-10", paying + " --coin ETH", " --round-trip-bps 30", " --cost-bps 15"},
		{"2024-04-10", costing + " --coin ETH", "", ""},
		{"2024-04-10", costing + " --coin BTC --ignore-carry", "", ""},
	} {
		walls := decodeResearch[calibration.Corridor](t, "calibrate --policy corridor --as-of "+c.at+c.both+c.calibrate)
		run := decodeResearch[struct {
			StartBand market.Band `json:"start_band"`
		}](t, "backtest --policy corridor --from "+c.at+c.both+c.backtest)
		if walls.Band != run.StartBand || walls.Band != (market.Band{Lower: walls.Lower, Target: walls.BuyTo, Upper: walls.Upper}) || seen[walls.Band] {
			t.Errorf("%+v: calibrated %+v, and the backtest began with %+v", c, walls, run.StartBand)
		}
		seen[walls.Band] = true
	}
}

func TestCalibrateGivesTheWallsAndTheirInputsInEveryForm(t *testing.T) {
	files, page := corridorFiles(t, "0.0000125"), filepath.Join(t.TempDir(), "walls.html")
	line := "calibrate --policy corridor --coin ETH --lookback 100d" + files
	fields := decodeResearch[map[string]json.RawMessage](t, line+" --html "+page)
	// The walls are worked out by hand from a sigma of 0.8.
	for name, want := range map[string]float64{
		"theta": 0.02, "sigma": 0.8, "sigma_recent": 0.8, "long_funding": 0.1095, "recent_funding": 0.1095, "round_trip_bps": 66,
		"alpha_lower": 0.129, "alpha_sell_to": 0.139, "alpha_buy_to": 0.324, "alpha_upper": 0.334,
	} {
		var got float64
		if err := json.Unmarshal(fields[name], &got); err != nil || math.Abs(got/want-1) > 0.1 {
			t.Errorf("%s is %s, want about %g", name, fields[name], want)
		}
	}
	if paper := decodeResearch[calibration.Study](t, "calibrate --coin ETH"+files); paper.Policy != config.PaperPolicy || string(fields["policy"]) != `"corridor"` {
		t.Errorf("the policies are %q and %s", paper.Policy, fields["policy"])
	}
	if html, err := os.ReadFile(page); err != nil || bytes.Count(html, []byte("<svg")) != 3 || !bytes.Contains(html, []byte("Sell to")) || bytes.Contains(html, []byte("NaN")) {
		t.Errorf("the page lacks its charts or walls: %v", err)
	}

	_, block, _ := strings.Cut(expect(t, 0, "Buy to", line+" --ignore-carry"), "\n# ")
	path := filepath.Join(t.TempDir(), "keeper.yaml")
	saveFile(t, path, "# "+block)
	if c, err := config.LoadPartial(path); err != nil || c.Band.Policy != config.CorridorPolicy || c.Band.Lookback.Hours() != 2400 || !c.Guards.IgnoreCarry {
		t.Errorf("the block gives %+v, %v:\n%s", c.Band, err, block)
	}
	if text := expect(t, 0, "nothing would be bought", "calibrate --policy corridor --coin ETH"+corridorFiles(t, "-0.0001")); strings.Contains(text, "Inf") {
		t.Errorf("a wall at 1 is misprinted:\n%s", text)
	}
}

func TestCalibrateRefusesWhatThePolicyCannotUse(t *testing.T) {
	line := "calibrate --coin ETH" + corridorFiles(t, "0.0000125") + " "
	for flags, want := range map[string]string{
		"--round-trip-bps 40":                      "no use for --round-trip-bps: leave it out, or use --policy corridor",
		"--ignore-carry":                           "no use for --ignore-carry",
		"--policy walls":                           "give paper or corridor",
		"--policy corridor --stress 2":             "no use for --stress: leave it out, or use --policy paper",
		"--policy corridor --lgd 0.2":              "no use for --lgd",
		"--policy corridor --round-trip-bps -1":    "give from 0 to 2000",
		"--policy corridor --round-trip-bps NaN":   "give from 0 to 2000",
		"--policy corridor --lookback 0d":          "lookback",
		"--policy corridor --lookback 360d":        "shorten --lookback",
		"--policy corridor --as-of 2024-05-20":     "to 2024-04-30",
		"--policy corridor --as-of 2023-01-01":     "no walls at 2023-01-01",
		"--policy corridor --rebalance-cost-bps 5": "no use for --rebalance-cost-bps",
	} {
		expect(t, 2, want, line+flags)
	}
}
