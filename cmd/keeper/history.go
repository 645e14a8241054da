package main

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

func init() { commands = append(commands, newHistoryCommand) }

// firstPerpetuals is before either venue's first perpetual, so that a mistyped year costs no years of requests.
var firstPerpetuals = time.Date(2019, 1, 1, 0, 0, 0, 0, time.UTC)

type fetchFlags struct {
	venue, url, coin, symbol string
	pricesPath, fundingPath  string
	from, to                 timeFlag
	asJSON                   bool
}

func newHistoryCommand() *cobra.Command {
	var f fetchFlags
	fetch := &cobra.Command{
		Use:   "fetch",
		Short: "Download hourly prices and funding, or bring their files up to date",
		Long: "Download hourly prices and funding into CSV files. Only what a file lacks is asked for,\n" +
			"so the same command resumes an interrupted download and updates an old one.",
		Example: "  keeper history fetch --venue hyperliquid --url URL --coin ETH --prices eth-1h.csv --funding eth-funding.csv",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return f.run(command, clock.System{}) },
	}
	flags := fetch.Flags()
	flags.StringVar(&f.venue, "venue", "hyperliquid", "the `venue`: hyperliquid or binance")
	flags.StringVar(&f.url, "url", "", "base `URL` of the venue's API (required; docs/data.md lists the public ones)")
	flags.StringVar(&f.coin, "coin", "ETH", "the `coin`")
	flags.StringVar(&f.symbol, "symbol", "", "the venue's own `name` for the market, such as kPEPE or 1000PEPEUSDT")
	flags.StringVar(&f.pricesPath, "prices", "", "price `file` to create or add to")
	flags.StringVar(&f.fundingPath, "funding", "", "funding `file` to create or add to")
	flags.Var(&f.from, "from", "first date or RFC 3339 time (default: 180 days back, or the file's end if earlier)")
	flags.Var(&f.to, "to", "date or RFC 3339 time to stop before (default: now)")
	flags.BoolVar(&f.asJSON, "json", false, "print one JSON object")

	group := &cobra.Command{Use: "history", Short: "Get price and funding history"}
	group.AddCommand(fetch)
	return group
}

func (f *fetchFlags) run(command *cobra.Command, c clock.Clock) error {
	if now := c.Now().UTC().Truncate(time.Second); f.to.IsZero() || f.to.After(now) {
		f.to.Time = now
	}
	if err := f.validate(); err != nil {
		return err
	}
	venue, err := f.newVenue(c)
	if err != nil {
		return err
	}
	results := map[string]history.Fetched{}
	for _, job := range []struct {
		name, rows, path string
		run              func(history.Fetch, context.Context) (history.Fetched, error)
	}{
		{"prices", "bars", f.pricesPath, history.Fetch.Prices},
		{"funding", "settlements", f.fundingPath, history.Fetch.Funding},
	} {
		if job.path == "" {
			continue
		}
		fetch := history.Fetch{Venue: venue, Path: job.path, From: f.from.Time, To: f.to.Time, Saved: func(r history.Fetched) {
			fmt.Fprintf(command.ErrOrStderr(), "%s: %d %s added so far\n", r.Path, r.Added, job.rows)
		}}
		r, err := job.run(fetch, command.Context())
		if input.IsError(err) {
			return err
		} else if err != nil {
			return fmt.Errorf("%w; whatever was saved stays, and the same command goes on from there", err)
		}
		if results[job.name] = r; len(r.Gaps) > 0 {
			fmt.Fprintf(command.ErrOrStderr(), "warning: %s: the venue left %s\n", r.Path, history.DescribeGaps(r.Gaps, job.rows))
		}
		if !f.asJSON {
			fmt.Fprintf(command.OutOrStdout(), "%s: %d %s from %s to %s, %d of them new\n", r.Path, r.Rows, job.rows, formatTime(r.First), formatTime(r.Last), r.Added)
		}
	}
	if f.asJSON {
		return printJSON(command.OutOrStdout(), results)
	}
	return nil
}

func (f *fetchFlags) validate() error {
	switch {
	case f.url == "":
		return input.Errorf("--url is missing: give the venue's API, as listed in docs/data.md")
	case strings.TrimSpace(f.coin) == "":
		return input.Errorf("--coin is empty: name one, such as ETH")
	case f.pricesPath == "" && f.fundingPath == "":
		return input.Errorf("there is nowhere to write: give --prices, --funding or both")
	case filepath.Clean(f.pricesPath) == filepath.Clean(f.fundingPath):
		return input.Errorf("--prices and --funding are the same file: give two")
	case f.to.Before(firstPerpetuals) || !f.from.IsZero() && f.from.Before(firstPerpetuals):
		return input.Errorf("neither venue has history before %s: give later dates", formatTime(firstPerpetuals))
	}
	return checkRange(f.from, f.to)
}

func (f *fetchFlags) newVenue(c clock.Clock) (history.Venue, error) {
	coin := strings.ToUpper(strings.TrimSpace(f.coin))
	switch strings.ToLower(f.venue) {
	case "hyperliquid":
		// The network matters only to signatures, and nothing is signed.
		return hyperliquid.New(hyperliquid.Options{URL: f.url, Network: market.Mainnet, Coin: cmp.Or(f.symbol, coin), Clock: c})
	case "binance":
		return history.NewBinance(f.url, cmp.Or(f.symbol, coin+"USDT"), c)
	}
	return nil, input.Errorf("--venue is %q: give hyperliquid or binance", f.venue)
}
