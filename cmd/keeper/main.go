// Command keeper runs, rehearses and studies a spot-perpetual basis trade.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"basiskeeper/internal/input"
	"basiskeeper/internal/limitwait"
)

// commands lists the subcommands. Each file adds its own, so that a build tag can leave one out.
var commands []func() *cobra.Command

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks for an orderly stop; a second one ends the process at once.
	context.AfterFunc(ctx, stop)
	os.Exit(execute(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

// execute runs one command line and returns the exit status.
func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:           "keeper",
		Short:         "Keep a spot-perpetual basis trade hedged and solvent",
		Version:       describeBuild(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("keeper {{.Version}}\n")
	root.SetFlagErrorFunc(explainNumber)
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	started := false
	noteStart(root, &started)
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)

	ctx = limitwait.With(ctx, func(text string) { fmt.Fprintf(stderr, "%s; Ctrl-C stops.\n", text) })
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return 0
	case !started:
		fmt.Fprintf(stderr, "keeper: %v\nRun '%s --help' for usage.\n", err, command.CommandPath())
		return 2
	}
	fmt.Fprintln(stderr, "keeper:", err)
	if input.IsError(err) {
		return 2
	}
	return 1
}

// explainNumber replaces the parser's words for a flag that is not a number with the fix.
func explainNumber(_ *cobra.Command, err error) error {
	var number *strconv.NumError
	if !errors.As(err, &number) {
		return err
	}
	fix := "give a plain number, with no comma, unit or percent sign"
	switch {
	case number.Func == "ParseBool":
		fix = "give true or false, or the flag alone"
	case errors.Is(number, strconv.ErrRange):
		fix = "give a smaller number"
	case number.Func != "ParseFloat":
		fix = "give a whole number, in digits alone"
	}
	return errors.New(strings.Replace(err.Error(), number.Error(), fix, 1))
}

// noteStart tells a command's own failure from cobra's complaints about the command line.
func noteStart(command *cobra.Command, started *bool) {
	if run := command.RunE; run != nil {
		command.RunE = func(c *cobra.Command, args []string) error {
			*started = true
			return run(c, args)
		}
	} else if command.HasParent() {
		// Cobra answers a mistyped subcommand of a group with help and status 0.
		command.Args = cobra.NoArgs
		command.RunE = func(c *cobra.Command, _ []string) error { return c.Help() }
	}
	for _, child := range command.Commands() {
		noteStart(child, started)
	}
}

func printJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
