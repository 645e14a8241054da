package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/market"
	"basiskeeper/vault"
)

// PriceFeed is a Chainlink USD feed, and the age beyond which it is ignored.
type PriceFeed struct {
	Address common.Address
	MaxAge  time.Duration
}

func (f PriceFeed) isSet() bool { return f.Address != common.Address{} }

func (f PriceFeed) check() error {
	if f.isSet() && f.MaxAge <= 0 {
		return fmt.Errorf("the feed %s needs a maximum age: give its heartbeat and a few minutes", f.Address)
	}
	return nil
}

// Observe reads the vault, and the keeper's nonce and ETH at the vault's block. It takes three
// round trips: the head's number, the vault's snapshot, and a batch of two calls and one for each feed.
// A feed that fails gives a price of 0, so that it cannot blind the keeper to its vault.
func (k *Keeper) Observe(ctx context.Context) (market.ChainState, error) {
	state, err := k.vault.State(ctx)
	if err != nil {
		return market.ChainState{}, err
	}
	var (
		nonce *hexutil.Uint64
		wei   *hexutil.Big
	)
	account := []any{k.sender.Address(), hexutil.Uint64(state.Block)}
	batch := []rpc.BatchElem{
		{Method: "eth_getTransactionCount", Args: account, Result: &nonce},
		{Method: "eth_getBalance", Args: account, Result: &wei},
	}
	batch, ethPrice := k.feeds.eth.join(batch)
	batch, usdcPrice := k.feeds.usdc.join(batch)
	err = callBatch(ctx, k.node.Client(), batch)
	if err = cmp.Or(err, batch[0].Error, batch[1].Error); err == nil && (nonce == nil || wei == nil) {
		err = errors.New("the node answered null")
	}
	if err != nil {
		return market.ChainState{}, fmt.Errorf("read the keeper's nonce and ETH at block %d: %w", state.Block, err)
	}
	gas, err := market.QtyFromUnits(wei.ToInt(), ethDecimals)
	if err != nil {
		gas = math.MaxInt64 // development chains hand out such balances
	}
	now := k.options.Clock.Now()
	return market.ChainState{
		Vault:     state,
		NextNonce: uint64(*nonce),
		Gas:       gas,
		ETHPrice:  ethPrice(batch, now),
		USDCPrice: usdcPrice(batch, now),
	}, nil
}

type feeds struct{ eth, usdc watchedFeed }

func newFeeds(options *KeeperOptions, _ *vault.Client) *feeds {
	return &feeds{eth: watchedFeed{PriceFeed: options.ETHFeed}, usdc: watchedFeed{PriceFeed: options.USDCFeed}}
}

// watchedFeed remembers its feed's decimals, which never change.
type watchedFeed struct {
	PriceFeed
	decimals atomic.Pointer[uint8]
}

// join adds the feed's calls to a batch. price reads their answers once the batch has run.
func (f *watchedFeed) join(batch []rpc.BatchElem) (joined []rpc.BatchElem, price func([]rpc.BatchElem, time.Time) market.Price) {
	if !f.isSet() {
		return batch, func([]rpc.BatchElem, time.Time) market.Price { return 0 }
	}
	var last round
	calls := []*view{{contract: f.Address, method: "latestRoundData", into: &last}}
	decimals := f.decimals.Load()
	if decimals == nil {
		decimals = new(uint8)
		calls = append(calls, &view{contract: f.Address, method: "decimals", into: decimals})
	}
	first := len(batch)
	for _, call := range calls {
		batch = append(batch, call.element())
	}
	return batch, func(answered []rpc.BatchElem, now time.Time) market.Price {
		for i, call := range calls {
			if call.decode(answered[first+i].Error) != nil {
				return 0
			}
		}
		f.decimals.Store(decimals)
		feed := Feed{Decimals: *decimals}.with(last)
		if feed.Age(now) > f.MaxAge {
			return 0
		}
		return feed.Price()
	}
}
