package notify

import (
	"context"
	"fmt"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
)

const (
	firstRetry, longestRetry = time.Second, time.Minute
	// complainEvery keeps a channel that stays down from filling the log.
	complainEvery = 10 * time.Minute
)

// outbox is a channel with its own queue and task, so that one that hangs holds up no other.
type outbox struct {
	channel
	queue queue
	wake  clock.Signal
	clock clock.Clock
	log   *zap.Logger
}

func (o *outbox) push(m *message) {
	o.queue.push(m)
	o.wake.Notify()
}

func (o *outbox) run(ctx context.Context) {
	retry, complaints := firstRetry, complainer{log: o.log}
	for ctx.Err() == nil {
		m := o.queue.next(o.clock.Now())
		if m == nil {
			o.wake.Wait(ctx, time.Hour)
			continue
		}
		f, pause := o.send(ctx, m), o.gap
		switch {
		case ctx.Err() != nil:
			return
		case f == nil:
			retry = firstRetry
			complaints.end("Messages reach " + o.name + " again")
			if dropped := o.queue.done(m, true); dropped > 0 {
				o.queue.push(&message{at: o.clock.Now(), severity: Warning, event: droppedEvent,
					text: fmt.Sprintf("%s could not be delivered here.", counted(dropped, "message")), advice: "Run keeper status to see how things stand."})
			}
		case f.final:
			o.queue.done(m, false)
			complaints.add(o.clock.Now(), "A message to "+o.name+" was refused, and is dropped: "+f.cause)
		default:
			pause, retry = max(pause, retry, f.wait), min(2*retry, longestRetry)
			complaints.add(o.clock.Now(), "A message to "+o.name+" failed, and will be sent again: "+f.cause)
		}
		_ = o.clock.Sleep(ctx, pause) // the loop sees the context end
	}
}

// complainer logs a trouble when it begins, now and then while it lasts, and when it ends.
type complainer struct {
	log *zap.Logger
	// last is zero while all is well.
	last time.Time
}

func (c *complainer) add(now time.Time, text string) {
	if c.last.IsZero() || now.Sub(c.last) >= complainEvery {
		c.last = now
		c.log.Warn(text)
	}
}

func (c *complainer) end(text string) {
	if !c.last.IsZero() {
		c.last = time.Time{}
		c.log.Info(text)
	}
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
