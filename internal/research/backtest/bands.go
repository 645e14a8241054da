package backtest

import (
	"cmp"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/input"
	"basiskeeper/internal/policy"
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

	// averages is nil where the outlook has no say: under the paper's own engine and policy.
	averages *policy.Averages
	rules    policy.Rules
	course   policy.Course
	steerDue time.Time

	failures    int
	lastFailure error
}

func newBands(tape *Tape, s *Settings) (*bands, error) {
	b, start := &bands{tape: tape, settings: s}, tape.Start()
	b.beginSteering(start)
	if s.corridor() {
		if b.course.Walls == (policy.Walls{}) {
			return nil, input.Errorf("the corridor has no walls at %s: it needs hourly or finer prices up to then, for half of the %s before: give a later --from, or a shorter --lookback",
				stamp(start), risk.Span(s.Config.Band.Lookback))
		}
		return b, nil
	}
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
	if b.averages != nil && !now.Before(b.steerDue) {
		b.steer(now)
	}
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

// changesBefore reports whether observe could change anything before a time.
func (b *bands) changesBefore(at time.Time) bool {
	return b.settings.Config.Band.Adaptive || b.steerDue.Before(at) || !b.due.IsZero() && b.due.Before(at)
}

// apply hands the band and the course to the rule.
func (b *bands) apply(p *controller.Policy, s *controller.State) {
	p.Band, s.Sigma, s.Carry14d = b.band, b.sigma, b.carry14d
	b.course.Apply(p, s)
}

func (b *bands) beginSteering(start time.Time) {
	c, bars, lookback := &b.settings.Config, []market.Bar(nil), b.settings.Config.Band.Lookback
	switch b.rules.Ungated = c.Guards.IgnoreCarry; {
	case b.settings.corridor():
		b.rules.Corridor, bars = new(policy.Corridor(c.Band.Corridor)), history.Prices{Bars: b.tape.allBars}.Between(time.Time{}, b.tape.End()).Bars
	case b.settings.Engine == Study:
		return
	case c.Band.IsFixed():
		lookback = policy.FixedBandLookback
	}
	b.averages = policy.NewAverages(bars, history.Funding{Rates: b.tape.allRates}.Between(time.Time{}, b.tape.End().Add(1)).Rates, start, lookback)
	b.steer(start)
}

func (b *bands) steer(now time.Time) {
	s, outlook := b.settings, b.averages.At(now)
	if b.rules.Corridor == nil && outlook.FundingStale(now) {
		outlook.FundingExpires = now.Add(time.Hour) // the gap is the file's, and the paper's band trades through it
	}
	// A file that begins with the tape says nothing of the rate until it has been paid.
	b.course = b.rules.Steer(b.course.Walls, &policy.Inputs{
		Now: now, Outlook: &outlook, LiveRate: market.BaseFundingRate,
		Terms: policy.Terms{Theta: s.theta(), Leverage: s.MaxLeverage, RoundTrip: s.BuyCost + s.SellCost, CanWithdraw: true},
	})
	const hour = 3600
	b.steerDue = time.Unix((now.Unix()/hour+1)*hour, 0)
	if b.course.Walls != (policy.Walls{}) {
		b.band, b.sigma = b.course.Walls.Band(), cmp.Or(outlook.Sigma()*s.Config.Band.Stress, b.sigma)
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
