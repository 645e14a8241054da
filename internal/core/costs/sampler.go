// Package costs measures what each side of the trade costs by size. Quotes are scarce, so it asks slowly
// when idle, faster near a trade, and at once for a size that it does not know.
package costs

import (
	"errors"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// askNowEvery is just slower than the free 1inch plan allows.
	askNowEvery = 1100 * time.Millisecond
	// nearEvery stays inside the free plan's month even if a trade is near all month.
	nearEvery = 35 * time.Second
	// nearLower is the share of the way from the lower boundary to the target within which a sale is near.
	nearLower = 0.2
)

// Settings are the operator's choices for sampling.
type Settings struct {
	Routes int
	// InOrder asks a route only when those before it do not serve.
	InOrder bool
	// Every paces the samples while no trade is near.
	Every time.Duration
}

// Sampler keeps both sides' curves current.
type Sampler struct {
	Buy, Sell Side
	Exit      Exit

	settings Settings
	last     time.Time
	failures int
	sample   sample
	// control is a side whose smallest size is to be sampled next, or nil.
	control *Side
}

// sample is the one being taken: the book, and then the routes' quotes. One for the exit has no side and no book.
type sample struct {
	running bool
	side    *Side
	step    int
	pay     market.Exchange
	book    command.Slot[market.Book]
	depth   *market.Book
	quotes  []command.Slot[market.Exchange]
	// asked and heard count routes.
	asked, heard int
	best         market.Exchange
	failures     error
}

// New returns a sampler that knows nothing.
func New(settings Settings) *Sampler {
	s := &Sampler{settings: settings, Buy: Side{buys: true}}
	s.sample.quotes = make([]command.Slot[market.Exchange], settings.Routes)
	return s
}

// Advance takes the answers that have come, and begins the sample that is due. While busy, the routes are left to the trade.
func (s *Sampler) Advance(turn *machine.Turn, state *controller.State, p *controller.Policy, reason controller.Reason, fees market.Fees, busy bool) {
	if s.sample.running {
		s.hear(turn, state, p, fees)
	}
	if busy || s.sample.running {
		return
	}
	// Only the sizes that a position of this size could use are sampled.
	steps := 1
	for steps < len(sizeSteps) && sizeSteps[steps-1]*min(p.BuyMinSize, p.SellMinSize) < state.Equity() {
		steps++
	}
	staleBefore := turn.Now.Add(-6 * time.Duration(len(sizeSteps)) * s.settings.Every)
	s.Buy.publish(turn, p.BuyMinSize, steps, staleBefore)
	s.Sell.publish(turn, p.SellMinSize, steps, staleBefore)

	if reason == controller.AwaitingQuotes && state.Ceilings.ExitUnknown && s.Buy.Curve.Measured {
		if turn.Reached(s.last.Add(machine.Doubled(askNowEvery, s.failures, s.settings.Every))) {
			s.sample = sample{running: true, quotes: s.sample.quotes, pay: market.Exchange{Qty: s.Exit.size(state, p).Buys(state.Mark)}}
			turn.Changed = true
		}
		return
	}
	s.Exit.search = exitSearch{}
	side, step, gap := s.next(turn.Now, s.near(state, p, reason), steps, staleBefore)
	if !turn.Reached(s.last.Add(gap)) {
		return
	}
	if s.control != nil {
		side, step, s.control = s.control, 0, nil
	}
	size := sizeSteps[step] * side.minSize
	s.sample = sample{running: true, side: side, step: step, quotes: s.sample.quotes, pay: market.Exchange{BuySpot: side.buys, USD: size, Qty: size.Buys(state.Mark)}}
	if side.rungs[step].at.Before(staleBefore) {
		side.rungs[step].costs = nil
	}
	turn.Issue(command.ReadBook{Call: s.sample.book.Open(turn.Now)})
}

// near returns the side of a trade that may come soon, or nil.
func (s *Sampler) near(state *controller.State, p *controller.Policy, reason controller.Reason) *Side {
	switch band := p.Band; {
	case state.Alpha() < band.Lower+nearLower*(p.Resting()-band.Lower), state.QueuedShare > 0:
		return &s.Sell
	case reason == controller.AwaitingQuotes, reason == controller.TooLittleDepth && !state.Unwind,
		reason == controller.Dwelling && p.Dwell-state.AboveUpperFor < 10*time.Minute:
		return &s.Buy
	case state.Unwind && state.Spot > 0:
		return &s.Sell
	}
	return nil
}

// next returns the rung whose turn it is, and how long after the last sample it is due.
func (s *Sampler) next(now time.Time, near *Side, steps int, staleBefore time.Time) (side *Side, step int, gap time.Duration) {
	gap = s.settings.Every
	sides := [...]*Side{&s.Buy, &s.Sell}
	if near == &s.Sell {
		sides[0], sides[1] = sides[1], sides[0]
	}
	side, ageing := sides[0], now.Add(-4*time.Duration(len(sizeSteps))*gap)
	for _, candidate := range sides {
		for i := range steps {
			at := candidate.rungs[i].at
			if at.Before(staleBefore) {
				return candidate, i, machine.Doubled(askNowEvery, s.failures, gap)
			}
			// Near a trade the other side is left alone until it is about to go stale.
			if (near == nil || candidate == near || at.Before(ageing)) && at.Before(side.rungs[step].at) {
				side, step = candidate, i
			}
		}
	}
	if near != nil {
		gap = min(nearEvery, gap)
	}
	return side, step, gap
}

// hear measures one rung: the best spot quote against the perp's price for the same depth.
func (s *Sampler) hear(turn *machine.Turn, state *controller.State, p *controller.Policy, fees market.Fees) {
	m := &s.sample
	if call := m.book.Take(); call != nil {
		if _, _, deep := call.Answer.HedgePrice(m.pay); call.Err != nil || !deep {
			if call.Err == nil {
				m.side.tooThin(turn.Now, m.step)
			}
			s.end(turn, call.Err)
			return
		}
		m.depth = &call.Answer
	}
	if m.depth == nil && m.side != nil {
		return
	}
	m.hearQuotes()
	served := m.best != market.Exchange{}
	for m.asked < len(m.quotes) && (!s.settings.InOrder || m.heard == m.asked && !served) {
		turn.Issue(command.Quote{Call: m.quotes[m.asked].Open(turn.Now), Route: m.asked, Pay: m.payment()})
		m.asked++
	}
	switch {
	case m.heard < m.asked:
	case m.side == nil:
		var err error
		if s.Exit.hear(turn.Now, state.Spot, market.Wedge(m.best, state.Mark, market.Fees{Taker: fees.Taker}), served, p.EmergencyBudget) {
			err = errors.Join(market.ErrNoQuote, m.failures)
		}
		s.end(turn, err)
	case served:
		perp, _, _ := m.depth.HedgePrice(m.best)
		m.side.add(turn.Now, m.step, market.Wedge(m.best, perp, fees))
		s.end(turn, nil)
	default:
		// A size that no route will quote must not keep the smaller ones from being used. Only a quote in between tells that from an outage.
		switch r := &m.side.rungs[m.step]; {
		case m.step == 0:
		case r.unquoted && s.failures == 0:
			m.side.tooThin(turn.Now, m.step)
		default:
			r.unquoted, s.control = true, m.side
		}
		s.end(turn, errors.Join(market.ErrNoQuote, m.failures))
	}
}

func (m *sample) payment() market.Exchange {
	if m.pay.BuySpot {
		return market.Exchange{BuySpot: true, USD: m.pay.USD}
	}
	return market.Exchange{Qty: m.pay.Qty}
}

func (m *sample) hearQuotes() {
	for i := range m.asked {
		if call := m.quotes[i].Take(); call != nil {
			m.heard, m.failures = m.heard+1, errors.Join(m.failures, call.Err)
			if call.Err == nil && (m.best == market.Exchange{} || call.Answer.Beats(m.best)) {
				m.best = call.Answer
			}
		}
	}
}

func (s *Sampler) end(turn *machine.Turn, err error) {
	s.sample.running, s.last, turn.Changed = false, turn.Now, true
	if err == nil {
		s.failures = 0
	} else if s.failures++; s.failures == 3 {
		turn.Warn("Costs cannot be sampled", err)
	}
}
