package execution

import "time"

const day = 24 * time.Hour

// timer says when something is next due, and backs off while it keeps failing.
type timer struct {
	at       time.Time
	failures int
}

func (t *timer) due(now time.Time) bool { return !now.Before(t.at) }

// again makes the next time come after a success.
func (t *timer) again(now time.Time, after time.Duration) { *t = timer{at: now.Add(after)} }

// fail doubles the wait with each failure in a row.
func (t *timer) fail(now time.Time, first, longest time.Duration) {
	t.at = now.Add(doubled(first, t.failures, longest))
	t.failures++
}

// hurry brings the next time forward, unless the timer is backing off.
func (t *timer) hurry(to time.Time) {
	if t.failures == 0 && to.Before(t.at) {
		t.at = to
	}
}

func doubled(first time.Duration, times int, longest time.Duration) time.Duration {
	return min(first<<min(times, 16), longest)
}

type timers struct {
	account, book, history, standing, instrument, chain, flows, reserve timer
	tx, order, transferAction, hedge, crumb, slice, journal             timer
	post, sell, tooDear, buy, withdraw, fulfil, sweep, report           timer
}

// next returns the first time that came after a step began. One that had come before has had its turn.
func (t *timers) next(began, latest time.Time) time.Time {
	for _, candidate := range [...]*timer{
		&t.account, &t.book, &t.history, &t.standing, &t.instrument, &t.chain, &t.flows, &t.reserve,
		&t.tx, &t.order, &t.transferAction, &t.hedge, &t.crumb, &t.slice, &t.journal,
		&t.post, &t.sell, &t.tooDear, &t.buy, &t.withdraw, &t.fulfil, &t.sweep, &t.report,
	} {
		if candidate.at.After(began) && candidate.at.Before(latest) {
			latest = candidate.at
		}
	}
	return latest
}
