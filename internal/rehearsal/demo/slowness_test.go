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
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

const (
	quickBar = 5 * time.Second
	// moveAt is when each of these tapes begins to move.
	moveAt = 2 * time.Minute
)

// quick returns a tape of five-second bars, at the multiple of 2,000 that a path gives for each time since moveAt.
func quick(capitalUSD float64, lasts time.Duration, path func(since time.Duration) float64) Market {
	var bars []market.Bar
	for at := time.Duration(0); at < moveAt+lasts; at += quickBar {
		price := 2000.0
		if at >= moveAt {
			price *= path(at - moveAt)
		}
		bars = append(bars, market.Bar{Time: tapeStart.Add(at), Open: price, High: price, Low: price, Close: price})
	}
	m := tape(bars)
	m.CapitalUSD = capitalUSD
	return m
}

// trend moves by a share a minute, for some minutes.
func trend(perMinute, minutes float64) func(time.Duration) float64 {
	return func(since time.Duration) float64 { return math.Pow(1+perMinute, min(since.Minutes(), minutes)) }
}

func jump(share float64, lasts time.Duration) func(time.Duration) float64 {
	return func(since time.Duration) float64 {
		if since < lasts {
			return 1 + share
		}
		return 1
	}
}

// largeOpening shortens the pauses in which a large position opens, and leaves sales as they are.
func largeOpening(c *config.Config) { c.Trade.SliceGap = 5 * time.Second }

func slow(door string, by time.Duration) string {
	return fmt.Sprintf("{at: 1m, do: slow_%s, by: %v, for: 30m}", door, by)
}

// since returns how long after the tape began to move each step of a kind came, if it came after.
func (r *run) since(step sandbox.Step) (times []time.Duration) {
	books, err := r.Sandbox.Books()
	r.check(err)
	for _, moment := range books.Timeline {
		if at := r.Sandbox.TapeTime(moment.Time).Sub(tapeStart) - moveAt; moment.Step == step && at >= 0 {
			times = append(times, at)
		}
	}
	return times
}

func TestAFastRallyIsSurvivedOverSlowDoors(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		capitalUSD float64
		events     string
	}{
		"a node at 8 s":                  {1e6, slow("node", 8*time.Second)},
		"a node at 14 s and no 1inch":    {1e6, slow("node", 14*time.Second) + ", " + slow("oneinch", time.Minute)},
		"a node that never answers":      {1e6, slow("node", time.Hour)},
		"every door slow, a late stream": {1e6, slow("node", 8*time.Second) + ", " + slow("hyperliquid", 1500*time.Millisecond) + ", {at: 1m, do: stream_late, by: 4m, for: 30m}"},
		"a large vault, a node at 1 s":   {15e6, slow("node", time.Second)},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := play(t, quick(c.capitalUSD, 10*time.Minute, trend(0.05, 8)), c.events, largeOpening).wantSound()
			if r.FinalAlpha < ethBand.Lower || r.FinalShort == 0 {
				t.Errorf("it ends at alpha %.3f with a short of %.0f", r.FinalAlpha, r.FinalShort)
			}
		})
	}
}

func TestAJumpIsMetAtOnceHoweverSlowTheNode(t *testing.T) {
	t.Parallel()
	for _, by := range []time.Duration{time.Second, 4 * time.Second, 14 * time.Second} {
		r := play(t, quick(1e6, 5*time.Minute, jump(0.17, time.Hour)), slow("node", by)).wantSound()
		if fills := r.since(sandbox.OrderFilled); len(fills) == 0 || fills[0] > time.Second {
			t.Errorf("with a node at %v the buy-backs came after %v", by, fills)
		}
	}
}

func TestSpotThatHasLostItsShortIsSoldInAFallingMarket(t *testing.T) {
	t.Parallel()
	for _, by := range []time.Duration{800 * time.Millisecond, 8 * time.Second} {
		r := play(t, quick(1e6, 6*time.Minute, trend(-0.05, 4)), slow("node", by)+", {at: 2m, do: delist}").wantSound()
		if r.FinalSpot > 0 || r.EndEquityUSD < 940_000 {
			t.Errorf("with a node at %v, %v of spot and an equity of %.0f are left", by, r.FinalSpot, r.EndEquityUSD)
		}
	}
}

func TestNoSaleBeginsOnceAWickIsGone(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		capitalUSD, wick float64
		ideal            bool
	}{
		"under halfway": {1e6, 0.17, false},
		// Here no lagging feed stops the sale for the keeper.
		"under the emergency level, with a pool too thin for one slice": {6e6, 0.15, true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			m := quick(c.capitalUSD, 3*time.Minute, jump(c.wick, quickBar))
			m.Ideal = c.ideal
			r := play(t, m, "{at: 1m, do: thin_pool, times: 4, for: 10m}", largeOpening).wantSound()
			if swaps := r.since(sandbox.SwapMined); len(swaps) == 0 || slices.Max(swaps) > quickBar+2*time.Second {
				t.Errorf("swaps were mined after %v", swaps)
			}
		})
	}
}

func TestARedemptionAtTheLowOfACollapseTakesNoMarginThatTheReboundNeeds(t *testing.T) {
	t.Parallel()
	crash := func(since time.Duration) float64 {
		return max(1-0.1*since.Minutes(), 0.4, min(0.4*math.Pow(1.2, since.Minutes()-14), 0.9))
	}
	r := play(t, quick(200_000, 20*time.Minute, crash), "{at: 8m, do: redeem, share: 0.5}, {at: 16m, do: hyperliquid_down, for: 4m}").wantSound()
	if !r.reasons[controller.PriceCollapsed] || r.FlowsUSD > -95_000 {
		t.Errorf("%.0f USD were paid, and the keeper waited for the price: %v", -r.FlowsUSD, r.reasons[controller.PriceCollapsed])
	}
}

func TestCashThatLandsWhileTheFeedIsBehindBecomesMargin(t *testing.T) {
	t.Parallel()
	m := tape(ramp(0.7, 0.7, 0.7, 0.7, 0.95, 0.95))
	m.Band = &market.Band{Lower: 0.106, Target: 0.176, Upper: 0.3}
	events := "{at: 0s, do: transfer_delay, by: 70m, for: 4h}, {at: 4h, do: feed_late, by: 20m, for: 2h}"
	r := play(t, m, events, func(c *config.Config) { c.Band.Dwell = 150 * time.Minute }).wantSound().wantSaid("mark_diverges", "have the vault count")
	if slices.Contains(r.kinds(), "sell_basis emergency") || r.MinAlpha < 0.1 {
		t.Errorf("traded %v, and alpha fell to %.3f", r.kinds(), r.MinAlpha)
	}
}

// watch plays a run, and shows the status at each step of some time from the tape's start.
func (r *run) watch(every time.Duration, look func(at time.Duration, s *engine.Status)) *run {
	done := false
	r.Clock.Go(func() {
		for !done && r.Clock.Sleep(r.t.Context(), every) == nil {
			look(r.Sandbox.TapeTime(r.Clock.Now()).Sub(tapeStart), new(r.status()))
		}
	})
	r.play()
	done = true
	return r
}

// alerted plays a run, and returns the details beside an alert at each minute in which it was raised.
func (r *run) alerted(alert engine.Alert) (details []string) {
	r.watch(time.Minute, func(_ time.Duration, s *engine.Status) {
		if slices.Contains(s.Alerts, alert) {
			details = append(details, strings.Join(s.Details, "\n"))
		}
	})
	return details
}

func TestARefusedSwapHasATypedReasonAndAnAlertIfItLasts(t *testing.T) {
	t.Parallel()
	only1inch := func(c *config.Config) { c.Uniswap.Enabled = false }
	for name, c := range map[string]struct {
		events string
		adjust func(*config.Config)
		reason controller.Reason
		alert  engine.Alert
		detail string
	}{
		"the sequencer's grace": {
			"{at: 0s, do: oneinch_down, for: 15m}, " + deposit + ", {at: 14m, do: sequencer_down, for: 1m}", only1inch,
			controller.SequencerGrace, engine.CannotAct, "grace period",
		},
		"the daily budget": {
			"{at: 0s, do: basis, share: -0.009, for: 2h}, {at: 10m, do: deposit, usd: 2000000}",
			func(c *config.Config) { c.Trade.BuyBudget, c.Guards.DailyCost = 200, 1000 },
			controller.BudgetSpent, engine.CannotAct, "daily budget",
		},
		"calldata, with no other route": {
			"{at: 0s, do: bad_calldata, for: 1h}, " + deposit, only1inch, controller.CalldataRefused, engine.CannotAct, "calldata",
		},
		"calldata, while the other route serves": {
			"{at: 0s, do: bad_calldata, for: 1h}, " + deposit, func(*config.Config) {}, controller.FreeCash, engine.CalldataRefused, "1inch",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := start(t, tape(ramp(1, 1)), c.events, c.adjust)
			if details := r.alerted(c.alert); !r.reasons[c.reason] || len(details) == 0 || !strings.Contains(details[len(details)-1], c.detail) {
				t.Errorf("held for %s: %v, and %s came with %q", c.reason, r.reasons[c.reason], c.alert, slices.Compact(details))
			}
		})
	}
}

func TestTheStreamAloneCarriesARescue(t *testing.T) {
	t.Parallel()
	for name, mishap := range map[string]string{
		"a lost reply": "{after: order_filled, at: 2m, do: drop_reply}", "a restart": "{at: 115s, do: crash}",
		"partial fills": "{at: 2m, do: partial_fill, share: 0.5, for: 9m}",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			play(t, quick(1e6, 10*time.Minute, trend(0.05, 6)), "{at: 110s, do: info_down, for: 9m}, {at: 110s, do: slow_node, by: 1h, for: 9m}, "+mishap).wantSound()
		})
	}
}

func TestCountingCashAfterAnUnreportedSaleCausesNoReview(t *testing.T) {
	t.Parallel()
	m := tape(ramp(0.7, 0.7, 0.7, 0.7, 1, 1))
	m.Band = &market.Band{Lower: 0.106, Target: 0.176, Upper: 0.3}
	events := "{at: 0s, do: transfer_delay, by: 105m, for: 4h}, {at: 4h, do: info_down, for: 70m}, {at: 4h, do: account_channels_refused, for: 70m}"
	r := play(t, m, events, func(c *config.Config) { c.Band.Dwell = 150 * time.Minute }).wantSound().wantSaid("have the vault count")
	if strings.Contains(strings.Join(r.story, "\n"), string(engine.VaultUnderReview)) {
		t.Error("the vault went under review")
	}
}
