package hyperliquid

import (
	"context"
	"errors"
	"sync"
	"time"

	"basiskeeper/clock"
)

// lane is how much of the minute's weight may be in use before a request has to wait.
// What lies above a lane is headroom for the lanes over it.
type lane int

const (
	// bulk is for the market's history. It alone may wait long, since no trade depends on it.
	bulk    lane = 500
	history lane = 750
	routine lane = 950
	// urgent is the venue's limit for one IP address.
	urgent lane = 1200
)

// keepersBulk is how far the market's history may fill a keeper's minute. The reads of
// a purchase then make it a quarter of the limit, so four keepers can start behind one address.
const keepersBulk = int(urgent)/4 - 60

// keepersStart is how far those reads may fill the first minute. The rest is for the hedges.
const keepersStart = int(urgent)/4 - 10

// cost is the weight that the venue charges for a request, and the lane that it waits in.
type cost struct {
	weight int
	lane   lane
}

var (
	actionCost      = cost{1, urgent}
	urgentReadCost  = cost{2, urgent}
	lightReadCost   = cost{2, routine}
	routineReadCost = cost{20, routine}
	roleReadCost    = cost{60, routine}
	historyReadCost = cost{20, history}
	bulkReadCost    = cost{20, bulk}
)

const (
	limitWindow = time.Minute
	// shortestPause follows a first 429, and is all that an urgent request ever waits for one.
	shortestPause = time.Second
	// longestPatientPause lets a command that waits go on soon after the limit has room again.
	longestPatientPause = 15 * time.Second
)

var errOverShare = errors.New("this minute's share of the rate limit is used up")

// limiter keeps the weight of any 60 seconds within the limit. A token bucket
// could do that only by giving up part of the limit to its burst.
type limiter struct {
	clock clock.Clock

	mu        sync.Mutex
	charges   []charge // those inside the window, oldest first
	used      int
	limitedAt time.Time
	pause     time.Duration
}

type charge struct {
	at     time.Time
	weight int
}

// wait returns once the request may go, and has then been charged. A read that could
// hold up its caller's next trade is refused rather than kept waiting for long.
func (l *limiter) wait(ctx context.Context, price cost) error {
	for {
		delay := l.admit(price)
		if delay <= 0 {
			return nil
		}
		if delay > shortestPause && (price.lane == history || price.lane == routine) {
			return errOverShare
		}
		if err := l.clock.Sleep(ctx, delay); err != nil {
			return err
		}
	}
}

// admit charges the request, or else returns how long to wait before asking again.
func (l *limiter) admit(price cost) time.Duration {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := l.advance()
	pause := l.pause
	if price.lane == urgent {
		pause = min(pause, shortestPause)
	}
	if left := l.limitedAt.Add(pause).Sub(now); left > 0 {
		return left
	}
	delay := l.untilUsed(now, int(price.lane)-price.weight)
	if delay <= 0 {
		l.add(now, price.weight)
	}
	return delay
}

// awaitRoom returns once a weight fits under a ceiling. It charges nothing.
func (l *limiter) awaitRoom(ctx context.Context, weight, ceiling int) error {
	for {
		l.mu.Lock()
		delay := l.untilUsed(l.advance(), ceiling-weight)
		l.mu.Unlock()
		if delay <= 0 {
			return nil
		}
		// The venue counts a request from its arrival, and so for a little longer.
		if err := l.clock.Sleep(ctx, delay+shortestPause); err != nil {
			return err
		}
	}
}

// untilUsed returns how long it is until the window holds no more than a weight.
func (l *limiter) untilUsed(now time.Time, most int) time.Duration {
	excess := l.used - most
	if excess <= 0 {
		return 0
	}
	last := 0
	for ; excess > l.charges[last].weight; last++ {
		excess -= l.charges[last].weight
	}
	return l.charges[last].at.Add(limitWindow).Sub(now)
}

// surcharge adds the weight that depends on the size of an answer.
func (l *limiter) surcharge(weight int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.add(l.advance(), weight)
}

// backOff takes note of a 429. The pause doubles while they keep coming, up to longest. The venue may ask for up to the window.
func (l *limiter) backOff(asked, longest time.Duration) {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := l.advance()
	if now.After(l.limitedAt.Add(l.pause + limitWindow)) {
		l.pause = 0
	}
	l.limitedAt, l.pause = now, max(min(2*l.pause, longest), shortestPause, min(asked, limitWindow))
}

// pauseLeft returns how long a request that has been refused should stay away.
func (l *limiter) pauseLeft() time.Duration {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := l.advance()
	return max(l.limitedAt.Add(l.pause).Sub(now), shortestPause)
}

func (l *limiter) add(now time.Time, weight int) {
	l.charges = append(l.charges, charge{now, weight})
	l.used += weight
}

// advance forgets what has left the window. After the clock steps back it
// restamps what lies in the future, which would otherwise block until then.
func (l *limiter) advance() time.Time {
	now := l.clock.Now()
	for i := len(l.charges) - 1; i >= 0 && l.charges[i].at.After(now); i-- {
		l.charges[i].at = now
	}
	if l.limitedAt.After(now) {
		l.limitedAt = now
	}
	for len(l.charges) > 0 && now.Sub(l.charges[0].at) >= limitWindow {
		l.used -= l.charges[0].weight
		l.charges = l.charges[1:]
	}
	return now
}
