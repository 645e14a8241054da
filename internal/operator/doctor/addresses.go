package doctor

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// Keeping says what it takes to change an address once the vault is deployed.
type Keeping string

// From the hardest to change to the easiest.
const (
	Permanent  Keeping = "permanent"
	ByOwner    Keeping = "owner"
	BySettings Keeping = "settings"
)

// Address is one that money or a price depends on, for a person to compare with its publisher's.
type Address struct {
	Setting string         `json:"setting"`
	Address common.Address `json:"address"`
	Purpose string         `json:"purpose"`
	Keeping Keeping        `json:"keeping"`
}

// Addresses lists all of a vault's terms, even those that are zero, and then the other contracts that the settings put to use.
func Addresses(c *config.Config, t vault.Terms) []Address {
	token := fmt.Sprintf("the spot that stands for %s, with %d decimals", c.Coin, t.TokenDecimals)
	if t.Token == none && c.Network == market.Testnet {
		token = "keeper vault deploy makes a play token, and a router for it"
	}
	all := []Address{
		{"account", t.Account, "the Hyperliquid account, the only place that margin can go", Permanent},
		{"arbitrum.usdc", t.USDC, "what depositors pay in", Permanent},
		{"arbitrum.token", t.Token, token, Permanent},
		{"arbitrum.token_feed", t.TokenFeed, "Chainlink's price of the spot", Permanent},
		{"arbitrum.perp_feed", t.PerpFeed, "Chainlink's price of the coin that is shorted", Permanent},
		{"arbitrum.sequencer_feed", t.SequencerFeed, "Chainlink's word on whether Arbitrum is up", Permanent},
		{"margin.cctp_messenger", t.Messenger, "Circle's contract that takes margin on Arbitrum", Permanent},
		{"margin.cctp_forwarder", t.Forwarder, "Circle's contract that delivers it, on HyperEVM", Permanent},
	}
	for _, other := range []struct {
		Address
		used bool
	}{
		{Address{"oneinch.router", c.OneInch.Router, "swaps the vault's money through 1inch", ByOwner}, c.OneInch.URL != ""},
		{Address{"uniswap.router", c.Uniswap.Router, "swaps the vault's money through Uniswap", ByOwner}, c.Uniswap.Enabled},
		{Address{"uniswap.quoter", c.Uniswap.Quoter, "quotes Uniswap's prices", BySettings}, c.Uniswap.Enabled},
		{Address{"uniswap.via", c.Uniswap.Via, "the token that a swap passes through", BySettings}, c.Uniswap.Enabled},
		{Address{"margin.bridge", c.Margin.Bridge, "Hyperliquid's Bridge2, the other way for margin", BySettings}, c.Margin.Route != market.CCTP},
		{Address{"arbitrum.eth_feed", c.Arbitrum.ETHFeed, "Chainlink's price of ETH, for the cost of gas", BySettings}, true},
		{Address{"arbitrum.usdc_feed", c.Arbitrum.USDCFeed, "Chainlink's price of USDC, to notice a depeg", BySettings}, true},
	} {
		if other.used && other.Address.Address != none {
			all = append(all, other.Address)
		}
	}
	return all
}
