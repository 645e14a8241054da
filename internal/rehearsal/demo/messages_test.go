package demo

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/operator/notify"
	"basiskeeper/internal/rehearsal/chat"
)

// told plays a run with all four channels on.
func (r *run) told() *chat.Server {
	server := chat.Start(r.Clock)
	r.t.Cleanup(server.Close)
	c := r.Config
	c.Notify = server.Settings()
	c.Notify.HeartbeatEvery = 10 * time.Second
	messages := notify.Start(r.t.Context(), notify.Options{Config: c, Clock: r.Clock, Log: zap.NewNop(), Version: "test"})
	messages.Watch(r.t.Context(), func() engine.Status { return r.status() })
	r.play()
	messages.Close(r.t.Context(), nil)
	return server
}

func TestARallyIsAFewMessagesOnEveryChannel(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1.2))
	m.CapitalUSD = 1e6
	r := start(t, m, "")
	server := r.told()
	var events []string
	posts := server.Posts(chat.Webhook)
	for _, p := range posts {
		events = append(events, p.Severity+" "+p.Event)
		t.Log(p.Text)
	}
	if r.wantSound(); !slices.Equal(events, []string{"info start", "info trade", "info trade", "info trade", "warning stop"}) || len(r.Trades) < 10 {
		t.Fatalf("%d trades were told as %q", len(r.Trades), events)
	}
	if opening := fmt.Sprintf("to open the position. It took %d trades", len(r.Trades)-2); !strings.Contains(posts[1].Text, opening) || !strings.Contains(posts[2].Text, "because the margin was low") {
		t.Errorf("got %+v", posts)
	}
	for _, service := range []chat.Service{chat.Telegram, chat.Slack} {
		if got := server.Posts(service); server.Throttled() > 0 || !slices.EqualFunc(got, posts, func(a, b chat.Post) bool {
			return strings.HasSuffix(a.Text, "sandbox]\n"+strings.TrimPrefix(b.Text, "[sandbox] "))
		}) {
			t.Errorf("%s has %+v", service, got)
		}
	}
}

func TestTheHeartbeatStopsWhileTheShortCouldNotBeGuarded(t *testing.T) {
	t.Parallel()
	const still, rise = 0, 0.012
	for name, c := range map[string]struct {
		events, alert string
		perMinute     float64
		silent        bool
	}{
		"Hyperliquid is down":  {"{at: 2m, do: hyperliquid_down, for: 10m}", "stale_account", still, true},
		"its answers freeze":   {"{at: 2m, do: reads_frozen, for: 10m}", "stale_account", still, true},
		"it refuses the hedge": {"{at: 2m, do: post_only, for: 10m}", "unhedged", 2 * rise, true},
		"only its reads fail":  {"{at: 2m, do: info_down, for: 10m}", "", still, false},
		"only the node fails":  {"{at: 2m, do: slow_node, by: 1h, for: 10m}", "stale_vault", still, false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := start(t, quick(200_000, 16*time.Minute, trend(c.perMinute, 4)), c.events, usualPace)
			server, beats := r.told(), map[bool]int{}
			for _, beat := range server.Posts(chat.Heartbeat) {
				if at := r.Sandbox.TapeTime(beat.At).Sub(tapeStart); at > 7*time.Minute && at < 12*time.Minute || at > 14*time.Minute {
					beats[at > 14*time.Minute]++
				}
			}
			if during, after := beats[false], beats[true]; (during == 0) != c.silent || after == 0 {
				t.Errorf("%d beats during it, and %d after", during, after)
			}
			said := fmt.Sprint(server.Posts(chat.Webhook))
			if c.alert != "" && (!strings.Contains(said, c.alert+": ") || !strings.Contains(said, c.alert+" has cleared")) {
				t.Errorf("it said %s", said)
			}
		})
	}
}
