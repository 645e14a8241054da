package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"basiskeeper/internal/telemetry"
)

func init() { commands = append(commands, newVersionCommand) }

func newVersionCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:   "version",
		Short: "Print the build",
		Args:  cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			build := telemetry.CurrentBuild()
			if asJSON {
				return printJSON(c.OutOrStdout(), build)
			}
			_, err := fmt.Fprintf(c.OutOrStdout(), "keeper %s (revision %s, %s, %s)\n", build.Version, build.Revision, build.Go, build.Platform)
			return err
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return command
}
