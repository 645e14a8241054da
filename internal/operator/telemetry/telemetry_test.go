package telemetry

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

var _ engine.Observer = (*Metrics)(nil)

var noon = time.Date(2025, 5, 8, 12, 0, 0, 0, time.UTC)

func knownStatus() engine.Status {
	curve := []market.CostPoint{{Size: 10_000 * market.Dollar, Cost: 12}}
	return engine.Status{
		Time: noon, Mode: "live", Network: market.Testnet, Known: true, Ready: true,
		State: engine.ReduceOnly, Control: engine.Control{Paused: true}, Reason: controller.ReduceOnly,
		Guards: []string{"low_gas"}, Alerts: []engine.Alert{engine.VaultShut}, DataAge: map[string]float64{"price": 1.5},
		Mark: market.PriceOf(2000), FundingRate: 0.0000125, Alpha: 0.17, ProjectedAlpha: 0.18, LiquidationMove: 0.19, LiquidationProbability: 0.002,
		Bounds: engine.Bounds{Liquidation: 0.02, Emergency: 0.063, Band: market.Band{Lower: 0.106, Target: 0.176, Upper: 0.6}, SellTo: 0.116, BuyTo: 0.176},
		Carry:  engine.CarryStatus{Gate: engine.GateShut, Expected: new(-0.02), Idle: market.Dollars(90)},
		Profit: profit.Figures{
			Total: new(market.Dollars(-30)), Day: new(market.Dollars(2)), Week: new(market.Dollars(5)),
			Funding: new(market.Dollars(10)), Cost: new(market.Dollars(40)), APY: new(-0.04), BreakEvenDays: new(0.5),
		},
		Short: market.Coin, Delta: market.Dollars(-3.5), Capacity: market.Dollars(2e6), Queued: market.Dollars(7), GasETH: market.Coins(0.001),
		Places: engine.Places{Spot: market.Dollars(800), Margin: market.Dollars(170), Cash: market.Dollars(10), InTransit: market.Dollars(20)},
		BuyBasis: engine.SideStatus{
			Instant: new(market.Bps(11)), Operational: new(market.Bps(12)), Target: new(market.Bps(13)), Realized: new(market.Bps(14)),
			Budget: 40, MaxSize: market.Dollars(3e5), Curve: curve,
		},
		SellBasis: engine.SideStatus{Instant: new(market.Bps(-2)), Budget: 70, MaxSize: market.Dollars(4e5), Curve: curve},
	}
}

func watching(status engine.Status) *Metrics {
	m := New("ETH", "0xabc")
	m.Watch(func() engine.Status { return status })
	return m
}

func scrapeText(t *testing.T, m *Metrics) string {
	t.Helper()
	answer := httptest.NewRecorder()
	m.Handler().ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	if answer.Code != http.StatusOK {
		t.Fatalf("the scrape gave %d: %s", answer.Code, answer.Body)
	}
	return answer.Body.String()
}

// scrapeValues returns each series by its spelling, less the coin and the vault, which it must have.
func scrapeValues(t *testing.T, m *Metrics) map[string]float64 {
	t.Helper()
	shorten := strings.NewReplacer(`{coin="ETH",vault="0xabc"}`, "", `coin="ETH",vault="0xabc"}`, "}", `coin="ETH",`, "", `,vault="0xabc"`, "")
	values := map[string]float64{}
	for line := range strings.Lines(scrapeText(t, m)) {
		if !strings.HasPrefix(line, "keeper_") {
			continue
		}
		if !strings.Contains(line, `coin="ETH"`) || !strings.Contains(line, `vault="0xabc"`) {
			t.Errorf("no coin and vault in %s", line)
		}
		gap := strings.LastIndexByte(line, ' ')
		value, err := strconv.ParseFloat(strings.TrimSpace(line[gap:]), 64)
		if err != nil {
			t.Fatal(err)
		}
		values[strings.Replace(shorten.Replace(line[:gap]), ",}", "}", 1)] = value
	}
	return values
}

func expect(t *testing.T, m *Metrics, want map[string]float64, absentPrefixes ...string) {
	t.Helper()
	got := scrapeValues(t, m)
	for series, value := range want {
		if have, found := got[series]; !found || have != value {
			t.Errorf("%s is %v (present: %v), want %v", series, have, found, value)
		}
	}
	for series := range got {
		for _, prefix := range absentPrefixes {
			if strings.HasPrefix(series, prefix) {
				t.Errorf("%s is shown, though it is not known", series)
			}
		}
	}
}

func TestGaugesShowTheStatusUnderTheirPromisedNames(t *testing.T) {
	expect(t, watching(knownStatus()), map[string]float64{
		`keeper_alpha`: 0.17, `keeper_projected_alpha`: 0.18, `keeper_delta_usd`: -3.5, `keeper_mark_usd`: 2000,
		`keeper_alpha_bound{bound="liquidation"}`: 0.02, `keeper_alpha_bound{bound="emergency"}`: 0.063,
		`keeper_alpha_bound{bound="lower"}`: 0.106, `keeper_alpha_bound{bound="target"}`: 0.176, `keeper_alpha_bound{bound="upper"}`: 0.6,
		`keeper_equity_usd{place="spot"}`: 800, `keeper_equity_usd{place="margin"}`: 170,
		`keeper_equity_usd{place="cash"}`: 10, `keeper_equity_usd{place="in_transit"}`: 20,
		`keeper_liquidation_probability`: 0.002, `keeper_liquidation_move`: 0.19, `keeper_funding_rate`: 0.0000125,
		`keeper_wedge_bps{kind="instant",side="buy_basis"}`: 11, `keeper_wedge_bps{kind="operational",side="buy_basis"}`: 12,
		`keeper_wedge_bps{kind="target",side="buy_basis"}`: 13, `keeper_wedge_bps{kind="realized",side="buy_basis"}`: 14,
		`keeper_wedge_bps{kind="instant",side="sell_basis"}`: -2, `keeper_budget_bps{side="sell_basis"}`: 70,
		`keeper_max_size_usd{side="buy_basis"}`: 3e5, `keeper_max_size_usd{side="sell_basis"}`: 4e5, `keeper_capacity_usd`: 2e6,
		`keeper_queued_redemptions_usd`: 7, `keeper_gas_eth`: 0.001, `keeper_data_age_seconds{source="price"}`: 1.5,
		`keeper_guard{guard="low_gas"}`: 1, `keeper_guard{guard="liquidated"}`: 0,
		`keeper_alert{alert="vault_shut"}`: 1, `keeper_alert{alert="emergency"}`: 0,
		`keeper_state{state="reduce_only"}`: 1, `keeper_state{state="halted"}`: 0, `keeper_order{order="pause"}`: 1, `keeper_order{order="halt"}`: 0,
		`keeper_info{mode="live",network="testnet"}`: 1, `keeper_reason{reason="reduce_only"}`: 1, `keeper_ready`: 1,
		`keeper_last_tick_timestamp_seconds`: float64(noon.Unix()),

		`keeper_alpha_bound{bound="sell_to"}`: 0.116, `keeper_alpha_bound{bound="buy_to"}`: 0.176,
		`keeper_carry_gate{state="shut"}`: 1, `keeper_carry_gate{state="open"}`: 0, `keeper_expected_funding`: -0.02, `keeper_idle_usd`: 90,
		`keeper_profit_usd{period="total"}`: -30, `keeper_profit_usd{period="day"}`: 2, `keeper_profit_usd{period="week"}`: 5,
		`keeper_profit_funding_usd`: 10, `keeper_profit_cost_usd`: 40, `keeper_profit_apy`: -0.04, `keeper_profit_break_even_seconds`: 43_200,
	}, `keeper_wedge_bps{kind="realized",side="sell_basis"}`)
}

func TestWhatIsNotKnownIsLeftOut(t *testing.T) {
	figures := []string{"keeper_alpha", "keeper_equity", "keeper_delta", "keeper_liquidation", "keeper_funding", "keeper_wedge", "keeper_max", "keeper_capacity"}
	m := New("ETH", "0xabc")
	expect(t, m, map[string]float64{"keeper_ready": 0}, figures...)

	status := knownStatus()
	status.Known, status.Ready = false, false
	m.Watch(func() engine.Status { return status })
	expect(t, m, map[string]float64{"keeper_ready": 0, `keeper_guard{guard="low_gas"}`: 1}, figures...)

	flat := knownStatus()
	flat.Alpha, flat.Short, flat.BuyBasis.Curve, flat.Carry.Expected, flat.Profit = 1, 0, nil, nil, profit.Figures{}
	m.Watch(func() engine.Status { return flat })
	expect(t, m, map[string]float64{"keeper_alpha": 1}, "keeper_profit", "keeper_expected", "keeper_liquidation_move", "keeper_capacity", `keeper_max_size_usd{side="buy_basis"}`)
}

func TestCountersStartAtZeroAndFollowTheEngine(t *testing.T) {
	m := New("ETH", "0xabc")
	const rescues = `keeper_trades_total{outcome="completed",reason="emergency",side="perp_only"}`
	expect(t, m, map[string]float64{rescues: 0, `keeper_decisions_total{reason="rescue"}`: 0, `keeper_trade_wins_total{side="sell_basis"}`: 0})

	m.Decided(controller.InBand, 250*time.Millisecond)
	sale := journal.Trade{
		Side: market.SellBasis, Purpose: market.ForLower, State: journal.Completed,
		Swapped: noon, Ended: noon.Add(2 * time.Second), TargetCost: 20, Buffer: 10, RealizedCost: 30,
	}
	dear, rescue := sale, sale
	dear.RealizedCost = 31
	rescue.Side, rescue.Purpose = market.PerpOnly, market.ForEmergency
	reverted := journal.Trade{Side: market.SellBasis, Purpose: market.ForLower, State: journal.Failed, Ended: noon}
	for _, trade := range []journal.Trade{sale, dear, rescue, reverted} {
		m.Traded(trade)
	}
	expect(t, m, map[string]float64{
		rescues: 1, `keeper_decisions_total{reason="in_band"}`: 1, `keeper_tick_seconds_sum`: 0.25,
		`keeper_trades_total{outcome="completed",reason="lower",side="sell_basis"}`: 2,
		`keeper_trades_total{outcome="failed",reason="lower",side="sell_basis"}`:    1,
		`keeper_trade_wins_total{side="sell_basis"}`:                                1,
		`keeper_unhedged_seconds_count`:                                             2, `keeper_unhedged_seconds_sum`: 4,
	})
}

func TestDecidedDoesNotAllocate(t *testing.T) {
	m := New("ETH", "0xabc")
	if allocations := testing.AllocsPerRun(100, func() { m.Decided(controller.InBand, time.Millisecond) }); allocations != 0 {
		t.Errorf("%v allocations a decision", allocations)
	}
}

func TestNoVaultIsStillALabel(t *testing.T) {
	if text := scrapeText(t, New("ETH", "")); !strings.Contains(text, `keeper_ready{coin="ETH",vault="none"} 0`) {
		t.Errorf("the scrape is:\n%s", text)
	}
}

func TestPromtoolAcceptsTheScrape(t *testing.T) {
	if _, err := exec.LookPath("promtool"); err != nil {
		t.Skip("promtool is not installed")
	}
	check := exec.Command("promtool", "check", "metrics")
	check.Stdin = strings.NewReader(scrapeText(t, watching(knownStatus())))
	if output, err := check.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, output)
	}
}

func TestEveryMetricIsDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/monitoring.md")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(scrapeText(t, watching(knownStatus()))) {
		if strings.HasPrefix(line, "# TYPE keeper_") {
			if name := strings.Fields(line)[2]; !bytes.Contains(manual, []byte("`"+name+"`")) {
				t.Errorf("docs/monitoring.md lacks %s", name)
			}
		}
	}
}

// A query with a fallback gives a number even when its metric is misspelt.
func TestTheDashboardNamesOnlyMetricsThatExist(t *testing.T) {
	dashboard, err := os.ReadFile("../../../deploy/grafana/dashboards/keeper.json")
	if err != nil {
		t.Fatal(err)
	}
	status := knownStatus()
	status.Nodes = []engine.NodeStatus{{Head: 1}}
	scrape := scrapeText(t, watching(status))
	for _, name := range regexp.MustCompile(`keeper_\w+\{`).FindAllString(string(dashboard), -1) {
		if !strings.Contains(scrape, name) {
			t.Errorf("there is no %s}", name)
		}
	}
}

func TestLoggerFollowsItsSettings(t *testing.T) {
	write := func(settings config.Log) string {
		var out bytes.Buffer
		log, err := NewLogger(settings, &out)
		if err != nil {
			t.Fatal(err)
		}
		log.Info("quiet")
		log.Warn("loud", zap.Int("trade", 7))
		return out.String()
	}
	var entry struct {
		Time       time.Time
		Level, Msg string
		Trade      int
	}
	line := write(config.Log{Level: "warn", Format: "json"})
	if err := json.Unmarshal([]byte(line), &entry); err != nil || entry.Time.IsZero() || entry.Level != "warn" || entry.Msg != "loud" || entry.Trade != 7 {
		t.Errorf("%v in %s", err, line)
	}
	if text := write(config.Log{Level: "info", Format: "text"}); !strings.Contains(text, "Z INFO quiet\n") || !strings.Contains(text, `WARN loud {"trade": 7}`) {
		t.Errorf("the text is %q", text)
	}
	for key, settings := range map[string]config.Log{"log.level": {Level: "fatal", Format: "json"}, "log.format": {Level: "info", Format: "xml"}} {
		if _, err := NewLogger(settings, &bytes.Buffer{}); !input.IsError(err) || !strings.Contains(err.Error(), key) {
			t.Errorf("%+v gave %v", settings, err)
		}
	}
}
