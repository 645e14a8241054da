package execution

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// orderLife is how long the venue may still run a signed order.
	orderLife = 15 * time.Second
	// expiryGrace lets an order that ran at its last moment show in the venue's answers.
	expiryGrace = 5 * time.Second
	// orderGap and longestOrderGap bound the rate of orders, since the address's allowance is for life.
	orderGap        = 250 * time.Millisecond
	longestOrderGap = 15 * time.Second
	// widestLimit is how far past the book a hedge's limit may go.
	widestLimit market.Bps = 300
)

// orderPrefix marks this journal's orders. It is unique because no two journals begin in the same millisecond.
func (x *Executor) orderPrefix() string { return fmt.Sprintf("0x6b%014x", x.memory.Began.UnixMilli()) }

func (x *Executor) ownsOrder(id string) bool { return strings.HasPrefix(id, x.orderPrefix()) }

// sendHedge signs, journals and sends a trade's next order.
func (x *Executor) sendHedge(ctx context.Context, t *journal.Trade) {
	buy := t.Goal < 0
	first := len(t.OrderIDs) == 0 && t.Misses == 0 && x.now().Sub(t.Swapped) < freshFor && t.BookPrice > 0
	price, slack := t.BookPrice, bufferLeft(t)
	if !first {
		var err error
		if price, err = x.renewedPrice(ctx, t); err != nil {
			x.missed(ctx, t, err)
			return
		}
		slack = min(max(t.Buffer, 5)*market.Bps(int(1)<<min(t.Misses, 8)), widestLimit)
	}
	size := x.hedgeLeft(t)
	if size == 0 {
		return
	}
	if !buy {
		slack = -slack
	}
	id := x.nextID()
	order, signed, err := x.Perp.SignOrder(market.Order{
		ID: fmt.Sprintf("%s%016x", x.orderPrefix(), id), Buy: buy, ReduceOnly: buy, Size: size,
		Limit: price.Times(1 + slack.Fraction()), Expires: x.venueNow().Add(orderLife).UTC(),
	})
	if err != nil {
		x.missed(ctx, t, err)
		return
	}
	x.order = &journal.Action{
		ID: id, Kind: journal.Order, Created: x.now().UTC(), TradeID: t.ID,
		Order: order, Signed: signed, ShortBefore: x.seen.account.Short,
	}
	x.signed, x.remember().PerpNonce = true, signed.Nonce
	x.stage(t)
	x.stage(x.order)

	reply, err := x.send(ctx, x.order)
	if err != nil || reply.Verdict == market.NonceUsed {
		x.warn(ctx, "The fate of an order is unknown, so no other is sent until the venue has settled it", err)
		x.timers.order.again(x.now(), orderGap)
		return
	}
	x.concludeOrder(ctx, reply.Filled, reply.Filled.At(reply.AvgPrice), reply.Message)
}

// bufferLeft returns what the swap has left of the buffer for the hedge's first limit.
func bufferLeft(t *journal.Trade) market.Bps {
	used := market.Wedge(t.Spot, t.Mark, market.Fees{}) - market.Wedge(t.Quote, t.Mark, market.Fees{})
	return min(max(t.Buffer-used, 0), t.Buffer)
}

// renewedPrice reads the account and the book again, since either may have moved since the last order.
func (x *Executor) renewedPrice(ctx context.Context, t *journal.Trade) (market.Price, error) {
	if !x.accountFresh() {
		if x.readAccount(ctx); !x.accountFresh() {
			return 0, errStaleAccount
		}
	}
	book, err := x.Perp.Book(ctx)
	if err != nil {
		return 0, err
	}
	if worst := book.Taking(t.Goal < 0).Sweep(x.hedgeLeft(t)).Worst; worst > 0 {
		return worst, nil
	}
	return 0, errors.New("that side of the book is empty")
}

// send hands a journalled action to the perp venue.
func (x *Executor) send(ctx context.Context, action *journal.Action) (market.Reply, error) {
	if !x.commit(ctx) {
		return market.Reply{}, errNotJournalled
	}
	return x.Perp.Send(ctx, action.Signed)
}

// settleOrder learns the fate of an order whose reply was lost.
func (x *Executor) settleOrder(ctx context.Context) {
	action := x.order
	if action == nil || !x.timers.order.due(x.now()) {
		return
	}
	x.timers.order.fail(x.now(), 2*orderGap, longestOrderGap/3)
	// An expired copy costs five requests of the allowance, and cannot run.
	if x.venueNow().Before(action.Order.Expires) && x.timers.order.failures <= 2 {
		reply, err := x.send(ctx, action)
		// A refusal of this copy says nothing about the first.
		if err == nil && (reply.Verdict == market.Executed || reply.Verdict == market.Unfilled) {
			x.concludeOrder(ctx, reply.Filled, reply.Filled.At(reply.AvgPrice), reply.Message)
			return
		}
	}

	// The account is read first: once its clock is past the expiry, the answers after it are final.
	account, err := x.Perp.Account(ctx)
	if err != nil {
		return
	}
	status, err := x.Perp.OrderStatus(ctx, action.Order.ID)
	expired := account.Time.After(action.Order.Expires.Add(expiryGrace))
	// An IOC cannot rest, so once it has expired the position alone settles it.
	if !expired && (err != nil || status != market.OrderEnded) {
		return
	}
	fills, err := x.Perp.Fills(ctx, action.Order.Expires.Add(-orderLife-time.Minute))
	if err != nil && !expired {
		return
	}
	filled, value := executed(action, account, fills)
	if !expired && (filled == 0 || account.Short != shortAfter(action.ShortBefore, action.Order.Buy, filled)) {
		return
	}
	x.seen.hear(market.Activity{Fills: fills})
	x.acceptAccount(ctx, account)
	x.concludeOrder(ctx, filled, value, "")
	if expired {
		x.memory.OwnShort = account.Short
	}
}

// executed returns what an order filled. The position has the last word where the list of fills lags it.
func executed(action *journal.Action, account market.Account, fills []market.Fill) (size market.Qty, value market.USD) {
	order := &action.Order
	for _, f := range fills {
		if f.OrderID == order.ID {
			size, value = size+f.Size, value+f.Size.At(f.Price)
		}
	}
	moved := account.Short - action.ShortBefore
	if order.Buy {
		moved = -moved
	}
	unlisted := max(min(moved, order.Size)-size, 0)
	return size + unlisted, value + unlisted.At(order.Limit)
}

func shortAfter(short market.Qty, buy bool, filled market.Qty) market.Qty {
	if buy {
		return short - filled
	}
	return short + filled
}

// concludeOrder applies the result of the order in flight to the picture and to its trade.
func (x *Executor) concludeOrder(ctx context.Context, filled market.Qty, value market.USD, message string) {
	action, now := x.order, x.now()
	t := x.trade(action.TradeID)
	action.Settled, action.Filled, action.Message = true, filled, message
	x.order, x.timers.order = nil, timer{}
	x.stage(action)
	x.stage(t)
	if filled == 0 {
		x.missed(ctx, t, fmt.Errorf("the order filled nothing: %s", message))
		return
	}

	fee := value.Times(x.seen.standing.TakerFee.Fraction())
	t.OrderIDs = append(t.OrderIDs, action.Order.ID)
	t.Hedged, t.HedgedValue, t.TakerFee = t.Hedged+filled, t.HedgedValue+value, t.TakerFee+fee
	m := x.remember()
	m.OwnShort, m.OwnShortUntil = shortAfter(action.ShortBefore, action.Order.Buy, filled), action.Order.Expires.Add(expiryGrace)
	if account := &x.seen.account; account.Short == action.ShortBefore && account.Time.Before(m.OwnShortUntil) {
		account.Short, account.RawUSD = m.OwnShort, account.RawUSD+proceeds(action.Order.Buy, value)-fee
		x.seen.projected = true
	}
	x.timers.account.again(now, 0)
	x.timers.hedge.again(now, orderGap)

	verb := "Shorted"
	if action.Order.Buy {
		verb = "Bought back"
	}
	x.Log.Info(fmt.Sprintf("%s %s %s on the perp at %.6g", verb, filled, x.seen.instrument.Coin, value.Per(filled).Float()),
		zap.Int64("trade", t.ID), zap.String("order", action.Order.ID))
}

// missed slows a hedge down and widens its next limit.
func (x *Executor) missed(ctx context.Context, t *journal.Trade, err error) {
	t.Misses++
	x.timers.hedge.fail(x.now(), orderGap, longestOrderGap)
	if t.Misses == minMisses {
		// The listing or the agent may be gone.
		x.timers.instrument.hurry(x.now())
		x.timers.standing.hurry(x.now())
	}
	x.warnAttempt(ctx, "The hedge is not complete", t.Misses, err)
}
