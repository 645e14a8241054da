package facts

import (
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// pollEvery keeps the fallback, at a weight of 22 a poll, to under a quarter of the venue's limit.
	pollEvery = 5 * time.Second
	// firstPoll gives a new keeper's stream time to connect.
	firstPoll = 2 * time.Second
	// bookOutdated is how much older than the mark a book may be and still price an order.
	bookOutdated = 2 * time.Second

	firstRedial, longestRedial = 30 * time.Second, 5 * time.Minute
)

// Prices are the mark and the book, from the stream or from reads. Each time is the one that its fact tells of, on our clock.
type Prices struct {
	Mark   market.Mark
	Book   market.Book
	MarkAt time.Time
	BookAt time.Time
	// StreamAt is the time of the stream's last mark. MarkAt is later while reads stand in.
	StreamAt time.Time

	// markLag is how old the mark was when it came.
	markLag time.Duration
	// oldest is the age at which a book prices no order.
	oldest  time.Duration
	started time.Time
	stream  channel
	reads   *channel
	// undated says that a new connection has brought no book yet, so that its marks cannot be dated.
	undated bool
	redial  machine.Timer

	// polls are used in turn, so that one which is slow is not replaced before its deadline.
	polls    [3]poll
	polled   int
	nextPoll machine.Timer
	depth    command.Slot[market.Book]
}

// poll reads a book beside the mark, which has no stamp of its own.
type poll struct {
	mark command.Slot[market.Mark]
	book command.Slot[market.Book]
}

// Connected takes note of a new connection, which may be later than the last.
func (p *Prices) Connected() { p.undated = !p.BookAt.IsZero() }

// StreamedBook takes a book from the stream.
func (p *Prices) StreamedBook(book *market.Book, arrived time.Time) {
	p.undated = false
	p.TakeBook(book, p.stream.date(arrived, arrived, book.Time))
}

// StreamedMark takes a mark from the stream.
func (p *Prices) StreamedMark(mark market.Mark, arrived time.Time) {
	if p.undated {
		return
	}
	standingIn := p.MarkAt.After(p.StreamAt)
	// The stream's own marks come in order, whatever the lag does.
	if p.StreamAt = arrived.Add(-p.stream.lag); !standingIn || !p.StreamAt.Before(p.MarkAt) {
		p.Mark, p.MarkAt, p.markLag = mark, p.StreamAt, p.stream.lag
	}
}

// ReadBook takes a finished read of the book. It returns the read's error, or one that says how late the answer is.
func (p *Prices) ReadBook(now time.Time, call *command.Call[market.Book]) error {
	if call.Err != nil {
		return call.Err
	}
	p.TakeBook(&call.Answer, p.reads.date(call.Asked, now, call.Answer.Time))
	return p.reads.lateness()
}

// TakeBook keeps a book unless a newer one is known.
func (p *Prices) TakeBook(book *market.Book, at time.Time) {
	if !at.Before(p.BookAt) {
		p.Book, p.BookAt = *book, at
	}
}

// Absorb takes the finished reads. One that failed is not worth a word, since another follows.
func (p *Prices) Absorb(turn *machine.Turn) {
	if call := p.depth.Take(); call != nil {
		_ = p.ReadBook(turn.Now, call)
	}
	for i := range p.polls {
		poll := &p.polls[i]
		if call := poll.book.Take(); call != nil {
			_ = p.ReadBook(turn.Now, call)
		}
		if poll.book.Running() && poll.book.RunningFor(turn.Now) < slowAfter {
			continue
		}
		if call := poll.mark.Take(); call != nil && call.Err == nil && call.Answer.Price > 0 {
			if at := call.Asked.Add(-p.reads.lag); !at.Before(p.MarkAt) {
				p.Mark, p.MarkAt, p.markLag = call.Answer, at, p.reads.lag
			}
		}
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
		turn.Issue(command.ReadMark{Call: p.polls[p.polled].mark.Open(turn.Now)})
		turn.Issue(command.ReadBook{Call: p.polls[p.polled].book.Open(turn.Now)})
	}
	if book := &p.polls[p.polled].book; book.Running() {
		turn.Reached(turn.Now.Add(slowAfter - book.RunningFor(turn.Now)))
	}
	// Another connection may reach a server that keeps up. One that brings nothing is redialled by the client.
	if p.stream.late() && !p.undated && p.redial.Due(turn) {
		p.redial.Fail(turn, firstRedial, longestRedial)
		turn.WarnAttempt("The stream runs late, so prices are polled and it is redialled", p.redial.Failures(turn.Now), p.stream.lateness())
		turn.Issue(command.Redial{Call: new(command.Call[command.None])})
	}
}

// RefreshBook reads the book, for a later order's sake, unless the stream has just brought one.
func (p *Prices) RefreshBook(turn *machine.Turn) {
	if !p.depth.Running() && turn.Now.Sub(p.BookAt) > time.Second {
		turn.Issue(command.ReadBook{Call: p.depth.Open(turn.Now)})
	}
}

// Current returns the book, or nil if it is older than the mark or than a price may be.
func (p *Prices) Current(now time.Time) *market.Book {
	if p.MarkAt.Sub(p.BookAt) > bookOutdated || now.Sub(p.BookAt) > p.oldest {
		return nil
	}
	return &p.Book
}

// Sweep returns what an order would meet in the book. It is zero without a current one.
func (p *Prices) Sweep(now time.Time, buy bool, size market.Qty) market.Sweep {
	if p.Current(now) == nil {
		return market.Sweep{}
	}
	return p.Book.Taking(buy).Sweep(size)
}

// StreamHealth judges the stream, given how old its last mark may be.
func (p *Prices) StreamHealth(now time.Time, oldest time.Duration) Health {
	switch age := now.Sub(p.StreamAt); {
	case p.StreamAt.IsZero() || age-p.stream.lag > oldest:
		return Down
	case age > oldest:
		return Late
	}
	return Fresh
}
