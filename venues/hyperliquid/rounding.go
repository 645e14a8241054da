package hyperliquid

import "basiskeeper/market"

const (
	// unitDecimals is the scale of both market.Price and market.Qty.
	unitDecimals = 8
	// maxPriceDecimals is shared between a coin's price and its size.
	maxPriceDecimals = 6
	// figuresLimit is the first count of steps that needs a sixth significant figure.
	figuresLimit = 100_000
)

var powersOfTen = [unitDecimals + 1]int64{1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8}

func (l *listing) lot() market.Qty { return market.Qty(powersOfTen[unitDecimals-l.sizeDecimals]) }

// tick returns the step at a price: five significant figures within the coin's decimals, and never more than 1.
func (l *listing) tick(price market.Price) market.Price {
	step := market.Price(powersOfTen[unitDecimals-maxPriceDecimals+l.sizeDecimals])
	for step < market.OnePrice && price/step >= figuresLimit {
		step *= 10
	}
	return step
}

// limit returns the nearest valid price that is no worse than the given one: down for a buy and up for a sale.
func (l *listing) limit(price market.Price, buy bool) market.Price {
	step := l.tick(price)
	down := price - price%step
	if buy || down == price {
		return down
	}
	return down + step
}
