package execution

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/market"
)

// shunFor is how long a route whose swap reverted is passed over.
const shunFor = 2 * time.Minute

// routesFor returns the routes to ask. One that quotes well and then reverts would otherwise
// win every time. A trade that can wait gives it a second chance, since the price may just have moved.
func (x *Executor) routesFor(d controller.Decision) []Route {
	failures := x.timers.sell.failures
	if d.Side == market.BuyBasis {
		failures = x.timers.buy.failures
	}
	if !isUrgent(d) && failures < 2 {
		return x.Routes
	}
	sound := slices.DeleteFunc(slices.Clone(x.Routes), func(r Route) bool { return x.now().Sub(x.reverted[r.Name()]) < shunFor })
	if len(sound) > 0 {
		return sound
	}
	return []Route{slices.MinFunc(x.Routes, func(a, b Route) int { return x.reverted[a.Name()].Compare(x.reverted[b.Name()]) })}
}

// bestSwap returns the swap that pays most net of its route's fees, or with RoutesInOrder, the first there is.
func (x *Executor) bestSwap(ctx context.Context, routes []Route, request market.SwapRequest) (market.Swap, error) {
	var best market.Swap
	var failures error
	for _, route := range routes {
		if best.Route != "" && x.settings.RoutesInOrder {
			break
		}
		swap, err := route.Swap(ctx, request)
		switch {
		case err != nil:
			failures = errors.Join(failures, fmt.Errorf("%s: %w", route.Name(), err))
		case best.Route == "" || swap.Quote.Beats(best.Quote):
			best = swap
		}
	}
	switch {
	case best.Route == "" && len(routes) < len(x.Routes):
		return x.bestSwap(ctx, x.Routes, request) // a shunned route is better than none
	case best.Route == "":
		return best, failures
	case failures != nil:
		x.warn(ctx, "A spot route did not serve, so "+best.Route+" is used", failures)
	}
	return best, nil
}
