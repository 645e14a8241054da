package backtest

import (
	"math"
	"testing"

	"basiskeeper/market"
)

func TestStudyByHand(t *testing.T) {
	prices := through(90, 100, 110, 120, 120, 70)
	funding, s := paying(0, prices), fixed(Study)
	funding.Rates[1].Rate = 0.04 // settled as the position opens, so not earned
	funding.Rates[2].Rate = 0.001
	s.BuyCost, s.SellCost = 20, 40
	r := replay(t, prices, funding, epoch, s)

	opened := 0.8e6 / 1.0016
	earned := 0.001 * 1.1 * opened
	equity := 1e6 - 0.002*opened + earned
	sold := (1.2*opened - 0.8*equity) / (1 - 0.8*0.004)
	equity -= 0.004 * sold
	bought := (0.8*equity - 0.8*equity*70/120) / 1.0016
	equity -= 0.002 * bought

	if r.Rebalances != 2 || r.Trades[1].Side != market.SellBasis || !r.Trades[1].Time.Equal(hour(3)) || r.Trades[2].Reason != market.ForUpper {
		t.Fatalf("the trades are %+v", r.Trades)
	}
	near(t, "the funding", r.Funding.Float(), earned, 1e-5)
	near(t, "the turnover", r.Turnover.Float(), sold+bought, 1e-4)
	near(t, "the cost", r.Cost.Float(), 0.002*(opened+bought)+0.004*sold, 1e-4)
	near(t, "the return", r.Return, equity/1e6-1, 1e-10)
	near(t, "the capture", *r.FundingCapture, math.Log(equity/1e6)/0.001, 1e-6)
	near(t, "the drawdown", r.MaxDrawdown, 1-equity/(1e6-0.002*opened+earned), 1e-10)
	between := 1 - 1.1*opened/(1e6-0.002*opened+earned)
	near(t, "the average alpha", r.AvgAlpha, (4*0.2+between)/5, 1e-10)
	near(t, "the average leverage", r.AvgLeverage, (4*4+(1-between)/between)/5, 1e-8)
	if r.APY != nil {
		t.Errorf("four hours give a yearly rate of %v", *r.APY)
	}
}

func TestStudyCountsAHighPastTheBarrierAndCarriesOn(t *testing.T) {
	prices := through(100, 100, 100, 100, 140, 140)
	barrier := 100 / (1.02 * 0.8)
	prices.Bars[1].High, prices.Bars[2].High = barrier*0.999, barrier*1.001
	r := replay(t, prices, paying(0, prices), epoch, fixed(Study))
	if r.BarsPastBarrier != 2 || r.Liquidations != 0 || r.Rebalances != 1 || len(r.Warnings) != 1 || r.FundingCapture != nil {
		t.Errorf("got %+v", r)
	}
	near(t, "the return", r.Return, 0, 1e-12)
}

func TestStudyTradesExactlyWhenAlphaIsOutsideTheBand(t *testing.T) {
	for _, capital := range []market.USD{market.Dollar, 1e11 * market.Dollar} {
		prices, s := through(wander(5, 2000, 3, 3000)...), fixed(Study)
		s.Capital = capital
		r := replay(t, prices, paying(-1e-5, prices), epoch, s)
		inside := func(alpha float64) bool { return alpha >= testBand.Lower && alpha <= testBand.Upper }
		for _, c := range r.closes {
			if !inside(c.alpha) {
				t.Fatalf("alpha was left at %v", c.alpha)
			}
		}
		sides := map[market.Side]bool{}
		for _, trade := range r.Trades[1:] {
			if sides[trade.Side] = true; inside(trade.Alpha) {
				t.Fatalf("a trade was made at alpha %v", trade.Alpha)
			}
		}
		if len(sides) != 2 {
			t.Errorf("the path crossed %d boundaries", len(sides))
		}
	}
}
