package config

import (
	"path/filepath"
	"strings"

	"basiskeeper/controller"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// Fix sets the band by hand, which also drops the carry test's cost to 0.
func (b *Band) Fix(band market.Band) {
	b.Lower, b.Target, b.Upper, b.RebalanceCost = band.Lower, band.Target, band.Upper, 0
}

// Policy returns the rule's settings. Unless the band is fixed, it is the preset's, which stands in until one is calibrated.
func (c *Config) Policy() controller.Policy {
	band := market.Band{Lower: c.Band.Lower, Target: c.Band.Target, Upper: c.Band.Upper}
	if !c.Band.IsFixed() {
		preset, _ := MarketPreset(c.Coin)
		band = preset.Band
	}
	t := &c.Trade
	return controller.Policy{
		Band: band, BuyBudget: t.BuyBudget, SellBudget: t.SellBudget, EmergencyBudget: t.EmergencyBudget,
		BuyMinSize: t.BuyMinSize, SellMinSize: t.SellMinSize, RebalanceCost: c.Band.RebalanceCost, CashBuffer: t.CashBuffer,
		Dwell: c.Band.Dwell, CalmRange: c.Band.CalmRange, RedemptionWait: t.RedemptionWait, Opportunistic: c.Band.Opportunistic,
		Buffer: t.Buffer, Slice: t.Slice,
	}
}

// Limits returns the guards' thresholds. The account and the vault are stale once they have missed three reads.
func (c *Config) Limits() risk.Limits {
	g := &c.Guards
	return risk.Limits{
		PriceAge: g.PriceAge, AccountAge: 4 * c.Pace.Account, VaultAge: 4 * c.Pace.Vault,
		MarkDivergence: g.MarkDivergence, Depeg: g.Depeg, MinGas: g.MinGas, AgentNotice: g.AgentNotice,
		ReservedRequests: g.ReservedRequests, DailyTurnover: g.DailyTurnover, DailyCost: g.DailyCost, NegativeFundingFor: g.NegativeFundingFor,
	}
}

// Calibration returns the settings of the daily calibration for a maintenance share.
func (c *Config) Calibration(theta float64) risk.Settings {
	s := risk.DefaultSettings(theta)
	s.Lookback, s.Stress, s.Drift, s.RebalanceCost = c.Band.Lookback, c.Band.Stress, c.Band.Drift, c.Band.RebalanceCost
	return s
}

// JournalPath returns the mode's own journal, so that paper trades never mix with real ones.
func (c *Config) JournalPath() string {
	if c.Mode == Live {
		return c.Journal
	}
	extension := filepath.Ext(c.Journal)
	return strings.TrimSuffix(c.Journal, extension) + ".dry-run" + extension
}
