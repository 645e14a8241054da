package hyperliquid

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// Send posts a signed action unchanged, once. An error means that the outcome is
// unknown: the action may have run, and may yet run until it expires.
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
	case answer.Status == "err" && json.Unmarshal(answer.Response, &text) == nil && text != "":
		return c.refusal(excerpt(text)), nil
	case answer.Status != "ok" || json.Unmarshal(answer.Response, &result) != nil:
	case result.Type == "default":
		return market.Reply{Verdict: market.Executed}, nil
	case result.Type == "order" && len(result.Data.Statuses) == 1:
		status := result.Data.Statuses[0]
		if status.Filled.Size > 0 && status.Filled.Price > 0 {
			return market.Reply{Verdict: market.Executed, Filled: status.Filled.Size, AvgPrice: status.Filled.Price}, nil
		}
		if status.Error != "" {
			return market.Reply{Verdict: market.Unfilled, Message: excerpt(status.Error)}, nil
		}
		// That leaves an order said to rest, which ours never should: it could still fill.
	}
	return market.Reply{}, fmt.Errorf("unexpected answer: %s", excerpt(string(answer.Response)))
}

var unknownSigner = regexp.MustCompile(`(?:User or API Wallet|Must deposit before performing actions\.? User:) (0x[0-9a-fA-F]{40})`)

// refusal reads the text of a refused action. The venue recovers the signer from
// its own encoding of the action, so the address that it names tells whose fault it is.
func (c *Client) refusal(text string) market.Reply {
	if strings.Contains(strings.ToLower(text), "duplicate nonce") {
		return market.Reply{Verdict: market.NonceUsed, Message: text}
	}
	switch named := unknownSigner.FindStringSubmatch(text); {
	case strings.Contains(text, "Invalid nonce"):
		text += " (check this machine's clock, and that no other process signs with the key)"
	case named == nil:
	case common.HexToAddress(named[1]) == c.account:
		text += " (that is the account, which does not exist on this network: deposit first)"
	case common.HexToAddress(named[1]) == addressOf(c.agent):
		text += " (that is our agent, which has expired, was replaced, or ended when the account was emptied: approve a new agent key)"
	default:
		text += " (that is none of our keys, so this is an encoding fault: check that the network matches the URL, and otherwise report a bug)"
	}
	return market.Reply{Verdict: market.Refused, Message: text}
}
