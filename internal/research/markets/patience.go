package markets

import (
	"context"
	"errors"
	"fmt"
	"time"

	"basiskeeper/clock"
	"basiskeeper/risk"
)

// within bounds a whole piece of work, where each request's own timeout would still let a slow venue add up.
func within(ctx context.Context, c clock.Clock, limit time.Duration, work func(context.Context) error) error {
	tooLong := fmt.Errorf("it took over %s: try again later", risk.Span(limit))
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	c.Go(func() {
		if c.Sleep(ctx, limit) == nil {
			cancel(tooLong)
		}
	})
	err := work(ctx)
	if err != nil && errors.Is(context.Cause(ctx), tooLong) {
		return tooLong
	}
	return err
}

// historyPatience is how long Hyperliquid gets for a lookback of history. Its rate limit lets through about 180 days a minute.
func historyPatience(lookback time.Duration) time.Duration {
	return time.Duration(2+int(lookback/(180*risk.Day))) * time.Minute
}
