package config

import (
	"testing"
	"time"

	"basiskeeper/market"
)

func TestEachFeedHasAnAgeOfItsOwn(t *testing.T) {
	const eth, link, daily, unknown = 35 * time.Minute, 65 * time.Minute, 24*time.Hour + 5*time.Minute, 25 * time.Hour
	for name, c := range map[string]struct {
		network market.Network
		coin    string
		adjust  func(*Arbitrum)
		want    FeedAges
	}{
		"ETH":             {market.Mainnet, "ETH", nil, FeedAges{eth, eth, eth, daily}},
		"BTC":             {market.Mainnet, "BTC", nil, FeedAges{daily, daily, eth, daily}},
		"LINK":            {market.Mainnet, "LINK", nil, FeedAges{link, link, eth, daily}},
		"Sepolia":         {market.Testnet, "ETH", nil, FeedAges{unknown, unknown, unknown, unknown}},
		"another address": {market.Mainnet, "ETH", func(a *Arbitrum) { a.TokenFeed = a.USDC }, FeedAges{unknown, eth, eth, daily}},
		"settings": {
			market.Mainnet, "ETH", func(a *Arbitrum) { a.FeedMaxAge, a.USDCFeedMaxAge = time.Hour, time.Minute },
			FeedAges{time.Hour, time.Hour, time.Hour, time.Minute},
		},
	} {
		a := Default(c.network, c.coin, 0).Arbitrum
		if c.adjust != nil {
			c.adjust(&a)
		}
		if got := a.FeedAges(); got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}
