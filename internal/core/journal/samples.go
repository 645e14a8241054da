package journal

import (
	"encoding/json"
	"time"

	"basiskeeper/market"
)

// Sample is the position and the cost of changing it, at one time.
type Sample struct {
	Time  time.Time    `json:"time"`
	Mark  market.Price `json:"mark"`
	Alpha float64      `json:"alpha"`
	Band  market.Band  `json:"band"`
	// SellTo is where a corridor's sales land, and 0 under the paper's policy.
	SellTo float64 `json:"sell_to,omitzero"`
	// Equity is net of what redeemers are owed.
	Equity market.USD `json:"equity_usd"`
	// Flows is all that depositors have put in, less what they have taken out, since the journal began.
	Flows market.USD `json:"flows_usd"`
	// Funding is all that has been booked since then. An earlier release's samples have neither it nor Cash.
	Funding *market.USD `json:"funding_usd,omitempty"`
	// Cash is the equity that is neither spot nor the margin of an open short.
	Cash        *market.USD `json:"cash_usd,omitempty"`
	FundingRate float64     `json:"funding_rate"`
	// Each curve is empty while it is not measured, and Capacity is then 0.
	BuyCost     []market.CostPoint `json:"buy_cost,omitempty"`
	SellCost    []market.CostPoint `json:"sell_cost,omitempty"`
	BuyMaxSize  market.USD         `json:"buy_max_size_usd"`
	SellMaxSize market.USD         `json:"sell_max_size_usd"`
	Capacity    market.USD         `json:"capacity_usd"`
}

func (s Sample) write(tx *transaction) error {
	body, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return tx.exec(putSample, s.Time.UnixMilli(), string(body))
}

// Samples returns the samples from a time on, oldest first. Older ones are sparser: see Thin.
func (j *Journal) Samples(since time.Time) ([]Sample, error) {
	return bodies[Sample](j.db, `SELECT body FROM samples WHERE time_ms >= ? ORDER BY time_ms`, since.UnixMilli())
}

const day = 24 * time.Hour

// Thin is a record that drops detail as it ages, so that the journal grows only
// with the money that moves. Samples are kept hourly after 2 days and daily
// after 30, settled actions go after 14 days, and cached history after 400.
type Thin struct{ Now time.Time }

func (t Thin) write(tx *transaction) error {
	before := func(age time.Duration) int64 { return t.Now.Add(-age).UnixMilli() }
	for age, every := range map[time.Duration]time.Duration{2 * day: time.Hour, 30 * day: day} {
		if err := tx.exec(`DELETE FROM samples WHERE time_ms < ?1 AND time_ms NOT IN
			(SELECT min(time_ms) FROM samples WHERE time_ms < ?1 GROUP BY time_ms / ?2)`, before(age), every.Milliseconds()); err != nil {
			return err
		}
	}
	// The newest action stays, since ids must never be used again.
	return tx.exec(`DELETE FROM actions WHERE NOT open AND time_ms < ?1 AND id < (SELECT max(id) FROM actions);
		DELETE FROM bars WHERE time_ms < ?2; DELETE FROM rates WHERE time_ms < ?2`, before(14*day), before(400*day))
}
