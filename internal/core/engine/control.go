package engine

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/internal/core/journal"
)

// Control is the operator's standing word. It survives a restart.
type Control struct {
	Paused bool `json:"paused"`
	Halted bool `json:"halted"`
	Unwind bool `json:"unwind"`
}

const controlNote journal.Note[Control] = "control"

// Command is an operator's order.
type Command string

// The operator's orders.
const (
	// Pause makes the keeper reduce-only.
	Pause Command = "pause"
	// Halt starts nothing new, not even to avoid a liquidation. The hedge in hand is still finished.
	Halt Command = "halt"
	// Unwind closes the position and brings the margin home. It lifts a halt.
	Unwind Command = "unwind"
	// Resume lifts the three above, and acknowledges the incidents.
	Resume Command = "resume"
	// WriteOff stops waiting for overdue transfers, and so takes their loss.
	WriteOff Command = "write-off"
)

// Order applies an operator's command, and stores it. After an error from the journal it holds only until a restart.
func (e *Engine) Order(ctx context.Context, command Command) error {
	var control Control
	known := true
	e.inbox.update(func(n *news, _ time.Time) {
		switch command {
		case Pause:
			n.control.Paused = true
		case Halt:
			n.control.Halted = true
		case Unwind:
			n.control.Unwind, n.control.Halted = true, false
		case Resume:
			n.control, n.acknowledge = Control{}, true
		case WriteOff:
			n.writeOff = true
		default:
			known = false
		}
		control = n.control
	})
	if !known {
		return fmt.Errorf("%q is not a command: use pause, resume, halt, unwind or write-off", command)
	}
	e.ports.Log.Warn("An operator ordered: " + string(command))
	if err := e.ports.Journal.Commit(ctx, controlNote.Set(&control)); err != nil {
		return fmt.Errorf("%s is in force, but a restart would forget it: %w", command, err)
	}
	return nil
}
