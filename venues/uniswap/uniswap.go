// Package uniswap trades along one fixed path of Uniswap v3 pools. It asks
// QuoterV2 for the price and writes SwapRouter02's calldata itself, so it
// depends on no service but the chain's node.
package uniswap

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// Options configure a Client.
type Options struct {
	// Quoter is QuoterV2 and Router is SwapRouter02.
	Quoter, Router common.Address
	// Vault calls the router and receives the output.
	Vault         common.Address
	USDC, Token   common.Address
	TokenDecimals uint8
	// Path leads from Token to USDC. A purchase walks it backwards.
	Path []Hop
}

// Client trades one token against USDC. It is safe for concurrent use.
type Client struct {
	node              ethereum.ContractCaller
	options           Options
	sellPath, buyPath []byte
}

// New checks the options and makes no call.
func New(node ethereum.ContractCaller, options Options) (*Client, error) {
	if slices.Contains([]common.Address{options.Quoter, options.Router, options.Vault, options.Token}, common.Address{}) {
		return nil, errors.New("uniswap: the quoter's, the router's, the vault's and the token's addresses are required")
	}
	sell, buy, err := encodePaths(options.Token, options.USDC, options.Path)
	if err != nil {
		return nil, fmt.Errorf("uniswap: %w", err)
	}
	return &Client{node: node, options: options, sellPath: sell, buyPath: buy}, nil
}

// Name identifies the route in logs, metrics and the journal.
func (c *Client) Name() string { return "uniswap" }

// Quote returns what pay would fetch at the latest block, net of the pools' fees. Errors wrap market.ErrNoQuote.
func (c *Client) Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error) {
	quote, err := c.quote(ctx, pay)
	if err != nil {
		return market.Exchange{}, fmt.Errorf("uniswap: %w: %w", market.ErrNoQuote, err)
	}
	return quote, nil
}

// Swap returns calldata with a floor under a fresh quote, in one eth_call. Errors wrap market.ErrNoQuote.
func (c *Client) Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	swap, err := c.swap(ctx, request)
	if err != nil {
		return market.Swap{}, fmt.Errorf("uniswap: %w: %w", market.ErrNoQuote, err)
	}
	return swap, nil
}

func (c *Client) path(pay market.Exchange) []byte {
	if pay.BuySpot {
		return c.buyPath
	}
	return c.sellPath
}

func (c *Client) quote(ctx context.Context, pay market.Exchange) (market.Exchange, error) {
	amount := pay.PaidUnits(c.options.TokenDecimals)
	if amount.Sign() <= 0 { // to the router, zero means its own whole balance
		return pay, errors.New("the amount to pay is not above zero")
	}
	call, err := contracts.Pack("quoteExactInput", c.path(pay), amount)
	if err != nil {
		return pay, err
	}
	output, err := c.node.CallContract(ctx, ethereum.CallMsg{To: &c.options.Quoter, Data: call}, nil)
	if err != nil {
		return pay, fmt.Errorf("ask the quoter (a revert means that a pool on the path is missing or empty): %w", err)
	}
	var answer quoterAnswer
	if contracts.UnpackIntoInterface(&answer, "quoteExactInput", output) != nil {
		return pay, fmt.Errorf("%s does not answer as QuoterV2 does: check the quoter's address", c.options.Quoter)
	}
	// A drained pool takes only part of the input, and past the first hop the rest is left in the router for anyone.
	if slices.ContainsFunc(answer.SqrtPricesAfter, drained) {
		return pay, errors.New("the amount is more than a pool on the path can take")
	}
	quote, err := pay.Receiving(answer.AmountOut, c.options.TokenDecimals)
	if err != nil {
		return pay, fmt.Errorf("the quoter's amount: %w", err)
	}
	if quote.USD == 0 || quote.Qty == 0 {
		return pay, errors.New("the amount is too small to fetch anything")
	}
	return quote, nil
}

func (c *Client) swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	if !(request.Tolerance >= 0 && request.Tolerance.Fraction() < 1) {
		return market.Swap{}, fmt.Errorf("a tolerance of %g bps leaves no sound floor", request.Tolerance)
	}
	if request.Deadline.Unix() <= 0 {
		return market.Swap{}, errors.New("a swap needs a deadline")
	}
	quote, err := c.quote(ctx, request.Pay)
	if err != nil {
		return market.Swap{}, err
	}
	floor := quote.Less(request.Tolerance)
	exactInput, err := contracts.Pack("exactInput", exactInputParams{
		Path:             c.path(quote),
		Recipient:        c.options.Vault,
		AmountIn:         floor.PaidUnits(c.options.TokenDecimals),
		AmountOutMinimum: floor.ReceivedUnits(c.options.TokenDecimals),
	})
	if err != nil {
		return market.Swap{}, err
	}
	// exactInput has no deadline of its own.
	calldata, err := contracts.Pack("multicall", big.NewInt(request.Deadline.Unix()), [][]byte{exactInput})
	if err != nil {
		return market.Swap{}, err
	}
	return market.Swap{Route: c.Name(), Router: c.options.Router.Hex(), Calldata: calldata, Quote: quote, Floor: floor}, nil
}
