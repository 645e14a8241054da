package machine

import (
	"fmt"
	"slices"
	"strings"
)

// Event is something that moves a machine from one state to another.
type Event string

// Restart is the event of a new process taking a state over. Every state that is not final has a row for it.
const Restart Event = "restart"

// Row allows one event in one state. The empty state is that of something that has not begun.
type Row[S ~string] struct {
	From S
	On   Event
	To   S
}

// Table is all the moves of one machine.
type Table[S ~string] struct {
	Name string
	Rows []Row[S]
}

// Fire moves a state by an event. One that the table does not allow changes nothing, and is the turn's fault.
func (t *Table[S]) Fire(turn *Turn, state *S, event Event) bool {
	for _, row := range t.Rows {
		if row.From == *state && row.On == event {
			*state, turn.Changed = row.To, true
			return true
		}
	}
	turn.Fault = fmt.Sprintf("the %s machine met %q in the state %q", t.Name, event, *state)
	return false
}

// Diagram draws the table in Mermaid's notation. A restart that leaves a state as it is is not drawn.
func (t *Table[S]) Diagram() string {
	type edge struct {
		from, to S
		events   []string
	}
	var edges []edge
	for _, row := range t.Rows {
		if row.On == Restart && row.From == row.To {
			continue
		}
		at := slices.IndexFunc(edges, func(e edge) bool { return e.from == row.From && e.to == row.To })
		if at < 0 {
			at, edges = len(edges), append(edges, edge{from: row.From, to: row.To})
		}
		edges[at].events = append(edges[at].events, string(row.On))
	}
	var text strings.Builder
	text.WriteString("stateDiagram-v2\n")
	for _, e := range edges {
		if e.from == "" {
			e.from = "[*]"
		}
		fmt.Fprintf(&text, "  %s --> %s: %s\n", e.from, e.to, strings.Join(e.events, ", "))
	}
	return text.String()
}

// Check returns an error if a state takes an event twice, or can be left but does not say where a restart leads.
func (t *Table[S]) Check() error {
	for i, row := range t.Rows {
		if slices.ContainsFunc(t.Rows[:i], func(r Row[S]) bool { return r.From == row.From && r.On == row.On }) {
			return fmt.Errorf("%s: the state %q has two rows for %q", t.Name, row.From, row.On)
		}
		if row.From != "" && !slices.ContainsFunc(t.Rows, func(r Row[S]) bool { return r.From == row.From && r.On == Restart }) {
			return fmt.Errorf("%s: the state %q does not say where a restart leads", t.Name, row.From)
		}
	}
	return nil
}
