package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"
	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/operator/control"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/notify"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/operator/web"
	"basiskeeper/venues/hyperliquid"
)

func init() { commands = append(commands, newRunCommand) }

func newRunCommand() *cobra.Command {
	var f configFlags
	command := &cobra.Command{
		Use:   "run",
		Short: "Keep the position: the daemon",
		Long: `Keep the position. The mode is dry-run unless the settings say live.

On SIGTERM or Ctrl-C the keeper brings spot and short together, adds no risk and
exits. A second signal ends it at once; its next start resumes from the journal.`,
		Args: cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			settings, err := f.load()
			if err != nil {
				return err
			}
			return runKeeper(c.Context(), settings, c.ErrOrStderr())
		},
	}
	f.register(command)
	command.Flags().StringVar(&f.overrides.Listen, "listen", "", "serve the page, the probes and the metrics at this `address`")
	return command
}

func runKeeper(ctx context.Context, c config.Config, stderr io.Writer) error {
	log, err := telemetry.NewLogger(c.Log, stderr)
	if err != nil {
		return err
	}
	// The signal must not cut off the last messages.
	lasting, cause := context.WithoutCancel(ctx), notify.ErrCrashed
	messages := notify.Start(lasting, notify.Options{Config: c, Clock: clock.System{}, Log: log, Version: telemetry.CurrentBuild().Version})
	defer func() { messages.Close(lasting, cause) }()
	err = keep(ctx, c, log, messages)
	// A start that was called off, or that found the keeper running already, has left nothing unguarded.
	if cause = err; errors.Is(err, context.Canceled) || errors.Is(err, journal.ErrInUse) || errors.Is(err, daemon.ErrKept) {
		cause = nil
	}
	return err
}

func keep(ctx context.Context, c config.Config, log *zap.Logger, messages *notify.Notifier) (err error) {
	metrics := telemetry.New(c.Coin, daemon.Label(c.Vault))
	options := daemon.Options{Config: c, Clock: clock.System{}, Log: log, Observer: metrics, Ration: new(hyperliquid.Ration)}
	if options.Keys, err = keys.ForMode(c); err != nil {
		return err
	}
	if options.Journal, err = journal.Open(c.JournalPath()); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, options.Journal.Close()) }()
	release, err := daemon.BeSole(&c)
	if err != nil {
		return err
	}
	defer release()
	defer daemon.CheckJournal(ctx, options)()
	if err := daemon.Preflight(ctx, options); err != nil {
		return err
	}
	keeper, err := daemon.Open(ctx, options)
	if err != nil {
		return err
	}
	defer keeper.Close()

	metrics.Watch(keeper.Status)
	sources := web.Sources{Status: keeper.Status, Samples: options.Journal.Samples, Metrics: metrics.Handler(), StallAfter: c.Guards.PriceAge}
	if c.Sandbox {
		sources.Label = "sandbox"
	}
	url, stopServing, err := serve(c.Listen, sources)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, stopServing()) }()
	orders, err := control.Listen(control.SocketPath(c), keeper)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, orders.Close()) }()

	options.Log.Info(fmt.Sprintf("Keeping %s on %s in %s mode; the status page is at %s", c.Coin, journal.Owner{Sandbox: c.Sandbox, Network: c.Network}.Place(), c.Mode, url),
		zap.String("version", telemetry.CurrentBuild().Version), zap.String("url", url))
	defer context.AfterFunc(ctx, func() {
		options.Log.Info("Stopping once spot and short are together")
		keeper.Stop()
	})()
	// The signal must not cut off the requests that finish the hedge.
	lasting := context.WithoutCancel(ctx)
	messages.Watch(lasting, keeper.Status)
	return keeper.Run(lasting)
}
