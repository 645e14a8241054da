package report

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// leastTrades is how many a median or a win rate takes.
	leastTrades = 10
	resamples   = 2000
)

// BothSides stands for buy-basis and sell-basis together.
const BothSides market.Side = "both"

var (
	buffers  = []market.Bps{0, 2, 5, 10, 20, 50}
	minSizes = []market.USD{1_000 * market.Dollar, 10_000 * market.Dollar, 25_000 * market.Dollar, 50_000 * market.Dollar}
	// wantedPercents are the win rates whose buffers are sought.
	wantedPercents = []int{90, 95, 98}
)

// Execution is how the trades went. Only completed trades with both legs are in Sides.
type Execution struct {
	// Sides are buy-basis, sell-basis and both.
	Sides     []Side `json:"sides"`
	SingleLeg int    `json:"single_leg_trades"`
	Failed    int    `json:"failed_trades"`
	Abandoned int    `json:"abandoned_trades"`
	UnderWay  int    `json:"trades_under_way"`
}

// Side is one side's trades.
type Side struct {
	Side market.Side `json:"side"`
	Cohort
	// MedianInterval is the bootstrap's 95% interval for the median realised cost.
	MedianInterval *[2]market.Bps `json:"median_realized_interval_bps"`
	ByMinSize      []Cohort       `json:"by_min_size"`

	trades []journal.Trade
}

func (s *Side) name() string { return strings.ReplaceAll(string(s.Side), "_", "-") }

// Cohort is the trades of at least one size.
type Cohort struct {
	MinSize market.USD `json:"min_usd"`
	Trades  int        `json:"trades"`
	Volume  market.USD `json:"volume_usd"`
	// TargetCost and RealizedCost are sums, and hold for any number of trades.
	TargetCost   market.USD `json:"target_cost_usd"`
	RealizedCost market.USD `json:"realized_cost_usd"`
	// Stats is nil for too few trades.
	Stats *Stats `json:"stats"`
}

// Stats describe a cohort that is large enough.
type Stats struct {
	MedianTarget   market.Bps `json:"median_target_bps"`
	MedianRealized market.Bps `json:"median_realized_bps"`
	// WinRate judges each trade by the buffer that it was made with.
	WinRate
	ByBuffer []BufferWinRate `json:"by_buffer"`
	// Needed holds a win rate only if there are enough trades for one of them to lose at it.
	Needed []NeededBuffer `json:"buffer_needed"`
}

// WinRate is the share of trades that cost at most their target and a buffer, by count and by size.
type WinRate struct {
	Plain    float64 `json:"win_rate"`
	Weighted float64 `json:"weighted_win_rate"`
}

// BufferWinRate is the win rate at one buffer.
type BufferWinRate struct {
	Buffer market.Bps `json:"buffer_bps"`
	WinRate
}

// NeededBuffer is the least buffer that reaches a win rate, by count and by size.
type NeededBuffer struct {
	Rate     float64    `json:"win_rate"`
	Plain    market.Bps `json:"buffer_bps"`
	Weighted market.Bps `json:"weighted_buffer_bps"`
}

// measureExecution returns nil without trades.
func measureExecution(trades []journal.Trade, seed uint64) *Execution {
	if len(trades) == 0 {
		return nil
	}
	e := &Execution{}
	bySide := map[market.Side][]journal.Trade{}
	for _, t := range trades {
		switch {
		case t.UnderWay():
			e.UnderWay++
		case t.State == journal.Failed:
			e.Failed++
		case t.State == journal.Abandoned:
			e.Abandoned++
		case t.Side == market.BuyBasis || t.Side == market.SellBasis:
			bySide[t.Side], bySide[BothSides] = append(bySide[t.Side], t), append(bySide[BothSides], t)
		default:
			e.SingleLeg++
		}
	}
	for _, name := range []market.Side{market.BuyBasis, market.SellBasis, BothSides} {
		side := Side{Side: name, trades: bySide[name], Cohort: measureCohort(bySide[name], 0)}
		if side.Stats != nil {
			side.MedianInterval = medianInterval(sortedCosts(side.trades, realized), seed)
		}
		for _, size := range minSizes {
			side.ByMinSize = append(side.ByMinSize, measureCohort(side.trades, size))
		}
		e.Sides = append(e.Sides, side)
	}
	return e
}

func measureCohort(all []journal.Trade, minSize market.USD) Cohort {
	trades := slices.DeleteFunc(slices.Clone(all), func(t journal.Trade) bool { return t.Size < minSize })
	c := Cohort{MinSize: minSize, Trades: len(trades)}
	for i := range trades {
		t := &trades[i]
		c.Volume, c.TargetCost, c.RealizedCost = c.Volume+t.Size, c.TargetCost+t.Size.Times(t.TargetCost.Fraction()), c.RealizedCost+t.Cost()
	}
	if len(trades) < leastTrades || c.Volume <= 0 {
		return c
	}
	c.Stats = &Stats{
		MedianTarget:   market.Bps(risk.Quantile(sortedCosts(trades, target), 0.5)),
		MedianRealized: market.Bps(risk.Quantile(sortedCosts(trades, realized), 0.5)),
		WinRate:        winRate(trades, c.Volume, (*journal.Trade).Won),
		Needed:         neededBuffers(trades, c.Volume),
	}
	for _, buffer := range buffers {
		c.Stats.ByBuffer = append(c.Stats.ByBuffer, BufferWinRate{buffer, winRateAt(trades, c.Volume, buffer)})
	}
	return c
}

func target(t *journal.Trade) market.Bps   { return t.TargetCost }
func realized(t *journal.Trade) market.Bps { return t.RealizedCost }

// overrun is the buffer that a trade needed.
func overrun(t *journal.Trade) market.Bps { return t.RealizedCost - t.TargetCost }

func sortedCosts(trades []journal.Trade, cost func(*journal.Trade) market.Bps) []float64 {
	costs := make([]float64, len(trades))
	for i := range trades {
		costs[i] = float64(cost(&trades[i]))
	}
	slices.Sort(costs)
	return costs
}

func winRateAt(trades []journal.Trade, volume market.USD, buffer market.Bps) WinRate {
	return winRate(trades, volume, func(t *journal.Trade) bool { return overrun(t) <= buffer })
}

func winRate(trades []journal.Trade, volume market.USD, won func(*journal.Trade) bool) WinRate {
	var wins, wonVolume float64
	for i := range trades {
		if won(&trades[i]) {
			wins, wonVolume = wins+1, wonVolume+float64(trades[i].Size)
		}
	}
	return WinRate{wins / float64(len(trades)), wonVolume / float64(volume)}
}

// neededBuffers reorders the trades.
func neededBuffers(trades []journal.Trade, volume market.USD) []NeededBuffer {
	slices.SortFunc(trades, func(a, b journal.Trade) int { return cmp.Compare(overrun(&a), overrun(&b)) })
	var needed []NeededBuffer
	for _, wanted := range wantedPercents {
		mayLose := len(trades) * (100 - wanted) / 100
		if mayLose == 0 {
			continue
		}
		last := len(trades) - 1
		for spare := volume.Times(float64(100-wanted) / 100); last > 0 && trades[last].Size <= spare; last-- {
			spare -= trades[last].Size
		}
		needed = append(needed, NeededBuffer{
			Rate: float64(wanted) / 100, Plain: max(overrun(&trades[len(trades)-1-mayLose]), 0), Weighted: max(overrun(&trades[last]), 0),
		})
	}
	return needed
}

// medianInterval is the percentile bootstrap. Counting how often each value is drawn spares it a sort of every resample.
func medianInterval(sorted []float64, seed uint64) *[2]market.Bps {
	random, n := rand.New(rand.NewPCG(seed, 0)), len(sorted)
	medians, draws := make([]float64, resamples), make([]int, n)
	for i := range medians {
		clear(draws)
		for range n {
			draws[random.IntN(n)]++
		}
		at, seen := 0, draws[0]
		for _, rank := range [2]int{(n - 1) / 2, n / 2} {
			for ; seen <= rank; seen += draws[at] {
				at++
			}
			medians[i] += sorted[at] / 2
		}
	}
	slices.Sort(medians)
	return &[2]market.Bps{market.Bps(risk.Quantile(medians, 0.025)), market.Bps(risk.Quantile(medians, 0.975))}
}
