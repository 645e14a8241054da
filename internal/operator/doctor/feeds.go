package doctor

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/risk"
	"basiskeeper/vault"
)

type feed struct {
	key     string
	address common.Address
	// assets are the names that its description may give.
	assets []string
	// maxAge is the keeper's limit. vaultAge is the vault's, or 0 where no vault reads the feed.
	maxAge, vaultAge time.Duration
}

func (e *exam) checkFeeds(ctx context.Context) {
	a, coin := &e.c.Arbitrum, strings.ToUpper(e.c.Coin)
	ages, limits := a.FeedAges(), cmp.Or(e.limits, &vault.Limits{})
	// Ages go by the chain's clock, as they do for the keeper and the vault.
	head, err := e.node.HeaderByNumber(ctx, nil)
	if !e.fromNode("token feed", err) {
		return
	}
	for _, f := range []feed{
		{"token_feed", e.terms.TokenFeed, []string{coin, "W" + coin}, ages.Token, limits.MaxTokenFeedAge},
		{"perp_feed", e.terms.PerpFeed, []string{coin}, ages.Perp, limits.MaxPerpFeedAge},
		{"eth_feed", a.ETHFeed, []string{"ETH"}, ages.ETH, 0},
		{"usdc_feed", a.USDCFeed, []string{"USDC"}, ages.USDC, 0},
	} {
		if !e.nodeDown {
			e.checkFeed(ctx, f, time.Unix(int64(head.Time), 0))
		}
	}
}

func (e *exam) checkFeed(ctx context.Context, f feed, chainTime time.Time) {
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
	age := max(0, read.Age(chainTime))
	setLimit := fmt.Sprintf("have the owner run keeper vault set-limits --%s-age %s", strings.ReplaceAll(f.key, "_", "-"), risk.Span(f.maxAge))
	switch {
	case !inUSD || !slices.Contains(f.assets, asset):
		e.failUnlessHolding(name, fmt.Sprintf("%s is the %q feed, not %s / USD", f.address, read.Description, f.assets[0]), fix)
	case read.Price() == 0:
		e.add(name, Warn, fmt.Sprintf("%q gives no price", read.Description), "wait for it, or "+fix)
	case age > f.maxAge:
		e.add(name, Warn, fmt.Sprintf("%q is %s old, over the limit of %s", read.Description, age, risk.Span(f.maxAge)),
			"wait for it, or if its heartbeat is longer than that, raise arbitrum."+f.key+"_max_age")
	case f.vaultAge > 0 && age > f.vaultAge:
		e.add(name, Warn, fmt.Sprintf("%q is %s old, over the vault's limit of %s", read.Description, age, risk.Span(f.vaultAge)), "wait for it, or "+setLimit)
	case f.vaultAge > 2*f.maxAge:
		e.add(name, Warn, fmt.Sprintf("%q has stopped once it is %s old, and the vault would price shares by it for %s", read.Description, risk.Span(f.maxAge), risk.Span(f.vaultAge)), setLimit)
	default:
		e.ok(name, "%q at %s, %s old against a limit of %s", read.Description, read.Price(), age, risk.Span(f.maxAge))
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
