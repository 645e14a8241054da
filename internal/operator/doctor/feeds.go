package doctor

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/risk"
)

type feed struct {
	key     string
	address common.Address
	// assets are the names that its description may give.
	assets []string
	maxAge time.Duration
	// ageKey is where maxAge is set.
	ageKey string
}

func (e *exam) checkFeeds(ctx context.Context) {
	a, coin := &e.c.Arbitrum, strings.ToUpper(e.c.Coin)
	const ours = "arbitrum.feed_max_age"
	feeds := []feed{
		{"token_feed", e.terms.TokenFeed, []string{coin, "W" + coin}, a.FeedAges().Token, ours},
		{"perp_feed", e.terms.PerpFeed, []string{coin}, a.FeedAges().Perp, ours},
		{"eth_feed", a.ETHFeed, []string{"ETH"}, a.FeedAges().ETH, ours},
		{"usdc_feed", a.USDCFeed, []string{"USDC"}, a.FeedAges().USDC, ours},
	}
	if e.limits != nil {
		feeds[0].maxAge, feeds[0].ageKey = e.limits.MaxTokenFeedAge, "the vault's limit with keeper vault set-limits --token-feed-age"
		feeds[1].maxAge, feeds[1].ageKey = e.limits.MaxPerpFeedAge, "the vault's limit with keeper vault set-limits --perp-feed-age"
	}
	for _, f := range feeds {
		if !e.nodeDown {
			e.checkFeed(ctx, f)
		}
	}
}

func (e *exam) checkFeed(ctx context.Context, f feed) {
	name, fix := strings.ReplaceAll(f.key, "_", " "), "correct arbitrum."+f.key
	if f.address == none {
		e.skip(name, "none is set")
		return
	}
	read, err := chain.ReadFeed(ctx, e.node, f.address)
	if err != nil && e.lacks(ctx, f.address, "latestRoundData()", "decimals()", "description()") {
		e.failUnlessHolding(name, fmt.Sprintf("%s is not a working price feed on this chain", f.address), fix)
		return
	}
	if !e.fromNode(name, err) {
		return
	}
	asset, inUSD := strings.CutSuffix(strings.ReplaceAll(strings.ToUpper(read.Description), " ", ""), "/USD")
	age := max(0, read.Age(e.Clock.Now())).Round(time.Second)
	switch {
	case !inUSD || !slices.Contains(f.assets, asset):
		e.failUnlessHolding(name, fmt.Sprintf("%s is the %q feed, not %s / USD", f.address, read.Description, f.assets[0]), fix)
	case read.Price() == 0:
		e.add(name, Warn, fmt.Sprintf("%q gives no price", read.Description), "wait for it, or "+fix)
	case age > f.maxAge:
		e.add(name, Warn, fmt.Sprintf("%q is %s old, over the limit of %s", read.Description, age, risk.Span(f.maxAge)), "wait for it, or raise "+f.ageKey)
	default:
		e.ok(name, "%q at %s, %s old", read.Description, read.Price(), age)
	}
}

func (e *exam) checkSequencer(ctx context.Context) {
	const name, fix = "sequencer feed", "correct arbitrum.sequencer_feed"
	address := e.terms.SequencerFeed
	if address == none {
		e.skip(name, "none is set")
		return
	}
	switch read, err := chain.ReadFeed(ctx, e.node, address); {
	case err != nil && e.lacks(ctx, address, "latestRoundData()", "decimals()", "description()"):
		e.failUnlessHolding(name, fmt.Sprintf("%s is not a working feed on this chain", address), fix)
	case !e.fromNode(name, err):
	case read.Answer.BitLen() > 1:
		e.failUnlessHolding(name, fmt.Sprintf("%s is the %q feed, not an uptime feed", address, read.Description), fix)
	case read.Answer.Sign() != 0:
		e.add(name, Warn, "the sequencer is down", "wait; until it is back the keeper guards the short alone")
	default:
		e.ok(name, "up since %s", read.StartedAt.Format(time.RFC3339))
	}
}
