package markets

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/policy"
	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/research/backtest"
	"basiskeeper/internal/research/calibration"
	files "basiskeeper/internal/research/history"
	"basiskeeper/risk"
)

func TestTheLongRunIsThatOfARandomWalkBetweenTheWalls(t *testing.T) {
	const sigma, years, stepsPerYear = 0.7, 200, 8760
	for _, w := range []policy.Walls{{Lower: 0.1, SellTo: 0.18, BuyTo: 0.18, Upper: 0.45}, {Lower: 0.12, SellTo: 0.13, BuyTo: 0.3, Upper: 0.31}} {
		random, share := rand.New(rand.NewPCG(1, 0)), 1-w.BuyTo
		var held, bought float64
		for range years * stepsPerYear {
			switch share *= 1 + sigma/math.Sqrt(stepsPerYear)*random.NormFloat64(); {
			case share > 1-w.Lower:
				share = 1 - w.SellTo
			case share < 1-w.Upper:
				bought, share = bought+1-w.BuyTo-share, 1-w.BuyTo
			}
			held += share
		}
		invested, turnover := longRun(w, sigma)
		near(t, "the share in spot", &invested, held/(years*stepsPerYear), 0.01)
		near(t, "the turnover", &turnover, bought/years, 0.1*turnover)
	}
}

func TestTheExampleInTheDocs(t *testing.T) {
	y := yieldOf(policy.Walls{Lower: 0.106, SellTo: 0.176, BuyTo: 0.176, Upper: 0.6}, 0.99*0.824, 0.1095, 0.68, 66)
	got := fmt.Sprintf("%.2f − %.2f − %.2f = %.2f, %.0f days", 100*y.funding, 100*y.rebalancing, 100*y.roundTrip, 100*y.net(), *y.breakEvenDays())
	if want := "7.22 − 0.28 − 0.54 = 6.40, 28 days"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// The estimate is given each year's own funding and volatility, so this tests the sums and not the forecast.
func TestTheEstimateIsNearABacktestOfTheSameYear(t *testing.T) {
	from, to := time.Date(2024, 7, 1, 0, 0, 0, 0, time.UTC), time.Date(2025, 7, 1, 0, 0, 0, 0, time.UTC)
	for _, coin := range config.PresetCoins() {
		prices, err := files.ReadPrices(shareddata.Path(t, "market/binance-"+coin+"-1h.csv"))
		if err != nil {
			t.Fatal(err)
		}
		funding, err := files.ReadFunding(shareddata.Path(t, "market/hyperliquid-"+coin+"-funding.csv"))
		if err != nil {
			t.Fatal(err)
		}
		tape, err := backtest.NewTape(prices, funding, from, to)
		if err != nil {
			t.Fatal(err)
		}
		year := policy.NewAverages(prices.Bars, funding.Rates, to, risk.Year).At(to)
		year.SigmaRecent, year.FundingRecent = year.SigmaLong, year.FundingLong
		for _, chosen := range []config.BandPolicy{config.PaperPolicy, config.CorridorPolicy} {
			s := backtest.DefaultSettings(backtest.Realistic, coin)
			s.Config.Band.Policy = chosen
			run, err := backtest.Run(t.Context(), tape, s)
			if err != nil {
				t.Fatal(err)
			}
			cost, band := s.BuyCost+s.SellCost, run.StartBand
			walls := policy.Walls{Lower: band.Lower, SellTo: band.Target, BuyTo: band.Target, Upper: band.Upper}
			if chosen == config.CorridorPolicy {
				rules := policy.Rules{Corridor: new(policy.DefaultCorridor())}
				walls = rules.Steer(policy.Walls{}, &policy.Inputs{Now: to, Outlook: &year, Terms: policy.Terms{
					Theta: calibration.Hyperliquid.Theta(s.MaxLeverage), Leverage: s.MaxLeverage, RoundTrip: cost, CanWithdraw: true,
				}}).Walls
			}
			y := yieldOf(walls, 0.99*(1-walls.BuyTo), year.FundingLong, year.SigmaLong, cost)
			t.Logf("%s %s: estimated %.4f, backtest %.4f, funding %.4f", coin, chosen, y.net(), run.Return, year.FundingLong)
			near(t, coin+" under "+string(chosen), new(y.net()), run.Return, 0.02)
		}
	}
}
