package controller

import (
	"math"

	"basiskeeper/market"
)

// tierRoom is kept free under a margin tier, since the price can rise between a purchase and its hedge.
const tierRoom = 0.03

// room returns how much more spot could be hedged now and sold later, and the reason that ends it there.
func (r *rule) room() (market.USD, Reason) {
	c := &r.Ceilings
	if c.Capped {
		return 0, OpenInterestCapped
	}
	room, reason := market.USD(math.MaxInt64), Reason("")
	if c.Tier > 0 {
		room, reason = c.Tier.Times(1-tierRoom)-r.Notional(), AtMarginTier
	}
	if left := c.Exit - r.Spot.At(r.Mark); c.Exit > 0 && left < room {
		room, reason = left, AtExitLimit
	}
	return max(room, 0), reason
}

// reachableMargin returns the margin for the position that is wanted, or for the largest that the ceilings allow.
func (r *rule) reachableMargin() market.USD {
	if room, _ := r.room(); room < r.lackingSpot() {
		return min(r.wantMargin, marginFor(r.Notional()+room, r.Band.Target))
	}
	return r.wantMargin
}

// ceilingBar returns what forbids a purchase that is wanted, if any ceiling does.
func (r *rule) ceilingBar() Reason {
	if room, reason := r.room(); room < r.BuyMinSize && r.lackingSpot() >= r.BuyMinSize {
		return reason
	}
	return ""
}
