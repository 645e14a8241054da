package backtest

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// BandMode says where a run's band came from.
type BandMode string

// The modes of a band.
const (
	Fixed       BandMode = "fixed"
	Frozen      BandMode = "frozen"
	WalkForward BandMode = "walk-forward"
)

// Result is what came of one run. Shares and returns are fractions.
type Result struct {
	Engine      Engine            `json:"engine"`
	Policy      config.BandPolicy `json:"policy"`
	Coin        string            `json:"coin"`
	MaxLeverage int               `json:"max_leverage"`
	From        time.Time         `json:"from"`
	To          time.Time         `json:"to"`
	BandMode    BandMode          `json:"band_mode"`
	Adaptive    bool              `json:"adaptive"`
	StartBand   market.Band       `json:"start_band"`
	EndBand     market.Band       `json:"end_band"`
	BuyCostBps  market.Bps        `json:"buy_basis_cost_bps"`
	SellCostBps market.Bps        `json:"sell_basis_cost_bps"`

	// Opened is when the position was first bought, or nil if it never was.
	Opened *time.Time `json:"opened"`

	StartEquity market.USD `json:"start_equity_usd"`
	EndEquity   market.USD `json:"end_equity_usd"`
	Return      float64    `json:"return"`
	// APY compounds the return over the time whose funding is known. It is nil under a day of that.
	APY     *float64   `json:"apy"`
	Funding market.USD `json:"funding_usd"`
	// Cost includes the opening, and margin lost in a liquidation.
	Cost market.USD `json:"cost_usd"`
	// MaxDrawdown is positive, and is measured on closes once the position is open.
	MaxDrawdown float64 `json:"max_drawdown"`
	// Rebalances and Turnover leave the opening out.
	Rebalances      int        `json:"rebalances"`
	Turnover        market.USD `json:"turnover_usd"`
	AvgAlpha        float64    `json:"avg_alpha"`
	MinAlpha        float64    `json:"min_alpha"`
	AvgLeverage     float64    `json:"avg_leverage"`
	BarsPastBarrier int        `json:"bars_past_barrier"`
	Liquidations    int        `json:"liquidations"`
	// FundingCapture is the log return over the sum of the funding rates. It is nil when that sum is 0.
	FundingCapture *float64 `json:"funding_capture"`
	// FundingCoverage is the share of the time whose funding is known.
	FundingCoverage float64       `json:"funding_coverage"`
	FundingGaps     []history.Gap `json:"funding_gaps,omitempty"`
	Warnings        []string      `json:"warnings,omitempty"`

	// Trades and closes are kept with Settings.Trace.
	Trades []Trade `json:"trades,omitempty"`
	closes []closing
	theta  float64
}

// Trade is one decision that was carried out.
type Trade struct {
	Time   time.Time      `json:"time"`
	Side   market.Side    `json:"side"`
	Reason market.Purpose `json:"reason"`
	Size   market.USD     `json:"usd"`
	Cost   market.USD     `json:"cost_usd"`
	// Alpha is as it was just before.
	Alpha float64 `json:"alpha"`
}

// closing is the position at a bar's close, after its decision.
type closing struct {
	at                   time.Time
	price, equity, alpha float64
	band                 market.Band
}

// ledger turns what an engine does into a Result.
type ledger struct {
	Result
	trace bool

	peak, equity, alphaSum, leverageSum, rateSum float64
	heldCloses                                   int
}

func newLedger(tape *Tape, s *Settings, start time.Time, band market.Band) *ledger {
	l := &ledger{trace: s.Trace, Result: Result{
		Engine: s.Engine, Policy: cmp.Or(s.Config.Band.Policy, config.PaperPolicy), Coin: s.Config.Coin, MaxLeverage: s.MaxLeverage, From: start, To: tape.End(),
		BandMode: Frozen, Adaptive: s.Config.Band.Adaptive, StartBand: band,
		BuyCostBps: s.BuyCost, SellCostBps: s.SellCost, StartEquity: s.Capital, MinAlpha: 1, theta: s.theta(),
	}}
	switch {
	case s.Config.Band.IsFixed():
		l.BandMode = Fixed
	case s.WalkForward || s.corridor():
		l.BandMode = WalkForward
	}
	if s.Trace {
		l.closes = make([]closing, 0, len(tape.bars)+1)
	}
	return l
}

func (l *ledger) opened() bool { return l.Opened != nil }

func (l *ledger) traded(t Trade) {
	l.Cost += t.Cost
	if !l.opened() {
		l.Opened = new(t.Time)
	} else if t.Time.After(*l.Opened) {
		l.Rebalances, l.Turnover = l.Rebalances+1, l.Turnover+t.Size
	}
	if l.trace {
		l.Trades = append(l.Trades, t)
	}
}

func (l *ledger) funded(rate, notionalUSD float64) market.USD {
	paid := market.Dollars(rate * notionalUSD)
	l.Funding, l.rateSum = l.Funding+paid, l.rateSum+rate
	return paid
}

func (l *ledger) closed(c closing) {
	l.equity, l.peak = c.equity, max(l.peak, c.equity)
	l.MaxDrawdown = max(l.MaxDrawdown, 1-c.equity/l.peak)
	if c.alpha > 0 && c.alpha < 1 {
		l.alphaSum, l.leverageSum, l.heldCloses = l.alphaSum+c.alpha, l.leverageSum+(1-c.alpha)/c.alpha, l.heldCloses+1
	}
	if l.trace {
		l.closes = append(l.closes, c)
	}
}

func (l *ledger) close(tape *Tape, b *bands) *Result {
	r := &l.Result
	growth := l.equity / r.StartEquity.Float()
	r.EndBand, r.EndEquity, r.Return = b.band, market.Dollars(l.equity), growth-1
	r.AvgAlpha, r.AvgLeverage = l.alphaSum/float64(max(l.heldCloses, 1)), l.leverageSum/float64(max(l.heldCloses, 1))

	known := tape.End().Sub(tape.Start())
	for _, gap := range tape.gaps {
		known -= gap.To.Sub(gap.From)
	}
	r.FundingGaps, r.FundingCoverage = tape.gaps, float64(known)/float64(tape.End().Sub(tape.Start()))
	if earning := r.FundingCoverage * float64(r.To.Sub(r.From)); earning >= float64(risk.Day) {
		r.APY = ifFinite(math.Pow(growth, float64(risk.Year)/earning) - 1)
	}
	const roundingNoise = 1e-12
	if math.Abs(l.rateSum) > roundingNoise {
		r.FundingCapture = ifFinite(math.Log(growth) / l.rateSum)
	}

	if len(tape.gaps) > 0 {
		r.Warnings = append(r.Warnings, history.DescribeGaps(tape.gaps, "settlements")+
			"; that funding is unknown, so the return lacks it and the yearly rate leaves its time out")
	}
	switch {
	case !l.opened():
		r.Warnings = append(r.Warnings, "no position was opened, since funding was never expected to pay: --ignore-carry opens one all the same")
	case r.Opened.After(r.From):
		r.Warnings = append(r.Warnings, "the position waited until "+stamp(*r.Opened)+" for funding that was expected to pay")
	}
	if b.failures > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("the last band was kept on %d days that could not be calibrated, the last for %v", b.failures, b.lastFailure))
	}
	if r.Engine == Study && r.BarsPastBarrier > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("the venue would have liquidated the short in %d of the bars, which the study engine ignores", r.BarsPastBarrier))
	}
	return r
}

func ifFinite(v float64) *float64 {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	return &v
}
