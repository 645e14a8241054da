package profit

import (
	"encoding/json"
	"math"
	"testing"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// saturday is at noon, two days before a week ends.
var saturday = time.Date(2025, 5, 10, 12, 0, 0, 0, time.UTC)

func reading(hours int, equityUSD, flowsUSD, fundingUSD float64) Reading {
	return Reading{saturday.Add(time.Duration(hours) * time.Hour), market.Dollars(equityUSD), market.Dollars(flowsUSD), market.Dollars(fundingUSD)}
}

func tallyOf(readings ...Reading) (t Tally) {
	for _, r := range readings {
		t.Add(r)
	}
	return t
}

func wantJSON(t *testing.T, f Figures, want string) {
	t.Helper()
	f.Since, f.AsOf = nil, nil
	if got, err := json.Marshal(f); err != nil || string(got) != `{"since":null,"as_of":null,`+want+"}" {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}

func TestWithoutAReadingEveryFigureIsNull(t *testing.T) {
	wantJSON(t, new(Tally).Figures(saturday, market.Dollar),
		`"total_usd":null,"funding_usd":null,"cost_usd":null,"day_usd":null,"week_usd":null,"apy":null,"break_even_days":null`)
}

func TestFlowsAreNoProfitAndDaysAndWeeksTurnInUTC(t *testing.T) {
	tally := tallyOf(
		reading(0, 1000, 50, 7), reading(1, 990, 50, 7), reading(35, 1993, 1050, 10), // up to Sunday at 23:00
		reading(36, 1994, 1050, 11), reading(59, 1496, 550, 13), // Monday
		reading(60, 1497, 550, 14), reading(70, 1501, 550, 18), // Tuesday
	)
	// It is Wednesday already where this clock hangs.
	now := tally.Last.Time.In(time.FixedZone("Auckland", 14*3600))
	wantJSON(t, tally.Figures(now, 0), `"total_usd":1,"funding_usd":11,"cost_usd":10,"day_usd":4,"week_usd":7,"apy":null,"break_even_days":0`)
	wantJSON(t, tally.Figures(now.Add(risk.Day), 0), `"total_usd":1,"funding_usd":11,"cost_usd":10,"day_usd":null,"week_usd":7,"apy":null,"break_even_days":0`)
	wantJSON(t, tally.Figures(now.Add(week), 0), `"total_usd":1,"funding_usd":11,"cost_usd":10,"day_usd":null,"week_usd":null,"apy":null,"break_even_days":0`)
}

func TestBreakEvenNeedsAnIncome(t *testing.T) {
	tally := tallyOf(reading(0, 1000, 0, 0), reading(1, 970, 0, 0))
	if days := tally.Figures(saturday, 730*market.Dollar).BreakEvenDays; days == nil || math.Abs(*days-15) > 0.02 {
		t.Errorf("30 USD at 2 a day takes %v days", days)
	}
	for _, income := range []market.USD{0, -market.Dollar} {
		if days := tally.Figures(saturday, income).BreakEvenDays; days != nil {
			t.Errorf("at an income of %s it takes %v days", income, *days)
		}
	}
}

// earning returns the hourly readings of a vault that pays 10% a year, with flows at some hours.
func earning(hours int, startUSD float64, flowsUSD map[int]float64) (t Tally) {
	equity, flows := startUSD, 0.0
	for hour := range hours + 1 {
		equity, flows = equity+flowsUSD[hour], flows+flowsUSD[hour]
		t.Add(reading(hour, equity, flows, 0))
		equity *= math.Pow(1.1, years(time.Hour))
	}
	return t
}

func TestTheYearlyRateDoesNotDependOnFlows(t *testing.T) {
	for name, tally := range map[string]Tally{
		"a week":                    earning(7*24+1, 1e5, nil),
		"two years":                 earning(730*24, 1e5, nil),
		"a late deposit":            earning(60*24, 1e5, map[int]float64{50 * 24: 9e5}),
		"most have left":            earning(60*24, 1e6, map[int]float64{10 * 24: -9e5}),
		"a whale's visit, long ago": earning(200*24, 1e5, map[int]float64{1: 1e7, 2: -1e7}),
		"an empty start":            earning(60*24, 0, map[int]float64{50 * 24: 1e6}),
	} {
		if apy := tally.APY(); apy == nil || math.Abs(*apy-0.1) > 1e-5 {
			t.Errorf("%s: the rate is %v", name, apy)
		}
	}
}

func TestCapitalThatHasWorkedForUnderAWeekHasNoYearlyRate(t *testing.T) {
	for name, tally := range map[string]Tally{
		"six days":              earning(6*24, 1e5, nil),
		"empty throughout":      earning(60*24, 0, nil),
		"empty until yesterday": earning(60*24, 0, map[int]float64{59 * 24: 1e6}),
		"a day's visit":         earning(60*24, 1e6, map[int]float64{24: -1e6}),
	} {
		if apy := tally.APY(); apy != nil {
			t.Errorf("%s: the rate is %v", name, *apy)
		}
	}
}

func TestAClockThatWasWrongLeavesNoTrace(t *testing.T) {
	first, today, last := reading(0, 1000, 0, 0), reading(24*30, 1000, 0, 0), reading(24*30+5, 1002, 0, 2)
	want := tallyOf(first, today, last)
	for _, hour := range []int{20, 24 * 400} {
		got := tallyOf(first, reading(24*29, 1000, 0, 0), reading(hour, 1000, 0, 0), today, last, last)
		if math.Abs(got.DollarYears-want.DollarYears) > 1e-9 || got.Day != want.Day || got.Last != last || got.Week.Time.After(last.Time) {
			t.Errorf("after a reading at hour %d the tally is %+v, want %+v", hour, got, want)
		}
	}
}
