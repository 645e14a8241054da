package simclock_test

import (
	"context"
	"fmt"
	"slices"
	"testing"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/simclock"
)

var start = time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)

func TestTasksRunInDeadlineOrder(t *testing.T) {
	c := simclock.New(start)
	group := clock.NewGroup(c)
	var got []string
	for _, d := range []time.Duration{3 * time.Hour, time.Minute, 48 * time.Hour} {
		group.Go(func() {
			_ = c.Sleep(t.Context(), d)
			got = append(got, fmt.Sprint(c.Now().Sub(start)))
		})
	}
	group.Wait()
	if want := []string{"1m0s", "3h0m0s", "48h0m0s"}; !slices.Equal(got, want) {
		t.Fatalf("woke at %v, want %v", got, want)
	}
}

func TestNoticeAndCancellationWakeWithoutTimePassing(t *testing.T) {
	c := simclock.New(start)
	ctx, cancel := context.WithCancel(t.Context())
	signal, group := c.NewSignal(), clock.NewGroup(c)
	var notified bool
	var slept error
	group.Go(func() { notified = signal.Wait(t.Context(), time.Hour) })
	group.Go(func() { slept = c.Sleep(ctx, time.Hour) })
	group.Go(func() { signal.Notify(); cancel() })
	group.Wait()
	if !notified || slept == nil || !c.Now().Equal(start) {
		t.Fatalf("notified %v, sleep ended with %v, at %v", notified, slept, c.Now())
	}
}
