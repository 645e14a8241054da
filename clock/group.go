package clock

import (
	"context"
	"sync/atomic"
	"time"
)

// Group waits for tasks, as sync.WaitGroup does, in a way that a simulated clock can see.
type Group struct {
	clock   Clock
	running atomic.Int64
	ended   Signal
}

// NewGroup returns an empty group.
func NewGroup(c Clock) *Group { return &Group{clock: c, ended: c.NewSignal()} }

// Go starts a task in the group.
func (g *Group) Go(task func()) {
	g.running.Add(1)
	g.clock.Go(func() {
		defer g.ended.Notify()
		defer g.running.Add(-1)
		task()
	})
}

// Wait returns when every task has ended. Only one task may wait.
func (g *Group) Wait() {
	for g.running.Load() > 0 {
		g.ended.Wait(context.Background(), time.Hour)
	}
}
