package chain

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/market"
	"basiskeeper/vault"
)

// PriceFeed is a Chainlink USD feed, and the age beyond which it is ignored.
type PriceFeed struct {
	Address common.Address
	MaxAge  time.Duration
}

func (f PriceFeed) isSet() bool { return f.Address != common.Address{} }

func (f PriceFeed) check() error {
	if f.isSet() && f.MaxAge <= 0 {
		return fmt.Errorf("the feed %s needs a maximum age: give its heartbeat and a few minutes", f.Address)
	}
	return nil
}

// feeds follows the Chainlink feeds. Roles that share an address share its reads.
type feeds struct {
	token, perp, eth, usdc feedRole
	watched                []*watchedFeed

	// mu guards all below, and what the watched feeds remember.
	mu sync.Mutex
	// headTime is the last block's stamp, which was first seen at headSeen by our own clock.
	headTime, headSeen time.Time
}

// feedRole is one use of a feed. Its zero value is not watched.
type feedRole struct {
	feed   *watchedFeed
	maxAge time.Duration
}

type watchedFeed struct {
	address common.Address
	// priced says that a role needs its price, and so its decimals, which never change.
	priced   bool
	decimals *uint8
	// last has no Answer while the feed gives none.
	last round
}

func newFeeds(options *KeeperOptions, v *vault.Client) *feeds {
	f, terms := &feeds{}, v.Terms()
	f.token = f.watch(PriceFeed{terms.TokenFeed, options.TokenFeedAge}, false)
	f.perp = f.watch(PriceFeed{terms.PerpFeed, options.PerpFeedAge}, false)
	f.eth, f.usdc = f.watch(options.ETHFeed, true), f.watch(options.USDCFeed, true)
	return f
}

func (f *feeds) watch(feed PriceFeed, priced bool) feedRole {
	if !feed.isSet() || feed.MaxAge <= 0 {
		return feedRole{}
	}
	at := slices.IndexFunc(f.watched, func(w *watchedFeed) bool { return w.address == feed.Address })
	if at < 0 {
		at, f.watched = len(f.watched), append(f.watched, &watchedFeed{address: feed.Address})
	}
	f.watched[at].priced = f.watched[at].priced || priced
	return feedRole{f.watched[at], feed.MaxAge}
}

// join adds the feeds' calls to a batch. absorb takes their answers once the batch has run.
func (f *feeds) join(batch []rpc.BatchElem) (joined []rpc.BatchElem, absorb func(answered []rpc.BatchElem)) {
	f.mu.Lock()
	defer f.mu.Unlock()
	first := len(batch)
	var takers []func(callErr error)
	for _, w := range f.watched {
		var latest round
		call := &view{contract: w.address, method: "latestRoundData", into: &latest}
		batch, takers = append(batch, call.element()), append(takers, func(callErr error) {
			switch {
			case call.decode(callErr) == nil:
				w.last = latest
			case !isNodesFault(callErr):
				w.last = round{}
			}
		})
		if w.priced && w.decimals == nil {
			var decimals uint8
			call := &view{contract: w.address, method: "decimals", into: &decimals}
			batch, takers = append(batch, call.element()), append(takers, func(callErr error) {
				if call.decode(callErr) == nil {
					w.decimals = &decimals
				}
			})
		}
	}
	return batch, func(answered []rpc.BatchElem) {
		f.mu.Lock()
		defer f.mu.Unlock()
		for i, take := range takers {
			take(answered[first+i].Error)
		}
	}
}

// isNodesFault tells a call that was not run, as under a rate limit, from one that reverted. The last round then stands, and ages.
func isNodesFault(callErr error) bool {
	refusal, refused := errors.AsType[rpc.Error](callErr)
	return callErr != nil && (!refused || !strings.Contains(refusal.Error(), "revert"))
}

// describe fills in the prices, and which feeds are stale.
func (f *feeds) describe(chain *market.ChainState, now time.Time) {
	f.mu.Lock()
	defer f.mu.Unlock()
	at := f.chainTime(chain.Vault.Time, now)
	chain.ETHPrice, chain.USDCPrice = f.eth.price(at), f.usdc.price(at)
	chain.StaleFeeds = market.StaleFeeds{Token: f.token.stale(at), Perp: f.perp.stale(at), ETH: f.eth.stale(at), USDC: f.usdc.stale(at)}
}

// chainTime is the clock that stamps the rounds: the head's time, and however long the head has stood there.
// So our own clock may be wrong, and a price still grows old on a quiet chain or a frozen node.
func (f *feeds) chainTime(head, now time.Time) time.Time {
	if !head.Equal(f.headTime) {
		f.headTime, f.headSeen = head, now
	}
	return head.Add(max(now.Sub(f.headSeen), 0))
}

func (r feedRole) stale(at time.Time) bool {
	if r.feed == nil {
		return false
	}
	last := r.feed.last
	return last.Answer == nil || last.Answer.Sign() <= 0 || Feed{}.with(last).Age(at) > r.maxAge
}

func (r feedRole) price(at time.Time) market.Price {
	if r.feed == nil || r.feed.decimals == nil || r.stale(at) {
		return 0
	}
	return Feed{Decimals: *r.feed.decimals}.with(r.feed.last).Price()
}
