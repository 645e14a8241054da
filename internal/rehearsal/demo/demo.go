// Package demo runs the sandbox and a keeper in one process, on a clock that
// jumps from one event to the next. The keeper reaches the sandbox over
// loopback through its production clients, and the sandbox alone keeps the score.
package demo

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/daemon"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

const (
	// openingLimit and settlingLimit bound the waits before and after the tape.
	openingLimit  = time.Hour
	settlingLimit = 48 * time.Hour
	restartAfter  = time.Second
)

// Options describe a demo.
type Options struct {
	Market Market
	// Journal is the path of a new journal.
	Journal  string
	Observer engine.Observer
	// Tell is given each step as a plain line, with the tape's time.
	Tell func(at time.Time, line string)
	// Speed is how many simulated seconds pass in a real one. At 0 they pass as fast as they can.
	Speed float64
	// Adjust, if set, changes the keeper's settings.
	Adjust func(*config.Config)
}

// Demo is a sandbox with a keeper running against it. The goroutine that calls Start must make every other call but Status.
type Demo struct {
	Clock   *simclock.Clock
	Sandbox *sandbox.Sandbox
	Journal *journal.Journal
	Config  config.Config

	options Options
	log     *zap.Logger
	telling sync.Mutex
	pacer   pacer
	tasks   *clock.Group
	keeper  atomic.Pointer[daemon.Daemon]
	crash   atomic.Pointer[context.CancelFunc]
	end     context.CancelFunc
	failure error
}

// Start brings up the sandbox and the keeper. The tape waits for Play.
func Start(ctx context.Context, o Options) (*Demo, error) {
	start := time.Now().UTC().Truncate(24 * time.Hour)
	if bars := o.Market.Bars; len(bars) > 0 {
		start = bars[0].Time
	}
	d := &Demo{options: o, Clock: simclock.New(start), pacer: pacer{speed: o.Speed}}
	d.tasks, d.log = clock.NewGroup(d.Clock), zap.New(narration{tell: d.tell})

	box := o.Market.Options
	box.Clock, box.Simulated = d.Clock, true
	box.OnEvent = func(_ time.Time, text string) { d.tell("[sandbox] " + text) }
	box.OnCrash = func() { (*d.crash.Load())() }
	var err error
	if d.Sandbox, err = sandbox.Start(box); err != nil {
		return nil, err
	}
	d.Clock.OnSwitch(func() {
		d.Sandbox.Flush()
		d.pacer.keep(ctx, d.Clock.Now())
	})

	d.Config = o.Market.Config(d.Sandbox.Access())
	d.Config.Journal = o.Journal
	o.Market.fastPace(&d.Config)
	if o.Adjust != nil {
		o.Adjust(&d.Config)
	}
	if d.Journal, err = journal.Open(o.Journal); err != nil {
		return nil, errors.Join(err, d.Sandbox.Close())
	}
	ctx, d.end = context.WithCancel(ctx)
	if err := d.startKeeper(ctx); err != nil {
		return nil, errors.Join(err, d.Close())
	}
	return d, nil
}

func (d *Demo) tell(line string) {
	at := d.Clock.Now()
	if d.Sandbox != nil {
		at = d.Sandbox.TapeTime(at)
	}
	// After a crash, the sandbox may still be speaking from the request that was cut off.
	d.telling.Lock()
	defer d.telling.Unlock()
	d.options.Tell(at, line)
}

// startKeeper runs a keeper, and another from the same journal whenever the scenario crashes it.
func (d *Demo) startKeeper(ctx context.Context) error {
	life, crash := context.WithCancel(ctx)
	d.crash.Store(&crash)
	options := daemon.Options{Config: d.Config, Clock: d.Clock, Log: d.log, Journal: d.Journal, Observer: d.options.Observer, AdjustHTTP: d.Sandbox.AdjustHTTP}
	var err error
	if options.Keys, err = keys.ForMode(d.Config); err != nil {
		return err
	}
	keeper, err := daemon.Open(ctx, options)
	if err != nil {
		return err
	}
	d.keeper.Store(keeper)
	d.tasks.Go(func() {
		err := keeper.Run(life)
		keeper.Close()
		if life.Err() != nil && d.Clock.Sleep(ctx, restartAfter) == nil {
			d.tell("The keeper starts again with nothing but its journal")
			err = d.startKeeper(ctx)
		}
		if ctx.Err() == nil {
			d.failure = err
		}
	})
	return nil
}

// Keeper returns the keeper that is running now. It may be called from any goroutine.
func (d *Demo) Keeper() *daemon.Daemon { return d.keeper.Load() }

// Play waits for the position to open, plays the tape, and waits for the work under way to settle.
func (d *Demo) Play(ctx context.Context) (Summary, error) {
	opened := func(s *engine.Status) bool { return s.Short > 0 }
	// A large position opens in many slices, so the wait goes on as long as the short grows.
	for short := market.Qty(0); !d.settle(ctx, opened, time.Second, 2*time.Second, openingLimit) && ctx.Err() == nil && d.failure == nil; {
		before := short
		if short = d.Keeper().Status().Short; short <= before {
			d.tell("The position has not opened in full, and the tape starts all the same")
			break
		}
	}
	err := d.Sandbox.Play(ctx)
	// The keeper sees a depositor only at its next read of the vault.
	quiet := d.Config.Pace.Vault + time.Minute
	if err == nil && !d.settle(ctx, func(*engine.Status) bool { return d.Sandbox.Settled() }, 10*time.Second, quiet, settlingLimit) && ctx.Err() == nil {
		d.tell(fmt.Sprintf("Work is still under way %v after the tape's end, and the books are closed as they stand", settlingLimit))
	}
	if err = errors.Join(d.failure, ctx.Err()); err != nil {
		return Summary{}, err
	}
	return d.summarize()
}

// settle waits until a condition has held for a while with the keeper idle, and reports whether that happened in time.
func (d *Demo) settle(ctx context.Context, done func(*engine.Status) bool, every, quiet, limit time.Duration) bool {
	began, busy := d.Clock.Now(), d.Clock.Now()
	for d.Clock.Sleep(ctx, every) == nil && d.failure == nil && d.Clock.Now().Sub(began) < limit {
		if status := d.Keeper().Status(); !Idle(&status) || !done(&status) {
			busy = d.Clock.Now()
		} else if d.Clock.Now().Sub(busy) >= quiet {
			return true
		}
	}
	return false
}

// Idle reports whether a keeper has nothing under way and nothing about to start.
func Idle(s *engine.Status) bool {
	passing := []controller.Reason{controller.NoData, controller.Recovering, controller.Settling, controller.Refilling, controller.AwaitingQuotes, controller.SpotUnsellable, controller.PerpUnavailable}
	return s.Known && !s.Acting && len(s.TradesUnderWay)+len(s.TransfersUnderWay) == 0 && !slices.Contains(passing, s.Reason)
}

// Hold keeps the sandbox and the keeper alive in real time until ctx ends.
func (d *Demo) Hold(ctx context.Context) {
	d.pacer = pacer{speed: 1}
	for d.Clock.Sleep(ctx, time.Second) == nil {
		continue // the other tasks do the work
	}
}

// Close stops the keeper and the sandbox.
func (d *Demo) Close() error {
	d.pacer.speed = 0
	d.end()
	d.tasks.Wait()
	return errors.Join(d.Sandbox.Close(), d.Journal.Close())
}

// pacer holds the simulated clock back to a multiple of real time.
type pacer struct {
	speed           float64
	simulated, real time.Time
}

func (p *pacer) keep(ctx context.Context, now time.Time) {
	if p.speed == 0 {
		return
	}
	if p.real.IsZero() {
		p.simulated, p.real = now, time.Now()
	}
	if early := time.Until(p.real.Add(time.Duration(float64(now.Sub(p.simulated)) / p.speed))); early > time.Millisecond {
		_ = clock.System{}.Sleep(ctx, early) // the tasks see the context end for themselves
	}
}
