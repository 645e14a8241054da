package notify

import (
	"slices"
	"sync"
	"time"
)

const (
	queueSize = 100
	// messageLife is how long a message is worth trying.
	messageLife = 24 * time.Hour
)

// queue holds one channel's messages, oldest first. No method waits.
type queue struct {
	mu      sync.Mutex
	waiting []*message
	// dropped counts those that will never be sent, since that was last told.
	dropped int
}

// push adds a message. When the queue is full, the oldest of the least severe gives way.
func (q *queue) push(m *message) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if m.event == alertEvent {
		// It may overtake what waits of the same alert, and an old all-clear must not come after it.
		q.waiting = slices.DeleteFunc(q.waiting, func(old *message) bool { return old.alert == m.alert })
	}
	if q.waiting = append(q.waiting, m); len(q.waiting) > queueSize {
		least := slices.MinFunc(q.waiting, func(a, b *message) int { return a.severity.rank() - b.severity.rank() })
		q.remove(least)
		q.dropped++
	}
}

// next returns the message to send, or nil: the oldest that is critical, or else the oldest. It stays until it is done.
func (q *queue) next(now time.Time) *message {
	q.mu.Lock()
	defer q.mu.Unlock()
	before := len(q.waiting)
	q.waiting = slices.DeleteFunc(q.waiting, func(m *message) bool { return now.Sub(m.at) > messageLife })
	if q.dropped += before - len(q.waiting); len(q.waiting) == 0 {
		return nil
	}
	return q.waiting[max(slices.IndexFunc(q.waiting, func(m *message) bool { return m.severity == Critical }), 0)]
}

// done ends a message. Once one has been delivered and none waits, it returns how many were dropped.
func (q *queue) done(m *message, delivered bool) (dropped int) {
	q.mu.Lock()
	defer q.mu.Unlock()
	switch q.remove(m); {
	case !delivered:
		q.dropped++
	case len(q.waiting) == 0:
		dropped, q.dropped = q.dropped, 0
	}
	return dropped
}

func (q *queue) remove(m *message) {
	q.waiting = slices.DeleteFunc(q.waiting, func(other *message) bool { return other == m })
}

func (q *queue) length() int {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.waiting)
}
