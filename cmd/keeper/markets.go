package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/operator/standin"
	"basiskeeper/internal/research/markets"
	"basiskeeper/market"
)

func init() { commands = append(commands, newMarketsCommand) }

type marketsFlags struct {
	configFlags
	venueURL, nodeURL, oneInchURL string
	plan                          string
	coins                         []string
	capitalUSD                    float64
	policy                        config.BandPolicy
	lookback                      durationFlag
	asJSON                        bool
}

func newMarketsCommand() *cobra.Command {
	var f marketsFlags
	public := setup.PublicOn(market.Mainnet)
	command := &cobra.Command{
		Use:   "markets",
		Short: "Estimate which coin pays, at your size",
		Long: "Estimate each coin's net yield from its funding, its band and the cost of trading it at your size. It needs no key and no vault.\n" +
			"No URL has a default: give them in the settings or as flags, which outrank the settings. With Hyperliquid's alone, costs are modelled.\n" +
			"Hyperliquid's rate limit makes it take about a minute for each coin after the first. The exit status is 1 if no market could be read.",
		Example: "  keeper markets --capital 250000 --hyperliquid-url " + public.Hyperliquid + " --rpc-url " + public.Node + "\n" +
			"  keeper markets --config keeper.yaml --policy corridor --coin ETH,BTC --json",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return f.run(command) },
	}
	f.registerPath(command)
	flags := command.Flags()
	flags.StringVar(&f.venueURL, "hyperliquid-url", "", "the `URL` of Hyperliquid's API")
	flags.StringVar(&f.nodeURL, "rpc-url", "", "the `URL` of an Arbitrum node, for Uniswap's quotes")
	flags.StringVar(&f.oneInchURL, "oneinch-url", "", "the `URL` of 1inch's API, whose key goes in KEEPER_ONEINCH_API_KEY")
	flags.StringVar(&f.plan, "oneinch-plan", "", "your 1inch `plan` (default: oneinch.plan)")
	flags.StringSliceVar(&f.coins, "coin", nil, "the `coins` to look at, with commas between (default: "+strings.Join(config.PresetCoins(), ", ")+", and the settings' own)")
	flags.Float64Var(&f.capitalUSD, "capital", 0, "the vault's size, in `USD` (default: paper.capital_usd, which is 1000000 unless set)")
	flags.StringVar((*string)(&f.policy), "policy", "", "the band's `policy`: paper, or corridor (default: band.policy)")
	flags.Var(&f.lookback, "lookback", "how much history to use")
	flags.Lookup("lookback").DefValue = "band.lookback"
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")
	return command
}

func (f *marketsFlags) run(command *cobra.Command) error {
	options, err := f.options(command.Flags().Changed)
	if err != nil {
		return err
	}
	standin.Recognise(command.Context(), &options.Config)
	options.Clock, options.Progress = clock.System{}, func(line string) { fmt.Fprintln(command.ErrOrStderr(), line) }
	report, err := markets.Run(command.Context(), options)
	if err != nil {
		return err
	}
	if f.asJSON {
		err = printJSON(command.OutOrStdout(), report)
	} else {
		err = report.WriteText(command.OutOrStdout())
	}
	if err == nil && !report.AnyRead() {
		err = errors.New("no market could be read: each row gives its cause")
	}
	return err
}

func (f *marketsFlags) options(given func(flag string) bool) (o markets.Options, err error) {
	// A setup with no vault and no keys is enough.
	if o.Config, err = config.LoadPartial(f.existingFile()); err != nil {
		return o, err
	}
	if err := f.override(&o.Config, given); err != nil {
		return o, err
	}
	if o.Capital = o.Config.Paper.Capital; given("capital") {
		if !(f.capitalUSD >= minCapitalUSD && f.capitalUSD <= maxCapitalUSD) {
			return o, input.Errorf("--capital is %g: give an amount from %d to %.0f USD", f.capitalUSD, minCapitalUSD, maxCapitalUSD)
		}
		o.Capital = market.Dollars(f.capitalUSD)
	}
	if given("coin") && len(f.coins) == 0 {
		return o, input.Errorf("--coin is empty: name one, such as ETH")
	}
	for _, coin := range f.coins {
		named := config.Default(market.Mainnet, strings.TrimSpace(coin), 0)
		// Other names keep their case, as kPEPE must.
		if _, known := config.MarketPreset(strings.ToUpper(named.Coin)); known {
			named.Coin = strings.ToUpper(named.Coin)
		}
		if named.ValidatePartial() != nil {
			return o, input.Errorf("--coin has %q, which is not a coin: give Hyperliquid's names with commas between, such as ETH,BTC", coin)
		}
		o.Coins = append(o.Coins, named.Coin)
	}
	return o, nil
}

// override lays the flags over the settings, and has each checked as its setting is.
func (f *marketsFlags) override(c *config.Config, given func(flag string) bool) error {
	if given("policy") {
		if err := checkPolicy(f.policy); err != nil {
			return err
		}
		markets.UsePolicy(c, f.policy)
	}
	for _, flag := range []struct {
		name  string
		apply func()
	}{
		{"hyperliquid-url", func() { c.Hyperliquid.URL = config.Secret(f.venueURL) }},
		{"rpc-url", func() { c.Arbitrum.RPCURL, c.Arbitrum.FallbackRPCURLs = config.Secret(f.nodeURL), "" }},
		{"oneinch-url", func() { markets.UseOneInch(c, config.Secret(f.oneInchURL), c.OneInch.Plan) }},
		{"oneinch-plan", func() { markets.UseOneInch(c, c.OneInch.URL, f.plan) }},
		{"lookback", func() { c.Band.Lookback = time.Duration(f.lookback) }},
	} {
		if !given(flag.name) {
			continue
		}
		flag.apply()
		if err := c.ValidatePartial(); err != nil {
			return input.Errorf("--%s does not fit %w", flag.name, err)
		}
	}
	switch {
	case c.Hyperliquid.URL == "":
		return input.Errorf("Hyperliquid's URL is missing: give --hyperliquid-url, or set hyperliquid.url in %s. The public one is %s",
			cmp.Or(f.existingFile(), "a file for --config"), setup.PublicOn(c.Network).Hyperliquid)
	case given("oneinch-plan") && c.OneInch.URL == "":
		return input.Errorf("--oneinch-plan has no use without 1inch: give --oneinch-url, or leave it out")
	}
	return nil
}
