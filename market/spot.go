package market

import (
	"errors"
	"time"
)

// ErrNoQuote marks a route that cannot serve now: down, out of quota or without liquidity.
var ErrNoQuote = errors.New("no quote")

// Exchange is an amount of USDC against an amount of the coin.
type Exchange struct {
	// BuySpot says that USD is paid and Qty received. Otherwise Qty is paid and USD received.
	BuySpot bool `json:"buy_spot"`
	USD     USD  `json:"usd"`
	Qty     Qty  `json:"qty"`
}

// Less returns e with what it receives reduced by a tolerance.
func (e Exchange) Less(tolerance Bps) Exchange {
	if e.BuySpot {
		e.Qty = e.Qty.Times(1 - tolerance.Fraction())
	} else {
		e.USD = e.USD.Times(1 - tolerance.Fraction())
	}
	return e
}

// Beats reports whether e receives more than another exchange of the same payment.
func (e Exchange) Beats(other Exchange) bool {
	if e.BuySpot {
		return e.Qty > other.Qty
	}
	return e.USD > other.USD
}

// Swap is verified router calldata, ready for the vault to execute.
type Swap struct {
	// Route names the spot venue.
	Route string `json:"route"`
	// Router is the contract's address in hex.
	Router   string `json:"router"`
	Calldata []byte `json:"calldata"`
	// Quote is the expected exchange, net of the route's fees.
	Quote Exchange `json:"quote"`
	// Floor is the same payment with the least that may be received.
	Floor Exchange `json:"floor"`
}

// SwapRequest asks a route for calldata.
type SwapRequest struct {
	// Pay has the side and the exact input; the amount to receive is ignored.
	Pay Exchange
	// Tolerance is how far the floor may lie under the quote.
	Tolerance Bps
	Deadline  time.Time
}
