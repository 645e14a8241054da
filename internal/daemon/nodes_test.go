package daemon_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/input"
	"basiskeeper/internal/operator/control"
	"basiskeeper/internal/operator/doctor"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

func flat(length time.Duration) []market.Bar {
	start := time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC)
	return []market.Bar{{Time: start, Open: 2000, High: 2000, Low: 2000, Close: 2000}, {Time: start.Add(length / 2), Open: 2000, High: 2000, Low: 2000, Close: 2000}}
}

func TestAProviderWithSmallBatchesAndLateReceiptsStillOpens(t *testing.T) {
	box, o := rig(t, flat(10*time.Minute),
		scenario.Event{Do: scenario.BatchLimit, Count: 3, For: time.Hour}, scenario.Event{Do: scenario.ReceiptsLate, By: 250 * time.Millisecond, For: time.Hour})
	check(t, box.Play(t.Context()))
	if checks := fmt.Sprint(doctor.Run(t.Context(), doctor.Options{Config: o.Config, Keys: o.Keys, Clock: o.Clock})); !strings.Contains(checks, "batches of 3") {
		t.Errorf("the doctor found %s", checks)
	}
	check(t, daemon.Preflight(t.Context(), o))
	if status := keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Minute)) }); !box.Opened() {
		t.Errorf("it did not open: %s %v", status.Explanation, status.Details)
	}
}

func TestARedemptionIsSeenThroughTheFallbackOfAFrozenNode(t *testing.T) {
	box, o := rig(t, flat(20*time.Minute),
		scenario.Event{At: 5 * time.Minute, Do: scenario.NodeFrozen, For: time.Hour}, scenario.Event{At: 6 * time.Minute, Do: scenario.Redeem, Share: 0.3})
	o.Config.Arbitrum.FallbackRPCURLs = config.Secret(box.Access().SpareRPCURL())
	core, logged := observer.New(zap.WarnLevel)
	o.Log = zap.New(core)
	status := keep(t, o, func() { check(t, box.Play(t.Context())) })
	if status.Equity > 71_000*market.Dollar || status.Queued > 0 || !status.Ready || status.Nodes[0].Health != "behind" || !status.Nodes[1].Healthy {
		t.Errorf("equity %s with %s queued, guards %v, nodes %+v", status.Equity, status.Queued, status.Guards, status.Nodes)
	}
	if logged.FilterMessageSnippet("is passed over").Len() != 1 {
		t.Errorf("it logged %+v", logged.All())
	}
}

func TestAKeeperOpensOnItsFallbackAndShowsNoSecret(t *testing.T) {
	const secret = "path-s3cret"
	box, o := rig(t, flat(time.Hour))
	down := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.Error(w, "no key "+r.URL.Path, http.StatusBadGateway)
	}))
	defer down.Close()
	a := &o.Config.Arbitrum
	a.RPCURL, a.FallbackRPCURLs = config.Secret(down.URL+"/"+secret), a.RPCURL
	core, logged := observer.New(zap.DebugLevel)
	o.Log = zap.New(core)
	check(t, daemon.Preflight(t.Context(), o))
	status := keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), 5*time.Minute)) })

	metrics, scrape := telemetry.New("ETH", "v"), httptest.NewRecorder()
	metrics.Watch(func() engine.Status { return status })
	metrics.Handler().ServeHTTP(scrape, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	asJSON, err := json.Marshal(status)
	check(t, err)
	shown := fmt.Sprint(string(asJSON), scrape.Body, control.Describe(status), logged.All())
	for _, want := range []string{
		`"healthy":false,"health":"failing"`, `keeper_node_healthy{coin="ETH",node="0",vault="v"} 0`, `keeper_node_healthy{coin="ETH",node="1",vault="v"} 1`,
		"FAILING: 502 Bad Gateway: no key [redacted]", "healthy at block",
	} {
		if !strings.Contains(shown, want) {
			t.Errorf("%q is not shown", want)
		}
	}
	if !box.Opened() || strings.Contains(shown, secret) {
		t.Errorf("it did not open, or the secret got out: %s", shown)
	}
}

func TestANewFallbackIsCheckedAlthoughTheLastCheckIsRecent(t *testing.T) {
	_, o := rig(t, flat(time.Hour))
	check(t, daemon.Preflight(t.Context(), o))
	elsewhere := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, `{"id":1,"result":"0x1"}`) }))
	defer elsewhere.Close()
	a := &o.Config.Arbitrum
	a.FallbackRPCURLs = a.RPCURL
	check(t, daemon.Preflight(t.Context(), o))
	a.FallbackRPCURLs = config.Secret(elsewhere.URL)
	if err := daemon.Preflight(t.Context(), o); !input.IsError(err) || !strings.Contains(err.Error(), "fallback_rpc_urls") {
		t.Errorf("got %v", err)
	}
}
