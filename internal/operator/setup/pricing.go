package setup

import (
	"math"

	"basiskeeper/market"
	"basiskeeper/vault"
)

// notableGap is how far from the share price an entry or an exit must be priced for its sender to be told. Two feeds are always a little apart.
const notableGap market.Bps = 5

// EntryPrice returns what a share costs now, before the entry cost.
func EntryPrice(state vault.Snapshot) market.Price { return priceBy(state, state.EntryAssets) }

// ExitPrice returns what a share is paid now, before the exit cost.
func ExitPrice(state vault.Snapshot) market.Price { return priceBy(state, state.ExitAssets) }

func priceBy(state vault.Snapshot, assets market.USD) market.Price {
	if assets == state.TotalAssets || state.TotalAssets == 0 {
		return state.AcceptedSharePrice
	}
	return state.AcceptedSharePrice.Times(assets.Float() / state.TotalAssets.Float())
}

func (s *Session) sayIfWorse(state vault.Snapshot, what string, price market.Price) {
	if state.Shares == 0 || state.AcceptedSharePrice == 0 {
		return
	}
	gap := market.Bps(math.Abs(price.Float()/state.AcceptedSharePrice.Float()-1) * 1e4)
	if gap < notableGap {
		return
	}
	s.say("%s is priced at %s USDC a share now, %.0f bps worse than the share price of %s, because the token's feed and the perp's are apart. "+
		"That ends when they meet, or the gap has lasted.", what, price, gap, state.AcceptedSharePrice)
}

// ExplainStatus words a status. In a recovery there is no keeper to wait for, so it names the ways on that are left.
func ExplainStatus(state vault.Snapshot, version int) string {
	if !state.Recovering || state.Status == vault.StatusOpen {
		return state.Status.Explain()
	}
	words := state.Status.Explain()
	switch state.Status {
	case vault.StatusWindingDown:
		words = "the vault is in recovery, and not all that it has is cash yet: wait for the owner to bring it home"
	case vault.StatusUnhedged:
		words = "the reported short does not match the spot: wait for the owner to sell, close and report"
	case vault.StatusAwaitingReport, vault.StatusStaleReport:
		words = "the last report is out of date: wait for the owner to run keeper vault recover report"
	}
	if version >= 2 {
		words += ", or leave now with keeper vault redeem-in-kind"
	}
	return words
}
