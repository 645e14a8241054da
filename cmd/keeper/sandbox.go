//go:build !nosandbox

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/demo"
)

func init() { commands = append(commands, newSandboxCommand) }

type standaloneFlags struct {
	sandboxFlags
	dir      string
	barEvery durationFlag
}

func newSandboxCommand() *cobra.Command {
	var f standaloneFlags
	command := &cobra.Command{
		Use:   "sandbox --dir DIR",
		Short: "Run the stand-in venues alone, in real time, for a keeper in another process",
		Long: `Run the stand-in venues in real time, on free loopback ports.

When they are ready, DIR/keeper.yaml is written for 'keeper run --config'. The tape
starts once a keeper has opened its position, or has watched for 45 seconds without
trading. The sandbox runs until it is interrupted, and then sums up.

To rehearse with keys and a vault of your own, DIR/urls.sh sets the shell variables that
the guides use, and 'keeper sandbox faucet' gives the keys play money.`,
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error { return f.run(c.Context(), c.OutOrStdout(), c.ErrOrStderr()) },
	}
	f.register(command)
	command.Flags().StringVar(&f.dir, "dir", "", "the `folder` for the keeper's config and journal")
	command.Flags().Var(&f.barEvery, "bar-every", "hurry the tape, so that each bar takes this `duration`, such as 200ms; 0s is real time")
	command.AddCommand(newFaucetCommand())
	return command
}

func (f *standaloneFlags) run(ctx context.Context, stdout, stderr io.Writer) (err error) {
	if f.dir == "" {
		return input.Errorf("--dir is missing: name a folder for the keeper's config and journal")
	}
	m, label, err := f.load()
	if err != nil {
		return err
	}
	m.OpenToNewKeys()
	story := stdout
	if f.json {
		story = stderr
	}
	var telling sync.Mutex
	tell := func(line string) {
		telling.Lock()
		defer telling.Unlock()
		fmt.Fprintln(story, time.Now().UTC().Format(time.TimeOnly), "", line)
	}
	m.BarEvery, m.OnEvent = time.Duration(f.barEvery), func(_ time.Time, line string) { tell(line) }
	s, err := demo.StartStandalone(m, f.dir)
	if err != nil {
		return err
	}
	dir, _ := filepath.Abs(f.dir) // the sandbox has just done the same
	tell(fmt.Sprintf("Ready (%s). Start a keeper with: keeper run --config %s", label, filepath.Join(f.dir, demo.ConfigName)))
	tell("For keys and a vault of your own, load its URLs with '. " + filepath.Join(dir, demo.URLsName) + "', and follow docs/going-live.md or docs/testnet.md")
	tell("For keeper vault relay, give --hyperevm-url " + s.Sandbox.Access().HyperEVMURL)
	for _, note := range m.Notes(&s.Config) {
		tell(note)
	}

	if err = s.AwaitKeeper(ctx); err == nil {
		tell("The tape starts")
		err = s.Sandbox.Play(ctx)
	}
	if err == nil {
		tell("The tape has ended, and the market stays at its last price until you press Ctrl-C")
		<-ctx.Done()
	}
	if ctx.Err() != nil {
		err = nil
	}
	if err = errors.Join(err, s.Close()); err != nil {
		return err
	}
	score, err := demo.Measure(s.Sandbox, journalledTrades(s.Config.Journal))
	switch {
	case err != nil:
		return err
	case f.json:
		return printJSON(stdout, score)
	}
	return score.Print(stdout)
}

// journalledTrades returns a keeper's trades, or none if it has left no journal. They only lend the summary their reasons.
func journalledTrades(path string) []journal.Trade {
	j, err := journal.OpenReadOnly(path)
	if err != nil {
		return nil
	}
	defer j.Close()
	trades, _ := j.Trades(time.Time{})
	return trades
}
