package sandbox

import (
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
)

func (s *Sandbox) applyReadFaults() {
	s.world.SetFeedLag(s.feedLag())
	s.world.SetFeedsStopped(s.during(scenario.FeedStopped))
	s.world.Chain().SetLogFaults(evm.LogFaults{MostBlocks: uint64(s.limit(scenario.LogLimit)), LateBy: s.lateBy(scenario.LogsLate)})
}
