package benchmark

import (
	"bytes"
	"encoding/json"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

// A fourth cut that is undone would trip the breaker. Each resume reads the account's standing, of which the rate limit allows few.
const cutsPerResume, cutsPerKeeper = 3, 12

// BenchmarkFrameToCut times the rescue: from just before the frame that takes alpha under the
// halfway level is written, until the venue has the whole order. The node and both spot routes hang.
//
// Each sample is a wick in the keeper's marks. The first step, under the lower boundary, starts a sale, which gets no quote.
// The second is timed. The venue's own price stands still, so after the wick the keeper shorts again what it bought back.
func BenchmarkFrameToCut(b *testing.B) {
	experiment(b, "node_and_routes_hang", func(b *testing.B) {
		var delays []time.Duration
		for range keepers(42) {
			delays = append(delays, timeCuts(b)...)
		}
		reportDelays(b, delays)
	})
}

// gate passes requests on until it is shut, and from then on answers none.
type gate struct {
	shut atomic.Bool
	// held counts all the requests that it has not passed, and hanging those whose senders still wait.
	held, hanging atomic.Int64
}

func (g *gate) before(b *testing.B, to config.Secret) config.Secret {
	target, err := url.Parse(to.Reveal())
	check(b, err)
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !g.shut.Load() {
			proxy.ServeHTTP(w, r)
			return
		}
		_, _ = io.Copy(io.Discard, r.Body) // only then does the server notice a sender that gives up
		g.hanging.Add(1)
		g.held.Add(1)
		<-r.Context().Done()
		g.hanging.Add(-1)
	}))
	b.Cleanup(server.Close)
	return config.Secret(server.URL)
}

// arrival is an action that the venue has answered.
type arrival struct {
	at              time.Time
	request, answer []byte
}

// buysBack reports whether the action is one reduce-only purchase, and was filled.
func (a *arrival) buysBack() bool {
	var request struct {
		Action struct {
			Orders []struct {
				Buy        bool `json:"b"`
				ReduceOnly bool `json:"r"`
			}
		}
	}
	err := json.Unmarshal(a.request, &request)
	orders := request.Action.Orders
	return err == nil && len(orders) == 1 && orders[0].Buy && orders[0].ReduceOnly && bytes.Contains(a.answer, []byte(`"filled"`))
}

// priceAt returns the mark that would take the keeper's position to an alpha.
func priceAt(s *engine.Status, alpha float64) float64 {
	return s.Mark.Float() * (1 - alpha) / (1 - s.Alpha)
}

func timeCuts(b *testing.B) (delays []time.Duration) {
	m := flatMarket(2)
	m.CapitalUSD = 1e5 // one slice
	var node, oneInch gate
	f, k, arrivals := newFeed(b), newLiveKeeper(b, m), make(chan arrival, 16)
	defer k.close()
	c := &k.config
	c.Arbitrum.RPCURL, c.OneInch.URL, c.Uniswap.FallbackOnly = node.before(b, c.Arbitrum.RPCURL), oneInch.before(b, c.OneInch.URL), false
	c.Trade.CashBuffer = 0 // or posting it would hang ahead of the sale, and no route would be asked
	c.Hyperliquid.StreamURL = config.Secret(f.url)
	c.Hyperliquid.URL = relay(b, c.Hyperliquid.URL, func(path string, request []byte, forward func() []byte) []byte {
		at, answer := time.Now(), forward()
		if path == "/exchange" && node.shut.Load() {
			arrivals <- arrival{at, request, answer}
		}
		return answer
	})
	k.start()
	f.carry(b, k.box.Access().StreamURL)
	f.holdUntil(b, firstPrice, "the position opens", k.inBand)
	f.holdUntil(b, firstPrice, "it is reported", quietFor(k, 500*time.Millisecond))
	node.shut.Store(true)
	oneInch.shut.Store(true)

	next := func(what string) arrival {
		select {
		case a := <-arrivals:
			return a
		case <-time.After(10 * time.Second):
			b.Fatalf("no order came to %s after wick %d", what, len(delays))
			return arrival{}
		}
	}
	for range cutsPerKeeper {
		s := k.Status()
		halfway := s.Bounds.Halfway(s.Bounds.Liquidation / (1 - s.Bounds.Liquidation))
		f.holdUntil(b, priceAt(&s, (s.Bounds.Lower+s.Bounds.Emergency)/2), "a sale has asked both routes", func() bool {
			return k.Status().Alpha < s.Bounds.Lower && node.hanging.Load() > 0 && oneInch.held.Load() > 0
		})
		time.Sleep(10 * time.Millisecond) // the timed frame must find the keeper waiting
		if len(arrivals) > 0 {
			b.Fatalf("an order came above the halfway level: %s", (<-arrivals).request)
		}
		written := f.mark(b, priceAt(&s, (halfway+s.Bounds.Liquidation)/2))
		cut := next("cut the short")
		if !cut.buysBack() || cut.at.Before(written) {
			b.Fatalf("%v after the frame the venue got %s, and answered %s", cut.at.Sub(written), cut.request, cut.answer)
		}
		delays = append(delays, cut.at.Sub(written))

		f.mark(b, firstPrice)
		next("restore the short")
		f.holdUntil(b, firstPrice, "the short is restored", func() bool {
			now := k.Status()
			return math.Abs(now.Mark.Float()-firstPrice) < 1 && now.Delta.Abs() < market.MinOrder && len(now.TradesUnderWay) == 0
		})
		if len(delays)%cutsPerResume == 0 {
			check(b, k.Order(b.Context(), engine.Resume))
		}
	}
	return delays
}

// quietFor returns a condition that holds once the keeper has sent no transaction for a while.
func quietFor(k *liveKeeper, d time.Duration) func() bool {
	sent, since := 0, time.Now()
	return func() bool {
		books, err := k.box.Books()
		if check(k.b, err); books.Transactions != sent {
			sent, since = books.Transactions, time.Now()
		}
		return time.Since(since) >= d
	}
}
