package simulation

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// chain is Arbitrum with the vault on it.
type chain struct {
	*world
	cash, uncounted, owed, atAccount market.USD
	spot                             market.Qty
	shares, queued                   float64
	requested                        time.Time
	report                           market.VaultReport
	reportedAt                       time.Time
	needsReport                      bool
	// firstVersion has no stop, and no bound on the price.
	firstVersion, stopped bool

	// behind is how far the chain's stamps lag the keeper's clock.
	behind time.Duration
	// feeLimit is the most that the vault offers Circle.
	feeLimit     market.USD
	answers      []market.ChainState
	block, nonce uint64
	baseFee      int
	signed       []transaction
	receipts     map[string]market.TxResult
	events       []market.VaultEvent
	held         int
	// frozen is the state that a frozen node shows, and blocks the time of each block.
	frozen market.ChainState
	blocks map[uint64]time.Time
	// bought, sold and posted sum what the keeper has done.
	bought, sold, posted market.USD
}

type transaction struct {
	call   market.Call
	nonce  uint64
	feeCap int
}

const maxPriceMove market.Bps = 400

func (c *chain) open() bool {
	hedged := (c.spot - c.report.Short).Abs().At(c.feedPrice()).Float() <= 0.02*c.equity()+25
	moved := !c.firstVersion && c.report.Short > 0 && math.Abs(c.feedPrice().Float()/c.report.Price.Float()-1) > maxPriceMove.Fraction()
	return hedged && !moved && !c.stopped && !c.needsReport && !c.has(sequencerDown) && !c.feedIsStale()
}

func (c *chain) marginRoom() market.USD { return market.Dollars(max(c.equity()/2-c.outside(), 0)) }

// Observe takes three round trips, as the real client's does, and the first one picks the block.
func (c *chain) Observe(ctx context.Context) (market.ChainState, error) {
	state, err := ask(ctx, c.world, nodeDoor, c.shownState)
	if err == nil {
		err = c.clock.Sleep(ctx, 2*c.latency(nodeDoor))
	}
	return state, err
}

func (c *chain) nextBlock() {
	c.block++
	c.blocks[c.block] = c.now()
}

// shows reports whether the node has a block, if it is behind by some time.
func (c *chain) shows(block uint64, lag time.Duration) bool {
	return c.now().Sub(c.blocks[block]) >= lag && (!c.has(nodeFrozen) || block <= c.frozen.Vault.Block)
}

func (c *chain) feedIsStale() bool { return c.hasHad(feedStopped, time.Minute) }

func (c *chain) shownState() market.ChainState {
	if c.has(nodeFrozen) {
		return c.frozen
	}
	c.answers = slices.DeleteFunc(c.answers, func(a market.ChainState) bool { return c.now().Sub(a.Vault.Time)-c.behind > 2*time.Minute })
	if c.has(nodeLags) && len(c.answers) > 0 && c.chance(0.3) {
		return c.answers[c.random.IntN(len(c.answers))]
	}
	c.answers = append(c.answers, c.state())
	return c.state()
}

func (c *chain) state() market.ChainState {
	stamp := c.now()
	if c.has(quietChain) {
		stamp = machine.Later(c.began[quietChain], c.blocks[c.block])
	}
	bound := maxPriceMove
	if c.firstVersion {
		bound = 0
	}
	stale := market.StaleFeeds{Token: c.feedIsStale(), Perp: c.feedIsStale()}
	return market.ChainState{StaleFeeds: stale, NextNonce: c.nonce, Gas: market.Coin, ETHPrice: c.price, USDCPrice: market.OnePrice, Vault: market.VaultState{
		Block: c.block, Time: stamp.Add(-c.behind), Cash: c.cash, Spot: c.spot, UncountedCash: c.uncounted, Owed: c.owed,
		Shares: c.shares, QueuedShares: c.queued, OldestRequest: c.requested,
		Report: c.report, ReportedAt: c.reportedAt.Add(-c.behind), NeedsReport: c.needsReport, Open: c.open(),
		TokenPrice: c.feedPrice(), PerpPrice: c.feedPrice(), PricesFresh: !c.has(sequencerDown) && !c.feedIsStale(),
		MarginRoom: c.marginRoom(), MaxCost: 150, CashAtAccount: c.atAccount,
		CanStop: !c.firstVersion, Stopped: c.stopped, MaxPriceMove: bound, TotalAssets: market.Dollars(c.equity()),
	}}
}

func (c *chain) Events(ctx context.Context, from, to uint64) ([]market.VaultEvent, error) {
	return ask(ctx, c.world, nodeDoor, func() []market.VaultEvent {
		var lag time.Duration
		if c.has(logsBehind) {
			lag = 2 * time.Minute
		}
		return slices.DeleteFunc(slices.Clone(c.events), func(e market.VaultEvent) bool { return e.Block < from || e.Block > to || !c.shows(e.Block, lag) })
	})
}

func (c *chain) Sign(ctx context.Context, call market.Call, nonce uint64) (market.SignedTx, error) {
	c.judge.checkNewCall(call, nonce)
	reverts, err := ask(ctx, c.world, nodeDoor, func() error { return c.revert(call) })
	switch {
	case err != nil:
		return market.SignedTx{}, err
	case reverts != nil:
		return market.SignedTx{}, errors.Join(market.ErrReverted, reverts)
	}
	return c.sign(call, nonce), nil
}

func (c *chain) sign(call market.Call, nonce uint64) market.SignedTx {
	hash := strconv.Itoa(len(c.signed))
	c.signed = append(c.signed, transaction{call, nonce, 2 * c.baseFee})
	return market.SignedTx{Nonce: nonce, Hash: hash, Raw: []byte("tx " + hash)}
}

func (c *chain) decode(tx market.SignedTx) transaction {
	index, _ := strconv.Atoi(tx.Hash)
	return c.signed[index]
}

func (c *chain) Reprice(ctx context.Context, tx market.SignedTx) (market.SignedTx, error) {
	return ask(ctx, c.world, nodeDoor, func() market.SignedTx { return c.sign(c.decode(tx).call, tx.Nonce) })
}

func (c *chain) Result(ctx context.Context, hash string) (market.TxResult, error) {
	return ask(ctx, c.world, nodeDoor, func() market.TxResult {
		var lag time.Duration
		if c.has(lateReceipts) {
			lag = c.slowness[lateReceipts]
		}
		if receipt := c.receipts[hash]; c.shows(receipt.Block, lag) {
			return receipt
		}
		return market.TxResult{}
	})
}

func (c *chain) Broadcast(ctx context.Context, tx market.SignedTx) error {
	c.judge.checkJournalled(tx.Raw)
	if c.flaky(nodeDoor) && c.chance(0.1) {
		c.baseFee = min(3*c.baseFee, 1<<40)
	}
	var refusal error
	if err := c.send(ctx, nodeDoor, &c.held, func() { refusal = c.mine(tx.Hash, c.decode(tx)) }); err != nil {
		return err
	}
	return refusal
}

func (c *chain) mine(hash string, tx transaction) error {
	switch {
	case c.has(sequencerDown) || tx.nonce > c.nonce:
		return errNetwork
	case tx.nonce < c.nonce:
		return market.ErrNonceUsed
	case tx.feeCap < c.baseFee:
		return market.ErrUnderpriced
	}
	c.nonce++
	c.nextBlock()
	failure := c.revert(tx.call)
	result := market.TxResult{Mined: true, Succeeded: failure == nil, Block: c.block, Gas: market.Coin / 100_000}
	if failure == nil {
		result.Events = c.apply(tx.call)
	}
	c.receipts[hash] = result
	c.note("mined %s of %s: %v; cash %s, spot %s", tx.call.Kind, tx.call.USD, failure, c.cash, c.spot)
	return nil
}

func (c *chain) swapped(swap market.Swap) market.Exchange {
	for _, r := range c.routes() {
		if r.name == swap.Route {
			return r.fill(swap.Quote)
		}
	}
	return market.Exchange{}
}

func (c *chain) revert(call market.Call) error {
	free := c.cash - c.owed
	var fails bool
	if call.MaxFee > c.feeLimit {
		return command.ErrFeeOverLimit
	}
	switch call.Kind {
	case market.CallSwap:
		got := c.swapped(call.Swap)
		fails = call.Swap.Floor.Beats(got) || got.BuySpot && got.USD > free || !got.BuySpot && got.Qty > c.spot || got.USD <= 0
		fails = fails || c.has(cheapRouteReverts) && call.Swap.Route == "cheap" || c.feedIsStale()
	case market.CallSendMargin:
		fails = call.USD > free || call.USD > c.marginRoom()
	case market.CallBridge:
		fails = call.USD > c.atAccount
	case market.CallStop, market.CallLiftStop:
		fails = c.firstVersion
	case market.CallReport:
		fails = call.Report.CountCash > c.uncounted
	case market.CallFulfil:
		fails = !c.open() || c.queued == 0 || free <= 0 && c.queued < c.shares
	}
	if fails || c.now().After(call.Deadline) {
		return fmt.Errorf("%s reverts", call.Kind)
	}
	return nil
}

func (c *chain) apply(call market.Call) []market.VaultEvent {
	switch call.Kind {
	case market.CallSwap:
		got := c.swapped(call.Swap)
		if c.needsReport = true; got.BuySpot {
			c.cash, c.spot, c.bought = c.cash-got.USD, c.spot+got.Qty, c.bought+got.USD
		} else {
			c.cash, c.spot, c.sold = c.cash+got.USD, c.spot-got.Qty, c.sold+got.USD
		}
		c.judge.swapped = c.now()
		return c.emit(market.VaultEvent{Kind: market.Swapped, Swap: got})
	case market.CallSendMargin:
		c.cash, c.report.ToAccount, c.posted = c.cash-call.USD, c.report.ToAccount+call.USD, c.posted+call.USD
		if call.Route == market.Bridge2 {
			c.atAccount += call.USD
		} else {
			c.deposit(call)
		}
	case market.CallStop:
		c.stopped = true
		c.judge.seen = append(c.judge.seen, "stop")
	case market.CallLiftStop:
		c.stopped = false
		c.judge.checkLift()
	case market.CallBridge:
		c.atAccount -= call.USD
		c.deposit(call)
	case market.CallReport:
		// A report that understates the short is made only to count cash.
		counts := call.Report.CountCash > 0 && call.Report.Short < c.perp.short
		if !counts {
			c.judge.checkReport(call.Report)
		}
		c.cash, c.uncounted = c.cash+call.Report.CountCash, c.uncounted-call.Report.CountCash
		if c.report, c.reportedAt, c.needsReport = call.Report, c.now(), false; counts {
			c.judge.checkCount(call.Report)
		}
	case market.CallFulfil:
		worth := c.equity() * c.queued / c.shares
		paid := min(market.Dollars(worth), call.USD, c.cash-c.owed)
		burnt := c.queued
		if worth-paid.Float() > 3 {
			burnt *= paid.Float() / worth
		}
		c.owed, c.shares, c.queued = c.owed+paid, c.shares-burnt, c.queued-burnt
		c.after(c.within(10*time.Minute), func() { c.cash, c.owed = c.cash-paid, c.owed-paid })
		return c.emit(market.VaultEvent{Kind: market.Withdrawn, USD: paid, Shares: burnt})
	}
	return nil
}

func (c *chain) deposit(call market.Call) {
	toSpot := c.has(depositsToSpot)
	c.travel(call.USD, call.Route, call.MaxFee, func(amount market.USD) {
		c.perp.transfer(market.LedgerEntry{Amount: amount, Route: call.Route, ToSpot: toSpot})
	})
}

func (c *chain) emit(event market.VaultEvent) []market.VaultEvent {
	event.Block, event.Index = c.block, uint(len(c.events))
	c.events = append(c.events, event)
	return []market.VaultEvent{event}
}

func (c *chain) receive(amount market.USD) {
	c.nextBlock()
	c.uncounted += amount
	c.note("the vault received %s", amount)
}

// enter and request are a depositor's calls.
func (c *chain) enter(amount market.USD) {
	if !c.open() {
		return
	}
	minted := amount.Float()
	if c.shares > 1 {
		minted *= c.shares / c.equity()
	}
	c.nextBlock()
	c.cash, c.shares = c.cash+amount, c.shares+minted
	c.note("a deposit of %s", amount)
	c.emit(market.VaultEvent{Kind: market.Deposited, USD: amount, Shares: minted})
}

func (c *chain) request(share float64) {
	if c.has(sequencerDown) {
		return
	}
	if c.queued == 0 {
		c.requested = c.now()
	}
	c.nextBlock()
	c.queued = c.shares - (c.shares-c.queued)*(1-share)
	c.note("a request for %.3f of the shares", share)
}
