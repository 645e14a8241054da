package simulation

import (
	"context"
	"errors"
	"time"

	"go.uber.org/zap"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/daemon"
	"basiskeeper/market"
)

var band = market.Band{Lower: 0.106, Target: 0.176, Upper: 0.3}

const theta = 1.0 / (2 * leverage)

// settings are the defaults, but for a band and waits that let a run of a few hours cross both boundaries.
func settings() config.Config {
	c := config.Default(market.Mainnet, "ETH", 30)
	c.Band.Fix(band)
	c.Band.Dwell, c.Band.CalmRange, c.Trade.RedemptionWait = 5*time.Minute, 0.5, 20*time.Minute
	c.Guards.PriceAge, c.Guards.DailyTurnover, c.Guards.DailyCost = 30*time.Second, 1e3, 1e5
	return c
}

// keeper runs the shipped code, and starts it again after each crash.
type keeper struct {
	*world
	commits  int
	settings config.Config
	log      *zap.Logger
	journal  *journal.Journal
	engine   *engine.Engine
	crash    context.CancelFunc
	running  bool
	// loseJournal makes the next start begin with an empty one.
	loseJournal, lostJournal bool
	// diskFull takes the journal's reserve away. ended is what a keeper that was asked to stop returned.
	diskFull, stopping bool
	ended              []error
	restarts           int
}

func (k *keeper) run() {
	for k.ctx.Err() == nil {
		err := k.live()
		if k.stopping {
			k.running, k.ended = false, append(k.ended, err)
			break
		}
		if k.ctx.Err() == nil && !errors.Is(err, context.Canceled) {
			k.judge.fail("the keeper ended by itself: %v", err)
			break
		}
		k.restarts++
		_ = k.clock.Sleep(k.ctx, k.within(20*time.Second))
	}
	_ = k.journal.Close()
}

func (k *keeper) live() (err error) {
	if k.journal != nil && k.loseJournal {
		k.note("the journal is lost")
		k.loseJournal, k.lostJournal = false, true
		_ = k.journal.Close()
		k.journal = nil
		k.judge.forget()
	}
	if k.journal == nil {
		if k.journal, err = journal.OpenMemory(); err != nil {
			return err
		}
	}
	c := k.settings
	ports := lanes.Ports{Clock: k.clock, Disk: watchedJournal{k.journal, k}, Market: &k.perp, Perp: &k.perp, Chain: &k.chain, Fees: k.world}
	for _, r := range k.routes() {
		ports.Routes = append(ports.Routes, r)
	}
	k.engine, err = engine.New(engine.Ports{Ports: ports, Log: k.log, Journal: k.journal, Observer: k}, daemon.EngineSettings(&c, true))
	if err != nil {
		return err
	}
	life, crash := context.WithCancel(k.ctx)
	defer crash()
	k.crash, k.running = crash, true
	k.judge.excuseUntil(k.now())
	k.engine.Inbox().Connected()
	return k.engine.Run(life)
}

// mayCrash is called on both sides of every journal write and every send.
func (k *keeper) mayCrash() {
	if k.running && (k.has(crashes) && k.chance(0.05) || k.atPoint != nil && k.atPoint()) {
		k.kill()
	}
}

func (k *keeper) kill() {
	k.note("crash")
	k.judge.disturbedUntil(k.now())
	k.judge.excuseUntil(k.now())
	k.running = false
	k.crash()
}

func (k *keeper) Decided(reason controller.Reason, _ time.Duration) {
	if reason.Explain() == "" {
		k.judge.fail("a decision has the unknown reason %q", reason)
	}
}

func (k *keeper) Traded(t journal.Trade) {
	if t.State == journal.Completed {
		k.judge.seen = append(k.judge.seen, string(t.Side)+" "+string(t.Purpose))
	} else {
		k.judge.seen = append(k.judge.seen, string(t.State))
	}
}

// watchedJournal shows the judge which bytes are on disk, and fails or crashes on cue.
type watchedJournal struct {
	*journal.Journal
	keeper *keeper
}

func (j watchedJournal) KeepReserve() bool { return !j.keeper.diskFull }

func (j watchedJournal) Commit(ctx context.Context, records ...journal.Record) error {
	if err := j.keeper.clock.Sleep(ctx, diskLatency); err != nil {
		return err
	}
	if j.keeper.mayCrash(); j.keeper.has(journalFails) && j.keeper.chance(0.5) {
		return errors.New("the disk is failing")
	}
	j.keeper.commits++
	if err := j.Journal.Commit(ctx, records...); err != nil {
		return err
	}
	for _, record := range records {
		if action, ok := record.(*journal.Action); ok {
			j.keeper.judge.committed(action)
		}
	}
	j.keeper.mayCrash()
	return nil
}
