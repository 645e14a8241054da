package notify

import (
	"context"
	"time"

	"basiskeeper/clock"
)

// longestTrialWait is the longest pause that a test will take when a service asks for one.
const longestTrialWait = 30 * time.Second

// Trial is how a test of one channel went. Problem is empty if the service took the message.
type Trial struct{ Channel, Problem string }

// Try sends a test message to every channel at once, and one heartbeat if that is asked for.
func Try(ctx context.Context, o Options, withHeartbeat bool) []Trial {
	c := newCourier(&o)
	channels := channelsOf(&o.Config.Notify, c, o.sender())
	if withHeartbeat {
		h := heartbeat{courier: c, url: o.Config.Notify.HeartbeatURL}
		channels = append(channels, channel{name: "the heartbeat", send: func(ctx context.Context, _ *message) *failure { return h.beat(ctx) }})
	}
	m := &message{at: o.Clock.Now(), severity: Info, event: testEvent, text: "This is a test. The keeper will write here of its trades, its alerts and its daily profit."}
	trials, tasks := make([]Trial, len(channels)), clock.NewGroup(o.Clock)
	for i, to := range channels {
		tasks.Go(func() {
			f := to.send(ctx, m)
			if f != nil && f.wait > 0 && f.wait <= longestTrialWait && o.Clock.Sleep(ctx, f.wait) == nil {
				f = to.send(ctx, m)
			}
			if trials[i].Channel = to.name; f != nil {
				trials[i].Problem = f.cause
			}
		})
	}
	tasks.Wait()
	return trials
}
