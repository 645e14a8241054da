// Package telemetry is what the keeper tells machines about itself: its Prometheus metrics, its log and its build.
//
// Counters and histograms are fed by the engine as things happen. Gauges are read from
// the engine's status at each scrape, so the metrics, the page and the API never disagree.
package telemetry

import (
	"cmp"
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

var (
	sides    = []market.Side{market.BuyBasis, market.SellBasis, market.SpotOnly, market.PerpOnly}
	outcomes = []journal.TradeState{journal.Completed, journal.Failed, journal.Abandoned}
	purposes = []market.Purpose{
		market.ForOpen, market.ForLower, market.ForUpper, market.ForEmergency,
		market.ForDeposit, market.ForRedeem, market.ForRehedge, market.ForUnwind,
	}
)

// Metrics are one keeper's metrics, and an engine.Observer.
type Metrics struct {
	registry *prometheus.Registry
	gauges   *gauges

	// decisions is filled once, so that counting one takes no lock and no allocation.
	decisions      map[controller.Reason]prometheus.Counter
	trades, wins   *prometheus.CounterVec
	tick, unhedged prometheus.Histogram
}

// New returns metrics labelled with a coin and a vault. Prometheus drops an empty label, so no vault is spelled "none".
func New(coin, vault string) *Metrics {
	m := &Metrics{registry: prometheus.NewRegistry(), gauges: &gauges{}, decisions: map[controller.Reason]prometheus.Counter{}}
	labelled := prometheus.WrapRegistererWith(prometheus.Labels{"coin": coin, "vault": cmp.Or(vault, "none")}, m.registry)
	labelled.MustRegister(m.gauges, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	factory := promauto.With(labelled)
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return factory.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}

	decisions := counter("keeper_decisions_total", "Decisions, holding included, by their reason.", "reason")
	m.trades = counter("keeper_trades_total", "Trades that have ended. Each slice of a large move is one.", "side", "reason", "outcome")
	m.wins = counter("keeper_trade_wins_total", "Completed trades that cost no more than their target and buffer.", "side")
	m.tick = factory.NewHistogram(prometheus.HistogramOpts{
		Name: "keeper_tick_seconds", Help: "Time from the arrival of news to the decision on it.",
		Buckets: []float64{10e-6, 25e-6, 50e-6, 100e-6, 250e-6, 500e-6, 0.001, 0.0025, 0.01, 0.05, 0.25, 1},
	})
	m.unhedged = factory.NewHistogram(prometheus.HistogramOpts{
		Name: "keeper_unhedged_seconds", Help: "Time from learning of a mined swap to the end of its hedge.",
		Buckets: []float64{0.1, 0.25, 0.5, 1, 2, 5, 10, 30, 60, 300, 1800},
	})

	// A series that first appears at 1 shows no increase, and the first emergency is the one that matters.
	for _, reason := range controller.Reasons() {
		m.decisions[reason] = decisions.WithLabelValues(string(reason))
	}
	for _, side := range sides {
		m.wins.WithLabelValues(string(side))
		for _, purpose := range purposes {
			for _, outcome := range outcomes {
				m.trades.WithLabelValues(string(side), string(purpose), string(outcome))
			}
		}
	}
	return m
}

// Watch sets where the gauges come from, in place of any earlier source.
func (m *Metrics) Watch(status func() engine.Status) { m.gauges.status.Store(&status) }

// Handler serves the metrics to Prometheus.
func (m *Metrics) Handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{})
}

// Decided counts a decision. It neither allocates nor blocks.
func (m *Metrics) Decided(reason controller.Reason, sinceFrame time.Duration) {
	if counter, known := m.decisions[reason]; known {
		counter.Inc()
	}
	m.tick.Observe(sinceFrame.Seconds())
}

// Traded counts a trade that has ended.
func (m *Metrics) Traded(trade journal.Trade) {
	m.trades.WithLabelValues(string(trade.Side), string(trade.Purpose), string(trade.State)).Inc()
	if trade.State == journal.Completed && trade.Won() {
		m.wins.WithLabelValues(string(trade.Side)).Inc()
	}
	twoLegs := trade.Side == market.BuyBasis || trade.Side == market.SellBasis
	if twoLegs && !trade.Swapped.IsZero() {
		m.unhedged.Observe(max(trade.Ended.Sub(trade.Swapped), 0).Seconds())
	}
}
