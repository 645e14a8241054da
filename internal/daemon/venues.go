package daemon

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"
	"go.uber.org/zap"

	"basiskeeper/config"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/adapters/circle"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/vault"
	"basiskeeper/venues/hyperliquid"
	"basiskeeper/venues/oneinch"
)

// venues are the production clients. Those that the config leaves out are nil.
type venues struct {
	Options
	nodes   *chain.Nodes
	node    *ethclient.Client
	vault   *vault.Client
	market  *hyperliquid.Client
	oneInch *oneinch.Client
	circle  *circle.Client
	// terms are the vault's own, or while it cannot be read, the config's.
	terms vault.Terms
	// keeper holds the vault's keeper role, where that is known.
	keeper common.Address
}

// adapters are what the engine is given.
type adapters struct {
	perp   lanes.Perp
	chain  lanes.Chain
	routes []setup.Venue
	fees   lanes.Fees
	// listen returns the stream's handler, given the engine's.
	listen                func(*engine.Inbox) hyperliquid.Handler
	canWithdraw, modelled bool
}

var none common.Address

func dial(ctx context.Context, o Options) (*venues, error) {
	c := &o.Config
	v := &venues{Options: o, terms: setup.TermsOf(c), keeper: keys.Address(o.Keys.Keeper)}
	err := v.dialNodes()
	if err != nil {
		return nil, err
	}
	if c.Vault != none {
		err = v.findVault(ctx)
	}
	if err == nil {
		options := hyperliquid.Options{
			URL: c.Hyperliquid.URL.Reveal(), StreamURL: c.Hyperliquid.StreamURL.Reveal(), Network: c.Network, Coin: c.Coin,
			Account: v.terms.Account, Agent: o.Keys.Agent, Master: o.Keys.Master, Clock: o.Clock, StaleAfter: 2 * c.Guards.PriceAge,
		}
		// Someone is waiting for a plan, so its history is not held back.
		if !o.watchOnly {
			options.Ration = cmp.Or(o.Ration, new(hyperliquid.Ration))
		}
		if v.market, err = hyperliquid.New(options); err == nil && o.AdjustHTTP != nil {
			v.market.AdjustHTTP(o.AdjustHTTP)
		}
	}
	if err != nil {
		v.close()
		return nil, err
	}
	return v, nil
}

// findVault reads the vault's terms. A live keeper that has run before can start
// without them, since the short may need it most while the node is down or slow.
func (v *venues) findVault(ctx context.Context) error {
	owner, err := v.Journal.Owner()
	if err != nil {
		return err
	}
	if v.terms.Account == none && owner.Vault == Label(v.Config.Vault) {
		v.terms.Account = common.HexToAddress(owner.Account)
	}
	canDoWithout := owner.Vault != "" && v.terms.Token != none && v.Config.Mode == config.Live
	if canDoWithout {
		var stop func()
		ctx, stop = within(ctx, v.Clock, vaultPatience)
		defer stop()
	}
	client, err := v.openVault(ctx)
	switch {
	case err == nil:
		v.vault, v.terms = client, client.Terms()
	case input.IsError(err) || !canDoWithout:
		return err
	default:
		v.Log.Warn("The vault cannot be read, so the keeper starts without it and guards the short alone until it can", zap.Error(err))
	}
	return nil
}

// openVault refuses a vault that is bound to anything but what the keeper is about to use.
func (v *venues) openVault(ctx context.Context) (*vault.Client, error) {
	client, err := vault.Open(ctx, v.node, v.Config.Vault)
	if errors.Is(err, vault.ErrNotVault) {
		return nil, input.Errorf("vault: %w: check vault and arbitrum.rpc_url", err)
	}
	if err != nil {
		return nil, fmt.Errorf("read the vault: %w", err)
	}
	switch terms := client.Terms(); {
	case v.terms.Account != none && v.terms.Account != terms.Account:
		return nil, input.Errorf("account is %s, and the vault sends margin to %s: set account to that", v.terms.Account, terms.Account)
	case v.terms.Token != none && (v.terms.Token != terms.Token || v.terms.TokenDecimals != terms.TokenDecimals):
		return nil, input.Errorf("the vault holds the token %s with %d decimals, and the config says %s with %d: check coin and arbitrum.token",
			terms.Token, terms.TokenDecimals, v.terms.Token, v.terms.TokenDecimals)
	}
	return client, nil
}

// chainKeeper returns the adapter to a vault. Without the keeper's key it can only read and simulate.
func (v *venues) chainKeeper(client *vault.Client) (*chain.Keeper, error) {
	c := &v.Config
	options := setup.KeeperOptions(c, v.Clock)
	options.Address, options.Key = v.keeper, v.Keys.Keeper
	if v.Keys.Master != nil && c.Margin.Bridge != none {
		options.Bridge = &chain.Bridge{Address: c.Margin.Bridge, TokenName: c.Margin.PermitName, TokenVersion: c.Margin.PermitVersion, Account: v.market}
	}
	return chain.NewKeeper(v.node, client, options)
}

func (v *venues) close() {
	if v.nodes != nil {
		v.nodes.Close()
	}
	if v.market != nil {
		v.market.Close()
	}
	if v.circle != nil {
		v.circle.Close()
	}
	if v.oneInch != nil {
		v.oneInch.Close()
	}
}
