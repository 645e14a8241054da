package controller

import (
	"time"

	"basiskeeper/market"
)

// Tracker remembers what the rule needs of the recent past: the last hour's
// price range, and how long alpha has stayed high. Its zero value is ready to use.
type Tracker struct {
	// lows holds the marks negated.
	highs, lows             peaks
	aboveUpper, aboveTarget time.Time
}

// rangeMinutes is the present minute and the hour before it.
const rangeMinutes = 61

// peaks is a ring of the last hour's marks that no later one has passed, so the oldest is the highest.
type peaks struct {
	ring         [64]peak
	first, count uint
}

type peak struct {
	minute int64
	mark   market.Price
}

func (p *peaks) at(i uint) *peak { return &p.ring[(p.first+i)%uint(len(p.ring))] }

// highest adds a mark, and returns the hour's highest.
func (p *peaks) highest(minute int64, mark market.Price) market.Price {
	if p.count > 0 && minute < p.at(p.count-1).minute {
		// The clock was set back, which must not keep a mark for longer.
		back := p.at(p.count-1).minute - minute
		for i := range p.count {
			p.at(i).minute -= back
		}
	}
	for p.count > 0 && minute-p.at(0).minute >= rangeMinutes {
		p.first, p.count = p.first+1, p.count-1
	}
	for p.count > 0 && p.at(p.count-1).mark <= mark {
		p.count--
	}
	if p.count == 0 || p.at(p.count-1).minute < minute {
		*p.at(p.count) = peak{minute, mark}
		p.count++
	}
	return p.at(0).mark
}

// Observe records the state's mark and alpha, and fills in its HourRange, HourHigh, AboveUpperFor and AboveTargetFor.
func (t *Tracker) Observe(now time.Time, s *State, band market.Band) {
	if s.Mark <= 0 {
		return
	}
	minute := now.Unix() / 60
	high, low := t.highs.highest(minute, s.Mark), -t.lows.highest(minute, -s.Mark)
	s.HourRange, s.HourHigh = float64(high)/float64(low)-1, high

	alpha := s.Alpha()
	s.AboveUpperFor = streak(&t.aboveUpper, now, s.Short > 0 && alpha > band.Upper)
	s.AboveTargetFor = streak(&t.aboveTarget, now, s.Short > 0 && alpha > band.Target)
}

func streak(since *time.Time, now time.Time, holds bool) time.Duration {
	if !holds {
		*since = time.Time{}
		return 0
	}
	if since.IsZero() {
		*since = now
	}
	return now.Sub(*since)
}
