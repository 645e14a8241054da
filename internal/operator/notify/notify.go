// Package notify tells people what the keeper does, on Telegram, on Slack and by webhook, and sends its heartbeat.
//
// It only looks on: a task of its own reads the keeper's status every second, and each channel has its own queue and
// task. The engine never calls it, so no channel can delay a tick or an order.
package notify

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

const (
	lookEvery = time.Second
	// lastWords is how long a keeper that has stopped waits for its messages to go.
	lastWords = 8 * time.Second
	// leastStall leaves room for a busy machine.
	leastStall = 30 * time.Second
)

// Options are what a notifier is made from.
type Options struct {
	Config  config.Config
	Clock   clock.Clock
	Log     *zap.Logger
	Version string
	// AdjustHTTP, if set, is given the HTTP client before its first use.
	AdjustHTTP func(*http.Client)
}

func (o *Options) sender() sender {
	c, from := &o.Config, sender{coin: o.Config.Coin}
	if c.Vault != (common.Address{}) {
		from.vault = strings.ToLower(c.Vault.Hex())
	}
	var words []string
	if c.Mode != config.Live {
		words = append(words, "dry run")
	}
	if c.Sandbox {
		words = append(words, "sandbox")
	} else if c.Network != market.Mainnet {
		words = append(words, string(c.Network))
	}
	from.rehearsal = strings.Join(words, ", ")
	return from
}

// Notifier speaks for one run of a keeper. With no channel and no heartbeat set, it does nothing.
type Notifier struct {
	options  Options
	courier  *courier
	outboxes []*outbox
	watcher  *watcher
	stored   memory
	// status is nil until Watch.
	status func() engine.Status

	// looking are the tasks that read the status, and sending those of the outboxes.
	looking, sending         *clock.Group
	stopLooking, stopSending context.CancelFunc
}

// Start returns a notifier that must be closed. Ending ctx is a crash: nothing more is sent.
func Start(ctx context.Context, o Options) *Notifier {
	n := &Notifier{options: o, courier: newCourier(&o), looking: clock.NewGroup(o.Clock), sending: clock.NewGroup(o.Clock), stopLooking: func() {}}
	ctx, n.stopSending = context.WithCancel(ctx)
	for _, c := range channelsOf(&o.Config.Notify, n.courier, o.sender()) {
		box := &outbox{channel: c, wake: o.Clock.NewSignal(), clock: o.Clock, log: o.Log}
		n.outboxes = append(n.outboxes, box)
		n.sending.Go(func() { box.run(ctx) })
	}
	if len(n.outboxes) > 0 {
		n.stored = recall(n.memoryPath(), o.Clock.Now())
		n.watcher = newWatcher(n.stored, fmt.Sprintf("The keeper has started, in version %s.", o.Version))
	}
	return n
}

func (n *Notifier) memoryPath() string { return n.options.Config.JournalPath() + "-messages" }

// Watch begins to follow a keeper that is about to run.
func (n *Notifier) Watch(ctx context.Context, status func() engine.Status) {
	o, c := &n.options, &n.options.Config
	ctx, n.stopLooking = context.WithCancel(ctx)
	if n.status = status; n.watcher != nil {
		n.looking.Go(func() {
			for pause := time.Duration(0); o.Clock.Sleep(ctx, pause) == nil; pause = lookEvery {
				n.tell(n.watcher.observe(new(n.look()), false)...)
			}
		})
	}
	switch {
	case c.Notify.HeartbeatURL == "":
	case c.Mode != config.Live && c.Vault != (common.Address{}):
		o.Log.Warn("A dry run of a vault sends no heartbeat, since that would hide a live keeper that has died")
	default:
		h := &heartbeat{n.courier, c.Notify.HeartbeatURL, c.Notify.HeartbeatEvery, o.Log}
		n.looking.Go(func() { h.run(ctx, n.look) })
	}
}

func (n *Notifier) look() sight {
	s := sight{Status: n.status(), now: n.options.Clock.Now()}
	// An idle loop runs every third of the price's age.
	s.stalled = s.now.Sub(s.Time) > max(n.options.Config.Guards.PriceAge, leastStall)
	return s
}

func (n *Notifier) tell(messages ...*message) {
	for _, m := range messages {
		if m == nil {
			continue
		}
		m.at, m.quote = n.options.Clock.Now(), n.courier.clean(m.quote)
		for _, box := range n.outboxes {
			box.push(m)
		}
	}
	if n.watcher.memory != n.stored {
		if n.stored = n.watcher.memory; n.stored.store(n.memoryPath()) != nil {
			n.options.Log.Warn("The file beside the journal that ends in -messages cannot be written, so a restart may repeat or skip a message")
		}
	}
}

// ErrCrashed is the cause to close with when the keeper panics. The next start tells of it, so that a loop is grouped.
var ErrCrashed = errors.New("the keeper has crashed")

// Close tells of the keeper's end, and gives the channels a few seconds. cause is what stopped it or kept it from starting, or nil.
func (n *Notifier) Close(ctx context.Context, cause error) {
	defer n.sending.Wait()
	defer n.stopSending()
	n.stopLooking()
	n.looking.Wait()
	now := n.options.Clock
	switch {
	case n.watcher == nil || ctx.Err() != nil:
		return
	case n.status != nil && errors.Is(cause, ErrCrashed):
		n.tell(n.watcher.observe(new(n.look()), false)...)
	case n.status != nil:
		s := n.look()
		n.tell(append(n.watcher.observe(&s, true), n.watcher.stop(&s, cause))...)
	case cause != nil:
		n.tell(n.watcher.refusal(now.Now(), cause))
	}
	began := now.Now()
	for _, box := range n.outboxes {
		for box.queue.length() > 0 && now.Now().Sub(began) < lastWords && now.Sleep(ctx, 20*time.Millisecond) == nil {
			continue
		}
		if left := box.queue.length(); left > 0 {
			n.options.Log.Warn(fmt.Sprintf("%s to %s could not be sent before the end", counted(left, "message"), box.name))
		}
	}
}
