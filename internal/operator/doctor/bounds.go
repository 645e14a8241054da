package doctor

import (
	"fmt"
	"math"

	"basiskeeper/market"
)

const (
	// maintenanceCushion allows for the feed's lag behind the venue's mark, and for funding since the last report.
	maintenanceCushion = 1.1
	// highestMinMargin is the contract's ceiling.
	highestMinMargin market.Bps = 2000
)

func (e *exam) checkVersion(version int) {
	const name = "vault version"
	if version >= 2 {
		e.ok(name, "version %d", version)
		return
	}
	e.add(name, Warn, "it is of version 1, which does not shut when the price moves far, the margin is thin or the feeds part, gives lenders a price under review, "+
		"and has no keeper's stop, exit in kind, cancelling, revocation by the guardian, fees or allow-list",
		`deploy a new vault and move the depositors: see "Vaults of version 1" in docs/vault.md`)
}

// checkBounds wants the vault to shut before the venue liquidates, and not while the band is kept.
func (e *exam) checkBounds() {
	const name = "vault bounds"
	if e.vault == nil || e.vault.Version() < 2 {
		return
	}
	lower, boundary, setting := e.c.Policy().Band.Lower, "lower boundary", "band.lower"
	if e.corridor() {
		lower, boundary, setting = e.lowestWalls().Lower, "corridor's lowest wall", "band.corridor.floor to keep the lower wall"
	}
	bound, maintenance := e.state.Bounds.MinMargin, inBps(e.theta())
	least, atLower := inBps(maintenanceCushion*maintenance.Fraction()), inBps(lower/(1-lower))
	switch fix := boundsFix(least, atLower, setting); {
	case bound < least:
		e.add(name, Warn, fmt.Sprintf("the vault shuts at a margin of %g bps, which is not a tenth over the %g at which the venue liquidates, so it could sell shares after a liquidation", bound, maintenance), fix)
	case bound >= atLower:
		e.add(name, Warn, fmt.Sprintf("the vault shuts at a margin of %g bps, and the %s of %.4g leaves %g, so it could be shut inside the band", bound, boundary, lower, atLower), fix)
	default:
		e.ok(name, "it shuts at a margin of %g bps, between the venue's %g and the %s's %g", bound, maintenance, boundary, atLower)
	}
}

// boundsFix names the middle of the range that would pass, or what must change for there to be one.
func boundsFix(least, atLower market.Bps, setting string) string {
	const setBounds = "have the owner run keeper vault set-bounds --min-margin-bps %g"
	middle := min(market.Bps(math.Floor(float64(least+atLower)/2)), highestMinMargin)
	switch {
	case least > highestMinMargin:
		return fmt.Sprintf(setBounds+", the highest, and keep the vault within a lower margin tier", highestMinMargin)
	case middle <= least:
		return fmt.Sprintf("raise %s above %.3f, and "+setBounds, setting, math.Ceil(1000*market.LiquidationAlpha(least.Fraction()))/1000, least)
	}
	return fmt.Sprintf(setBounds, middle)
}

// inBps rounds to the hundredth of a basis point that the vault stores.
func inBps(fraction float64) market.Bps { return market.Bps(math.Round(fraction*1e6) / 100) }
