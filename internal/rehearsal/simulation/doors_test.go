package simulation

import (
	"context"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/core/engine"
)

const (
	usualLatency = 40 * time.Millisecond
	diskLatency  = 2 * time.Millisecond
	// mostLatency is the slowest that a door gets. A node that hangs takes as long to time out.
	mostLatency = 15 * time.Second
)

// door is a way to a venue, named by the faults that slow it and shut it.
type door struct {
	slow, down fault
	// reads tells the venue's two doors apart.
	reads bool
}

var (
	nodeDoor   = door{slow: slowNode, down: nodeDown}
	venueDoor  = door{slow: slowVenue, down: venueDown}
	readsDoor  = door{slow: slowVenue, down: venueDown, reads: true}
	routesDoor = door{slow: slowRoutes, down: routesDown}
	circleDoor = door{slow: slowRoutes, down: feeUnquoted}
	streamDoor = door{slow: slowStream, down: streamSilent}
)

// latency draws the time of one request, so answers can overtake each other.
func (w *world) latency(d door) time.Duration {
	if !w.has(d.slow) {
		return usualLatency
	}
	return w.slowness[d.slow]/2 + w.within(w.slowness[d.slow]/2+time.Millisecond) - time.Millisecond
}

func (w *world) flaky(d door) bool { return w.has(flakyNetwork) || d == nodeDoor && w.has(flakyNode) }

// shut reports whether a request that has come to a door gets no further.
func (w *world) shut(d door) bool {
	return w.has(d.down) || d == venueDoor && w.has(readsFrozen) || d == readsDoor && w.has(readsDown) || w.flaky(d) && w.chance(0.1)
}

// hang waits out the timeout of a node that hangs, and reports whether it does.
func (w *world) hang(ctx context.Context, d door) bool {
	if w.judge.checkCall(); d != nodeDoor || !w.has(nodeHangs) {
		return false
	}
	_ = w.clock.Sleep(ctx, mostLatency)
	return true
}

// ask makes a request that changes nothing. It is answered halfway, so the answer is old when it comes. Other tasks run meanwhile.
func ask[A any](ctx context.Context, w *world, d door, answer func() A) (A, error) {
	var none A
	half := w.latency(d) / 2
	if w.hang(ctx, d) || w.clock.Sleep(ctx, half) != nil || w.shut(d) {
		return none, errNetwork
	}
	answered := answer()
	if w.clock.Sleep(ctx, half) != nil {
		return none, errNetwork
	}
	return answered, nil
}

// send delivers a request that changes something, or loses it, its reply, or the keeper that sent it.
// It counts as pending until it has been delivered, which does not depend on its sender's patience.
func (w *world) send(ctx context.Context, d door, pending *int, deliver func()) error {
	if w.keeper.mayCrash(); ctx.Err() != nil || w.hang(ctx, d) {
		return errNetwork
	}
	half, flaky := w.latency(d)/2, w.flaky(d)
	wayIn, heldUp := half, flaky && w.chance(0.3)
	if heldUp {
		wayIn += w.within(25 * time.Second)
	}
	delivered := false
	*pending++
	w.after(wayIn, func() {
		if *pending--; !w.shut(d) {
			deliver()
			delivered = true
		}
	})
	if w.clock.Sleep(ctx, 2*half) != nil || !delivered || heldUp {
		return errNetwork
	}
	if w.keeper.mayCrash(); ctx.Err() != nil || w.replyLost || flaky && w.chance(0.4) {
		w.replyLost = false
		return errNetwork
	}
	return nil
}

// stream carries frames in order to the keeper that was connected when they were published.
type stream struct {
	*world
	wake   clock.Signal
	frames []frame
}

type frame struct {
	due     time.Time
	to      *engine.Engine
	deliver func(*engine.Inbox)
}

func (s *stream) publish(deliver func(*engine.Inbox)) {
	if s.keeper.running && !s.has(streamSilent) && !s.has(venueDown) && !s.has(readsFrozen) {
		due := s.now().Add(s.latency(streamDoor))
		if s.has(streamLate) {
			due = due.Add(s.slowness[streamLate])
		}
		s.frames = append(s.frames, frame{due, s.keeper.engine, deliver})
		s.wake.Notify()
	}
}

// redial loses the frames under way. Now and then the next connection keeps up.
func (s *stream) redial() {
	s.note("redial")
	if s.frames = nil; s.chance(0.3) {
		s.until[streamLate] = time.Time{}
	}
	s.keeper.engine.Inbox().Connected()
}

// poor reports whether the stream is anything but prompt and whole.
func (s *stream) poor() bool {
	backlog := len(s.frames) > 0 && s.frames[0].due.Sub(s.now()) > time.Second
	return backlog || s.has(streamSilent) || s.has(slowStream) || s.has(streamLate) || s.has(accountUnstreamed)
}

func (s *stream) run() {
	for s.ctx.Err() == nil {
		wait := time.Hour
		for ; len(s.frames) > 0; s.frames = s.frames[1:] {
			f := s.frames[0]
			if f.due.After(s.now()) {
				wait = f.due.Sub(s.now())
				break
			}
			if s.keeper.running && f.to == s.keeper.engine {
				f.deliver(f.to.Inbox())
			}
		}
		s.wake.Wait(s.ctx, wait)
	}
}
