package evm

import (
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/params"
	"github.com/holiman/uint256"
)

// Receipt is a mined transaction and its outcome. It is shared, so treat it as read-only.
type Receipt struct {
	*types.Receipt
	Tx   *types.Transaction
	From common.Address
	// Return is what the call returned, or its revert data.
	Return  []byte
	l1Gas   uint64
	minedAt time.Time
}

// Fee returns the wei that the transaction's sender paid for gas.
func (r *Receipt) Fee() *big.Int {
	return new(big.Int).Mul(new(big.Int).SetUint64(r.GasUsed), r.EffectiveGasPrice)
}

// RevertError is a call that reverted. Over RPC it has code 3 and carries Data.
type RevertError struct{ Data []byte }

func (e *RevertError) Error() string {
	if reason, err := abi.UnpackRevert(e.Data); err == nil {
		return "execution reverted: " + reason
	}
	return "execution reverted"
}

// ErrorCode implements rpc.Error.
func (*RevertError) ErrorCode() int { return 3 }

// ErrorData implements rpc.DataError.
func (e *RevertError) ErrorData() any { return hexutil.Encode(e.Data) }

func failure(result *core.ExecutionResult) error {
	if errors.Is(result.Err, vm.ErrExecutionReverted) {
		return &RevertError{Data: result.Revert()}
	}
	return result.Err
}

// Call runs a call at the clock's time and changes nothing. A revert is a *RevertError.
func (c *Chain) Call(from, to common.Address, data []byte) ([]byte, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.run(c.liveHeader(), c.open(nil), freeMessage(from, &to, data))
}

// Transact mines a call from any address, with no signature and no charge.
// One that fails is mined too: its receipt comes with the error.
func (c *Chain) Transact(from, to common.Address, data []byte) (*Receipt, error) {
	return c.transact(from, &to, data)
}

// Deploy mines the creation of a contract from its bytecode and constructor arguments.
func (c *Chain) Deploy(from common.Address, code []byte) (common.Address, error) {
	receipt, err := c.transact(from, nil, code)
	if err != nil {
		return common.Address{}, err
	}
	return receipt.ContractAddress, nil
}

// DeployAt creates a contract at a chosen address, by running its constructor there.
func (c *Chain) DeployAt(address common.Address, code []byte) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	d := c.draft()
	if d.db.GetCodeSize(address) > 0 {
		return fmt.Errorf("%w: %s", vm.ErrContractAddressCollision, address)
	}
	d.writer.SetNonce(address, 1, tracing.NonceChangeNewContract)
	d.writer.SetCode(address, code, tracing.CodeChangeContractCreation)
	runtime, err := c.run(d.header, d.writer, freeMessage(common.Address{}, &address, nil))
	if err != nil {
		return err
	}
	if len(runtime) > params.MaxCodeSize {
		return vm.ErrMaxCodeSizeExceeded
	}
	d.writer.SetCode(address, runtime, tracing.CodeChangeContractCreation)
	c.seal(d, nil)
	return nil
}

// Update is a call that the world at large makes, such as an oracle's.
type Update struct {
	To   common.Address
	Data []byte
}

// Mine makes one block of updates, or an empty one. They leave no receipts or
// logs, and so do not push real transactions out of the history.
func (c *Chain) Mine(updates ...Update) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	d := c.draft()
	for _, update := range updates {
		if _, err := c.run(d.header, d.writer, freeMessage(common.Address{}, &update.To, update.Data)); err != nil {
			return err
		}
		d.writer.Finalise(c.rules)
	}
	c.seal(d, nil)
	return nil
}

func (c *Chain) transact(from common.Address, to *common.Address, data []byte) (*Receipt, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	// The sender stands where a signature would, so that two senders' equal calls have different hashes.
	tx := types.NewTx(&types.DynamicFeeTx{
		ChainID: c.config.ChainID, Nonce: c.state.accounts[from].nonce, Gas: blockGasLimit, To: to, Data: data,
		R: from.Big(), S: common.Big1,
	})
	d := c.draft()
	d.db.SetTxContext(tx.Hash(), 0, 0)
	msg := freeMessage(from, to, data)
	result, err := c.execute(d.header, d.writer, msg, true)
	if err != nil {
		return nil, err
	}
	receipt := newReceipt(d, tx, msg, result, 0)
	c.seal(d, receipt)
	return receipt, failure(result)
}

// run executes a message free of charge, and turns a failure into an error.
func (c *Chain) run(header *types.Header, db vm.StateDB, msg *core.Message) ([]byte, error) {
	result, err := c.execute(header, db, msg, true)
	if err != nil {
		return nil, err
	}
	return result.Return(), failure(result)
}

// liveHeader is the head as a call sees it: at the clock's time, unless the chain stands still.
func (c *Chain) liveHeader() *types.Header {
	head := c.history.head().header
	if c.down || c.traffic.pace == Quiet {
		return head
	}
	return c.newHeader(head.ParentHash, head.Number.Uint64(), head.Time)
}

func freeMessage(from common.Address, to *common.Address, data []byte) *core.Message {
	zero := new(uint256.Int)
	msg := &core.Message{From: from, To: to, Data: data, GasLimit: blockGasLimit, Value: zero, GasPrice: zero, GasFeeCap: zero, GasTipCap: zero}
	return msg.SkipNonceCheck().SkipEOACheck()
}
