package sandbox

import (
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// SyntheticLabel says what Synthetic's prices are, wherever they are shown.
const SyntheticLabel = "synthetic prices, not market data"

const syntheticPeriod = 5 * time.Minute

// syntheticLegs is the plot, in multiples of the first price. From a target of 0.176, a rise of 8.5% reaches a lower
// boundary of 0.106, and an upper one of 0.6 takes a fall of 51.5% from the last reset.
var syntheticLegs = []struct {
	hours int
	to    float64
}{
	{3, 1},     // calm
	{15, 1.22}, // a rally through the lower boundary
	{4, 1.20},
	{34, 0.50}, // a long fall past the upper one
	{16, 0.50}, // calm for well over the dwell time
}

// Synthetic returns three days of invented five-minute bars. The seed shapes the
// noise, which is bounded, so that every seed rallies, falls and then lies calm.
func Synthetic(coin string, seed uint64, start time.Time) []market.Bar {
	const (
		barsPerHour = int(time.Hour / syntheticPeriod)
		barNoise    = 0.0015
		maxNoise    = 0.012
		maxWick     = 0.001
	)
	first, known := map[string]float64{"BTC": 100_000, "ETH": 3000, "LINK": 20}[coin]
	if !known {
		first = 10
	}
	random := rand.New(rand.NewPCG(seed, 0))
	var bars []market.Bar
	from, open, noise := 1.0, first, 0.0
	for _, leg := range syntheticLegs {
		count := leg.hours * barsPerHour
		for i := range count {
			noise = min(max(0.95*noise+barNoise*random.NormFloat64(), -maxNoise), maxNoise)
			last := first * from * math.Pow(leg.to/from, float64(i+1)/float64(count)) * math.Exp(noise)
			bars = append(bars, market.Bar{
				Time: start.Add(time.Duration(len(bars)) * syntheticPeriod), Open: open, Close: last,
				High: max(open, last) * (1 + maxWick*random.Float64()), Low: min(open, last) * (1 - maxWick*random.Float64()),
			})
			open = last
		}
		from = leg.to
	}
	return bars
}

// SyntheticPast returns invented hourly bars that lead up to a bar: a random walk of a yearly sigma, over some time.
func SyntheticPast(before market.Bar, over time.Duration, sigma float64, seed uint64) []market.Bar {
	random, hourly := rand.New(rand.NewPCG(seed, 1)), sigma*math.Sqrt(float64(time.Hour)/float64(risk.Year))
	bars := make([]market.Bar, over/time.Hour)
	at, price := before.Time.Truncate(time.Hour), before.Open
	for i := range slices.Backward(bars) {
		open := price * math.Exp(hourly*random.NormFloat64())
		at = at.Add(-time.Hour)
		bars[i], price = market.Bar{Time: at, Open: open, High: max(open, price), Low: min(open, price), Close: price}, open
	}
	return bars
}

// baseFundingBefore returns hourly settlements at the base rate, over some time that leads up to an hour.
func baseFundingBefore(hour time.Time, over time.Duration) (rates []market.FundingRate) {
	for at := hour.Add(-over); at.Before(hour); at = at.Add(time.Hour) {
		rates = append(rates, market.FundingRate{Time: at, Rate: market.BaseFundingRate})
	}
	return rates
}
