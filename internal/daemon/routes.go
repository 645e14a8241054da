package daemon

import (
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/engine"
	"basiskeeper/internal/execution"
	"basiskeeper/venues/oneinch"
	"basiskeeper/venues/uniswap"
)

// route is a spot venue, for both samples and swaps.
type route interface {
	execution.Route
	engine.Quoter
}

// nobody stands in for a vault or a keeper that a dry run does not have. Calldata made for it is never sent.
var nobody = common.HexToAddress("0x000000000000000000000000000000000000dEaD")

func orNobody(address common.Address) common.Address {
	if address == none {
		return nobody
	}
	return address
}

// spotRoutes returns the routes that the config turns on.
func (v *venues) spotRoutes() ([]route, error) {
	c := &v.Config
	var routes []route
	if c.OneInch.URL != "" {
		if err := v.dialOneInch(); err != nil {
			return nil, err
		}
		routes = append(routes, v.oneInch)
	}
	u := &c.Uniswap
	if !u.Enabled || v.node == nil || u.Router == none || v.terms.Token == none {
		return routes, nil
	}
	path := []uniswap.Hop{{Fee: u.Fee, To: v.terms.USDC}}
	if u.Via != none {
		path = []uniswap.Hop{{Fee: u.Fee, To: u.Via}, {Fee: u.ViaFee, To: v.terms.USDC}}
	}
	pools, err := uniswap.New(v.node, uniswap.Options{
		Quoter: u.Quoter, Router: u.Router, Vault: orNobody(c.Vault),
		USDC: v.terms.USDC, Token: v.terms.Token, TokenDecimals: v.terms.TokenDecimals, Path: path,
	})
	if err != nil {
		return nil, err
	}
	return append(routes, pools), nil
}

func (v *venues) dialOneInch() error {
	c := &v.Config
	plan, err := oneinch.PlanNamed(c.OneInch.Plan)
	if err != nil {
		return err
	}
	usage, _, err := usageNote.Get(v.Journal)
	if err != nil {
		return err
	}
	v.oneInch, err = oneinch.New(oneinch.Options{
		URL: c.OneInch.URL.Reveal(), Version: c.OneInch.Version, ChainID: c.Network.ChainID(), APIKey: c.OneInch.APIKey.Reveal(), Plan: plan,
		Router: c.OneInch.Router, Vault: orNobody(c.Vault), Keeper: orNobody(v.keeper),
		USDC: v.terms.USDC, Token: v.terms.Token, TokenDecimals: v.terms.TokenDecimals, Clock: v.Clock,
	})
	if err == nil {
		v.oneInch.Restore(usage)
	}
	return err
}
