//go:build !nosandbox

package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/control"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/operator/web"
)

// A mux cannot list its routes, so these are tried, and those that answer are offered.
var (
	pageRoutes   = []string{"GET /", "GET /metrics", "GET /healthz", "GET /readyz", "GET /api/status", "GET /api/history", "GET /api/history?last=1d"}
	socketRoutes = []string{
		"GET /status", "GET /plan?move=0.1",
		"POST /orders/pause", "POST /orders/halt", "POST /orders/unwind", "POST /orders/resume", "POST /orders/write-off",
	}
)

// askPage asks the page's server about a keeper that is a specimen.
func askPage(how fullness, method, target string) *httptest.ResponseRecorder {
	status := func() engine.Status { return specimen[engine.Status](how) }
	metrics := telemetry.New("ETH", "")
	metrics.Watch(status)
	answer := httptest.NewRecorder()
	web.Handler(web.Sources{
		Status: status, Metrics: metrics.Handler(), Label: specimen[string](how), Now: func() time.Time { return status().Time },
		Samples: func(time.Time) ([]journal.Sample, error) { return specimen[[]journal.Sample](how), nil },
	}).ServeHTTP(answer, httptest.NewRequest(method, target, nil))
	return answer
}

func offeredRoutes(t *testing.T) (lines []string) {
	for _, route := range pageRoutes {
		method, target, _ := strings.Cut(route, " ")
		answer := askPage(full, method, target)
		mediaType, _, _ := strings.Cut(answer.Header().Get("Content-Type"), ";")
		lines = append(lines, fmt.Sprintf("page %s: %d %s", route, answer.Code, mediaType))
	}
	return append(lines, offeredOnSocket(t)...)
}

func offeredOnSocket(t *testing.T) (lines []string) {
	// A socket's path is short, and a test's folder may not be.
	t.Chdir(t.TempDir())
	const path = "keeper.sock"
	server, err := control.Listen(path, new(obedientKeeper))
	if err != nil {
		t.Fatal(err)
	}
	defer server.Close()
	client := http.Client{Transport: &http.Transport{DisableKeepAlives: true, DialContext: func(ctx context.Context, _, _ string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, "unix", path)
	}}}
	for _, route := range socketRoutes {
		method, target, _ := strings.Cut(route, " ")
		request, err := http.NewRequestWithContext(t.Context(), method, "http://keeper"+target, nil)
		if err != nil {
			t.Fatal(err)
		}
		response, err := client.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		response.Body.Close()
		lines = append(lines, fmt.Sprintf("socket %s: %d", route, response.StatusCode))
	}
	return lines
}
