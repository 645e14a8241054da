package controller

import (
	"testing"
	"time"

	"basiskeeper/market"
)

func TestOnlyAHedgeThatAddsToTheShortIsGivenUp(t *testing.T) {
	const left = 5000 * usd
	refused := func(s *scene) { s.HedgeRefused = true }
	for name, c := range map[string]struct {
		scene *scene
		hedge OpenHedge
		want  HedgeVerdict
	}{
		"refused for a while":     {at(0.2).with(refused), OpenHedge{true, left, hedgePatience - 1, 9}, KeepHedging},
		"refused for too long":    {at(0.2), OpenHedge{true, left, hedgePatience, 3}, GiveUpHedge},
		"left over from a stop":   {at(0.2), OpenHedge{true, left, time.Hour, 2}, KeepHedging},
		"delisted":                {at(0.2).with(func(s *scene) { s.Delisted = true }), OpenHedge{true, left, 0, 0}, GiveUpHedge},
		"a sale's":                {at(0.2).with(refused), OpenHedge{false, left, time.Hour, 99}, KeepHedging},
		"a crumb that is refused": {at(0.2).with(refused), OpenHedge{false, Crumb - 1, 0, 3}, LeaveCrumb},
		"a crumb hardly tried":    {at(0.2).with(refused), OpenHedge{false, Crumb - 1, 0, 2}, KeepHedging},
		"in an emergency":         {at(0.06), OpenHedge{true, left, 0, 0}, YieldHedge},
		"in one while stopping":   {at(0.06).with(stopping), OpenHedge{true, left, 0, 0}, YieldHedge},
		"against a cut":           {at(0.03), OpenHedge{true, left, 0, 0}, YieldHedge},
		"a sale's beside a cut":   {at(0.03), OpenHedge{false, left, 0, 0}, KeepHedging},
		"with nothing left":       {at(0.03), OpenHedge{true, 0, time.Hour, 9}, KeepHedging},
	} {
		c.scene.Hedging, c.scene.TradeUnderWay = c.hedge, true
		if got := c.scene.decide().Hedge; got != c.want {
			t.Errorf("%s: got the verdict %d, want %d", name, got, c.want)
		}
	}
}

func TestSpotThatMayHaveBeenSoldIsNotHedged(t *testing.T) {
	gap := func(selling market.Qty) *scene {
		return at(0.2).with(func(s *scene) { s.Short, s.Selling = s.Short-10*market.Coin, selling*market.Coin })
	}
	check(t, []example{
		{"some of the gap", gap(4), outcome{reason: Rehedge, side: market.PerpOnly, size: 12_000}},
		{"all of it", gap(10), outcome{reason: InBand}},
	})
}

func TestACrumbThatWouldNotFillIsLeftAndALargerGapIsNot(t *testing.T) {
	gap := func(value market.USD) *scene {
		return at(0.2).with(func(s *scene) { s.Short, s.Blocked.Crumb = s.Short-(value*usd).Buys(mark), true })
	}
	check(t, []example{
		{"a crumb", gap(15), outcome{reason: InBand}},
		{"more", gap(25), outcome{reason: Rehedge, side: market.PerpOnly, size: 25}},
	})
}

func stopping(s *scene) { s.Halted, s.Stopping = true, true }

func TestAKeeperThatIsStoppingMendsTheHedgeAndNothingElse(t *testing.T) {
	uncovered := func(s *scene) { s.Short -= 10 * market.Coin }
	for name, c := range map[string]struct {
		scene *scene
		want  market.Side
	}{
		"after a cut":           {at(0.06).with(uncovered).with(stopping), market.SpotOnly},
		"after a wick":          {at(0.2).with(uncovered).with(stopping), market.PerpOnly},
		"hedged, and too low":   {at(0.06).with(cash(50_000)).with(stopping), ""},
		"a crumb":               {at(0.2).with(stopping).with(func(s *scene) { s.Short += (15 * usd).Buys(mark) }), ""},
		"on an unread account":  {at(0.2).with(uncovered).with(stopping).with(func(s *scene) { s.Blocked.Perp = true }), ""},
		"while recovering":      {at(0.2).with(uncovered).with(stopping).with(func(s *scene) { s.Recovering = true }), ""},
		"halted by an operator": {at(0.2).with(uncovered).with(func(s *scene) { s.Halted = true }), ""},
	} {
		if d := c.scene.decide(); d.Side != c.want || d.Acts() != (c.want != "") {
			t.Errorf("%s: got %+v", name, d)
		}
	}
}
