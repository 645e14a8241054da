package benchmark

import (
	"bytes"
	"context"
	"math"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/hyperliquid"
	"basiskeeper/venues/oneinch"
)

const (
	// openingTakes covers the download of the history for the first calibration, and the slices of the opening trade.
	openingTakes = time.Hour
	daysInMonth  = 31
	// weightLimit is Hyperliquid's, for a minute.
	weightLimit = 1200
)

// BenchmarkMonthOfRequests counts one simulated day of a million-dollar position at the
// default pace, the daily calibration included, and scales it to the longest month.
func BenchmarkMonthOfRequests(b *testing.B) {
	experiment(b, "at_target", func(b *testing.B) { countRequests(b, 0) })
	experiment(b, "near_lower", func(b *testing.B) { countRequests(b, 0.9) })
}

// BenchmarkFirstStart counts Hyperliquid's weight as keeper run spends it on an empty journal, the doctor's checks included.
func BenchmarkFirstStart(b *testing.B) {
	experiment(b, "calibrated", func(b *testing.B) { countFirstStart(b, func(*config.Config) {}) })
	experiment(b, "fixed_band", func(b *testing.B) { countFirstStart(b, func(c *config.Config) { c.Band.Fix(c.Policy().Band) }) })
	experiment(b, "dry_run", func(b *testing.B) { countFirstStart(b, func(c *config.Config) { c.Mode = config.DryRun }) })
}

func countFirstStart(b *testing.B, adjust func(*config.Config)) {
	m, sim := flatMarket(2), simclock.New(epoch)
	addHistory(&m)
	m.Clock, m.Simulated, m.Heartbeat = sim, true, 7*time.Second
	box, err := sandbox.Start(m.Options)
	check(b, err)
	defer box.Close()
	sim.OnSwitch(box.Flush)
	t := &traffic{demo: &demo.Demo{Clock: sim, Sandbox: box}, weights: []weightAt{{}}}

	o := daemon.Options{Config: m.Config(box.Access()), Clock: sim, Log: zap.NewNop(), Observer: unobserved{}, AdjustHTTP: box.AdjustHTTP}
	o.Config.Journal, o.Ration = filepath.Join(b.TempDir(), "keeper.db"), new(hyperliquid.Ration)
	restoreDefaults(&o.Config)
	adjust(&o.Config)
	relayHyperliquid(b, &o.Config, t.atPerp)
	o.Keys, err = keys.ForMode(o.Config)
	check(b, err)
	o.Journal, err = journal.Open(o.Config.JournalPath())
	check(b, err)
	defer o.Journal.Close()

	check(b, daemon.Preflight(b.Context(), o))
	checks, err := box.Books()
	check(b, err)
	keeper, err := daemon.Open(b.Context(), o)
	check(b, err)
	defer keeper.Close()
	ctx, crash := context.WithCancel(b.Context())
	tasks := clock.NewGroup(sim)
	defer tasks.Wait()
	defer crash()
	tasks.Go(func() { _ = keeper.Run(ctx) }) // it returns the context's error

	for keeper.Status().BandSource == engine.Fallback && sim.Now().Sub(epoch) < openingTakes {
		check(b, sim.Sleep(ctx, time.Second))
	}
	b.ReportMetric(sim.Now().Sub(epoch).Seconds(), "s-until-band")
	check(b, sim.Sleep(ctx, openingTakes))
	if s := keeper.Status(); s.Reason != controller.InBand {
		b.Fatalf("the position did not open: %s", s.Explanation)
	}
	first := t.weights[slices.IndexFunc(t.weights, func(w weightAt) bool { return w.at.Sub(epoch) >= time.Minute })-1]
	b.ReportMetric(float64(checks.HyperliquidWeight), "checks-weight")
	b.ReportMetric(float64(first.total), "first-weight/min")
	b.ReportMetric(float64(t.tally(b).worstMinute), "worst-weight/min")
	b.ReportMetric(weightLimit/4, "quarter-limit-weight/min")
}

// traffic counts at the venues' doors what the sandbox's books leave out.
type traffic struct {
	demo *demo.Demo

	mu       sync.Mutex
	rpcCalls int
	// weights has the venue's running total after each request.
	weights []weightAt
}

type weightAt struct {
	at    time.Time
	total int
}

func (t *traffic) atNode(_ string, request []byte, forward func() []byte) []byte {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.rpcCalls += bytes.Count(request, []byte(`"method":`))
	return forward()
}

func (t *traffic) atPerp(_ string, _ []byte, forward func() []byte) []byte {
	t.mu.Lock()
	defer t.mu.Unlock()
	answer := forward()
	if books, err := t.demo.Sandbox.Books(); err == nil { // otherwise the next request's total has it
		t.weights = append(t.weights, weightAt{t.demo.Clock.Now(), books.HyperliquidWeight})
	}
	return answer
}

type tally struct {
	sandbox.Books
	rpcCalls int
	// worstMinute is the most weight in any sixty seconds since the tally before.
	worstMinute int
}

func (t *traffic) tally(b *testing.B) tally {
	t.mu.Lock()
	defer t.mu.Unlock()
	books, err := t.demo.Sandbox.Books()
	check(b, err)
	worst, before := 0, 0
	for _, w := range t.weights[1:] {
		for w.at.Sub(t.weights[before+1].at) >= time.Minute {
			before++
		}
		worst = max(worst, w.total-t.weights[before].total)
	}
	t.weights = slices.Clone(t.weights[len(t.weights)-1:])
	return tally{books, t.rpcCalls, worst}
}

// countRequests holds alpha at a share of the way from the target to the lower boundary.
func countRequests(b *testing.B, towardLower float64) {
	m := flatMarket(2)
	addHistory(&m)
	m.Heartbeat = 7 * time.Second // the slowest stream that the keeper does not supplement by polling
	band := calibratedBand(b, &m)
	alpha := band.Target - towardLower*(band.Target-band.Lower)
	price := firstPrice * (1 - alpha) / (1 - band.Target)
	m.Bars[0].High, m.Bars[0].Close = price, price
	m.Bars[1] = market.Bar{Time: m.Bars[1].Time, Open: price, High: price, Low: price, Close: price}

	t := &traffic{weights: []weightAt{{}}}
	t.demo = startDemo(b, m, func(c *config.Config) {
		restoreDefaults(c)
		c.Band.MaxStep = 1e-6 // or the next calibration would lift the lower boundary past alpha, and end the wait with a trade
		c.Arbitrum.RPCURL = relay(b, c.Arbitrum.RPCURL, t.atNode)
		relayHyperliquid(b, c, t.atPerp)
	})
	defer t.demo.Close()
	check(b, t.demo.Clock.Sleep(b.Context(), openingTakes))
	check(b, t.demo.Sandbox.Play(b.Context()))
	before := t.tally(b)
	check(b, t.demo.Clock.Sleep(b.Context(), day))
	after, s := t.tally(b), t.demo.Keeper().Status()

	reached := (s.Bounds.Target - s.Alpha) / (s.Bounds.Target - s.Bounds.Lower)
	if s.BandSource != engine.Calibrated || len(s.Guards) > 0 || s.Short == 0 || len(after.Trades) != len(before.Trades) || math.Abs(reached-towardLower) > 0.09 {
		b.Fatalf("the day was not spent as planned, but %.2f of the way down a %s band with the guards %v: %s", reached, s.BandSource, s.Guards, s.Explanation)
	}
	monthly := func(before, after int) float64 { return float64(daysInMonth * (after - before)) }
	quotes := monthly(before.OneInchCalls, after.OneInchCalls)
	b.ReportMetric(quotes, "1inch-calls/month")
	b.ReportMetric(100*quotes/float64(oneinch.Plans()[0].CallsPerMonth), "%-of-free-quota")
	b.ReportMetric(float64(after.HyperliquidWeight-before.HyperliquidWeight)/day.Minutes(), "mean-weight/min")
	b.ReportMetric(float64(after.worstMinute), "worst-weight/min")
	b.ReportMetric(weightLimit/4, "quarter-limit-weight/min")
	b.ReportMetric(float64(after.StreamMessages-before.StreamMessages)/day.Minutes(), "ws-sent/min")
	b.ReportMetric(monthly(before.rpcCalls, after.rpcCalls), "rpc-calls/month")
	b.ReportMetric(monthly(before.RPCCalls, after.RPCCalls), "rpc-requests/month")
}

// calibratedBand returns the band that a keeper will find in the market's past.
func calibratedBand(b *testing.B, m *demo.Market) market.Band {
	preset, _ := config.MarketPreset(m.Coin)
	settings := risk.DefaultSettings(1 / float64(2*preset.MaxLeverage))
	settings.AsOf = epoch
	calibration, err := risk.Calibrate(m.PastBars, m.PastFunding, settings)
	check(b, err)
	return calibration.Tradable(preset.MaxLeverage)
}
