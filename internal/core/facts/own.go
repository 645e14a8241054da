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
	// WithdrewAt is the venue's time at our last withdrawal.
	WithdrewAt time.Time `json:"withdrew_at,omitzero"`
	// Believed is the account with all of that. A start needs it if its answers are from before.
	Believed Balance `json:"believed_account,omitzero"`
	Stuck    Stuck   `json:"stuck_account,omitzero"`
}

// Balance is the part of an account that alpha depends on.
type Balance struct {
	Time   time.Time  `json:"time"`
	Short  market.Qty `json:"short"`
	RawUSD market.USD `json:"raw_usd"`
}

// Stuck tells reads that go on showing the account as it was before a fill of ours, under fresh stamps.
type Stuck struct {
	// Before is the last answer from before the fill. It is kept until a read differs.
	Before Balance `json:"before"`
	// OrderID names the order. Listed says that the venue has told of its fills, so that the reply alone need not be trusted.
	OrderID string `json:"order_id"`
	Listed  bool   `json:"listed"`
}

func (s *Stuck) repeatedBy(answer market.Account) bool {
	return answer.Short == s.Before.Short && answer.RawUSD == s.Before.RawUSD
}

func (s *Stuck) hear(fills []market.Fill) {
	s.Listed = s.Listed || s.OrderID != "" && slices.ContainsFunc(fills, func(f market.Fill) bool { return f.OrderID == s.OrderID })
}

// stuck reports whether an answer repeats the one from before our order, when that is long over.
func (m *AccountMemory) stuck(answer market.Account) bool {
	return m.Stuck.Listed && m.Stuck.repeatedBy(answer) && answer.Short != m.OwnShort && answer.Time.After(m.OwnShortUntil)
}

// predates reports whether an answer may be from before something that is remembered.
func (m *AccountMemory) predates(answer market.Account) bool {
	return answer.Time.Before(m.Believed.Time) || !m.showsWithdrawal(answer) || m.stuck(answer) ||
		answer.Short != m.OwnShort && !answer.Time.After(m.OwnShortUntil)
}

func (m *AccountMemory) showsWithdrawal(answer market.Account) bool {
	return m.WithdrewAt.IsZero() || answer.Time.After(m.WithdrewAt.Add(ExpiryGrace))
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
	if m.OwnShort, m.OwnShortUntil, m.Unshown = short, fill.ShownBy, nil; !shown {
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
