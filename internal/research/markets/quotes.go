package markets

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/venues/oneinch"
)

const (
	// routePatience is for all of one route's quotes of one coin.
	routePatience = time.Minute
	// oldestAnswer is how far a book or a node's head may be behind this machine's clock. The testnet makes blocks only when it is used.
	oldestAnswer, oldestTestnetHead = time.Minute, 15 * time.Minute
)

// fees are Hyperliquid's first tier, and the keeper's usual gas and transfer fee, since no account is there to ask.
var fees = market.Fees{Taker: 4.5, Fixed: market.Dollar * 3 / 10}

// sizeSteps are multiples of the least purchase. They are those that a running keeper samples, so that both find one capacity.
var sizeSteps = []market.USD{1, 3, 10, 30, 100}

// route is a spot route and its costs by size. Both curves have the same sizes.
type route struct {
	setup.Venue
	buy, sell market.CostCurve
	// err is why the curves end where they do, or nil if every size was quoted.
	err error
}

func (r *route) serves() bool { return r.buy.Count > 0 }

func (r *route) largest() market.USD { return r.buy.Points[r.buy.Count-1].Size }

func (m *study) dialRoutes() ([]setup.Route, error) {
	if !m.row.Tradable {
		return nil, nil
	}
	var node *ethclient.Client
	if m.nodes != nil {
		node = m.nodes.Client()
	}
	return setup.Routes(&m.c, node, setup.TermsOf(&m.c), common.Address{}, m.Clock, m.AdjustHTTP)
}

func (m *study) quoteRoutes(ctx context.Context, routes []setup.Route) {
	for _, dialled := range routes {
		r := &route{Venue: dialled.Venue}
		m.tell("asking %s for quotes", r.Name())
		r.err = within(ctx, m.Clock, routePatience, func(ctx context.Context) error { return m.climb(ctx, r) })
		m.routes = append(m.routes, r)
	}
}

// climb quotes ever larger sizes, until one cannot be quoted or hedged.
func (m *study) climb(ctx context.Context, r *route) error {
	if _, isOneInch := r.Venue.(*oneinch.Client); !isOneInch {
		if err := m.checkHead(ctx); err != nil {
			return err
		}
	}
	var sizes []market.USD
	for _, step := range sizeSteps {
		sizes = append(sizes, step*m.c.Trade.BuyMinSize)
	}
	if m.Capital > sizes[len(sizes)-1] {
		sizes = append(sizes, m.Capital)
	}
	var buys, sells []market.CostPoint
	for _, size := range sizes {
		// One book serves both sides, so that the perp's own moves drop out of their sum.
		book, err := m.freshBook(ctx)
		if err != nil {
			return err
		}
		buy, err := m.cost(ctx, r, &book, market.Exchange{BuySpot: true, USD: size})
		if err != nil {
			return err
		}
		sell, err := m.cost(ctx, r, &book, market.Exchange{Qty: size.Buys(book.Mid())})
		if err != nil {
			return err
		}
		buys, sells = append(buys, market.CostPoint{Size: size, Cost: buy}), append(sells, market.CostPoint{Size: size, Cost: sell})
		r.buy, r.sell = market.NewCostCurve(buys...), market.NewCostCurve(sells...)
	}
	return nil
}

var errThinBook = errors.New("the visible book on Hyperliquid is too thin to hedge that size")

func (m *study) cost(ctx context.Context, r *route, book *market.Book, pay market.Exchange) (market.Bps, error) {
	quote, err := m.quote(ctx, r, pay)
	if err != nil {
		return 0, err
	}
	hedge, _, deepEnough := book.HedgePrice(quote)
	if !deepEnough {
		return 0, errThinBook
	}
	cost := market.Wedge(quote, hedge, fees)
	if -cost > m.c.Guards.MarkDivergence {
		return 0, fmt.Errorf("its price is %.0f bps better than the perp's, too good to be true: check arbitrum.token, or try again later", -cost)
	}
	return cost, nil
}

// quote paces 1inch across the coins, whose clients each know only their own calls. Counting from the answer leaves the network no way to bring two closer.
func (m *study) quote(ctx context.Context, r *route, pay market.Exchange) (market.Exchange, error) {
	if _, isOneInch := r.Venue.(*oneinch.Client); !isOneInch {
		return r.Quote(ctx, pay)
	}
	plan, err := oneinch.PlanNamed(m.c.OneInch.Plan)
	if err == nil {
		err = m.Clock.Sleep(ctx, m.oneInchFreeAt.Sub(m.Clock.Now()))
	}
	if err != nil {
		return pay, err
	}
	quote, err := r.Quote(ctx, pay)
	m.oneInchFreeAt = m.Clock.Now().Add(time.Duration(float64(time.Second) / plan.CallsPerSecond))
	return quote, err
}

func (m *study) freshBook(ctx context.Context) (market.Book, error) {
	book, err := m.venue.Book(ctx)
	switch age := m.Clock.Now().Sub(book.Time); {
	case err != nil:
		return book, err
	case book.Mid() == 0:
		return book, m.emptyBook()
	case age > oldestAnswer:
		return book, fmt.Errorf("the book on Hyperliquid is %s old: check this machine's clock, or try again later", age.Round(time.Second))
	}
	return book, nil
}

// checkHead refuses a node that stands still, whose quotes would look as good as any.
func (m *study) checkHead(ctx context.Context) error {
	var head struct{ Timestamp hexutil.Uint64 }
	if err := m.nodes.Client().Client().CallContext(ctx, &head, "eth_getBlockByNumber", "latest", false); err != nil {
		return fmt.Errorf("the node cannot be read: %w", err)
	}
	oldest := oldestAnswer
	if m.c.Network == market.Testnet {
		oldest = oldestTestnetHead
	}
	if age := m.Clock.Now().Sub(time.Unix(int64(head.Timestamp), 0)); age > oldest {
		return fmt.Errorf("the node's newest block is %s old: check this machine's clock, or use another node", age.Round(time.Second))
	}
	return nil
}
