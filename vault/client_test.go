package vault

import (
	"context"
	"errors"
	"math"
	"math/big"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

func (w *world) serve(t *testing.T) *ethclient.Client {
	server := httptest.NewServer(w.chain.Handler(evm.Hooks{}))
	t.Cleanup(server.Close)
	node := must(ethclient.Dial(server.URL))
	t.Cleanup(node.Close)
	return node
}

func TestBytecodeFitsTheChain(t *testing.T) {
	w := newWorld(t, 18)
	node := w.serve(t)
	code, operations := must(node.CodeAt(ctx, w.address, nil)), must(node.CodeAt(ctx, w.operations(), nil))
	creation := must(DeployData(w.params))
	t.Logf("%d bytes in the vault, %d in its operations, %d to create both", len(code), len(operations), len(creation))
	if min(len(code), len(operations)) == 0 || max(len(code), len(operations)) > 24_576 || len(creation) > params.MaxInitCodeSize {
		t.Errorf("the code is %d and %d bytes, and its creation %d", len(code), len(operations), len(creation))
	}
}

func TestOpenReadsBackWhatWasDeployed(t *testing.T) {
	limits := Limits{
		DepositCap: 1, MaxTransferFee: 2, MaxReportAge: 3 * time.Second, MaxTokenFeedAge: 4 * time.Second,
		MaxPerpFeedAge: 5 * time.Second, SequencerGrace: 6 * time.Second, PurchaseLoss: 7, SaleLoss: 8,
		DailyPurchaseLoss: 9, DailySaleLoss: 10, DailyReportMove: 11, MarginCap: 12, MinCost: 13.01, MaxCost: 14,
	}
	w := newWorld(t, 8, func(p *Params) { p.Limits = limits })
	node := w.serve(t)
	c := must(Open(ctx, node, w.address))
	if c.Terms() != w.params.Terms || must(c.Limits(ctx)) != limits || !slices.Equal(must(c.Routers(ctx)), w.params.Routers) {
		t.Errorf("read %+v, %+v and %v", c.Terms(), must(c.Limits(ctx)), must(c.Routers(ctx)))
	}
	for _, other := range []common.Address{stranger, w.terms.USDC} {
		if _, err := Open(ctx, node, other); !errors.Is(err, ErrNotVault) {
			t.Errorf("opening %s: %v", other, err)
		}
	}
}

// racing mines a change after it has told the client which block is the head.
type racing struct {
	*ethclient.Client
	mine func()
}

func (r racing) BlockNumber(ctx context.Context) (uint64, error) {
	defer r.mine()
	return r.Client.BlockNumber(ctx)
}

func TestStateIsOneBlock(t *testing.T) {
	w := newOpenWorld(t, 8)
	w.send(alice, w.RequestRedemption(part(w.shares(alice), 10)))
	requested := w.clock.Now()
	w.wait(time.Hour)
	w.collateral, w.toVault = w.collateral-thousand, thousand
	w.report(func(r *market.VaultReport) { r.ObservedAt = r.ObservedAt.Add(-1500 * time.Millisecond) })
	w.send(keeper, w.marginTx(market.Bridge2, 7*dollar))
	w.mint(w.address, 3*dollar)

	want := market.VaultState{
		Block: w.chain.BlockNumber(), Time: w.clock.Now(),
		Cash: 9993 * dollar, Spot: 316 * market.Coin, UncountedCash: 3 * dollar,
		Shares: 1e6, QueuedShares: 1e5, OldestRequest: requested, TotalAssets: million,
		Report: market.VaultReport{
			ObservedAt: w.clock.Now().Add(-1500 * time.Millisecond), Margin: 199 * thousand, Short: 316 * market.Coin, Price: w.price,
			ToAccount: 7 * dollar, ToVault: thousand, EntryCost: 20, ExitCost: 40,
		},
		ReportedAt: w.clock.Now(), Open: true, CanStop: true, MaxPriceMove: 400, TokenPrice: w.price, PerpPrice: w.price, PricesFresh: true,
		MarginRoom: 299_993 * dollar, EntryCost: 20, ExitCost: 40, MaxCost: 150, CashAtAccount: 7 * dollar,
	}
	c := must(Open(ctx, racing{w.serve(t), func() { w.send(guardian, w.Pause()) }}, w.address))
	if got := must(c.State(ctx)); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if !must(c.State(ctx)).Paused {
		t.Error("the next read missed the pause")
	}
}

func TestAbsurdGiftDoesNotStopARead(t *testing.T) {
	w := newOpenWorld(t, 18)
	huge := new(big.Int).Lsh(common.Big1, 200)
	w.send(stranger, w.pay(w.terms.USDC, huge))
	w.send(stranger, w.pay(w.terms.Token, huge))
	if s := w.look(); s.UncountedCash != math.MaxInt64 || s.UncountedSpot != math.MaxInt64 || s.TotalAssets != million {
		t.Errorf("the vault is %+v", s)
	}
}

func TestEventsCatchUpThroughANodesRangeLimit(t *testing.T) {
	w := newWorld(t, 18, free)
	w.fund(alice, million)
	bought := w.purchase(thousand, 0)
	var want []market.VaultEvent
	note := func(event market.VaultEvent, receipt *evm.Receipt) {
		event.Block, event.Tx = receipt.BlockNumber.Uint64(), receipt.TxHash.Hex()
		event.Index = receipt.Logs[len(receipt.Logs)-1].Index
		want = append(want, event)
		w.chain.SkipBlocks(8400)
	}
	note(market.VaultEvent{Kind: market.Deposited, USD: million, Shares: 1e6}, w.send(alice, w.Deposit(million, alice)))
	note(market.VaultEvent{Kind: market.MarginSent, USD: thousand}, w.send(keeper, w.marginTx(market.CCTP, thousand)))
	note(market.VaultEvent{Kind: market.Swapped, Swap: bought}, w.send(keeper, w.swapTx(bought)))
	note(market.VaultEvent{Kind: market.Reported}, w.report(marginOff(thousand)))
	note(market.VaultEvent{Kind: market.Withdrawn, USD: 2 * dollar, Shares: 2}, w.send(alice, w.Redeem(big.NewInt(2e18), alice, alice)))
	w.send(alice, w.RequestRedemption(big.NewInt(3e18)))
	note(market.VaultEvent{Kind: market.Withdrawn, USD: 3 * dollar, Shares: 3}, w.send(keeper, w.fulfilTx(million)))
	w.send(alice, w.Claim(alice))

	node, head := w.serve(t), w.chain.BlockNumber()
	if _, err := node.FilterLogs(ctx, ethereum.FilterQuery{FromBlock: zero, ToBlock: big.NewInt(10_000)}); err == nil || head < 50_000 {
		t.Fatalf("the node serves over 10,000 blocks, or has only %d", head)
	}
	c := must(Open(ctx, node, w.address))
	if got := must(c.Events(ctx, 0, head)); !slices.Equal(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if got := must(c.Events(ctx, want[1].Block, want[4].Block)); !slices.Equal(got, want[1:5]) {
		t.Errorf("a range does not include both its ends: %+v", got)
	}
	if got := must(c.Events(ctx, head, head-1)); got != nil {
		t.Errorf("an empty range gave %+v", got)
	}
	if _, err := c.Events(ctx, 0, head+1); err == nil {
		t.Error("a range past the head gave no error")
	}
}

type refusal string

func (r refusal) Error() string { return string(r) }
func (refusal) ErrorCode() int  { return -32005 }

func TestOnlyARangeErrorHalvesTheRange(t *testing.T) {
	for _, c := range []struct {
		err    error
		halves bool
	}{
		{refusal("logs matched by query exceeds limit of 10000"), true},
		{refusal("query returned more than 10000 results"), true},
		{refusal("Log response size exceeded"), true},
		{rpc.HTTPError{StatusCode: http.StatusRequestEntityTooLarge}, true},
		{rpc.HTTPError{StatusCode: http.StatusBadRequest, Body: []byte("up to a 10 block range")}, true},
		{refusal("rate limit exceeded"), false},
		{refusal("block range extends beyond current head block"), false},
		{rpc.HTTPError{StatusCode: http.StatusTooManyRequests, Body: []byte("limit exceeded")}, false},
		{context.DeadlineExceeded, false},
		{nil, false},
	} {
		if got := isRangeError(c.err); got != c.halves {
			t.Errorf("%v: got %t", c.err, got)
		}
	}
}

func TestDecodeSkipsWhatIsNotTheVaults(t *testing.T) {
	w := newWorld(t, 18)
	w.fund(alice, thousand)
	logs := w.send(alice, w.Deposit(thousand, alice)).Logs
	real := *logs[len(logs)-1]
	foreign, removed, cut := real, real, real
	foreign.Address, removed.Removed, cut.Data = w.router, true, real.Data[:40]
	if got := w.Decode([]*types.Log{nil, {Address: w.address}, &foreign, &removed, &cut, &real}); len(got) != 1 {
		t.Errorf("decoded %+v", got)
	}
}

func TestPackRefusesWhatTheABIWouldMangle(t *testing.T) {
	w := newWorld(t, 18)
	soon := w.clock.Now()
	for want, call := range map[string]market.Call{
		"no deadline":        {Kind: market.CallFulfil},
		"amount is negative": {Kind: market.CallFulfil, Deadline: soon, USD: -1},
		"is negative":        {Kind: market.CallReport, Deadline: soon, Report: market.VaultReport{ToVault: -1}},
		"not a number":       {Kind: market.CallReport, Deadline: soon, Report: market.VaultReport{ExitCost: market.Bps(math.NaN())}},
		"not a margin route": {Kind: market.CallSendMargin, Deadline: soon},
		"not an address":     {Kind: market.CallSwap, Deadline: soon},
		"pays nothing":       {Kind: market.CallSwap, Deadline: soon, Swap: market.Swap{Router: w.router.Hex()}},
		"not a call":         {Kind: market.CallBridge, Deadline: soon},
	} {
		if _, err := w.Pack(call, 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := w.Approve(-1); !input.IsError(err) {
		t.Errorf("approving a negative amount: %v", err)
	}
	// A bankrupt account and a cost past the curve's end must still be reportable.
	w.report(marginOff(-dollar), func(r *market.VaultReport) { r.ExitCost, r.ObservedAt = market.Bps(math.Inf(1)), time.Time{} })
	if s := w.look(); s.Report.Margin != 0 || s.ExitCost != s.MaxCost || !s.Report.ObservedAt.IsZero() {
		t.Errorf("the vault is %+v", s)
	}
}

func TestBadParamsAreRefused(t *testing.T) {
	w := newWorld(t, 18)
	for want, change := range map[string]func(*Params){
		"no owner":               func(p *Params) { p.Owner = common.Address{} },
		"no Hyperliquid account": func(p *Params) { p.Terms.Account = common.Address{} },
		"no symbol":              func(p *Params) { p.Symbol = "" },
		"USDC itself":            func(p *Params) { p.Terms.Token = p.Terms.USDC },
		"give both, or neither":  func(p *Params) { p.Terms.Forwarder = common.Address{} },
		"report age is 0s":       func(p *Params) { p.Limits = Limits{} },
		"sale loss is NaN":       func(p *Params) { p.Limits.SaleLoss = market.Bps(math.NaN()) },
		"the minimum cost is 151 bps: give from 0 to 150 bps": func(p *Params) { p.Limits.MinCost = 151 },
	} {
		p := w.params
		change(&p)
		if _, err := DeployData(p); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for i, change := range []func(*Terms){
		func(t *Terms) { t.USDC, t.Token = t.Token, t.USDC },
		func(t *Terms) { t.Token = stranger },
		func(t *Terms) { t.SequencerFeed = stranger },
		func(t *Terms) { t.PerpFeed = t.SequencerFeed },
	} {
		p := w.params
		change(&p.Terms)
		var revert *evm.RevertError
		if _, err := w.chain.Deploy(owner, must(DeployData(p))); !errors.As(err, &revert) || errorName(revert.Data) != "BadTerms" {
			t.Errorf("terms %d: %v", i, err)
		}
	}
}

func TestClientAndContractAgreeOnTheCeilings(t *testing.T) {
	w := newWorld(t, 18)
	top := DefaultLimits()
	top.PurchaseLoss, top.SaleLoss, top.DailyPurchaseLoss, top.DailySaleLoss = lossCeiling, lossCeiling, lossCeiling, lossCeiling
	top.DailyReportMove, top.MarginCap, top.MinCost, top.MaxCost = lossCeiling, wholeBps, costCeiling, costCeiling
	w.send(owner, must(w.SetLimits(top)))
	for _, exceed := range []func(*bindings.Limits){
		func(l *bindings.Limits) { l.PurchaseLossPpm++ }, func(l *bindings.Limits) { l.SaleLossPpm++ },
		func(l *bindings.Limits) { l.DailyPurchaseLossPpm++ }, func(l *bindings.Limits) { l.DailySaleLossPpm++ },
		func(l *bindings.Limits) { l.DailyReportMovePpm++ }, func(l *bindings.Limits) { l.MarginCapPpm++ },
		func(l *bindings.Limits) { l.MinCostPpm++ }, func(l *bindings.Limits) { l.MaxCostPpm++ },
		func(l *bindings.Limits) { l.MaxReportAge = 0 }, func(l *bindings.Limits) { l.MaxTokenFeedAge = 0 },
		func(l *bindings.Limits) { l.MaxPerpFeedAge = 0 },
	} {
		raw := top.encode()
		exceed(&raw)
		w.reverts(owner, w.tx(contract.PackSetLimits(raw)), "BadLimits")
		if _, err := w.SetLimits(decodeLimits(raw)); !input.IsError(err) {
			t.Errorf("the client accepts %+v", raw)
		}
	}
}

func TestEveryErrorHasWordsAndAFix(t *testing.T) {
	all := contract.GetABI().Errors
	if len(all) != len(explanations) {
		t.Errorf("the contract has %d errors and %d explanations", len(all), len(explanations))
	}
	for name, e := range all {
		var arguments []any
		for _, in := range e.Inputs {
			arguments = append(arguments, sample(in.Type))
		}
		words := Explain(append(e.ID[:selectorBytes:selectorBytes], must(e.Inputs.Pack(arguments...))...))
		if !strings.Contains(words, ": ") || strings.ContainsAny(words, "{}") {
			t.Errorf("%s is explained as %q", name, words)
		}
	}
}

func sample(t abi.Type) any {
	switch {
	case t.T == abi.AddressTy:
		return alice
	case t.T == abi.BytesTy:
		return []byte{}
	case t.Size == 8:
		return uint8(1)
	}
	return maxUint
}

func TestExplain(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.sellBasis(w.short, 0, 0)
	got := w.reverts(keeper, w.marginTx(market.CCTP, 300*thousand+50*cent), "MarginCapExceeded")
	if want := "the margin cap leaves room for 300000 USDC, not 300000.5 USDC: send less, or have the owner raise the cap"; got != want {
		t.Errorf("got %q", got)
	}
	cut := contract.GetABI().Errors["Expired"].ID
	for want, data := range map[string][]byte{
		"no reason":       nil,
		"0xdeadbeef":      common.FromHex("deadbeef"),
		"not the vault's": cut[:10],
	} {
		if got := Explain(data); !strings.Contains(got, want) {
			t.Errorf("%x is explained as %q", data, got)
		}
	}
}
