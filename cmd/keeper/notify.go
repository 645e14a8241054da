package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/notify"
	"basiskeeper/internal/operator/standin"
)

func init() { commands = append(commands, newNotifyCommand) }

func newNotifyCommand() *cobra.Command {
	var f configFlags
	var withHeartbeat bool
	test := &cobra.Command{
		Use:   "test",
		Short: "Send a test message to every channel in the settings",
		Long:  "Send a test message to every channel in the settings. No keeper needs to be running. The exit status is 1 if any channel fails.",
		Args:  cobra.NoArgs,
		RunE:  func(command *cobra.Command, _ []string) error { return tryChannels(command, &f, withHeartbeat) },
	}
	f.registerPath(test)
	test.Flags().BoolVar(&withHeartbeat, "heartbeat", false, "also send one heartbeat, which most dead-man services take as the start of their watch")
	group := &cobra.Command{Use: "notify", Short: "Try the keeper's messages"}
	group.AddCommand(test)
	return group
}

func tryChannels(command *cobra.Command, f *configFlags, withHeartbeat bool) error {
	c, err := config.LoadPartial(f.existingFile())
	if err != nil {
		return err
	}
	where := cmp.Or(f.existingFile(), "keeper.yaml")
	if withHeartbeat && c.Notify.HeartbeatURL == "" {
		return input.Errorf("there is no heartbeat to send: set notify.heartbeat_url in %s", where)
	}
	standin.Recognise(command.Context(), &c)
	trials := notify.Try(command.Context(), notify.Options{Config: c, Clock: clock.System{}}, withHeartbeat)
	if len(trials) == 0 {
		return input.Errorf("there is no channel to send to: set notify.telegram, notify.slack_url or notify.webhook_url in %s, or run keeper init", where)
	}
	for _, trial := range trials {
		if trial.Problem == "" {
			fmt.Fprintf(command.OutOrStdout(), "Sent to %s.\n", trial.Channel)
			continue
		}
		fmt.Fprintf(command.OutOrStdout(), "Not sent to %s: %s\n", trial.Channel, trial.Problem)
		err = errors.New("not every channel took its message")
	}
	return err
}
