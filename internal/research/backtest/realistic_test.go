package backtest

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/market"
)

func story(r *Result) string {
	var steps []string
	for _, t := range r.Trades {
		steps = append(steps, string(t.Side)+":"+string(t.Reason))
	}
	return strings.Join(steps, " ")
}

func wantStory(t *testing.T, r *Result, want string) {
	t.Helper()
	if got := story(r); got != want {
		t.Fatalf("the trades are %q, want %q", got, want)
	}
}

func level(price float64, hours int) []float64 { return slices.Repeat([]float64{price}, hours) }

func TestRealisticMeetsAHighThatTheCloseHides(t *testing.T) {
	prices, s := through(100, 100, 100, 100), fixed(Realistic)
	prices.Bars[1].High = 115
	s.BuyCost, s.SellCost, s.Config.Trade.CashBuffer = 10, 50, 0.01
	r := replay(t, prices, paying(0, prices), epoch, s)
	wantStory(t, r, "buy_basis:open sell_basis:lower")
	opening, sale := r.Trades[0], r.Trades[1]
	near(t, "the opening", opening.Size.Float(), 0.8*0.99e6/1.001, 1)
	near(t, "its cost", float64(market.BpsOf(opening.Cost, opening.Size)), 10, 1e-3)
	near(t, "the sale's cost", float64(market.BpsOf(sale.Cost, sale.Size)), 50, 1e-3)
	near(t, "alpha at the sale", sale.Alpha, testBand.Lower, 0.003)
	near(t, "the sale", sale.Size.Float(), 0.1e6, 3000)
	if r.Rebalances != 1 || r.Turnover != sale.Size {
		t.Errorf("%d rebalances for %s", r.Rebalances, r.Turnover)
	}
}

func TestRealisticRaisesLeverageOnlyAfterTheDwellAndForCarry(t *testing.T) {
	prices := through(append([]float64{100}, level(60, 12)...)...)
	r := replay(t, prices, paying(1e-5, prices), epoch, fixed(Realistic))
	wantStory(t, r, "buy_basis:open buy_basis:upper")
	// The fall passes 62.5, where alpha is 0.5, after 55 minutes.
	near(t, "the hour of the purchase", r.Trades[1].Time.Sub(epoch).Hours(), 6.93, 0.03)
	near(t, "alpha at the end", r.closes[len(r.closes)-1].alpha, testBand.Target, 0.001)

	wantStory(t, replay(t, prices, paying(-1e-5, prices), epoch, fixed(Realistic)), "buy_basis:open")
	small := fixed(Realistic)
	small.Capital = 25_000 * market.Dollar
	wantStory(t, replay(t, prices, paying(1e-5, prices), epoch, small), "buy_basis:open")
}

func TestRealisticWithdrawsNoMoreThanTheVenueReleases(t *testing.T) {
	prices, s := through(append([]float64{100}, level(80, 8)...)...), fixed(Realistic)
	s.Config.Band.Fix(market.Band{Lower: 0.03, Target: 0.05, Upper: 0.2})
	r := replay(t, prices, paying(1e-9, prices), epoch, s)
	// Margin is 240,000 against a notional of 760,000, of which a tenth must stay.
	near(t, "the purchase", r.Trades[1].Size.Float(), 240_000-76_000, 10)
}

func TestRealisticCutsThePositionWhileMarginIsSlow(t *testing.T) {
	prices, s := through(100, 113, 125, 140, 140), fixed(Realistic)
	if quick := replay(t, prices, paying(0, prices), epoch, s); strings.Contains(story(quick), "emergency") {
		t.Errorf("with quick transfers the trades are %s", story(quick))
	}
	s.TransferDelay = 6 * time.Hour
	r := replay(t, prices, paying(0, prices), epoch, s)
	if !strings.Contains(story(r), "sell_basis:lower sell_basis:emergency") || r.Liquidations != 0 {
		t.Errorf("%d liquidations, and the trades are %s", r.Liquidations, story(r))
	}
	near(t, "the return, with money in transit", r.Return, 0, 1e-6)
}

func TestRealisticIsLiquidatedByAJumpAndOpensAgainADayLater(t *testing.T) {
	prices := through(level(123, 30)...)
	prices.Bars[0] = through(100, 100).Bars[0]
	s := fixed(Realistic)
	s.Config.Guards.IgnoreCarry = true
	r := replay(t, prices, paying(0, prices), epoch, s)
	wantStory(t, r, "buy_basis:open spot_only:rehedge buy_basis:open")
	if r.Liquidations != 1 || r.BarsPastBarrier != 1 || r.Trades[2].Time.Before(hour(25)) {
		t.Errorf("got %+v", r)
	}
	near(t, "the margin lost", r.Cost.Float(), 200_000-0.23*800_000, 1)
	near(t, "the return", r.Return, -0.016, 1e-6)
}

func TestRealisticIsLiquidatedWhenItsTradesAreTooSlow(t *testing.T) {
	prices, s := through(100, 130, 130, 130), fixed(Realistic)
	quick := replay(t, prices, paying(0, prices), epoch, s)
	s.TradeDelay = time.Hour
	if slow := replay(t, prices, paying(0, prices), epoch, s); quick.Liquidations != 0 || slow.Liquidations != 1 {
		t.Errorf("%d liquidations when quick, and %d when slow", quick.Liquidations, slow.Liquidations)
	}
}

func TestRealisticAccountsForEveryDollar(t *testing.T) {
	for seed := range uint64(10) {
		prices, s := through(wander(seed, 2000, 3, 1000)...), fixed(Realistic)
		s.BuyCost, s.SellCost, s.Config.Trade.CashBuffer, s.TransferDelay = 20, 90, 0.01, time.Duration(seed)*10*time.Minute
		r := replay(t, prices, paying(2e-5, prices), epoch, s)
		if r.Rebalances == 0 || r.Funding <= 0 {
			t.Fatalf("seed %d: %d rebalances and %s of funding", seed, r.Rebalances, r.Funding)
		}
		near(t, "the profit", (r.EndEquity - r.StartEquity).Float(), (r.Funding - r.Cost).Float(), 0.01)
	}
}

func TestRunAllKeepsTheOrderAndStopsWhenAsked(t *testing.T) {
	prices := through(100, 100, 100)
	tape, err := NewTape(prices, paying(0, prices), epoch, time.Time{})
	if err != nil {
		t.Fatal(err)
	}
	jobs := make([]Job, 30)
	for i := range jobs {
		jobs[i] = Job{Tape: tape, Settings: fixed(Realistic)}
		jobs[i].Settings.BuyCost = market.Bps(i)
	}
	told := 0
	batch, err := RunAll(t.Context(), jobs, func(done int) { told = done })
	if err != nil || told != len(jobs) {
		t.Fatalf("told of %d: %v", told, err)
	}
	for i, run := range batch.Runs {
		near(t, "a run's cost", run.Cost.Float(), 80*float64(i), 8)
	}
	ctx, stop := context.WithCancel(t.Context())
	if _, err := RunAll(ctx, jobs, func(int) { stop() }); !errors.Is(err, context.Canceled) {
		t.Errorf("a stopped batch gave %v", err)
	}
}
