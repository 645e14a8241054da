package sandbox

import (
	"math"
	"math/rand/v2"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/scenario"
)

// How far the chain's prices ordinarily stand from the mark: the pool in level, and the feeds in time.
const (
	usualBasisBps, widestBasisBps = 2, 5
	// basisMemory is the share of the basis that is left after one step.
	basisMemory = 0.9
	// basisStep is no shorter than the pool's recovery, since a new price wipes out the impact of trades.
	basisStep = time.Minute
	// usualFeedLag is in the tape's time.
	usualFeedLag = 2 * time.Second
)

// basis is the pool's ordinary distance under the mark. It wanders about zero.
type basis struct {
	bps     float64
	movedAt time.Time
	// random is nil in an ideal sandbox.
	random *rand.Rand
}

func newBasis(o Options) basis {
	if o.Ideal {
		return basis{}
	}
	return basis{random: rand.New(rand.NewPCG(o.Seed, basisDraws))}
}

func (b *basis) wander(now time.Time) {
	if b.random == nil || now.Sub(b.movedAt) < basisStep {
		return
	}
	memory := basisMemory
	if b.movedAt.IsZero() {
		memory = 0
	}
	bps := memory*b.bps + math.Sqrt(1-memory*memory)*usualBasisBps*b.random.NormFloat64()
	b.bps, b.movedAt = min(max(bps, -widestBasisBps), widestBasisBps), now
}

// poolBasis is the share by which the pool stands under the mark: the ordinary basis and the widest that is staged.
func (s *Sandbox) poolBasis() float64 {
	var staged float64
	for _, e := range s.running {
		if e.Do == scenario.Basis && math.Abs(e.Share) > math.Abs(staged) {
			staged = e.Share
		}
	}
	return staged + s.basis.bps/1e4
}

func (s *Sandbox) feedLag() time.Duration { return s.feedLagWith(s.lateBy(scenario.FeedLate)) }

func (s *Sandbox) longestFeedLag() time.Duration {
	var staged time.Duration
	for _, e := range s.options.Scenario.Events {
		if e.Do == scenario.FeedLate {
			staged = max(staged, e.By)
		}
	}
	return s.feedLagWith(staged)
}

func (s *Sandbox) feedLagWith(staged time.Duration) time.Duration {
	if !s.options.Ideal {
		staged = max(staged, usualFeedLag)
	}
	return s.tape.onClock(staged)
}
