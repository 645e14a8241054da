package market

import "time"

// MaxDepth is the most levels a side that the venue shows.
const MaxDepth = 20

// Level is the size resting at one price.
type Level struct {
	Price Price
	Size  Qty
}

// Ladder is one side of a book, best level first. It is a value, so copying it shares nothing.
type Ladder struct {
	Levels [MaxDepth]Level
	Depth  int
}

// Book is the visible perp order book.
type Book struct {
	// Time is the venue's own stamp.
	Time       time.Time
	Bids, Asks Ladder
}

// Add appends a level, and drops it when the ladder is full.
func (l *Ladder) Add(level Level) {
	if l.Depth < MaxDepth {
		l.Levels[l.Depth] = level
		l.Depth++
	}
}

// Best returns the top price, or 0 when the side is empty.
func (l *Ladder) Best() Price {
	if l.Depth == 0 {
		return 0
	}
	return l.Levels[0].Price
}

// Sweep is the result of taking liquidity from a ladder.
type Sweep struct {
	// Size is below the size asked for when the visible book runs out.
	Size  Qty
	Value USD
	// Worst is the last price touched.
	Worst Price
}

// Sweep takes up to size from the best level down.
func (l *Ladder) Sweep(size Qty) Sweep {
	var s Sweep
	for _, level := range l.Levels[:l.Depth] {
		if s.Size >= size {
			break
		}
		take := min(level.Size, size-s.Size)
		s.Size += take
		s.Value += take.At(level.Price)
		s.Worst = level.Price
	}
	return s
}

// Taking returns the side that an order hits: the asks when it buys.
func (b *Book) Taking(buy bool) *Ladder {
	if buy {
		return &b.Asks
	}
	return &b.Bids
}

// Mid returns the middle of the spread, or 0 when a side is empty.
func (b *Book) Mid() Price {
	if b.Bids.Depth == 0 || b.Asks.Depth == 0 {
		return 0
	}
	return (b.Bids.Best() + b.Asks.Best()) / 2
}
