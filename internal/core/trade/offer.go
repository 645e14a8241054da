package trade

import (
	"basiskeeper/controller"
	"basiskeeper/market"
)

// How much larger than the present decision a swap may be, and still be launched. A sale for solvency gets more
// room, since on a slow node it would otherwise never catch up with the price.
const (
	routineExcess = 1.02
	urgentExcess  = 1.25
)

// offer is one slice of a decision on its way to an executable swap.
type offer struct {
	decision controller.Decision
	size     market.USD
	pay      market.Exchange

	swap market.Swap
	// cost is that of the swap and its hedge, and heldCost the part of it that is held to the budget.
	cost, heldCost market.Bps
	bookPrice      market.Price
}

// firstSlice returns the size of a decision's next slice. Equal slices leave no runt at the end.
func firstSlice(d *controller.Decision) market.USD {
	if d.Slice <= 0 {
		return d.Size
	}
	return d.Size / max((d.Size+d.Slice-1)/d.Slice, 1)
}

// resize sets what the offer pays, within what the vault holds.
func (o *offer) resize(size market.USD, vault *market.VaultState) {
	d := &o.decision
	o.size, o.swap = size, market.Swap{}
	if d.Side == market.BuyBasis {
		o.pay = market.Exchange{BuySpot: true, USD: min(size, vault.Cash-vault.Owed)}
		return
	}
	qty := d.Qty
	if size < d.Size {
		qty = qty.Times(float64(size) / float64(d.Size))
	}
	o.pay = market.Exchange{Qty: min(qty, vault.Spot)}
}

// price fills in the offer's cost, and returns the share of it that the book can hedge. book is nil if there is none.
func (o *offer) price(book *market.Book, s *controller.State, fees market.Fees, transferFee market.USD) (hedgeable float64) {
	d, quote := &o.decision, o.swap.Quote
	perp := s.Mark
	o.bookPrice, hedgeable = perp, 1
	if d.Side == market.SpotOnly {
		fees = market.Fees{Fixed: fees.Fixed - transferFee}
	} else if book != nil {
		// Spot that a cut has uncovered needs no hedge.
		hedge := quote.Qty
		if !quote.BuySpot {
			hedge -= min(max(s.Spot-s.Short, 0), hedge)
		}
		sweep := book.Taking(!quote.BuySpot).Sweep(hedge)
		if hedgeable = 1 - float64(hedge-sweep.Size)/float64(max(quote.Qty, 1)); sweep.Size > 0 {
			perp, o.bookPrice = sweep.Value.Per(sweep.Size), sweep.Worst
		}
	}
	o.cost = market.Wedge(quote, perp, fees)
	if d.Side != market.BuyBasis && d.Size <= d.MinSize {
		// A trade that must be made however small it is cannot be held to its fixed costs.
		fees.Fixed = 0
	}
	o.heldCost = market.Wedge(quote, perp, fees)
	return hedgeable
}

// smaller returns the next size to try after one that was too dear or too deep. Each try costs a round of quotes.
func (o *offer) smaller(hedgeable float64) market.USD {
	share := min(0.5, hedgeable)
	if budget := o.decision.Budget; o.heldCost > 2*budget {
		share = min(share, float64(budget/o.heldCost))
	}
	return max(o.size.Times(max(share, 1.0/16)), o.decision.MinSize)
}

func isSale(d *controller.Decision) bool {
	return d.Side == market.SellBasis || d.Side == market.SpotOnly
}

// asksForSwap reports whether a decision wants a swap now. A purchase first waits for its transfer.
func asksForSwap(d *controller.Decision) bool {
	return isSale(d) || d.Side == market.BuyBasis && d.Post == 0 && d.Withdraw == 0
}

// stillWanted reports whether the present decision asks for the offer, or for more.
func (o *offer) stillWanted(d *controller.Decision) bool {
	priced := o.swap.Route != ""
	excess := routineExcess
	if d.Urgency > controller.Routine {
		excess = urgentExcess
	}
	switch {
	case !o.pay.BuySpot && d.Cut.Qty > 0 && !isSale(d):
		return true // spot follows a cut
	case !asksForSwap(d) || o.pay.BuySpot == isSale(d) || priced && o.heldCost > d.Budget:
		return false
	case o.pay.BuySpot:
		return o.pay.USD <= d.Size.Times(excess)
	case d.Side == market.SpotOnly:
		return o.pay.Qty <= d.Qty // it has no hedge to take up an excess
	}
	return o.pay.Qty <= d.Qty.Times(excess)
}
