// Package paper is the account and the vault of a dry run. It gives the core
// the same two adapters as a live run has, and behind them keeps books that
// follow the real market. It holds no key, and nothing that it is given can send.
//
// What must always hold:
//
//   - A change is in the journal, with the nonce that caused it, before it is
//     answered. So the same bytes run at most once, across restarts too.
//   - Every change to the account's balance has its row in the account's
//     history, stamped when the books took it.
//   - The stored state has a bounded size.
//
// Paper trades do not move the market, and no mark is seen while the keeper is stopped.
package paper

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"sync"
	"sync/atomic"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/market"
)

// Market is the perp venue's public data.
type Market interface {
	Instrument(ctx context.Context) (market.Instrument, error)
	Book(ctx context.Context) (market.Book, error)
	Mark(ctx context.Context) (market.Mark, error)
	FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error)
}

// Options configure the books.
type Options struct {
	Clock clock.Clock
	// Log may be nil.
	Log     *zap.Logger
	Journal *journal.Journal
	Market  Market
	Coin    string
	// Capital is the cash to start with, unless Real has a vault. A journal that has books resumes them.
	Capital market.USD
	// Real may be nil.
	Real *Real
	// CCTPTime and BridgeTime are how long a transfer takes. They default to one minute and five.
	CCTPTime, BridgeTime time.Duration
}

// Books are a paper account and a paper vault. They are safe for concurrent use.
type Books struct {
	options Options
	log     *zap.Logger
	marks   marks
	listing atomic.Pointer[market.Instrument]

	// mu is never held across a call to a venue.
	mu    sync.Mutex
	state state
	// signedNonce is the last one given to an action, and askedRates when funding rates were last asked for.
	signedNonce uint64
	askedRates  time.Time
	// simulated is the last outcome that was logged for each kind of call.
	simulated map[market.CallKind]string
}

// Open resumes the journal's books, or starts them. It must come before engine.New reads that journal.
func Open(ctx context.Context, options Options) (*Books, error) {
	options.CCTPTime, options.BridgeTime = cmp.Or(options.CCTPTime, time.Minute), cmp.Or(options.BridgeTime, 5*time.Minute)
	b := &Books{options: options, log: cmp.Or(options.Log, zap.NewNop()), simulated: map[market.CallKind]string{}}
	stored, found, err := stateNote.Get(options.Journal)
	switch {
	case err != nil:
		return nil, fmt.Errorf("read the paper books: %w", err)
	case found:
		b.state = stored
	default:
		if err := b.start(ctx); err != nil {
			return nil, err
		}
	}
	return b, nil
}

// Perp returns the paper account.
func (b *Books) Perp() lanes.Perp { return perp{b} }

// Chain returns the paper vault.
func (b *Books) Chain() lanes.Chain { return vault{b} }

// Mark takes a streamed mark. It does no I/O, and does not wait for any.
func (b *Books) Mark(mark market.Mark) { b.marks.take(mark, b.now()) }

// LatestMark returns the streamed mark, and asks the venue only when that is stale.
func (b *Books) LatestMark(ctx context.Context) (market.Mark, error) {
	if mark, fresh := b.marks.latest(b.now()); fresh {
		return mark, nil
	}
	mark, err := b.options.Market.Mark(ctx)
	if err == nil && mark.Price <= 0 {
		err = fmt.Errorf("the venue gave a mark of %s", mark.Price)
	}
	if err != nil {
		return market.Mark{}, err
	}
	b.Mark(mark)
	return mark, nil
}

func (b *Books) now() time.Time { return b.options.Clock.Now().UTC() }

// read returns the state. Its slices are never changed in place, so they may be kept.
func (b *Books) read() state {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.state
}

// update brings a copy of the state up to now and applies a change, if any. The copy becomes the state once it is stored.
func (b *Books) update(ctx context.Context, change func(s *state, now time.Time)) (state, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	now, next := b.now(), b.state.clone()
	mark, _ := b.marks.latest(now)
	listing, peak := b.listing.Load(), high{}
	if listing != nil { // without the margin tiers a high cannot be judged, so it waits
		peak = b.marks.takeHigh()
	}
	next.advance(now, mark, peak, listing)
	if change != nil {
		change(&next, now)
	}
	if !reflect.DeepEqual(&next, &b.state) {
		if err := b.options.Journal.Commit(ctx, stateNote.Set(&next)); err != nil {
			b.marks.putBack(peak)
			return state{}, err
		}
		b.state = next
	}
	return b.state, nil
}
