package engine

import (
	"context"
	"errors"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/controller"
	"basiskeeper/market"
)

const (
	// askNowEvery is just slower than the free 1inch plan allows.
	askNowEvery = 1100 * time.Millisecond
	// nearEvery stays inside the free plan's month even if a trade is near all month.
	nearEvery = 35 * time.Second
	// samplesPerSize is the window of the rolling median.
	samplesPerSize = 3
	// nearLower is the share of the way from the lower boundary to the target within which a sale is near.
	nearLower = 0.2
)

// sizeSteps are the sampled sizes, as multiples of q_min.
var sizeSteps = [...]market.USD{1, 3, 10, 30, 100}

// sideCosts is what the sampler has measured of one side.
type sideCosts struct {
	curve market.CostCurve
	// instant is the last sample, and at when it was taken.
	instant market.Bps
	at      time.Time
}

// urge says how much fresh costs are wanted.
type urge struct {
	ready, busy bool
	// near is the side of a trade that may come soon, if any.
	near market.Side
	// sizes is how many of the steps a position of this size could use.
	sizes int
}

func (v *view) quoteUrge() urge {
	u := urge{ready: v.known() && !v.work.ChainAt.IsZero(), busy: v.state.TradeUnderWay || v.state.Refilling || v.state.Rest.Side != "", sizes: 1}
	for u.sizes < len(sizeSteps) && sizeSteps[u.sizes-1]*min(v.policy.BuyMinSize, v.policy.SellMinSize) < v.state.Equity() {
		u.sizes++
	}
	switch band, reason := v.policy.Band, v.decision.Reason; {
	case v.state.Alpha() < band.Lower+nearLower*(band.Target-band.Lower), v.state.QueuedShare > 0:
		u.near = market.SellBasis
	case reason == controller.AwaitingQuotes, reason == controller.TooLittleDepth,
		reason == controller.Dwelling && v.policy.Dwell-v.state.AboveUpperFor < 10*time.Minute:
		u.near = market.BuyBasis
	}
	return u
}

// sampler measures the cost curves. Quotes are scarce, so it asks slowly
// when idle, faster near a trade, and at once for a size that it does not know.
type sampler struct {
	engine *Engine
	wake   clock.Signal
	// told belongs to the loop.
	told urge

	buy, sell [len(sizeSteps)]rung
	last      time.Time
	failures  int
}

// rung holds the latest samples of one side and size.
type rung struct {
	costs []market.Bps
	// thin says that the visible book was too thin for the size.
	thin bool
	at   time.Time
}

func (s *sampler) run(ctx context.Context) {
	for ctx.Err() == nil {
		v := s.engine.board.read()
		u := v.quoteUrge()
		if !u.ready || u.busy {
			s.wake.Wait(ctx, time.Minute)
			continue
		}
		s.publish(&v, u)
		side, step, gap := s.next(u)
		if wait := gap - s.engine.Clock.Now().Sub(s.last); wait > 0 {
			s.wake.Wait(ctx, wait)
			continue
		}
		err := s.sample(ctx, &v, side, step)
		s.last = s.engine.Clock.Now()
		if err == nil {
			s.failures = 0
		} else if s.failures++; s.failures == 3 && ctx.Err() == nil {
			s.engine.Log.Warn("Costs cannot be sampled", zap.Error(err))
		}
	}
}

func (s *sampler) rungs(side market.Side) *[len(sizeSteps)]rung {
	if side == market.BuyBasis {
		return &s.buy
	}
	return &s.sell
}

// stale reports whether a rung has missed several of its turns.
func (s *sampler) stale(r *rung) bool {
	return age(s.engine.Clock.Now(), r.at) > 6*time.Duration(len(sizeSteps))*s.engine.settings.QuoteEvery
}

// next returns the rung whose turn it is, and how long after the last sample it is due.
func (s *sampler) next(u urge) (side market.Side, step int, gap time.Duration) {
	idle := s.engine.settings.QuoteEvery
	sides := []market.Side{market.BuyBasis, market.SellBasis}
	if u.near == market.SellBasis {
		slices.Reverse(sides)
	}
	gap, side = idle, sides[0]
	for _, candidate := range sides {
		for i := range u.sizes {
			r := &s.rungs(candidate)[i]
			if s.stale(r) {
				return candidate, i, min(askNowEvery<<min(s.failures, 8), idle)
			}
			// Near a trade the other side is left alone until it is about to go stale.
			wanted := u.near == "" || candidate == u.near || age(s.engine.Clock.Now(), r.at) > 4*time.Duration(len(sizeSteps))*idle
			if wanted && r.at.Before(s.rungs(side)[step].at) {
				side, step = candidate, i
			}
		}
	}
	if u.near != "" {
		gap = min(nearEvery, idle)
	}
	return side, step, gap
}

func (v *view) sampledSize(side market.Side, step int) market.USD {
	if side == market.BuyBasis {
		return sizeSteps[step] * v.policy.BuyMinSize
	}
	return sizeSteps[step] * v.policy.SellMinSize
}

// sample measures one rung: the best spot quote against the perp's price for the same depth.
func (s *sampler) sample(ctx context.Context, v *view, side market.Side, step int) error {
	book, err := s.engine.Venue.Book(ctx)
	if err != nil {
		return err
	}
	size, r := v.sampledSize(side, step), &s.rungs(side)[step]
	pay := market.Exchange{BuySpot: side == market.BuyBasis, USD: size, Qty: size.Buys(v.state.Mark)}
	if _, _, deep := book.HedgePrice(pay); !deep {
		*r = rung{thin: true, at: s.engine.Clock.Now()}
		return nil
	}
	if pay.BuySpot {
		pay.Qty = 0
	} else {
		pay.USD = 0
	}
	quote, err := s.bestQuote(ctx, pay)
	if err != nil && step > 0 && s.failures >= 2 {
		// A size that no route will quote must not keep the smaller ones from being used.
		*r = rung{thin: true, at: s.engine.Clock.Now()}
	}
	if err != nil {
		return err
	}
	perp, _, _ := book.HedgePrice(quote)
	cost, now := market.Wedge(quote, perp, v.work.Fees), s.engine.Clock.Now()
	if s.stale(r) {
		r.costs = nil
	}
	*r = rung{costs: append(r.costs[max(len(r.costs)+1-samplesPerSize, 0):], cost), at: now}
	s.engine.inbox.update(func(n *news) {
		costs := n.costs(side)
		costs.instant, costs.at = cost, now
	})
	return nil
}

func (n *news) costs(side market.Side) *sideCosts {
	if side == market.BuyBasis {
		return &n.buy
	}
	return &n.sell
}

func (s *sampler) bestQuote(ctx context.Context, pay market.Exchange) (best market.Exchange, failures error) {
	found := false
	for _, quoter := range s.engine.Quoters {
		if found && s.engine.settings.QuotersInOrder {
			break
		}
		quote, err := quoter.Quote(ctx, pay)
		failures = errors.Join(failures, err)
		if err == nil && (!found || quote.Beats(best)) {
			best, found = quote, true
		}
	}
	if found {
		return best, nil
	}
	return best, errors.Join(market.ErrNoQuote, failures)
}

// publish hands the loop each curve that has changed. A curve with a stale rung counts as not measured.
func (s *sampler) publish(v *view, u urge) {
	for _, side := range []market.Side{market.BuyBasis, market.SellBasis} {
		curve := market.CostCurve{Measured: true}
		for i := range u.sizes {
			r := &s.rungs(side)[i]
			if s.stale(r) {
				curve = market.CostCurve{}
				break
			}
			if !r.thin {
				sorted := slices.Sorted(slices.Values(r.costs))
				median := (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
				curve.Points[curve.Count] = market.CostPoint{Size: v.sampledSize(side, i), Cost: median}
				curve.Count++
			}
		}
		if curve != v.costs(side).curve {
			s.engine.inbox.update(func(n *news) { n.costs(side).curve = curve })
		}
	}
}
