package notify

import (
	"fmt"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

// sight is the keeper's status, and what only an onlooker can tell of it.
type sight struct {
	engine.Status
	now     time.Time
	stalled bool
}

// unguarded says why the keeper could not guard the short now, or is empty.
func (s *sight) unguarded() string {
	if s.stalled {
		return "the keeper's loop has stopped"
	}
	return s.Unguarded
}

// withPosition adds a line on the position to a text, if that is known.
func (s *sight) withPosition(text string) string {
	if position := s.position(); position != "" {
		return text + "\n" + position
	}
	return text
}

// position says how the position stands, or nothing while that is not known.
func (s *sight) position() string {
	switch {
	case !s.Known:
		return ""
	case s.Short <= 0 && s.Places.Spot < market.Dollar:
		return fmt.Sprintf("No position is open, and the equity is %s USD.", s.Equity.Whole())
	case s.Short <= 0:
		return fmt.Sprintf("%s USD of spot has no hedge, and the equity is %s USD.", s.Places.Spot.Whole(), s.Equity.Whole())
	}
	text := fmt.Sprintf("Alpha is %.3f, so a rise of %.1f%% would liquidate the short. The equity is %s USD.", s.Alpha, 100*s.LiquidationMove, s.Equity.Whole())
	if s.Delta.Abs() > s.Equity/1000 {
		text += fmt.Sprintf(" Spot less short is %s USD.", s.Delta.Whole())
	}
	if !s.Ready || s.stalled {
		text += " These figures may be out of date."
	}
	return text
}
