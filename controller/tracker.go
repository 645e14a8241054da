package controller

import (
	"time"

	"basiskeeper/market"
)

// Tracker remembers what the rule needs of the recent past: the last hour's
// price range, and how long alpha has stayed high. Its zero value is ready to use.
type Tracker struct {
	minutes                 [61]priceRange
	aboveUpper, aboveTarget time.Time
}

type priceRange struct {
	minute    int64
	low, high market.Price
}

// Observe records the state's mark and alpha, and fills in its HourRange, HourHigh, AboveUpperFor and AboveTargetFor.
func (t *Tracker) Observe(now time.Time, s *State, band market.Band) {
	if s.Mark <= 0 {
		return
	}
	minute := now.Unix() / 60
	slot := &t.minutes[uint64(minute)%uint64(len(t.minutes))]
	if slot.minute != minute || slot.low == 0 {
		*slot = priceRange{minute, s.Mark, s.Mark}
	}
	slot.low, slot.high = min(slot.low, s.Mark), max(slot.high, s.Mark)

	low, high := s.Mark, s.Mark
	for i := range t.minutes {
		if r := &t.minutes[i]; r.low > 0 && minute-r.minute < int64(len(t.minutes)) {
			low, high = min(low, r.low), max(high, r.high)
		}
	}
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
