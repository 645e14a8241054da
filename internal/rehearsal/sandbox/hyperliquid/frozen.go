package hyperliquid

import (
	"maps"
	"slices"
	"time"

	"basiskeeper/clock"
)

// stoppedClock always tells one time.
type stoppedClock struct {
	clock.Clock
	at time.Time
}

func (c stoppedClock) Now() time.Time { return c.at }

// freeze copies all that /info reads. A cache of answers would not do: it has none for a question that is new.
func (v *Venue) freeze() *Venue {
	frozen := &Venue{
		Config: v.Config, universe: v.universe, index: v.index, tiers: v.tiers, mark: v.mark, book: v.book,
		fundingRate: v.fundingRate, faults: v.faults, candles: slices.Clone(v.candles), fundings: slices.Clone(v.fundings),
	}
	frozen.Clock, frozen.universe.Assets = stoppedClock{v.Clock, v.Clock.Now()}, slices.Clone(v.universe.Assets)
	for _, a := range v.accounts {
		copied := *a
		copied.agents, copied.leverage = slices.Clone(a.agents), maps.Clone(a.leverage)
		copied.orders, copied.fills = slices.Clone(a.orders), slices.Clone(a.fills)
		copied.payments, copied.ledger = slices.Clone(a.payments), slices.Clone(a.ledger)
		frozen.accounts = append(frozen.accounts, &copied)
	}
	return frozen
}
