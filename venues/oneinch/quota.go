package oneinch

import (
	"fmt"
	"time"
)

const (
	// quoteShare is the part of a month's calls that quotes may use up. The rest is kept for swaps.
	quoteShare = 0.8
	// headStart lets quotes run this far ahead of an even pace, so that a month does not begin with none.
	headStart    = 12 * time.Hour
	longestMonth = 31 * 24 * time.Hour
)

// Usage counts the calls made in one calendar month, in UTC.
type Usage struct {
	// Month is the month's first instant.
	Month time.Time `json:"month"`
	Calls int       `json:"calls"`
}

// Usage returns this month's count, to be saved for Restore.
func (c *Client) Usage() Usage {
	c.gate.mu.Lock()
	defer c.gate.mu.Unlock()
	return *c.gate.quota.at(c.gate.now())
}

// Restore takes up a count saved before a restart. It ignores another month's, and never lowers the count.
func (c *Client) Restore(saved Usage) {
	c.gate.mu.Lock()
	defer c.gate.mu.Unlock()
	if usage := c.gate.quota.at(c.gate.now()); usage.Month.Equal(saved.Month) {
		usage.Calls = max(usage.Calls, saved.Calls)
	}
}

// quota paces quotes over the month.
type quota struct {
	callsPerMonth int
	usage         Usage
}

// at returns the count of the month that holds now.
func (q *quota) at(now time.Time) *Usage {
	year, month, _ := now.UTC().Date()
	if start := time.Date(year, month, 1, 0, 0, 0, 0, time.UTC); !start.Equal(q.usage.Month) {
		q.usage = Usage{Month: start}
	}
	return &q.usage
}

func (q *quota) count(now time.Time) { q.at(now).Calls++ }

func (q *quota) allowQuote(now time.Time) error {
	usage := q.at(now)
	length := usage.Month.AddDate(0, 1, 0).Sub(usage.Month)
	elapsed := min(now.Sub(usage.Month)+headStart, length)
	allowed := int(quoteShare * float64(q.callsPerMonth) * (elapsed.Seconds() / length.Seconds()))
	if usage.Calls >= allowed {
		return fmt.Errorf("quotes are ahead of the monthly quota's pace (%d of %d calls used): the rest is kept for swaps",
			usage.Calls, q.callsPerMonth)
	}
	return nil
}
