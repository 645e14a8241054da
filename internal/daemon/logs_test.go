package daemon_test

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"sync/atomic"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

func TestACatchUpAtTenBlocksAPageOutlivesRefusalsAndARestartAndHoldsNothingUp(t *testing.T) {
	// The deposit comes while the vault's last report still counts.
	down, deposited := time.Hour, 50*time.Minute
	if os.Getenv("SLOW_TESTS") != "" {
		down, deposited = 24*time.Hour, 5*time.Hour
	}
	var bars []market.Bar
	for at := time.Duration(0); at < down; at += 30 * time.Minute {
		bars = append(bars, market.Bar{Time: time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC).Add(at), Open: 2000, High: 2000, Low: 2000, Close: 2000})
	}
	box, o := rig(t, bars, scenario.Event{Do: scenario.LogLimit, Count: 10, For: 2 * down}, scenario.Event{At: deposited, Do: scenario.Deposit, USD: 50_000})
	node, err := url.Parse(o.Config.Arbitrum.RPCURL.Reveal())
	check(t, err)
	var requests atomic.Int64
	forward := httputil.NewSingleHostReverseProxy(node)
	provider := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if r.Body = io.NopCloser(bytes.NewReader(body)); bytes.Contains(body, []byte("eth_getLogs")) && requests.Add(1)%100 == 0 {
			http.Error(w, "too many requests", http.StatusTooManyRequests)
			return
		}
		forward.ServeHTTP(w, r)
	}))
	defer provider.Close()
	o.Config.Arbitrum.RPCURL = config.Secret(provider.URL)
	keepFor := func(d time.Duration) { keep(t, o, func() { check(t, o.Clock.Sleep(t.Context(), d)) }) }

	keepFor(5 * time.Minute)
	check(t, box.Play(t.Context()))
	keepFor(5 * time.Minute)
	books, err := box.Books()
	if check(t, err); len(books.Trades) != 2 || requests.Load() > 2*5*60+1 {
		t.Errorf("five minutes brought %d trades in all, and took %d requests for logs", len(books.Trades), requests.Load())
	}
	keepFor(deposited / 4)
	flows, err := o.Journal.Entries(journal.FlowEntry, time.Time{})
	check(t, err)
	samples, err := o.Journal.Samples(time.Time{})
	check(t, err)
	pages := int64((deposited + 5*time.Minute).Seconds() * 4 / 10)
	if booked := samples[len(samples)-1].Flows; len(flows) != 1 || booked != 50_000*market.Dollar || requests.Load() > pages+pages/20+120 {
		t.Errorf("%d pages took %d requests, and %s was booked from %v", pages, requests.Load(), booked, flows)
	}
}
