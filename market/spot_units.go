package market

import "math/big"

// PaidUnits returns what e pays in base units, where the coin's token has that many decimals.
func (e Exchange) PaidUnits(decimals uint8) *big.Int {
	if e.BuySpot {
		return e.USD.Units()
	}
	return e.Qty.Units(decimals)
}

// ReceivedUnits returns what e receives in base units.
func (e Exchange) ReceivedUnits(decimals uint8) *big.Int {
	e.BuySpot = !e.BuySpot
	return e.PaidUnits(decimals)
}

// Receiving returns e's payment against that many base units of the other token.
func (e Exchange) Receiving(units *big.Int, decimals uint8) (Exchange, error) {
	var err error
	if e.BuySpot {
		e.Qty, err = QtyFromUnits(units, decimals)
	} else {
		e.USD, err = usdFromUnits(units)
	}
	return e, err
}
