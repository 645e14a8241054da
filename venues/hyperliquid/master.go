package hyperliquid

import (
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

const (
	// Each fee comes out of the amount withdrawn.
	bridgeWithdrawalFee = market.Dollar
	cctpWithdrawalFee   = market.Dollar / 5
	// arbitrumDomain is Circle's number for Arbitrum on both networks. It is not a chain id.
	arbitrumDomain  = 3
	cctpGasLimit    = 200_000
	maxAgentNameLen = 16
	maxAgentLife    = 180 * 24 * time.Hour
)

// SignWithdrawal signs a withdrawal from the perp balance to an address on Arbitrum. The route's fee comes out of amount.
// A withdrawal has no expiry and no id but its nonce: store the result, and resend only that.
func (c *Client) SignWithdrawal(route market.MarginRoute, amount market.USD, to common.Address) (market.SignedAction, error) {
	action, fee := cctpWithdrawal(amount, to), cctpWithdrawalFee
	if route == market.Bridge2 {
		action, fee = bridgeWithdrawal(amount, to), bridgeWithdrawalFee
	}
	switch {
	case route != market.CCTP && route != market.Bridge2:
		return market.SignedAction{}, fmt.Errorf("%q is not a margin route: use %s or %s", route, market.CCTP, market.Bridge2)
	case to == common.Address{}:
		return market.SignedAction{}, errors.New("a withdrawal to the zero address would be lost: give the vault's address")
	case amount <= fee:
		return market.SignedAction{}, fmt.Errorf("a withdrawal of %s USDC over %s would be lost: it must be above the fee of %s", amount, route, fee)
	}
	return c.signAsMaster(action)
}

func bridgeWithdrawal(amount market.USD, to common.Address) masterAction {
	return masterAction{kind: "withdraw3", structName: "Withdraw", nonceName: "time", fields: []field{
		textField("destination", lowercase(to)),
		textField("amount", amount.String()),
	}}
}

func cctpWithdrawal(amount market.USD, to common.Address) masterAction {
	return masterAction{kind: "sendToEvmWithData", structName: "SendToEvmWithData", nonceName: "nonce", fields: []field{
		textField("token", usdcToken),
		textField("amount", amount.String()),
		textField("sourceDex", perpDex),
		textField("destinationRecipient", lowercase(to)),
		textField("addressEncoding", "hex"),
		uintField("uint32", "destinationChainId", arbitrumDomain),
		uintField("uint64", "gasLimit", cctpGasLimit),
		emptyBytesField("data"), // asks Circle to deliver the mint
	}}
}

// SignSweep signs a move of USDC from the account's spot balance to its perp balance.
func (c *Client) SignSweep(amount market.USD) (market.SignedAction, error) {
	if amount <= 0 {
		return market.SignedAction{}, fmt.Errorf("a sweep of %s USDC moves nothing: give a positive amount", amount)
	}
	return c.signAsMaster(masterAction{kind: "usdClassTransfer", structName: "UsdClassTransfer", nonceName: "nonce", fields: []field{
		textField("amount", amount.String()),
		trueField("toPerp"),
	}})
}

// SignStandardMode signs the switch to the mode that CheckAccount asks for.
func (c *Client) SignStandardMode() (market.SignedAction, error) {
	return c.signAsMaster(masterAction{kind: "userSetAbstraction", structName: "UserSetAbstraction", nonceName: "nonce", fields: []field{
		addressField("user", c.account),
		textField("abstraction", standardMode),
	}})
}

// SignAgentApproval lets agent trade for the account, in place of any agent of the same name.
// A zero until leaves the term to the venue. Approve a new address each time: the venue may
// forget a retired agent's nonces, and its old orders could then be replayed.
func (c *Client) SignAgentApproval(agent common.Address, name string, until time.Time) (market.SignedAction, error) {
	switch life := until.Sub(c.clock.Now()); {
	case agent == common.Address{} || agent == c.account:
		return market.SignedAction{}, input.Errorf("%s cannot be the account's agent: give the address of a new key", agent)
	case len(name) > maxAgentNameLen:
		return market.SignedAction{}, input.Errorf("the agent's name %q is too long: use at most %d characters", name, maxAgentNameLen)
	case until.IsZero():
	case name == "":
		return market.SignedAction{}, input.Errorf("an unnamed agent cannot be given a term: give it a name")
	case life <= 0 || life > maxAgentLife:
		return market.SignedAction{}, input.Errorf("an agent cannot be approved until %s: choose a time within the next 180 days", until.Format(time.RFC3339))
	default:
		name = fmt.Sprintf("%s valid_until %d", name, until.UnixMilli())
	}
	nameField := textField("agentName", name)
	if name == "" {
		nameField.json = nil
	}
	return c.signAsMaster(masterAction{kind: "approveAgent", structName: "ApproveAgent", nonceName: "nonce", fields: []field{
		addressField("agentAddress", agent),
		nameField,
	}})
}
