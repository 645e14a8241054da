package setup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// InKind is an exit from a vault in recovery, paid in what the vault holds.
type InKind struct {
	// Fraction is of all the holder's shares, queued ones included.
	Fraction float64
	// Receiver is the sender if it is zero.
	Receiver common.Address
	Forgo    vault.Forgo
	// ForgoOutside accepts the loss of the holder's part of what has not come home.
	ForgoOutside bool
}

// portion is a part of what a vault has.
type portion struct {
	cash, outside market.USD
	spot          market.Qty
}

func portionOf(state vault.Snapshot, fraction float64) portion {
	return portion{
		cash:    (state.Cash + state.UncountedCash - state.Owed).Times(fraction),
		outside: notLanded(state).Times(fraction),
		spot:    (state.Spot + state.UncountedSpot).Times(fraction),
	}
}

// notLanded takes uncounted cash for margin that has come home since the last report.
func notLanded(state vault.Snapshot) market.USD {
	r := state.Report
	return max(r.Margin+r.ToAccount+r.ToVault-state.UncountedCash, 0)
}

// RedeemInKind cancels the sender's waiting request, and leaves with their part of the vault's USDC and token.
// It looks for every likely refusal first, so that no place in the queue is given up for nothing.
func (s *Session) RedeemInKind(ctx context.Context, exit InKind) error {
	if _, err := s.Vault.RedeemInKind(new(big.Int), none, exit.Forgo); err != nil {
		return err // the vault's version is the first thing to know
	}
	held, err := s.holdings(ctx)
	if err != nil {
		return err
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	exit.Receiver = cmp.Or(exit.Receiver, s.From())
	shares := partOf(new(big.Int).Add(held.Shares, held.QueuedShares), exit.Fraction)
	switch {
	case !state.Recovering:
		return errors.New("cannot leave in kind: the vault is not in recovery: leave with keeper vault redeem")
	case shares.Sign() == 0:
		return input.Errorf("%s holds no shares to leave with: check the key, and see keeper vault status --holder %[1]s", s.From())
	case exit.Receiver == s.Vault.Address():
		return input.Errorf("the vault cannot be the receiver: name a wallet with --to")
	}
	units, _ := shares.Float64()
	due := portionOf(state, min(units/1e18/state.Shares, 1))
	paid, err := s.payable(ctx, state, due, exit)
	if err != nil {
		return err
	}
	s.say("%s will get about %s USDC and %s of the token %s.", exit.Receiver, paid.cash, paid.spot, s.Vault.Terms().Token)
	if paid != due {
		s.say("The other holders keep for good %s USDC, %s of the token, and %s USDC that is still outside.", due.cash-paid.cash, due.spot-paid.spot, due.outside)
	}
	if err := s.leaveQueue(ctx, held); err != nil {
		return err
	}
	tx, err := s.Vault.RedeemInKind(shares, exit.Receiver, exit.Forgo)
	if err == nil {
		err = s.Do(ctx, fmt.Sprintf("redeem %s shares in kind", Shares(shares)), tx)
	}
	if err == nil && held.Claimable > 0 {
		s.say("%s USDC more was set aside before. Collect it with keeper vault claim.", held.Claimable)
	}
	return err
}

func (s *Session) leaveQueue(ctx context.Context, held vault.Holdings) error {
	if held.QueuedShares.Sign() == 0 {
		return nil
	}
	tx, err := s.Vault.CancelRedemption()
	if err != nil {
		return err
	}
	return s.Do(ctx, cancelling(held)+", at no cost", tx)
}

// payable returns what the holder would get of their due, and refuses a loss that they have not accepted.
func (s *Session) payable(ctx context.Context, state vault.Snapshot, due portion, exit InKind) (paid portion, err error) {
	if outside := notLanded(state); outside > market.Dollar && !exit.ForgoOutside {
		return paid, fmt.Errorf("cannot leave in kind: by the last report %s USDC is outside the vault and has not landed, and your %s of it would go to the other holders: "+
			"wait for the owner to run keeper vault recover close and report, or give --forgo-outside", outside, due.outside)
	}
	if !exit.Forgo.Cash {
		paid.cash = due.cash
	}
	if !exit.Forgo.Spot {
		paid.spot = due.spot
	}
	if paid == (portion{}) {
		return paid, input.Errorf("the shares would be burnt for nothing, since the vault holds nothing that you do not forgo: keep them, or forgo less")
	}
	terms := s.Vault.Terms()
	for _, leg := range []struct {
		isPaid          bool
		token           common.Address
		name, forgoFlag string
	}{{paid.cash > 0, terms.USDC, "USDC", "--forgo-cash"}, {paid.spot > 0, terms.Token, "the token", "--forgo-spot"}} {
		if !leg.isPaid {
			continue
		}
		if refusal := s.transferRefusal(ctx, leg.token, exit.Receiver); refusal != nil {
			err = errors.Join(err, fmt.Errorf("cannot leave in kind: %s will not move from the vault to %s (%.200q): wait, name another receiver with --to, or give it up for good with %s",
				leg.name, exit.Receiver, refusal.Reason, leg.forgoFlag))
		}
	}
	return paid, err
}
