package chain

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/market"
)

// views holds what is asked of Chainlink feeds, ERC-20 tokens and Bridge2.
var views = func() abi.ABI {
	parsed, err := abi.JSON(strings.NewReader(`[
 {"type":"function","name":"decimals","outputs":[{"type":"uint8"}]},
 {"type":"function","name":"description","outputs":[{"type":"string"}]},
 {"type":"function","name":"latestRoundData","outputs":[{"name":"round","type":"uint80"},{"name":"answer","type":"int256"},
   {"name":"startedAt","type":"uint256"},{"name":"updatedAt","type":"uint256"},{"name":"answeredIn","type":"uint80"}]},
 {"type":"function","name":"symbol","outputs":[{"type":"string"}]},
 {"type":"function","name":"balanceOf","inputs":[{"type":"address"}],"outputs":[{"type":"uint256"}]},
 {"type":"function","name":"usdcToken","outputs":[{"type":"address"}]},
 {"type":"function","name":"DOMAIN_SEPARATOR","outputs":[{"type":"bytes32"}]},
 {"type":"function","name":"transfer","inputs":[{"type":"address"},{"type":"uint256"}]},
 {"type":"function","name":"nonces","inputs":[{"type":"address"}],"outputs":[{"type":"uint256"}]}
]`))
	if err != nil {
		panic(err)
	}
	return parsed
}()

// view is one eth_call, ready to join a batch.
type view struct {
	contract common.Address
	method   string
	args     []common.Address
	// into points to the Go form of the method's outputs.
	into   any
	output hexutil.Bytes
}

func (v *view) element() rpc.BatchElem {
	data := slices.Clone(views.Methods[v.method].ID)
	for _, address := range v.args {
		data = append(data, common.LeftPadBytes(address[:], common.HashLength)...)
	}
	return rpc.BatchElem{Method: "eth_call", Args: []any{callArgs{To: &v.contract, Data: data}, "latest"}, Result: &v.output}
}

// decode takes the error of the view's batch element.
func (v *view) decode(callErr error) error {
	if callErr != nil {
		return fmt.Errorf("%s() of %s: %w", v.method, v.contract, callErr)
	}
	if views.UnpackIntoInterface(v.into, v.method, v.output) != nil {
		return fmt.Errorf("%s does not answer %s(): check the address and the network", v.contract, v.method)
	}
	return nil
}

// callBatch makes one round trip, or as few as the node allows. Each element's own error is left in it.
func callBatch(ctx context.Context, node *rpc.Client, batch []rpc.BatchElem) error {
	return node.BatchCallContext(ctx, batch)
}

// read makes all the calls in one round trip.
func read(ctx context.Context, node *ethclient.Client, calls ...*view) error {
	batch := make([]rpc.BatchElem, len(calls))
	for i, call := range calls {
		batch[i] = call.element()
	}
	if err := callBatch(ctx, node.Client(), batch); err != nil {
		return fmt.Errorf("read %s: %w", calls[0].contract, err)
	}
	for i, call := range calls {
		if err := call.decode(batch[i].Error); err != nil {
			return err
		}
	}
	return nil
}

// Feed is a Chainlink feed's last round.
type Feed struct {
	Description string
	Decimals    uint8
	// Answer is a price in the feed's decimals. From the sequencer's uptime feed it is 0 for up and 1 for down.
	Answer *big.Int
	// StartedAt is, for the uptime feed, the last change of state. A time that was never set is zero.
	StartedAt, UpdatedAt time.Time
}

type round struct{ Round, Answer, StartedAt, UpdatedAt, AnsweredIn *big.Int }

func (f Feed) with(r round) Feed {
	stamp := func(seconds *big.Int) time.Time {
		if seconds.Sign() == 0 || !seconds.IsInt64() {
			return time.Time{}
		}
		return time.Unix(seconds.Int64(), 0).UTC()
	}
	f.Answer, f.StartedAt, f.UpdatedAt = r.Answer, stamp(r.StartedAt), stamp(r.UpdatedAt)
	return f
}

// ReadFeed reads a Chainlink feed in one round trip. It judges nothing.
func ReadFeed(ctx context.Context, node *ethclient.Client, address common.Address) (Feed, error) {
	var (
		feed Feed
		last round
	)
	err := read(ctx, node,
		&view{contract: address, method: "latestRoundData", into: &last},
		&view{contract: address, method: "decimals", into: &feed.Decimals},
		&view{contract: address, method: "description", into: &feed.Description})
	if err != nil {
		return Feed{}, err
	}
	return feed.with(last), nil
}

// Age is the time since the last update.
func (f Feed) Age(now time.Time) time.Duration { return now.Sub(f.UpdatedAt) }

// Price returns the answer in dollars, or 0 if it cannot be a price.
func (f Feed) Price() market.Price {
	// A Price and a Qty both count in units of 1e-8.
	units, err := market.QtyFromUnits(f.Answer, f.Decimals)
	if err != nil || units < 0 {
		return 0
	}
	return market.Price(units)
}

// Token describes an ERC-20.
type Token struct {
	Symbol   string
	Decimals uint8
}

// ReadToken reads an ERC-20's symbol and decimals.
func ReadToken(ctx context.Context, node *ethclient.Client, address common.Address) (Token, error) {
	var token Token
	err := read(ctx, node,
		&view{contract: address, method: "decimals", into: &token.Decimals},
		&view{contract: address, method: "symbol", into: &token.Symbol})
	return token, err
}
