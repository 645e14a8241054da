package benchmark

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/adapters/paper"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

const (
	// swingEvery divides 30 days and 300, so that both end at the same point of a swing.
	swingEvery = 15 * day
	// slowPace replaces the default pace of reads and samples, so that months pass in seconds.
	slowPace = 20 * time.Minute
	// markEvery is about the longest silence that a position inside its band allows. After it the keeper polls, far more often.
	markEvery = 30 * time.Second
)

// swings is a market that crosses both boundaries in every swing. It is a function of
// the time and stores nothing, so whatever grows in the heap is the keeper's.
type swings struct{ clock clock.Clock }

func swingPrice(at time.Time) float64 {
	const reach, noise = 0.5, 0.01
	phase := 2 * math.Pi * float64(at.Sub(epoch)) / float64(swingEvery)
	jitter := rand.New(rand.NewPCG(uint64(at.Unix()/3600), 0)).Float64() - 0.5
	return firstPrice * math.Exp(reach*math.Sin(phase)+noise*jitter)
}

func (s swings) mark() market.Mark {
	price := market.PriceOf(swingPrice(s.clock.Now()))
	return market.Mark{Price: price, Oracle: price, FundingRate: market.BaseFundingRate}
}

func (s swings) Mark(context.Context) (market.Mark, error) { return s.mark(), nil }

func (swings) AtOpenInterestCap(context.Context) (bool, error) { return false, nil }

func (swings) Redial() {}

func (swings) Instrument(context.Context) (market.Instrument, error) {
	return market.Instrument{Coin: "ETH", Lot: market.Coin / 10_000, MaxLeverage: 25}, nil
}

func (s swings) Book(context.Context) (market.Book, error) {
	book, price := market.Book{Time: s.clock.Now()}, s.mark().Price
	book.Bids.Add(market.Level{Price: price.Times(0.9999), Size: 10_000 * market.Coin})
	book.Asks.Add(market.Level{Price: price.Times(1.0001), Size: 10_000 * market.Coin})
	return book, nil
}

func (swings) Candles(_ context.Context, from, to time.Time) (bars []market.Bar, _ error) {
	for at := from.Truncate(time.Hour); !at.Add(time.Hour).After(to); at = at.Add(time.Hour) {
		open, last := swingPrice(at), swingPrice(at.Add(time.Hour))
		bars = append(bars, market.Bar{Time: at, Open: open, High: max(open, last), Low: min(open, last), Close: last})
	}
	return bars, nil
}

func (swings) FundingRates(_ context.Context, from, to time.Time) (rates []market.FundingRate, _ error) {
	for at := from.Add(time.Hour - 1).Truncate(time.Hour); !at.After(to); at = at.Add(time.Hour) {
		rates = append(rates, market.FundingRate{Time: at, Rate: market.BaseFundingRate})
	}
	return rates, nil
}

// longRun is the shipped engine, lanes and journal over paper books, on the simulated clock.
type longRun struct {
	unobserved
	tb      testing.TB
	clock   *simclock.Clock
	journal *journal.Journal
	books   *paper.Books
	engine  *engine.Engine
	tasks   *clock.Group
	crash   context.CancelFunc
	trades  int
}

func (r *longRun) Traded(journal.Trade) { r.trades++ }

// start returns once the keeper has recovered and is ready to act.
func (r *longRun) start(j *journal.Journal) {
	c := config.Default(market.Mainnet, "ETH", 0)
	c.Pace.Account, c.Pace.Vault, c.Pace.Quote, c.Pace.Sample, c.Guards.PriceAge = slowPace, slowPace, slowPace, slowPace, 3*slowPace
	ctx, crash := context.WithCancel(r.tb.Context())
	venue, log := swings{r.clock}, zap.NewNop()
	books, err := paper.Open(ctx, paper.Options{Clock: r.clock, Journal: j, Market: venue, Coin: c.Coin, Capital: c.Paper.Capital})
	check(r.tb, err)
	route := paper.ModelledRoute(venue.Mark)
	r.engine, err = engine.New(engine.Ports{Log: log, Journal: j, Observer: r, Ports: lanes.Ports{
		Clock: r.clock, Market: venue, Perp: books.Perp(), Chain: books.Chain(), Routes: []lanes.Route{route},
	}}, daemon.EngineSettings(&c, true))
	check(r.tb, err)

	r.journal, r.books, r.crash, r.tasks = j, books, crash, clock.NewGroup(r.clock)
	r.tasks.Go(func() { _ = r.engine.Run(ctx) }) // it returns the context's error
	r.engine.Inbox().Connected()
	r.publish()
	for began := r.clock.Now(); !r.engine.Status().Ready || r.engine.Status().Reason == controller.Recovering; {
		if check(r.tb, r.clock.Sleep(ctx, time.Millisecond)); r.clock.Now().Sub(began) > time.Minute {
			r.tb.Fatalf("the keeper did not get ready: %s", r.engine.Status().Explanation)
		}
	}
}

func (r *longRun) publish() {
	mark := swings{r.clock}.mark()
	r.books.Mark(mark)
	r.engine.Inbox().Mark(mark)
}

// liveUntil streams marks until the run has an age, and makes sure that the keeper is still at work.
func (r *longRun) liveUntil(age time.Duration) {
	for r.clock.Now().Sub(epoch) < age {
		r.publish()
		check(r.tb, r.clock.Sleep(r.tb.Context(), markEvery))
	}
	if s := r.engine.Status(); s.Short == 0 || len(s.Guards) > 0 || r.trades < 2*int(age/swingEvery) {
		r.tb.Fatalf("after %v there were %d trades, and the guards are %v: %s", age, r.trades, s.Guards, s.Explanation)
	}
}

func (r *longRun) stop() {
	r.crash()
	r.tasks.Wait()
	check(r.tb, r.journal.Close())
}

func liveHeapBytes() float64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.GC() // the first only ages what pools hold
	runtime.ReadMemStats(&memory)
	return float64(memory.HeapAlloc)
}

// BenchmarkMonths measures one keeper at two ages, and then times its restarts at each.
func BenchmarkMonths(b *testing.B) {
	experiment(b, "30_and_300_days", func(b *testing.B) {
		r, path := &longRun{tb: b, clock: simclock.New(epoch)}, filepath.Join(b.TempDir(), "keeper.db")
		heap, goroutines := liveHeapBytes(), runtime.NumGoroutine()
		for _, days := range []int{30, 300} {
			report := func(value float64, unit string) { b.ReportMetric(value, fmt.Sprintf("day%d-%s", days, unit)) }
			j, err := journal.Open(path)
			check(b, err)
			r.start(j)
			r.liveUntil(time.Duration(days) * day)
			report((liveHeapBytes()-heap)/1e3, "heap-kB")
			report(float64(runtime.NumGoroutine()-goroutines-r.clock.Spare()), "goroutines")
			report(float64(r.trades), "trades")
			r.stop()

			file, err := os.Stat(path)
			check(b, err)
			report(float64(file.Size())/1e6, "journal-MB")
			opened, ready, checked := r.timeRestarts(path)
			report(checked.Seconds()*1e3, "background-check-ms")
			report(opened.Seconds()*1e3, "journal-open-ms")
			report(ready.Seconds()*1e3, "start-ms")
		}
	})
}

// timeRestarts returns the median times from a start until the journal is open and until the keeper is ready,
// and that of the check of the whole file, which nothing waits for.
func (r *longRun) timeRestarts(path string) (opened, ready, checked time.Duration) {
	const count = 41
	var opens, starts, checks []time.Duration
	for range count {
		began := time.Now()
		j, err := journal.Open(path)
		check(r.tb, err)
		opens = append(opens, time.Since(began))
		// As in keeper run, the check competes with the start for the processor.
		var checking sync.WaitGroup
		var verdict error
		checking.Go(func() {
			began := time.Now()
			verdict = j.Check(r.tb.Context())
			checks = append(checks, time.Since(began))
		})
		r.start(j)
		starts = append(starts, time.Since(began))
		checking.Wait()
		check(r.tb, verdict)
		r.stop()
	}
	median := func(times []time.Duration) time.Duration { return slices.Sorted(slices.Values(times))[count/2] }
	return median(opens), median(starts), median(checks)
}

func TestARunningKeeperThinsSamplesAndKeepsTrades(t *testing.T) {
	const age = 33 * day
	j, err := journal.OpenMemory()
	check(t, err)
	r := &longRun{tb: t, clock: simclock.New(epoch)}
	r.start(j)
	defer r.stop()
	r.liveUntil(age)

	samples, err := j.Samples(epoch)
	check(t, err)
	perDay := map[int]int{}
	for _, sample := range samples {
		perDay[int(sample.Time.Sub(epoch)/day)]++
	}
	if got, want := []int{perDay[0], perDay[15], perDay[32]}, []int{1, 24, int(day / slowPace)}; !slices.Equal(got, want) {
		t.Errorf("the first, a middle and the last day have %v samples, want %v", got, want)
	}
	trades, err := j.Trades(epoch)
	check(t, err)
	if len(trades) != r.trades || trades[0].Started.Sub(epoch) > day {
		t.Errorf("the journal has %d trades of %d, from %v on", len(trades), r.trades, trades[0].Started)
	}
}
