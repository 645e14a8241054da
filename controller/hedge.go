package controller

import (
	"time"

	"basiskeeper/market"
)

const (
	// hedgePatience is how long bought spot may wait for its short before it is sold again.
	hedgePatience = 5 * time.Minute
	// leastMisses makes sure that a hedge was really tried, and not just left over from a long stop.
	leastMisses = 3
)

// mendHedge is row 2. Its second result is false when a later row should decide.
func (r *rule) mendHedge() (Decision, bool) {
	gap := r.Spot - r.Short
	if gap > 0 {
		gap = max(gap-r.Selling, 0)
	}
	size := market.Hedgeable(gap, r.Lot, r.Mark)
	if r.Spot < r.Lot && r.Short > 0 {
		size = r.Short // closing the whole position is exempt from the minimum
	}
	if size == 0 || r.TradeUnderWay || r.Blocked.Crumb && size.At(r.Mark) < Crumb {
		return Decision{}, false
	}
	rehedge := Decision{Reason: Rehedge, Purpose: market.ForRehedge, Side: market.PerpOnly, Qty: size, Size: size.At(r.Mark)}
	if gap < 0 {
		rehedge.Qty = -size
	}
	// The breaker holds up no buy-back that solvency needs.
	if r.Blocked.Correction && !r.Stopping && (gap > 0 || r.Alpha() >= r.Band.Lower) {
		rehedge = hold(BreakerTripped)
	}
	if gap < 0 {
		return rehedge, true
	}
	// Asking for the lower boundary keeps this from undoing a rescue.
	allowed := !r.Delisted && !r.Unwind && (r.Ceilings.Tier == 0 || r.Spot.At(r.Mark) < r.Ceilings.Tier) &&
		market.Alpha(r.Margin, r.Spot.At(r.Mark)) >= max(r.Band.Lower, r.openingAlpha())
	switch {
	case allowed && (!r.Blocked.Short || r.Blocked.Sell):
		return rehedge, true
	case r.Blocked.Sell:
		d := Decision{Reason: BelowLower, Purpose: market.ForLower, Count: r.countable(), Post: r.topUp(r.safeMargin)}
		if d.Acts() && r.ProjectedAlpha() < r.Band.Lower {
			return d, true
		}
		return hold(r.unsellable()), true
	}
	uncovered := r.uncovered()
	return r.sellUncovered(uncovered, 0), uncovered > 0
}

// beforeStop brings spot and short together, since nothing will once the keeper has gone.
func (r *rule) beforeStop() Decision {
	if d, _ := r.mendHedge(); r.OneLegged() && d.Side != "" && !r.Recovering && (!r.Blocked.Perp || r.inEmergency()) {
		return d
	}
	return hold(Halted)
}

// uncovered returns the spot that has no short against it, or 0 if that is too little to trade.
func (r *rule) uncovered() market.Qty {
	if qty := r.Spot - max(r.Short, 0); qty > 0 && market.Hedgeable(qty, r.Lot, r.Mark) > 0 {
		return qty
	}
	return 0
}

func (r *rule) sellUncovered(qty market.Qty, posted market.USD) Decision {
	value := qty.At(r.Mark)
	return Decision{
		Reason: SellUncovered, Purpose: market.ForRehedge, Side: market.SpotOnly,
		Size: value, Qty: qty, Forward: r.forward(value, posted), Budget: r.EmergencyBudget, MinSize: min(value, r.SellMinSize),
	}
}

// hedgeVerdict says whether the open hedge goes on beside a decision. A sale's hedge is never given up.
func (r *rule) hedgeVerdict(d *Decision) HedgeVerdict {
	h := &r.Hedging
	tried := h.Misses >= leastMisses
	switch {
	case h.Left == 0:
	case h.Adds && (d.Cut.Qty > 0 || (d.Side != "" || r.Stopping) && r.inEmergency()):
		return YieldHedge
	case tried && r.HedgeRefused && h.Left < Crumb:
		return LeaveCrumb
	case h.Adds && (r.Delisted || tried && h.For >= hedgePatience):
		return GiveUpHedge
	}
	return KeepHedging
}
