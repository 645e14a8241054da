package backtest

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

// referenceRun is one of the paper's backtests, as an independent implementation computed it.
type referenceRun struct {
	Coin, Funding string
	market.Band
	MaxLeverage     int        `json:"max_leverage"`
	CostBps         market.Bps `json:"cost_bps"`
	Return          float64
	Rebalances      int
	TurnoverUSD     float64 `json:"turnover_usd"`
	FundingUSD      float64 `json:"funding_usd"`
	BarsPastBarrier int     `json:"bars_past_barrier"`
	PaperReturn     float64 `json:"paper_return"`
	PaperRebalances int     `json:"paper_rebalances"`
}

func referenceRuns(t *testing.T) []referenceRun {
	var reference struct{ Backtests []referenceRun }
	if err := json.Unmarshal(shareddata.Read(t, "reference.json"), &reference); err != nil || len(reference.Backtests) != 8 {
		t.Fatalf("%d backtests: %v", len(reference.Backtests), err)
	}
	return reference.Backtests
}

func replayRecorded(t *testing.T, pricesFile, fundingFile string, from, to time.Time, s Settings) *Result {
	t.Helper()
	prices, err := history.ReadPrices(shareddata.Path(t, "market/"+pricesFile))
	if err != nil {
		t.Fatal(err)
	}
	funding, err := history.ReadFunding(shareddata.Path(t, "market/"+fundingFile))
	if err != nil {
		t.Fatal(err)
	}
	return replay(t, prices.Between(time.Time{}, to), funding, from, s)
}

func (ref referenceRun) replay(t *testing.T) *Result {
	s := DefaultSettings(Study, ref.Coin)
	if s.Config.Band.Fix(ref.Band); s.MaxLeverage != ref.MaxLeverage || s.BuyCost != ref.CostBps || s.SellCost != ref.CostBps {
		t.Errorf("the defaults of %s are not the paper's: %dx and %v bps", ref.Coin, s.MaxLeverage, s.BuyCost)
	}
	from := time.Date(2024, 2, 1, 0, 0, 0, 0, time.UTC)
	return replayRecorded(t, "binance-"+ref.Coin+"-perp-1h.csv", ref.Funding+"-"+ref.Coin+"-funding.csv", from, from.AddDate(1, 0, 0), s)
}

func TestStudyAgreesWithAnIndependentImplementation(t *testing.T) {
	for _, ref := range referenceRuns(t) {
		t.Run(ref.Coin+" "+ref.Funding, func(t *testing.T) {
			r := ref.replay(t)
			t.Logf("the returns differ by %.1e", r.Return-ref.Return)
			near(t, "the return", r.Return, ref.Return, 0.0005)
			near(t, "the funding", r.Funding.Float(), ref.FundingUSD, 500)
			near(t, "the turnover", r.Turnover.Float(), ref.TurnoverUSD, 500)
			if r.Rebalances != ref.Rebalances || r.BarsPastBarrier != ref.BarsPastBarrier {
				t.Errorf("%d rebalances and %d bars past the barrier, want %d and %d", r.Rebalances, r.BarsPastBarrier, ref.Rebalances, ref.BarsPastBarrier)
			}
		})
	}
}

// TestTheDocumentedTable prints the table of docs/research.md, and fails if the page has another.
func TestTheDocumentedTable(t *testing.T) {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("takes several seconds: set SLOW_TESTS=1, with KEEPER_TESTDATA")
	}
	var table strings.Builder
	table.WriteString("| Coin | Run | Return | Funding capture | Rebalances | Liquidations | Paper's return | Paper's rebalances |\n|---|---|--:|--:|--:|--:|--:|--:|\n")
	for _, ref := range referenceRuns(t) {
		r, barrier := ref.replay(t), "0"
		if r.BarsPastBarrier > 0 {
			barrier = fmt.Sprintf("%d ignored", r.BarsPastBarrier)
		}
		fmt.Fprintf(&table, "| %s | study, %s funding | %s | %.2f | %d | %s | %s | %d |\n", ref.Coin, strings.ToUpper(ref.Funding[:1])+ref.Funding[1:],
			percent(r.Return), *r.FundingCapture, r.Rebalances, barrier, percent(ref.PaperReturn), ref.PaperRebalances)
	}
	for _, coin := range []string{"BTC", "ETH", "LINK", "DOGE"} {
		for i, name := range []string{"frozen", "walk-forward", "adaptive"} {
			s := DefaultSettings(Realistic, coin)
			s.WalkForward, s.Config.Band.Adaptive = i > 0, i > 1
			r := replayRecorded(t, "binance-"+coin+"-1h.csv", "hyperliquid-"+coin+"-funding.csv", epoch, dataEnd, s)
			fmt.Fprintf(&table, "| %s | %s | %s | %.2f | %d | %d | | |\n", coin, name, percent(r.Return), *r.FundingCapture, r.Rebalances, r.Liquidations)
		}
	}
	wantDocumented(t, table.String())
}

func recordedPolicy(t *testing.T, coin string, policy config.BandPolicy, from, to time.Time) *Result {
	s := DefaultSettings(Realistic, coin)
	s.WalkForward, s.Config.Band.Policy, s.Trace = true, policy, true
	return replayRecorded(t, "binance-"+coin+"-1h.csv", "hyperliquid-"+coin+"-funding.csv", from, to, s)
}

var newYear, dataEnd = epoch.AddDate(1, 0, 0), time.Date(2025, 7, 25, 0, 0, 0, 0, time.UTC)

func TestTheCorridorAgreesWithAnIndependentImplementation(t *testing.T) {
	for coin, captures := range map[string][2]float64{"BTC": {0.805, 0.766}, "ETH": {0.775, 0.702}, "LINK": {0.672, 0.567}, "DOGE": {0.636, 0.554}} {
		for i, from := range []time.Time{epoch, newYear} {
			r := recordedPolicy(t, coin, config.CorridorPolicy, from, dataEnd)
			if near(t, coin+"'s capture", *r.FundingCapture, captures[i], 0.005); r.Liquidations > 0 {
				t.Errorf("%s is liquidated %d times", coin, r.Liquidations)
			}
		}
	}
}

// leastRoom returns the least rise that the margin could still have borne, had everything frozen for three hours at any close.
func leastRoom(r *Result, bars []market.Bar) float64 {
	least := math.Inf(1)
	for i, c := range r.closes[:len(bars)] {
		for _, bar := range bars[i:min(i+3, len(bars))] {
			least = min(least, c.price/bar.High/((1+r.theta)*(1-c.alpha))-1)
		}
	}
	return least
}

func TestTheDocumentedTableOfPolicies(t *testing.T) {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("takes several seconds: set SLOW_TESTS=1, with KEEPER_TESTDATA")
	}
	var table strings.Builder
	table.WriteString("| Coin | Sample | Funding capture | Return | Rebalances | Turnover, millions | Least alpha | Room after a freeze |\n|---|---|--:|--:|--:|--:|--:|--:|\n")
	for _, coin := range []string{"BTC", "ETH", "LINK", "DOGE"} {
		prices, err := history.ReadPrices(shareddata.Path(t, "market/binance-"+coin+"-1h.csv"))
		if err != nil {
			t.Fatal(err)
		}
		for _, w := range []struct {
			name     string
			from, to time.Time
		}{{"in", epoch, newYear}, {"out", newYear, dataEnd}} {
			p, c := recordedPolicy(t, coin, config.PaperPolicy, w.from, w.to), recordedPolicy(t, coin, config.CorridorPolicy, w.from, w.to)
			if bars := prices.Between(w.from, w.to).Bars; p.Liquidations+c.Liquidations == 0 {
				fmt.Fprintf(&table, "| %s | %s | %.2f → %.2f | %s → %s | %d → %d | %.1f → %.1f | %.3f → %.3f | %.1f%% → %.1f%% |\n", coin, w.name,
					*p.FundingCapture, *c.FundingCapture, percent(p.Return), percent(c.Return), p.Rebalances, c.Rebalances,
					p.Turnover.Float()/1e6, c.Turnover.Float()/1e6, p.MinAlpha, c.MinAlpha, 100*leastRoom(p, bars), 100*leastRoom(c, bars))
			} else {
				t.Errorf("%s is liquidated %s of sample", coin, w.name)
			}
		}
	}
	wantDocumented(t, table.String())
}

func wantDocumented(t *testing.T, table string) {
	fmt.Print(table)
	if page, err := os.ReadFile("../../../docs/research.md"); err != nil || !strings.Contains(string(page), table) {
		t.Errorf("docs/research.md does not hold this table (%v): paste it there, and check the text beside it", err)
	}
}
