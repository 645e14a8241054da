package demo

import (
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/core/engine"
	"basiskeeper/market"
)

func TestCirclesFeeIsQuotedAndWhatItTakesIsInTheWedge(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		event string
		want  market.USD
	}{
		"the usual fee":         {"{at: 0s, do: base_fee, times: 1, for: 1m}", market.Dollar / 5},
		"one over the setting":  {"{at: 5m, do: circle_fee, usd: 2.5, for: 30m}", 5 * market.Dollar / 2},
		"no quote, the setting": {"{at: 5m, do: circle_down, for: 30m}", market.Dollar},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			trades := play(t, tape(ramp(1)), c.event+", "+deposit).wantSound().wantTrades("buy_basis deposit").journalled()
			if got := trades[len(trades)-1].TransferFee; got != c.want {
				t.Errorf("the trade was charged %s for its transfer, want %s", got, c.want)
			}
		})
	}
}

func TestASalesProceedsAreSentWithAFreshQuote(t *testing.T) {
	t.Parallel()
	r := start(t, rally(), "{at: 5m, do: circle_fee, usd: 3, for: 2h}", func(c *config.Config) { c.Trade.CashBuffer = 0 })
	if overdue := r.alerted(engine.TransferOverdue); len(overdue) > 0 || r.wantSound().wantTrades("sell_basis lower").FinalAlpha < 0.15 {
		t.Errorf("alpha ends at %.3f, and margin was overdue for %d minutes", r.FinalAlpha, len(overdue))
	}
}

func TestAFeeOverTheVaultsLimitSendsMarginOverBridge2(t *testing.T) {
	t.Parallel()
	r := play(t, rally(), "{at: 5m, do: circle_fee, usd: 6, for: 3h}").wantSound().wantTrades("sell_basis lower").wantSaid("over bridge2")
	if r.FinalAlpha < 0.14 {
		t.Errorf("alpha ends at %.3f", r.FinalAlpha)
	}
}

func TestAStuckDepositIsNamedForTheRelay(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1)), "{at: 5m, do: deposit_stuck, for: 25m}, "+deposit)
	details := r.alerted(engine.TransferOverdue)
	if r.wantSound(); len(details) == 0 || !strings.Contains(details[0], "keeper vault relay 0x") {
		t.Errorf("told %q", slices.Compact(details))
	}
}

func TestMarginOverCirclesLimitGoesInParts(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1)[:2])
	m.CapitalUSD, m.Band = 26e6, &market.Band{Lower: 0.3, Target: 0.45, Upper: 0.7}
	r := play(t, m, "", func(c *config.Config) { c.Trade.SliceGap, c.Trade.Slice = 30*time.Second, 400_000*market.Dollar }).wantSound()
	if r.FinalShort*2000 < 14e6 || strings.Contains(strings.Join(r.story, "\n"), "could not be sent") {
		t.Errorf("the short is worth %.0f USD", r.FinalShort*2000)
	}
}
