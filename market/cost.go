package market

import "math"

// MaxCostPoints is the most sizes that a cost curve holds.
const MaxCostPoints = 6

// CostPoint is the measured cost of a trade of one size.
type CostPoint struct {
	Size USD `json:"usd"`
	Cost Bps `json:"cost_bps"`
}

// CostCurve is one side's cost by size, ascending. Fixed costs make it fall
// before it rises. Past its last point the cost is unknown, and is not extrapolated.
type CostCurve struct {
	Points [MaxCostPoints]CostPoint
	Count  int
	// Measured is false while samples are missing, which means "ask now" and not "no liquidity".
	Measured bool
}

// NewCostCurve returns a measured curve through points that ascend by size.
func NewCostCurve(points ...CostPoint) CostCurve {
	c := CostCurve{Measured: true}
	c.Count = copy(c.Points[:], points)
	return c
}

// MaxSize returns Q_max: the largest size whose cost is within the budget, or 0.
func (c *CostCurve) MaxSize(budget Bps) USD {
	for i := c.Count - 1; i >= 0; i-- {
		within := c.Points[i]
		if within.Cost > budget {
			continue
		}
		if i == c.Count-1 {
			return within.Size
		}
		over := c.Points[i+1]
		return within.Size + (over.Size - within.Size).Times(float64((budget-within.Cost)/(over.Cost-within.Cost)))
	}
	return 0
}

// At returns the cost of a size: the first point's below the curve, and infinity past it.
func (c *CostCurve) At(size USD) Bps {
	for i, p := range c.Points[:c.Count] {
		if size > p.Size {
			continue
		}
		if i == 0 {
			return p.Cost
		}
		before := c.Points[i-1]
		return before.Cost + (p.Cost-before.Cost)*Bps(float64(size-before.Size)/float64(p.Size-before.Size))
	}
	return Bps(math.Inf(1))
}

// Fees are what a trade costs beyond the gap between its two prices.
type Fees struct {
	Taker Bps
	// Fixed is gas and transfer fees.
	Fixed USD
}

// Wedge returns the cost of a spot exchange hedged at a perp price, as a share of
// the perp's notional. The basis is in it, so it can be negative.
func Wedge(spot Exchange, perp Price, fees Fees) Bps {
	notional := spot.Qty.At(perp)
	gap := notional - spot.USD
	if spot.BuySpot {
		gap = -gap
	}
	return BpsOf(gap+fees.Fixed, notional) + fees.Taker
}

// HedgePrice returns the average and the worst price of hedging a spot exchange,
// or false when the visible book is too thin for it.
func (b *Book) HedgePrice(spot Exchange) (average, worst Price, ok bool) {
	sweep := b.Taking(!spot.BuySpot).Sweep(spot.Qty)
	return sweep.Value.Per(sweep.Size), sweep.Worst, sweep.Size > 0 && sweep.Size == spot.Qty
}

// Hedgeable returns the order size that closes a gap between spot and short,
// or 0 when it is under one lot or the venue's minimum order.
func Hedgeable(gap, lot Qty, mark Price) Qty {
	// The minimum applies at the limit price, which can lie some way under the mark.
	const limitRoom = 0.96
	size := gap.Abs().Floor(lot)
	if size.At(mark).Times(limitRoom) < MinOrder {
		return 0
	}
	return size
}
