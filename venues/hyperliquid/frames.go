package hyperliquid

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// dispatcher turns one connection's frames into calls of the handler.
type dispatcher struct {
	client  *Client
	handler Handler
	// book is reused, so that the commonest frame allocates nothing.
	book market.Book
}

// dispatch reports whether the frame was the coin's book or mark.
func (d *dispatcher) dispatch(frame []byte) (isMarketData bool, err error) {
	if scanBook(frame, d.client.coin, &d.book) {
		d.handler.Book(&d.book)
		return true, nil
	}
	if mark, ok := scanMark(frame, d.client.coin); ok {
		d.handler.Mark(mark)
		return true, nil
	}
	return d.decode(frame)
}

// decode ignores other channels and coins, and the plain-text greeting.
func (d *dispatcher) decode(frame []byte) (isMarketData bool, err error) {
	if !bytes.HasPrefix(bytes.TrimSpace(frame), []byte("{")) {
		return false, nil
	}
	var message struct {
		Channel string          `json:"channel"`
		Data    json.RawMessage `json:"data"`
	}
	if err := json.Unmarshal(frame, &message); err != nil {
		return false, fmt.Errorf("unreadable frame: %w", err)
	}
	switch message.Channel {
	case "l2Book":
		isMarketData, err = d.onBook(message.Data)
	case "activeAssetCtx":
		isMarketData, err = d.onMark(message.Data)
	case "clearinghouseState", "userFills", "userFundings", "userNonFundingLedgerUpdates":
		if err = d.onAccountFrame(message.Channel, message.Data); err != nil {
			err = fmt.Errorf("%w: %w", errAccountChannel, err)
		}
	case "error":
		return false, d.onError(string(message.Data))
	}
	if err != nil {
		return false, fmt.Errorf("%s frame: %w", message.Channel, err)
	}
	return isMarketData, nil
}

var errAccountChannel = errors.New("the account is not streamed")

// onError puts a refusal down to the account's channels unless it names one of the market's. The limit of users names none.
func (d *dispatcher) onError(text string) error {
	refusal := fmt.Errorf("the venue refused a request: %s", excerpt(text))
	switch {
	case strings.Contains(text, "Already subscribed"):
		return nil
	case !d.client.hasAccount() || slices.ContainsFunc(d.client.marketChannels(), func(s subscription) bool { return strings.Contains(text, s.Type) }):
		return refusal
	}
	return fmt.Errorf("%w: %w", errAccountChannel, refusal)
}

func (d *dispatcher) onBook(data []byte) (ours bool, err error) {
	var wire wireBook
	if err := json.Unmarshal(data, &wire); err != nil || wire.Coin != d.client.coin {
		return false, err
	}
	if d.book, err = wire.book(); err != nil {
		return false, err
	}
	d.handler.Book(&d.book)
	return true, nil
}

func (d *dispatcher) onMark(data []byte) (ours bool, err error) {
	var wire struct {
		Coin    string           `json:"coin"`
		Context wireAssetContext `json:"ctx"`
	}
	if err := json.Unmarshal(data, &wire); err != nil || wire.Coin != d.client.coin {
		return false, err
	}
	mark, err := wire.Context.mark()
	if err != nil {
		return false, err
	}
	d.handler.Mark(mark)
	return true, nil
}

// wireAccountFrame has the fields of all four account channels.
type wireAccountFrame struct {
	User     *common.Address `json:"user"`
	Dex      string          `json:"dex"`
	State    wireAccount     `json:"clearinghouseState"`
	Fills    []wireFill      `json:"fills"`
	Payments []wirePayment   `json:"fundings"`
	Ledger   []wireLedgerRow `json:"nonFundingLedgerUpdates"`
}

func (d *dispatcher) onAccountFrame(channel string, data []byte) error {
	var wire wireAccountFrame
	if err := json.Unmarshal(data, &wire); err != nil {
		return err
	}
	if wire.User != nil && *wire.User != d.client.account || wire.Dex != perpDex {
		return nil
	}
	if channel == "clearinghouseState" {
		account, err := wire.State.account(d.client.coin)
		if err == nil {
			d.handler.Account(account)
		}
		return err
	}
	activity, err := wire.activity(d.client)
	if err == nil && len(activity.Fills)+len(activity.Funding)+len(activity.Ledger) > 0 {
		d.handler.Activity(activity)
	}
	return err
}

func (w *wireAccountFrame) activity(c *Client) (activity market.Activity, err error) {
	if w.Fills == nil && w.Payments == nil && w.Ledger == nil {
		return activity, incomplete("activity", "rows")
	}
	for _, err := range []error{sortRows(w.Fills), sortRows(w.Payments), sortRows(w.Ledger)} {
		if err != nil {
			return activity, err
		}
	}
	if activity.Fills, err = c.fills(w.Fills); err != nil {
		return activity, err
	}
	// A replayed day in one row would be booked again on top of its hours.
	if activity.Funding, err = c.payments(slices.DeleteFunc(w.Payments, wirePayment.mergesDay)); err != nil {
		return activity, err
	}
	activity.Ledger, err = c.ledger(w.Ledger)
	return activity, err
}
