package backtest

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

func walled(engine Engine) Settings {
	s := calibrated(engine, false, false)
	s.Config.Band.Policy = config.CorridorPolicy
	return s
}

func TestNoDecisionUsesLaterData(t *testing.T) {
	for seed := range uint64(12) {
		random, prices := rand.New(rand.NewPCG(seed, 1)), through(wander(seed, 2000, 1.5, lookbackHours+300)...)
		funding := paying(0, prices)
		for i := range funding.Rates {
			funding.Rates[i].Rate = 6e-5 + 1e-3*random.NormFloat64()
		}
		end := hour(lookbackHours + 2 + random.IntN(290))
		s := []Settings{walled(Realistic), walled(Study), calibrated(Realistic, true, false)}[seed%3]
		whole := replay(t, prices, funding, hour(lookbackHours), s).closes
		cut := replay(t, prices.Between(time.Time{}, end), funding.Between(time.Time{}, end.Add(1)), hour(lookbackHours), s).closes
		if !slices.Equal(whole[:len(cut)], cut) {
			t.Errorf("seed %d: what came after %s changed what was done before", seed, end)
		}
	}
}

func TestBothEnginesTradeOnlyToTheNearerWall(t *testing.T) {
	prices := through(wander(3, 2000, 1.2, lookbackHours+60*24)...)
	for _, engine := range []Engine{Study, Realistic} {
		r := replay(t, prices, paying(1e-4, prices), hour(lookbackHours), walled(engine))
		sides := map[market.Side]int{}
		for _, trade := range r.Trades[1:] {
			sides[trade.Side]++
			c := r.closes[slices.IndexFunc(r.closes, func(c closing) bool { return !c.at.Before(trade.Time) })]
			// The realistic engine's price goes on moving until the close.
			wall, slack := c.band.Lower+0.01, map[Engine]float64{Study: 1e-9, Realistic: 0.05}[engine]
			if trade.Side == market.BuyBasis {
				wall = c.band.Target
			}
			if math.Abs(c.alpha-wall) > slack {
				t.Fatalf("%s: %+v left alpha at %.4f, with the walls at %+v", engine, trade, c.alpha, c.band)
			}
		}
		if sides[market.BuyBasis] == 0 || sides[market.SellBasis] == 0 || r.Liquidations > 0 || r.Policy != config.CorridorPolicy {
			t.Errorf("%s: traded %v with %d liquidations", engine, sides, r.Liquidations)
		}
	}
}

// turning returns a still market whose funding loses until an hour, and then pays.
func turning(at int) (history.Prices, history.Funding) {
	prices := through(wander(4, 2000, 0.3, lookbackHours+200)...)
	funding := paying(-1e-5, prices)
	for i := at; i < len(funding.Rates); i++ {
		funding.Rates[i].Rate = 1e-4
	}
	return prices, funding
}

func TestTheOpeningWaitsForFundingThatPays(t *testing.T) {
	ungated := fixed(Realistic)
	ungated.Config.Guards.IgnoreCarry = true
	for name, c := range map[string]struct {
		s     Settings
		waits bool
	}{
		"a fixed band": {fixed(Realistic), true}, "a calibrated one": {calibrated(Realistic, true, false), true},
		"the corridor": {walled(Realistic), true}, "the corridor on closes": {walled(Study), true},
		"the paper's engine": {fixed(Study), false}, "the gate overridden": {ungated, false},
	} {
		prices, funding := turning(lookbackHours + 50)
		r := replay(t, prices, funding, hour(lookbackHours), c.s)
		if waited := r.Opened.After(hour(lookbackHours + 50)); waited != c.waits || waited != strings.Contains(strings.Join(r.Warnings, ""), "waited until") || r.Rebalances != len(r.Trades)-1 {
			t.Errorf("%s: opened at %s, with %d rebalances in %d trades, and warns of %q", name, r.Opened, r.Rebalances, len(r.Trades), r.Warnings)
		}
		prices, funding = turning(math.MaxInt)
		if r = replay(t, prices, funding, hour(lookbackHours), c.s); c.waits && (r.Opened != nil || r.Return != 0 || len(r.Warnings) != 1) {
			t.Errorf("%s: with funding that never pays it returns %v, and warns of %q", name, r.Return, r.Warnings)
		}
	}
}

func TestTheCorridorNeedsItsHistory(t *testing.T) {
	prices := through(wander(1, 2000, 0.8, 300)...)
	tape, _ := NewTape(prices, paying(1e-5, prices), hour(100), time.Time{})
	if _, err := Run(t.Context(), tape, walled(Realistic)); err == nil || !strings.Contains(err.Error(), "shorter --lookback") {
		t.Errorf("got %v", err)
	}
}
