package simclock

import "sync"

// crew runs tasks on the goroutines of earlier ones. Most tasks are brief, and growing a new stack cost more than their work.
type crew struct {
	mu   sync.Mutex
	busy int
	idle []chan func()
}

func (c *crew) run(task func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.busy++
	if last := len(c.idle) - 1; last >= 0 {
		c.idle[last] <- task
		c.idle = c.idle[:last]
		return
	}
	go func() {
		for next := make(chan func(), 1); task != nil; task = <-next {
			c.work(task, next)
		}
	}()
}

// work allows for a task that ends its goroutine, as a failing test does.
func (c *crew) work(task func(), next chan func()) {
	returned := false
	defer func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		if returned {
			c.idle = append(c.idle, next)
		}
		if c.busy--; c.busy == 0 {
			for _, idle := range c.idle {
				close(idle)
			}
			c.idle = nil
		}
	}()
	task()
	returned = true
}

func (c *crew) spare() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return len(c.idle)
}
