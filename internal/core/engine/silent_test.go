package engine

import (
	"context"
	"time"

	"basiskeeper/internal/core/lanes"
	"basiskeeper/market"
)

// These venues never answer what a keeper inside its band asks, and panic at anything else.
type (
	silentPerp   struct{ lanes.Perp }
	silentMarket struct{ lanes.Market }
	silentChain  struct{ lanes.Chain }
)

func hang[A any](ctx context.Context) (none A, _ error) {
	<-ctx.Done()
	return none, ctx.Err()
}

func (silentPerp) ResumeNonce(uint64) {}

func (silentPerp) Instrument(ctx context.Context) (market.Instrument, error) {
	return hang[market.Instrument](ctx)
}

func (silentPerp) Book(ctx context.Context) (market.Book, error) { return hang[market.Book](ctx) }

func (silentPerp) Account(ctx context.Context) (market.Account, error) {
	return hang[market.Account](ctx)
}

func (silentPerp) Standing(ctx context.Context) (market.Standing, error) {
	return hang[market.Standing](ctx)
}

func (silentMarket) FundingRates(ctx context.Context, _, _ time.Time) ([]market.FundingRate, error) {
	return hang[[]market.FundingRate](ctx)
}

func (silentChain) Observe(ctx context.Context) (market.ChainState, error) {
	return hang[market.ChainState](ctx)
}
