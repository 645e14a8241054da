package setup

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// RevokeKeeper takes the keeper's role away. It reads nothing first, since it is for an emergency.
func (s *Session) RevokeKeeper(ctx context.Context) error {
	if s.Vault.Version() < 2 {
		return input.Errorf("the vault is of version 1, where only the owner can revoke the keeper: have the owner run keeper vault set-keeper none; the guardian can run keeper vault pause meanwhile")
	}
	tx, err := s.Vault.RevokeKeeper()
	if err == nil {
		err = s.Do(ctx, "revoke the keeper", tx)
	}
	if err == nil {
		s.say("With no keeper, no margin is sent to the short. Have the owner run keeper vault set-keeper or keeper vault recover begin.")
	}
	return err
}

// LiftStop lifts the keeper's stop in its place.
func (s *Session) LiftStop(ctx context.Context, validFor time.Duration) error {
	if s.Vault.Version() < 2 {
		return input.Errorf("the vault is of version 1, whose keeper has no stop to lift: see keeper vault status for what shuts it")
	}
	state, stateErr := s.Vault.Snapshot(ctx)
	roles, rolesErr := s.Vault.Roles(ctx)
	switch from := s.From(); {
	case stateErr != nil || rolesErr != nil:
		return errors.Join(stateErr, rolesErr)
	case from != none && from != roles.Owner && from != roles.Keeper:
		// The contract's own refusal would ask for the keeper's key.
		return fmt.Errorf("cannot lift the stop: %s is not the vault's owner: use the owner's key", from)
	case !state.Stopped:
		return fmt.Errorf("the keeper has not stopped the vault, so there is nothing to lift: %s", ExplainStatus(state, s.Vault.Version()))
	}
	return s.call(ctx, "lift the keeper's stop", market.Call{Kind: market.CallLiftStop, Deadline: s.clock.Now().Add(validFor)})
}

// SetAllowList turns the allow-list on or off.
func (s *Session) SetAllowList(ctx context.Context, on bool) error {
	tx, err := s.Vault.SetAllowList(on)
	if err != nil {
		return err
	}
	if on {
		return s.Do(ctx, "turn the allow-list on, so that only those named with keeper vault allow-depositor can deposit", tx)
	}
	return s.Do(ctx, "turn the allow-list off, so that anyone can deposit", tx)
}

// SetAllowed puts addresses on the allow-list or takes them off, and says so if the list is not in use.
func (s *Session) SetAllowed(ctx context.Context, depositors []common.Address, allowed bool) error {
	tx, err := s.Vault.SetAllowed(depositors, allowed)
	if err != nil {
		return err
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	var names []string
	for _, depositor := range depositors {
		names = append(names, depositor.Hex())
	}
	what := "take " + strings.Join(names, ", ") + " off the allow-list"
	if allowed {
		what = "put " + strings.Join(names, ", ") + " on the allow-list"
	}
	if err = s.Do(ctx, what, tx); err == nil && !state.AllowListOn {
		s.say("The list is off, so anyone can deposit until you run keeper vault allow-list on.")
	}
	return err
}
