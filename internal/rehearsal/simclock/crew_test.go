package simclock

import (
	"runtime"
	"testing"
	"testing/synctest"
)

// The bubble fails the test if a goroutine outlives it.
func TestGoroutinesAreReusedUntilTheLastTaskEnds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var c crew
		last := make(chan struct{})
		defer close(last)
		c.run(func() { <-last })
		for i, step := range []struct {
			task  func()
			spare int
		}{{func() {}, 1}, {func() {}, 1}, {runtime.Goexit, 0}, {func() {}, 1}} {
			c.run(step.task)
			if synctest.Wait(); c.spare() != step.spare {
				t.Errorf("task %d left %d spare goroutines, want %d", i, c.spare(), step.spare)
			}
		}
	})
}
