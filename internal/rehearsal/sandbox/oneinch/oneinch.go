// Package oneinch stands in for 1inch's Classic Swap API v6.1. It quotes the
// sandbox chain's pool less the plan's fee, and writes AggregationRouterV6
// calldata that the chain executes. Its limits follow the sandbox's clock.
package oneinch

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/market"
)

// Plan is what a subscription costs and allows.
type Plan struct {
	FeeBps, CallsPerSecond, CallsPerMonth int
}

// FreePlan is 1inch's Dev plan, for a pair that is not stable.
var FreePlan = Plan{FeeBps: 30, CallsPerSecond: 1, CallsPerMonth: 100_000}

// Options describe a server.
type Options struct {
	Clock clock.Clock
	World *arbitrum.World
	// APIKey is the one bearer key that is accepted.
	APIKey string
	// Plan is FreePlan when zero.
	Plan Plan
}

// Server is an http.Handler for /swap/v6.1/42161/. It is safe for concurrent use.
type Server struct {
	Options

	mu          sync.Mutex
	limiter     *rate.Limiter
	quotaUsed   int
	quotaReset  time.Time
	requests    int
	down        bool
	badCalldata bool
}

// New returns a server with its whole quota left.
func New(options Options) *Server {
	options.Plan = cmp.Or(options.Plan, FreePlan)
	return &Server{Options: options, limiter: rate.NewLimiter(rate.Limit(options.Plan.CallsPerSecond), options.Plan.CallsPerSecond)}
}

// SetDown makes every request fail with status 500.
func (s *Server) SetDown(down bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.down = down
}

// SetBadCalldata makes swaps pay a stranger, with nothing else in the answer to show it.
func (s *Server) SetBadCalldata(bad bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.badCalldata = bad
}

// Requests counts every request so far, refused ones included.
func (s *Server) Requests() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.requests
}

// refusal is the API's error envelope.
type refusal struct {
	Title       string   `json:"error"`
	Description string   `json:"description"`
	StatusCode  int      `json:"statusCode"`
	Code        string   `json:"code,omitempty"`
	RequestID   string   `json:"requestId"`
	Meta        []string `json:"meta"`
	// plain sends the description alone, as text.
	plain bool
}

func badRequest(code, format string, args ...any) *refusal {
	return &refusal{StatusCode: http.StatusBadRequest, Code: code, Description: fmt.Sprintf(format, args...)}
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var body answer
	refused := s.admit(w.Header(), r)
	if refused == nil {
		body, refused = s.route(r)
	}
	switch {
	case refused == nil:
		writeJSON(w, http.StatusOK, body)
	case refused.plain:
		http.Error(w, refused.Description, refused.StatusCode)
	default:
		refused.Title, refused.RequestID, refused.Meta = http.StatusText(refused.StatusCode), w.Header().Get("X-Request-Id"), []string{}
		writeJSON(w, refused.StatusCode, refused)
	}
}

func writeJSON[Body answer | *refusal](w http.ResponseWriter, status int, body Body) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // It fails only when the client has gone.
}

// admit is the gateway. A request that passes it spends quota, however it ends.
func (s *Server) admit(header http.Header, r *http.Request) *refusal {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.requests++
	header.Set("X-Request-Id", fmt.Sprintf("00000000-0000-4000-8000-%012x", s.requests))
	now := s.Clock.Now().UTC()
	if !now.Before(s.quotaReset) {
		s.quotaUsed, s.quotaReset = 0, time.Date(now.Year(), now.Month()+1, 1, 0, 0, 0, 0, time.UTC)
	}
	switch {
	case s.down:
		return &refusal{StatusCode: http.StatusInternalServerError, Description: "Internal server error"}
	case r.Header.Get("Authorization") != "Bearer "+s.APIKey:
		return &refusal{StatusCode: http.StatusForbidden, Description: "Invalid API key"}
	case s.quotaUsed >= s.Plan.CallsPerMonth:
		header.Set("X-SubscriptionLimit-Limit", strconv.Itoa(s.Plan.CallsPerMonth))
		header.Set("X-SubscriptionLimit-Remaining", "0")
		header.Set("X-SubscriptionLimit-Reset", strconv.FormatInt(s.quotaReset.Unix(), 10))
		return &refusal{StatusCode: http.StatusTooManyRequests, Description: "The monthly limit of requests has been exceeded"}
	case !s.limiter.AllowN(now, 1):
		header.Set("X-RateLimit-Retry-After", "1")
		return &refusal{StatusCode: http.StatusTooManyRequests, Description: "The limit of requests per second has been exceeded", plain: true}
	}
	s.quotaUsed++
	return nil
}

func (s *Server) route(r *http.Request) (answer, *refusal) {
	notFound := &refusal{StatusCode: http.StatusNotFound, Description: fmt.Sprintf("Cannot %s %s", r.Method, r.URL.Path)}
	endpoint, served := strings.CutPrefix(r.URL.Path, "/swap/v6.1/42161/")
	if !served || r.Method != http.MethodGet || s.World.Network() != market.Mainnet {
		return answer{}, notFound
	}
	values, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return answer{}, badRequest(validationFailed, "malformed query")
	}
	switch endpoint {
	case "quote":
		return s.quote(query(values))
	case "swap":
		return s.swap(query(values))
	case "approve/spender":
		return answer{Address: new(s.World.Addresses().OneInchRouter)}, query(values).check()
	}
	return answer{}, notFound
}
