package controller

import (
	"basiskeeper/market"
	"basiskeeper/risk"
)

// transitRisk is the chance of liquidation before margin arrives, above which the margin counts as too slow.
const transitRisk = 1e-4

// emergency is row 1. Each step is taken only if those before it cannot work in time.
func (r *rule) emergency() Decision {
	post := r.postable(r.Cash)
	posting := Decision{Reason: Emergency, Purpose: market.ForEmergency, Post: post}
	if r.Short > r.Spot && !r.Recovering {
		// A short with no spot behind it is the cheapest thing to cut.
		if d, ok := r.mendHedge(); ok {
			d.Post = post
			return d
		}
	}
	coming := r.ToAccount + post
	mended := market.Alpha(r.Margin+coming, r.Notional()) >= r.Band.Lower

	var size market.USD
	if !mended && r.excessSpot() >= r.leastSale() {
		size = r.excessSpot()
	}
	// A sale of q* is itself margin on its way, so it gets its chance before the position is cut further.
	saleHelps := size > 0 && r.Overdue == 0 && r.MarginRoom-post >= MinTransfer && !r.Blocked.Post
	helped := saleHelps || market.Alpha(r.Margin+coming, r.Notional()) >= r.Band.Rescue(r.Theta)
	reason := Emergency
	rescued := notionalFor(r.Margin, r.Band.Rescue(r.Theta))
	// This cut helps only through its hedge. Without one it would leave the short naked and alpha where it is.
	hedgeFollows := !r.Blocked.Perp && !r.HedgeRefused
	if cut := r.Spot.At(r.Mark) - rescued; hedgeFollows && (!helped || r.tooSlow()) && cut > max(size, minSale) {
		size, reason = cut, Rescue
	}

	switch {
	case (size > 0 || !helped) && r.Blocked.Sell:
		if d := r.buyBack(rescued); d.Acts() {
			d.Post = post
			return d
		}
	case size > 0:
		d := r.sale(reason, market.ForEmergency, size, r.EmergencyBudget)
		d.Post, d.Forward = post, r.forward(d.Size, post)
		return d
	}
	switch {
	case post > 0:
		return posting
	case r.TradeUnderWay:
		return hold(TradeUnderWay)
	case helped:
		return hold(TransferUnderWay)
	case r.Blocked.Perp:
		return hold(PerpUnavailable)
	}
	return hold(MarginStuck)
}

// leastSale waives q_min, except while margin is stuck: each tick upward would then add a sale of a few dollars.
func (r *rule) leastSale() market.USD {
	if r.Overdue > 0 || r.Cash >= MinTransfer && r.postable(r.Cash) == 0 {
		return max(r.SellMinSize, minSale)
	}
	return market.Dollar
}

// tooSlow reports whether liquidation could well come before the margin in transit does.
func (r *rule) tooSlow() bool {
	alpha := r.Alpha()
	halfway := (market.LiquidationAlpha(r.Theta) + r.Band.Emergency(r.Theta)) / 2
	return alpha < halfway || r.ToAccount > 0 && risk.LiquidationProbability(alpha, r.Theta, r.Sigma, 0, r.ArrivesIn) > transitRisk
}

// buyBack shrinks the short alone to a notional. What a running sale will buy back anyway is not bought twice.
func (r *rule) buyBack(notional market.USD) Decision {
	keep := notional.Buys(r.Mark).Floor(r.Lot)
	if r.TradeUnderWay && r.Spot <= keep {
		return Decision{}
	}
	cut := r.Short - keep
	if market.Hedgeable(cut, r.Lot, r.Mark) == 0 {
		cut = min(r.Short, minSale.Buys(r.Mark).Floor(r.Lot)+r.Lot)
	}
	return Decision{Reason: RescuePerpOnly, Purpose: market.ForEmergency, Side: market.PerpOnly, Qty: -cut, Size: cut.At(r.Mark)}
}

// forward returns how much of a sale's proceeds should become margin. The rest refills the cash buffer.
func (r *rule) forward(sold, posted market.USD) market.USD {
	remaining := min(r.Notional(), r.Spot.At(r.Mark)-sold)
	return min(max(marginFor(remaining, r.Band.Target)-r.Margin-r.ToAccount-r.Overdue-posted, 0), sold)
}

// mendHedge is row 2. Its second result is false when a later row should decide.
func (r *rule) mendHedge() (Decision, bool) {
	gap := r.Spot - r.Short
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
		return rehedge, true
	}
	// Asking for the lower boundary keeps this from undoing a rescue.
	allowed := !r.Delisted && !r.Unwind &&
		market.Alpha(r.Margin, r.Spot.At(r.Mark)) >= max(r.Band.Lower, r.openingAlpha())
	switch {
	case allowed && (!r.Blocked.Short || r.Blocked.Sell):
		return rehedge, true
	case r.Blocked.Sell:
		if post := r.topUp(r.wantMargin); post > 0 && r.ProjectedAlpha() < r.Band.Lower {
			return Decision{Reason: BelowLower, Purpose: market.ForLower, Post: post}, true
		}
		return hold(SpotUnsellable), true
	}
	uncovered := r.Spot - max(r.Short, 0)
	if market.Hedgeable(uncovered, r.Lot, r.Mark) == 0 {
		return Decision{}, false
	}
	value := uncovered.At(r.Mark)
	return Decision{
		Reason: SellUncovered, Purpose: market.ForRehedge, Side: market.SpotOnly,
		Size: value, Qty: uncovered, Forward: r.forward(value, 0), Budget: r.EmergencyBudget, MinSize: min(value, r.SellMinSize),
	}, true
}

// topUp returns the idle cash to post toward a wanted margin, and never past the target alpha. While margin is
// overdue, each tick upward would otherwise add a transfer of a few dollars.
func (r *rule) topUp(wanted market.USD) market.USD {
	wanted = min(wanted, marginFor(r.Notional(), r.Band.Target))
	lacking := wanted - r.Margin - r.ToAccount - r.Overdue
	if lacking < wanted.Times(marginSlack) {
		return 0
	}
	return r.postable(lacking)
}

// belowLower is row 3.
func (r *rule) belowLower() Decision {
	// Redemptions wait for solvency, so the target is taken over the queue's share as well.
	whole := *r
	whole.wantMargin = (r.Equity() - r.Equity().Times(r.CashBuffer)).Times(r.Band.Target)
	whole.wantSpot = notionalFor(whole.wantMargin, r.Band.Target)
	size := whole.excessSpot()

	posting := Decision{Reason: BelowLower, Purpose: market.ForLower}
	posting.Post = r.topUp(whole.wantMargin)
	waiting := func(reason Reason) Decision {
		if posting.Acts() {
			return posting
		}
		return hold(reason)
	}
	switch {
	case r.TradeUnderWay:
		return waiting(TradeUnderWay)
	case size < r.leastSale():
		return waiting(MarginStuck)
	case r.Blocked.Sell:
		return waiting(SpotUnsellable)
	}

	d := r.sale(BelowLower, market.ForLower, size, r.SellBudget)
	switch most := r.SellCost.MaxSize(r.SellBudget); {
	case r.SellTooDear || r.SellCost.Measured && most < r.SellMinSize:
		d = r.sale(Emergency, market.ForEmergency, size, r.EmergencyBudget)
		posting.Post = r.postable(r.Cash)
	case r.SellCost.Measured:
		d = r.sale(BelowLower, market.ForLower, min(size, most), r.SellBudget)
	}
	d.Post, d.Forward = posting.Post, r.forward(d.Size, posting.Post)
	return d
}
