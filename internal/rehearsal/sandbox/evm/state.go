package evm

import (
	"maps"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/state"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/holiman/uint256"
)

// account is empty, and so absent from the chain, at its zero value.
type account struct {
	nonce    uint64
	balance  uint256.Int
	codeHash common.Hash
}

type slot struct {
	address common.Address
	key     common.Hash
}

// layer is a whole state, or the part of one that a block overwrote. The chain
// proves nothing to anyone, so plain maps take the place of tries.
type layer struct {
	accounts map[common.Address]account
	slots    map[slot]common.Hash
}

func newLayer() layer {
	return layer{accounts: map[common.Address]account{}, slots: map[slot]common.Hash{}}
}

func (l layer) clone() layer {
	return layer{accounts: maps.Clone(l.accounts), slots: maps.Clone(l.slots)}
}

// view is a state.Reader in which the first layer that holds a key answers for it.
type view struct {
	layers []layer
	code   map[common.Hash][]byte
}

func (v view) account(address common.Address) account {
	for _, l := range v.layers {
		if found, ok := l.accounts[address]; ok {
			return found
		}
	}
	return account{}
}

func (v view) Account(address common.Address) (*types.StateAccount, error) {
	found := v.account(address)
	if found == (account{}) {
		return nil, nil
	}
	if found.codeHash == (common.Hash{}) {
		found.codeHash = types.EmptyCodeHash
	}
	return &types.StateAccount{Nonce: found.nonce, Balance: &found.balance, Root: types.EmptyRootHash, CodeHash: found.codeHash[:]}, nil
}

func (v view) Storage(address common.Address, key common.Hash) (common.Hash, error) {
	for _, l := range v.layers {
		if value, ok := l.slots[slot{address, key}]; ok {
			return value, nil
		}
	}
	return common.Hash{}, nil
}

func (v view) Has(_ common.Address, hash common.Hash) bool     { return v.code[hash] != nil }
func (v view) Code(_ common.Address, hash common.Hash) []byte  { return v.code[hash] }
func (v view) CodeSize(_ common.Address, hash common.Hash) int { return len(v.code[hash]) }

// watch returns hooks that copy into undo the present value of whatever is written.
func (l layer) watch(undo layer) *tracing.Hooks {
	touch := func(address common.Address) { undo.accounts[address] = l.accounts[address] }
	return &tracing.Hooks{
		OnBalanceChange: func(address common.Address, _, _ *big.Int, _ tracing.BalanceChangeReason) { touch(address) },
		OnNonceChange:   func(address common.Address, _, _ uint64) { touch(address) },
		OnCodeChange:    func(address common.Address, _ common.Hash, _ []byte, _ common.Hash, _ []byte) { touch(address) },
		OnStorageChange: func(address common.Address, key, _, _ common.Hash) {
			undo.slots[slot{address, key}] = l.slots[slot{address, key}]
		},
	}
}

// absorb takes from db the new value of every key in undo.
func (l layer) absorb(db *state.StateDB, undo layer, code map[common.Hash][]byte) {
	for address := range undo.accounts {
		changed := account{nonce: db.GetNonce(address), balance: *db.GetBalance(address)}
		if bytecode := db.GetCode(address); len(bytecode) > 0 {
			changed.codeHash = db.GetCodeHash(address)
			code[changed.codeHash] = bytecode
		}
		put(l.accounts, address, changed)
	}
	for s := range undo.slots {
		put(l.slots, s, db.GetState(s.address, s.key))
	}
}

// put stores no zeros, so that the state does not grow with what was cleared.
func put[K, V comparable](m map[K]V, key K, value V) {
	var zero V
	if value == zero {
		delete(m, key)
	} else {
		m[key] = value
	}
}
