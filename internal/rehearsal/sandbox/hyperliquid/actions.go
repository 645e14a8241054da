package hyperliquid

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"github.com/vmihailenco/msgpack/v5"
)

// These are the actions that an agent may sign. Their fields are in the order in which they are hashed.

// number is a price or size in an order. However it was spelled, it is hashed in its shortest form.
type number dec

func (n *number) UnmarshalText(text []byte) error {
	d, err := parseDec(string(text))
	*n = number(d)
	return err
}

func (n number) EncodeMsgpack(e *msgpack.Encoder) error { return e.EncodeString(dec(n).signedForm()) }

// cloid is a client's order id. However it was spelled, it is hashed in lower case with its prefix.
type cloid string

var cloidDigits = regexp.MustCompile(`^[0-9a-f]{32}$`)

func (c *cloid) UnmarshalJSON(data []byte) error {
	var text string
	if err := json.Unmarshal(data, &text); err != nil {
		return err
	}
	digits := strings.ToLower(strings.TrimPrefix(text, "0x"))
	if !cloidDigits.MatchString(digits) {
		return fmt.Errorf("%q is not a cloid", text)
	}
	*c = cloid("0x" + digits)
	return nil
}

type order struct {
	Asset      uint32 `json:"a"`
	Buy        bool   `json:"b"`
	Price      number `json:"p"`
	Size       number `json:"s"`
	ReduceOnly bool   `json:"r"`
	Kind       struct {
		Limit *struct {
			Tif string `json:"tif"`
		} `json:"limit,omitempty"`
		Trigger *struct {
			IsMarket  bool   `json:"isMarket"`
			TriggerPx number `json:"triggerPx"`
			Tpsl      string `json:"tpsl"`
		} `json:"trigger,omitempty"`
	} `json:"t"`
	Cloid *cloid `json:"c,omitempty"`
}

type orderAction struct {
	Type     string  `json:"type"`
	Orders   []order `json:"orders"`
	Grouping string  `json:"grouping"`
}

type cancelAction struct {
	Type    string `json:"type"`
	Cancels []struct {
		Asset uint32 `json:"a"`
		OID   uint64 `json:"o"`
	} `json:"cancels"`
	Fast bool `json:"f,omitempty"`
}

// nothingToCancel answers every cancel, since no order rests here.
func nothingToCancel(asset uint32) object {
	return object{"error": fmt.Sprintf("Order was never placed, already canceled, or filled. asset=%d", asset)}
}

func (c *cancelAction) apply(*Venue, *account, *Effect) (object, error) {
	statuses := []object{}
	for _, cancel := range c.Cancels {
		statuses = append(statuses, nothingToCancel(cancel.Asset))
	}
	return orderAnswer("cancel", statuses), nil
}

type cancelByCloidAction struct {
	Type    string `json:"type"`
	Cancels []struct {
		Asset uint32 `json:"asset"`
		Cloid cloid  `json:"cloid"`
	} `json:"cancels"`
	Fast bool `json:"f,omitempty"`
}

func (c *cancelByCloidAction) apply(*Venue, *account, *Effect) (object, error) {
	statuses := []object{}
	for _, cancel := range c.Cancels {
		statuses = append(statuses, nothingToCancel(cancel.Asset))
	}
	return orderAnswer("cancel", statuses), nil
}

type leverageAction struct {
	Type     string `json:"type"`
	Asset    uint32 `json:"asset"`
	IsCross  bool   `json:"isCross"`
	Leverage int    `json:"leverage"`
}

func (l *leverageAction) apply(v *Venue, a *account, _ *Effect) (object, error) {
	if l.Asset >= uint32(len(v.universe.Assets)) {
		return nil, refusal("Invalid asset.")
	}
	index, setting := int(l.Asset), leverage{isolated, l.Leverage}
	if l.IsCross {
		setting.Type = cross
	}
	before, held := v.leverageOf(a, index), index == v.index && a.position != 0
	switch notional := v.notional(a.position); {
	case l.Leverage < 1 || l.Leverage > v.universe.Assets[index].MaxLeverage, held && !allowsLeverage(v.tiers, notional, l.Leverage):
		return nil, refusal("Invalid leverage value")
	case held && setting.Type != before.Type:
		return nil, refusal("Cannot switch leverage type with open position.")
	case held && l.Leverage < before.Value && notional/dec(l.Leverage) > v.equity(a):
		return nil, refusal("Insufficient margin to decrease leverage.")
	}
	a.leverage[index] = setting
	return nil, nil
}

type isolatedMarginAction struct {
	Type  string `json:"type"`
	Asset uint32 `json:"asset"`
	IsBuy bool   `json:"isBuy"`
	Ntli  int64  `json:"ntli"`
}

func (*isolatedMarginAction) apply(*Venue, *account, *Effect) (object, error) {
	return nil, refusal("The sandbox trades only on cross margin.")
}

type scheduleCancelAction struct {
	Type string `json:"type"`
	Time *int64 `json:"time,omitempty"`
}

func (s *scheduleCancelAction) apply(v *Venue, _ *account, _ *Effect) (object, error) {
	if s.Time != nil && *s.Time < v.nowMs()+5000 {
		return nil, refusal("Scheduled cancel time too early, must be at least 5 seconds after current time.")
	}
	return nil, nil
}

type reserveAction struct {
	Type   string `json:"type"`
	Weight uint32 `json:"weight"`
}

func (r *reserveAction) apply(v *Venue, a *account, _ *Effect) (object, error) {
	price := dec(r.Weight) * 500 * microUSD
	if price > v.withdrawable(a) {
		return nil, refusal("Insufficient balance to reserve request weight.")
	}
	a.rawUSD, a.costs = a.rawUSD-price, a.costs+price
	a.reservedRequests += int64(r.Weight)
	return nil, nil
}

type noopAction struct {
	Type string `json:"type"`
}

func (*noopAction) apply(*Venue, *account, *Effect) (object, error) { return nil, nil }
