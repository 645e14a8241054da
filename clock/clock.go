// Package clock is the keeper's only source of time and of concurrency, so
// that the same code runs live, in the demo and in simulations.
//
// A simulated clock runs one task at a time and moves on only when every task
// waits. Code that is given a Clock therefore starts its tasks with Go, waits
// for time or for another task only through Sleep and Signal, and holds no lock
// while it waits. Blocking on the network is fine: it takes no simulated time.
package clock

import (
	"context"
	"time"
)

// Clock tells the time and schedules tasks.
type Clock interface {
	Now() time.Time
	// Sleep waits for d, and returns the context's error if that ends first.
	Sleep(ctx context.Context, d time.Duration) error
	// Go starts a task.
	Go(task func())
	// NewSignal returns a wake-up call for one waiting task.
	NewSignal() Signal
}

// Signal wakes one task. Notices that come while it is busy merge into one.
type Signal interface {
	// Notify never blocks, and may be called from any goroutine.
	Notify()
	// Wait returns true on a notice, and false after d or when ctx ends.
	Wait(ctx context.Context, d time.Duration) bool
}

// System is the real clock.
type System struct{}

// Now returns the wall time.
func (System) Now() time.Time { return time.Now() }

// Sleep waits for d of real time.
func (System) Sleep(ctx context.Context, d time.Duration) error {
	new(systemSignal).Wait(ctx, d)
	return ctx.Err()
}

// Go starts a goroutine.
func (System) Go(task func()) { go task() }

// NewSignal returns a signal on real time.
func (System) NewSignal() Signal { return &systemSignal{notices: make(chan struct{}, 1)} }

type systemSignal struct {
	notices chan struct{}
	// timer belongs to the waiting task. It is reused, so that a wait for each frame leaves no garbage.
	timer *time.Timer
}

func (s *systemSignal) Notify() {
	select {
	case s.notices <- struct{}{}:
	default:
	}
}

func (s *systemSignal) Wait(ctx context.Context, d time.Duration) bool {
	if s.timer == nil {
		s.timer = time.NewTimer(d)
	} else {
		s.timer.Reset(d)
	}
	defer s.timer.Stop()
	select {
	case <-s.notices:
		return true
	case <-s.timer.C:
	case <-ctx.Done():
	}
	return false
}
