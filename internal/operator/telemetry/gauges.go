package telemetry

import (
	"slices"
	"strconv"
	"sync/atomic"

	"github.com/prometheus/client_golang/prometheus"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/profit"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("keeper_"+name, help, labels, nil)
}

// What is known from the start.
var (
	buildInfo = describe("build_info", "Always 1. The labels name the build.", "version", "revision", "goversion")
	info      = describe("info", "Always 1. The labels say whether the money is real.", "mode", "network")
	ready     = describe("ready", "1 while the price, the account and the vault are all fresh.")
	state     = describe("state", "1 for the state that the keeper is in, and 0 for the others.", "state")
	order     = describe("order", "1 while that order of an operator is in force.", "order")
	reason    = describe("reason", "Always 1. The label is the reason for the latest decision.", "reason")
	guard     = describe("guard", "1 while that guard is tripped, and no risk is added.", "guard")
	alert     = describe("alert", "1 while that state, which needs a person, lasts.", "alert")
	lastTick  = describe("last_tick_timestamp_seconds", "When the loop last ran, on the keeper's clock.")
	dataAge   = describe("data_age_seconds", "Time since a source was last heard from.", "source")

	nodeHealthy = describe("node_healthy", "1 while that Arbitrum node answers in time, on the right chain, and is behind no other.", "node")
	nodeHead    = describe("node_head_block", "The newest block that the node has named.", "node")
	nodeLatency = describe("node_latency_seconds", "How long the node's last answer took.", "node")
)

// What means nothing until the price, the account and the vault have been read.
var (
	alpha           = describe("alpha", "The collateral share: margin over margin plus the short's value.")
	projectedAlpha  = describe("projected_alpha", "Alpha once the margin in transit has arrived.")
	alphaBound      = describe("alpha_bound", "The levels of alpha.", "bound")
	equity          = describe("equity_usd", "Equity by where it is. The places sum to the whole.", "place")
	delta           = describe("delta_usd", "Spot less short, at the mark.")
	mark            = describe("mark_usd", "The perp's mark price.")
	liquidationMove = describe("liquidation_move", "The rise of the price that would liquidate the short, as a fraction.")
	liquidationOdds = describe("liquidation_probability", "The chance of liquidation within 24 hours if the keeper did nothing.")
	fundingRate     = describe("funding_rate", "The hourly funding rate, as a fraction. The short earns it when it is positive.")
	wedge           = describe("wedge_bps", "What a side of the trade costs, in basis points.", "side", "kind")
	budget          = describe("budget_bps", "The most that a side may cost outside an emergency, in basis points.", "side")
	maxSize         = describe("max_size_usd", "The largest trade that fits a side's budget.", "side")
	capacity        = describe("capacity_usd", "The largest equity that one trade of the largest size can rebalance.")
	queued          = describe("queued_redemptions_usd", "The value of the redemptions that wait to be fulfilled.")
	gas             = describe("gas_eth", "The ETH that the keeper's key has for gas.")
	expectedFunding = describe("expected_funding", "The yearly funding rate that the history leads the keeper to expect, as a fraction.")
	carryGate       = describe("carry_gate", "1 for the state of the carry gate, and 0 for the others. Spot is bought only while it is open.", "state")
	idle            = describe("idle_usd", "The equity that is kept out of spot on purpose.")
)

// What the journal tells, as soon as it has a sample.
var (
	profitUSD     = describe("profit_usd", "The change of equity less deposits and redemptions: in all, today and this week, in UTC.", "period")
	profitFunding = describe("profit_funding_usd", "The funding earned in all.")
	profitCost    = describe("profit_cost_usd", "The costs in all: the funding less the profit.")
	profitAPY     = describe("profit_apy", "The profit as a compounded yearly rate on the capital, weighed by time.")
	breakEven     = describe("profit_break_even_seconds", "How long the expected funding needs to repay the costs, and 0 once it has.")
)

// gauges turns the engine's status into metrics at each scrape.
type gauges struct {
	status atomic.Pointer[func() engine.Status]
}

// Describe sends nothing, which tells the registry that the set of series varies.
func (*gauges) Describe(chan<- *prometheus.Desc) {}

// Collect leaves out what is not known: an alpha of 0 would be a liquidation, and a wedge of 0 a free trade.
func (g *gauges) Collect(metrics chan<- prometheus.Metric) {
	out, build := scrape(metrics), CurrentBuild()
	out.set(buildInfo, 1, build.Version, build.Revision, build.Go)
	source := g.status.Load()
	if source == nil {
		out.flag(ready, false)
		return
	}
	status := (*source)()
	out.condition(&status)
	out.nodes(status.Nodes)
	out.profit(&status.Profit)
	if status.Known {
		out.position(&status)
		out.carry(&status.Carry)
		out.costs(&status)
	}
}

type scrape chan<- prometheus.Metric

func (out scrape) set(desc *prometheus.Desc, value float64, labels ...string) {
	out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
}

func (out scrape) flag(desc *prometheus.Desc, on bool, labels ...string) {
	if on {
		out.set(desc, 1, labels...)
	} else {
		out.set(desc, 0, labels...)
	}
}

func (out scrape) condition(s *engine.Status) {
	out.set(info, 1, s.Mode, string(s.Network))
	out.set(reason, 1, string(s.Reason))
	out.set(lastTick, float64(s.Time.UnixMilli())/1e3)
	out.flag(ready, s.Ready)
	for _, each := range []engine.State{engine.Active, engine.ReduceOnly, engine.Halted} {
		out.flag(state, s.State == each, string(each))
	}
	out.flag(order, s.Control.Paused, string(engine.Pause))
	out.flag(order, s.Control.Halted, string(engine.Halt))
	out.flag(order, s.Control.Unwind, string(engine.Unwind))
	for _, each := range risk.EveryGuard().List() {
		out.flag(guard, slices.Contains(s.Guards, each.String()), each.String())
	}
	for _, each := range engine.Alerts() {
		out.flag(alert, slices.Contains(s.Alerts, each), string(each))
	}
	for source, seconds := range s.DataAge {
		out.set(dataAge, seconds, source)
	}
}

// nodes are labelled by their place in the config, as no part of a URL is sure to be both harmless and distinct.
func (out scrape) nodes(nodes []engine.NodeStatus) {
	for _, n := range nodes {
		label := strconv.Itoa(n.Index)
		out.flag(nodeHealthy, n.Healthy, label)
		if n.Head > 0 {
			out.set(nodeHead, float64(n.Head), label)
			out.set(nodeLatency, n.LatencySeconds, label)
		}
	}
}

func (out scrape) position(s *engine.Status) {
	out.set(alpha, s.Alpha)
	out.set(projectedAlpha, s.ProjectedAlpha)
	out.set(alphaBound, s.Bounds.Liquidation, "liquidation")
	out.set(alphaBound, s.Bounds.Emergency, "emergency")
	out.set(alphaBound, s.Bounds.Lower, "lower")
	out.set(alphaBound, s.Bounds.Target, "target")
	out.set(alphaBound, s.Bounds.Upper, "upper")
	out.set(alphaBound, s.Bounds.SellTo, "sell_to")
	out.set(alphaBound, s.Bounds.BuyTo, "buy_to")
	out.set(equity, s.Places.Spot.Float(), "spot")
	out.set(equity, s.Places.Margin.Float(), "margin")
	out.set(equity, s.Places.Cash.Float(), "cash")
	out.set(equity, s.Places.InTransit.Float(), "in_transit")
	out.set(delta, s.Delta.Float())
	out.set(mark, s.Mark.Float())
	out.set(fundingRate, s.FundingRate)
	out.set(queued, s.Queued.Float())
	out.set(gas, s.GasETH.Float())
	out.set(liquidationOdds, s.LiquidationProbability)
	if s.Short > 0 {
		out.set(liquidationMove, s.LiquidationMove)
	}
}

func (out scrape) carry(c *engine.CarryStatus) {
	for _, each := range []engine.Gate{engine.GateOpen, engine.GateShut, engine.GateWaiting} {
		out.flag(carryGate, c.Gate == each, string(each))
	}
	out.set(idle, c.Idle.Float())
	if c.Expected != nil {
		out.set(expectedFunding, *c.Expected)
	}
}

func (out scrape) profit(p *profit.Figures) {
	amount := func(desc *prometheus.Desc, usd *market.USD, labels ...string) {
		if usd != nil {
			out.set(desc, usd.Float(), labels...)
		}
	}
	amount(profitUSD, p.Total, "total")
	amount(profitUSD, p.Day, "day")
	amount(profitUSD, p.Week, "week")
	amount(profitFunding, p.Funding)
	amount(profitCost, p.Cost)
	if p.APY != nil {
		out.set(profitAPY, *p.APY)
	}
	if p.BreakEvenDays != nil {
		out.set(breakEven, *p.BreakEvenDays*risk.Day.Seconds())
	}
}

func (out scrape) costs(s *engine.Status) {
	for side, c := range map[market.Side]*engine.SideStatus{market.BuyBasis: &s.BuyBasis, market.SellBasis: &s.SellBasis} {
		out.set(budget, float64(c.Budget), string(side))
		for kind, bps := range map[string]*market.Bps{"instant": c.Instant, "operational": c.Operational, "target": c.Target, "realized": c.Realized} {
			if bps != nil {
				out.set(wedge, float64(*bps), string(side), kind)
			}
		}
		if len(c.Curve) > 0 {
			out.set(maxSize, c.MaxSize.Float(), string(side))
		}
	}
	if len(s.BuyBasis.Curve) > 0 && len(s.SellBasis.Curve) > 0 {
		out.set(capacity, s.Capacity.Float())
	}
}
