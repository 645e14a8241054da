package simulation

import (
	"context"
	"flag"
	"fmt"
	"os"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest"
	"golang.org/x/sync/errgroup"

	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

var (
	seeds   = flag.Uint64("seeds", usualSeeds(), "how many seeds to run")
	oneSeed = flag.Uint64("seed", 0, "run this seed alone, and with -v tell its story")
	until   = flag.String("until", "", "start no more seeds once one has failed with this text")
)

func usualSeeds() uint64 {
	if os.Getenv("SLOW_TESTS") != "" {
		return 500
	}
	return 150
}

const (
	priceEvery = 10 * time.Second
	calmLimit  = 3 * time.Hour
)

// simulate runs a script against a fresh world and keeper. With a logger it tells the story.
func simulate(seed uint64, story zaptest.TestingT, script func(w *world)) *world {
	ctx, stop := context.WithCancel(context.Background())
	w := newWorld(ctx, seed, 1_000_000*market.Dollar)
	w.keeper.log = zap.NewNop()
	if story != nil {
		w.logf, w.keeper.log = story.Logf, zaptest.NewLogger(story, zaptest.WrapOptions(zap.WithClock(logClock{w})))
	}
	w.tasks.Go(w.keeper.run)
	script(w)
	stop()
	w.tasks.Wait()
	return w
}

type logClock struct{ *world }

func (c logClock) Now() time.Time                       { return c.now() }
func (logClock) NewTicker(d time.Duration) *time.Ticker { return time.NewTicker(d) }

func (w *world) step(share float64) {
	_ = w.clock.Sleep(w.ctx, priceEvery)
	w.move(share)
}

// calm lifts the faults, and demands that the keeper comes to rest.
func (w *world) calm() {
	w.until, w.atPoint = [faultCount]time.Time{}, nil
	w.note("calm")
	rested, why := 0, ""
	for began := w.now(); rested < 3 && len(w.judge.failures) == 0; {
		for range 6 {
			w.step(0)
		}
		// An operator acknowledges the incidents, which also ends the pause after an abandoned hedge.
		if w.keeper.running && w.now().Sub(began)%(10*time.Minute) == 2*time.Minute {
			_ = w.keeper.engine.Order(w.ctx, engine.Resume)
		}
		if why = w.judge.unsettled(); why == "" {
			rested++
		} else if rested = 0; w.now().Sub(began) > calmLimit {
			w.judge.fail("no rest: %s", why)
		}
	}
}

func stormThenCalm(w *world) {
	w.storm()
	w.calm()
}

func TestSeeds(t *testing.T) {
	if *oneSeed != 0 {
		if w := simulate(*oneSeed, t, stormThenCalm); len(w.judge.failures) > 0 {
			t.Fatal(strings.Join(w.judge.failures, "\n"))
		}
		return
	}
	var mu sync.Mutex
	var found atomic.Bool
	reached := map[string]int{}
	var runs errgroup.Group
	runs.SetLimit(runtime.GOMAXPROCS(0))
	for seed := uint64(1); seed <= *seeds && !found.Load(); seed++ {
		runs.Go(func() error {
			w := simulate(seed, nil, stormThenCalm)
			if len(w.judge.failures) > 0 {
				t.Errorf("seed %d: %s", seed, w.judge.failures[0])
				found.CompareAndSwap(false, *until != "" && strings.Contains(w.judge.failures[0], *until))
			}
			mu.Lock()
			defer mu.Unlock()
			for _, kind := range w.judge.seen {
				reached[kind]++
			}
			reached["restart"] += w.keeper.restarts - 1
			return nil
		})
	}
	_ = runs.Wait()
	t.Logf("%d seeds reached: %v", *seeds, reached)
	for _, kind := range []string{
		"buy_basis open", "buy_basis deposit", "buy_basis upper", "sell_basis lower", "sell_basis emergency", "sell_basis redeem",
		"perp_only emergency", "perp_only rehedge", "spot_only rehedge", "failed", "abandoned", "restart", "fast rise", "fast rise under halfway", "collapse",
		"misleading error", "void", "node frozen", "at capacity", "stop", "corridor", "no carry",
	} {
		if reached[kind] == 0 && *seeds >= 500 {
			t.Errorf("no seed reached %q, so the runs prove nothing about it", kind)
		}
	}
}

func TestASeedReplaysExactly(t *testing.T) {
	traces := map[uint64]uint64{}
	for seed := uint64(1); seed <= 10; seed++ {
		first, second := simulate(seed, nil, stormThenCalm).trace.Sum64(), simulate(seed, nil, stormThenCalm).trace.Sum64()
		if first != second {
			t.Errorf("seed %d ran two ways", seed)
		}
		traces[first] = seed
	}
	if len(traces) != 10 {
		t.Errorf("10 seeds gave only %d different runs", len(traces))
	}
}

// bothTrades opens a position, takes it through the lower boundary, and then through the upper one.
func bothTrades(w *world) {
	w.chain.cash, w.chain.shares = 200_000*market.Dollar, 200_000
	for _, jump := range []float64{0, 0.105, -0.15, -0.15} {
		w.step(jump)
		for range 6 * 12 {
			w.step(0)
		}
	}
}

func TestACrashAtEveryWriteAndSendDoesNothingTwice(t *testing.T) {
	for _, route := range []market.MarginRoute{market.CCTP, market.Bridge2} {
		crashAt := func(point int) (w *world, points int) {
			w = simulate(1, nil, func(w *world) {
				w.perp.route, w.atPoint = route, func() bool { points++; return points == point }
				bothTrades(w)
				if w.calm(); w.chain.sold == 0 || w.chain.bought < 200_000*market.Dollar {
					w.judge.fail("the run did not make both trades")
				}
			})
			return w, points
		}
		clean, points := crashAt(0)
		t.Logf("%s: %d points", route, points)
		for point := 1; point <= points; point++ {
			w, _ := crashAt(point)
			if problem := differs(w, clean); problem != "" {
				t.Errorf("%s, crash at point %d of %d: %s", route, point, points, problem)
			}
		}
	}
}

// differs compares a run that crashed once with one that did not.
func differs(w, clean *world) string {
	if len(w.judge.failures) > 0 {
		return w.judge.failures[0]
	}
	if w.keeper.restarts != 2 {
		return "it did not crash once"
	}
	got, want := &w.chain, &clean.chain
	if (got.bought-want.bought).Abs() > want.bought/100 || got.sold > want.sold+want.sold/100 || got.posted > want.posted+want.posted/100 {
		return fmt.Sprintf("it bought %s, sold %s and posted %s; without a crash, %s, %s and %s", got.bought, got.sold, got.posted, want.bought, want.sold, want.posted)
	}
	return ""
}
