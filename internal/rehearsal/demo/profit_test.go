package demo

import (
	"math"
	"testing"

	"basiskeeper/internal/research/report"
	"basiskeeper/market"
)

func (r *run) wantWithinADollar(name string, got *market.USD, wantUSD float64) {
	r.t.Helper()
	if got == nil || math.Abs(got.Float()-wantUSD) > 1 {
		r.t.Errorf("%s is %v, want %.2f", name, got, wantUSD)
	}
}

func TestProfitIsTheSandboxsOwnThroughFlowsAndCrashes(t *testing.T) {
	r := play(t, rally(), `{at: 20m, do: deposit, usd: 150000}, {after: swap_mined, do: crash}, {at: 61m, do: crash},
		{at: 90m, do: redeem, share: 0.4}, {after: transfer_sent, nth: 2, do: crash}`).wantSound()
	p, want := r.status().Profit, r.EndEquityUSD-r.StartEquityUSD-r.FlowsUSD
	if r.FundingUSD < 5 || r.CostUSD < 500 || r.FlowsUSD < 10_000 || r.FlowsUSD > 100_000 {
		t.Fatalf("the run proves nothing: %+v", r.Score)
	}
	r.wantWithinADollar("the total", p.Total, want)
	r.wantWithinADollar("today's", p.Day, want)
	r.wantWithinADollar("this week's", p.Week, want)
	r.wantWithinADollar("the funding", p.Funding, r.FundingUSD)
	r.wantWithinADollar("the cost", p.Cost, r.FundingUSD-want)
	daily := r.status().Places.Spot.Float() * market.BaseFundingRate * 24
	if p.APY != nil || p.BreakEvenDays == nil || math.Abs(*p.BreakEvenDays+want/daily) > 0.1 {
		t.Errorf("a yearly rate of %v, and even in %v days where %.1f are due", p.APY, p.BreakEvenDays, -want/daily)
	}

	measured, err := report.Read(r.Journal, report.Options{})
	r.check(err)
	r.wantWithinADollar("the report's total", &measured.Profit.Total, p.Total.Float())
	r.wantWithinADollar("the report's funding", &measured.Profit.Funding, p.Funding.Float())
	if o := measured.Profit.Offer; o.Estimated || o.Margin < o.Total/10 || o.Margin > o.Total/5 || o.IdleCash <= 0 || o.IdleCash > o.Total/10 {
		t.Errorf("the funding on offer is split as %+v", o)
	}
}
