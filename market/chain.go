package market

import (
	"errors"
	"time"
)

// What the chain said about a transaction. Any other error leaves the outcome unknown.
var (
	// ErrReverted marks a call that fails in simulation. Nothing was signed.
	ErrReverted = errors.New("would revert")
	// ErrUnderpriced asks for the same nonce to be signed again with a fresh fee cap and gas limit.
	ErrUnderpriced = errors.New("fee cap or gas limit too low")
	// ErrNonceUsed means that some transaction with this nonce is mined, perhaps this one.
	ErrNonceUsed = errors.New("nonce already used")
	// ErrNoGas means that the key cannot pay for the transaction.
	ErrNoGas = errors.New("not enough ETH for gas")
)

// CallKind names one of the keeper's transactions.
type CallKind string

// The keeper's transactions.
const (
	CallSwap       CallKind = "swap"
	CallSendMargin CallKind = "send_margin"
	CallReport     CallKind = "report"
	CallFulfil     CallKind = "fulfil"
	// CallBridge moves USDC on from the account's address to Bridge2.
	CallBridge CallKind = "bridge"
	// CallStop shuts the vault's entry and exit, and CallLiftStop ends that.
	CallStop     CallKind = "stop"
	CallLiftStop CallKind = "lift_stop"
	// CallPing is an empty transfer to the keeper's own address. It shows whether a node still follows the chain.
	CallPing CallKind = "ping"
)

// Call is the intent behind a transaction. Only the fields that its kind needs are set.
type Call struct {
	Kind CallKind `json:"kind"`
	// Deadline makes a transaction that is mined late revert.
	Deadline time.Time   `json:"deadline"`
	Swap     Swap        `json:"swap,omitzero"`
	Report   VaultReport `json:"report,omitzero"`
	// USD is the margin to move, or the most to set aside for redemptions.
	USD   USD         `json:"usd,omitzero"`
	Route MarginRoute `json:"route,omitzero"`
	// MaxFee is the most that CCTP may keep of the margin. At 0 the sender's own setting applies.
	MaxFee USD `json:"max_fee_usd,omitzero"`
}

// SignedTx is a transaction, ready to send any number of times.
type SignedTx struct {
	Nonce uint64 `json:"nonce"`
	Hash  string `json:"hash"`
	Raw   []byte `json:"raw"`
}

// TxResult is what became of a transaction.
type TxResult struct {
	Mined bool `json:"mined"`
	// Succeeded is false for a transaction that was mined and had no effect.
	Succeeded bool   `json:"succeeded"`
	Block     uint64 `json:"block"`
	BlockHash string `json:"block_hash"`
	// Gas is the ETH paid.
	Gas    Qty          `json:"gas_eth"`
	Events []VaultEvent `json:"events"`
}

// ChainState is what the keeper reads from Arbitrum in one look.
type ChainState struct {
	Vault VaultState
	// NextNonce and Gas, in ETH, belong to the keeper's key.
	NextNonce uint64
	Gas       Qty
	// ETHPrice values gas and USDCPrice shows a depeg. Each is 0 without a fresh feed.
	ETHPrice, USDCPrice Price
	// StaleFeeds are older than their heartbeats allow, whether or not the vault still trusts them.
	StaleFeeds StaleFeeds
}

// StaleFeeds says which feeds have stopped, or do not answer.
type StaleFeeds struct{ Token, Perp, ETH, USDC bool }

// TransferFee is what a margin route asks for one deposit.
type TransferFee struct {
	Fixed USD
	Share Bps
}

// Of returns the fee on an amount.
func (f TransferFee) Of(amount USD) USD { return f.Fixed + amount.Times(f.Share.Fraction()) }
