//go:build !nosandbox && unix

package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/chat"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/market"
)

// standalone is keeper sandbox in a process of its own.
type standalone struct {
	*process
	dir, path string
	settings  config.Config
}

func startStandalone(t *testing.T, args ...string) *standalone {
	t.Helper()
	s := &standalone{dir: t.TempDir()}
	s.process, s.path = spawn(t, nil, append([]string{"sandbox", "--json", "--dir", s.dir}, args...)...), filepath.Join(s.dir, "keeper.yaml")
	s.await("Ready")
	var err error
	if s.settings, err = config.Load(s.path, config.Overrides{}); err != nil {
		t.Fatal(err)
	}
	return s
}

// score stops the sandbox, and demands a hedged position that was never liquidated.
func (s *standalone) score() (score demo.Score) {
	s.t.Helper()
	if status := s.signal(syscall.SIGTERM); status != 0 || json.Unmarshal(s.stdout.Bytes(), &score) != nil {
		s.t.Fatalf("the sandbox ended with %d:\n%s%s", status, &s.stdout, s.said())
	}
	if score.Liquidations > 0 || math.Abs(score.FinalDeltaUSD) >= 25 {
		s.t.Errorf("%d liquidations, and a delta of %.2f", score.Liquidations, score.FinalDeltaUSD)
	}
	return score
}

// proxy stands before a venue, and lets a test step in around each request.
func proxy(t *testing.T, venue config.Secret, around func(body []byte, w http.ResponseWriter, r *http.Request, forward http.Handler)) string {
	t.Helper()
	target, err := url.Parse(venue.Reveal())
	if err != nil {
		t.Fatal(err)
	}
	forward := httputil.NewSingleHostReverseProxy(target)
	forward.ErrorHandler = func(http.ResponseWriter, *http.Request, error) {} // a keeper that dies takes its requests with it
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		around(body, w, r, forward)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func fetch(t *testing.T, address string) string {
	t.Helper()
	response, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != http.StatusOK {
		t.Fatalf("%s answered %d (%v): %s", address, response.StatusCode, err, body)
	}
	return string(body)
}

func TestAKeeperAndASandboxTradeTogetherAndNoSecretGetsOut(t *testing.T) {
	t.Parallel()
	box := startStandalone(t, "--prices", shortTape(t), "--capital", "100000", "--bar-every", "2s")

	// The node's URL carries secrets, and now and then the node fails and echoes them.
	const inPath, inQuery, password = "path-s3cret-0001", "query-s3cret-0002", "pass-s3cret-0003"
	var requests atomic.Int64
	node := proxy(t, box.settings.Arbitrum.RPCURL, func(_ []byte, w http.ResponseWriter, r *http.Request, forward http.Handler) {
		switch n := requests.Add(1); {
		case n > 40 && n%23 == 0:
			http.Error(w, "no such key: "+r.URL.String(), http.StatusBadGateway)
		case n > 40 && n%29 == 0:
			panic(http.ErrAbortHandler)
		default:
			r.URL.Path, r.URL.RawQuery = "/", ""
			forward.ServeHTTP(w, r)
		}
	})
	env := []string{
		"KEEPER_ARBITRUM_RPC_URL=" + strings.Replace(node, "//", "//me:"+password+"@", 1) + "/v2/" + inPath + "?key=" + inQuery,
		"KEEPER_LOG_LEVEL=debug",
	}
	// Slack hangs until the keeper has opened and rebalanced.
	channels, traded := startChat(t), make(chan struct{})
	channels.Fail(chat.Slack, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-traded:
		case <-r.Context().Done():
		}
		http.Error(w, "cannot serve "+r.URL.String(), http.StatusBadGateway)
	})
	env = append(env, chatVariables(channels)...)
	keeper := spawn(t, env, "run", "--config", box.path)
	page := strings.Fields(keeper.await("the status page is at "))[0]
	keeper.await("sell_basis trade (lower)")
	keeper.await("WARN")
	// The opening's margin, the cash buffer and the sale's proceeds. Before the last, a further jump would be met with a cut.
	keeper.awaitNth("reached the account", 3)
	channels.Fail(chat.Slack, nil)
	close(traded)
	keeper.await("A message to Slack failed")

	second := spawn(t, env, "run", "--config", box.path)
	second.await("another keeper is using it")
	scrape := fetch(t, page+"/metrics")
	if _, err := exec.LookPath("promtool"); err == nil {
		check := exec.Command("promtool", "check", "metrics")
		check.Stdin = strings.NewReader(scrape)
		if complaint, err := check.CombinedOutput(); err != nil {
			t.Errorf("promtool: %v: %s", err, complaint)
		}
	}
	_, plan := operate(t, "plan", "--config", box.path, "--move", "+12%")
	_, status := operate(t, "status", "--config", box.path, "--json")
	if !strings.Contains(plan, "sell-basis for") || !strings.Contains(scrape, "keeper_alpha{") {
		t.Errorf("the plan reads %q, and the scrape:\n%s", plan, scrape)
	}
	outputs := []string{scrape, plan, status, fetch(t, page+"/"), fetch(t, page+"/api/status"), fetch(t, page+"/healthz"), second.said()}
	if status := keeper.signal(syscall.SIGTERM); status != 0 {
		t.Errorf("SIGTERM ended the keeper with %d:\n%s", status, keeper.said())
	}
	told := channels.Posts(chat.Webhook)
	if n := len(told); n < 3 || told[0].Event != "start" || told[n-2].Event != "trade" || told[n-1].Event != "stop" || len(channels.Posts(chat.Slack)) != n || len(channels.Posts(chat.Heartbeat)) == 0 {
		t.Errorf("the webhook has %+v, and Slack %+v", told, channels.Posts(chat.Slack))
	}
	if outputs = append(outputs, fmt.Sprint(told)); strings.Contains(fmt.Sprint(outputs, keeper.said()), chat.Planted) {
		t.Errorf("a channel's secret got out:\n%s%s", outputs, keeper.said())
	}
	if trades := box.score().Trades; len(trades) < 2 || trades[len(trades)-1].Side != market.SellBasis {
		t.Errorf("the sandbox saw the trades %v", trades)
	}

	files, _ := filepath.Glob(filepath.Join(box.dir, "*.db*"))
	for _, file := range files {
		contents, _ := os.ReadFile(file)
		outputs = append(outputs, string(contents))
	}
	keys := box.settings.Keys
	all := strings.ToLower(strings.Join(append(outputs, keeper.said()), "\n"))
	for _, secret := range []config.Secret{inPath, inQuery, password, box.settings.OneInch.APIKey, keys.Keeper.Hex, keys.Agent.Hex, keys.Master.Hex} {
		if len(files) == 0 || strings.Contains(all, strings.TrimPrefix(secret.Reveal(), "0x")) {
			t.Errorf("%q got out, or there was no journal to search", secret.Reveal())
		}
	}
}

func TestAPlanNeedsNoRunningKeeperAndSendsNothing(t *testing.T) {
	t.Parallel()
	box := startStandalone(t, "--capital", "25000")
	if status, output := operate(t, "sandbox", "--dir", box.dir); status != 2 || !strings.Contains(output, "in use by another sandbox") {
		t.Errorf("a second sandbox in the folder: exit status %d: %s", status, output)
	}
	status, plan := operate(t, "plan", "--config", box.path)
	if score := box.score(); status != 0 || !strings.Contains(plan, "post 4,356 USD of margin, then buy-basis for 20,394 USD") || score.Transactions+score.ExchangeActions > 0 {
		t.Errorf("exit status %d after %d transactions and %d actions:\n%s", status, score.Transactions, score.ExchangeActions, plan)
	}
}

// assassin kills the keeper twice at each new swap and each new order: before the venue hears of it, and before the keeper hears back.
type assassin struct {
	mu      sync.Mutex
	victim  *process
	strikes map[string]int
	kills   int
}

func (a *assassin) around(body []byte, w http.ResponseWriter, r *http.Request, forward http.Handler) {
	var call struct {
		Method string
		Params []json.RawMessage
	}
	_ = json.Unmarshal(body, &call) // a batch is no send
	signed := string(body)
	// Only a swap's transaction is this long: it carries the router's calldata.
	if isSwap := strings.HasPrefix(call.Method, "eth_sendRawTransaction") && len(body) > 1400; isSwap {
		signed = string(call.Params[0])
	} else if !strings.Contains(signed, `"type":"order"`) {
		forward.ServeHTTP(w, r)
		return
	}

	a.mu.Lock()
	defer a.mu.Unlock()
	if a.strikes[signed]++; a.strikes[signed] > 2 {
		forward.ServeHTTP(w, r)
		return
	}
	if a.strikes[signed] == 2 {
		forward.ServeHTTP(httptest.NewRecorder(), r)
	}
	a.kills++
	a.victim.signal(syscall.SIGKILL)
}

func TestKillsInMidTradeLeaveNothingUndoneOrDoneTwice(t *testing.T) {
	if os.Getenv("SLOW_TESTS") == "" {
		t.Skip("takes two minutes of real time: set SLOW_TESTS=1 to run it")
	}
	t.Parallel()
	prices := filepath.Join(t.TempDir(), "flat.csv")
	if err := os.WriteFile(prices, []byte("time,close\n2025-05-08,2000\n2025-05-09,2000\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	box := startStandalone(t, "--prices", prices, "--capital", "100000", "--bar-every", "1h")
	a := &assassin{strikes: map[string]int{}}
	env := []string{
		"KEEPER_ARBITRUM_RPC_URL=" + proxy(t, box.settings.Arbitrum.RPCURL, a.around),
		"KEEPER_HYPERLIQUID_URL=" + proxy(t, box.settings.Hyperliquid.URL, a.around),
		"KEEPER_TRADE_SLICE_USD=12000",
	}
	keepUntil := func(words string) {
		for deadline := time.After(3 * patience); ; {
			a.mu.Lock()
			if a.victim == nil || isClosed(a.victim.ended) {
				a.victim = spawn(t, env, "run", "--config", box.path)
			}
			keeper := a.victim
			a.mu.Unlock()
			select {
			case <-deadline:
				t.Fatalf("no keeper said %q; the last said:\n%s", words, keeper.said())
			case <-keeper.ended:
			case <-keeper.wrote:
			}
			if strings.Contains(keeper.said(), words) {
				return
			}
		}
	}
	keepUntil("alpha is inside its band")
	if status, output := operate(t, "unwind", "--config", box.path); status != 0 {
		t.Fatal(output)
	}
	keepUntil("the position is closed")
	a.victim.signal(syscall.SIGTERM)

	score, traded := box.score(), map[market.Side]float64{}
	for _, trade := range score.Trades {
		traded[trade.Side] += trade.USD
	}
	t.Logf("%d kills in %d trades", a.kills, len(score.Trades))
	// The opening spends (1 − 0.176) × 0.99 of the capital, and the unwinding sells that less its costs.
	if a.kills < 50 || len(traded) != 2 || math.Abs(traded[market.BuyBasis]/81_576-1) > 0.005 || math.Abs(traded[market.SellBasis]/81_576-1) > 0.015 || score.FinalShort != 0 {
		t.Errorf("after %d kills the trades sum to %v, and the short is %v", a.kills, traded, score.FinalShort)
	}
}

func isClosed(ended chan struct{}) bool {
	select {
	case <-ended:
		return true
	default:
		return false
	}
}
