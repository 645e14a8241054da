package controller

import (
	"cmp"
	"time"

	"basiskeeper/market"
)

const (
	// ChainPatience is how long the chain may stay silent before nothing more is expected of it.
	ChainPatience = 15 * time.Second
	// outageAfter failed sales in a row count as an outage. Taking one for that could cost half the hedge.
	outageAfter = 2
	// emergencyTolerance replaces the buffer when a revert costs more than a poor price.
	emergencyTolerance market.Bps = 100
	// mostDoublings keeps a count of reverts from overflowing a shift.
	mostDoublings = 10
)

// blocked returns the steps that are not worth trying now.
func blocked(s *State) Blocked {
	b, t := s.Blocked, &s.Trouble
	b.Sell = b.Sell || t.SaleWaits && t.SaleFailures >= outageAfter
	if t.ChainSilentFor >= ChainPatience {
		b.Post, b.Sell, b.Buy, b.Withdraw, b.Fulfil, b.Count = true, true, true, true, true, true
	}
	return b
}

// unsellable returns why spot cannot be sold.
func (r *rule) unsellable() Reason { return cmp.Or(r.Trouble.Sale, SpotUnsellable) }

// setTerms says how a decision is to be carried out.
func (r *rule) setTerms(d *Decision) {
	switch {
	case r.inEmergency() || d.Cut.Qty > 0:
		d.Urgency = Urgent
	case d.Purpose == market.ForEmergency || d.Purpose == market.ForLower || d.Purpose == market.ForRehedge:
		d.Urgency = Prompt
	}
	if d.Side == "" || d.Side == market.PerpOnly {
		return
	}
	d.Slice, d.Tolerance = r.Slice, r.Buffer
	if d.Urgency == Routine {
		return
	}
	if d.Purpose != market.ForLower {
		d.Tolerance = max(d.Tolerance, emergencyTolerance)
	}
	reverts := min(r.Trouble.SaleReverts, mostDoublings)
	d.Tolerance = max(d.Tolerance, min(d.Tolerance*market.Bps(int(1)<<reverts), d.Budget))

	switch setbacks := max(reverts, min(r.Trouble.SaleFailures, mostDoublings)); {
	case r.Slice == 0:
	case d.Urgency == Urgent && setbacks == 0:
		d.Slice = 0
	case d.Urgency == Urgent:
		// Pools run dry, and the vault bounds a swap's loss, so it may be the size that fails.
		d.Slice = max(r.Slice, d.Size>>setbacks)
	case d.Side == market.SpotOnly:
		// Uncovered spot follows the price while it waits, so it goes in the largest slices that are cheap.
		d.Slice = max(r.Slice, r.SellCost.MaxSize(r.SellBudget)>>setbacks)
	}
}
