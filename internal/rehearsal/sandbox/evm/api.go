package evm

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"
)

// ethAPI's exported methods are the eth_ namespace.
type ethAPI struct {
	chain endpoint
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
	return encodeReceipt(a.chain.servedReceipt(hash))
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
