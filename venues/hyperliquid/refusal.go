package hyperliquid

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

const expired = "Action already expired"

// refusals are the texts with which the venue turns down an order or a whole action. It has also answered
// with errors while orders ran, so any other text proves nothing. One that is missing here costs only a wait.
var refusals = []string{
	"Price must be divisible by tick size", "Order must have minimum value", "Order has invalid price", "Order has invalid size", "Order has zero size",
	"Order could not immediately match", "No liquidity available for market order",
	"Insufficient margin", "Order would cause position to exceed margin tier limit", "Reduce only order would increase position",
	"too far from oracle", "Order price cannot be more than 80% away",
	"Order would increase open interest", "Order rejected due to price more aggressive than oracle",
	"Order was never placed, already canceled, or filled", "Only post-only orders allowed",

	"Invalid nonce", "duplicate nonce", expired, "Too many cumulative requests sent", "Insufficient balance for withdrawal",
	"Action disabled when unified account is active", "Unable to recover signer", "Must deposit before performing actions",
}

func isListed(text string) bool {
	return unknownSigner.MatchString(text) || slices.ContainsFunc(refusals, func(known string) bool { return strings.Contains(text, known) })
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
	return market.Reply{Verdict: market.Refused, Message: text, Expired: strings.Contains(text, expired)}
}
