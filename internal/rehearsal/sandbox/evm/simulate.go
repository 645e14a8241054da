package evm

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/state"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/holiman/uint256"
)

type callArgs struct {
	From                 common.Address  `json:"from"`
	To                   *common.Address `json:"to"`
	Gas                  hexutil.Uint64  `json:"gas"`
	GasPrice             *hexutil.U256   `json:"gasPrice"`
	MaxFeePerGas         *hexutil.U256   `json:"maxFeePerGas"`
	MaxPriorityFeePerGas hexutil.U256    `json:"maxPriorityFeePerGas"`
	Value                hexutil.U256    `json:"value"`
	Data                 hexutil.Bytes   `json:"data"`
	Input                hexutil.Bytes   `json:"input"`
}

// message is free unless the caller names a fee cap. Then its gas is limited to what the balance pays for.
func (args callArgs) message(balance *uint256.Int, baseFee *big.Int) *core.Message {
	msg := freeMessage(args.From, args.To, args.Data)
	if args.Input != nil {
		msg.Data = args.Input
	}
	msg.Value = (*uint256.Int)(&args.Value)
	if args.Gas != 0 {
		msg.GasLimit = min(uint64(args.Gas), blockGasLimit)
	}
	feeCap := (*uint256.Int)(cmp.Or(args.MaxFeePerGas, args.GasPrice))
	if feeCap == nil || feeCap.IsZero() {
		return msg
	}
	msg.GasFeeCap, msg.GasTipCap = feeCap, (*uint256.Int)(&args.MaxPriorityFeePerGas)
	msg.GasPrice = uint256.MustFromBig(baseFee)
	if args.Gas == 0 && balance.Gt(msg.Value) {
		affordable := new(uint256.Int).Sub(balance, msg.Value)
		if affordable.Div(affordable, feeCap).LtUint64(msg.GasLimit) {
			msg.GasLimit = max(affordable.Uint64(), params.TxGas)
		}
	}
	return msg
}

type override struct {
	Nonce     *hexutil.Uint64             `json:"nonce"`
	Code      *hexutil.Bytes              `json:"code"`
	Balance   *hexutil.U256               `json:"balance"`
	State     map[common.Hash]common.Hash `json:"state"`
	StateDiff map[common.Hash]common.Hash `json:"stateDiff"`
}

type overrides map[common.Address]override

func (o *overrides) apply(db *state.StateDB, rules params.Rules) {
	if o == nil {
		return
	}
	for address, account := range *o {
		if account.State != nil {
			db.SetStorage(address, account.State)
		}
		for key, value := range account.StateDiff {
			db.SetState(address, key, value)
		}
		if account.Nonce != nil {
			db.SetNonce(address, uint64(*account.Nonce), tracing.NonceChangeUnspecified)
		}
		if account.Code != nil {
			db.SetCode(address, *account.Code, tracing.CodeChangeUnspecified)
		}
		if account.Balance != nil {
			db.SetBalance(address, (*uint256.Int)(account.Balance), tracing.BalanceChangeUnspecified)
		}
	}
	db.Finalise(rules)
}

func (a *ethAPI) Call(args callArgs, at *rpc.BlockNumberOrHash, changes *overrides) (hexutil.Bytes, error) {
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	result, err := c.simulate(args, at, changes)
	if err != nil {
		return nil, err
	}
	return result.Return(), failure(result)
}

// EstimateGas starts from what the call used, and grows that until it is enough.
func (a *ethAPI) EstimateGas(args callArgs, at *rpc.BlockNumberOrHash, changes *overrides) (hexutil.Uint64, error) {
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	result, err := c.simulate(args, at, changes)
	if err != nil {
		return 0, err
	}
	if errors.Is(result.Err, vm.ErrOutOfGas) {
		return 0, fmt.Errorf("gas required exceeds allowance (%d)", result.UsedGas)
	}
	if result.Failed() {
		return 0, failure(result)
	}
	// Each call keeps back a 64th of its gas, so a limit has to exceed what is used.
	for limit := (result.MaxUsedGas + params.CallStipend) * 64 / 63; limit < blockGasLimit; limit += limit / 32 {
		args.Gas = hexutil.Uint64(limit)
		if result, err = c.simulate(args, at, changes); err != nil {
			return 0, err
		}
		if !result.Failed() {
			return hexutil.Uint64(limit + c.l1Gas), nil
		}
	}
	return blockGasLimit, nil
}

func (c *Chain) simulate(args callArgs, at *rpc.BlockNumberOrHash, changes *overrides) (*core.ExecutionResult, error) {
	header, rewind, err := c.at(at)
	if err != nil {
		return nil, err
	}
	db := c.open(rewind)
	changes.apply(db, c.rules)
	return c.execute(header, db, args.message(db.GetBalance(args.From), header.BaseFee), true)
}
