// Package web serves the status page, the API, the probes and the metrics.
//
// Its port has no password, so nothing here changes anything: orders go through package control.
package web

import (
	"embed"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/risk"
)

//go:embed page
var page embed.FS

// minStallAfter leaves room for a busy machine, since a failed health check restarts a keeper with a short open.
const minStallAfter = time.Minute

// Sources are what the routes show. Each may be called from any goroutine.
type Sources struct {
	Status  func() engine.Status
	Samples func(since time.Time) ([]journal.Sample, error)
	Metrics http.Handler
	// Label is a banner for the page, such as "sandbox, synthetic prices". One that starts with "sandbox" also replaces the network's name.
	Label string
	// Now tells the time on the keeper's clock. Left nil, it is the wall clock.
	Now func() time.Time
	// StallAfter is how long the loop may go without a tick, and is taken as a minute if less. Give it guards.price_age.
	StallAfter time.Duration
}

// Handler returns every route.
func Handler(s Sources) http.Handler {
	if s.Now == nil {
		s.Now = time.Now
	}
	s.StallAfter = max(s.StallAfter, minStallAfter)

	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) { http.ServeFileFS(w, r, page, "page/index.html") })
	mux.Handle("GET /page/{file}", http.FileServerFS(page))
	mux.Handle("GET /metrics", s.Metrics)
	mux.HandleFunc("GET /healthz", s.serveHealth)
	mux.HandleFunc("GET /readyz", s.serveReadiness)
	mux.HandleFunc("GET /api/status", s.serveStatus)
	mux.HandleFunc("GET /api/history", s.serveHistory)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		mux.ServeHTTP(w, r)
	})
}

// report is the engine's status, with what only the server knows.
type report struct {
	engine.Status
	Label   string `json:"label"`
	Healthy bool   `json:"healthy"`
}

func (s Sources) report() report {
	// The time comes first: a fast clock may leap between the two calls.
	now := s.Now()
	status := s.Status()
	return report{Status: status, Label: s.Label, Healthy: now.Sub(status.Time) <= s.StallAfter}
}

func (r *report) stall() string {
	return "the loop has not ticked since " + r.Time.Format(time.RFC3339)
}

// serveHealth fails only for what a restart may mend, which a venue's outage is not.
func (s Sources) serveHealth(w http.ResponseWriter, _ *http.Request) {
	if r := s.report(); !r.Healthy {
		http.Error(w, r.stall(), http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ok")
}

func (s Sources) serveReadiness(w http.ResponseWriter, _ *http.Request) {
	switch r := s.report(); {
	case !r.Healthy:
		http.Error(w, r.stall(), http.StatusServiceUnavailable)
	case !r.Known:
		http.Error(w, "the price, the account or the vault has not been read yet", http.StatusServiceUnavailable)
	case !r.Ready:
		var stale []string
		for _, guard := range r.Guards {
			switch guard {
			case risk.StalePrice.String(), risk.StaleAccount.String(), risk.StaleVault.String():
				stale = append(stale, guard)
			}
		}
		http.Error(w, "data is out of date: "+strings.Join(stale, ", "), http.StatusServiceUnavailable)
	default:
		fmt.Fprintln(w, "ok")
	}
}

func (s Sources) serveStatus(w http.ResponseWriter, _ *http.Request) { writeJSON(w, s.report()) }

func writeJSON[T report | history](w http.ResponseWriter, value T) {
	body, err := json.Marshal(value)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(append(body, '\n')) // a reader that has left needs no answer
}
