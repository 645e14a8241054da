// Package limitwait lets a command wait out a venue's rate limit, where a running keeper would go on without the answer.
//
// The patience travels in the context, since it belongs to whoever waits and not to a client. A context has none unless it is given some.
package limitwait

import (
	"context"
	"fmt"
	"sync"
	"time"

	"basiskeeper/clock"
)

const (
	// Longest is how long one request is tried. The venues count by the minute or less.
	Longest = 90 * time.Second
	// tellEvery keeps a long wait from looking like a hang, and a run of short ones from filling the screen.
	tellEvery = 30 * time.Second
)

// Limit is a venue's rate limit, in words.
type Limit struct {
	Venue string
	// SharedBy says who else uses it up.
	SharedBy string
}

type waiter struct {
	tell func(text string)

	mu        sync.Mutex
	toldAt    map[Limit]time.Time
	refusedAt time.Time
	// spent are the limits that have outlasted a request. Nothing more waits for one until it lets a request through.
	spent map[Limit]bool
}

type key struct{}

// With returns a context whose requests wait. tell is given the reason, one call at a time.
func With(ctx context.Context, tell func(text string)) context.Context {
	return context.WithValue(ctx, key{}, &waiter{tell: tell, toldAt: map[Limit]time.Time{}, spent: map[Limit]bool{}})
}

// Without returns a context whose requests do not wait.
func Without(ctx context.Context) context.Context {
	return context.WithValue(ctx, key{}, (*waiter)(nil))
}

func of(ctx context.Context) *waiter {
	w, _ := ctx.Value(key{}).(*waiter)
	return w
}

// Has reports whether a context's requests wait.
func Has(ctx context.Context) bool { return of(ctx) != nil }

// LastRefusal returns when a limit last turned down one of the context's requests, or zero.
func LastRefusal(ctx context.Context) time.Time {
	w := of(ctx)
	if w == nil {
		return time.Time{}
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.refusedAt
}

// Retry calls try until the limit lets it through, and only once if the context has no patience.
// try returns a pause if the limit refused it, and otherwise 0. It must be safe to repeat.
func Retry(ctx context.Context, c clock.Clock, limit Limit, try func() (pause time.Duration, err error)) error {
	w, began := of(ctx), c.Now()
	for {
		pause, err := try()
		switch {
		case w == nil:
			return err
		case pause <= 0:
			w.passed(limit)
			return err
		case !w.waits(limit, began, c.Now()):
			return fmt.Errorf("%w, also after a wait of %.0f s: %s share the limit, so stop what is not needed and try again", err, Longest.Seconds(), limit.SharedBy)
		}
		if err := c.Sleep(ctx, pause); err != nil {
			return fmt.Errorf("stopped while waiting for %s's rate limit: %w", limit.Venue, err)
		}
	}
}

func (w *waiter) passed(limit Limit) {
	w.mu.Lock()
	defer w.mu.Unlock()
	delete(w.spent, limit)
}

// waits takes note of a refusal, and reports whether the request is to be tried again.
func (w *waiter) waits(limit Limit, began, now time.Time) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	left := Longest - now.Sub(began)
	if w.refusedAt = now; left <= 0 || w.spent[limit] {
		w.spent[limit] = true
		return false
	}
	if now.Sub(w.toldAt[limit]) >= tellEvery {
		w.toldAt[limit] = now
		w.tell(fmt.Sprintf("%s's rate limit is used up (HTTP 429): %s share it. Waiting for up to %.0f s", limit.Venue, limit.SharedBy, left.Seconds()))
	}
	return true
}
