package notify

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// dayMark is the profit when it was last told, or at the start of the first day.
type dayMark struct {
	At    time.Time  `json:"at"`
	Total market.USD `json:"total_usd"`
	// Since is when the journal began, so that a new one is not compared with the old.
	Since time.Time `json:"since"`
}

// observe returns the day's line at the first look after midnight UTC, or nil.
func (d *dayMark) observe(s *sight, standing []string) *message {
	p, midnight := &s.Profit, s.now.UTC().Truncate(risk.Day)
	switch {
	case p.Total == nil || !s.Known:
		return nil
	case !d.Since.Equal(*p.Since) || d.At.After(s.now):
		*d = dayMark{At: s.now, Total: *p.Total, Since: *p.Since}
		if p.Day != nil {
			d.At, d.Total = slices.MaxFunc([]time.Time{midnight, *p.Since}, time.Time.Compare), *p.Total-*p.Day
		}
		return nil
	case !d.At.Before(midnight):
		return nil
	}
	text := fmt.Sprintf("Profit since %s: %s USD. In all: %s USD, from %s of funding less %s of costs.",
		stamp(d.At), (*p.Total - d.Total).Whole(), p.Total.Whole(), p.Funding.Whole(), p.Cost.Whole())
	if p.APY != nil {
		text += fmt.Sprintf(" That is %.1f%% a year.", 100**p.APY)
	}
	if days := p.BreakEvenDays; days != nil && *days > 0 {
		text += fmt.Sprintf(" The costs should be repaid in %s.", counted(int(math.Ceil(*days)), "day"))
	}
	m := &message{severity: Info, event: dailyEvent, text: s.withPosition(text)}
	if s.Short == 0 {
		m.quote = s.Explanation
	}
	if len(standing) > 0 {
		m.advice = "Still standing: " + strings.Join(standing, ", ") + "."
	}
	d.At, d.Total = s.now, *p.Total
	return m
}
