package hyperliquid

import (
	"context"
	"slices"
	"time"
)

// travellingFrame has been sent, and has not reached its client.
type travellingFrame struct {
	topic       topic
	text        []byte
	sent, lands time.Time
}

// dispatch sends a frame on its way. Those of one instant travel together.
func (v *Venue) dispatch(s *socket, t topic, text []byte) {
	now, ahead := v.Clock.Now(), len(s.underWay)
	f := travellingFrame{topic: t, text: text, sent: now, lands: now}
	switch {
	case ahead > 0 && s.underWay[ahead-1].sent.Equal(now):
		f.lands = s.underWay[ahead-1].lands
	case v.FrameDelay != nil:
		f.lands = now.Add(v.FrameDelay())
	}
	switch {
	case ahead == 0 && f.lands.Equal(now):
		s.queue(text)
	case ahead >= maxBacklog:
		s.hangUp()
	default:
		if s.underWay = append(s.underWay, f); ahead == 0 {
			v.frameSent.Notify()
		}
	}
}

// keepStrays holds on to what a closed socket had yet to receive.
func (v *Venue) keepStrays(s *socket) {
	if len(s.underWay) > 0 {
		v.strays, s.underWay = s.underWay, nil
	}
}

// adoptStrays lets a new subscription take up a late stream where the last socket left it, as if the lag lay upstream.
// Otherwise a client that redials sooner than the frames are late would meet only silence, and never an old frame.
func (v *Venue) adoptStrays(s *socket, t topic) {
	if len(s.underWay) == 0 {
		return
	}
	now, acknowledged := v.Clock.Now(), s.underWay[len(s.underWay)-1].lands
	for _, f := range v.strays {
		if f.topic == t && f.lands.After(now) && f.lands.Before(acknowledged) {
			s.underWay = append(s.underWay, f)
		}
	}
	v.strays = slices.DeleteFunc(v.strays, func(f travellingFrame) bool { return f.topic == t })
	slices.SortStableFunc(s.underWay, func(a, b travellingFrame) int { return a.sent.Compare(b.sent) })
	v.frameSent.Notify()
}

// CarryFrames hands each delayed frame to its socket when it is due, until ctx ends. It must run as a task of the clock.
func (v *Venue) CarryFrames(ctx context.Context) {
	for ctx.Err() == nil {
		v.frameSent.Wait(ctx, v.landFrames())
	}
}

// landFrames returns how long it is until the next frame is due.
func (v *Venue) landFrames() time.Duration {
	v.mu.Lock()
	defer v.mu.Unlock()
	now, wait := v.Clock.Now(), time.Hour
	for _, s := range v.sockets {
		for len(s.underWay) > 0 && !s.underWay[0].lands.After(now) {
			s.queue(s.underWay[0].text)
			s.underWay = s.underWay[1:]
		}
		if len(s.underWay) > 0 {
			wait = min(wait, s.underWay[0].lands.Sub(now))
		}
	}
	return wait
}
