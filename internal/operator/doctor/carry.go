package doctor

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/patience"
	"basiskeeper/internal/policy"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/venues/hyperliquid"
)

// checkCarry reads the history that the keeper will, and steers by it once.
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
	err := patience.Within(ctx, e.Clock, patience.ForHistory(lookback), func(ctx context.Context) error {
		return e.readOutlook(ctx, &in, lookback, rules.Corridor != nil)
	})
	if err != nil {
		// A running keeper tries again, and guards the short meanwhile.
		e.add(name, Warn, "the history could not be read: "+err.Error(), "run this again; after HTTP 429, wait a minute first")
		return
	}
	e.course = rules.Steer(policy.Walls{}, &in)

	o, w := in.Outlook, e.course.Walls
	detail := fmt.Sprintf("funding is expected at %.1f%% a year (%.1f%% lately, and %.1f%% over %s)", 100*e.course.Funding, 100*o.FundingRecent, 100*o.FundingLong, risk.Span(lookback))
	if o.FundingExpires.IsZero() {
		detail = fmt.Sprintf("funding is expected at %.1f%% a year (the live rate, since the venue has no history)", 100*e.course.Funding)
	}
	switch stale := !o.FundingExpires.IsZero() && !in.Now.Before(o.FundingExpires); {
	case rules.Corridor != nil && o.SigmaLong == 0:
		e.add(name, Warn, fmt.Sprintf("%s, but the venue's prices cover under half of %s, so the corridor has no walls and nothing would be bought", detail, risk.Span(lookback)),
			"lower band.lookback, or set band.policy to paper and fix a band")
	case e.course.Bar == controller.AwaitingHistory:
		e.add(name, Warn, detail+", but the venue's history is stale, so nothing would be bought", "check this machine's clock and hyperliquid.url, or wait")
	case e.course.Bar == controller.NoCarry:
		e.add(name, Warn, detail+", so the carry gate is shut and nothing would be bought", "wait, see keeper markets for a coin that pays, or set guards.ignore_carry to buy all the same")
	case stale:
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
	venue, err := e.historyClient()
	if err != nil {
		return err
	}
	defer venue.Close()
	// The two hours more give the oldest return and rate that count their predecessors.
	asked := e.Clock.Now()
	from := asked.Add(-lookback - 2*time.Hour)
	rates, err := venue.FundingRates(ctx, from, asked)
	var bars []market.Bar
	if err == nil && withPrices {
		bars, err = venue.Candles(ctx, from, asked)
	}
	if err != nil {
		return err
	}
	in.Now, in.Outlook = asked, new(policy.NewAverages(bars, rates, asked, lookback).At(asked))
	if in.Outlook.FundingExpires.IsZero() {
		mark, err := venue.Mark(ctx)
		in.LiveRate = mark.FundingRate
		return err
	}
	return nil
}

// historyClient returns the exam's own client while there is a short, whose keeper needs the rate limit more. That client
// may wait a minute for room. One with a count of its own does not, and the two together still stay within the limit.
func (e *exam) historyClient() (*hyperliquid.Client, error) {
	if e.holdsPosition() {
		if e.Progress != nil {
			e.Progress("Reading the market's history slowly, to leave the rate limit to a running keeper. That can take a minute.")
		}
		return e.venue, nil
	}
	return hyperliquid.New(hyperliquid.Options{URL: e.c.Hyperliquid.URL.Reveal(), Network: e.c.Network, Coin: e.c.Coin, Clock: e.Clock})
}
