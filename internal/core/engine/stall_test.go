package engine

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

var noon = time.Date(2025, 5, 1, 12, 0, 0, 0, time.UTC)

func TestWhatEndsAStall(t *testing.T) {
	attempt := controller.Decision{Reason: controller.BelowLower, Side: market.SellBasis, Size: market.Dollar}
	for name, c := range map[string]struct {
		next         controller.Decision
		traded, ends bool
	}{
		"another obstacle":           {next: controller.Decision{Reason: controller.TooLittleDepth}},
		"an attempt":                 {next: attempt},
		"a trade under way":          {next: controller.Decision{Reason: controller.TradeUnderWay}},
		"a loss of data":             {next: controller.Decision{Reason: controller.NoData}},
		"nothing left to do":         {next: controller.Decision{Reason: controller.InBand}, ends: true},
		"a trade that is settling":   {next: controller.Decision{Reason: controller.Settling}, traded: true, ends: true},
		"a trade with more to trade": {next: attempt, traded: true, ends: true},
	} {
		var s stall
		s.observe(noon, &controller.Decision{Reason: controller.BackingOff}, false)
		s.observe(noon.Add(time.Minute), &c.next, c.traded)
		if lasts := s.lasted(noon.Add(time.Hour), time.Hour); lasts == c.ends {
			t.Errorf("after %s, the stall has lasted from its start: %v", name, lasts)
		}
	}
}

func TestAStallBeginsAtItsFirstObstacleAndNamesItsLast(t *testing.T) {
	var s stall
	for minute, reason := range []controller.Reason{controller.TradeUnderWay, controller.BackingOff, controller.MarginStuck, controller.Settling} {
		s.observe(noon.Add(time.Duration(minute)*time.Minute), &controller.Decision{Reason: reason}, false)
	}
	if end := noon.Add(time.Hour); !s.lasted(end, 59*time.Minute) || s.lasted(end, 59*time.Minute+1) || s.reason != controller.MarginStuck {
		t.Errorf("it began at %v, and names %s", s.since, s.reason)
	}
}
