package engine

import (
	"basiskeeper/controller"
	"basiskeeper/market"
)

// Plan is what the keeper would do at some price.
type Plan struct {
	// Move is the change of price that was assumed.
	Move        float64           `json:"move"`
	Mark        market.Price      `json:"mark"`
	Alpha       float64           `json:"alpha"`
	Liquidated  bool              `json:"past_liquidation"`
	Reason      controller.Reason `json:"reason"`
	Explanation string            `json:"explanation"`
	Side        market.Side       `json:"side"`
	Size        market.USD        `json:"usd"`
	Post        market.USD        `json:"post_usd"`
	Withdraw    market.USD        `json:"withdraw_usd"`
	// Bounds are the walls as they stand, and LandsAt the alpha that the trade aims for, or null without one.
	Bounds  Bounds      `json:"bounds"`
	LandsAt *float64    `json:"lands_at"`
	Carry   CarryStatus `json:"carry"`
}

// Plan returns the decision as it would be if the price jumped by a share, all else being equal. It does nothing.
func (e *Engine) Plan(move float64) Plan {
	v := e.board.read()
	s := &v.state
	s.Mark = s.Mark.Times(1 + move)
	s.Margin, s.HourRange = v.account.Margin(s.Mark), max(s.HourRange, move, -move)
	v.decision = controller.Decide(s, &v.policy)
	d := &v.decision
	return Plan{
		Move: move, Mark: s.Mark, Alpha: s.Alpha(), Liquidated: s.Alpha() <= market.LiquidationAlpha(s.Theta),
		Reason: d.Reason, Explanation: v.explain(), Side: d.Side, Size: d.Size, Post: d.Post, Withdraw: d.Withdraw,
		Bounds: v.bounds(), LandsAt: v.landing(), Carry: v.carry(),
	}
}

func (v *view) landing() *float64 {
	switch d := &v.decision; {
	case d.Cut.To > 0 && d.Side == market.PerpOnly:
		return &d.Cut.To
	case d.Side == market.BuyBasis:
		return &v.policy.Band.Target
	case d.Side == market.SellBasis && d.Goal > 0:
		return &d.Goal
	}
	return nil
}
