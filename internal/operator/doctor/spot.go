package doctor

import (
	"context"
	"errors"
	"fmt"

	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/oneinch"
)

// side is a trade of q_min, and the best that a route offered for it.
type side struct {
	name, budgetKey string
	size            market.USD
	budget          market.Bps
	pay             market.Exchange

	best  market.Exchange
	route string
}

// checkSpot asks each route for one quote a side.
func (e *exam) checkSpot(ctx context.Context) {
	const name = "spot quotes"
	e.checkPlan()
	node := e.node
	if e.nodeDown {
		node = nil
	}
	var err error
	if e.routes, err = setup.Routes(e.c, node, e.terms, keys.Address(e.Keys.Keeper), e.Clock, nil); err != nil {
		e.add(name, Fail, err.Error(), "correct the settings under oneinch and uniswap")
		return
	}
	switch {
	case e.Quick:
		e.skip(name, "keeper doctor asks for them")
		return
	case len(e.routes) == 0 && e.c.Network == market.Testnet && e.c.Uniswap.Router == none:
		e.skip(name, "with no router, a dry run on the testnet models them from the mark")
		return
	case len(e.routes) == 0 || e.book == nil || e.book.Mid() == 0:
		e.skip(name, "they need a route that can be reached, and Hyperliquid's book")
		return
	}
	t := &e.c.Trade
	sides := []*side{
		{name: "buy-basis", budgetKey: "trade.buy_basis_budget_bps", size: t.BuyMinSize, budget: t.BuyBudget, pay: market.Exchange{BuySpot: true, USD: t.BuyMinSize}},
		{name: "sell-basis", budgetKey: "trade.sell_basis_budget_bps", size: t.SellMinSize, budget: t.SellBudget, pay: market.Exchange{Qty: t.SellMinSize.Buys(e.book.Mid())}},
	}
	for _, route := range e.routes {
		e.checkRoute(ctx, route, sides)
	}
	for _, s := range sides {
		e.checkBudget(s)
	}
}

func (e *exam) checkRoute(ctx context.Context, route setup.Route, sides []*side) {
	fix := "check uniswap.quoter, and the pools that uniswap.fee and uniswap.via name"
	if _, isOneInch := route.Venue.(*oneinch.Client); isOneInch {
		fix = "check oneinch.url and oneinch.api_key, or after HTTP 429 run this again: a running keeper shares the plan's rate"
	}
	var failure error
	served := 0
	for _, s := range sides {
		quote, err := route.Quote(ctx, s.pay)
		if err != nil {
			failure = errors.Join(failure, fmt.Errorf("%s: %w", s.name, err))
			break
		}
		if served++; s.route == "" || quote.Beats(s.best) {
			s.best, s.route = quote, route.Name()
		}
	}
	switch {
	case failure == nil:
		e.ok(route.Name(), "quotes both ways")
	case served == 0:
		e.add(route.Name(), Unreachable, failure.Error(), fix)
	case e.c.Network == market.Testnet:
		e.add(route.Name(), Warn, "it quotes no sale, as the play router holds too little USDC", "give it some with keeper vault fund-router")
	default:
		e.add(route.Name(), Warn, failure.Error(), fix)
	}
}

// checkBudget leaves out gas and transfer fees, which the running keeper measures.
func (e *exam) checkBudget(s *side) {
	if s.route == "" {
		e.skip(s.name, "no route gave a quote")
		return
	}
	hedge, _, deepEnough := e.book.HedgePrice(s.best)
	if !deepEnough {
		e.add(s.name, Warn, fmt.Sprintf("Hyperliquid's book is too thin to hedge %s USDC", s.size.Whole()), "wait, or lower the least size under trade")
		return
	}
	cost := market.Wedge(s.best, hedge, market.Fees{Taker: e.takerFee})
	e.roundTrip += cost - s.budget
	detail := fmt.Sprintf("%s USDC through %s costs %.1f bps before gas, against a budget of %g", s.size.Whole(), s.route, cost, s.budget)
	if cost > s.budget {
		e.add(s.name, Warn, detail, "wait for a better price, or raise "+s.budgetKey)
		return
	}
	e.ok(s.name, "%s", detail)
}

func (e *exam) checkPlan() {
	const name = "1inch plan"
	o := &e.c.OneInch
	plan, err := oneinch.PlanNamed(o.Plan)
	// An idle keeper asks for one quote at each turn.
	monthly := int(31 * risk.Day / e.c.Pace.Quote)
	switch {
	case o.URL == "" && o.APIKey != "":
		e.add(name, Warn, "there is an API key but no URL, so 1inch is off", "set oneinch.url")
	case o.URL == "" || err != nil:
	case monthly > plan.CallsPerMonth:
		e.add(name, Warn, fmt.Sprintf("a quote every %s takes %d calls a month, and %s has %d, so samples will be thinned", risk.Span(e.c.Pace.Quote), monthly, plan.Name, plan.CallsPerMonth),
			"raise pace.quote, or set oneinch.plan to the plan that you have")
	default:
		e.ok(name, "%s, with a fee of %g bps; idle quotes take about %d of its %d calls a month", plan.Name, plan.Fee, monthly, plan.CallsPerMonth)
	}
}
