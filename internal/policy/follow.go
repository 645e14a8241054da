package policy

import (
	"basiskeeper/controller"
	"basiskeeper/market"
)

const (
	// fundableLower fits under a vault's default cap on margin, with the room that capGap leaves for a sale's landing.
	fundableLower, capGap = 0.45, 0.05
	// rescueShare is where the rescue level lies between liquidation and the lower wall.
	rescueShare = 0.75
)

// Follow returns the walls as far as a real position can follow them from the lower wall in force. One hour's close can lift
// that wall by any amount, and the emergency level with it. So it rises only while alpha stays at the rescue level or above, and
// ordinary sales then make room for the rest. Nor does volatility lift it past what the vault would send as margin.
func (c *Corridor) Follow(w Walls, inForce float64, s *controller.Position, theta float64, marginRoom market.USD) Walls {
	liquidation := market.LiquidationAlpha(theta)
	followable, fundable := liquidation+(s.Alpha()-liquidation)/rescueShare, max(fundableLower, c.lower(0, theta))
	if equity := s.Equity(); equity > 0 && marginRoom >= controller.MinTransfer {
		fundable = max(fundable, (s.Margin+s.ToAccount+marginRoom).Float()/equity.Float()-capGap)
	}
	if most := max(inForce, min(followable, fundable)); w.Lower > most {
		w.Lower, w.SellTo = most, most+c.Step
	}
	return w
}
