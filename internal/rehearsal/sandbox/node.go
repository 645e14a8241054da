package sandbox

import "basiskeeper/internal/rehearsal/sandbox/scenario"

func (s *Sandbox) applyNodeFaults() { s.world.SetNodeFrozen(s.during(scenario.NodeFrozen)) }
