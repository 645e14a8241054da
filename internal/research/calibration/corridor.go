package calibration

import (
	"fmt"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/input"
	"basiskeeper/internal/policy"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// CorridorRequest is what to find the walls for. Of its settings, only AsOf and Lookback count.
type CorridorRequest struct {
	Request
	RoundTrip   market.Bps
	IgnoreCarry bool
}

// Corridor is that policy's walls at one time, and what set them. Its JSON is part of the interface.
type Corridor struct {
	Policy       config.BandPolicy `json:"policy"`
	AsOf         time.Time         `json:"as_of"`
	LookbackDays float64           `json:"lookback_days"`
	Rule         MarginRule        `json:"margin_rule"`
	MaxLeverage  int               `json:"max_leverage"`
	IgnoreCarry  bool              `json:"ignore_carry"`

	// Sigmas and funding are yearly. RoundTripBps is the one in use, which has a floor.
	Theta           float64    `json:"theta"`
	Sigma           float64    `json:"sigma"`
	RecentSigma     float64    `json:"sigma_recent"`
	LongFunding     *float64   `json:"long_funding"`
	RecentFunding   *float64   `json:"recent_funding"`
	ExpectedFunding float64    `json:"expected_funding"`
	RoundTripBps    market.Bps `json:"round_trip_bps"`

	Liquidation float64 `json:"alpha_liquidation"`
	Emergency   float64 `json:"alpha_emergency"`
	Lower       float64 `json:"alpha_lower"`
	SellTo      float64 `json:"alpha_sell_to"`
	BuyTo       float64 `json:"alpha_buy_to"`
	Upper       float64 `json:"alpha_upper"`
	// Buys is false while funding does not pay, or is stale.
	Buys bool `json:"buys"`

	Band   market.Band `json:"band"`
	Config string      `json:"config"`

	PriceGaps   []history.Gap `json:"price_gaps"`
	FundingGaps []history.Gap `json:"funding_gaps"`
	Warnings    []string      `json:"warnings"`

	request CorridorRequest
}

// RunCorridor finds the walls that a backtest which starts at that time would begin with. Its errors are the input's.
func RunCorridor(r CorridorRequest) (*Corridor, error) {
	s := &r.Settings
	s.Theta = r.Rule.Theta(r.MaxLeverage)
	if err := s.Validate(); err != nil {
		return nil, input.Errorf("%w", err)
	}
	if s.AsOf.IsZero() {
		s.AsOf = r.dataEnd()
	}
	outlook := r.averagesFrom(s.AsOf).At(s.AsOf)
	course := r.steer(s.AsOf, &outlook)
	if course.Walls == (policy.Walls{}) {
		return nil, input.Errorf("the corridor has no walls at %s: it needs hourly or finer prices up to then, for half of the %s before, and these run from %s to %s: "+
			"shorten --lookback, move --as-of, or give more history", stamp(s.AsOf), risk.Span(s.Lookback), stamp(r.Prices.Bars[0].Time), stamp(r.Prices.End()))
	}
	w, from := course.Walls, s.AsOf.Add(-s.Lookback)
	c := &Corridor{
		Policy: config.CorridorPolicy, AsOf: s.AsOf, LookbackDays: days(s.Lookback), Rule: r.Rule, MaxLeverage: r.MaxLeverage, IgnoreCarry: r.IgnoreCarry,
		Theta: s.Theta, Sigma: outlook.SigmaLong, RecentSigma: outlook.SigmaRecent, ExpectedFunding: course.Funding,
		RoundTripBps: max(r.RoundTrip, policy.LeastRoundTrip),
		Liquidation:  market.LiquidationAlpha(s.Theta), Emergency: w.Band().Emergency(s.Theta),
		Lower: w.Lower, SellTo: w.SellTo, BuyTo: w.BuyTo, Upper: w.Upper, Buys: course.Bar == "",
		Band: w.Band(), Config: r.configBlock(),
		PriceGaps:   append([]history.Gap{}, r.Prices.Between(from, s.AsOf).Gaps()...),
		FundingGaps: append([]history.Gap{}, r.Funding.Between(from, s.AsOf).Gaps()...),
		Warnings:    append([]string{}, r.Doubts...), request: r,
	}
	if !outlook.FundingExpires.IsZero() {
		c.LongFunding, c.RecentFunding = &outlook.FundingLong, &outlook.FundingRecent
	}
	c.addWarnings(course.Bar)
	return c, nil
}

// dataEnd returns the last moment that both histories reach.
func (r *CorridorRequest) dataEnd() time.Time {
	end, rates := r.Prices.End(), r.Funding.Rates
	if last := len(rates) - 1; last >= 0 {
		if due := risk.SettlementHour(rates[last].Time).Add(risk.FundingIntervals(rates)[last]); due.Before(end) {
			return due
		}
	}
	return end
}

func (r *CorridorRequest) averagesFrom(start time.Time) *policy.Averages {
	return policy.NewAverages(r.Prices.Bars, r.Funding.Rates, start, r.Settings.Lookback)
}

func (r *CorridorRequest) steer(now time.Time, outlook *policy.Outlook) policy.Course {
	rules := policy.Rules{Corridor: new(policy.DefaultCorridor()), Ungated: r.IgnoreCarry}
	return rules.Steer(policy.Walls{}, &policy.Inputs{
		Now: now, Outlook: outlook, LiveRate: market.BaseFundingRate,
		Terms: policy.Terms{Theta: r.Settings.Theta, Leverage: r.MaxLeverage, RoundTrip: r.RoundTrip, CanWithdraw: true},
	})
}

// configBlock holds no levels, since the keeper refuses a corridor whose band is fixed.
func (r *CorridorRequest) configBlock() string {
	block := fmt.Sprintf("band:\n  policy: %s\n  lookback: %s\n", config.CorridorPolicy, risk.Span(r.Settings.Lookback))
	if r.IgnoreCarry {
		block += "guards:\n  ignore_carry: true\n"
	}
	return block
}

func (c *Corridor) addWarnings(bar controller.Reason) {
	warn := func(format string, args ...any) { c.Warnings = append(c.Warnings, fmt.Sprintf(format, args...)) }
	r := &c.request
	if len(c.PriceGaps) > 0 {
		warn("%s; no return is taken across a gap", history.DescribeGaps(c.PriceGaps, "bars"))
	}
	if len(c.FundingGaps) > 0 {
		warn("%s; funding is measured on the rest", history.DescribeGaps(c.FundingGaps, "funding"))
	}
	covered := c.AsOf.Add(-time.Duration(fullCoverage * float64(r.Settings.Lookback)))
	if first := r.Prices.Bars[0].Time; first.After(covered) {
		warn("the prices begin at %s, within the lookback", stamp(first))
	}
	if c.LongFunding == nil {
		warn("no funding is known within the lookback, so Hyperliquid's base rate stands in")
	} else if first := r.Funding.Rates[0].Time; first.After(covered) {
		warn("the funding begins at %s, within the lookback", stamp(first))
	}
	if r.RoundTrip < c.RoundTripBps {
		warn("the corridor counts a round trip as at least %g bps", c.RoundTripBps)
	}
	switch bar {
	case controller.NoCarry:
		warn("funding is expected at %s a year, which would not repay a purchase, so nothing would be bought", percent(c.ExpectedFunding))
	case controller.AwaitingHistory:
		warn("the funding is stale at %s, so nothing would be bought", stamp(c.AsOf))
	}
}

func stamp(t time.Time) string { return t.UTC().Format("2006-01-02 15:04") }
