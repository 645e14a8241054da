package oneinch

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/limitwait"
)

const (
	// slotMargin widens the gap between calls, since the network can bring two closer together.
	slotMargin = 1.1
	// maxQueue is how long a call may wait for its turn, on top of one slot.
	maxQueue = 3 * time.Second

	firstBackoff = 2 * time.Second
	maxBackoff   = 30 * time.Second
)

// gate decides when a call may go out. A swap books the next slot; a quote only
// takes a slot that is free at that moment, so quotes never queue ahead of a swap.
type gate struct {
	clock clock.Clock
	slot  time.Duration

	mu       sync.Mutex
	lastSeen time.Time
	nextSlot time.Time
	quota    quota
	backoff  time.Duration
	resumeAt time.Time
	failure  error // the cause of the backoff
}

func newGate(c clock.Clock, plan Plan) *gate {
	return &gate{
		clock: c,
		slot:  time.Duration(slotMargin / plan.CallsPerSecond * float64(time.Second)),
		quota: quota{callsPerMonth: plan.CallsPerMonth},
	}
}

var errBusy = errors.New("the plan's rate is taken up by other calls")

func (g *gate) admitQuote(ctx context.Context) error {
	for waited := time.Duration(0); ; {
		wait, err := g.takeFreeSlot()
		if err != nil || wait == 0 {
			return err
		}
		if waited += wait; waited > g.slot+maxQueue {
			return errBusy
		}
		if err := g.clock.Sleep(ctx, wait); err != nil {
			return err
		}
	}
}

// takeFreeSlot admits a quote, or says how long it is until a slot may be free.
func (g *gate) takeFreeSlot() (time.Duration, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	now := g.now()
	if err := g.backingOff(now); err != nil {
		return 0, err
	}
	if err := g.quota.allowQuote(now); err != nil {
		return 0, err
	}
	if wait := g.nextSlot.Sub(now); wait > 0 {
		return wait, nil
	}
	g.nextSlot = now.Add(g.slot)
	g.quota.count(now)
	return 0, nil
}

// admitSwap never refuses on our own count of the month's calls: only the server knows that none is left.
func (g *gate) admitSwap(ctx context.Context) error {
	wait, err := g.bookSlot()
	if err != nil {
		return err
	}
	if wait > 0 {
		if err := g.clock.Sleep(ctx, wait); err != nil {
			return err
		}
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	now := g.now()
	if err := g.backingOff(now); err != nil { // the call ahead may have failed meanwhile
		return err
	}
	g.quota.count(now)
	return nil
}

func (g *gate) bookSlot() (time.Duration, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	now := g.now()
	if err := g.backingOff(now); err != nil {
		return 0, err
	}
	wait := max(g.nextSlot.Sub(now), 0)
	if wait > g.slot+maxQueue {
		return 0, errBusy
	}
	g.nextSlot = now.Add(wait + g.slot)
	return wait, nil
}

// record takes a call's outcome. Each failure in a row doubles the backoff.
func (g *gate) record(err error) {
	if errors.Is(err, context.Canceled) {
		return
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	if _, ok := errors.AsType[declined](err); ok || err == nil {
		g.backoff = 0
		return
	}
	g.backoff = min(max(2*g.backoff, firstBackoff), maxBackoff)
	told, _ := errors.AsType[throttled](err)
	if resumeAt := g.now().Add(max(g.backoff, told.wait)); resumeAt.After(g.resumeAt) {
		g.resumeAt, g.failure = resumeAt, err
	}
}

var sharedLimit = limitwait.Limit{Venue: "1inch", SharedBy: "all keepers and commands with this API key"}

// throttledFor returns how long a call that failed for coming too fast should stay away, and 0 after any other failure. A spent month is one of those.
func (g *gate) throttledFor(err error) time.Duration {
	if told, is := errors.AsType[throttled](err); !is || told.wait > maxBackoff {
		return 0
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	now := g.now()
	return max(g.resumeAt.Sub(now), g.slot)
}

func (g *gate) backingOff(now time.Time) error {
	if now.Before(g.resumeAt) {
		return fmt.Errorf("backing off until %s after: %w", g.resumeAt.UTC().Format(time.RFC3339), g.failure)
	}
	return nil
}

// now reads the clock. If it stepped back, the waits move with it and so keep their length.
func (g *gate) now() time.Time {
	now := g.clock.Now()
	if step := now.Sub(g.lastSeen); step < 0 {
		g.nextSlot, g.resumeAt = g.nextSlot.Add(step), g.resumeAt.Add(step)
	}
	g.lastSeen = now
	return now
}
