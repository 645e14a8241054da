package lanes

import (
	"context"
	"fmt"
	"sync/atomic"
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

// wholeRead is when a whole history was last asked for, and from when. What came then is all that a young market has.
type wholeRead struct{ at, from time.Time }

// wholeReads are shared by the jobs, of which one that has been given up may still be running.
type wholeReads struct{ bars, rates atomic.Pointer[wholeRead] }

// begins reports whether a cache with that first row lacks nothing before it. An answer that was cut short is asked for again daily.
func begins(first, from, now time.Time, read *wholeRead) bool {
	return first.Sub(from) < risk.Day || read != nil && read.from.Sub(from) < risk.Day && now.Sub(read.at) < risk.Day
}

// history returns the market's history from a time on, fetching only what the journal lacks at either end.
func (p *Ports) history(ctx context.Context, from time.Time, withBars bool) (journal.History, error) {
	cached, err := p.Disk.History(from)
	if err != nil {
		return cached, err
	}
	now := p.Clock.Now()
	barsFrom, ratesFrom := from, from
	if n := len(cached.Bars); n > 0 && begins(cached.Bars[0].Time, from, now, p.whole.bars.Load()) {
		barsFrom = cached.Bars[n-1].Time
	}
	if n := len(cached.Rates); n > 0 && begins(cached.Rates[0].Time, from, now, p.whole.rates.Load()) {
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
		if err == nil && ratesFrom.Equal(from) {
			p.whole.rates.Store(&wholeRead{now, from})
		}
	}
	if err == nil && withBars {
		if bars.Bars, err = p.Market.Candles(ctx, barsFrom, now); err == nil {
			err = p.Disk.Commit(ctx, bars)
		}
		if err == nil && barsFrom.Equal(from) {
			p.whole.bars.Store(&wholeRead{now, from})
		}
	}
	if err != nil {
		return cached, fmt.Errorf("fetch the history: %w", err)
	}
	return p.Disk.History(from)
}
