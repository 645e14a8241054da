package backtest

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

var (
	epoch    = time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC)
	testBand = market.Band{Lower: 0.1, Target: 0.2, Upper: 0.5}
)

func hour(n int) time.Time { return epoch.Add(time.Duration(n) * time.Hour) }

// through returns hourly bars that run straight from each price to the next.
func through(path ...float64) history.Prices {
	prices := history.Prices{Period: time.Hour}
	for i := 1; i < len(path); i++ {
		open, closed := path[i-1], path[i]
		prices.Bars = append(prices.Bars, market.Bar{Time: hour(i - 1), Open: open, High: max(open, closed), Low: min(open, closed), Close: closed})
	}
	return prices
}

// wander returns a path of hourly prices with a yearly volatility.
func wander(seed uint64, from, sigma float64, hours int) []float64 {
	random, path := rand.New(rand.NewPCG(seed, 0)), []float64{from}
	for range hours {
		path = append(path, path[len(path)-1]*math.Exp(random.NormFloat64()*sigma/math.Sqrt(8760)))
	}
	return path
}

// paying returns one hourly rate over the prices.
func paying(rate float64, prices history.Prices) (funding history.Funding) {
	for at := epoch; !at.After(prices.End()); at = at.Add(time.Hour) {
		funding.Rates = append(funding.Rates, market.FundingRate{Time: at, Rate: rate})
	}
	return funding
}

// fixed returns traced settings with the test's band, and no cost or cash buffer.
func fixed(engine Engine) Settings {
	s := DefaultSettings(engine, "ETH")
	s.Config.Band.Fix(testBand)
	s.BuyCost, s.SellCost, s.Config.Trade.CashBuffer, s.Trace = 0, 0, 0, true
	return s
}

func replay(tb testing.TB, prices history.Prices, funding history.Funding, from time.Time, s Settings) *Result {
	tb.Helper()
	tape, err := NewTape(prices, funding, from, time.Time{})
	if err != nil {
		tb.Fatal(err)
	}
	result, err := Run(tb.Context(), tape, s)
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %v, want %v within %v", what, got, want, within)
	}
}

func TestResultsDoNotDependOnWhatTheCoinIsWorth(t *testing.T) {
	for _, engine := range []Engine{Study, Realistic} {
		run := func(first float64) *Result {
			prices := through(wander(3, first, 2, 1000)...)
			return replay(t, prices, paying(1e-5, prices), epoch, fixed(engine))
		}
		usual, tiny := run(2000), run(2e-8)
		if usual.Rebalances == 0 || tiny.Rebalances != usual.Rebalances {
			t.Errorf("%s: %d rebalances at a tiny price, and %d at a usual one", engine, tiny.Rebalances, usual.Rebalances)
		}
		near(t, "the return at a tiny price", tiny.Return, usual.Return, 1e-8)
	}
}

func TestAFundingGapIsReportedAndIsNotTakenForZero(t *testing.T) {
	prices := through(wander(1, 100, 0, 2400)...)
	whole, holed := paying(1e-5, prices), paying(1e-5, prices)
	holed.Rates = append(holed.Rates[:600], holed.Rates[1800:]...)
	for _, engine := range []Engine{Study, Realistic} {
		want, got := replay(t, prices, whole, epoch, fixed(engine)), replay(t, prices, holed, epoch, fixed(engine))
		if len(want.Warnings) != 0 || len(got.Warnings) != 1 || len(got.FundingGaps) != 1 || got.FundingGaps[0].Missing != 1200 {
			t.Errorf("%s: gaps %v and warnings %q", engine, got.FundingGaps, got.Warnings)
		}
		near(t, "the coverage", got.FundingCoverage, 0.5, 0)
		near(t, "the APY", *got.APY, *want.APY, 0.001)
		near(t, "the capture", *got.FundingCapture, *want.FundingCapture, 0.005)
	}
	if _, err := NewTape(prices, holed, hour(700), hour(900)); err == nil {
		t.Error("a range inside the gap was accepted")
	}
}
