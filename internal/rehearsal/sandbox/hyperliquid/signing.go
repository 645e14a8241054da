package hyperliquid

import (
	"bytes"
	"encoding/binary"
	"math/big"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/vmihailenco/msgpack/v5"

	"basiskeeper/market"
)

// member is one field of an EIP-712 struct: its declaration, and its value as a word.
type member struct {
	declaration string
	word        common.Hash
}

func textMember(name, value string) member {
	return member{"string " + name, crypto.Keccak256Hash([]byte(value))}
}

func uintMember(declaration string, value uint64) member {
	return member{declaration, common.BigToHash(new(big.Int).SetUint64(value))}
}

func addressMember(name string, value common.Address) member {
	return member{"address " + name, common.BytesToHash(value[:])}
}

func structHash(name string, members ...member) []byte {
	var (
		declarations []string
		words        []byte
	)
	for _, m := range members {
		declarations, words = append(declarations, m.declaration), append(words, m.word[:]...)
	}
	return crypto.Keccak256(crypto.Keccak256([]byte(name+"("+strings.Join(declarations, ",")+")")), words)
}

func typedDigest(domain string, chainID uint64, message []byte) common.Hash {
	separator := structHash("EIP712Domain", textMember("name", domain), textMember("version", "1"),
		uintMember("uint256 chainId", chainID), addressMember("verifyingContract", common.Address{}))
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, separator, message)
}

// digest returns the hash that must have been signed. It is made from the action as
// the venue understood it, not as it was sent, so a slip in the client's encoding recovers a stranger.
func (e *envelope) digest(a action, network market.Network) (common.Hash, error) {
	if user, ok := a.(userAction); ok {
		name, members := user.typed()
		header := user.header()
		members = slices.Insert(members, 0, textMember("hyperliquidChain", header.HyperliquidChain))
		return typedDigest("HyperliquidSignTransaction", uint64(header.SignatureChainID), structHash("HyperliquidTransaction:"+name, members...)), nil
	}

	var packed bytes.Buffer
	encoder := msgpack.NewEncoder(&packed)
	encoder.SetCustomStructTag("json")
	encoder.UseCompactInts(true)
	if err := encoder.Encode(a); err != nil {
		return common.Hash{}, err
	}
	data := binary.BigEndian.AppendUint64(packed.Bytes(), uint64(e.Nonce))
	if e.VaultAddress == nil {
		data = append(data, 0)
	} else {
		data = append(append(data, 1), e.VaultAddress[:]...)
	}
	if e.ExpiresAfter != nil {
		data = binary.BigEndian.AppendUint64(append(data, 0), uint64(*e.ExpiresAfter))
	}
	source := "a"
	if network == market.Testnet {
		source = "b"
	}
	return typedDigest("Exchange", 1337, structHash("Agent", textMember("source", source), member{"bytes32 connectionId", crypto.Keccak256Hash(data)})), nil
}

type signature struct {
	R string `json:"r"`
	S string `json:"s"`
	V byte   `json:"v"`
}

const errSigner = refusal("Unable to recover signer.")

func (e *envelope) signer(a action, network market.Network) (common.Address, error) {
	digest, err := e.digest(a, network)
	if err != nil || e.Signature.V != 27 && e.Signature.V != 28 {
		return common.Address{}, errSigner
	}
	var raw []byte
	for _, part := range []string{e.Signature.R, e.Signature.S} {
		digits, prefixed := strings.CutPrefix(part, "0x")
		number, ok := new(big.Int).SetString(digits, 16)
		if !prefixed || !ok || number.Sign() <= 0 || number.BitLen() > 256 {
			return common.Address{}, errSigner
		}
		raw = append(raw, common.BigToHash(number).Bytes()...)
	}
	key, err := crypto.SigToPub(digest[:], append(raw, e.Signature.V-27))
	if err != nil {
		return common.Address{}, errSigner
	}
	return crypto.PubkeyToAddress(*key), nil
}
