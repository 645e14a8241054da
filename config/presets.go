package config

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/oneinch"
)

// Preset is what is known about a coin before any venue is asked.
type Preset struct {
	MaxLeverage   int
	TokenDecimals uint8
	// Band guards solvency until the first calibration, and Sigma is the stressed volatility that it was derived from.
	Band  market.Band
	Sigma float64
	// BuyBudget and SellBudget leave out the fee of the 1inch plan.
	BuyBudget, SellBudget market.Bps
}

var presets = map[string]Preset{
	"ETH":  {MaxLeverage: 25, TokenDecimals: 18, Band: market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6}, Sigma: 1.02, BuyBudget: 40, SellBudget: 70},
	"BTC":  {MaxLeverage: 40, TokenDecimals: 8, Band: market.Band{Lower: 0.078, Target: 0.129, Upper: 0.6}, Sigma: 0.73, BuyBudget: 40, SellBudget: 70},
	"LINK": {MaxLeverage: 10, TokenDecimals: 18, Band: market.Band{Lower: 0.148, Target: 0.223, Upper: 0.5}, Sigma: 1.22, BuyBudget: 65, SellBudget: 95},
	// Arbitrum has no liquid DOGE token, so this one serves research and the sandbox alone.
	"DOGE": {MaxLeverage: 10, TokenDecimals: 18, Band: market.Band{Lower: 0.148, Target: 0.227, Upper: 0.6}, Sigma: 1.22, BuyBudget: 65, SellBudget: 95},
}

// MarketPreset returns a coin's preset. For a coin without one it returns false, and the most careful preset.
func MarketPreset(coin string) (Preset, bool) {
	if preset, known := presets[coin]; known {
		return preset, true
	}
	return presets["DOGE"], false
}

// Default returns the settings of a dry run for a coin on a network. The budgets allow for spotFee, which the 1inch plan in use takes.
func Default(network market.Network, coin string, spotFee market.Bps) Config {
	preset, _ := MarketPreset(coin)
	calibration := risk.DefaultSettings(0)
	c := Config{
		Mode: DryRun, Network: network, Coin: coin, Journal: "keeper.db", Listen: "127.0.0.1:9464",
		Log:      Log{Level: "info", Format: "json"},
		Arbitrum: Arbitrum{TokenDecimals: preset.TokenDecimals},
		OneInch:  OneInch{Version: oneinch.DefaultVersion, Plan: oneinch.Plans()[0].Name},
		Margin:   Margin{Route: AutoRoute, CCTPTime: time.Minute, BridgeTime: 5 * time.Minute, CCTPMaxFee: market.Dollar},
		Band: Band{
			RebalanceCost: calibration.RebalanceCost, Lookback: calibration.Lookback, Stress: calibration.Stress, Drift: calibration.Drift,
			MaxStep: risk.DefaultBandStep, Dwell: 6 * time.Hour, CalmRange: 0.05,
			Policy: PaperPolicy, Corridor: Corridor(policy.DefaultCorridor()),
		},
		Trade: Trade{
			BuyBudget: preset.BuyBudget + spotFee, SellBudget: preset.SellBudget + spotFee, EmergencyBudget: 300,
			BuyMinSize: 10_000 * market.Dollar, SellMinSize: 10_000 * market.Dollar, Buffer: 10, Slice: 100_000 * market.Dollar,
			SliceGap: 30 * time.Second, CashBuffer: 0.01, RedemptionWait: 24 * time.Hour,
		},
		Guards: Guards{
			PriceAge: 15 * time.Second, MarkDivergence: 200, Depeg: 200, MinGas: market.Coin / 500, AgentNotice: 3 * risk.Day,
			ReservedRequests: 2_000, DailyTurnover: 4, DailyCost: 250, NegativeFundingFor: 3 * risk.Day,
		},
		Pace: Pace{
			Account: 15 * time.Second, Vault: time.Minute, Report: time.Hour,
			Quote: 2 * time.Minute, Sample: 5 * time.Minute, Drain: 90 * time.Second,
		},
		Paper:  Paper{Capital: 1_000_000 * market.Dollar},
		Notify: Notify{HeartbeatEvery: time.Minute},
	}
	if network == market.Testnet {
		c.onSepolia()
	} else {
		c.onArbitrumOne()
	}
	return c
}

var hex = common.HexToAddress

func (c *Config) onArbitrumOne() {
	weth, ethFeed := hex("0x82aF49447D8a07e3bd95BD0d56f35241523fBab1"), hex("0x639Fe6ab55C921f74e7fac1ee960C0B6293ba612")
	a, u, m := &c.Arbitrum, &c.Uniswap, &c.Margin
	a.USDC, a.ETHFeed = hex("0xaf88d065e77c8cC2239327C5EDb3A432268e5831"), ethFeed
	a.USDCFeed, a.SequencerFeed = hex("0x50834F3163758fcC1Df9973b6e91f0F0F0434aD3"), hex("0xFdB631F5EE196F0ed6FAa767959853A9F217697D")
	c.OneInch.Router = hex(oneinch.RouterV6)
	*u = Uniswap{Enabled: true, Router: hex("0x68b3465833fb72A70ecDF485E0e4C7bD8665Fc45"), Quoter: hex("0x61fFE014bA17989E743c5F6cB21bF9697530B21e"), Fee: 500}
	m.Messenger, m.Forwarder = hex("0x28b5a0e9C621a5BadaA536219b3a228C8168cf5d"), hex("0xb21D281DEdb17AE5B501F6AA8256fe38C4e45757")
	m.Bridge, m.PermitName, m.PermitVersion = hex("0x2df1c51e09aecf9cacb7bc98cb1742757f163df7"), "USD Coin", "2"

	switch c.Coin {
	case "ETH":
		a.Token, a.TokenFeed, a.PerpFeed = weth, ethFeed, ethFeed
	case "BTC":
		a.Token = hex("0x2f2a2543B76A4166549F7aaB2e75Bef0aefC5B0f")
		a.TokenFeed, a.PerpFeed = hex("0xd0C7101eACbB49F3deCcCc166d238410D6D46d57"), hex("0x6ce185860a4963106506C203335A2910413708e9")
		u.Via, u.ViaFee = weth, 500
	case "LINK":
		a.Token, a.TokenFeed = hex("0xf97f4df75117a78c1A5a0DBb814Af92458539FB4"), hex("0x86E53CF1B870786351Da77A57575e79CB55812CB")
		a.PerpFeed = a.TokenFeed
		u.Fee, u.Via, u.ViaFee = 3000, weth, 500
	}
}

// onSepolia leaves the token and the router unset: deploying a vault there makes both.
// Bridge2 is unset too, since on the testnet it takes another token than CCTP does.
func (c *Config) onSepolia() {
	a := &c.Arbitrum
	a.USDC, a.ETHFeed = hex("0x75faf114eafb1BDbe2F0316DF893fd58CE46AA4d"), hex("0xd30e2101a97dcbAeBCBC04F14C3f624E67A35165")
	a.USDCFeed = hex("0x0153002d20B96532C639313c2d54c3dA09109309")
	a.TokenFeed = map[string]common.Address{
		"ETH": a.ETHFeed, "BTC": hex("0x56a43EB56Da12C0dc1D972ACb089c06a5dEF8e69"), "LINK": hex("0x0FB99723Aee6f420beAD13e6bBB79b7E6F034298"),
	}[c.Coin]
	a.PerpFeed = a.TokenFeed
	c.Uniswap = Uniswap{Enabled: true, Fee: 500}
	c.Margin.Messenger, c.Margin.Forwarder = hex("0x8FE6B999Dc680CcFDD5Bf7EB0974218be2542DAA"), hex("0x02e39ECb8368b41bF68FF99ff351aC9864e5E2a2")

	// Circle credits an account only 1,000 USDC, fixed fees weigh heavily on such sums, and the testnet's book strays from the feeds.
	c.Trade.BuyMinSize, c.Trade.SellMinSize, c.Trade.Slice = 50*market.Dollar, 50*market.Dollar, 5_000*market.Dollar
	c.Trade.BuyBudget, c.Trade.SellBudget, c.Trade.SliceGap = 200, 250, time.Second
	c.Guards.MarkDivergence, c.Guards.DailyCost = 500, 1_000
	c.Paper.Capital = 1_000 * market.Dollar
}
