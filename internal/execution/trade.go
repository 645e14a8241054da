package execution

import (
	"context"
	"fmt"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// hedgePatience is how long bought spot may wait for its short before it is sold again.
	hedgePatience = 5 * time.Minute
	// minMisses makes sure that a hedge was really tried, and not just left over from a long stop.
	minMisses = 3
	// crumbPause is how long a few dollars that would not fill are left, so that they hold up no sale.
	crumbPause = 30 * time.Minute
	// shortPause keeps the keeper from buying again into a venue that just refused to hedge. It doubles each time.
	shortPause = 2 * time.Hour
)

func (x *Executor) newTrade(d controller.Decision) *journal.Trade {
	t := &journal.Trade{
		ID: x.nextID(), Side: d.Side, Purpose: d.Purpose, Started: x.now().UTC(),
		Equity: x.in.Equity, Mark: x.in.Mark, Alpha: x.in.Alpha, Size: d.Size, Buffer: x.settings.Buffer,
	}
	x.trades = append(x.trades, t)
	x.stage(t)
	return t
}

// trade returns an open trade. An unsettled action's trade is always open.
func (x *Executor) trade(id int64) *journal.Trade {
	return x.trades[slices.IndexFunc(x.trades, func(t *journal.Trade) bool { return t.ID == id })]
}

func isRescue(t *journal.Trade) bool {
	return t.Side == market.PerpOnly && t.Purpose == market.ForEmergency
}

// startPerpTrade changes the short alone.
func (x *Executor) startPerpTrade(ctx context.Context, d controller.Decision) {
	if x.order != nil || !x.accountFresh() {
		return
	}
	if at := slices.IndexFunc(x.trades, isRescue); at >= 0 {
		// The price has moved since the rescue began, and the new size replaces what was left of the old.
		x.trades[at].Goal = d.Qty - x.trades[at].Hedged
		return
	}
	if d.Purpose == market.ForEmergency {
		x.abandonShorting()
	}
	t := x.newTrade(d)
	t.State, t.Goal, t.Swapped, t.TargetCost = journal.Hedging, d.Qty, t.Started, x.seen.standing.TakerFee
	if book, err := x.Perp.Book(ctx); err == nil {
		sweep := book.Taking(d.Qty < 0).Sweep(d.Qty.Abs())
		t.BookPrice = sweep.Worst
		t.TargetCost += slippage(t, sweep.Size, sweep.Value)
	}
	x.timers.hedge.again(x.now(), 0)
	x.continueTrades(ctx)
}

// slippage returns how much worse than the trade's mark a perp execution is.
func slippage(t *journal.Trade, size market.Qty, value market.USD) market.Bps {
	atMark := size.At(t.Mark)
	return market.BpsOf(proceeds(t.Goal < 0, atMark-value), atMark)
}

// continueTrades sends the next order of the oldest open hedge, ends the trades
// that are done, and sends proceeds on as margin without waiting for a slow hedge.
func (x *Executor) continueTrades(ctx context.Context) {
	for _, t := range slices.Clone(x.trades) {
		if t.State == journal.Hedging && !x.concludeIfDone(t) && x.order == nil && x.timers.hedge.due(x.now()) {
			x.sendHedge(ctx, t)
			x.concludeIfDone(t)
		}
	}
	for _, t := range slices.Clone(x.trades) {
		if t.State == journal.Swapping || t.Forward == 0 || x.tx != nil || x.seen.chainAt.IsZero() {
			continue
		}
		// One attempt is enough: cash that stays behind is posted by the rule when alpha needs it.
		amount := t.Forward
		t.Forward = 0
		x.stage(t)
		x.dropIfClosed(t)
		x.postMargin(ctx, amount, t.Purpose)
	}
}

// hedgeLeft returns the size of a trade's next order, or 0 when its hedge is complete.
func (x *Executor) hedgeLeft(t *journal.Trade) market.Qty {
	short, lot := x.seen.account.Short, x.seen.instrument.Lot
	left := t.Goal.Abs() - t.Hedged
	switch gap := x.seen.chain.Vault.Spot.Floor(lot) - short; {
	case isRescue(t): // it is meant to take the short under the spot
	case x.seen.chainAt.IsZero():
		// The spot held is not known yet, so only the trade's own swap can bound its hedge.
		if t.Side != market.PerpOnly {
			left = min(left, t.Spot.Qty-t.Hedged)
		}
	case t.Goal < 0:
		left = min(left, -gap)
	default:
		left = min(left, gap)
	}
	switch {
	case left <= 0:
		return 0
	case t.Goal < 0 && left >= short:
		return max(short, 0) // closing the whole position is exempt from the minimum
	}
	return market.Hedgeable(left, lot, t.Mark)
}

// concludeIfDone ends a hedging trade that has nothing left to do or must give up, and reports whether it cannot go on now.
func (x *Executor) concludeIfDone(t *journal.Trade) bool {
	switch {
	case x.order != nil && x.order.TradeID == t.ID:
	case t.Side == market.SpotOnly:
		x.finishTrade(t, journal.Completed)
	case x.seen.accountAt.IsZero() || x.seen.instrument.Lot == 0 || x.order != nil:
	case isRescue(t) && x.in.Mark <= 0: // only a price can tell whether it is still needed
	case x.hedgeLeft(t) == 0, isRescue(t) && x.in.Rescued:
		x.finishTrade(t, journal.Completed)
	case x.timers.hedge.failures >= minMisses && x.hedgeLeft(t).At(t.Mark) < controller.Crumb && !isRescue(t):
		x.timers.crumb.again(x.now(), crumbPause)
		x.finishTrade(t, journal.Completed)
	case t.Goal > 0 && (x.seen.instrument.Delisted || t.Misses >= minMisses && x.now().Sub(t.Swapped) >= hedgePatience):
		m := x.remember()
		m.NoShortUntil = x.now().Add(doubled(shortPause, m.Abandons, day)).UTC()
		m.Abandons++
		x.finishTrade(t, journal.Abandoned)
	default:
		return false
	}
	return true
}

// abandonShorting gives up hedges that would add to the short, since an emergency wants it smaller.
func (x *Executor) abandonShorting() {
	for _, t := range slices.Clone(x.trades) {
		if t.State == journal.Hedging && t.Goal > 0 && (x.order == nil || x.order.TradeID != t.ID) {
			x.finishTrade(t, journal.Abandoned)
		}
	}
}

// finishTrade stores a trade's realised cost.
func (x *Executor) finishTrade(t *journal.Trade, state journal.TradeState) {
	t.State, t.Ended = state, x.now().UTC()
	perp, fees := t.Mark, market.Fees{Fixed: t.Gas}
	if t.Hedged > 0 {
		perp, fees.Taker = t.HedgedValue.Per(t.Hedged), market.BpsOf(t.TakerFee, t.HedgedValue)
	}
	switch {
	case t.Side == market.PerpOnly:
		t.Size, t.RealizedCost = t.HedgedValue, slippage(t, t.Hedged, t.HedgedValue)+fees.Taker
		if t.Hedged == 0 && state == journal.Completed {
			t.State = journal.Failed
		}
	case t.Side == market.SpotOnly:
		t.RealizedCost = market.Wedge(t.Spot, perp, fees)
	case state != journal.Failed:
		t.TransferFee = usualTransferFee
		fees.Fixed += t.TransferFee
		t.RealizedCost = market.Wedge(t.Spot, perp, fees)
	}
	if t.State == journal.Completed && t.Goal > 0 {
		x.remember().Abandons = 0
	}
	x.stage(t)
	x.dropIfClosed(t)
	x.recent, x.finished = append(x.recent, cloned(t)), append(x.finished, cloned(t))
	x.logTrade(t)
}

func (x *Executor) dropIfClosed(t *journal.Trade) {
	if !t.UnderWay() && t.Forward == 0 {
		x.trades = slices.DeleteFunc(x.trades, func(open *journal.Trade) bool { return open == t })
	}
}

func (x *Executor) logTrade(t *journal.Trade) {
	fields := []zap.Field{zap.Int64("trade", t.ID), zap.String("side", string(t.Side)), zap.String("reason", string(t.Purpose))}
	switch t.State {
	case journal.Completed:
		x.Log.Info(fmt.Sprintf("Completed a %s trade (%s) of %s USD at a cost of %.1f bps, against a target of %.1f",
			t.Side, t.Purpose, t.Size.Whole(), t.RealizedCost, t.TargetCost), fields...)
	case journal.Abandoned:
		x.Log.Error("Gave up adding to the short, so the spot that it leaves uncovered is sold", fields...)
	}
}
