package paper

import (
	"sync"
	"time"

	"basiskeeper/market"
)

// markLife is how long a mark is used before the venue is asked for another.
const markLife = 15 * time.Second

// high is the highest mark since the books were last brought up to date.
type high struct {
	price market.Price
	at    time.Time
}

// marks has a lock of its own, so that the stream never waits for the journal.
type marks struct {
	mu   sync.Mutex
	last market.Mark
	at   time.Time
	high high
}

func (m *marks) take(mark market.Mark, now time.Time) {
	if mark.Price <= 0 {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.last, m.at = mark, now
	if mark.Price > m.high.price {
		m.high = high{mark.Price, now}
	}
}

func (m *marks) latest(now time.Time) (mark market.Mark, fresh bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.last, m.last.Price > 0 && now.Sub(m.at) <= markLife
}

func (m *marks) takeHigh() high {
	m.mu.Lock()
	defer m.mu.Unlock()
	taken := m.high
	m.high = high{}
	return taken
}

// putBack returns a high whose effect could not be stored.
func (m *marks) putBack(h high) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if h.price > m.high.price {
		m.high = h
	}
}
