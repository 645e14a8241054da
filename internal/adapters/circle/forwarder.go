package circle

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

func selector(signature string) []byte { return crypto.Keccak256([]byte(signature))[:4] }

// Delivery returns the call of the message's forwarder that delivers it. Anyone may send it, and it runs at most once.
func (m Message) Delivery() ([]byte, error) {
	text := abi.Argument{Type: abi.Type{T: abi.BytesTy}}
	arguments, err := abi.Arguments{text, text}.Pack(m.Raw, m.Attestation)
	return slices.Concat(selector("mintAndForward(bytes,bytes)"), arguments), err
}

// Delivered asks a node of HyperEVM whether the message has been used.
func (m Message) Delivered(ctx context.Context, hyperEVM ethereum.ContractCaller) (bool, error) {
	transmitter, err := readWord(ctx, hyperEVM, m.Forwarder, "messageTransmitter()", nil)
	if err != nil {
		return false, err
	}
	used, err := readWord(ctx, hyperEVM, common.BytesToAddress(transmitter[:]), "usedNonces(bytes32)", m.Nonce[:])
	return used != common.Hash{}, err
}

func readWord(ctx context.Context, node ethereum.ContractCaller, contract common.Address, signature string, arguments []byte) (common.Hash, error) {
	answer, err := node.CallContract(ctx, ethereum.CallMsg{To: &contract, Data: slices.Concat(selector(signature), arguments)}, nil)
	switch {
	case err != nil:
		return common.Hash{}, fmt.Errorf("read %s on HyperEVM: %w", signature, err)
	case len(answer) != common.HashLength:
		return common.Hash{}, fmt.Errorf("%s on HyperEVM does not answer %s, so it is not Circle's contract", contract, signature)
	}
	return common.Hash(answer), nil
}
