package benchmark

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/market"
)

const timedHedges = 500

// BenchmarkReceiptToHedge times the gap between the legs, over the slices of an opening position.
//
// The keeper runs on the simulated clock, so that the pauses between slices cost nothing. A delay
// is the real time that the work took, plus any simulated time that the keeper waited for a timer.
func BenchmarkReceiptToHedge(b *testing.B) {
	experiment(b, "receipt_ready", func(b *testing.B) { timeHedges(b, 0) })
	experiment(b, "receipt_up_to_250ms_late", func(b *testing.B) { timeHedges(b, 250*time.Millisecond) })
	experiment(b, "fsync_and_round_trip", timeSyncAndRoundTrip)
}

// legs watches both venues' doors.
type legs struct {
	demo *demo.Demo
	// mostLag bounds how long after its answer to the broadcast the node still denies having the receipt.
	mostLag time.Duration
	random  *rand.Rand

	mu sync.Mutex
	// available is the simulated time from which the swap in hand has a receipt, and zero between swaps.
	available time.Time
	// since is the real time of the node's last answer before that.
	since     time.Time
	delays    []time.Duration
	timerWait int
}

func (l *legs) atNode(_ string, request []byte, forward func() []byte) []byte {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.demo == nil {
		return forward() // the keeper is still being built
	}
	now := l.demo.Clock.Now()
	switch {
	case l.available.IsZero() && sendsSwap(request, l.demo.Journal):
		l.available = now.Add(time.Duration(l.random.Float64() * float64(l.mostLag)))
	case !now.Before(l.available):
		return forward()
	case bytes.Contains(request, []byte("eth_getTransactionReceipt")):
		var call struct{ ID int }
		if json.Unmarshal(request, &call) == nil {
			forward = func() []byte { return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%d,"result":null}`, call.ID) }
		}
	}
	defer func() { l.since = time.Now() }()
	return forward()
}

func (l *legs) atPerp(path string, _ []byte, forward func() []byte) []byte {
	l.mu.Lock()
	defer l.mu.Unlock()
	if path == "/exchange" && !l.available.IsZero() {
		waited := l.demo.Clock.Now().Sub(l.available)
		l.delays, l.available = append(l.delays, time.Since(l.since)+waited), time.Time{}
		if waited > 0 {
			l.timerWait++
		}
	}
	return forward()
}

func (l *legs) count() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return len(l.delays)
}

func timeHedges(b *testing.B, mostLag time.Duration) {
	l := &legs{mostLag: mostLag, random: rand.New(rand.NewPCG(1, 0))}
	l.demo = startDemo(b, flatMarket(2), func(c *config.Config) {
		c.Trade.Slice, c.Trade.BuyMinSize = 1000*market.Dollar, 500*market.Dollar
		c.Arbitrum.RPCURL = relay(b, c.Arbitrum.RPCURL, l.atNode)
		relayHyperliquid(b, c, l.atPerp)
	})
	defer l.demo.Close()
	for l.count() < timedHedges {
		check(b, l.demo.Clock.Sleep(b.Context(), 10*time.Second))
		if l.demo.Clock.Now().Sub(epoch) > day {
			b.Fatalf("only %d slices were hedged in a day: %s", l.count(), l.demo.Keeper().Status().Explanation)
		}
	}
	reportDelays(b, l.delays)
	b.ReportMetric(float64(l.timerWait), "waited-for-a-timer")
}

// timeSyncAndRoundTrip is the least that a journalled order can cost.
func timeSyncAndRoundTrip(b *testing.B) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { _, _ = io.Copy(w, r.Body) }))
	defer server.Close()
	file, err := os.Create(filepath.Join(b.TempDir(), "log"))
	check(b, err)
	defer file.Close()
	page, delays := make([]byte, 4096), make([]time.Duration, 1+timedHedges)
	for i := range delays {
		began := time.Now()
		_, err := file.Write(page)
		check(b, err)
		check(b, file.Sync())
		response, err := server.Client().Post(server.URL, "text/plain", bytes.NewReader(page[:400]))
		check(b, err)
		_, err = io.Copy(io.Discard, response.Body)
		check(b, err)
		check(b, response.Body.Close())
		delays[i] = time.Since(began)
	}
	reportDelays(b, delays[1:]) // the first opened the connection
}
