package config

import (
	"cmp"
	"time"
)

// FeedAges are the ages at which each feed is stale.
type FeedAges struct{ Token, Perp, ETH, USDC time.Duration }

// FeedAges returns the ages in force.
func (a *Arbitrum) FeedAges() FeedAges {
	age := func(own time.Duration) time.Duration { return cmp.Or(own, a.FeedMaxAge, 25*time.Hour) }
	return FeedAges{age(a.TokenFeedMaxAge), age(a.PerpFeedMaxAge), age(a.ETHFeedMaxAge), age(a.USDCFeedMaxAge)}
}
