package chain

import (
	"math/big"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/vault"
	"basiskeeper/venues/hyperliquid"
	"basiskeeper/venues/uniswap"
)

var (
	erc20     = contracts.NewToken()
	chainlink = contracts.NewFeed()

	owner   = addressOf("owner")
	account = addressOf("master")
)

func addressOf(name string) common.Address { return crypto.PubkeyToAddress(keyOf(name).PublicKey) }

// world is the real vault, holding 100,000 USDC, on the sandbox's chain with ETH at 2,000.
type world struct {
	t     *testing.T
	clock *simclock.Clock
	chain *evm.Chain
	node  *ethclient.Client
	vault *vault.Client
	route *uniswap.Client

	usdc, ethFeed, usdcFeed, bridge common.Address

	requests  atomic.Int64
	onRequest atomic.Pointer[func(n int64)]
	dropReply atomic.Bool
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newWorld(t *testing.T, adjust ...func(*world, *vault.Terms)) *world {
	t.Helper()
	w := &world{t: t, clock: simclock.New(start)}
	w.chain = evm.New(arbitrumOne, w.clock)
	w.chain.SetL1Gas(40_000)
	w.node = dial(t, serve(t, w.chain.Handler(evm.Hooks{
		Request: func() {
			if n, hook := w.requests.Add(1), w.onRequest.Load(); hook != nil {
				(*hook)(n)
			}
		},
		Mined: func(*evm.Receipt) bool { return w.dropReply.Swap(false) },
	}).ServeHTTP))
	w.chain.SetBalance(owner, big.NewInt(1e18))
	w.chain.SetBalance(addressOf("keeper"), big.NewInt(1e18))

	w.usdc = w.deploy(&contracts.TokenMetaData, erc20.PackConstructor("USD Coin", "USDC", "2", 6))
	weth := w.deploy(&contracts.TokenMetaData, erc20.PackConstructor("Wrapped Ether", "WETH", "1", 18))
	w.ethFeed = w.deploy(&contracts.FeedMetaData, chainlink.PackConstructor("ETH / USD", 8))
	w.usdcFeed = w.deploy(&contracts.FeedMetaData, chainlink.PackConstructor("USDC / USD", 18))
	w.setFeed(w.ethFeed, 2000e8)
	w.setFeed(w.usdcFeed, 0.97e18)
	w.bridge = w.deploy(&contracts.Bridge2MetaData, contracts.NewBridge2().PackConstructor(w.usdc))
	pool := w.deploy(&contracts.PoolMetaData, contracts.NewPool().PackConstructor(w.usdc, weth, big.NewInt(500), big.NewInt(1e14)))
	w.call(pool, contracts.NewPool().PackSetPrice(market.Coins(2000).Units(18)))
	router := w.deploy(&contracts.UniswapRouterMetaData, contracts.NewUniswapRouter().PackConstructor(pool, weth))
	messenger := w.deploy(&contracts.TokenMessengerMetaData, contracts.NewTokenMessenger().PackConstructor(w.usdc))

	terms := vault.Terms{
		USDC: w.usdc, Token: weth, TokenFeed: w.ethFeed, PerpFeed: w.ethFeed,
		Account: account, Messenger: messenger, Forwarder: addressOf("forwarder"),
	}
	for _, change := range adjust {
		change(w, &terms)
	}
	w.openVault(router, terms)
	w.route = must(uniswap.New(w.node, uniswap.Options{
		Quoter: router, Router: router, Vault: w.vault.Address(), USDC: w.usdc, Token: weth, TokenDecimals: 18,
		Path: []uniswap.Hop{{Fee: 500, To: w.usdc}},
	}))
	return w
}

// openVault deploys as an operator's command does, through Send.
func (w *world) openVault(router common.Address, terms vault.Terms) {
	sender := must(NewSender(w.node, SenderOptions{ChainID: arbitrumOne, Key: keyOf("owner"), Clock: w.clock}))
	deployed := must(sender.Send(w.t.Context(), Request{Data: must(vault.DeployData(vault.Params{
		Name: "Basis", Symbol: "B", Terms: terms, Owner: owner, Keeper: addressOf("keeper"),
		Limits: vault.DefaultLimits(), Routers: []common.Address{router},
	}))}))
	w.vault = must(vault.Open(w.t.Context(), w.node, deployed.Contract))
	w.deposit(100_000 * market.Dollar)
}

func (w *world) deploy(contract *bind.MetaData, arguments []byte) common.Address {
	return must(w.chain.Deploy(owner, contracts.Code(contract, arguments)))
}

func (w *world) call(to common.Address, data []byte) { must(w.chain.Transact(owner, to, data)) }

func (w *world) deposit(amount market.USD) {
	w.call(w.usdc, erc20.PackMint(owner, amount.Units()))
	w.call(w.usdc, erc20.PackApprove(w.vault.Address(), amount.Units()))
	w.call(w.vault.Address(), w.vault.Deposit(amount, owner).Data)
}

func (w *world) setFeed(feed common.Address, answer int64) {
	now := uint64(w.clock.Now().Unix())
	w.call(feed, chainlink.PackSet(big.NewInt(answer), now, now))
}

func (w *world) pass(d time.Duration) {
	if err := w.clock.Sleep(w.t.Context(), d); err != nil {
		w.t.Fatal(err)
	}
}

func (w *world) keeper(adjust ...func(*KeeperOptions)) *Keeper {
	// The Hyperliquid client only signs here.
	master := must(hyperliquid.New(hyperliquid.Options{URL: "http://127.0.0.1:1", Network: market.Mainnet, Coin: "ETH", Master: keyOf("master")}))
	options := KeeperOptions{
		ChainID: arbitrumOne, Key: keyOf("keeper"), CCTPMaxFee: market.Dollar, Clock: w.clock,
		ETHFeed:  PriceFeed{Address: w.ethFeed, MaxAge: time.Hour},
		USDCFeed: PriceFeed{Address: w.usdcFeed, MaxAge: 24 * time.Hour},
		Bridge:   &Bridge{Address: w.bridge, TokenName: "USD Coin", TokenVersion: "2", Account: master},
	}
	for _, change := range adjust {
		change(&options)
	}
	return must(NewKeeper(w.node, w.vault, options))
}

func dryRun(o *KeeperOptions) { o.Key, o.Address, o.Bridge.Account = nil, addressOf("keeper"), nil }

func (w *world) soon() time.Time { return w.clock.Now().Add(time.Minute) }

func (w *world) purchase(amount market.USD) market.Call {
	request := market.SwapRequest{Pay: market.Exchange{BuySpot: true, USD: amount}, Tolerance: 10, Deadline: w.soon()}
	return market.Call{Kind: market.CallSwap, Deadline: w.soon(), Swap: must(w.route.Swap(w.t.Context(), request))}
}

func (w *world) margin(route market.MarginRoute, amount market.USD) market.Call {
	return market.Call{Kind: market.CallSendMargin, Deadline: w.soon(), Route: route, USD: amount}
}

func (w *world) bridging(amount market.USD) market.Call {
	return market.Call{Kind: market.CallBridge, Deadline: w.soon(), USD: amount}
}

func (w *world) sign(k *Keeper, call market.Call) market.SignedTx {
	w.t.Helper()
	signed, err := k.Sign(w.t.Context(), call, must(k.Nonce(w.t.Context())))
	if err != nil {
		w.t.Fatal(err)
	}
	return signed
}

func (w *world) mine(k *Keeper, signed market.SignedTx) market.TxResult {
	w.t.Helper()
	if err := k.Broadcast(w.t.Context(), signed); err != nil {
		w.t.Fatal(err)
	}
	return must(k.Result(w.t.Context(), signed.Hash))
}

func (w *world) usdcOf(holder common.Address) market.USD {
	var units *big.Int
	if err := read(w.t.Context(), w.node, &view{contract: w.usdc, method: "balanceOf", args: []common.Address{holder}, into: &units}); err != nil {
		w.t.Fatal(err)
	}
	return market.USD(units.Int64())
}
