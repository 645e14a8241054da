package engine

import (
	"time"

	"basiskeeper/controller"
)

// easeFor is how long the keeper must want nothing for a stall to end. A guard that trips for a moment does not end one.
const easeFor = time.Minute

// stall is a spell in which the keeper wants to act and cannot. Attempts that fail do not end it.
type stall struct {
	// since is zero outside one, and reason is the last obstacle.
	since  time.Time
	reason controller.Reason
	// easedAt is when the keeper ceased to want anything, or zero.
	easedAt time.Time
}

// observe follows a decision. traded says that a trade has just been completed.
func (s *stall) observe(now time.Time, d *controller.Decision, traded bool) {
	if traded || !s.easedAt.IsZero() && now.Sub(s.easedAt) >= easeFor {
		*s = stall{}
	}
	switch d.Reason {
	case controller.BackingOff, controller.SpotUnsellable, controller.PerpUnavailable, controller.MarginStuck, controller.AwaitingQuotes,
		controller.TooLittleDepth, controller.SequencerGrace, controller.BudgetSpent, controller.VaultRefuses, controller.CalldataRefused,
		controller.OpenInterestCapped, controller.AwaitingHistory:
		if s.reason, s.easedAt = d.Reason, (time.Time{}); s.since.IsZero() {
			s.since = now
		}
	case controller.Settling, controller.TradeUnderWay, controller.TransferUnderWay, controller.NoData:
	default:
		if !d.Acts() && !s.since.IsZero() && s.easedAt.IsZero() {
			s.easedAt = now
		}
	}
}

func (s *stall) lasted(now time.Time, d time.Duration) bool {
	return !s.since.IsZero() && s.easedAt.IsZero() && now.Sub(s.since) >= d
}

// ceilingAfter returns the limit that the position is held at after a decision. Measuring it again, or reporting, does not lift it.
func ceilingAfter(before controller.Reason, d *controller.Decision) controller.Reason {
	switch d.Reason {
	case controller.AtMarginTier, controller.AtExitLimit:
		return d.Reason
	case controller.AwaitingQuotes, controller.Settling:
		return before
	}
	return ""
}
