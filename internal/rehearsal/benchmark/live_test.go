package benchmark

import (
	"context"
	"errors"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/telemetry"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/internal/rehearsal/sandbox"
)

// ordersPerKeeper keeps a keeper inside the venue's rate limit, which the real clock cannot hurry.
const ordersPerKeeper = 50

// keepers returns how many keepers a benchmark takes its samples from, one after another.
func keepers(full int) int {
	if testing.Short() {
		return 1
	}
	return full
}

// liveKeeper is a keeper on the real clock, with the production clients, a file journal and a sandbox of its own.
type liveKeeper struct {
	*daemon.Daemon
	b       *testing.B
	box     *sandbox.Sandbox
	journal *journal.Journal
	// config and observer may be changed before start.
	config   config.Config
	observer engine.Observer

	ctx     context.Context
	crash   context.CancelFunc
	running sync.WaitGroup
}

func newLiveKeeper(b *testing.B, m demo.Market) *liveKeeper {
	m.BarEvery = time.Minute // margin then arrives within a second
	box, err := sandbox.Start(m.Options)
	check(b, err)
	k := &liveKeeper{b: b, box: box, config: m.Config(box.Access())}
	k.observer = telemetry.New(k.config.Coin, daemon.Label(k.config.Vault))
	k.ctx, k.crash = context.WithCancel(b.Context())
	k.journal, err = journal.Open(filepath.Join(b.TempDir(), "keeper.db"))
	check(b, err)
	return k
}

func (k *liveKeeper) start() {
	access := k.box.Access()
	var err error
	k.Daemon, err = daemon.Open(k.ctx, daemon.Options{
		Config: k.config, Clock: clock.System{}, Log: zap.NewNop(), Journal: k.journal, Observer: k.observer,
		Keys: keys.Set{Keeper: access.Keys.Keeper, Agent: access.Agent, Master: access.Keys.Master},
	})
	check(k.b, err)
	k.running.Go(func() {
		defer k.Close()
		if err := k.Run(k.ctx); !errors.Is(err, context.Canceled) {
			k.b.Errorf("the keeper ended by itself: %v", err)
		}
	})
}

func (k *liveKeeper) close() {
	if k.b.Failed() && k.Daemon != nil {
		s := k.Status()
		k.b.Logf("%s; guards %v, alerts %v %v", s.Explanation, s.Guards, s.Alerts, s.Details)
	}
	k.crash()
	k.running.Wait()
	check(k.b, errors.Join(k.journal.Close(), k.box.Close()))
}

func (k *liveKeeper) inBand() bool { return k.box.Opened() && k.Status().Reason == controller.InBand }

// await polls, so it suits only what is not being timed.
func await(b *testing.B, what string, done func() bool) {
	b.Helper()
	for deadline := time.Now().Add(30 * time.Second); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.Fatalf("gave up waiting until %s", what)
		}
	}
}
