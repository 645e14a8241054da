package controller

import (
	"cmp"

	"basiskeeper/market"
)

// marginSlack is the share of the wanted margin that may be missing when spot is bought.
// Without it, every tick between a transfer and its purchase would call for another transfer.
const marginSlack = 0.02

// addRisk is rows 5 to 8.
func (r *rule) addRisk() Decision {
	if r.free >= r.BuyMinSize {
		if d := r.investCash(); d.Reason != TooSmall {
			return d
		}
	}
	switch alpha := r.Alpha(); {
	case r.Short <= 0:
		return r.fetchIdleMargin()
	case alpha > r.Band.Upper && r.AboveUpperFor < r.Dwell:
		return hold(Dwelling)
	case alpha > r.Band.Upper:
		return r.relever(AboveUpper)
	case r.Opportunistic && alpha > r.Band.Target && r.AboveTargetFor >= r.Dwell:
		if d := r.relever(Opportunity); d.Acts() && r.BuyCost.At(d.Size) <= 0 {
			return d
		}
	}
	return hold(InBand)
}

// fetchIdleMargin brings home what a flat account holds beyond an opening's need. Row 5 looks only at the vault.
func (r *rule) fetchIdleMargin() Decision {
	idle := min(r.Margin-r.wantMargin, r.Withdrawable-accountDust)
	switch {
	case r.working < MinTransfer:
		return hold(Flat)
	case r.working-r.wantMargin < r.BuyMinSize:
		// A corridor's target moves with the carry, so that may be the cause.
		return hold(cmp.Or(r.CarryBar, VaultTooSmall))
	case idle < MinTransfer || idle+r.free < r.BuyMinSize:
		return hold(Flat)
	}
	if bar := r.riskBar(); bar != "" {
		return hold(bar)
	}
	return r.withdrawal(Decision{Reason: FreeCash, Purpose: market.ForOpen, Withdraw: idle})
}

// riskBar returns what forbids adding risk, if anything.
func (r *rule) riskBar() Reason {
	switch {
	case r.CarryBar == NoCarry:
		return NoCarry
	case r.ReduceOnly || r.Unsure || r.Delisted:
		return ReduceOnly
	case r.CarryBar != "":
		return r.CarryBar
	case r.HourRange > r.CalmRange:
		return TooVolatile
	}
	return ""
}

// purchase returns a buy-basis decision for at most this size, or the reason why there is none.
func (r *rule) purchase(reason Reason, purpose market.Purpose, size market.USD) Decision {
	most := r.BuyCost.MaxSize(r.BuyBudget)
	room, ceiling := r.room()
	switch {
	case size < max(r.BuyMinSize, 1):
		return hold(TooSmall)
	case room < r.BuyMinSize:
		return hold(ceiling)
	case r.Blocked.Buy:
		return hold(cmp.Or(r.Trouble.Purchase, BackingOff))
	case r.Refilling:
		return hold(Refilling)
	case !r.BuyCost.Measured || r.Ceilings.ExitUnknown:
		return hold(AwaitingQuotes)
	case most < r.BuyMinSize:
		return hold(TooLittleDepth)
	}
	return Decision{Reason: reason, Purpose: purpose, Side: market.BuyBasis, Size: min(size, most, room), Budget: r.BuyBudget, MinSize: r.BuyMinSize}
}

// investCash is row 5.
func (r *rule) investCash() Decision {
	if bar := cmp.Or(r.riskBar(), r.ceilingBar()); bar != "" {
		return hold(bar)
	}
	purpose := r.Origin
	switch {
	case r.Short <= 0:
		purpose = market.ForOpen
	case purpose == "":
		purpose = market.ForDeposit
	}

	var post market.USD
	if wanted := r.reachableMargin(); wanted-r.Margin > wanted.Times(marginSlack) {
		if post = r.postable(min(wanted-r.Margin, r.free)); post == 0 && r.Blocked.Post {
			return hold(BackingOff)
		}
	}
	hedgeable := notionalFor(r.Margin+post, max(r.Resting()*(1-2*marginSlack), r.SellTo, r.openingAlpha())) - r.Notional()
	d := r.purchase(FreeCash, purpose, min(r.lackingSpot(), r.free-post, hedgeable))
	switch {
	case d.Acts():
		d.Post = post
	case d.Reason == TooSmall && post > 0 && r.Short > 0:
		d = Decision{Reason: FreeCash, Purpose: purpose, Post: post}
	}
	return d
}

// relever is rows 6 and 7.
func (r *rule) relever(reason Reason) Decision {
	if bar := r.riskBar(); bar != "" {
		return hold(bar)
	}
	gain := (r.Alpha() - r.Band.Target) * r.Carry14d
	if r.Carry14d <= 0 || reason == AboveUpper && gain < r.RebalanceCost.Fraction() {
		return hold(CarryTooLow)
	}
	spare := min(r.Margin-r.wantMargin, r.Withdrawable)
	d := r.purchase(reason, market.ForUpper, min(r.lackingSpot(), spare+r.free))
	if !d.Acts() {
		return d
	}
	d.Withdraw = min(max(d.Size-r.free, MinTransfer), spare)
	return r.withdrawal(d)
}
