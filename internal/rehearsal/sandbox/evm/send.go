package evm

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/holiman/uint256"
)

const maxTxBytes = 95_000

// ErrSequencerDown refuses a transaction during an outage.
var ErrSequencerDown = errors.New("sequencer temporarily not available")

// send mines a signed transaction, or refuses it as the sequencer would. A revert is mined.
func (c *Chain) send(tx *types.Transaction) (*Receipt, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case c.down:
		return nil, ErrSequencerDown
	case tx.Size() > maxTxBytes:
		return nil, errors.New("oversized data")
	case !tx.Protected():
		return nil, errors.New("only replay-protected (EIP-155) transactions allowed over RPC")
	}
	d := c.draft()
	msg, err := core.TransactionToMessage(tx, c.signer, d.header.BaseFee)
	if err != nil {
		return nil, fmt.Errorf("invalid sender: %w", err)
	}
	// The L1 share comes off the limit before the EVM starts.
	l1Gas := min(c.l1Gas, msg.GasLimit)
	msg.GasLimit = min(msg.GasLimit-l1Gas, blockGasLimit)
	balance := d.db.GetBalance(msg.From).ToBig()
	d.db.SetTxContext(tx.Hash(), 0, 0)
	result, err := c.execute(d.header, d.writer, msg, false)
	if err != nil {
		return nil, err
	}
	if balance.Cmp(tx.Cost()) < 0 {
		return nil, fmt.Errorf("%w: address %s have %s want %s", core.ErrInsufficientFunds, msg.From, balance, tx.Cost())
	}
	d.writer.SubBalance(msg.From, new(uint256.Int).Mul(uint256.NewInt(l1Gas), msg.GasPrice), tracing.BalanceDecreaseGasBuy)
	receipt := newReceipt(d, tx, msg, result, l1Gas)
	c.seal(d, receipt)
	return receipt, nil
}

func newReceipt(d draft, tx *types.Transaction, msg *core.Message, result *core.ExecutionResult, l1Gas uint64) *Receipt {
	receipt := &types.Receipt{
		Type:              tx.Type(),
		TxHash:            tx.Hash(),
		GasUsed:           result.UsedGas + l1Gas,
		CumulativeGasUsed: result.UsedGas + l1Gas,
		EffectiveGasPrice: msg.GasPrice.ToBig(),
		Logs:              append([]*types.Log{}, d.db.GetLogs(tx.Hash(), d.header.Number.Uint64(), common.Hash{}, d.header.Time)...),
	}
	receipt.Bloom = types.CreateBloom(receipt)
	if !result.Failed() {
		receipt.Status = types.ReceiptStatusSuccessful
	}
	if msg.To == nil {
		receipt.ContractAddress = crypto.CreateAddress(msg.From, tx.Nonce())
	}
	return &Receipt{Receipt: receipt, Tx: tx, From: msg.From, Return: result.ReturnData, l1Gas: l1Gas}
}
