package engine

import (
	"fmt"

	"basiskeeper/controller"
	"basiskeeper/market"
)

// Gate says what the outlook for funding does to purchases.
type Gate string

// The states of the carry gate.
const (
	GateOpen    Gate = "open"
	GateShut    Gate = "shut"
	GateWaiting Gate = "awaiting_history"
)

// CarryStatus is what funding is expected to pay. Rates are yearly, and null until they are known.
type CarryStatus struct {
	Gate Gate `json:"gate"`
	// Expected is the mean of Recent and Long, or the live rate in a market with no settled funding.
	Expected *float64 `json:"expected_funding"`
	Recent   *float64 `json:"recent_funding"`
	Long     *float64 `json:"long_funding"`
	// RoundTrip and Sigma are what the corridor's walls were set by, and null under the paper's band.
	RoundTrip *market.Bps `json:"round_trip_bps"`
	Sigma     *float64    `json:"sigma"`
	// Idle is the equity that solvency does not need, and that is kept out of spot on purpose.
	Idle market.USD `json:"idle_usd"`
}

func (v *view) carry() CarryStatus {
	c := &v.course
	status := CarryStatus{Gate: GateOpen, Idle: v.idle()}
	switch {
	case c.Bar == controller.NoCarry:
		status.Gate = GateShut
	case c.Bar != "" || !v.known():
		status.Gate = GateWaiting
	}
	if c.Known {
		status.Expected = &c.Funding
	}
	if o := c.outlook; o != nil && !o.FundingExpires.IsZero() {
		status.Recent, status.Long = &o.FundingRecent, &o.FundingLong
	}
	if o := c.outlook; o != nil && v.band.source == Corridor {
		status.RoundTrip, status.Sigma = &c.roundTrip, new(o.Sigma())
	}
	return status
}

// working returns the equity beyond the queue and the cash buffer.
func (v *view) working() market.USD {
	return v.state.Equity().Times((1 - v.state.QueuedShare) * (1 - v.policy.CashBuffer))
}

func (v *view) idle() market.USD {
	s, p := &v.state, &v.policy
	if s.Unwind || p.SellTo == 0 && s.CarryBar != controller.NoCarry {
		return 0
	}
	// Spot that is yet to be bought is not idle on purpose.
	invested := s.Spot.At(s.Mark)
	if s.CarryBar == "" {
		invested = max(invested, v.working().Times(1-p.Band.Upper))
	}
	return max(v.working()-invested.Times(1/(1-p.SaleLanding())), 0)
}

// explain puts a decision into a sentence, with the figures behind it and the setting that would change it.
func (v *view) explain() string {
	text, c, p := Describe(v.decision, v.state.Alpha()), &v.course, &v.policy
	switch idle := v.idle(); {
	case v.decision.Reason == controller.VaultTooSmall:
		most := v.working().Times(1 - p.Band.Target)
		bought := most.Whole() + " USD"
		if p.SellTo > 0 {
			bought += ", with funding expected at " + c.funding()
		}
		return fmt.Sprintf("%s. It would buy %s, and trade.buy_basis_min_usd is %s: lower that, or raise the vault to %s USD",
			text, bought, p.BuyMinSize.Whole(), v.state.Equity().Times(1.01*float64(p.BuyMinSize)/float64(max(most, 1))).Whole())
	case v.decision.Reason == controller.AwaitingHistory && c.failure != "":
		return text + ". " + c.failure
	case idle < p.BuyMinSize && v.decision.Reason != controller.NoCarry:
	case c.Bar == controller.NoCarry && v.atRest():
		return fmt.Sprintf("%s. %s USD is idle on purpose, with funding expected at %s. To buy all the same, set guards.ignore_carry", text, idle.Whole(), c.funding())
	case c.Bar == "" && v.atRest():
		return fmt.Sprintf("%s. %s USD is idle on purpose: more spot would not repay a round trip of %.0f bps, with funding expected at %s", text, idle.Whole(), c.roundTrip, c.funding())
	}
	return text
}

func (v *view) atRest() bool {
	return v.decision.Reason == controller.InBand || v.decision.Reason == controller.NoCarry
}

func (c *courseInForce) funding() string {
	if o := c.outlook; o != nil && !o.FundingExpires.IsZero() {
		return fmt.Sprintf("%.1f%% a year (%.1f%% lately, and %.1f%% in the long run)", 100*c.Funding, 100*o.FundingRecent, 100*o.FundingLong)
	}
	return fmt.Sprintf("%.1f%% a year (the live rate, since the venue has no history)", 100*c.Funding)
}
