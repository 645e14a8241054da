package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/market"
)

// Observe reads the vault, and the keeper's nonce and ETH at the vault's block. It takes three
// round trips: the head's number, the vault's snapshot, and a batch of two calls and one for each feed's address.
// A feed that fails is stale and gives a price of 0, so that it cannot blind the keeper to its vault.
func (k *Keeper) Observe(ctx context.Context) (market.ChainState, error) {
	state, err := k.vault.State(ctx)
	if err != nil {
		return market.ChainState{}, err
	}
	var (
		nonce *hexutil.Uint64
		wei   *hexutil.Big
	)
	account := []any{k.sender.Address(), hexutil.Uint64(state.Block)}
	batch := []rpc.BatchElem{
		{Method: "eth_getTransactionCount", Args: account, Result: &nonce},
		{Method: "eth_getBalance", Args: account, Result: &wei},
	}
	batch, absorbFeeds := k.feeds.join(batch)
	err = callBatch(ctx, k.node.Client(), batch)
	if err = cmp.Or(err, batch[0].Error, batch[1].Error); err == nil && (nonce == nil || wei == nil) {
		err = errors.New("the node answered null")
	}
	if err != nil {
		return market.ChainState{}, fmt.Errorf("read the keeper's nonce and ETH at block %d: %w", state.Block, err)
	}
	gas, err := market.QtyFromUnits(wei.ToInt(), ethDecimals)
	if err != nil {
		gas = math.MaxInt64 // development chains hand out such balances
	}
	chain := market.ChainState{Vault: state, NextNonce: uint64(*nonce), Gas: gas}
	absorbFeeds(batch)
	k.feeds.describe(&chain, k.options.Clock.Now())
	return chain, nil
}
