package main

import (
	"bytes"
	"context"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/operator/control"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/market"
)

func operate(t *testing.T, args ...string) (status int, output string) {
	t.Helper()
	var out bytes.Buffer
	return execute(t.Context(), args, &out, &out), out.String()
}

// obedientKeeper notes its orders.
type obedientKeeper struct {
	mu     sync.Mutex
	orders []engine.Command
}

func (k *obedientKeeper) taken() []engine.Command {
	k.mu.Lock()
	defer k.mu.Unlock()
	return slices.Clone(k.orders)
}

func (k *obedientKeeper) Status() engine.Status {
	return engine.Status{Coin: "ETH", Mode: "live", Network: "testnet", Control: engine.Control{Halted: slices.Contains(k.taken(), engine.Halt)}}
}

func (*obedientKeeper) Plan(float64) engine.Plan { return engine.Plan{} }

func (k *obedientKeeper) Order(_ context.Context, command engine.Command) error {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.orders = append(k.orders, command)
	return nil
}

func TestControlCommandsReachARunningKeeper(t *testing.T) {
	// The file lacks the URLs and keys that live mode needs, as when only the daemon's environment has them.
	dir := t.TempDir()
	file, play, broken := filepath.Join(dir, "keeper.yaml"), filepath.Join(dir, "play.yaml"), filepath.Join(dir, "broken.yaml")
	for path, text := range map[string]string{file: "mode: live\nnetwork: testnet\n", play: "mode: live\nsandbox: true\n", broken: "mdoe: live\n"} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if status, output := operate(t, "halt", "--config", file); status != 1 || !strings.Contains(output, "no keeper is running") {
		t.Errorf("with no keeper: %d %s", status, output)
	}

	keeper, socket := &obedientKeeper{}, control.SocketPath(config.Config{Mode: config.Live, Journal: filepath.Join(dir, "keeper.db")})
	server, err := control.Listen(socket, keeper)
	if err != nil {
		t.Fatal(err)
	}
	defer server.Close()
	for _, step := range []struct {
		args   []string
		status int
		says   string
	}{
		{[]string{"status", "--config", file}, 0, "ETH keeper, LIVE on testnet"},
		{[]string{"status", "--config", play}, 0, "LIVE on a sandbox posing as testnet"},
		{[]string{"pause", "--config", file}, 0, "The ETH keeper (live, testnet) is paused. It adds no risk"},
		{[]string{"unwind", "--config", file, "--dry-run"}, 1, "a live one is"},
		{[]string{"unwind", "--config", play}, 0, "(live, a sandbox posing as testnet) is unwinding"},
		{[]string{"resume", "--config", file}, 0, "has resumed"},
		{[]string{"resume", "--config", file, "--write-off"}, 0, "writes off"},
		{[]string{"halt", "--config", broken}, 2, "give --socket"},
		{[]string{"halt", "--socket", socket, "--dry-run"}, 2, "dry-run"},
		{[]string{"halt", "--socket", socket}, 0, "NOTHING PROTECTS THE SHORT"},
		{[]string{"pause", "--config", file}, 0, "STILL HALTED"},
	} {
		if status, output := operate(t, step.args...); status != step.status || !strings.Contains(output, step.says) {
			t.Errorf("%v: %d %s", step.args, status, output)
		}
	}
	want := []engine.Command{engine.Pause, engine.Unwind, engine.Resume, engine.WriteOff, engine.Resume, engine.Halt, engine.Pause}
	if got := keeper.taken(); !slices.Equal(got, want) {
		t.Errorf("the keeper took %v, want %v", got, want)
	}
	var status engine.Status
	if _, output := operate(t, "status", "--json", "--config", file); json.Unmarshal([]byte(output), &status) != nil || !status.Control.Halted {
		t.Errorf("status --json printed %s", output)
	}
}

func TestHealthExitsByTheProbe(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/healthz" {
			http.Error(w, "the loop has not ticked", http.StatusServiceUnavailable)
		}
	}))
	check := func(url string, want int, says string) {
		t.Helper()
		if status, output := operate(t, "health", "--url", url); status != want || !strings.Contains(output, says) {
			t.Errorf("%s: %d %s", url, status, output)
		}
	}
	check(server.URL+"/readyz", 0, "ok")
	check(server.URL+"/healthz", 1, "the loop has not ticked")
	check(server.URL, 1, "/healthz answered 503")
	check(strings.TrimPrefix(server.URL, "http://"), 2, "write it as http://")
	server.Close()
	check(server.URL, 1, "no answer from")
}

func TestVersionIsNeverEmpty(t *testing.T) {
	var build telemetry.Build
	_, output := operate(t, "version", "--json")
	if err := json.Unmarshal([]byte(output), &build); err != nil || slices.Contains([]string{build.Version, build.Revision, build.Go, build.Platform}, "") {
		t.Fatalf("%v in %s", err, output)
	}
	for _, asked := range []string{"version", "--version"} {
		if status, line := operate(t, asked); status != 0 || !strings.HasPrefix(line, "keeper "+build.Version+" (revision "+build.Revision) {
			t.Errorf("%s: %d %s", asked, status, line)
		}
	}
}

func TestAPlanWithoutAPriceStatesNone(t *testing.T) {
	var out bytes.Buffer
	if printPlan(&out, engine.Plan{Move: 0.08}); !strings.HasPrefix(out.String(), "The keeper has no price yet") {
		t.Errorf("got %q", &out)
	}
}

func TestAPlanSaysWhereItsTradeLandsAndWhereTheWallsStand(t *testing.T) {
	var out strings.Builder
	printPlan(&out, engine.Plan{
		Mark: market.OnePrice, LandsAt: new(0.126), Bounds: engine.Bounds{Band: market.Band{Lower: 0.116, Upper: 0.309}, SellTo: 0.126, BuyTo: 0.299},
		Carry: engine.CarryStatus{Gate: engine.GateShut, Expected: new(-0.02)},
	})
	for _, want := range []string{"aims for an alpha of 0.126", "under 0.116 sell to 0.126; over 0.309 buy to 0.299", "gate is SHUT", "-2.0% a year"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %q in:\n%s", want, &out)
		}
	}
}
