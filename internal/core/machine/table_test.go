package machine

import (
	"slices"
	"strings"
	"testing"
)

var door = Table[string]{Name: "door", Rows: []Row[string]{
	{On: "built", To: "shut"},
	{From: "shut", On: "pushed", To: "open"},
	{From: "shut", On: Restart, To: "shut"},
	{From: "open", On: "pulled", To: "shut"},
	{From: "open", On: Restart, To: "shut"},
	{From: "open", On: "kicked", To: "broken"},
}}

func TestOnlyAListedEventMovesAState(t *testing.T) {
	state, turn := "shut", Turn{}
	if door.Fire(&turn, &state, "kicked") || state != "shut" || turn.Changed || turn.Fault != `the door machine met "kicked" in the state "shut"` {
		t.Errorf("an unlisted event left %q and %+v", state, turn)
	}
	if turn = (Turn{}); !door.Fire(&turn, &state, "pushed") || state != "open" || !turn.Changed || turn.Fault != "" {
		t.Errorf("a listed event left %q and %+v", state, turn)
	}
}

func TestCheckFindsADoubledEventAndAMissingRestart(t *testing.T) {
	if err := door.Check(); err != nil {
		t.Error(err)
	}
	for want, row := range map[string]Row[string]{
		"two rows":              {From: "shut", On: "pushed", To: "broken"},
		"where a restart leads": {From: "broken", On: "mended", To: "shut"},
	} {
		flawed := Table[string]{Rows: append(slices.Clone(door.Rows), row)}
		if err := flawed.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestADiagramJoinsParallelEventsAndLeavesIdleRestartsOut(t *testing.T) {
	want := `stateDiagram-v2
  [*] --> shut: built
  shut --> open: pushed
  open --> shut: pulled, restart
  open --> broken: kicked
`
	if got := door.Diagram(); got != want {
		t.Errorf("got\n%s", got)
	}
}
