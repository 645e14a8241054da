package vault

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/internal/rehearsal/released"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/vault/internal/testrouter"
)

const (
	dollar   = market.Dollar
	cent     = dollar / 100
	thousand = 1000 * dollar
	million  = 1000 * thousand
	day      = 24 * time.Hour
	year     = 365 * day
)

var (
	owner, keeper, guardian = person(1), person(2), person(3)
	account, forwarder      = person(4), person(5)
	alice, bob, carol       = person(6), person(7), person(8)
	stranger, manager       = person(9), person(10)

	tokenABI, feedABI, routerABI = contracts.NewToken(), contracts.NewFeed(), testrouter.NewRouter()

	maxUint = math.MaxBig256
	zero    = common.Big0
	ctx     = context.Background()
)

func person(n int) common.Address { return common.BigToAddress(big.NewInt(int64(0xa0000 + n))) }

// tester is what *testing.T and *rapid.T share.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

// world is a vault on the EVM, with an honest keeper and its own books for the perp account.
type world struct {
	*Client
	t      tester
	chain  *evm.Chain
	clock  *simclock.Clock
	params Params
	router common.Address

	price market.Price
	// The account is worth collateral less the short's value: opening a short adds its proceeds.
	collateral, toVault market.USD
	short               market.Qty
	entryCost, exitCost market.Bps
}

func eachToken(t *testing.T, test func(t *testing.T, decimals uint8)) {
	for _, decimals := range []uint8{6, 8, 18} {
		t.Run(fmt.Sprintf("%d decimals", decimals), func(t *testing.T) { test(t, decimals) })
	}
}

// eachVersion runs a test on the released bytecode too, in a world as newOpenWorld leaves it.
func eachVersion(t *testing.T, test func(t *testing.T, w *world)) {
	for version := 1; version <= Version; version++ {
		t.Run(fmt.Sprint("version ", version), func(t *testing.T) { test(t, setup{version: version, decimals: 18}.build(t).atWork()) })
	}
}

// setup says what a world is made of. usdc and token, if given, deploy those in place of the stand-ins.
type setup struct {
	version     int
	decimals    uint8
	usdc, token func(*world) common.Address
}

func newWorld(t tester, decimals uint8, adjust ...func(*Params)) *world {
	t.Helper()
	return setup{decimals: decimals}.build(t, adjust...)
}

func (s setup) build(t tester, adjust ...func(*Params)) *world {
	t.Helper()
	clk := simclock.New(time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC))
	w := &world{t: t, clock: clk, chain: evm.New(42161, clk), price: 2500 * market.OnePrice, entryCost: 20, exitCost: 40}
	token := func(other func(*world) common.Address, symbol string, decimals uint8) common.Address {
		if other != nil {
			return other(w)
		}
		return w.deploy(contracts.Code(&contracts.TokenMetaData, tokenABI.PackConstructor(symbol, symbol, "2", decimals)))
	}
	feed := func(decimals uint8) common.Address {
		return w.deploy(contracts.Code(&contracts.FeedMetaData, feedABI.PackConstructor("feed", decimals)))
	}
	terms := Terms{
		USDC: token(s.usdc, "USDC", 6), Token: token(s.token, "COIN", s.decimals), TokenDecimals: s.decimals,
		TokenFeed: feed(8), PerpFeed: feed(18), SequencerFeed: feed(0), Account: account, Forwarder: forwarder,
	}
	terms.Messenger = w.deploy(contracts.Code(&contracts.TokenMessengerMetaData, contracts.NewTokenMessenger().PackConstructor(terms.USDC)))
	w.router = w.deploy(contracts.Code(&testrouter.RouterMetaData, nil))
	w.params = Params{
		Name: "Basis", Symbol: "bCOIN", Terms: terms, Owner: owner, Keeper: keeper, Guardian: guardian,
		Limits: DefaultLimits(), Routers: []common.Address{w.router},
	}
	w.setPrice(w.price)
	w.setFeed(terms.SequencerFeed, zero, 30*day)
	for _, f := range adjust {
		f(&w.params)
	}
	code := must(DeployData(w.params))
	if s.version == 1 {
		code = released.Vault1(code)
	}
	w.Client = must(Open(ctx, direct{w.chain}, w.deploy(code)))
	return w
}

// newOpenWorld has Alice's million at work: a fifth as margin, 1% in cash and the rest hedged, at no cost.
func newOpenWorld(t tester, decimals uint8, adjust ...func(*Params)) *world {
	t.Helper()
	return newWorld(t, decimals, adjust...).atWork()
}

func (w *world) atWork() *world {
	w.t.Helper()
	w.deposit(alice, million)
	w.post(200 * thousand)
	w.buyBasis(790*thousand, 0, 0)
	return w
}

// must is for steps whose failure is the test's own fault.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// direct is a Backend with no network, for speed. It has only the head.
type direct struct{ chain *evm.Chain }

func (d direct) BlockNumber(context.Context) (uint64, error) { return d.chain.BlockNumber(), nil }

func (d direct) CallContract(_ context.Context, call ethereum.CallMsg, _ *big.Int) ([]byte, error) {
	return d.chain.Call(call.From, *call.To, call.Data)
}

func (direct) FilterLogs(context.Context, ethereum.FilterQuery) ([]types.Log, error) {
	return nil, errors.ErrUnsupported
}

func (w *world) deploy(code []byte) common.Address { return must(w.chain.Deploy(owner, code)) }

func (w *world) send(from common.Address, tx Tx) *evm.Receipt {
	w.t.Helper()
	receipt, err := w.chain.Transact(from, tx.To, tx.Data)
	if err != nil {
		w.t.Fatalf("%v: %s", err, Explain(receipt.Return))
	}
	return receipt
}

// reverts checks that a call fails with the named error, and returns it in words.
func (w *world) reverts(from common.Address, tx Tx, name string) string {
	w.t.Helper()
	_, err := w.chain.Call(from, tx.To, tx.Data)
	var revert *evm.RevertError
	if !errors.As(err, &revert) {
		w.t.Fatalf("want a revert with %s, got %v", name, err)
	}
	if errorName(revert.Data) != name {
		w.t.Fatalf("want a revert with %s, got %s: %s", name, errorName(revert.Data), Explain(revert.Data))
	}
	return Explain(revert.Data)
}

func errorName(data []byte) string {
	parsed := contract.GetABI()
	if len(data) >= selectorBytes {
		if known, err := parsed.ErrorByID([selectorBytes]byte(data)); err == nil {
			return known.Name
		}
	}
	return "another contract's error"
}

func (w *world) number(data []byte) *big.Int { return w.numberAt(w.address, data) }

func (w *world) numberAt(to common.Address, data []byte) *big.Int {
	w.t.Helper()
	answer, err := w.chain.Call(stranger, to, data)
	if err != nil {
		w.t.Fatalf("a view reverted: %v", err)
	}
	return new(big.Int).SetBytes(answer)
}

func (w *world) look() Snapshot                    { return must(w.Snapshot(ctx)) }
func (w *world) holds(who common.Address) Holdings { return must(w.Holdings(ctx, who)) }

func (w *world) shares(who common.Address) *big.Int { return w.number(contract.PackBalanceOf(who)) }

func (w *world) worth(shares *big.Int) market.USD {
	return usd(w.number(contract.PackConvertToAssets(shares)))
}

func (w *world) usdc(who common.Address) market.USD {
	return usd(w.numberAt(w.terms.USDC, contract.PackBalanceOf(who)))
}

func (w *world) wantStatus(want Status) {
	w.t.Helper()
	if s := w.look(); s.Status != want || s.Open != (want == StatusOpen) {
		w.t.Fatalf("the vault is %s (open: %t), want %s", s.Status, s.Open, want)
	}
}

func (w *world) near(what string, got, want, tolerance market.USD) {
	w.t.Helper()
	if (got - want).Abs() > tolerance {
		w.t.Fatalf("%s is %s, want %s within %s", what, got, want, tolerance)
	}
}

func (w *world) setFeed(feed common.Address, answer *big.Int, age time.Duration) {
	at := uint64(w.clock.Now().Add(-age).Unix())
	w.send(stranger, Tx{feed, feedABI.PackSet(answer, at, at)})
}

func (w *world) setTokenFeed(price market.Price, age time.Duration) {
	w.setFeed(w.params.Terms.TokenFeed, big.NewInt(int64(price)), age)
}

func (w *world) setPerpFeed(price market.Price, age time.Duration) {
	w.setFeed(w.params.Terms.PerpFeed, new(big.Int).Mul(big.NewInt(int64(price)), big.NewInt(1e10)), age)
}

func (w *world) setPrice(price market.Price) {
	w.price = price
	w.setTokenFeed(price, 0)
	w.setPerpFeed(price, 0)
}

// wait lets time pass with the feeds beating.
func (w *world) wait(d time.Duration) {
	if err := w.clock.Sleep(ctx, d); err != nil {
		w.t.Fatalf("%v", err)
	}
	w.setPrice(w.price)
}

func (w *world) mint(to common.Address, amount market.USD) {
	w.send(stranger, Tx{w.terms.USDC, tokenABI.PackMint(to, amount.Units())})
}

func (w *world) fund(who common.Address, amount market.USD) {
	w.mint(who, amount)
	w.send(who, must(w.Approve(amount)))
}

func (w *world) deposit(who common.Address, amount market.USD) *big.Int {
	w.t.Helper()
	w.fund(who, amount)
	return new(big.Int).SetBytes(w.send(who, w.Deposit(amount, who)).Return)
}

// redeem leaves at once with everything, and returns what was paid.
func (w *world) redeem(who common.Address) market.USD {
	w.t.Helper()
	return returned(w.send(who, w.Redeem(w.shares(who), who, who)))
}

func returned(r *evm.Receipt) market.USD { return usd(new(big.Int).SetBytes(r.Return)) }

func part(shares *big.Int, percent int64) *big.Int {
	n := new(big.Int).Mul(shares, big.NewInt(percent))
	return n.Quo(n, big.NewInt(100))
}

func (w *world) call(call market.Call) Tx {
	call.Deadline = w.clock.Now().Add(time.Minute)
	return w.tx(must(w.Pack(call, cent)))
}

func (w *world) fulfilTx(most market.USD) Tx {
	return w.call(market.Call{Kind: market.CallFulfil, USD: most})
}

func (w *world) marginTx(route market.MarginRoute, amount market.USD) Tx {
	return w.call(market.Call{Kind: market.CallSendMargin, Route: route, USD: amount})
}

func (w *world) margin() market.USD { return w.collateral - w.short.At(w.price) }

// truth is the honest report.
func (w *world) truth() market.VaultReport {
	return market.VaultReport{
		ObservedAt: w.clock.Now(), Margin: w.margin(), Short: w.short, Price: w.price, ToVault: w.toVault,
		EntryCost: w.entryCost, ExitCost: w.exitCost,
	}
}

func (w *world) reportTx(changes ...func(*market.VaultReport)) Tx {
	r := w.truth()
	for _, change := range changes {
		change(&r)
	}
	return w.call(market.Call{Kind: market.CallReport, Report: r})
}

func (w *world) report(changes ...func(*market.VaultReport)) *evm.Receipt {
	w.t.Helper()
	return w.send(keeper, w.reportTx(changes...))
}

func marginOff(by market.USD) func(*market.VaultReport) {
	return func(r *market.VaultReport) { r.Margin += by }
}

func counting(cash market.USD) func(*market.VaultReport) {
	return func(r *market.VaultReport) { r.CountCash = cash }
}

// post sends margin, which arrives at once.
func (w *world) post(amount market.USD) {
	w.t.Helper()
	w.send(keeper, w.marginTx(market.CCTP, amount))
	w.collateral += amount
}

// recall brings margin home and counts it.
func (w *world) recall(amount market.USD) {
	w.t.Helper()
	w.collateral -= amount
	w.mint(w.address, amount)
	w.report(counting(amount))
}

// script is the calldata that makes the router run these calls.
func script(steps ...Tx) []byte {
	targets, calls := make([]common.Address, len(steps)), make([][]byte, len(steps))
	for i, step := range steps {
		targets[i], calls[i] = step.To, step.Data
	}
	return routerABI.PackRun(targets, calls)
}

func (w *world) tokens(buySpot bool) (in, out common.Address) {
	if buySpot {
		return w.terms.USDC, w.terms.Token
	}
	return w.terms.Token, w.terms.USDC
}

func (w *world) pull(token common.Address, units *big.Int) Tx {
	return Tx{token, contract.PackTransferFrom(w.address, w.router, units)}
}

func (w *world) pay(token common.Address, units *big.Int) Tx {
	return Tx{token, tokenABI.PackMint(w.address, units)}
}

// honestly is what a router does to make exactly this exchange.
func (w *world) honestly(e market.Exchange) []Tx {
	in, out := w.tokens(e.BuySpot)
	return []Tx{w.pull(in, e.PaidUnits(w.terms.TokenDecimals)), w.pay(out, e.ReceivedUnits(w.terms.TokenDecimals))}
}

func (w *world) swapTx(e market.Exchange) Tx {
	return w.call(market.Call{Kind: market.CallSwap, Swap: market.Swap{Router: w.router.Hex(), Calldata: script(w.honestly(e)...), Floor: e}})
}

// lot is the finest amount that every token here can hold.
const lot market.Qty = 100

func (w *world) purchase(amount market.USD, cost market.Bps) market.Exchange {
	qty := amount.Times(1 - cost.Fraction()).Buys(w.price).Floor(lot)
	return market.Exchange{BuySpot: true, USD: qty.At(w.price).Times(1 / (1 - cost.Fraction())), Qty: qty}
}

func (w *world) sale(qty market.Qty, cost market.Bps) market.Exchange {
	qty = qty.Floor(lot)
	return market.Exchange{Qty: qty, USD: qty.At(w.price).Times(1 - cost.Fraction())}
}

// hedge moves the short by a signed quantity.
func (w *world) hedge(qty market.Qty, cost market.Bps) {
	w.short += qty
	w.collateral += qty.At(w.price) - qty.Abs().At(w.price).Times(cost.Fraction())
}

func (w *world) buyBasis(amount market.USD, spotCost, perpCost market.Bps) {
	w.t.Helper()
	e := w.purchase(amount, spotCost)
	w.send(keeper, w.swapTx(e))
	w.hedge(e.Qty, perpCost)
	w.report()
}

func (w *world) sellBasis(qty market.Qty, spotCost, perpCost market.Bps) {
	w.t.Helper()
	e := w.sale(qty, spotCost)
	w.send(keeper, w.swapTx(e))
	w.hedge(-e.Qty, perpCost)
	w.report()
}

func (w *world) setLimits(change func(*Limits)) {
	limits := must(w.Limits(ctx))
	change(&limits)
	w.send(owner, must(w.SetLimits(limits)))
}

func (w *world) accept() {
	w.t.Helper()
	price := w.look().SharePrice
	w.send(owner, w.AcceptReport(price, price))
}

// aside runs steps and undoes them. The clock is not put back.
func (w *world) aside(steps func()) {
	before, chain := *w, w.chain.Snapshot()
	defer func() {
		*w = before
		w.chain.Revert(chain)
	}()
	steps()
}

// value is what the vault is truly worth, at the market's price.
func (w *world) value() market.USD {
	s := w.look()
	return s.Cash - s.Owed + s.Spot.At(w.price) + w.margin() + w.toVault
}

// reportFor reports honestly every four hours, which keeps the report fresh.
func (w *world) reportFor(d time.Duration) {
	w.t.Helper()
	for ; d > 0; d -= 4 * time.Hour {
		w.wait(4 * time.Hour)
		w.report()
	}
}

// give hands over a part of what Alice has left.
func (w *world) give(to common.Address, percent int64) {
	w.send(alice, w.tx(contract.PackTransfer(to, part(w.shares(alice), percent))))
}

func (w *world) coins(who common.Address) market.Qty {
	return w.qty(w.numberAt(w.terms.Token, contract.PackBalanceOf(who)))
}

func (w *world) recover() {
	w.t.Helper()
	w.send(guardian, must(w.RevokeKeeper()))
	w.send(owner, w.BeginRecovery())
}

func (w *world) stopTx() Tx     { return w.call(market.Call{Kind: market.CallStop}) }
func (w *world) liftStopTx() Tx { return w.call(market.Call{Kind: market.CallLiftStop}) }

func (w *world) inKindTx(who common.Address, forgo Forgo) Tx {
	return must(w.RedeemInKind(w.shares(who), who, forgo))
}

func (w *world) wantSharePrice(want, tolerance float64) {
	w.t.Helper()
	w.near("a share", w.worth(big.NewInt(1e18)), market.Dollars(want), market.Dollars(tolerance))
}

func shortOf(qty market.Qty) func(*market.VaultReport) {
	return func(r *market.VaultReport) { r.Short = qty }
}
