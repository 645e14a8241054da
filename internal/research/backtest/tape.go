package backtest

import (
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// firstMark is what the first price is scaled to. Only ratios of prices matter, and at
	// this level the exact amounts neither overflow nor round, whatever the coin is worth.
	firstMark = 1e5
	// widestMove bounds prices against the first, and so keeps that true.
	widestMove = 1e4
)

// Tape is the stretch of history that is replayed, with the past that a calibration looks back on.
type Tape struct {
	bars   []market.Bar
	period time.Duration
	scale  float64

	allBars  []market.Bar
	allRates []market.FundingRate
	gaps     []history.Gap
}

// NewTape selects the bars that open from from up to but not including to. A zero time sets no limit.
func NewTape(prices history.Prices, funding history.Funding, from, to time.Time) (*Tape, error) {
	t := &Tape{bars: prices.Between(from, to).Bars, period: prices.Period, allBars: prices.Bars, allRates: funding.Rates}
	if len(t.bars) < 2 {
		return nil, input.Errorf("a backtest needs two bars or more, and the range holds %d: widen --from and --to", len(t.bars))
	}
	first := t.bars[0].Open
	for _, bar := range t.bars {
		if bar.High > first*widestMove || bar.Low < first/widestMove {
			return nil, input.Errorf("the bar of %s is over %g times away from the first price, %g: correct it, or narrow --from and --to",
				bar.Time.Format(time.RFC3339), float64(widestMove), first)
		}
	}
	t.scale, t.gaps = firstMark/first, funding.GapsDuring(t.Start(), t.End())
	if len(t.gaps) > 0 && len(t.ratesAfter(t.Start())) == 0 {
		return nil, input.Errorf("no funding is known from %s to %s: give funding for that period", stamp(t.Start()), stamp(t.End()))
	}
	return t, nil
}

// Start returns when the first bar opens.
func (t *Tape) Start() time.Time { return t.bars[0].Time }

// End returns when the last bar closes.
func (t *Tape) End() time.Time { return t.bars[len(t.bars)-1].Time.Add(t.period) }

func (t *Tape) timeIn(bar *market.Bar, fraction float64) time.Time {
	return bar.Time.Add(time.Duration(fraction * float64(t.period)).Round(time.Millisecond))
}

// ratesAfter returns the settlements after a time, up to and including the tape's end.
func (t *Tape) ratesAfter(start time.Time) []market.FundingRate {
	return history.Funding{Rates: t.allRates}.Between(start.Add(1), t.End().Add(1)).Rates
}

// CalibratedStart returns the first midnight that has a whole lookback of prices and funding before it.
func CalibratedStart(prices history.Prices, funding history.Funding, lookback time.Duration) time.Time {
	start := prices.Bars[0].Time
	if first := funding.Rates[0].Time; first.After(start) {
		start = first
	}
	return start.Add(lookback + risk.Day - 1).Truncate(risk.Day)
}

func stamp(t time.Time) string { return t.UTC().Format("2006-01-02 15:04") }
