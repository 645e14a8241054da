package facts

import (
	"errors"
	"slices"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	listingEvery  = 15 * time.Minute
	standingEvery = 30 * time.Minute
	// quickRestart is how soon after it was read the standing is good for another start.
	quickRestart = 2 * time.Minute
)

// Listing is the perp's listing. Lot is 0 until some keeper has read it.
type Listing struct {
	market.Instrument
	Source Source[market.Instrument]
}

func (l *Listing) read(turn *machine.Turn) {
	if l.Source.Due(turn) {
		turn.Issue(command.ReadListing{Call: l.Source.Ask(turn, listingEvery)})
	}
}

// Absorb takes a finished read.
func (l *Listing) Absorb(turn *machine.Turn) {
	next, ok := l.Source.Answer(turn, "the perp's listing")
	if !ok {
		return
	}
	if next.Delisted && !l.Delisted {
		turn.Alarm("The perp is delisted, so any spot that it no longer covers is sold")
	}
	if next.Lot != l.Lot || next.MaxLeverage != l.MaxLeverage || next.Delisted != l.Delisted || !slices.Equal(next.Tiers, l.Tiers) {
		turn.Remember()
	}
	l.Instrument = next
}

// StandingMemory lets a quick restart, or one in mid-trade, reuse the standing. It is dear to read, and a crash loop would spend the rate limit.
type StandingMemory struct {
	Standing   market.Standing `json:"standing"`
	StandingAt time.Time       `json:"standing_at"`
}

// Standing is what changes slowly about the account.
type Standing struct {
	market.Standing
	// Unusable says why the account's balances cannot be believed, or is empty.
	Unusable string
	Memory   StandingMemory
	Source   Source[market.Standing]
}

func (s *Standing) restore(turn *machine.Turn, memory StandingMemory, workInHand bool) {
	s.Memory = memory
	if age := turn.Now.Sub(memory.StandingAt); !memory.StandingAt.IsZero() && (workInHand || age.Abs() < quickRestart) {
		s.Standing = memory.Standing
		s.Source.Postpone(turn, standingEvery-max(age, 0))
	}
}

// Known reports whether the account's mode, agent and allowance have been read.
func (s *Standing) Known() bool { return s.Leverage > 0 }

// Activated notes that a withdrawal has run, which pays the activation fee.
func (s *Standing) Activated(turn *machine.Turn) {
	s.ActivationFee, s.Memory.Standing.ActivationFee = 0, 0
	turn.Remember()
}

// ReadSince reports whether the standing was found good at or after a time.
func (s *Standing) ReadSince(at time.Time) bool { return !s.Memory.StandingAt.Before(at) }

func (s *Standing) read(turn *machine.Turn) {
	if s.Source.Due(turn) {
		turn.Issue(command.ReadStanding{Call: s.Source.Ask(turn, standingEvery)})
	}
}

// Absorb takes a finished read.
func (s *Standing) Absorb(turn *machine.Turn) {
	switch call := s.Source.Take(); {
	case call == nil:
	case errors.Is(call.Err, command.ErrAccountUnusable):
		if s.Unusable == "" {
			turn.Alarm("The account's balances cannot be believed, so the last good ones stand: " + call.Err.Error())
		}
		s.Unusable, s.Memory.StandingAt = call.Err.Error(), time.Time{}
		s.Source.Rejected(turn, time.Minute)
		turn.Remember()
	case call.Err != nil:
		s.Source.Failed(turn, "the account's standing", call.Err)
	default:
		s.Standing, s.Unusable, s.Memory = call.Answer, "", StandingMemory{call.Answer, call.Asked.UTC()}
		s.Source.Succeeded(turn)
		turn.Remember()
	}
}
