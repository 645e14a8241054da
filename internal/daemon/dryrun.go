package daemon

import (
	"cmp"
	"context"

	"basiskeeper/internal/adapters/paper"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

// paper returns the adapters of a dry run. They follow the real feeds and quotes, and hold no key.
func (v *venues) paper(ctx context.Context) (adapters, error) {
	c := &v.Config
	options := paper.Options{
		Clock: v.Clock, Log: v.Log, Journal: v.Journal, Market: v.market, Coin: c.Coin, Capital: c.Paper.Capital,
		CCTPTime: c.Margin.CCTPTime, BridgeTime: c.Margin.BridgeTime,
	}
	if v.terms.Account != none {
		options.Real = &paper.Real{Account: account{v.market, c.Vault}}
	}
	if v.vault != nil {
		roles, err := v.vault.Roles(ctx)
		if err != nil {
			return adapters{}, err
		}
		v.keeper = cmp.Or(roles.Keeper, roles.Owner) // a vault with no keeper yet can still be read
		if options.Real.Vault, err = v.chainKeeper(v.vault); err != nil {
			return adapters{}, err
		}
	}
	books, err := paper.Open(ctx, options)
	if err != nil {
		return adapters{}, err
	}

	a := adapters{perp: books.Perp(), chain: books.Chain(), canWithdraw: true}
	a.listen = func(inbox *engine.Inbox) hyperliquid.Handler { return paperStream{inbox, books} }
	if a.routes, err = v.spotRoutes(); err != nil || len(a.routes) > 0 {
		return a, err
	}
	if c.Network == market.Mainnet {
		return a, input.Errorf("a dry run on mainnet needs real spot quotes: set oneinch.url, or arbitrum.rpc_url for Uniswap")
	}
	a.routes, a.modelled = []setup.Venue{paper.ModelledRoute(books.LatestMark)}, true
	return a, nil
}

// paperStream passes the market on, and keeps what the real account does out of the paper books.
type paperStream struct {
	*engine.Inbox
	books *paper.Books
}

func (s paperStream) Mark(mark market.Mark) {
	s.books.Mark(mark)
	s.Inbox.Mark(mark)
}

func (paperStream) Account(market.Account) {}

func (paperStream) Activity(market.Activity) {}
