package daemon_test

import (
	"testing"
	"time"

	"basiskeeper/internal/daemon"
	"basiskeeper/venues/hyperliquid"
)

func TestTheChecksAndTheFirstMinuteStayWithinAQuarterOfTheRateLimit(t *testing.T) {
	box, o := rig(t, nil)
	o.Ration = new(hyperliquid.Ration)
	check(t, daemon.Preflight(t.Context(), o))
	keep(t, o, func() {
		check(t, o.Clock.Sleep(t.Context(), time.Minute-time.Millisecond))
		if books, err := box.Books(); err != nil || books.HyperliquidWeight > 300 || len(books.Trades) == 0 {
			t.Errorf("the minute weighs %d, with %d trades (%v)", books.HyperliquidWeight, len(books.Trades), err)
		}
	})
}
