package controller

import (
	"flag"
	"math"
	"os"
	"testing"
	"time"

	"basiskeeper/market"
)

// A longer search: go test ./controller -rapid.seed=7 -rapid.checks=1000000
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "3000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

const (
	usd  = market.Dollar
	mark = 2000 * market.OnePrice
	// The levels of the model's worked example. Liquidation is at 0.0196.
	emergencyLevel = (0.02/1.02 + 0.106) / 2
	rescueLevel    = (emergencyLevel + 0.106) / 2
)

// scene is the model's worked example: no buffer, and the dwell has passed.
type scene struct {
	State
	Policy
}

// at returns a hedged position of 1,000,000 USD with nothing idle.
func at(alpha float64) *scene { return sized(1_000_000, alpha) }

func sized(equity, alpha float64) *scene {
	margin := market.Dollars(equity * alpha)
	spot := (market.Dollars(equity) - margin).Buys(mark)
	return &scene{
		State{
			Position: Position{Mark: mark, Spot: spot, Short: spot, Margin: margin},
			Theta:    0.02, Lot: market.Coin / 10_000, Leverage: 25, CanWithdraw: true,
			Withdrawable: max(margin-spot.At(mark)/10, 0), MarginRoom: 2_000_000 * usd,
			Sigma: 1, Carry14d: 0.002378, AboveUpperFor: 6 * time.Hour, AboveTargetFor: 6 * time.Hour,
			BuyCost: upTo(2_000_000), SellCost: upTo(2_000_000),
		},
		Policy{
			Band:      market.Band{Lower: 0.106, Target: 0.176, Upper: 0.5965},
			BuyBudget: 40, SellBudget: 70, EmergencyBudget: 300, BuyMinSize: 10_000 * usd, SellMinSize: 10_000 * usd,
			RebalanceCost: 10, Dwell: 6 * time.Hour, CalmRange: 0.05, RedemptionWait: 24 * time.Hour,
		},
	}
}

// upTo returns a curve whose Q_max is this size under either budget.
func upTo(size market.USD) market.CostCurve {
	return market.NewCostCurve(market.CostPoint{Size: size * usd, Cost: 20})
}

func (s *scene) with(change func(*scene)) *scene {
	change(s)
	return s
}

func (s *scene) decide() Decision { return Decide(&s.State, &s.Policy) }

// outcome is what a test expects of a decision, in whole dollars.
type outcome struct {
	reason                                       Reason
	side                                         market.Side
	size, post, withdraw, fulfil, forward, asked float64
}

func outcomeOf(d Decision) outcome {
	whole := func(u market.USD) float64 { return math.Round(u.Float()) }
	return outcome{d.Reason, d.Side, whole(d.Size), whole(d.Post), whole(d.Withdraw), whole(d.Fulfil), whole(d.Forward), whole(d.Asked)}
}

type example struct {
	name  string
	scene *scene
	want  outcome
}

func check(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		if got := outcomeOf(e.scene.decide()); got != e.want {
			t.Errorf("%s:\n got %+v\nwant %+v", e.name, got, e.want)
		}
	}
}

// carryOut applies a decision at the mark and at no cost. Money that it moves is left in transit.
func (s *scene) carryOut(d Decision) {
	s.Cash, s.ToAccount = s.Cash-d.Post, s.ToAccount+d.Post
	s.Margin, s.ToVault = s.Margin-d.Withdraw, s.ToVault+d.Withdraw
	switch d.Side {
	case market.SellBasis, market.SpotOnly:
		s.Spot -= d.Qty
		s.Cash, s.ToAccount = s.Cash+d.Qty.At(s.Mark)-d.Forward, s.ToAccount+d.Forward
		if d.Side == market.SellBasis {
			s.Short = min(s.Short, s.Spot)
		}
	case market.PerpOnly:
		s.Short += d.Qty
	case market.BuyBasis:
		if d.Post == 0 && d.Withdraw == 0 {
			s.Cash, s.Spot, s.Short = s.Cash-d.Size, s.Spot+d.Size.Buys(s.Mark), s.Short+d.Size.Buys(s.Mark)
		}
	}
}

func (s *scene) land() {
	s.Margin, s.Cash, s.ToAccount, s.ToVault = s.Margin+s.ToAccount, s.Cash+s.ToVault, 0, 0
	s.Withdrawable = max(s.Margin-s.Notional()/10, 0)
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 1e-5 {
		t.Errorf("%s is %.6f, want %.6f", what, got, want)
	}
}
