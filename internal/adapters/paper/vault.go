package paper

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"basiskeeper/market"
)

const (
	// keyGas is the ETH that the paper key holds. Gas is charged to each transaction, and the key is kept topped up.
	keyGas = market.Coin
	// swapGas and callGas are usual costs on Arbitrum, for when the real vault gives none.
	swapGas = market.Coin / 50_000
	callGas = market.Coin / 250_000
	// assumedETHPrice values gas when the coin is not ETH and no feed is read.
	assumedETHPrice = 3000 * market.OnePrice
)

// vault is the paper vault. Each transaction is mined at once, in a block of its own.
type vault struct{ *Books }

// transaction is what stands in for signed bytes.
type transaction struct {
	Call market.Call `json:"call"`
	Gas  market.Qty  `json:"gas_eth"`
}

type receipt struct {
	Hash   string          `json:"hash"`
	Result market.TxResult `json:"result"`
}

func (v vault) Observe(ctx context.Context) (market.ChainState, error) {
	chain, err := v.surroundings(ctx)
	if err != nil {
		return chain, err
	}
	s, err := v.update(ctx, nil)
	if err != nil {
		return market.ChainState{}, err
	}
	chain.Vault = s.Vault.show(v.now(), chain.Vault)
	chain.NextNonce, chain.Gas = s.Vault.Nonce, keyGas
	return chain, nil
}

// surroundings returns what paper trades cannot change: the feeds, and the owner's word. Without a real vault the mark is the feed.
func (v vault) surroundings(ctx context.Context) (market.ChainState, error) {
	if source := v.options.Real; source != nil && source.Vault != nil {
		return source.Vault.Observe(ctx)
	}
	mark, err := v.LatestMark(ctx)
	if err != nil {
		if mark, _ = v.marks.latest(v.now()); mark.Price == 0 {
			mark.Price = v.read().Vault.Report.Price
		}
	}
	// A delisted perp has no mark any more, and its spot must still be sold.
	listing := v.listing.Load()
	fresh := err == nil || mark.Price > 0 && listing != nil && listing.Delisted
	chain := market.ChainState{
		Vault:    market.VaultState{TokenPrice: mark.Price, PerpPrice: mark.Price, PricesFresh: fresh, MaxCost: defaultMaxCost},
		ETHPrice: assumedETHPrice,
	}
	if v.options.Coin == "ETH" {
		chain.ETHPrice = mark.Price
	}
	return chain, ctx.Err()
}

func (v vault) Events(_ context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error) {
	outside := func(e market.VaultEvent) bool { return e.Block < fromBlock || e.Block > toBlock }
	return slices.DeleteFunc(slices.Clone(v.read().Vault.Exits), outside), nil
}

// Sign tries the call on a copy of the books, and then on the real vault if there is one.
func (v vault) Sign(ctx context.Context, call market.Call, nonce uint64) (market.SignedTx, error) {
	around, err := v.surroundings(ctx)
	if err != nil {
		return market.SignedTx{}, err
	}
	trial := v.read().clone()
	if _, err := trial.run(v.now(), call, around.Vault, &v.options); err != nil {
		return market.SignedTx{}, fmt.Errorf("%w: %w", market.ErrReverted, err)
	}
	tx := transaction{Call: call, Gas: callGas}
	if call.Kind == market.CallSwap {
		tx.Gas = swapGas
	}
	if gas, ok := v.simulate(ctx, call); ok {
		tx.Gas = gas
	}
	raw, err := json.Marshal(tx)
	hash := sha256.Sum256(fmt.Appendf(nil, "%d %s", nonce, raw))
	// The prefix keeps anyone from looking for it on a block explorer.
	return market.SignedTx{Nonce: nonce, Hash: fmt.Sprintf("paper-%x", hash[:8]), Raw: raw}, err
}

// Reprice has nothing to change, since no paper transaction is underpriced.
func (vault) Reprice(_ context.Context, tx market.SignedTx) (market.SignedTx, error) { return tx, nil }

func (v vault) Broadcast(ctx context.Context, signed market.SignedTx) error {
	var tx transaction
	if err := json.Unmarshal(signed.Raw, &tx); err != nil {
		return fmt.Errorf("%s is not a paper transaction: %w", signed.Hash, err)
	}
	around, err := v.surroundings(ctx)
	if err != nil {
		return err
	}
	var refusal error
	_, err = v.update(ctx, func(s *state, now time.Time) {
		switch {
		case signed.Nonce < s.Vault.Nonce:
			refusal = market.ErrNonceUsed
		case signed.Nonce > s.Vault.Nonce:
			refusal = fmt.Errorf("nonce %d is ahead of the paper key's, %d", signed.Nonce, s.Vault.Nonce)
		default:
			events, reverted := s.run(now, tx.Call, around.Vault, &v.options)
			s.Vault.mine(signed.Hash, market.TxResult{Mined: true, Succeeded: reverted == nil, Gas: tx.Gas, Events: events})
		}
	})
	if err != nil {
		return err
	}
	return refusal
}

func (v *vaultState) mine(hash string, result market.TxResult) {
	v.Nonce++
	result.Block = v.block()
	for i := range result.Events {
		event := &result.Events[i]
		event.Block, event.Tx, event.Index = result.Block, hash, uint(i)
		if event.Kind == market.Withdrawn {
			v.Exits = keep(v.Exits, *event)
		}
	}
	v.Receipts = keep(v.Receipts, receipt{hash, result})
}

func (v vault) Result(_ context.Context, hash string) (market.TxResult, error) {
	for _, r := range v.read().Vault.Receipts {
		if r.Hash == hash {
			return r.Result, nil
		}
	}
	return market.TxResult{}, nil
}
