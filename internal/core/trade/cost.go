package trade

import (
	"slices"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// targetWindow is how far back executable costs are averaged into a trade's target.
const targetWindow = 3 * time.Second

// realise works out what a trade that has ended cost. It is charged a deposit's fee whether or not its own transfer has landed.
func realise(t *journal.Trade, transferFee market.USD) {
	perp, fees := t.Mark, market.Fees{Fixed: t.Gas}
	if t.Hedged > 0 {
		perp, fees.Taker = t.HedgedValue.Per(t.Hedged), market.BpsOf(t.TakerFee, t.HedgedValue)
	}
	switch {
	case t.Side == market.PerpOnly:
		t.Size, t.RealizedCost = t.HedgedValue, slippage(t, t.Hedged, t.HedgedValue)+fees.Taker
	case t.Side == market.SpotOnly:
		t.RealizedCost = market.Wedge(t.Spot, perp, fees)
	case t.State != journal.Failed:
		t.TransferFee = transferFee
		fees.Fixed += t.TransferFee
		t.RealizedCost = market.Wedge(t.Spot, perp, fees)
	}
}

// slippage returns how much worse than the trade's mark a perp execution is.
func slippage(t *journal.Trade, size market.Qty, value market.USD) market.Bps {
	atMark := size.At(t.Mark)
	if t.Goal < 0 {
		return market.BpsOf(value-atMark, atMark)
	}
	return market.BpsOf(atMark-value, atMark)
}

// bufferLeft returns what the swap has left of the buffer for the hedge's first limit.
func bufferLeft(t *journal.Trade) market.Bps {
	used := market.Wedge(t.Spot, t.Mark, market.Fees{}) - market.Wedge(t.Quote, t.Mark, market.Fees{})
	return min(max(t.Buffer-used, 0), t.Buffer)
}

// targets are the latest executable costs.
type targets []quotedCost

type quotedCost struct {
	at   time.Time
	side market.Side
	cost market.Bps
}

// add records an executable cost, and returns the mean of the side's latest ones.
func (ts *targets) add(now time.Time, side market.Side, cost market.Bps) market.Bps {
	*ts = slices.DeleteFunc(*ts, func(q quotedCost) bool { return q.side != side || now.Sub(q.at) > targetWindow })
	*ts = append(*ts, quotedCost{now, side, cost})
	var sum market.Bps
	for _, q := range *ts {
		sum += q.cost
	}
	return sum / market.Bps(len(*ts))
}
