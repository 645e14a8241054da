package sandbox

import (
	"bytes"
	"context"
	"io"
	"math/rand/v2"
	"net/http"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

// maxHeldBytes is over what any stand-in accepts, so that each still refuses a large request in its own way.
const maxHeldBytes = 8 << 20

// Each use of the seed has its own sequence, so that more calls at one door change no other's times.
const (
	nodeDraws uint64 = iota + 100
	hyperliquidDraws
	oneInchDraws
	streamDraws
	basisDraws
	circleDraws
	hyperEVMDraws
	mainnetDraws
)

// door is one way to a stand-in, and the time that it takes.
type door struct {
	host        string
	least, most time.Duration

	mu     sync.Mutex
	random *rand.Rand
	staged time.Duration
}

type doors struct{ node, hyperliquid, oneInch, stream, circle, hyperEVM, mainnet *door }

func newDoors(o Options) doors {
	open := func(draws uint64, least, most time.Duration) *door {
		if o.Ideal {
			least, most = 0, 0
		}
		return &door{least: stretch(least, o.LatencyTimes), most: stretch(most, o.LatencyTimes), random: rand.New(rand.NewPCG(o.Seed, draws))}
	}
	return doors{
		node:        open(nodeDraws, 20*time.Millisecond, 120*time.Millisecond),
		hyperliquid: open(hyperliquidDraws, 50*time.Millisecond, 200*time.Millisecond),
		oneInch:     open(oneInchDraws, 80*time.Millisecond, 250*time.Millisecond),
		hyperEVM:    open(hyperEVMDraws, 20*time.Millisecond, 120*time.Millisecond),
		mainnet:     open(mainnetDraws, 50*time.Millisecond, 200*time.Millisecond),
		circle:      open(circleDraws, 80*time.Millisecond, 250*time.Millisecond),
		stream:      open(streamDraws, 20*time.Millisecond, 100*time.Millisecond),
	}
}

// at returns the door that listens at a host, or nil.
func (d doors) at(host string) *door {
	for _, candidate := range []*door{d.node, d.hyperliquid, d.oneInch, d.circle, d.hyperEVM, d.mainnet} {
		if candidate.host == host {
			return candidate
		}
	}
	return nil
}

// delay draws the time of one request, there and back, or of one frame. Short times are the more common.
func (d *door) delay() time.Duration {
	d.mu.Lock()
	defer d.mu.Unlock()
	share := d.random.Float64()
	return d.staged + d.least + stretch(d.most-d.least, share*share).Round(time.Millisecond)
}

// slow sets what the scenario adds to each delay.
func (d *door) slow(by time.Duration) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.staged = by
}

// delayed makes a server take a door's time on the real clock. A request takes effect even if its client has left.
func (s *Sandbox) delayed(d *door, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if websocket.IsWebSocketUpgrade(r) {
			next.ServeHTTP(w, r)
			return
		}
		oneWay := d.delay() / 2
		if oneWay == 0 {
			next.ServeHTTP(w, r)
			return
		}
		body, err := io.ReadAll(io.LimitReader(r.Body, maxHeldBytes))
		if err != nil || s.clock.Sleep(s.life, oneWay) != nil {
			panic(http.ErrAbortHandler)
		}
		arrived := r.WithContext(context.WithoutCancel(r.Context()))
		arrived.Body = io.NopCloser(bytes.NewReader(body))
		travel := sync.OnceFunc(func() { _ = s.clock.Sleep(r.Context(), oneWay) }) // a client that has left needs no wait
		next.ServeHTTP(slowAnswer{w, travel}, arrived)
	})
}

// slowAnswer travels before its first byte is written.
type slowAnswer struct {
	http.ResponseWriter
	travel func()
}

func (a slowAnswer) WriteHeader(status int) {
	a.travel()
	a.ResponseWriter.WriteHeader(status)
}

func (a slowAnswer) Write(body []byte) (int, error) {
	a.travel()
	return a.ResponseWriter.Write(body)
}
