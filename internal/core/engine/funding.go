package engine

import (
	"time"

	"basiskeeper/internal/core/journal"
)

// trendNote keeps a restart from forgetting a negative week, and from buying back what was unwound for it.
const trendNote journal.Note[fundingTrend] = "funding_trend"

// fundingTrend smooths the funding rate, so that one positive hour does not end a negative week.
type fundingTrend struct {
	Mean float64   `json:"mean"`
	At   time.Time `json:"at"`
	// Since is when the mean was last not negative.
	Since time.Time `json:"since"`
}

func (f *fundingTrend) observe(now time.Time, rate float64) {
	const memory = 12 * time.Hour
	if f.At.IsZero() {
		f.At, f.Since = now, now
	}
	f.Mean += (rate - f.Mean) * min(max(float64(now.Sub(f.At))/float64(memory), 0), 1)
	if f.At = now; f.Mean >= 0 {
		f.Since = now
	}
}

func (f *fundingTrend) negativeFor() time.Duration { return f.At.Sub(f.Since) }
