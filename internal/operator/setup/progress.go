package setup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

// Progress is how far a live keeper's setup has come. It is read from the venues each time, so a step counts however it was taken.
type Progress struct {
	// An address is zero if there is no such key.
	Keeper, Agent, Account, Owner common.Address

	// ChainRead and VenueRead say that the fields under each can be relied on.
	ChainRead           bool
	KeeperGas, OwnerGas market.Qty
	OwnerUSDC           market.USD
	// RouterUSDC is what the testnet's play router holds.
	RouterUSDC market.USD
	HasShares  bool

	VenueRead bool
	// AccountExists follows the first deposit, and AccountReady follows keeper init account.
	AccountExists, AccountReady bool
}

// Identify returns the addresses of a setup, and nothing that the venues know. It needs no password.
func Identify(f Folder, c *config.Config) (p Progress, err error) {
	var owner config.Key
	if Exists(f.OwnerKey()) {
		owner.Keystore = f.OwnerKey()
	}
	address := func(name string, key config.Key) common.Address {
		stated := key
		stated.Password, stated.PasswordFile = "", ""
		found, failure := keys.AddressOf(stated)
		if failure != nil {
			found, failure = keys.AddressOf(key)
		}
		if failure != nil {
			err = errors.Join(err, fmt.Errorf("%s: %w", name, failure))
		}
		return found
	}
	p.Keeper, p.Agent, p.Owner = address("keys.keeper", c.Keys.Keeper), address("keys.agent", c.Keys.Agent), address("the owner's key", owner)
	p.Account = cmp.Or(c.Account, address("keys.master", c.Keys.Master))
	return p, err
}

// Read asks the node and Hyperliquid that the settings name. If one of them fails, the other's answers still stand.
func (p *Progress) Read(ctx context.Context, c *config.Config, now clock.Clock) error {
	chainErr, venueErr := p.readChain(ctx, c, now), p.readVenue(ctx, c, now)
	p.ChainRead, p.VenueRead = chainErr == nil, venueErr == nil
	return errors.Join(chainErr, venueErr)
}

func (p *Progress) readChain(ctx context.Context, c *config.Config, now clock.Clock) error {
	s, err := Connect(ctx, *c, false, now, io.Discard)
	if err != nil {
		return err
	}
	defer s.Close()
	if p.KeeperGas, err = s.gasOf(ctx, p.Keeper); err != nil {
		return err
	}
	if p.OwnerGas, err = s.gasOf(ctx, p.Owner); err != nil {
		return err
	}
	if p.OwnerUSDC, err = s.usdcOf(ctx, p.Owner); err != nil || c.Vault == none {
		return err
	}
	if err := s.OpenVault(ctx); err != nil {
		return err
	}
	state, err := s.Vault.Snapshot(ctx)
	p.HasShares, p.Account = state.Shares > 0, cmp.Or(p.Account, s.Vault.Terms().Account)
	if err == nil && c.Network == market.Testnet {
		p.RouterUSDC, err = s.usdcOf(ctx, c.Uniswap.Router)
	}
	return err
}

func (s *Session) gasOf(ctx context.Context, holder common.Address) (market.Qty, error) {
	const etherDecimals = 18
	if holder == none {
		return 0, nil
	}
	wei, err := s.node.BalanceAt(ctx, holder, nil)
	if err != nil {
		return 0, fmt.Errorf("read the ETH of %s: %w", holder, err)
	}
	if ether, err := market.QtyFromUnits(wei, etherDecimals); err == nil {
		return ether, nil
	}
	return math.MaxInt64, nil // more than can be counted
}

func (s *Session) usdcOf(ctx context.Context, holder common.Address) (market.USD, error) {
	if holder == none {
		return 0, nil
	}
	call := slices.Concat(crypto.Keccak256([]byte("balanceOf(address)"))[:4], common.BytesToHash(holder[:]).Bytes())
	answer, err := s.node.CallContract(ctx, ethereum.CallMsg{To: &s.Config.Arbitrum.USDC, Data: call}, nil)
	switch {
	case err != nil:
		return 0, fmt.Errorf("read the USDC of %s: %w", holder, err)
	case len(answer) != common.HashLength:
		return 0, fmt.Errorf("%s is no token: check arbitrum.usdc", s.Config.Arbitrum.USDC)
	}
	if units := new(big.Int).SetBytes(answer); units.IsInt64() {
		return market.USD(units.Int64()), nil
	}
	return math.MaxInt64, nil
}

func (p *Progress) readVenue(ctx context.Context, c *config.Config, now clock.Clock) error {
	if p.Account == none {
		return errors.New("there is no Hyperliquid account: set account, or keys.master")
	}
	named := *c
	named.Account = p.Account
	a, err := OpenAccount(&named, nil, nil, now, io.Discard)
	if err != nil {
		return err
	}
	defer a.Close()
	if p.AccountExists, err = a.venue.CheckRole(ctx); err != nil || !p.AccountExists || p.Agent == none {
		return err
	}
	approval, err := a.venue.ApprovalOf(ctx, p.Agent)
	if err != nil || !approval.Approved {
		return err
	}
	if err := a.venue.CheckAccount(ctx); errors.Is(err, hyperliquid.ErrAccountMode) {
		return nil
	} else if err != nil {
		return err
	}
	leverage, err := a.venue.Leverage(ctx)
	p.AccountReady = leverage.Cross
	return err
}
