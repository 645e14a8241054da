package main

import (
	"fmt"
	"io"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func init() { commands = append(commands, newInitCommand) }

type initFlags struct {
	configFlags
	network, coin, plan           string
	venueURL, nodeURL, oneInchURL string
	circleURL                     string
	policy                        config.BandPolicy
	account                       addressFlag
	password                      newPassword
	live, withoutKeys             bool
}

func newInitCommand() *cobra.Command {
	var f initFlags
	mainnet, testnet := setup.PublicOn(market.Mainnet), setup.PublicOn(market.Testnet)
	command := &cobra.Command{
		Use:   "init",
		Short: "Write a short config and new keystores",
		Long: fmt.Sprintf(`Write a short commented config, and keystores for the keeper, agent and master keys.
It overwrites nothing and contacts nobody. No URL has a default. The public ones are:

                     mainnet                        testnet
  --hyperliquid-url  %-30s %s
  --rpc-url          %-30s %s
  --circle-url       %-30s %s
  --oneinch-url      https://api.1inch.com          none`, mainnet.Hyperliquid, testnet.Hyperliquid, mainnet.Node, testnet.Node, mainnet.Circle, testnet.Circle),
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error { return f.run(c) },
	}
	f.registerPath(command)
	flags := command.Flags()
	flags.StringVar(&f.network, "network", string(market.Mainnet), "mainnet or testnet")
	flags.StringVar(&f.coin, "coin", "ETH", "the perp, by Hyperliquid's name for it")
	flags.StringVar(&f.venueURL, "hyperliquid-url", "", "the `URL` of Hyperliquid's API")
	flags.StringVar(&f.nodeURL, "rpc-url", "", "the `URL` of an Arbitrum node")
	flags.StringVar(&f.circleURL, "circle-url", "", "the `URL` of Circle's API, which quotes the fee of a deposit")
	flags.StringVar(&f.oneInchURL, "oneinch-url", "", "the `URL` of 1inch's API, on mainnet")
	flags.StringVar(&f.plan, "oneinch-plan", config.Default(market.Mainnet, "ETH", 0).OneInch.Plan, "your 1inch `plan`")
	flags.StringVar((*string)(&f.policy), "policy", string(config.PaperPolicy), "the band's `policy`: paper resets to one target, and corridor trades a little at two moving walls")
	flags.BoolVar(&f.live, "live", false, "write mode: live instead of dry-run")
	flags.BoolVar(&f.withoutKeys, "no-keys", false, "make no keys: a dry run needs none")
	f.account.register(command, "account", "the `address` of a Hyperliquid account that you have; no master key is made")
	f.password.register(command)
	command.MarkFlagsMutuallyExclusive("no-keys", "password-file")
	command.AddCommand(newInitKeyCommand(), newInitAccountCommand())
	return command
}

func (f *initFlags) run(command *cobra.Command) error {
	if err := checkPolicy(f.policy); err != nil {
		return err
	}
	if _, known := config.MarketPreset(strings.ToUpper(f.coin)); known {
		f.coin = strings.ToUpper(f.coin)
	}
	start := setup.Start{Config: config.Default(market.Network(f.network), f.coin, 0), PasswordFile: f.password.file}
	start.Hyperliquid.URL, start.Arbitrum.RPCURL = config.Secret(f.venueURL), config.Secret(f.nodeURL)
	start.OneInch.URL, start.OneInch.Plan = config.Secret(f.oneInchURL), f.plan
	start.Margin.CircleURL, start.Band.Policy = config.Secret(f.circleURL), f.policy
	if f.live {
		start.Mode = config.Live
	}
	if !f.withoutKeys {
		start.Password = func() (config.Secret, error) { return f.password.read(command, ", or --no-keys for a dry run") }
	}
	if err := f.account.into(&start.Account); err != nil {
		return err
	}
	made, err := setup.Init(f.file(), start)
	if err == nil {
		f.tellNextSteps(command.OutOrStdout(), made)
	}
	return err
}

func checkPolicy(policy config.BandPolicy) error {
	if policy != config.PaperPolicy && policy != config.CorridorPolicy {
		return input.Errorf("--policy is %q: give %s or %s", policy, config.PaperPolicy, config.CorridorPolicy)
	}
	return nil
}

func (f *initFlags) tellNextSteps(w io.Writer, made []setup.Keystore) {
	fmt.Fprintf(w, "Wrote %s.\n", f.file())
	for _, k := range made {
		fmt.Fprintf(w, "  %-16s  %s  %s\n", k.Path, k.Address, k.Duty)
	}
	if len(made) > 0 {
		fmt.Fprintln(w, "Back up the keystores and their password before you fund them. Nothing can recover either.")
	}
	if _, err := config.Load(f.file(), config.Overrides{DryRun: true}); err != nil {
		fmt.Fprintf(w, "Still to fill in, %v\n", err)
	}
	flag, guide, funding := "", "docs/going-live.md", "10 USDC on Hyperliquid, which refuses it any action before that"
	if f.path != "" {
		flag = " --config " + f.path
	}
	if f.network == string(market.Testnet) {
		guide, funding = "docs/testnet.md", "5 USDC on Hyperliquid's testnet, and 2 real USDC on its mainnet, without which Circle drops its margin"
	}
	if !f.live {
		fmt.Fprintf(w, "For a dry run: keeper doctor%s, then keeper run%[1]s\n", flag)
	}
	if len(made) > 0 {
		fmt.Fprintf(w, "To trade (%s): send the account %s.\nThen run keeper init account%s, and keeper vault deploy%[3]s\n", guide, funding, flag)
	}
}

// newPassword is the password of keystores that are about to be made.
type newPassword struct{ file string }

func (p *newPassword) register(command *cobra.Command) {
	command.Flags().StringVar(&p.file, "password-file", "", "the `file` that holds the password to encrypt with (default: ask, on a terminal)")
}

func (p *newPassword) read(command *cobra.Command, alternative string) (password config.Secret, err error) {
	const shortest = 12
	switch {
	case p.file != "":
		password, err = keys.Password(config.Key{PasswordFile: p.file})
	case !onTerminal():
		err = input.Errorf("a keystore needs a password, and there is no terminal to ask on: give --password-file%s", alternative)
	default:
		password, err = askTwice(command)
	}
	switch text := password.Reveal(); {
	case err != nil:
	case text != strings.TrimSpace(text) || strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }):
		err = input.Errorf("the password has a space at one end or an invisible character, so it could not be typed again as it looks: remove that")
	case utf8.RuneCountInString(text) < shortest:
		err = input.Errorf("the password is too short to protect a key: give at least %d characters", shortest)
	}
	return password, err
}

func askTwice(command *cobra.Command) (config.Secret, error) {
	password, err := askPassword(command, "Password to encrypt with")
	if err != nil {
		return "", err
	}
	again, err := askPassword(command, "The same again")
	if err == nil && again != password {
		err = input.Errorf("the two passwords differ, so nothing was written: try again")
	}
	return password, err
}

func newInitKeyCommand() *cobra.Command {
	var password newPassword
	command := &cobra.Command{
		Use:   "key FILE",
		Short: "Make one keystore, for an owner, a depositor or a new agent, and print its address",
		Args:  cobra.ExactArgs(1),
		RunE: func(c *cobra.Command, args []string) error {
			address, err := setup.NewKey(args[0], func() (config.Secret, error) { return password.read(c, "") })
			if err == nil {
				fmt.Fprintln(c.OutOrStdout(), address)
			}
			return err
		},
	}
	password.register(command)
	return command
}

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
