package demo

import (
	"reflect"
	"slices"
	"testing"
)

func TestASlowRunWithACrashRepeatsExactly(t *testing.T) {
	t.Parallel()
	const events = "{at: 1m, do: slow_node, by: 700ms, for: 2h}, {after: swap_mined, do: crash}"
	first, second := play(t, rally(), events).wantSound(), play(t, rally(), events)
	firstBooks, err := first.Sandbox.Books()
	first.check(err)
	secondBooks, err := second.Sandbox.Books()
	second.check(err)
	if !reflect.DeepEqual(firstBooks, secondBooks) || !slices.Equal(first.story, second.story) {
		t.Errorf("the runs differ:\n%+v\n%+v", firstBooks, secondBooks)
	}
}
