package sandbox

import (
	"context"
	"errors"
	"slices"
	"time"

	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

// appointment is work that falls due on the clock. It runs with the sandbox locked.
type appointment struct {
	due  time.Time
	work func()
}

// schedule keeps the agenda in order of time, and of booking within one time.
func (s *Sandbox) schedule(due time.Time, work func()) {
	at := slices.IndexFunc(s.agenda, func(a appointment) bool { return a.due.After(due) })
	if at < 0 {
		at = len(s.agenda)
	}
	s.agenda = slices.Insert(s.agenda, at, appointment{due, work})
	if at == 0 {
		s.wake.Notify()
	}
}

// later schedules work after a stretch of the tape's time.
func (s *Sandbox) later(d time.Duration, work func()) {
	s.schedule(s.clock.Now().Add(max(s.tape.onClock(d), time.Millisecond)), work)
}

func (s *Sandbox) runDue() {
	for now := s.clock.Now(); len(s.agenda) > 0 && !s.agenda[0].due.After(now); {
		work := s.agenda[0].work
		s.agenda = s.agenda[1:]
		work()
	}
}

// keepAlive serves the agenda, and publishes the market when the tape has not lately.
func (s *Sandbox) keepAlive(ctx context.Context) {
	for ctx.Err() == nil {
		var next time.Time
		s.locked(func() {
			s.runDue()
			if s.clock.Now().Sub(s.publishedAt) >= s.options.Heartbeat {
				s.publish()
			}
			if next = s.publishedAt.Add(s.options.Heartbeat); len(s.agenda) > 0 && s.agenda[0].due.Before(next) {
				next = s.agenda[0].due
			}
		})
		s.wake.Wait(ctx, next.Sub(s.clock.Now()))
	}
}

// publish takes both venues to the present price.
func (s *Sandbox) publish() {
	before := s.account()
	mark := s.venue.SetMark(s.price)
	s.world.SetPrice(priceOf(mark))
	s.basis.wander(s.clock.Now())
	s.world.SetBasis(s.poolBasis())
	// The pool recovers in a minute of the chain's time, which a hurried tape does not hurry.
	if s.tape.pace < 1 && s.clock.Now().Sub(s.publishedAt).Minutes() >= s.tape.pace {
		s.world.RefillPool()
	}
	s.judge.repriced(before, mark)
	s.publishedAt = s.clock.Now()
	if after := s.account(); after.Liquidations > before.Liquidations {
		s.tell("LIQUIDATED at %g: the short went from %g to %g %s", mark, before.Short, after.Short, s.options.Coin)
	}
}

// scheduleFunding pays on each of the clock's hours, at the rate of the tape's nearest hour.
func (s *Sandbox) scheduleFunding() {
	hour := max(s.tape.onClock(time.Hour), time.Millisecond)
	var pay func(due time.Time)
	pay = func(due time.Time) {
		s.schedule(due, func() {
			s.venue.PayFunding(s.fundingRate(due))
			pay(due.Add(hour))
		})
	}
	pay(s.clock.Now().Truncate(hour).Add(hour))
}

func (s *Sandbox) fundingRate(due time.Time) float64 {
	at := s.tapeTime(due)
	hour := at.Round(time.Hour)
	rate, known := s.tape.hourlyRates[hour.Unix()]
	if known {
		return rate
	}
	if playing := !s.playedFrom.IsZero() && at.Sub(s.tape.start()) < s.tape.length(); playing && s.tape.hourlyRates != nil {
		if s.fundingGaps++; s.fundingGaps == 1 {
			s.tell("the funding file has no rate for %s: such hours pay the base rate", hour.UTC().Format(time.RFC3339))
		}
	}
	return market.BaseFundingRate
}

// TapeTime returns the tape's date at a time of the clock. It stands still until Play, and runs on after the tape's end.
func (s *Sandbox) TapeTime(clockTime time.Time) time.Time {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.tapeTime(clockTime)
}

func (s *Sandbox) tapeTime(clockTime time.Time) time.Time {
	if s.playedFrom.IsZero() || clockTime.Before(s.playedFrom) {
		return s.tape.start()
	}
	return s.tape.start().Add(stretch(clockTime.Sub(s.playedFrom), 1/s.tape.pace))
}

// Play starts the tape and the scenario now, and returns when the tape or ctx ends.
// The market then stays alive at the last price. A sandbox plays once.
func (s *Sandbox) Play(ctx context.Context) error {
	from, again := s.clock.Now(), false
	s.locked(func() {
		if again = !s.playedFrom.IsZero(); !again {
			s.playedFrom = from
			s.stageScenario()
		}
	})
	if again {
		return errors.New("the sandbox has already played its tape")
	}
	reach := func(offset time.Duration) bool {
		return s.clock.Sleep(ctx, from.Add(s.tape.onClock(offset)).Sub(s.clock.Now())) == nil
	}
	last := s.tape.bars[0].Open
	for _, bar := range s.tape.bars {
		opens := bar.Time.Sub(s.tape.start())
		history.Walk(bar, func(fraction, price float64) {
			if price != last && reach(opens+stretch(s.tape.period, fraction).Round(time.Millisecond)) {
				last = price
				s.locked(func() {
					s.runDue()
					s.price = price
					s.publish()
				})
			}
		})
		if ctx.Err() != nil {
			break
		}
	}
	if reach(s.tape.length()) {
		s.locked(s.runDue)
	}
	return ctx.Err()
}
