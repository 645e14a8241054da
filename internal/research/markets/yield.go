package markets

import (
	"math"

	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// yield is a year's income and costs, as shares of the capital.
type yield struct{ funding, rebalancing, roundTrip float64 }

// yieldOf takes the opening position as a share of the capital, and yearly funding and sigma. docs/markets.md sets out the sums.
func yieldOf(w policy.Walls, opening, funding, sigma float64, roundTrip market.Bps) yield {
	invested, turnover := longRun(w, sigma)
	working := opening / (1 - w.BuyTo)
	return yield{
		funding:     working * invested * funding,
		rebalancing: working * turnover * roundTrip.Fraction(),
		roundTrip:   opening * roundTrip.Fraction(),
	}
}

func (y yield) net() float64 { return y.funding - y.rebalancing - y.roundTrip }

// breakEvenDays is nil for never.
func (y yield) breakEvenDays() *float64 {
	if !(y.funding > y.rebalancing) {
		return nil
	}
	return new(float64(risk.Year/risk.Day) * y.roundTrip / (y.funding - y.rebalancing))
}

// longRun returns the mean share of equity in spot, and the share that is bought in a year, which is also sold.
// That share is 1 − alpha and moves with the price. For a price with no drift, its density times its square is
// a trapezium: nothing at each wall, and level between the two landing points. Both figures are integrals of that.
func longRun(w policy.Walls, sigma float64) (invested, turnover float64) {
	// An upper wall at 1 is never reached, and the long run would hold no spot at all.
	upper := min(w.Upper, max(risk.MaxAlpha, (1+w.BuyTo)/2))
	buyInverse, buyLog := means(1-upper, 1-w.BuyTo)
	sellInverse, sellLog := means(1-w.SellTo, 1-w.Lower)
	n := buyInverse - sellInverse
	return (sellLog - buyLog) / n, sigma * sigma / (2 * n)
}

// means returns the means of 1/u and of ln u, for u from a to b.
func means(a, b float64) (inverse, log float64) {
	return math.Log(b/a) / (b - a), (b*math.Log(b)-a*math.Log(a))/(b-a) - 1
}
