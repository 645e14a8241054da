package facts

import (
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// pollEvery keeps the fallback, at a weight of 20 a read, to a fifth of the venue's limit.
	pollEvery = 5 * time.Second
	// firstPoll gives a new keeper's stream time to connect.
	firstPoll = 2 * time.Second
	// bookOutdated is how much older than the mark a book may be and still price an order.
	bookOutdated = 2 * time.Second
)

// Prices are the mark and the book, from the stream or from reads. Each time is the one that its fact tells of, on our clock.
type Prices struct {
	Mark   market.Mark
	Book   market.Book
	MarkAt time.Time
	BookAt time.Time
	// StreamAt is the time of the stream's last mark. MarkAt is later while reads stand in.
	StreamAt time.Time

	clock   *VenueClock
	started time.Time
	// streamLag is that of the last streamed book. A mark has no stamp, and is as late as the books beside it.
	streamLag time.Duration
	// polls are used in turn, so that one which is slow is not replaced before its deadline.
	polls    [3]command.Slot[market.Mark]
	polled   int
	nextPoll machine.Timer
	depth    command.Slot[market.Book]
}

// StreamedBook takes a book from the stream.
func (p *Prices) StreamedBook(book *market.Book, arrived time.Time) {
	p.streamLag = p.clock.lag(arrived, book.Time)
	p.TakeBook(book, arrived.Add(-p.streamLag))
}

// StreamedMark takes a mark from the stream.
func (p *Prices) StreamedMark(mark market.Mark, arrived time.Time) {
	standingIn := p.MarkAt.After(p.StreamAt)
	// The stream's own marks come in order, whatever the lag does.
	if p.StreamAt = arrived.Add(-p.streamLag); !standingIn || !p.StreamAt.Before(p.MarkAt) {
		p.Mark, p.MarkAt = mark, p.StreamAt
	}
}

// TakeBook keeps a book unless a newer one is known.
func (p *Prices) TakeBook(book *market.Book, at time.Time) {
	if !at.Before(p.BookAt) {
		p.Book, p.BookAt = *book, at
	}
}

// Absorb takes the finished reads. One that failed is not worth a word, since another follows.
func (p *Prices) Absorb() {
	for i := range p.polls {
		if call := p.polls[i].Take(); call != nil && call.Err == nil && call.Answer.Price > 0 && !call.Asked.Before(p.MarkAt) {
			p.Mark, p.MarkAt = call.Answer, call.Asked
		}
	}
	if call := p.depth.Take(); call != nil && call.Err == nil {
		p.TakeBook(&call.Answer, call.Asked)
	}
}

func (p *Prices) read(turn *machine.Turn, silence time.Duration) {
	due := p.StreamAt.Add(silence)
	if p.StreamAt.IsZero() {
		due = p.started.Add(firstPoll)
	}
	if turn.Reached(due) && p.nextPoll.Due(turn) {
		p.nextPoll.Set(turn, pollEvery)
		p.polled = (p.polled + 1) % len(p.polls)
		turn.Issue(command.ReadMark{Call: p.polls[p.polled].Open(turn.Now)})
	}
}

// RefreshBook reads the book, for a later order's sake, unless the stream has just brought one.
func (p *Prices) RefreshBook(turn *machine.Turn) {
	if !p.depth.Running() && turn.Now.Sub(p.BookAt) > time.Second {
		turn.Issue(command.ReadBook{Call: p.depth.Open(turn.Now)})
	}
}

// Sweep returns what an order would meet in the book. It is zero if the book is older than the mark.
func (p *Prices) Sweep(buy bool, size market.Qty) market.Sweep {
	if p.MarkAt.Sub(p.BookAt) > bookOutdated {
		return market.Sweep{}
	}
	return p.Book.Taking(buy).Sweep(size)
}

// StreamHealth judges the stream, given how old its last mark may be.
func (p *Prices) StreamHealth(now time.Time, oldest time.Duration) Health {
	switch age := now.Sub(p.StreamAt); {
	case p.StreamAt.IsZero() || age-p.streamLag > oldest:
		return Down
	case age > oldest:
		return Late
	}
	return Fresh
}
