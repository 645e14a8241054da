package markets

import (
	"basiskeeper/config"
	"basiskeeper/market"
	"basiskeeper/venues/oneinch"
)

// settingsFor returns the config of a keeper of that coin: the operator's, with the preset in place of what belongs to one coin.
func settingsFor(c config.Config, coin string) config.Config {
	if coin == c.Coin {
		return c
	}
	preset := config.Default(c.Network, coin, spotFee(&c))
	c.Coin, c.Arbitrum.Token, c.Arbitrum.TokenDecimals = coin, preset.Arbitrum.Token, preset.Arbitrum.TokenDecimals
	c.Uniswap.Fee, c.Uniswap.Via, c.Uniswap.ViaFee = preset.Uniswap.Fee, preset.Uniswap.Via, preset.Uniswap.ViaFee
	c.Trade.BuyBudget, c.Trade.SellBudget = preset.Trade.BuyBudget, preset.Trade.SellBudget
	unfix(&c)
	return c
}

// UsePolicy puts a policy in place of the config's, and drops the settings that it cannot be joined with.
func UsePolicy(c *config.Config, policy config.BandPolicy) {
	if c.Band.Policy = policy; policy == config.CorridorPolicy {
		unfix(c)
		c.Band.Adaptive = false
	}
}

// UseOneInch puts a URL and a plan in place of the config's. Budgets that were the defaults follow the plan's fee, as they do in a file.
func UseOneInch(c *config.Config, url config.Secret, plan string) {
	before := config.Default(c.Network, c.Coin, spotFee(c)).Trade
	c.OneInch.URL, c.OneInch.Plan = url, plan
	after := config.Default(c.Network, c.Coin, spotFee(c)).Trade
	if c.Trade.BuyBudget == before.BuyBudget {
		c.Trade.BuyBudget = after.BuyBudget
	}
	if c.Trade.SellBudget == before.SellBudget {
		c.Trade.SellBudget = after.SellBudget
	}
}

func unfix(c *config.Config) {
	if b := &c.Band; b.IsFixed() {
		b.Lower, b.Target, b.Upper, b.RebalanceCost = 0, 0, 0, config.Default(c.Network, c.Coin, 0).Band.RebalanceCost
	}
}

func spotFee(c *config.Config) market.Bps {
	if plan, err := oneinch.PlanNamed(c.OneInch.Plan); err == nil && c.OneInch.URL != "" {
		return plan.Fee
	}
	return 0
}
