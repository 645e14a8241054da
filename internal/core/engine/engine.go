// Package engine is the one owner of the keeper's state: facts and results go in, and commands come out.
//
// It works in turns, and never waits within one. A turn takes what the stream and the lanes have brought, lets the
// machines absorb it, asks the rule, and lets the machines act on the decision, over again until nothing changes.
// Then the lanes get the records and the commands. So every price is judged, whatever a node or a quote is doing.
package engine

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/controller"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/core/machine"
)

// Observer is told of decisions and finished trades. It is called within a turn and must not block.
type Observer interface {
	Decided(reason controller.Reason, sinceFrame time.Duration)
	Traded(trade journal.Trade)
}

// Ports are the engine's adapters. The venue's stream is fed to Inbox by whoever runs it.
type Ports struct {
	lanes.Ports
	Log *zap.Logger
	// Journal is read at the start. Unless Disk is set, it is written too.
	Journal  *journal.Journal
	Observer Observer
}

// ErrLeftInHand is returned by a stop that could not wait any longer for the work in hand.
var ErrLeftInHand = errors.New("stopped with a trade, a transaction or a hedge unfinished: start the keeper again soon, and it will finish it from the journal")

const (
	// mostPasses bounds a turn. If things are still changing then, the next turn follows after passPause.
	mostPasses = 12
	passPause  = 10 * time.Millisecond
	// drainPoll is how often a stopping engine looks whether its last records are on disk.
	drainPoll = 10 * time.Millisecond
)

// Engine is one keeper.
type Engine struct {
	ports    Ports
	settings Settings
	inbox    Inbox
	board    board
	started  time.Time

	// turning is held by whoever takes the turn, and guards all below.
	turning sync.Mutex
	// running is Run's context while Run sleeps until wakesAt, and otherwise nil.
	running context.Context
	wakesAt time.Time

	turn     machine.Turn
	news     news
	lanes    *lanes.Lanes
	work     *work
	assessor assessor
	recorder recorder
	narrator narrator
	view     view
}

// New returns an engine that resumes what the journal holds. It touches no venue.
func New(ports Ports, settings Settings) (*Engine, error) {
	if ports.Disk == nil {
		ports.Disk = ports.Journal
	}
	e := &Engine{ports: ports, settings: settings, started: ports.Clock.Now()}
	e.inbox.clock, e.inbox.wake, e.inbox.log = ports.Clock, ports.Clock.NewSignal(), ports.Log
	// A simulated clock must order every turn itself, and the stream's reader is none of its tasks.
	if _, real := ports.Clock.(clock.System); real {
		e.inbox.tryTurn = e.tryTurn
	}
	e.lanes = lanes.New(ports.Ports, e.inbox.wake.Notify)
	e.narrator = narrator{log: ports.Log, told: map[controller.Reason]time.Time{}}
	e.turn.Now, e.recorder.every = e.started, settings.SampleEvery
	if err := e.restore(); err != nil {
		return nil, fmt.Errorf("read the journal: %w", err)
	}
	e.view.control, e.view.policy, e.view.decision.Reason = e.inbox.news.control, settings.Policy, controller.NoData
	e.view.health = Health{facts.Late, facts.Late, facts.Late}
	e.view.band, e.view.state.Recovering, e.view.open = e.assessor.band.bandInForce, true, e.work.open()
	e.board.post(&e.view)
	return e, nil
}

func (e *Engine) restore() (err error) {
	j := e.ports.Journal
	if e.inbox.news.control, _, err = controlNote.Get(j); err != nil {
		return err
	}
	if e.view.trades, err = j.LastTrades(shownTrades); err != nil {
		return err
	}
	if e.work, err = restoreWork(&e.turn, j, &e.settings, &e.ports.Ports); err != nil {
		return err
	}
	e.view.earnings.restore(&e.turn, j, &e.work.ledger.Memory)
	e.ports.Perp.ResumeNonce(e.work.perpNonce)
	if listed := e.work.facts.Listing.Instrument; listed.Lot > 0 {
		e.ports.Perp.ResumeInstrument(listed)
	} else if usual := e.settings.Reads.UsualListing; usual.Lot > 0 {
		e.ports.Perp.ResumeInstrument(usual)
	}
	return e.assessor.restore(&e.turn, j, &e.settings, e.work)
}

// Inbox returns the handler for the venue's stream.
func (e *Engine) Inbox() *Inbox { return &e.inbox }

// Run keeps the position until Stop has been called and the work in hand is done.
// Ending ctx instead is a crash: nothing more is written or sent.
func (e *Engine) Run(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	defer e.lanes.Wait()
	defer cancel()
	e.lanes.Start(ctx)

	e.turning.Lock()
	defer e.turning.Unlock()
	for ctx.Err() == nil {
		e.takeTurn(ctx)
		sleep := e.turn.Wake.Sub(e.turn.Now)
		if stop := e.news.stopAsked; !stop.IsZero() {
			pending, failure := e.lanes.Journal(e.turn.Now)
			left := e.settings.DrainFor - e.turn.Now.Sub(stop)
			switch inHand := e.work.holdsUpStop(&e.view.state); {
			case !inHand && (!pending || failure != nil):
				return nil
			case left <= 0:
				return ErrLeftInHand
			case !inHand:
				left = drainPoll
			}
			sleep = min(sleep, left)
		}
		e.sleep(ctx, sleep)
	}
	return ctx.Err()
}

// sleep leaves the turn to others until Run is woken.
func (e *Engine) sleep(ctx context.Context, d time.Duration) {
	e.running, e.wakesAt = ctx, e.turn.Now.Add(d)
	e.turning.Unlock()
	e.inbox.wake.Wait(ctx, d)
	e.turning.Lock()
	e.running = nil
}

// tryTurn takes a turn on the caller's goroutine if Run is asleep, which saves the time that waking it takes.
// It reports whether Run may sleep on.
func (e *Engine) tryTurn() bool {
	if !e.turning.TryLock() {
		return false
	}
	defer e.turning.Unlock()
	if e.running == nil || e.running.Err() != nil {
		return false
	}
	e.takeTurn(e.running)
	return !e.turn.Wake.Before(e.wakesAt) && e.news.stopAsked.IsZero()
}

// Stop asks Run to bring spot and short together, start nothing else, and return.
func (e *Engine) Stop() {
	e.inbox.update(func(n *news, now time.Time) {
		if n.stopAsked.IsZero() {
			n.stopAsked = now
		}
	})
}

// takeTurn does not allocate unless something is recorded, asked or logged.
func (e *Engine) takeTurn(ctx context.Context) {
	turn, v := &e.turn, &e.view
	e.inbox.take(&e.news)
	turn.Now = e.ports.Clock.Now()
	e.lanes.Collect(turn.Now)
	e.work.hear(turn, &e.news)
	_, journalErr := e.lanes.Journal(turn.Now)
	e.recorder.absorb(turn, journalErr)
	v.control, v.stopping, v.journalFailing = e.news.control, !e.news.stopAsked.IsZero(), e.recorder.failing()

	woken := e.news.since
	for pass := 1; ; pass++ {
		// Staleness has to be noticed even when nothing comes in.
		turn.Wake, turn.Changed = turn.Now.Add(e.settings.Limits.PriceAge/3), false
		e.work.absorb(turn, v.state.Mark)
		e.assessor.assess(turn, v)
		e.decide(woken)
		v.earnings.observe(v, e.work)
		e.recorder.begin(turn, v)
		e.work.act(turn, v)
		e.assessor.readHistory(turn, v)
		if woken = (time.Time{}); !turn.Changed {
			break
		}
		if pass == mostPasses {
			turn.Wake = turn.Now.Add(passPause)
			break
		}
	}
	e.recorder.advance(turn, v)
	e.conclude(ctx)
}

// decide asks the rule. The observer is told if a frame has been waiting since some time, or the reason has changed.
func (e *Engine) decide(woken time.Time) {
	v := &e.view
	before := v.decision.Reason
	if v.decision = controller.Decide(&v.state, &v.policy); woken.IsZero() && v.decision.Reason != before {
		woken = e.turn.Now
	}
	if !woken.IsZero() {
		e.ports.Observer.Decided(v.decision.Reason, e.ports.Clock.Now().Sub(woken))
	}
}

// conclude hands the turn to the lanes first, and then tells people of it.
func (e *Engine) conclude(ctx context.Context) {
	turn, v := &e.turn, &e.view
	if turn.Remembered {
		turn.Save(memoryNote.Set(e.work.memory()))
	}
	e.lanes.Submit(ctx, turn)
	if len(turn.Records) > 0 {
		v.open = e.work.open()
	}
	traded := false
	for _, trade := range e.work.trades.Finished {
		e.ports.Observer.Traded(trade)
		v.addTrade(trade)
		traded = traded || trade.State == journal.Completed
	}
	e.work.trades.Finished = nil
	v.ceiling = ceilingAfter(v.ceiling, &v.decision)
	v.stall.observe(turn.Now, &v.decision, traded)
	e.board.post(v)
	e.narrator.tell(turn, v)
	turn.Clear()
}
