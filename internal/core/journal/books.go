package journal

import (
	"encoding/json"
	"time"

	"basiskeeper/market"
)

// EntryKind names a list in the books.
type EntryKind string

// The lists in the books.
const (
	// FillEntry is a perp fill; its USD is the fee paid.
	FillEntry EntryKind = "fill"
	// FundingEntry is a funding payment, positive for income.
	FundingEntry EntryKind = "funding"
	// LedgerEntry is money entering the account, or if negative, leaving it.
	LedgerEntry EntryKind = "ledger"
	// FlowEntry is a depositor's money entering the vault, or if negative, leaving it.
	FlowEntry EntryKind = "flow"
	// GasEntry is the gas that one transaction cost the keeper's key.
	GasEntry EntryKind = "gas"
)

// Entry is a fact that a venue told. Its key makes it count once, however often it is told. Entries are kept for ever.
type Entry struct {
	Kind EntryKind   `json:"kind"`
	Key  string      `json:"key"`
	Time time.Time   `json:"time"`
	USD  market.USD  `json:"usd"`
	Fill market.Fill `json:"fill,omitzero"`
}

func (e Entry) write(tx *transaction) error {
	body, err := json.Marshal(e)
	if err != nil {
		return err
	}
	return tx.exec(putEntry, string(e.Kind), e.Key, e.Time.UnixMilli(), string(body))
}

const entriesSince = `SELECT body FROM entries WHERE kind = ? AND time_ms >= ? ORDER BY time_ms, key`

// Entries returns one list from a time on, oldest first.
func (j *Journal) Entries(kind EntryKind, since time.Time) ([]Entry, error) {
	return bodies[Entry](j.db, entriesSince, string(kind), since.UnixMilli())
}
