package demo

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

// usualPace undoes the demo's slower one.
func usualPace(c *config.Config) {
	c.Pace.Account = config.Default(c.Network, c.Coin, 0).Pace.Account
}

// guarded plays a run, and returns when each guard was first seen tripped after the tape's start.
func (r *run) guarded() map[string]time.Duration {
	first := map[string]time.Duration{}
	r.watch(5*time.Second, func(at time.Duration, s *engine.Status) {
		for _, guard := range s.Guards {
			if _, seen := first[guard]; !seen && at > 0 {
				first[guard] = at
			}
		}
	})
	return first
}

func (r *run) steps(step sandbox.Step) (moments []sandbox.Moment) {
	books, err := r.Sandbox.Books()
	r.check(err)
	return slices.DeleteFunc(books.Timeline, func(m sandbox.Moment) bool { return m.Step != step })
}

func TestALateStreamIsPolledForAndRedialled(t *testing.T) {
	t.Parallel()
	for name, more := range map[string]string{
		"alone": "", "over a restart": ", {at: 6m, do: crash}", "with reads down too": ", {at: 1m, do: info_down, for: 20m}",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			m := quick(1e6, 18*time.Minute, func(since time.Duration) float64 { return trend(0.03, 8)(max(since-4*time.Minute, 0)) })
			r := play(t, m, "{at: 1m, do: stream_late, by: 4m, for: 18m}"+more, usualPace).wantSound().wantSaid("redialled")
			if r.MinAlpha < 0.04 {
				t.Errorf("alpha fell to %.3f", r.MinAlpha)
			}
		})
	}
}

func TestFrozenReadsAreMetAsAnOutageIs(t *testing.T) {
	t.Parallel()
	ends := map[string]*run{}
	for _, fault := range []string{"hyperliquid_down", "reads_frozen"} {
		ends[fault] = play(t, tape(ramp(1, 1.25, 1.25)), fmt.Sprintf("{at: 50m, do: %s, for: 80m}", fault)).wantSound()
	}
	if down, frozen := ends["hyperliquid_down"], ends["reads_frozen"]; math.Abs(down.MinAlpha-frozen.MinAlpha) > 0.005 || !slices.Equal(down.kinds(), frozen.kinds()) {
		t.Errorf("down, it traded %v and alpha fell to %.3f; frozen, %v and %.3f", down.kinds(), down.MinAlpha, frozen.kinds(), frozen.MinAlpha)
	}
}

func TestWithReadsDownTheStreamServesSalesAndNothingIsBought(t *testing.T) {
	t.Parallel()
	const down = "{at: 0s, do: info_down, for: 3h}"
	r := start(t, rally(), down+", {at: 0s, do: partial_fill, share: 0.5, for: 3h}, {at: 100m, do: deposit, usd: 100000}")
	r.watch(time.Minute, func(at time.Duration, s *engine.Status) {
		if bought := slices.ContainsFunc(s.RecentTrades, func(t journal.Trade) bool { return t.Purpose == market.ForDeposit }); bought && at < 3*time.Hour {
			t.Fatalf("spot was bought at %v", at)
		}
	}).wantSound()
	if kinds := r.kinds(); kinds[0] != "sell_basis lower" || r.MinAlpha < ethBand.Lower-0.003 || r.MaxUnhedgedSeconds > 30 {
		t.Errorf("traded %v, alpha fell to %.3f, and it was unhedged for %.0f s", kinds, r.MinAlpha, r.MaxUnhedgedSeconds)
	}

	r = start(t, flat(), down)
	var closedAt time.Duration
	r.watch(time.Minute, func(at time.Duration, s *engine.Status) {
		if at > 10*time.Minute && !s.Control.Unwind {
			r.check(r.Keeper().Order(t.Context(), engine.Unwind))
		} else if s.Control.Unwind && s.Short == 0 && closedAt == 0 {
			closedAt = at
		}
	}).wantSound()
	if closedAt == 0 || closedAt > 20*time.Minute {
		t.Errorf("the unwind had closed the short at %v", closedAt)
	}
}

func TestWithTheAccountsChannelsRefusedTheMarketIsStreamedAndTheAccountPolled(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1)), "{at: 1m, do: account_channels_refused, for: 15m}, {at: 10m7s, do: adl, share: 0.3}")
	r.watch(time.Minute, func(at time.Duration, s *engine.Status) {
		if at > 3*time.Minute && s.Health.Stream != "fresh" {
			t.Errorf("at %v the stream is %s", at, s.Health.Stream)
		}
	}).wantSound().wantTrades("perp_only rehedge").wantSaid("does not carry the account")
	if r.MaxUnhedgedSeconds > 5 {
		t.Errorf("unhedged for %.1f s", r.MaxUnhedgedSeconds)
	}
}

func TestAnOrderThatGetsAnUnknownErrorRunsOnce(t *testing.T) {
	t.Parallel()
	for _, by := range []time.Duration{time.Second, 5 * time.Second, 14 * time.Second} {
		r := play(t, tape(ramp(1)), fmt.Sprintf("%s, {at: 5m, do: late_orders, by: %v, for: 13m}", deposit, by)).wantSound()
		if fills := r.since(sandbox.OrderFilled); len(fills) != 1 || !slices.Equal(r.kinds(), []string{"buy_basis deposit"}) {
			t.Errorf("late by %v, orders filled at %v in %v", by, fills, r.kinds())
		}
	}
	// These expire before they run, so the hedge is given up and its spot is sold.
	r := play(t, tape(ramp(1)), deposit+", {at: 5m, do: late_orders, by: 20s, for: 13m}").wantSound().wantTrades("buy_basis deposit", "spot_only rehedge")
	if fills := r.since(sandbox.OrderFilled); len(fills) > 0 {
		t.Errorf("expired orders filled at %v", fills)
	}
}

func TestAWithdrawalThatGetsAnUnknownErrorRunsOnce(t *testing.T) {
	t.Parallel()
	for by, voided := range map[time.Duration]bool{20 * time.Second: false, 40 * time.Minute: true} {
		r := play(t, tape(ramp(1, 1)), fmt.Sprintf("{at: 1m, do: late_withdrawals, by: %v, for: 15m}, {at: 1m, do: redeem, share: 0.5}", by)).wantSound()
		story := strings.Join(r.story, "\n")
		if strings.Count(story, "Withdrew") != 1 || strings.Contains(story, "nonce has been used up") != voided || math.Abs(r.FinalAlpha-ethBand.Target) > 0.02 {
			t.Errorf("late by %v: %d withdrawals left alpha at %.3f", by, strings.Count(story, "Withdrew"), r.FinalAlpha)
		}
	}
}

func TestAVenueThatRunsWhatItHasRefusedTripsTheBreakerAndARallyIsStillMet(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1, 1.25, 1.25)), "{at: 5m, do: false_refusals, by: 5s, for: 3h}, {at: 10m, do: deposit, usd: 400000}")
	first := r.guarded()
	r.wantSound()
	var turnover float64
	for _, fill := range r.steps(sandbox.OrderFilled) {
		turnover += math.Abs(fill.Coins) * 2000
	}
	if at, tripped := first["hedge_loop"]; !tripped || at > 17*time.Minute || turnover > 1.5e6 || !slices.Contains(r.status().Guards, "hedge_loop") {
		t.Errorf("guards tripped at %v, and the perp's turnover was %.0f", first, turnover)
	}
}

func TestNothingIsMovedOrBoughtUntilTheOpenInterestCapLifts(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1, 1)), "{at: 5m, do: oi_cap, for: 1h}, "+deposit)
	details := r.alerted(engine.CannotAct)
	r.wantSound().wantTrades("buy_basis deposit")
	if at := r.since(sandbox.SwapMined)[0] + moveAt; at < 65*time.Minute || at > 72*time.Minute || len(details) == 0 || !strings.Contains(details[0], "open interest") {
		t.Errorf("bought at %v, and told %q", at, slices.Compact(details))
	}
}

func TestThePositionStaysWithinTheMarginTier(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1))
	m.Network, m.CapitalUSD = market.Testnet, 30_000
	r := start(t, m, "")
	details := r.alerted(engine.AtCapacity)
	r.wantSound().wantTrades()
	if held := r.FinalShort * 2000; held < 19_000 || held > 20_000 || len(details) == 0 || !strings.Contains(details[0], "lower the setting") {
		t.Errorf("holds %.0f USD, and told %q", held, slices.Compact(details))
	}
}

func TestBuyingStopsWhereHalfCouldNoLongerBeSold(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1, 1)), "{at: 1m, do: thin_pool, times: 25, for: 2h}, {at: 10m, do: deposit, usd: 3000000}",
		func(c *config.Config) {
			c.Trade.BuyBudget, c.Trade.EmergencyBudget, c.Trade.SliceGap = 90, 200, time.Minute
		})
	var cost market.Bps
	r.watch(time.Minute, func(at time.Duration, s *engine.Status) {
		if at > 110*time.Minute && cost == 0 {
			cost = r.exitCost(s.Spot / 2)
			if !slices.Contains(s.Alerts, engine.AtCapacity) || s.Alpha > ethBand.Target+0.03 {
				t.Errorf("it holds %s at alpha %.3f, for %s", s.Spot, s.Alpha, s.Reason)
			}
		}
	})
	// The keeper also counts 1inch's fee and the taker's, 34.5 bps in all.
	if r.wantTrades("buy_basis deposit"); !r.reasons[controller.AtExitLimit] || cost > 200-34.5 || cost < 140 {
		t.Errorf("half of the position costs %.0f bps to sell", cost)
	}
}

// exitCost asks the pool itself what a sale costs against the mark of 2,000.
func (r *run) exitCost(qty market.Qty) market.Bps {
	node, err := chain.Dial(r.Config.Arbitrum.RPCURL.Reveal())
	r.check(err)
	defer node.Close()
	direct := r.Config
	direct.OneInch.URL = ""
	routes, err := setup.Routes(&direct, node, setup.TermsOf(&direct), direct.Vault, r.Clock, nil)
	r.check(err)
	quote, err := routes[0].Quote(r.t.Context(), market.Exchange{Qty: qty})
	r.check(err)
	return market.Wedge(quote, 2000*market.OnePrice, market.Fees{})
}

func TestAFrozenNodeTripsAGuardWithinTwoMinutesAndAQuietChainDoesNot(t *testing.T) {
	t.Parallel()
	for _, offset := range []time.Duration{0, 15 * time.Second, 30 * time.Second, 45 * time.Second} {
		frozenAt := 3*time.Minute + offset
		r := start(t, quick(200_000, 12*time.Minute, trend(0, 0)), fmt.Sprintf("{at: %v, do: node_frozen, for: 8m}, {at: 5m, do: redeem, share: 0.5}", frozenAt), usualPace)
		first := r.guarded()
		if r.wantSound(); first["node_frozen"] < frozenAt || first["node_frozen"] > frozenAt+2*time.Minute || len(first) != 1 || len(r.status().Guards) > 0 {
			t.Errorf("frozen at %v, guards tripped at %v, and %v remain", frozenAt, first, r.status().Guards)
		}
	}
	busy := play(t, tape(ramp(1)), "", usualPace)
	quiet := start(t, tape(ramp(1)), "{at: 1m, do: quiet_chain, for: 55m}", usualPace)
	if first, extra := quiet.guarded(), quiet.Transactions-busy.Transactions; len(first) > 0 || extra < 1 || extra > 7 {
		t.Errorf("on a quiet chain guards tripped at %v, and %d more transactions were sent", first, extra)
	}
}

func TestARallyIsSurvivedOnAFrozenNodeOrAStoppedFeed(t *testing.T) {
	t.Parallel()
	for fault, guard := range map[string]string{"node_frozen": "node_frozen", "feed_stopped": "stale_feed"} {
		t.Run(fault, func(t *testing.T) {
			t.Parallel()
			r := start(t, tape(ramp(1, 1.4, 1.4)), fmt.Sprintf("{at: 5m, do: %s, for: 2h}", fault))
			first := r.guarded()
			if _, foreign := first["foreign_activity"]; r.wantSound().MinAlpha < 0.05 || first[guard] == 0 || first[guard] > 45*time.Minute || foreign {
				t.Errorf("alpha fell to %.3f, and guards tripped at %v", r.MinAlpha, first)
			}
		})
	}
}

func TestAnEmergencyDoesNotWaitForARouteThatHangs(t *testing.T) {
	t.Parallel()
	m := quick(200_000, 3*time.Minute, jump(0.145, time.Hour))
	m.Ideal = true
	r := play(t, m, slow("oneinch", time.Hour), func(c *config.Config) { c.Trade.CashBuffer = 0 }).wantSound().wantTrades("sell_basis emergency")
	if swaps := r.since(sandbox.SwapMined); swaps[0] > 100*time.Millisecond {
		t.Errorf("swaps were mined after %v", swaps)
	}
}
