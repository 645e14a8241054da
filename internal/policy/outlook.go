package policy

import (
	"math"
	"sort"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	hoursPerYear = float64(risk.Year / time.Hour)

	priceHalfLife, fundingHalfLife = 24 * time.Hour, 72 * time.Hour
	// shelfLife is how long a history may go on lacking the row that is due.
	shelfLife = 2 * time.Hour
	// leastCoverage is the share of the lookback that prices must cover.
	leastCoverage = 0.5

	// maxHourlyReturn is a factor of four, which only a wrong price or unit gives.
	maxHourlyReturn = 2 * math.Ln2
	longestInterval = 8 * time.Hour
	// scheduleRun is how many equal spacings in a row tell a slower schedule from missing settlements.
	scheduleRun = 3
)

// Outlook is what closed bars and settled funding say. Sigmas and funding are yearly.
type Outlook struct {
	// The sigmas are 0 while prices cover too little of the lookback.
	SigmaLong, SigmaRecent     float64
	FundingLong, FundingRecent float64
	// Each history is stale from its time on, which is zero if the lookback holds none of it.
	PricesExpire, FundingExpires time.Time
}

// FundingStale reports whether there is a history of funding, and it lacks the latest settlements.
func (o *Outlook) FundingStale(now time.Time) bool {
	return !o.FundingExpires.IsZero() && !now.Before(o.FundingExpires)
}

// Averages follows a history through time. It never looks at a row before that row is known.
type Averages struct {
	returns, rates series
}

// NewAverages takes bars and rates in ascending time, to be asked from a time on. Bars finer than an hour are resampled.
func NewAverages(bars []market.Bar, rates []market.FundingRate, from time.Time, lookback time.Duration) *Averages {
	// The day's lead gives the oldest rows that count their predecessors.
	from = from.Add(-lookback - risk.Day)
	bars = bars[sort.Search(len(bars), func(i int) bool { return !bars[i].Time.Before(from) }):]
	rates = rates[sort.Search(len(rates), func(i int) bool { return !rates[i].Time.Before(from) }):]
	return &Averages{
		returns: series{rows: hourlyReturns(bars), lookback: lookback, halfLife: priceHalfLife},
		rates:   series{rows: settlements(rates), lookback: lookback, halfLife: fundingHalfLife},
	}
}

// At returns the outlook at a time, which must not be before the last one asked for.
func (a *Averages) At(now time.Time) Outlook {
	var o Outlook
	if r := a.returns.advance(now); r.long.hours > 0 {
		o.PricesExpire = r.expires()
		if n := r.long.hours; n >= leastCoverage*float64(r.lookback/time.Hour) {
			o.SigmaLong = math.Sqrt(max(r.long.squares-r.long.values*r.long.values/n, 0) / (n - 1) * hoursPerYear)
			o.SigmaRecent = math.Sqrt(r.recent.squares / r.recent.hours * hoursPerYear)
		}
	}
	if f := a.rates.advance(now); f.long.hours > 0 {
		o.FundingLong, o.FundingRecent = hoursPerYear*f.long.values/f.long.hours, hoursPerYear*f.recent.values/f.recent.hours
		o.FundingExpires = f.expires()
	}
	return o
}

// hourlyReturns leaves out a return across a gap, which is not an hour's.
func hourlyReturns(bars []market.Bar) []row {
	period := risk.BarPeriod(bars)
	if len(bars) == 0 || time.Hour%period != 0 {
		return nil
	}
	first := bars[0].Time
	origin := first.Truncate(time.Hour).Add(first.Sub(first.Truncate(period))).Unix()
	rows := make([]row, 0, len(bars)/int(time.Hour/period)+1)
	var lastAt int64
	var lastClose float64
	for i := range bars {
		at := bars[i].Time.Unix() + int64(period/time.Second)
		if period != time.Hour && (at-origin)%secondsPerHour != 0 {
			continue
		}
		if r := math.Log(bars[i].Close / lastClose); at-lastAt == secondsPerHour && math.Abs(r) <= maxHourlyReturn {
			rows = append(rows, row{at: at, value: r, hours: 1})
		}
		lastAt, lastClose = at, bars[i].Close
	}
	return rows
}

// settlements reads the hours that each rate pays for from the rows before it. Those that come before the schedule is known are left out.
func settlements(rates []market.FundingRate) []row {
	rows := make([]row, 0, len(rates))
	var interval, lastSpacing time.Duration
	run := 0
	for i := 1; i < len(rates); i++ {
		hour := risk.SettlementHour(rates[i].Time).Unix()
		spacing := time.Duration(hour-risk.SettlementHour(rates[i-1].Time).Unix()) * time.Second
		if spacing <= 0 || !(math.Abs(rates[i].Rate) <= risk.MaxFundingRate) {
			continue
		}
		if run++; spacing != lastSpacing {
			lastSpacing, run = spacing, 1
		}
		if spacing == time.Hour || spacing < interval || run >= scheduleRun && spacing <= longestInterval {
			interval = spacing
		}
		if interval == 0 {
			continue
		}
		rows = append(rows, row{at: max(hour, rates[i].Time.Unix()), value: rates[i].Rate, hours: float64(interval / time.Hour)})
	}
	return rows
}
