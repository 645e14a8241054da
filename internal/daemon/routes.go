package daemon

import (
	"context"
	"errors"
	"fmt"
	"time"

	"go.uber.org/zap"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/venues/oneinch"
)

const usageNote journal.Note[oneinch.Usage] = "oneinch_usage"

// route is a spot venue as the core wants it.
type route struct{ setup.Venue }

func (r route) Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	swap, err := r.Venue.Swap(ctx, request)
	if errors.Is(err, oneinch.ErrBadCalldata) {
		err = fmt.Errorf("%w: %w", command.ErrBadCalldata, err)
	}
	return swap, err
}

// spotRoutes returns the routes that the config turns on, with the month's count of 1inch calls restored.
func (v *venues) spotRoutes() (spot []setup.Venue, err error) {
	usage, _, err := usageNote.Get(v.Journal)
	if err != nil {
		return nil, err
	}
	routes, err := setup.Routes(&v.Config, v.node, v.terms, v.keeper, v.Clock, v.AdjustHTTP)
	for _, route := range routes {
		if client, ok := route.Venue.(*oneinch.Client); ok {
			v.oneInch = client
			client.Restore(usage)
		}
		spot = append(spot, route.Venue)
	}
	return spot, err
}

// keepUsage stores the count of 1inch calls hourly, so that restarts do not hide a spent quota.
func (v *venues) keepUsage(ctx context.Context) {
	for v.oneInch != nil && v.Clock.Sleep(ctx, time.Hour) == nil {
		if err := v.saveUsage(ctx); err != nil && ctx.Err() == nil {
			v.Log.Warn("The count of 1inch calls could not be stored", zap.Error(err))
		}
	}
}

func (v *venues) saveUsage(ctx context.Context) error {
	if v.oneInch == nil {
		return nil
	}
	usage := v.oneInch.Usage()
	return v.Journal.Commit(ctx, usageNote.Set(&usage))
}
