package costs

import (
	"math"
	"slices"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

const (
	grand = 1000 * market.Dollar
	every = 5 * time.Minute
)

// rig has 25,000 USD of equity and a q_min of 10,000, so each side has the sizes 10,000 and 30,000.
type rig struct {
	*mt.Rig
	sampler *Sampler
	state   controller.State
	busy    bool
	depth   market.Qty
	// cost is what a route takes of a size, beyond the 5 bps that the book does.
	cost func(route int, size market.USD) (market.Bps, error)
	// asked are the routes in the order of their quotes, and sells counts the samples of that side.
	asked []int
	sells int
}

func newRig(t *testing.T, inOrder bool) *rig {
	spot := 10 * market.Coin
	return &rig{
		Rig: mt.New(t), sampler: New(Settings{Routes: 2, InOrder: inOrder, Every: every}), depth: 1000 * market.Coin,
		state: controller.State{Position: controller.Position{Mark: mt.Mark, Spot: spot, Short: spot, Margin: 5 * grand}},
		cost:  func(route int, _ market.USD) (market.Bps, error) { return market.Bps(20 - 10*route), nil },
	}
}

func (r *rig) advance() {
	policy := controller.Policy{Band: market.Band{Lower: 0.1, Target: 0.2, Upper: 0.6}, BuyMinSize: 10 * grand, SellMinSize: 10 * grand}
	r.sampler.Advance(r.Turn, &r.state, &policy, controller.InBand, market.Fees{}, r.busy)
}

// run answers all that is asked for a while, and returns how many samples that was.
func (r *rig) run(d time.Duration) (samples int) {
	for end := r.Turn.Now.Add(d); r.Turn.Now.Before(end); r.Pass(time.Second) {
		for r.advance(); len(r.Turn.Commands) > 0; r.advance() {
			for _, read := range mt.TakeAll[command.ReadBook](r.Rig) {
				read.Finish(mt.Book(r.depth), nil)
				samples++
			}
			for _, c := range mt.TakeAll[command.Quote](r.Rig) {
				r.quote(c)
			}
		}
	}
	return samples
}

func (r *rig) quote(c command.Quote) {
	size := c.Pay.USD + c.Pay.Qty.At(mt.Mark)
	cost, err := r.cost(c.Route, size)
	c.Finish(market.Exchange{BuySpot: c.Pay.BuySpot, USD: size, Qty: size.Buys(mt.Mark)}.Less(cost), err)
	if r.asked = append(r.asked, c.Route); !c.Pay.BuySpot && c.Route == 0 {
		r.sells++
	}
}

// wantCurves checks both sides' costs by size, in whole bps.
func (r *rig) wantCurves(want ...float64) {
	r.Helper()
	for _, curve := range []market.CostCurve{r.sampler.Buy.Curve, r.sampler.Sell.Curve} {
		var got []float64
		for _, point := range curve.Points[:curve.Count] {
			got = append(got, math.Round(float64(point.Cost)))
		}
		if !curve.Measured || !slices.Equal(got, want) {
			r.Errorf("the curve is %v (measured: %t), want %v", got, curve.Measured, want)
		}
	}
}

func TestUnknownSizesAreSampledAtOnceAndKnownOnesSlowly(t *testing.T) {
	r := newRig(t, false)
	mt.Want(t, "samples in the first second", r.run(time.Second), 1)
	mt.Want(t, "measured in part", r.sampler.Buy.Curve.Measured, false)
	mt.Want(t, "samples in the first minute", r.run(time.Minute), 3)
	r.wantCurves(15, 15)
	mt.Want(t, "samples in the next hour", r.run(time.Hour), 12)
}

func TestTheSideOfATradeThatIsNearIsSampledMoreOften(t *testing.T) {
	for name, near := range map[string]func(*controller.State){
		"alpha is low": func(s *controller.State) { s.Margin = 2500 * market.Dollar },
		"a redemption": func(s *controller.State) { s.QueuedShare = 0.1 },
		"an unwind":    func(s *controller.State) { s.Unwind = true },
	} {
		r := newRig(t, false)
		r.run(time.Minute)
		near(&r.state)
		r.sells = 0
		if samples := r.run(10 * nearEvery); samples != 10 || r.sells != 10 {
			t.Errorf("%s: %d samples, %d of sales", name, samples, r.sells)
		}
		r.run(4 * time.Hour)
		r.wantCurves(15, 15)
	}
}

func TestInOrderALaterRouteIsAskedOnlyIfTheEarlierFails(t *testing.T) {
	for err, want := range map[error][]int{nil: {0}, mt.ErrDown: {0, 1}} {
		r := newRig(t, true)
		r.cost = func(route int, _ market.USD) (market.Bps, error) { return 10, []error{err, nil}[route] }
		if r.run(time.Second); !slices.Equal(r.asked, want) || r.sampler.Buy.At.IsZero() {
			t.Errorf("asked %v, want %v", r.asked, want)
		}
	}
}

func TestASizeThatCannotBeTradedLeavesTheSmallerOnesUsable(t *testing.T) {
	for name, limit := range map[string]func(*rig){
		"thin book": func(r *rig) { r.depth = 6 * market.Coin },
		"no quote": func(r *rig) {
			r.cost = func(_ int, size market.USD) (market.Bps, error) {
				if size > 10*grand {
					return 0, market.ErrNoQuote
				}
				return 10, nil
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, false)
			limit(r)
			r.run(time.Minute)
			r.wantCurves(15)
			wedge, _ := r.sampler.Sell.Wedge(99 * grand)
			mt.Want(t, "the wedge of a larger size", math.Round(float64(wedge)), 15)
		})
	}
}

func TestOneOddQuoteDoesNotMoveTheCurve(t *testing.T) {
	r := newRig(t, false)
	r.run(time.Hour)
	r.cost = func(int, market.USD) (market.Bps, error) { return 200, nil }
	r.run(4 * every)
	r.wantCurves(15, 15)
	r.run(4 * every)
	if cost := r.sampler.Sell.Curve.Points[0].Cost; cost < 200 {
		t.Errorf("two dear quotes left the cost at %.0f bps", cost)
	}
}

func TestAnOutageBacksOffAndLeavesCostsUnknownAndNotStale(t *testing.T) {
	r := newRig(t, false)
	r.run(time.Minute)
	r.cost = func(int, market.USD) (market.Bps, error) { return 0, mt.ErrDown }
	samples := r.run(4 * time.Hour)
	if _, known := r.sampler.Sell.Wedge(grand); known || r.sampler.Sell.Curve.Measured || samples > 60 || len(r.Turn.Remarks) != 1 {
		t.Errorf("%d samples and %d warnings left %+v", samples, len(r.Turn.Remarks), r.sampler.Sell.Curve)
	}
}

func TestAnOutageOfTheRoutesIsNotTakenForAThinMarket(t *testing.T) {
	for turnsBefore := range 4 {
		r := newRig(t, false)
		r.run(time.Minute + time.Duration(turnsBefore)*every)
		works := r.cost
		r.cost = func(int, market.USD) (market.Bps, error) { return 0, mt.ErrDown }
		r.run(3 * every)
		r.cost = works
		r.run(every)
		r.wantCurves(15, 15)
	}
}

func TestTheRoutesAreLeftToATrade(t *testing.T) {
	r := newRig(t, false)
	r.busy = true
	mt.Want(t, "samples", r.run(time.Minute), 0)
}
