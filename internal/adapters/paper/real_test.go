package paper

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"basiskeeper/internal/adapters/chain"
	"basiskeeper/market"
	contract "basiskeeper/vault"
	"basiskeeper/venues/hyperliquid"
)

var (
	_ Market      = (*hyperliquid.Client)(nil)
	_ RealAccount = (*hyperliquid.Client)(nil)
	_ RealVault   = (*chain.Keeper)(nil)
)

// position is a real vault and account: 1,000,000 USD at an alpha of 0.175.
type position struct {
	w       *world
	vault   market.VaultState
	ledger  []market.LedgerEntry
	verdict error
}

func (w *world) withPosition() *position {
	p := &position{w: w, vault: market.VaultState{
		Block: 9_000, Cash: 30_000 * usd, Spot: 400 * eth, Shares: 500_000, MaxCost: 150, ReportedAt: dawn,
		Report: market.VaultReport{ObservedAt: dawn.Add(-time.Minute), Margin: 170_000 * usd, Short: 400 * eth, Price: w.price},
	}}
	w.source = &Real{Vault: p, Account: p}
	return p
}

func (p *position) Observe(context.Context) (market.ChainState, error) {
	v := p.vault
	v.TokenPrice, v.PerpPrice, v.PricesFresh = p.w.price, p.w.price, true
	return market.ChainState{Vault: v, NextNonce: 77, ETHPrice: p.w.price}, nil
}

func (p *position) Simulate(context.Context, market.Call) (market.Qty, error) { return 1234, p.verdict }

func (p *position) Account(context.Context) (market.Account, error) {
	return market.Account{Time: p.w.clock.Now(), RawUSD: 970_000 * usd, Short: 400 * eth}, nil
}

func (*position) Standing(context.Context) (market.Standing, error) {
	return market.Standing{TakerFee: 3, Leverage: 8, DepositRoute: market.CCTP, WithdrawalRoute: market.Bridge2}, nil
}

func (p *position) Ledger(context.Context, time.Time) ([]market.LedgerEntry, error) {
	return p.ledger, nil
}

func revertWith(signature string) error {
	return &chain.RevertError{Data: append(crypto.Keccak256([]byte(signature))[:4], make([]byte, 64)...)}
}

func TestTheRealAccountsTermsApply(t *testing.T) {
	w := newWorld(t)
	w.withPosition()
	b := w.open()
	want(t, "withdrawable at 8x", w.account(b).Withdrawable, 70_000*usd)
	w.order(b, short(eth, 1990))
	want(t, "fee", must(b.Perp().Fills(t.Context(), dawn))[0].Fee, market.Dollars(0.5997))
}

func TestMoneyInTransitAtTheStartIsCountedOnce(t *testing.T) {
	w := newWorld(t)
	p := w.withPosition()
	p.vault.Report.ToAccount = 5000 * usd
	p.ledger = []market.LedgerEntry{{Time: dawn, Amount: 3000 * usd}, {Time: dawn, Amount: -700 * usd, Route: market.CCTP}}
	b := w.open()
	want(t, "raw", w.account(b).RawUSD, 972_000*usd)
	want(t, "uncounted", w.vault(b).UncountedCash, 700*usd)
}

func TestOnlyARevertThatWouldStopALiveKeeperWarns(t *testing.T) {
	w := newWorld(t)
	p := w.withPosition()
	b := w.open()
	for i, c := range []struct {
		verdict error
		level   zapcore.Level
		says    string
	}{
		{revertWith("NotEnough(uint256,uint256)"), zap.WarnLevel, "would fail"}, // the balances are still the same
		{revertWith("NotEnough(uint256,uint256)"), zap.InfoLevel, "cannot be tried"},
		{revertWith("RouterNotAllowed(address)"), zap.WarnLevel, "would fail"},
		{revertWith("NotKeeper(address)"), zap.WarnLevel, "would fail"},
		{market.ErrNoGas, zap.WarnLevel, "would fail"},
		{errDown, zap.WarnLevel, "could not be simulated"},
		{nil, zap.InfoLevel, "would go through"},
	} {
		p.verdict = c.verdict
		w.logs.TakeAll()
		result := must(w.call(b, purchase(2000*usd, eth)))
		if logs := w.logs.All(); len(logs) != 1 || logs[0].Level != c.level || !strings.Contains(logs[0].Message, c.says) {
			t.Errorf("case %d logged %v", i, logs)
		}
		want(t, "went on, on paper", result.Succeeded, true)
		want(t, "charged the simulated gas", result.Gas == 1234, c.verdict == nil)
	}
}

func TestTheBalanceErrorsAreTheContracts(t *testing.T) {
	for _, signatures := range balanceErrors {
		for _, signature := range signatures {
			data := append(crypto.Keccak256([]byte(signature))[:4], make([]byte, 64)...)
			if words := contract.Explain(data); strings.Contains(words, "not the vault's") {
				t.Errorf("%s: %s", signature, words)
			}
		}
	}
}

func TestTheOwnersPauseStopsPaperPurchases(t *testing.T) {
	w := newWorld(t)
	p := w.withPosition()
	b := w.open()
	p.vault.Paused = true
	if _, err := w.call(b, purchase(2000*usd, eth)); err == nil || w.vault(b).Open {
		t.Error("the paper vault ignores the pause")
	}
}
