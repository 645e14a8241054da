package engine

import (
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/risk"
)

// Settings are the operator's choices.
type Settings struct {
	Owner journal.Owner
	// Policy's band is traded as it is without a calibration or a corridor. Otherwise it only guards solvency until the history has been measured.
	Policy      controller.Policy
	Calibration *CalibrationSettings
	Course      CourseSettings
	// Sigma is the stressed volatility to assume without a calibration.
	Sigma  float64
	Limits risk.Limits
	// UnwindOnNegativeFunding closes the position while that guard is tripped.
	UnwindOnNegativeFunding bool

	Margin transfer.Settings
	// RoutesInOrder prefers an earlier spot route whatever the later ones pay.
	RoutesInOrder bool
	// SliceGap lets the pool refill between slices of a trade that can wait.
	SliceGap time.Duration

	Reads facts.Settings
	// QuoteEvery paces cost samples while no trade is near, and SampleEvery the samples in the journal.
	ReportEvery, QuoteEvery, SampleEvery time.Duration
	// DrainFor is how long a stop waits for spot and short to be brought together.
	DrainFor time.Duration

	// ModelledQuotes says that spot quotes are worked out from the mark, and come from no venue.
	ModelledQuotes bool
	// WatchOnly reads the venues and decides, and carries nothing out.
	WatchOnly bool
}
