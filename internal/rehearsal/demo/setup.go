package demo

import (
	"cmp"
	"crypto/ecdsa"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/config"
	"basiskeeper/internal/policy"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/oneinch"
)

// Market is what a sandbox is to play, and how the keeper is to be set for it.
type Market struct {
	sandbox.Options
	// Band is nil for one calibrated from the history before the tape, or where that is too short, the coin's preset.
	Band *market.Band
	// Corridor is set by UseCorridor.
	Corridor bool
}

// UseCorridor chooses that policy. Its walls need a history, so one is invented if too little precedes the tape.
func (m *Market) UseCorridor() {
	m.Corridor = true
	m.inventMissingPrices()
}

// OpenToNewKeys lets settings other than the sandbox's own work: it invents the history that a calibration lacks, and follows their vault.
func (m *Market) OpenToNewKeys() {
	m.inventMissingPrices()
	// Invented rates would outvote a file's at the carry gate.
	m.AdoptVault, m.PastAtBaseRate = true, len(m.Funding) == 0
}

func (m *Market) inventMissingPrices() {
	settings := risk.DefaultSettings(0)
	if len(m.Bars) > 0 {
		start := m.Bars[0].Time
		if past := policy.NewAverages(m.PastBars, nil, start, settings.Lookback).At(start); past.SigmaLong > 0 {
			return
		}
	}
	preset, _ := config.MarketPreset(cmp.Or(m.Coin, "ETH"))
	m.PastSigma = preset.Sigma / settings.Stress
}

// Notes says where the keeper's settings or the market differ from what a user would take them to be.
func (m *Market) Notes(c *config.Config) (notes []string) {
	if usual := config.Default(c.Network, c.Coin, 0).Trade.BuyMinSize; c.Trade.BuyMinSize < usual {
		notes = append(notes, fmt.Sprintf("For this capital, trade.buy_basis_min_usd and trade.sell_basis_min_usd are lowered from %s to %s USD. A real keeper's config must do the same.",
			usual.Whole(), c.Trade.BuyMinSize.Whole()))
	}
	if m.PastSigma > 0 {
		notes = append(notes, fmt.Sprintf("Too few prices precede the tape to set a band or walls by, so earlier ones are invented, at a yearly volatility of %.0f%%.", 100*m.PastSigma))
	}
	if m.PastAtBaseRate {
		notes = append(notes, "The funding before the tape is invented too: the base rate, in every hour.")
	}
	return notes
}

// Config returns a live keeper's settings for a sandbox, apart from its journal.
func (m *Market) Config(access sandbox.Access) config.Config {
	var spotFee market.Bps
	if access.Network == market.Mainnet {
		spotFee = oneinch.Plans()[0].Fee
	}
	c := config.Default(access.Network, access.Coin, spotFee)
	a := &access.Addresses
	c.Mode, c.AllowMainnet, c.Vault, c.Account = config.Live, access.Network == market.Mainnet, a.Vault, a.Account
	c.Sandbox, c.Keys = true, config.Keys{Keeper: playKey(access.Keys.Keeper), Agent: playKey(access.Agent), Master: playKey(access.Keys.Master)}
	c.Hyperliquid.URL, c.Arbitrum.RPCURL = config.Secret(access.HyperliquidURL), config.Secret(access.RPCURL)
	c.Margin.CircleURL = config.Secret(access.CircleURL)
	c.Arbitrum.Token, c.Arbitrum.TokenDecimals, c.Arbitrum.TokenFeed, c.Arbitrum.PerpFeed = a.Token, access.TokenDecimals, a.TokenFeed, a.PerpFeed
	c.Uniswap.Router, c.Uniswap.Quoter, c.Uniswap.Fee = a.UniswapRouter, a.UniswapQuoter, access.PoolFee
	c.Uniswap.Via, c.Uniswap.ViaFee = common.Address{}, 0
	if access.Network == market.Mainnet {
		c.OneInch.URL, c.OneInch.APIKey = config.Secret(access.OneInchURL), config.Secret(access.OneInchKey)
		// Both routes reach the sandbox's one pool, so Uniswap, which adds no fee, would leave 1inch nothing to do.
		c.Uniswap.FallbackOnly = true
	}
	if smallest := market.Dollars(m.CapitalUSD / 2); smallest < c.Trade.BuyMinSize {
		c.Trade.BuyMinSize, c.Trade.SellMinSize = smallest, smallest
	}

	switch {
	case m.Corridor:
		c.Band.Policy = config.CorridorPolicy
	case m.Band != nil:
		c.Band.Fix(*m.Band)
	case !m.hasHistory():
		c.Band.Fix(c.Policy().Band)
	}
	return c
}

func (m *Market) hasHistory() bool {
	if len(m.Bars) == 0 {
		return false
	}
	settings := risk.DefaultSettings(0.05)
	settings.AsOf = m.Bars[0].Time
	_, err := risk.Calibrate(m.PastBars, m.PastFunding, settings)
	return err == nil
}

func playKey(key *ecdsa.PrivateKey) config.Key {
	return config.Key{Hex: config.Secret(hexutil.Encode(crypto.FromECDSA(key)))}
}

// shortTape is the longest on which the vault is read at its usual pace.
const shortTape = 24 * time.Hour

// fastPace reads less often than a real keeper, since on the fast clock every read costs real time.
func (m *Market) fastPace(c *config.Config) {
	c.Guards.PriceAge, c.Pace.Account, c.Pace.Quote = 90*time.Second, time.Minute, 5*time.Minute
	if bars := m.Bars; len(bars) == 0 || bars[len(bars)-1].Time.Sub(bars[0].Time) >= shortTape {
		c.Pace.Vault = 5 * time.Minute
	}
}
