package hyperliquid

import (
	"bytes"
	"cmp"
	"crypto/ecdsa"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/vmihailenco/msgpack/v5"

	"basiskeeper/market"
)

// ErrNoKey means that the client was not given the key that an action needs.
var ErrNoKey = errors.New("the Hyperliquid key for this action is not set")

// What every trading action's signature shares, hashed once. The chain id is the same on both networks.
var (
	tradingDomain = hashDomain("Exchange", "1", 1337, common.Address{})
	agentTypeHash = crypto.Keccak256([]byte("Agent(string source,bytes32 connectionId)"))
	sourceHashes  = map[market.Network][]byte{
		market.Mainnet: crypto.Keccak256([]byte("a")),
		market.Testnet: crypto.Keccak256([]byte("b")),
	}
)

// ResumeNonce makes every later nonce greater than last, the highest that an earlier run used.
func (c *Client) ResumeNonce(last uint64) {
	for current := c.lastNonce.Load(); current < last; current = c.lastNonce.Load() {
		c.lastNonce.CompareAndSwap(current, last)
	}
}

// nextNonce rises even when the clock stands still or steps back. Both keys share it, so a nonce names one action.
func (c *Client) nextNonce() uint64 {
	now := uint64(toMillis(c.clock.Now()))
	for {
		last := c.lastNonce.Load()
		if next := max(now, last+1); c.lastNonce.CompareAndSwap(last, next) {
			return next
		}
	}
}

// envelope is the body of an exchange request.
type envelope[A any] struct {
	Action       A         `json:"action"`
	Nonce        uint64    `json:"nonce"`
	Signature    signature `json:"signature"`
	ExpiresAfter uint64    `json:"expiresAfter,omitempty"`
}

func (e *envelope[A]) seal(key *ecdsa.PrivateKey, domain, message common.Hash) (_ market.SignedAction, err error) {
	if e.Signature, err = signTyped(key, domain, message); err != nil {
		return market.SignedAction{}, err
	}
	body, err := json.Marshal(e)
	if err != nil {
		return market.SignedAction{}, err
	}
	return market.SignedAction{Nonce: e.Nonce, Body: body}, nil
}

// connectionID hashes a trading action as the venue does: in MessagePack, with
// the struct's fields in their declared order and integers at their shortest.
func (e *envelope[A]) connectionID() ([]byte, error) {
	packed := bytes.NewBuffer(make([]byte, 0, 192))
	encoder := msgpack.GetEncoder()
	defer msgpack.PutEncoder(encoder)
	encoder.Reset(packed)
	encoder.SetCustomStructTag("json")
	encoder.UseCompactInts(true)
	if err := encoder.Encode(&e.Action); err != nil {
		return nil, err
	}
	data := append(binary.BigEndian.AppendUint64(packed.Bytes(), e.Nonce), 0) // the zero: not for a sub-account
	if e.ExpiresAfter != 0 {
		data = binary.BigEndian.AppendUint64(append(data, 0), e.ExpiresAfter)
	}
	return crypto.Keccak256(data), nil
}

// signTrading signs what the venue calls an L1 action, which an agent may sign.
func signTrading[A any](c *Client, e *envelope[A]) (market.SignedAction, error) {
	key := cmp.Or(c.agent, c.master)
	if key == nil {
		return market.SignedAction{}, fmt.Errorf("%w: give an agent key", ErrNoKey)
	}
	return signL1(key, c.network, e)
}

func signL1[A any](key *ecdsa.PrivateKey, network market.Network, e *envelope[A]) (market.SignedAction, error) {
	id, err := e.connectionID()
	if err != nil {
		return market.SignedAction{}, err
	}
	return e.seal(key, tradingDomain, crypto.Keccak256Hash(agentTypeHash, sourceHashes[network], id))
}

// masterAction is what the venue calls a user-signed action, which only the master key may sign.
type masterAction struct {
	kind, structName string
	fields           []field
	// nonceName is the last field, which repeats the envelope's nonce.
	nonceName string
}

func (c *Client) signAsMaster(action masterAction) (market.SignedAction, error) {
	if c.master == nil {
		return market.SignedAction{}, fmt.Errorf("%w: %s needs the account's master key", ErrNoKey, action.kind)
	}
	return action.sign(c.master, c.network, c.network.ChainID(), c.nextNonce())
}

func (a masterAction) sign(key *ecdsa.PrivateKey, network market.Network, chainID, nonce uint64) (market.SignedAction, error) {
	chain := "Mainnet"
	if network == market.Testnet {
		chain = "Testnet"
	}
	fields := append([]field{textField("hyperliquidChain", chain)}, a.fields...)
	fields = append(fields, uintField("uint64", a.nonceName, nonce))

	action := fmt.Appendf(nil, `{"type":%q,"signatureChainId":%q`, a.kind, hexutil.EncodeUint64(chainID))
	for _, f := range fields {
		if f.json != nil {
			action = fmt.Appendf(action, ",%q:%s", f.name, f.json)
		}
	}
	e := envelope[json.RawMessage]{Action: append(action, '}'), Nonce: nonce}
	return e.seal(key, hashDomain("HyperliquidSignTransaction", "1", chainID, common.Address{}),
		hashStruct("HyperliquidTransaction:"+a.structName, fields...))
}
