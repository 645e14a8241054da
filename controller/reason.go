package controller

// Reason says why the keeper acts or holds. The spellings are part of the JSON and metrics interface.
type Reason string

// Reasons to act.
const (
	Emergency      Reason = "emergency"
	Rescue         Reason = "rescue"
	RescuePerpOnly Reason = "rescue_perp_only"
	Rehedge        Reason = "rehedge"
	SellUncovered  Reason = "sell_uncovered"
	BelowLower     Reason = "below_lower"
	TowardGoal     Reason = "toward_goal"
	Redemption     Reason = "redemption"
	PayRedemption  Reason = "pay_redemption"
	Unwinding      Reason = "unwinding"
	FreeCash       Reason = "free_cash"
	AboveUpper     Reason = "above_upper"
	Opportunity    Reason = "opportunity"
)

// Reasons to hold.
const (
	InBand             Reason = "in_band"
	Flat               Reason = "flat"
	Unwound            Reason = "unwound"
	NoData             Reason = "no_data"
	Halted             Reason = "halted"
	ReduceOnly         Reason = "reduce_only"
	Recovering         Reason = "recovering"
	TradeUnderWay      Reason = "trade_under_way"
	TransferUnderWay   Reason = "transfer_under_way"
	Settling           Reason = "settling"
	Refilling          Reason = "between_slices"
	MarginStuck        Reason = "margin_stuck"
	SpotUnsellable     Reason = "spot_unsellable"
	PerpUnavailable    Reason = "perp_unavailable"
	BackingOff         Reason = "backing_off"
	AwaitingQuotes     Reason = "awaiting_quotes"
	TooLittleDepth     Reason = "too_little_liquidity"
	TooSmall           Reason = "below_min_size"
	CarryTooLow        Reason = "carry_too_low"
	Dwelling           Reason = "dwell"
	TooVolatile        Reason = "too_volatile"
	SmallRedemption    Reason = "small_redemption"
	VaultClosed        Reason = "vault_closed"
	OperatorWithdraws  Reason = "operator_withdrawal_needed"
	PriceCollapsed     Reason = "price_collapsed"
	SequencerGrace     Reason = "sequencer_grace"
	BudgetSpent        Reason = "daily_budget_spent"
	VaultRefuses       Reason = "vault_refuses"
	CalldataRefused    Reason = "calldata_refused"
	OpenInterestCapped Reason = "open_interest_cap"
	AtMarginTier       Reason = "margin_tier_limit"
	AtExitLimit        Reason = "exit_limit"
	BreakerTripped     Reason = "breaker_tripped"
	NoCarry            Reason = "no_carry"
	AwaitingHistory    Reason = "awaiting_history"
	VaultTooSmall      Reason = "vault_below_min_size"
)

var explanations = map[Reason]string{
	Emergency:      "alpha is under the emergency level, or a lower breach cannot be mended within the usual budget",
	Rescue:         "margin is not arriving in time, so the position shrinks to lift alpha to the rescue level",
	RescuePerpOnly: "liquidation is too near to wait for a sale, or spot cannot be sold, so part of the short is bought back",
	Rehedge:        "spot and short differ, so the short is brought back in line",
	SellUncovered:  "some spot has no short against it and cannot be hedged, so it is sold",
	BelowLower:     "alpha is under the lower boundary",
	TowardGoal:     "a sale for solvency has not reached its goal yet",
	Redemption:     "redemptions exceed the free cash",
	PayRedemption:  "there is cash for the redemption queue",
	Unwinding:      "the position is being closed",
	FreeCash:       "free cash is being put to work",
	AboveUpper:     "alpha has stayed over the upper boundary, and the extra carry repays the trade",
	Opportunity:    "alpha is over the target, and the trade costs nothing",

	InBand:             "alpha is inside its band",
	Flat:               "there is no position, and too little cash to open one",
	Unwound:            "the position is closed and its cash is in the vault",
	NoData:             "the price, the account or the vault has not been read yet",
	Halted:             "an operator has halted the keeper, or it is stopping",
	ReduceOnly:         "a guard, the vault or an operator forbids adding risk",
	Recovering:         "the keeper has just started, and first waits out anything that may still be in flight",
	TradeUnderWay:      "a trade is under way",
	TransferUnderWay:   "money is on its way between the vault and the account",
	Settling:           "the outcome of a transaction or a withdrawal is not known yet",
	Refilling:          "the pool is given time to refill before the next slice",
	MarginStuck:        "alpha is low and the margin to mend it is overdue or cannot be sent",
	SpotUnsellable:     "spot should be sold, and no route or chain will do it now",
	PerpUnavailable:    "a trade is due, and the perp venue cannot be read, so no hedge could follow",
	BackingOff:         "the last attempt failed, and the next one is not due yet",
	AwaitingQuotes:     "costs are still being measured",
	TooLittleDepth:     "no trade of the minimum size fits the cost budget",
	TooSmall:           "the trade would be under the minimum size",
	CarryTooLow:        "the extra carry would not repay the trade",
	Dwelling:           "alpha is over the upper boundary, but has not stayed there long enough",
	TooVolatile:        "the last hour's price range is too wide to add risk",
	SmallRedemption:    "a redemption under the minimum size is waiting for cash",
	VaultClosed:        "redemptions wait until the vault can price its shares",
	OperatorWithdraws:  "margin must be withdrawn, and the keeper has no master key",
	PriceCollapsed:     "margin must be withdrawn, and the short would need it if the price went back to the last hour's high",
	SequencerGrace:     "the vault buys nothing until the sequencer has been back for its grace period",
	BudgetSpent:        "the vault refuses the swap, because its daily budget for swap losses is spent",
	VaultRefuses:       "the vault refuses the swap",
	CalldataRefused:    "a route's calldata fails the checks, and no other route serves",
	OpenInterestCapped: "the perp's open interest is at the venue's cap, so a purchase could not be hedged",
	AtMarginTier:       "a larger short would pass the margin tier that the account's leverage setting allows",
	AtExitLimit:        "with more spot, half of it could no longer be sold within the emergency budget",
	BreakerTripped:     "spot and short differ, and after a loop of corrections the next one must wait",
	NoCarry:            "funding is not expected to pay, so the carry gate lets nothing be bought",
	AwaitingHistory:    "nothing is bought until the history of prices and funding has been read and is fresh",
	VaultTooSmall:      "the vault would buy less than the minimum size, so no position is opened",
}

// Explain returns the reason as a clause for people.
func (r Reason) Explain() string { return explanations[r] }

// Reasons returns every reason, in no fixed order.
func Reasons() []Reason {
	all := make([]Reason, 0, len(explanations))
	for reason := range explanations {
		all = append(all, reason)
	}
	return all
}
