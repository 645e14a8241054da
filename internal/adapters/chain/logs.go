package chain

import (
	"context"

	"basiskeeper/market"
)

// Events returns the vault's events from one block to another, both included, in as many pages as the node needs.
func (k *Keeper) Events(ctx context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error) {
	return k.vault.Events(ctx, fromBlock, toBlock)
}
