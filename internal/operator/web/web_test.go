package web

import (
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/market"
)

var (
	noon = time.Date(2025, 5, 8, 12, 0, 0, 0, time.UTC)
	band = market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6}
)

func healthyStatus() engine.Status {
	sale := journal.Trade{
		Side: market.SellBasis, Purpose: market.ForLower, State: journal.Completed, Started: noon.Add(-time.Hour),
		Alpha: 0.105, Size: market.Dollars(69_606), TargetCost: 41.9, RealizedCost: 43.2,
	}
	return engine.Status{
		Time: noon, Mode: "live", Network: market.Mainnet, Coin: "ETH", Known: true, Ready: true,
		Vault: "0x" + strings.Repeat("ab", 20), Account: "0x" + strings.Repeat("cd", 20),
		State: engine.Active, Reason: controller.InBand, Explanation: "At alpha 0.174, hold: alpha is inside its band",
		Guards: []string{}, Alerts: []engine.Alert{}, Details: []string{}, DataAge: map[string]float64{"price": 2},
		Mark: market.PriceOf(1504.5), FundingRate: 0.0000125, Alpha: 0.174, LiquidationMove: 0.187, LiquidationProbability: 0.0012,
		Bounds: engine.Bounds{Liquidation: 0.0196, Emergency: 0.063, Band: band, SellTo: band.Target, BuyTo: band.Target}, BandSource: engine.Fixed,
		Carry: engine.CarryStatus{Gate: engine.GateOpen, Expected: new(0.093)},
		Profit: profit.Figures{
			Since: new(noon.AddDate(0, 0, -10)), Total: new(market.Dollars(-940)), Day: new(market.Dollars(61.5)), Week: new(market.Dollars(722)),
			Funding: new(market.Dollars(2460)), Cost: new(market.Dollars(3400)), APY: new(-0.0337), BreakEvenDays: new(4.2),
			Start: profit.Reading{Equity: market.Dollars(900_000), Funding: market.Dollars(40)},
		},
		Spot: market.Coins(540), Short: market.Coins(540), Equity: market.Dollars(994_060), Delta: market.Dollars(-0.11),
		Places:         engine.Places{Spot: market.Dollars(812_694), Margin: market.Dollars(171_423), Cash: market.Dollars(9_943)},
		BuyBasis:       engine.SideStatus{Instant: new(market.Bps(40.8)), Budget: 70},
		TradesUnderWay: []journal.Trade{}, TransfersUnderWay: []journal.Transfer{}, RecentTrades: []journal.Trade{sale},
	}
}

// sourcesOf returns a keeper at noon, with a sample a minute for the last ten days.
func sourcesOf(status engine.Status) Sources {
	return Sources{
		Status: func() engine.Status { return status },
		Now:    func() time.Time { return noon },
		Metrics: http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			_, _ = io.WriteString(w, "keeper_ready 1\n")
		}),
		Samples: func(since time.Time) (samples []journal.Sample, _ error) {
			for minutes := 10 * 24 * 60; minutes > 0; minutes-- {
				sample := journal.Sample{Time: noon.Add(-time.Duration(minutes) * time.Minute), Alpha: 0.2, Band: band}
				sample.Equity, sample.Flows = market.Dollars(994_000), market.Dollars(95_000)
				if minutes < 60 { // the older ones are an earlier release's
					sample.Funding, sample.SellTo = new(market.Dollars(2500)), 0.116
				}
				if minutes == 3001 {
					sample.Alpha = 0.07
				}
				if !sample.Time.Before(since) {
					samples = append(samples, sample)
				}
			}
			return samples, nil
		},
	}
}

func ask(s Sources, method, target string) (code int, body string) {
	answer := httptest.NewRecorder()
	Handler(s).ServeHTTP(answer, httptest.NewRequest(method, target, nil))
	return answer.Code, answer.Body.String()
}

func TestProbesTellAStuckLoopFromAVenueThatIsDown(t *testing.T) {
	for name, c := range map[string]struct {
		change        func(*engine.Status)
		stallAfter    time.Duration
		health, ready int
		cause         string
	}{
		"well":     {func(*engine.Status) {}, 0, 200, 200, "ok"},
		"halted":   {func(s *engine.Status) { s.State = engine.Halted }, 0, 200, 200, "ok"},
		"starting": {func(s *engine.Status) { s.Known, s.Ready = false, false }, 0, 200, 503, "not been read yet"},
		"venue down": {func(s *engine.Status) { s.Ready, s.Guards = false, []string{"stale_account", "low_gas"} },
			0, 200, 503, "out of date: stale_account\n"},
		"busy":           {func(s *engine.Status) { s.Time = noon.Add(-time.Minute) }, 15 * time.Second, 200, 200, "ok"},
		"stuck":          {func(s *engine.Status) { s.Time = noon.Add(-61 * time.Second) }, 0, 503, 503, "not ticked since 2025-05-08T11:58:59Z"},
		"set to be slow": {func(s *engine.Status) { s.Time = noon.Add(-5 * time.Minute) }, time.Hour, 200, 200, "ok"},
	} {
		status := healthyStatus()
		c.change(&status)
		sources := sourcesOf(status)
		sources.StallAfter = c.stallAfter
		health, _ := ask(sources, http.MethodGet, "/healthz")
		ready, cause := ask(sources, http.MethodGet, "/readyz")
		if health != c.health || ready != c.ready || !strings.Contains(cause, c.cause) {
			t.Errorf("%s: health %d, readiness %d %q", name, health, ready, cause)
		}
	}
}

func TestEveryRouteIsReadOnly(t *testing.T) {
	sources := sourcesOf(healthyStatus())
	sources.Label = "sandbox"
	for route, want := range map[string]string{
		"/": "<title>", "/page/main.js": "api/status", "/metrics": "keeper_ready 1", "/healthz": "ok", "/readyz": "ok",
		"/api/status": `"label":"sandbox","healthy":true`, "/api/history": `{"samples":[{"time"`,
	} {
		if code, body := ask(sources, http.MethodGet, route); code != http.StatusOK || !strings.Contains(body, want) {
			t.Errorf("GET %s: %d %.200s", route, code, body)
		}
		if code, _ := ask(sources, http.MethodPost, route); code != http.StatusMethodNotAllowed {
			t.Errorf("POST %s: %d", route, code)
		}
	}
	if code, _ := ask(sources, http.MethodPost, "/orders/halt"); code != http.StatusNotFound {
		t.Errorf("an order on the open port: %d", code)
	}
}

func TestHistoryIsThinnedWithoutLosingTheLowestAlpha(t *testing.T) {
	sources := sourcesOf(healthyStatus())
	read := func(query string) []point {
		var h history
		if _, body := ask(sources, http.MethodGet, "/api/history"+query); json.Unmarshal([]byte(body), &h) != nil || h.Samples == nil {
			t.Fatalf("%s gave %.200s", query, body)
		}
		return h.Samples
	}
	week := read("")
	if len(week) > maxPoints || len(week) < maxPoints/2 || !week[0].Time.Equal(noon.AddDate(0, 0, -7)) {
		t.Errorf("a week has %d points from %v", len(week), week[0].Time)
	}
	if !slices.ContainsFunc(week, func(p point) bool { return p.Alpha == 0.07 }) {
		t.Error("the close call is gone")
	}
	if hours, none := read("?last=2h"), read("?last=1s"); len(hours) != 120 || len(none) != 0 {
		t.Errorf("two hours have %d points, and a second has %d", len(hours), len(none))
	}

	if code, body := ask(sources, http.MethodGet, "/api/history?last=week"); code != http.StatusBadRequest || !strings.Contains(body, "14d") {
		t.Errorf("a bad period: %d %s", code, body)
	}
	sources.Samples = func(time.Time) ([]journal.Sample, error) { return nil, errors.New("open /home/secret/keeper.db") }
	if code, body := ask(sources, http.MethodGet, "/api/history"); code != http.StatusServiceUnavailable || strings.Contains(body, "secret") {
		t.Errorf("a failing journal: %d %s", code, body)
	}
}

func TestHistoryCountsProfitFromWhereTheStatusDoes(t *testing.T) {
	status := healthyStatus()
	_, body := ask(sourcesOf(status), http.MethodGet, "/api/history?last=1h")
	for _, want := range []string{`"sell_to":0.176,"profit_usd":-1000,"funding_usd":null`, `"sell_to":0.116,"profit_usd":-1000,"funding_usd":2460`} {
		if !strings.Contains(body, want) {
			t.Errorf("no %s in %.500s", want, body)
		}
	}
	status.Profit = profit.Figures{}
	if _, body := ask(sourcesOf(status), http.MethodGet, "/api/history?last=1m"); !strings.Contains(body, `"profit_usd":null,"funding_usd":null`) {
		t.Errorf("with no profit known it gave %s", body)
	}
}

func TestPageNamesNoOtherHost(t *testing.T) {
	files, err := fs.Glob(page, "page/*")
	if err != nil || len(files) == 0 {
		t.Fatal(files, err)
	}
	for _, name := range files {
		text, err := page.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, address := range regexp.MustCompile(`(https?:|["'(])//[^"') ]+`).FindAllString(string(text), -1) {
			if address != "http://www.w3.org/2000/svg" { // a namespace, which is never fetched
				t.Errorf("%s names %s", name, address)
			}
		}
	}
}
