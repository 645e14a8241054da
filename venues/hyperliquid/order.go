package hyperliquid

import (
	"errors"
	"fmt"
	"strings"

	"basiskeeper/market"
)

// errOrderTooSmall means that the venue would turn the order down, and still count it against the address's allowance.
var errOrderTooSmall = errors.New("the order is too small for Hyperliquid")

var errNoListing = errors.New("the coin's asset index is not known yet: call Instrument before signing")

// The fields of these actions are hashed in the order in which they are declared.
type (
	orderAction struct {
		Type     string      `json:"type"`
		Orders   []wireOrder `json:"orders"`
		Grouping string      `json:"grouping"`
	}
	wireOrder struct {
		Asset      int    `json:"a"`
		Buy        bool   `json:"b"`
		Price      string `json:"p"`
		Size       string `json:"s"`
		ReduceOnly bool   `json:"r"`
		Type       struct {
			Limit struct {
				TimeInForce string `json:"tif"`
			} `json:"limit"`
		} `json:"t"`
		ID string `json:"c,omitempty"`
	}
	leverageAction struct {
		Type     string `json:"type"`
		Asset    int    `json:"asset"`
		Cross    bool   `json:"isCross"`
		Leverage int    `json:"leverage"`
	}
)

// SignOrder signs an immediate-or-cancel order, and returns it as rounded: the size down
// to the lot, and the limit to a valid price that is no worse than the one given.
// Without Expires the signed bytes stay good for two days. Instrument must have been read.
func (c *Client) SignOrder(order market.Order) (market.Order, market.SignedAction, error) {
	listed := c.listing.Load()
	if listed == nil {
		return market.Order{}, market.SignedAction{}, errNoListing
	}
	order, err := listed.round(order)
	if err != nil {
		return market.Order{}, market.SignedAction{}, err
	}
	wire := wireOrder{
		Asset: listed.asset, Buy: order.Buy, Price: order.Limit.String(), Size: order.Size.String(),
		ReduceOnly: order.ReduceOnly, ID: order.ID,
	}
	wire.Type.Limit.TimeInForce = "Ioc"
	signed, err := signTrading(c, &envelope[orderAction]{
		Action:       orderAction{Type: "order", Orders: []wireOrder{wire}, Grouping: "na"},
		Nonce:        c.nextNonce(),
		ExpiresAfter: uint64(toMillis(order.Expires)),
	})
	return order, signed, err
}

func (l *listing) round(asked market.Order) (market.Order, error) {
	if asked.ID != "" {
		if err := checkOrderID(asked.ID); err != nil {
			return market.Order{}, err
		}
	}
	order := asked
	order.Size, order.Limit = asked.Size.Floor(l.lot()), l.limit(asked.Limit, asked.Buy)
	switch {
	case asked.Limit <= 0 || order.Limit <= 0:
		return market.Order{}, fmt.Errorf("the limit %s leaves no valid price", asked.Limit)
	case order.Size <= 0:
		return market.Order{}, fmt.Errorf("%w: %s is below the lot of %s", errOrderTooSmall, asked.Size, l.lot())
	case !order.ReduceOnly && order.Size.At(order.Limit) < market.MinOrder:
		// A reduce-only order may close the whole position, which is exempt.
		return market.Order{}, fmt.Errorf("%w: %s at %s is under %s USD", errOrderTooSmall, order.Size, order.Limit, market.MinOrder)
	}
	return order, nil
}

// checkOrderID is strict because the venue hashes its own spelling of the id, and then blames the key.
func checkOrderID(id string) error {
	digits, prefixed := strings.CutPrefix(id, "0x")
	if !prefixed || len(digits) != 32 || strings.TrimLeft(digits, "0123456789abcdef") != "" {
		return fmt.Errorf("the order id %q is not 0x and 32 lowercase hex digits", id)
	}
	return nil
}

// SignLeverage signs a change of the coin to cross margin at that leverage. Instrument must have been read.
func (c *Client) SignLeverage(times int) (market.SignedAction, error) {
	listed := c.listing.Load()
	if listed == nil {
		return market.SignedAction{}, errNoListing
	}
	if times < 1 {
		return market.SignedAction{}, fmt.Errorf("a leverage of %d is not possible: give 1 or more", times)
	}
	return signTrading(c, &envelope[leverageAction]{
		Action: leverageAction{Type: "updateLeverage", Asset: listed.asset, Cross: true, Leverage: times},
		Nonce:  c.nextNonce(),
	})
}
