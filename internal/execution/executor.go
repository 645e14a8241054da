// Package execution carries decisions out, one bounded step at a time, and
// keeps the keeper's picture of the money true to the venues.
//
// What must always hold:
//
//   - An intent and its signed bytes are committed before they are sent, and a
//     retry sends the same bytes.
//   - An error from a send is an unknown outcome. One transaction, one order and
//     one withdrawal may be unsettled at a time, and each blocks the next of its kind.
//   - A start is a step like any other: settle what the journal holds, read the
//     venues, and believe them.
//   - A hedge is sized from the spot that really moved, and never takes the
//     short past the spot.
//
// A step never sleeps. It says when it wants to run again, so the engine can
// put a more urgent decision in between.
package execution

import (
	"context"
	"fmt"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// Ports are the executor's adapters. Live, dry-run and simulation differ only in these.
type Ports struct {
	Clock   clock.Clock
	Log     *zap.Logger
	Journal Journal
	Perp    Perp
	Chain   Chain
	Routes  []Route
}

// Input is what the engine hands over for one step.
type Input struct {
	Decision controller.Decision
	// Equity, Mark and Alpha are what the decision was based on. Mark is 0 before the first price.
	Equity market.USD
	Mark   market.Price
	Alpha  float64
	// Rescued says that alpha is at or over the rescue level.
	Rescued bool
	// InDoubt holds reports back.
	InDoubt bool
	// Stopped reports whether nothing new may start, so that only what is in hand is finished. It can change within a step.
	Stopped func() bool
	// ChainWait ends when the step should stop waiting for the chain, because the short must be cut. It ends with the step's context too.
	ChainWait context.Context
	// EntryCost and ExitCost are what the next report should charge depositors.
	EntryCost, ExitCost market.Bps

	// Activity is what the stream has told since the last step.
	Activity market.Activity
	// AccountMoved says that the stream shows another account than the last snapshot, or may have missed a change.
	AccountMoved bool
	// Acknowledge clears the incidents, and WriteOff gives up on overdue transfers. Both are an operator's word.
	Acknowledge, WriteOff bool
}

// Executor holds the work under way. Only one task may use it at a time.
type Executor struct {
	Ports
	settings Settings

	memory    memory
	lastID    int64
	trades    []*journal.Trade
	transfers []*journal.Transfer
	// tx, order and transferAction are the unsettled action of each kind, or nil.
	tx, order, transferAction *journal.Action
	rest                      controller.Decision
	restAt                    time.Time
	recent, finished          []journal.Trade
	// reverted says when each route's swap last did.
	reverted map[string]time.Time
	quoted   []quotedCost

	// staged records go into the next commit, which comes before the next send.
	staged         []journal.Record
	memoryChanged  bool
	journalFailing bool

	seen    observations
	timers  timers
	in      Input
	started time.Time
	signed  bool
}

// New returns an executor that resumes what the journal holds. It touches no venue.
func New(ports Ports, settings Settings, stored *journal.Journal) (*Executor, error) {
	x := &Executor{Ports: ports, settings: settings, reverted: map[string]time.Time{}}
	work, err := stored.OpenWork()
	if err == nil {
		x.memory, _, err = memoryNote.Get(stored)
	}
	if err == nil {
		x.recent, err = stored.Trades(x.now().Add(-day))
	}
	if err != nil {
		return nil, fmt.Errorf("read the journal: %w", err)
	}
	x.lastID, x.trades, x.transfers = work.LastID, work.Trades, work.Transfers
	x.recent = slices.DeleteFunc(x.recent, func(t journal.Trade) bool { return t.UnderWay() })
	for _, action := range work.Actions {
		switch action.Kind {
		case journal.Transaction:
			x.tx = action
		case journal.Order:
			x.order = action
		case journal.Withdrawal, journal.Sweep:
			x.transferAction = action
		}
	}
	if open := len(work.Trades) + len(work.Transfers) + len(work.Actions); open > 0 {
		x.Log.Info(fmt.Sprintf("Resuming from the journal: %d trades, %d transfers and %d signed actions are open",
			len(work.Trades), len(work.Transfers), len(work.Actions)))
	}
	x.timers.history.at = x.memory.HistoryRead.Add(historyEvery)
	if m := &x.memory; work.InHand() || x.now().Sub(m.StandingAt).Abs() < quickRestart {
		x.seen.standing, x.timers.standing.at = m.Standing, m.StandingAt.Add(standingEvery)
	}
	x.timers.history.hurry(x.now().Add(historyEvery))
	x.Perp.ResumeNonce(x.memory.PerpNonce)
	return x, nil
}

// Step settles, observes, continues the work in hand and, if the picture that
// the decision was based on still stands, carries the decision out.
func (x *Executor) Step(ctx context.Context, in Input) Snapshot {
	before := x.picture()
	x.begin(in)

	// A chain that may hang has its turn last, so that no order waits for it.
	stuck := x.txStuck(x.started)
	if !stuck {
		x.settleTx(ctx)
	}
	x.settleOrder(ctx)
	x.observe(ctx, in.Decision.Acts() || x.reportDue())
	x.settleTransferAction(ctx)
	x.continueTrades(ctx)
	x.continueTransfers(ctx)

	if !in.Stopped() && x.picture() == before {
		// A report changes the picture, so only what cannot wait goes ahead of one.
		if isUrgent(in.Decision) || !x.report(ctx) {
			x.act(ctx, in.Decision)
		}
	}
	if x.signed {
		x.observe(ctx, false)
	} else if !in.Stopped() && x.picture() == before {
		// An urgent decision that could not be carried out must not keep cash from being counted.
		x.report(ctx)
	}
	if stuck && !x.signed {
		x.settleTx(ctx)
	}
	x.bookFlows(ctx)
	x.watchTransfers()
	x.commit(ctx)
	return x.snapshot(x.signed || x.picture() != before)
}

func (x *Executor) begin(in Input) {
	x.in, x.started, x.signed, x.finished = in, x.now(), false, nil
	x.seen.hear(in.Activity)
	x.seen.streamed = x.seen.streamed || len(in.Activity.Fills)+len(in.Activity.Funding) > 0
	if x.started.Sub(x.restAt) > restLife {
		x.rest = controller.Decision{}
	}
	if in.AccountMoved || x.seen.hasUnbooked() {
		x.timers.account.hurry(x.started)
	}
	if in.Acknowledge {
		x.remember().Incidents = Incidents{}
		x.memory.NoShortUntil = time.Time{}
		x.timers.standing.hurry(x.started)
	}
	if in.WriteOff {
		x.writeOff()
	}
	if in.Decision.Asked > 0 && x.started.Sub(x.memory.AskedAt) > time.Hour {
		x.remember().AskedAt = x.started
	}
}

func isUrgent(d controller.Decision) bool {
	return d.Purpose == market.ForEmergency || d.Purpose == market.ForLower || d.Purpose == market.ForRehedge
}

// act carries out a decision's parts in order.
func (x *Executor) act(ctx context.Context, d controller.Decision) {
	x.noteOrigin(d)
	if d.Side == market.PerpOnly {
		x.rest = controller.Decision{}
		// The order goes first: a chain that is down would keep it waiting.
		x.startPerpTrade(ctx, d)
	}
	if d.Post > 0 {
		x.postMargin(ctx, d.Post, d.Purpose)
	}
	if d.Withdraw > 0 {
		x.withdraw(ctx, d.Withdraw, d.Purpose)
	}
	if d.Fulfil > 0 {
		x.fulfil(ctx, d.Fulfil)
	}
	switch d.Side {
	case market.SellBasis, market.SpotOnly:
		x.startSwap(ctx, d)
	case market.BuyBasis:
		if d.Post == 0 && d.Withdraw == 0 {
			x.startSwap(ctx, d)
		}
	}
}

// noteOrigin remembers why cash is waiting to buy spot, until nothing is waiting.
func (x *Executor) noteOrigin(d controller.Decision) {
	origin := x.memory.Origin
	switch {
	case d.Side == market.BuyBasis:
		origin = d.Purpose
	case d.Side != "" || d.Reason == controller.InBand || d.Reason == controller.Dwelling || d.Reason == controller.Flat:
		origin = ""
	}
	if origin != x.memory.Origin {
		x.remember().Origin = origin
	}
}

// picture is what a decision depends on, apart from the price.
type picture struct {
	raw, cash, uncounted      market.USD
	short, spot               market.Qty
	queued                    float64
	trades, transfers         int
	lastID                    int64
	rest                      market.Qty
	recovering, chainUnusable bool
}

func (x *Executor) picture() picture {
	account, vault := &x.seen.account, &x.seen.chain.Vault
	return picture{
		raw: account.RawUSD, cash: vault.Cash - vault.Owed, uncounted: vault.UncountedCash,
		short: account.Short, spot: vault.Spot, queued: vault.QueuedShares,
		trades: len(x.trades), transfers: len(x.transfers), lastID: x.lastID, rest: x.rest.Qty, recovering: x.recovering(), chainUnusable: x.chainUnusable(x.now()),
	}
}

func (x *Executor) now() time.Time { return x.Clock.Now() }

func (x *Executor) nextID() int64 {
	x.lastID++
	return x.lastID
}

// stage adds a record to the next commit.
func (x *Executor) stage(record journal.Record) {
	if !slices.Contains(x.staged, record) {
		x.staged = append(x.staged, record)
	}
}

// commit writes what is staged, and reports whether it is on disk. Nothing may be sent after false.
func (x *Executor) commit(ctx context.Context) bool {
	if x.memoryChanged {
		x.stage(memoryNote.Set(&x.memory))
		x.memoryChanged = false
	}
	if len(x.staged) == 0 {
		return ctx.Err() == nil
	}
	err := x.Journal.Commit(ctx, x.staged...)
	if err != nil && !x.journalFailing && ctx.Err() == nil {
		x.Log.Error("The journal cannot be written, so nothing is sent until it can: free some disk space", zap.Error(err))
	}
	if x.journalFailing = err != nil; x.journalFailing {
		x.timers.journal.fail(x.now(), time.Second, 10*time.Second)
		return false
	}
	x.staged = x.staged[:0]
	return true
}

// warn logs a failure that will be tried again, unless the keeper is stopping.
func (x *Executor) warn(ctx context.Context, what string, err error) {
	if ctx.Err() == nil {
		x.Log.Warn(what, zap.Error(err))
	}
}

// warnAttempt logs a failed attempt if its number is a power of two, which keeps a long outage to a few lines.
func (x *Executor) warnAttempt(ctx context.Context, what string, attempt int, err error) {
	if attempt&(attempt-1) == 0 {
		x.warn(ctx, fmt.Sprintf("%s (attempt %d)", what, attempt), err)
	}
}
