package arbitrum

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"math"
	"math/big"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/vault"
	"basiskeeper/vault/testnet"
)

const (
	capital = 1_000_000 * market.Dollar
	price   = 2000 * market.OnePrice
)

var (
	ctx        = context.Background()
	uniswapABI = contracts.NewUniswapRouter()
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// rig is a world, a client of it, and the events so far.
type rig struct {
	*World
	time      *simclock.Clock
	client    *ethclient.Client
	swaps     []Swap
	transfers []Transfer
}

func newRig(t testing.TB, change func(*Options)) *rig {
	r := &rig{time: simclock.New(time.Date(2025, 5, 8, 0, 0, 0, 0, time.UTC))}
	options := Options{Clock: r.time, Network: market.Mainnet, Coin: "ETH", Price: price, Capital: capital, Events: Events{
		Swap:     func(s Swap) bool { r.swaps = append(r.swaps, s); return false },
		Transfer: func(s Transfer) bool { r.transfers = append(r.transfers, s); return false },
	}}
	if change != nil {
		change(&options)
	}
	r.World = must(New(options))
	server := httptest.NewServer(r.World)
	t.Cleanup(server.Close)
	r.client = must(ethclient.Dial(server.URL))
	return r
}

func (r *rig) wait(d time.Duration) { _ = r.time.Sleep(ctx, d) }

func (r *rig) send(key *ecdsa.PrivateKey, to *common.Address, data []byte) (*types.Receipt, error) {
	chainID := must(r.client.ChainID(ctx))
	tx := types.MustSignNewTx(key, types.LatestSignerForChainID(chainID), &types.DynamicFeeTx{
		ChainID: chainID, Nonce: must(r.client.NonceAt(ctx, AddressOf(key), nil)), Gas: 12_000_000, GasFeeCap: big.NewInt(1e9), To: to, Data: data,
	})
	if err := r.client.SendTransaction(ctx, tx); err != nil {
		return nil, err
	}
	receipt := must(r.client.TransactionReceipt(ctx, tx.Hash()))
	if receipt.Status == 0 {
		_, err := r.client.CallContract(ctx, ethereum.CallMsg{From: AddressOf(key), To: to, Data: data}, nil)
		revertData, _ := ethclient.RevertErrorData(err)
		return receipt, errors.New(vault.Explain(revertData))
	}
	return receipt, nil
}

func (r *rig) keep(call market.Call) (*types.Receipt, error) {
	call.Deadline = r.time.Now().Add(time.Minute)
	return r.send(r.keys.Keeper, new(r.vault.Address()), must(r.vault.Pack(call, market.Dollar)))
}

func (r *rig) buy(router common.Address, amount market.USD) (*types.Receipt, error) {
	a := r.Addresses()
	return r.keep(market.Call{Kind: market.CallSwap, Swap: market.Swap{
		Router: router.Hex(), Floor: market.Exchange{BuySpot: true, USD: amount},
		Calldata: uniswapABI.PackExactInputSingle(contracts.UniswapFacadeExactInputSingleParams{
			TokenIn: a.USDC, TokenOut: a.Token, Fee: big.NewInt(int64(r.PoolFee())), Recipient: a.Vault,
			AmountIn: amount.Units(), AmountOutMinimum: common.Big1, SqrtPriceLimitX96: common.Big0,
		}),
	}})
}

// round reads a feed over RPC.
func (r *rig) round(feed common.Address) (answer int64, age time.Duration) {
	round := must(feedABI.UnpackLatestRoundData(must(r.client.CallContract(ctx, ethereum.CallMsg{To: &feed, Data: feedABI.PackLatestRoundData()}, nil))))
	return round.Answer.Int64(), r.time.Now().Sub(time.Unix(round.UpdatedAt.Int64(), 0))
}

// buyCostBps is what a purchase of 100,000 USD would cost against a price.
func (r *rig) buyCostBps(at market.Price) float64 {
	out := coins(must(r.QuotePool(r.Addresses().USDC, big.NewInt(100_000e6))), r.TokenDecimals())
	return (1 - out.Float()*at.Float()/100_000) * 1e4
}

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s is %g, want %g", what, got, want)
	}
}

func TestEachCoinTradesAtItsCost(t *testing.T) {
	for _, c := range []struct {
		coin, tokenFeed string
		price           market.Price
		decimals        uint8
		costBps         float64
	}{
		{"ETH", "ETH / USD", price, 18, 5 + 3},
		{"BTC", "WBTC / USD", 100_000 * market.OnePrice, 8, 5 + 3},
		{"LINK", "LINK / USD", 15 * market.OnePrice, 18, 30 + 15},
		{"DOGE", "DOGE / USD", market.PriceOf(0.094605), 18, 5 + 15},
	} {
		t.Run(c.coin, func(t *testing.T) {
			r := newRig(t, func(o *Options) { o.Coin, o.Price = c.coin, c.price })
			a := r.Addresses()
			described := must(read(r.World, a.TokenFeed, feedABI.PackDescription(), feedABI.UnpackDescription))
			if described != c.tokenFeed || r.TokenDecimals() != c.decimals || (a.TokenFeed != a.PerpFeed) != (c.coin == "BTC") {
				t.Errorf("feed %q, %d decimals, addresses %+v", described, r.TokenDecimals(), a)
			}
			sold := must(r.QuotePool(a.Token, (100_000 * market.Dollar).Buys(c.price).Units(c.decimals)))
			near(t, "a sale's cost", (1-usd(sold).Float()/100_000)*1e4, c.costBps, 0.15)

			receipt := must(r.buy(a.UniswapRouter, 100_000*market.Dollar))
			held := must(r.Balances())
			want := Swap{market.Exchange{BuySpot: true, USD: 100_000 * market.Dollar, Qty: held.Spot}, receipt.TxHash}
			if len(r.swaps) != 1 || r.swaps[0] != want || held.USDC != capital-want.USD {
				t.Errorf("swaps %+v, balances %+v", r.swaps, held)
			}
			near(t, "a purchase's cost", (1-held.Spot.At(c.price).Float()/100_000)*1e4, c.costBps, 0.15)
			if r.TransactionsReceived() != 1 || r.GasSpentWei().Uint64() != receipt.GasUsed*evm.DefaultBaseFeeWei {
				t.Errorf("%d transactions paid %s wei", r.TransactionsReceived(), r.GasSpentWei())
			}
		})
	}
}

func TestPoolRecoversWithTimeOrANewPrice(t *testing.T) {
	r := newRig(t, nil)
	must(r.buy(r.Addresses().UniswapRouter, 100_000*market.Dollar))
	near(t, "the cost after a trade", r.buyCostBps(price), 14, 0.1)
	r.wait(30 * time.Second)
	near(t, "the cost half a minute on", r.buyCostBps(price), 11, 0.1)
	r.wait(30 * time.Second)
	near(t, "the cost a minute on", r.buyCostBps(price), 8, 0.1)
	must(r.buy(r.Addresses().UniswapRouter, 100_000*market.Dollar))
	r.SetPrice(2 * price)
	near(t, "the cost at a new price", r.buyCostBps(2*price), 8, 0.1)
	if _, err := r.QuotePool(r.Addresses().USDC, big.NewInt(100_000_000e6)); err == nil {
		t.Error("the pool has no bottom")
	}
}

func TestFeedsFollowDeviationAndHeartbeat(t *testing.T) {
	r := newRig(t, nil)
	for _, step := range []struct {
		wait         time.Duration
		tape, answer market.Price
		age          time.Duration
	}{
		{time.Minute, price + 0.9e8, price, time.Minute},
		{time.Minute, price + 1e8, price + 1e8, 0},
		{10*(ethFeed.heartbeat+beatLateBy) + time.Minute, price + 1.5e8, price + 1.5e8, time.Minute},
	} {
		r.wait(step.wait)
		r.SetPrice(step.tape)
		if answer, age := r.round(r.Addresses().TokenFeed); answer != int64(step.answer) || age != step.age {
			t.Errorf("%+v: the answer is %d, %v old", step, answer, age)
		}
	}
}

func TestDepegs(t *testing.T) {
	r := newRig(t, func(o *Options) { o.Coin = "BTC" })
	a := r.Addresses()
	r.SetTokenPeg(0.9)
	r.SetUSDCPeg(0.96)
	for feed, want := range map[common.Address]int64{a.TokenFeed: 1800e8, a.PerpFeed: 2000e8, a.USDCFeed: 0.96e8, a.ETHFeed: 2500e8} {
		if answer, _ := r.round(feed); answer != want {
			t.Errorf("%s answers %d, want %d", feed, answer, want)
		}
	}
	near(t, "the cost at the depegged price", r.buyCostBps(1875*market.OnePrice), 8, 0.1)
}

func TestSequencerOutage(t *testing.T) {
	r := newRig(t, nil)
	a := r.Addresses()
	r.SetSequencerDown(true)
	head := must(r.client.BlockNumber(ctx))
	r.SetPrice(2 * price)
	r.wait(3 * time.Hour)
	if _, err := r.buy(a.UniswapRouter, market.Dollar); err == nil || !strings.Contains(err.Error(), "sequencer temporarily not available") {
		t.Errorf("a send gave %v", err)
	}
	for _, err := range []error{r.Deposit(market.Dollar), r.RequestRedemption(1), r.PayUSDC(a.Vault, market.Dollar, market.CCTP)} {
		if !errors.Is(err, ErrNotNow) {
			t.Errorf("an action gave %v", err)
		}
	}
	flag, _ := r.round(a.SequencerFeed)
	if answer, age := r.round(a.TokenFeed); flag != 1 || answer != int64(price) || age != 3*time.Hour || must(r.client.BlockNumber(ctx)) != head {
		t.Errorf("the chain moved: uptime %d, answer %d, %v old", flag, answer, age)
	}

	r.SetSequencerDown(false)
	r.wait(time.Hour - time.Second)
	if answer, _ := r.round(a.TokenFeed); answer != int64(2*price) {
		t.Errorf("the feed came back with %d", answer)
	}
	if err := r.Deposit(market.Dollar); !errors.Is(err, ErrNotNow) {
		t.Errorf("a deposit within the grace period gave %v", err)
	}
	r.wait(time.Second)
	check(t, r.Deposit(market.Dollar))
	if held := must(r.Balances()); held.USDC != capital+market.Dollar {
		t.Errorf("balances %+v", held)
	}
}

func TestRedemptionIsQueuedFulfilledAndClaimed(t *testing.T) {
	r := newRig(t, nil)
	check(t, r.RequestRedemption(0.25))
	if paid, waiting, err := r.Claim(); paid != 0 || !waiting || err != nil || must(r.Balances()).Queued != 0.25 {
		t.Fatalf("before fulfilment: %v, %v, %v, %+v", paid, waiting, err, must(r.Balances()))
	}
	must(r.keep(market.Call{Kind: market.CallFulfil, USD: capital}))
	owed := must(r.Balances()).Owed
	near(t, "what is owed", owed.Float(), 250_000, 50)
	paid, waiting, err := r.Claim()
	if held := must(r.Balances()); paid != owed || waiting || err != nil || held != (Balances{USDC: capital - owed}) {
		t.Errorf("after fulfilment: %v, %v, %v, %+v", paid, waiting, err, held)
	}
	for _, err := range []error{r.RequestRedemption(0), r.RequestRedemption(1.01), r.RequestRedemption(math.NaN()), r.Deposit(0), r.Deposit(-1)} {
		if err == nil || errors.Is(err, ErrNotNow) {
			t.Errorf("a wrong amount gave %v", err)
		}
	}
}

func TestLostReplyComesAfterTheEvent(t *testing.T) {
	// With no reply, only a channel orders the event before the check.
	swaps := make(chan Swap, 2)
	r := newRig(t, func(o *Options) { o.Events.Swap = func(s Swap) bool { swaps <- s; return true } })
	if _, err := r.buy(r.Addresses().UniswapRouter, 1000*market.Dollar); err == nil {
		t.Error("the answer arrived")
	}
	if held := must(r.Balances()); len(swaps) != 1 || held.Spot == 0 || held.Spot != (<-swaps).Qty {
		t.Errorf("the one swap does not match the balances %+v", held)
	}
}

func TestFollowsAVaultDeployedOnTheTestnet(t *testing.T) {
	r := newRig(t, func(o *Options) { o.Network, o.Coin, o.NoVault = market.Testnet, "BTC", true })
	a := r.Addresses()
	if id := must(r.client.ChainID(ctx)); id.Int64() != 421614 || a.OneInchRouter != (common.Address{}) || !errors.Is(r.Deposit(capital), ErrNotNow) {
		t.Fatalf("chain %s, addresses %+v", id, a)
	}
	router := must(r.send(r.keys.Owner, nil, testnet.DeployData(a.USDC, a.PerpFeed, "BTC"))).ContractAddress
	deployed := must(r.send(r.keys.Owner, nil, must(vault.DeployData(vault.Params{
		Name: "Test", Symbol: "T", Owner: AddressOf(r.keys.Owner), Keeper: AddressOf(r.keys.Keeper), Limits: vault.DefaultLimits(),
		Terms:   vault.Terms{USDC: a.USDC, Token: testnet.TokenOf(router), TokenFeed: a.PerpFeed, PerpFeed: a.PerpFeed, Account: nobody},
		Routers: []common.Address{router},
	})))).ContractAddress
	check(t, r.Deposit(5000*market.Dollar))
	must(r.buy(router, 2000*market.Dollar))
	want := Balances{USDC: 3000 * market.Dollar, Spot: market.Coins(0.9995)}
	if held := must(r.Balances()); held != want || r.Addresses().Vault != deployed || r.Addresses().Account != nobody || len(r.swaps) != 1 {
		t.Errorf("balances %+v, swaps %+v", held, r.swaps)
	}
}

func BenchmarkSetPriceAndBalances(b *testing.B) {
	r, tape := newRig(b, nil), price
	for b.Loop() {
		tape++
		r.SetPrice(tape)
		must(r.Balances())
	}
}

func BenchmarkStepThenReadTheVaultOverHTTP(b *testing.B) {
	r, tape := newRig(b, nil), price
	client := must(vault.Open(ctx, r.client, r.Addresses().Vault))
	for b.Loop() {
		tape ^= 1 << 30
		r.wait(time.Second)
		r.SetPrice(tape)
		must(client.State(ctx))
	}
}

func BenchmarkNew(b *testing.B) {
	for b.Loop() {
		must(New(Options{Clock: simclock.New(time.Unix(1e9, 0)), Network: market.Mainnet, Coin: "ETH", Price: price, Capital: capital}))
	}
}
