package notify

import (
	"strings"
	"time"
)

// Severity says how soon a person should read a message. The spellings are part of the webhook's interface.
type Severity string

// The severities.
const (
	Info     Severity = "info"
	Warning  Severity = "warning"
	Critical Severity = "critical"
)

func (s Severity) rank() int {
	switch s {
	case Critical:
		return 2
	case Warning:
		return 1
	}
	return 0
}

// event says what a message is about. The spellings are part of the webhook's interface.
type event string

const (
	startEvent   event = "start"
	stopEvent    event = "stop"
	tradeEvent   event = "trade"
	alertEvent   event = "alert"
	clearedEvent event = "cleared"
	dailyEvent   event = "daily"
	droppedEvent event = "dropped"
	testEvent    event = "test"
)

type message struct {
	at       time.Time
	severity Severity
	event    event
	// alert names the condition that fired or cleared.
	alert string
	// text and advice are the keeper's own words. quote may hold a venue's or a user's.
	text, quote, advice string
}

// sender says which keeper speaks.
type sender struct {
	coin, vault string
	// rehearsal is empty for real money.
	rehearsal string
}

// parts returns the lines before the quote and those after it, each with its line break.
func (m *message) parts(lead string) (before, after string) {
	if before = lead + m.text; m.quote != "" {
		before += "\n"
	}
	if m.advice != "" {
		after = "\n" + m.advice
	}
	return before, after
}

func (m *message) whole(lead string) string {
	before, after := m.parts(lead)
	return before + m.quote + after
}

// chatLead opens a message for people, who see no fields beside it. A late one says when it was meant for.
func (s sender) chatLead(m *message, now time.Time) string {
	words := []string{s.coin}
	if m.severity != Info {
		words = []string{strings.ToUpper(string(m.severity)), s.coin}
	}
	if s.vault != "" {
		words = append(words, "vault "+s.vault[:min(len(s.vault), 8)])
	}
	if s.rehearsal != "" {
		words = append(words, s.rehearsal)
	}
	if now.Sub(m.at) >= time.Minute {
		words = append(words, "as of "+stamp(m.at))
	}
	return "[" + strings.Join(words, ", ") + "]\n"
}

func stamp(t time.Time) string { return t.UTC().Format("Jan 2 15:04 UTC") }
