package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/backtest"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func init() { commands = append(commands, newBacktestCommand) }

type backtestFlags struct {
	market marketFlags
	// given holds the flags whose defaults are the same for every coin and engine.
	given                   backtest.Settings
	cost, buyCost, sellCost float64
	minTradeUSD             float64
	sweeps                  []string
	asJSON                  bool
	htmlPath                string
}

// The flags that only the realistic engine uses, those that only a band from history does, and those that only the paper's does.
var (
	realisticFlags   = []string{"dwell", "min-trade", "cash-buffer", "trade-delay", "transfer-delay"}
	calibrationFlags = []string{"lookback", "stress", "drift"}
	paperFlags       = []string{"drift", "rebalance-cost-bps"}
)

func newBacktestCommand() *cobra.Command {
	f := backtestFlags{market: marketFlags{needFiles: true, manyFunding: true}, given: backtest.DefaultSettings(backtest.Realistic, "ETH")}
	command := &cobra.Command{
		Use:   "backtest",
		Short: "Replay the keeper's decisions over price and funding history",
		Example: "  keeper backtest --coin ETH --prices eth-1h.csv --funding eth-funding.csv --from 2024-01-01 --walk-forward --html eth.html\n" +
			"  keeper backtest --prices eth-1h.csv --funding eth-funding.csv --lower 0.1 --sweep target=0.15:0.3:0.05 --sweep upper=0.4,0.6",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	f.market.register(command)
	s, band, flags := &f.given, &f.given.Config.Band, command.Flags()
	flags.Lookup("seed").Usage = "accepted as by the other commands; nothing in a backtest is random"
	flags.StringVar((*string)(&s.Engine), "engine", string(s.Engine), "`engine`: realistic, or study for the paper's")
	flags.Float64Var(&f.cost, "cost-bps", 0, "cost of a trade on either side, in `bps` of its size (default: by coin, side and engine)")
	flags.Float64Var(&f.buyCost, "buy-basis-cost-bps", 0, "replaces --cost-bps for buy-basis trades, in `bps`")
	flags.Float64Var(&f.sellCost, "sell-basis-cost-bps", 0, "replaces --cost-bps for sell-basis trades, in `bps`")
	flags.BoolVar(&s.WalkForward, "walk-forward", false, "recalibrate the band daily from the past alone, as the daemon does")
	flags.BoolVar(&band.Adaptive, "adaptive", false, "raise the lower boundary while recent volatility is high")
	flags.Var((*durationFlag)(&band.Lookback), "lookback", "how much history a calibration uses")
	flags.Float64Var(&band.Stress, "stress", band.Stress, "`factor` on the volatility in a calibration")
	flags.StringVar((*string)(&band.Drift), "drift", string(band.Drift), "`drift` of the price in a calibration: zero or sample")
	flags.Float64Var((*float64)(&band.RebalanceCost), "rebalance-cost-bps", float64(band.RebalanceCost),
		"what 14 days of extra carry must repay, in `bps` of equity; with a fixed band it is 0 unless given")
	flags.BoolVar(&s.Config.Guards.IgnoreCarry, "ignore-carry", false, "buy even while funding is not expected to pay")
	flags.Var((*durationFlag)(&band.Dwell), "dwell", "how long alpha must stay over the upper boundary")
	flags.Float64Var(&f.minTradeUSD, "min-trade", s.Config.Trade.BuyMinSize.Float(), "least trade worth making, in `USD`")
	flags.Float64Var(&s.Config.Trade.CashBuffer, "cash-buffer", s.Config.Trade.CashBuffer, "`share` of equity that stays in the vault")
	flags.Var((*durationFlag)(&s.TradeDelay), "trade-delay", "time from a decision to its fill")
	flags.Var((*durationFlag)(&s.TransferDelay), "transfer-delay", "time that margin takes between the vault and the account")
	flags.StringArrayVar(&f.sweeps, "sweep", nil, "try a flag at several values, as `flag=a,b,c` or flag=first:last:step; repeat it for a grid")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")
	flags.StringVar(&f.htmlPath, "html", "", "also write a page of charts to this `file`")
	return command
}

func (f *backtestFlags) run(command *cobra.Command) error {
	if err := f.market.checkNotAnInput("--html", f.htmlPath); err != nil {
		return err
	}
	// The page is written last, and a sweep can take minutes.
	if _, err := os.Stat(filepath.Dir(f.htmlPath)); err != nil {
		return input.Errorf("%w: give --html a file in a folder that exists", err)
	}
	points, notes, err := f.sweep(command)
	if err != nil {
		return err
	}
	m, err := f.market.read()
	if err != nil {
		return err
	}
	jobs, err := backtestJobs(m, points)
	if err != nil {
		return err
	}
	batch, err := backtest.RunAll(command.Context(), jobs, progressLines(command.ErrOrStderr(), len(jobs)))
	if err != nil {
		return err
	}
	batch.Notes = slices.Concat(m.Doubts, notes, priceWarnings(m.Prices.Between(jobs[0].Tape.Start(), time.Time{})))
	for _, warning := range batch.Warnings() {
		fmt.Fprintln(command.ErrOrStderr(), "warning:", warning)
	}
	if f.htmlPath != "" {
		if err := batch.Page().WriteFile(f.htmlPath); err != nil {
			return err
		}
	}
	switch {
	case !f.asJSON:
		return batch.WriteText(command.OutOrStdout())
	case len(jobs) > 1 || len(f.sweeps) > 0:
		return printJSON(command.OutOrStdout(), batch)
	}
	only := batch.Runs[0]
	only.Warnings = append(batch.Notes, only.Warnings...)
	return printJSON(command.OutOrStdout(), only)
}

// settings checks the flags as they stand, without opening a file.
func (f *backtestFlags) settings(command *cobra.Command) (backtest.Settings, error) {
	m, err := f.market.validate()
	if err != nil {
		return backtest.Settings{}, err
	}
	given := command.Flags().Changed
	if !(f.minTradeUSD >= 2*market.MinOrder.Float() && f.minTradeUSD <= maxCapitalUSD) {
		return backtest.Settings{}, input.Errorf("--min-trade is %g: give from %s to %.0f USD", f.minTradeUSD, 2*market.MinOrder, maxCapitalUSD)
	}
	s := backtest.DefaultSettings(f.given.Engine, m.Coin)
	s.Capital, s.MaxLeverage, s.Trace = m.Capital, m.MaxLeverage, len(f.sweeps) == 0
	s.WalkForward, s.TradeDelay, s.TransferDelay = f.given.WalkForward, f.given.TradeDelay, f.given.TransferDelay
	band, trade := &s.Config.Band, &s.Config.Trade
	*band, trade.CashBuffer = f.given.Config.Band, f.given.Config.Trade.CashBuffer
	band.Policy, s.Config.Guards.IgnoreCarry = m.Policy, f.given.Config.Guards.IgnoreCarry
	trade.BuyMinSize, trade.SellMinSize = market.Dollars(f.minTradeUSD), market.Dollars(f.minTradeUSD)
	if m.Band != nil {
		if band.Fix(*m.Band); given("rebalance-cost-bps") {
			band.RebalanceCost = f.given.Config.Band.RebalanceCost
		}
	}
	if given("cost-bps") {
		s.BuyCost, s.SellCost = market.Bps(f.cost), market.Bps(f.cost)
	}
	if given("buy-basis-cost-bps") {
		s.BuyCost = market.Bps(f.buyCost)
	}
	if given("sell-basis-cost-bps") {
		s.SellCost = market.Bps(f.sellCost)
	}
	if err := s.Validate(); err != nil {
		return s, err
	}
	return s, refuseIdleFlags(&s, given)
}

// refuseIdleFlags keeps a flag that would change nothing from seeming to have been tried.
func refuseIdleFlags(s *backtest.Settings, given func(string) bool) error {
	study, fixed := s.Engine == backtest.Study, s.Config.Band.IsFixed()
	if i := slices.IndexFunc(realisticFlags, given); i >= 0 && study {
		return input.Errorf("the study engine has no use for --%s: leave it out, or use --engine realistic", realisticFlags[i])
	}
	if i := slices.IndexFunc(calibrationFlags, given); i >= 0 && fixed {
		return input.Errorf("a fixed band has no use for --%s: leave it out, or leave out --lower, --target and --upper", calibrationFlags[i])
	}
	corridor := s.Config.Band.Policy == config.CorridorPolicy
	if i := slices.IndexFunc(paperFlags, given); i >= 0 && corridor {
		return input.Errorf("the corridor has no use for --%s: leave it out, or use --policy paper", paperFlags[i])
	}
	if study && !corridor && given("ignore-carry") {
		return input.Errorf("the study engine has no carry gate under the paper's policy: leave out --ignore-carry")
	}
	if study && fixed && given("rebalance-cost-bps") {
		return input.Errorf("the study engine has no carry test, so a fixed band has no use for --rebalance-cost-bps: leave it out")
	}
	return nil
}

// backtestJobs runs every point on every funding file, all over the same bars.
func backtestJobs(m marketInput, points []sweepPoint) ([]backtest.Job, error) {
	from := m.From
	if m.Band == nil && from.IsZero() {
		var lookback time.Duration
		for i := range points {
			lookback = max(lookback, points[i].settings.Config.Band.Lookback)
		}
		for _, file := range m.Funding {
			if start := backtest.CalibratedStart(m.AllPrices, file.Funding, lookback); start.After(from) {
				from = start
			}
		}
		if len(m.Prices.Between(from, time.Time{}).Bars) < 2 {
			return nil, input.Errorf("calibrating the band takes the first %s of the history, which leaves nothing to replay: "+
				"give a shorter --lookback, or a band with --lower, --target and --upper", risk.Span(lookback))
		}
	}
	var jobs []backtest.Job
	for _, file := range m.Funding {
		tape, err := backtest.NewTape(m.AllPrices, file.Funding, from, m.To)
		if err != nil {
			return nil, err
		}
		for i := range points {
			jobs = append(jobs, backtest.Job{Label: backtest.Label{FundingFile: file.Path, Swept: points[i].values}, Tape: tape, Settings: points[i].settings})
		}
	}
	return jobs, nil
}

func priceWarnings(prices history.Prices) (warnings []string) {
	if prices.ClosesOnly {
		warnings = append(warnings, "the prices have no highs or lows, so moves inside a bar go unseen")
	}
	if gaps := prices.Gaps(); len(gaps) > 0 {
		warnings = append(warnings, history.DescribeGaps(gaps, "bars")+"; the price jumps across a gap")
	}
	return warnings
}

// progressLines tells of every twentieth of a batch, in lines that suit a log as well as a terminal.
func progressLines(w io.Writer, total int) func(done int) {
	const lines = 20
	return func(done int) {
		if total > 1 && done*lines/total > (done-1)*lines/total {
			fmt.Fprintf(w, "%d of %d runs done\n", done, total)
		}
	}
}
