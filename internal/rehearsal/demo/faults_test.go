package demo

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const deposit = "{at: 10m, do: deposit, usd: 50000}"

func TestACrashOrALostReplyDoesNothingTwice(t *testing.T) {
	t.Parallel()
	// A deposit and then a rally that the cash buffer alone cannot mend make one trade of each side.
	both := tape(ramp(1, 1.12, 1.12))
	both.Ideal = true // the bound on the unhedged time allows for the restart, and for no latency
	noBuffer := func(c *config.Config) { c.Trade.CashBuffer = 0 }
	clean := play(t, both, deposit, noBuffer).wantSound().wantTrades("buy_basis deposit", "sell_basis lower")
	for _, mishap := range []string{"crash", "drop_reply"} {
		for _, trigger := range []string{"swap_mined", "order_filled", "transfer_sent"} {
			for nth := 1; nth <= 2; nth++ {
				t.Run(fmt.Sprint(mishap, " after ", trigger, nth), func(t *testing.T) {
					r := play(t, both, fmt.Sprintf("%s, {after: %s, nth: %d, do: %s}", deposit, trigger, nth, mishap), noBuffer).wantSound()
					if len(r.Trades) != len(clean.Trades) || math.Abs(r.FinalShort/clean.FinalShort-1) > 0.001 || math.Abs(r.CostUSD/clean.CostUSD-1) > 0.02 {
						t.Errorf("%d trades left a short of %v at a cost of %.0f; undisturbed, %d left %v at %.0f",
							len(r.Trades), r.FinalShort, r.CostUSD, len(clean.Trades), clean.FinalShort, clean.CostUSD)
					}
					if r.MaxUnhedgedSeconds > 2*restartAfter.Seconds() {
						t.Errorf("unhedged for %.1f s", r.MaxUnhedgedSeconds)
					}
				})
			}
		}
	}
}

func TestRefusedHedges(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		market     Market
		events     string
		want       []string
		maxSeconds float64
	}{
		"a purchase is hedged when three minutes of refusals end": {
			flat(), deposit + ", {after: swap_mined, do: post_only, for: 180s}", []string{"buy_basis deposit"}, 200,
		},
		"a purchase is sold again in an hour of refusals": {
			tape(ramp(1, 1)), deposit + ", {after: swap_mined, do: post_only, for: 1h}", []string{"buy_basis deposit", "spot_only rehedge"}, 320,
		},
		"a sale is never reversed": {
			rally(), "{after: swap_mined, do: post_only, for: 1h}", []string{"sell_basis lower"}, 3620,
		},
		"partial fills add up": {
			rally(), "{at: 0s, do: partial_fill, share: 0.3, for: 2h}", []string{"sell_basis lower"}, 20,
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := play(t, c.market, c.events).wantSound().wantTrades(c.want...)
			if r.MaxUnhedgedSeconds == 0 || r.MaxUnhedgedSeconds > c.maxSeconds || r.ExchangeActions > 300 {
				t.Errorf("unhedged for %.0f s (at most %.0f), with %d orders", r.MaxUnhedgedSeconds, c.maxSeconds, r.ExchangeActions)
			}
		})
	}
}

func TestAVanishingHedge(t *testing.T) {
	t.Parallel()
	t.Run("deleveraging is re-hedged at once", func(t *testing.T) {
		r := play(t, flat(), "{at: 1h, do: adl, share: 0.5}").wantSound().wantTrades("perp_only rehedge").wantSaid("needs a person: deleveraged")
		if r.MaxUnhedgedSeconds > 1 {
			t.Errorf("unhedged for %.0f s", r.MaxUnhedgedSeconds)
		}
	})
	t.Run("a fill that the silent stream missed is booked once", func(t *testing.T) {
		r := play(t, flat(), "{at: 1h, do: stream_silent, for: 30m}, {at: 70m, do: adl, share: 0.5}").wantSound().wantTrades("perp_only rehedge")
		fills, err := r.Journal.Entries(journal.FillEntry, time.Time{})
		r.check(err)
		forced := slices.DeleteFunc(fills, func(e journal.Entry) bool { return e.Fill.Cause != market.ByDeleveraging })
		if r.wantSaid("The stream is down"); len(forced) != 1 {
			t.Errorf("the fill is booked %d times", len(forced))
		}
	})
	t.Run("a delisting sells the spot, and depositors can still leave", func(t *testing.T) {
		r := play(t, flat(), "{at: 1h, do: delist}, {at: 2h, do: redeem, share: 1}").wantSound().wantTrades("spot_only rehedge")
		if r.wantSaid("needs a person: delisted"); r.EndEquityUSD > 1 {
			t.Errorf("%.2f USD are left", r.EndEquityUSD)
		}
	})
	t.Run("after a liquidation the spot is sold and nothing is bought", func(t *testing.T) {
		bars := ramp(1, 1, 1)
		for i := 12; i < len(bars); i++ {
			bars[i].Open, bars[i].High, bars[i].Low, bars[i].Close = 2500, 2500, 2500, 2500
		}
		r := play(t, tape(bars), "").wantTrades("spot_only rehedge").wantSaid("The venue liquidated")
		if r.Liquidations == 0 || r.FinalSpot > 0.001 || !slices.Contains(r.status().Guards, "liquidated") {
			t.Errorf("%d liquidations left %v of spot and the guards %v", r.Liquidations, r.FinalSpot, r.status().Guards)
		}
	})
}

func TestOutages(t *testing.T) {
	t.Parallel()
	steep := tape(ramp(1, 1.12, 1.25, 1.25, 1.25))
	t.Run("without a sequencer the short alone is cut, and the position is rebuilt afterwards", func(t *testing.T) {
		play(t, steep, "{at: 30m, do: sequencer_down, for: 3h}").wantSound().wantTrades("perp_only emergency", "spot_only rehedge", "buy_basis deposit")
	})
	t.Run("stuck margin is never sent again, and the position shrinks instead", func(t *testing.T) {
		r := play(t, steep, "{at: 0s, do: transfer_delay, by: 3h, for: 4h}").wantSound().wantSaid("needs a person: transfer_overdue")
		if !slices.Contains(r.kinds(), "sell_basis emergency") || r.MinAlpha < 0.05 {
			t.Errorf("traded %v, and alpha fell to %.3f", r.kinds(), r.MinAlpha)
		}
	})
	t.Run("nothing is swapped while no hedge could follow", func(t *testing.T) {
		r := play(t, rally(), "{at: 20m, do: hyperliquid_down, for: 1h}", func(c *config.Config) { c.Trade.CashBuffer = 0 })
		if r.wantSound().wantTrades("sell_basis lower").wantSaid("stale_price", "no hedge could follow"); r.MaxUnhedgedSeconds > 1 {
			t.Errorf("unhedged for %.0f s", r.MaxUnhedgedSeconds)
		}
	})
	t.Run("a silent stream is replaced by polling", func(t *testing.T) {
		if r := play(t, rally(), "{at: 0s, do: stream_silent, for: 2h}").wantSound().wantTrades("sell_basis lower"); r.MinAlpha < 0.1 {
			t.Errorf("alpha fell to %.3f", r.MinAlpha)
		}
	})
	for _, trouble := range []string{"oneinch_down", "bad_calldata"} {
		t.Run("the other route serves in "+trouble, func(t *testing.T) {
			trades := play(t, rally(), "{at: 0s, do: "+trouble+", for: 2h}").wantSound().wantTrades("sell_basis lower").journalled()
			if first, last := trades[0].Route, trades[len(trades)-1].Route; first != "1inch" || last != "uniswap" {
				t.Errorf("opened on %s and sold on %s", first, last)
			}
		})
	}
	t.Run("a jump of the base fee costs no second swap", func(t *testing.T) {
		r := play(t, rally(), "{after: transfer_sent, do: base_fee, times: 3, for: 1h}").wantSound()
		if len(r.Trades) != 3 {
			t.Errorf("traded %v", r.Trades)
		}
	})
}

func TestADepegAddsNoRisk(t *testing.T) {
	t.Parallel()
	r := play(t, flat(), "{at: 0s, do: depeg, asset: usdc, share: 0.05, for: 2h}, "+deposit).wantSound().wantTrades("buy_basis deposit").wantSaid("usdc_depeg")
	if at := r.Trades[len(r.Trades)-1].Time.Sub(tapeStart); at < 2*time.Hour {
		t.Errorf("bought %v into the tape, while USDC was off its peg", at)
	}
}

func TestAFewDollarsThatWillNotFillHoldUpNoSale(t *testing.T) {
	t.Parallel()
	r := play(t, tape(ramp(1.1, 1.2, 1.2, 1.2)), "{at: 0s, do: partial_fill, share: 0.015, for: 3h}").wantSound().wantTrades("sell_basis lower")
	if r.MinAlpha < 0.1 {
		t.Errorf("alpha fell to %.3f", r.MinAlpha)
	}
}

func TestAQueueThatTheCashCoversDoesNotWaitForALateWithdrawal(t *testing.T) {
	t.Parallel()
	r := start(t, flat(), "{at: 0s, do: transfer_delay, by: 10h, for: 1h}, {at: 10m, do: redeem, share: 0.5}, {at: 1h, do: deposit, usd: 50000}")
	r.Clock.Go(func() {
		_ = r.Clock.Sleep(t.Context(), 2*time.Hour)
		if books, err := r.Sandbox.Books(); err != nil || books.PendingRedemptionsUSD > 0 || books.InTransitUSD == 0 {
			t.Errorf("%.0f USD of redemptions wait, with %.0f in transit (%v)", books.PendingRedemptionsUSD, books.InTransitUSD, err)
		}
	})
	r.play().wantSound()
}
