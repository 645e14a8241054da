package trade

import (
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// orderGap and the longest gaps bound the rate of orders, since the address's allowance is for life.
	orderGap         = 250 * time.Millisecond
	longestOrderGap  = 15 * time.Second
	longestUrgentGap = 2 * time.Second
	// urgentMisses in a row, five minutes of them, end the shorter gap.
	urgentMisses = 150
	// refusedAfter misses in a row show that the venue is turning orders down.
	refusedAfter = 3
	// crumbPause is how long a few dollars that would not fill are left, so that they hold up no sale.
	crumbPause = 30 * time.Minute
	// shortPause keeps the keeper from buying again into a venue that just refused to hedge. It doubles each time.
	shortPause = 2 * time.Hour
)

// Hedger changes the short for the trades that need it, a cut before any other.
type Hedger struct {
	trades *Trades
	facts  *facts.Facts
	orders orders
	// orderID names an order, given its action's id.
	orderID func(actionID int64) string
	// next paces the orders of hedges, and nextCut those of a cut, which inherits no back-off.
	next, nextCut, crumb machine.Timer
	urgent               bool
	denied               denied
}

// NewHedger resumes an unsettled order, which may be nil.
func NewHedger(turn *machine.Turn, trades *Trades, orderID func(actionID int64) string, open *journal.Action) *Hedger {
	return &Hedger{trades: trades, facts: trades.facts, orderID: orderID, orders: newOrders(turn, trades.facts, open)}
}

// Unsettled returns the order that may have reached the venue, or nil.
func (h *Hedger) Unsettled() *journal.Action { return h.orders.unsettled() }

// LastNonce returns the last nonce that this process signed an order with.
func (h *Hedger) LastNonce() uint64 { return h.orders.lastNonce }

// VenueIsBack ends every back-off.
func (h *Hedger) VenueIsBack(turn *machine.Turn) {
	h.orders.venueIsBack(turn)
	h.next.NoLaterThan(turn, turn.Now)
	h.nextCut.NoLaterThan(turn, turn.Now)
}

// Acknowledge ends the pause after a hedge that was given up, and resets the breaker.
func (h *Hedger) Acknowledge(turn *machine.Turn) {
	h.trades.Memory.NoShortUntil = time.Time{}
	h.trades.Memory.Breaker.reset(turn)
	turn.Remember()
}

func isCut(t *journal.Trade) bool {
	return t.State == journal.Hedging && t.Side == market.PerpOnly && t.Purpose == market.ForEmergency
}

func isHedge(t *journal.Trade) bool { return t.State == journal.Hedging && !isCut(t) }

// Describe tells the rule of the hedges. A cut from an earlier release aims for the rescue level.
func (h *Hedger) Describe(turn *machine.Turn, s *controller.State, rescueLevel float64) {
	if t := h.trades.find(isHedge); t != nil {
		s.TradeUnderWay, s.HedgeRefused = true, h.next.Failures(turn.Now) >= refusedAfter
		s.Hedging = controller.OpenHedge{Adds: t.Goal > 0, Left: h.left(t).At(t.Mark), For: turn.Now.Sub(t.Swapped), Misses: t.Misses}
	}
	if t := h.trades.find(isCut); t != nil {
		s.TradeUnderWay, s.HedgeRefused = true, s.HedgeRefused || h.nextCut.Failures(turn.Now) >= refusedAfter
		if s.Cutting = (controller.OpenCut{To: t.CutTo, For: turn.Now.Sub(t.Started)}); t.CutTo == 0 {
			s.Cutting.To = rescueLevel
		}
	}
	s.HedgeRefused = s.HedgeRefused || h.orders.state == orderUnknown
	s.Blocked.Crumb, s.Blocked.Short = !h.crumb.Due(turn), !turn.Reached(h.trades.Memory.NoShortUntil)
	s.Blocked.Correction = !turn.Reached(h.trades.Memory.Breaker.NextAt)
}

// Absorb applies what became of the order in hand, and ends the trades that have nothing left to do.
func (h *Hedger) Absorb(turn *machine.Turn) {
	if done := h.orders.advance(turn, h.urgent, h.trades.Memory.Breaker.Tripped() && !h.urgent); done != nil {
		if t := h.trades.byID(done.action.TradeID); done.filled == 0 {
			h.missed(turn, t, done)
		} else {
			h.filled(turn, t, done)
		}
	}
	h.denied.check(turn, &h.trades.Memory.Breaker, h.facts.Account.Stream.Fills)
	if !h.canSize() {
		return
	}
	for {
		t := h.trades.find(func(t *journal.Trade) bool { return t.State == journal.Hedging && h.left(t) == 0 })
		if t == nil {
			return
		}
		h.trades.finish(turn, t, hedged)
	}
}

// canSize reports whether the short is known well enough to size an order.
func (h *Hedger) canSize() bool {
	return h.orders.state == noOrder && h.facts.Account.Known() && !h.facts.Account.Uncertain && h.facts.Listing.Lot > 0
}

// left returns the size of a trade's next order, or 0 when its hedge is complete.
func (h *Hedger) left(t *journal.Trade) market.Qty {
	short, lot := h.facts.Account.Short, h.facts.Listing.Lot
	if lot == 0 {
		return 0
	}
	left := t.Goal.Abs() - t.Hedged
	spot, known := h.spotHeld(t)
	switch gap := spot.Floor(lot) - short; {
	case isCut(t): // it is meant to take the short under the spot
	case !known && t.Side == market.PerpOnly:
	case !known:
		left = min(left, t.Spot.Qty-t.Hedged)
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

// spotHeld returns the vault's spot. Until the chain has been read, a sale knows what it left.
func (h *Hedger) spotHeld(t *journal.Trade) (spot market.Qty, known bool) {
	if vault := &h.facts.Vault; vault.Known() {
		return vault.Vault.Spot, true
	}
	return t.SpotBefore - t.Spot.Qty, t.Side == market.SellBasis && t.SpotBefore > 0
}

func (h *Hedger) timerOf(t *journal.Trade) *machine.Timer {
	if isCut(t) {
		return &h.nextCut
	}
	return &h.next
}

func (h *Hedger) filled(turn *machine.Turn, t *journal.Trade, done *execution) {
	order := &done.action.Order
	fee := done.value.Times(h.facts.Standing.TakerFee.Fraction())
	t.OrderIDs = append(t.OrderIDs, order.ID)
	t.Hedged, t.HedgedValue, t.TakerFee = t.Hedged+done.filled, t.HedgedValue+done.value, t.TakerFee+fee
	turn.SaveTrade(t)

	proceeds, verb := done.value, "Shorted"
	if order.Buy {
		proceeds, verb = -proceeds, "Bought back"
	}
	h.facts.Account.Filled(turn, done.action, shortAfter(done.action, done.filled), proceeds-fee)
	h.next.Set(turn, 0)
	h.nextCut.Set(turn, 0)
	if done.filled < order.Size {
		h.timerOf(t).Set(turn, orderGap)
		h.facts.Prices.RefreshBook(turn)
	}
	turn.Say(machine.Remark{
		Text:  fmt.Sprintf("%s %s %s on the perp at %.6g", verb, done.filled, h.facts.Listing.Coin, done.value.Per(done.filled).Float()),
		Trade: t, Order: order.ID,
	})
}

// missed slows a hedge down and widens its next limit. A cut's first miss costs it no time.
func (h *Hedger) missed(turn *machine.Turn, t *journal.Trade, done *execution) {
	h.denied.add(done.action.Order.ID)
	t.Misses++
	turn.SaveTrade(t)
	timer := h.timerOf(t)
	if timer.Fail(turn, orderGap, longestOrderGap); isCut(t) && timer.Failures(turn.Now) == 1 {
		timer.NoLaterThan(turn, turn.Now)
	}
	h.facts.Prices.RefreshBook(turn)
	if t.Misses == refusedAfter {
		// The listing or the agent may be gone.
		h.facts.Listing.Source.Refresh(turn)
		h.facts.Standing.Source.Refresh(turn)
	}
	turn.WarnAttempt("The hedge is not complete", t.Misses, done.err)
}

// Act follows a decision: it begins and ends trades of the short alone, and sends the order that is due.
func (h *Hedger) Act(turn *machine.Turn, d *controller.Decision, s *controller.State) {
	urgent := d.Urgency == controller.Urgent
	// A refusal that was distrusted is believed now, which frees the way for a cut.
	turn.Changed = turn.Changed || urgent && !h.urgent && h.orders.denial != nil
	h.urgent = urgent
	for _, timer := range [...]*machine.Timer{&h.next, &h.nextCut} {
		if h.urgent && timer.Failures(turn.Now) < urgentMisses {
			timer.NoLaterThan(turn, turn.Now.Add(longestUrgentGap))
		}
	}
	if !h.canSize() {
		return
	}
	h.obey(turn, d.Hedge)
	t := h.cut(turn, d, s)
	if t == nil && d.Side == market.PerpOnly && !s.TradeUnderWay && (d.Qty < 0 || h.facts.Account.Confirmed(turn)) {
		h.begin(turn, d, s)
	}
	if d.Cut.Qty == 0 {
		t = h.trades.find(isHedge)
	}
	if t != nil && h.left(t) > 0 && h.timerOf(t).Due(turn) {
		size, id := h.left(t), turn.NextID()
		h.orders.begin(turn, id, t.ID, market.Order{
			ID: h.orderID(id), Buy: t.Goal < 0, ReduceOnly: t.Goal < 0, Size: size, Limit: limit(turn.Now, t, size, &h.facts.Prices, d, s.Mark),
		})
	}
}

func (h *Hedger) obey(turn *machine.Turn, verdict controller.HedgeVerdict) {
	t := h.trades.find(isHedge)
	switch m := &h.trades.Memory; {
	case t == nil:
	case verdict == controller.LeaveCrumb:
		h.crumb.Set(turn, crumbPause)
		h.trades.finish(turn, t, hedged)
	case verdict == controller.GiveUpHedge:
		m.NoShortUntil = turn.Now.Add(machine.Doubled(shortPause, m.Abandons, day)).UTC()
		m.Abandons++
		turn.Remember()
		fallthrough
	case verdict == controller.YieldHedge:
		h.trades.finish(turn, t, gaveUp)
	}
}

// cut begins, sizes afresh or ends the cut, and returns it while it is open.
func (h *Hedger) cut(turn *machine.Turn, d *controller.Decision, s *controller.State) *journal.Trade {
	t := h.trades.find(isCut)
	switch {
	case t != nil && d.Cut.To == 0:
		h.trades.finish(turn, t, hedged)
		return nil
	case d.Cut.Qty == 0:
		return t
	case t == nil:
		t = h.begin(turn, &controller.Decision{Side: market.PerpOnly, Purpose: market.ForEmergency, Qty: -d.Cut.Qty, Size: d.Cut.Qty.At(s.Mark)}, s)
	}
	t.Goal, t.CutTo = -d.Cut.Qty-t.Hedged, d.Cut.To
	if h.nextCut.Due(turn) {
		turn.SaveTrade(t)
	}
	return t
}

func (h *Hedger) begin(turn *machine.Turn, d *controller.Decision, s *controller.State) *journal.Trade {
	t := h.trades.begin(turn, perpOnly, d, s)
	sweep := h.facts.Prices.Sweep(turn.Now, d.Qty < 0, d.Qty.Abs())
	t.Goal, t.Swapped, t.BookPrice, t.SpotBefore = d.Qty, t.Started, sweep.Worst, s.Spot
	t.TargetCost = h.facts.Standing.TakerFee + slippage(t, sweep.Size, sweep.Value)
	h.timerOf(t).Set(turn, 0)
	turn.SaveTrade(t)
	return t
}

// hurry lets a new swap's hedge go at once, unless an earlier hedge is being refused.
func (h *Hedger) hurry(turn *machine.Turn) {
	if h.trades.find(isHedge) == nil {
		h.next.Set(turn, 0)
	}
	h.next.NoLaterThan(turn, turn.Now)
}
