// Package contracts holds the sandbox's stand-ins for the contracts that the
// vault and the keeper meet on Arbitrum, with their generated bindings. They
// keep the real ABIs and failures, and let anyone mint or set a price, so they
// belong on no public chain.
package contracts

import (
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
)

// Code returns the data that creates a contract, given its packed constructor arguments.
func Code(contract *bind.MetaData, arguments []byte) []byte {
	return append(common.FromHex(contract.Bin), arguments...)
}
