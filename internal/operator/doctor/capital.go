package doctor

import (
	"fmt"

	"basiskeeper/internal/operator/setup"
)

// checkCapital wants an opening of at least the least purchase.
func (e *exam) checkCapital() {
	const name = "capital"
	if e.state == nil && e.c.Vault != none {
		return
	}
	holder, raise := "paper.capital_usd", "raise paper.capital_usd to"
	if e.state != nil {
		holder, raise = "the vault", "raise the vault to"
	}
	target, how := e.openingAlpha()
	capital, least := e.capital(), e.c.Trade.BuyMinSize
	enough := setup.LeastCapitalAt(e.c, target)
	switch purchase := capital.Times((1 - e.c.Trade.CashBuffer) * (1 - target)); {
	case e.holdsPosition():
		e.ok(name, "%s has %s USD, and a position is open", holder, capital.Whole())
	case capital == 0:
		e.skip(name, fmt.Sprintf("%s is empty; with trade.buy_basis_min_usd at %s, a position takes %s USD or more", holder, least.Whole(), enough.Whole()))
	case purchase < least:
		e.add(name, Warn, fmt.Sprintf("%s has %s USD, which buys %s at %s, and trade.buy_basis_min_usd is %s, so no position would be opened",
			holder, capital.Whole(), purchase.Whole(), how, least.Whole()), fmt.Sprintf("lower trade.buy_basis_min_usd, or %s %s USD or more", raise, enough.Whole()))
	default:
		e.ok(name, "%s has %s USD, which buys %s at %s, against a least purchase of %s", holder, capital.Whole(), purchase.Whole(), how, least.Whole())
	}
}

// openingAlpha returns where an opening would land, and how that is known.
func (e *exam) openingAlpha() (alpha float64, how string) {
	switch buyTo := e.course.Walls.BuyTo; {
	case buyTo > 0 && buyTo < 1:
		return buyTo, fmt.Sprintf("the corridor's present alpha of %.3f", buyTo)
	case e.corridor():
		alpha = e.lowestWalls().BuyTo
		return alpha, fmt.Sprintf("the corridor's lowest alpha of %.3f", alpha)
	case e.c.Band.IsFixed():
		return e.c.Band.Target, fmt.Sprintf("the target of %g", e.c.Band.Target)
	}
	alpha = e.c.Policy().Band.Target
	return alpha, fmt.Sprintf("the preset's target of %g, which calibration will move", alpha)
}
