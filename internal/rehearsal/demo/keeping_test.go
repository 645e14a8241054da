package demo

import (
	"math"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

func TestEveryTradeStoresItsTargetAndRealisedCost(t *testing.T) {
	t.Parallel()
	r := play(t, rally(), "").wantSound().wantTrades("sell_basis lower")
	var cost market.USD
	for _, trade := range r.journalled() {
		if cost += trade.Cost() - trade.Gas; trade.TargetCost < 35 || !trade.Won() {
			t.Errorf("a target of %.1f bps and a cost of %.1f", trade.TargetCost, trade.RealizedCost)
		}
	}
	if math.Abs(cost.Float()/r.CostUSD-1) > 0.02 {
		t.Errorf("the journal's trades cost %s USD, and the sandbox measured %.2f", cost, r.CostUSD)
	}
}

func TestTheBetterNetQuoteWins(t *testing.T) {
	t.Parallel()
	for _, trade := range play(t, rally(), "", func(c *config.Config) { c.Uniswap.FallbackOnly = false }).wantSound().journalled() {
		if trade.Route != "uniswap" {
			t.Errorf("a trade paid the fee of %s for the same pool", trade.Route)
		}
	}
}

func TestDepositorsComeAndGo(t *testing.T) {
	t.Parallel()
	for _, route := range []market.MarginRoute{market.CCTP, market.Bridge2} {
		t.Run("the last share leaves over "+string(route), func(t *testing.T) {
			m := rally()
			m.MarginRoute = route
			r := play(t, m, "{at: 90m, do: redeem, share: 1}").wantSound().wantTrades("sell_basis lower", "sell_basis redeem")
			if r.FinalShort != 0 || r.FinalSpot != 0 || r.EndEquityUSD > 1 {
				t.Errorf("a short of %v, %v of spot and %.2f USD are left", r.FinalShort, r.FinalSpot, r.EndEquityUSD)
			}
			transfers, err := r.Journal.Transfers(time.Time{})
			r.check(err)
			if slices.ContainsFunc(transfers, func(t journal.Transfer) bool { return t.Route != route || t.State != journal.Arrived }) {
				t.Errorf("transfers: %+v", transfers)
			}
		})
	}
	t.Run("a small redemption is paid from the buffer", func(t *testing.T) {
		play(t, flat(), "{at: 1h, do: redeem, share: 0.005}").wantSound().wantTrades()
	})
	t.Run("one that the buffer cannot pay is traded after its wait", func(t *testing.T) {
		r := play(t, flat(), "{at: 10m, do: redeem, share: 0.03}", func(c *config.Config) { c.Trade.RedemptionWait = 2 * time.Hour })
		if r.wantSound().wantTrades("sell_basis redeem"); r.Trades[len(r.Trades)-1].Time.Sub(tapeStart) < 2*time.Hour {
			t.Errorf("traded before the wait was over: %v", r.Trades)
		}
	})
}

func TestWithoutTheMasterKeySolvencyIsKeptAndTheOperatorIsAsked(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1.1, 0.7, 0.7, 0.7, 0.7))
	m.Band, m.MarginRoute = &market.Band{Lower: 0.106, Target: 0.176, Upper: 0.3}, market.Bridge2
	r := play(t, m, "", func(c *config.Config) { c.Keys.Master, c.Band.Dwell = config.Key{}, time.Hour })
	r.wantSound().wantTrades("sell_basis lower").wantSaid("over cctp", "ask the operator to withdraw")
	if s := r.status(); s.Reason != controller.OperatorWithdraws || !slices.Contains(s.Alerts, engine.WithdrawalNeeded) {
		t.Errorf("holding for %s with the alerts %v", s.Reason, s.Alerts)
	}
}

func TestAnOperatorsOrdersSurviveACrash(t *testing.T) {
	t.Parallel()
	for command, want := range map[engine.Command][]string{
		engine.Pause:  {"sell_basis lower"},
		engine.Halt:   nil,
		engine.Unwind: {"sell_basis unwind"},
	} {
		t.Run(string(command), func(t *testing.T) {
			// The deposit is too small to keep alpha over the lower boundary, and large enough to be invested.
			r := start(t, tape(ramp(1, 1.15, 1.15)), "{at: 5m, do: crash}, {at: 10m, do: deposit, usd: 11000}", func(c *config.Config) {
				c.Trade.BuyMinSize = 5_000 * market.Dollar
			})
			r.Clock.Go(func() {
				_ = r.Clock.Sleep(t.Context(), 4*time.Minute)
				if err := r.Keeper().Order(t.Context(), command); err != nil {
					t.Error(err)
				}
			})
			if r.play().wantSound().wantTrades(want...); command == engine.Unwind && r.status().Places.Margin > market.Dollar {
				t.Errorf("the money is at %+v", r.status().Places)
			}
		})
	}
}

func TestADryRunTradesOnPaperAlone(t *testing.T) {
	t.Parallel()
	dryRun := func(c *config.Config) { c.Mode, c.Paper.Capital = config.DryRun, 15_000*market.Dollar }
	noVault := func(c *config.Config) { c.Vault, c.Account, c.Keys = common.Address{}, common.Address{}, config.Keys{} }
	noNode := func(c *config.Config) { c.Arbitrum.RPCURL = "" }
	for name, c := range map[string]struct {
		network market.Network
		adjust  []func(*config.Config)
		route   string
	}{
		"from a vault":                  {market.Mainnet, []func(*config.Config){dryRun}, "1inch"},
		"with no vault and no key":      {market.Mainnet, []func(*config.Config){dryRun, noVault, noNode}, "1inch"},
		"on the testnet with no quotes": {market.Testnet, []func(*config.Config){dryRun, noVault, noNode}, "modelled"},
	} {
		t.Run(name, func(t *testing.T) {
			m := rally()
			m.Network = c.network
			play(t, m, "", c.adjust...).wantPaperRebalance(c.route)
		})
	}
}

func (r *run) wantPaperRebalance(route string) {
	r.t.Helper()
	trades, s := r.journalled(), r.status()
	if r.Transactions+r.ExchangeActions > 0 || s.ModelledQuotes != (route == "modelled") {
		r.t.Errorf("%d transactions and %d actions were sent; modelled quotes: %v", r.Transactions, r.ExchangeActions, s.ModelledQuotes)
	}
	rebalanced := slices.ContainsFunc(trades, func(t journal.Trade) bool {
		return t.Purpose == market.ForLower && t.State == journal.Completed && t.Route == route
	})
	if !rebalanced || s.Alpha < ethBand.Lower || s.Delta.Abs() > 25*market.Dollar {
		r.t.Errorf("alpha is %.3f and delta %s after the paper trades %+v", s.Alpha, s.Delta, trades)
	}
}

// wobble returns hourly history that ends at the tape's start, each bar moving by a share.
func wobble(days int, share float64) (bars []market.Bar, rates []market.FundingRate) {
	for hour := -24 * days; hour < 0; hour++ {
		at, low, high := tapeStart.Add(time.Duration(hour)*time.Hour), 2000.0, 2000*(1+share)
		bar := market.Bar{Time: at, Open: low, High: high, Low: low, Close: high}
		if hour%2 != 0 {
			bar.Open, bar.Close = high, low
		}
		bars, rates = append(bars, bar), append(rates, market.FundingRate{Time: at, Rate: market.BaseFundingRate})
	}
	return bars, rates
}

func TestTheBandIsCalibratedFromTheVenuesHistory(t *testing.T) {
	t.Parallel()
	m := tape(ramp(slices.Repeat([]float64{1}, 26)...))
	m.Band = nil
	m.PastBars, m.PastFunding = wobble(180, 0.01)
	r := play(t, m, "{at: 2h, do: crash}").wantSound()
	// Hourly moves of 1% are a yearly 93%, and stressed by 1.5 they ask for a target of 0.228.
	if s := r.status(); s.BandSource != engine.Calibrated || math.Abs(s.Bounds.Target-0.228) > 0.003 || math.Abs(r.FinalAlpha-s.Bounds.Target) > 0.005 {
		t.Errorf("a %s band of %+v, with alpha at %.3f", s.BandSource, s.Bounds, r.FinalAlpha)
	}
	cached, err := r.Journal.History(time.Time{})
	if r.check(err); len(cached.Bars) < 181*24 || len(cached.Rates) < 181*24 {
		t.Errorf("a day later the journal caches %d bars and %d rates", len(cached.Bars), len(cached.Rates))
	}
}

func TestAThinHistoryOpensNothingAndAlerts(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1))
	m.PastBars, m.PastFunding = wobble(10, 0.01)
	r := play(t, m, "", func(c *config.Config) { c.Band.Fix(market.Band{}) })
	if s := r.status(); len(r.Trades) > 0 || !slices.Contains(s.Guards, "no_band") || !slices.Contains(s.Alerts, engine.CalibrationFailed) {
		t.Errorf("%d trades, with the guards %v and the alerts %v", len(r.Trades), s.Guards, s.Alerts)
	}
}

func TestSlicesInQuickSuccessionDoNotSpendTheRateLimitOnHistory(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1))
	m.CapitalUSD = 500_000
	r := start(t, m, "", func(c *config.Config) { c.Trade.SliceGap = 0 })
	r.check(r.Clock.Sleep(t.Context(), time.Minute))
	// The start and the orders weigh about 230, and each read of the history 60 more.
	if books, err := r.Sandbox.Books(); err != nil || len(books.Trades) != 5 || books.HyperliquidWeight > 300 {
		t.Errorf("%d slices took a weight of %d (%v)", len(books.Trades), books.HyperliquidWeight, err)
	}
}
