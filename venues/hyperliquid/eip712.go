package hyperliquid

import (
	"crypto/ecdsa"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
)

// field is one member of a flat EIP-712 struct, both as it is hashed and as it is sent,
// so that the two cannot drift apart.
type field struct {
	kind, name string
	word       common.Hash
	// json is nil for a member that is signed and not sent.
	json json.RawMessage
}

func textField(name, value string) field {
	return field{"string", name, crypto.Keccak256Hash([]byte(value)), quote(value)}
}

func uintField(kind, name string, value uint64) field {
	f := field{kind: kind, name: name, json: strconv.AppendUint(nil, value, 10)}
	binary.BigEndian.PutUint64(f.word[common.HashLength-8:], value)
	return f
}

func trueField(name string) field {
	return field{"bool", name, common.Hash{common.HashLength - 1: 1}, json.RawMessage("true")}
}

func addressField(name string, value common.Address) field {
	return field{"address", name, common.BytesToHash(value[:]), quote(lowercase(value))}
}

func emptyBytesField(name string) field {
	return field{"bytes", name, crypto.Keccak256Hash(), quote("0x")}
}

func quote(text string) json.RawMessage {
	quoted, _ := json.Marshal(text) // a string always encodes
	return quoted
}

func hashStruct(name string, fields ...field) common.Hash {
	members := make([]string, len(fields))
	words := make([]byte, 0, len(fields)*common.HashLength)
	for i, f := range fields {
		members[i] = f.kind + " " + f.name
		words = append(words, f.word[:]...)
	}
	typeHash := crypto.Keccak256([]byte(name + "(" + strings.Join(members, ",") + ")"))
	return crypto.Keccak256Hash(typeHash, words)
}

func hashDomain(name, version string, chainID uint64, contract common.Address) common.Hash {
	return hashStruct("EIP712Domain", textField("name", name), textField("version", version),
		uintField("uint256", "chainId", chainID), addressField("verifyingContract", contract))
}

type signature struct {
	R hexutil.Bytes `json:"r"`
	S hexutil.Bytes `json:"s"`
	V uint8         `json:"v"`
}

func signTyped(key *ecdsa.PrivateKey, domain, message common.Hash) (signature, error) {
	raw, err := crypto.Sign(crypto.Keccak256([]byte{0x19, 0x01}, domain[:], message[:]), key)
	if err != nil {
		return signature{}, fmt.Errorf("signing: %w", err)
	}
	// go-ethereum counts v from 0, the venue and Solidity from 27.
	return signature{R: raw[:32], S: raw[32:64], V: raw[64] + 27}, nil
}
