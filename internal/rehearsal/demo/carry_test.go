package demo

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// paying gives a market one hourly rate, from ten days before its tape to the end.
func paying(m Market, rate float64) Market {
	for at := m.Bars[0].Time.AddDate(0, 0, -10); !at.After(m.Bars[len(m.Bars)-1].Time.Add(time.Hour)); at = at.Add(time.Hour) {
		m.Funding = append(m.Funding, market.FundingRate{Time: at, Rate: rate})
	}
	m.PastFunding = m.Funding
	return m
}

func inCorridor(m Market) Market {
	m.Band = nil
	m.UseCorridor()
	return m
}

func (r *run) wantExplained(reason controller.Reason, words ...string) *run {
	r.t.Helper()
	s := r.status()
	if s.Reason != reason || slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(s.Explanation, word) }) {
		r.t.Errorf("it says %s: %s\nwant %s, with %q", s.Reason, s.Explanation, reason, words)
	}
	return r
}

func TestNothingIsOpenedIntoNegativeFundingUnlessTheOperatorSaysSo(t *testing.T) {
	t.Parallel()
	costly := paying(tape(ramp(1)), -0.0001)
	for name, m := range map[string]Market{"paper": costly, "corridor": inCorridor(costly)} {
		t.Run(name, func(t *testing.T) {
			r := play(t, m, "").wantSound().wantExplained(controller.NoCarry, "-87.6% a year", "guards.ignore_carry")
			if gate := r.status().Carry.Gate; len(r.Trades) > 0 || r.EndEquityUSD != r.StartEquityUSD || gate != engine.GateShut {
				t.Errorf("the gate is %s, and %d trades left %.2f", gate, len(r.Trades), r.EndEquityUSD)
			}
			if r = play(t, m, "", func(c *config.Config) { c.Guards.IgnoreCarry = true }).wantSound(); r.FinalShort == 0 {
				t.Error("the override opened nothing")
			}
		})
	}
}

func TestAVaultTooSmallToTradeNamesTheSetting(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1))
	m.CapitalUSD = 12_000
	r := play(t, m, "", func(c *config.Config) { c.Trade.BuyMinSize = 10_000 * market.Dollar })
	if r.wantExplained(controller.VaultTooSmall, "buy 9,789 USD", "trade.buy_basis_min_usd is 10,000"); len(r.Trades) > 0 {
		t.Errorf("traded %v", r.Trades)
	}
	// The demo's own settings open it, and say how.
	if r = play(t, m, "").wantSound(); r.FinalShort == 0 || !strings.Contains(strings.Join(m.Notes(&r.Config), ""), "trade.buy_basis_min_usd") {
		t.Errorf("a short of %v, and the notes %q", r.FinalShort, m.Notes(&r.Config))
	}
}

func TestACorridorSellsALittleAtItsWallThroughACrash(t *testing.T) {
	t.Parallel()
	r := play(t, inCorridor(paying(tape(ramp(1.1, 1.1)), 0.0001)), "{after: swap_mined, do: crash}").wantSound().wantTrades("sell_basis lower")
	sales := slices.DeleteFunc(r.journalled(), func(t journal.Trade) bool { return t.Side != market.SellBasis })
	// The first sale is one step. The rest meet the wall that the hour's rise has raised.
	if b := r.status().Bounds; len(sales) < 2 || sales[0].Size > 3_000*market.Dollar || b.Lower < 0.15 || r.FinalAlpha < b.Lower || r.FinalAlpha > b.SellTo+0.002 {
		t.Errorf("alpha ends at %.4f, with %+v, after %+v", r.FinalAlpha, b, sales)
	}
}

// High funding makes the corridor narrow, so a rally begins next to the lower wall.
func TestANarrowCorridorSurvivesAFastRallyOverASlowNode(t *testing.T) {
	t.Parallel()
	m := inCorridor(paying(quick(1e6, 10*time.Minute, trend(0.05, 8)), 0.0002))
	r := play(t, m, slow("node", 8*time.Second), largeOpening).wantSound()
	if b := r.status().Bounds; b.BuyTo > b.Lower+0.08 || r.FinalAlpha < b.Lower || r.FinalShort == 0 {
		t.Errorf("it ends at alpha %.3f with a short of %.0f, and %+v", r.FinalAlpha, r.FinalShort, b)
	}
}

func TestLowFundingLeavesCapitalIdleAndSaysSo(t *testing.T) {
	t.Parallel()
	r := play(t, inCorridor(paying(tape(ramp(1)), 0.000003)), "").wantSound().wantExplained(controller.InBand, "idle on purpose", "2.6% a year")
	if s := r.status(); s.Carry.Idle < 20_000*market.Dollar || s.Places.Spot > 150_000*market.Dollar || r.FinalShort == 0 {
		t.Errorf("%s is idle beside %s of spot", s.Carry.Idle, s.Places.Spot)
	}
}

func TestTheRecordedStressDaysEndHedgedInACorridor(t *testing.T) {
	for i, day := range [][2]string{
		{"ETH", ethRally}, {"BTC", "hyperliquid-BTC-5m-2025-05-08.csv"}, {"LINK", "hyperliquid-LINK-5m-2025-05-08.csv"}, {"LINK", "binance-LINK-15m-2025-10-10.csv"},
	} {
		t.Run(day[1], func(t *testing.T) {
			if i > 0 && os.Getenv("SLOW_TESTS") == "" {
				t.Skip("set SLOW_TESTS=1")
			}
			m := recorded(t, day[0], day[1])
			m.PastFunding = m.Funding
			if r := play(t, inCorridor(m), "").wantSound(); r.FinalShort == 0 {
				t.Error("no position is left")
			}
		})
	}
}
