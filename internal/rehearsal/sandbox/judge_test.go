package sandbox

import (
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/market"
)

func TestAFillThatIsSeenBeforeItIsToldStillHedgesItsSwap(t *testing.T) {
	var now time.Time
	for _, seenFirst := range []bool{false, true} {
		j, after := newJudge(2000), hyperliquid.Account{Short: 1, MarginUSD: 500}
		j.swapped(now, "0x01", 1, 2000)
		j.observe(now, hyperliquid.Account{MarginUSD: 500})
		if seenFirst {
			j.observe(now, after)
			j.observe(now, after)
		}
		j.filled(now, hyperliquid.Execution{Cloid: "0x02", Size: -1, USD: 2000}, after.Short)
		if len(j.trades) != 1 || j.trades[0].Side != market.BuyBasis || len(j.trades[0].OrderIDs) != 1 {
			t.Errorf("seen first %v: %+v", seenFirst, j.trades)
		}
	}
}
