package markets

import (
	"context"
	"math"

	"basiskeeper/market"
)

// exitHalvings bring a range of a thousandfold down to about a tenth.
const exitHalvings = 6

// exitLimit returns the spot that the keeper would hold out of what it wants: no more than twice what a route takes at once within the emergency budget.
func (m *study) exitLimit(ctx context.Context, wanted market.USD) market.USD {
	half, routes := wanted/2, m.usable()
	var fits market.USD
	for _, r := range routes {
		fits = max(fits, r.sell.MaxSize(m.c.Trade.EmergencyBudget))
	}
	if len(routes) == 0 || fits >= half {
		return wanted
	}

	m.tell("finding how much could be sold at once")
	var unquoted error
	err := within(ctx, m.Clock, routePatience, func(ctx context.Context) error {
		fails := half
		for step, size := 0, half; step <= exitHalvings && fits < half; step++ {
			book, err := m.freshBook(ctx)
			if err != nil {
				return err
			}
			if sellable, err := m.sellable(ctx, routes, size, book.Mid()); sellable {
				fits = size
			} else {
				fails, unquoted = size, err
			}
			size = market.Dollars(math.Sqrt(max(fits, market.Dollar).Float() * fails.Float()))
		}
		return ctx.Err()
	})
	switch {
	case fits >= half:
		return wanted
	case err != nil:
		m.note("Only %s USD is known to sell at once, so the estimate holds no more than twice that. The search failed: %v.", fits.Whole(), err)
	case unquoted != nil:
		m.note("Only %s USD is known to sell at once, so the estimate holds no more than twice that. A larger sale had no quote: %v.", fits.Whole(), unquoted)
	default:
		m.note("Only %s USD sells at once within trade.emergency_budget_bps, so the keeper would hold twice that and leave the rest idle.", fits.Whole())
	}
	return 2 * fits
}

// sellable goes by the perp's price and not its depth, as the keeper does. The error is that of a route that gave no quote.
func (m *study) sellable(ctx context.Context, routes []*route, size market.USD, price market.Price) (ok bool, unquoted error) {
	for _, r := range routes {
		quote, err := m.quote(ctx, r, market.Exchange{Qty: size.Buys(price)})
		if err != nil {
			unquoted = err
		} else if market.Wedge(quote, price, fees) <= m.c.Trade.EmergencyBudget {
			return true, nil
		}
	}
	return false, unquoted
}
