package facts

import (
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
)

// Health is how far a source can be relied on. The spellings are part of the JSON interface.
type Health string

// The healths, from best to worst.
const (
	Fresh Health = "fresh"
	// Late has answered, and too long ago or of too old a time.
	Late Health = "late"
	// Slow has been asked, and has not answered for a while.
	Slow Health = "slow"
	// Down failed when it was last asked.
	Down Health = "down"
)

const (
	slowAfter    = 2 * time.Second
	firstRetry   = 500 * time.Millisecond
	longestRetry = 30 * time.Second
)

// Source paces the reads of one thing, and knows how they have gone. At most one runs at a time.
type Source[A any] struct {
	slot  command.Slot[A]
	next  machine.Timer
	retry machine.Timer

	askedAt, heardAt time.Time
	// failingSince is when the first of the reads that are failing began.
	failingSince time.Time
	// lagging says that the last of them was answered, from too long ago.
	lagging bool
}

// Due reports whether a read should be issued now.
func (s *Source[A]) Due(turn *machine.Turn) bool {
	if s.slot.Running() {
		return false
	}
	if s.Failing() {
		return s.retry.Due(turn)
	}
	return s.next.Due(turn) && s.retry.Due(turn)
}

// Ask returns the call for a read, and makes the next one due after a wait.
func (s *Source[A]) Ask(turn *machine.Turn, wait time.Duration) *command.Call[A] {
	s.next.Set(turn, wait)
	s.askedAt = turn.Now
	return s.slot.Open(turn.Now)
}

// Take returns a finished read, or nil. The caller passes it on to Succeeded, Failed or Rejected.
func (s *Source[A]) Take() *command.Call[A] { return s.slot.Take() }

// Answer takes a finished read, and returns its answer if it has one.
func (s *Source[A]) Answer(turn *machine.Turn, what string) (answer A, ok bool) {
	switch call := s.Take(); {
	case call == nil:
	case call.Err != nil:
		s.Failed(turn, what, call.Err)
	default:
		s.Succeeded(turn)
		return call.Answer, true
	}
	return answer, false
}

// Succeeded ends a run of failures.
func (s *Source[A]) Succeeded(turn *machine.Turn) {
	s.retry.Set(turn, 0)
	s.heardAt, s.failingSince = turn.Now, time.Time{}
}

// Failed backs off, and tells only of the first failure of a run.
func (s *Source[A]) Failed(turn *machine.Turn, what string, err error) {
	if !s.Failing() {
		s.failingSince = s.askedAt
		turn.Warn("Could not read "+what, err)
	}
	s.lagging = false
	s.retry.Fail(turn, firstRetry, longestRetry)
}

// Lagging counts an answer from too long ago as a failure.
func (s *Source[A]) Lagging(turn *machine.Turn, what string, err error) {
	s.Failed(turn, what, err)
	s.lagging = true
}

// Rejected has an answer that was of no use asked for again, after a pause. The source is not at fault.
func (s *Source[A]) Rejected(turn *machine.Turn, pause time.Duration) {
	s.retry.Set(turn, pause)
	s.next.Set(turn, 0)
	s.failingSince = time.Time{}
}

// Hurry has a read begin no later than a time, unless the source is backing off. A running read does not count.
func (s *Source[A]) Hurry(turn *machine.Turn, at time.Time) { s.next.NoLaterThan(turn, at) }

// Every keeps the reads at most a wait apart.
func (s *Source[A]) Every(turn *machine.Turn, wait time.Duration) { s.Hurry(turn, s.askedAt.Add(wait)) }

// Refresh has a read begin now, unless one is running.
func (s *Source[A]) Refresh(turn *machine.Turn) {
	if !s.slot.Running() {
		s.Hurry(turn, turn.Now)
	}
}

// Postpone sets the next read's time afresh.
func (s *Source[A]) Postpone(turn *machine.Turn, wait time.Duration) { s.next.Set(turn, wait) }

// RetryWithin cuts a back-off short.
func (s *Source[A]) RetryWithin(turn *machine.Turn, wait time.Duration) {
	s.retry.NoLaterThan(turn, turn.Now.Add(wait))
}

// Revive asks again at once if the source is failing or hangs. It is for when the venue is seen to be back.
func (s *Source[A]) Revive(turn *machine.Turn) {
	if s.slot.RunningFor(turn.Now) >= slowAfter {
		s.slot.Drop()
		s.Hurry(turn, turn.Now)
	}
	s.RetryWithin(turn, 0)
}

// Failing reports whether the last read failed.
func (s *Source[A]) Failing() bool { return !s.failingSince.IsZero() }

// Health judges the source, given how old its last answer may be.
func (s *Source[A]) Health(turn *machine.Turn, oldest time.Duration) Health {
	switch {
	case s.Failing() && s.lagging:
		return Late
	case s.Failing():
		return Down
	case s.slot.Running() && turn.Reached(s.askedAt.Add(slowAfter)):
		return Slow
	case s.heardAt.IsZero() || turn.Now.Sub(s.heardAt) > oldest:
		return Late
	}
	return Fresh
}
