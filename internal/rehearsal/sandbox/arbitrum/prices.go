package arbitrum

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"sort"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
)

const (
	feedDecimals = 8
	feedUnit     = 1e8
	// gasPriceUSD is ETH's price in a world whose tape is another coin's.
	gasPriceUSD = 2500
	// beatLateBy is how long after its heartbeat a round lands. Real ones take 30 to 60 seconds.
	beatLateBy = 45 * time.Second
)

// prices is what the market says, and how much of it the chain has been told.
type prices struct {
	worth
	// basis is the share by which the pool stands under the tape.
	basis float64
	// impactTimes multiplies the pool's usual impact, and minedImpactTimes is what the chain was last told.
	impactTimes, minedImpactTimes float64
	// past is oldest first, and ends with the present worth.
	past                    []datedWorth
	feedLag, longestFeedLag time.Duration
	feeds                   []*feed
	feedsStopped, poolStale bool
	syncedSecond            int64
}

// worth is the true prices at one time.
type worth struct {
	tape              market.Price
	tokenPeg, usdcPeg float64
}

type datedWorth struct {
	worth
	since time.Time
}

type feed struct {
	feedSpec
	address   common.Address
	answer    float64
	updatedAt time.Time
}

func newPrices(o Options, coin coinSpec) prices {
	p := prices{worth: worth{tape: o.Price, tokenPeg: 1, usdcPeg: 1}, impactTimes: 1, minedImpactTimes: 1, longestFeedLag: o.LongestFeedLag}
	p.changed(o.Clock.Now())
	for _, spec := range []feedSpec{coin.tokenFeed, coin.perpFeed, ethFeed, usdcFeed} {
		if spec.heartbeat += beatLateBy; o.ExactFeeds {
			spec.deviationBps = 0
		}
		if !slices.ContainsFunc(p.feeds, func(f *feed) bool { return f.asset == spec.asset }) {
			p.feeds = append(p.feeds, &feed{feedSpec: spec, address: spec.on(o.Network)})
		}
	}
	return p
}

// changed notes a new worth, and forgets those that no feed can still be behind.
func (p *prices) changed(now time.Time) {
	p.past, p.poolStale = append(p.past, datedWorth{p.worth, now}), true
	p.past = p.past[p.indexAt(now.Add(-p.longestFeedLag)):]
}

// indexAt finds the worth that held at a time, or else the oldest.
func (p *prices) indexAt(at time.Time) int {
	return max(sort.Search(len(p.past), func(i int) bool { return p.past[i].since.After(at) })-1, 0)
}

// SetPrice moves the tape. The chain is told at its next use, so this costs almost nothing.
func (w *World) SetPrice(price market.Price) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if price != w.prices.tape {
		w.prices.tape = price
		w.prices.changed(w.clock.Now())
	}
}

// SetBasis puts the pool's price that share under the tape, or over it if negative. The feeds do not follow.
func (w *World) SetBasis(share float64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if share != w.prices.basis {
		w.prices.basis, w.prices.poolStale = share, true
	}
}

// SetPoolImpact multiplies the usual impact of a trade, by thinning the pool. It then also runs dry that much sooner.
func (w *World) SetPoolImpact(times float64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.prices.impactTimes = times
}

// SetNodeFrozen makes the node answer every read from the present block, or ends that. The chain itself goes on.
func (w *World) SetNodeFrozen(frozen bool) {
	if frozen {
		w.Sync()
	}
	w.chain.SetFrozen(frozen)
}

// SetFeedLag makes the feeds follow the prices of that long ago. Their answers still bear the present date.
func (w *World) SetFeedLag(lag time.Duration) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.prices.feedLag = lag
}

// SetFeedsStopped keeps every price feed at its last round, or ends that with a new one.
func (w *World) SetFeedsStopped(stopped bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if stopped == w.prices.feedsStopped {
		return
	}
	w.sync()
	if w.prices.feedsStopped = stopped; !stopped {
		for _, f := range w.prices.feeds {
			f.updatedAt = time.Time{}
		}
	}
}

// RefillPool takes away what trades have left of their impact, as a minute or a step of the price would.
func (w *World) RefillPool() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.prices.poolStale = true
}

// SetTokenPeg sets the token's worth in coins. The pool follows, and so does the token's feed if the perp has another.
func (w *World) SetTokenPeg(ratio float64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.prices.tokenPeg = ratio
	w.prices.changed(w.clock.Now())
}

// SetUSDCPeg sets USDC's worth in dollars, for its feed and the pool.
func (w *World) SetUSDCPeg(ratio float64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.prices.usdcPeg = ratio
	w.prices.changed(w.clock.Now())
}

// SetSequencerDown starts or ends an outage. During one the chain stands
// still: sends are refused, reads see its last block, and feeds stop. The
// uptime feed flips both times, so the vault's grace period follows.
func (w *World) SetSequencerDown(down bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if down == w.down {
		return
	}
	w.sync()
	w.down = down
	w.setUptime(w.clock.Now())
	w.chain.SetDown(down)
}

// Sync brings the chain up to the clock and the tape. Every request and every
// method here does so itself; only a direct user of Chain has to.
func (w *World) Sync() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.sync()
}

// sync mines a block even with no news, once a second at most, as other people's traffic would.
func (w *World) sync() {
	if w.standsStill() || w.quiet && w.prices.feedsStopped {
		return
	}
	now, p := w.clock.Now(), &w.prices
	seen := p.past[p.indexAt(now.Add(-p.feedLag))].worth
	var updates []evm.Update
	for _, f := range p.feeds {
		if !p.feedsStopped && f.follow(w.feedPrice(f.asset, seen), now) {
			at := uint64(f.updatedAt.Unix())
			updates = append(updates, evm.Update{To: f.address, Data: feedABI.PackSet(whole(f.answer), at, at)})
		}
	}
	if p.poolStale {
		const feedToPoolUnits = 1e10
		price := whole(float64(p.tape) * (1 - p.basis) * p.tokenPeg / p.usdcPeg * feedToPoolUnits)
		updates = append(updates, evm.Update{To: w.addresses.Pool, Data: poolABI.PackSetPrice(price)})
	}
	if p.impactTimes != p.minedImpactTimes {
		p.minedImpactTimes = p.impactTimes
		updates = append(updates, evm.Update{To: w.addresses.Pool, Data: poolABI.PackSetDepth(w.coin.poolDepth(p.impactTimes))})
	}
	if len(updates) > 0 || now.Unix() != p.syncedSecond {
		w.mine(updates...)
	}
	p.poolStale, p.syncedSecond = false, now.Unix()
}

// feedPrice is in a feed's units.
func (w *World) feedPrice(asset string, seen worth) float64 {
	switch asset {
	case w.coin.perpFeed.asset:
		return float64(seen.tape)
	case w.coin.tokenFeed.asset:
		return float64(seen.tape) * seen.tokenPeg
	case usdcFeed.asset:
		return seen.usdcPeg * feedUnit
	}
	return gasPriceUSD * feedUnit
}

// follow says whether the feed has a new answer. One that is due to the heartbeat is dated at the last beat.
func (f *feed) follow(price float64, now time.Time) bool {
	switch age := now.Sub(f.updatedAt); {
	case f.updatedAt.IsZero() || price != f.answer && math.Abs(price-f.answer)*1e4 >= f.answer*f.deviationBps:
		f.updatedAt = now
	case age >= f.heartbeat:
		f.updatedAt = now.Add(-(age % f.heartbeat))
	default:
		return false
	}
	f.answer = price
	return true
}

// whole rounds to an integer, and reads what is not a positive number as no price at all.
func whole(value float64) *big.Int {
	if !(value > 0) || math.IsInf(value, 1) {
		return new(big.Int)
	}
	n, _ := big.NewFloat(math.Round(value)).Int(nil)
	return n
}

func (w *World) setUptime(since time.Time) {
	if w.addresses.SequencerFeed == (common.Address{}) {
		w.mine()
		return
	}
	answer, at := common.Big0, uint64(max(1, since.Unix()))
	if w.down {
		answer = common.Big1
	}
	w.mine(evm.Update{To: w.addresses.SequencerFeed, Data: feedABI.PackSet(answer, at, at)})
}

func (w *World) mine(updates ...evm.Update) {
	if err := w.chain.Mine(updates...); err != nil {
		panic(fmt.Errorf("sandbox chain: a setter that cannot revert did: %w", err))
	}
}

// QuotePool returns what the pool would pay now for an amount of USDC or of the token, each in its own units.
func (w *World) QuotePool(tokenIn common.Address, amountIn *big.Int) (*big.Int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.sync()
	return read(w, w.addresses.Pool, poolABI.PackQuote(tokenIn, amountIn), poolABI.UnpackQuote)
}
