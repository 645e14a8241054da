package trade

import (
	"cmp"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// widestLimit is how far past the price an order's limit may go, and leastSlack where the widening starts.
	widestLimit market.Bps = 300
	leastSlack  market.Bps = 5
	// bookPriceLife is how long the book that a swap was priced on still says how deep its hedge must reach.
	bookPriceLife = 2 * time.Second
)

// limit returns the limit of a trade's next order, from what is known now. No order waits for a read.
func limit(now time.Time, t *journal.Trade, size market.Qty, prices *facts.Prices, d *controller.Decision, mark market.Price) market.Price {
	buy := t.Goal < 0
	further := func(a, b market.Price) market.Price {
		if a == 0 || b != 0 && buy == (b > a) {
			return b
		}
		return a
	}
	price := cmp.Or(prices.Sweep(now, buy, size).Worst, mark, t.BookPrice, t.Mark)
	slack := max(t.Buffer, leastSlack)
	if len(t.OrderIDs)+t.Misses == 0 && now.Sub(t.Started) < bookPriceLife && t.Side != market.PerpOnly {
		price, slack = further(price, t.BookPrice), bufferLeft(t)
	}
	if buy && d.Urgency == controller.Urgent {
		price, slack = further(price, mark), max(slack, d.Cut.Tolerance, d.Tolerance)
	}
	if slack = min(slack*market.Bps(int(1)<<min(t.Misses, 8)), widestLimit); !buy {
		slack = -slack
	}
	return price.Times(1 + slack.Fraction())
}
