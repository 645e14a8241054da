package backtest

import (
	"context"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// transferFee is CCTP's forwarding fee.
	transferFee = market.Dollar / 5
	// leastDelay is the time of one step, so that no chain of decisions can hold the clock still.
	leastDelay = 100 * time.Millisecond
	// resumeAfter is how long an operator is taken to need to let the keeper add risk after a liquidation.
	resumeAfter = risk.Day
)

// realistic is the keeper and both venues, on the tape's clock.
type realistic struct {
	tape     *Tape
	settings *Settings
	bands    *bands
	books    *ledger
	policy   controller.Policy
	tracker  controller.Tracker
	// state holds the position itself, and not a copy of it.
	state controller.State

	now   time.Time
	price float64
	rates []market.FundingRate
	// order is the trade under way, and transfers the money in transit, oldest first.
	order     controller.Decision
	orderDue  time.Time
	transfers []transfer
	// lookAgain is when a decision may change although the price does not, or zero.
	lookAgain, resumeAt time.Time
	// dwellEnds is zero unless alpha is waiting out its dwell.
	dwellEnds time.Time
	// resting says that bars may be passed without a walk, and skipped how many in a row have been.
	resting bool
	skipped int
}

type transfer struct {
	amount    market.USD
	toVault   bool
	sent, due time.Time
}

func replayRealistic(ctx context.Context, tape *Tape, s *Settings, bands *bands, books *ledger) error {
	e := &realistic{tape: tape, settings: s, bands: bands, books: books, policy: s.Config.Policy(), rates: tape.ratesAfter(books.From)}
	// The costs were asked for, so they are within budget.
	e.policy.BuyBudget, e.policy.SellBudget = max(e.policy.BuyBudget, s.BuyCost), max(e.policy.SellBudget, s.SellCost)
	e.state = controller.State{
		Position: controller.Position{Cash: s.Capital}, Theta: s.theta(), Lot: 1, Leverage: s.MaxLeverage,
		MarginRoom: unlimited, CanWithdraw: true, BuyCost: flatCurve(s.BuyCost), SellCost: flatCurve(s.SellCost),
	}
	if err := e.open(); err != nil {
		return err
	}
	for i := range tape.bars {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !e.coast(i) {
			e.walk(i)
		}
		e.record()
	}
	return nil
}

func (e *realistic) walk(i int) {
	e.catchUp(i)
	bar, liquidations := &e.tape.bars[i], e.books.Liquidations
	history.Walk(*bar, func(fraction, price float64) { e.move(e.tape.timeIn(bar, fraction), price) })
	if e.books.Liquidations > liquidations {
		e.books.BarsPastBarrier++
	}
}

// open builds the position at the first price, in the minute before the tape starts, unless the carry gate is shut.
func (e *realistic) open() error {
	e.now = e.books.From.Add(-time.Minute)
	e.move(e.now, e.tape.bars[0].Open)
	e.move(e.books.From, e.price)
	// A position that waits for funding may open later.
	if most := e.settings.Capital.Times((1 - e.policy.CashBuffer) * (1 - e.policy.SaleLanding())); e.state.Short == 0 && (most < e.policy.BuyMinSize || e.state.CarryBar == "" && !e.settings.corridor()) {
		return input.Errorf("%s USD opens no position, since the least trade is %s USD: raise --capital or lower --min-trade",
			e.settings.Capital.Whole(), max(e.policy.BuyMinSize, 2*market.MinOrder).Whole())
	}
	e.record()
	return nil
}

func (e *realistic) record() {
	e.books.closed(closing{e.now, e.price, e.state.Equity().Float(), e.state.Alpha(), e.bands.band})
}

// move lives through the time until the next price, and then meets it.
func (e *realistic) move(at time.Time, price float64) {
	for next := e.nextEvent(at); next.Before(at); next = e.nextEvent(at) {
		e.now = next
		e.tick()
	}
	e.meet(at, price)
	e.tick()
}

func (e *realistic) meet(at time.Time, price float64) {
	s, mark := &e.state, market.PriceOf(price*e.tape.scale)
	s.Margin += s.Notional() - s.Short.At(mark)
	e.now, e.price, s.Mark = at, price, mark
}

// nextEvent returns when something next falls due, or the limit if that is sooner.
func (e *realistic) nextEvent(limit time.Time) time.Time {
	consider := func(due time.Time) {
		if !due.IsZero() && due.Before(limit) {
			limit = due
		}
	}
	consider(e.orderDue)
	if len(e.transfers) > 0 {
		consider(e.transfers[0].due)
	}
	if len(e.rates) > 0 {
		consider(e.rates[0].Time)
	}
	consider(e.nextLook(limit))
	return limit
}

func (e *realistic) tick() {
	e.liquidateIfDue()
	e.settle()
	e.assess()
	if e.lookAgain, e.dwellEnds, e.resting = (time.Time{}), (time.Time{}), false; e.state.TradeUnderWay {
		return
	}
	switch d := controller.Decide(&e.state, &e.policy); {
	case d.Acts():
		e.act(d)
		e.lookAgain = e.now.Add(leastDelay)
	case d.Reason == controller.InBand || d.Reason == controller.Flat:
		e.state.Origin, e.resting = "", e.rests(&d)
	case d.Reason == controller.Dwelling:
		e.state.Origin, e.dwellEnds = "", e.now.Add(e.policy.Dwell-e.state.AboveUpperFor)
		fallthrough
	case d.Reason == controller.TooVolatile:
		e.lookAgain = e.now.Add(time.Minute)
	}
}

// assess fills in the part of the state that follows from the position and the time.
func (e *realistic) assess() {
	s := &e.state
	e.bands.observe(e.now, e.price)
	e.bands.apply(&e.policy, s)
	// The venue holds back the initial margin, and at least a tenth of the notional.
	s.Withdrawable = max(s.Margin-s.Notional()/market.USD(min(s.Leverage, 10)), 0)
	s.TradeUnderWay, s.ReduceOnly = !e.orderDue.IsZero(), e.now.Before(e.resumeAt)
	// The daemon counts on a transfer until it is overdue, at twice its route's usual time.
	s.ArrivesIn = 0
	for _, t := range e.transfers {
		if !t.toVault {
			s.ArrivesIn = 2*max(e.settings.Config.Margin.CCTPTime, e.settings.TransferDelay) - e.now.Sub(t.sent)
		}
	}
	e.tracker.Observe(e.now, s, e.policy.Band)
}

// liquidateIfDue assumes the worst that the venue does: it takes the whole short and keeps the margin.
func (e *realistic) liquidateIfDue() {
	s := &e.state
	e.books.MinAlpha = min(e.books.MinAlpha, s.Alpha())
	if s.Short == 0 || s.Margin >= s.Notional().Times(s.Theta) {
		return
	}
	e.books.Liquidations++
	e.books.Cost += max(s.Margin, 0)
	s.Short, s.Margin, e.resumeAt = 0, 0, e.now.Add(resumeAfter)
	if e.order.Side != market.SellBasis {
		e.order, e.orderDue = controller.Decision{}, time.Time{}
	}
}

// settle pays the funding, lands the transfers and fills the trade that have fallen due.
func (e *realistic) settle() {
	s := &e.state
	for ; len(e.rates) > 0 && !e.rates[0].Time.After(e.now); e.rates = e.rates[1:] {
		s.Margin += e.books.funded(e.rates[0].Rate, s.Notional().Float())
	}
	for ; len(e.transfers) > 0 && !e.transfers[0].due.After(e.now); e.transfers = e.transfers[1:] {
		t := e.transfers[0]
		e.books.Cost += transferFee
		if t.toVault {
			s.ToVault, s.Cash = s.ToVault-t.amount, s.Cash+t.amount-transferFee
		} else {
			s.ToAccount, s.Margin = s.ToAccount-t.amount, s.Margin+t.amount-transferFee
		}
	}
	if !e.orderDue.IsZero() && !e.orderDue.After(e.now) {
		e.fill(e.order)
		e.order, e.orderDue = controller.Decision{}, time.Time{}
	}
}

// act starts a decision's parts, as the engine does. A buy-basis that needs a transfer first is decided again after it.
func (e *realistic) act(d controller.Decision) {
	switch d.Side {
	case "":
	case market.BuyBasis:
		e.state.Origin = d.Purpose
	default:
		e.state.Origin = ""
	}
	e.post(d.Post)
	if d.Withdraw > 0 {
		e.state.Margin, e.state.ToVault = e.state.Margin-d.Withdraw, e.state.ToVault+d.Withdraw
		e.transfers = append(e.transfers, transfer{d.Withdraw, true, e.now, e.after(e.settings.TransferDelay)})
	}
	if d.Side != "" && (d.Side != market.BuyBasis || d.Post+d.Withdraw == 0) {
		e.order, e.orderDue = d, e.after(e.settings.TradeDelay)
	}
}

// after returns when a delay that starts now ends. The opening does not wait.
func (e *realistic) after(delay time.Duration) time.Time {
	if e.now.Before(e.books.From) {
		delay = 0
	}
	return e.now.Add(max(delay, leastDelay))
}

func (e *realistic) post(amount market.USD) {
	if s := &e.state; amount >= controller.MinTransfer {
		s.Cash, s.ToAccount = s.Cash-amount, s.ToAccount+amount
		e.transfers = append(e.transfers, transfer{amount, false, e.now, e.after(e.settings.TransferDelay)})
	}
}

// fill makes a whole decision's trade at the mark. The spot leg pays its cost.
func (e *realistic) fill(d controller.Decision) {
	s := &e.state
	t := Trade{Time: e.now, Side: d.Side, Reason: d.Purpose, Alpha: s.Alpha()}
	if e.now.Before(e.books.From) {
		t.Time = e.books.From
	}
	short := s.Short
	switch d.Side {
	case market.BuyBasis:
		qty := d.Size.Times(1 / (1 + e.settings.BuyCost.Fraction())).Buys(s.Mark)
		t.Size = qty.At(s.Mark)
		t.Cost = d.Size - t.Size
		s.Cash, s.Spot, short = s.Cash-d.Size, s.Spot+qty, short+qty
	case market.SellBasis, market.SpotOnly:
		t.Size = d.Qty.At(s.Mark)
		t.Cost = t.Size.Times(e.settings.SellCost.Fraction())
		s.Cash, s.Spot = s.Cash+t.Size-t.Cost, s.Spot-d.Qty
		short = min(short, s.Spot)
		e.post(min(d.Forward, t.Size-t.Cost))
	case market.PerpOnly:
		t.Size = d.Qty.Abs().At(s.Mark)
		t.Cost = t.Size.Times(takerFee.Fraction())
		s.Margin, short = s.Margin-t.Cost, short+d.Qty
	}
	s.Short = short
	e.books.traded(t)
}
