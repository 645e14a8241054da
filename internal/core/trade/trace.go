package trade

import (
	"cmp"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// An order whose reply was lost is traced: by copies of it, by lookups, and by the stream.

func (o *orders) investigate(turn *machine.Turn, urgent bool) {
	order := &o.action.Order
	// An expired copy costs five requests of the allowance, and cannot run.
	if o.copies < mostCopies && o.denial == nil && !o.resend.Running() && o.facts.Clock.At(turn.Now).Before(order.Expires) && o.nextCopy.Due(turn) {
		o.copies++
		o.nextCopy.Fail(turn, 2*orderGap, longestLookup)
		turn.Issue(command.Send{Call: o.resend.Open(turn.Now), Action: o.action.Signed})
	}
	if o.lookup.Running() || o.fills.Running() || !o.nextLookup.Due(turn) {
		return
	}
	longest := longestLookup
	if urgent {
		longest = 2 * orderGap
	}
	o.nextLookup.Fail(turn, 2*orderGap, longest)
	turn.Issue(command.ReadOrder{Call: o.lookup.Open(turn.Now), OrderID: order.ID})
}

func (o *orders) hearLookups(turn *machine.Turn) *execution {
	action := o.action
	if call := o.lookup.Take(); call != nil && call.Err == nil {
		if o.trace = call.Answer; o.trace.Status == market.OrderEnded && o.endedBy.IsZero() {
			o.endedBy = machine.Later(o.facts.Clock.At(turn.Now), o.trace.Account.Time)
		}
		switch untouched := o.trace.Status == market.OrderUnknown && o.trace.Account.Short == action.ShortBefore; {
		case untouched && o.over(traceGrace):
			return o.end(turn, traced, execution{})
		case o.trace.Status == market.OrderEnded && o.trace.Account.Short != action.ShortBefore, o.over(facts.ExpiryGrace):
			turn.Issue(command.ReadFills{Call: o.fills.Open(turn.Now), Since: action.Order.Expires.Add(-orderLife - time.Minute)})
		}
	}
	call := o.fills.Take()
	if call == nil {
		return nil
	}
	filled, value := executed(action, o.trace.Account, call.Answer)
	// An IOC cannot rest, so once it is over the position alone settles it.
	if !o.over(facts.ExpiryGrace) && (call.Err != nil || filled == 0 || o.trace.Account.Short != shortAfter(action, filled)) {
		return nil
	}
	return o.end(turn, traced, execution{filled: filled, value: value})
}

// hearStream settles the order from the stream, which may be all that works.
func (o *orders) hearStream(turn *machine.Turn, urgent bool) *execution {
	action, stream := o.action, &o.facts.Account.Stream
	var listed market.Qty
	for _, f := range stream.Fills {
		if f.OrderID == action.Order.ID {
			listed += f.Size
		}
	}
	switch {
	case listed > 0 && (listed == action.Order.Size || stream.Account.Short == shortAfter(action, listed) && !stream.Account.Time.IsZero()):
	case stream.Account.Time.After(action.Order.Expires.Add(facts.ExpiryGrace)):
	default:
		return nil
	}
	filled, value := executed(action, stream.Account, stream.Fills)
	if filled > listed && !urgent {
		if o.movedAt = cmp.Or(o.movedAt, turn.Now); !turn.Reached(o.movedAt.Add(fillsPatience)) {
			return nil
		}
	}
	return o.end(turn, traced, execution{filled: filled, value: value})
}

// over reports whether the account that was looked up is from after the order had ended or expired.
func (o *orders) over(grace time.Duration) bool {
	at := o.trace.Account.Time
	return at.After(o.action.Order.Expires.Add(grace)) || !o.endedBy.IsZero() && at.After(o.endedBy.Add(facts.ExpiryGrace))
}

// executed returns what an order filled. The position has the last word where the list of fills lags it.
func executed(action *journal.Action, account market.Account, fills []market.Fill) (size market.Qty, value market.USD) {
	order, moved := &action.Order, account.Short-action.ShortBefore
	for _, f := range fills {
		if f.OrderID == order.ID {
			size, value = size+f.Size, value+f.Size.At(f.Price)
		}
	}
	if order.Buy {
		moved = -moved
	}
	unlisted := max(min(moved, order.Size)-size, 0)
	return size + unlisted, value + unlisted.At(order.Limit)
}

func shortAfter(action *journal.Action, filled market.Qty) market.Qty {
	if action.Order.Buy {
		return action.ShortBefore - filled
	}
	return action.ShortBefore + filled
}
