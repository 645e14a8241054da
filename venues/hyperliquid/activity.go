package hyperliquid

import (
	"context"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// wireFill keeps its amounts as text, since those of a spot token may not fit a Qty.
type wireFill struct {
	Coin        string  `json:"coin"`
	Time        int64   `json:"time"`
	TradeID     *uint64 `json:"tid"`
	OrderID     string  `json:"cloid"`
	Side        string  `json:"side"`
	Size        string  `json:"sz"`
	Price       string  `json:"px"`
	Fee         string  `json:"fee"`
	Direction   string  `json:"dir"`
	Liquidation *struct {
		User *common.Address `json:"liquidatedUser"`
	} `json:"liquidation"`
}

func (w wireFill) millis() int64 { return w.Time }

// Fills returns the account's fills in the coin at since or later, oldest first.
// The venue keeps only the latest 10,000.
func (c *Client) Fills(ctx context.Context, since time.Time) ([]market.Fill, error) {
	rows, err := readSeries[wireFill](ctx, c, c.accountSeries("userFillsByTime", 2000), since)
	if err != nil {
		return nil, err
	}
	return c.fills(rows)
}

func (c *Client) fills(rows []wireFill) ([]market.Fill, error) {
	var fills []market.Fill
	for _, w := range rows {
		if w.Coin != c.coin && w.Coin != "" {
			continue
		}
		size, sizeErr := market.ParseQty(w.Size)
		price, priceErr := market.ParsePrice(w.Price)
		fee, feeErr := market.ParseUSD(w.Fee)
		switch {
		case w.Coin == "" || w.TradeID == nil || w.Side != "A" && w.Side != "B":
			return nil, incomplete("fill", "coin, tid or side")
		case sizeErr != nil || priceErr != nil || feeErr != nil || size <= 0 || price <= 0:
			return nil, incomplete("fill", "sz, px or fee")
		}
		fills = append(fills, market.Fill{
			Time: fromMillis(w.Time), TradeID: *w.TradeID, OrderID: w.OrderID,
			Buy: w.Side == "B", Size: size, Price: price, Fee: fee, Cause: w.cause(c.account),
		})
	}
	return fills, nil
}

// cause goes by dir first, because a deleveraged fill may name the bankrupt user as a liquidation does.
func (w wireFill) cause(account common.Address) market.FillCause {
	switch {
	case strings.HasPrefix(w.Direction, "Auto-Deleverag"):
		return market.ByDeleveraging
	case w.Direction == "Settlement":
		return market.BySettlement
	case w.Liquidation != nil && w.Liquidation.User != nil:
		// The counterparty of a liquidation gets the same field.
		if *w.Liquidation.User == account {
			return market.ByLiquidation
		}
	case w.OrderID == "" && (w.Liquidation != nil || strings.HasPrefix(w.Direction, "Liquidated")):
		return market.ByLiquidation
	}
	return market.ByOrder
}

// wirePayment is a funding payment as the stream sends it.
type wirePayment struct {
	Time    int64       `json:"time"`
	Coin    string      `json:"coin"`
	Amount  *market.USD `json:"usdc"`
	Rate    *number     `json:"fundingRate"`
	Samples int         `json:"nSamples"`
}

func (w wirePayment) millis() int64 { return w.Time }

// mergesDay reports whether the row stands for a whole day's payments.
func (w wirePayment) mergesDay() bool {
	return w.Samples > 0 && w.Time%(24*time.Hour).Milliseconds() == 0
}

// wirePaymentRow is a funding payment as the info endpoint sends it.
type wirePaymentRow struct {
	Time  int64       `json:"time"`
	Delta wirePayment `json:"delta"`
}

func (w wirePaymentRow) millis() int64 { return w.Time }

// Funding returns the account's payments in the coin at since or later, oldest first.
// The venue merges old payments into one a day, stamped at midnight, so a day that
// has been booked hour by hour must not be read again from its start.
func (c *Client) Funding(ctx context.Context, since time.Time) ([]market.FundingPayment, error) {
	rows, err := readSeries[wirePaymentRow](ctx, c, c.accountSeries("userFunding", shortestFullPage), since)
	if err != nil {
		return nil, err
	}
	flat := make([]wirePayment, len(rows))
	for i, w := range rows {
		flat[i] = w.Delta
		flat[i].Time = w.Time
	}
	return c.payments(flat)
}

func (c *Client) payments(rows []wirePayment) ([]market.FundingPayment, error) {
	var payments []market.FundingPayment
	for _, w := range rows {
		if w.Coin == "" || w.Amount == nil || w.Rate == nil {
			return nil, incomplete("funding payment", "coin, usdc or fundingRate")
		}
		if w.Coin == c.coin {
			payments = append(payments, market.FundingPayment{Time: fromMillis(w.Time), Amount: *w.Amount, Rate: float64(*w.Rate)})
		}
	}
	return payments, nil
}
