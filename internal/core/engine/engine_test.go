package engine

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"basiskeeper/clock"
	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

type onDecision func()

func (f onDecision) Decided(controller.Reason, time.Duration) { f() }
func (onDecision) Traded(journal.Trade)                       {}

func markAt(price market.Price) market.Mark { return market.Mark{Price: price, Oracle: price} }

// asleep runs a test on an engine whose Run has nothing left to do. crash returns once Run has.
func asleep(t *testing.T, test func(t *testing.T, e *Engine, crash func())) {
	synctest.Test(t, func(t *testing.T) {
		e, _, _ := hedgedEngine(t, clock.System{})
		ctx, end := context.WithCancel(t.Context())
		var running sync.WaitGroup
		crash := func() { end(); running.Wait() }
		defer crash()
		e.inbox.Mark(markAt(tickPrice))
		running.Go(func() { _ = e.Run(ctx) }) // it returns the context's error
		synctest.Wait()
		test(t, e, crash)
	})
}

func wantMark(t *testing.T, e *Engine, when string, want market.Price) {
	t.Helper()
	if got := e.Status().Mark; got != want {
		t.Errorf("%s the mark is %s, want %s", when, got, want)
	}
}

func TestAMarksCallerTakesTheTurnOnlyWhileRunLasts(t *testing.T) {
	asleep(t, func(t *testing.T, e *Engine, crash func()) {
		e.inbox.Mark(markAt(tickPrice + 1))
		wantMark(t, e, "on its return", tickPrice+1)
		crash()
		e.inbox.Mark(markAt(tickPrice + 2))
		wantMark(t, e, "after a crash", tickPrice+1)
	})
}

func TestAMarkDoesNotWaitForARunningTurnAndIsNotLost(t *testing.T) {
	asleep(t, func(t *testing.T, e *Engine, _ func()) {
		release := make(chan struct{})
		e.turning.Lock()
		e.ports.Observer = onDecision(func() { <-release })
		e.turning.Unlock()
		e.inbox.Book(new(market.Book))
		synctest.Wait()
		e.inbox.Mark(markAt(tickPrice + 1))
		close(release)
		synctest.Wait()
		wantMark(t, e, "after that turn", tickPrice+1)
	})
}

func TestTheNewestMarkWinsWhenTurnsChangeHands(t *testing.T) {
	asleep(t, func(t *testing.T, e *Engine, _ func()) {
		const rounds = 3000
		for i := range market.Price(rounds) {
			e.inbox.Book(new(market.Book))
			e.inbox.Mark(markAt(tickPrice + 1 + i))
		}
		synctest.Wait()
		wantMark(t, e, "after a burst", tickPrice+rounds)
	})
}

func TestRunIsWokenOnlyIfAnothersTurnNeedsItSooner(t *testing.T) {
	asleep(t, func(t *testing.T, e *Engine, _ func()) {
		if !e.tryTurn() {
			t.Error("a turn that changed nothing would wake Run")
		}
		e.wakesAt = e.wakesAt.Add(time.Millisecond)
		if e.tryTurn() {
			t.Error("Run would sleep past a timer")
		}
	})
}

func TestOnASimulatedClockOnlyRunTakesTurns(t *testing.T) {
	e, _, _ := hedgedEngine(t, simclock.New(noon))
	e.running = t.Context()
	e.inbox.Mark(markAt(tickPrice))
	wantMark(t, e, "before any task has run", 0)
}
