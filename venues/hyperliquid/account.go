package hyperliquid

import (
	"context"
	"time"

	"basiskeeper/market"
)

type wireAccount struct {
	Time    int64 `json:"time"`
	Summary struct {
		RawUSD   *market.USD `json:"totalRawUsd"`
		Notional market.USD  `json:"totalNtlPos"`
	} `json:"marginSummary"`
	Withdrawable *market.USD `json:"withdrawable"`
	Positions    []struct {
		Position struct {
			Coin string      `json:"coin"`
			Size *market.Qty `json:"szi"`
		} `json:"position"`
	} `json:"assetPositions"`
}

// Account reads the perp account. Its balances mean something only while CheckAccount and Standing find no fault.
func (c *Client) Account(ctx context.Context) (market.Account, error) {
	answer, err := ask[wireAccount](ctx, c, urgentReadCost, c.aboutAccount("clearinghouseState"))
	if err != nil {
		return market.Account{}, err
	}
	return answer.account(c.coin)
}

func (w *wireAccount) account(coin string) (market.Account, error) {
	lacking := ""
	switch {
	case w.Summary.RawUSD == nil:
		lacking = "totalRawUsd"
	case w.Withdrawable == nil:
		lacking = "withdrawable"
	case w.Time <= 0:
		lacking = "time"
	case w.Positions == nil, len(w.Positions) == 0 && w.Summary.Notional != 0:
		lacking = "assetPositions"
	}
	if lacking != "" {
		return market.Account{}, incomplete("clearinghouseState", lacking)
	}
	account := market.Account{Time: fromMillis(w.Time), RawUSD: *w.Summary.RawUSD, Withdrawable: *w.Withdrawable}
	for _, entry := range w.Positions {
		switch position := entry.Position; {
		case position.Coin == "" || position.Size == nil:
			return market.Account{}, incomplete("clearinghouseState", "coin or szi")
		case position.Coin == coin:
			account.Short -= *position.Size
		case *position.Size != 0:
			account.OtherCoins++
		}
	}
	return account, nil
}

// VenueTime reads the venue's clock, which judges nonces and expiry.
func (c *Client) VenueTime(ctx context.Context) (time.Time, error) {
	if !c.hasAccount() {
		book, err := c.Book(ctx)
		return book.Time, err
	}
	account, err := c.Account(ctx)
	return account.Time, err
}

// OrderStatus looks an order up by its client order id. Any status but open
// and triggered counts as ended, since the venue keeps adding ways to end.
func (c *Client) OrderStatus(ctx context.Context, orderID string) (market.OrderStatus, error) {
	if err := checkOrderID(orderID); err != nil {
		return "", err
	}
	q := c.aboutAccount("orderStatus")
	q.OrderID = orderID
	answer, err := ask[struct {
		Status string `json:"status"`
		Order  struct {
			Status string `json:"status"`
		} `json:"order"`
	}](ctx, c, urgentReadCost, q)
	switch {
	case err != nil:
		return "", err
	case answer.Status == "unknownOid":
		return market.OrderUnknown, nil
	case answer.Status != "order" || answer.Order.Status == "":
		return "", incomplete(q.Type, "status")
	case answer.Order.Status == "open" || answer.Order.Status == "triggered":
		return market.OrderOpen, nil
	}
	return market.OrderEnded, nil
}
