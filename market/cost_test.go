package market

import (
	"math"
	"testing"
)

func near[T ~float64](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if !(math.Abs(float64(got-wanted)) < 1e-9) {
		t.Errorf("%s: got %v, want %v", what, got, wanted)
	}
}

func TestACurveThatFallsAndThenRises(t *testing.T) {
	c := NewCostCurve(CostPoint{1_000 * Dollar, 90}, CostPoint{10_000 * Dollar, 20}, CostPoint{100_000 * Dollar, 30}, CostPoint{300_000 * Dollar, 70})
	want(t, "a dear small size rules out no larger one", c.MaxSize(40), 150_000*Dollar)
	want(t, "the cheapest size alone", c.MaxSize(20), 10_000*Dollar)
	want(t, "no size", c.MaxSize(19), 0)
	want(t, "no further than was measured", c.MaxSize(1000), 300_000*Dollar)
	near(t, "falling", c.At(5_500*Dollar), 55)
	near(t, "rising", c.At(150_000*Dollar), 40)
	near(t, "the last point", c.At(300_000*Dollar), 70)
	want(t, "past the end", c.At(300_000*Dollar+1), Bps(math.Inf(1)))
}

func TestMissingSamplesAreNotAnEmptyMarket(t *testing.T) {
	missing, empty := CostCurve{}, NewCostCurve()
	want(t, "missing is measured", missing.Measured, false)
	want(t, "empty is measured", empty.Measured, true)
	want(t, "its Q_max", empty.MaxSize(1000), 0)
}

func TestTheWedgeIsACostOnBothSides(t *testing.T) {
	perp := PriceOf(2000)
	spot := func(buy bool, dollars USD) Exchange {
		return Exchange{BuySpot: buy, USD: dollars * Dollar, Qty: 5 * Coin}
	}
	near(t, "buying spot over the perp", Wedge(spot(true, 10_010), perp, Fees{}), 10)
	near(t, "buying spot under the perp", Wedge(spot(true, 9_990), perp, Fees{}), -10)
	near(t, "selling spot under the perp", Wedge(spot(false, 9_990), perp, Fees{}), 10)
	near(t, "selling spot over the perp", Wedge(spot(false, 10_010), perp, Fees{}), -10)
	for _, buy := range []bool{true, false} {
		near(t, "fees", Wedge(spot(buy, 10_000), perp, Fees{Taker: 4.5, Fixed: 2 * Dollar}), 6.5)
	}
}

func TestAHedgeTakesTheOtherSideOfTheVisibleBook(t *testing.T) {
	var book Book
	want(t, "an empty book's mid", book.Mid(), 0)
	for i := range Price(MaxDepth + 5) {
		book.Bids.Add(Level{(99 - i) * OnePrice, Coin})
		book.Asks.Add(Level{(101 + i) * OnePrice, Coin})
	}
	want(t, "mid", book.Mid(), 100*OnePrice)
	type hedge struct {
		average, worst Price
		ok             bool
	}
	price := func(buySpot bool, qty Qty) (h hedge) {
		h.average, h.worst, h.ok = book.HedgePrice(Exchange{BuySpot: buySpot, Qty: qty})
		return h
	}
	want(t, "bought spot hits the bids", price(true, Coins(2.5)), hedge{PriceOf(98.2), PriceOf(97), true})
	want(t, "sold spot lifts the asks", price(false, 2*Coin), hedge{PriceOf(101.5), PriceOf(102), true})
	want(t, "the whole book", price(false, MaxDepth*Coin).ok, true)
	want(t, "past the visible book", price(false, MaxDepth*Coin+1).ok, false)
}

func TestAGapUnderALotOrTheMinimumOrderIsLeft(t *testing.T) {
	want(t, "rounded to the lot", Hedgeable(Coins(-1.23456), Coin/10_000, PriceOf(2000)), Coins(1.2345))
	want(t, "under a lot", Hedgeable(Coins(0.9), Coin, PriceOf(2000)), 0)
	want(t, "under 10 USD", Hedgeable(Coins(0.0049), Coin/10_000, PriceOf(2000)), 0)
	want(t, "over it", Hedgeable(Coins(0.0055), Coin/10_000, PriceOf(2000)), Coins(0.0055))
}
