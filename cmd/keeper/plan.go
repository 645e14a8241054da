package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/control"
)

func init() { commands = append(commands, newPlanCommand) }

func newPlanCommand() *cobra.Command {
	var f configFlags
	var moveText string
	var asJSON bool
	command := &cobra.Command{
		Use:   "plan",
		Short: "Show what the keeper would do, and why",
		Long: `Show what the keeper would do now, or after a jump of the price, and why.

A running keeper is asked. Without one the venues are read, which takes some seconds
for the quotes. Nothing is signed or sent, and no key is opened.`,
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			move, err := parseMove(moveText)
			if err != nil {
				return err
			}
			settings, err := f.load()
			if err != nil {
				return err
			}
			plan, err := askForPlan(c.Context(), settings, move, c.ErrOrStderr())
			switch {
			case err != nil:
				return err
			case asJSON:
				return printJSON(c.OutOrStdout(), plan)
			}
			printPlan(c.OutOrStdout(), plan)
			return nil
		},
	}
	f.register(command)
	command.Flags().StringVar(&moveText, "move", "0%", "suppose that the price jumps by this `percentage`, such as +8% or -20%")
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

// parseMove reads a percentage, or a fraction small enough not to be a percentage that has lost its sign.
func parseMove(text string) (float64, error) {
	number, percent := strings.CutSuffix(strings.TrimSpace(text), "%")
	move, err := strconv.ParseFloat(number, 64)
	if percent {
		move /= 100
	}
	if err != nil || !(move > -1 && move <= 10) || !percent && move >= 1 {
		return 0, input.Errorf("--move is %q: give a percentage over -100%% and up to 1000%%, such as +8%%", text)
	}
	return move, nil
}

func askForPlan(ctx context.Context, c config.Config, move float64, stderr io.Writer) (engine.Plan, error) {
	running, err := control.Connect(ctx, c)
	switch {
	case err == nil:
		return running.Plan(ctx, move)
	case !errors.Is(err, control.ErrNotRunning):
		return engine.Plan{}, err
	}
	fmt.Fprintln(stderr, "No keeper is running, so the venues are read afresh. A pause, a halt and the time spent above the band are not known.")
	return daemon.PlanOnce(ctx, c, move)
}

func printPlan(w io.Writer, plan engine.Plan) {
	switch {
	case plan.Mark == 0:
		fmt.Fprintln(w, "The keeper has no price yet: see keeper status.")
	case plan.Move == 0:
		fmt.Fprintf(w, "The mark is %.6g.\n", plan.Mark.Float())
	default:
		fmt.Fprintf(w, "Suppose that the mark jumps %+.4g%% to %.6g.\n", 100*plan.Move, plan.Mark.Float())
	}
	if plan.Liquidated {
		fmt.Fprintln(w, "That is past liquidation: a jump that size, with no tick in between, leaves no time to act.")
	}
	fmt.Fprintf(w, "%s (%s).\n", plan.Explanation, plan.Reason)
	if plan.LandsAt != nil {
		fmt.Fprintf(w, "The trade aims for an alpha of %.3f.\n", *plan.LandsAt)
	}
	// A keeper of an earlier release gives no bounds.
	if plan.Mark > 0 && plan.Bounds.SellTo > 0 {
		fmt.Fprintf(w, "The bounds of alpha now: %s.\n", control.DescribeWalls(plan.Bounds))
		fmt.Fprintf(w, "The carry gate is %s.\n", control.DescribeGate(plan.Carry))
	}
}
