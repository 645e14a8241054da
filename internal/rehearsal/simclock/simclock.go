// Package simclock is a clock that runs one task at a time, in a fixed order,
// and jumps to the next deadline when all of them wait. A run repeats exactly,
// and days pass in the time that the work itself takes.
package simclock

import (
	"context"
	"slices"
	"sync"
	"time"

	"basiskeeper/clock"
)

// Clock implements clock.Clock. Sleep and Wait may be called only from its tasks.
type Clock struct {
	mu      sync.Mutex
	now     time.Time
	waiting []*waiter
	settle  func()
	crew    crew
}

type waiter struct {
	done   <-chan struct{}
	until  time.Time
	signal *signal
	resume chan struct{}
}

// New returns a clock that stands at start. The calling goroutine is its first task.
func New(start time.Time) *Clock { return &Clock{now: start} }

// OnSwitch sets a function to run between tasks, while none of them runs.
// The sandbox uses it to let frames in flight reach their readers.
func (c *Clock) OnSwitch(settle func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.settle = settle
}

// Now returns the simulated time.
func (c *Clock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.now
}

// Sleep lets the other tasks run until d has passed. Sleep(ctx, 0) yields to those that are ready.
func (c *Clock) Sleep(ctx context.Context, d time.Duration) error {
	c.wait(ctx, d, nil)
	return ctx.Err()
}

// Go queues a task behind those that are ready.
func (c *Clock) Go(task func()) {
	w := c.enqueue(nil, 0, nil)
	c.crew.run(func() {
		<-w.resume
		defer c.handOver()
		task()
	})
}

// Spare returns how many goroutines the clock keeps for later tasks. There are none once every task has ended.
func (c *Clock) Spare() int { return c.crew.spare() }

// NewSignal returns a signal on simulated time.
func (c *Clock) NewSignal() clock.Signal { return &signal{clock: c} }

func (c *Clock) wait(ctx context.Context, d time.Duration, s *signal) {
	w := c.enqueue(ctx.Done(), d, s)
	c.handOver()
	<-w.resume
}

func (c *Clock) enqueue(done <-chan struct{}, d time.Duration, s *signal) *waiter {
	c.mu.Lock()
	defer c.mu.Unlock()
	w := &waiter{done: done, until: c.now.Add(max(d, 0)), signal: s, resume: make(chan struct{}, 1)}
	c.waiting = append(c.waiting, w)
	return w
}

// handOver resumes the ready task that has waited longest, or else the one whose deadline is first.
func (c *Clock) handOver() {
	c.mu.Lock()
	settle := c.settle
	c.mu.Unlock()
	if settle != nil {
		settle()
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.waiting) == 0 {
		return
	}
	next := slices.IndexFunc(c.waiting, c.ready)
	if next < 0 {
		c.now = slices.MinFunc(c.waiting, func(a, b *waiter) int { return a.until.Compare(b.until) }).until
		next = slices.IndexFunc(c.waiting, c.ready)
	}
	c.waiting[next].resume <- struct{}{}
	c.waiting = slices.Delete(c.waiting, next, next+1)
}

func (c *Clock) ready(w *waiter) bool {
	select {
	case <-w.done:
		return true
	default:
		return !w.until.After(c.now) || w.signal != nil && w.signal.notified
	}
}

type signal struct {
	clock    *Clock
	notified bool // guarded by clock.mu
}

func (s *signal) Notify() {
	s.clock.mu.Lock()
	defer s.clock.mu.Unlock()
	s.notified = true
}

func (s *signal) Wait(ctx context.Context, d time.Duration) bool {
	s.clock.wait(ctx, d, s)
	s.clock.mu.Lock()
	defer s.clock.mu.Unlock()
	notified := s.notified
	s.notified = false
	return notified
}
