package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/vault"
)

func newOwnerCommands() []*cobra.Command {
	setRouter := func(allowed bool) func(*vault.Client, common.Address) vault.Tx {
		return func(v *vault.Client, router common.Address) vault.Tx { return v.SetRouter(router, allowed) }
	}
	return []*cobra.Command{
		newCallCommand("pause", "Stop entry, exit and purchases; the guardian may too", "pause the vault", (*vault.Client).Pause),
		newCallCommand("unpause", "End a pause", "unpause the vault", (*vault.Client).Unpause),
		newCallCommand("accept-ownership", "Take over a vault that was offered to the sender", "accept ownership", (*vault.Client).AcceptOwnership),
		newAddressCommand("transfer-ownership ADDRESS|none", "Offer the vault to another owner, or withdraw the offer", "offer the vault to", (*vault.Client).TransferOwnership),
		newAddressCommand("set-keeper ADDRESS|none", "Replace or revoke the keeper; naming one ends a recovery", "set the keeper to", (*vault.Client).SetKeeper),
		newAddressCommand("set-guardian ADDRESS|none", "Replace or remove the guardian", "set the guardian to", (*vault.Client).SetGuardian),
		newAddressCommand("allow-router ADDRESS", "Let the keeper swap through a router", "allow the router", setRouter(true)),
		newAddressCommand("remove-router ADDRESS", "Stop the keeper from swapping through a router", "remove the router", setRouter(false)),
		newRevokeKeeperCommand(),
		newLiftStopCommand(),
		newSetLimitsCommand(),
		newSetBoundsCommand(),
		newSetFeesCommand(),
		newAllowListCommand(),
		newDepositorsCommand("allow-depositor ADDRESS...", "Put addresses on the allow-list", true),
		newDepositorsCommand("remove-depositor ADDRESS...", "Take addresses off the allow-list; they can still leave", false),
		newAcceptReportCommand(),
	}
}

func newCallCommand(use, short, what string, call func(*vault.Client) vault.Tx) *cobra.Command {
	return newSendCommand(use, short, func(ctx context.Context, s *setup.Session, _ []string) error { return s.Do(ctx, what, call(s.Vault)) })
}

func newAddressCommand(use, short, what string, call func(*vault.Client, common.Address) vault.Tx) *cobra.Command {
	return newSendCommand(use, short, func(ctx context.Context, s *setup.Session, args []string) (err error) {
		var address common.Address
		if args[0] != "none" || !strings.HasSuffix(use, "|none") {
			if address, err = parseAddress("the argument", args[0]); err != nil {
				return err
			}
		}
		return s.Do(ctx, what+" "+setup.OrNone(address), call(s.Vault, address))
	})
}

func newSetLimitsCommand() *cobra.Command {
	var flags limitFlags
	command := newSendCommand("set-limits", "Change the limits that flags name, and keep the rest", func(ctx context.Context, s *setup.Session, _ []string) error {
		limits, err := s.Vault.Limits(ctx)
		if err != nil {
			return err
		}
		changes, err := flags.apply(limitsOf(&limits))
		if err != nil {
			return err
		}
		if len(changes) == 0 {
			return input.Errorf("no limit was given: name one with a flag, such as --deposit-cap 100000")
		}
		tx, err := s.Vault.SetLimits(limits)
		if err != nil {
			return err
		}
		return s.Do(ctx, "change "+strings.Join(changes, ", "), tx)
	})
	flags.register(command, limitsOf(new(vault.Limits)))
	return command
}

func newSetBoundsCommand() *cobra.Command {
	var flags limitFlags
	const short = "Change how far the market may move before the vault shuts, and keep the bounds not named"
	command := newSendCommand("set-bounds", short, func(ctx context.Context, s *setup.Session, _ []string) error {
		state, err := s.Vault.Snapshot(ctx)
		if err != nil {
			return err
		}
		changes, err := flags.apply(boundsOf(&state.Bounds))
		if err != nil {
			return err
		}
		tx, err := s.Vault.SetBounds(state.Bounds)
		if err != nil {
			return err
		}
		if len(changes) == 0 {
			return input.Errorf("no bound was given: name one with a flag, such as --min-margin-bps 600")
		}
		return s.Do(ctx, "change "+strings.Join(changes, ", "), tx)
	})
	flags.register(command, boundsOf(new(vault.Bounds)))
	return command
}

func newRevokeKeeperCommand() *cobra.Command {
	const short = "Take the keeper's role away at once; the guardian may too"
	return newSendCommand("revoke-keeper", short, func(ctx context.Context, s *setup.Session, _ []string) error { return s.RevokeKeeper(ctx) })
}

func newLiftStopCommand() *cobra.Command {
	var validFor time.Duration
	const short = "Lift the stop that the keeper put on entry and exit"
	command := newSendCommand("lift-stop", short, func(ctx context.Context, s *setup.Session, _ []string) error { return s.LiftStop(ctx, validFor) })
	registerValidity(command, &validFor)
	return command
}

func newAcceptReportCommand() *cobra.Command {
	// The share price drifts with each report, and a multisig takes time to sign.
	const leeway = 0.001
	const short = "End a review, at the share price that you have checked"
	return newSendCommand("accept-report SHARE_PRICE", short, func(ctx context.Context, s *setup.Session, args []string) error {
		price, err := market.ParsePrice(args[0])
		if err == nil && price < 0 {
			err = errors.New("it is negative")
		}
		if err != nil {
			return input.Errorf("the share price: %w: give the one that keeper vault status shows for the last report, once you have checked it against the account", err)
		}
		lowest, highest := price.Times(1-leeway), price.Times(1+leeway)
		return s.Do(ctx, fmt.Sprintf("accept a share price from %s to %s", lowest, highest), s.Vault.AcceptReport(lowest, highest))
	})
}
