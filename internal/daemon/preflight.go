package daemon

import (
	"context"
	"fmt"

	"go.uber.org/zap"

	"basiskeeper/internal/doctor"
)

// Preflight makes the doctor's checks, and refuses a setup that is unsafe to run.
// A venue that does not answer only draws a warning, since an open short is safer with its keeper running.
func Preflight(ctx context.Context, o Options) error {
	// A hedge must not wait for checks that the keeper passed when it began the trade.
	if work, err := o.Journal.OpenWork(); err != nil || len(work.Trades)+len(work.Actions) > 0 {
		return err
	}
	// The sampler asks for the spot quotes within seconds anyway.
	checks := doctor.Run(ctx, doctor.Options{Config: o.Config, Keys: o.Keys, Clock: o.Clock, Quick: true})
	for _, check := range checks {
		if check.Status == doctor.Warn || check.Status == doctor.Unreachable {
			o.Log.Warn(fmt.Sprintf("The check of %s found: %s", check.Name, check.Detail), zap.String("fix", check.Fix))
		}
	}
	return doctor.Refusal(checks)
}
