package controller

import (
	"time"

	"basiskeeper/market"
)

const (
	// accountDust stays in the account when all else is withdrawn. It pays the
	// withdrawal's own gas, and the venue drops the agent of an account with no funds.
	accountDust = market.Dollar / 2
	// hitchPatience is how long redeemers wait out a failed attempt before they are paid in part.
	hitchPatience = 30 * time.Minute
	// spotDust is worth too little to swap. The vault lets its last leavers go without it.
	spotDust = market.Dollar / 2
	// minWithdrawal leaves something after the dearer route's fee.
	minWithdrawal = 2 * market.Dollar
	// Unwithdrawable is the margin under which a flat account has nothing to fetch.
	Unwithdrawable = accountDust + minWithdrawal
)

// leave is row 4. With false, the decision only explains why redeemers wait, and later rows may act.
func (r *rule) leave() (Decision, bool) {
	if r.QueuedShare > 0 && r.Cash >= r.queued {
		if d := r.pay(); d.Acts() || !r.Unwind {
			return d, d.Acts()
		}
	}
	if r.QueuedShare == 0 && !r.Unwind {
		return Decision{}, false
	}
	d := r.raiseCash()
	// Paying in part leaves a remainder that may be too small to trade for, so a passing hitch is waited out.
	hitch := d.Reason == Refilling || d.Reason == PriceCollapsed ||
		(d.Reason == BackingOff || d.Reason == r.unsellable()) && r.QueuedFor < hitchPatience
	if d.Acts() || hitch {
		return d, true
	}
	// No more cash is coming for now, so the queue gets what there is.
	if paid := r.pay(); r.QueuedShare > 0 && paid.Acts() && (r.Cash >= MinTransfer || r.Short == 0) {
		paid.Asked = d.Asked
		return paid, true
	}
	return d, true
}

func (r *rule) pay() Decision {
	// The last shares of an empty vault are fulfilled for nothing, so that the queue can end.
	worthless := r.QueuedShare == 1 && r.Equity() < Unwithdrawable
	if r.Blocked.Fulfil || r.Unsure || r.Cash <= 0 && !worthless {
		return hold(VaultClosed)
	}
	return Decision{Reason: PayRedemption, Purpose: market.ForRedeem, Fulfil: max(r.Cash, 1)}
}

// raiseCash sells the basis until the margin that it frees covers the rest, and then withdraws that.
func (r *rule) raiseCash() Decision {
	reason, purpose := Redemption, market.ForRedeem
	if r.Unwind {
		reason, purpose = Unwinding, market.ForUnwind
	}
	small := !r.Unwind && r.queued < r.SellMinSize && r.QueuedFor < r.RedemptionWait
	if small && r.Short > 0 {
		return hold(SmallRedemption)
	}

	spare := min(r.Margin-marginFor(r.Notional(), r.Resting()), r.Withdrawable) - accountDust
	covered := !r.Unwind && r.Cash+spare >= r.queued+MinTransfer && spare >= MinTransfer
	if !covered && r.Spot.At(r.Mark) >= spotDust {
		size := r.excessAtRest()
		if r.SellTo > 0 && !r.Unwind {
			// Inside a corridor, nothing is sold for alpha's sake.
			size = min(size, MinTransfer-r.free)
		}
		if size <= minSale {
			// Where the venue releases less margin than the target frees, the sale must raise the rest.
			size = max(size, r.queued+MinTransfer-r.Cash-max(spare, 0))
		}
		return r.sellToLeave(reason, purpose, size)
	}

	amount := spare
	if !r.Unwind && r.Short > 0 {
		amount = min(spare, max(-r.free, r.queued-r.Cash+MinTransfer))
	}
	switch {
	case amount < minWithdrawal && r.Unwind:
		return hold(Unwound)
	case amount < minWithdrawal:
		return hold(VaultClosed)
	}
	return r.withdrawal(Decision{Reason: reason, Purpose: purpose, Withdraw: amount})
}

func (r *rule) excessAtRest() market.USD { return r.excessSpot(r.working.Times(r.Resting())) }

func (r *rule) sellToLeave(reason Reason, purpose market.Purpose, size market.USD) Decision {
	if r.SellCost.Measured {
		size = min(size, r.SellCost.MaxSize(r.SellBudget))
	}
	switch {
	case r.Refilling:
		return hold(Refilling)
	case r.Blocked.Sell:
		return hold(r.unsellable())
	case r.SellTooDear || r.SellCost.Measured && r.SellCost.MaxSize(r.SellBudget) < r.SellMinSize:
		return hold(TooLittleDepth)
	}
	d := r.sale(reason, purpose, size, r.SellBudget)
	if size == r.excessAtRest() {
		d.Forward = r.forward(d.Size, 0)
	}
	return d
}

// withdrawal returns d if its withdrawal can be made now, and otherwise the reason why not.
func (r *rule) withdrawal(d Decision) Decision {
	switch {
	case r.ToAccount+r.Overdue > 0 || r.ToVault >= MinTransfer:
		return hold(TransferUnderWay)
	case r.Unsure:
		return hold(ReduceOnly)
	case r.neededAtTheHigh(d.Withdraw):
		return hold(PriceCollapsed)
	case !r.CanWithdraw:
		return Decision{Reason: OperatorWithdraws, Asked: d.Withdraw}
	case r.Blocked.Withdraw:
		return hold(BackingOff)
	}
	return d
}

// neededAtTheHigh reports whether a withdrawal would leave alpha under the lower boundary at the last hour's high.
// Margin that only a collapse has freed is needed again when the price springs back, sooner than it could return.
func (r *rule) neededAtTheHigh(amount market.USD) bool {
	if r.HourHigh <= r.Mark {
		return false
	}
	notional := r.Short.At(r.HourHigh)
	return market.Alpha(r.Margin-amount-(notional-r.Notional()), notional) < r.Band.Lower
}
