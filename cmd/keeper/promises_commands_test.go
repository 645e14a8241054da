//go:build !nosandbox

package main

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// allCommands lists every command below the root, subcommands included.
func allCommands() (all []*cobra.Command) {
	root := &cobra.Command{Use: "keeper"}
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	all = append(all, root.Commands()...)
	for i := 0; i < len(all); i++ {
		all = append(all, all[i].Commands()...)
	}
	return all
}

func offeredCommands(t *testing.T, all []*cobra.Command) (lines []string) {
	if status, _ := operate(t, "--version"); status == 0 {
		lines = append(lines, "keeper --version: bool")
	}
	for _, command := range all {
		path := command.CommandPath()
		var required []string
		visit := func(f *pflag.Flag) {
			lines = append(lines, path+" --"+f.Name+": "+f.Value.Type())
			if f.Shorthand != "" {
				lines = append(lines, path+" -"+f.Shorthand+": --"+f.Name)
			}
			if f.Annotations[cobra.BashCompOneRequiredFlag] != nil {
				required = append(required, "--"+f.Name)
			}
		}
		command.LocalFlags().VisitAll(visit)
		command.InheritedFlags().VisitAll(visit)
		if required != nil {
			path += ": needs " + strings.Join(required, " ")
		}
		lines = append(lines, path)
	}
	return lines
}

func TestAChangeOfACommandIsSeen(t *testing.T) {
	before, after := &cobra.Command{Use: "run"}, &cobra.Command{Use: "run"}
	before.Flags().Bool("json", false, "")
	before.Flags().Float64P("speed", "s", 0, "")
	after.Flags().Int("speed", 0, "")
	if err := after.MarkFlagRequired("speed"); err != nil {
		t.Fatal(err)
	}
	wantBroken(t, offeredCommands(t, []*cobra.Command{before, {Use: "halt"}}), offeredCommands(t, []*cobra.Command{after}),
		"halt (gone)", "run (now needs --speed)", "run --json: bool (gone)", "run --speed: float64 (now int)", "run -s: --speed (gone)")
}
