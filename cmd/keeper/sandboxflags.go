//go:build !nosandbox

package main

import (
	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

// minSandboxCapital leaves a trade well over the venue's minimum order and the transfer fees.
const minSandboxCapital = 200 * market.Dollar

// sandboxFlags say what a sandbox plays.
type sandboxFlags struct {
	market                   marketFlags
	scenario, network, route string
	activation               string
	json, ideal, noSponsor   bool
}

func (f *sandboxFlags) register(command *cobra.Command) {
	f.market.register(command)
	flags := command.Flags()
	flags.StringVar(&f.scenario, "scenario", "", "a `file` of events to stage, YAML or JSON")
	flags.StringVar(&f.network, "network", string(market.Mainnet), "the `network` to pose as: mainnet or testnet")
	flags.StringVar(&f.route, "margin-route", string(market.CCTP), "the `route` that the venue prefers for margin: cctp or bridge2")
	flags.StringVar(&f.activation, "activation-fee", "withdrawal", "the first `transfer` that pays Hyperliquid's activation fee: withdrawal or deposit")
	flags.BoolVar(&f.noSponsor, "no-sponsor", false, "on the testnet, leave lost the margin that Circle drops beyond 1,000 USDC")
	flags.BoolVar(&f.ideal, "ideal", false, "no ordinary latency, basis or feed lag: only what the scenario stages")
	flags.BoolVar(&f.json, "json", false, "print the summary as JSON, and all else to standard error")
}

// load returns the market, and a label that says where its prices come from.
func (f *sandboxFlags) load() (demo.Market, string, error) {
	in, err := f.market.load()
	if err != nil {
		return demo.Market{}, "", err
	}
	m := demo.Market{Band: in.Band, Options: sandbox.Options{
		Network: market.Network(f.network), MarginRoute: market.MarginRoute(f.route), Ideal: f.ideal,
		ActivationFromDeposit: f.activation == "deposit", NoSponsor: f.noSponsor,
		Coin: in.Coin, CapitalUSD: in.Capital.Float(), Seed: in.Seed, Bars: in.Prices.Bars, PastBars: in.AllPrices.Bars,
	}}
	if f.market.command.Flags().Changed("max-leverage") {
		m.MaxLeverage = in.MaxLeverage
	}
	if len(in.Funding) > 0 {
		m.Funding, m.PastFunding = in.Funding[0].Rates, in.Funding[0].Rates
	}
	if in.Policy == config.CorridorPolicy {
		m.UseCorridor()
	}
	preset, _ := config.MarketPreset(in.Coin)
	switch {
	case m.Network != market.Mainnet && m.Network != market.Testnet:
		err = input.Errorf("--network is %q: give mainnet or testnet", f.network)
	case m.MarginRoute != market.CCTP && m.MarginRoute != market.Bridge2:
		err = input.Errorf("--margin-route is %q: give cctp or bridge2", f.route)
	case f.activation != "withdrawal" && f.activation != "deposit":
		err = input.Errorf("--activation-fee is %q: give withdrawal or deposit", f.activation)
	case in.Capital < minSandboxCapital:
		err = input.Errorf("--capital is %s USD, too little to trade: give at least %s", in.Capital, minSandboxCapital)
	case in.Band == nil && preset.Band.Lower <= 2*market.LiquidationAlpha(in.Theta()):
		err = input.Errorf("the usual band of %s is too near liquidation at --max-leverage %d: give --lower, --target and --upper", in.Coin, in.MaxLeverage)
	case f.market.command.Flags().Changed("scenario"):
		m.Scenario, err = scenario.Load(f.scenario)
	}
	if len(m.Bars) == 0 {
		return m, "sandbox, " + sandbox.SyntheticLabel, err
	}
	return m, "sandbox, prices from a file", err
}
