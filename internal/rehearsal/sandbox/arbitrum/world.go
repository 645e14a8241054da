// Package arbitrum is the sandbox's side of Arbitrum: a chain that holds the
// real vault among stand-ins for the tokens, feeds, routers and bridges, driven
// by a tape's price.
//
// It judges the keeper, so it reads what happened from token balances and
// Transfer logs, and borrows market's types but none of their arithmetic.
package arbitrum

import (
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
	"basiskeeper/vault"
)

const (
	testnetBaseFeeWei = 200_000_000
	// l1Gas is what every transaction pays for its posting to Ethereum.
	l1Gas      = 5000
	playKeyETH = 9
)

var (
	erc20ABI     = contracts.NewToken()
	feedABI      = contracts.NewFeed()
	poolABI      = contracts.NewPool()
	messengerABI = contracts.NewTokenMessenger()

	// nobody sends the calls for which the sender does not matter.
	nobody = invented("nobody")
)

// Options describe a world.
type Options struct {
	Clock   clock.Clock
	Network market.Network
	// Coin is Hyperliquid's name for it. BTC is held as WBTC; a coin other than ETH, BTC and LINK gets an invented token.
	Coin  string
	Price market.Price
	// Capital is the first depositor's. Without a vault it stays in their wallet.
	Capital market.USD
	// NoVault leaves the vault to be deployed over RPC. The world then follows the last one deployed, and its token.
	NoVault bool
	// FirstVault deploys the first version of the contract, as it was released.
	FirstVault bool
	Events     Events
	// ExactFeeds answer at every change of the price, however small.
	ExactFeeds bool
	// LongestFeedLag is the most that SetFeedLag will be given, and so how long past prices are kept.
	LongestFeedLag time.Duration
}

// World is safe for concurrent use.
type World struct {
	chain       *evm.Chain
	clock       clock.Clock
	network     market.Network
	coin        coinSpec
	keys        Keys
	events      Events
	handler     http.Handler
	awaitsVault bool
	// received counts raw transactions, valid or not.
	received atomic.Int64

	mu            sync.Mutex
	addresses     Addresses
	tokenDecimals uint8
	vault         *vault.Client
	prices        prices
	down, quiet   bool
	gasSpentWei   big.Int
	balances      Balances
	balancesBlock uint64
	entrants      int
}

// New deploys a world at the clock's time.
func New(options Options) (*World, error) {
	switch {
	case options.Network != market.Mainnet && options.Network != market.Testnet:
		return nil, fmt.Errorf("sandbox chain: unknown network %q", options.Network)
	case options.Coin == "" || options.Coin == "USDC" || options.Clock == nil:
		return nil, errors.New("sandbox chain: a clock and a coin other than USDC are required")
	case options.Price <= 0 || options.Capital < 0:
		return nil, errors.New("sandbox chain: the price must be above zero, and the capital not below it")
	}
	w := &World{
		chain:       evm.New(options.Network.ChainID(), options.Clock),
		clock:       options.Clock,
		network:     options.Network,
		coin:        specOf(options.Coin),
		keys:        playKeys(),
		events:      options.Events,
		awaitsVault: options.NoVault,
	}
	w.addresses, w.tokenDecimals = addressesOf(w.network, w.coin), w.coin.decimals
	w.addresses.Account = AddressOf(w.keys.Master)
	w.prices = newPrices(options, w.coin)
	w.handler = w.chain.Handler(evm.Hooks{Request: w.Sync, Received: func() { w.received.Add(1) }, Mined: w.mined})
	if err := w.deploy(options); err != nil {
		return nil, fmt.Errorf("sandbox chain: %w", err)
	}
	return w, nil
}

// ServeHTTP serves the chain's JSON-RPC.
func (w *World) ServeHTTP(rw http.ResponseWriter, r *http.Request) { w.handler.ServeHTTP(rw, r) }

// Chain gives direct access, for faults such as a jump in the base fee. What is done through it fires no Events.
func (w *World) Chain() *evm.Chain { return w.chain }

// SetQuiet starts or ends a time in which nobody else uses the chain. Its head then
// moves only for a transaction or a feed's heartbeat, and the pool's price only with the latter.
func (w *World) SetQuiet(quiet bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if quiet == w.quiet {
		return
	}
	w.sync()
	w.quiet = quiet
	if quiet {
		w.chain.SetPace(evm.Quiet)
	} else {
		w.chain.SetPace(evm.Busy)
	}
}

// standsStill says that the world at large has nothing to mine.
func (w *World) standsStill() bool {
	beatDue := func(f *feed) bool { return w.clock.Now().Sub(f.updatedAt) >= f.heartbeat }
	return w.down || w.quiet && !slices.ContainsFunc(w.prices.feeds, beatDue)
}

// Network returns the network that the world poses as.
func (w *World) Network() market.Network { return w.network }

// Keys returns the play keys.
func (w *World) Keys() Keys { return w.keys }

// Addresses returns where everything stands.
func (w *World) Addresses() Addresses {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.addresses
}

// TokenDecimals returns the precision of the vault's token.
func (w *World) TokenDecimals() uint8 {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.tokenDecimals
}

// PoolFee returns the pool's Uniswap fee tier. It serves the direct path to
// USDC at that tier, and the path that goes on through WETH at tier 500.
func (w *World) PoolFee() uint32 { return w.coin.poolFee }

// TransactionsReceived counts the raw transactions that came over RPC, refused ones included.
func (w *World) TransactionsReceived() int { return int(w.received.Load()) }

// GasSpentWei returns what all transactions that came over RPC have paid.
func (w *World) GasSpentWei() *big.Int {
	w.mu.Lock()
	defer w.mu.Unlock()
	return new(big.Int).Set(&w.gasSpentWei)
}

func (w *World) deploy(options Options) error {
	w.chain.SetL1Gas(l1Gas)
	w.chain.SetPace(evm.Busy)
	if w.network == market.Testnet {
		w.chain.SetBaseFee(testnetBaseFeeWei)
	}
	depositor := AddressOf(w.keys.Depositor)
	for _, address := range []common.Address{AddressOf(w.keys.Owner), AddressOf(w.keys.Keeper), AddressOf(w.keys.Guardian), depositor} {
		w.chain.SetBalance(address, big.NewInt(playKeyETH*params.Ether))
	}
	placed := map[common.Address]bool{{}: true}
	for _, contract := range w.standIns() {
		if !placed[contract.address] {
			placed[contract.address] = true
			if err := w.chain.DeployAt(contract.address, contract.code); err != nil {
				return fmt.Errorf("deploying at %s: %w", contract.address, err)
			}
		}
	}
	w.setUptime(w.clock.Now().Add(-30 * day))
	w.sync()
	if options.NoVault {
		return w.mint(w.addresses.USDC, depositor, options.Capital)
	}
	if err := w.deployVault(options.FirstVault); err != nil || options.Capital == 0 {
		return err
	}
	return w.deposit(depositor, options.Capital)
}

// poolDepth is the reserve, in USDC's units, at which a trade has so many times the coin's usual impact.
func (c coinSpec) poolDepth(impactTimes float64) *big.Int {
	const impactSizeUnits, bps = 100_000e6, 10_000
	return whole(float64(impactSizeUnits*bps/c.impactBps) / impactTimes)
}

type standIn struct {
	address common.Address
	code    []byte
}

// standIns lists the contracts in the order of their dependence. Where two share an address, the first is deployed.
func (w *World) standIns() []standIn {
	a, coin := w.addresses, w.coin
	token := func(name, symbol, version string, decimals uint8) []byte {
		return contracts.Code(&contracts.TokenMetaData, erc20ABI.PackConstructor(name, symbol, version, decimals))
	}
	feed := func(description string, decimals uint8) []byte {
		return contracts.Code(&contracts.FeedMetaData, feedABI.PackConstructor(description, decimals))
	}
	fee, depth := big.NewInt(int64(coin.poolFee)), coin.poolDepth(1)
	uniswap := contracts.Code(&contracts.UniswapRouterMetaData, contracts.NewUniswapRouter().PackConstructor(a.Pool, a.WETH))
	list := []standIn{
		{a.USDC, token("USD Coin", "USDC", "2", 6)},
		{a.BridgeToken, token("USDC2", "USDC2", "1", 6)},
		{a.Token, token(coin.name, coin.symbol, "1", coin.decimals)},
		{a.WETH, token("Wrapped Ether", "WETH", "1", 18)},
		{a.SequencerFeed, feed("L2 Sequencer Uptime Status Feed", 0)},
		{a.Pool, contracts.Code(&contracts.PoolMetaData, poolABI.PackConstructor(a.USDC, a.Token, fee, depth))},
		{a.UniswapRouter, uniswap},
		{a.UniswapQuoter, uniswap},
		{a.OneInchRouter, contracts.Code(&contracts.OneInchRouterMetaData, nil)},
		{a.OneInchExecutor, contracts.Code(&contracts.OneInchExecutorMetaData, contracts.NewOneInchExecutor().PackConstructor(a.Pool))},
		{a.Messenger, contracts.Code(&contracts.TokenMessengerMetaData, messengerABI.PackConstructor(a.USDC))},
		{a.Bridge, contracts.Code(&contracts.Bridge2MetaData, contracts.NewBridge2().PackConstructor(a.BridgeToken))},
	}
	for _, f := range w.prices.feeds {
		list = append(list, standIn{f.address, feed(f.asset+" / USD", feedDecimals)})
	}
	return list
}

// read makes a call and decodes its answer.
func read[T any](w *World, to common.Address, data []byte, unpack func([]byte) (T, error)) (T, error) {
	answer, err := w.chain.Call(nobody, to, data)
	if err != nil {
		var none T
		return none, err
	}
	return unpack(answer)
}
