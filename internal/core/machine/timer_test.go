package machine

import (
	"testing"
	"time"
)

var noon = time.Date(2026, time.April, 1, 12, 0, 0, 0, time.UTC)

// waitOf returns how long the engine would sleep for a timer.
func waitOf(timer *Timer, now time.Time) time.Duration {
	turn := Turn{Now: now, Wake: now.Add(24 * time.Hour)}
	if timer.Due(&turn) {
		return 0
	}
	return turn.Wake.Sub(now)
}

func TestABackOffDoublesUpToItsLimitAndEndsWithASuccess(t *testing.T) {
	var timer Timer
	turn := &Turn{Now: noon}
	for i := range 80 {
		timer.Fail(turn, time.Second, 5*time.Second)
		want := time.Duration([]int{1, 2, 4, 5}[min(i, 3)]) * time.Second
		if got := waitOf(&timer, turn.Now); got != want || timer.Failures(turn.Now) != i+1 {
			t.Fatalf("failure %d waits %s, want %s", i+1, got, want)
		}
		turn.Now = turn.Now.Add(want)
	}
	if timer.Set(turn, 0); timer.Failures(turn.Now) != 0 || !timer.Due(turn) {
		t.Errorf("a success left %+v", timer)
	}
}

func TestARunOfFailuresExpiresOnlyAfterItsRetryFellDue(t *testing.T) {
	var timer Timer
	timer.Fail(&Turn{Now: noon}, time.Hour, time.Hour)
	end := noon.Add(time.Hour + failureMemory)
	if before, after := timer.Failures(end), timer.Failures(end.Add(1)); before != 1 || after != 0 {
		t.Errorf("%d failures before the end, and %d after", before, after)
	}
}

func TestATimerIsBroughtForwardAndNeverPutOff(t *testing.T) {
	for by, want := range map[time.Duration]time.Duration{time.Hour: time.Minute, time.Second: time.Second, -time.Hour: 0} {
		var timer Timer
		turn := &Turn{Now: noon}
		timer.Fail(turn, time.Minute, time.Minute)
		timer.NoLaterThan(turn, noon.Add(by))
		if got := waitOf(&timer, noon); got != want || timer.Failures(noon) != 1 {
			t.Errorf("no later than %s: waits %s with %d failures", by, got, timer.Failures(noon))
		}
	}
}

func TestHurryingATimerThatIsDueDoesNotKeepTheTurnGoing(t *testing.T) {
	var timer Timer
	timer.Set(&Turn{Now: noon}, 0)
	turn := &Turn{Now: noon}
	if timer.NoLaterThan(turn, noon.Add(-time.Second)); turn.Changed {
		t.Error("the turn has changed")
	}
}
