package costs

import (
	"math"
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

var exitPolicy = controller.Policy{Band: market.Band{Target: 0.2}, BuyMinSize: 10 * grand, SellMinSize: 10 * grand, EmergencyBudget: 300}

// ceilings has a rule that wants to hold 2,000,000 USD of spot wait for the exit, for a minute at most.
func (r *rig) ceilings() controller.Ceilings {
	r.state.Cash = 2475 * grand
	for range 60 {
		r.state.Ceilings = controller.Ceilings{}
		if r.sampler.Exit.Describe(r.Turn.Now, &r.state, &exitPolicy); !r.state.Ceilings.ExitUnknown {
			break
		}
		for range 4 {
			r.sampler.Advance(r.Turn, &r.state, &exitPolicy, controller.AwaitingQuotes, market.Fees{}, false)
			for _, read := range mt.TakeAll[command.ReadBook](r.Rig) {
				read.Finish(mt.Book(r.depth), nil)
			}
			for _, c := range mt.TakeAll[command.Quote](r.Rig) {
				r.quote(c)
			}
		}
		r.Pass(time.Second)
	}
	return r.state.Ceilings
}

func TestTheExitIsFoundFromBelowWhateverShapeTheCostHas(t *testing.T) {
	// Each reaches the budget at a sale of 200,000 USD.
	for name, cost := range map[string]func(times float64) (float64, error){
		"a straight line":  func(x float64) (float64, error) { return 300 * x, nil },
		"a fee and a line": func(x float64) (float64, error) { return 100 + 200*x, nil },
		"a pool":           func(x float64) (float64, error) { return 1e4 * x / (x + 97.0/3), nil },
		"a square":         func(x float64) (float64, error) { return 300 * x * x, nil },
		"no quote past it": func(x float64) (float64, error) {
			if x > 1 {
				return 0, market.ErrNoQuote
			}
			return 50, nil
		},
	} {
		r := newRig(t, false)
		r.cost = func(_ int, size market.USD) (market.Bps, error) {
			bps, err := cost(size.Float() / 200_000)
			return market.Bps(math.Min(bps, 9000)), err
		}
		if exit := r.ceilings().Exit; exit > 400*grand || exit < 300*grand {
			t.Errorf("%s: the ceiling is %s, want a little under 400,000", name, exit.Whole())
		}
	}
}

func TestADeepMarketSetsNoCeilingAndIsMeasuredAgainWhenThatIsOld(t *testing.T) {
	r := newRig(t, false)
	mt.Want(t, "deep", r.ceilings(), controller.Ceilings{})
	r.cost = func(int, market.USD) (market.Bps, error) { return 400, nil }
	mt.Want(t, "a moment later", r.ceilings(), controller.Ceilings{})
	r.Pass(exitFreshFor)
	mt.Want(t, "once nothing can be sold", r.ceilings(), controller.Ceilings{Exit: 1})
}

func TestAnOutageLeavesTheExitUnknown(t *testing.T) {
	r := newRig(t, false)
	r.ceilings()
	r.cost = func(int, market.USD) (market.Bps, error) { return 0, mt.ErrDown }
	r.Pass(exitFreshFor)
	mt.Want(t, "ceilings", r.ceilings(), controller.Ceilings{ExitUnknown: true})
}

func TestAPoolThatOurPurchasesHaveLiftedDoesNotRaiseTheCeiling(t *testing.T) {
	r := newRig(t, false)
	var lift market.Bps
	r.cost = func(_ int, size market.USD) (market.Bps, error) { return market.Bps(size.Float()/1000) - lift, nil }
	first := r.ceilings().Exit
	r.state.Spot, lift = r.state.Spot+market.Coin, 100
	r.Pass(exitFreshFor)
	mt.Want(t, "in mid-purchase", r.ceilings().Exit, first)
	r.Pass(exitFreshFor)
	mt.Want(t, "raised once it lasts", r.ceilings().Exit > first, true)
}
