package engine

import (
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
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
	// Corridor is that policy's walls.
	Corridor BandSource = "corridor"
	// Fallback is the market's preset. It guards solvency until the history has been measured, and no risk is added under it.
	Fallback BandSource = "fallback"
)

// bandInForce is the band with what was learnt beside it.
type bandInForce struct {
	storedBand
	source          BandSource
	sigma, carry14d float64
	carryKnown      bool
	failure         string
}

type storedBand struct {
	market.Band
	At time.Time `json:"at"`
}

const (
	bandNote         journal.Note[storedBand] = "band"
	calibrationRetry                          = time.Hour
)

// bandKeeper renews the paper's band at the start and then daily.
type bandKeeper struct {
	bandInForce
	settings *CalibrationSettings

	next        machine.Timer
	calibrating command.Slot[risk.Calibration]

	// calibration is nil until one has succeeded since the start.
	calibration *risk.Calibration
	recent      risk.RecentVolatility
	adapted     market.Band
}

func (b *bandKeeper) restore(j *journal.Journal, settings *Settings) error {
	b.settings = settings.Calibration
	b.bandInForce = bandInForce{storedBand: storedBand{Band: settings.Policy.Band}, source: Fixed, sigma: settings.Sigma}
	if b.settings != nil || settings.Course.Corridor != nil {
		b.source = Fallback
	}
	if b.settings == nil {
		return nil
	}
	stored, found, err := bandNote.Get(j)
	if found {
		b.storedBand, b.source = stored, Calibrated
	}
	return err
}

// current returns the band for this turn.
func (b *bandKeeper) current(turn *machine.Turn, price market.Price) market.Band {
	if b.calibration == nil || !b.settings.Adaptive {
		return b.Band
	}
	if price > 0 && b.recent.Observe(turn.Now, price.Float()) || b.adapted == (market.Band{}) {
		b.adapted = b.calibration.Adapt(b.Band, b.recent.Sigma())
	}
	return b.adapted
}

// advance takes a calibration that has come, and begins the next when it is due and may.
func (b *bandKeeper) advance(turn *machine.Turn, s *controller.State, may bool) {
	if call := b.calibrating.Take(); call != nil {
		b.takeCalibration(turn, call, s.Leverage)
	}
	if b.settings == nil || !may || b.calibrating.Running() || !b.next.Due(turn) {
		return
	}
	asked := b.settings.Risk
	asked.Theta, asked.AsOf = s.Theta, turn.Now
	turn.Issue(command.Calibrate{Call: b.calibrating.Open(turn.Now), Settings: asked})
}

func (b *bandKeeper) takeCalibration(turn *machine.Turn, call *command.Call[risk.Calibration], leverage int) {
	if call.Err != nil {
		turn.Say(machine.Remark{Severity: machine.Error, Text: "The band could not be calibrated, so the last one stands", Err: call.Err})
		b.failure = call.Err.Error()
		b.next.Fail(turn, time.Minute, calibrationRetry)
		return
	}
	c := &call.Answer
	next := storedBand{c.Tradable(leverage), call.Asked.UTC()}
	switch {
	case b.source == Fallback:
	case next.At.Sub(b.At) < risk.Day/2:
		next = b.storedBand // restarts must not add up to a larger step
	default:
		next.Band = risk.StepBand(b.Band, next.Band, b.settings.MaxStep)
	}
	turn.Save(bandNote.Set(&next))
	turn.Say(machine.Remark{Text: fmt.Sprintf("Calibrated the band to %.3f, %.3f, %.3f from a volatility of %.0f%%", next.Lower, next.Target, next.Upper, 100*c.Sigma)})
	b.bandInForce = bandInForce{storedBand: next, source: Calibrated, sigma: c.StressedSigma(), carry14d: c.Carry14d, carryKnown: true}
	b.calibration, b.recent, b.adapted = c, c.Recent, market.Band{}
	b.next.Set(turn, risk.Day)
}
