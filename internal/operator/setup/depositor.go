package setup

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// Shares writes an amount of shares exactly.
func Shares(units *big.Int) string {
	one := new(big.Int).Exp(big.NewInt(10), big.NewInt(vault.ShareDecimals), nil)
	return strings.TrimSuffix(strings.TrimRight(new(big.Rat).SetFrac(units, one).FloatString(vault.ShareDecimals), "0"), ".")
}

func (s *Session) holdings(ctx context.Context) (vault.Holdings, error) {
	if s.From() == none {
		return vault.Holdings{}, input.Errorf("the transaction depends on who sends it: give --from with --unsigned")
	}
	return s.Vault.Holdings(ctx, s.From())
}

// Deposit approves the amount if need be and pays it in. A zero receiver is the sender.
// It looks for every likely refusal first, so that no allowance is left standing.
func (s *Session) Deposit(ctx context.Context, amount market.USD, receiver common.Address) error {
	held, err := s.holdings(ctx)
	if err != nil {
		return err
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	receiver = cmp.Or(receiver, s.From())
	barred, err := s.barredParty(ctx, held, receiver)
	switch {
	case err != nil:
		return err
	case state.Recovering:
		return fmt.Errorf("cannot deposit: the owner is winding the vault down")
	case barred != none:
		return fmt.Errorf("cannot deposit: %s is not on the vault's allow-list, which both payer and receiver must be: have the owner run keeper vault allow-depositor %[1]s", barred)
	case state.Status != vault.StatusOpen:
		return fmt.Errorf("cannot deposit: %s", state.Status.Explain())
	case amount > held.USDC:
		return input.Errorf("%s has %s USDC, not %s: deposit less, or send it USDC of the token %s", s.From(), held.USDC, amount, s.Vault.Terms().USDC)
	case amount > held.MaxDeposit:
		return input.Errorf("the deposit cap leaves room for %s USDC, not %s: deposit less", held.MaxDeposit, amount)
	}
	shares, err := s.Vault.PreviewDeposit(ctx, amount)
	if err != nil {
		return err
	}
	s.sayIfWorse(state, "An entry", EntryPrice(state))
	if held.Allowance < amount {
		approval, err := s.Vault.Approve(amount)
		if err == nil {
			err = s.Do(ctx, fmt.Sprintf("let the vault take %s USDC", amount), approval)
		}
		if err != nil {
			return err
		}
	}
	what := fmt.Sprintf("deposit %s USDC for about %s shares, at an entry cost of %g bps", amount, Shares(shares), state.EntryCost)
	return s.Do(ctx, what, s.Vault.Deposit(amount, receiver))
}

// barredParty returns the payer or the receiver if the allow-list lacks one, and otherwise zero.
func (s *Session) barredParty(ctx context.Context, payer vault.Holdings, receiver common.Address) (common.Address, error) {
	if payer.Barred {
		return s.From(), nil
	}
	if receiver == s.From() {
		return none, nil
	}
	held, err := s.Vault.Holdings(ctx, receiver)
	if err != nil || !held.Barred {
		return none, err
	}
	return receiver, nil
}

// Exit is how much of a holding to redeem: an amount of USDC, or else a fraction of the shares.
type Exit struct {
	USD      market.USD
	Fraction float64
}

func partOf(shares *big.Int, fraction float64) *big.Int {
	const parts = 1e9
	part := new(big.Int).Mul(shares, big.NewInt(int64(math.Round(fraction*parts))))
	return part.Quo(part, big.NewInt(parts))
}

func (s *Session) sharesFor(ctx context.Context, exit Exit, held vault.Holdings) (*big.Int, error) {
	if held.Shares.Sign() == 0 {
		return nil, input.Errorf("%s holds no shares outside the queue: check the key, and see keeper vault status --holder %[1]s", s.From())
	}
	if exit.USD == 0 {
		return partOf(held.Shares, exit.Fraction), nil
	}
	shares, err := s.Vault.PreviewWithdraw(ctx, exit.USD)
	if err == nil && shares.Cmp(held.Shares) > 0 {
		err = input.Errorf("the holding is worth %s USDC before the exit cost, which does not pay %s: give less, or all", held.Value, exit.USD)
	}
	return shares, err
}

// Redeem leaves at once if the vault's free cash allows, and otherwise joins the queue, unless that is ruled out.
func (s *Session) Redeem(ctx context.Context, exit Exit, receiver common.Address, mayQueue bool) error {
	held, err := s.holdings(ctx)
	if err != nil {
		return err
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	shares, err := s.sharesFor(ctx, exit, held)
	if err != nil {
		return err
	}
	worth, err := s.Vault.PreviewRedeem(ctx, shares)
	if err != nil {
		return err
	}
	amount := fmt.Sprintf("%s shares, worth %s USDC now", Shares(shares), worth)
	s.sayIfWorse(state, "An exit", ExitPrice(state))
	if shares.Cmp(held.MaxRedeem) <= 0 {
		return s.Do(ctx, "redeem "+amount, s.Vault.Redeem(shares, cmp.Or(receiver, s.From()), s.From()))
	}
	why := fmt.Sprintf("the vault can pay only %s USDC at once", held.MaxWithdraw)
	if state.Status != vault.StatusOpen {
		why = ExplainStatus(state, s.Vault.Version())
	}
	if !mayQueue {
		return fmt.Errorf("cannot redeem %s: %s", amount, why)
	}
	if err := s.Do(ctx, "queue "+amount, s.Vault.RequestRedemption(shares)); err != nil {
		return err
	}
	s.say("It goes through the queue because %s.\nThe price is set when it is fulfilled. Then collect it with keeper vault claim.", why)
	return nil
}

// Claim collects what has been set aside for the sender.
func (s *Session) Claim(ctx context.Context, receiver common.Address) error {
	held, err := s.holdings(ctx)
	if err != nil {
		return err
	}
	waiting := fmt.Sprintf("%s shares, worth %s USDC now, still wait in the queue", Shares(held.QueuedShares), held.QueuedValue)
	if held.Claimable == 0 && held.QueuedShares.Sign() > 0 {
		if state, err := s.Vault.Snapshot(ctx); err == nil && state.Recovering {
			return fmt.Errorf("nothing can be claimed yet: %s: anyone may run keeper vault recover fulfil while the vault is open, and now %s", waiting, ExplainStatus(state, s.Vault.Version()))
		}
		return fmt.Errorf("nothing can be claimed yet: %s: try again once the keeper has raised the cash", waiting)
	}
	err = s.Do(ctx, fmt.Sprintf("claim %s USDC", held.Claimable), s.Vault.Claim(cmp.Or(receiver, s.From())))
	if err == nil && held.QueuedShares.Sign() > 0 {
		s.say("%s.", waiting)
	}
	return err
}

// Cancel takes the sender's waiting shares out of the queue, and says first what that costs.
func (s *Session) Cancel(ctx context.Context) error {
	tx, err := s.Vault.CancelRedemption()
	if err != nil {
		return err
	}
	held, err := s.holdings(ctx)
	if err != nil {
		return err
	}
	if held.QueuedShares.Sign() == 0 {
		return fmt.Errorf("cannot cancel: %s has no shares waiting in the queue: check the key, or collect what was fulfilled with keeper vault claim", s.From())
	}
	state, err := s.Vault.Snapshot(ctx)
	if err != nil {
		return err
	}
	if cost := state.ExitCost + state.EntryCost; state.Recovering {
		s.say("Cancelling is free in a recovery.")
	} else {
		s.say("Cancelling costs %.6g bps of the shares, about %s USDC: the exit and the entry cost, as if they had left and come back.", cost, held.QueuedValue.Times(cost.Fraction()))
	}
	return s.Do(ctx, cancelling(held), tx)
}

func cancelling(held vault.Holdings) string {
	return fmt.Sprintf("take %s shares out of the queue", Shares(held.QueuedShares))
}
