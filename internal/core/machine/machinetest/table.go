package machinetest

import (
	"maps"
	"slices"
	"testing"

	"basiskeeper/internal/core/machine"
)

// CheckTable fails the test unless a table is sound, restarts lead exactly where they should, and each state refuses the events not listed for it.
func CheckTable[S ~string](t *testing.T, table *machine.Table[S], restarts map[S]S) {
	t.Helper()
	if err := table.Check(); err != nil {
		t.Error(err)
	}
	states, events := map[S]bool{}, map[machine.Event]bool{"something unheard of": true}
	for _, row := range table.Rows {
		states[row.From], states[row.To], events[row.On] = true, true, true
	}
	restarted := map[S]S{}
	for from := range states {
		for event := range events {
			listed := slices.ContainsFunc(table.Rows, func(r machine.Row[S]) bool { return r.From == from && r.On == event })
			state, turn := from, machine.Turn{}
			switch moved := table.Fire(&turn, &state, event); {
			case moved != listed || listed == (turn.Fault != "") || !listed && state != from:
				t.Errorf("%q on %q (listed: %t) led to %q with the fault %q", from, event, listed, state, turn.Fault)
			case moved && event == machine.Restart:
				restarted[from] = state
			}
		}
	}
	if !maps.Equal(restarted, restarts) {
		t.Errorf("restarts lead to %v, want %v", restarted, restarts)
	}
}
