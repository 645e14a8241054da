package markets

import (
	"errors"

	"basiskeeper/internal/research/backtest"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// usable returns the routes that the keeper would choose among: all that serve, or with uniswap.fallback_only the first.
func (m *study) usable() (routes []*route) {
	for _, r := range m.routes {
		if r.serves() && (len(routes) == 0 || !m.c.Uniswap.FallbackOnly) {
			routes = append(routes, r)
		}
	}
	return routes
}

// slice returns the size that the keeper would trade in on a route.
func (m *study) slice(r *route) market.USD {
	t := &m.c.Trade
	size := min(m.Capital, r.buy.MaxSize(t.BuyBudget), r.sell.MaxSize(t.SellBudget))
	if t.Slice > 0 {
		size = min(size, t.Slice)
	}
	return max(size, t.BuyMinSize)
}

func (m *study) roundTrip(r *route) market.Bps { return r.buy.At(m.slice(r)) + r.sell.At(m.slice(r)) }

// describeCosts gives each route its cell, and the row the cheapest round trip.
func (m *study) describeCosts() {
	row := &m.row
	for _, r := range m.routes {
		if !r.serves() {
			row.Routes = append(row.Routes, RouteCost{Route: r.Name(), Error: new(r.err.Error())})
			continue
		}
		size := m.slice(r)
		row.Routes = append(row.Routes, RouteCost{
			Route: r.Name(), Trade: &size, BuyBps: new(r.buy.At(size)), SellBps: new(r.sell.At(size)), RoundTripBps: new(m.roundTrip(r)),
		})
		if r.err != nil && (r.largest() < m.Capital || !errors.Is(r.err, errThinBook)) {
			m.note("On %s no cost is known beyond %s USD: %v.", r.Name(), r.largest().Whole(), r.err)
		}
	}
	var best *route
	for _, r := range m.usable() {
		if best == nil || m.roundTrip(r) < m.roundTrip(best) {
			best = r
		}
	}
	if best == nil {
		m.modelCosts()
		return
	}
	row.CostSource, row.Route, row.RoundTripBps = new(Quoted), new(best.Name()), new(m.roundTrip(best))
	if last := m.routes[len(m.routes)-1]; last.serves() && m.roundTrip(last) < m.roundTrip(best) {
		m.note("The cheaper route, %s, is passed over because of uniswap.fallback_only.", last.Name())
	}
	if buy, _ := m.largestTrades(); buy == 0 {
		m.note("A purchase costs %.0f bps now, over trade.buy_basis_budget_bps of %g, so the keeper would wait for a better price.", best.buy.At(0), m.c.Trade.BuyBudget)
	}
}

func (m *study) modelCosts() {
	usual := backtest.DefaultSettings(backtest.Realistic, m.c.Coin)
	m.row.CostSource, m.row.RoundTripBps = new(Modelled), new(usual.BuyCost+usual.SellCost)
	switch {
	case !m.row.Tradable:
		m.note("No token for it is known on Arbitrum, so it cannot be traded, and its cost is modelled.")
	case len(m.routes) > 0:
		m.note("No route gave a quote, so the cost is modelled and takes no account of the size.")
	default:
		m.note("No spot route is set, so the cost is modelled and takes no account of the size. For quotes, give --rpc-url or --oneinch-url.")
	}
}

// largestTrades returns each side's Q_max on its deepest route.
func (m *study) largestTrades() (buy, sell market.USD) {
	for _, r := range m.usable() {
		buy, sell = max(buy, r.buy.MaxSize(m.c.Trade.BuyBudget)), max(sell, r.sell.MaxSize(m.c.Trade.SellBudget))
	}
	return buy, sell
}

// describeCapacity takes a band whose resets are the trades that must fit.
func (m *study) describeCapacity(resets market.Band) {
	routes := m.usable()
	if len(routes) == 0 {
		return
	}
	buy, sell := m.largestTrades()
	capacity := risk.Capacity(resets, sell, buy)
	// A side that is within budget at the last size quoted could take more.
	moreBuy, moreSell := buy, sell
	for _, r := range routes {
		if r.largest() == buy {
			moreBuy = 2 * buy
		}
		if r.largest() == sell {
			moreSell = 2 * sell
		}
	}
	m.row.Capacity, m.row.CapacityIsFloor = &capacity, risk.Capacity(resets, moreSell, moreBuy) > capacity
	if m.Capital > capacity && !m.row.CapacityIsFloor && buy > 0 {
		m.note("The capital is over the capacity, so a reset would take several trades.")
	}
}

// describePosition adds what the whole position costs to the cells, which are in the order of the routes.
func (m *study) describePosition(position market.USD) {
	m.row.Position = &position
	for i, r := range m.routes {
		if !r.serves() || position == 0 {
			continue
		}
		cell := &m.row.Routes[i]
		if cell.RoundTripUSD = new(position.Times(cell.RoundTripBps.Fraction())); position <= r.largest() {
			cell.AtOnceBps = new(r.buy.At(position) + r.sell.At(position))
		}
	}
}
