package config

import (
	"cmp"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/risk"
)

const (
	// beatMargin is added to a heartbeat, whose round lands up to a minute late.
	beatMargin = 5 * time.Minute
	// unknownFeedAge suits Chainlink's longest heartbeat. A guess that is too short would shut a sound vault between beats.
	unknownFeedAge = 25 * time.Hour
)

// heartbeats are those of the USD feeds on Arbitrum One. Where sources differ, the longer is taken.
var heartbeats = map[common.Address]time.Duration{
	hex("0x639Fe6ab55C921f74e7fac1ee960C0B6293ba612"): 1755 * time.Second, // ETH
	hex("0x6ce185860a4963106506C203335A2910413708e9"): risk.Day,           // BTC
	hex("0xd0C7101eACbB49F3deCcCc166d238410D6D46d57"): risk.Day,           // WBTC
	hex("0x86E53CF1B870786351Da77A57575e79CB55812CB"): time.Hour,          // LINK
	hex("0x9A7FB1b3950837a8D9b40517626E11D4127C098C"): risk.Day,           // DOGE
	hex("0x50834F3163758fcC1Df9973b6e91f0F0F0434aD3"): risk.Day,           // USDC
}

// FeedAges are the ages at which each feed is stale.
type FeedAges struct{ Token, Perp, ETH, USDC time.Duration }

// FeedAges returns the ages in force.
func (a *Arbitrum) FeedAges() FeedAges {
	age := func(own time.Duration, feed common.Address) time.Duration {
		return cmp.Or(own, a.FeedMaxAge, ageByHeartbeat(feed))
	}
	return FeedAges{
		Token: age(a.TokenFeedMaxAge, a.TokenFeed), Perp: age(a.PerpFeedMaxAge, a.PerpFeed),
		ETH: age(a.ETHFeedMaxAge, a.ETHFeed), USDC: age(a.USDCFeedMaxAge, a.USDCFeed),
	}
}

func ageByHeartbeat(feed common.Address) time.Duration {
	heartbeat, known := heartbeats[feed]
	if !known {
		return unknownFeedAge
	}
	return (heartbeat + time.Minute - 1).Truncate(time.Minute) + beatMargin
}
