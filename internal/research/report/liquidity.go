package report

import (
	"maps"
	"slices"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// leastCapacitySamples is how many a quantile over time takes: an hour's, at the usual pace.
	leastCapacitySamples = 12
	// evenMoments is how many moments stand for the whole range.
	evenMoments = 5000
	// sampleReach is the longest that a sample speaks for. The oldest are a day apart.
	sampleReach = risk.Day + time.Hour
)

// Liquidity is what the quotes said while the keeper ran. Its quantiles are over time, and not over samples.
type Liquidity struct {
	BuyCurve  []CurvePoint `json:"buy_basis_curve"`
	SellCurve []CurvePoint `json:"sell_basis_curve"`
	// Measured is the share of the time that had both sides' costs.
	Measured float64 `json:"measured_share"`
	// AtLargestSize is the share of that in which capacity was set by the largest size quoted, and not by a budget.
	AtLargestSize float64 `json:"at_largest_size_share"`

	LatestCapacity market.USD `json:"latest_capacity_usd"`
	// SafeCapacity was there three quarters of the time. It is nil for too few samples.
	SafeCapacity *market.USD     `json:"safe_capacity_usd"`
	Capacity     []CapacityPoint `json:"capacity"`
}

// CurvePoint is the cost of one size: its 10%, 50% and 90% quantiles.
type CurvePoint struct {
	Size   market.USD `json:"usd"`
	Low    market.Bps `json:"q10_bps"`
	Median market.Bps `json:"median_bps"`
	High   market.Bps `json:"q90_bps"`
}

// CapacityPoint is the capacity at one sample, with the Q_max of each side that it follows from.
type CapacityPoint struct {
	Time        time.Time  `json:"time"`
	Capacity    market.USD `json:"capacity_usd"`
	BuyMaxSize  market.USD `json:"buy_basis_max_usd"`
	SellMaxSize market.USD `json:"sell_basis_max_usd"`
}

func hasCosts(s *journal.Sample) bool { return len(s.BuyCost) > 0 && len(s.SellCost) > 0 }

// measureLiquidity returns nil when no costs were measured.
func measureLiquidity(samples []journal.Sample) *Liquidity {
	l := &Liquidity{}
	for i := range samples {
		if s := &samples[i]; hasCosts(s) {
			l.Capacity, l.LatestCapacity = append(l.Capacity, CapacityPoint{s.Time, s.Capacity, s.BuyMaxSize, s.SellMaxSize}), s.Capacity
		}
	}
	moments := slices.DeleteFunc(evenly(samples), func(s *journal.Sample) bool { return !hasCosts(s) })
	if len(moments) == 0 {
		return nil
	}
	l.Measured = float64(len(moments)) / evenMoments
	l.BuyCurve = curve(moments, func(s *journal.Sample) []market.CostPoint { return s.BuyCost })
	l.SellCurve = curve(moments, func(s *journal.Sample) []market.CostPoint { return s.SellCost })

	capacities, atLargest := make([]market.USD, len(moments)), 0
	for i, s := range moments {
		if capacities[i] = s.Capacity; limitedByQuotes(s) {
			atLargest++
		}
	}
	l.AtLargestSize = float64(atLargest) / float64(len(moments))
	if len(l.Capacity) >= leastCapacitySamples {
		l.SafeCapacity = new(risk.SafeCapacity(capacities))
	}
	return l
}

// limitedByQuotes reports whether capacity would rise if the sides that fit their budget at every quoted size went on fitting.
func limitedByQuotes(s *journal.Sample) bool {
	stretched := func(most market.USD, curve []market.CostPoint) market.USD {
		if most >= curve[len(curve)-1].Size {
			return 2 * most
		}
		return most
	}
	// A sample has no maintenance share, and which side limits the capacity hardly depends on it.
	resets := policy.LargestTrades(s.Band, s.SellTo, 0)
	return risk.Capacity(resets, stretched(s.SellMaxSize, s.SellCost), stretched(s.BuyMaxSize, s.BuyCost)) > risk.Capacity(resets, s.SellMaxSize, s.BuyMaxSize)
}

// evenly returns the sample in force at evenly spaced moments, leaving out those when the keeper was away.
// The journal thins old samples, so counting the samples themselves would favour the last two days.
func evenly(samples []journal.Sample) []*journal.Sample {
	if len(samples) == 0 {
		return nil
	}
	first, span := samples[0].Time, samples[len(samples)-1].Time.Sub(samples[0].Time)
	moments, at := make([]*journal.Sample, 0, evenMoments), 0
	for i := range evenMoments {
		moment := first.Add(time.Duration(float64(span) * float64(i) / (evenMoments - 1)))
		for at+1 < len(samples) && !samples[at+1].Time.After(moment) {
			at++
		}
		if moment.Sub(samples[at].Time) <= sampleReach {
			moments = append(moments, &samples[at])
		}
	}
	return moments
}

func curve(moments []*journal.Sample, side func(*journal.Sample) []market.CostPoint) []CurvePoint {
	bySize := map[market.USD][]float64{}
	for _, s := range moments {
		for _, p := range side(s) {
			bySize[p.Size] = append(bySize[p.Size], float64(p.Cost))
		}
	}
	var points []CurvePoint
	for _, size := range slices.Sorted(maps.Keys(bySize)) {
		costs := bySize[size]
		slices.Sort(costs)
		at := func(p float64) market.Bps { return market.Bps(risk.Quantile(costs, p)) }
		points = append(points, CurvePoint{size, at(0.1), at(0.5), at(0.9)})
	}
	return points
}
