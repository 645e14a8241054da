package facts

import (
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
)

const (
	// capFreshFor lets the slices of a quick purchase share one read, which weighs 20.
	capFreshFor = 15 * time.Second
	cappedEvery = 5 * time.Minute
)

// Cap is whether the coin's open interest is at the venue's cap. It is read only for the sake of a purchase.
type Cap struct {
	Reached bool
	Source  Source[bool]
}

// Clear reports whether the venue has just said that the short may grow. If not, it is asked.
func (c *Cap) Clear(turn *machine.Turn) bool {
	if !c.Reached && c.Source.Health(turn, capFreshFor) == Fresh {
		return true
	}
	c.Source.Refresh(turn)
	c.Watch(turn)
	return false
}

// Watch has the cap read when that is due. It is for while it holds purchases up.
func (c *Cap) Watch(turn *machine.Turn) {
	if c.Source.Due(turn) {
		turn.Issue(command.ReadCap{Call: c.Source.Ask(turn, cappedEvery)})
	}
}

func (c *Cap) absorb(turn *machine.Turn) {
	if reached, ok := c.Source.Answer(turn, "the open-interest cap"); ok {
		c.Reached = reached
	}
}
