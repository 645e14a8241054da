package chain

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/market"
)

// Receipt is a mined transaction.
type Receipt struct {
	Hash      common.Hash
	Succeeded bool
	Block     uint64
	BlockHash common.Hash
	// Gas is the ETH paid, the share for posting to Ethereum included.
	Gas market.Qty
	// Contract is the one that was called, or that a deployment made.
	Contract common.Address
	Logs     []*types.Log
}

type wireReceipt struct {
	Status              *hexutil.Uint64
	BlockNumber         *hexutil.Uint64
	BlockHash           common.Hash
	GasUsed             *hexutil.Uint64
	EffectiveGasPrice   *hexutil.Big
	To, ContractAddress *common.Address
	Logs                []*types.Log
}

// Receipt reads once, and reports whether the transaction is mined.
func (s *Sender) Receipt(ctx context.Context, hash string) (Receipt, bool, error) {
	var id common.Hash
	if err := id.UnmarshalText([]byte(hash)); err != nil {
		return Receipt{}, false, fmt.Errorf("%q is not a transaction hash", hash)
	}
	var wire *wireReceipt
	if err := s.node.CallContext(ctx, &wire, "eth_getTransactionReceipt", id); err != nil {
		return Receipt{}, false, fmt.Errorf("read the receipt of %s: %w", id, err)
	}
	if wire == nil || wire.BlockNumber == nil {
		return Receipt{}, false, nil
	}
	// A missing status must not read as a revert, which would let the action be repeated.
	if wire.Status == nil || wire.GasUsed == nil || wire.EffectiveGasPrice == nil || wire.Logs == nil || slices.Contains(wire.Logs, nil) {
		return Receipt{}, false, fmt.Errorf("the receipt of %s lacks its status, gas or logs", id)
	}
	gas, err := gasCost(uint64(*wire.GasUsed), wire.EffectiveGasPrice.ToInt())
	if err != nil {
		return Receipt{}, false, err
	}
	receipt := Receipt{
		Hash:      id,
		Succeeded: uint64(*wire.Status) == types.ReceiptStatusSuccessful,
		Block:     uint64(*wire.BlockNumber),
		BlockHash: wire.BlockHash,
		Gas:       gas,
		Logs:      wire.Logs,
	}
	if contract := cmp.Or(wire.To, wire.ContractAddress); contract != nil {
		receipt.Contract = *contract
	}
	return receipt, true, nil
}
