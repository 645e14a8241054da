package controller

import (
	"testing"
	"time"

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
