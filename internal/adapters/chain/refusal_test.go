package chain

import (
	"errors"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// withSequencerFeed gives the vault an uptime feed that has said "up" for a day.
func withSequencerFeed(w *world, terms *vault.Terms) {
	terms.SequencerFeed = w.deploy(&contracts.FeedMetaData, chainlink.PackConstructor("L2 Sequencer Uptime Status Feed", 0))
	since := uint64(w.clock.Now().Add(-24 * time.Hour).Unix())
	w.call(terms.SequencerFeed, chainlink.PackSet(big.NewInt(0), since, since))
}

func (w *world) govern(tx vault.Tx) { w.call(tx.To, tx.Data) }

func TestTheVaultsRealRefusalsAreToldApart(t *testing.T) {
	for _, c := range []struct {
		cause string
		stage func(*world, *market.Call)
		want  error
	}{
		{"the sequencer is just back", func(w *world, _ *market.Call) { w.setFeed(w.vault.Terms().SequencerFeed, 0) }, command.ErrSequencerGrace},
		{"the day's budget is spent", func(w *world, _ *market.Call) {
			limits := vault.DefaultLimits()
			limits.DailyPurchaseLoss = 1
			w.govern(must(w.vault.SetLimits(limits)))
		}, command.ErrBudgetSpent},
		{"paused", func(w *world, _ *market.Call) { w.govern(w.vault.Pause()) }, command.ErrVaultRefuses},
		{"the feed is broken", func(w *world, _ *market.Call) { w.call(w.ethFeed, chainlink.PackSetBroken(true)) }, command.ErrVaultRefuses},
		{"the pool is far from the feed", func(w *world, _ *market.Call) { w.setFeed(w.ethFeed, 1800e8) }, command.ErrVaultRefuses},
		{"the router is revoked", func(w *world, call *market.Call) {
			w.govern(w.vault.SetRouter(common.HexToAddress(call.Swap.Router), false))
		}, command.ErrVaultRefuses},
		{"the keeper is revoked", func(w *world, _ *market.Call) { w.govern(w.vault.SetKeeper(common.Address{})) }, command.ErrVaultRefuses},
		{"the owner is winding down", func(w *world, _ *market.Call) {
			w.govern(w.vault.SetKeeper(common.Address{}))
			w.govern(w.vault.BeginRecovery())
		}, command.ErrVaultRefuses},
		{"the swap merely misses its floor", func(_ *world, call *market.Call) { call.Swap.Floor.Qty = call.Swap.Quote.Qty + market.Coin }, nil},
	} {
		t.Run(c.cause, func(t *testing.T) {
			w := newWorld(t, withSequencerFeed)
			call := w.purchase(50 * grand)
			w.sign(w.keeper(), call)
			c.stage(w, &call)
			_, err := w.keeper(func(o *KeeperOptions) {
				if must(w.vault.Snapshot(t.Context())).Recovering {
					o.Key = keyOf("owner") // anyone else is refused for not being the keeper
				}
			}).Sign(t.Context(), call, 0)
			if !errors.Is(err, market.ErrReverted) {
				t.Fatalf("got %v, want a revert", err)
			}
			for _, kind := range []error{command.ErrSequencerGrace, command.ErrBudgetSpent, command.ErrVaultRefuses} {
				if errors.Is(err, kind) != errors.Is(c.want, kind) {
					t.Errorf("%q counts as %q: %t", err, kind, errors.Is(err, kind))
				}
			}
		})
	}
}
