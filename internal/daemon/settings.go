package daemon

import (
	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/execution"
	"basiskeeper/market"

	"github.com/ethereum/go-ethereum/common"
)

// ExecutionSettings returns the executor's part of a config.
func ExecutionSettings(c *config.Config, hasMasterKey bool) execution.Settings {
	s := execution.Settings{
		Buffer: c.Trade.Buffer, MaxSlice: c.Trade.Slice, SliceGap: c.Trade.SliceGap, RoutesInOrder: c.Uniswap.FallbackOnly,
		AccountEvery: c.Pace.Account, VaultEvery: c.Pace.Vault, ReportEvery: c.Pace.Report,
		CCTPTime: c.Margin.CCTPTime, BridgeTime: c.Margin.BridgeTime, HasMasterKey: hasMasterKey,
	}
	switch {
	case c.Margin.Bridge == common.Address{}:
		s.Route = market.CCTP
	case c.Margin.Route != config.AutoRoute:
		s.Route = c.Margin.Route
	}
	return s
}

// EngineSettings returns the engine's part of a config.
func EngineSettings(c *config.Config, hasMasterKey bool) engine.Settings {
	preset, _ := config.MarketPreset(c.Coin)
	s := engine.Settings{
		Policy: c.Policy(), Sigma: preset.Sigma, Limits: c.Limits(),
		UnwindOnNegativeFunding: c.Guards.UnwindOnNegativeFunding, HasMasterKey: hasMasterKey, SliceSize: c.Trade.Slice,
		QuotersInOrder: c.Uniswap.FallbackOnly, QuoteEvery: c.Pace.Quote, SampleEvery: c.Pace.Sample, DrainFor: c.Pace.Drain,
	}
	if !c.Band.IsFixed() {
		s.Calibration = &engine.CalibrationSettings{Risk: c.Calibration(0), MaxStep: c.Band.MaxStep, Adaptive: c.Band.Adaptive}
	}
	return s
}
