package notify

import (
	"context"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/chat"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

var noon = time.Date(2026, 3, 2, 12, 0, 0, 0, time.UTC)

// rig is a notifier that watches a status which the test writes.
type rig struct {
	*testing.T
	*Notifier
	options Options
	clock   *simclock.Clock
	chat    *chat.Server
	log     *observer.ObservedLogs
	status  engine.Status
	stalled bool
	// hanging is a part of the path of the requests that get no answer.
	hanging string
	kill    context.CancelFunc
}

func newRig(t *testing.T) *rig {
	r := &rig{T: t, clock: simclock.New(noon)}
	r.chat = chat.Start(r.clock)
	core, log := observer.New(zap.DebugLevel)
	c := config.Default(market.Mainnet, "ETH", 0)
	c.Mode, c.Vault, c.Journal, c.Notify = config.Live, common.HexToAddress("0xABCDEF0123"), filepath.Join(t.TempDir(), "keeper.db"), r.chat.Settings()
	c.Arbitrum.RPCURL = "https://" + chat.Planted + "Host.example/v2/" + chat.Planted + "OfTheNode"
	r.log, r.options = log, Options{Config: c, Clock: r.clock, Log: zap.New(core), Version: "1.2.3", AdjustHTTP: func(client *http.Client) {
		client.Transport, client.Timeout = &transport{r, client.Transport, client.Timeout}, 0
	}}
	r.status = engine.Status{Known: true, Ready: true, Reason: controller.InBand, Alpha: 0.2, LiquidationMove: 0.225, Short: market.Coin, Equity: 1e6 * market.Dollar}
	t.Cleanup(func() {
		if r.Notifier != nil {
			r.crash()
		}
		r.chat.Close()
		said := fmt.Sprint(r.log.All(), r.chat.Posts(chat.Telegram), r.chat.Posts(chat.Slack), r.chat.Posts(chat.Webhook))
		if strings.Contains(said, chat.Planted) || strings.Contains(said, strings.TrimPrefix(r.chat.URL, "http://")) || r.chat.Throttled() > 0 {
			t.Errorf("%d requests came too fast, or a secret is in %s", r.chat.Throttled(), said)
		}
	})
	return r
}

// transport hangs in simulated time.
type transport struct {
	rig     *rig
	next    http.RoundTripper
	timeout time.Duration
}

func (t *transport) RoundTrip(request *http.Request) (*http.Response, error) {
	if r := t.rig; r.hanging != "" && strings.Contains(request.URL.Path, r.hanging) {
		_ = r.clock.Sleep(request.Context(), t.timeout)
		return nil, fmt.Errorf("%s timed out", request.URL)
	}
	return t.next.RoundTrip(request)
}

func (r *rig) start() *rig {
	ctx, kill := context.WithCancel(context.Background())
	r.Notifier, r.kill = Start(ctx, r.options), kill
	r.Watch(ctx, func() engine.Status {
		if !r.stalled {
			r.status.Time = r.clock.Now()
		}
		return r.status
	})
	return r.pass(5 * time.Second)
}

func (r *rig) crash() {
	ended, end := context.WithCancel(context.Background())
	end()
	r.kill()
	r.Close(ended, nil)
}

func (r *rig) pass(d time.Duration) *rig {
	_ = r.clock.Sleep(context.Background(), d)
	return r
}

// raise has some alerts or guards stand for a time.
func (r *rig) raise(lasting time.Duration, names ...string) *rig {
	r.status.Guards = names
	r.pass(lasting).status.Guards = nil
	return r
}

func (r *rig) trade(side market.Side, purpose market.Purpose, usd float64) {
	r.status.RecentTrades = append(r.status.RecentTrades, journal.Trade{
		ID: int64(len(r.status.RecentTrades) + 1), State: journal.Completed, Side: side, Purpose: purpose,
		Ended: r.clock.Now(), Alpha: 0.105, Size: market.Dollars(usd), RealizedCost: 40, Goal: -market.Coin,
	})
}

// wantPosts demands the webhook's messages after the first, each as its severity, its event and some of its words.
func (r *rig) wantPosts(want ...string) {
	r.Helper()
	got := r.chat.Posts(chat.Webhook)[1:]
	if !slices.EqualFunc(got, want, func(p chat.Post, want string) bool {
		kind, words, _ := strings.Cut(want, ": ")
		return kind == p.Severity+" "+p.Event && strings.Contains(p.Text, words)
	}) {
		var lines []string
		for _, p := range got {
			lines = append(lines, p.Severity+" "+p.Event+": "+p.Text)
		}
		r.Errorf("got\n%s\nwant\n%s", strings.Join(lines, "\n"), strings.Join(want, "\n"))
	}
}

func (r *rig) logged(words string) int { return r.log.FilterMessageSnippet(words).Len() }
