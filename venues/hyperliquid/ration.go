package hyperliquid

import (
	"slices"
	"sync"
	"time"

	"basiskeeper/clock"
)

// Ration keeps a starting keeper within a quarter of the rate limit. The client that checks its setup and the one that
// then runs count their weight together, ask only once for what both need, and download the market's history slowly.
// Its zero value is ready, and all its clients must have one venue and one clock.
type Ration struct {
	mu      sync.Mutex
	limiter *limiter
	// answers are by request. They are all forgotten a minute after the first, at until.
	answers map[string]bequest
	until   time.Time
}

type bequest struct {
	from *Client
	body []byte
}

// slowlyChanging are the requests whose answer is as good a minute later.
var slowlyChanging = []string{"meta", "userRole", "userAbstraction", "activeAssetData", "extraAgents"}

func (r *Ration) limiterOn(c clock.Clock) *limiter {
	if r == nil {
		return &limiter{clock: c}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.limiter == nil {
		r.limiter = &limiter{clock: c}
	}
	return r.limiter
}

// bequeath leaves an answer for the next client.
func (r *Ration) bequeath(from *Client, kind string, request, body []byte) {
	if r == nil || !slices.Contains(slowlyChanging, kind) {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.until.IsZero() {
		r.answers, r.until = map[string]bequest{}, from.clock.Now().Add(limitWindow)
	}
	if r.answers != nil {
		r.answers[string(request)] = bequest{from, body}
	}
}

// inherit takes the answer that another client was given. It serves once.
func (r *Ration) inherit(heir *Client, request []byte) (body []byte, found bool) {
	if r == nil {
		return nil, false
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if !heir.clock.Now().Before(r.until) {
		r.answers = nil
	}
	left, found := r.answers[string(request)]
	delete(r.answers, string(request))
	return left.body, found && left.from != heir
}

// starting reports whether this is the first minute, in which the checks and the keeper's first reads leave little room.
func (r *Ration) starting(now time.Time) bool { return r.youngerThan(now, limitWindow) }

// downloading reports whether a first download of the history may still be filling the minute.
func (r *Ration) downloading(now time.Time) bool { return r.youngerThan(now, 5*limitWindow) }

func (r *Ration) youngerThan(now time.Time, age time.Duration) bool {
	if r == nil {
		return false
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	return !r.until.IsZero() && now.Before(r.until.Add(age-limitWindow))
}
