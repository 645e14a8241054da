package chart

import (
	"math"
	"time"
)

// Axis says how one direction of a chart is scaled and labelled. Its range comes from the data.
type Axis struct {
	Label  string
	Format Format
	// Time reads values as Unix seconds, as At gives them. Log leaves out values that are not positive.
	Time, Log bool
}

// wantedTicks is about as many labels as fit across a phone.
const wantedTicks = 5

// scale maps values to shares of an axis.
type scale struct {
	Axis
	low, high float64 // logarithms on a log axis
}

type tick struct {
	Percent float64
	Label   string
}

func newScale(axis Axis) scale { return scale{axis, math.Inf(1), math.Inf(-1)} }

// position is not finite for a value that cannot be drawn.
func (s *scale) position(v float64) float64 {
	if s.Log {
		return math.Log10(v)
	}
	return v
}

func (s *scale) include(v float64) {
	s.low, s.high = min(s.low, s.position(v)), max(s.high, s.position(v))
}

// pad widens the range by a share of itself, and gives a single value a range to stand in.
func (s *scale) pad(share float64) {
	margin, size := share*(s.high-s.low), max(math.Abs(s.low), math.Abs(s.high))
	switch {
	case s.high-s.low > 1e-9*size:
	case s.Time:
		margin = time.Hour.Seconds()
	case size < 1e-12:
		margin = 1
	default:
		margin = size / 10
	}
	s.low, s.high = s.low-margin, s.high+margin
}

func (s *scale) share(v float64) float64 { return (s.position(v) - s.low) / (s.high - s.low) }

func (s *scale) ticks() []tick {
	if s.Time {
		return s.timeTicks()
	}
	// A log axis of under two decades has too few powers of ten to be labelled by them.
	decades := s.Log && s.high-s.low >= 2
	low, high := s.low, s.high
	if s.Log && !decades {
		low, high = math.Pow(10, low), math.Pow(10, high)
	}
	step := roundStep((high - low) / wantedTicks)
	if decades {
		step = max(1, step)
	}
	var ticks []tick
	for n := math.Ceil(low / step); n*step <= high; n++ {
		v := n * step
		if decades {
			v = math.Pow(10, v)
		}
		ticks = append(ticks, tick{100 * s.share(v), s.Format.apply(v)})
	}
	return ticks
}

// roundStep returns the 1, 2 or 5 times a power of ten that is nearest to a step.
func roundStep(step float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(step)))
	switch leading := step / power; {
	case leading < 1.2:
		return power
	case leading < 2.6:
		return 2 * power
	case leading < 6.5:
		return 5 * power
	}
	return 10 * power
}

func (s *scale) timeTicks() []tick {
	const day, month = 24 * time.Hour, 30 * 24 * time.Hour
	start, end := time.Unix(int64(math.Ceil(s.low)), 0).UTC(), time.Unix(int64(s.high), 0).UTC()
	least := end.Sub(start) / wantedTicks
	var ticks []tick
	add := func(t time.Time, layout string) {
		if !t.Before(start) {
			ticks = append(ticks, tick{100 * s.share(float64(t.Unix())), t.Format(layout)})
		}
	}
	for _, step := range []time.Duration{
		time.Minute, 5 * time.Minute, 15 * time.Minute, time.Hour, 3 * time.Hour, 6 * time.Hour, 12 * time.Hour, day, 2 * day, 7 * day, 14 * day,
	} {
		if step < least {
			continue
		}
		for t := start.Truncate(step); !t.After(end); t = t.Add(step) {
			if t.Equal(t.Truncate(day)) {
				add(t, "2 Jan")
			} else {
				add(t, "15:04")
			}
		}
		return ticks
	}
	months := int(least/month) + 1
	for 12%months != 0 && months%12 != 0 {
		months++
	}
	for t := time.Date(start.Year(), 1, 1, 0, 0, 0, 0, time.UTC); !t.After(end); t = t.AddDate(0, months, 0) {
		add(t, "Jan ’06")
	}
	return ticks
}
