package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/control"
)

func init() {
	commands = append(commands, newStatusCommand, newPauseCommand, newResumeCommand, newHaltCommand, newUnwindCommand)
}

// controlFlags find a running keeper.
type controlFlags struct {
	configFlags
	socket string
	// sandbox is set by connect, if the settings say that the venues are stand-ins. A keeper of an earlier release does not say so itself.
	sandbox bool
}

func (f *controlFlags) register(command *cobra.Command) {
	f.registerPath(command)
	command.Flags().BoolVar(&f.overrides.DryRun, "dry-run", false, "reach the keeper that was started with --dry-run")
	command.Flags().StringVar(&f.socket, "socket", "", "reach the keeper at this `path`, without reading any settings")
	command.MarkFlagsMutuallyExclusive("socket", "config")
	command.MarkFlagsMutuallyExclusive("socket", "dry-run")
}

// connect asks no more of the settings than where the socket is: a halt must not wait for a secret that only the daemon has.
func (f *controlFlags) connect(ctx context.Context) (*control.Client, error) {
	if f.socket != "" {
		return control.At(f.socket), nil
	}
	c, err := config.LoadPartial(f.existingFile())
	if err != nil {
		return nil, fmt.Errorf("%w\nTo reach a running keeper without its settings, give --socket: by default it is the journal's path with .sock added", err)
	}
	if f.overrides.DryRun {
		c.Mode = config.DryRun
	}
	f.sandbox = c.Sandbox
	return control.Connect(ctx, c)
}

func newStatusCommand() *cobra.Command {
	var f controlFlags
	var asJSON bool
	command := &cobra.Command{
		Use:   "status",
		Short: "Show a running keeper's position, and why it acts or holds",
		Args:  cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			keeper, err := f.connect(c.Context())
			if err != nil {
				return err
			}
			status, err := keeper.Status(c.Context())
			switch {
			case err != nil:
				return err
			case asJSON:
				return printJSON(c.OutOrStdout(), status)
			}
			status.Sandbox = status.Sandbox || f.sandbox
			_, err = fmt.Fprint(c.OutOrStdout(), control.Describe(status))
			return err
		},
	}
	f.register(command)
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return command
}

func newPauseCommand() *cobra.Command {
	return newOrderCommand(engine.Pause, "Make a running keeper reduce-only", nil)
}

func newHaltCommand() *cobra.Command {
	return newOrderCommand(engine.Halt, "Stop a running keeper from acting, even against a liquidation", nil)
}

func newUnwindCommand() *cobra.Command {
	return newOrderCommand(engine.Unwind, "Have a running keeper close its position and bring the margin home", nil)
}

func newResumeCommand() *cobra.Command {
	writeOff := new(bool)
	command := newOrderCommand(engine.Resume, "Lift a pause, a halt or an unwind, and acknowledge incidents", writeOff)
	command.Flags().BoolVar(writeOff, "write-off", false, "also give up on overdue transfers, and take their loss")
	return command
}

// orderEffects complete the sentence "The keeper ...".
var orderEffects = map[engine.Command]string{
	engine.Pause:    "is paused. It adds no risk until keeper resume, and still defends the position.",
	engine.Halt:     "is halted. It finishes the hedge in hand, and then NOTHING PROTECTS THE SHORT from liquidation until keeper resume or keeper unwind.",
	engine.Unwind:   "is unwinding. It closes the position within its cost budget, and stays flat until keeper resume. Follow it with keeper status.",
	engine.Resume:   "has resumed, and its incidents are acknowledged. A guard whose cause remains stays tripped: see keeper status.",
	engine.WriteOff: "writes off every transfer that is overdue.",
}

// newOrderCommand returns the command that gives an order, after a write-off if that flag is there and set.
func newOrderCommand(order engine.Command, short string, writeOff *bool) *cobra.Command {
	var f controlFlags
	command := &cobra.Command{
		Use:   string(order),
		Short: short,
		Long:  short + ". The order survives a restart.",
		Args:  cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			keeper, err := f.connect(c.Context())
			if err == nil && writeOff != nil && *writeOff {
				err = f.giveOrder(c, keeper, engine.WriteOff)
			}
			if err != nil {
				return err
			}
			return f.giveOrder(c, keeper, order)
		},
	}
	f.register(command)
	return command
}

func (f *controlFlags) giveOrder(c *cobra.Command, keeper *control.Client, order engine.Command) error {
	before, err := keeper.Status(c.Context())
	if err == nil {
		err = keeper.Order(c.Context(), order)
	}
	if err != nil {
		return err
	}
	effect := orderEffects[order]
	if order == engine.Pause && before.Control.Halted {
		effect = "is paused, but it is ALSO STILL HALTED, so nothing protects the short. To lift the halt, run keeper resume and then keeper pause."
	}
	place := journal.Owner{Sandbox: before.Sandbox || f.sandbox, Network: before.Network}.Place()
	_, err = fmt.Fprintf(c.OutOrStdout(), "The %s keeper (%s, %s) %s\n", before.Coin, before.Mode, place, effect)
	return err
}
