package main

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/setup"
)

func newAllowListCommand() *cobra.Command {
	const short = "Take deposits from listed addresses alone, or from anyone; no exit is ever barred"
	return newSendCommand("allow-list on|off", short, func(ctx context.Context, s *setup.Session, args []string) error {
		if args[0] != "on" && args[0] != "off" {
			return input.Errorf("the allow-list is either on or off: give one of those, or list an address with keeper vault allow-depositor")
		}
		return s.SetAllowList(ctx, args[0] == "on")
	})
}

func newDepositorsCommand(use, short string, allowed bool) *cobra.Command {
	return newSendCommand(use, short, func(ctx context.Context, s *setup.Session, args []string) (err error) {
		depositors := make([]common.Address, len(args))
		for i, text := range args {
			if depositors[i], err = parseAddress(fmt.Sprintf("argument %d", i+1), text); err != nil {
				return err
			}
		}
		return s.SetAllowed(ctx, depositors, allowed)
	})
}
