package controller

import (
	"testing"
	"time"

	"pgregory.net/rapid"

	"basiskeeper/market"
)

var noon = time.Date(2025, 10, 10, 12, 0, 30, 0, time.UTC)

func TestTheDwellStartsAgainAfterABreak(t *testing.T) {
	var tracker Tracker
	for _, step := range []struct {
		after         time.Duration
		alpha         float64
		upper, target time.Duration
		reason        Reason
	}{
		{0, 0.6, 0, 0, Dwelling},
		{5 * time.Hour, 0.7, 5 * time.Hour, 5 * time.Hour, Dwelling},
		{5*time.Hour + time.Second, 0.59, 0, 5*time.Hour + time.Second, InBand},
		{6 * time.Hour, 0.6, 0, 6 * time.Hour, Dwelling},
		{12 * time.Hour, 0.6, 6 * time.Hour, 12 * time.Hour, AboveUpper},
		{13 * time.Hour, 0.17, 0, 0, InBand},
		{14 * time.Hour, 1, 0, 0, FreeCash}, // with no short the band does not apply, and the margin is idle
	} {
		s := at(step.alpha)
		tracker.Observe(noon.Add(step.after), &s.State, s.Band)
		if reason := s.decide().Reason; s.AboveUpperFor != step.upper || s.AboveTargetFor != step.target || reason != step.reason {
			t.Errorf("%+v: got %s, %s and %s", step, s.AboveUpperFor, s.AboveTargetFor, reason)
		}
	}
}

func TestTheRangeCoversTheLastHour(t *testing.T) {
	var tracker Tracker
	for _, step := range []struct {
		after       time.Duration
		price, want float64
	}{
		{0, 100, 0},
		{time.Second, 35, 100.0/35 - 1},
		{30 * time.Minute, 80, 100.0/35 - 1},
		{59 * time.Minute, 0, 0}, // no price is not a low
		{time.Hour, 82, 100.0/35 - 1},
		{62 * time.Minute, 84, 0.05},
		{92 * time.Minute, 84, 84.0/82 - 1},
		{61 * 24 * time.Hour, 200, 0},
	} {
		s := State{Position: Position{Mark: market.PriceOf(step.price)}}
		tracker.Observe(noon.Add(step.after), &s, market.Band{})
		near(t, "the range after "+step.after.String(), s.HourRange, step.want)
	}
}

func TestTheRangeIsThatOfTheLastHoursMarks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var tracker Tracker
		var marks []peak
		now := noon
		for range 100 {
			now = now.Add(rapid.SampledFrom([]time.Duration{time.Minute, 0, 20 * time.Second, 7 * time.Minute}).Draw(t, "wait"))
			s := State{Position: Position{Mark: market.Price(rapid.IntRange(1, 200).Draw(t, "mark"))}}
			tracker.Observe(now, &s, market.Band{})
			marks = append(marks, peak{now.Unix() / 60, s.Mark})
			low, high := s.Mark, s.Mark
			for _, m := range marks {
				if now.Unix()/60-m.minute <= 60 {
					low, high = min(low, m.mark), max(high, m.mark)
				}
			}
			if s.HourHigh != high || s.HourRange != float64(high)/float64(low)-1 {
				t.Fatalf("the marks run from %d to %d, and it has a high of %d and a range of %v", low, high, s.HourHigh, s.HourRange)
			}
		}
	})
}

func TestAClockSetBackKeepsNoMarkLonger(t *testing.T) {
	var tracker Tracker
	for _, step := range []struct {
		after      time.Duration
		mark, high market.Price
	}{{0, 200, 200}, {-5 * time.Hour, 100, 200}, {-3 * time.Hour, 100, 100}} {
		s := State{Position: Position{Mark: step.mark}}
		if tracker.Observe(noon.Add(step.after), &s, market.Band{}); s.HourHigh != step.high {
			t.Errorf("%+v: the high is %d", step, s.HourHigh)
		}
	}
}
