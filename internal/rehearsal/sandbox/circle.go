package sandbox

func (s *Sandbox) applyCircleFaults() {}
