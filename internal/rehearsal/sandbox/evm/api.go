package evm

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"
)

// maxLogBlocks is the widest range of one eth_getLogs, as at common providers.
const maxLogBlocks = 10_000

// ethAPI's exported methods are the eth_ namespace.
type ethAPI struct {
	chain *Chain
	hooks Hooks
}

func (a *ethAPI) ChainId() *hexutil.Big { return (*hexutil.Big)(a.chain.config.ChainID) }

func (a *ethAPI) BlockNumber() hexutil.Uint64 { return hexutil.Uint64(a.chain.visible().BlockNumber()) }

func (a *ethAPI) MaxPriorityFeePerGas() hexutil.Uint64 { return 0 }

func (a *ethAPI) GasPrice() hexutil.Uint64 {
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	return hexutil.Uint64(c.baseFeeWei)
}

func (a *ethAPI) GetBalance(address common.Address, at rpc.BlockNumberOrHash) (*hexutil.Big, error) {
	found, _, err := a.chain.visible().accountAt(address, at)
	return (*hexutil.Big)(found.balance.ToBig()), err
}

func (a *ethAPI) GetTransactionCount(address common.Address, at rpc.BlockNumberOrHash) (hexutil.Uint64, error) {
	found, _, err := a.chain.visible().accountAt(address, at)
	return hexutil.Uint64(found.nonce), err
}

func (a *ethAPI) GetCode(address common.Address, at rpc.BlockNumberOrHash) (hexutil.Bytes, error) {
	_, code, err := a.chain.visible().accountAt(address, at)
	return code, err
}

func (a *ethAPI) GetBlockByNumber(number rpc.BlockNumber, fullTx bool) (*wireBlock, error) {
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	b, err := c.history.block(c.resolve(number))
	return encodeBlock(b, fullTx), err
}

func (a *ethAPI) GetBlockByHash(hash common.Hash, fullTx bool) *wireBlock {
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	return encodeBlock(c.history.blockWithHash(hash), fullTx)
}

func (a *ethAPI) GetTransactionReceipt(hash common.Hash) *wireReceipt {
	return encodeReceipt(a.chain.visible().receipt(hash))
}

func (a *ethAPI) GetTransactionByHash(hash common.Hash) *wireTx {
	return encodeTx(a.chain.visible().receipt(hash))
}

func (a *ethAPI) SendRawTransaction(ctx context.Context, raw hexutil.Bytes) (common.Hash, error) {
	if a.hooks.Received != nil {
		a.hooks.Received()
	}
	tx := new(types.Transaction)
	if err := tx.UnmarshalBinary(raw); err != nil {
		return common.Hash{}, err
	}
	receipt, err := a.chain.send(tx)
	if err != nil {
		return common.Hash{}, err
	}
	if a.hooks.Mined != nil && a.hooks.Mined(receipt) {
		dropReply(ctx)
	}
	return receipt.TxHash, nil
}

func (a *ethAPI) GetLogs(filter logFilter) ([]*types.Log, error) {
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	from, to, err := c.logRange(filter)
	if err != nil {
		return nil, err
	}
	logs := []*types.Log{}
	for _, b := range c.history.minedBetween(from, to) {
		for _, log := range b.receipt.Logs {
			if filter.matches(log) {
				logs = append(logs, log)
			}
		}
	}
	return logs, nil
}

type logFilter struct {
	BlockHash *common.Hash              `json:"blockHash"`
	FromBlock *rpc.BlockNumber          `json:"fromBlock"`
	ToBlock   *rpc.BlockNumber          `json:"toBlock"`
	Addresses oneOrMany[common.Address] `json:"address"`
	Topics    []oneOrMany[common.Hash]  `json:"topics"`
}

func (f logFilter) matches(log *types.Log) bool {
	if len(f.Topics) > len(log.Topics) || len(f.Addresses) > 0 && !slices.Contains(f.Addresses, log.Address) {
		return false
	}
	for i, wanted := range f.Topics {
		if len(wanted) > 0 && !slices.Contains(wanted, log.Topics[i]) {
			return false
		}
	}
	return true
}

func (c *Chain) logRange(f logFilter) (from, to uint64, err error) {
	head := c.history.head().number()
	from, to = head, head
	if f.FromBlock != nil {
		from = c.resolve(*f.FromBlock)
	}
	if f.ToBlock != nil {
		to = c.resolve(*f.ToBlock)
	}
	if f.BlockHash != nil {
		b := c.history.blockWithHash(*f.BlockHash)
		if b == nil {
			return 0, 0, errors.New("unknown block")
		}
		from, to = b.number(), b.number()
	}
	switch {
	case from > to:
		err = &rpcError{code: -32602, message: "invalid block range params"}
	case to > head:
		err = &rpcError{code: -32602, message: "block range extends beyond current head block"}
	case to-from >= maxLogBlocks:
		err = &rpcError{code: -32005, message: fmt.Sprintf("query exceeds max block range %d", maxLogBlocks)}
	case from < c.history.minedFrom:
		err = errPruned
	}
	return from, to, err
}

// resolve reads every tag but "earliest" as the head: nothing is pending, and nothing is reorganised.
func (c *Chain) resolve(number rpc.BlockNumber) uint64 {
	switch {
	case number == rpc.EarliestBlockNumber:
		return 0
	case number < 0:
		return c.history.head().number()
	}
	return uint64(number)
}

// at returns the header that a call at a block sees, and the layers that lead back to its state.
func (c *Chain) at(at *rpc.BlockNumberOrHash) (*types.Header, []layer, error) {
	head := c.history.head().number()
	number := head
	switch {
	case at == nil:
	case at.BlockHash != nil:
		b := c.history.blockWithHash(*at.BlockHash)
		if b == nil {
			return nil, nil, errNoHeader
		}
		number = b.number()
	case at.BlockNumber != nil:
		number = c.resolve(*at.BlockNumber)
	}
	if number == head {
		return c.liveHeader(), nil, nil
	}
	return c.history.rewind(number)
}

func (c *Chain) accountAt(address common.Address, at rpc.BlockNumberOrHash) (account, []byte, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	_, rewind, err := c.at(&at)
	if err != nil {
		return account{}, nil, err
	}
	found := c.view(rewind).account(address)
	return found, c.code[found.codeHash], nil
}

func (c *Chain) receipt(tx common.Hash) *Receipt {
	c.mu.Lock()
	defer c.mu.Unlock()
	if b := c.history.byTx[tx]; b != nil {
		return b.receipt
	}
	return nil
}
