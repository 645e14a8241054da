package controller

import "basiskeeper/market"

// leastSale waives q_min, except while margin is stuck: each tick upward would then add a sale of a few dollars.
func (r *rule) leastSale() market.USD {
	if r.Overdue > 0 || r.Cash >= MinTransfer && r.postable(r.Cash) == 0 {
		return max(r.SellMinSize, minSale)
	}
	return market.Dollar
}

// forward returns how much of a sale's proceeds should become margin. The rest refills the cash buffer.
// A post is sized without regard to the proceeds that wait, so only the larger of the two is sent.
func (r *rule) forward(sold, posted market.USD) market.USD {
	remaining := min(r.Notional(), r.Spot.At(r.Mark)-sold)
	return min(max(marginFor(remaining, r.landing)-r.Margin-r.ToAccount-r.Overdue-max(posted, r.Forwarding), 0), sold)
}

// topUp returns the idle cash to post toward a wanted margin, and never past where a sale lands. While margin is
// overdue, each tick upward would otherwise add a transfer of a few dollars.
func (r *rule) topUp(wanted market.USD) market.USD {
	wanted = min(wanted, marginFor(r.Notional(), r.landing))
	lacking := wanted - r.Margin - r.ToAccount - r.Overdue
	if lacking < wanted.Times(marginSlack) {
		return 0
	}
	return r.postable(lacking)
}

// countable returns the cash that is worth a report before anything is sold. Gifts of a few dollars must hold up no sale.
// While recovering, the vault's last report is all that is known of the money in transit, and must not be replaced.
func (r *rule) countable() market.USD {
	if r.Blocked.Count || r.Recovering || r.Uncounted < max(MinTransfer, r.safeMargin.Times(marginSlack)) {
		return 0
	}
	return r.Uncounted
}

// solvent returns the equity that a sale for solvency splits. Redemptions wait for it, so the queue's share is included.
func (r *rule) solvent() market.USD { return r.Equity() - r.Equity().Times(r.CashBuffer) }

// belowLower is row 3.
func (r *rule) belowLower() Decision {
	posting := Decision{Reason: BelowLower, Purpose: market.ForLower, Count: r.countable()}
	if posting.Count > 0 {
		return posting
	}
	wantMargin := r.solvent().Times(r.landing)
	size := r.Spot.At(r.Mark) - notionalFor(wantMargin, r.landing)
	posting.Post = r.topUp(wantMargin)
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
		return waiting(r.unsellable())
	}

	d := r.sale(BelowLower, market.ForLower, size, r.SellBudget)
	switch most := r.SellCost.MaxSize(r.SellBudget); {
	case r.SellTooDear || r.SellCost.Measured && most < r.SellMinSize:
		d = r.sale(Emergency, market.ForEmergency, size, r.EmergencyBudget)
		posting.Post = r.postable(r.Cash)
	case r.SellCost.Measured:
		d = r.sale(BelowLower, market.ForLower, min(size, most), r.SellBudget)
	}
	d.Post, d.Forward, d.Goal = posting.Post, r.forward(d.Size, posting.Post), r.goalOf(d.Size)
	return d
}

// goalOf returns the alpha that a sale reaches once its proceeds are margin, and at most where it should land.
func (r *rule) goalOf(sold market.USD) float64 {
	if r.solvent() <= 0 {
		return 0
	}
	return min(max(1-float64(r.Spot.At(r.Mark)-sold)/float64(r.solvent()), 0), r.landing)
}

// goalLeft returns what must still be sold, at the present price, to reach the goal.
func (r *rule) goalLeft() market.USD { return r.Spot.At(r.Mark) - r.solvent().Times(1-r.Goal) }

// standingGoal returns the goal, or 0 once it is as good as reached or has become too dear.
func (r *rule) standingGoal() float64 {
	if r.Goal == 0 || r.SellTooDear || r.goalLeft() < max(minSale, min(r.SellMinSize, r.solvent().Times(r.Goal*marginSlack))) {
		return 0
	}
	return r.Goal
}

// towardGoal goes on with a sale whose first slice, or the cash posted before it, has lifted alpha into the band.
func (r *rule) towardGoal() Decision {
	d := r.sale(TowardGoal, market.ForLower, r.goalLeft(), r.SellBudget)
	d.Forward = r.forward(d.Size, 0)
	return d
}
