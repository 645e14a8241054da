package hyperliquid

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/limitwait"
	"basiskeeper/market"
)

// limitedFor returns a client whose venue answers 429 for so long, and what reaches that venue.
func limitedFor(t *testing.T, lasts time.Duration, then http.Handler) (c *Client, venue *tap) {
	venue = &tap{next: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if c.clock.Now().Sub(start) < lasts {
			w.WriteHeader(http.StatusTooManyRequests)
			return
		}
		then.ServeHTTP(w, r)
	})}
	c = newClient(t, venue)
	return c, venue
}

func TestACommandWaitsOutTheLimitInEveryLaneAndSaysWhy(t *testing.T) {
	for lane, read := range map[string]func(context.Context, *Client) error{
		"urgent":  func(ctx context.Context, c *Client) error { return errOf(c.Account(ctx)) },
		"routine": func(ctx context.Context, c *Client) error { return errOf(c.Standing(ctx)) },
		"history": func(ctx context.Context, c *Client) error { return errOf(c.Fills(ctx, start)) },
		"bulk":    func(ctx context.Context, c *Client) error { return errOf(c.FundingRates(ctx, start, start)) },
	} {
		c, _ := limitedFor(t, 50*time.Second, healthy(answers{"userFillsByTime": "[]", "fundingHistory": "[]"}))
		var told []string
		err := read(limitwait.With(t.Context(), func(text string) { told = append(told, text) }), c)
		if took := c.clock.Now().Sub(start); err != nil || took != time.Minute || len(told) != 2 || !strings.Contains(told[0], "Hyperliquid's rate limit is used up") {
			t.Errorf("%s: %v after %v, having said %q", lane, err, took, told)
		}
	}
}

func TestALimitThatLastsIsWaitedForOnce(t *testing.T) {
	c, venue := limitedFor(t, time.Hour, healthy(nil))
	ctx := limitwait.With(t.Context(), func(string) {})
	failsWith(t, errOf(c.Account(ctx)), "HTTP 429 Too Many Requests, also after a wait of 90 s")
	equal(t, c.clock.Now().Sub(start), limitwait.Longest)
	equal(t, len(venue.seen()), 10)
	failsWith(t, errOf(c.Account(ctx)), "429")
	equal(t, c.clock.Now().Sub(start), limitwait.Longest+shortestPause)
}

func TestTheWaitCanBeInterrupted(t *testing.T) {
	c, venue := limitedFor(t, time.Hour, healthy(nil))
	ctx, interrupt := context.WithCancel(t.Context())
	_, err := c.Account(limitwait.With(ctx, func(string) { interrupt() }))
	if !errors.Is(err, context.Canceled) || len(venue.seen()) != 1 {
		t.Errorf("%v after %d requests", err, len(venue.seen()))
	}
}

func TestAnActionIsSentAgainOnlyAfter429AndOnlyAsTheSameBytes(t *testing.T) {
	ctx := limitwait.With(t.Context(), func(string) {})
	c, venue := limitedFor(t, 2*time.Second, always(http.StatusOK, `{"status":"ok","response":{"type":"default"}}`))
	equal(t, must(c.Send(ctx, someAction)).Verdict, market.Executed)
	equal(t, venue.seen(), slices.Repeat([]string{string(someAction.Body)}, 3))

	c, venue = limitedFor(t, time.Second, always(http.StatusBadGateway, ""))
	failsWith(t, errOf(c.Send(ctx, someAction)), "unknown outcome")
	equal(t, len(venue.seen()), 2)

	c, venue = limitedFor(t, time.Hour, nil)
	equal(t, must(c.Send(limitwait.Without(ctx), someAction)).Verdict, market.Refused)
	equal(t, len(venue.seen()), 1)
	equal(t, c.clock.Now(), start)
}
