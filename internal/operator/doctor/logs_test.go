package doctor

import (
	"fmt"
	"strings"
	"testing"

	"basiskeeper/internal/rehearsal/sandbox/scenario"
)

func TestANarrowRangeOfLogsIsFoundAndToldOf(t *testing.T) {
	o := startDuring(t, scenario.Event{Do: scenario.LogLimit, Count: 10})
	if found, checks := findings(t, o); found != "warn logs" || !strings.Contains(fmt.Sprint(checks), "10 blocks at a time") {
		t.Errorf("found %q: %+v", found, checks)
	}
}
