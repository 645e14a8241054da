package setup

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/vault"
)

// IntendedFees returns the rates that the owner last asked for: an announced rise, or else those in force.
func IntendedFees(fees vault.FeeState) vault.Fees {
	if fees.NextAt.IsZero() {
		return fees.Rates
	}
	return fees.Next
}

// Rates writes both fees.
func Rates(fees vault.Fees) string {
	return fmt.Sprintf("%g bps a year for management and %g bps of gains for performance", fees.Management, fees.Performance)
}

func riseIsDue(state vault.Snapshot) bool {
	return !state.Fees.NextAt.IsZero() && !state.Time.Before(state.Fees.NextAt)
}

// SetFees sets the fees of a vault that was in the given state, and says when they take effect.
func (s *Session) SetFees(ctx context.Context, state vault.Snapshot, next vault.Fees, recipient common.Address) error {
	tx, err := s.Vault.SetFees(next, recipient)
	if err != nil {
		return err
	}
	inForce, announced := state.Fees.Rates, !state.Fees.NextAt.IsZero()
	if riseIsDue(state) {
		// The call begins with a payment, which applies it.
		inForce, announced = state.Fees.Next, false
	}
	rises := next.Management > inForce.Management || next.Performance > inForce.Performance
	switch dueAt := state.Fees.NextAt.Format(time.RFC3339); {
	case announced && rises:
		s.say("The rise that was due at %s is announced anew, so its 7 days start again.", dueAt)
	case announced:
		s.say("The rise that was due at %s is withdrawn.", dueAt)
	}
	if err := s.Do(ctx, fmt.Sprintf("set the fees to %s, paid to %s", Rates(next), OrNone(recipient)), tx); err != nil || !rises {
		return err
	}
	s.say("The rise takes effect at the first entry, exit or keeper vault pay-fees %s. Until then the fees are %s.",
		s.riseTime(ctx), Rates(vault.Fees{Management: min(next.Management, inForce.Management), Performance: min(next.Performance, inForce.Performance)}))
	return nil
}

func (s *Session) riseTime(ctx context.Context) string {
	if s.signs {
		if state, err := s.Vault.Snapshot(ctx); err == nil && state.Fees.NextAt.After(state.Time) {
			return "from " + state.Fees.NextAt.Format(time.RFC3339) + " on"
		}
	}
	return "once 7 days have passed since this was mined"
}

// PayFees mints the fees that are due, and applies a rise whose time has come.
func (s *Session) PayFees(ctx context.Context) error {
	tx, err := s.Vault.PayFees()
	if err != nil {
		return err
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	fees := state.Fees
	what := fmt.Sprintf("pay about %.6f shares of fees to %s", fees.DueShares, OrNone(fees.Recipient))
	switch {
	case riseIsDue(state):
		what += ", and raise the fees to " + Rates(fees.Next)
	case fees.DueShares > 0:
	case !fees.NextAt.IsZero():
		return fmt.Errorf("no fees are due, and the announced rise waits until %s: run this again then", fees.NextAt.Format(time.RFC3339))
	default:
		return errors.New("no fees are due: see the rates and the high-water mark in keeper vault status")
	}
	return s.Do(ctx, what, tx)
}
