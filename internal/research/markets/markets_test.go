package markets

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func near[T ~float64](t *testing.T, what string, got *T, want, tolerance float64) {
	t.Helper()
	if got == nil {
		t.Errorf("%s is null, want %g", what, want)
	} else if !(math.Abs(float64(*got)-want) <= tolerance) {
		t.Errorf("%s is %g, want %g within %g", what, *got, want, tolerance)
	}
}

func TestAMarketsFiguresAreThoseOfTheSandbox(t *testing.T) {
	options := paying(0.2)
	options.Ideal = true
	r := newRig(t, options, "")
	r.Coins = nil
	report, took := r.survey()
	eth := report.Markets[0]
	if eth.Coin != "ETH" || eth.Error != nil || len(eth.Routes) != 2 || *eth.Route != "uniswap" || *eth.CostSource != Quoted || took > 30*time.Second {
		t.Fatalf("after %s:\n%s", took, textOf(t, report))
	}
	near(t, "recent funding", eth.RecentFunding, 0.2, 1e-4)
	near(t, "long-run funding", eth.LongFunding, 0.2, 1e-4)
	near(t, "sigma", eth.Sigma, 0.6, 0.02)
	// Each way: the pool's 5 bps and 3 for each 100,000 USD, the taker's 4.5, and under one for the spread. 1inch adds 30.
	near(t, "Uniswap's round trip", eth.Routes[1].RoundTripBps, 26, 1)
	near(t, "1inch's round trip", eth.Routes[0].RoundTripBps, 86, 1)
	near(t, "the round trip at once", eth.Routes[1].AtOnceBps, 20+6*eth.Position.Float()/1e5, 3)
	near(t, "the target", &eth.Band.Target, risk.LeastAlpha(1e-3, 0.02, 1.5**eth.Sigma, 0, risk.Day), 0.002)
	near(t, "the position", new(eth.Position.Float()), 990_000*(1-eth.Band.Target), 1)
	near(t, "the capacity", new(eth.Capacity.Float()), 1e6/(eth.Band.Upper-eth.Band.Target), 1)
	near(t, "the net yield", eth.NetYield, 0.15, 0.01)
	near(t, "the days to break even", eth.BreakEvenDays, 5, 1)
	if !eth.CapacityIsFloor || len(report.Markets) != 4 || !strings.Contains(r.progress[0], "ETH (1 of 4)") {
		t.Errorf("%q\n%s", r.progress, textOf(t, report))
	}
	for _, other := range report.Markets[1:] {
		if other.Error == nil || !strings.Contains(*other.Error, "lacks bids or asks") || other.NetYield != nil {
			t.Errorf("got %+v", other)
		}
	}

	r.Coins = []string{"ETH"}
	UsePolicy(&r.Config, config.CorridorPolicy)
	walls := r.row("Lower/buy to/upper")
	near(t, "the corridor's step", new(*walls.SellTo-walls.Band.Lower), 0.01, 1e-9)
	// By hand, from a sigma of 0.6, funding of 0.2 and 26 bps.
	near(t, "the corridor's landing", &walls.Band.Target, 0.188, 0.005)
}

func TestAllCoinsTogetherKeepWithinTheRateLimits(t *testing.T) {
	r := newRig(t, paying(0.1), "")
	r.Coins, r.everyCoin = nil, true
	report, took := r.survey()
	books, _ := r.box.Books()
	t.Logf("%s, a weight of %d, %d calls of 1inch", took, books.HyperliquidWeight, books.OneInchCalls)
	if books.HyperliquidWeight < 2000 || took > 5*time.Minute || report.Markets[3].Coin != "DOGE" || report.Markets[3].Tradable {
		t.Errorf("a weight of %d in %s:\n%s", books.HyperliquidWeight, took, textOf(t, report))
	}
	for i, row := range report.Markets {
		if row.Error != nil || i > 0 && row.Tradable && *row.NetYield > *report.Markets[i-1].NetYield {
			t.Errorf("%s failed or is out of order:\n%s", row.Coin, textOf(t, report))
		}
	}

	// With little history and no latency, nothing but the survey's own pace parts one coin's calls of 1inch from the next's.
	options := paying(0.1)
	options.Ideal = true
	r = newRig(t, options, "")
	r.Coins, r.everyCoin, r.Config.Band.Lookback = nil, true, 7*risk.Day
	r.survey()
	if books, _ := r.box.Books(); books.OneInchCalls != 12 {
		t.Errorf("1inch had %d calls, want ten for ETH and one for each token that it lacks", books.OneInchCalls)
	}
}

func TestHyperliquidAloneGivesFundingAndTheBand(t *testing.T) {
	r := newRig(t, paying(0.1), "")
	r.Config.Arbitrum.RPCURL, r.Config.OneInch.URL = "", ""
	row := r.row("66.0 bps (modelled)", "give --rpc-url or --oneinch-url")
	if books, _ := r.box.Books(); *row.CostSource != Modelled || row.Capacity != nil || row.Band == nil || !(*row.NetYield > 0) || books.RPCCalls+books.OneInchCalls > 0 {
		t.Errorf("got %+v", row)
	}
}

func TestTheYieldFollowsTheCapitalAndTheGate(t *testing.T) {
	r := newRig(t, paying(0.1), "")
	r.Config.OneInch.URL = ""
	usual := r.row()
	r.Capital = 12_000 * market.Dollar
	r.Config.Band.Fix(r.Config.Policy().Band)
	if small := r.row("trade.buy_basis_min_usd is 10,000"); *small.NetYield != 0 || small.BreakEvenDays != nil {
		t.Errorf("got %+v", small)
	}
	// The pool takes about 10 million within the emergency budget.
	r.Capital = 200_000_000 * market.Dollar
	large := r.row("leave the rest idle", "no cost is known beyond 1,000,000 USD")
	near(t, "the position", new(large.Position.Float()), 19e6, 1.5e6)
	if *large.NetYield > *usual.NetYield/5 || large.Routes[0].AtOnceBps != nil {
		t.Errorf("got %+v", large)
	}

	r = newRig(t, paying(-0.1), "")
	r.Config.OneInch.URL = ""
	for _, policy := range []config.BandPolicy{config.PaperPolicy, config.CorridorPolicy} {
		r.Config.Band.Policy, r.Config.Guards.IgnoreCarry = policy, false
		shut := r.row("The carry gate is shut")
		r.Config.Guards.IgnoreCarry = true
		forced := r.row("never")
		if _, err := json.Marshal([]Row{shut, forced}); err != nil || *shut.NetYield != 0 || *shut.Position != 0 || !(*forced.NetYield < 0) {
			t.Errorf("%s: got %+v and %+v, %v", policy, shut, forced, err)
		}
	}
}

func TestAVenueThatFailsHangsOrStandsStillIsACause(t *testing.T) {
	for _, c := range []struct {
		event, words string
		// quoted is the route that still serves, if the market can be read at all.
		read   bool
		quoted string
	}{
		{"hyperliquid_down", "the market cannot be read", false, ""},
		{"slow_hyperliquid, by: 1h", "Timeout", false, ""},
		{"oneinch_down", "HTTP 500", true, "uniswap"},
		{"slow_oneinch, by: 1h", "no answer", true, "uniswap"},
		{"slow_oneinch, by: 7s", "it took over 1m", true, "uniswap"},
		{"slow_node, by: 1h", "the node cannot be read", true, "1inch"},
		{"node_frozen", "the node's newest block is 3m", true, "1inch"},
		{"reads_frozen", "the book on Hyperliquid is 3m", true, ""},
	} {
		t.Run(c.event, func(t *testing.T) {
			r := newRig(t, sandbox.Options{}, c.event)
			r.Config.Band.Fix(r.Config.Policy().Band)
			report, took := r.survey()
			row, text := report.Markets[0], textOf(t, report)
			if !strings.Contains(text, c.words) || report.AnyRead() != c.read || (row.Error == nil) != c.read || took > 90*time.Second ||
				(row.Route == nil) != (c.quoted == "") || row.Route != nil && *row.Route != c.quoted {
				t.Errorf("after %s:\n%s", took, text)
			}
		})
	}
}

func TestAHistoryThatWillNotDoIsACause(t *testing.T) {
	r := newRig(t, sandbox.Options{}, "")
	r.Config.OneInch.URL = ""
	if row := r.row("the band cannot be calibrated", "10.9% (live)"); row.NetYield != nil || row.RoundTripBps == nil {
		t.Errorf("got %+v", row)
	}
	r.Config.Band.Policy = config.CorridorPolicy
	r.row("the corridor has no walls")
	r.Coins = []string{"MATIC", "NOSUCH"}
	r.row("it is delisted", `lists no perp named "NOSUCH"`)

	options := paying(0.1)
	options.PastFunding = options.PastFunding[:len(options.PastFunding)-48]
	if row := newRig(t, options, "").row("the venue's funding ends at 2026-01-03"); row.ExpectedFunding != nil {
		t.Errorf("got %+v", row)
	}
}

func TestAStopIsNotTakenForAMarketsFailure(t *testing.T) {
	r := newRig(t, sandbox.Options{}, "")
	ctx, stop := context.WithCancel(t.Context())
	r.Progress = func(string) { stop() }
	if report, err := Run(ctx, r.Options); report != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %+v, %v", report, err)
	}
}

func TestWhatBelongsToOneCoinIsNotLentToAnother(t *testing.T) {
	c := config.Default(market.Mainnet, "ETH", 0)
	c.Band.Fix(market.Band{Lower: 0.03, Target: 0.2, Upper: 0.5})
	c.Trade.SellBudget, c.Trade.Slice = 55, 20_000*market.Dollar
	UseOneInch(&c, "http://127.0.0.1:1", "startup")
	if own := settingsFor(c, "ETH"); own.Trade.BuyBudget != 60 || own.Trade.SellBudget != 55 || !own.Band.IsFixed() {
		t.Errorf("ETH has %+v and %+v", own.Trade, own.Band)
	}
	link, preset := settingsFor(c, "LINK"), config.Default(market.Mainnet, "LINK", 20)
	if preset.Trade.Slice = c.Trade.Slice; link.Band != preset.Band || link.Trade != preset.Trade || link.Uniswap != preset.Uniswap || link.Arbitrum.Token != preset.Arbitrum.Token {
		t.Errorf("LINK has %+v", link)
	}
}
