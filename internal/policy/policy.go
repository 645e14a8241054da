// Package policy turns the market's history into what the rule needs beside the position: whether funding is
// expected to pay, and under the corridor, where the walls stand. It is pure, and the daemon and the backtests share it.
package policy

import (
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// FixedBandLookback is the funding history behind a band that is set by hand. So much fits a start's first minute of requests.
const FixedBandLookback = 14 * risk.Day

// Rules are the operator's choices.
type Rules struct {
	// Corridor is nil under the paper's band.
	Corridor *Corridor
	// Ungated buys whatever funding is expected. The corridor then assumes at least the venue's base rate.
	Ungated bool
}

// Inputs are all that a course depends on.
type Inputs struct {
	Now time.Time
	// Outlook is nil while the history has not been read.
	Outlook *Outlook
	// LiveRate is the hourly rate that stands in for a market with no settled funding.
	LiveRate float64
	Terms
}

// Course is what the history makes of the policy.
type Course struct {
	// Walls are zero under the paper's band, and until prices have been measured.
	Walls Walls
	// Funding is the yearly rate that is expected, if Known.
	Funding float64
	Known   bool
	// Bar is why nothing may be bought, or empty.
	Bar controller.Reason
}

// Steer returns the course from now on. Without fresh prices the last walls stand. It does not allocate.
func (r *Rules) Steer(last Walls, in *Inputs) Course {
	var c Course
	o := in.Outlook
	switch c.Known = o != nil; {
	case o == nil:
	case o.FundingExpires.IsZero():
		c.Funding = in.LiveRate * hoursPerYear
	default:
		c.Funding = (o.FundingRecent + o.FundingLong) / 2
	}
	if r.Corridor == nil {
		switch {
		case r.Ungated:
		case !c.Known || o.FundingStale(in.Now):
			c.Bar = controller.AwaitingHistory
		case !(c.Funding > 0):
			c.Bar = controller.NoCarry
		}
		return c
	}

	if o == nil || !(o.SigmaLong > 0 && o.SigmaRecent >= 0) || !in.Now.Before(o.PricesExpire) {
		c.Walls, c.Bar = last, controller.AwaitingHistory
		return c
	}
	assumed := c.Funding
	if r.Ungated {
		assumed = max(assumed, market.BaseFundingRate*hoursPerYear)
	}
	switch c.Walls = r.Corridor.walls(o, assumed, &in.Terms); {
	case o.FundingStale(in.Now):
		c.Bar = controller.AwaitingHistory
	case c.Walls.BuyTo == 1:
		c.Bar = controller.NoCarry
	}
	return c
}

// Apply hands the course to the rule.
func (c *Course) Apply(p *controller.Policy, s *controller.State) {
	if s.CarryBar = c.Bar; c.Walls == (Walls{}) {
		return
	}
	// The upper wall has weighed the carry against the cost, so the rule's own test of that must pass.
	p.Band, p.SellTo, p.RebalanceCost = c.Walls.Band(), c.Walls.SellTo, 0
	s.Carry14d = max(c.Funding, leastFunding) * float64(risk.CarryHorizon) / float64(risk.Year)
}
