package control

import (
	"context"
	"errors"
	"math"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

var _ Keeper = (*engine.Engine)(nil)

type fakeKeeper struct {
	mode    config.Mode
	orders  chan engine.Command
	failure error
}

func (k fakeKeeper) Status() engine.Status {
	return engine.Status{Mode: string(k.mode), Equity: market.Dollars(1_000_000.000001)}
}

func (k fakeKeeper) Plan(move float64) engine.Plan { return engine.Plan{Move: move} }

func (k fakeKeeper) Order(_ context.Context, command engine.Command) error {
	k.orders <- command
	return k.failure
}

func settingsIn(dir string, mode config.Mode) config.Config {
	return config.Config{Mode: mode, Journal: filepath.Join(dir, "keeper.db")}
}

// start runs a keeper for the rest of the test.
func start(t *testing.T, c config.Config, failure error) fakeKeeper {
	t.Helper()
	keeper := fakeKeeper{c.Mode, make(chan engine.Command, 8), failure}
	server, err := Listen(SocketPath(c), keeper)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := server.Close(); err != nil {
			t.Error(err)
		}
		if _, err := os.Lstat(SocketPath(c)); !errors.Is(err, os.ErrNotExist) {
			t.Errorf("the socket outlives its keeper: %v", err)
		}
	})
	return keeper
}

func connect(t *testing.T, c config.Config) *Client {
	t.Helper()
	client, err := Connect(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	return client
}

func TestStatusPlansAndOrdersCrossTheSocket(t *testing.T) {
	for name, dir := range map[string]string{"beside the journal": "", "too long": strings.Repeat("deep/", 30)} {
		c := settingsIn(filepath.Join(t.TempDir(), dir), config.Live)
		keeper := start(t, c, nil)
		if info, err := os.Stat(SocketPath(c)); err != nil || info.Mode().Perm() != 0o600 {
			t.Errorf("%s: the socket is %v, %v", name, info, err)
		}
		client := connect(t, c)
		if status, err := client.Status(t.Context()); err != nil || status.Equity != keeper.Status().Equity {
			t.Errorf("%s: equity %v, %v", name, status.Equity, err)
		}
		if plan, err := client.Plan(t.Context(), -0.08); err != nil || plan.Move != -0.08 {
			t.Errorf("%s: plan %+v, %v", name, plan, err)
		}
		if err := client.Order(t.Context(), engine.WriteOff); err != nil || <-keeper.orders != engine.WriteOff {
			t.Errorf("%s: the order gave %v", name, err)
		}
	}
}

func TestRefusalsReachTheOperator(t *testing.T) {
	c := settingsIn(t.TempDir(), config.Live)
	failure := errors.New("halt is in force, but a restart would forget it")
	start(t, c, failure)
	client := connect(t, c)
	if err := client.Order(t.Context(), engine.Halt); err == nil || err.Error() != failure.Error() {
		t.Errorf("the order gave %v", err)
	}
	for _, move := range []float64{-1, 101, math.NaN(), math.Inf(1)} {
		if _, err := client.Plan(t.Context(), move); !input.IsError(err) {
			t.Errorf("a move of %v gave %v", move, err)
		}
	}
}

func TestAKeeperInTheOtherModeIsNamedAndNeverReached(t *testing.T) {
	for _, c := range []struct {
		running, asked config.Mode
		hint           string
	}{
		{"", config.Live, "start one with keeper run"},
		{config.DryRun, config.Live, "add --dry-run"},
		{config.Live, config.DryRun, "leave out --dry-run"},
	} {
		for _, oneSocket := range []bool{false, true} {
			settings := settingsIn(t.TempDir(), c.running)
			if oneSocket {
				settings.ControlSocket = SocketPath(settings)
			}
			if c.running != "" {
				start(t, settings, nil)
			}
			settings.Mode = c.asked
			if client, err := Connect(t.Context(), settings); client != nil || !errors.Is(err, ErrNotRunning) || !strings.Contains(err.Error(), c.hint) {
				t.Errorf("%+v, one socket %v: %v", c, oneSocket, err)
			}
		}
	}
}

func TestOnlyADeadSocketIsReplaced(t *testing.T) {
	c := config.Config{Mode: config.Live, Journal: filepath.Join(shortDir(t), "keeper.db")}
	killed, err := net.ListenUnix("unix", &net.UnixAddr{Name: SocketPath(c)})
	if err != nil {
		t.Fatal(err)
	}
	killed.SetUnlinkOnClose(false)
	killed.Close()
	if _, err := Connect(t.Context(), c); !errors.Is(err, ErrNotRunning) {
		t.Errorf("a dead socket gave %v", err)
	}
	start(t, c, nil)

	if err := os.WriteFile(c.Journal, []byte("books"), 0o600); err != nil {
		t.Fatal(err)
	}
	for path, cause := range map[string]string{
		SocketPath(c): "another process is listening", c.Journal: "a file of that name exists", c.Journal + strings.Repeat("x", 100): "at most 103 bytes",
	} {
		if _, err := Listen(path, fakeKeeper{}); !input.IsError(err) || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s gave %v", path, err)
		}
	}
	connect(t, c)
	if books, err := os.ReadFile(c.Journal); string(books) != "books" {
		t.Errorf("the journal is now %q, %v", books, err)
	}
}

// shortDir leaves room for a socket's name, which t.TempDir may not.
func shortDir(t *testing.T) string {
	t.Helper()
	dir, err := os.MkdirTemp("/tmp", "")
	if err == nil {
		t.Cleanup(func() { os.RemoveAll(dir) })
		dir, err = filepath.EvalSymlinks(dir)
	}
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestSocketPathIsTheSameHoweverTheJournalIsNamed(t *testing.T) {
	dir := shortDir(t)
	t.Chdir(dir)
	if err := os.Symlink(dir, "link"); err != nil {
		t.Fatal(err)
	}
	for _, spelling := range []string{dir + "/new", "new", "link/new"} {
		if path := SocketPath(settingsIn(spelling, config.Live)); path != dir+"/new/keeper.db.sock" {
			t.Errorf("%s gives %s", spelling, path)
		}
	}
	long := strings.Repeat("d", 120)
	if live, paper := SocketPath(settingsIn(long, config.Live)), SocketPath(settingsIn(long, config.DryRun)); live == paper || !isShort(live) {
		t.Errorf("long paths give %s and %s", live, paper)
	}
}

func TestDescribeShowsWhatIsKnownAndNoMore(t *testing.T) {
	noon := time.Date(2025, 5, 8, 12, 0, 0, 0, time.UTC)
	status := engine.Status{
		Time: noon, Coin: "ETH", Mode: "dry-run", Network: market.Testnet, State: engine.ReduceOnly, Control: engine.Control{Paused: true},
		Guards: []string{"low_gas"}, Alerts: []engine.Alert{engine.TransferOverdue}, Details: []string{"why"}, ModelledQuotes: true,
		Short: market.Coin, LiquidationMove: 0.187, Equity: market.Dollars(994_060), BuyBasis: engine.SideStatus{Operational: new(market.Bps(12))},
		TransfersUnderWay: []journal.Transfer{{State: journal.InTransit, Route: market.CCTP, Amount: market.Dollars(60_000), Sent: noon.Add(-time.Hour)}},
		RecentTrades:      []journal.Trade{{Side: market.BuyBasis, Purpose: market.ForOpen, State: journal.Failed}},
	}
	if text := Describe(status); !strings.Contains(text, "not known") || strings.Contains(text, "Equity") {
		t.Errorf("before the first read:\n%s", text)
	}
	status.Known = true
	text := Describe(status)
	for _, want := range []string{
		"ETH keeper, DRY-RUN on testnet", "reduce-only", "Orders       pause", "ALERTS       transfer_overdue", "GUARDS       low_gas", "Cause        why",
		"a rise of 18.7%", "994,060 USD", "12.0 bps (modelled)", "Sell-basis   not measured",
		"60,000 USD to the account over cctp: in_transit for 1h0m0s", "buy_basis (open) of 0 USD: failed",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestDescribeShowsTheProfitTheWallsAndTheGate(t *testing.T) {
	usd := func(amount float64) *market.USD { return new(market.Dollars(amount)) }
	since := time.Date(2025, 5, 8, 12, 0, 0, 0, time.UTC)
	status := engine.Status{
		Known: true, BandSource: engine.Corridor,
		Bounds: engine.Bounds{Band: market.Band{Lower: 0.116, Target: 0.299, Upper: 0.309}, SellTo: 0.126, BuyTo: 0.299},
		Carry:  engine.CarryStatus{Gate: engine.GateOpen, Expected: new(0.1), Sigma: new(0.7), RoundTrip: new(market.Bps(66)), Idle: market.Dollars(190_000)},
		Profit: profit.Figures{Since: &since, Total: usd(-2500), Week: usd(12.5), Funding: usd(500), Cost: usd(3000), BreakEvenDays: new(11.2)},
	}
	wantSaid := func(words ...string) {
		t.Helper()
		for _, want := range words {
			if text := Describe(status); !strings.Contains(text, want) {
				t.Errorf("no %q in:\n%s", want, text)
			}
		}
	}
	wantSaid("under 0.116 sell to 0.126; over 0.309 buy to 0.299", "open; funding is expected at 10.0% a year", "volatility of 70% and a round trip of 66 bps",
		"190,000 USD is kept out of spot on purpose", "-2,500 USD since 2025-05-08; today not known, this week 12.50",
		"funding 500 less costs 3,000 USD; repaid in 12 days", "Yearly rate  not known")

	status.Bounds.BuyTo, status.Carry.Gate, status.Profit.APY, status.Profit.BreakEvenDays = 1, engine.GateShut, new(-0.0312), nil
	wantSaid("sell to 0.126; buy nothing", "SHUT, so nothing is bought", "Yearly rate  -3.12%", "no funding is expected that would repay them")

	status.BandSource, status.Profit = engine.Fixed, profit.Figures{}
	wantSaid("lower 0.116, target 0.299", "SHUT", "Profit       not known yet")
}
