// Package patience bounds a whole piece of work on a clock, where each request's own timeout would still let a slow venue add up.
package patience

import (
	"context"
	"errors"
	"fmt"
	"time"

	"basiskeeper/clock"
	"basiskeeper/risk"
)

// Within runs work with a context that ends after a time. Work that fails because of that is said to have taken too long.
func Within(ctx context.Context, c clock.Clock, limit time.Duration, work func(context.Context) error) error {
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

// ForHistory is how long Hyperliquid gets for a lookback of history. Its rate limit lets through about 180 days a minute.
func ForHistory(lookback time.Duration) time.Duration {
	return time.Duration(2+int(lookback/(180*risk.Day))) * time.Minute
}
