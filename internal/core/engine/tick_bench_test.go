package engine

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gorilla/websocket"
	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

const tickPrice = 3000 * market.OnePrice

type decisionCount int

func (c *decisionCount) Decided(controller.Reason, time.Duration) { *c++ }
func (*decisionCount) Traded(journal.Trade)                       {}

// hedgedEngine returns an engine with a position inside its band, and a function that takes a turn whose commands are not run.
func hedgedEngine(tb testing.TB, c clock.Clock) (e *Engine, decided *decisionCount, takeTurn func()) {
	j, err := journal.OpenMemory()
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { j.Close() })
	usual, decided := config.Default(market.Mainnet, "ETH", 0), new(decisionCount)
	e, err = New(Ports{
		Ports: lanes.Ports{Clock: c, Market: silentMarket{}, Perp: silentPerp{}, Chain: silentChain{}},
		Log:   zap.NewNop(), Journal: j, Observer: decided,
	}, Settings{Policy: usual.Policy(), Limits: usual.Limits(), ReportEvery: time.Hour, QuoteEvery: time.Hour, SampleEvery: time.Hour})
	if err != nil {
		tb.Fatal(err)
	}
	const size = 275 * market.Coin
	f, now := e.work.facts, c.Now()
	f.Listing.Instrument = market.Instrument{Coin: "ETH", Lot: market.Coin / 10_000, MaxLeverage: 25}
	f.Standing.Standing = market.Standing{Leverage: 25, RequestsLeft: 1e6}
	f.Account.Believe(market.Account{Short: size, RawUSD: 1_000_000 * market.Dollar}, now)
	f.Vault.At, f.Vault.ChainState = now, market.ChainState{Gas: market.Coin, Vault: market.VaultState{
		Spot: size, Open: true, PricesFresh: true, TokenPrice: tickPrice, PerpPrice: tickPrice,
	}}
	e.work.ledger.Memory.Rebuilt = true

	ended, end := context.WithCancel(tb.Context())
	end()
	tb.Cleanup(e.lanes.Wait)
	return e, decided, func() { e.takeTurn(ended) }
}

// wholeTick returns one turn of the loop on the real clock: a book and a mark come in, and it wakes and decides.
func wholeTick(tb testing.TB) func() {
	e, _, takeTurn := hedgedEngine(tb, clock.System{})
	ctx, book, mark := tb.Context(), new(market.Book), market.Mark{Price: tickPrice, Oracle: tickPrice}
	return func() {
		mark.Price ^= 1
		e.inbox.Book(book)
		e.inbox.Mark(mark)
		e.inbox.wake.Wait(ctx, time.Second)
		if takeTurn(); e.view.decision.Reason != controller.InBand || e.view.state.Mark != mark.Price {
			tb.Fatalf("the decision is %s, at a mark of %s", e.view.decision.Reason, e.view.state.Mark)
		}
	}
}

func BenchmarkTick(b *testing.B) {
	tick := wholeTick(b)
	b.ReportAllocs()
	for b.Loop() {
		tick()
	}
}

func TestAWholeTickDoesNotAllocate(t *testing.T) {
	if n := testing.AllocsPerRun(100, wholeTick(t)); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// burstServer writes numbered books, marks and account events, and reports once its client has handled them all.
func burstServer(rounds int, handled chan<- error) http.HandlerFunc {
	frames := []string{
		`{"channel":"l2Book","data":{"coin":"ETH","time":%[1]d,"levels":[[{"px":"%[1]d","sz":"1","n":1}],[]]}}`,
		`{"channel":"activeAssetCtx","data":{"coin":"ETH","ctx":{"funding":"0","markPx":"%[1]d","oraclePx":"%[1]d"}}}`,
		`{"channel":"userFills","data":{"fills":[{"coin":"ETH","px":"3000","sz":"%[1]d","side":"A","time":%[1]d,"startPosition":"0",` +
			`"dir":"Open Short","closedPnl":"0","hash":"0x1","oid":%[1]d,"tid":%[1]d,"crossed":true,"fee":"1","feeToken":"USDC"}]}}`,
		`{"channel":"userFundings","data":{"fundings":[{"time":%[1]d,"coin":"ETH","usdc":"%[1]d","fundingRate":"0.0000125"}]}}`,
		`{"channel":"userNonFundingLedgerUpdates","data":{"nonFundingLedgerUpdates":[{"time":%[1]d,"hash":"0x1","delta":{"type":"deposit","usdc":"%[1]d"}}]}}`,
	}
	return func(w http.ResponseWriter, r *http.Request) {
		socket, err := new(websocket.Upgrader).Upgrade(w, r, nil)
		if err != nil {
			handled <- err
			return
		}
		defer socket.Close()
		for i := 0; err == nil && i < rounds*len(frames); i++ {
			err = socket.WriteMessage(websocket.TextMessage, fmt.Appendf(nil, frames[i%len(frames)], 1+i/len(frames)))
		}
		// The client handles each frame before it reads on, so its pong vouches for them all.
		socket.SetPongHandler(func(string) error { handled <- nil; return nil })
		if err == nil {
			err = socket.WriteMessage(websocket.PingMessage, nil)
		}
		for err == nil {
			_, _, err = socket.ReadMessage()
		}
		handled <- err
	}
}

func TestInABurstTheNewestBookWinsAndNoAccountEventIsDropped(t *testing.T) {
	const rounds = 3000
	c, handled := simclock.New(time.Date(2025, 5, 1, 0, 0, 0, 0, time.UTC)), make(chan error, 2)
	server := httptest.NewServer(burstServer(rounds, handled))
	defer server.Close()
	client, err := hyperliquid.New(hyperliquid.Options{URL: server.URL, Network: market.Mainnet, Coin: "ETH", Account: common.Address{1}, Clock: c})
	if err != nil {
		t.Fatal(err)
	}
	e, decided, takeTurn := hedgedEngine(t, c)
	takeTurn()
	before := *decided
	e.inbox.Activity(market.Activity{Fills: []market.Fill{{}}}) // it is waiting when the burst begins, and must outlast it

	ctx, stop := context.WithCancel(t.Context())
	tasks := clock.NewGroup(c)
	defer tasks.Wait()
	defer stop()
	tasks.Go(func() { _ = client.Stream(ctx, e.Inbox()) })
	_ = c.Sleep(ctx, time.Second)
	if err := <-handled; err != nil {
		t.Fatal(err)
	}
	takeTurn()
	if bid, mark := e.work.facts.Prices.Book.Bids.Best(), e.view.state.Mark; bid != rounds*market.OnePrice || mark != bid || *decided != before+1 {
		t.Errorf("%d decisions ended on a bid of %s and a mark of %s", *decided-before, bid, mark)
	}

	got := e.news.activity
	if len(got.Fills) != 1+rounds || len(got.Funding) != rounds || len(got.Ledger) != rounds {
		t.Fatalf("the turn got %d fills, %d payments and %d ledger entries", len(got.Fills), len(got.Funding), len(got.Ledger))
	}
	for i := range rounds {
		if want := time.UnixMilli(int64(i + 1)); !got.Fills[1+i].Time.Equal(want) || !got.Funding[i].Time.Equal(want) || !got.Ledger[i].Time.Equal(want) {
			t.Fatalf("event %d is out of order", i)
		}
	}
}
