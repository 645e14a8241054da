package engine

import (
	"context"
	"fmt"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// CalibrationSettings say how the band is kept current.
type CalibrationSettings struct {
	// Risk's Theta and AsOf are filled in at each calibration.
	Risk risk.Settings
	// MaxStep is the most that one day's calibration may move a boundary.
	MaxStep  float64
	Adaptive bool
}

// BandSource says where the band in force came from.
type BandSource string

// The sources of a band.
const (
	Fixed      BandSource = "fixed"
	Calibrated BandSource = "calibrated"
	// Fallback is the market's preset. It guards solvency until a calibration succeeds, and no risk is added under it.
	Fallback BandSource = "fallback"
)

// bandInForce is the band with what was learnt beside it.
type bandInForce struct {
	storedBand
	source          BandSource
	sigma, carry14d float64
	carryKnown      bool
	// calibration is nil until one has succeeded since the start. It is never changed once it is shared.
	calibration *risk.Calibration
	failure     string
}

type storedBand struct {
	market.Band
	At time.Time `json:"at"`
}

const (
	bandNote journal.Note[storedBand] = "band"
	// carryLookback is the funding history behind a fixed band's carry test.
	carryLookback    = 30 * risk.Day
	calibrationRetry = time.Hour
)

func (e *Engine) storedBand() (bandInForce, error) {
	band := bandInForce{storedBand: storedBand{Band: e.settings.Policy.Band}, source: Fixed, sigma: e.settings.Sigma}
	if e.settings.Calibration == nil {
		return band, nil
	}
	band.source = Fallback
	stored, found, err := bandNote.Get(e.Journal)
	if found {
		band.storedBand, band.source = stored, Calibrated
	}
	return band, err
}

// calibrate renews the band, or a fixed band's carry, at the start and then daily.
func (e *Engine) calibrate(ctx context.Context) {
	band := e.board.read().band
	for wait, failures := time.Duration(0), 0; e.Clock.Sleep(ctx, wait) == nil; {
		v := e.board.read()
		if !v.known() {
			wait = min(2*wait+100*time.Millisecond, time.Minute)
			continue
		}
		renewed, err := e.renew(ctx, band, &v)
		switch {
		case ctx.Err() != nil:
			return
		case err == nil:
			band, wait, failures = renewed, risk.Day, 0
		case band.source == Fixed:
			wait = calibrationRetry // the live rate stands in for the carry
		default:
			e.Log.Error("The band could not be calibrated, so the last one stands", zap.Error(err))
			band.failure, wait = err.Error(), min(time.Minute<<min(failures, 8), calibrationRetry)
			failures++
		}
		e.inbox.update(func(n *news) { n.band = band })
	}
}

func (e *Engine) renew(ctx context.Context, band bandInForce, v *view) (bandInForce, error) {
	now, settings := e.Clock.Now(), e.settings.Calibration
	if settings == nil {
		history, err := e.history(ctx, now.Add(-carryLookback), false)
		if summary := risk.SummarizeFunding(history.Rates, now.Add(-carryLookback), now, risk.Day); summary.Windows > 0 {
			band.carry14d, band.carryKnown = summary.Mean*14, true
		}
		return band, err
	}

	history, err := e.history(ctx, now.Add(-settings.Risk.Lookback-time.Hour), true)
	if err != nil {
		return band, err
	}
	asked := settings.Risk
	asked.Theta, asked.AsOf = v.state.Theta, now
	c, err := risk.Calibrate(history.Bars, history.Rates, asked)
	if err != nil {
		return band, err
	}
	next := storedBand{c.Tradable(v.state.Leverage), now.UTC()}
	switch {
	case band.source == Fallback:
	case now.Sub(band.At) < risk.Day/2:
		next = band.storedBand // restarts must not add up to a larger step
	default:
		next.Band = risk.StepBand(band.Band, next.Band, settings.MaxStep)
	}
	if err := e.Journal.Commit(ctx, bandNote.Set(&next)); err != nil {
		return band, err
	}
	e.Log.Info(fmt.Sprintf("Calibrated the band to %.3f, %.3f, %.3f from a volatility of %.0f%%", next.Lower, next.Target, next.Upper, 100*c.Sigma))
	return bandInForce{storedBand: next, source: Calibrated, sigma: c.StressedSigma(), carry14d: c.Carry14d, carryKnown: true, calibration: &c}, nil
}

// history returns the venue's history from a time on, fetching only what the journal lacks at either end.
func (e *Engine) history(ctx context.Context, from time.Time, withBars bool) (journal.History, error) {
	cached, err := e.Journal.History(from)
	if err != nil {
		return cached, err
	}
	now := e.Clock.Now()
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
	var fetched journal.History
	if fetched.Rates, err = e.Venue.FundingRates(ctx, ratesFrom, now); err == nil && withBars {
		fetched.Bars, err = e.Venue.Candles(ctx, barsFrom, now)
	}
	if err == nil {
		err = e.Journal.Commit(ctx, fetched)
	}
	if err != nil {
		return cached, fmt.Errorf("fetch the history: %w", err)
	}
	return e.Journal.History(from)
}
