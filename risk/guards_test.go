package risk

import (
	"encoding/json"
	"slices"
	"testing"
	"time"

	"basiskeeper/market"
)

var guardLimits = Limits{
	PriceAge: 15 * time.Second, AccountAge: time.Minute, VaultAge: 4 * time.Minute, MarkDivergence: 200, Depeg: 100,
	MinGas: market.Coin / 500, AgentNotice: 3 * Day, ReservedRequests: 2000, DailyTurnover: 4, DailyCost: 250, NegativeFundingFor: 2 * Day,
}

func healthyVitals() Vitals {
	price := market.PriceOf(2000)
	return Vitals{
		Mark: market.Mark{Price: price, Oracle: price}, TokenFeed: price, PerpFeed: price, USDCFeed: market.OnePrice,
		Gas: market.Coin, AgentLeft: 30 * Day, RequestsLeft: 10_000, Equity: 1_000_000 * market.Dollar,
	}
}

func TestEachGuardTripsAloneAndClears(t *testing.T) {
	seconds := func(x float64) time.Duration { return time.Duration(x * float64(time.Second)) }
	for _, c := range []struct {
		guard     Guard
		set       func(v *Vitals, x float64)
		safe, bad float64
	}{
		{StalePrice, func(v *Vitals, x float64) { v.PriceAge = seconds(x) }, 15, 15.001},
		{StaleAccount, func(v *Vitals, x float64) { v.AccountAge = seconds(x) }, 60, 61},
		{StaleVault, func(v *Vitals, x float64) { v.VaultAge = seconds(x) }, 240, 241},
		{MarkDiverges, func(v *Vitals, x float64) { v.Mark.Oracle = market.PriceOf(x) }, 1961, 1960},
		{MarkDiverges, func(v *Vitals, x float64) { v.Mark.Oracle = market.PriceOf(x) }, 2040, 2041},
		{MarkDiverges, func(v *Vitals, x float64) { v.PerpFeed, v.TokenFeed = market.PriceOf(x), market.PriceOf(x) }, 1961, 1960},
		{USDCDepeg, func(v *Vitals, x float64) { v.USDCFeed = market.PriceOf(x) }, 0.991, 0.989},
		{USDCDepeg, func(v *Vitals, x float64) { v.USDCFeed = market.PriceOf(x) }, 1.009, 1.011},
		{TokenDepeg, func(v *Vitals, x float64) { v.TokenFeed = market.PriceOf(x) }, 1981, 1979},
		{LowGas, func(v *Vitals, x float64) { v.Gas = market.Coins(x) }, 0.002, 0.00199},
		{AgentExpiring, func(v *Vitals, x float64) { v.AgentLeft = seconds(x * 3600) }, 72, 71},
		{AgentExpiring, func(v *Vitals, x float64) { v.AgentLeft = seconds(x * 3600) }, 72, -1},
		{FewRequests, func(v *Vitals, x float64) { v.RequestsLeft = int64(x) }, 2000, 1999},
		{DailyTurnover, func(v *Vitals, x float64) { v.Turnover = market.Dollars(x) }, 4_000_000, 4_000_001},
		{DailyCost, func(v *Vitals, x float64) { v.Cost = market.Dollars(x) }, 25_000, 25_001},
		{DailyCost, func(v *Vitals, x float64) { v.Cost = market.Dollars(x) }, -90_000, 90_000},
		{NegativeFunding, func(v *Vitals, x float64) { v.NegativeFundingFor = seconds(x * 3600) }, 47, 48},
	} {
		v := healthyVitals()
		c.set(&v, c.bad)
		if got := guardLimits.Check(&v).List(); !slices.Equal(got, []Guard{c.guard}) {
			t.Errorf("%s at %v: tripped %v", c.guard, c.bad, got)
		}
		c.set(&v, c.safe)
		if got := guardLimits.Check(&v); got != 0 {
			t.Errorf("%s at %v: tripped %v", c.guard, c.safe, got.List())
		}
	}
}

func TestAnUnknownPriceIsNoDepeg(t *testing.T) {
	v := healthyVitals()
	v.Mark.Oracle, v.TokenFeed, v.PerpFeed, v.USDCFeed = 0, 0, 0, 0
	if got := guardLimits.Check(&v); got != 0 {
		t.Errorf("tripped %v", got.List())
	}
}

func TestOnlyGuardsOnTheDataPutTheBooksInDoubt(t *testing.T) {
	for doubt, guards := range map[bool][]Guard{
		true:  {StalePrice, StaleAccount, StaleVault, MarkDiverges, AccountUnusable, BooksDisagree, ForeignActivity, JournalFailing},
		false: {LowGas, AgentExpiring, FewRequests, DailyTurnover, DailyCost, NegativeFunding, NoBand},
	} {
		for _, g := range guards {
			if Guards(0).With(g, true).InDoubt() != doubt {
				t.Errorf("%s: in doubt should be %v", g, doubt)
			}
		}
	}
}

func TestEveryGuardHasANameOfItsOwn(t *testing.T) {
	seen := map[string]bool{"": true}
	for _, g := range EveryGuard().List() {
		if seen[g.String()] {
			t.Errorf("guard %d is named %q", g, g)
		}
		seen[g.String()] = true
	}
	text, err := json.Marshal(Guards(0).With(NoBand, true).With(LowGas, false).With(StalePrice, true).List())
	if err != nil || string(text) != `["stale_price","no_band"]` {
		t.Errorf("got %s, %v", text, err)
	}
}

func TestCheckingTheGuardsDoesNotAllocate(t *testing.T) {
	for _, v := range []Vitals{healthyVitals(), {PriceAge: time.Hour}} {
		if n := testing.AllocsPerRun(20, func() { guardLimits.Check(&v) }); n != 0 {
			t.Errorf("%v allocations", n)
		}
	}
}
