package trade

import (
	"errors"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	longestRetry = 30 * time.Second
	// mostSizeReverts may be put down to the size of a slice. Each halves the next.
	mostSizeReverts = 6
)

var (
	errTooDear      = errors.New("no size fits the cost budget")
	errNoBook       = errors.New("the book could not be read")
	errSwapReverted = errors.New("its transaction reverted")
)

// setbacks are the swaps that have lately failed: when the next may be tried, and what the rule is told. Each expires.
type setbacks struct {
	buy, sell, reverts, tooDear, book machine.Timer
	purchase, sale                    controller.Reason
	// last is the latest failure, and dearCost that of the smallest sale that was too dear.
	last     error
	dearCost market.Bps
}

// failed counts a failure. large marks a slice well over the usual size, whose revert may be about that size and shows no outage.
func (b *setbacks) failed(turn *machine.Turn, side market.Side, purpose market.Purpose, large bool, err error) {
	attempts, reverted := &b.sell, errors.Is(err, market.ErrReverted) || errors.Is(err, errSwapReverted)
	switch b.last = err; {
	case errors.Is(err, errNoBook):
		attempts = &b.book
		attempts.Fail(turn, time.Second, longestRetry)
	case side == market.BuyBasis:
		attempts, b.purchase = &b.buy, obstacle(err)
		attempts.Fail(turn, 2*time.Second, 30*time.Minute)
	case errors.Is(err, errTooDear) && side == market.SellBasis && purpose != market.ForEmergency:
		attempts = &b.tooDear
		attempts.Fail(turn, time.Minute, 10*time.Minute)
	case reverted && large && b.reverts.Failures(turn.Now) < mostSizeReverts:
		attempts = &b.reverts
		attempts.Fail(turn, 0, 0)
	default:
		if b.sale = obstacle(err); reverted {
			b.reverts.Fail(turn, 0, 0)
		}
		// The first retry is made at once.
		if attempts.Fail(turn, time.Second, longestRetry); attempts.Failures(turn.Now) == 1 {
			attempts.NoLaterThan(turn, turn.Now)
		}
	}
	turn.WarnAttempt(fmt.Sprintf("The %s swap did not go through", side), attempts.Failures(turn.Now), err)
}

// obstacle returns the typed reason for a failure, if it has one.
func obstacle(err error) controller.Reason {
	switch {
	case errors.Is(err, command.ErrSequencerGrace):
		return controller.SequencerGrace
	case errors.Is(err, command.ErrBudgetSpent):
		return controller.BudgetSpent
	case errors.Is(err, command.ErrVaultRefuses):
		return controller.VaultRefuses
	case errors.Is(err, command.ErrBadCalldata):
		return controller.CalldataRefused
	}
	return ""
}

// succeeded ends a side's run of failures. Its reverts are left to expire, since the next slice meets the same market.
func (b *setbacks) succeeded(turn *machine.Turn, side market.Side) {
	if b.last = nil; side == market.BuyBasis {
		b.buy.Set(turn, 0)
		return
	}
	b.sell.Set(turn, 0)
}

func (b *setbacks) describe(turn *machine.Turn, s *controller.State) {
	t := &s.Trouble
	t.SaleFailures, t.SaleReverts, t.SaleWaits = b.sell.Failures(turn.Now), b.reverts.Failures(turn.Now), !b.sell.Due(turn)
	if t.SaleFailures > 0 {
		t.Sale = b.sale
	}
	if b.buy.Failures(turn.Now) > 0 {
		t.Purchase = b.purchase
	}
	s.SellTooDear = !b.tooDear.Due(turn)
	s.Blocked.Buy = s.Blocked.Buy || !b.buy.Due(turn)
	s.Blocked.Perp = s.Blocked.Perp || !b.book.Due(turn)
}
