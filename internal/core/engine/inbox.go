package engine

import (
	"sync"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/market"
)

// news is what has come in since the last turn. A newer price replaces an older, so a burst costs one decision. No activity is dropped.
type news struct {
	// since is when the oldest of it came, and zero if there is none.
	since time.Time
	// Each time is when that word came, and zero if none has.
	mark                      market.Mark
	book                      market.Book
	account                   market.Account
	markAt, bookAt, accountAt time.Time
	activity                  market.Activity

	connected, acknowledge, writeOff bool
	// accountLost says why the stream does not carry the account.
	accountLost error
	// control and stopAsked stand from turn to turn.
	control   Control
	stopAsked time.Time
}

// Inbox takes the stream's events from any goroutine, and sees that a turn follows. No method waits for one that is running.
type Inbox struct {
	clock clock.Clock
	wake  clock.Signal
	log   *zap.Logger
	// tryTurn is the engine's, or nil if only its own task may take turns.
	tryTurn func() bool

	mu    sync.Mutex
	news  news
	drops int
}

// update changes the news, and wakes the engine.
func (b *Inbox) update(change func(n *news, now time.Time)) {
	b.put(change)
	b.wake.Notify()
}

func (b *Inbox) put(change func(n *news, now time.Time)) {
	now := b.clock.Now()
	b.mu.Lock()
	if change(&b.news, now); b.news.since.IsZero() {
		b.news.since = now
	}
	b.mu.Unlock()
}

func (b *Inbox) take(n *news) {
	b.mu.Lock()
	defer b.mu.Unlock()
	*n = b.news
	b.news = news{control: n.control, stopAsked: n.stopAsked}
}

// Book takes the newest book.
func (b *Inbox) Book(book *market.Book) {
	b.update(func(n *news, now time.Time) { n.book, n.bookAt = *book, now })
}

// Mark takes the newest mark. It is what moves alpha, so its caller takes the turn if nobody else has it.
func (b *Inbox) Mark(mark market.Mark) {
	if mark.Price <= 0 {
		return
	}
	b.put(func(n *news, now time.Time) { n.mark, n.markAt, b.drops = mark, now, 0 })
	if b.tryTurn == nil || !b.tryTurn() {
		b.wake.Notify()
	}
}

// Account takes the newest account.
func (b *Inbox) Account(account market.Account) {
	b.update(func(n *news, now time.Time) { n.account, n.accountAt = account, now })
}

// Activity queues fills, funding and ledger entries.
func (b *Inbox) Activity(more market.Activity) {
	b.update(func(n *news, _ time.Time) {
		a := &n.activity
		a.Fills, a.Funding, a.Ledger = append(a.Fills, more.Fills...), append(a.Funding, more.Funding...), append(a.Ledger, more.Ledger...)
	})
}

// Connected has the account read. If the stream has missed something, the books will differ and history is read.
func (b *Inbox) Connected() { b.update(func(n *news, _ time.Time) { n.connected = true }) }

// AccountLost has the account polled until it is streamed again.
func (b *Inbox) AccountLost(err error) { b.update(func(n *news, _ time.Time) { n.accountLost = err }) }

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
