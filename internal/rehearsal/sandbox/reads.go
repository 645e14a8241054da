package sandbox

import "basiskeeper/internal/rehearsal/sandbox/scenario"

func (s *Sandbox) applyReadFaults() {
	s.world.SetFeedLag(s.feedLag())
	s.world.SetFeedsStopped(s.during(scenario.FeedStopped))
}
