package daemon

import (
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
)

// EngineSettings returns the engine's part of a config.
func EngineSettings(c *config.Config, hasMasterKey bool) engine.Settings {
	preset, _ := config.MarketPreset(c.Coin)
	s := engine.Settings{
		Policy: c.Policy(), Sigma: preset.Sigma, Limits: c.Limits(), UnwindOnNegativeFunding: c.Guards.UnwindOnNegativeFunding,
		Margin:        transfer.Settings{CCTPTime: c.Margin.CCTPTime, BridgeTime: c.Margin.BridgeTime, HasMasterKey: hasMasterKey},
		RoutesInOrder: c.Uniswap.FallbackOnly, SliceGap: c.Trade.SliceGap,
		Reads:       facts.Settings{AccountEvery: c.Pace.Account, VaultEvery: c.Pace.Vault, UnquotedFee: c.Margin.CCTPMaxFee},
		ReportEvery: c.Pace.Report, QuoteEvery: c.Pace.Quote, SampleEvery: c.Pace.Sample, DrainFor: c.Pace.Drain,
	}
	if listed, known := mainnetListings[c.Coin]; known && c.Network == market.Mainnet {
		listed.Coin, listed.MaxLeverage = c.Coin, preset.MaxLeverage
		s.Reads.UsualListing = listed
	}
	switch {
	case c.Margin.Bridge == common.Address{}:
		s.Margin.Route = market.CCTP
	case c.Margin.Route != config.AutoRoute:
		s.Margin.Route = c.Margin.Route
	}
	s.Course.Rules, s.Course.Lookback = setup.Rules(c)
	if s.Course.Stress = c.Band.Stress; s.Course.Corridor == nil && !c.Band.IsFixed() {
		s.Calibration = &engine.CalibrationSettings{Risk: c.Calibration(0), MaxStep: c.Band.MaxStep, Adaptive: c.Band.Adaptive}
	}
	return s
}

// mainnetListings are enough to sign a cut by. The venue never gives an index to another coin.
var mainnetListings = map[string]market.Instrument{
	"BTC": {Asset: 0, Lot: market.Coin / 100_000}, "ETH": {Asset: 1, Lot: market.Coin / 10_000}, "LINK": {Asset: 18, Lot: market.Coin / 10},
}
