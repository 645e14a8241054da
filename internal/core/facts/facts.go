// Package facts is what each source last said, when by its own clock, and how far to believe it.
//
// What must always hold:
//
//   - An answer is brought forward by our own results since, and one that may predate them never undoes them.
//     Acting on it would trade twice.
//   - An answer is as old as its source's own stamp says, however lately it came.
//   - Where two sources tell one fact, the newer serves.
//   - Each source is read on its own, so a slow one holds up no other.
package facts

import (
	"time"

	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// Settings are the operator's choices for reading.
type Settings struct {
	// AccountEvery and VaultEvery pace those reads while nothing is under way.
	AccountEvery, VaultEvery time.Duration
	// PriceAge is the age at which a price is stale.
	PriceAge time.Duration
	// PaperAccount says that the account's stamps are our own, and tell nothing of the venue's clock.
	PaperAccount bool
	// UsualListing, unless it is zero, stands in for a listing that has never been read while the venue's reads are down.
	UsualListing market.Instrument
	// QuotesFee says that a deposit's fee can be quoted. UnquotedFee is allowed without a quote.
	QuotesFee   bool
	UnquotedFee market.USD
}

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
	ClockMemory
	FeeMemory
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
	Cap      Cap
	Fee      Fee
	// Clock is the perp venue's, which expires orders.
	Clock SourceClock

	usualListing market.Instrument
	priceAge     time.Duration
	backAt       time.Time
}

// New returns facts that know nothing but their memory. With work in hand, a start does not wait for the standing.
func New(turn *machine.Turn, settings Settings, memory Memory, workInHand bool) *Facts {
	f := &Facts{Listing: Listing{Instrument: memory.Listing}, priceAge: settings.PriceAge, usualListing: settings.UsualListing}
	f.Clock.restore(turn.Now, memory.ClockMemory)
	reads := &channel{clock: &f.Clock}
	f.Account = Account{Memory: memory.AccountMemory, clock: &f.Clock, reads: reads, every: settings.AccountEvery}
	if settings.PaperAccount {
		reads = &channel{clock: new(SourceClock)}
	} else {
		f.Clock.witness = &f.Vault.Head.clock
	}
	f.Prices = Prices{oldest: settings.PriceAge, started: turn.Now, stream: channel{clock: reads.clock}, reads: reads}
	f.Vault = Vault{Memory: memory.VaultMemory, every: settings.VaultEvery, leastBlock: memory.MinedBlock}
	f.Fee = Fee{Memory: memory.FeeMemory, quoted: settings.QuotesFee, unquoted: settings.UnquotedFee}
	f.Standing.restore(turn, memory.StandingMemory, workInHand)
	return f
}

// Memory returns what must survive a restart.
func (f *Facts) Memory() Memory {
	return Memory{f.Account.memory(), f.Vault.Memory, f.Standing.Memory, f.Clock.memory(), f.Fee.Memory, f.Listing.Instrument}
}

// Absorb takes the finished reads that no machine has a say in.
func (f *Facts) Absorb(turn *machine.Turn) {
	if f.Listing.Absorb(turn); f.Listing.Lot == 0 && f.Listing.Source.Failing() && f.Account.Source.Failing() {
		f.Listing.Instrument = f.usualListing
	}
	f.Standing.Absorb(turn)
	f.Cap.absorb(turn)
	f.Fee.absorb(turn)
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
func (f *Facts) VenueIsAway(turn *machine.Turn) bool {
	return f.Account.Unseen(turn.Now) && (f.markIsStale(turn.Now) || !turn.Reached(f.backAt.Add(comebackWait)))
}

func (f *Facts) markIsStale(now time.Time) bool { return now.Sub(f.Prices.MarkAt) > f.priceAge }

// markIsBehind also holds for a mark that came late, however patient the operator is with silence.
func (f *Facts) markIsBehind(now time.Time) bool {
	return f.markIsStale(now) || f.Prices.markLag > lateAfter
}

// FollowsFeed reports whether the vault's feed stands in for the mark: that is behind, and the feed is newer.
func (f *Facts) FollowsFeed(now time.Time) bool {
	return f.markIsBehind(now) && f.Vault.FeedAt().After(f.Prices.MarkAt)
}

// Read issues the reads that are due. The mark is polled once the stream has been silent for so long.
func (f *Facts) Read(turn *machine.Turn, silence time.Duration, urgent bool) {
	if urgent {
		f.Account.Source.RetryWithin(turn, urgentRetry)
		f.Vault.Source.RetryWithin(turn, 2*urgentRetry)
	}
	if f.markIsBehind(turn.Now) && f.Account.Short > 0 {
		f.Vault.Source.Every(turn, 2*silence) // its feed is all that shows a rally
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
