package notify

import (
	"fmt"
	"time"

	"basiskeeper/risk"
)

const (
	// remindEvery repeats a critical alert that still stands, in case the first was slept through.
	remindEvery = time.Hour
	// relapseWithin is how soon an alert must come back to count as a repeat.
	relapseWithin = time.Hour
	// inheritedCalm gives a new run time to find what the last one had found.
	inheritedCalm = time.Minute
)

// calms are how long a condition must stay away before it is told as cleared. Each repeat takes the next,
// so that one that comes and goes is a few messages, and the last word on it is never wrong for long.
var calms = [...]time.Duration{brief, 2 * time.Minute, 15 * time.Minute, time.Hour}

// alarm follows one condition.
type alarm struct {
	*condition
	// since is when it began, and is zero while there is nothing to tell. seen is when it last held.
	since, seen time.Time
	holding     bool
	// times counts how often it has begun since then.
	times int
	// told is zero until it has fired.
	told, cleared time.Time
	relapses      int
	// inherited says that the last run told of it, and that nothing has been said of it since.
	inherited bool
	// helpless says that the last word on an emergency was that the keeper cannot act.
	helpless bool
}

// open reports whether the last word on it was that it stands.
func (a *alarm) open() bool { return a.inherited || !a.told.IsZero() }

// observe returns the message that is due, or nil.
func (a *alarm) observe(s *sight) *message {
	was := a.holding
	if a.holding = s.holds(a.name); a.holding {
		if a.seen = s.now; a.since.IsZero() {
			a.since, a.times = s.now, 0
		}
		if !was {
			a.times++
		}
	}
	if a.inherited && (!s.Known || a.seen.IsZero()) {
		a.seen = s.now
	}
	switch {
	case a.inherited && s.now.Sub(a.seen) >= inheritedCalm:
		a.inherited = false
		return &message{severity: Info, event: clearedEvent, alert: a.name, text: a.name + " has cleared: it has not come back since the restart."}
	case a.since.IsZero():
	case a.holding && a.told.IsZero() && s.now.Sub(a.since) >= a.after:
		if a.relapses++; a.cleared.IsZero() || s.now.Sub(a.cleared) > relapseWithin {
			a.relapses = 0
		}
		return a.fire(s, a.text)
	case a.holding && !a.told.IsZero() && a.name == "emergency" && !a.helpless && s.unguarded() != "" && s.now.Sub(a.told) >= brief:
		return a.fire(s, a.text)
	case a.holding && !a.told.IsZero() && a.severity == Critical && s.now.Sub(a.told) >= remindEvery:
		return a.fire(s, fmt.Sprintf("For %s now: %s", span(s.now.Sub(a.since)), a.text))
	case a.holding:
	case a.told.IsZero():
		a.since = time.Time{}
	case s.now.Sub(a.seen) >= calms[min(a.relapses, len(calms)-1)]:
		return a.clear(s)
	}
	return nil
}

func (a *alarm) fire(s *sight, text string) *message {
	a.told, a.inherited = s.now, false
	advice := a.advice
	if a.helpless = a.name == "emergency" && s.unguarded() != ""; a.helpless {
		text, advice = "The short is near liquidation, and the keeper CANNOT reduce it, because "+s.unguarded()+".", "Mend that at once, or reduce the short yourself on Hyperliquid."
	}
	return &message{
		severity: a.severity, event: alertEvent, alert: a.name, text: s.withPosition(a.name + ": " + text), quote: s.Causes[a.name],
		advice: fmt.Sprintf("What to do: %s The runbook has more, under %s.", advice, a.name),
	}
}

func (a *alarm) clear(s *sight) *message {
	text := fmt.Sprintf("%s has cleared, after %s.", a.name, span(a.seen.Sub(a.since)))
	if a.times > 1 {
		text += fmt.Sprintf(" It came and went %d times.", a.times)
	}
	a.since, a.told, a.cleared = time.Time{}, time.Time{}, s.now
	return &message{severity: Info, event: clearedEvent, alert: a.name, text: text}
}

func span(d time.Duration) string {
	if d >= 10*time.Minute {
		return risk.Span(d.Round(time.Minute))
	}
	return risk.Span(max(d.Round(time.Second), time.Second))
}
