package chain

import (
	"context"
	"errors"
	"fmt"

	"basiskeeper/internal/core/command"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// Events returns the vault's events from one block to another, both included, in one request.
// It wraps command.ErrTooManyBlocks if the node serves only narrower ranges.
func (k *Keeper) Events(ctx context.Context, fromBlock, toBlock uint64) ([]market.VaultEvent, error) {
	events, err := k.vault.EventsAtOnce(ctx, fromBlock, toBlock)
	if errors.Is(err, vault.ErrTooManyBlocks) {
		return nil, fmt.Errorf("%w: %w", command.ErrTooManyBlocks, err)
	}
	return events, err
}
