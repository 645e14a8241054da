package daemon

import (
	"context"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/limitwait"
)

// How long a keeper that has run before waits for its vault and for its checks. Meanwhile nothing guards the short.
const (
	vaultPatience  = 2 * time.Second
	checksPatience = 10 * time.Second
)

// starting has a start that waits for a rate limit say so in the log.
func (o *Options) starting(ctx context.Context) context.Context {
	if o.watchOnly {
		return ctx
	}
	return limitwait.With(ctx, func(text string) { o.Log.Warn(text) })
}

// within returns a context that ends after a time on the keeper's clock.
func within(ctx context.Context, c clock.Clock, limit time.Duration) (context.Context, func()) {
	ctx, cancel := context.WithCancel(ctx)
	c.Go(func() {
		_ = c.Sleep(ctx, limit) // either way the context is to end
		cancel()
	})
	return ctx, cancel
}
