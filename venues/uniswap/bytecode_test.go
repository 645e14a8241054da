package uniswap

import (
	"encoding/json"
	"errors"
	"io/fs"
	"math"
	"math/big"
	"net/http/httptest"
	"os"
	"path"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/ethclient"

	standins "basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/vault"
)

var (
	erc20    = standins.NewToken()
	operator = repeated("77")
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// deployed is one of Uniswap's own contracts. They are under the GPL, so they are read from node_modules.
type deployed struct {
	ABI      abi.ABI
	Bytecode hexutil.Bytes
	address  common.Address
}

type coin struct {
	address  common.Address
	decimals uint8
	usd      float64
}

// exchange is the real Uniswap v3 on the sandbox's chain.
type exchange struct {
	t     *testing.T
	clock *simclock.Clock
	chain *evm.Chain
	node  *ethclient.Client

	positions, router, quoter deployed
	usdc, weth, wbtc, link    coin
}

func newExchange(t *testing.T) *exchange {
	e := &exchange{t: t, clock: simclock.New(deadline)}
	e.chain = evm.New(42161, e.clock)
	factory := e.deploy("v3-core/artifacts/contracts/UniswapV3Factory.sol").address
	none := common.Address{}
	e.positions = e.deploy("v3-periphery/artifacts/contracts/NonfungiblePositionManager.sol", factory, none, none)
	e.router = e.deploy("swap-router-contracts/artifacts/contracts/SwapRouter02.sol", none, factory, e.positions.address, none)
	e.quoter = e.deploy("v3-periphery/artifacts/contracts/lens/QuoterV2.sol", factory, none)

	e.usdc, e.weth, e.wbtc, e.link = e.coin(6, 1), e.coin(18, 2000), e.coin(8, 90_000), e.coin(18, 15)
	e.pool(e.weth, e.usdc, 500, 5e6)
	e.pool(e.wbtc, e.weth, 500, 20e6)
	e.pool(e.link, e.weth, 3000, 20e6)

	server := httptest.NewServer(e.chain.Handler(evm.Hooks{}))
	t.Cleanup(server.Close)
	e.node = must(ethclient.Dial(server.URL))
	t.Cleanup(e.node.Close)
	return e
}

func (e *exchange) deploy(source string, arguments ...any) deployed {
	text, err := os.ReadFile(path.Join("../../node_modules/@uniswap", source, strings.TrimSuffix(path.Base(source), ".sol")+".json"))
	if errors.Is(err, fs.ErrNotExist) {
		e.t.Skip("needs Uniswap's bytecode: run npm ci in the repository's root")
	}
	var d deployed
	if err := errors.Join(err, json.Unmarshal(text, &d)); err != nil {
		e.t.Fatal(err)
	}
	d.address = must(e.chain.Deploy(operator, append(d.Bytecode, must(d.ABI.Pack("", arguments...))...)))
	return d
}

func (e *exchange) call(to common.Address, data []byte) { must(e.chain.Transact(operator, to, data)) }

func (e *exchange) coin(decimals uint8, usd float64) coin {
	address := must(e.chain.Deploy(operator, standins.Code(&standins.TokenMetaData, erc20.PackConstructor("Coin", "C", "1", decimals))))
	plenty := new(big.Int).Lsh(big.NewInt(1), 120)
	e.call(address, erc20.PackMint(operator, plenty))
	e.call(address, erc20.PackApprove(e.positions.address, plenty))
	return coin{address, decimals, usd}
}

func (c coin) unitsPerDollar() float64 { return math.Pow10(int(c.decimals)) / c.usd }

func integer(f float64) *big.Int {
	n, _ := big.NewFloat(f).Int(nil)
	return n
}

// pool holds about depthUSD of each coin, within 6% of their price.
func (e *exchange) pool(a, b coin, fee int64, depthUSD float64) {
	if a.address.Cmp(b.address) > 0 {
		a, b = b, a
	}
	price := b.unitsPerDollar() / a.unitsPerDollar()
	tick := int64(math.Round(math.Log(price)/math.Log(1.0001)/60)) * 60
	e.call(e.positions.address, must(e.positions.ABI.Pack("createAndInitializePoolIfNecessary",
		a.address, b.address, big.NewInt(fee), integer(math.Ldexp(math.Sqrt(price), 96)))))
	e.call(e.positions.address, must(e.positions.ABI.Pack("mint", struct {
		Token0, Token1, Recipient                              common.Address
		Fee, TickLower, TickUpper, Deadline                    *big.Int
		Amount0Desired, Amount1Desired, Amount0Min, Amount1Min *big.Int
	}{
		a.address, b.address, operator,
		big.NewInt(fee), big.NewInt(tick - 600), big.NewInt(tick + 600), big.NewInt(math.MaxInt64),
		integer(depthUSD * a.unitsPerDollar()), integer(depthUSD * b.unitsPerDollar()), new(big.Int), new(big.Int),
	})))
}

// fund returns the real vault, holding a million USDC, and a client that trades the coin for it.
func (e *exchange) fund(c coin, hops ...Hop) (*vault.Client, *Client) {
	feed := must(e.chain.Deploy(operator, standins.Code(&standins.FeedMetaData, standins.NewFeed().PackConstructor("C / USD", 8))))
	now := uint64(e.clock.Now().Unix())
	e.call(feed, standins.NewFeed().PackSet(integer(c.usd*1e8), now, now))
	address := must(e.chain.Deploy(operator, must(vault.DeployData(vault.Params{
		Name: "Basis", Symbol: "B", Owner: operator, Keeper: operator, Limits: vault.DefaultLimits(), Routers: []common.Address{e.router.address},
		Terms: vault.Terms{USDC: e.usdc.address, Token: c.address, TokenFeed: feed, PerpFeed: feed, Account: repeated("88")},
	}))))
	v := must(vault.Open(e.t.Context(), e.node, address))
	e.call(e.usdc.address, must(v.Approve(1e6*market.Dollar)).Data)
	e.call(address, v.Deposit(1e6*market.Dollar, operator).Data)
	return v, newClient(e.t, e.node, Options{
		Quoter: e.quoter.address, Router: e.router.address, Vault: address,
		USDC: e.usdc.address, Token: c.address, TokenDecimals: c.decimals, Path: hops,
	})
}

func (e *exchange) order(client *Client, pay market.Exchange, tolerance market.Bps) market.Swap {
	return must(client.Swap(e.t.Context(), market.SwapRequest{Pay: pay, Tolerance: tolerance, Deadline: e.clock.Now().Add(time.Minute)}))
}

// execute gives the vault a later deadline than the router's, so that the router's own shows.
func (e *exchange) execute(v *vault.Client, swap market.Swap) (market.Exchange, error) {
	data := must(v.Pack(market.Call{Kind: market.CallSwap, Swap: swap, Deadline: e.clock.Now().Add(time.Hour)}, 0))
	receipt, err := e.chain.Transact(operator, v.Address(), data)
	if err != nil {
		return market.Exchange{}, errors.New(vault.Explain(receipt.Return))
	}
	return v.Decode(receipt.Logs)[0].Swap, nil
}

func TestRealUniswapFillsTheVaultAtTheQuote(t *testing.T) {
	e := newExchange(t)
	toUSDC := Hop{Fee: 500, To: e.usdc.address}
	for _, c := range []struct {
		name string
		coin coin
		hops []Hop
		fees market.Bps
	}{
		{"WETH", e.weth, []Hop{toUSDC}, 5},
		{"WBTC", e.wbtc, []Hop{{Fee: 500, To: e.weth.address}, toUSDC}, 10},
		{"LINK", e.link, []Hop{{Fee: 3000, To: e.weth.address}, toUSDC}, 35},
	} {
		v, client := e.fund(c.coin, c.hops...)
		pay := market.Exchange{BuySpot: true, USD: 10_000 * market.Dollar}
		for range 2 {
			quote := must(client.Quote(t.Context(), pay))
			filled, err := e.execute(v, e.order(client, pay, 0))
			if err != nil || filled != quote {
				t.Fatalf("%s: filled %+v against the quote %+v, %v", c.name, filled, quote, err)
			}
			cost := market.BpsOf((filled.USD - filled.Qty.At(market.PriceOf(c.coin.usd))).Abs(), filled.USD)
			if math.Abs(float64(cost-c.fees)) > 2 {
				t.Errorf("%s: %+v cost %.1f bps, want about %g", c.name, filled, cost, c.fees)
			}
			pay = market.Exchange{Qty: filled.Qty}
		}
	}
}

func TestRealUniswapHoldsTheFloorAndTheDeadline(t *testing.T) {
	e := newExchange(t)
	v, client := e.fund(e.weth, Hop{Fee: 500, To: e.usdc.address})
	pay := market.Exchange{BuySpot: true, USD: 100_000 * market.Dollar}
	tight, loose := e.order(client, pay, 2), e.order(client, pay, 50)
	must(e.execute(v, loose))
	if _, err := e.execute(v, tight); err == nil || !strings.Contains(err.Error(), "Too little received") {
		t.Errorf("after the price moved: %v", err)
	}
	if err := e.clock.Sleep(t.Context(), 2*time.Minute); err != nil {
		t.Fatal(err)
	}
	if _, err := e.execute(v, loose); err == nil || !strings.Contains(err.Error(), "Transaction too old") {
		t.Errorf("after the deadline: %v", err)
	}
}

func TestRealUniswapWithoutEnoughLiquidity(t *testing.T) {
	e := newExchange(t)
	_, client := e.fund(e.wbtc, Hop{Fee: 500, To: e.weth.address}, Hop{Fee: 500, To: e.usdc.address})
	// WETH/USDC is the shallow pool: the first hop of a purchase and the second of a sale.
	for _, pay := range []market.Exchange{{BuySpot: true, USD: 9e6 * market.Dollar}, {Qty: 100 * market.Coin}} {
		if quote, err := client.Quote(t.Context(), pay); !errors.Is(err, market.ErrNoQuote) || !strings.Contains(err.Error(), "more than a pool") {
			t.Errorf("%+v: got %+v, %v", pay, quote, err)
		}
	}
	_, client = e.fund(e.wbtc, Hop{Fee: 500, To: e.usdc.address})
	if _, err := client.Quote(t.Context(), market.Exchange{Qty: market.Coin}); !errors.Is(err, market.ErrNoQuote) {
		t.Errorf("a pool that does not exist: %v", err)
	}
}
