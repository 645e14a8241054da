package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/vault"
)

func newRecoverCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "recover",
		Short: "Wind the vault down when its keeper is gone",
		Long: `Wind the vault down when its keeper is gone. Stop the keeper, then run these in order:
begin, sell, close, report and fulfil. From sell until close the short is not covered.
If the token cannot be sold, close with --whole-short and report. Holders then leave with redeem-in-kind.`,
	}
	command.AddCommand(
		newCallCommand("begin", "Take the keeper's place, once it is revoked or its report is overdue", "begin a recovery", (*vault.Client).BeginRecovery),
		newRecoverSellCommand(), newRecoverCloseCommand(), newRecoverReportCommand(), newRecoverFulfilCommand(),
	)
	return command
}

func registerValidity(command *cobra.Command, validFor *time.Duration) {
	*validFor = 10 * time.Minute
	command.Flags().Var((*durationFlag)(validFor), "valid-for", "how long the transaction may take to be mined; a multisig needs more")
}

func registerTolerance(command *cobra.Command, text *string) {
	command.Flags().StringVar(text, "tolerance-bps", "50", "how many `bps` worse than the quote a trade may fill")
}

func newRecoverSellCommand() *cobra.Command {
	var amount, tolerance string
	var validFor time.Duration
	command := newSendCommand("sell", "Sell the vault's spot for USDC", func(ctx context.Context, s *setup.Session, _ []string) error {
		most, err := market.ParseQty(amount)
		if amount != "all" && (err != nil || most <= 0) {
			return input.Errorf("--amount is not a number of coins: give one above 0, or all")
		}
		bps, err := parseBps(tolerance)
		if err != nil {
			return fmt.Errorf("--tolerance-bps: %w", err)
		}
		return s.SellSpot(ctx, most, bps, validFor)
	})
	command.Flags().StringVar(&amount, "amount", "all", "the most `coins` to sell")
	registerTolerance(command, &tolerance)
	registerValidity(command, &validFor)
	return command
}

type closeFlags struct {
	vaultFlags
	master     keyFlags
	tolerance  string
	wholeShort bool
}

func newRecoverCloseCommand() *cobra.Command {
	var f closeFlags
	command := &cobra.Command{
		Use:   "close",
		Short: "Buy back the uncovered short and withdraw the margin to the vault, with the account's master key",
		Args:  cobra.NoArgs,
		RunE:  func(c *cobra.Command, _ []string) error { return f.run(c) },
	}
	f.registerSource(command)
	f.master.register(command, "the account's master key (default: keys.master)")
	registerTolerance(command, &f.tolerance)
	command.Flags().BoolVar(&f.wholeShort, "whole-short", false, "also buy back what covers the vault's spot, for a token that cannot be sold")
	return command
}

func (f *closeFlags) run(command *cobra.Command) error {
	tolerance, err := parseBps(f.tolerance)
	if err != nil {
		return fmt.Errorf("--tolerance-bps: %w", err)
	}
	s, err := f.connect(command)
	if err != nil {
		return err
	}
	defer s.Close()
	if err := errors.Join(f.master.checkNetwork(&s.Config), s.OpenVault(command.Context())); err != nil {
		return err
	}
	master, err := f.master.open(command, s.Config.Keys.Master)
	if err != nil {
		return fmt.Errorf("the master key: %w", err)
	}
	return s.CloseAccount(command.Context(), master, tolerance, f.wholeShort)
}

func newRecoverReportCommand() *cobra.Command {
	var outside setup.Outside
	var inTransit string
	var validFor time.Duration
	command := newSendCommand("report", "Count what has arrived, and report what the account holds now", func(ctx context.Context, s *setup.Session, _ []string) (err error) {
		if outside.InTransit, err = config.ParseDollars(inTransit); err != nil {
			return input.Errorf("--in-transit: %w", err)
		}
		return s.Report(ctx, outside, validFor)
	})
	command.Flags().BoolVar(&outside.WriteOff, "write-off", false, "report the account as empty, for when its margin is out of reach")
	command.Flags().StringVar(&inTransit, "in-transit", "0", "the `USDC` that has left the account and not yet reached the vault")
	registerValidity(command, &validFor)
	return command
}

func newRecoverFulfilCommand() *cobra.Command {
	var validFor time.Duration
	command := newSendCommand("fulfil", "Pay the redemption queue out of the vault's cash; anyone may", func(ctx context.Context, s *setup.Session, _ []string) error {
		return s.Fulfil(ctx, validFor)
	})
	registerValidity(command, &validFor)
	return command
}
