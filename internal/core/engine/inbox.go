package engine

import (
	"context"
	"sync"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/internal/execution"
	"basiskeeper/market"
)

// news is the latest word from each source. A newer word replaces an older, so a burst costs one decision.
type news struct {
	mark   market.Mark
	book   market.Book
	markAt time.Time
	bookAt time.Time
	// streamAt is when the stream last brought a mark. markAt is later while the poller stands in.
	streamAt time.Time

	work      *execution.Snapshot
	buy, sell sideCosts
	band      bandInForce
	control   Control
	stopAsked time.Time
}

func (n *news) halted() bool { return n.control.Halted || !n.stopAsked.IsZero() }

// mail is what must not be lost or replaced: it waits for the executor's next step.
type mail struct {
	activity              market.Activity
	accountMoved          bool
	acknowledge, writeOff bool
}

func (m *mail) waiting() bool {
	return m.accountMoved || m.acknowledge || m.writeOff ||
		len(m.activity.Fills)+len(m.activity.Funding)+len(m.activity.Ledger) > 0
}

func (m *mail) add(more *mail) {
	m.activity.Fills = append(m.activity.Fills, more.activity.Fills...)
	m.activity.Funding = append(m.activity.Funding, more.activity.Funding...)
	m.activity.Ledger = append(m.activity.Ledger, more.activity.Ledger...)
	m.accountMoved = m.accountMoved || more.accountMoved
	m.acknowledge, m.writeOff = m.acknowledge || more.acknowledge, m.writeOff || more.writeOff
}

// Inbox takes the stream's events from any goroutine, and wakes the loop. No method blocks.
type Inbox struct {
	clock clock.Clock
	wake  clock.Signal
	log   *zap.Logger

	mu   sync.Mutex
	news news
	mail mail
	// since is when the oldest word that the loop has not seen came in.
	since time.Time
	drops int
}

// update changes the news under the lock, and wakes the loop.
func (b *Inbox) update(change func(n *news)) {
	now := b.clock.Now()
	b.mu.Lock()
	change(&b.news)
	if b.since.IsZero() {
		b.since = now
	}
	b.mu.Unlock()
	b.wake.Notify()
}

// take copies the news and moves the mail. It returns when the oldest of it came in, or zero if there is none.
func (b *Inbox) take(n *news, m *mail) time.Time {
	b.mu.Lock()
	defer b.mu.Unlock()
	*n = b.news
	m.add(&b.mail)
	since := b.since
	b.mail, b.since = mail{}, time.Time{}
	return since
}

// Book takes the newest book.
func (b *Inbox) Book(book *market.Book) {
	now := b.clock.Now()
	b.update(func(n *news) { n.book, n.bookAt = *book, now })
}

// Mark takes the newest mark.
func (b *Inbox) Mark(mark market.Mark) {
	if mark.Price <= 0 {
		return
	}
	now := b.clock.Now()
	b.update(func(n *news) { n.mark, n.markAt, n.streamAt, b.drops = mark, now, now, 0 })
}

// Account asks for a read of the account if the stream shows that it has changed.
func (b *Inbox) Account(account market.Account) {
	b.mu.Lock()
	known := &b.news.work.Account
	moved := !account.Time.Before(known.Time) && (account.Short != known.Short || account.RawUSD != known.RawUSD)
	b.mu.Unlock()
	if moved {
		b.post(mail{accountMoved: true})
	}
}

// Activity queues fills, funding and ledger entries. None is dropped.
func (b *Inbox) Activity(activity market.Activity) { b.post(mail{activity: activity}) }

// Connected asks for a read of the account. If the stream has missed something, the books will differ and history is read.
func (b *Inbox) Connected() { b.post(mail{accountMoved: true}) }

// Dropped logs the first loss of the stream in a row.
func (b *Inbox) Dropped(err error) {
	b.mu.Lock()
	b.drops++
	first := b.drops == 1
	b.mu.Unlock()
	if first {
		b.log.Warn("The stream is down, so prices are polled until it is back", zap.Error(err))
	}
}

func (b *Inbox) post(m mail) { b.update(func(*news) { b.mail.add(&m) }) }

// pollEvery keeps the fallback, at a weight of 20 a read, to a fifth of the venue's limit.
const pollEvery = 5 * time.Second

// poll reads the mark over HTTP while the stream is silent.
func (e *Engine) poll(ctx context.Context) {
	silence := e.settings.Limits.PriceAge / 2
	for wait := silence; e.Clock.Sleep(ctx, wait) == nil; {
		e.inbox.mu.Lock()
		heard := e.inbox.news.streamAt
		e.inbox.mu.Unlock()
		if wait = silence - e.Clock.Now().Sub(heard); wait > 0 {
			continue
		}
		wait = pollEvery
		asked := e.Clock.Now()
		if mark, err := e.Venue.Mark(ctx); err == nil && mark.Price > 0 {
			e.inbox.update(func(n *news) {
				if !n.markAt.After(asked) {
					n.mark, n.markAt = mark, asked
				}
			})
		}
	}
}
