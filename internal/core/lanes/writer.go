package lanes

import (
	"context"
	"errors"
	"sync"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
)

const (
	firstRewrite   = 100 * time.Millisecond
	longestRewrite = 10 * time.Second
	// diskPatience is how long one commit may take before the disk counts as failing.
	diskPatience = 10 * time.Second
)

var errDiskHangs = errors.New("a write has not returned")

// writer commits records in order, all that are waiting in one transaction, and then lets the sends behind them go.
type writer struct {
	clock      clock.Clock
	disk       Disk
	wake       clock.Signal
	wakeEngine func()

	mu sync.Mutex
	// queue has not been taken up yet, and sends wait for it and for what has been.
	queue []journal.Record
	sends []func()
	// writingSince is when the commit under way began, or zero.
	writingSince time.Time
	err          error
}

func newWriter(c clock.Clock, disk Disk, wakeEngine func()) *writer {
	return &writer{clock: c, disk: disk, wake: c.NewSignal(), wakeEngine: wakeEngine}
}

func (w *writer) add(records []journal.Record) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.queue = append(w.queue, records...)
}

// then calls send once every record that has been added is on disk.
func (w *writer) then(send func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.sends = append(w.sends, send)
}

// release has what was added committed, unless it is to be held and no send waits for it.
func (w *writer) release(hold bool) {
	w.mu.Lock()
	due := len(w.sends) > 0 || len(w.queue) > 0 && !hold
	w.mu.Unlock()
	if due {
		w.wake.Notify()
	}
}

func (w *writer) state(now time.Time) (pending bool, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	writing := !w.writingSince.IsZero()
	if writing && now.Sub(w.writingSince) > diskPatience {
		return true, errDiskHangs
	}
	return writing || len(w.queue) > 0, w.err
}

func (w *writer) run(ctx context.Context) {
	for failures := 0; ctx.Err() == nil; {
		if failures == 0 && !w.wake.Wait(ctx, time.Hour) {
			continue
		}
		if w.write(ctx) == nil {
			failures = 0
			continue
		}
		_ = w.clock.Sleep(ctx, machine.Doubled(firstRewrite, failures, longestRewrite)) // the loop sees the context end
		failures++
	}
}

func (w *writer) write(ctx context.Context) (err error) {
	w.mu.Lock()
	records, sends, failed := w.queue, w.sends, w.err != nil
	w.queue, w.sends, w.writingSince = nil, nil, w.clock.Now()
	w.mu.Unlock()

	if len(records) > 0 {
		err = w.disk.Commit(ctx, records...)
	}
	if err == nil {
		for _, send := range sends {
			send()
		}
	}

	w.mu.Lock()
	if w.writingSince, w.err = (time.Time{}), err; err != nil {
		w.queue, w.sends = append(records, w.queue...), append(sends, w.sends...)
	}
	w.mu.Unlock()
	if failed != (err != nil) {
		w.wakeEngine()
	}
	return err
}
