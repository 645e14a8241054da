package paper

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	"go.uber.org/zap"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/core/books"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// Real is a position that exists. The books copy it once, and from then on follow only the vault's feeds and its owner's word.
type Real struct {
	// Vault may be nil. The books then start from Capital, and take only the account's fee, leverage and routes.
	Vault   RealVault
	Account RealAccount
}

// RealVault is a vault, as it can be read and tried without a key.
type RealVault interface {
	Observe(ctx context.Context) (market.ChainState, error)
	// Simulate returns the ETH that a call would cost.
	Simulate(ctx context.Context, call market.Call) (market.Qty, error)
}

// RealAccount is a perp account, as it can be read without a key.
type RealAccount interface {
	Account(ctx context.Context) (market.Account, error)
	Standing(ctx context.Context) (market.Standing, error)
	Ledger(ctx context.Context, since time.Time) ([]market.LedgerEntry, error)
}

const (
	// baseTakerFee is the venue's fee at its lowest tier of volume.
	baseTakerFee market.Bps = 4.5
	// leastInTransit is what a report's transit must exceed its arrivals by. Less is the fees of those that arrived.
	leastInTransit = 20 * market.Dollar
)

// start stores the first state.
func (b *Books) start(ctx context.Context) error {
	s, source := &b.state, b.options.Real
	s.Account = accountState{TakerFee: baseTakerFee, DepositRoute: market.CCTP, WithdrawalRoute: market.CCTP, Hour: b.now().Truncate(time.Hour)}
	if source != nil {
		standing, err := source.Account.Standing(ctx)
		if err != nil {
			return fmt.Errorf("read the account that the dry run starts from: %w", err)
		}
		a := &s.Account
		a.TakerFee, a.Leverage, a.DepositRoute, a.WithdrawalRoute = standing.TakerFee, standing.Leverage, standing.DepositRoute, standing.WithdrawalRoute
	}
	switch capital := b.options.Capital; {
	case source != nil && source.Vault != nil:
		if err := s.copyFrom(ctx, source); err != nil {
			return fmt.Errorf("read the position that the dry run starts from: %w", err)
		}
	case capital <= 0:
		return input.Errorf("a dry run without a vault cannot start with %s USD: set paper.capital_usd above 0", capital)
	default:
		s.Vault = vaultState{Cash: capital, Shares: capital.Float()}
	}
	if err := b.options.Journal.Commit(ctx, stateNote.Set(s), books.NothingInFlight()); err != nil {
		return err
	}
	b.log.Info(fmt.Sprintf("The paper books start with %s USD in cash, %s %s of spot and a short of %s",
		(s.Vault.Cash + s.Vault.UncountedCash - s.Vault.Owed).Whole(), s.Vault.Spot, b.options.Coin, s.Account.Short))
	return nil
}

// copyFrom takes over the real position. Money that is still in transit is taken to have arrived.
func (s *state) copyFrom(ctx context.Context, source *Real) error {
	seen, err := source.Vault.Observe(ctx)
	if err != nil {
		return err
	}
	account, err := source.Account.Account(ctx)
	if err != nil {
		return err
	}
	v := &seen.Vault
	toAccount, toVault := v.Report.ToAccount, v.Report.ToVault-v.UncountedCash
	if since := v.Report.ObservedAt; toAccount > 0 || !since.IsZero() {
		rows, err := source.Account.Ledger(ctx, since)
		if err != nil {
			return err
		}
		for _, row := range rows {
			switch {
			case !row.Time.After(since) || row.Time.After(account.Time) || row.Internal:
			case row.Amount > 0:
				toAccount -= row.Amount
			case row.Route != "":
				toVault -= row.Amount
			}
		}
	}

	s.Account.Raw, s.Account.Short = account.RawUSD, account.Short
	s.Vault = vaultState{
		Cash: v.Cash, Spot: v.Spot, UncountedCash: v.UncountedCash, UncountedSpot: v.UncountedSpot, Owed: v.Owed,
		Shares: v.Shares, QueuedShares: v.QueuedShares, OldestRequest: v.OldestRequest,
		Report: v.Report, ReportedAt: v.ReportedAt, NeedsReport: v.NeedsReport,
	}
	if toAccount >= leastInTransit {
		s.Account.Raw += toAccount
	}
	if toVault >= leastInTransit {
		s.Vault.UncountedCash += toVault
		s.Vault.Parted = true
	}
	return nil
}

// simulate tries a call on the real vault and logs what came of it. The paper transaction goes on whatever that was.
func (b *Books) simulate(ctx context.Context, call market.Call) (gas market.Qty, ok bool) {
	// A Bridge2 deposit spends what the paper vault has just sent, so its real twin could only fail.
	if b.options.Real == nil || b.options.Real.Vault == nil || call.Kind == market.CallBridge {
		return 0, false
	}
	gas, err := b.options.Real.Vault.Simulate(ctx, call)
	level, outcome := zap.WarnLevel, "could not be simulated"
	switch {
	case ctx.Err() != nil:
		return 0, false
	case err == nil:
		level, outcome = zap.InfoLevel, "would go through on the real vault"
	case b.read().Vault.Parted && followsFromBalances(call.Kind, err):
		level, outcome = zap.InfoLevel, "cannot be tried on the real vault, whose balances the paper ones have left behind"
	case errors.Is(err, market.ErrReverted), errors.Is(err, market.ErrNoGas):
		outcome = "would fail on the real vault, and stop a live keeper; it goes on here on paper"
	}
	if b.isNews(call.Kind, outcome) {
		b.log.Log(level, fmt.Sprintf("The %s transaction %s", call.Kind, outcome), zap.Error(err))
	}
	return gas, err == nil
}

// isNews keeps the regular report from logging the same outcome for ever.
func (b *Books) isNews(kind market.CallKind, outcome string) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	last := b.simulated[kind]
	b.simulated[kind] = outcome
	return kind != market.CallReport || outcome != last
}

// balanceErrors are the vault's errors that depend on what it holds. It checks the role and the router before any of them.
var balanceErrors = map[market.CallKind][]string{
	market.CallSwap:       {"NotEnough(uint256,uint256)"},
	market.CallSendMargin: {"NotEnough(uint256,uint256)", "MarginCapExceeded(uint256,uint256)"},
	market.CallReport:     {"CountExceedsArrivals(uint256,uint256)"},
	// The real vault is closed until it gets the reports that the paper one has had.
	market.CallFulfil: {"NothingToFulfil()", "Closed(uint8)"},
}

func followsFromBalances(kind market.CallKind, err error) bool {
	revert, ok := errors.AsType[*chain.RevertError](err)
	return ok && slices.ContainsFunc(balanceErrors[kind], func(signature string) bool {
		return bytes.HasPrefix(revert.Data, crypto.Keccak256([]byte(signature))[:4])
	})
}
