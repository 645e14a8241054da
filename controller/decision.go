package controller

import "basiskeeper/market"

// Decision is what to do now, and why. Its parts are carried out in the order of the fields.
type Decision struct {
	Reason  Reason
	Purpose market.Purpose
	Urgency Urgency

	// Cut is short to buy back at once, beside whatever else is done. When it is all that is traded, Side and Qty say so too.
	Cut Cut
	// Count is cash in the vault that a report must count, so that it can be posted.
	Count market.USD
	// Post is idle cash to send as margin.
	Post market.USD
	// Withdraw is margin to bring back to the vault.
	Withdraw market.USD
	// Fulfil is the most cash to set aside for the redemption queue.
	Fulfil market.USD

	// Side is empty when nothing is traded. A buy-basis waits for Post or Withdraw to arrive, and is then decided afresh.
	Side market.Side
	// Size is the trade's value at the mark, and what a buy-basis spends.
	Size market.USD
	// Qty is the spot to sell; for a perp-only trade it is the change of the short, negative to buy back.
	Qty market.Qty
	// Forward is how much of a sale's proceeds to send as margin.
	Forward market.USD
	Budget  market.Bps
	// MinSize is the least that the trade may shrink to in search of a cost within the budget.
	MinSize market.USD
	// Slice is the most to swap at a time, or 0 for as much as the budget and the book allow.
	Slice market.USD
	// Tolerance is how far a swap's floor may lie under its quote.
	Tolerance market.Bps

	// Goal is what State.Goal should be once the decision is acted on.
	Goal float64
	// Hedge says what becomes of State.Hedging.
	Hedge HedgeVerdict

	// Asked is margin that the operator is asked to withdraw, since the keeper has no key for it.
	Asked market.USD
}

// Acts reports whether the decision does anything.
func (d *Decision) Acts() bool {
	return d.Side != "" || d.Cut.Qty > 0 || d.Count > 0 || d.Post > 0 || d.Withdraw > 0 || d.Fulfil > 0
}

// Urgency says how long a decision may wait for better facts or a better price.
type Urgency uint8

// The urgencies, ascending.
const (
	// Routine waits until the venues have confirmed the facts behind it.
	Routine Urgency = iota
	// Prompt waits only a moment.
	Prompt
	// Urgent waits for nothing: alpha is under the emergency level.
	Urgent
)

// Cut is a buy-back of the short that waits for no sale.
type Cut struct {
	Qty market.Qty
	// To is the alpha that Qty would reach. At 0, a cut under way ends.
	To float64
	// Tolerance is how far past the price the first limit may lie.
	Tolerance market.Bps
}

// HedgeVerdict says whether a hedge goes on.
type HedgeVerdict uint8

// The verdicts.
const (
	KeepHedging HedgeVerdict = iota
	// LeaveCrumb ends a hedge whose last few dollars will not fill.
	LeaveCrumb
	// GiveUpHedge ends a hedge that the venue will not take. Its spot is then sold.
	GiveUpHedge
	// YieldHedge ends a hedge that would add to a short that must shrink.
	YieldHedge
)
