package main

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/vault"
)

func feesOf(f *vault.Fees) []limit {
	return []limit{
		bpsLimit("management-bps", "the `bps` of assets a year, up to 500", &f.Management),
		bpsLimit("performance-bps", "the `bps` of the share price's gain over its highest, up to 3000", &f.Performance),
	}
}

func newSetFeesCommand() *cobra.Command {
	var rates limitFlags
	var to addressFlag
	const short = "Change the fees that flags name, and keep the rest; a rise waits 7 days"
	command := newSendCommand("set-fees", short, func(ctx context.Context, s *setup.Session, _ []string) error {
		state, err := s.Vault.Snapshot(ctx)
		if err != nil {
			return err
		}
		fees, recipient := setup.IntendedFees(state.Fees), state.Fees.Recipient
		changes, err := rates.apply(feesOf(&fees))
		switch err = errors.Join(err, to.into(&recipient)); {
		case err != nil:
			return err
		case s.Vault.Version() < 2: // SetFees says what it lacks
		case len(changes) == 0 && to.text == "":
			return input.Errorf("no fee was given: name one with --management-bps, --performance-bps or --recipient")
		case fees == setup.IntendedFees(state.Fees) && recipient == state.Fees.Recipient:
			// Sending it would put off an announced rise.
			return input.Errorf("those fees are in force or announced already: see keeper vault status")
		case recipient == common.Address{}:
			return input.Errorf("the fees have no recipient yet: name a wallet with --recipient")
		}
		return s.SetFees(ctx, state, fees, recipient)
	})
	rates.register(command, feesOf(new(vault.Fees)))
	to.register(command, "recipient", "the `address` that gets the fees, as shares")
	return command
}

func newPayFeesCommand() *cobra.Command {
	const short = "Mint the fees that are due to their recipient, as every entry and exit does"
	return newSendCommand("pay-fees", short, func(ctx context.Context, s *setup.Session, _ []string) error { return s.PayFees(ctx) })
}
