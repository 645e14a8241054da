//go:build !nosandbox

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/operator/web"
	"basiskeeper/internal/rehearsal/demo"
)

func init() { commands = append(commands, newDemoCommand) }

type demoFlags struct {
	sandboxFlags
	hold            bool
	listen, journal string
	speed           float64
}

func newDemoCommand() *cobra.Command {
	var f demoFlags
	command := &cobra.Command{
		Use:   "demo",
		Short: "Run a keeper against the sandbox on a fast clock, and sum up",
		Long: `Run a keeper against the sandbox, in one process and on a fast clock.

The vault starts with --capital in cash, and the tape starts once the position is
open. Without --prices the tape is synthetic, and without --funding the rate is
Hyperliquid's base rate. Nothing leaves this machine.`,
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error { return f.run(c.Context(), c.OutOrStdout(), c.ErrOrStderr()) },
	}
	f.register(command)
	flags := command.Flags()
	flags.BoolVar(&f.hold, "hold", false, "keep the page up after the summary, until interrupted")
	flags.StringVar(&f.listen, "listen", "", "serve the page and the metrics at this `address` (with --hold: a free port on loopback)")
	flags.StringVar(&f.journal, "journal", "", "keep the journal in this new `file`, for 'keeper report'")
	flags.Float64Var(&f.speed, "speed", 0, "simulated `seconds` per real second (default: as fast as it goes)")
	return command
}

func (f *demoFlags) run(ctx context.Context, stdout, stderr io.Writer) (err error) {
	m, label, err := f.load()
	if err != nil {
		return err
	}
	if !(f.speed >= 0 && f.speed <= 1e9) {
		return input.Errorf("--speed is %g: give simulated seconds per real second, such as 600", f.speed)
	}
	if f.journal == "" {
		dir, err := os.MkdirTemp("", "keeper-demo-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(dir)
		f.journal = filepath.Join(dir, "keeper.db")
	} else if _, err := os.Stat(f.journal); err == nil {
		return input.Errorf("--journal %s exists, and each demo has a new sandbox: give a new file", f.journal)
	}
	story := stdout
	if f.json {
		story = stderr
	}

	metrics := telemetry.New(m.Coin, "sandbox")
	d, err := demo.Start(ctx, demo.Options{Market: m, Journal: f.journal, Observer: metrics, Speed: f.speed, Tell: func(at time.Time, line string) {
		fmt.Fprintln(story, at.UTC().Format("Jan 02 15:04:05"), "", line)
	}})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, d.Close()) }()
	fmt.Fprintf(story, "A keeper for %s in the %s. %s\n", m.Coin, label, describeBand(&d.Config))
	for _, note := range m.Notes(&d.Config) {
		fmt.Fprintln(story, note)
	}

	if f.hold && f.listen == "" {
		f.listen = "127.0.0.1:0"
	}
	var url string
	if f.listen != "" {
		status := func() engine.Status { return d.Keeper().Status() }
		metrics.Watch(status)
		var stop func() error
		url, stop, err = serve(f.listen, web.Sources{
			Status: status, Samples: d.Journal.Samples, Metrics: metrics.Handler(), Label: label, Now: d.Clock.Now, StallAfter: d.Config.Guards.PriceAge,
		})
		if err != nil {
			return err
		}
		defer func() { err = errors.Join(err, stop()) }()
		fmt.Fprintln(story, "The status page is at", url)
	}

	summary, err := d.Play(ctx)
	switch {
	case ctx.Err() != nil:
		return errors.New("interrupted before the tape's end")
	case err != nil:
		return err
	case f.json:
		err = printJSON(stdout, summary)
	default:
		err = summary.Print(stdout, [2]string{"Keeper's books less the sandbox's", demo.Cents(summary.BooksGapUSD)})
	}
	if err == nil && f.hold {
		fmt.Fprintf(story, "\nThe page stays up at %s until you press Ctrl-C.\n", url)
		d.Hold(ctx)
	}
	return err
}

func describeBand(c *config.Config) string {
	if c.Band.Policy == config.CorridorPolicy {
		return "It keeps alpha in a corridor, whose walls follow the history."
	}
	if !c.Band.IsFixed() {
		return "Its band is calibrated from the history before the tape."
	}
	return fmt.Sprintf("It keeps alpha between %g and %g, and resets it to %g.", c.Band.Lower, c.Band.Upper, c.Band.Target)
}
