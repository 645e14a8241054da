package hyperliquid

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"basiskeeper/market"
)

// Send posts a signed action unchanged, once. An error means that the outcome is
// unknown: the action may have run, and may yet run until it expires. So does
// any error of the venue's whose text this package does not know as a refusal.
func (c *Client) Send(ctx context.Context, action market.SignedAction) (market.Reply, error) {
	body, err := c.post(ctx, c.exchangeURL, actionCost, action.Body)
	if errors.Is(err, errRateLimited) || errors.Is(err, errUnreadable) {
		return market.Reply{Verdict: market.Refused, Message: err.Error()}, nil
	}
	var reply market.Reply
	if err == nil {
		reply, err = c.readReply(body)
	}
	if err != nil {
		return market.Reply{}, fmt.Errorf("hyperliquid action %d has an unknown outcome: %w", action.Nonce, err)
	}
	return reply, nil
}

type wireResult struct {
	Type string `json:"type"`
	Data struct {
		Statuses []struct {
			Error  string `json:"error"`
			Filled struct {
				Size  market.Qty   `json:"totalSz"`
				Price market.Price `json:"avgPx"`
			} `json:"filled"`
		} `json:"statuses"`
	} `json:"data"`
}

func (c *Client) readReply(body []byte) (market.Reply, error) {
	var answer struct {
		Status string `json:"status"`
		// Response is text for a refusal, and otherwise an object.
		Response json.RawMessage `json:"response"`
	}
	if err := json.Unmarshal(body, &answer); err != nil {
		return market.Reply{}, fmt.Errorf("unreadable answer: %w", err)
	}
	var text string
	var result wireResult
	switch {
	case answer.Status == "err" && json.Unmarshal(answer.Response, &text) == nil && isListed(text):
		return c.refusal(excerpt(text)), nil
	case answer.Status != "ok" || json.Unmarshal(answer.Response, &result) != nil:
	case result.Type == "default":
		return market.Reply{Verdict: market.Executed}, nil
	case result.Type == "order" && len(result.Data.Statuses) == 1:
		status := result.Data.Statuses[0]
		if status.Filled.Size > 0 && status.Filled.Price > 0 {
			return market.Reply{Verdict: market.Executed, Filled: status.Filled.Size, AvgPrice: status.Filled.Price}, nil
		}
		if isListed(status.Error) {
			return market.Reply{Verdict: market.Unfilled, Message: excerpt(status.Error)}, nil
		}
		// That leaves an error that is new to us, and an order said to rest, which ours never should. Either could still fill.
	}
	return market.Reply{}, fmt.Errorf("unexpected answer: %s", excerpt(string(answer.Response)))
}
