package policy

import (
	"math"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// LeastRoundTrip keeps a cost that was measured near zero from closing the corridor to a line.
	LeastRoundTrip market.Bps = 10
	// leastFunding is the yearly rate up to which no purchase could repay itself.
	leastFunding = 0.0001

	rescueTime = 3 * time.Hour
	// highestLower leaves room for the other walls.
	highestLower = 0.93
	// manualStep asks an operator less often for a withdrawal that the keeper has no key for.
	manualStep = 0.03
	// The venue releases no margin under releaseAlpha, and a purchase lands releaseGap clear of that.
	releaseAlpha, releaseGap = 0.091, 0.02
)

// Corridor is the settings of the policy that holds alpha between two walls, and never trades to the middle.
type Corridor struct {
	// The margin must survive a log rise of Z sigmas in three hours, and of at least Floor.
	Z, Floor float64
	// Step is how far inside its wall a trade lands.
	Step float64
	// Widen multiplies the width that the theory gives.
	Widen float64
}

// DefaultCorridor returns the settings of docs/model.md.
func DefaultCorridor() Corridor { return Corridor{Z: 8, Floor: 0.1, Step: 0.01, Widen: 1.25} }

// Walls are levels of alpha: Lower < SellTo ≤ BuyTo ≤ Upper ≤ 1. A BuyTo of 1 buys nothing.
type Walls struct {
	Lower  float64 `json:"lower"`
	SellTo float64 `json:"sell_to"`
	BuyTo  float64 `json:"buy_to"`
	Upper  float64 `json:"upper"`
}

// Band returns the walls as the rule takes them.
func (w Walls) Band() market.Band {
	return market.Band{Lower: w.Lower, Target: w.BuyTo, Upper: w.Upper}
}

// LargestTrades returns a band whose resets are as large as the trades of a policy, which capacity is measured by.
// A sellTo of 0 means the paper's. A corridor's sales are small, so its rescue is what must fit.
func LargestTrades(band market.Band, sellTo, theta float64) market.Band {
	if sellTo == 0 {
		return band
	}
	return market.Band{Lower: band.Emergency(theta), Target: sellTo, Upper: sellTo + band.Upper - band.Target}
}

// Terms are what the venues and the keys allow.
type Terms struct {
	// Theta is the maintenance margin as a share of notional, and Leverage the account's setting.
	Theta    float64
	Leverage int
	// RoundTrip is what a buy-basis and a sell-basis cost together.
	RoundTrip   market.Bps
	CanWithdraw bool
}

// Sigma returns the volatility that the lower wall is set by.
func (o *Outlook) Sigma() float64 {
	return math.Sqrt((o.SigmaLong*o.SigmaLong + o.SigmaRecent*o.SigmaRecent) / 2)
}

// walls puts the lower wall where solvency needs it, and the upper where the yearly funding repays a round trip.
func (c *Corridor) walls(o *Outlook, funding float64, t *Terms) Walls {
	w := Walls{Lower: c.lower(o.Sigma(), t.Theta), BuyTo: 1, Upper: 1}
	w.SellTo = w.Lower + c.Step
	if !(funding > leastFunding) {
		return w
	}
	width := logWidth(max(t.RoundTrip, LeastRoundTrip).Fraction() * o.SigmaLong * o.SigmaLong / (2 * funding))
	release := max(releaseAlpha, 1/(1+float64(max(t.Leverage, 1))))
	step := c.Step
	if !t.CanWithdraw {
		step = max(step, manualStep)
	}
	if buyTo := max(1-(1-w.Lower)*math.Exp(-c.Widen*width), w.SellTo, release+releaseGap); buyTo < risk.MaxAlpha {
		w.BuyTo, w.Upper = buyTo, min(buyTo+step, 1)
	}
	return w
}

func (c *Corridor) lower(sigma, theta float64) float64 {
	rise := max(c.Floor, c.Z*sigma*math.Sqrt(float64(rescueTime)/float64(risk.Year)))
	return min(1-math.Exp(-rise)/(1+theta), highestLower)
}

// logWidth returns the positive root of w − 1 + exp(−w) = y. Newton's method comes down on it from above, and its error is about the square of its last step.
func logWidth(y float64) float64 {
	w := math.Sqrt(2*y) + y
	for step := w; step > 1e-5; w -= step {
		slope := -math.Expm1(-w)
		step = (w - slope - y) / slope
	}
	return w
}
