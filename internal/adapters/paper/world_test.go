package paper

import (
	"context"
	"errors"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

const (
	usd = market.Dollar
	eth = market.Coin
)

var (
	dawn    = time.Date(2026, 3, 2, 0, 10, 0, 0, time.UTC)
	errDown = errors.New("the venue is down")
)

// world is a market that a test moves by hand, with a journal and a clock.
type world struct {
	t       *testing.T
	clock   *simclock.Clock
	journal *journal.Journal
	log     *zap.Logger
	logs    *observer.ObservedLogs
	source  *Real

	price                     market.Price
	levelSize                 market.Qty
	delisted, down, ratesDown bool
	markReads                 int
}

func newWorld(t *testing.T) *world {
	j := must(journal.OpenMemory())
	t.Cleanup(func() { j.Close() })
	core, logs := observer.New(zap.InfoLevel)
	return &world{t: t, clock: simclock.New(dawn), journal: j, log: zap.New(core), logs: logs, price: market.PriceOf(2000), levelSize: 100 * eth}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (w *world) open() *Books {
	return must(Open(w.t.Context(), Options{Clock: w.clock, Log: w.log, Journal: w.journal, Market: w, Coin: "ETH", Capital: 1_000_000 * usd, Real: w.source}))
}

func (w *world) wait(d time.Duration) { _ = w.clock.Sleep(context.Background(), d) }

func (w *world) outage() error {
	if w.down {
		return errDown
	}
	return nil
}

func (w *world) Instrument(context.Context) (market.Instrument, error) {
	return market.Instrument{Coin: "ETH", Lot: eth / 10_000, MaxLeverage: 25, Delisted: w.delisted}, w.outage()
}

// Book has a level at each dollar from the mark.
func (w *world) Book(context.Context) (market.Book, error) {
	book := market.Book{Time: w.clock.Now()}
	for i := range market.Price(market.MaxDepth) {
		book.Bids.Add(market.Level{Price: w.price - (i+1)*market.OnePrice, Size: w.levelSize})
		book.Asks.Add(market.Level{Price: w.price + (i+1)*market.OnePrice, Size: w.levelSize})
	}
	return book, w.outage()
}

// mark keeps the oracle 2 USD under the mark, so that a test can tell which was used.
func (w *world) mark() market.Mark {
	return market.Mark{Price: w.price, Oracle: w.price - 2*market.OnePrice, FundingRate: market.BaseFundingRate}
}

func (*world) AtOpenInterestCap(context.Context) (bool, error) { return false, nil }
func (*world) Redial()                                         {}

func (w *world) Mark(context.Context) (market.Mark, error) {
	w.markReads++
	return w.mark(), w.outage()
}

func (*world) Candles(context.Context, time.Time, time.Time) ([]market.Bar, error) { return nil, nil }

// FundingRates settles 0.1 bps at one o'clock, 0.2 at two, and so on, each stamped just after its hour.
func (w *world) FundingRates(_ context.Context, from, to time.Time) (rates []market.FundingRate, err error) {
	if w.ratesDown {
		return nil, errDown
	}
	for at := from.Truncate(time.Hour).Add(40 * time.Millisecond); !at.After(to); at = at.Add(time.Hour) {
		if !at.Before(from) {
			rates = append(rates, market.FundingRate{Time: at, Rate: float64(at.Hour()) * 1e-5})
		}
	}
	return rates, w.outage()
}

// call signs and sends a transaction under the next nonce.
func (w *world) call(b *Books, call market.Call) (market.TxResult, error) {
	ctx, chain := w.t.Context(), b.Chain()
	call.Deadline = w.clock.Now().Add(time.Minute)
	tx, err := chain.Sign(ctx, call, must(chain.Observe(ctx)).NextNonce)
	if err == nil {
		err = chain.Broadcast(ctx, tx)
	}
	if err != nil {
		return market.TxResult{}, err
	}
	return chain.Result(ctx, tx.Hash)
}

// funded returns books whose account holds exactly this margin.
func (w *world) funded(margin market.USD) *Books {
	b := w.open()
	must(b.Perp().Instrument(w.t.Context()))
	must(w.call(b, market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: margin + usd/5}))
	w.wait(time.Minute)
	return b
}

func (w *world) sign(b *Books, order market.Order) market.SignedAction {
	_, signed, err := b.Perp().SignOrder(order)
	return must(signed, err)
}

func (w *world) order(b *Books, order market.Order) market.Reply {
	return must(b.Perp().Send(w.t.Context(), w.sign(b, order)))
}

func (w *world) account(b *Books) market.Account { return must(b.Perp().Account(w.t.Context())) }

func (w *world) vault(b *Books) market.VaultState {
	return must(b.Chain().Observe(w.t.Context())).Vault
}

func short(size market.Qty, limit float64) market.Order {
	return market.Order{ID: "short", Size: size, Limit: market.PriceOf(limit)}
}

func want[T comparable](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if got != wanted {
		t.Errorf("%s: got %v, want %v", what, got, wanted)
	}
}
