package hyperliquid

import (
	"context"
	"errors"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/internal/secret"
	"basiskeeper/market"
)

var someAction = market.SignedAction{Nonce: 1, Body: []byte(`{ "action": "as stored" }`)}

func orderReply(status string) string {
	return `{"status":"ok","response":{"type":"order","data":{"statuses":[` + status + `]}}}`
}

func refusal(text string) string { return `{"status":"err","response":"` + text + `"}` }

func TestVerdicts(t *testing.T) {
	for _, test := range []struct {
		status int
		body   string
		want   market.Reply // Message is a part of it
	}{
		{200, orderReply(`{"filled":{"totalSz":"1.5","avgPx":"2500.0"}}`), market.Reply{Verdict: market.Executed, Filled: qty("1.5"), AvgPrice: price("2500")}},
		{200, `{"status":"ok","response":{"type":"default"}}`, market.Reply{Verdict: market.Executed}},
		{200, orderReply(`{"error":"Only post-only orders allowed"}`), market.Reply{Verdict: market.Unfilled, Message: "post-only"}},
		{200, refusal("Invalid nonce: duplicate nonce 1"), market.Reply{Verdict: market.NonceUsed, Message: "duplicate"}},
		{200, refusal("Invalid nonce: nonce too low"), market.Reply{Verdict: market.Refused, Message: "clock"}},
		{200, refusal("Action already expired"), market.Reply{Verdict: market.Refused, Message: "expired", Expired: true}},
		{200, refusal("User or API Wallet $AGENT does not exist."), market.Reply{Verdict: market.Refused, Message: "approve a new agent"}},
		{200, refusal("User or API Wallet $STRANGER does not exist."), market.Reply{Verdict: market.Refused, Message: "encoding fault"}},
		{200, refusal("Must deposit before performing actions. User: $STRANGER"), market.Reply{Verdict: market.Refused, Message: "encoding fault"}},
		{200, refusal("Must deposit before performing actions. User: $US"), market.Reply{Verdict: market.Refused, Message: "deposit first"}},
		{422, "Failed to deserialize the JSON body", market.Reply{Verdict: market.Refused, Message: "422"}},
		{429, "null", market.Reply{Verdict: market.Refused, Message: "429"}},
	} {
		venue := &tap{next: always(test.status, test.body)}
		got := must(newClient(t, venue).Send(t.Context(), someAction))
		if strings.Contains(got.Message, test.want.Message) {
			got.Message = test.want.Message
		}
		equal(t, got, test.want)
		equal(t, venue.seen(), []string{string(someAction.Body)})
	}
}

func TestUnclearAnswersAreUnknownOutcomesAndNeverResent(t *testing.T) {
	venues := []http.Handler{
		always(500, ""), always(502, refusal("bad gateway")), always(403, ""), http.RedirectHandler("/exchange", http.StatusTemporaryRedirect),
	}
	for _, body := range []string{
		"", "null", "{}", "<html>", `{"status":"ok"}`, `{"status":"err"}`, orderReply(""), orderReply("{}"), orderReply(`"success"`),
		orderReply(`{"resting":{"oid":1}}`), orderReply(`{"filled":{"avgPx":"1"}}`), orderReply(`{"filled":{"totalSz":"1"}}`),
		refusal("Internal error"), refusal("Timed out waiting for the block"), orderReply(`{"error":"Please try again. asset=1"}`),
	} {
		venues = append(venues, always(200, body))
	}
	for _, next := range venues {
		venue := &tap{next: next}
		failsWith(t, errOf(newClient(t, venue).Send(t.Context(), someAction)), "unknown outcome")
		equal(t, len(venue.seen()), 1)
	}
}

// A warm connection is where net/http would repeat a request by itself.
func TestLostReplyOnAWarmConnection(t *testing.T) {
	var requests atomic.Int64
	c := newClient(t, &tap{next: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1)%2 == 0 {
			panic(http.ErrAbortHandler)
		}
		healthy(nil).ServeHTTP(w, r)
	})})
	must(c.Account(t.Context()))
	failsWith(t, errOf(c.Send(t.Context(), someAction)), "unknown outcome")
	equal(t, requests.Load(), 2)

	must(c.Account(t.Context()))
	equal(t, errOf(c.Account(t.Context())), nil)
	equal(t, requests.Load(), 5)
}

func TestReplyThatNeverComesIsUnknown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := newClient(t, &tap{next: http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		cancel()
		<-r.Context().Done()
	})}).Send(ctx, someAction)
	equal(t, errors.Is(err, context.Canceled), true)
}

func TestOversizedBodyIsRefused(t *testing.T) {
	padded := func(size int) *Client {
		return newClient(t, always(http.StatusOK, shortAccount+strings.Repeat(" ", size-len(shortAccount))))
	}
	equal(t, errOf(padded(maxMessageBytes).Account(t.Context())), nil)
	failsWith(t, errOf(padded(maxMessageBytes+1).Account(t.Context())), "limit of 4 MiB")
}

func TestErrorsHideTheURL(t *testing.T) {
	errs := []error{secret.WithoutURL(&url.Error{URL: "hunter2", Err: &net.OpError{Err: &net.DNSError{Name: "hunter2", Err: "no such host"}}})}
	for _, venue := range []http.HandlerFunc{
		func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
		func(w http.ResponseWriter, r *http.Request) { http.Error(w, r.URL.String(), http.StatusNotFound) },
	} {
		c := newClient(t, venue, func(o *Options) {
			o.URL = strings.Replace(o.URL, "//", "//hunter2:hunter2@", 1) + "/hunter2?key=hunter2"
		})
		errs = append(errs, errOf(c.Account(t.Context())), errOf(c.Send(t.Context(), someAction)))
	}
	for _, err := range errs {
		if err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("got %v", err)
		}
	}
}

func TestUrgentRequestsNeverQueueBehindHistory(t *testing.T) {
	c, ctx := newClient(t, healthy(answers{"fundingHistory": "[]"})), t.Context()
	group := clock.NewGroup(c.clock)
	group.Go(func() {
		for range 80 {
			must(c.FundingRates(ctx, start, start))
		}
	})
	equal(t, c.clock.Sleep(ctx, 0), nil)
	must(c.Standing(ctx))
	for range 50 {
		must(c.Account(ctx))
		must(c.Book(ctx))
		must(c.OrderStatus(ctx, orderID))
		must(c.Send(ctx, someAction))
	}
	equal(t, c.clock.Now(), start)
	group.Wait()
	equal(t, c.clock.Now(), start.Add(3*time.Minute))
}

func TestAReadOfTheAccountsHistoryIsRefusedRatherThanKeptWaiting(t *testing.T) {
	c, ctx := newClient(t, healthy(nil)), t.Context()
	c.limiter.surcharge(int(routine))
	failsWith(t, errOf(c.Fills(ctx, start)), "share of the rate limit")
	failsWith(t, errOf(c.Standing(ctx)), "share of the rate limit")
	must(c.Account(ctx))
	equal(t, c.clock.Now(), start)
}

func TestNoMinuteIsOverTheLimit(t *testing.T) {
	sim := simclock.New(start)
	l, group := &limiter{clock: sim}, clock.NewGroup(sim)
	var sent []charge
	for i, price := range []cost{actionCost, urgentReadCost, {60, bulk}, bulkReadCost} {
		group.Go(func() {
			for sim.Now().Before(start.Add(5 * time.Minute)) {
				equal(t, l.wait(t.Context(), price), nil)
				sent = append(sent, charge{sim.Now(), price.weight})
				equal(t, sim.Sleep(t.Context(), time.Duration(70+13*i)*time.Millisecond), nil)
			}
		})
	}
	group.Wait()
	busiest, weight, oldest := 0, 0, 0
	for _, latest := range sent {
		for weight += latest.weight; latest.at.Sub(sent[oldest].at) >= time.Minute; oldest++ {
			weight -= sent[oldest].weight
		}
		busiest = max(busiest, weight)
	}
	equal(t, busiest, 1200)
}

func TestLongAnswersWeighMore(t *testing.T) {
	c := newClient(t, pages(400, 1, 2000, 1, func(ms int64, i int) string { return fillRow(ms, i, "") }))
	must(c.Fills(t.Context(), time.Time{}))
	equal(t, c.limiter.used, 20+400/20)
}

func TestClockSteppingBackBlocksNoLongerThanTheWindow(t *testing.T) {
	hand := &dial{now: start}
	l := &limiter{clock: hand}
	l.surcharge(1200)
	l.backOff(0, limitWindow)
	hand.now = start.Add(-time.Hour)
	equal(t, l.admit(actionCost), time.Second)
	hand.now = hand.now.Add(time.Minute)
	equal(t, l.admit(actionCost), 0)
}

func TestBackingOffAfter429(t *testing.T) {
	venue := &tap{next: always(http.StatusTooManyRequests, "")}
	c := newClient(t, venue)
	failsWith(t, errOf(c.FundingRates(t.Context(), start, start)), "429")
	equal(t, len(venue.seen()), 4)
	equal(t, c.clock.Now().Sub(start), (1+2+4)*time.Second)
	failsWith(t, errOf(c.Account(t.Context())), "429")
	equal(t, c.clock.Now().Sub(start), (1+2+4+1)*time.Second)

	c = newClient(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "17")
		w.WriteHeader(http.StatusTooManyRequests)
	}))
	failsWith(t, errOf(c.Mark(t.Context())), "429")
	equal(t, c.limiter.admit(routineReadCost), 17*time.Second)
}
