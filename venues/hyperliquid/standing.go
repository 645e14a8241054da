package hyperliquid

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// Why an account's perp balance cannot be believed. The venue answers with zeros in such cases, not with an error.
var (
	errAgentAsAccount = errors.New("an agent's address is given as the Hyperliquid account")
	ErrAccountMode    = errors.New("the Hyperliquid account is in an unsupported mode")
)

// standardMode keeps the perp and spot balances apart.
const standardMode = "disabled"

type wireRole struct {
	Role string `json:"role"`
	Data struct {
		Master common.Address `json:"user"`
	} `json:"data"`
}

func (c *Client) role(ctx context.Context, address common.Address) (wireRole, error) {
	role, err := ask[wireRole](ctx, c, roleReadCost, query{Type: "userRole", User: &address})
	if err == nil && role.Role == "" {
		err = incomplete("userRole", "role")
	}
	return role, err
}

func agentAsAccount(agent, master common.Address) error {
	return input.Errorf("%w: %s acts for %s, so set the account to that address", errAgentAsAccount, agent, master)
}

// CheckRole refuses an address that cannot hold a vault's margin: an agent's, a sub-account's or a native vault's.
// It also tells whether the account exists, which it does from its first deposit.
func (c *Client) CheckRole(ctx context.Context) (exists bool, err error) {
	role, err := c.role(ctx, c.account)
	switch {
	case err != nil:
		return false, err
	case role.Role == "agent":
		return false, agentAsAccount(c.account, role.Data.Master)
	case role.Role == "subAccount":
		return true, keyless(c.account, "a sub-account")
	case role.Role == "vault":
		return true, keyless(c.account, "one of Hyperliquid's own vaults")
	case role.Role == "missing" && c.master == nil && c.account == addressOf(c.agent):
		return false, input.Errorf("%w: %s is the agent key's own, so set the account to the master key's address", errAgentAsAccount, c.account)
	}
	return role.Role != "missing", nil
}

func keyless(account common.Address, kind string) error {
	return input.Errorf("%s is %s, which has no key to approve an agent or withdraw margin with: use an ordinary account with a master key of its own, as keeper init makes",
		account, kind)
}

// CheckAccount refuses what CheckRole does, and with ErrAccountMode an account outside standard mode,
// whose balances would read as zero while it holds money. An account that awaits its first deposit passes.
func (c *Client) CheckAccount(ctx context.Context) error {
	if _, err := c.CheckRole(ctx); err != nil {
		return err
	}
	return c.CheckMode(ctx)
}

// CheckMode is the second half of CheckAccount, for a caller that has made CheckRole itself.
func (c *Client) CheckMode(ctx context.Context) error {
	mode, err := ask[string](ctx, c, routineReadCost, c.aboutAccount("userAbstraction"))
	if err != nil || mode == standardMode {
		return err
	}
	harm := "its perp balance is not its margin"
	if mode == "default" {
		// No mode can be set before the first deposit.
		if role, err := c.role(ctx, c.account); err != nil || role.Role == "missing" {
			return err
		}
		harm = "the venue does not say which mode applies"
	}
	return input.Errorf("%w: under %q %s; switch it to standard mode (userSetAbstraction %q)",
		ErrAccountMode, excerpt(mode), harm, standardMode)
}

// Standing reads what changes slowly about the account, at a weight of about 120, and 20 more while the activation fee is owed.
// It returns ErrAccountMode if the account has left standard mode, or the coin cross margin.
func (c *Client) Standing(ctx context.Context) (market.Standing, error) {
	if err := c.CheckMode(ctx); err != nil {
		return market.Standing{}, err
	}
	leverage, err := c.Leverage(ctx)
	if err != nil {
		return market.Standing{}, err
	}
	if !leverage.Cross {
		return market.Standing{}, input.Errorf(
			"%w: %s is on isolated margin, where deposits do not protect the position; switch it to cross", ErrAccountMode, c.coin)
	}
	standing := market.Standing{Leverage: leverage.Times}
	for _, read := range []func(context.Context, *market.Standing) error{
		c.readAllowance, c.readAgentExpiry, c.readTakerFee, c.readSpotUSD, c.readRoutes, c.readActivationFee,
	} {
		if err := read(ctx, &standing); err != nil {
			return market.Standing{}, err
		}
	}
	return standing, nil
}

func (c *Client) readAllowance(ctx context.Context, into *market.Standing) error {
	answer, err := ask[struct {
		Used    *int64 `json:"nRequestsUsed"`
		Cap     *int64 `json:"nRequestsCap"`
		Surplus int64  `json:"nRequestsSurplus"`
	}](ctx, c, routineReadCost, c.aboutAccount("userRateLimit"))
	if err != nil {
		return err
	}
	if answer.Used == nil || answer.Cap == nil {
		return incomplete("userRateLimit", "nRequestsUsed or nRequestsCap")
	}
	into.RequestsLeft = max(*answer.Cap-*answer.Used+answer.Surplus, 0)
	return nil
}

func (c *Client) readAgentExpiry(ctx context.Context, into *market.Standing) (err error) {
	if c.agent != nil {
		into.AgentExpiry, _, err = c.namedAgent(ctx, addressOf(c.agent))
	}
	return err
}

// highestTakerFee is that of the venue's first tier.
const highestTakerFee market.Bps = 4.5

func (c *Client) readTakerFee(ctx context.Context, into *market.Standing) error {
	if c.ration.starting(c.clock.Now()) {
		into.TakerFee = highestTakerFee // it only makes a cost look a little higher, until the next read
		return nil
	}
	answer, err := ask[struct {
		// Read as an exact decimal, so that 0.00045 gives 4.5 and not a float beside it.
		Taker *market.Qty `json:"userCrossRate"`
	}](ctx, c, routineReadCost, c.aboutAccount("userFees"))
	if err != nil {
		return err
	}
	if answer.Taker == nil {
		return incomplete("userFees", "userCrossRate")
	}
	into.TakerFee = market.Bps((*answer.Taker * 1e4).Float())
	return nil
}

func (c *Client) readSpotUSD(ctx context.Context, into *market.Standing) error {
	answer, err := ask[struct {
		Balances []struct {
			Coin  string `json:"coin"`
			Total string `json:"total"`
		} `json:"balances"`
	}](ctx, c, lightReadCost, c.aboutAccount("spotClearinghouseState"))
	if err != nil {
		return err
	}
	if answer.Balances == nil {
		return incomplete("spotClearinghouseState", "balances")
	}
	for _, balance := range answer.Balances {
		if balance.Coin != usdcToken {
			continue
		}
		// Spot USDC has eight decimals. Rounded up, it would be more than a sweep can move.
		total, err := market.ParseQty(balance.Total)
		if err != nil {
			return incomplete("spotClearinghouseState", "USDC total")
		}
		into.SpotUSD = total.At(market.OnePrice)
	}
	return nil
}

// readRoutes leaves the routes empty if the venue turns the request down, which is undocumented and may be withdrawn.
func (c *Client) readRoutes(ctx context.Context, into *market.Standing) error {
	answer, err := ask[struct {
		Deposit    string `json:"depositRoute"`
		Withdrawal string `json:"withdrawalRoute"`
	}](ctx, c, routineReadCost, query{Type: "usdcRouting"})
	if errors.Is(err, errUnreadable) || errors.Is(err, errNullAnswer) {
		return nil
	}
	routes := map[string]market.MarginRoute{"cctp": market.CCTP, "bridge": market.Bridge2}
	into.DepositRoute, into.WithdrawalRoute = routes[answer.Deposit], routes[answer.Withdrawal]
	return err
}

// Leverage is the account's setting for the coin.
type Leverage struct {
	Times int
	Cross bool
}

// Leverage reads the setting, which exists even without a position.
func (c *Client) Leverage(ctx context.Context) (Leverage, error) {
	q := c.aboutAccount("activeAssetData")
	q.Coin = c.coin
	answer, err := ask[struct {
		Leverage struct {
			Type  string `json:"type"`
			Value int    `json:"value"`
		} `json:"leverage"`
	}](ctx, c, routineReadCost, q)
	if err != nil {
		return Leverage{}, err
	}
	if answer.Leverage.Type == "" || answer.Leverage.Value < 1 {
		return Leverage{}, incomplete(q.Type, "leverage")
	}
	return Leverage{Times: answer.Leverage.Value, Cross: answer.Leverage.Type == "cross"}, nil
}

// Approval says whether the agent key may trade for the account.
type Approval struct {
	Agent    common.Address
	Approved bool
	// Expiry is zero when the venue does not tell, as for an unnamed agent.
	Expiry time.Time
}

// AgentApproval reads whether the agent key is approved, and until when.
func (c *Client) AgentApproval(ctx context.Context) (Approval, error) {
	if c.agent == nil {
		return Approval{}, fmt.Errorf("%w: give an agent key", ErrNoKey)
	}
	return c.ApprovalOf(ctx, addressOf(c.agent))
}

// ApprovalOf is AgentApproval for a caller that has the agent's address and not its key.
func (c *Client) ApprovalOf(ctx context.Context, agent common.Address) (Approval, error) {
	expiry, named, err := c.namedAgent(ctx, agent)
	if err != nil {
		return Approval{}, err
	}
	if named {
		return Approval{Agent: agent, Approved: expiry.IsZero() || expiry.After(c.clock.Now()), Expiry: expiry}, nil
	}
	role, err := c.role(ctx, agent)
	if err != nil {
		return Approval{}, err
	}
	return Approval{Agent: agent, Approved: role.Role == "agent" && role.Data.Master == c.account}, nil
}

func (c *Client) namedAgent(ctx context.Context, address common.Address) (expiry time.Time, listed bool, err error) {
	agents, err := ask[[]struct {
		Address    common.Address `json:"address"`
		ValidUntil int64          `json:"validUntil"`
	}](ctx, c, routineReadCost, c.aboutAccount("extraAgents"))
	for _, agent := range agents {
		if agent.Address != address {
			continue
		}
		if agent.ValidUntil > 0 {
			expiry = fromMillis(agent.ValidUntil)
		}
		return expiry, true, nil
	}
	return time.Time{}, false, err
}
