package web

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/market"
)

// scene is a keeper, and what its page must and must not say.
type scene struct {
	change     func(*engine.Status)
	label      string
	diesAtOnce bool

	title, stakes string
	says, omits   []string
}

var scenes = map[string]scene{
	"real": {
		title: "ETH keeper · live · mainnet", stakes: "real",
		says: []string{
			"LIVE", "MAINNET", "alpha is inside its band", "+18.7%", "0.12%", "$994,060", "-$0.11", "$171,423",
			"40.8 bps", "43.2 bps", "$69,606", "0.106 lower", "No trade and no transfer", "Capacity is not measured",
			"-$940 since 2025-04-28", "$61.50", "$722", "$3,400", "-3.37%", "in 5 days", "-$940 profit", "$2,460 funding", "gate open", "9.3%", "0.176 target",
		},
		omits: []string{"modelled", "paper", "not answered", "runbook", "Idle", "corridor"},
	},
	"corridor": {
		change: func(s *engine.Status) {
			s.BandSource, s.Bounds.SellTo, s.Carry.Sigma, s.Carry.RoundTrip = engine.Corridor, 0.116, new(0.7), new(market.Bps(66))
			s.Profit.APY, s.Profit.BreakEvenDays = nil, new(0.0)
		},
		title: "ETH keeper · live · mainnet", stakes: "real", omits: []string{"0.176 target"},
		says: []string{"Alpha in its corridor", "0.116 sell to", "0.176 buy to", "sell to 0.116", "buy to 0.176", "70%, 66.0 bps", "too early to tell", "nothing to repay"},
	},
	"shut": {
		change: func(s *engine.Status) {
			s.BandSource, s.Bounds.SellTo, s.Bounds.BuyTo, s.Bounds.Target, s.Bounds.Upper = engine.Corridor, 0.116, 1, 1, 1
			s.Carry, s.Profit.BreakEvenDays = engine.CarryStatus{Gate: engine.GateShut, Expected: new(-0.025), Idle: market.Dollars(65_000)}, nil
		},
		title: "ETH keeper · live · mainnet", stakes: "real", omits: []string{"1.000", "buy to"},
		says: []string{"gate shut", "-2.5%", "buys nothing", "Idle on purpose", "$65,000", "not at this funding"},
	},
	"sandbox": {
		label: "sandbox, synthetic prices", title: "ETH keeper · live · sandbox", stakes: "play",
		says: []string{"SANDBOX", "synthetic prices"}, omits: []string{"MAINNET"},
	},
	"paper": {
		change: func(s *engine.Status) { s.Mode, s.Network, s.ModelledQuotes = "dry-run", market.Testnet, true },
		title:  "ETH keeper · dry-run · testnet", stakes: "paper", says: []string{"DRY-RUN", "TESTNET", "on paper", "modelled quotes"},
	},
	"trouble": {
		change: func(s *engine.Status) {
			s.State, s.Control.Halted, s.Equity = engine.Halted, true, market.Dollars(123_456_789)
			s.Guards, s.Alerts, s.Details = []string{"low_gas"}, []engine.Alert{engine.Unhedged}, []string{"the venue said <b>no</b>"}
			s.TradesUnderWay = []journal.Trade{{
				Side: market.SellBasis, State: journal.Hedging, Started: noon.Add(-40 * time.Second), Goal: market.Coins(-5), Hedged: market.Coins(2),
			}}
			s.Nodes = []engine.NodeStatus{
				{Host: "example.com", Health: "failing", Problem: "502 Bad Gateway: <html>"}, {Index: 1, Host: "example.org", Health: "healthy", Head: 360_000_000},
			}
			s.TransfersUnderWay = []journal.Transfer{{State: journal.InTransit, Route: market.CCTP, Amount: market.Dollars(60_000), Sent: noon}}
		},
		title: "ALERT · ETH keeper · live · mainnet", stakes: "real",
		says: []string{
			"halted", "low_gas", "unhedged", "the venue said <b>no</b>", "hedged 2.0000 of 5.0000 ETH · 40 s", "$60,000 to the account",
			"Node 0, example.com: failing 502 Bad Gateway: <html>", "Node 1, example.org: healthy at block 360000000",
		},
	},
	"starting": {
		change: func(s *engine.Status) { s.Known, s.RecentTrades, s.Profit = false, []journal.Trade{}, profit.Figures{} },
		title:  "ETH keeper · live · mainnet", stakes: "real", says: []string{"has not been read yet"}, omits: []string{"$", "0.174"},
	},
	"stuck": {
		change: func(s *engine.Status) { s.Time = noon.Add(-time.Hour) },
		title:  "DOWN · ETH keeper · live · mainnet", stakes: "real", says: []string{"loop has stopped", "2025-05-08 11:00:00 UTC"},
	},
	"dead": {
		diesAtOnce: true, title: "DOWN · ETH keeper · live · mainnet", stakes: "real", says: []string{"has not answered for", "$994,060"},
	},
}

func (c scene) handler() http.Handler {
	status := healthyStatus()
	if c.change != nil {
		c.change(&status)
	}
	sources := sourcesOf(status)
	sources.Label = c.label
	handler := Handler(sources)
	var polls atomic.Int32
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if c.diesAtOnce && r.URL.Path == "/api/status" && polls.Add(1) > 1 {
			panic(http.ErrAbortHandler)
		}
		handler.ServeHTTP(w, r)
	})
}

// screen is what testdata/screens.html saw.
type screen struct {
	Keeper, Title, Text, Stakes, Line string
	Width                             int
	Broken, Overflows                 bool
}

func TestPageInChromium(t *testing.T) {
	for _, s := range look(t) {
		want := scenes[s.Keeper]
		name := fmt.Sprintf("%s at %d px", s.Keeper, s.Width)
		if s.Title != want.title || s.Stakes != want.stakes || s.Broken || s.Overflows || strings.Count(s.Line, "L") < 100 {
			t.Errorf("%s: title %q, stakes %q, broken %v, overflows %v, line %.40q", name, s.Title, s.Stakes, s.Broken, s.Overflows, s.Line)
		}
		for _, text := range want.says {
			if !strings.Contains(s.Text, text) {
				t.Errorf("%s does not say %q:\n%s", name, text, s.Text)
			}
		}
		for _, text := range want.omits {
			if strings.Contains(s.Text, text) {
				t.Errorf("%s says %q", name, text)
			}
		}
	}
}

// look serves each scene under a path of its own, as a proxy would, and has one browser open them all.
func look(t *testing.T) []screen {
	t.Helper()
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed")
	}
	mux, query, seen := http.NewServeMux(), url.Values{}, make(chan []screen, 1)
	for name, c := range scenes {
		query.Add("keeper", name)
		for _, prefix := range []string{"/" + name + "/1280", "/" + name + "/360"} {
			mux.Handle(prefix+"/", http.StripPrefix(prefix, c.handler()))
		}
	}
	mux.Handle("GET /screens.html", http.FileServer(http.Dir("testdata")))
	mux.HandleFunc("POST /screens", func(_ http.ResponseWriter, r *http.Request) {
		var screens []screen
		if err := json.NewDecoder(r.Body).Decode(&screens); err != nil {
			t.Error(err)
		}
		seen <- screens
	})
	server := httptest.NewServer(mux)
	defer server.Close()

	// On virtual time the page's timers fire as soon as the network is idle, so nothing here races.
	args := []string{
		"--headless", "--dump-dom", "--virtual-time-budget=20000", "--user-data-dir=" + t.TempDir(), "--disable-gpu", "--disable-quic",
		"--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	output, err := exec.CommandContext(ctx, browser, append(args, server.URL+"/screens.html?"+query.Encode())...).CombinedOutput()
	if err != nil || len(seen) == 0 {
		t.Fatalf("the browser reported nothing: %v\n%s", err, output)
	}
	screens := <-seen
	if len(screens) != 2*len(scenes) {
		t.Fatalf("%d screens of %d scenes", len(screens), len(scenes))
	}
	return screens
}
