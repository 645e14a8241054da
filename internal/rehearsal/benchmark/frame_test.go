package benchmark

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/rehearsal/sandbox"
)

const (
	timedFrames = 5000
	frameEvery  = time.Millisecond
	// serialStep spells a frame's number in the last digits of its funding rate, which the status shows.
	serialStep = 1e-12
	baseRate   = 1e-5
)

// BenchmarkFrameToDecision times each mark, from just before its frame is written until a
// decision has been made on it or on a later one. Marks are the frames that move alpha.
func BenchmarkFrameToDecision(b *testing.B) {
	experiment(b, "idle", func(b *testing.B) { timeKeeper(b, false) })
	experiment(b, "swap_waits_on_rpc", func(b *testing.B) { timeKeeper(b, true) })
	experiment(b, "bare_websocket_read", timeBareRead)
}

// feed is a websocket server that writes numbered marks to its one client.
type feed struct {
	url      string
	accepted chan *websocket.Conn
	socket   *websocket.Conn
	serial   int
}

func newFeed(b *testing.B) *feed {
	f := &feed{accepted: make(chan *websocket.Conn, 1)}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if socket, err := new(websocket.Upgrader).Upgrade(w, r, nil); err == nil {
			f.accepted <- socket
		}
	}))
	b.Cleanup(server.Close)
	f.url = socketURL(server.URL)
	return f
}

// write sends the next frame, and returns when it began to.
func (f *feed) write(b *testing.B) time.Time {
	if f.socket == nil {
		f.socket = <-f.accepted
		b.Cleanup(func() { f.socket.Close() })
	}
	f.serial++
	frame := fmt.Appendf(nil, `{"channel":"activeAssetCtx","data":{"coin":"ETH","ctx":{"funding":"%.12f","openInterest":"512345.6789",`+
		`"prevDayPx":"2987.4","dayNtlVlm":"1234567890.12","premium":"0.0001","oraclePx":"%[2]d.0","markPx":"%[2]d.%[3]d","midPx":"%[2]d.05",`+
		`"impactPxs":["%[2]d.0","%[2]d.1"],"dayBaseVlm":"411522.63"}}}`, baseRate+float64(f.serial)*serialStep, firstPrice, f.serial%2)
	at := time.Now()
	check(b, f.socket.WriteMessage(websocket.TextMessage, frame))
	return at
}

// play writes the timed frames on a fixed schedule, whether or not the reader keeps up.
func (f *feed) play(b *testing.B) []time.Time {
	written, began := make([]time.Time, timedFrames), time.Now()
	for i := range written {
		time.Sleep(time.Until(began.Add(time.Duration(i) * frameEvery)))
		written[i] = f.write(b)
	}
	return written
}

// writeUntil keeps the price fresh until a condition holds.
func (f *feed) writeUntil(b *testing.B, what string, done func() bool) {
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(20 * time.Millisecond) {
		if f.write(b); time.Now().After(deadline) {
			b.Fatalf("gave up waiting until %s", what)
		}
	}
}

func timeBareRead(b *testing.B) {
	f := newFeed(b)
	socket, response, err := new(websocket.Dialer).Dial(f.url, nil)
	check(b, err)
	defer response.Body.Close()
	defer socket.Close()
	read := make([]time.Time, 0, timedFrames)
	var reader sync.WaitGroup
	reader.Go(func() {
		for err == nil && len(read) < timedFrames {
			_, _, err = socket.ReadMessage()
			read = append(read, time.Now())
		}
	})
	written := f.play(b)
	reader.Wait()
	check(b, err)
	delays := make([]time.Duration, timedFrames)
	for i := range delays {
		delays[i] = read[i].Sub(written[i])
	}
	reportDelays(b, delays)
}

// decisions notes when each frame was first decided on, and passes every call on to the real metrics.
type decisions struct {
	engine.Observer
	status func() engine.Status

	mu   sync.Mutex
	last time.Time
	// at is indexed by a frame's number less one.
	at []time.Time
}

// Decided comes before its tick is published, so the status tells which frame the decision before it had seen.
func (d *decisions) Decided(reason controller.Reason, sinceFrame time.Duration) {
	now := time.Now()
	d.Observer.Decided(reason, sinceFrame)
	serial := int(math.Round((d.status().FundingRate - baseRate) / serialStep))
	d.mu.Lock()
	defer d.mu.Unlock()
	for len(d.at) < serial {
		d.at = append(d.at, d.last)
	}
	d.last = now
}

func (d *decisions) times() []time.Time {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.at
}

func timeKeeper(b *testing.B, holdSwap bool) {
	m := flatMarket(2)
	m.CapitalUSD, m.BarEvery = 1e5, time.Minute // one slice, whose margin arrives within a second
	box, err := sandbox.Start(m.Options)
	check(b, err)
	defer box.Close()
	j, err := journal.Open(filepath.Join(b.TempDir(), "keeper.db"))
	check(b, err)
	defer j.Close()

	ctx, stop := context.WithCancel(b.Context())
	defer stop()
	var swapHeld atomic.Bool
	access := box.Access()
	f, c := newFeed(b), m.Config(access)
	c.Hyperliquid.StreamURL = config.Secret(f.url)
	c.Arbitrum.RPCURL = relay(b, c.Arbitrum.RPCURL, func(_ string, request []byte, forward func() []byte) []byte {
		if holdSwap && sendsSwap(request, j) {
			swapHeld.Store(true)
			<-ctx.Done()
		}
		return forward()
	})
	seen := &decisions{Observer: telemetry.New(c.Coin, daemon.Label(c.Vault))}
	keeper, err := daemon.Open(ctx, daemon.Options{
		Config: c, Clock: clock.System{}, Log: zap.NewNop(), Journal: j, Observer: seen,
		Keys: keys.Set{Keeper: access.Keys.Keeper, Agent: access.Agent, Master: access.Keys.Master},
	})
	check(b, err)
	defer keeper.Close()
	seen.status = keeper.Status
	var running sync.WaitGroup
	running.Go(func() {
		if err := keeper.Run(ctx); !errors.Is(err, context.Canceled) {
			b.Errorf("the keeper ended by itself: %v", err)
		}
	})
	defer running.Wait()
	defer stop()

	f.writeUntil(b, "the position opens", func() bool { return swapHeld.Load() || box.Opened() && keeper.Status().Reason == controller.InBand })
	first := f.serial
	written := f.play(b)
	f.writeUntil(b, "every frame is decided on", func() bool { return len(seen.times()) >= first+timedFrames })
	if box.Opened() == holdSwap {
		b.Fatalf("the position is open: %v, with the swap held: %v", box.Opened(), holdSwap)
	}
	delays := make([]time.Duration, timedFrames)
	for i, decided := range seen.times()[first:][:timedFrames] {
		if delays[i] = decided.Sub(written[i]); delays[i] <= 0 {
			b.Fatalf("frame %d was matched with a decision that came before it", i)
		}
	}
	reportDelays(b, delays)
}
