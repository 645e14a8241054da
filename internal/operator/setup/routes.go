// Package setup does an operator's one-off work: it writes a config and keys,
// prepares the Hyperliquid account, and deploys, uses and winds down a vault.
//
// Nothing here is journalled. A step that stops halfway says what was done, and can be run again.
package setup

import (
	"context"
	"net/http"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/market"
	"basiskeeper/vault"
	"basiskeeper/venues/oneinch"
	"basiskeeper/venues/uniswap"
)

var none common.Address

// TermsOf returns the terms of a vault that fits the settings.
func TermsOf(c *config.Config) vault.Terms {
	a := &c.Arbitrum
	return vault.Terms{
		USDC: a.USDC, Token: a.Token, TokenDecimals: a.TokenDecimals,
		TokenFeed: a.TokenFeed, PerpFeed: a.PerpFeed, SequencerFeed: a.SequencerFeed,
		Account: c.Account, Messenger: c.Margin.Messenger, Forwarder: c.Margin.Forwarder,
	}
}

// Venue is a spot venue's client.
type Venue interface {
	Name() string
	Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error)
	Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error)
}

// Route is a spot venue and the router that a vault must allow for it.
type Route struct {
	Venue
	Router common.Address
}

// Routes returns the spot routes that the settings turn on, for swaps that sender asks of the vault. The node and adjustHTTP may be nil.
func Routes(c *config.Config, node *ethclient.Client, terms vault.Terms, sender common.Address, now clock.Clock, adjustHTTP func(*http.Client)) ([]Route, error) {
	// A quote is the same whoever asks, so it needs no vault.
	orAnyone := func(address common.Address) common.Address {
		if address == none {
			return common.HexToAddress("0xdead")
		}
		return address
	}
	var routes []Route
	if o := &c.OneInch; o.URL != "" {
		plan, err := oneinch.PlanNamed(o.Plan)
		if err != nil {
			return nil, err
		}
		client, err := oneinch.New(oneinch.Options{
			URL: o.URL.Reveal(), Version: o.Version, ChainID: c.Network.ChainID(), APIKey: o.APIKey.Reveal(), Plan: plan,
			ExcludedProtocols: strings.FieldsFunc(o.ExcludedProtocols, func(r rune) bool { return r == ',' || r == ' ' }),
			Router:            o.Router, Vault: orAnyone(c.Vault), Keeper: orAnyone(sender),
			USDC: terms.USDC, Token: terms.Token, TokenDecimals: terms.TokenDecimals, Clock: now, AdjustHTTP: adjustHTTP,
		})
		if err != nil {
			return nil, err
		}
		routes = append(routes, Route{client, o.Router})
	}
	u := &c.Uniswap
	if !u.Enabled || node == nil || u.Router == none || terms.Token == none {
		return routes, nil
	}
	path := []uniswap.Hop{{Fee: u.Fee, To: terms.USDC}}
	if u.Via != none {
		path = []uniswap.Hop{{Fee: u.Fee, To: u.Via}, {Fee: u.ViaFee, To: terms.USDC}}
	}
	client, err := uniswap.New(node, uniswap.Options{
		Quoter: u.Quoter, Router: u.Router, Vault: orAnyone(c.Vault),
		USDC: terms.USDC, Token: terms.Token, TokenDecimals: terms.TokenDecimals, Path: path,
	})
	if err != nil {
		return nil, err
	}
	return append(routes, Route{client, u.Router}), nil
}

// CloseRoutes drops the routes' idle connections.
func CloseRoutes(routes []Route) {
	for _, route := range routes {
		if client, ok := route.Venue.(*oneinch.Client); ok {
			client.Close()
		}
	}
}
