package daemon_test

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// rig returns a sandbox, and the options of a live keeper for it.
func rig(t *testing.T, bars []market.Bar, events ...scenario.Event) (*sandbox.Sandbox, daemon.Options) {
	t.Helper()
	sim := simclock.New(time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC))
	m := demo.Market{Options: sandbox.Options{Clock: sim, Simulated: true, Heartbeat: 5 * time.Second, Coin: "ETH", CapitalUSD: 100_000, Bars: bars}}
	m.Scenario.Events = events
	box, err := sandbox.Start(m.Options)
	check(t, err)
	sim.OnSwitch(box.Flush)
	o := daemon.Options{Config: m.Config(box.Access()), Clock: sim, Log: zap.NewNop(), Observer: telemetry.New("ETH", "test")}
	o.AdjustHTTP = box.AdjustHTTP
	o.Config.Journal = filepath.Join(t.TempDir(), "keeper.db")
	o.Keys, err = keys.ForMode(o.Config)
	check(t, err)
	o.Journal, err = journal.Open(o.Config.Journal)
	check(t, err)
	t.Cleanup(func() {
		check(t, box.Close())
		check(t, o.Journal.Close())
	})
	return box, o
}

// keep runs a keeper while something happens, and returns its last status.
func keep(t *testing.T, o daemon.Options, during func()) engine.Status {
	t.Helper()
	keeper, err := daemon.Open(t.Context(), o)
	check(t, err)
	defer keeper.Close()
	tasks := clock.NewGroup(o.Clock)
	tasks.Go(func() { err = keeper.Run(t.Context()) })
	during()
	status := keeper.Status()
	keeper.Stop()
	tasks.Wait()
	check(t, err)
	return status
}

func TestAWrongSetupIsRefusedByNameAtTheStart(t *testing.T) {
	for want, spoil := range map[string]func(box *sandbox.Sandbox, c *config.Config){
		"account":  func(box *sandbox.Sandbox, c *config.Config) { c.Account = keys.Address(box.Access().Agent) },
		"vault":    func(_ *sandbox.Sandbox, c *config.Config) { c.Vault = common.HexToAddress("0x1234") },
		"chain id": func(_ *sandbox.Sandbox, c *config.Config) { c.Network = market.Testnet },
	} {
		box, o := rig(t, nil)
		// A pass by the right settings must not cover for the wrong ones that follow it.
		check(t, daemon.Preflight(t.Context(), o))
		spoil(box, &o.Config)
		if err := daemon.Preflight(t.Context(), o); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("with a wrong %s the start gave: %v", want, err)
		}
	}
}

func TestARestartEveryFiveSecondsStaysUnderTheVenuesRateLimit(t *testing.T) {
	box, o := rig(t, nil)
	keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Minute)) })
	for range 40 {
		check(t, daemon.Preflight(t.Context(), o))
		if status := keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Second)) }); !status.Ready {
			t.Fatalf("a restarted keeper is not ready: %v", status.Guards)
		}
	}
	if books, err := box.Books(); err != nil || books.HyperliquidThrottled > 0 || len(books.Trades) != 1 {
		t.Errorf("%d requests were throttled, and %d trades made (%v)", books.HyperliquidThrottled, len(books.Trades), err)
	}
}

func TestAKeeperThatStartsWithoutItsNodeStillGuardsTheShort(t *testing.T) {
	start := time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
	box, o := rig(t, []market.Bar{
		{Time: start, Open: 2000, High: 2000, Low: 2000, Close: 2000},
		{Time: start.Add(5 * time.Minute), Open: 2000, High: 2500, Low: 2000, Close: 2500},
	})
	keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Minute)) })

	down := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) }))
	defer down.Close()
	o.Config.Arbitrum.RPCURL = config.Secret(down.URL)
	check(t, daemon.Preflight(t.Context(), o))
	status := keep(t, o, func() { check(t, box.Play(t.Context())) })
	books, err := box.Books()
	if check(t, err); books.Liquidations > 0 || books.Trades[len(books.Trades)-1].Side != market.PerpOnly || status.Reason != controller.Recovering {
		t.Errorf("%d liquidations after the trades %v, holding for %s", books.Liquidations, books.Trades, status.Reason)
	}
}

func TestARestartDoesNotWaitForASlowNode(t *testing.T) {
	start := time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
	box, o := rig(t, []market.Bar{{Time: start, Open: 2000, High: 2000, Low: 2000, Close: 2000}, {Time: start.Add(time.Minute), Open: 2340, High: 2340, Low: 2340, Close: 2340}},
		scenario.Event{Do: scenario.SlowNode, By: 14 * time.Second, For: time.Hour})
	check(t, daemon.Preflight(t.Context(), o))
	keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Minute)) })
	check(t, box.Play(t.Context()))

	began := o.Clock.Now()
	check(t, daemon.Preflight(t.Context(), o))
	var cutAfter time.Duration
	keep(t, o, func() {
		for ; box.Opened() && cutAfter < time.Hour; cutAfter = o.Clock.Now().Sub(began) {
			check(t, o.Clock.Sleep(t.Context(), 100*time.Millisecond))
		}
		check(t, o.Clock.Sleep(t.Context(), time.Hour))
	})
	if cutAfter == 0 || cutAfter > 15*time.Second {
		t.Errorf("the short was cut %v after the start", cutAfter)
	}
}
