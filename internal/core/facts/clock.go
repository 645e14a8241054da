package facts

import "time"

// skewWindow is the least time for which a reading of the venue's clock counts.
const skewWindow = 5 * time.Minute

// VenueClock estimates the perp venue's clock. An answer can only be older than it, never newer,
// so the newest stamp against our own clock is the best estimate, and lag is not taken for skew.
type VenueClock struct {
	// current and previous are the largest skews of this window and the one before.
	current, previous time.Duration
	opened            time.Time
}

func (c *VenueClock) observe(now, stamp time.Time) {
	skew := stamp.Sub(now)
	switch age := now.Sub(c.opened); {
	case c.opened.IsZero() || age < 0:
		*c = VenueClock{skew, skew, now}
	case age > skewWindow:
		*c = VenueClock{skew, c.current, now}
	default:
		c.current = max(c.current, skew)
	}
}

// At returns the venue's time at a time of ours.
func (c *VenueClock) At(ours time.Time) time.Time { return ours.Add(max(c.current, c.previous)) }

// lag returns how old a stamp was when it arrived, or 0 if that cannot be told.
func (c *VenueClock) lag(arrived, stamp time.Time) time.Duration {
	if c.opened.IsZero() || stamp.IsZero() {
		return 0
	}
	return max(c.At(arrived).Sub(stamp), 0)
}
