package backtest

import (
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

// Most bars leave alpha inside its band with nothing under way. The rule holds at each of their prices, so it is not asked.

// coast passes a bar without walking it, if nothing can happen inside it, and reports whether it did.
func (e *realistic) coast(i int) bool {
	bar, s := &e.tape.bars[i], &e.state
	end := bar.Time.Add(e.tape.period)
	if !e.resting || !bar.Time.Equal(e.now) || len(e.rates) > 0 && e.rates[0].Time.Before(end) || e.bands.changesBefore(end) {
		return false
	}
	highest, least := e.alphaAt(min(bar.Low, bar.Open, bar.Close)), e.alphaAt(max(bar.High, bar.Open, bar.Close))
	if !e.inside(least) || !e.inside(highest) {
		return false
	}
	e.books.MinAlpha, e.skipped = min(e.books.MinAlpha, least), e.skipped+1
	e.meet(end, bar.Close)
	e.books.MinAlpha = min(e.books.MinAlpha, s.Alpha())
	e.settle()
	e.bands.observe(e.now, e.price)
	if !e.inside(s.Alpha()) {
		e.catchUp(i + 1)
		e.tick()
	}
	return true
}

// rests reports whether a decision stands until alpha leaves its band.
func (e *realistic) rests(d *controller.Decision) bool {
	s, p := &e.state, &e.policy
	// Funding moves the buffer by far less than the half of a least trade that is left here.
	spareCash := s.Cash-s.Equity().Times(p.CashBuffer) >= p.BuyMinSize/2
	return d.Reason == controller.InBand && len(e.transfers) == 0 && s.Spot == s.Short && !spareCash && !p.Opportunistic && !e.settings.everyStep
}

func (e *realistic) inside(alpha float64) bool {
	return alpha >= e.bands.band.Lower && alpha <= e.bands.band.Upper
}

func (e *realistic) alphaAt(price float64) float64 {
	s := &e.state
	notional := s.Short.At(market.PriceOf(price * e.tape.scale))
	return market.Alpha(s.Margin+s.Notional()-notional, notional)
}

// catchUp shows the tracker the last hour of the bars that were passed just before one.
func (e *realistic) catchUp(next int) {
	recent := int((time.Hour+time.Minute)/e.tape.period) + 1
	for _, bar := range e.tape.bars[next-min(e.skipped, recent) : next] {
		history.Walk(bar, func(fraction, price float64) {
			mark := controller.State{Position: controller.Position{Mark: market.PriceOf(price * e.tape.scale)}}
			e.tracker.Observe(e.tape.timeIn(&bar, fraction), &mark, e.bands.band)
		})
	}
	e.skipped = 0
}

// nextLook returns when to ask again before a limit. While alpha dwells the answer is the same each minute, so only the last is asked for.
func (e *realistic) nextLook(limit time.Time) time.Time {
	if e.dwellEnds.IsZero() || e.settings.everyStep {
		return e.lookAgain
	}
	if e.dwellEnds.Before(limit) {
		limit = e.dwellEnds
	}
	return e.lookAgain.Add(max(limit.Sub(e.lookAgain)-1, 0).Truncate(time.Minute))
}
