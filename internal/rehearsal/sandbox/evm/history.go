package evm

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Like a full node, the chain forgets. A request for what is gone fails; it is never answered with less.
const (
	// keptStates is how many of the newest blocks can be read and called at.
	keptStates = 256
	// keptReceipts is how many of the newest transactions keep their block, receipt and logs.
	keptReceipts = 20_000
)

var errPruned = &rpcError{code: 4444, message: "pruned history unavailable"}

// block holds one transaction at most.
type block struct {
	header  *types.Header
	hash    common.Hash
	receipt *Receipt
}

func (b *block) number() uint64 { return b.header.Number.Uint64() }

type recentBlock struct {
	*block
	// undo has what the block overwrote.
	undo layer
}

type history struct {
	recent []recentBlock
	// mined has the blocks that hold a transaction, none missing from number minedFrom on.
	mined     []*block
	minedFrom uint64
	byTx      map[common.Hash]*block
}

func (h *history) head() *block { return h.recent[len(h.recent)-1].block }

func (h *history) add(b *block, undo layer) {
	if h.recent = append(h.recent, recentBlock{b, undo}); len(h.recent) > keptStates {
		h.recent[0] = recentBlock{}
		h.recent = h.recent[1:]
	}
	if b.receipt == nil {
		return
	}
	h.byTx[b.receipt.TxHash] = b
	if h.mined = append(h.mined, b); len(h.mined) > keptReceipts {
		delete(h.byTx, h.mined[0].receipt.TxHash)
		h.minedFrom = h.mined[0].number() + 1
		h.mined[0] = nil
		h.mined = h.mined[1:]
	}
}

func (h *history) clone() history {
	return history{recent: slices.Clone(h.recent), mined: slices.Clone(h.mined), minedFrom: h.minedFrom, byTx: maps.Clone(h.byTx)}
}

// since returns the recent blocks from the one that gives a number its state, or nil if that is not among them.
func (h *history) since(number uint64) []recentBlock {
	i, found := slices.BinarySearchFunc(h.recent, number, func(b recentBlock, n uint64) int { return cmp.Compare(b.number(), n) })
	switch {
	case found:
		return h.recent[i:]
	case i == 0 || i == len(h.recent):
		return nil
	}
	return h.recent[i-1:]
}

// minedBetween returns the blocks with a transaction in a range that includes both ends.
func (h *history) minedBetween(from, to uint64) []*block {
	byNumber := func(b *block, n uint64) int { return cmp.Compare(b.number(), n) }
	first, _ := slices.BinarySearchFunc(h.mined, from, byNumber)
	end, _ := slices.BinarySearchFunc(h.mined, to+1, byNumber)
	return h.mined[first:end]
}

// block returns nil for a block that is yet to come.
func (h *history) block(number uint64) (*block, error) {
	if number > h.head().number() {
		return nil, nil
	}
	if recent := h.since(number); recent != nil {
		return recent[0].standingFor(number), nil
	}
	if mined := h.minedBetween(number, number); len(mined) > 0 {
		return mined[0], nil
	}
	return nil, errPruned
}

func (h *history) blockWithHash(hash common.Hash) *block {
	for _, b := range slices.Backward(h.recent) {
		if b.hash == hash {
			return b.block
		}
	}
	if i := slices.IndexFunc(h.mined, func(b *block) bool { return b.hash == hash }); i >= 0 {
		return h.mined[i]
	}
	return nil
}

// rewind returns a block's header and the layers that turn the head's state into that block's.
func (h *history) rewind(number uint64) (*types.Header, []layer, error) {
	if number > h.head().number() {
		return nil, nil, errNoHeader
	}
	recent := h.since(number)
	if recent == nil {
		return nil, nil, fmt.Errorf("missing trie node: the state of block %d is not available", number)
	}
	layers := make([]layer, 0, len(recent))
	for _, later := range recent[1:] {
		layers = append(layers, later.undo)
	}
	return recent[0].standingFor(number).header, layers, nil
}
