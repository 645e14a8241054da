package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/backtest"
	"basiskeeper/internal/research/calibration"
	"basiskeeper/internal/research/chart"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func init() { commands = append(commands, newCalibrateCommand) }

type calibrateFlags struct {
	market   marketFlags
	settings risk.Settings
	rule     calibration.MarginRule
	asOf     timeFlag
	asJSON   bool
	htmlPath string

	roundTripBps float64
	ignoreCarry  bool
}

// mostRoundTripBps is twice the most that a backtest takes for a side.
const mostRoundTripBps = 2000

// idleCalibrateFlags are the flags that would change nothing under a policy.
var idleCalibrateFlags = map[config.BandPolicy][]string{
	config.PaperPolicy:    {"round-trip-bps", "ignore-carry"},
	config.CorridorPolicy: {"stress", "drift", "rebalance-cost-bps", "target-eps", "target-horizon", "lower-eps", "lower-horizon", "lgd"},
}

func newCalibrateCommand() *cobra.Command {
	f := calibrateFlags{market: marketFlags{needFiles: true}, settings: risk.DefaultSettings(0)}
	command := &cobra.Command{
		Use:   "calibrate",
		Short: "Derive a band from price and funding history",
		Example: "  keeper calibrate --coin ETH --prices eth-1h.csv --funding eth-funding.csv --html band.html\n" +
			"  keeper calibrate --coin ETH --prices eth-1h.csv --funding eth-funding.csv --policy corridor --round-trip-bps 40",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	f.market.registerHistory(command)
	s, flags := &f.settings, command.Flags()
	flags.Lookup("coin").DefValue = ""
	flags.Lookup("coin").Usage = "the `coin`, whose highest leverage on Hyperliquid stands in for --max-leverage"
	flags.Lookup("seed").Usage = "accepted as by the other commands; the probabilities are computed, so it changes nothing"
	flags.StringVar((*string)(&f.rule), "margin-rule", string(calibration.Hyperliquid), "maintenance `rule`: hyperliquid (half of 1/leverage) or binance (1/leverage)")
	flags.Var(&f.asOf, "as-of", "look only at what was known at this time (default: the end of the data)")
	flags.Var((*durationFlag)(&s.Lookback), "lookback", "how much history to use")
	flags.Float64Var(&s.Stress, "stress", s.Stress, "`factor` on the volatility")
	flags.StringVar((*string)(&s.Drift), "drift", string(s.Drift), "`drift` of the price: zero or sample")
	flags.Float64Var((*float64)(&s.RebalanceCost), "rebalance-cost-bps", float64(s.RebalanceCost), "cost of a reset from the upper boundary, in `bps` of equity")
	flags.Float64Var(&s.Target.Eps, "target-eps", s.Target.Eps, "accepted `probability` of liquidation from the target")
	flags.Var((*durationFlag)(&s.Target.Horizon), "target-horizon", "the time that --target-eps applies to")
	flags.Float64Var(&s.Lower.Eps, "lower-eps", s.Lower.Eps, "accepted `probability` of liquidation from the lower boundary")
	flags.Var((*durationFlag)(&s.Lower.Horizon), "lower-horizon", "the time that a rescue may take")
	flags.Float64Var(&s.LossGivenLiquidation, "lgd", s.LossGivenLiquidation, "`share` of capital lost in a liquidation, for the economic optimum")
	flags.Float64Var(&f.roundTripBps, "round-trip-bps", 0, "for the corridor: the cost of a buy-basis and a sell-basis, in `bps` (default: the realistic backtest's for the coin)")
	flags.BoolVar(&f.ignoreCarry, "ignore-carry", false, "for the corridor: buy even while funding is not expected to pay")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")
	flags.StringVar(&f.htmlPath, "html", "", "also write a page of charts to this `file`")
	return command
}

func (f *calibrateFlags) run(command *cobra.Command) error {
	request, subject, err := f.request(command)
	if err != nil {
		return err
	}
	if f.market.policy == config.CorridorPolicy {
		return f.runCorridor(command, request, subject)
	}
	study, err := calibration.Run(request.Request)
	if err != nil {
		return err
	}
	return f.show(command, study, subject, study.Warnings, func(w io.Writer) error { return printJSON(w, study) })
}

func (f *calibrateFlags) runCorridor(command *cobra.Command, request calibration.CorridorRequest, subject string) error {
	walls, err := calibration.RunCorridor(request)
	if err != nil {
		return err
	}
	return f.show(command, walls, subject, walls.Warnings, func(w io.Writer) error { return printJSON(w, walls) })
}

// calibrated is either policy's result.
type calibrated interface {
	Page(subject string) chart.Page
	WriteText(w io.Writer) error
}

func (f *calibrateFlags) show(command *cobra.Command, study calibrated, subject string, warnings []string, writeJSON func(io.Writer) error) error {
	for _, warning := range warnings {
		fmt.Fprintln(command.ErrOrStderr(), "warning:", warning)
	}
	if f.htmlPath != "" {
		if err := study.Page(subject).WriteFile(f.htmlPath); err != nil {
			return err
		}
	}
	if f.asJSON {
		return writeJSON(command.OutOrStdout())
	}
	return study.WriteText(command.OutOrStdout())
}

// request checks the flags and reads the files. The subject names the market for a title.
func (f *calibrateFlags) request(command *cobra.Command) (r calibration.CorridorRequest, subject string, err error) {
	given, idle := command.Flags().Changed, idleCalibrateFlags[f.market.policy]
	switch i := slices.IndexFunc(idle, given); {
	case i >= 0 && f.market.policy == config.CorridorPolicy:
		return r, "", input.Errorf("the corridor has no use for --%s: leave it out, or use --policy paper", idle[i])
	case i >= 0:
		return r, "", input.Errorf("the paper's band has no use for --%s: leave it out, or use --policy corridor", idle[i])
	case !(f.roundTripBps >= 0 && f.roundTripBps <= mostRoundTripBps):
		return r, "", input.Errorf("--round-trip-bps is %g: give from 0 to %d", f.roundTripBps, mostRoundTripBps)
	case f.rule != calibration.Hyperliquid && f.rule != calibration.Binance:
		return r, "", input.Errorf("--margin-rule is %q: give %s or %s", f.rule, calibration.Hyperliquid, calibration.Binance)
	case !given("max-leverage") && f.rule == calibration.Binance:
		return r, "", input.Errorf("--margin-rule binance needs --max-leverage: the presets are Hyperliquid's")
	case !given("max-leverage") && !given("coin"):
		// Another coin's file at ETH's leverage would give too low a band.
		return r, "", input.Errorf("the maintenance margin is not known: give --coin or --max-leverage")
	}
	if err := f.market.checkNotAnInput("--html", f.htmlPath); err != nil {
		return r, "", err
	}
	m, err := f.market.read()
	if err != nil {
		return r, "", err
	}
	r.Request = calibration.Request{
		Prices: m.Prices, Funding: m.Funding[0].Between(m.From, m.To), Rule: f.rule, MaxLeverage: m.MaxLeverage, Settings: f.settings,
		Doubts: m.Doubts,
	}
	r.Settings.AsOf, r.RoundTrip, r.IgnoreCarry = f.asOf.Time, market.Bps(f.roundTripBps), f.ignoreCarry
	if !given("round-trip-bps") {
		usual := backtest.DefaultSettings(backtest.Realistic, m.Coin)
		r.RoundTrip = usual.BuyCost + usual.SellCost
	}
	if given("coin") {
		return r, m.Coin, nil
	}
	return r, filepath.Base(f.market.pricesPaths[0]), nil
}
