package trade

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

// unanswered has sent an order to buy 10 coins back, had an error for it, and begun to look into it.
func unanswered(t *testing.T) (*rig, market.Order) {
	r := hedging(t, sale(10*coin))
	order, send := r.send()
	send.Fail(command.ErrDeadline)
	r.after(0)
	r.after(orderGap)
	return r, order
}

func TestARestartForgetsAnOrderOnlyIfItCannotHaveLeft(t *testing.T) {
	mt.CheckTable(t, &OrderTable, map[OrderState]OrderState{noOrder: noOrder, signingOrder: noOrder, orderSent: orderUnknown, orderUnknown: orderUnknown})
}

func TestAnOrderIsRecordedWithItsSend(t *testing.T) {
	r := hedging(t, sale(10*coin))
	mt.Want(t, "unsettled while signing", r.hedger.Unsettled(), nil)
	order, send := r.send()
	a := mt.Last[*journal.Action](r.Rig)
	if a.Order != order || string(a.Signed.Body) != string(send.Action.Body) || a.Settled || a.ShortBefore != 100*coin || a.Signed.Nonce != r.hedger.LastNonce() {
		t.Errorf("recorded %+v", a)
	}
}

func TestAnOrderThatIsUnsignedOrOutOfDateIsNotSent(t *testing.T) {
	for name, spoil := range map[string]func(*rig, command.SignOrder){
		"unsigned": func(_ *rig, c command.SignOrder) { c.Fail(mt.ErrDown) },
		"out of date": func(r *rig, c command.SignOrder) {
			c.Finish(command.SignedOrder{Order: c.Order}, nil)
			r.Account.Short = 95 * coin
			r.ShowAccount()
		},
	} {
		r := hedging(t, sale(10*coin))
		spoil(r, mt.Take[command.SignOrder](r.Rig))
		r.after(0)
		mt.None[command.Send](r.Rig, name)
		r.after(orderGap)
		mt.Want(t, name+": the next order", mt.Take[command.SignOrder](r.Rig).Order.Size, r.Facts.Account.Short-90*coin)
	}
}

func TestOnlyAReplyThatSaysWhatHappenedSettlesAnOrder(t *testing.T) {
	for verdict, settles := range map[market.Verdict]bool{market.Unfilled: true, market.Refused: true, market.NonceUsed: false, "unheard of": false} {
		r := hedging(t, sale(10*coin))
		_, send := r.send()
		send.Finish(market.Reply{Verdict: verdict}, nil)
		r.after(0)
		mt.Want(t, string(verdict), mt.Last[*journal.Action](r.Rig).Settled, settles)
	}
}

func TestAnOrderOfUnknownFateIsCopiedTwiceAndNeverReplaced(t *testing.T) {
	r, order := unanswered(t)
	copies := 0
	for range 60 {
		for _, c := range mt.TakeAll[command.Send](r.Rig) {
			copies++
			mt.Want(t, "bytes", string(c.Action.Body), order.ID)
			c.Finish(market.Reply{Verdict: market.Refused}, nil)
		}
		for _, c := range mt.TakeAll[command.ReadOrder](r.Rig) {
			c.Fail(mt.ErrDown)
		}
		r.after(time.Second)
	}
	mt.Want(t, "copies", copies, 2)
	mt.None[command.SignOrder](r.Rig, "beside an unknown order")
	mt.Want(t, "the rule is told", r.state().HedgeRefused, true)
	r.hedger.VenueIsBack(r.Turn)
	r.after(0)
	mt.Take[command.ReadOrder](r.Rig)
	mt.None[command.Send](r.Rig, "after its expiry")
}

func TestALateReplySettlesAnOrderUnlessACopyMayHaveRun(t *testing.T) {
	for reply, settles := range map[market.Reply]bool{filled(10 * coin): true, {Verdict: market.Refused}: false} {
		r := hedging(t, sale(10*coin))
		_, first := r.send()
		r.after(replyPatience)
		r.after(orderGap)
		mt.Take[command.Send](r.Rig)
		first.Finish(reply, nil)
		r.after(0)
		mt.Want(t, string(reply.Verdict), r.hedger.Unsettled() == nil, settles)
	}
}

func TestALookupSettlesAnOrderOnlyWhenNothingMoreCanComeOfIt(t *testing.T) {
	const expired, longExpired = orderLife + 2*traceGrace, orderLife + facts.ExpiryGrace + time.Second
	for name, c := range map[string]struct {
		at            time.Duration
		status        market.OrderStatus
		short, listed market.Qty
		settled       bool
		hedged        market.Qty
	}{
		"no trace, and it may still run":  {orderLife, market.OrderUnknown, 100, 0, false, 0},
		"no trace after its expiry":       {expired, market.OrderUnknown, 100, 0, true, 0},
		"no status just after its expiry": {expired, "", 100, 0, false, 0},
		"fills and position agree":        {time.Second, market.OrderEnded, 90, 10, true, 10},
		"the position lags the fills":     {time.Second, market.OrderEnded, 96, 10, false, 0},
		"the position alone, once final":  {longExpired, "", 94, 0, true, 6},
		"more has gone than was ordered":  {longExpired, "", 50, 0, true, 10},
	} {
		t.Run(name, func(t *testing.T) {
			r, order := unanswered(t)
			account := market.Account{Time: mt.Start.Add(c.at), Short: c.short * coin}
			mt.Take[command.ReadOrder](r.Rig).Finish(command.OrderTrace{Account: account, Status: c.status}, nil)
			r.after(0)
			for _, read := range mt.TakeAll[command.ReadFills](r.Rig) {
				read.Finish([]market.Fill{{OrderID: "another", Size: coin}, {OrderID: order.ID, Size: c.listed * coin, Price: mt.Mark}}, nil)
			}
			r.after(0)
			mt.Want(t, "settled", mt.Last[*journal.Action](r.Rig).Settled, c.settled)
			mt.Want(t, "hedged", r.trade().Hedged, c.hedged*coin)
		})
	}
}

func TestARestartSendsTheRecordedOrderAndSignsNoOther(t *testing.T) {
	for _, wait := range []time.Duration{0, replyPatience} {
		r := hedging(t, sale(10*coin))
		order, _ := r.send()
		r.after(wait)
		r.restart()
		r.ShowAccount()
		r.after(0)
		again := mt.Take[command.Send](r.Rig)
		mt.Want(t, "bytes", string(again.Action.Body), order.ID)
		again.Finish(filled(10*coin), nil)
		r.after(0)
		r.wantTrade(journal.Completed, 10*coin)
		mt.None[command.SignOrder](r.Rig, "after a restart")
	}
}

func TestARestartWhileSigningOrdersAfresh(t *testing.T) {
	r := hedging(t, sale(10*coin))
	r.restart()
	r.ShowAccount()
	r.after(0)
	mt.None[command.Send](r.Rig, "for an order that was never signed")
	mt.Want(t, "ordered", r.fill(10*coin).Size, 10*coin)
}

func TestAStreamedPositionWaitsAMomentForThePricesOfItsFills(t *testing.T) {
	for name, c := range map[string]struct {
		urgency       controller.Urgency
		wait          time.Duration
		told, settled bool
	}{
		"the fills follow":       {wait: time.Second, told: true, settled: true},
		"they may yet":           {wait: time.Second},
		"they do not":            {wait: fillsPatience, settled: true},
		"a rescue does not wait": {urgency: controller.Urgent, settled: true},
	} {
		r, order := unanswered(t)
		r.decision.Urgency = c.urgency
		r.after(time.Minute)
		r.Facts.Account.Streamed(r.Turn, market.Account{Time: r.Turn.Now, Short: 90 * coin})
		r.after(0)
		price := order.Limit
		if c.told {
			price = mt.Mark
			r.Facts.Account.Heard([]market.Fill{{OrderID: order.ID, Size: order.Size, Price: price}})
		}
		r.after(c.wait)
		if mt.Want(t, name, r.hedger.Unsettled() == nil, c.settled); c.settled {
			mt.Want(t, name+": value", r.trade().HedgedValue, order.Size.At(price))
		}
	}
}
