package risk

import (
	"errors"
	"fmt"
	"math"
	"time"

	"basiskeeper/market"
)

// Why a history cannot be calibrated on.
var (
	ErrThinHistory = errors.New("too little history")
	ErrBadHistory  = errors.New("implausible history")
)

const (
	// CarryHorizon is the time within which a reset from the upper boundary must pay for itself.
	CarryHorizon = 14 * Day

	minReturns = 24
	// maxStaleness is how long before the present the history may end.
	maxStaleness = 3 * Day
)

// Calibration is what a stretch of history says about the band. Its boundaries are as they come:
// Tradable makes a band of them.
type Calibration struct {
	// Settings are those given, with AsOf filled in.
	Settings Settings
	// Returns counts the hourly returns used. The coverages are shares of the lookback.
	Returns                        int
	PriceCoverage, FundingCoverage float64

	// Sigma is unstressed. Mu is the drift in use, and SampleMu the sample's whether in use or not.
	Sigma, Mu, SampleMu float64
	// Recent is the recent volatility as it stood at AsOf.
	Recent RecentVolatility
	// Carry1d and Carry14d are the mean funding of rolling windows, as shares of notional.
	Carry1d, Carry14d float64

	Liquidation, Emergency              float64
	LowerFormula, LowerBootstrap, Lower float64
	Target, Economic, Upper             float64
}

// Calibrate derives the boundaries from the lookback before settings.AsOf. Bars and funding are in
// ascending time, and may run on past AsOf: a bar counts once it has closed. Bars finer than an hour
// are resampled. The result is a function of its arguments alone. A history that will not do gives
// ErrThinHistory or ErrBadHistory.
func Calibrate(bars []market.Bar, funding []market.FundingRate, settings Settings) (Calibration, error) {
	if err := settings.Validate(); err != nil {
		return Calibration{}, err
	}
	if len(bars) == 0 || len(funding) == 0 {
		return Calibration{}, historyErrorf(ErrThinHistory, "%d bars and %d funding rates", len(bars), len(funding))
	}
	if settings.AsOf.IsZero() {
		settings.AsOf = dataEnd(bars, funding)
	}
	c := Calibration{Settings: settings}
	returns, err := c.measurePrices(bars)
	if err != nil {
		return Calibration{}, err
	}
	if err := c.measureFunding(funding); err != nil {
		return Calibration{}, err
	}

	theta, sigma, target := settings.Theta, c.StressedSigma(), settings.Target
	steps := int((settings.Lower.Horizon + time.Hour - 1) / time.Hour)
	c.Liquidation = market.LiquidationAlpha(theta)
	c.LowerFormula = c.lowerFor(c.Sigma)
	c.LowerBootstrap = alphaAtDistance(settings.Stress*bootstrapRise(returns, steps, settings.Lower.Eps), theta)
	c.Lower = max(c.LowerFormula, c.LowerBootstrap)
	c.Emergency = market.Band{Lower: c.Lower}.Emergency(theta)
	c.Target = LeastAlpha(target.Eps, theta, sigma, c.Mu, target.Horizon)
	carry := c.Carry1d * float64(target.Horizon) / float64(Day)
	c.Economic = EconomicAlpha(carry, settings.LossGivenLiquidation, theta, sigma, c.Mu, target.Horizon)
	c.Upper = UpperBoundary(c.Target, settings.RebalanceCost.Fraction(), c.Carry14d)
	return c, nil
}

// StressedSigma returns the volatility that the probabilities assume.
func (c Calibration) StressedSigma() float64 { return c.Sigma * c.Settings.Stress }

func (c Calibration) lowerFor(unstressedSigma float64) float64 {
	s := c.Settings
	return LeastAlpha(s.Lower.Eps, s.Theta, unstressedSigma*s.Stress, c.Mu, s.Lower.Horizon)
}

// dataEnd returns the last moment that both histories reach.
func dataEnd(bars []market.Bar, funding []market.FundingRate) time.Time {
	pricesEnd := bars[len(bars)-1].Time.Add(BarPeriod(bars))
	fundingEnd := SettlementHour(funding[len(funding)-1].Time).Add(FundingIntervals(funding)[len(funding)-1])
	if fundingEnd.Before(pricesEnd) {
		return fundingEnd
	}
	return pricesEnd
}

func (c *Calibration) measurePrices(bars []market.Bar) (returns []float64, err error) {
	s := c.Settings
	h, err := hourlyReturns(bars, s.AsOf.Add(-s.Lookback), s.AsOf)
	if err != nil {
		return nil, err
	}
	c.Returns = len(h.returns)
	// A window of n closes holds n − 1 returns.
	c.PriceCoverage = min(1, float64(c.Returns)/(math.Floor(s.Lookback.Hours())-1))
	if err := s.requireEnough("prices", c.PriceCoverage, c.Returns >= minReturns, h.lastTime); err != nil {
		return nil, err
	}
	c.Sigma = math.Sqrt(sampleVariance(h.returns) * hoursPerYear)
	const stillSigma = 1e-6
	if c.Sigma < stillSigma {
		return nil, historyErrorf(ErrBadHistory, "the price shows no volatility in the %s before %s", Span(s.Lookback), stamp(s.AsOf))
	}
	c.SampleMu = mean(h.returns)*hoursPerYear + c.Sigma*c.Sigma/2
	if s.Drift == SampleDrift {
		c.Mu = c.SampleMu
	}
	c.Recent = recentVolatility(h, c.Sigma)
	return h.returns, nil
}

func (c *Calibration) measureFunding(funding []market.FundingRate) error {
	s := c.Settings
	paid := settlementsWithin(funding, s.AsOf.Add(-s.Lookback), s.AsOf)
	if err := paid.check(); err != nil {
		return err
	}
	var last time.Time
	if len(paid) > 0 {
		last = paid[len(paid)-1].time()
	}
	daily := paid.rollingSums(Day)
	c.FundingCoverage = min(1, float64(paid.covered())/float64(s.Lookback))
	if err := s.requireEnough("funding rates", c.FundingCoverage, len(daily) > 0, last); err != nil {
		return err
	}
	c.Carry1d = mean(daily)
	c.Carry14d = c.Carry1d * float64(CarryHorizon/Day)
	if sums := paid.rollingSums(CarryHorizon); len(sums) > 0 {
		c.Carry14d = mean(sums)
	}
	return nil
}

func (s Settings) requireEnough(what string, coverage float64, hasADay bool, last time.Time) error {
	window := "the " + Span(s.Lookback) + " before " + stamp(s.AsOf)
	switch {
	case coverage < s.MinCoverage:
		days := coverage * s.Lookback.Hours() / 24
		return historyErrorf(ErrThinHistory, "%s cover %.1f days of %s, under the %.0f%% needed", what, days, window, 100*s.MinCoverage)
	case !hasADay:
		return historyErrorf(ErrThinHistory, "%s cover no whole day of %s", what, window)
	case s.AsOf.Sub(last) > maxStaleness:
		return historyErrorf(ErrThinHistory, "%s end at %s, over %s before %s", what, stamp(last), Span(maxStaleness), stamp(s.AsOf))
	}
	return nil
}

func historyErrorf(kind error, format string, args ...any) error {
	return fmt.Errorf("%w: %s", kind, fmt.Sprintf(format, args...))
}

func stamp(t time.Time) string { return t.UTC().Format(time.RFC3339) }
