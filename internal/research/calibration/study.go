// Package calibration is the study behind `keeper calibrate`: the paper's band with
// the evidence around it, or the corridor's walls, and their text and HTML forms.
package calibration

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// MarginRule says how a market's highest leverage gives its maintenance share.
type MarginRule string

// The margin rules.
const (
	Hyperliquid MarginRule = "hyperliquid"
	Binance     MarginRule = "binance"
)

// Theta returns the maintenance share.
func (r MarginRule) Theta(maxLeverage int) float64 {
	if r == Binance {
		return 1 / float64(maxLeverage)
	}
	return 1 / (2 * float64(maxLeverage))
}

const (
	hitHorizon = 60 * risk.Day
	// fullCoverage is the share of a lookback under which a study warns.
	fullCoverage = 0.99
	daysPerYear  = float64(risk.Year / risk.Day)
)

// The paper's grid. The study's own settings join it.
var (
	gridLookbacks = []time.Duration{30 * risk.Day, 90 * risk.Day, 180 * risk.Day, 360 * risk.Day}
	gridStresses  = []float64{1, 1.5, 2}
	gridCosts     = []market.Bps{5, 10, 20, 30}
)

// Request is what to study. Its settings' Theta follows from the rule and the leverage.
type Request struct {
	Prices      history.Prices
	Funding     history.Funding
	Rule        MarginRule
	MaxLeverage int
	Settings    risk.Settings
	// Doubts are warnings about the files, which come first among the result's.
	Doubts []string
}

// Study is the result. Its JSON is part of the interface.
type Study struct {
	Policy config.BandPolicy `json:"policy"`

	AsOf             time.Time  `json:"as_of"`
	LookbackDays     float64    `json:"lookback_days"`
	Stress           float64    `json:"stress"`
	Drift            risk.Drift `json:"drift"`
	Rule             MarginRule `json:"margin_rule"`
	MaxLeverage      int        `json:"max_leverage"`
	RebalanceCostBps market.Bps `json:"rebalance_cost_bps"`

	Theta       float64 `json:"theta"`
	Sigma       float64 `json:"sigma"`
	RecentSigma float64 `json:"sigma_recent"`
	Mu          float64 `json:"mu"`
	SampleMu    float64 `json:"mu_sample"`
	Carry1dBps  float64 `json:"carry_1d_bps"`
	Carry14dBps float64 `json:"carry_14d_bps"`

	Liquidation    float64 `json:"alpha_liquidation"`
	Emergency      float64 `json:"alpha_emergency"`
	LowerFormula   float64 `json:"alpha_lower_formula"`
	LowerBootstrap float64 `json:"alpha_lower_bootstrap"`
	Lower          float64 `json:"alpha_lower"`
	LowerAdaptive  float64 `json:"alpha_lower_adaptive"`
	Target         float64 `json:"alpha_target"`
	Economic       float64 `json:"alpha_economic"`
	Upper

	// Band is the one to trade, at the market's highest leverage setting.
	Band   market.Band `json:"band"`
	Config string      `json:"config"`

	Grid           []GridCell      `json:"grid"`
	UpperByCost    []UpperAtCost   `json:"upper_by_cost"`
	FundingWindows []FundingWindow `json:"funding_windows"`

	Returns         int           `json:"hourly_returns"`
	PriceCoverage   float64       `json:"price_coverage"`
	FundingCoverage float64       `json:"funding_coverage"`
	PriceGaps       []history.Gap `json:"price_gaps"`
	FundingGaps     []history.Gap `json:"funding_gaps"`
	Warnings        []string      `json:"warnings"`

	calibration risk.Calibration
	prices      history.Prices
	funding     history.Funding
}

// Upper is an upper boundary, the chance of reaching it within 60 days, and the median time if it is reached.
type Upper struct {
	Boundary float64 `json:"alpha_upper"`
	HitRate  float64 `json:"upper_hit_rate"`
	// MedianHitDays is null when the boundary is as good as never reached.
	MedianHitDays *float64 `json:"upper_median_hit_days"`
}

// UpperAtCost is the upper boundary at another cost of rebalancing.
type UpperAtCost struct {
	CostBps market.Bps `json:"rebalance_cost_bps"`
	Upper
}

// GridCell is both static problems at one lookback and stress.
type GridCell struct {
	LookbackDays float64 `json:"lookback_days"`
	Stress       float64 `json:"stress"`
	Sigma        float64 `json:"sigma"`
	Carry1dBps   float64 `json:"carry_1d_bps"`
	Target       float64 `json:"alpha_target"`
	Economic     float64 `json:"alpha_economic"`
	Lower        float64 `json:"alpha_lower"`
}

// FundingWindow describes a day's funding within one lookback, as simple yearly rates.
type FundingWindow struct {
	LookbackDays  float64 `json:"lookback_days"`
	Mean          float64 `json:"mean"`
	Median        float64 `json:"median"`
	Q05           float64 `json:"q05"`
	Q95           float64 `json:"q95"`
	PositiveShare float64 `json:"positive_share"`
}

// Run makes the study. Its errors are the input's.
func Run(r Request) (*Study, error) {
	r.Settings.Theta = r.Rule.Theta(r.MaxLeverage)
	c, err := risk.Calibrate(r.Prices.Bars, r.Funding.Rates, r.Settings)
	switch {
	case errors.Is(err, risk.ErrThinHistory):
		return nil, input.Errorf("%w: shorten --lookback, move --as-of, or give more history", err)
	case errors.Is(err, risk.ErrBadHistory):
		return nil, input.Errorf("%w: give real bars of an hour or finer", err)
	case err != nil:
		return nil, input.Errorf("%w", err)
	}
	s := newStudy(r, c)
	s.addWarnings()
	for _, cost := range including(gridCosts, c.Settings.RebalanceCost) {
		s.UpperByCost = append(s.UpperByCost, UpperAtCost{cost, upperAt(c, cost)})
	}
	for _, lookback := range including(gridLookbacks, c.Settings.Lookback) {
		if err := s.addLookback(r, lookback); err != nil {
			s.warn("the %s lookback is left out of the grid: %v", risk.Span(lookback), err)
		}
	}
	return s, nil
}

func newStudy(r Request, c risk.Calibration) *Study {
	settings := c.Settings
	from := settings.AsOf.Add(-settings.Lookback)
	s := &Study{
		Policy: config.PaperPolicy, AsOf: settings.AsOf, LookbackDays: days(settings.Lookback), Stress: settings.Stress, Drift: settings.Drift,
		Rule: r.Rule, MaxLeverage: r.MaxLeverage, RebalanceCostBps: settings.RebalanceCost,
		Theta: settings.Theta, Sigma: c.Sigma, RecentSigma: c.Recent.Sigma(), Mu: c.Mu, SampleMu: c.SampleMu,
		Carry1dBps: c.Carry1d * 1e4, Carry14dBps: c.Carry14d * 1e4,
		Liquidation: c.Liquidation, Emergency: c.Emergency, LowerFormula: c.LowerFormula, LowerBootstrap: c.LowerBootstrap, Lower: c.Lower,
		Target: c.Target, Economic: c.Economic, Upper: upperAt(c, settings.RebalanceCost), Band: c.Tradable(r.MaxLeverage),
		Returns: c.Returns, PriceCoverage: c.PriceCoverage, FundingCoverage: c.FundingCoverage, Warnings: append([]string{}, r.Doubts...),
		calibration: c, prices: r.Prices.Between(from, settings.AsOf), funding: r.Funding.Between(from, settings.AsOf),
	}
	s.LowerAdaptive = max(c.Lower, c.Adapt(s.Band, s.RecentSigma).Lower)
	s.PriceGaps = append([]history.Gap{}, s.prices.Gaps()...)
	s.FundingGaps = append([]history.Gap{}, s.funding.Gaps()...)
	s.Config = fmt.Sprintf("band:\n  lower: %.4f\n  target: %.4f\n  upper: %.4f\n  rebalance_cost_bps: %g\n",
		s.Band.Lower, s.Band.Target, s.Band.Upper, max(0, s.RebalanceCostBps))
	return s
}

func upperAt(c risk.Calibration, cost market.Bps) Upper {
	const never = 1e-6
	alpha := risk.UpperBoundary(c.Target, cost.Fraction(), c.Carry14d)
	rate, median := risk.UpperHits(c.Target, alpha, c.StressedSigma(), c.Mu, hitHorizon)
	if rate < never {
		return Upper{alpha, rate, nil}
	}
	return Upper{alpha, rate, new(days(median))}
}

func (s *Study) addLookback(r Request, lookback time.Duration) error {
	settings := s.calibration.Settings
	if lookback != settings.Lookback {
		// A row labelled 360d must not rest on half of that.
		settings.Lookback, settings.MinCoverage = lookback, min(0.9, s.PriceCoverage, s.FundingCoverage)
	}
	for _, settings.Stress = range including(gridStresses, s.Stress) {
		c, err := risk.Calibrate(r.Prices.Bars, r.Funding.Rates, settings)
		if err != nil {
			return err
		}
		s.Grid = append(s.Grid, GridCell{days(lookback), settings.Stress, c.Sigma, c.Carry1d * 1e4, c.Target, c.Economic, c.Lower})
	}
	f := risk.SummarizeFunding(r.Funding.Rates, s.AsOf.Add(-lookback), s.AsOf, risk.Day)
	s.FundingWindows = append(s.FundingWindows, FundingWindow{
		days(lookback), f.Mean * daysPerYear, f.Median * daysPerYear, f.Q05 * daysPerYear, f.Q95 * daysPerYear, f.PositiveShare,
	})
	return nil
}

func (s *Study) addWarnings() {
	if len(s.PriceGaps) > 0 {
		s.warn("%s; no return is taken across a gap", history.DescribeGaps(s.PriceGaps, "bars"))
	}
	if len(s.FundingGaps) > 0 {
		s.warn("%s; carry is measured on the rest", history.DescribeGaps(s.FundingGaps, "funding"))
	}
	if s.PriceCoverage < fullCoverage || s.FundingCoverage < fullCoverage {
		s.warn("prices cover %.0f%% of the lookback, and funding %.0f%%", math.Floor(100*s.PriceCoverage), math.Floor(100*s.FundingCoverage))
	}
	if s.Carry14dBps <= 0 {
		s.warn("the short paid funding on average, so the trade would have lost money in this period")
	}
}

func (s *Study) warn(format string, args ...any) {
	s.Warnings = append(s.Warnings, fmt.Sprintf(format, args...))
}

func including[T ~int64 | ~float64](values []T, own T) []T {
	return slices.Compact(slices.Sorted(slices.Values(append([]T{own}, values...))))
}

func days(d time.Duration) float64 { return d.Hours() / 24 }
