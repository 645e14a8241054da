package facts

import (
	"slices"
	"time"

	"basiskeeper/market"
)

// keptFills bounds the fills that wait to be shown. An answer from before the oldest is of no use.
const keptFills = 64

// AccountMemory is what our own orders have done to the account.
type AccountMemory struct {
	// OwnShort is the short that the last of them left. Until OwnShortUntil, an answer that differs is taken to lag.
	OwnShort      market.Qty `json:"own_short"`
	OwnShortUntil time.Time  `json:"own_short_until"`
	// Unshown are the fills that the answer in use predates, oldest first. The journal shares it, so no element is ever changed.
	Unshown []OwnFill `json:"unshown_fills,omitempty"`
}

// OwnFill is what one order did.
type OwnFill struct {
	ShortBefore market.Qty `json:"short_before"`
	Proceeds    market.USD `json:"proceeds_usd"`
	// ShownBy is the venue's time from which every answer includes it.
	ShownBy time.Time `json:"shown_by"`
}

// add notes a fill that left a short. shown says that it needs no bringing forward, or cannot have any.
func (m *AccountMemory) add(fill OwnFill, short market.Qty, shown bool) {
	earlier := m.Unshown
	if fill.ShortBefore != m.OwnShort {
		earlier = nil
	}
	if *m = (AccountMemory{OwnShort: short, OwnShortUntil: fill.ShownBy}); !shown {
		m.Unshown = append(slices.Clone(earlier[max(len(earlier)+1-keptFills, 0):]), fill)
	}
}

// place finds an answer among our fills by its short, and forgets those that it shows. It reports whether there is such a place.
func (m *AccountMemory) place(answer market.Account) bool {
	at := slices.IndexFunc(m.Unshown, func(f OwnFill) bool { return f.ShortBefore == answer.Short && !answer.Time.After(f.ShownBy) })
	switch {
	case at >= 0:
		m.Unshown = m.Unshown[at:]
	case len(m.Unshown) > 0 && answer.Short == m.OwnShort:
		m.Unshown = nil
	default:
		return false
	}
	return true
}

// Proceeds returns what the unshown fills have added to the raw balance.
func (m *AccountMemory) Proceeds() (sum market.USD) {
	for _, f := range m.Unshown {
		sum += f.Proceeds
	}
	return sum
}

// forward returns the answer in use as the unshown fills have left it.
func (m *AccountMemory) forward(answer market.Account) market.Account {
	if len(m.Unshown) > 0 {
		answer.Short, answer.RawUSD = m.OwnShort, answer.RawUSD+m.Proceeds()
	}
	return answer
}
