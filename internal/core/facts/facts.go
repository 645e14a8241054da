// Package facts is what each source last said, when by its own clock, and how far to believe it.
//
// What must always hold:
//
//   - An answer is brought forward by our own results since, and one that may predate them never undoes them.
//     Acting on it would trade twice.
//   - Where two sources tell one fact, the newer serves.
//   - Each source is read on its own, so a slow one holds up no other.
package facts

import (
	"time"

	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// Pace is how often the account and the vault are read while nothing is under way.
type Pace struct{ Account, Vault time.Duration }

const (
	// urgentRetry is the longest back-off of a source that an emergency depends on.
	urgentRetry = time.Second
	// comebackWait is how long the account gets to answer once the venue is back.
	comebackWait = time.Second
)

// Memory is what the facts keep across a restart.
type Memory struct {
	AccountMemory
	VaultMemory
	StandingMemory
	// Listing lets a keeper that starts while it cannot be read guard the short all the same.
	Listing market.Instrument `json:"listing,omitzero"`
}

// Facts are all the sources.
type Facts struct {
	Prices   Prices
	Listing  Listing
	Standing Standing
	Account  Account
	Vault    Vault
	// Clock is the perp venue's, which expires orders.
	Clock  VenueClock
	backAt time.Time
}

// New returns facts that know nothing but their memory. With work in hand, a start does not wait for the standing.
func New(turn *machine.Turn, pace Pace, memory Memory, workInHand bool) *Facts {
	f := &Facts{Listing: Listing{Instrument: memory.Listing}}
	f.Prices.clock, f.Prices.started = &f.Clock, turn.Now
	f.Account.clock, f.Account.every, f.Account.Memory = &f.Clock, pace.Account, memory.AccountMemory
	f.Vault.every, f.Vault.Memory, f.Vault.leastBlock = pace.Vault, memory.VaultMemory, memory.MinedBlock
	f.Standing.restore(turn, memory.StandingMemory, workInHand)
	return f
}

// Memory returns what must survive a restart.
func (f *Facts) Memory() Memory {
	return Memory{f.Account.Memory, f.Vault.Memory, f.Standing.Memory, f.Listing.Instrument}
}

// VenueIsBack ends the perp venue's back-offs, since it has been heard from again.
func (f *Facts) VenueIsBack(turn *machine.Turn) {
	f.backAt = turn.Now
	f.Account.Source.Revive(turn)
	f.Account.Source.Hurry(turn, turn.Now)
	f.Listing.Source.RetryWithin(turn, 0)
	f.Standing.Source.RetryWithin(turn, 0)
}

// VenueIsAway reports whether the perp venue shows neither the account nor a price, or has only just come back.
func (f *Facts) VenueIsAway(turn *machine.Turn, priceAge time.Duration) bool {
	return f.Account.Unseen(turn.Now) && (turn.Now.Sub(f.Prices.MarkAt) > priceAge || !turn.Reached(f.backAt.Add(comebackWait)))
}

// Read issues the reads that are due. The mark is polled once the stream has been silent for so long.
func (f *Facts) Read(turn *machine.Turn, silence time.Duration, urgent bool) {
	if urgent {
		f.Account.Source.RetryWithin(turn, urgentRetry)
		f.Vault.Source.RetryWithin(turn, 2*urgentRetry)
	}
	f.Prices.read(turn, silence)
	f.Listing.read(turn)
	f.Account.read(turn)
	f.Standing.read(turn)
	f.Vault.read(turn)
}

// GasValue prices ETH by its feed, or for want of one by the mark of an ETH perp.
func (f *Facts) GasValue(gas market.Qty) market.USD {
	price := f.Vault.ETHPrice
	if price == 0 && f.Listing.Coin == "ETH" {
		price = f.Prices.Mark.Price
	}
	return gas.At(price)
}
