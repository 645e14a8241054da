package chain

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// KeeperOptions configure a Keeper.
type KeeperOptions struct {
	ChainID uint64
	// Address holds the vault's keeper role, and defaults to that of Key. A dry run has no Key.
	Address common.Address
	Key     *ecdsa.PrivateKey
	// TipWei is the priority fee per gas.
	TipWei uint64
	// ETHFeed values gas and USDCFeed shows a depeg. Either may be left zero.
	ETHFeed, USDCFeed PriceFeed
	// TokenFeedAge and PerpFeedAge are the ages at which the vault's own feeds count as stopped. At 0 they are not watched.
	TokenFeedAge, PerpFeedAge time.Duration
	// CCTPMaxFee is the most that Circle may keep of a transfer whose call names no fee.
	CCTPMaxFee market.USD
	// Bridge is nil unless margin may travel over Bridge2.
	Bridge *Bridge
	Clock  clock.Clock
}

// Keeper turns the keeper's intents into transactions, and the chain into the market's words.
// The caller owns the nonces, and stores signed bytes before it broadcasts them. It is safe for concurrent use.
type Keeper struct {
	node    *ethclient.Client
	vault   *vault.Client
	sender  *Sender
	options KeeperOptions
	feeds   *feeds
}

// NewKeeper checks the options and makes no call.
func NewKeeper(node *ethclient.Client, v *vault.Client, options KeeperOptions) (*Keeper, error) {
	sender, err := NewSender(node, SenderOptions{
		ChainID: options.ChainID,
		Key:     options.Key,
		From:    options.Address,
		TipWei:  options.TipWei,
		Explain: vault.Explain,
		Clock:   options.Clock,
	})
	if err := errors.Join(err, options.ETHFeed.check(), options.USDCFeed.check(), options.Bridge.check()); err != nil {
		return nil, err
	}
	return &Keeper{node: node, vault: v, sender: sender, options: options, feeds: newFeeds(&options, v)}, nil
}

// Nonce returns the keeper's next nonce at the latest block.
func (k *Keeper) Nonce(ctx context.Context) (uint64, error) { return k.sender.Nonce(ctx) }

// Sign simulates a call and signs it. A call that would fail wraps market.ErrReverted.
func (k *Keeper) Sign(ctx context.Context, call market.Call, nonce uint64) (market.SignedTx, error) {
	if k.options.Key == nil { // checked first, so that no permit is signed either
		return market.SignedTx{}, ErrNoKey
	}
	var (
		request Request
		err     error
	)
	if call.Kind == market.CallBridge {
		request, err = k.deposit(ctx, call)
	} else {
		request, err = k.request(call)
	}
	if err != nil {
		return market.SignedTx{}, err
	}
	return k.sender.Sign(ctx, request, nonce)
}

// Simulate makes Sign's checks without signing anything, and returns the ETH that the call would cost.
// For a Bridge2 deposit that is the transfer's cost alone, since a permit cannot run unsigned.
func (k *Keeper) Simulate(ctx context.Context, call market.Call) (market.Qty, error) {
	if call.Kind == market.CallBridge {
		_, gas, err := k.checkDeposit(ctx, call)
		return gas, err
	}
	request, err := k.request(call)
	if err != nil {
		return 0, err
	}
	return k.sender.Simulate(ctx, request)
}

func (k *Keeper) request(call market.Call) (Request, error) {
	if call.Kind == market.CallPing {
		return Request{To: new(k.sender.Address())}, nil
	}
	data, err := k.vault.Pack(call, cmp.Or(call.MaxFee, k.options.CCTPMaxFee))
	return Request{To: new(k.vault.Address()), Data: data}, err
}

// Reprice signs the same nonce and calldata with a fresh fee cap and gas limit, even if the call would now revert.
func (k *Keeper) Reprice(ctx context.Context, tx market.SignedTx) (market.SignedTx, error) {
	return k.sender.Reprice(ctx, tx)
}

// Broadcast sends once to each node. Its error wraps market.ErrUnderpriced, ErrNonceUsed or ErrNoGas if
// one said so and none took it. Look for the receipt after any error: a node that was silent may have taken it.
func (k *Keeper) Broadcast(ctx context.Context, tx market.SignedTx) error {
	if k.options.Key == nil { // a dry run must not send what a live run left in the journal
		return ErrNoKey
	}
	return k.sender.Broadcast(ctx, tx)
}

// Result reads a receipt once, unless the send brought it. Mined is false if no node knows of one.
func (k *Keeper) Result(ctx context.Context, hash string) (market.TxResult, error) {
	receipt, mined, err := k.sender.Receipt(ctx, hash)
	if err != nil || !mined {
		return market.TxResult{}, err
	}
	return market.TxResult{
		Mined:     true,
		Succeeded: receipt.Succeeded && !depositFailed(receipt),
		Block:     receipt.Block,
		BlockHash: receipt.BlockHash.Hex(),
		Gas:       receipt.Gas,
		Events:    k.vault.Decode(receipt.Logs),
	}, nil
}
