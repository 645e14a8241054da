package paper

import (
	"fmt"
	"time"

	"basiskeeper/market"
)

// trade runs an immediate-or-cancel order against a real book, and books it as one fill at its average price.
func (s *state) trade(now time.Time, order market.Order, book *market.Book, mark market.Price, listing *market.Instrument) market.Reply {
	a := &s.Account
	if !order.Expires.IsZero() && now.After(order.Expires) {
		return refused("the order has expired")
	}
	if order.ReduceOnly {
		held := a.Short
		if !order.Buy {
			held = -held
		}
		order.Size = min(order.Size, held)
	}
	why := a.objection(order, mark, listing)
	sweep := within(book.Taking(order.Buy), order)
	if why == "" && sweep.Size == 0 {
		why = "nothing on the book is within the limit"
	}
	if why != "" {
		return market.Reply{Verdict: market.Unfilled, Message: why}
	}
	price := sweep.Value.Per(sweep.Size)
	s.fill(market.Fill{
		Time: now, OrderID: order.ID, Buy: order.Buy, Size: sweep.Size, Price: price,
		Fee: sweep.Value.Times(a.TakerFee.Fraction()), Cause: market.ByOrder,
	})
	return market.Reply{Verdict: market.Executed, Filled: sweep.Size, AvgPrice: price}
}

// objection returns why the venue would turn an order down, or nothing.
func (a *accountState) objection(order market.Order, mark market.Price, listing *market.Instrument) string {
	after := a.Short + order.Size
	if order.Buy {
		after = a.Short - order.Size
	}
	notional, leverage := after.Abs().At(mark), a.leverage(listing)
	switch {
	case listing.Delisted:
		return "the perp is delisted"
	case order.Size <= 0:
		return "a reduce-only order would not reduce the position"
	case after != 0 && order.Size.At(order.Limit) < market.MinOrder:
		return fmt.Sprintf("an order must be worth %s USD", market.MinOrder)
	case after.Abs() <= a.Short.Abs():
		return ""
	}
	for _, tier := range listing.Tiers {
		if notional >= tier.From {
			leverage = min(leverage, max(tier.MaxLeverage, 1))
		}
	}
	if needed, margin := notional/market.USD(leverage), a.Raw-a.Short.At(mark); margin < needed {
		return fmt.Sprintf("the position would need %s USD of margin, and the account has %s", needed.Whole(), margin.Whole())
	}
	return ""
}

// within sweeps the levels that are no worse than the order's limit.
func within(ladder *market.Ladder, order market.Order) market.Sweep {
	var reachable market.Ladder
	for _, level := range ladder.Levels[:ladder.Depth] {
		if order.Buy && level.Price <= order.Limit || !order.Buy && level.Price >= order.Limit {
			reachable.Add(level)
		}
	}
	return reachable.Sweep(order.Size)
}
