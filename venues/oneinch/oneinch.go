// Package oneinch gets quotes and swap calldata from 1inch's Classic Swap API,
// for a vault that calls AggregationRouterV6 itself.
//
// The API is not trusted: calldata is decoded and held against the request
// before it is returned. That proves who is paid and the least they get, but
// not that the quote is fair, which is for the caller and the vault's oracle
// floor to judge.
//
// Calls are scarce. The client keeps to its plan's rate, spreads quotes over
// the month so that swaps always have calls left, and after a failure refuses
// at once for a while, so that another route can serve.
package oneinch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/clock"
	"basiskeeper/internal/limitwait"
	"basiskeeper/market"
)

const (
	// RouterV6 is AggregationRouterV6 on Arbitrum One.
	RouterV6 = "0x111111125421cA6dc452d289314280a0f8842A65"
	// DefaultVersion is the version of the API that this client is written for.
	DefaultVersion = "v6.1"

	// maxTolerance is the API's limit on slippage.
	maxTolerance market.Bps = 5000
	// floorSlack allows for the server's rounding of the floor.
	floorSlack market.Bps = 1
)

// Options configure a Client.
type Options struct {
	// URL is the API's scheme and host, with a proxy's path prefix if there is one.
	URL string
	// Version is DefaultVersion when empty.
	Version string
	ChainID uint64
	APIKey  string
	Plan    Plan
	// ExcludedProtocols are liquidity sources that no route may use.
	ExcludedProtocols []string

	// Router is the only contract that calldata may be addressed to.
	Router common.Address
	// Vault calls the router and receives the output. Keeper signs the transaction.
	Vault, Keeper common.Address
	USDC, Token   common.Address
	TokenDecimals uint8

	Clock clock.Clock
	// AdjustHTTP, if set, may change the HTTP client before its first use, such as to wrap its transport.
	AdjustHTTP func(*http.Client)
}

// Client trades one token against USDC. It is safe for concurrent use.
type Client struct {
	options Options
	base    *url.URL
	secrets []string
	http    *http.Client
	gate    *gate
}

// New checks the options and makes no call.
func New(options Options) (*Client, error) {
	base, err := url.Parse(options.URL)
	if err != nil || base.Host == "" || base.Scheme != "https" && base.Scheme != "http" {
		return nil, errors.New("1inch: the URL must be https:// or http:// and a host")
	}
	var none common.Address
	switch {
	case strings.ContainsFunc(options.APIKey, func(r rune) bool { return r <= ' ' || r >= unicode.MaxASCII }):
		return nil, errors.New("1inch: the API key holds a space or an unprintable character: copy it again")
	case !(options.Plan.CallsPerSecond > 0) || options.Plan.CallsPerMonth <= 0:
		return nil, errors.New("1inch: the plan needs a rate and a monthly quota above zero")
	case options.Router == none || options.Vault == none || options.Keeper == none:
		return nil, errors.New("1inch: the router's, the vault's and the keeper's addresses are required")
	case options.USDC == none || options.Token == none || options.USDC == options.Token:
		return nil, errors.New("1inch: USDC and the token must be two different addresses")
	case options.ChainID == 0 || options.Clock == nil:
		return nil, errors.New("1inch: a chain id and a clock are required")
	}
	return &Client{
		options: options,
		base:    base.JoinPath("swap", cmp.Or(options.Version, DefaultVersion), strconv.FormatUint(options.ChainID, 10)),
		secrets: secretsOf(options.APIKey, base),
		http:    newHTTPClient(options.AdjustHTTP),
		gate:    newGate(options.Clock, options.Plan),
	}, nil
}

// Name identifies the route in logs, metrics and the journal.
func (c *Client) Name() string { return "1inch" }

// Close drops idle connections.
func (c *Client) Close() { c.http.CloseIdleConnections() }

// Quote returns what pay would fetch, net of 1inch's fee. It is indicative:
// the server does not check that it can be executed. Errors wrap market.ErrNoQuote.
func (c *Client) Quote(ctx context.Context, pay market.Exchange) (market.Exchange, error) {
	var quote market.Exchange
	err := limitwait.Retry(ctx, c.gate.clock, sharedLimit, func() (pause time.Duration, err error) {
		if quote, err = c.quote(ctx, pay); err != nil {
			pause = c.gate.throttledFor(err)
		}
		return pause, err
	})
	if err != nil {
		return market.Exchange{}, fmt.Errorf("1inch: %w: %w", market.ErrNoQuote, err)
	}
	return quote, nil
}

// Swap returns verified calldata, in one call. Routes may hold market makers'
// orders that soon expire, so send it at once. Errors wrap market.ErrNoQuote,
// and also ErrBadCalldata when the answer was refused.
func (c *Client) Swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	swap, err := c.swap(ctx, request)
	if err != nil {
		return market.Swap{}, fmt.Errorf("1inch: %w: %w", market.ErrNoQuote, err)
	}
	return swap, nil
}

func (c *Client) quote(ctx context.Context, pay market.Exchange) (market.Exchange, error) {
	query, err := c.query(pay)
	if err != nil {
		return pay, err
	}
	if err := c.gate.admitQuote(ctx); err != nil {
		return pay, err
	}
	_, quote, err := c.ask(ctx, "quote", query, pay)
	c.gate.record(err)
	return quote, err
}

func (c *Client) swap(ctx context.Context, request market.SwapRequest) (market.Swap, error) {
	if !(request.Tolerance >= 0 && request.Tolerance <= maxTolerance) {
		return market.Swap{}, fmt.Errorf("a tolerance of %g bps is outside 0 to %g", request.Tolerance, maxTolerance)
	}
	query, err := c.query(request.Pay)
	if err != nil {
		return market.Swap{}, err
	}
	query.Set("from", c.options.Vault.Hex())
	query.Set("receiver", c.options.Vault.Hex())
	query.Set("origin", c.options.Keeper.Hex())
	query.Set("slippage", strconv.FormatFloat(math.Floor(float64(request.Tolerance))/100, 'f', -1, 64)) // percent
	query.Set("allowPartialFill", "false")
	// Asks for the generic swap(), the one call that names both tokens.
	query.Set("compatibility", "true")
	// The vault approves inside the transaction, where the server cannot see it.
	query.Set("disableEstimate", "true")

	if err := c.gate.admitSwap(ctx); err != nil {
		return market.Swap{}, err
	}
	var swap market.Swap
	reply, quote, err := c.ask(ctx, "swap", query, request.Pay)
	if err == nil {
		swap, err = c.verify(reply, quote, request.Tolerance)
	}
	c.gate.record(err)
	return swap, err
}

func (c *Client) tokens(pay market.Exchange) (src, dst common.Address) {
	if pay.BuySpot {
		return c.options.USDC, c.options.Token
	}
	return c.options.Token, c.options.USDC
}

func (c *Client) query(pay market.Exchange) (url.Values, error) {
	amount := pay.PaidUnits(c.options.TokenDecimals)
	if amount.Sign() <= 0 {
		return nil, errors.New("the amount to pay is not above zero")
	}
	src, dst := c.tokens(pay)
	query := url.Values{"src": {src.Hex()}, "dst": {dst.Hex()}, "amount": {amount.String()}}
	if len(c.options.ExcludedProtocols) > 0 {
		query.Set("excludedProtocols", strings.Join(c.options.ExcludedProtocols, ","))
	}
	return query, nil
}

// ask makes one call and reads the quote that both endpoints give.
func (c *Client) ask(ctx context.Context, endpoint string, query url.Values, pay market.Exchange) (answer, market.Exchange, error) {
	reply, err := c.get(ctx, endpoint, query)
	if err != nil {
		return reply, pay, err
	}
	if reply.DstAmount.Int == nil {
		return reply, pay, errors.New("the answer has no dstAmount")
	}
	quote, err := pay.Receiving(reply.DstAmount.Int, c.options.TokenDecimals)
	if err != nil {
		return reply, pay, fmt.Errorf("dstAmount: %w", err)
	}
	if quote.USD == 0 || quote.Qty == 0 {
		return reply, pay, declined{errors.New("the amount is too small to fetch anything")}
	}
	return reply, quote, nil
}

func (c *Client) verify(reply answer, quote market.Exchange, tolerance market.Bps) (market.Swap, error) {
	src, dst := c.tokens(quote)
	want := terms{
		router:    c.options.Router,
		vault:     c.options.Vault,
		src:       src,
		dst:       dst,
		amount:    quote.PaidUnits(c.options.TokenDecimals),
		quoted:    reply.DstAmount.Int,
		minReturn: lowestFloor(quote, tolerance).ReceivedUnits(c.options.TokenDecimals),
	}
	if err := want.check(reply.Tx); err != nil {
		return market.Swap{}, fmt.Errorf("%w: %w", ErrBadCalldata, err)
	}
	if len(reply.StateOverrides) > 0 {
		return market.Swap{}, declined{errors.New("the route simulates only with state overrides: exclude its protocol")}
	}
	return market.Swap{
		Route:    c.Name(),
		Router:   c.options.Router.Hex(),
		Calldata: reply.Tx.Data,
		Quote:    quote,
		Floor:    quote.Less(tolerance),
	}, nil
}

// lowestFloor is the least that the server's rounding can make of a tolerance.
func lowestFloor(quote market.Exchange, tolerance market.Bps) market.Exchange {
	floor := quote.Less(tolerance + floorSlack)
	if floor.BuySpot {
		floor.Qty--
	} else {
		floor.USD--
	}
	return floor
}
