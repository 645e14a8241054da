package machine

import "time"

// failureMemory is how long after its retry fell due a failure still counts toward a run of them.
const failureMemory = 2 * time.Minute

// Timer says when something is next due, and backs off while it keeps failing. Its zero value is due.
type Timer struct {
	at       time.Time
	failures int
}

// Due reports whether the time has come. If not, there will be a turn when it does.
func (t *Timer) Due(turn *Turn) bool { return turn.Reached(t.at) }

// Set makes the next time come after a wait, and ends a run of failures.
func (t *Timer) Set(turn *Turn, wait time.Duration) {
	*t, turn.Changed = Timer{at: turn.Now.Add(wait)}, true
}

// Fail counts a failure, and doubles the wait with each one in a row.
func (t *Timer) Fail(turn *Turn, first, longest time.Duration) {
	before := t.Failures(turn.Now)
	*t, turn.Changed = Timer{at: turn.Now.Add(Doubled(first, before, longest)), failures: before + 1}, true
}

// Failures returns the length of the present run. A run that nothing has added to expires.
func (t *Timer) Failures(now time.Time) int {
	if t.failures == 0 || now.Sub(t.at) > failureMemory {
		return 0
	}
	return t.failures
}

// NoLaterThan brings the next time forward.
func (t *Timer) NoLaterThan(turn *Turn, at time.Time) {
	if at.Before(t.at) && turn.Now.Before(t.at) {
		t.at, turn.Changed = Later(at, turn.Now), true
	}
}

// Doubled returns a wait that has been doubled some times, up to a limit.
func Doubled(first time.Duration, times int, longest time.Duration) time.Duration {
	return min(first<<min(times, 16), longest)
}

// Later returns the later of two times.
func Later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
