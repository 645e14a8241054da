// Package command is the language between the machines and the lanes: what may be asked of the world, and how the answer comes back.
//
// A command is plain data with a Call in it. The machine that issued it keeps the Call in a Slot, a lane does the
// work, and the engine finishes the Call between two turns. So only the engine's task ever touches a Call.
package command

import (
	"errors"
	"time"
)

// Failures that a machine tells apart. An adapter wraps them around its venue's own words.
var (
	// ErrAccountUnusable marks an account whose perp balances cannot be believed, such as one in unified mode.
	ErrAccountUnusable = errors.New("the account cannot be used")
	ErrSequencerGrace  = errors.New("the sequencer's grace period is not over")
	ErrBudgetSpent     = errors.New("the vault's daily budget is spent")
	// ErrFeeOverLimit means that Circle asks more than the vault may offer.
	ErrFeeOverLimit = errors.New("the fee is over the vault's limit")
	ErrVaultRefuses = errors.New("the vault refuses")
	ErrBadCalldata  = errors.New("the route's calldata was refused")
	// ErrTooManyBlocks says that the node serves logs only in narrower ranges.
	ErrTooManyBlocks = errors.New("the node refuses so wide a range of blocks")
	// ErrDeadline says that no answer came in time. What was sent may still run.
	ErrDeadline = errors.New("no answer before the deadline")
)

// Command is any of this package's commands.
type Command interface {
	// Fail finishes the command without an answer.
	Fail(err error)
	// Dropped reports that its machine no longer wants the answer.
	Dropped() bool
}

// Call is one command's way to its answer.
type Call[A any] struct {
	// Asked is when the command was issued. Its answer tells of no earlier time, unless the source lags.
	Asked  time.Time
	Answer A
	Err    error

	done, dropped bool
}

// Finish delivers the outcome.
func (c *Call[A]) Finish(answer A, err error) { c.Answer, c.Err, c.done = answer, err, true }

// Fail delivers a failure.
func (c *Call[A]) Fail(err error) { c.Err, c.done = err, true }

// Dropped reports that the outcome is no longer wanted.
func (c *Call[A]) Dropped() bool { return c.dropped }

// Slot holds at most one call. Its zero value is empty.
type Slot[A any] struct{ call *Call[A] }

// Open returns a new call, in place of any that the slot holds.
func (s *Slot[A]) Open(now time.Time) *Call[A] {
	s.Drop()
	s.call = &Call[A]{Asked: now}
	return s.call
}

// Running reports whether the slot holds a call whose outcome has not been taken.
func (s *Slot[A]) Running() bool { return s.call != nil }

// RunningFor returns the age of that call, or 0.
func (s *Slot[A]) RunningFor(now time.Time) time.Duration {
	if s.call == nil {
		return 0
	}
	return now.Sub(s.call.Asked)
}

// Take empties the slot and returns its call if that is finished, and otherwise returns nil.
func (s *Slot[A]) Take() *Call[A] {
	call := s.call
	if call == nil || !call.done {
		return nil
	}
	s.call = nil
	return call
}

// Drop gives the call up.
func (s *Slot[A]) Drop() {
	if s.call != nil {
		s.call.dropped, s.call = true, nil
	}
}
