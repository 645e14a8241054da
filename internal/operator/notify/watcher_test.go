package notify

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/internal/rehearsal/chat"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func TestEveryGuardAndAlertHasItsWordsAndItsRunbookEntry(t *testing.T) {
	runbook, err := os.ReadFile("../../../docs/runbook.md")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, guard := range risk.EveryGuard().List() {
		names = append(names, guard.String())
	}
	for _, alert := range engine.Alerts() {
		names = append(names, string(alert))
	}
	for _, c := range conditions {
		_, entry, _ := strings.Cut(string(runbook), "\n### "+c.name+"\n")
		if line, _, _ := strings.Cut(entry, "\n"); !strings.Contains(line, "`, "+string(c.severity)) {
			t.Errorf("the runbook has no entry for %s as %s", c.name, c.severity)
		}
		names = slices.DeleteFunc(names, func(name string) bool { return name == c.name })
	}
	if len(names) > 0 {
		t.Errorf("no message is sent for %v", names)
	}
}

func TestAnAlertIsToldAsItFiresAndClears(t *testing.T) {
	r := newRig(t).start()
	r.raise(brief/2, "stale_price").pass(time.Minute).raise(90*time.Minute, "stale_price", "daily_cost").pass(time.Minute)
	r.wantPosts("warning alert: daily_cost", "critical alert: What to do: Check this machine's network", "critical alert: stale_price: For 1h now",
		"info cleared: daily_cost has cleared, after 90m.", "info cleared: stale_price has cleared")
	if p := r.chat.Posts(chat.Webhook)[2]; p.Coin != "ETH" || p.Vault != "0x000000000000000000000000000000abcdef0123" || p.At.Sub(p.Time).Abs() > time.Second {
		t.Errorf("got %+v", p)
	}
}

func TestAnAlertThatComesAndGoesIsAFewMessages(t *testing.T) {
	r := newRig(t).start()
	for range 40 {
		r.raise(20*time.Second, "low_gas").pass(40 * time.Second)
	}
	r.pass(time.Hour).raise(time.Second, "liquidated").pass(time.Minute)
	r.wantPosts("critical alert: low_gas", "info cleared: low_gas", "critical alert: low_gas", "info cleared: It came and went 39 times",
		"critical alert: liquidated", "info cleared: liquidated")
}

func TestWhatOnlyTheStatusShowsIsToldToo(t *testing.T) {
	for name, cause := range map[string]func(*rig){
		"stalled":        func(r *rig) { r.stalled = true },
		"halted":         func(r *rig) { r.status.Control.Halted = true },
		"paused":         func(r *rig) { r.status.Control.Paused = true },
		"below_band":     func(r *rig) { r.status.Bounds.Lower = 0.21 },
		"over_capacity":  func(r *rig) { r.status.Capacity = market.Dollar },
		"node_unhealthy": func(r *rig) { r.status.Nodes = []engine.NodeStatus{{Healthy: true}, {}} },
		"cannot_act":     func(r *rig) { r.status.Alerts = []engine.Alert{engine.CannotAct} },
		"trades_failing": func(r *rig) {
			r.status.RecentTrades = slices.Repeat([]journal.Trade{{State: journal.Failed, Ended: r.clock.Now()}}, 3)
		},
	} {
		r := newRig(t)
		r.options.Config.Notify.HeartbeatURL = ""
		cause(r.start())
		c := conditions[slices.IndexFunc(conditions, func(c condition) bool { return c.name == name })]
		r.pass(c.after + time.Minute).wantPosts(string(c.severity) + " alert: " + name + ": ")
	}
}

func TestARebalanceIsOneMessageHoweverManyItsSlices(t *testing.T) {
	r := newRig(t).start()
	r.status.Reason = controller.Refilling
	for range 3 {
		r.trade(market.BuyBasis, market.ForOpen, 100_000)
		r.pass(20 * time.Minute)
	}
	r.wantPosts()
	r.status.Reason = controller.InBand
	r.pass(time.Minute)

	// This sale's margin never arrives.
	r.status.TransfersUnderWay = []journal.Transfer{{}}
	r.trade(market.SellBasis, market.ForLower, 50_000)
	r.pass(stuckFor + time.Minute)
	r.wantPosts("info trade: Bought and hedged 300,000 USD of spot, to open the position. It took 3 trades and cost 1,200 USD (40 bps).",
		"info trade: Alpha was 0.105 before. Alpha is 0.200, so a rise of 22.5% would liquidate the short.")
}

func TestManySmallRebalancesAreSummedUpAndAnEmergencyDoesNotWait(t *testing.T) {
	r := newRig(t).start()
	for range 20 {
		r.trade(market.SellBasis, market.ForLower, 1000)
		r.pass(30 * time.Second)
	}
	r.trade(market.PerpOnly, market.ForEmergency, 200_000)
	r.pass(time.Minute)
	r.wantPosts(append(slices.Repeat([]string{"info trade: Sold 1,000 USD"}, mostInBurst),
		"critical alert: emergency: ", "critical trade: It took 15 trades and cost 60 USD (40 bps).\nBought back 200,000 USD of the short alone, in an emergency", "info cleared: emergency")...)
}

func TestARestartNeitherRepeatsNorSkipsATrade(t *testing.T) {
	r := newRig(t)
	r.trade(market.BuyBasis, market.ForOpen, 9)
	r.pass(time.Minute).start().trade(market.SellBasis, market.ForLower, 1000)
	r.pass(time.Minute).status.Acting = true
	r.trade(market.SellBasis, market.ForLower, 2000)
	r.pass(time.Minute).crash()
	r.start().trade(market.SellBasis, market.ForLower, 3000)
	r.pass(time.Minute).Close(context.Background(), nil)
	r.pass(time.Minute).start()
	r.wantPosts("info trade: Sold 1,000", "warning start: it crashed or was killed", "info trade: Sold 5,000", "warning stop: nothing protects the short", "info start: version 1.2.3")
}

func TestALoopOfCrashesOrFailedStartsIsToldEveryTenMinutes(t *testing.T) {
	r := newRig(t).start()
	for i := range 12 {
		if i%2 == 0 {
			r.crash()
		} else {
			r.Close(t.Context(), ErrCrashed)
		}
		r.pass(55 * time.Second).start()
	}
	r.crash()
	for range 12 {
		r.pass(time.Minute)
		Start(t.Context(), r.options).Close(t.Context(), errors.New("the agent is not approved"))
	}
	r.wantPosts("warning start: was killed.\n", "warning start: That has happened 9 times more since Mar 2 12:01 UTC",
		"critical stop: could not start.\nthe agent is not approved", "critical stop: That has happened 9 times more")
}

func TestEachDayHasOneLineOfProfitThroughRestarts(t *testing.T) {
	r := newRig(t)
	r.options.Config.Notify = config.Notify{WebhookURL: r.options.Config.Notify.WebhookURL}
	earned := func(usd float64) {
		r.status.Profit = profit.Figures{
			Since: new(noon.AddDate(0, 0, -9)), Total: new(market.Dollars(usd)), Day: new(market.Dollars(100)),
			Funding: new(market.Dollars(usd + 3000)), Cost: new(market.Dollars(3000)), BreakEvenDays: new(max(-usd/250, 0)),
		}
	}
	earned(-700)
	r.pass(12*time.Hour - time.Minute).start()
	earned(-550)
	r.raise(2*time.Minute, "negative_funding").pass(time.Minute).Close(t.Context(), nil)
	r.pass(time.Minute).start().crash()
	earned(200)
	r.status.Profit.APY = new(0.071)
	r.pass(50 * time.Hour).start().pass(time.Minute)
	r.wantPosts("warning alert: negative_funding",
		"info daily: since Mar 2 00:00 UTC: 250 USD. In all: -550 USD, from 2,450 of funding less 3,000 of costs. The costs should be repaid in 3 days.",
		"info cleared: ", "warning stop: ", "info start: ", "warning start: ", "info daily: since Mar 3 00:00 UTC: 750 USD. In all: 200 USD, from 3,200 of funding less 3,000 of costs. That is 7.1% a year.")
	if text := r.chat.Posts(chat.Webhook)[2].Text; !strings.HasSuffix(text, "Still standing: negative_funding.") {
		t.Errorf("got %s", text)
	}
}

func TestAnAlertThatEndsAcrossARestartIsCleared(t *testing.T) {
	r := newRig(t).start()
	r.status.Guards = []string{"agent_expiring", "daily_cost"}
	r.pass(time.Minute).crash()
	r.status.Guards, r.status.Known = []string{"daily_cost"}, false
	r.start().pass(5*time.Minute).wantPosts("warning alert: daily_cost", "critical alert: agent_expiring", "warning start: ", "warning alert: daily_cost")
	r.status.Known = true
	r.pass(5*time.Minute).wantPosts("warning alert: ", "critical alert: ", "warning start: ", "warning alert: ", "info cleared: agent_expiring has cleared")
}

func TestAnEmergencySaysWhenTheKeeperCannotMeetIt(t *testing.T) {
	r := newRig(t).start()
	r.status.Alerts = []engine.Alert{engine.InEmergency}
	r.pass(time.Minute).status.Unguarded = "orders are being refused"
	r.pass(10*time.Minute).wantPosts("critical alert: the keeper is reducing it", "critical alert: CANNOT reduce it, because orders are being refused")
}

func TestADryRunsStopNeedsNobody(t *testing.T) {
	r := newRig(t)
	r.status.Mode = string(config.DryRun)
	r.start().Close(t.Context(), nil)
	r.wantPosts("info stop: The keeper has stopped.")
}
