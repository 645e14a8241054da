package costs

import (
	"slices"
	"time"

	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// samplesPerSize is the window of the rolling median.
const samplesPerSize = 3

// sizeSteps are the sampled sizes, as multiples of q_min.
var sizeSteps = [...]market.USD{1, 3, 10, 30, 100}

// Measured is what is known of one side's cost.
type Measured struct {
	Curve market.CostCurve
	// Instant is the last sample, and At when it was taken.
	Instant market.Bps
	At      time.Time
}

// Wedge returns the cost of a size, or of the largest size that is known.
func (m *Measured) Wedge(size market.USD) (market.Bps, bool) {
	if !m.Curve.Measured || m.Curve.Count == 0 {
		return 0, false
	}
	return m.Curve.At(min(size, m.Curve.Points[m.Curve.Count-1].Size)), true
}

// Side is one side's samples.
type Side struct {
	Measured
	buys    bool
	minSize market.USD
	rungs   [len(sizeSteps)]rung
}

// rung holds the latest samples of one size. It has none if the market was too thin for that size.
type rung struct {
	costs  []market.Bps
	median market.Bps
	at     time.Time
	// unquoted says that its last sample found no quote.
	unquoted bool
}

func (s *Side) add(now time.Time, step int, cost market.Bps) {
	r := &s.rungs[step]
	r.costs, r.at = append(r.costs[max(len(r.costs)+1-samplesPerSize, 0):], cost), now
	sorted := slices.Sorted(slices.Values(r.costs))
	r.median = (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
	r.unquoted, s.Instant, s.At = false, cost, now
}

func (s *Side) tooThin(now time.Time, step int) { s.rungs[step] = rung{at: now} }

// publish renews the curve. One with a rung that has missed several of its turns counts as not measured.
func (s *Side) publish(turn *machine.Turn, minSize market.USD, steps int, staleBefore time.Time) {
	curve := market.CostCurve{Measured: true}
	for i := range steps {
		r := &s.rungs[i]
		if r.at.Before(staleBefore) {
			curve = market.CostCurve{}
			break
		}
		if len(r.costs) > 0 {
			curve.Points[curve.Count] = market.CostPoint{Size: sizeSteps[i] * minSize, Cost: r.median}
			curve.Count++
		}
	}
	if s.minSize = minSize; curve != s.Curve {
		s.Curve, turn.Changed = curve, true
	}
}
