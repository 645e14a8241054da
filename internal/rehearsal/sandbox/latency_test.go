package sandbox

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"basiskeeper/clock"
)

const blockNumberCall = `{"jsonrpc":"2.0","id":1,"method":"eth_blockNumber"}`

// playing returns a hand in a flat and ideal market, whose scenario has begun.
func playing(t *testing.T, lines ...string) *hand {
	h := start(t, Options{Ideal: true, Bars: hourlyBars(2500, 2500), Scenario: events(lines...)})
	h.play()
	return h
}

// slowClient is one whose requests take the doors' time.
func (h *hand) slowClient(timeout time.Duration) *http.Client {
	client := &http.Client{Timeout: timeout, Transport: &http.Transport{}}
	h.AdjustHTTP(client)
	h.t.Cleanup(client.CloseIdleConnections)
	return client
}

func post(ctx context.Context, client *http.Client, url, body string) (string, error) {
	request := must(http.NewRequestWithContext(ctx, http.MethodPost, url, strings.NewReader(body)))
	request.Header.Set("Content-Type", "application/json")
	response, err := client.Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	return string(must(io.ReadAll(response.Body))), nil
}

func (h *hand) timed(work func()) time.Duration {
	began := h.time.Now()
	work()
	return h.time.Now().Sub(began)
}

// roundTrips times one request at the node, at Hyperliquid and at 1inch.
func (h *hand) roundTrips(client *http.Client) (took [3]time.Duration) {
	a := h.Access()
	for i, url := range []string{a.RPCURL, a.HyperliquidURL + "/info", a.OneInchURL} {
		took[i] = h.timed(func() { must(post(ctx, client, url, blockNumberCall)) })
	}
	return took
}

func TestOrdinaryLatencyFollowsTheSeed(t *testing.T) {
	sample := func(o Options) (took []time.Duration) {
		h := start(t, o)
		client := h.slowClient(0)
		for range 20 {
			trips := h.roundTrips(client)
			took = append(took, trips[:]...)
		}
		return took
	}
	first := sample(Options{Seed: 1})
	if slices.Min(first) < 20*time.Millisecond || slices.Max(first) > 250*time.Millisecond {
		t.Errorf("requests took %v", first)
	}
	if !slices.Equal(first, sample(Options{Seed: 1})) || slices.Equal(first, sample(Options{Seed: 2})) {
		t.Error("the times do not follow the seed")
	}
	if longest := slices.Max(sample(Options{Ideal: true})); longest != 0 {
		t.Errorf("a request to an ideal sandbox took %s", longest)
	}
}

func TestEachSlowEventDelaysItsOwnDoor(t *testing.T) {
	for door, event := range []string{"slow_node", "slow_hyperliquid", "slow_oneinch"} {
		h := playing(t, fmt.Sprintf("{at: 0s, do: %s, by: 4s, for: 1m}", event))
		var want [3]time.Duration
		want[door] = 4 * time.Second
		client := h.slowClient(10 * time.Second)
		h.expect(event+" delays one door", h.roundTrips(client) == want)
		h.wait(time.Minute)
		h.expect(event+" ends", h.roundTrips(client) == [3]time.Duration{})
	}
}

func TestSlowRequestsOverlapAndActHalfway(t *testing.T) {
	h := playing(t, "{at: 0s, do: slow_hyperliquid, by: 4s, for: 1m}")
	client, callers, sent := h.slowClient(0), clock.NewGroup(h.time), h.time.Now()
	for range 5 {
		callers.Go(func() {
			var status struct{ Time int64 }
			check(json.Unmarshal([]byte(must(post(ctx, client, h.Access().HyperliquidURL+"/info", `{"type":"exchangeStatus"}`))), &status))
			h.expect("it is served halfway", status.Time == sent.Add(2*time.Second).UnixMilli())
		})
	}
	h.expect("five take as long as one", h.timed(callers.Wait) == 4*time.Second)
}

func TestAnAbandonedRequestStillArrivesOnce(t *testing.T) {
	for name, c := range map[string]struct{ timeout, cancelAfter time.Duration }{
		"timed out on the way in":  {timeout: time.Nanosecond},
		"timed out on the way out": {timeout: 15 * time.Second},
		"cancelled on the way in":  {cancelAfter: 3 * time.Second},
		"cancelled on the way out": {cancelAfter: 12 * time.Second},
	} {
		t.Run(name, func(t *testing.T) {
			h := playing(t, "{at: 0s, do: slow_node, by: 20s, for: 1m}")
			calling, cancel := context.WithCancel(ctx)
			defer cancel()
			before := h.books().RPCCalls
			h.playing.Go(func() {
				var err error
				took := h.timed(func() { _, err = post(calling, h.slowClient(c.timeout), h.Access().RPCURL, blockNumberCall) })
				h.expect("it returns when its caller gives up", took == c.timeout+c.cancelAfter)
				if failure, ok := errors.AsType[net.Error](err); c.timeout > 0 {
					h.expect("it is a timeout", ok && failure.Timeout() && errors.Is(err, context.DeadlineExceeded))
				} else {
					h.expect("it is a cancellation", errors.Is(err, context.Canceled))
				}
			})
			if c.cancelAfter > 0 {
				h.playing.Go(func() {
					h.wait(c.cancelAfter)
					cancel()
				})
			}
			h.wait(10*time.Second - time.Millisecond)
			h.expect("it is still on its way", h.books().RPCCalls == before)
			h.wait(2 * time.Millisecond)
			h.expect("it has arrived", h.books().RPCCalls == before+1)
			h.wait(time.Minute)
			h.expect("and only once", h.books().RPCCalls == before+1)
		})
	}
}

func TestARequestThatWasCancelledBeforehandIsNeverSent(t *testing.T) {
	h := start(t, Options{})
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	before := h.books().RPCCalls
	_, err := post(cancelled, h.slowClient(0), h.Access().RPCURL, blockNumberCall)
	h.wait(time.Second)
	h.expect("nothing came", errors.Is(err, context.Canceled) && h.books().RPCCalls == before)
}

// heldClock is the real clock, except that each sleep is announced, and lasts until the test ends it.
type heldClock struct {
	clock.System
	began chan time.Duration
	end   chan struct{}
}

func (c heldClock) Sleep(_ context.Context, d time.Duration) error {
	c.began <- d
	<-c.end
	return nil
}

func TestOnTheRealClockTheServerWaits(t *testing.T) {
	held := heldClock{began: make(chan time.Duration), end: make(chan struct{})}
	s := must(Start(Options{Clock: held, Ideal: true}))
	defer func() { check(s.Close()) }()
	s.doors.node.slow(8 * time.Second)
	calling, leave := context.WithCancel(ctx)
	failed := make(chan error)
	go func() {
		_, err := post(calling, http.DefaultClient, s.Access().RPCURL, blockNumberCall)
		failed <- err
	}()

	wayIn, callsBefore := <-held.began, s.rpcCalls.Load()
	leave()
	err := <-failed
	held.end <- struct{}{}
	wayOut, callsAfter := <-held.began, s.rpcCalls.Load()
	held.end <- struct{}{}
	if wayIn != 4*time.Second || wayOut != 4*time.Second || callsBefore != 0 || callsAfter != 1 || !errors.Is(err, context.Canceled) {
		t.Errorf("it waited %s with %d calls served, then %s with %d, for a client that got: %v", wayIn, callsBefore, wayOut, callsAfter, err)
	}
}

// heardFrame is a frame of the book or of the account, and when it came.
type heardFrame struct {
	at      time.Time
	Channel string
	Data    struct {
		Time               int64
		Levels             [2][]json.RawMessage
		ClearinghouseState struct{ Time int64 }
	}
}

func (f heardFrame) sent() time.Time {
	return time.UnixMilli(f.Data.Time + f.Data.ClearinghouseState.Time)
}

// subscribe follows the fast book and the account, and returns a function that gives the frames since it was last called.
func (h *hand) subscribe() func() []heardFrame {
	socket, response, err := websocket.DefaultDialer.Dial(h.Access().StreamURL, nil)
	check(err)
	check(response.Body.Close())
	h.hangUp = sync.OnceFunc(func() { check(socket.Close()) })
	h.t.Cleanup(h.hangUp)
	for _, topic := range []string{`"l2Book","coin":"ETH","fast":true`, fmt.Sprintf(`"clearinghouseState","user":"%s"`, h.Access().Addresses.Account)} {
		check(socket.WriteMessage(websocket.TextMessage, []byte(`{"method":"subscribe","subscription":{"type":`+topic+`}}`)))
	}
	var (
		mu     sync.Mutex
		frames []heardFrame
	)
	go func() {
		for {
			_, text, err := socket.ReadMessage()
			if err != nil {
				return
			}
			if f := (heardFrame{at: h.time.Now()}); json.Unmarshal(text, &f) == nil && f.Channel != "subscriptionResponse" {
				mu.Lock()
				frames = append(frames, f)
				mu.Unlock()
			}
		}
	}()
	return func() (heard []heardFrame) {
		h.Flush()
		mu.Lock()
		defer mu.Unlock()
		heard, frames = frames, nil
		return heard
	}
}

func TestFramesTakeTimeAndSayWhenTheyLeft(t *testing.T) {
	h := start(t, Options{})
	heard := h.subscribe()
	h.wait(5 * time.Minute)
	frames := heard()
	h.expect("frames came", len(frames) >= 20)
	for _, f := range frames {
		age := f.at.Sub(f.sent())
		h.expect(fmt.Sprintf("%s took an ordinary time, not %s", f.Channel, age), age >= 20*time.Millisecond && age <= 100*time.Millisecond)
		h.expect("the fast book has five levels", f.Channel != "l2Book" || len(f.Data.Levels[0]) == 5 && len(f.Data.Levels[1]) == 5)
	}
}

func TestALateStreamKeepsItsOrderAndLosesNothing(t *testing.T) {
	h := playing(t, "{at: 45s, do: stream_late, by: 4m, for: 5m}")
	heard := h.subscribe()
	h.wait(15*time.Minute + time.Second)
	frames := slices.DeleteFunc(heard(), func(f heardFrame) bool { return f.Channel != "l2Book" })
	h.expect("every heartbeat came", len(frames) == 31)
	for i, f := range frames {
		sent := time.Duration(i) * 30 * time.Second
		due := sent
		if sent > 45*time.Second {
			// Those that follow the event wait behind its last frame.
			due = max(sent, min(sent, 330*time.Second)+4*time.Minute)
		}
		if !f.sent().Equal(epoch.Add(sent)) || !f.at.Equal(epoch.Add(due)) {
			t.Errorf("frame %d left at %s and came at %s, want %s and %s", i, f.sent().Sub(epoch), f.at.Sub(epoch), sent, due)
		}
	}
}

func TestARedialEscapesALateStreamOnlyOnceItIsOver(t *testing.T) {
	h := playing(t, "{at: 1s, do: stream_late, by: 4m, for: 10m}")
	h.subscribe()
	for _, c := range []struct{ redialAt, age time.Duration }{{3 * time.Minute, 4 * time.Minute}, {11 * time.Minute, 0}} {
		h.wait(epoch.Add(c.redialAt).Sub(h.time.Now()))
		h.hangUp()
		h.wait(time.Second)
		heard := h.subscribe()
		h.wait(2 * time.Minute)
		frames := heard()
		h.expect("frames come", len(frames) > 0)
		for _, f := range frames {
			h.expect(fmt.Sprint("they are ", c.age, " old"), f.at.Sub(f.sent()) == c.age)
		}
	}
}
