package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"basiskeeper/internal/operator/telemetry"
)

func init() { commands = append(commands, newVersionCommand) }

func newVersionCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:   "version",
		Short: "Print the build",
		Args:  cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			if asJSON {
				return printJSON(c.OutOrStdout(), telemetry.CurrentBuild())
			}
			_, err := fmt.Fprintln(c.OutOrStdout(), "keeper", describeBuild())
			return err
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return command
}

func describeBuild() string {
	build := telemetry.CurrentBuild()
	return fmt.Sprintf("%s (revision %s, %s, %s)", build.Version, build.Revision, build.Go, build.Platform)
}
