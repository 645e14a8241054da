package paper

import (
	"context"
	"fmt"

	"basiskeeper/market"
)

// What a modelled swap costs against the mark, on either side.
const (
	// ModelledFee is that of a 0.05% pool.
	ModelledFee market.Bps = 5
	// ModelledImpact is added for each million USD swapped.
	ModelledImpact market.Bps = 50
)

// Modelled is a spot route for a network that has no market for the coin. Only a paper vault can execute its swaps.
type Modelled struct {
	mark func(context.Context) (market.Mark, error)
}

// ModelledRoute returns a route priced from a mark, such as that of Books.LatestMark.
func ModelledRoute(mark func(context.Context) (market.Mark, error)) Modelled { return Modelled{mark} }

// Name labels the route's trades.
func (Modelled) Name() string { return "modelled" }

// Quote prices a payment as a constant-product pool at the mark would.
func (m Modelled) Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error) {
	mark, err := m.mark(ctx)
	if err != nil {
		return market.Exchange{}, fmt.Errorf("%w: %w", market.ErrNoQuote, err)
	}
	kept := func(size market.USD) float64 {
		return (1 - ModelledFee.Fraction()) / (1 + ModelledImpact.Fraction()*size.Float()/1e6)
	}
	if pay.BuySpot {
		pay.Qty = pay.USD.Times(kept(pay.USD)).Buys(mark.Price)
	} else {
		value := pay.Qty.At(mark.Price)
		pay.USD = value.Times(kept(value))
	}
	if pay.USD <= 0 || pay.Qty <= 0 {
		return market.Exchange{}, fmt.Errorf("%w: the payment is too small to buy anything", market.ErrNoQuote)
	}
	return pay, nil
}

// Swap returns the quote as a swap with no calldata.
func (m Modelled) Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	quote, err := m.Quote(ctx, request.Pay)
	if err != nil {
		return market.Swap{}, err
	}
	return market.Swap{Route: m.Name(), Quote: quote, Floor: quote.Less(request.Tolerance)}, nil
}
