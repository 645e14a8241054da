package market

import (
	"errors"
	"math"
	"math/big"
	"testing"
)

func TestValuesAreExactAndRoundTowardZero(t *testing.T) {
	want(t, "a product past 64 bits", Coins(50_000).At(PriceOf(120_000.5)), 6_000_025_000*Dollar)
	want(t, "a cheap coin", Coins(2e9).At(PriceOf(0.12345678)), 246_913_560*Dollar)
	want(t, "dust", Qty(1).At(PriceOf(199)), 1)
	want(t, "negative dust", Qty(-1).At(PriceOf(199)), -1)
	want(t, "two negatives", (-Coin).At(-OnePrice), Dollar)
	want(t, "what a sum buys", (200 * Dollar).Buys(PriceOf(3)), 6_666_666_666)
	want(t, "a price", (7 * Dollar).Per(2*Coin), PriceOf(3.5))
	want(t, "at no price", Dollar.Buys(0), 0)
	want(t, "per nothing", Dollar.Per(0), 0)
	want(t, "a lot", Coins(-1.23456).Floor(Coin/10_000), Coins(-1.2345))
	want(t, "bps", BpsOf(Dollar, 400*Dollar), 25)
	want(t, "bps of nothing", BpsOf(Dollar, 0), 0)
}

func TestAnOverflowKeepsItsSign(t *testing.T) {
	want(t, "positive", Qty(math.MaxInt64).At(math.MaxInt64), math.MaxInt64)
	want(t, "negative", Qty(math.MinInt64).At(math.MaxInt64), -math.MaxInt64)
	want(t, "between 63 and 64 bits", Qty(math.MaxInt64).At(150*OnePrice), math.MaxInt64)
	want(t, "a quotient", USD(math.MaxInt64).Buys(1), math.MaxInt64)
}

func TestTokenUnits(t *testing.T) {
	for decimals, units := range map[uint8]string{18: "1234567890000000000", 8: "123456789", 6: "1234567"} {
		want(t, "units", Qty(123_456_789).Units(decimals).String(), units)
	}
	qty, err := QtyFromUnits(big.NewInt(1_999_999_999_999_999_999), 18)
	want(t, "what is finer is dropped", qty, 2*Coin-1)
	want(t, "error", err, nil)

	huge := new(big.Int).Lsh(big.NewInt(1), 255)
	_, qtyErr := QtyFromUnits(huge, 18)
	_, usdErr := usdFromUnits(huge)
	want(t, "too many coins", errors.Is(qtyErr, ErrOutOfRange), true)
	want(t, "too many dollars", errors.Is(usdErr, ErrOutOfRange), true)
}

func TestAnExchangePaysOneSideAndReceivesTheOther(t *testing.T) {
	purchase, sale := Exchange{BuySpot: true, USD: 2000 * Dollar, Qty: Coin}, Exchange{USD: 2000 * Dollar, Qty: Coin}
	want(t, "a purchase's floor", purchase.Less(10), Exchange{BuySpot: true, USD: 2000 * Dollar, Qty: Coins(0.999)})
	want(t, "a sale's floor", sale.Less(10), Exchange{USD: 1998 * Dollar, Qty: Coin})
	for _, e := range []Exchange{purchase, sale} {
		want(t, "beats its floor", e.Beats(e.Less(1)), true)
		want(t, "beats itself", e.Beats(e), false)
		back, _ := e.Less(10).Receiving(e.ReceivedUnits(18), 18)
		want(t, "receiving its own units", back, e)
	}
	want(t, "a purchase pays", purchase.PaidUnits(18).String(), "2000000000")
	want(t, "a sale pays", sale.PaidUnits(18).String(), "1000000000000000000")
}

func TestTheLargestAmountsSaturateAndRoundTrip(t *testing.T) {
	const largest = 1<<63 - 1
	if up, down := USD(1<<62).Times(4), Dollars(-1e13); up != largest || down != -largest {
		t.Errorf("overflow gave %d and %d, want the largest amount of each sign", up, down)
	}
	if got, err := ParseQty(Qty(largest).String()); err != nil || got != largest {
		t.Errorf("the largest quantity read back as %d, %v", got, err)
	}
}
