package controller

import (
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// transitRisk is the chance of liquidation before margin arrives, above which the margin counts as too slow.
	transitRisk = 1e-4
	// cutLead is how long a cut may keep the sale waiting. The sale is better sized once the cut has filled.
	cutLead = 3 * time.Second
	// cutTolerance outlasts 15 s of a rise of 5% a minute.
	cutTolerance market.Bps = 150
)

func (r *rule) inEmergency() bool { return r.Alpha() < r.Band.Emergency(r.Theta) }

// emergency is row 1. Each step is taken only if those before it cannot work in time.
func (r *rule) emergency() Decision {
	post := r.postable(r.Cash)
	if r.ProjectedAlpha() >= r.Band.Lower {
		// More would arrive no sooner. After a wick, cash in the vault can buy the position back, and margin cannot.
		post = 0
	}
	if r.Short > r.Spot && !r.Recovering {
		// A short with no spot behind it is the cheapest thing to cut.
		if d, ok := r.mendHedge(); ok {
			d.Post = post
			return d
		}
	}
	coming := market.Alpha(r.Margin+r.ToAccount+post, r.Notional())
	mended := coming >= r.Band.Lower
	if count := r.countable(); count > 0 && !mended {
		return Decision{Reason: Emergency, Purpose: market.ForEmergency, Count: count}
	}

	var size market.USD
	if excess := r.excessSpot(r.safeMargin); !mended && excess >= r.leastSale() {
		size = excess
	}
	// A sale of q* is itself margin on its way, so it gets its chance before the position is cut further.
	saleHelps := size > 0 && r.Overdue == 0 && r.MarginRoom-post >= MinTransfer && !r.Blocked.Post
	helped := saleHelps || coming >= r.Band.Rescue(r.Theta)
	reason := Emergency
	rescued := notionalFor(r.Margin, r.Band.Rescue(r.Theta))
	// This further sale helps only through its hedge. Without one it would leave the short naked and alpha where it is.
	if more := r.Spot.At(r.Mark) - rescued; r.ordersWork() && (!helped || r.tooSlow()) && more > max(size, minSale) {
		size, reason = more, Rescue
	}

	var d Decision
	uncovered := r.uncovered()
	if r.Hedging.Adds || r.Recovering || r.Cutting.To > 0 && uncovered.At(r.Mark) < r.SellMinSize {
		uncovered = 0 // it may yet be hedged, or it is a cut's partial fill, and more will follow
	}
	switch {
	case r.Blocked.Sell:
		// What a running sale will buy back anyway is not bought twice.
		if covered := r.TradeUnderWay && r.Spot.At(r.Mark) <= rescued; (size > 0 || !helped) && !covered {
			d = r.cutTo(r.Band.Rescue(r.Theta))
		}
	case uncovered > 0 && uncovered.At(r.Mark) >= size:
		d = r.sellUncovered(uncovered, post)
	case size > 0:
		d = r.sale(reason, market.ForEmergency, size, r.EmergencyBudget)
		d.Forward, d.Goal = r.forward(d.Size, post), r.goalOf(d.Size)
	}
	switch d.Post = post; {
	case d.Side != "":
		return d
	case post > 0:
		return Decision{Reason: Emergency, Purpose: market.ForEmergency, Post: post}
	case r.TradeUnderWay:
		return hold(TradeUnderWay)
	case helped:
		return hold(TransferUnderWay)
	case r.Blocked.Perp:
		return hold(PerpUnavailable)
	}
	return hold(MarginStuck)
}

func (r *rule) ordersWork() bool { return !r.Blocked.Perp && !r.HedgeRefused }

// tooSlow reports whether liquidation could well come before the margin in transit does.
func (r *rule) tooSlow() bool {
	return r.ToAccount > 0 && risk.LiquidationProbability(r.Alpha(), r.Theta, r.Sigma, 0, r.ArrivesIn) > transitRisk
}

// withCut puts a cut ahead of a decision when alpha is under the halfway level, or a cut under way is not done.
// That cut is kept small, because it leaves the vault long if the move was a wick.
func (r *rule) withCut(d Decision) Decision {
	level := r.Cutting.To
	if (!r.Halted || r.Stopping) && market.Alpha(r.marginAtMost(), r.Notional()) < r.Band.Halfway(r.Theta) {
		level = max(level, r.Band.Emergency(r.Theta))
	}
	if level <= d.Cut.To {
		return d
	}
	switch cut := r.cutTo(level); {
	case !cut.Acts():
	case r.Halted:
		d.Purpose, d.Cut = cut.Purpose, cut.Cut
	case !d.Acts() || d.Side == market.PerpOnly || r.ordersWork() && r.Cutting.For < cutLead:
		cut.Count, cut.Post = d.Count, d.Post
		return cut
	default:
		// The cut may not fill, so the sale goes ahead beside it.
		d.Cut = cut.Cut
	}
	return d
}

// marginAtMost counts what was sent to an account that cannot be seen, so that no cut is made for margin that is there.
func (r *rule) marginAtMost() market.USD {
	if r.Trouble.AccountUnseen {
		return r.Margin + r.ToAccount + r.Overdue
	}
	return r.Margin
}

// cutTo shrinks the short alone, by enough to lift alpha to a level.
func (r *rule) cutTo(alpha float64) Decision {
	qty := r.Short - notionalFor(r.marginAtMost(), alpha).Buys(r.Mark).Floor(r.Lot)
	if qty <= 0 {
		return Decision{}
	}
	if market.Hedgeable(qty, r.Lot, r.Mark) == 0 {
		qty = min(r.Short, minSale.Buys(r.Mark).Floor(r.Lot)+r.Lot)
	}
	return Decision{
		Reason: RescuePerpOnly, Purpose: market.ForEmergency, Cut: Cut{Qty: qty, To: alpha, Tolerance: cutTolerance},
		Side: market.PerpOnly, Qty: -qty, Size: qty.At(r.Mark),
	}
}
