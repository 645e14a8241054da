//go:build !nosandbox && unix

package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/sandbox"
)

// askingHyperliquid is a command of each kind that does.
var askingHyperliquid = []string{
	"doctor --json", "plan --json", "markets --coin ETH --lookback 2d --json", "init account",
	"history fetch --url $VENUE --funding funding.csv --json", "vault deploy --no-write --json" + asOwner,
}

// limitVenue has the site's Hyperliquid answer 429 to the requests that refuse picks. Those that it passes on all the same still run.
func (s *site) limitVenue(refuse func(r *http.Request) (refused, runs bool)) (expand func(line string) []string) {
	url := proxy(s.T, config.Secret(s.access.HyperliquidURL), func(_ []byte, w http.ResponseWriter, r *http.Request, forward http.Handler) {
		refused, runs := refuse(r)
		if !refused {
			forward.ServeHTTP(w, r)
			return
		}
		if w.WriteHeader(http.StatusTooManyRequests); runs {
			forward.ServeHTTP(httptest.NewRecorder(), r)
		}
	})
	s.Setenv("KEEPER_HYPERLIQUID_URL", url)
	return func(line string) []string { return strings.Fields(strings.ReplaceAll(line, "$VENUE", url)) }
}

// interrupter is a user who presses Ctrl-C on reading some words.
type interrupter struct {
	words     string
	interrupt func()
}

func (i interrupter) Write(text []byte) (int, error) {
	if bytes.Contains(text, []byte(i.words)) {
		i.interrupt()
	}
	return len(text), nil
}

func TestEveryCommandSaysThatItWaitsForTheRateLimitAndCanBeStopped(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{})
	expand := s.limitVenue(func(r *http.Request) (bool, bool) { return r.Method == http.MethodPost, false })
	for _, line := range append([]string{"run --dry-run"}, askingHyperliquid...) {
		ctx, interrupt := context.WithCancel(t.Context())
		var stdout, stderr bytes.Buffer
		status := execute(ctx, expand(line), &stdout, io.MultiWriter(&stderr, interrupter{"Hyperliquid's rate limit is used up", interrupt}))
		if ctx.Err() == nil || status != 1 || stdout.Len() > 0 && !json.Valid(stdout.Bytes()) {
			t.Errorf("%s: status %d:\n%s%s", line, status, &stdout, &stderr)
		}
		interrupt()
	}
}

func TestEveryCommandGoesOnAfterTheRateLimit(t *testing.T) {
	needsSlowTests(t)
	s := newQuickSite(t, sandbox.Options{})
	var limited, actionsOnly atomic.Bool
	expand := s.limitVenue(func(r *http.Request) (bool, bool) {
		return r.Method == http.MethodPost && (!actionsOnly.Load() || r.URL.Path == "/exchange") && limited.Swap(false), actionsOnly.Load()
	})
	for _, line := range askingHyperliquid {
		limited.Store(true)
		s.box.PassAMinute()
		status, stdout, stderr := executeResearch(t, expand(line)...)
		if status != 0 || !strings.Contains(stderr, "Waiting for up to 90 s") || strings.Contains(line, "--json") && !json.Valid([]byte(stdout)) {
			t.Errorf("%s: status %d:\n%s%s", line, status, stdout, stderr)
		}
	}

	// A venue that says 429 and runs the action all the same knows its bytes when they come again.
	limited.Store(true)
	actionsOnly.Store(true)
	expect(t, 1, "it may have taken effect", "init account --leverage 7")
	expect(t, 0, "at 7x", "init account --leverage 7")
}
