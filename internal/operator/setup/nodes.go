package setup

import (
	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/adapters/chain"
)

// NodeOptions returns the way to the configured nodes.
func NodeOptions(c *config.Config, now clock.Clock) chain.NodeOptions {
	options := chain.NodeOptions{ChainID: c.Network.ChainID(), Clock: now}
	for _, url := range c.Arbitrum.NodeURLs() {
		options.URLs = append(options.URLs, url.Reveal())
	}
	return options
}

// KeeperOptions returns the settings of the adapter to the vault, without an address or any key.
func KeeperOptions(c *config.Config, now clock.Clock) chain.KeeperOptions {
	ages := c.Arbitrum.FeedAges()
	return chain.KeeperOptions{
		ChainID: c.Network.ChainID(), TipWei: c.Arbitrum.TipWei,
		ETHFeed:      chain.PriceFeed{Address: c.Arbitrum.ETHFeed, MaxAge: ages.ETH},
		USDCFeed:     chain.PriceFeed{Address: c.Arbitrum.USDCFeed, MaxAge: ages.USDC},
		TokenFeedAge: ages.Token, PerpFeedAge: ages.Perp,
		CCTPMaxFee: c.Margin.CCTPMaxFee, Clock: now,
	}
}
