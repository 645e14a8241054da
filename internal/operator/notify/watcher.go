package notify

import (
	"slices"
	"strings"
	"time"

	"basiskeeper/config"
)

// startPatience is how long the message of a start waits for the position to be known.
const startPatience = 5 * time.Second

// watcher turns what it sees of the keeper into messages. It does no I/O.
type watcher struct {
	memory     memory
	alarms     []alarm
	rebalances rebalances
	// began is zero until the first look.
	began   time.Time
	crashed bool
	greeted bool
	// greeting is what the message of a start says of the build and the mode.
	greeting string
}

func newWatcher(m memory, greeting string) *watcher {
	w := &watcher{memory: m, rebalances: rebalances{toldUntil: m.TradesUntil}, crashed: m.Running, greeting: greeting}
	for i := range conditions {
		w.alarms = append(w.alarms, alarm{condition: &conditions[i], inherited: slices.Contains(strings.Fields(m.Open), conditions[i].name)})
	}
	return w
}

// observe returns the messages that are due, among which some may be nil.
func (w *watcher) observe(s *sight, last bool) (due []*message) {
	if w.began.IsZero() {
		w.began, w.memory.Running = s.now, true
	}
	// A run that follows a crash may crash at once too, and then there would never be a word of it.
	if !w.greeted && (s.Known || last || w.crashed || s.now.Sub(w.began) >= startPatience) {
		w.greeted, due = true, append(due, w.start(s))
	}
	var standing, open []string
	for i := range w.alarms {
		a := &w.alarms[i]
		if m := a.observe(s); m != nil {
			due = append(due, m)
		}
		if a.holding && !a.told.IsZero() {
			standing = append(standing, a.name)
		}
		if a.open() {
			open = append(open, a.name)
		}
	}
	due = append(due, w.rebalances.observe(s, last), w.memory.Day.observe(s, standing))
	w.memory.TradesUntil, w.memory.Open = w.rebalances.toldUntil, strings.Join(open, " ")
	return due
}

func (w *watcher) start(s *sight) *message {
	m := &message{severity: Info, event: startEvent, text: w.greeting}
	if w.crashed {
		others, due := w.memory.Crashes.due(s.now)
		if !due {
			return nil
		}
		m.severity, m.text = Warning, m.text+" Its last run ended without a stop: it crashed or was killed."+others
		m.advice = "What to do: It finishes any trade that was under way. The end of the last run's log may have the cause."
	}
	m.text = s.withPosition(m.text)
	return m
}

// stop returns the message for the end of a run, and err is what ended it, if anything.
func (w *watcher) stop(s *sight, err error) *message {
	m := &message{severity: Info, event: stopEvent, text: "The keeper has stopped."}
	if w.memory.Running = false; err != nil {
		m.severity, m.text, m.quote = Critical, "The keeper has stopped with an error.", err.Error()
	}
	if (s.Short > 0 || !s.Known) && s.Mode != string(config.DryRun) {
		if m.advice = "What to do: Start it again soon. Until then nothing protects the short."; err == nil {
			m.severity = Warning
		}
	}
	m.text = s.withPosition(m.text)
	return m
}

// refusal returns the message for a start that failed.
func (w *watcher) refusal(now time.Time, err error) *message {
	others, due := w.memory.Refusals.due(now)
	if !due {
		return nil
	}
	return &message{
		severity: Critical, event: stopEvent, text: "The keeper could not start." + others, quote: err.Error(),
		advice: "What to do: Run keeper doctor, and start it again. If a short is open, nothing protects it until then.",
	}
}
