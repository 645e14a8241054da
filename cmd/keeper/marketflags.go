package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	minCapitalUSD, maxCapitalUSD = 1, 1e11
	highestLeverage              = 1000
)

// marketFlags are the flags that say which market, over which history, with how much money.
// A command sets the options, calls register, and calls load when it runs.
type marketFlags struct {
	// needFiles makes --prices and --funding required, and manyFunding makes each --funding a history of its own.
	needFiles, manyFunding bool

	command      *cobra.Command
	coin         string
	pricesPaths  pathsFlag
	fundingPaths []string
	from, to     timeFlag
	capitalUSD   float64
	maxLeverage  int
	band         market.Band
	policy       config.BandPolicy
	seed         uint64
}

// marketInput is what the market flags ask for, checked and loaded.
type marketInput struct {
	Coin        string
	Capital     market.USD
	MaxLeverage int
	// Band is nil unless it was fixed by hand.
	Band   *market.Band
	Policy config.BandPolicy
	Seed   uint64
	// From and To are zero when not given.
	From, To time.Time
	// Prices are the bars within --from and --to, and have no bars without --prices.
	// AllPrices are the whole file, whose earlier part a calibration looks back on.
	Prices, AllPrices history.Prices
	// Funding holds each history of funding, whole.
	Funding []fundingFile
	// Doubts are the warnings about what the files were taken for.
	Doubts []string
}

type fundingFile struct {
	Path string
	history.Funding
}

// Theta returns Hyperliquid's maintenance share for the market.
func (m marketInput) Theta() float64 { return 1 / (2 * float64(m.MaxLeverage)) }

// register adds all the market flags.
func (f *marketFlags) register(command *cobra.Command) {
	f.registerHistory(command)
	flags := command.Flags()
	flags.Float64Var(&f.capitalUSD, "capital", f.capitalUSD, "starting cash, in `USD`")
	flags.Lookup("capital").DefValue = fmt.Sprintf("%.0f", f.capitalUSD) // or the help shows 1e+06
	flags.Float64Var(&f.band.Target, "target", 0, "fix the band: the `alpha` to reset to (with --lower and --upper)")
	flags.Float64Var(&f.band.Lower, "lower", 0, "fix the band: the `alpha` under which margin is added")
	flags.Float64Var(&f.band.Upper, "upper", 0, "fix the band: the `alpha` over which margin is put back to work")
}

// registerHistory adds the flags that apply without a position.
func (f *marketFlags) registerHistory(command *cobra.Command) {
	f.command, f.capitalUSD = command, 1_000_000
	fundingUsage := "funding `file`, folder or archive; repeat it to join several"
	if f.manyFunding {
		fundingUsage = "funding `file`, folder or archive; repeat it to compare several"
	}
	flags := command.Flags()
	flags.StringVar(&f.coin, "coin", "ETH", "the `coin` that is held and shorted")
	flags.Var(&f.pricesPaths, "prices", "price `file`, folder or archive; repeat it to join several")
	flags.StringArrayVar(&f.fundingPaths, "funding", nil, fundingUsage)
	flags.Var(&f.from, "from", "use bars that open at or after this date or RFC 3339 time")
	flags.Var(&f.to, "to", "use bars that open before this date or RFC 3339 time")
	flags.IntVar(&f.maxLeverage, "max-leverage", 0, "the market's highest leverage (default: the coin's on Hyperliquid)")
	flags.StringVar((*string)(&f.policy), "policy", string(config.PaperPolicy), "the band's `policy`: paper, or corridor")
	flags.Uint64Var(&f.seed, "seed", 1, "seed of everything random")
}

// validate checks the flags without opening a file.
func (f *marketFlags) validate() (marketInput, error) {
	m := marketInput{Coin: strings.ToUpper(strings.TrimSpace(f.coin)), Policy: f.policy, Seed: f.seed, From: f.from.Time, To: f.to.Time}
	switch policyErr := checkPolicy(m.Policy); {
	case m.Coin == "":
		return m, input.Errorf("--coin is empty: name one, such as ETH")
	case policyErr != nil:
		return m, policyErr
	case f.needFiles && len(f.pricesPaths) == 0 || slices.Contains(f.pricesPaths, ""):
		return m, input.Errorf("--prices is missing: give a file of bars, which 'keeper history fetch' can download")
	case f.needFiles && len(f.fundingPaths) == 0 || slices.Contains(f.fundingPaths, ""):
		return m, input.Errorf("--funding is missing: give a file of funding rates, which 'keeper history fetch' can download")
	case !(f.capitalUSD >= minCapitalUSD && f.capitalUSD <= maxCapitalUSD):
		return m, input.Errorf("--capital is %g: give an amount from %d to %.0f USD", f.capitalUSD, minCapitalUSD, maxCapitalUSD)
	case len(f.pricesPaths) == 0 && (!m.From.IsZero() || !m.To.IsZero()):
		return m, input.Errorf("--from and --to select bars of a file: add --prices, or leave them out")
	}
	m.Capital = market.Dollars(f.capitalUSD)
	err := checkRange(f.from, f.to)
	if err == nil {
		m.MaxLeverage, err = f.leverage(m.Coin)
	}
	if err == nil {
		m.Band, err = f.fixedBand(m.Theta())
	}
	return m, err
}

func checkRange(from, to timeFlag) error {
	if !to.IsZero() && !from.Before(to.Time) {
		return input.Errorf("--from %s is not before --to %s: --to is excluded, so give a later one", &from, &to)
	}
	return nil
}

func (f *marketFlags) leverage(coin string) (int, error) {
	if !f.command.Flags().Changed("max-leverage") {
		preset, known := config.MarketPreset(coin)
		if !known {
			return 0, input.Errorf("the highest leverage of %s is not known: check --coin, or give --max-leverage", coin)
		}
		return preset.MaxLeverage, nil
	}
	if f.maxLeverage < 1 || f.maxLeverage > highestLeverage {
		return 0, input.Errorf("--max-leverage is %d: give a whole number from 1 to %d", f.maxLeverage, highestLeverage)
	}
	return f.maxLeverage, nil
}

func (f *marketFlags) fixedBand(theta float64) (*market.Band, error) {
	var missing []string
	for _, name := range []string{"lower", "target", "upper"} {
		if !f.command.Flags().Changed(name) {
			missing = append(missing, "--"+name)
		}
	}
	band, liquidation := f.band, market.LiquidationAlpha(theta)
	switch {
	case len(missing) == 3:
		return nil, nil
	case f.policy == config.CorridorPolicy:
		return nil, input.Errorf("the corridor sets its own walls: leave out --lower, --target and --upper, or use --policy paper")
	case len(missing) > 0:
		return nil, input.Errorf("a fixed band needs --lower, --target and --upper: add %s", strings.Join(missing, " and "))
	case !(0 < band.Lower && band.Lower < band.Target && band.Target < band.Upper && band.Upper < 1):
		return nil, input.Errorf("the band --lower %g --target %g --upper %g is out of order: give fractions with 0 < lower < target < upper < 1",
			band.Lower, band.Target, band.Upper)
	case band.Lower <= liquidation:
		return nil, input.Errorf("--lower %g is not above liquidation, at alpha %.4f: raise it, or check --max-leverage", band.Lower, liquidation)
	}
	return &band, nil
}

// pathsFlag is a path that may be repeated. Its type is promised to be string.
type pathsFlag []string

func (f *pathsFlag) Type() string   { return "string" }
func (f *pathsFlag) String() string { return strings.Join(*f, " + ") }

func (f *pathsFlag) Set(path string) error {
	*f = append(*f, path)
	return nil
}

// timeFlag is a date or an RFC 3339 time. It is zero until it is set.
type timeFlag struct{ time.Time }

func (f *timeFlag) Type() string { return "time" }

func (f *timeFlag) Set(text string) (err error) {
	f.Time, err = input.ParseTime(text)
	return err
}

func (f *timeFlag) String() string {
	if f.IsZero() {
		return ""
	}
	return formatTime(f.Time)
}

// durationFlag is a duration that may be given in days. Bind one with (*durationFlag)(&value).
type durationFlag time.Duration

func (f *durationFlag) Type() string   { return "duration" }
func (f *durationFlag) String() string { return risk.Span(time.Duration(*f)) }

func (f *durationFlag) Set(text string) error {
	d, err := input.ParseDuration(text)
	*f = durationFlag(d)
	return err
}

// formatTime writes a time as the flags accept it, and midnight as its date alone.
func formatTime(t time.Time) string {
	return strings.TrimSuffix(t.UTC().Format(time.RFC3339), "T00:00:00Z")
}

func checkPolicy(policy config.BandPolicy) error {
	if policy != config.PaperPolicy && policy != config.CorridorPolicy {
		return input.Errorf("--policy is %q: give %s or %s", policy, config.PaperPolicy, config.CorridorPolicy)
	}
	return nil
}
