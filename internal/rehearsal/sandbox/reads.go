package sandbox

func (s *Sandbox) applyReadFaults() { s.world.SetFeedLag(s.feedLag()) }
