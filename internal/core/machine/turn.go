// Package machine is what every machine of the core is built from: a table of its states, timers, and the turn in which it acts.
//
// A machine does no I/O and reads no clock. It looks at the turn's time and at its finished calls, and leaves
// records, commands and remarks in the turn for the engine to carry away.
package machine

import (
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
)

// MemoryNote is the key of the one note that holds every machine's memory. Journals depend on its spelling.
const MemoryNote = "execution"

// Turn is one instant of the keeper, and all that the machines did in it.
type Turn struct {
	Now time.Time
	// Wake is the first later time that a machine has asked about.
	Wake time.Time
	// Changed says that something happened which may let a machine go further at once.
	Changed bool

	// Records are committed together, and before any of Commands sends.
	Records  []journal.Record
	Commands []command.Command
	Remarks  []Remark
	// Remembered says that some machine's memory must be stored with the records.
	Remembered bool
	// Foreign describes activity on our key or account that this keeper did not cause.
	Foreign string
	// Fault describes an event that a machine's table does not allow.
	Fault string
	// LastID is the highest id that a record has. It carries over from turn to turn.
	LastID int64
}

// Clear forgets what the engine has carried away.
func (t *Turn) Clear() {
	clear(t.Commands)
	clear(t.Remarks)
	t.Records, t.Commands, t.Remarks, t.Remembered = nil, t.Commands[:0], t.Remarks[:0], false
}

// Reached reports whether a time has come. If not, there will be a turn when it does.
func (t *Turn) Reached(at time.Time) bool {
	if !t.Now.Before(at) {
		return true
	}
	if at.Before(t.Wake) {
		t.Wake = at
	}
	return false
}

// Issue hands a command to its lane.
func (t *Turn) Issue(c command.Command) { t.Commands, t.Changed = append(t.Commands, c), true }

// NextID returns an id for a new trade, transfer or action.
func (t *Turn) NextID() int64 {
	t.LastID++
	return t.LastID
}

// Remember has the machines' memory stored with this turn's records.
func (t *Turn) Remember() { t.Remembered, t.Changed = true, true }

// Save adds a record that will not be changed again.
func (t *Turn) Save(record journal.Record) { t.Records, t.Changed = append(t.Records, record), true }

// SaveTrade records a trade as it is now.
func (t *Turn) SaveTrade(trade *journal.Trade) {
	replace(t, new(trade.Clone()), func(r *journal.Trade) bool { return r.ID == trade.ID })
}

// SaveTransfer records a transfer as it is now.
func (t *Turn) SaveTransfer(transfer *journal.Transfer) {
	replace(t, new(*transfer), func(r *journal.Transfer) bool { return r.ID == transfer.ID })
}

// SaveAction records an action as it is now.
func (t *Turn) SaveAction(action *journal.Action) {
	replace(t, new(*action), func(r *journal.Action) bool { return r.ID == action.ID })
}

func replace[R journal.Record](t *Turn, record R, same func(R) bool) {
	t.Records = slices.DeleteFunc(t.Records, func(old journal.Record) bool {
		earlier, ok := old.(R)
		return ok && same(earlier)
	})
	t.Save(record)
}

// Severity is a remark's level in the log.
type Severity uint8

// The severities.
const (
	Info Severity = iota
	Warning
	Error
)

// Remark is a line for the log. Its other fields are left out when zero.
type Remark struct {
	Severity Severity
	Text     string
	Err      error

	Trade     *journal.Trade
	Transfer  int64
	Tx, Order string
}

// Say adds a remark.
func (t *Turn) Say(r Remark) { t.Remarks = append(t.Remarks, r) }

// Warn tells of a failure that will be tried again.
func (t *Turn) Warn(text string, err error) { t.Say(Remark{Severity: Warning, Text: text, Err: err}) }

// WarnAttempt tells of a failed attempt if its number is a power of two, which keeps a long outage to a few lines.
func (t *Turn) WarnAttempt(text string, attempt int, err error) {
	if attempt&(attempt-1) == 0 {
		t.Warn(fmt.Sprintf("%s (attempt %d)", text, attempt), err)
	}
}

// Alarm tells of something that a person should know.
func (t *Turn) Alarm(text string) { t.Say(Remark{Severity: Error, Text: text}) }
