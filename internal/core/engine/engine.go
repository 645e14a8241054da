// Package engine is the keeper's loop: observe, decide, hand over, reconcile.
//
// One task owns the state and never waits on I/O, so every tick is judged even
// while a trade waits on a slow node. Whatever may block is a task of its own,
// and speaks to the loop through the inbox: the worker that steps the executor,
// the cost sampler, the calibrator, the fallback poller and the recorder.
package engine

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/execution"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// Venue is the perp's market data, read on request.
type Venue interface {
	Mark(ctx context.Context) (market.Mark, error)
	Book(ctx context.Context) (market.Book, error)
	Candles(ctx context.Context, from, to time.Time) ([]market.Bar, error)
	FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error)
}

// Quoter gives indicative spot prices.
type Quoter interface {
	Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error)
}

// Executor carries decisions out.
type Executor interface {
	Step(ctx context.Context, in execution.Input) execution.Snapshot
}

// Observer is told of every decision and every finished trade. It is called from the loop and must not block.
type Observer interface {
	Decided(reason controller.Reason, sinceFrame time.Duration)
	Traded(trade journal.Trade)
}

// Ports are the engine's adapters. The venue's stream is fed to Inbox by whoever runs it.
type Ports struct {
	Clock    clock.Clock
	Log      *zap.Logger
	Journal  *journal.Journal
	Executor Executor
	Venue    Venue
	Quoters  []Quoter
	Observer Observer
}

// Settings are the operator's choices for the loop.
type Settings struct {
	Owner journal.Owner
	// Policy's band is traded as it is when Calibration is nil. Otherwise it only guards solvency until the first calibration.
	Policy      controller.Policy
	Calibration *CalibrationSettings
	// Sigma is the stressed volatility to assume without a calibration.
	Sigma  float64
	Limits risk.Limits
	// UnwindOnNegativeFunding closes the position while that guard is tripped.
	UnwindOnNegativeFunding bool
	HasMasterKey            bool
	// SliceSize is the trade size whose cost is shown as a side's wedge, and charged to depositors.
	SliceSize market.USD
	// QuotersInOrder asks a quoter only when those before it do not serve.
	QuotersInOrder bool
	// QuoteEvery paces cost samples while no trade is near, and SampleEvery the samples in the journal.
	QuoteEvery, SampleEvery time.Duration
	// DrainFor is how long a stop waits for the hedge in hand.
	DrainFor time.Duration
	// ModelledQuotes says that spot quotes are worked out from the mark, and come from no venue.
	ModelledQuotes bool
}

// ErrLeftInHand is returned by a stop that could not wait any longer for the work in hand.
var ErrLeftInHand = errors.New("stopped with a trade or a transaction unfinished: start the keeper again soon, and it will finish it from the journal")

// stepPause keeps a decision that cannot be carried out from being handed over in a tight loop.
const stepPause = 100 * time.Millisecond

// Engine is one keeper.
type Engine struct {
	Ports
	settings Settings
	inbox    Inbox
	board    board
	started  time.Time

	// All below belongs to the loop.
	view     view
	tracker  controller.Tracker
	recent   risk.RecentVolatility
	mail     mail
	worker   worker
	stepping bool
	pause    time.Time
	narrator narrator
	sampler  *sampler
	// markAtFeeds is the mark when the vault's feeds were read, at feedsAt.
	markAtFeeds market.Price
	feedsAt     time.Time
}

// New returns an engine with the operator's last word and the last band restored from the journal.
func New(ports Ports, settings Settings) (*Engine, error) {
	e := &Engine{Ports: ports, settings: settings, started: ports.Clock.Now()}
	e.inbox.clock, e.inbox.wake, e.inbox.log = ports.Clock, ports.Clock.NewSignal(), ports.Log
	e.worker = worker{wake: ports.Clock.NewSignal(), stopWaiting: func() {}}
	e.sampler = &sampler{engine: e, wake: ports.Clock.NewSignal()}
	e.narrator = narrator{log: ports.Log, told: map[controller.Reason]time.Time{}}

	if err := e.restore(); err != nil {
		return nil, fmt.Errorf("read the journal: %w", err)
	}
	e.inbox.news.work = &execution.Snapshot{Recovering: true, InHand: true}
	e.view.news, e.view.policy, e.view.decision.Reason = e.inbox.news, settings.Policy, controller.NoData
	e.board.post(&e.view)
	return e, nil
}

func (e *Engine) restore() (err error) {
	if e.inbox.news.control, _, err = controlNote.Get(e.Journal); err != nil {
		return err
	}
	if e.inbox.news.band, err = e.storedBand(); err != nil {
		return err
	}
	if e.view.trades, err = e.Journal.LastTrades(shownTrades); err != nil {
		return err
	}
	if e.view.funding, _, err = trendNote.Get(e.Journal); err != nil {
		return err
	}
	// A restart in a wild hour must not take it for a calm one.
	lastHour, err := e.Journal.Samples(e.started.Add(-time.Hour))
	for _, sample := range lastHour {
		e.tracker.Observe(sample.Time, &controller.State{Position: controller.Position{Mark: sample.Mark}}, sample.Band)
	}
	return err
}

// Inbox returns the handler for the venue's stream.
func (e *Engine) Inbox() *Inbox { return &e.inbox }

// Run keeps the position until Stop has been called and the work in hand is done.
// Ending ctx instead is a crash: nothing more is written or sent.
func (e *Engine) Run(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	tasks := clock.NewGroup(e.Clock)
	defer tasks.Wait()
	defer cancel()
	for _, task := range []func(context.Context){e.work, e.sampler.run, e.calibrate, e.poll, e.record} {
		tasks.Go(func() { task(ctx) })
	}

	for ctx.Err() == nil {
		now := e.tick()
		if stop := e.view.stopAsked; !stop.IsZero() {
			if !e.stepping && !e.view.work.InHand {
				return nil
			}
			if now.Sub(stop) >= e.settings.DrainFor {
				return ErrLeftInHand
			}
		}
		e.inbox.wake.Wait(ctx, e.handOver(ctx, now))
	}
	return ctx.Err()
}

// Stop asks Run to start nothing new, finish the hedge in hand, and return.
func (e *Engine) Stop() {
	e.inbox.update(func(n *news) {
		if n.stopAsked.IsZero() {
			n.stopAsked = e.Clock.Now()
		}
	})
}

func (e *Engine) stopped() bool {
	e.inbox.mu.Lock()
	defer e.inbox.mu.Unlock()
	return e.inbox.news.halted()
}

// tick takes what has come in and decides. It does not allocate unless something is logged or a trade has ended.
func (e *Engine) tick() time.Time {
	v := &e.view
	lastWork, lastCalibration := v.work, v.band.calibration
	woken := e.inbox.take(&v.news, &e.mail)
	now := e.Clock.Now()
	if v.work != lastWork {
		e.stepEnded(now)
	}
	if c := v.band.calibration; c != lastCalibration {
		e.recent, v.adapted = c.Recent, market.Band{}
	}

	e.assess(now)
	v.decision = controller.Decide(&v.state, &v.policy)
	if !woken.IsZero() {
		e.Observer.Decided(v.decision.Reason, e.Clock.Now().Sub(woken))
	}
	e.board.post(v)
	e.narrator.tell(now, v)
	if urge := v.quoteUrge(); urge != e.sampler.told {
		e.sampler.told = urge
		e.sampler.wake.Notify()
	}
	return now
}

func (e *Engine) stepEnded(now time.Time) {
	v := &e.view
	e.stepping = false
	e.worker.stopWaiting()
	if !v.work.Progressed {
		e.pause = now.Add(stepPause)
	}
	for _, trade := range v.work.Finished {
		e.Observer.Traded(trade)
		v.addTrade(trade)
	}
}

// handOver gives the worker a step if it is idle and one is wanted, and returns how long the loop may sleep.
func (e *Engine) handOver(ctx context.Context, now time.Time) time.Duration {
	v := &e.view
	// Staleness has to be noticed even when nothing comes in.
	sleep := e.settings.Limits.PriceAge / 3
	if e.stepping {
		if v.decision.Reason == controller.RescuePerpOnly && e.worker.reason != controller.RescuePerpOnly {
			e.worker.stopWaiting()
		}
		return sleep
	}
	due := v.work.Due
	if (v.decision.Acts() || e.mail.waiting()) && e.pause.Before(due) {
		due = e.pause
	}
	if due.After(now) {
		return min(sleep, due.Sub(now))
	}

	entry, exit := v.depositorCosts(e.settings.SliceSize)
	e.stepping = true
	e.worker.hand(ctx, execution.Input{
		Decision: v.decision, Equity: v.state.Equity(), Mark: v.state.Mark, Alpha: v.state.Alpha(),
		Rescued: v.state.Mark > 0 && v.state.Alpha() >= v.policy.Band.Rescue(v.state.Theta),
		InDoubt: v.guards.InDoubt(), Stopped: e.stopped, EntryCost: entry, ExitCost: exit,
		Activity: e.mail.activity, AccountMoved: e.mail.accountMoved,
		Acknowledge: e.mail.acknowledge, WriteOff: e.mail.writeOff,
	})
	e.mail = mail{}
	return sleep
}

// worker passes one input at a time from the loop to the task that steps the executor.
type worker struct {
	wake  clock.Signal
	input execution.Input // handed over by the signal, and not touched again until the step's snapshot is back

	// reason is that of the step under way, and stopWaiting cuts short its calls to the chain.
	reason      controller.Reason
	stopWaiting context.CancelFunc
}

func (w *worker) hand(ctx context.Context, in execution.Input) {
	in.ChainWait, w.stopWaiting = context.WithCancel(ctx)
	w.input, w.reason = in, in.Decision.Reason
	w.wake.Notify()
}

func (e *Engine) work(ctx context.Context) {
	for ctx.Err() == nil {
		if e.worker.wake.Wait(ctx, time.Hour) && ctx.Err() == nil {
			snapshot := e.Executor.Step(ctx, e.worker.input)
			e.inbox.update(func(n *news) { n.work = &snapshot })
		}
	}
}

func laterOf(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
