package setup

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

// agentName is always the same, so that approving a new agent retires the old one.
const agentName = "basis-keeper"

var errBalance = errors.New("the account holds too little for the amount and its fees")

// Account acts on the Hyperliquid account with its master key.
type Account struct {
	venue   *hyperliquid.Client
	address common.Address
	clock   clock.Clock
	out     io.Writer
}

// OpenAccount refuses a master key that is not the account's. The agent may be nil, and so may the master for reading alone.
func OpenAccount(c *config.Config, master, agent *ecdsa.PrivateKey, now clock.Clock, out io.Writer) (*Account, error) {
	address := cmp.Or(c.Account, keys.Address(master))
	switch {
	case c.Hyperliquid.URL == "":
		return nil, input.Errorf("hyperliquid.url is missing: set it; the public API is %s", PublicOn(c.Network).Hyperliquid)
	case master != nil && keys.Address(master) != address:
		return nil, input.Errorf("the key is that of %s, and the account is %s: give the account's master key", keys.Address(master), address)
	}
	venue, err := hyperliquid.New(hyperliquid.Options{
		URL: c.Hyperliquid.URL.Reveal(), Network: c.Network, Coin: c.Coin, Account: address, Master: master, Agent: agent, Clock: now,
	})
	return &Account{venue, address, now, out}, err
}

// Close drops idle connections.
func (a *Account) Close() { a.venue.Close() }

// CheckRole refuses an account that no vault should be bound to, and tells whether Hyperliquid knows it.
func (a *Account) CheckRole(ctx context.Context) (known bool, err error) {
	return a.venue.CheckRole(ctx)
}

// send posts one action, and turns any answer but success into an error.
func (a *Account) send(ctx context.Context, what string, sign func() (market.SignedAction, error)) error {
	action, err := sign()
	if err != nil {
		return err
	}
	switch reply, err := a.venue.Send(ctx, action); {
	case err != nil:
		return fmt.Errorf("%s: %w: it may have taken effect, so run the command again, which looks first", what, err)
	case reply.Verdict == market.Executed:
		return nil
	case reply.Verdict == market.NonceUsed:
		return fmt.Errorf("%s: Hyperliquid has seen this action before (%q): it may have taken effect, so run the command again, which looks first", what, reply.Message)
	case strings.Contains(reply.Message, "Must deposit") || strings.Contains(reply.Message, "does not exist"):
		return fmt.Errorf("%s: Hyperliquid refuses an account that has had no deposit (%q): send 10 USDC to the perp balance of %s, then run keeper init account",
			what, reply.Message, a.address)
	case strings.Contains(reply.Message, "Insufficient balance"):
		return fmt.Errorf("%s: %w: Hyperliquid refused: %q", what, errBalance, reply.Message)
	default:
		return fmt.Errorf("%s: Hyperliquid refused: %q", what, reply.Message)
	}
}

// Prepare approves the agent for a term, and sets standard mode and cross margin.
// It leaves alone whatever is in order already.
func (a *Account) Prepare(ctx context.Context, term time.Duration, gearing Gearing) error {
	instrument, err := a.venue.Instrument(ctx)
	if err != nil {
		return err
	}
	leverage, err := a.chooseLeverage(ctx, &instrument, gearing)
	if err != nil {
		return err
	}
	// The agent comes first: an account with no deposit passes the check of its mode, and is found out here.
	if err := a.approveAgent(ctx, term); err != nil {
		return err
	}
	if err = a.venue.CheckAccount(ctx); errors.Is(err, hyperliquid.ErrAccountMode) {
		err = a.send(ctx, "set standard mode", a.venue.SignStandardMode)
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(a.out, "The account %s is in standard mode.\n", a.address)

	current, err := a.venue.Leverage(ctx)
	if err == nil && current != (hyperliquid.Leverage{Times: leverage, Cross: true}) {
		err = a.send(ctx, "set the leverage", func() (market.SignedAction, error) { return a.venue.SignLeverage(leverage) })
	}
	if err == nil {
		fmt.Fprintf(a.out, "%s.\n", describeLeverage(&instrument, leverage))
	}
	return err
}

func (a *Account) approveAgent(ctx context.Context, term time.Duration) error {
	approval, err := a.venue.AgentApproval(ctx)
	switch {
	case err != nil:
		return err
	case !approval.Approved && !approval.Expiry.IsZero():
		return input.Errorf("the agent's approval has ended, and reviving it could let its old orders be replayed: make a new key with keeper init key, and name it in keys.agent")
	case !approval.Approved:
		approval.Expiry = a.clock.Now().Add(term)
		err = a.send(ctx, "approve the agent", func() (market.SignedAction, error) {
			return a.venue.SignAgentApproval(approval.Agent, agentName, approval.Expiry)
		})
		if err != nil {
			return err
		}
	}
	until := ""
	if !approval.Expiry.IsZero() {
		until = " until " + approval.Expiry.UTC().Format(time.DateOnly)
	}
	fmt.Fprintf(a.out, "The agent %s is approved%s.\n", approval.Agent, until)
	return nil
}
