// Package sandbox puts stand-ins for Arbitrum, Hyperliquid, 1inch and Circle on
// loopback ports, plays a tape of prices and a scenario through them, and
// carries margin between them.
//
// It is the judge of a run: Books comes from what the stand-ins saw, never from the keeper.
package sandbox

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"math"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/circle"
	"basiskeeper/internal/rehearsal/sandbox/hyperliquid"
	"basiskeeper/internal/rehearsal/sandbox/oneinch"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

const (
	apiKey       = "sandbox-play-key"
	bookRefill   = 10 * time.Second
	bareMicroUSD = 10e6
)

// Access is what a client needs to reach the sandbox. Its keys are the same in every sandbox: never fund them.
type Access struct {
	Network market.Network
	Coin    string
	RPCURL  string
	// HyperliquidURL serves /info and /exchange, and StreamURL is its /ws.
	HyperliquidURL, StreamURL string
	// OneInchURL serves /swap/v6.1/42161/. On the testnet it answers 404, as 1inch serves none.
	OneInchURL, OneInchKey string
	// CircleURL serves fees and attestations under /v2, and HyperEVMURL is a node of the chain that takes those.
	CircleURL, HyperEVMURL string
	// MainnetURL tells a testnet's client whether an address exists on Hyperliquid's mainnet.
	MainnetURL string

	Addresses     arbitrum.Addresses
	TokenDecimals uint8
	// PoolFee is the Uniswap fee tier between the token and USDC.
	PoolFee uint32
	Keys    arbitrum.Keys
	// Agent signs orders for Addresses.Account. A bare sandbox has not approved it.
	Agent *ecdsa.PrivateKey
}

// Sandbox is safe for concurrent use. On a simulated clock, call Play and Close from the clock's tasks.
type Sandbox struct {
	options Options
	clock   clock.Clock
	tape    tape
	access  Access

	world   *arbitrum.World
	venue   *hyperliquid.Venue
	oneInch *oneinch.Server
	circle  *circle.Service
	servers []*http.Server
	doors   doors

	rpcCalls atomic.Int64
	// life ends with Close.
	life  context.Context
	stop  context.CancelFunc
	tasks *clock.Group
	wake  clock.Signal

	mu sync.Mutex
	// afterwards holds the owner's callbacks until mu is released.
	afterwards []func()
	agenda     []appointment
	// playedFrom is when Play began, or zero.
	playedFrom, publishedAt time.Time
	price                   float64
	basis                   basis
	fundingGaps             int

	armed        []*trigger
	running      []*scenario.Event
	repliesDue   int // drop_reply events that await an action
	eventsFired  int
	depositors   int // whose business is unfinished
	lateOrders   int // that have yet to run
	baseFeeTimes float64

	// adopted says that the books follow a client's vault. They can move only until marginMoved, or a trade.
	adopted, marginMoved bool

	testers map[common.Address]*tester
	burns   []common.Hash

	judge          judge
	timeline       []Moment
	inTransit      int
	inTransitUSD   market.USD
	flowsUSD       market.USD
	lostUSD        market.USD
	startEquityUSD float64
}

// Start brings a sandbox up, with the market alive at the tape's first price. Wrong options give an input error.
func Start(options Options) (*Sandbox, error) {
	options = options.withDefaults()
	if err := options.check(); err != nil {
		return nil, err
	}
	s := &Sandbox{
		options: options, clock: options.Clock, tape: newTape(options), price: options.Bars[0].Open,
		tasks: clock.NewGroup(options.Clock), wake: options.Clock.NewSignal(),
		doors: newDoors(options), basis: newBasis(options), testers: map[common.Address]*tester{},
	}
	s.life, s.stop = context.WithCancel(context.Background())
	if err := s.build(); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.locked(func() {
		s.publish()
		s.scheduleFunding()
	})
	s.tasks.Go(func() { s.keepAlive(s.life) })
	s.tasks.Go(func() { s.venue.CarryFrames(s.life) })
	return s, nil
}

func (s *Sandbox) build() (err error) {
	o := s.options
	pastBars, pastFunding := s.tape.past(o, s.clock.Now())
	s.venue, err = hyperliquid.New(hyperliquid.Config{
		Clock: s.clock, Network: o.Network, Coin: o.Coin, MaxLeverage: o.MaxLeverage, Price: s.price,
		MarginRoute: o.MarginRoute, Refill: max(s.tape.onClock(bookRefill), 1), HoldFrames: o.Simulated,
		PastBars: pastBars, PastFunding: pastFunding, ActivationFromDeposit: o.ActivationFromDeposit, OnAction: s.acted,
		OnOrder: s.orderArrived, Later: s.runOrderLater, FrameDelay: s.doors.stream.delay,
	})
	if err != nil {
		return err
	}
	s.judge = newJudge(s.venue.SetMark(s.price))
	s.world, err = arbitrum.New(arbitrum.Options{
		Clock: s.clock, Network: o.Network, Coin: o.Coin, Price: priceOf(s.judge.mark), Capital: usdOf(o.CapitalUSD), NoVault: o.Bare, FirstVault: o.FirstVault,
		Events:     arbitrum.Events{Swap: s.swapped, Transfer: s.sentToAccount, Mined: s.mined},
		ExactFeeds: o.Ideal, LongestFeedLag: s.longestFeedLag(),
	})
	if err != nil {
		return err
	}
	s.world.SetFeedLag(s.feedLag())
	s.oneInch = oneinch.New(oneinch.Options{Clock: s.clock, World: s.world, APIKey: apiKey})
	at := s.world.Addresses()
	s.circle, err = circle.New(circle.Config{Clock: s.clock, Network: o.Network, USDC: at.USDC, Messenger: at.Messenger, Forwarder: at.Forwarder})
	if err != nil {
		return err
	}

	agent := crypto.ToECDSAUnsafe(crypto.Keccak256([]byte("basis keeper sandbox: agent")))
	s.access = Access{
		Network: o.Network, Coin: o.Coin, OneInchKey: apiKey, Addresses: s.world.Addresses(),
		PoolFee: s.world.PoolFee(), Keys: s.world.Keys(), Agent: agent,
	}
	if account := s.access.Addresses.Account; o.Bare {
		s.FundAccount(account)
	} else {
		s.tester(account).onMainnet = true
		s.venue.Prepare(account, arbitrum.AddressOf(agent))
	}
	s.FundHyperEVM(arbitrum.AddressOf(s.access.Keys.Owner))
	s.FundHyperEVM(arbitrum.AddressOf(s.access.Keys.Keeper))
	books, err := s.Books()
	s.startEquityUSD = books.EndEquityUSD
	if err != nil {
		return err
	}
	return s.listen()
}

func (s *Sandbox) listen() error {
	rpc := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.rpcCalls.Add(1)
		s.world.ServeHTTP(w, r)
	})
	a, d := &s.access, s.doors
	if err := errors.Join(s.serve(d.node, rpc), s.serve(d.hyperliquid, s.venue), s.serve(d.oneInch, s.oneInch)); err != nil {
		return err
	}
	a.RPCURL, a.HyperliquidURL, a.OneInchURL = "http://"+d.node.host, "http://"+d.hyperliquid.host, "http://"+d.oneInch.host
	a.StreamURL = "ws://" + d.hyperliquid.host + "/ws"
	if err := errors.Join(s.serve(d.circle, s.circle), s.serve(d.hyperEVM, s.circle.HyperEVM), s.serve(d.mainnet, http.HandlerFunc(s.serveMainnet))); err != nil {
		return err
	}
	a.CircleURL, a.HyperEVMURL, a.MainnetURL = "http://"+d.circle.host, "http://"+d.hyperEVM.host, "http://"+d.mainnet.host
	return nil
}

func (s *Sandbox) serve(d *door, handler http.Handler) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return fmt.Errorf("the sandbox needs a free loopback port: %w", err)
	}
	if !s.options.Simulated {
		handler = s.delayed(d, handler)
	}
	server := &http.Server{Handler: s.ownPaths(handler), ReadHeaderTimeout: time.Minute}
	s.servers, d.host = append(s.servers, server), listener.Addr().String()
	go func() { _ = server.Serve(listener) }() // it ends with Close
	return nil
}

// Access returns the way in. In a bare sandbox the vault and its token appear once one is deployed.
func (s *Sandbox) Access() Access {
	access := s.access
	access.Addresses, access.TokenDecimals = s.world.Addresses(), s.world.TokenDecimals()
	return access
}

// Flush returns once every websocket client has handled all the frames that are due, and has been answered.
func (s *Sandbox) Flush() { s.venue.Flush() }

// Close stops the market and the servers. Books still works afterwards.
func (s *Sandbox) Close() error {
	s.stop()
	s.tasks.Wait()
	var errs []error
	for _, server := range s.servers {
		errs = append(errs, server.Close())
	}
	if s.venue != nil {
		s.venue.Close()
	}
	return errors.Join(errs...)
}

// Watched reports whether a client has subscribed to Hyperliquid's stream.
func (s *Sandbox) Watched() bool { return s.venue.Usage().Watched }

// Opened reports whether there is a short, and spot to match it.
func (s *Sandbox) Opened() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.judge.short*s.judge.mark >= hedgedWithinUSD && s.judge.hedged()
}

// Settled reports that no transfer or late order is in flight, no event with a duration is running, and no depositor is waiting.
func (s *Sandbox) Settled() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.inTransit == 0 && len(s.running) == 0 && s.depositors == 0 && s.lateOrders == 0
}

// locked makes a change, lets the judge see it, and then makes the owner's callbacks, which may use the sandbox.
func (s *Sandbox) locked(change func()) {
	var calls []func()
	func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		change()
		s.observe()
		calls, s.afterwards = s.afterwards, nil
	}()
	for _, call := range calls {
		call()
	}
}

func (s *Sandbox) account() hyperliquid.Account { return s.venue.Account(s.world.Addresses().Account) }

func (s *Sandbox) observe() { s.judge.observe(s.clock.Now(), s.account()) }

func (s *Sandbox) tell(format string, args ...any) {
	if s.options.OnEvent != nil {
		now, text := s.clock.Now(), fmt.Sprintf(format, args...)
		s.afterwards = append(s.afterwards, func() { s.options.OnEvent(now, text) })
	}
}

// The judge borrows market's types to talk to the chain, and does its own conversions.

func priceOf(price float64) market.Price { return market.Price(math.Round(price * 1e8)) }

func usdOf(dollars float64) market.USD { return market.USD(math.Round(dollars * 1e6)) }

func dollars(amount market.USD) float64 { return float64(amount) / 1e6 }

func coins(amount market.Qty) float64 { return float64(amount) / 1e8 }
