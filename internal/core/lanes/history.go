package lanes

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/policy"
	"basiskeeper/risk"
)

func (p *Ports) calibrate(ctx context.Context, settings risk.Settings) (risk.Calibration, error) {
	history, err := p.history(ctx, settings.AsOf.Add(-settings.Lookback-time.Hour), true)
	if err != nil {
		return risk.Calibration{}, err
	}
	return risk.Calibrate(history.Bars, history.Rates, settings)
}

func (p *Ports) survey(ctx context.Context, c command.Survey) (policy.Outlook, error) {
	// The two hours more give the oldest return and rate that count their predecessors.
	history, err := p.history(ctx, c.AsOf.Add(-c.Lookback-2*time.Hour), c.WithPrices)
	if err != nil {
		return policy.Outlook{}, err
	}
	// A download can take minutes, and may bring a later hour.
	return policy.NewAverages(history.Bars, history.Rates, c.AsOf, c.Lookback).At(p.Clock.Now()), nil
}

// history returns the market's history from a time on, fetching only what the journal lacks at either end.
func (p *Ports) history(ctx context.Context, from time.Time, withBars bool) (journal.History, error) {
	cached, err := p.Disk.History(from)
	if err != nil {
		return cached, err
	}
	now := p.Clock.Now()
	barsFrom, ratesFrom := from, from
	if n := len(cached.Bars); n > 0 && cached.Bars[0].Time.Sub(from) < risk.Day {
		barsFrom = cached.Bars[n-1].Time
	}
	if n := len(cached.Rates); n > 0 && cached.Rates[0].Time.Sub(from) < risk.Day {
		ratesFrom = cached.Rates[n-1].Time
	}
	if now.Sub(ratesFrom) < time.Hour && (!withBars || now.Sub(barsFrom) < 2*time.Hour) {
		return cached, nil
	}
	// Each is stored as it comes, since a first download takes minutes of the rate limit.
	var rates, bars journal.History
	if now.Sub(ratesFrom) >= time.Hour {
		if rates.Rates, err = p.Market.FundingRates(ctx, ratesFrom, now); err == nil {
			err = p.Disk.Commit(ctx, rates)
		}
	}
	if err == nil && withBars {
		if bars.Bars, err = p.Market.Candles(ctx, barsFrom, now); err == nil {
			err = p.Disk.Commit(ctx, bars)
		}
	}
	if err != nil {
		return cached, fmt.Errorf("fetch the history: %w", err)
	}
	return p.Disk.History(from)
}
