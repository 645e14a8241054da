// Package machinetest lets a test stand in for the engine and the lanes: it owns the time, and answers a machine's commands by hand.
package machinetest

import (
	"errors"
	"slices"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// Start is when every rig begins.
var Start = time.Date(2026, time.April, 1, 12, 0, 0, 0, time.UTC)

// ErrDown is a failure that no machine knows by name.
var ErrDown = errors.New("the venue is down")

// Rig is one turn that is never cleared, so that commands and records wait until the test looks at them.
type Rig struct {
	*testing.T
	Turn  *machine.Turn
	Facts *facts.Facts
	Venues
}

// New returns a rig whose facts know nothing. The test fails if a machine meets an event that its table does not list.
func New(t *testing.T) *Rig {
	r := &Rig{T: t, Turn: &machine.Turn{Now: Start}, Venues: usualVenues()}
	r.Restart(facts.Memory{})
	t.Cleanup(func() {
		if r.Turn.Fault != "" {
			t.Error(r.Turn.Fault)
		}
	})
	return r
}

// Restart loses the commands under way, and all that the facts know beyond a memory.
func (r *Rig) Restart(memory facts.Memory) {
	r.Turn.Commands = nil
	r.Facts = facts.New(r.Turn, facts.Settings{AccountEvery: 10 * time.Second, VaultEvery: 10 * time.Second, PriceAge: 15 * time.Second, QuotesFee: true, UnquotedFee: market.Dollar}, memory, false)
}

// Pass moves the time on.
func (r *Rig) Pass(d time.Duration) { r.Turn.Now = r.Turn.Now.Add(d) }

// TakeAll removes the commands of one kind from the turn, and returns those that have not been dropped.
func TakeAll[C command.Command](r *Rig) (taken []C) {
	r.Turn.Commands = slices.DeleteFunc(r.Turn.Commands, func(issued command.Command) bool {
		c, ok := issued.(C)
		if ok && !c.Dropped() {
			taken = append(taken, c)
		}
		return ok
	})
	return taken
}

// Take returns the only command of its kind.
func Take[C command.Command](r *Rig) C {
	r.Helper()
	taken := TakeAll[C](r)
	if len(taken) != 1 {
		r.Fatalf("%d commands of the kind %T were issued, want one", len(taken), *new(C))
	}
	return taken[0]
}

// None fails the test if there is a command of a kind.
func None[C command.Command](r *Rig, when string) {
	r.Helper()
	if taken := TakeAll[C](r); len(taken) > 0 {
		r.Fatalf("%s, a %T was issued: %+v", when, taken[0], taken[0])
	}
}

// Records returns the records of one kind, oldest first.
func Records[R journal.Record](r *Rig) (found []R) {
	for _, record := range r.Turn.Records {
		if match, ok := record.(R); ok {
			found = append(found, match)
		}
	}
	return found
}

// Last returns the newest record of a kind.
func Last[R journal.Record](r *Rig) R {
	r.Helper()
	found := Records[R](r)
	if len(found) == 0 {
		r.Fatalf("no %T was recorded", *new(R))
	}
	return found[len(found)-1]
}

// Want fails the test unless a value is as wanted.
func Want[V comparable](t testing.TB, what string, got, want V) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}
