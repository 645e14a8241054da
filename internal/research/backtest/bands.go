package backtest

import (
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// carryLookback is the funding history behind a fixed band's carry test.
const carryLookback = 30 * risk.Day

// bands keeps the band, the volatility and the carry as the daemon would know them at each moment.
type bands struct {
	tape     *Tape
	settings *Settings

	// band is in force. It is base, unless the adaptive boundary has lifted it.
	band, base      market.Band
	sigma, carry14d float64
	calibration     risk.Calibration
	recent          risk.RecentVolatility
	// due is when to renew them, or zero for never.
	due time.Time

	failures    int
	lastFailure error
}

func newBands(tape *Tape, s *Settings) (*bands, error) {
	b, start := &bands{tape: tape, settings: s}, tape.Start()
	if s.Config.Band.IsFixed() {
		preset, _ := config.MarketPreset(s.Config.Coin)
		b.band, b.sigma = s.Config.Policy().Band, preset.Sigma
		if s.Engine == Realistic {
			b.measureCarry(start)
		}
		return b, nil
	}
	c, err := b.calibrate(start)
	if err != nil {
		return nil, input.Errorf("the band cannot be calibrated: %w: give a later --from, a shorter --lookback, or a band with --lower, --target and --upper", err)
	}
	b.adopt(c, c.Tradable(s.MaxLeverage))
	if s.WalkForward {
		b.due = start.Add(risk.Day)
	}
	return b, nil
}

// observe brings the band up to a moment, at the tape's own price.
func (b *bands) observe(now time.Time, price float64) {
	switch {
	case b.due.IsZero() || now.Before(b.due):
	case b.settings.WalkForward:
		b.recalibrate(now)
	default:
		b.measureCarry(now)
	}
	if b.settings.Config.Band.Adaptive && b.recent.Observe(now, price) {
		b.band = b.calibration.Adapt(b.base, b.recent.Sigma())
	}
}

func (b *bands) calibrate(now time.Time) (risk.Calibration, error) {
	settings := b.settings.Config.Calibration(b.settings.theta())
	settings.AsOf = now
	return risk.Calibrate(b.tape.allBars, b.tape.allRates, settings)
}

func (b *bands) recalibrate(now time.Time) {
	b.due = now.Add(risk.Day)
	c, err := b.calibrate(now)
	if err != nil {
		b.failures, b.lastFailure = b.failures+1, err
		return
	}
	b.adopt(c, risk.StepBand(b.base, c.Tradable(b.settings.MaxLeverage), b.settings.Config.Band.MaxStep))
}

func (b *bands) adopt(c risk.Calibration, band market.Band) {
	b.calibration, b.recent, b.sigma, b.carry14d = c, c.Recent, c.StressedSigma(), c.Carry14d
	b.band, b.base = band, band
	if b.settings.Config.Band.Adaptive {
		b.band = c.Adapt(band, b.recent.Sigma())
	}
}

// measureCarry renews a fixed band's carry. Until a whole day is known the latest settlement stands in, as the live rate does in the daemon.
func (b *bands) measureCarry(now time.Time) {
	from := now.Add(-carryLookback)
	if summary := risk.SummarizeFunding(b.tape.allRates, from, now, risk.Day); summary.Windows > 0 {
		b.carry14d, b.due = summary.Mean*float64(risk.CarryHorizon/risk.Day), now.Add(risk.Day)
		return
	}
	b.due = now.Add(time.Hour)
	if rates := (history.Funding{Rates: b.tape.allRates}).Between(from, now.Add(1)).Rates; len(rates) > 0 {
		last := len(rates) - 1
		b.carry14d = rates[last].Rate * float64(risk.CarryHorizon) / float64(risk.FundingIntervals(rates)[last])
	}
}
