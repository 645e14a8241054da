package daemon

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/adapters/circle"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

// live returns the adapters that sign and send.
func (v *venues) live(context.Context) (adapters, error) {
	routes, err := v.spotRoutes()
	if err == nil && len(routes) == 0 {
		err = input.Errorf("no spot route is on: set oneinch.url, or uniswap.enabled with its router and quoter")
	}
	a := adapters{
		perp: account{v.market, v.Config.Vault}, chain: &lateChain{venues: v}, routes: routes,
		listen: func(inbox *engine.Inbox) hyperliquid.Handler { return inbox }, canWithdraw: v.Keys.Master != nil,
	}
	if url := v.Config.Margin.CircleURL.Reveal(); url != "" && err == nil {
		v.circle, err = circle.New(circle.Options{URL: url, AdjustHTTP: v.AdjustHTTP})
		a.fees = v.circle
	}
	return a, err
}

// account is the Hyperliquid client as the core wants it. Withdrawals can go nowhere but to the vault.
type account struct {
	*hyperliquid.Client
	vault common.Address
}

func (a account) SignWithdrawal(route market.MarginRoute, amount market.USD) (market.SignedAction, error) {
	return a.Client.SignWithdrawal(route, amount, a.vault)
}

func (a account) Standing(ctx context.Context) (market.Standing, error) {
	standing, err := a.Client.Standing(ctx)
	if errors.Is(err, hyperliquid.ErrAccountMode) {
		return standing, fmt.Errorf("%w: %w", command.ErrAccountUnusable, err)
	}
	if err != nil || !standing.AgentExpiry.IsZero() {
		return standing, err
	}
	// No expiry means either an unnamed agent or none, and with none no purchase could be hedged.
	approval, err := a.AgentApproval(ctx)
	if errors.Is(err, hyperliquid.ErrNoKey) {
		return standing, nil // the master key signs the orders
	}
	if err == nil && !approval.Approved {
		standing.AgentExpiry = time.Unix(0, 0)
	}
	return standing, err
}

// lateChain reaches the vault on first use, so that a keeper can start while the node is down.
type lateChain struct {
	venues *venues
	keeper atomic.Pointer[chain.Keeper]
}

func use[T any](ctx context.Context, l *lateChain, call func(*chain.Keeper) (T, error)) (result T, err error) {
	keeper := l.keeper.Load()
	if keeper == nil {
		client := l.venues.vault
		if client == nil {
			if client, err = l.venues.openVault(ctx); err != nil {
				return result, err
			}
		}
		if keeper, err = l.venues.chainKeeper(client); err != nil {
			return result, err
		}
		l.keeper.Store(keeper)
	}
	return call(keeper)
}

func (l *lateChain) Observe(ctx context.Context) (market.ChainState, error) {
	return use(ctx, l, func(k *chain.Keeper) (market.ChainState, error) { return k.Observe(ctx) })
}

func (l *lateChain) Events(ctx context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error) {
	return use(ctx, l, func(k *chain.Keeper) ([]market.VaultEvent, error) { return k.Events(ctx, fromBlock, toBlock) })
}

func (l *lateChain) Sign(ctx context.Context, call market.Call, nonce uint64) (market.SignedTx, error) {
	return use(ctx, l, func(k *chain.Keeper) (market.SignedTx, error) { return k.Sign(ctx, call, nonce) })
}

func (l *lateChain) Reprice(ctx context.Context, tx market.SignedTx) (market.SignedTx, error) {
	return use(ctx, l, func(k *chain.Keeper) (market.SignedTx, error) { return k.Reprice(ctx, tx) })
}

func (l *lateChain) Broadcast(ctx context.Context, tx market.SignedTx) error {
	_, err := use(ctx, l, func(k *chain.Keeper) (struct{}, error) { return struct{}{}, k.Broadcast(ctx, tx) })
	return err
}

func (l *lateChain) Result(ctx context.Context, hash string) (market.TxResult, error) {
	return use(ctx, l, func(k *chain.Keeper) (market.TxResult, error) { return k.Result(ctx, hash) })
}
