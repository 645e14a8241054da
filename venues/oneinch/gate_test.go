package oneinch

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"strconv"
	"testing"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/limitwait"
	"basiskeeper/internal/rehearsal/simclock"
)

const devSlot = 1100 * time.Millisecond

func TestACrowdOfQuotesDelaysASwapByOneSlotAtMost(t *testing.T) {
	api, client := newAPI(t)
	ctx, stop := context.WithCancel(t.Context())
	samplers := clock.NewGroup(api.clock)
	for range 5 {
		samplers.Go(func() {
			for api.clock.Sleep(ctx, 10*time.Millisecond) == nil {
				_, _ = client.Quote(ctx, sellOne)
			}
		})
	}
	for i := range 20 {
		api.pass(t, 1200*time.Millisecond+time.Duration(i)*170*time.Millisecond)
		asked := api.clock.Now()
		if _, err := client.Swap(ctx, sale); err != nil {
			t.Error(err)
		}
		if waited := api.clock.Now().Sub(asked); waited > devSlot {
			t.Errorf("swap %d waited %s", i, waited)
		}
	}
	stop()
	samplers.Wait()

	_, times := api.seen()
	if len(times) < 50 {
		t.Errorf("only %d calls: the quotes were starved", len(times))
	}
	for i := 1; i < len(times); i++ {
		if gap := times[i].Sub(times[i-1]); gap < time.Second {
			t.Errorf("call %d came %s after the last", i, gap)
		}
	}
}

func TestSwapsDoNotQueueWithoutBound(t *testing.T) {
	api, client := newAPI(t)
	group, refused := clock.NewGroup(api.clock), 0
	for range 10 {
		group.Go(func() {
			if _, err := client.Swap(t.Context(), sale); errors.Is(err, errBusy) {
				refused++
			}
		})
	}
	group.Wait()
	if api.calls() != 4 || refused != 6 {
		t.Errorf("%d calls and %d refusals, want 4 and 6", api.calls(), refused)
	}
}

// wantPause checks that the client stays away for exactly d, and refuses without waiting.
func wantPause(t *testing.T, api *api, client *Client, d time.Duration) {
	t.Helper()
	calls := api.calls()
	api.pass(t, d-time.Millisecond)
	before := api.clock.Now()
	_, err := client.Quote(t.Context(), sellOne)
	wantNoQuote(t, err, "backing off")
	_, err = client.Swap(t.Context(), sale)
	wantNoQuote(t, err, "backing off")
	if api.calls() != calls || !api.clock.Now().Equal(before) {
		t.Fatal("called or waited while backing off")
	}
	api.pass(t, time.Millisecond)
}

func TestFailuresBackOff(t *testing.T) {
	const tooFast = "The limit of requests per second has been exceeded"
	reset := strconv.FormatInt(april.AddDate(0, 0, 9).Unix(), 10)
	for name, c := range map[string]struct {
		status      int
		body, cause string
		header      []string
		pause       time.Duration
	}{
		"429 in plain text":     {429, tooFast, tooFast, nil, 2 * time.Second},
		"429 with a wait":       {429, tooFast, tooFast, []string{"X-RateLimit-Retry-After", "7"}, 7 * time.Second},
		"429 in another unit":   {429, tooFast, tooFast, []string{"X-RateLimit-Retry-After", "1000"}, maxBackoff},
		"429 with a NaN wait":   {429, tooFast, tooFast, []string{"Retry-After", "NaN"}, 2 * time.Second},
		"429 with quota left":   {429, tooFast, tooFast, []string{"X-SubscriptionLimit-Remaining", "5", "X-SubscriptionLimit-Reset", reset}, 2 * time.Second},
		"the quota is spent":    {429, "{}", "monthly quota", []string{"X-SubscriptionLimit-Remaining", "0", "X-SubscriptionLimit-Reset", reset}, 9 * 24 * time.Hour},
		"a reset centuries off": {429, "{}", "monthly quota", []string{"X-SubscriptionLimit-Reset", reset + "000"}, longestMonth},
		"a bad key":             {403, `{"description":"Forbidden"}`, "check the API key", nil, 2 * time.Second},
		"a server fault":        {500, "<h1>oops</h1>\n\n<p>", "HTTP 500: <h1>oops</h1> <p>", nil, 2 * time.Second},
	} {
		t.Run(name, func(t *testing.T) {
			api, client := newAPI(t)
			api.answer(c.status, c.body, c.header...)
			_, err := client.Quote(t.Context(), sellOne)
			wantNoQuote(t, err, c.cause)
			api.stage(nil, nil)
			wantPause(t, api, client, c.pause)
			if _, err := client.Swap(t.Context(), sale); err != nil {
				t.Errorf("after the pause: %v", err)
			}
		})
	}
}

func TestBackoffDoublesToItsCeilingAndASuccessResetsIt(t *testing.T) {
	api, client := newAPI(t)
	for _, pauses := range [][]int{{2, 4, 8, 16, 30, 30}, {2}} {
		api.stage(func(o *offer) { o.to = stranger }, nil)
		for _, pause := range pauses {
			_, err := client.Swap(t.Context(), sale)
			wantNoQuote(t, err, "1inch: no quote: calldata refused")
			wantPause(t, api, client, time.Duration(pause)*time.Second)
		}
		api.stage(nil, nil)
		if _, err := client.Swap(t.Context(), sale); err != nil {
			t.Fatal(err)
		}
	}
}

func TestNoLiquidityForOneSizeDoesNotBlockAnother(t *testing.T) {
	api, client := newAPI(t)
	api.answer(http.StatusBadRequest, `{"code":"INSUFFICIENT_LIQUIDITY","description":"insufficient liquidity","requestId":"r1"}`)
	_, err := client.Quote(t.Context(), sellOne)
	wantNoQuote(t, err, "INSUFFICIENT_LIQUIDITY insufficient liquidity (request r1)")
	api.stage(nil, nil)
	if _, err := client.Swap(t.Context(), sale); err != nil {
		t.Error(err)
	}
}

func TestACallerThatGivesUpStartsNoBackoff(t *testing.T) {
	_, client := newAPI(t)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := client.Quote(ctx, sellOne); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if _, err := client.Swap(t.Context(), sale); err != nil {
		t.Error(err)
	}
}

func TestGreedySamplingIsSpreadOverTheMonthAndLeavesTheReserve(t *testing.T) {
	api, client := newAPI(t, func(o *Options) { o.Plan.CallsPerMonth = 600 })
	for day := range 30 {
		api.pass(t, april.AddDate(0, 0, day).Add(18*time.Hour).Sub(api.clock.Now()))
		before := api.calls()
		var err error
		for err == nil {
			_, err = client.Quote(t.Context(), sellOne)
		}
		wantNoQuote(t, err, "kept for swaps")
		if got := api.calls() - before; got < 12 || got > 20 {
			t.Errorf("day %d had %d quotes, want about 16", day+1, got)
		}
	}
	if api.calls() != 480 || client.Usage() != (Usage{Month: april, Calls: 480}) {
		t.Errorf("made %d calls and counted %+v, want 480", api.calls(), client.Usage())
	}
	if _, err := client.Swap(t.Context(), sale); err != nil {
		t.Errorf("the reserve: %v", err)
	}
	api.pass(t, 6*time.Hour)
	if _, err := client.Quote(t.Context(), sellOne); err != nil || client.Usage().Calls != 1 {
		t.Errorf("in the new month: %+v, %v", client.Usage(), err)
	}
}

func TestUsageSurvivesARestart(t *testing.T) {
	_, client := newAPI(t)
	client.Restore(Usage{Month: april.AddDate(0, -1, 0), Calls: 99_000})
	if _, err := client.Quote(t.Context(), sellOne); err != nil {
		t.Fatalf("last month's count applied: %v", err)
	}
	var saved Usage
	if err := json.Unmarshal([]byte(`{"month":"2026-04-01T02:00:00+02:00","calls":100000}`), &saved); err != nil {
		t.Fatal(err)
	}
	client.Restore(saved)
	client.Restore(Usage{Month: april, Calls: 3})
	_, err := client.Quote(t.Context(), sellOne)
	wantNoQuote(t, err, "100000 of 100000")
	if _, err := client.Swap(t.Context(), sale); err != nil {
		t.Errorf("our own count refused a swap: %v", err)
	}
}

type steppedClock struct {
	*simclock.Clock
	offset time.Duration
}

func (c *steppedClock) Now() time.Time { return c.Clock.Now().Add(c.offset) }

func TestTheClockStepsBack(t *testing.T) {
	stepped := &steppedClock{offset: 48 * time.Hour}
	_, client := newAPI(t, func(o *Options) { stepped.Clock, o.Clock = o.Clock.(*simclock.Clock), stepped })
	for range 2 {
		if _, err := client.Swap(t.Context(), sale); err != nil {
			t.Fatal(err)
		}
		stepped.offset -= time.Hour
	}
}

func TestACommandWaitsOutABurstAndNotASpentMonth(t *testing.T) {
	api, client := newAPI(t)
	ctx := limitwait.With(t.Context(), func(string) { api.stage(nil, nil) })
	api.answer(http.StatusTooManyRequests, "too fast")
	if _, err := client.Quote(ctx, sellOne); err != nil || api.clock.Now().Sub(april) != firstBackoff {
		t.Errorf("%v after %v", err, api.clock.Now().Sub(april))
	}
	api.answer(http.StatusTooManyRequests, "{}", "X-SubscriptionLimit-Remaining", "0", "X-SubscriptionLimit-Reset", strconv.FormatInt(april.AddDate(0, 0, 9).Unix(), 10))
	_, err := client.Quote(ctx, sellOne)
	if wantNoQuote(t, err, "monthly quota"); api.clock.Now().Sub(april) != firstBackoff+devSlot {
		t.Errorf("a spent month was told after %v", api.clock.Now().Sub(april))
	}
}
