package trade

import (
	"errors"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// orderLife is how long the venue may still run a signed order.
	orderLife = 15 * time.Second
	// replyPatience is how long a reply is waited for before the order is looked up beside it.
	replyPatience = 3 * time.Second
	// traceGrace replaces facts.ExpiryGrace when the status and the position agree that an order never ran.
	traceGrace = time.Second
	// mostCopies bounds the resends, since each counts against the address's allowance.
	mostCopies    = 2
	longestLookup = 5 * time.Second
	// fillsPatience is how long fills are waited for once the position has moved. Without them the limit stands for the price.
	fillsPatience = 2 * time.Second
)

// OrderState is where the order in hand stands.
type OrderState string

const (
	noOrder      OrderState = "idle"
	signingOrder OrderState = "signing"
	orderSent    OrderState = "sent"
	orderUnknown OrderState = "unknown"
)

const (
	orderAsked   machine.Event = "an order is due"
	orderSigned  machine.Event = "signed and recorded"
	orderNotSent machine.Event = "not signed or out of date"
	replied      machine.Event = "the venue said what it did"
	noReply      machine.Event = "no reply that settles it"
	traced       machine.Event = "the fills show it or it has expired"
)

// OrderTable is the life of an order. While it is unknown, the same bytes may be sent again.
var OrderTable = machine.Table[OrderState]{Name: "order", Rows: []machine.Row[OrderState]{
	{From: noOrder, On: orderAsked, To: signingOrder},
	{From: noOrder, On: machine.Restart, To: noOrder},
	{From: signingOrder, On: orderSigned, To: orderSent},
	{From: signingOrder, On: orderNotSent, To: noOrder},
	{From: signingOrder, On: machine.Restart, To: noOrder},
	{From: orderSent, On: replied, To: noOrder},
	{From: orderSent, On: noReply, To: orderUnknown},
	{From: orderSent, On: machine.Restart, To: orderUnknown},
	{From: orderUnknown, On: replied, To: noOrder},
	{From: orderUnknown, On: traced, To: noOrder},
	{From: orderUnknown, On: machine.Restart, To: orderUnknown},
}}

// execution is what became of an order. Err says why one filled nothing.
type execution struct {
	action *journal.Action
	filled market.Qty
	value  market.USD
	err    error
}

// orders is the machine of the one order in hand.
type orders struct {
	facts *facts.Facts
	state OrderState
	// lastNonce is the last one signed.
	lastNonce uint64
	attempt
}

type attempt struct {
	action *journal.Action
	sign   command.Slot[command.SignedOrder]
	// first is the send whose refusal settles the order. A copy's says nothing about an earlier one.
	first, resend command.Slot[market.Reply]
	lookup        command.Slot[command.OrderTrace]
	fills         command.Slot[[]market.Fill]
	trace         command.OrderTrace
	// denial is a reply that would have ended the order, had it been trusted.
	denial *market.Reply
	// endedBy is the venue's time when it was first heard to have ended the order.
	endedBy time.Time
	// movedAt is when the stream first showed more of a change than its fills account for.
	movedAt time.Time

	copies               int
	nextCopy, nextLookup machine.Timer
}

func newOrders(turn *machine.Turn, f *facts.Facts, open *journal.Action) orders {
	o := orders{facts: f, state: noOrder}
	if open != nil {
		o.state, o.action = orderSent, open
	}
	OrderTable.Fire(turn, &o.state, machine.Restart)
	return o
}

// unsettled returns the order that may have reached the venue, or nil.
func (o *orders) unsettled() *journal.Action {
	if o.state == signingOrder {
		return nil
	}
	return o.action
}

func (o *orders) begin(turn *machine.Turn, id, tradeID int64, order market.Order) {
	OrderTable.Fire(turn, &o.state, orderAsked)
	order.Expires = o.facts.Clock.At(turn.Now).Add(orderLife).UTC()
	o.action = &journal.Action{ID: id, Kind: journal.Order, TradeID: tradeID, ShortBefore: o.facts.Account.Short}
	turn.Issue(command.SignOrder{Call: o.sign.Open(turn.Now), Order: order})
}

// venueIsBack has an order of unknown fate sent and looked up again at once.
func (o *orders) venueIsBack(turn *machine.Turn) {
	if o.state == orderUnknown {
		o.copies = min(o.copies, mostCopies-1)
		o.resend.Drop()
		o.lookup.Drop()
		o.nextCopy.Set(turn, 0)
		o.nextLookup.Set(turn, 0)
	}
}

// advance takes the order a step further, and returns its execution once it has ended. With distrust, no refusal ends it.
func (o *orders) advance(turn *machine.Turn, urgent, distrust bool) *execution {
	switch o.state {
	case signingOrder:
		return o.send(turn)
	case orderSent, orderUnknown:
		if done := o.hearReplies(turn, distrust); done != nil || o.state == orderSent {
			return done
		}
		if done := o.hearLookups(turn); done != nil {
			return done
		}
		if done := o.hearStream(turn, urgent); done != nil {
			return done
		}
		o.investigate(turn, urgent)
	}
	return nil
}

func (o *orders) send(turn *machine.Turn) *execution {
	call, action := o.sign.Take(), o.action
	switch {
	case call == nil:
	case call.Err != nil:
		return o.end(turn, orderNotSent, execution{err: call.Err})
	case action.ShortBefore != o.facts.Account.Short:
		return o.end(turn, orderNotSent, execution{err: errors.New("the short changed while the order was signed")})
	default:
		OrderTable.Fire(turn, &o.state, orderSigned)
		action.Created, action.Order, action.Signed = turn.Now.UTC(), call.Answer.Order, call.Answer.Signed
		o.lastNonce = action.Signed.Nonce
		turn.Remember()
		turn.SaveAction(action)
		turn.Issue(command.Send{Call: o.first.Open(turn.Now), Action: action.Signed})
	}
	return nil
}

func (o *orders) hearReplies(turn *machine.Turn, distrust bool) *execution {
	first := o.first.Take()
	if first != nil && first.Err == nil && first.Answer.Expired {
		// If that is sooner than we thought, all that we have heard from the venue was late.
		o.facts.Clock.Passed(turn.Now, o.action.Order.Expires)
	}
	for _, call := range [...]*command.Call[market.Reply]{first, o.resend.Take()} {
		switch {
		case call == nil || call.Err != nil:
		case call.Answer.Verdict == market.Executed:
			return o.endByReply(turn, call.Answer)
		case call.Answer.Verdict == market.Unfilled || call.Answer.Verdict == market.Refused && call == first && o.copies == 0:
			o.denial = &call.Answer
		}
	}
	if o.denial != nil && !distrust {
		return o.endByReply(turn, *o.denial)
	}
	if o.state == orderSent && (first != nil || turn.Reached(o.action.Created.Add(replyPatience))) {
		OrderTable.Fire(turn, &o.state, noReply)
		o.nextCopy.Set(turn, orderGap)
		o.nextLookup.Set(turn, orderGap)
		var err error
		if first != nil {
			err = first.Err
		}
		turn.Warn("The fate of an order is unknown, so no other is sent until the venue has settled it", err)
	}
	return nil
}

func (o *orders) endByReply(turn *machine.Turn, reply market.Reply) *execution {
	o.action.Message = reply.Message
	return o.end(turn, replied, execution{filled: reply.Filled, value: reply.Filled.At(reply.AvgPrice)})
}

func (o *orders) end(turn *machine.Turn, event machine.Event, done execution) *execution {
	OrderTable.Fire(turn, &o.state, event)
	done.action = o.action
	if event != orderNotSent {
		o.action.Settled, o.action.Filled = true, done.filled
		turn.SaveAction(o.action)
	}
	if done.filled == 0 && done.err == nil {
		done.err = errors.New("the order filled nothing: " + o.action.Message)
	}
	o.first.Drop()
	o.resend.Drop()
	o.lookup.Drop()
	o.fills.Drop()
	o.attempt = attempt{}
	return &done
}
