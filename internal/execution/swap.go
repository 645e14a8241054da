package execution

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"go.uber.org/zap"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// targetWindow is how far back executable costs are averaged into a trade's target.
	targetWindow = 3 * time.Second
	// emergencyTolerance replaces the buffer in an emergency, when a revert costs more than a poor price.
	emergencyTolerance market.Bps = 100
	// restLife is how long the rest of a sale stands. After that it is better decided again.
	restLife = time.Minute
	// usualSwapGas stands in until a swap has been measured.
	usualSwapGas = market.Coin / 50_000
	// usualTransferFee is CCTP's forwarding fee. A trade is charged it whether or not its own transfer has landed.
	usualTransferFee = market.Dollar / 5
)

var (
	errTooDear      = errors.New("no size fits the cost budget")
	errNoBook       = errors.New("the book could not be read")
	errStaleAccount = errors.New("the account could not be read")
)

type quotedCost struct {
	at   time.Time
	side market.Side
	cost market.Bps
}

// offer is an executable swap with the cost of it and its hedge.
type offer struct {
	swap market.Swap
	// share is the part of the decision that the swap covers.
	share     float64
	cost      market.Bps
	bookPrice market.Price
}

// fees returns what a basis trade costs beyond its prices.
func (x *Executor) fees() market.Fees {
	gas := x.memory.SwapGas
	if gas == 0 {
		gas = usualSwapGas
	}
	return market.Fees{Taker: x.seen.standing.TakerFee, Fixed: x.gasValue(gas) + usualTransferFee}
}

// startSwap begins the next slice of a decision, and hedges it as soon as the swap is mined.
func (x *Executor) startSwap(ctx context.Context, d controller.Decision) {
	if d.Purpose == market.ForLower {
		// Posted cash may have lifted alpha into the band, so the rule would not ask for this sale a second time.
		x.keepRest(d)
	}
	// Only an emergency may swap without knowing that the hedge can follow.
	if x.tx != nil || d.Purpose != market.ForEmergency && !x.accountFresh() {
		return
	}
	deadline := x.txDeadline()
	best, err := x.findOffer(ctx, d, deadline)
	if x.in.Stopped() {
		return // quotes take a while, and a halt or a stop may have come meanwhile
	}
	var action *journal.Action
	if err == nil {
		action, err = x.signTx(ctx, market.Call{Kind: market.CallSwap, Deadline: deadline, Swap: best.swap})
	}
	if errors.Is(err, market.ErrReverted) {
		x.reverted[best.swap.Route] = x.now()
	}
	if err != nil {
		x.swapFailed(ctx, d, err)
		return
	}
	if d.Purpose == market.ForEmergency {
		x.abandonShorting()
	} else {
		x.timers.tooDear, x.timers.book = timer{}, timer{}
	}

	t := x.newTrade(d)
	t.State, t.Route, t.Quote, t.Size = journal.Swapping, best.swap.Route, best.swap.Quote, best.swap.Quote.USD
	t.BookPrice, t.TargetCost = best.bookPrice, x.targetCost(d.Side, best.cost)
	t.Forward = min(d.Forward, best.swap.Quote.USD)
	x.keepRest(remainder(d, best, t.Forward))
	action.TradeID = t.ID
	x.launchTx(ctx, action)
	x.continueTrades(ctx)
}

// keepRest remembers what is still to be sold for solvency, since one slice lifts
// alpha into the band. The rule finds the rest of any other trade again by itself.
func (x *Executor) keepRest(d controller.Decision) {
	if d != x.rest {
		x.rest, x.restAt = controller.Decision{}, x.now()
	}
	if d.Side == market.SellBasis && isUrgent(d) {
		x.rest, x.rest.Post = d, 0
	}
}

// remainder returns what is left of a sale after one slice.
func remainder(d controller.Decision, taken offer, forwarded market.USD) controller.Decision {
	d.Size -= d.Size.Times(taken.share)
	d.Forward -= forwarded
	d.Qty, d.MinSize = d.Qty-taken.swap.Quote.Qty, min(d.MinSize, d.Size)
	if d.Size < 2*market.MinOrder {
		return controller.Decision{}
	}
	return d
}

// findOffer returns the largest slice, by halves, that fits the budget on fresh quotes and fresh depth.
func (x *Executor) findOffer(ctx context.Context, d controller.Decision, deadline time.Time) (offer, error) {
	request := market.SwapRequest{Tolerance: x.settings.Buffer, Deadline: deadline}
	if d.Purpose == market.ForEmergency {
		request.Tolerance = max(request.Tolerance, emergencyTolerance)
	}
	vault := &x.seen.chain.Vault
	// Equal slices leave no runt at the end.
	count := (d.Size + x.settings.MaxSlice - 1) / x.settings.MaxSlice
	for size := d.Size / max(count, 1); ; size = max(size/2, d.MinSize) {
		o := offer{share: 1}
		if size < d.Size {
			o.share = float64(size) / float64(d.Size)
		}
		if d.Side == market.BuyBasis {
			request.Pay = market.Exchange{BuySpot: true, USD: min(size, vault.Cash-vault.Owed)}
		} else {
			request.Pay = market.Exchange{Qty: min(d.Qty-d.Qty.Times(1-o.share), vault.Spot)}
		}
		var err error
		if o.swap, err = x.bestSwap(ctx, x.routesFor(d), request); err != nil {
			return o, err
		}
		fits, err := x.priceOffer(ctx, d, &o)
		if err != nil || fits {
			return o, err
		}
		if size <= d.MinSize {
			return o, fmt.Errorf("%w of %.0f bps: %s USD would cost %.1f, or is more than the book shows", errTooDear, d.Budget, size.Whole(), o.cost)
		}
	}
}

// priceOffer fills in the offer's cost, and reports whether it fits the decision's budget.
func (x *Executor) priceOffer(ctx context.Context, d controller.Decision, o *offer) (bool, error) {
	perp, fees := x.in.Mark, x.fees()
	o.bookPrice = perp
	if d.Side == market.SpotOnly {
		fees = market.Fees{Fixed: fees.Fixed - usualTransferFee}
	} else {
		book, err := x.Perp.Book(ctx)
		average, worst, deep := book.HedgePrice(o.swap.Quote)
		switch {
		case err == nil && deep:
			perp, o.bookPrice = average, worst
		case d.Purpose == market.ForEmergency:
			// The proceeds help as margin even if the hedge must wait.
		case err != nil:
			return false, fmt.Errorf("%w: %w", errNoBook, err)
		default:
			return false, nil
		}
	}
	o.cost = market.Wedge(o.swap.Quote, perp, fees)
	if d.Side != market.BuyBasis && d.Size <= d.MinSize {
		// A trade that must be made however small it is cannot be held to its fixed costs.
		fees.Fixed = 0
	}
	return market.Wedge(o.swap.Quote, perp, fees) <= d.Budget, nil
}

// targetCost records an executable cost, and returns the mean of the side's latest ones.
func (x *Executor) targetCost(side market.Side, cost market.Bps) market.Bps {
	now := x.now()
	x.quoted = slices.DeleteFunc(x.quoted, func(q quotedCost) bool { return q.side != side || now.Sub(q.at) > targetWindow })
	x.quoted = append(x.quoted, quotedCost{now, side, cost})
	var sum market.Bps
	for _, q := range x.quoted {
		sum += q.cost
	}
	return sum / market.Bps(len(x.quoted))
}

func (x *Executor) swapFailed(ctx context.Context, d controller.Decision, err error) {
	now := x.now()
	if errors.Is(err, errTooDear) || x.timers.sell.failures > 0 {
		x.rest = controller.Decision{}
	}
	attempts := &x.timers.sell
	switch {
	case errors.Is(err, errNoBook):
		attempts = &x.timers.book
		attempts.fail(now, time.Second, longestRetry)
	case d.Side == market.BuyBasis:
		attempts = &x.timers.buy
		attempts.fail(now, 2*time.Second, 30*time.Minute)
	case errors.Is(err, errTooDear) && d.Side == market.SellBasis && d.Purpose != market.ForEmergency:
		attempts = &x.timers.tooDear
		attempts.fail(now, time.Minute, 10*time.Minute)
	case attempts.failures == 0:
		// One failure is no outage, and calling it one could cost half the hedge.
		attempts.fail(now, 0, 0)
	default:
		attempts.fail(now, time.Second, longestRetry)
	}
	x.warnAttempt(ctx, fmt.Sprintf("The %s swap did not go through", d.Side), attempts.failures, err)
}

// concludeSwap turns a mined swap into the size of its hedge.
func (x *Executor) concludeSwap(t *journal.Trade, hash string, result market.TxResult, unseen bool) {
	t.SwapTx, t.Gas = hash, x.gasValue(result.Gas)
	at := slices.IndexFunc(result.Events, func(e market.VaultEvent) bool { return e.Kind == market.Swapped })
	if !result.Succeeded || at < 0 {
		t.Size, t.Forward, x.reverted[t.Route] = 0, 0, x.now()
		x.finishTrade(t, journal.Failed)
		x.swapFailed(context.Background(), controller.Decision{Side: t.Side}, errors.New("its transaction reverted"))
		return
	}
	spot := result.Events[at].Swap
	t.State, t.Spot, t.Size, t.Swapped, t.Forward = journal.Hedging, spot, spot.USD, x.now().UTC(), min(t.Forward, spot.USD)
	x.remember().SwapGas = result.Gas
	x.timers.hedge.again(x.now(), 0)
	x.timers.slice.again(x.now(), x.settings.SliceGap)
	x.stage(t)

	// The hedge may also take up what earlier ones left for being under a lot or the minimum order.
	reach := spot.Qty + x.seen.instrument.Lot + (2 * market.MinOrder).Buys(t.Mark)
	cash, held, verb := spot.USD, -spot.Qty, "Sold"
	switch t.Side {
	case market.BuyBasis:
		t.Goal, cash, held, verb = reach, -cash, -held, "Bought"
		x.timers.buy = timer{}
	case market.SellBasis:
		t.Goal = -reach
		fallthrough
	default:
		x.timers.sell = timer{}
	}
	if vault := &x.seen.chain.Vault; unseen {
		vault.Cash, vault.Spot, vault.NeedsReport = vault.Cash+cash, vault.Spot+held, true
	}
	x.Log.Info(fmt.Sprintf("%s %.4f %s spot for %s USD on %s", verb, spot.Qty.Float(), x.seen.instrument.Coin, spot.USD.Whole(), t.Route),
		zap.Int64("trade", t.ID), zap.String("tx", hash))
}
