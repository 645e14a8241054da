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
	owner, keeper, guardian addressFlag
	name, symbol            string
	limits                  limitFlags
	keepFile                bool
}

func newDeployCommand() *cobra.Command {
	var f deployFlags
	command := &cobra.Command{
		Use:   "deploy",
		Short: "Create a vault for the settings' coin and account",
		Long: `Create a vault for the settings' coin and account, and write its address into them.
Its tokens, feeds and account can never change, so they are checked first, as keeper doctor does.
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
	if err := f.authorise(command, s); err != nil {
		return err
	}
	params, err := f.params(s)
	if err == nil {
		err = checkBeforeDeploying(command.Context(), s.Config)
	}
	if err != nil {
		return err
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

func (f *deployFlags) params(s *setup.Session) (p vault.Params, err error) {
	c := &s.Config
	p = vault.Params{Name: cmp.Or(f.name, "Basis "+c.Coin), Symbol: cmp.Or(f.symbol, "basis"+c.Coin), Owner: s.From(), Limits: setup.StartingLimits(c)}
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
	case p.Owner == p.Keeper && p.Owner != none:
		return p, input.Errorf("the keeper's key would own the vault, so no limit would bind whoever stole it: send with another key, or give --owner")
	}
	return p, nil
}

// checkBeforeDeploying examines the settings as a dry run with no vault would use them.
func checkBeforeDeploying(ctx context.Context, c config.Config) error {
	if c.Hyperliquid.URL == "" {
		return input.Errorf("hyperliquid.url is missing: set it, so that the coin and the account can be checked before they are fixed for good")
	}
	if err := checkRole(ctx, &c); err != nil {
		return err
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

func checkRole(ctx context.Context, c *config.Config) error {
	account, err := setup.OpenAccount(c, nil, nil, clock.System{}, io.Discard)
	if err != nil {
		return err
	}
	defer account.Close()
	if err = account.CheckRole(ctx); err != nil && !input.IsError(err) {
		return fmt.Errorf("nothing was deployed, since its account could not be checked: %w: check hyperliquid.url, or after HTTP 429 wait a minute", err)
	}
	return err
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
