package facts

import (
	"fmt"
	"time"
)

const (
	// mostDrift is the share of the time that passes by which our clock may outrun a source's. NTP slews no faster.
	mostDrift = 1.0 / 2000
	// setBackAfter is how long stamps must side with another clock before an estimate that is ahead of both is given up.
	setBackAfter = 15 * time.Second
	// skewLife is how long what one process knew of the clock serves the next.
	skewLife = time.Hour
	// inStep is how near a stamp is to a clock that it bears out.
	inStep = 2 * time.Second
)

// ClockMemory lets a keeper that starts while every answer is late see that they are.
type ClockMemory struct {
	Skew   time.Duration `json:"skew_ns,omitzero"`
	SkewAt time.Time     `json:"skew_at,omitzero"`
}

// SourceClock estimates the clock of a venue or of the chain. An answer can only be older than that clock, never newer, so
// the newest stamp is carried forward by the time that has passed since. However long a lag lasts, it is not taken for skew.
type SourceClock struct {
	// witness, unless nil, is another source's clock. It tells whether ours is wrong or this source is late, which no stamp of its own can.
	witness *SourceClock
	// stamp is the source's time at ours, at.
	stamp, at time.Time
	// borneOutAt is when a stamp last agreed with the estimate.
	borneOutAt time.Time
	// contraryFrom is the first of a run of stamps that side with another clock against the estimate.
	contraryFrom time.Time
}

func (c *SourceClock) restore(now time.Time, m ClockMemory) {
	if now.Sub(m.SkewAt).Abs() < skewLife {
		c.stamp, c.at, c.borneOutAt = now.Round(0).Add(m.Skew), now, m.SkewAt
	}
}

func (c *SourceClock) memory() ClockMemory {
	return ClockMemory{c.stamp.Sub(c.at.Round(0)), c.borneOutAt.UTC()}
}

// observe takes a stamp that came at a time of ours.
func (c *SourceClock) observe(arrived, stamp time.Time) {
	if stamp.IsZero() {
		return
	}
	behind := c.At(arrived).Sub(stamp)
	if c.at.IsZero() || behind <= time.Duration(float64(arrived.Sub(c.at))*mostDrift) || c.setBack(arrived, stamp) {
		c.stamp, c.at, c.contraryFrom, behind = stamp, arrived, time.Time{}, 0
	}
	if come, known := c.witnessed(arrived); known && come.Sub(c.At(arrived)) > lateAfter {
		c.stamp, c.at = come.Add(-inStep), arrived
	} else if behind < inStep {
		c.borneOutAt = arrived
	}
}

// witnessed returns a time that has come both by our clock and by the witness.
func (c *SourceClock) witnessed(ours time.Time) (time.Time, bool) {
	if c.witness == nil || c.witness.at.IsZero() {
		return time.Time{}, false
	}
	if theirs := c.witness.At(ours); theirs.Before(ours) {
		return theirs, true
	}
	return ours.Round(0), true
}

// setBack reports whether the estimate is wrong, as after a stamp from the future or a restart with another clock.
// A source that repeats itself never shows that.
func (c *SourceClock) setBack(arrived, stamp time.Time) bool {
	sidesWith := func(other time.Time) bool {
		ahead := c.At(arrived).Sub(other)
		return ahead > 3*inStep && stamp.Sub(other).Abs() < inStep+ahead/10
	}
	come, known := c.witnessed(arrived)
	switch {
	case !sidesWith(arrived.Round(0)) && (!known || !sidesWith(come)):
		c.contraryFrom = time.Time{}
	case c.contraryFrom.IsZero():
		c.contraryFrom = stamp
	default:
		return stamp.Sub(c.contraryFrom) >= setBackAfter
	}
	return false
}

// Passed takes the source's word that a time has come, within a minute of our own clock.
func (c *SourceClock) Passed(now, at time.Time) {
	if at.After(c.At(now)) && at.Sub(now.Round(0)) < time.Minute {
		c.observe(now, at)
	}
}

// At returns the source's time at a time of ours.
func (c *SourceClock) At(ours time.Time) time.Time {
	if c.at.IsZero() {
		return ours
	}
	return c.stamp.Add(ours.Sub(c.at))
}

// lag returns how old a stamp was at a time of ours, or 0 if that cannot be told.
func (c *SourceClock) lag(ours, stamp time.Time) time.Duration {
	if c.at.IsZero() || stamp.IsZero() {
		return 0
	}
	return max(c.At(ours).Sub(stamp), 0)
}

// lateAfter is the lag from which an answer of the perp venue's confirms nothing.
const lateAfter = 10 * time.Second

// channel is one way in which a source speaks: its reads, or its stream. What comes that way without a stamp is as late as what last came with one.
type channel struct {
	clock *SourceClock
	lag   time.Duration
}

// date takes a stamp, and returns the time of ours that it tells of. For a frame, asked is its arrival.
func (c *channel) date(asked, arrived, stamp time.Time) time.Time {
	c.clock.observe(arrived, stamp)
	c.lag = c.clock.lag(asked, stamp)
	return asked.Add(-c.lag)
}

func (c *channel) late() bool { return c.lag > lateAfter }

// lateness returns an error if the channel is late.
func (c *channel) lateness() error {
	if !c.late() {
		return nil
	}
	return fmt.Errorf("the venue's answers are %s old by its own clock", c.lag.Round(time.Second))
}
