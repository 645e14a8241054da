package simulation

import (
	"math"
	"time"

	"basiskeeper/market"
)

const (
	stormFor = 2 * time.Hour
	// fastest is the steepest trend, as a share a minute, and trendStep the time between its prices.
	fastest   = 0.05
	trendStep = 2 * time.Second
	// hopelessLatency is where Hyperliquid is as good as down.
	hopelessLatency = 6 * time.Second
	// longestFault is how far back prices are kept for the sources that lag.
	longestFault = time.Hour
)

// outrunnable are the faults during which a fast rise must be survived.
var outrunnable = []fault{
	slowNode, slowNode, slowNode, slowRoutes, slowStream, flakyNode, nodeDown, nodeHangs, nodeLags, sequencerDown, routesDown,
	streamSilent, feedLate, cheapRouteReverts, slowTransfers, depositsToSpot, partialFills, laggingVenue, lookupsFail, lateRows, historyFails, dearRouteHangs,
	streamLate, streamLate, readsLate, readsDown, accountUnstreamed, openInterestCap, thinPool, nodeFrozen, lateReceipts, feedStopped, feeUnquoted,
}

// storm throws random prices, flows and faults at the keeper.
func (w *world) storm() {
	w.chain.cash = market.Dollars([]float64{30_000, 250_000, 1_000_000}[w.random.IntN(3)])
	w.chain.shares = w.chain.cash.Float()
	w.perp.route = []market.MarginRoute{market.CCTP, market.CCTP, market.Bridge2}[w.random.IntN(3)]
	w.setClock(w.within(2*time.Minute) - time.Minute)
	w.chain.behind += w.within(8*time.Second) - 4*time.Second
	w.chain.firstVersion = w.chance(0.25)
	w.basis = market.Bps(10 * (2*w.random.Float64() - 1))
	if w.chance(0.5) {
		w.perp.activation = market.Dollar
	}
	if w.chance(0.1) {
		w.perp.tier = w.chain.cash.Times(0.5 + w.random.Float64())
	}
	w.drawPolicy()
	for _, slow := range []fault{slowNode, slowVenue, slowRoutes, slowStream} {
		if w.chance(0.08) {
			w.stageFor(slow, stormFor)
		}
	}
	mishapChance := 0.002 + 0.04*w.random.Float64()

	var drift float64
	for end := w.now().Add(stormFor); w.now().Before(end) && len(w.judge.failures) == 0; {
		if w.chance(0.02) {
			drift = (w.random.Float64() - 0.48) * 0.004
		}
		move := min(max(drift+w.random.NormFloat64()*0.0005, -0.0025), 0.0025)
		// No keeper survives a rally in which it cannot reach the short at all.
		if w.has(venueDown) || w.has(postOnly) || w.has(journalFails) || w.has(accountFails) || w.has(slowVenue) && w.slowness[slowVenue] > hopelessLatency ||
			w.has(readsFrozen) || w.has(lateOrders) || w.judge.blind() {
			move = -move * w.random.Float64() * float64(w.random.IntN(2)*2-1) / 10
		}
		w.step(move)
		if w.chance(mishapChance) {
			w.mishap()
		}
		if w.chance(0.003) {
			w.fastMarket()
		}
	}
}

// fastMarket is a rally or a collapse, which is when doors are slowest and depositors leave. A collapse may spring back.
func (w *world) fastMarket() {
	for range w.random.IntN(4) {
		w.stageFor(outrunnable[w.random.IntN(len(outrunnable))], 2*time.Minute+w.within(8*time.Minute))
	}
	if !w.has(slowVenue) && w.chance(0.5) {
		w.stageSlow(slowVenue, 10*time.Minute, w.within(promptVenue))
	}
	perMinute, lasts := fastest*min(0.4+w.random.Float64(), 1), time.Minute+w.within(6*time.Minute)
	if w.price < 3000*market.OnePrice && w.chance(0.55) || w.price < 1200*market.OnePrice {
		w.trend(perMinute, lasts)
		return
	}
	w.judge.seen = append(w.judge.seen, "collapse")
	w.trend(-perMinute, lasts)
	if w.chance(0.5) {
		w.chain.request(0.5)
		w.wait(w.within(4 * time.Minute))
	}
	if w.chance(0.7) {
		w.trend(perMinute, lasts)
	}
}

// trend moves the price by a share a minute, with mishaps meanwhile. It rises only while the keeper is held to outrun it.
func (w *world) trend(perMinute float64, lasts time.Duration) {
	w.note("a trend of %.1f%% a minute", 100*perMinute)
	move, lowest := math.Pow(1+perMinute, trendStep.Minutes())-1, 1.0
	for end := w.now().Add(lasts); w.now().Before(end) && len(w.judge.failures) == 0; {
		if _ = w.clock.Sleep(w.ctx, trendStep); move > 0 && !w.judge.promised() {
			return
		}
		w.move(move)
		if lowest = min(lowest, w.alpha()); w.chance(0.003) {
			w.mishap()
		}
	}
	if move > 0 {
		w.judge.seen = append(w.judge.seen, "fast rise")
	}
	if move > 0 && lowest < band.Halfway(theta) {
		w.judge.seen = append(w.judge.seen, "fast rise under halfway")
	}
}

func (w *world) mishap() {
	switch pick := w.random.IntN(int(faultCount) + 15); pick - int(faultCount) {
	case 0, 1, 2, 9:
		w.chain.enter(market.Dollars(1_000 + 300_000*w.random.Float64()*w.random.Float64()))
	case 3, 4, 5, 10:
		w.chain.request([]float64{0.001, 0.02, 0.2, 0.5, 1}[w.random.IntN(5)])
	case 6, 11:
		w.perp.deleverage([]float64{0.1, 0.5, 1}[w.random.IntN(3)])
	case 7, 12:
		if w.keeper.running {
			w.keeper.loseJournal = w.chance(0.4)
			w.keeper.kill()
		}
	case 14:
		w.stage(lateWithdrawals, 20*time.Minute)
		w.chain.request(0.5)
	case 8, 13:
		w.stage(flakyNetwork, 20*time.Minute)
		w.stage(crashes, 20*time.Minute)
	default:
		w.stage(fault(pick), 20*time.Minute)
	}
}

func (w *world) stage(f fault, longest time.Duration) { w.stageFor(f, w.within(longest)) }

// stageFor begins a fault. A slow door's latency is drawn.
func (w *world) stageFor(f fault, d time.Duration) {
	var latency time.Duration
	switch f {
	case slowNode, slowVenue, slowRoutes, slowStream:
		latency = w.within(mostLatency)
	case streamLate, readsLate:
		latency = w.within([]time.Duration{20 * time.Second, 4 * time.Minute}[w.random.IntN(2)])
	case lateReceipts:
		latency = w.within(time.Second)
	default:
	}
	w.stageSlow(f, d, latency)
}

func (w *world) stageSlow(f fault, d, latency time.Duration) {
	if !w.has(f) {
		if w.began[f] = w.now(); f == nodeFrozen {
			w.chain.frozen = w.chain.state()
		}
	}
	w.until[f], w.slowness[f] = w.now().Add(d), latency
	w.judge.disturbedUntil(w.until[f])
	if f == venueDown || f == readsFrozen || f == lateOrders || f == postOnly || f == flakyNetwork || f == journalFails || f == accountFails || f == slowReplies || f == slowVenue && latency > promptVenue {
		w.judge.excuseUntil(w.until[f])
	}
	w.note("fault %d (%v) until %s", f, latency, w.until[f].Format(time.TimeOnly))
}
