package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/doctor"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/vault"
)

type deployFlags struct {
	sendFlags
	owner, keeper, guardian         addressFlag
	name, symbol                    string
	limits                          limitFlags
	keepFile, preview, allowUnknown bool
}

func newDeployCommand() *cobra.Command {
	var f deployFlags
	command := &cobra.Command{
		Use:   "deploy",
		Short: "Create a vault for the settings' coin and account",
		Long: `Create a vault for the settings' coin and account, and write its address into them.
Its tokens, feeds and account can never change, so they are shown and checked first.
An account that Hyperliquid does not know is refused. --preview does all this and sends nothing.
On the testnet a play token and a feed-priced router are created too.`,
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error { return f.run(c) },
	}
	f.register(command)
	command.Flags().Lookup("vault").Hidden = true
	f.owner.register(command, "owner", "the owner's `address` (default: the sender)")
	f.keeper.register(command, "keeper", "the keeper's `address` (default: that of keys.keeper)")
	f.guardian.register(command, "guardian", "an `address` that may pause the vault")
	command.Flags().StringVar(&f.name, "name", "", `the shares' name (default "Basis" and the coin)`)
	command.Flags().StringVar(&f.symbol, "symbol", "", `the shares' symbol (default "basis" and the coin)`)
	command.Flags().BoolVar(&f.keepFile, "no-write", false, "print the addresses, and leave the settings as they are")
	command.Flags().BoolVar(&f.preview, "preview", false, "show and check what would be deployed, and stop there; it needs no key")
	command.Flags().BoolVar(&f.allowUnknown, "allow-unknown-account", false, "bind the vault to an account that has had no deposit on Hyperliquid")
	f.limits.register(command, limitsOf(new(vault.Limits)))
	return command
}

func (f *deployFlags) run(command *cobra.Command) error {
	if f.existingFile() == "" && !f.keepFile {
		return input.Errorf("there is no %s here to describe the vault: name one with --config, or write one with keeper init", defaultConfigPath)
	}
	s, err := f.connect(command)
	if err != nil {
		return err
	}
	defer s.Close()
	if s.Config.Vault != (common.Address{}) && !f.keepFile {
		return input.Errorf("the settings name a vault already, %s: remove it from them, or give --no-write to deploy another", s.Config.Vault)
	}
	s.Config.Vault = common.Address{}
	params, err := f.params(&s.Config)
	if err != nil {
		return err
	}
	// This comes before the key is opened, so that the question for its password leaves time to read.
	showDeployment(f.story(command), &s.Config, &params)
	if !f.preview {
		if err := f.authorise(command, s); err != nil {
			return err
		}
	}
	if params.Owner = cmp.Or(params.Owner, s.From()); params.Owner == params.Keeper && params.Owner != (common.Address{}) {
		return input.Errorf("the keeper's key would own the vault, so no limit would bind whoever stole it: send with another key, or give --owner")
	}
	if err := f.check(command, s.Config); err != nil {
		return err
	}
	if f.preview {
		fmt.Fprintln(f.story(command), "The checks passed, and nothing was sent. Compare each address with its publisher's, then run this without --preview.")
		return f.finish(command, s, nil)
	}
	var unwritten error
	err = s.Deploy(command.Context(), params, func(settings map[string]string) {
		unwritten = errors.Join(unwritten, f.record(command, settings))
	})
	if err == nil {
		fmt.Fprintf(f.story(command), "%s keeper doctor checks them against the market, and keeper vault set-bounds changes them.\n", startingBounds(command.Context(), s))
	}
	return errors.Join(f.finish(command, s, err), unwritten)
}

// startingBounds never fails, since a deployment that seemed to have failed would be made again.
func startingBounds(ctx context.Context, s *setup.Session) string {
	const unread = "It starts with the contract's own bounds, which keeper vault status shows."
	if s.OpenVault(ctx) != nil {
		return unread
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return unread
	}
	var bounds []string
	for _, bound := range boundsOf(&state.Bounds) {
		bounds = append(bounds, fmt.Sprintf("%s %s", bound.name, bound.value))
	}
	return "Its bounds are " + strings.Join(bounds, ", ") + "."
}

func showDeployment(w io.Writer, c *config.Config, p *vault.Params) {
	printAddresses(w, c, doctor.Addresses(c, setup.TermsOf(c)))
	fmt.Fprintf(w, "Also fixed for good: the shares' name %q, their symbol %q, and the contract's code.\n", p.Name, p.Symbol)
	owner := "the sender"
	if p.Owner != (common.Address{}) {
		owner = p.Owner.Hex()
	}
	fmt.Fprintf(w, "The owner will be %s, who can change these:\n", owner)
	fmt.Fprintf(w, "  %-23s  %s\n  %-23s  %s\n", "keeper", setup.OrNone(p.Keeper), "guardian", setup.OrNone(p.Guardian))
	for _, l := range limitsOf(&p.Limits) {
		fmt.Fprintf(w, "  %-23s  %s\n", l.name, l.value)
	}
}

// params leaves the owner zero unless a flag names one, and completes the settings' account.
func (f *deployFlags) params(c *config.Config) (p vault.Params, err error) {
	p = vault.Params{Name: cmp.Or(f.name, "Basis "+c.Coin), Symbol: cmp.Or(f.symbol, "basis"+c.Coin), Limits: setup.StartingLimits(c)}
	if _, err := f.limits.apply(limitsOf(&p.Limits)); err != nil {
		return p, err
	}
	if err := errors.Join(f.owner.into(&p.Owner), f.keeper.into(&p.Keeper), f.guardian.into(&p.Guardian)); err != nil {
		return p, err
	}
	if f.keeper.text == "" {
		if p.Keeper, err = keys.AddressOf(c.Keys.Keeper); err != nil {
			return p, fmt.Errorf("keys.keeper: %w", err)
		}
	}
	master, err := keys.AddressOf(c.Keys.Master)
	var none common.Address
	switch c.Account = cmp.Or(c.Account, master); {
	case err != nil:
		return p, fmt.Errorf("keys.master: %w", err)
	case c.Account == none:
		return p, input.Errorf("the vault needs the Hyperliquid account that its margin goes to: set account, or keys.master")
	case master != none && master != c.Account:
		return p, input.Errorf("account is %s, and the master key is that of %s: correct one, since the vault's account can never change", c.Account, master)
	}
	return p, nil
}

// check examines the settings as a dry run with no vault would use them.
func (f *deployFlags) check(command *cobra.Command, c config.Config) error {
	ctx := command.Context()
	if c.Hyperliquid.URL == "" {
		return input.Errorf("hyperliquid.url is missing: set it, so that the coin and the account can be checked before they are fixed for good")
	}
	switch known, err := checkRole(ctx, &c); {
	case err != nil:
		return err
	case !known && !f.allowUnknown:
		return input.Errorf("nothing was deployed, since Hyperliquid does not know the account %s, and the vault could never send margin to another: "+
			"check the address and hyperliquid.url, send the account its first deposit, and run keeper init account; to deploy all the same, give --allow-unknown-account", c.Account)
	case !known:
		fmt.Fprintf(f.story(command), "Warning: Hyperliquid does not know the account %s. If nobody has its key, all margin will be lost.\n", c.Account)
	}
	// All else about the account can be put right later, and asking takes a fifth of the venue's limit for a minute.
	c.Mode, c.Account = config.DryRun, common.Address{}
	checks := doctor.Run(ctx, doctor.Options{Config: c, Clock: clock.System{}, Quick: true})
	checks = slices.DeleteFunc(checks, func(check doctor.Check) bool { return check.Name == doctor.JournalCheck })
	if at := slices.IndexFunc(checks, func(check doctor.Check) bool { return check.Status == doctor.Unreachable }); at >= 0 {
		return fmt.Errorf("nothing was deployed, since its terms could not be checked: %s: %s", checks[at].Detail, checks[at].Fix)
	}
	return doctor.Refusal(checks)
}

func checkRole(ctx context.Context, c *config.Config) (known bool, err error) {
	account, err := setup.OpenAccount(c, nil, nil, clock.System{}, io.Discard)
	if err != nil {
		return false, err
	}
	defer account.Close()
	if known, err = account.CheckRole(ctx); err != nil && !input.IsError(err) {
		return false, fmt.Errorf("nothing was deployed, since its account could not be checked: %w: check hyperliquid.url, or after HTTP 429 wait a minute", err)
	}
	return known, err
}

func (f *deployFlags) record(command *cobra.Command, settings map[string]string) error {
	for _, key := range slices.Sorted(maps.Keys(settings)) {
		fmt.Fprintf(f.story(command), "  %s: %s\n", key, settings[key])
	}
	if f.keepFile {
		return nil
	}
	if err := config.Record(f.file(), settings); err != nil {
		return fmt.Errorf("the contract is deployed, but the settings were not updated (%s): add the lines above by hand, and do not deploy again", err.Error())
	}
	fmt.Fprintf(f.story(command), "  Written to %s.\n", f.file())
	return nil
}

func newFundRouterCommand() *cobra.Command {
	const short = "Give the testnet's play router USDC, so that it can buy back after a rise"
	return newSendCommand("fund-router USDC", short, func(ctx context.Context, s *setup.Session, args []string) error {
		amount, err := parseAmount(args[0])
		if err != nil {
			return err
		}
		return s.FundRouter(ctx, amount)
	})
}
