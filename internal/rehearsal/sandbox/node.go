package sandbox

import "basiskeeper/internal/rehearsal/sandbox/scenario"

func (s *Sandbox) applyNodeFaults() {
	s.world.SetQuiet(s.during(scenario.QuietChain))
	s.world.SetNodeFrozen(s.during(scenario.NodeFrozen))
}
