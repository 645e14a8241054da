package chain

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/clock"
	"basiskeeper/market"
)

// ErrNoKey is returned for any attempt to sign without a key, as in a dry run.
var ErrNoKey = errors.New("no key to sign with")

const (
	// gasPadPercent covers the share for posting to Ethereum, which moves with both chains' fees.
	gasPadPercent = 30
	// maxTxDataBytes keeps a signed transaction under the sequencer's limit of 95,000 bytes.
	maxTxDataBytes = 94_800
	ethDecimals    = 18
)

// SenderOptions configure a Sender.
type SenderOptions struct {
	ChainID uint64
	// Key signs. Without one, From is needed and the sender can only simulate.
	Key  *ecdsa.PrivateKey
	From common.Address
	// TipWei is the priority fee per gas.
	TipWei uint64
	// Explain puts revert data in words. Without it only Solidity's own reasons are read.
	Explain func(data []byte) string
	Clock   clock.Clock
}

// Request is an unsigned transaction.
type Request struct {
	// To is nil for a deployment.
	To   *common.Address
	Data []byte
	// Value is in wei, and may be nil.
	Value *big.Int
}

// Sender makes the transactions of one key. It keeps no state: keep one transaction in flight at a time.
type Sender struct {
	node    *rpc.Client
	options SenderOptions
}

// NewSender checks the options and makes no call.
func NewSender(node *ethclient.Client, options SenderOptions) (*Sender, error) {
	var none common.Address
	if options.Key != nil {
		owner := crypto.PubkeyToAddress(options.Key.PublicKey)
		if options.From != none && options.From != owner {
			return nil, fmt.Errorf("the key belongs to %s, not to %s: correct one of them", owner, options.From)
		}
		options.From = owner
	}
	if options.From == none || options.ChainID == 0 || options.Clock == nil {
		return nil, errors.New("a sender needs a key or an address, a chain id and a clock")
	}
	if options.Explain == nil {
		options.Explain = solidityReason
	}
	return &Sender{node: node.Client(), options: options}, nil
}

func solidityReason(data []byte) string {
	if reason, err := abi.UnpackRevert(data); err == nil {
		return reason
	}
	return fmt.Sprintf("error %#.68x", data)
}

// Address is the account that sends.
func (s *Sender) Address() common.Address { return s.options.From }

// Nonce returns the key's next nonce at the latest block.
func (s *Sender) Nonce(ctx context.Context) (uint64, error) {
	var nonce *hexutil.Uint64
	if err := s.node.CallContext(ctx, &nonce, "eth_getTransactionCount", s.options.From, "latest"); err != nil {
		return 0, fmt.Errorf("read the nonce: %w", err)
	}
	if nonce == nil {
		return 0, errors.New("read the nonce: the node answered null")
	}
	return uint64(*nonce), nil
}

// Simulate runs a request without signing it, and returns the ETH that it would cost now.
// A revert is a *RevertError.
func (s *Sender) Simulate(ctx context.Context, request Request) (market.Qty, error) {
	gas, baseFee, err := s.estimate(ctx, request)
	if err != nil {
		return 0, err
	}
	return gasCost(gas, new(big.Int).Add(baseFee, s.tip()))
}

// Sign simulates a request and signs it under the caller's nonce. It sends nothing.
func (s *Sender) Sign(ctx context.Context, request Request, nonce uint64) (market.SignedTx, error) {
	if s.options.Key == nil {
		return market.SignedTx{}, ErrNoKey
	}
	gas, baseFee, err := s.estimate(ctx, request)
	if err != nil {
		return market.SignedTx{}, err
	}
	return s.sign(request, nonce, padded(gas), s.feeCap(baseFee))
}

// Reprice signs the same nonce and calldata with a fresh fee cap and gas limit.
//
// It signs even if the call would now revert. The earlier bytes stay valid until
// their nonce is used, and a mined revert is the sure way to retire them.
func (s *Sender) Reprice(ctx context.Context, signed market.SignedTx) (market.SignedTx, error) {
	if s.options.Key == nil {
		return market.SignedTx{}, ErrNoKey
	}
	var old types.Transaction
	if err := old.UnmarshalBinary(signed.Raw); err != nil {
		return market.SignedTx{}, fmt.Errorf("read the transaction to reprice: %w", err)
	}
	if from, err := types.Sender(s.signer(), &old); err != nil || from != s.options.From {
		return market.SignedTx{}, fmt.Errorf("transaction %s was not signed by %s for this chain", old.Hash(), s.options.From)
	}
	request := Request{To: old.To(), Data: old.Data(), Value: old.Value()}
	gas, baseFee, err := s.estimate(ctx, request)
	if errors.Is(err, market.ErrReverted) {
		gas, err = min(old.Gas(), maxGasUnestimated), nil
	}
	if err != nil {
		return market.SignedTx{}, err
	}
	return s.sign(request, old.Nonce(), padded(gas), raisedCap(old.GasFeeCap(), s.feeCap(baseFee)))
}

// maxGasUnestimated keeps a limit that is padded again and again inside a block's 32M.
const maxGasUnestimated = 20_000_000

// raisedCap doubles a cap that was refused, since a node may lag the sequencer's
// base fee. It stays between one and four times the cap that a new transaction would get.
func raisedCap(refused, fresh *big.Int) *big.Int {
	raised := new(big.Int).Lsh(refused, 1)
	if raised.Cmp(fresh) < 0 {
		return fresh
	}
	if ceiling := new(big.Int).Lsh(fresh, 2); raised.Cmp(ceiling) > 0 {
		return ceiling
	}
	return raised
}

// Broadcast sends once to each node. Its error wraps market.ErrUnderpriced, ErrNonceUsed or ErrNoGas if one said so.
// After any other, a cancelled context included, or if another node was silent, the transaction may still be mined.
func (s *Sender) Broadcast(ctx context.Context, signed market.SignedTx) error {
	return sendOutcome(s.node.CallContext(ctx, nil, "eth_sendRawTransaction", hexutil.Bytes(signed.Raw)))
}

// callArgs is the argument of eth_call and eth_estimateGas. It names no fee, so the caller needs no ETH.
type callArgs struct {
	From  common.Address  `json:"from,omitzero"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data"`
	Value *hexutil.Big    `json:"value,omitempty"`
}

// estimate takes one round trip. With a *RevertError it still returns the base fee.
func (s *Sender) estimate(ctx context.Context, request Request) (gas uint64, baseFee *big.Int, err error) {
	if len(request.Data) > maxTxDataBytes {
		return 0, nil, fmt.Errorf("%d bytes of data are over the sequencer's limit of %d", len(request.Data), maxTxDataBytes)
	}
	var (
		units hexutil.Uint64
		head  struct {
			BaseFee *hexutil.Big `json:"baseFeePerGas"`
		}
	)
	args := callArgs{From: s.options.From, To: request.To, Data: request.Data, Value: (*hexutil.Big)(request.Value)}
	batch := []rpc.BatchElem{
		{Method: "eth_estimateGas", Args: []any{args}, Result: &units},
		{Method: "eth_getBlockByNumber", Args: []any{"latest", false}, Result: &head},
	}
	if err := callBatch(ctx, s.node, batch); err != nil {
		return 0, nil, fmt.Errorf("estimate gas: %w", err)
	}
	switch {
	case batch[1].Error != nil:
		return 0, nil, fmt.Errorf("read the base fee: %w", batch[1].Error)
	case head.BaseFee == nil:
		return 0, nil, errors.New("read the base fee: the node's latest block has none")
	case batch[0].Error != nil:
		return 0, head.BaseFee.ToInt(), estimateFailure(batch[0].Error, s.options.Explain)
	case units == 0:
		return 0, nil, errors.New("estimate gas: the node gave no estimate")
	}
	return uint64(units), head.BaseFee.ToInt(), nil
}

func (s *Sender) sign(request Request, nonce, gas uint64, feeCap *big.Int) (market.SignedTx, error) {
	tx, err := types.SignNewTx(s.options.Key, s.signer(), &types.DynamicFeeTx{
		ChainID:   new(big.Int).SetUint64(s.options.ChainID),
		Nonce:     nonce,
		GasTipCap: s.tip(),
		GasFeeCap: feeCap,
		Gas:       gas,
		To:        request.To,
		Value:     request.Value,
		Data:      request.Data,
	})
	if err != nil {
		return market.SignedTx{}, fmt.Errorf("sign: %w", err)
	}
	raw, err := tx.MarshalBinary()
	if err != nil {
		return market.SignedTx{}, fmt.Errorf("sign: %w", err)
	}
	return market.SignedTx{Nonce: nonce, Hash: tx.Hash().Hex(), Raw: raw}, nil
}

func (s *Sender) signer() types.Signer {
	return types.NewLondonSigner(new(big.Int).SetUint64(s.options.ChainID))
}

func (s *Sender) tip() *big.Int { return new(big.Int).SetUint64(s.options.TipWei) }

// feeCap leaves room for the base fee to double. What is not needed is not charged.
func (s *Sender) feeCap(baseFee *big.Int) *big.Int {
	doubled := new(big.Int).Lsh(baseFee, 1)
	return doubled.Add(doubled, s.tip())
}

func padded(gas uint64) uint64 { return gas + gas*gasPadPercent/100 }

func gasCost(gas uint64, priceWei *big.Int) (market.Qty, error) {
	wei := new(big.Int).SetUint64(gas)
	cost, err := market.QtyFromUnits(wei.Mul(wei, priceWei), ethDecimals)
	if err != nil {
		return 0, fmt.Errorf("the cost of gas: %w", err)
	}
	return cost, nil
}
