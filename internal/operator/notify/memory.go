package notify

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"
)

// memory is what a restart needs, so that it neither repeats nor skips a message. It has a file of its own,
// since a write to the journal could hold up an order, and a start may fail for want of the journal.
type memory struct {
	// Running is left set by a crash.
	Running     bool      `json:"running"`
	TradesUntil time.Time `json:"trades_until"`
	Day         dayMark   `json:"day"`
	// Open names the alerts that were told and have not cleared, with spaces between.
	Open string `json:"open"`
	// Crashes and Refusals are the starts after a crash, and those that failed.
	Crashes  repeats `json:"crashes"`
	Refusals repeats `json:"refusals"`
}

// repeatEvery is how often a loop of restarts is told of.
const repeatEvery = 10 * time.Minute

type repeats struct {
	Told   time.Time `json:"told"`
	Untold int       `json:"untold"`
}

// due reports whether one more is worth a message. If so, it returns a sentence on those that were not.
func (r *repeats) due(now time.Time) (others string, due bool) {
	if now.Sub(r.Told).Abs() < repeatEvery {
		r.Untold++
		return "", false
	}
	if r.Untold > 0 {
		others = fmt.Sprintf(" That has happened %s more since %s.", counted(r.Untold, "time"), stamp(r.Told))
	}
	*r = repeats{Told: now}
	return others, true
}

// recall returns what the file holds. Without a sound one, nothing before now is told.
func recall(path string, now time.Time) memory {
	var m memory
	if data, err := os.ReadFile(path); err != nil || json.Unmarshal(data, &m) != nil {
		return memory{TradesUntil: now}
	}
	return m
}

func (m *memory) store(path string) error {
	data, err := json.Marshal(m)
	if err != nil {
		return err
	}
	// A start may fail before the journal has made its folder.
	return errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600))
}
