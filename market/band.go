package market

// Band is where alpha is kept.
type Band struct {
	Lower  float64 `json:"lower"`
	Target float64 `json:"target"`
	Upper  float64 `json:"upper"`
}

// Alpha returns the collateral share of a short: margin over margin plus notional. With no short it is 1.
func Alpha(margin, notional USD) float64 {
	switch {
	case notional <= 0:
		return 1
	case margin <= 0:
		return 0
	}
	return float64(margin) / (float64(margin) + float64(notional))
}

// LiquidationAlpha returns the alpha at which margin equals the maintenance share theta of notional.
func LiquidationAlpha(theta float64) float64 { return theta / (1 + theta) }

// Emergency returns the level midway between liquidation and the lower boundary.
func (b Band) Emergency(theta float64) float64 { return (LiquidationAlpha(theta) + b.Lower) / 2 }

// Halfway returns the level midway between liquidation and the emergency level.
func (b Band) Halfway(theta float64) float64 {
	return (LiquidationAlpha(theta) + b.Emergency(theta)) / 2
}

// Rescue returns the level midway between the emergency level and the lower boundary.
func (b Band) Rescue(theta float64) float64 { return (b.Emergency(theta) + b.Lower) / 2 }
