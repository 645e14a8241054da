package profit

import (
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// Figures are the profit at a glance. Each is null while it is not known. Their JSON field names are a promise.
type Figures struct {
	// Since and AsOf are the times of the first reading and the last.
	Since *time.Time `json:"since"`
	AsOf  *time.Time `json:"as_of"`
	// Total is Funding less Cost. Gas is in none of them, since the keeper's key pays it.
	Total   *market.USD `json:"total_usd"`
	Funding *market.USD `json:"funding_usd"`
	Cost    *market.USD `json:"cost_usd"`
	// Day and Week count from the first reading after midnight and after Monday's midnight, in UTC.
	Day  *market.USD `json:"day_usd"`
	Week *market.USD `json:"week_usd"`
	APY  *float64    `json:"apy"`
	// BreakEvenDays is how long the expected funding needs to bring Total up to 0. It is 0 from then on, and null if it never would.
	BreakEvenDays *float64 `json:"break_even_days"`

	// Start is the reading that Total counts from.
	Start Reading `json:"-"`
}

// Figures returns the profit as it stands now. yearlyIncome is the funding that the present short is expected to earn.
func (t *Tally) Figures(now time.Time, yearlyIncome market.USD) Figures {
	if !t.Begun() {
		return Figures{}
	}
	total := t.Total()
	f := Figures{
		Since: new(t.First.Time), AsOf: new(t.Last.Time), Start: t.First,
		Total: &total, Funding: new(t.Funding()), Cost: new(t.Funding() - total), APY: t.APY(),
	}
	if within(risk.Day, t.Day.Time, now) {
		f.Day = new(t.Last.Since(t.Day))
	}
	if within(week, t.Week.Time, now) {
		f.Week = new(t.Last.Since(t.Week))
	}
	switch {
	case total >= 0:
		f.BreakEvenDays = new(0.0)
	case yearlyIncome > 0:
		f.BreakEvenDays = new(-total.Float() / yearlyIncome.Float() / years(risk.Day))
	}
	return f
}
