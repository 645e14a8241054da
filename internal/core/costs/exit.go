package costs

import (
	"math"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

const (
	// exitFreshFor is how long a measurement allows purchases, and exitLimitFor how long it forbids them.
	exitFreshFor, exitLimitFor = 5 * time.Minute, 30 * time.Minute
	mostExitQuotes             = 6
	// exitPrecision is how near the search comes to the budget, from below.
	exitPrecision = 0.1
)

// Exit is the search for the largest sale that the routes take at once within the emergency budget, up to half of the wanted position.
type Exit struct {
	// sellable is the last search's result, at its end. whole says that it is all that was asked.
	sellable market.USD
	whole    bool
	at       time.Time
	// spot is what was held then.
	spot market.Qty

	search exitSearch
}

// exitSearch closes in between the largest size that fits and the smallest that does not.
type exitSearch struct {
	fits, fails market.CostPoint
	// next is the size to quote, and 0 while nothing is being searched.
	next   market.USD
	quotes int
	quoted bool
}

// half returns half of the spot that a position would hold.
func half(s *controller.State, p *controller.Policy) market.USD {
	return max(s.Equity().Times(1-p.Band.Target), s.Spot.At(s.Mark)) / 2
}

// Describe tells the rule how much spot it may hold.
func (e *Exit) Describe(now time.Time, s *controller.State, p *controller.Policy) {
	limit := max(2*e.sellable, 1)
	switch age := now.Sub(e.at); {
	case age < exitLimitFor && !e.whole && limit-s.Spot.At(s.Mark) < p.BuyMinSize, age < exitFreshFor && !e.whole:
		s.Ceilings.Exit = limit
	case age < exitFreshFor && half(s, p) <= e.sellable:
	default:
		s.Ceilings.ExitUnknown = true
	}
}

// size returns the sale to quote next, and begins a search if none is under way.
func (e *Exit) size(s *controller.State, p *controller.Policy) market.USD {
	if e.search.next == 0 {
		// The position's value moves with the price, which is no reason to search again.
		e.search = exitSearch{next: half(s, p).Times(1.02)}
	}
	return e.search.next
}

// hear takes the cost of that sale, and reports whether the search has failed. A size with no quote is taken to be far too dear.
func (e *Exit) hear(now time.Time, spot market.Qty, cost market.Bps, quoted bool, budget market.Bps) (failed bool) {
	s := &e.search
	if s.quotes, s.quoted = s.quotes+1, s.quoted || quoted; !quoted {
		cost = 4 * budget
	}
	if point := (market.CostPoint{Size: s.next, Cost: cost}); cost <= budget {
		s.fits = point
	} else {
		s.fails = point
	}
	near := s.fits.Cost >= budget*(1-exitPrecision) || s.fits.Size >= s.fails.Size.Times(1-exitPrecision)
	if !near && s.quotes < mostExitQuotes {
		aim := max(budget*(1-exitPrecision/2), s.fits.Cost)
		share := float64((aim - s.fits.Cost) / (s.fails.Cost - s.fits.Cost))
		s.next = max(s.fits.Size+(s.fails.Size-s.fits.Size).Times(min(max(share, 0.02), 0.9)), 1)
		if cost <= budget {
			// A cost that curves upward would keep a straight line's guesses creeping up from below.
			s.next = max(s.next, market.Dollars(math.Sqrt(s.fits.Size.Float()*s.fails.Size.Float())))
		}
		return false
	}
	// Our own purchases lift the pool for a while, and make a sale look cheaper than it will be.
	flattered := spot > e.spot && now.Sub(e.at) < exitLimitFor && !e.whole
	if failed = !s.quoted; !failed {
		if e.at, e.spot = now, spot; !flattered || s.fits.Size < e.sellable {
			e.sellable, e.whole = s.fits.Size, s.fails.Size == 0
		}
	}
	e.search = exitSearch{}
	return failed
}
