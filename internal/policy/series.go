package policy

import (
	"math"
	"time"
)

const secondsPerHour = 3600

// row is a return or a funding rate. It is known from a Unix time on, and covers so many hours before that.
type row struct {
	at           int64
	value, hours float64
}

type sums struct{ values, squares, hours float64 }

func (s *sums) add(r *row, weight float64) {
	s.values, s.squares, s.hours = s.values+weight*r.value, s.squares+weight*r.value*r.value, s.hours+weight*r.hours
}

// series sums the rows within a lookback twice: with equal weights, and with weights that halve as they age.
type series struct {
	rows               []row
	lookback, halfLife time.Duration

	// The sums are of rows[oldest:next]. The newest has a weight of 1.
	oldest, next int
	long, recent sums
	// hourWeight is that of an hour's age, which nearly every row asks for.
	hourWeight float64
}

func (s *series) advance(now time.Time) *series {
	for ; s.next < len(s.rows) && s.rows[s.next].at <= now.Unix(); s.next++ {
		r := &s.rows[s.next]
		if s.next > s.oldest {
			kept := s.weight(r.at - s.newest().at)
			s.recent = sums{kept * s.recent.values, kept * s.recent.squares, kept * s.recent.hours}
		}
		s.long.add(r, 1)
		s.recent.add(r, 1)
	}
	// The edge moves by whole hours, so that a restart within the hour finds the same rows.
	edge := now.Unix()/secondsPerHour*secondsPerHour - int64(s.lookback/time.Second)
	for ; s.oldest < s.next && s.rows[s.oldest].at <= edge; s.oldest++ {
		r := &s.rows[s.oldest]
		s.long.add(r, -1)
		s.recent.add(r, -s.weight(s.newest().at-r.at))
	}
	if s.oldest == s.next {
		s.long, s.recent = sums{}, sums{}
	}
	return s
}

func (s *series) newest() *row { return &s.rows[s.next-1] }

func (s *series) weight(ageSeconds int64) float64 {
	const negligibleAfter = 50 // half-lives
	switch halfLives := float64(ageSeconds) / float64(s.halfLife/time.Second); {
	case halfLives > negligibleAfter:
		return 0
	case ageSeconds != secondsPerHour:
		return math.Exp2(-halfLives)
	case s.hourWeight == 0:
		s.hourWeight = math.Exp2(-halfLives)
	}
	return s.hourWeight
}

func (s *series) expires() time.Time {
	last := s.newest()
	return time.Unix(last.at+int64(last.hours*secondsPerHour)+int64(shelfLife/time.Second), 0).UTC()
}
