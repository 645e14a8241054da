package backtest

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

func TestTheShortcutsChangeNothing(t *testing.T) {
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 2))
		period := []time.Duration{time.Hour, time.Hour, 15 * time.Minute}[random.IntN(3)]
		prices := through(wander(seed, 2000, 0.5+2*random.Float64(), int(50*risk.Day/period))...)
		prices.Period = period
		for i := range prices.Bars {
			bar := &prices.Bars[i]
			bar.Time, bar.High, bar.Low = epoch.Add(time.Duration(i)*period), bar.High*(1+0.01*random.ExpFloat64()), bar.Low/(1+0.01*random.ExpFloat64())
		}
		funding := paying(0, prices)
		for i := range funding.Rates {
			funding.Rates[i].Rate = 1e-4 + 5e-4*random.NormFloat64()
		}
		prices.Bars = slices.DeleteFunc(prices.Bars, func(market.Bar) bool { return random.IntN(500) == 0 })

		s := []Settings{fixed(Realistic), calibrated(Realistic, true, false), calibrated(Realistic, false, false), walled(Realistic)}[seed%4]
		s.Config.Band.Dwell, s.Config.Band.CalmRange = time.Duration(random.IntN(400))*time.Minute, 0.02+0.05*random.Float64()
		s.Capital = []market.USD{1e6, 1e8, 5e4}[random.IntN(3)] * market.Dollar
		quick := replay(t, prices, funding, hour(lookbackHours), s)
		s.everyStep = true
		whole := replay(t, prices, funding, hour(lookbackHours), s)
		// A walk can pay the funding at a price that it meets under a millisecond before the close.
		const cent = market.Dollar / 100
		alike := func(a, b Trade) bool { return a.Time.Equal(b.Time) && a.Side == b.Side && (a.Size-b.Size).Abs() < cent }
		if !slices.EqualFunc(quick.Trades, whole.Trades, alike) || (quick.EndEquity-whole.EndEquity).Abs() > cent || math.Abs(quick.MinAlpha-whole.MinAlpha) > 1e-9 {
			t.Errorf("seed %d: it ends with %s and a least alpha of %v in %d trades, and step by step with %s and %v in %d",
				seed, quick.EndEquity, quick.MinAlpha, len(quick.Trades), whole.EndEquity, whole.MinAlpha, len(whole.Trades))
		}
	}
}
