// Package controller is the decision rule: a pure function from the state, the
// band and the costs to one decision and its reason.
//
// The position is long spot and short the same quantity of the perp. A rising
// price drains the short's margin, so alpha falls; selling the basis raises it.
// The first of these that applies wins:
//
//  1. Actual alpha is under the emergency level: the emergency path. Under the halfway level the short is cut first.
//  2. Spot and short differ: re-hedge, or sell the uncovered spot.
//  3. Projected alpha is under the lower boundary, or a sale has not reached its goal: post idle cash and sell the basis.
//  4. Redemptions are queued, or an unwind is ordered: raise the cash and pay.
//  5. There is free cash: send margin, then buy the basis.
//  6. Alpha has stayed over the upper boundary: withdraw margin, then buy the basis.
//  7. As 6, over the target, when the trade is free and the policy allows it.
//  8. Hold.
//
// Rows 4 to 7 wait for trades and transfers, and rows 5 to 7 for a calm hour and for funding that pays.
// A decision also carries its terms: how urgent it is, and the slices and the tolerance that it allows.
package controller

import "basiskeeper/market"

const (
	// MinTransfer is the least that is worth moving. Bridge2 loses deposits under 5 USDC.
	MinTransfer = 10 * market.Dollar
	// Crumb is a gap between spot and short that is too small to hold up other work.
	Crumb = 2 * market.MinOrder
	// minSale keeps a sale large enough that its hedge is a valid order.
	minSale = 2 * market.MinOrder
)

// rule is one decision in the making.
type rule struct {
	*State
	*Policy
	// Blocked adds to the state's what follows from its Trouble.
	Blocked Blocked
	// queued is the value of the redemption queue, and free the cash beyond it and the buffer.
	queued, free market.USD
	// working is the equity beyond the queue and the buffer. wantMargin is its share at the target, and safeMargin after a sale for solvency.
	working, wantMargin, safeMargin market.USD
	// landing is the alpha that such a sale reaches.
	landing float64
}

// Decide applies the rule. It does not allocate.
func Decide(s *State, p *Policy) Decision {
	if s.Mark <= 0 || s.Lot <= 0 {
		// Only a price can tell whether a goal or a cut is still needed.
		d := Decision{Reason: NoData, Goal: s.Goal, Cut: Cut{To: s.Cutting.To}}
		if s.Halted {
			d.Reason = Halted
		}
		return d
	}
	r := newRule(s, p)
	d := r.withCut(r.choose())
	d.Goal, d.Hedge = max(d.Goal, r.standingGoal()), r.hedgeVerdict(&d)
	r.setTerms(&d)
	return d
}

func (r *rule) choose() Decision {
	switch {
	case r.Halted && r.Stopping:
		return r.beforeStop()
	case r.Halted:
		return hold(Halted)
	case r.inEmergency():
		return r.emergency()
	case r.Recovering:
		return hold(Recovering)
	}
	d := r.routine()
	switch {
	case !r.Blocked.Perp || d.Side == "" || d.Purpose == market.ForEmergency:
		return d
	case d.Purpose == market.ForLower && d.Post > 0:
		return Decision{Reason: d.Reason, Purpose: d.Purpose, Post: d.Post}
	}
	return hold(PerpUnavailable)
}

// routine is rows 2 to 8.
func (r *rule) routine() Decision {
	if d, ok := r.mendHedge(); ok {
		return d
	}
	if r.ProjectedAlpha() < r.Band.Lower {
		return r.belowLower()
	}
	if d, ok := r.workUnderWay(); ok {
		return d
	}
	leaving, ok := r.leave()
	if ok {
		return leaving
	}
	if r.Overdue > 0 || r.ToVault >= MinTransfer {
		return hold(TransferUnderWay)
	}
	d := r.addRisk()
	if leaving.Reason != "" && !d.Acts() {
		return leaving
	}
	return d
}

func newRule(s *State, p *Policy) rule {
	equity := max(s.Equity(), 0)
	queued := equity.Times(s.QueuedShare)
	buffer := (equity - queued).Times(p.CashBuffer)
	working := equity - queued - buffer
	if s.Unwind {
		working = 0
	}
	landing := p.SaleLanding()
	switch {
	case p.SellTo == 0:
	case s.Alpha() < p.Band.Emergency(s.Theta):
		// Small steps have been outrun, so the next must last.
		landing = p.Resting()
	default:
		landing = max(landing, min(s.Goal, p.Resting()))
	}
	return rule{
		State: s, Policy: p, Blocked: blocked(s), queued: queued, free: s.Cash - queued - buffer,
		working: working, wantMargin: working.Times(p.Band.Target), safeMargin: working.Times(landing), landing: landing,
	}
}

func hold(reason Reason) Decision { return Decision{Reason: reason} }

func (r *rule) workUnderWay() (Decision, bool) {
	switch {
	case r.TradeUnderWay:
		return hold(TradeUnderWay), true
	case r.Settling:
		return hold(Settling), true
	case r.standingGoal() > 0 && !r.Blocked.Sell:
		return r.towardGoal(), true
	case r.Rest.Side == market.SellBasis && !r.Blocked.Sell:
		return r.Rest, true
	case r.QueuedShare > 0 && r.Cash >= r.queued && r.ToAccount == 0, r.Unwind && r.Short > 0:
		// Neither paying a queue that the cash covers nor selling everything depends on money in transit.
	case r.ToAccount > 0 || r.ToVault >= MinTransfer:
		return hold(TransferUnderWay), true
	}
	return Decision{}, false
}

// excessSpot is q* for a sale: the spot that leaves no room for a margin within the working equity.
func (r *rule) excessSpot(margin market.USD) market.USD {
	return r.Spot.At(r.Mark) - (r.working - margin)
}

// lackingSpot is q* for a purchase.
func (r *rule) lackingSpot() market.USD { return -r.excessSpot(r.wantMargin) }

// sale returns a sell-basis decision. A remainder too small to hedge is sold too.
func (r *rule) sale(reason Reason, purpose market.Purpose, size market.USD, budget market.Bps) Decision {
	size = max(size, minSale)
	qty := size.Buys(r.Mark)
	if held := r.Spot.At(r.Mark); held-size < minSale {
		size, qty = held, r.Spot
	}
	return Decision{
		Reason: reason, Purpose: purpose, Side: market.SellBasis,
		Size: size, Qty: qty, Budget: budget, MinSize: min(size, r.SellMinSize),
	}
}

// marginFor returns the margin that gives a short of this value a certain alpha.
func marginFor(notional market.USD, alpha float64) market.USD {
	return notional.Times(alpha / (1 - alpha))
}

// notionalFor returns the value of the short that gives this margin a certain alpha.
func notionalFor(margin market.USD, alpha float64) market.USD {
	return max(margin, 0).Times((1 - alpha) / alpha)
}

// openingAlpha is the least alpha that the venue lets an order leave behind, with room for the order's own cost.
func (r *rule) openingAlpha() float64 { return 1.05 / float64(1+max(r.Leverage, 1)) }

// postable clamps an amount of margin to what can be sent now.
func (r *rule) postable(amount market.USD) market.USD {
	amount = min(amount, r.Cash)
	// At the vault's cap each tick upward frees a little room, which is not worth a transfer of its own.
	capped := r.MarginRoom < min(amount, r.safeMargin.Times(marginSlack))
	if amount = min(amount, r.MarginRoom); r.Blocked.Post || capped || amount < MinTransfer {
		return 0
	}
	return amount
}
