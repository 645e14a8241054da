package controller

import (
	"cmp"
	"time"

	"basiskeeper/market"
)

// Policy is the operator's settings for the rule.
type Policy struct {
	Band market.Band
	// BuyBudget and SellBudget are the most that a trade of each side may cost, as a share of its size.
	BuyBudget, SellBudget, EmergencyBudget market.Bps
	// BuyMinSize and SellMinSize are q_min.
	BuyMinSize, SellMinSize market.USD
	// RebalanceCost is K, the share of equity that 14 days of extra carry must repay before leverage is raised.
	RebalanceCost market.Bps
	// CashBuffer is the share of equity kept in the vault for small redemptions.
	CashBuffer float64
	// Dwell is how long alpha must stay high, without a break, before leverage is raised.
	Dwell time.Duration
	// CalmRange is the widest price range over the last hour in which risk may be added.
	CalmRange float64
	// RedemptionWait is how long a redemption under q_min waits for cash before it is traded anyway.
	RedemptionWait time.Duration
	Opportunistic  bool
	// Buffer is b: how far a trade's cost may exceed its target.
	Buffer market.Bps
	// Slice is the most that is swapped before it is hedged, unless the trade cannot wait. At 0 there is no limit.
	Slice market.USD
	// SellTo makes the band a corridor: a sale for solvency lands there, and only a purchase lands at the target. At 0 both land at the target.
	SellTo float64
}

// restingGap is as far above the lower boundary as a calibrated target must be.
const restingGap = 0.05

// SaleLanding returns the alpha that a sale from the lower boundary reaches.
func (p *Policy) SaleLanding() float64 { return cmp.Or(p.SellTo, p.Band.Target) }

// Resting returns the thinnest margin that a purchase, a redemption or an emergency sale leaves, as an alpha. Outside a corridor it is the target.
func (p *Policy) Resting() float64 {
	if p.SellTo == 0 {
		return p.Band.Target
	}
	return max(min(p.Band.Target, p.Band.Lower+restingGap), p.SellTo)
}

// Position is where the money is.
type Position struct {
	Mark        market.Price
	Spot, Short market.Qty
	// Margin is the account's value at Mark.
	Margin market.USD
	// Cash is what the vault can spend: what redeemers are owed is left out.
	Cash market.USD
	// ToAccount is margin on its way and on time. Overdue is margin that should have arrived.
	ToAccount, Overdue market.USD
	// ToVault is money on its way to the vault, or there and not yet counted.
	ToVault market.USD
}

// Notional returns the short's value.
func (p *Position) Notional() market.USD { return p.Short.At(p.Mark) }

// Alpha returns the actual collateral share.
func (p *Position) Alpha() float64 { return market.Alpha(p.Margin, p.Notional()) }

// ProjectedAlpha adds margin that is on its way, so that one breach is not mended twice.
func (p *Position) ProjectedAlpha() float64 { return market.Alpha(p.Margin+p.ToAccount, p.Notional()) }

// OneLegged reports whether spot and short differ by a crumb or more.
func (p *Position) OneLegged() bool { return (p.Spot - p.Short).Abs().At(p.Mark) >= Crumb }

// Equity returns V.
func (p *Position) Equity() market.USD {
	return p.Margin + p.Spot.At(p.Mark) + p.Cash + p.ToAccount + p.Overdue + p.ToVault
}

// Blocked lists the steps that failed a moment ago, or cannot be taken now.
type Blocked struct {
	Post, Sell, Buy, Short, Withdraw, Fulfil bool
	// Crumb says that the venue would not fill the last crumb of a hedge.
	Crumb bool
	// Perp says that the perp venue cannot be read, so no hedge could follow a swap.
	Perp bool
	// Count says that a report to the vault has just failed.
	Count bool
	// Correction says that a loop of hedges and corrections has tripped the breaker, and that the next one is not due.
	Correction bool
}

// Ceilings bound the position. At their zero values they do not.
type Ceilings struct {
	// Tier is the short's value from which the venue takes no order that adds to it.
	Tier market.USD
	// Exit is the most spot of which the routes would take half back within the emergency budget.
	Exit market.USD
	// ExitUnknown says that this has yet to be measured, and Capped that the venue takes no more open interest.
	ExitUnknown, Capped bool
}

// Trouble is how the venues have been behaving. The rule decides what to make of it.
type Trouble struct {
	// ChainSilentFor is how long the chain has not answered, or not mined.
	ChainSilentFor time.Duration
	// SaleFailures counts the sales that have lately failed in a row, and SaleReverts those of them that reverted.
	SaleFailures, SaleReverts int
	// SaleWaits says that the next attempt is not due yet.
	SaleWaits bool
	// Purchase and Sale say why the last swap of that kind was refused, where that is known.
	Purchase, Sale Reason
	// AccountUnseen says that the venue is away, and that the margin sent to it has probably arrived.
	AccountUnseen bool
}

// OpenHedge is the oldest hedge that is not complete.
type OpenHedge struct {
	// Adds says that it would add to the short.
	Adds bool
	// Left is the value still to be traded, and For how long ago the hedge began.
	Left market.USD
	For  time.Duration
	// Misses counts its orders that filled nothing.
	Misses int
}

// OpenCut is a cut of the short that is not complete.
type OpenCut struct {
	// To is the alpha that it aims for, and 0 without a cut.
	To  float64
	For time.Duration
}

// State is all that one decision depends on.
type State struct {
	Position

	// Theta is the maintenance margin as a share of notional.
	Theta float64
	Lot   market.Qty
	// Leverage is the account's setting, which bounds what it may open.
	Leverage int
	Delisted bool
	// Withdrawable and MarginRoom are the most that the venue would release and the vault would send.
	Withdrawable, MarginRoom market.USD
	// ArrivesIn is how long ToAccount should still take.
	ArrivesIn time.Duration
	// Uncounted is the part of ToVault that has arrived, and that a report would turn into Cash.
	Uncounted market.USD
	// Selling is the part of Spot that a transaction in flight may have sold already.
	Selling market.Qty
	// Forwarding is the part of Cash that earlier sales have raised as margin, and that is still to be sent.
	Forwarding market.USD

	// QueuedShare is the share of equity that waits in the redemption queue, and QueuedFor how long its head has.
	QueuedShare float64
	QueuedFor   time.Duration

	// Sigma is the stressed annual volatility, and Carry14d the funding expected over 14 days.
	Sigma, Carry14d float64
	// CarryBar is why the outlook for funding forbids a purchase, NoCarry or AwaitingHistory, or else empty.
	CarryBar Reason
	// HourRange is the last hour's high over its low, less one.
	HourRange                     float64
	AboveUpperFor, AboveTargetFor time.Duration
	// HourHigh is the last hour's highest mark.
	HourHigh market.Price

	BuyCost, SellCost market.CostCurve
	// SellTooDear says that executable quotes just exceeded the sell-basis budget at every size.
	SellTooDear bool

	// TradeUnderWay is set from a trade's first send until its hedge is complete.
	TradeUnderWay bool
	// HedgeRefused says that the venue keeps turning a hedge down.
	HedgeRefused bool
	// Settling says that the outcome of a transaction or a withdrawal is not known yet.
	Settling bool
	// Refilling says that the pool is still being given time after the last swap.
	Refilling bool
	// Goal is the alpha that a sale for solvency has set out to reach, or 0.
	Goal    float64
	Hedging OpenHedge
	Cutting OpenCut
	// Rest is a sale to go on with as it stands. Goal does this better, since it follows the price.
	Rest Decision
	// Origin is the purpose behind cash that is waiting to buy spot, if a decision put it there.
	Origin   market.Purpose
	Blocked  Blocked
	Trouble  Trouble
	Ceilings Ceilings

	Halted, ReduceOnly, Unwind bool
	// Stopping says that Halted is only for the keeper's own stop, which holds up no cut and no mending of the hedge.
	Stopping bool
	// Unsure says that the data or the books are in doubt: no money leaves the account or the vault.
	Unsure bool
	// Recovering says that an earlier keeper's actions may still be in flight.
	Recovering bool
	// CanWithdraw is false without the account's master key.
	CanWithdraw bool
}
