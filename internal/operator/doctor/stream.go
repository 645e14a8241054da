package doctor

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"time"

	"basiskeeper/clock"
	"basiskeeper/market"
)

const (
	// streamPatience outlasts the few seconds between the slowest channel's frames.
	streamPatience = 15 * time.Second
	notableLag     = 5 * time.Second
)

// heard is what one connection of the stream brought.
type heard struct {
	// stamp is the last book's, and arrived when it came by our clock.
	stamp, arrived       time.Time
	mark, account        bool
	dropped, accountLost error
}

func (h *heard) market() bool { return h.mark && !h.stamp.IsZero() }

// listener is the stream's handler, which the stream calls from a goroutine of its own.
type listener struct {
	clock        clock.Clock
	wantsAccount bool
	done         clock.Signal

	mu    sync.Mutex
	heard heard
}

func (l *listener) note(change func(*heard)) {
	l.mu.Lock()
	defer l.mu.Unlock()
	change(&l.heard)
	if h := &l.heard; h.dropped != nil || h.market() && (h.account || h.accountLost != nil || !l.wantsAccount) {
		l.done.Notify()
	}
}

func (l *listener) Book(book *market.Book) {
	l.note(func(h *heard) { h.stamp, h.arrived = book.Time, l.clock.Now() })
}
func (l *listener) Mark(market.Mark)       { l.note(func(h *heard) { h.mark = true }) }
func (l *listener) Account(market.Account) { l.note(func(h *heard) { h.account = true }) }
func (l *listener) Dropped(err error)      { l.note(func(h *heard) { h.dropped = err }) }
func (l *listener) AccountLost(err error)  { l.note(func(h *heard) { h.accountLost = err }) }
func (*listener) Activity(market.Activity) {}
func (*listener) Connected()               {}

func (e *exam) listen(ctx context.Context, wantsAccount bool) heard {
	l := &listener{clock: e.Clock, wantsAccount: wantsAccount, done: e.Clock.NewSignal()}
	streaming, stop := context.WithCancel(ctx)
	tasks := clock.NewGroup(e.Clock)
	tasks.Go(func() { _ = e.venue.Stream(streaming, l) }) // it ends only with its context
	l.done.Wait(ctx, streamPatience)
	stop()
	tasks.Wait()
	return l.heard
}

func (e *exam) checkStream(ctx context.Context, hasAccount bool) {
	const name, fix = "stream", "check hyperliquid.stream_url, and that any proxy passes websockets"
	h := e.listen(ctx, hasAccount)
	switch {
	case h.dropped != nil:
		e.add(name, Unreachable, h.dropped.Error(), fix)
	case !h.market():
		e.add(name, Unreachable, fmt.Sprintf("it opens, and brought no book and mark in %s", streamPatience), fix)
	case hasAccount && (!h.account || h.accountLost != nil):
		cause := cmp.Or(h.accountLost, fmt.Errorf("it brought nothing about the account in %s", streamPatience))
		e.add(name, Warn, fmt.Sprintf("%v, so fills and deposits are seen only by polling", cause),
			"close other streams from this IP address, which may follow 10 accounts, or use a provider that serves the account's channels")
	case hasAccount:
		e.ok(name, "it carries the book, the mark and the account")
	default:
		e.ok(name, "it carries the book and the mark")
	}
	if h.market() {
		e.checkLag(ctx, h)
	}
}

// checkLag holds the two sources' stamps against each other, so that an error of our own clock cancels out.
// Where both are late alike, the check of the clock tells.
func (e *exam) checkLag(ctx context.Context, h heard) {
	const name = "lag"
	asked := e.Clock.Now()
	stamp, err := e.venue.VenueTime(ctx)
	if !e.fromVenue(name, err) {
		return
	}
	now := e.Clock.Now()
	streamLag, readLag := h.arrived.Sub(h.stamp), now.Sub(stamp)
	switch took := now.Sub(asked); {
	case streamLag-readLag >= notableLag:
		e.add(name, Warn, fmt.Sprintf("the stream runs %s behind the reads, by Hyperliquid's own stamps", (streamLag-readLag).Round(time.Second)),
			"check the provider behind hyperliquid.stream_url; meanwhile the keeper polls")
	case readLag-streamLag >= notableLag:
		e.add(name, Warn, fmt.Sprintf("reads are %s behind the stream, by Hyperliquid's own stamps", (readLag-streamLag).Round(time.Second)),
			"check the provider behind hyperliquid.url, and that nothing caches its answers")
	default:
		e.ok(name, "the stream and the reads are %s apart by their stamps, and a read takes %s", (streamLag - readLag).Abs().Round(time.Millisecond), took.Round(time.Millisecond))
	}
}
