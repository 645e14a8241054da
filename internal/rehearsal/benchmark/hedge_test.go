package benchmark

import (
	"bytes"
	"encoding/json"
	"errors"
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

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// BenchmarkReceiptToHedge times the gap between the legs on the real clock, over the slices of an opening position:
// from when the node has a swap's receipt to give, until the venue has the whole hedge.
// The metrics named "given" leave out the keeper's asking, and begin when the node gives the receipt.
func BenchmarkReceiptToHedge(b *testing.B) {
	const late = 250 * time.Millisecond
	experiment(b, "receipt_ready", func(b *testing.B) { timeHedges(b, keepers(10), 0, false) })
	experiment(b, "receipt_up_to_250ms_late", func(b *testing.B) { timeHedges(b, keepers(4), late, false) })
	experiment(b, "receipt_up_to_250ms_late_sync_send", func(b *testing.B) { timeHedges(b, keepers(4), late, true) })
}

// legs watches both venues' doors.
type legs struct {
	journal *journal.Journal
	// lag returns how long after its answer to the broadcast the node still denies having the receipt.
	lag   func() time.Duration
	floor func() time.Duration
	// syncSend says that the node offers eth_sendRawTransactionSync, whose answer then waits for the lag.
	syncSend bool

	mu sync.Mutex
	// available and given are the times of the receipt of the swap in hand, and zero between swaps.
	available, given                 time.Time
	sinceAvailable, sinceGiven, base []time.Duration
}

func (l *legs) atNode(_ string, request []byte, forward func() []byte) []byte {
	var call struct {
		ID     int
		Method string
	}
	_ = json.Unmarshal(request, &call) // a batch is neither a send nor a look for a receipt
	synchronous := call.Method == "eth_sendRawTransactionSync"
	if synchronous && !l.syncSend {
		return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%d,"error":{"code":-32601,"message":"method not found"}}`, call.ID)
	}
	swap := sendsSwap(request, l.journal)
	if !swap && call.Method != "eth_getTransactionReceipt" {
		return forward()
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	switch {
	case swap && l.available.IsZero():
		l.base = append(l.base, l.floor()) // the keeper is waiting, and so disturbs nothing
		defer func() {
			if l.available = time.Now().Add(l.lag()); synchronous {
				time.Sleep(time.Until(l.available))
				l.given = time.Now()
			}
		}()
	case swap || l.available.IsZero():
	case time.Now().Before(l.available):
		return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%d,"result":null}`, call.ID)
	case l.given.IsZero():
		defer func() { l.given = time.Now() }()
	}
	return forward()
}

func (l *legs) atPerp(path string, _ []byte, forward func() []byte) []byte {
	if now := time.Now(); path == "/exchange" {
		l.mu.Lock()
		if !l.given.IsZero() {
			l.sinceAvailable, l.sinceGiven = append(l.sinceAvailable, now.Sub(l.available)), append(l.sinceGiven, now.Sub(l.given))
			l.available, l.given = time.Time{}, time.Time{}
		}
		l.mu.Unlock()
	}
	return forward()
}

func (l *legs) count() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return len(l.sinceGiven)
}

func timeHedges(b *testing.B, keepers int, mostLag time.Duration, syncSend bool) {
	random, floor := rand.New(rand.NewPCG(1, 0)), syncAndRoundTrip(b)
	var sinceAvailable, sinceGiven, base []time.Duration
	for range keepers {
		l := &legs{floor: floor, syncSend: syncSend, lag: func() time.Duration { return time.Duration(random.Float64() * float64(mostLag)) }}
		l.watchOpening(b)
		l.mu.Lock()
		sinceAvailable, sinceGiven = append(sinceAvailable, l.sinceAvailable[:ordersPerKeeper]...), append(sinceGiven, l.sinceGiven[:ordersPerKeeper]...)
		base = append(base, l.base[:ordersPerKeeper]...)
		l.mu.Unlock()
	}
	reportAgainst(b, sinceAvailable, base)
	for name, share := range quantiles {
		b.ReportMetric(quantileMs(sinceGiven, share), "given-"+name+"-ms")
		b.ReportMetric(quantileMs(sinceGiven, share)/quantileMs(base, share), "given-"+name+"-ratio")
	}
}

func (l *legs) watchOpening(b *testing.B) {
	m := flatMarket(2)
	m.CapitalUSD = 1e5
	k := newLiveKeeper(b, m)
	defer k.close()
	c := &k.config
	c.Trade.Slice, c.Trade.BuyMinSize, c.Trade.SliceGap = 1000*market.Dollar, 500*market.Dollar, 20*time.Millisecond
	c.OneInch.URL, c.Uniswap.FallbackOnly = "", false // 1inch would allow one slice a second
	l.journal, c.Arbitrum.RPCURL = k.journal, relay(b, c.Arbitrum.RPCURL, l.atNode)
	relayHyperliquid(b, c, l.atPerp)
	k.start()
	for hedged := range ordersPerKeeper {
		await(b, "another slice is hedged", func() bool { return l.count() > hedged })
	}
}

// syncAndRoundTrip returns a function that times the least that a journalled order can cost.
func syncAndRoundTrip(b *testing.B) func() time.Duration {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { _, _ = io.Copy(w, r.Body) }))
	b.Cleanup(server.Close)
	file, err := os.Create(filepath.Join(b.TempDir(), "log"))
	check(b, err)
	b.Cleanup(func() { file.Close() })
	page := make([]byte, 4096)
	once := func() error {
		if _, err := file.Write(page); err != nil {
			return err
		}
		if err := file.Sync(); err != nil {
			return err
		}
		response, err := server.Client().Post(server.URL, "text/plain", bytes.NewReader(page[:400]))
		if err != nil {
			return err
		}
		_, err = io.Copy(io.Discard, response.Body)
		return errors.Join(err, response.Body.Close())
	}
	check(b, once()) // it opens the connection
	return func() time.Duration {
		began := time.Now()
		if err := once(); err != nil {
			b.Error(err)
		}
		return time.Since(began)
	}
}
