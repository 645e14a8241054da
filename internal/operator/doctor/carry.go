package doctor

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// fundingRead is one request's worth. A keeper's whole lookback would take a third of the rate limit, which a running keeper shares.
const fundingRead = policy.FixedBandLookback

// checkCarry steers once by the prices that the keeper will read, and by the latest of its funding.
func (e *exam) checkCarry(ctx context.Context) {
	const name = "carry"
	switch {
	case e.Quick:
		e.skip(name, "the keeper reads the history itself")
		return
	case e.venueDown || e.book == nil:
		return
	}
	rules, lookback := setup.Rules(e.c)
	in := policy.Inputs{Terms: policy.Terms{Theta: e.theta(), Leverage: e.leverageSetting(), RoundTrip: e.roundTrip, CanWithdraw: !e.live() || e.Keys.Master != nil}}
	if err := e.readOutlook(ctx, &in, lookback, rules.Corridor != nil); err != nil {
		// A running keeper tries again, and guards the short meanwhile.
		e.add(name, Warn, "the history could not be read: "+err.Error(), "run this again; after HTTP 429, wait a minute first")
		return
	}
	e.course = rules.Steer(policy.Walls{}, &in)

	o, w := in.Outlook, e.course.Walls
	detail := fmt.Sprintf("funding is expected at %.1f%% a year (%.1f%% lately, and %.1f%% over %s", 100*e.course.Funding, 100*o.FundingRecent, 100*o.FundingLong, risk.Span(min(lookback, fundingRead)))
	switch {
	case o.FundingExpires.IsZero():
		detail = fmt.Sprintf("funding is expected at %.1f%% a year (the live rate, since the venue has no history)", 100*e.course.Funding)
	case lookback > fundingRead:
		detail += fmt.Sprintf("; the keeper goes by %s, and may find otherwise)", risk.Span(lookback))
	default:
		detail += ")"
	}
	switch {
	case rules.Corridor != nil && o.SigmaLong == 0:
		e.add(name, Warn, fmt.Sprintf("%s, but the venue's prices cover under half of %s, so the corridor has no walls and nothing would be bought", detail, risk.Span(lookback)),
			"lower band.lookback, or set band.policy to paper and fix a band")
	case e.course.Bar == controller.AwaitingHistory:
		e.add(name, Warn, detail+", but the venue's history is stale, so nothing would be bought", "check this machine's clock and hyperliquid.url, or wait")
	case e.course.Bar == controller.NoCarry:
		e.add(name, Warn, detail+", so the carry gate is shut and nothing would be bought", "wait, see keeper markets for a coin that pays, or set guards.ignore_carry to buy all the same")
	case o.FundingStale(in.Now):
		e.add(name, Warn, detail+", by a history that lacks the latest settlements", "check this machine's clock and hyperliquid.url, or wait")
	case rules.Ungated && !(e.course.Funding > 0):
		e.add(name, Warn, detail+", and guards.ignore_carry buys all the same", "remove guards.ignore_carry, unless that is meant")
	case rules.Corridor != nil:
		e.ok(name, "%s; at a round trip of %.0f bps the walls are %.3f and %.3f, and a purchase lands at %.3f", detail, max(e.roundTrip, policy.LeastRoundTrip), w.Lower, w.Upper, w.BuyTo)
	default:
		e.ok(name, "%s, so the carry gate is open", detail)
	}
}

func (e *exam) readOutlook(ctx context.Context, in *policy.Inputs, lookback time.Duration, withPrices bool) error {
	// The two hours more give the oldest return and rate that count their predecessors.
	asked := e.Clock.Now()
	from := asked.Add(-2 * time.Hour)
	rates, err := e.venue.FundingRates(ctx, from.Add(-min(lookback, fundingRead)), asked)
	var bars []market.Bar
	if err == nil && withPrices {
		bars, err = e.venue.Candles(ctx, from.Add(-lookback), asked)
	}
	if err != nil {
		return err
	}
	in.Now, in.Outlook = asked, new(policy.NewAverages(bars, rates, asked, lookback).At(asked))
	if in.Outlook.FundingExpires.IsZero() {
		mark, err := e.venue.Mark(ctx)
		in.LiveRate = mark.FundingRate
		return err
	}
	return nil
}
