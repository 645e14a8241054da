package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/risk"
)

type accountFlags struct {
	configFlags
	master              keyFlags
	term                durationFlag
	leverage            int
	capital, mainnetURL string
}

func newInitAccountCommand() *cobra.Command {
	// A day under the venue's limit, so that the two clocks need not agree.
	f := accountFlags{term: durationFlag(179 * risk.Day)}
	command := &cobra.Command{
		Use:   "account",
		Short: "Approve the agent, and set the account's mode and leverage",
		Long: `Approve the agent key on Hyperliquid, and put the account in standard mode on cross margin.
The venue refuses all three before the account's first deposit. What is in order already
is left alone, so this can be run again. The master key is keys.master unless a flag names it.`,
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error { return f.run(c) },
	}
	f.registerPath(command)
	f.master.register(command, "the account's master key")
	command.Flags().Var(&f.term, "agent-term", "how long the agent's approval lasts")
	command.Flags().IntVar(&f.leverage, "leverage", 0, "the leverage setting (default: the highest whose margin tier has room, which locks the least margin)")
	command.Flags().StringVar(&f.capital, "capital", "0", "the `USDC` that the vault may grow to, whose short the margin tier must have room for")
	command.Flags().StringVar(&f.mainnetURL, "mainnet-url", "", "on the testnet, the `URL` of Hyperliquid's mainnet API, to check that Circle will credit the account")
	command.MarkFlagsMutuallyExclusive("leverage", "capital")
	return command
}

func (f *accountFlags) run(command *cobra.Command) error {
	c, err := config.LoadPartial(f.file())
	if err != nil {
		return err
	}
	if err := f.master.checkNetwork(&c); err != nil {
		return err
	}
	capital, err := config.ParseDollars(f.capital)
	switch {
	case err != nil:
		return input.Errorf("--capital: %w", err)
	case f.mainnetURL != "" && c.Network != market.Testnet:
		return input.Errorf("--mainnet-url is for the testnet: leave it out")
	case !c.Keys.Agent.IsSet():
		return input.Errorf("keys.agent is missing: make one with keeper init key, and name it in the settings")
	}
	master, err := f.master.open(command, c.Keys.Master)
	if err != nil {
		return fmt.Errorf("the master key: %w", err)
	}
	agent, err := f.master.openConfigured(command, c.Keys.Agent)
	if err != nil {
		return fmt.Errorf("keys.agent: %w", err)
	}
	account, err := setup.OpenAccount(&c, master, agent, clock.System{}, command.OutOrStdout())
	if err != nil {
		return err
	}
	defer account.Close()
	if c.Network == market.Testnet {
		if err := account.CheckOnMainnet(command.Context(), f.mainnetURL, c.Coin); err != nil {
			return err
		}
	}
	gearing := setup.Gearing{Times: f.leverage, Notional: setup.LargestShort(&c, capital)}
	return account.Prepare(command.Context(), time.Duration(f.term), gearing)
}
