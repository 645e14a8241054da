package daemon

import (
	"context"
	"errors"

	"go.uber.org/zap"

	"basiskeeper/clock"
	"basiskeeper/internal/core/journal"
)

// CheckJournal begins to check the whole journal beside the start. Damage trips the guard journal_failing.
// stop must be called before the journal is closed.
func CheckJournal(ctx context.Context, o Options) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	tasks := clock.NewGroup(o.Clock)
	tasks.Go(func() {
		switch err := o.Journal.Check(ctx); {
		case errors.Is(err, journal.ErrDamaged):
			o.Log.Error("The journal is damaged, so no risk is added, and the next start will refuse it: stop the keeper once no trade is under way", zap.Error(err))
		case err != nil && ctx.Err() == nil:
			o.Log.Warn("The journal could not be checked, so the next start will do that first", zap.Error(err))
		}
	})
	return func() {
		cancel()
		tasks.Wait()
	}
}
