package hyperliquid

import (
	"context"

	"basiskeeper/market"
)

type wireBook struct {
	Coin   string `json:"coin"`
	Time   int64  `json:"time"`
	Levels [][]struct {
		Price market.Price `json:"px"`
		Size  *market.Qty  `json:"sz"`
	} `json:"levels"`
}

// Book reads the 20 best levels of each side. The stream carries only five.
func (c *Client) Book(ctx context.Context) (market.Book, error) {
	answer, err := ask[wireBook](ctx, c, urgentReadCost, query{Type: "l2Book", Coin: c.coin})
	if err != nil {
		return market.Book{}, err
	}
	if answer.Coin != c.coin {
		return market.Book{}, incomplete("l2Book", "book for "+c.coin)
	}
	return answer.book()
}

func (w *wireBook) book() (market.Book, error) {
	if w.Time <= 0 || len(w.Levels) != 2 {
		return market.Book{}, incomplete("l2Book", "time or levels")
	}
	book := market.Book{Time: fromMillis(w.Time)}
	for side, ladder := range []*market.Ladder{&book.Bids, &book.Asks} {
		for _, level := range w.Levels[side] {
			if level.Size == nil {
				return market.Book{}, incomplete("l2Book", "sz")
			}
			ladder.Add(market.Level{Price: level.Price, Size: *level.Size})
		}
	}
	if !wellFormed(&book) {
		return market.Book{}, incomplete("l2Book", "levels in order of price")
	}
	return book, nil
}

// wellFormed reports whether both sides hold real prices and sizes, best first.
func wellFormed(book *market.Book) bool {
	return runsAway(&book.Bids, -1) && runsAway(&book.Asks, +1)
}

func runsAway(ladder *market.Ladder, direction market.Price) bool {
	previous := ladder.Best()
	for _, level := range ladder.Levels[:ladder.Depth] {
		if level.Price <= 0 || level.Size < 0 || (level.Price-previous)*direction < 0 {
			return false
		}
		previous = level.Price
	}
	return true
}
