package main

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
)

func parseAmount(text string) (market.USD, error) {
	amount, err := config.ParseDollars(text)
	if err == nil && amount == 0 {
		err = errors.New("the amount is 0: give at least 0.000001 USDC")
	}
	if err != nil {
		return 0, input.Errorf("%w", err)
	}
	return amount, nil
}

func newDepositCommand() *cobra.Command {
	var to addressFlag
	command := newSendCommand("deposit USDC", "Pay USDC in for shares", func(ctx context.Context, s *setup.Session, args []string) error {
		var receiver common.Address
		amount, err := parseAmount(args[0])
		if err = errors.Join(err, to.into(&receiver)); err != nil {
			return err
		}
		return s.Deposit(ctx, amount, receiver)
	})
	to.register(command, "to", "the `address` that gets the shares (default: the sender)")
	return command
}

func parseExit(text string) (setup.Exit, error) {
	if text == "all" {
		return setup.Exit{Fraction: 1}, nil
	}
	number, isShare := strings.CutSuffix(text, "%")
	if !isShare {
		amount, err := parseAmount(text)
		return setup.Exit{USD: amount}, err
	}
	percent, err := strconv.ParseFloat(number, 64)
	if err != nil || !(percent > 0 && percent <= 100) {
		return setup.Exit{}, input.Errorf("%q is not a part of a holding: give above 0%% and up to 100%%", text)
	}
	return setup.Exit{Fraction: percent / 100}, nil
}

func newRedeemCommand() *cobra.Command {
	var to addressFlag
	var onlyNow bool
	const short = "Leave at once if the vault has the cash, and otherwise join the queue"
	command := newSendCommand("redeem USDC|PERCENT%|all", short, func(ctx context.Context, s *setup.Session, args []string) error {
		var receiver common.Address
		exit, err := parseExit(args[0])
		if err = errors.Join(err, to.into(&receiver)); err != nil {
			return err
		}
		return s.Redeem(ctx, exit, receiver, !onlyNow)
	})
	to.register(command, "to", "the `address` that is paid if it leaves at once (default: the sender)")
	command.Flags().BoolVar(&onlyNow, "no-queue", false, "fail rather than join the queue; cancelling has a cost, and a vault of version 1 does not allow it")
	return command
}

func newClaimCommand() *cobra.Command {
	var to addressFlag
	command := newSendCommand("claim", "Collect a redemption that the queue has served", func(ctx context.Context, s *setup.Session, _ []string) error {
		var receiver common.Address
		if err := to.into(&receiver); err != nil {
			return err
		}
		return s.Claim(ctx, receiver)
	})
	to.register(command, "to", "the `address` that is paid (default: the sender)")
	return command
}

func newCancelCommand() *cobra.Command {
	const short = "Take waiting shares out of the queue, for the exit and the entry cost"
	return newSendCommand("cancel", short, func(ctx context.Context, s *setup.Session, _ []string) error { return s.Cancel(ctx) })
}

func newRedeemInKindCommand() *cobra.Command {
	var to addressFlag
	var exit setup.InKind
	const short = "In a recovery, leave with a part of the vault's USDC and token, whatever its status"
	command := newSendCommand("redeem-in-kind PERCENT%|all", short, func(ctx context.Context, s *setup.Session, args []string) error {
		if args[0] != "all" && !strings.HasSuffix(args[0], "%") {
			return input.Errorf("an exit in kind has no price, so it takes no amount: give a part of the holding, such as 50%%, or all")
		}
		part, err := parseExit(args[0])
		if err = errors.Join(err, to.into(&exit.Receiver)); err != nil {
			return err
		}
		exit.Fraction = part.Fraction
		return s.RedeemInKind(ctx, exit)
	})
	to.register(command, "to", "the `address` that is paid (default: the sender)")
	command.Flags().BoolVar(&exit.Forgo.Cash, "forgo-cash", false, "leave the USDC to the other holders for good, because it will not move")
	command.Flags().BoolVar(&exit.Forgo.Spot, "forgo-spot", false, "leave the token to the other holders for good, because it will not move")
	command.Flags().BoolVar(&exit.ForgoOutside, "forgo-outside", false, "leave the margin that has not come home to the other holders for good")
	return command
}
