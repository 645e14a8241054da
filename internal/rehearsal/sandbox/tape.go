package sandbox

import (
	"math"
	"slices"
	"time"

	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

// tape is the market's script, on its own dates, and the pace at which the clock plays it.
type tape struct {
	bars   []market.Bar
	period time.Duration
	// pace is clock time over tape time: 1, or less when hurried.
	pace float64
	// hourlyRates holds funding by the Unix time of its hour. It is nil without a funding file.
	hourlyRates map[int64]float64
}

func newTape(o Options) tape {
	t := tape{bars: o.Bars, period: history.Period(o.Bars), pace: 1}
	if o.BarEvery > 0 {
		t.pace = float64(o.BarEvery) / float64(t.period)
	}
	if o.Funding != nil {
		t.hourlyRates = map[int64]float64{}
		for _, f := range hourly(o.Funding) {
			t.hourlyRates[f.Time.Unix()] = f.Rate
		}
	}
	return t
}

func (t tape) start() time.Time { return t.bars[0].Time }

func (t tape) length() time.Duration { return t.bars[len(t.bars)-1].Time.Add(t.period).Sub(t.start()) }

// onClock returns how long a stretch of the tape takes to play.
func (t tape) onClock(d time.Duration) time.Duration { return stretch(d, t.pace) }

func stretch(d time.Duration, factor float64) time.Duration {
	if factor == 1 {
		return d
	}
	return time.Duration(math.Round(min(float64(d)*factor, 1<<62)))
}

// hourly puts rates on the hour, and spreads those of a venue that settles less often over the hours that they cover.
func hourly(rates []market.FundingRate) []market.FundingRate {
	var spacings []time.Duration
	for i := 1; i < len(rates); i++ {
		spacings = append(spacings, rates[i].Time.Sub(rates[i-1].Time).Round(time.Hour))
	}
	usual := time.Hour
	if len(spacings) > 0 {
		usual = min(slices.Sorted(slices.Values(spacings))[(len(spacings)-1)/2], 8*time.Hour)
	}
	var spread []market.FundingRate
	for i, f := range rates {
		covered := usual
		if i > 0 {
			covered = min(usual, spacings[i-1])
		}
		hours := max(int(covered/time.Hour), 1)
		for back := hours - 1; back >= 0; back-- {
			spread = append(spread, market.FundingRate{Time: f.Time.Round(time.Hour).Add(-time.Duration(back) * time.Hour), Rate: f.Rate / float64(hours)})
		}
	}
	return spread
}

// past moves the history that precedes the tape by whole hours, so that it ends in the hour of now.
func (t tape) past(o Options, now time.Time) (bars []market.Bar, rates []market.FundingRate) {
	shift := now.Truncate(time.Hour).Sub(t.start().Truncate(time.Hour))
	for _, bar := range o.PastBars {
		if bar.Time.Before(t.start()) {
			bar.Time = bar.Time.Add(shift)
			bars = append(bars, bar)
		}
	}
	for _, f := range hourly(o.PastFunding) {
		if !f.Time.After(t.start()) {
			rates = append(rates, market.FundingRate{Time: f.Time.Add(shift), Rate: f.Rate})
		}
	}
	return bars, rates
}
