// Package backtest replays the controller over recorded prices and funding.
//
// Two engines ask controller.Decide what to do. The study engine is the paper's:
// it sees closes alone and trades at once. The realistic engine walks the inside
// of each bar under the daemon's own policy, waits for trades and transfers, and
// can be liquidated. In both, spot and perp have one price and depth has no limit.
package backtest

import (
	"context"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// Engine says how the market is replayed.
type Engine string

// The engines.
const (
	Study     Engine = "study"
	Realistic Engine = "realistic"
)

// takerFee is Hyperliquid's at its first tier.
const takerFee market.Bps = 4.5

// Settings are all that a run depends on besides its tape.
type Settings struct {
	Engine      Engine
	Capital     market.USD
	MaxLeverage int
	// Config supplies the band or its calibration, and the realistic engine's policy.
	Config config.Config
	// WalkForward recalibrates daily. Without it a calibrated band is frozen at the start. A corridor's walls always move.
	WalkForward bool
	// BuyCost and SellCost are each side's whole cost, as a share of the trade.
	BuyCost, SellCost market.Bps
	// TradeDelay is the time from a decision to its fill, during which nothing else is started.
	TradeDelay, TransferDelay time.Duration
	// Trace keeps the trades, and the position at every close.
	Trace bool

	// everyStep takes no shortcut. Tests hold the shortcuts to it.
	everyStep bool
}

// DefaultSettings returns the daemon's defaults for a coin. The study engine has the paper's fixed cost. The
// realistic one has the medians of the paper's live trades with the taker fee, and more where the coin's pool is dearer.
func DefaultSettings(engine Engine, coin string) Settings {
	preset, _ := config.MarketPreset(coin)
	cheapest, _ := config.MarketPreset("ETH")
	dearer := preset.BuyBudget - cheapest.BuyBudget
	s := Settings{
		Engine: engine, MaxLeverage: preset.MaxLeverage, Config: config.Default(market.Mainnet, coin, 0),
		BuyCost: 18 + takerFee + dearer, SellCost: 39 + takerFee + dearer, TradeDelay: 2 * time.Second, TransferDelay: 20 * time.Second,
	}
	s.Capital = s.Config.Paper.Capital
	switch {
	case engine == Study && dearer > 0:
		s.BuyCost, s.SellCost = 30, 30
	case engine == Study:
		s.BuyCost, s.SellCost = 20, 20
	}
	return s
}

func (s *Settings) theta() float64 { return 1 / (2 * float64(s.MaxLeverage)) }

func (s *Settings) corridor() bool { return s.Config.Band.Policy == config.CorridorPolicy }

// Validate names the first setting that is out of range.
func (s *Settings) Validate() error {
	const mostCost, longestDelay = 1000, 7 * risk.Day
	band := &s.Config.Band
	switch {
	case s.Engine != Study && s.Engine != Realistic:
		return input.Errorf("the engine is %q: give %s or %s", s.Engine, Study, Realistic)
	case !(min(s.BuyCost, s.SellCost) >= 0 && max(s.BuyCost, s.SellCost) <= mostCost):
		return input.Errorf("the costs are %g bps buy-basis and %g sell-basis: give each from 0 to %d", s.BuyCost, s.SellCost, mostCost)
	case max(s.TradeDelay, s.TransferDelay) > longestDelay:
		return input.Errorf("a delay of %s is too long: give at most %s", risk.Span(max(s.TradeDelay, s.TransferDelay)), risk.Span(longestDelay))
	case !(s.Config.Trade.CashBuffer >= 0 && s.Config.Trade.CashBuffer <= 0.5):
		return input.Errorf("the cash buffer is %g: give a fraction from 0 to 0.5", s.Config.Trade.CashBuffer)
	case s.corridor() && (band.IsFixed() || band.Adaptive):
		return input.Errorf("the corridor sets its own walls, by recent volatility too: leave out --lower, --target, --upper and --adaptive, or use --policy paper")
	case band.IsFixed() && (s.WalkForward || band.Adaptive):
		return input.Errorf("a fixed band can neither walk forward nor adapt: leave out --lower, --target and --upper, or --walk-forward and --adaptive")
	}
	if err := s.Config.Calibration(s.theta()).Validate(); err != nil {
		return input.Errorf("%w", err)
	}
	return nil
}

// Run replays the tape. It only reads the tape, so runs may share one.
func Run(ctx context.Context, tape *Tape, s Settings) (*Result, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	replay, start := replayRealistic, tape.Start()
	if s.Engine == Study {
		replay, start = replayStudy, start.Add(tape.period)
	}
	bands, err := newBands(tape, &s)
	if err != nil {
		return nil, err
	}
	books := newLedger(tape, &s, start, bands.band)
	if err := replay(ctx, tape, &s, bands, books); err != nil {
		return nil, err
	}
	return books.close(tape, bands), nil
}
