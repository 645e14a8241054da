package demo

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

var (
	ethBand   = market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6}
	tapeStart = time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
)

// ramp returns five-minute bars that go from 2,000 through each multiple of it, an hour apiece.
func ramp(multiples ...float64) (bars []market.Bar) {
	price := 2000.0
	for _, multiple := range multiples {
		step := (2000*multiple - price) / 12
		for range 12 {
			at := tapeStart.Add(time.Duration(len(bars)) * 5 * time.Minute)
			bars = append(bars, market.Bar{Time: at, Open: price, High: max(price, price+step), Low: min(price, price+step), Close: price + step})
			price += step
		}
	}
	return bars
}

// rally passes the lower boundary once, in its first hour. flat passes nothing.
func rally() Market { return tape(ramp(1.1, 1.1, 1.1)) }
func flat() Market  { return tape(ramp(1, 1, 1)) }

func tape(bars []market.Bar) Market {
	return Market{Band: &ethBand, Options: sandbox.Options{Network: market.Mainnet, Coin: "ETH", CapitalUSD: 200_000, Bars: bars}}
}

// run is a finished demo, with all that the keeper said on the way.
type run struct {
	Summary
	*Demo
	t       *testing.T
	story   []string
	reasons map[controller.Reason]bool
}

func (r *run) Decided(reason controller.Reason, _ time.Duration) { r.reasons[reason] = true }
func (*run) Traded(journal.Trade)                                {}

func start(t *testing.T, m Market, events string, adjust ...func(*config.Config)) *run {
	t.Helper()
	r := &run{t: t, reasons: map[controller.Reason]bool{}}
	var err error
	if events != "" {
		m.Scenario, err = scenario.Parse([]byte("events: [" + events + "]"))
		r.check(err)
	}
	r.Demo, err = Start(t.Context(), Options{
		Market: m, Journal: filepath.Join(t.TempDir(), "keeper.db"), Observer: r,
		Tell: func(at time.Time, line string) { r.story = append(r.story, at.Format(time.DateTime)+" "+line) },
		Adjust: func(c *config.Config) {
			for _, change := range adjust {
				change(c)
			}
		},
	})
	r.check(err)
	t.Cleanup(func() {
		r.check(r.Close())
		if t.Failed() {
			t.Log(strings.Join(r.story, "\n"))
		}
	})
	return r
}

func play(t *testing.T, m Market, events string, adjust ...func(*config.Config)) *run {
	t.Helper()
	return start(t, m, events, adjust...).play()
}

func (r *run) play() *run {
	r.t.Helper()
	var err error
	r.Summary, err = r.Play(r.t.Context())
	r.check(err)
	if r.EventsFired != len(r.options.Market.Scenario.Events) {
		r.t.Errorf("%d of the scenario's %d events fired", r.EventsFired, len(r.options.Market.Scenario.Events))
	}
	return r
}

func (r *run) check(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *run) status() engine.Status { return r.Keeper().Status() }

// wantSound demands what must be true after any run.
func (r *run) wantSound() *run {
	r.t.Helper()
	if r.Liquidations > 0 || math.Abs(r.FinalDeltaUSD) >= 25 || math.Abs(r.BooksGapUSD) > 1 || r.PendingRedemptionsUSD > 0 {
		r.t.Errorf("%d liquidations, a delta of %.2f, books %.2f apart and %.2f of redemptions waiting",
			r.Liquidations, r.FinalDeltaUSD, r.BooksGapUSD, r.PendingRedemptionsUSD)
	}
	return r
}

// kinds lists the trades after the opening as "side reason", a run of slices as one.
func (r *run) kinds() (kinds []string) {
	for _, t := range r.Trades {
		if t.Reason != market.ForOpen {
			kinds = append(kinds, fmt.Sprint(t.Side, " ", t.Reason))
		}
	}
	return slices.Compact(kinds)
}

func (r *run) wantTrades(want ...string) *run {
	r.t.Helper()
	if got := r.kinds(); !slices.Equal(got, want) {
		r.t.Errorf("traded %q, want %q", got, want)
	}
	return r
}

func (r *run) wantSaid(words ...string) *run {
	r.t.Helper()
	for _, want := range words {
		if !strings.Contains(strings.Join(r.story, "\n"), want) {
			r.t.Errorf("the keeper never said %q", want)
		}
	}
	return r
}

func (r *run) journalled() []journal.Trade {
	trades, err := r.Journal.Trades(time.Time{})
	r.check(err)
	return trades
}
