package chain

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

const grand = 1000 * market.Dollar

func wantRevert(t *testing.T, err error, cause string) {
	t.Helper()
	if !errors.Is(err, market.ErrReverted) || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %v, want a revert because of %q", err, cause)
	}
}

func TestASwapFromSimulationToReceipt(t *testing.T) {
	w := newWorld(t)
	k, ctx := w.keeper(), t.Context()
	call := w.purchase(20 * grand)
	estimate := must(w.keeper(dryRun).Simulate(ctx, call))
	signed := w.sign(k, call)
	if result := must(k.Result(ctx, signed.Hash)); result.Mined {
		t.Fatalf("before the send: %+v", result)
	}

	result := w.mine(k, signed)
	if !result.Mined || !result.Succeeded || len(result.Events) != 1 || result.Events[0].Swap != call.Swap.Quote || result.Events[0].Tx != signed.Hash {
		t.Fatalf("got %+v for the quote %+v", result, call.Swap.Quote)
	}
	if result.Gas == 0 || estimate < result.Gas || estimate > 2*result.Gas {
		t.Errorf("paid %s ETH against an estimate of %s", result.Gas, estimate)
	}
	state := must(k.Observe(ctx))
	if state.Vault.Block != result.Block || state.NextNonce != 1 || state.Vault.Cash != 80*grand || state.Vault.Spot != call.Swap.Quote.Qty ||
		(market.Coin-state.Gas-result.Gas).Abs() > 1 {
		t.Errorf("observed %+v after %+v", state, result)
	}
}

func TestMarginAndReportReachTheVault(t *testing.T) {
	w := newWorld(t)
	k := w.keeper()
	report := market.VaultReport{ObservedAt: w.clock.Now(), Price: 2000 * market.OnePrice, ToAccount: grand}
	for _, c := range []struct {
		call market.Call
		want market.VaultEventKind
	}{
		{w.margin(market.CCTP, grand), market.MarginSent},
		{market.Call{Kind: market.CallReport, Deadline: w.soon(), Report: report}, market.Reported},
	} {
		if result := w.mine(k, w.sign(k, c.call)); !result.Succeeded || len(result.Events) != 1 || result.Events[0].Kind != c.want {
			t.Errorf("%s: %+v", c.call.Kind, result)
		}
	}
	_, err := w.keeper(func(o *KeeperOptions) { o.CCTPMaxFee = grand }).Simulate(t.Context(), w.margin(market.CCTP, 2*grand))
	wantRevert(t, err, "fee")
}

func TestARevertIsExplainedInTheVaultsWords(t *testing.T) {
	w := newWorld(t)
	call := w.purchase(101 * grand)
	_, signErr := w.keeper().Sign(t.Context(), call, 0)
	_, simulateErr := w.keeper(dryRun).Simulate(t.Context(), call)
	for _, err := range []error{signErr, simulateErr} {
		revert, ok := errors.AsType[*RevertError](err)
		if !ok || len(revert.Data) == 0 {
			t.Fatalf("got %v", err)
		}
		wantRevert(t, err, w.vault.Explain(revert.Data))
	}
}

func (w *world) swaps(k *Keeper) int {
	events := must(k.Events(w.t.Context(), 0, w.chain.BlockNumber()))
	return len(slices.DeleteFunc(events, func(e market.VaultEvent) bool { return e.Kind != market.Swapped }))
}

func TestTheBaseFeeTriplesBetweenEstimateAndSend(t *testing.T) {
	w := newWorld(t)
	k, ctx := w.keeper(), t.Context()
	first := w.sign(k, w.purchase(grand))
	w.chain.SetBaseFee(3 * baseFeeWei)
	if err := k.Broadcast(ctx, first); !errors.Is(err, market.ErrUnderpriced) {
		t.Fatalf("got %v", err)
	}
	second := must(k.Reprice(ctx, first))
	if result := w.mine(k, second); !result.Succeeded || second.Nonce != first.Nonce {
		t.Errorf("got %+v", result)
	}
	w.chain.SetBaseFee(baseFeeWei)
	if err := k.Broadcast(ctx, first); !errors.Is(err, market.ErrNonceUsed) || w.swaps(k) != 1 {
		t.Errorf("the first form got %v, and there are %d swaps", err, w.swaps(k))
	}
}

func TestASwapIsMinedAndItsReplyIsLost(t *testing.T) {
	w := newWorld(t)
	k, ctx := w.keeper(), t.Context()
	signed := w.sign(k, w.purchase(grand))
	w.dropReply.Store(true)
	if err := k.Broadcast(ctx, signed); err == nil || !strings.Contains(err.Error(), "outcome unknown") {
		t.Fatalf("got %v", err)
	}
	if err := k.Broadcast(ctx, signed); !errors.Is(err, market.ErrNonceUsed) {
		t.Errorf("the resend got %v", err)
	}
	if result := must(k.Result(ctx, signed.Hash)); !result.Succeeded || w.swaps(k) != 1 {
		t.Errorf("got %+v, and there are %d swaps", result, w.swaps(k))
	}
}

func TestAnOutageOutlastsTheDeadline(t *testing.T) {
	w := newWorld(t)
	k := w.keeper()
	signed := w.sign(k, w.purchase(grand))
	w.chain.SetDown(true)
	if err := k.Broadcast(t.Context(), signed); err == nil || !strings.Contains(err.Error(), "outcome unknown") {
		t.Fatalf("got %v", err)
	}
	w.pass(time.Hour)
	w.chain.SetDown(false)
	w.chain.SetBaseFee(3 * baseFeeWei)
	result := w.mine(k, must(k.Reprice(t.Context(), signed)))
	if !result.Mined || result.Succeeded || result.Gas == 0 || w.swaps(k) != 0 || must(k.Nonce(t.Context())) != 1 {
		t.Errorf("got %+v, want the nonce retired by a revert", result)
	}
}

func TestTheKeyRunsOutOfETH(t *testing.T) {
	w := newWorld(t)
	k := w.keeper()
	w.chain.SetBalance(addressOf("keeper"), big.NewInt(1))
	if err := k.Broadcast(t.Context(), w.sign(k, w.purchase(grand))); !errors.Is(err, market.ErrNoGas) {
		t.Errorf("got %v", err)
	}
}

func TestADryRunSignsAndSendsNothing(t *testing.T) {
	w := newWorld(t)
	k, ctx := w.keeper(dryRun), t.Context()
	left := w.sign(w.keeper(), w.purchase(grand))
	before := w.requests.Load()
	_, signErr := k.Sign(ctx, w.bridging(grand), 0)
	_, repriceErr := k.Reprice(ctx, left)
	for _, err := range []error{signErr, repriceErr, k.Broadcast(ctx, left)} {
		if !errors.Is(err, ErrNoKey) || w.requests.Load() != before {
			t.Errorf("got %v after %d requests", err, w.requests.Load()-before)
		}
	}
}

func TestARestartFiftyThousandBlocksBehind(t *testing.T) {
	w := newWorld(t)
	from := w.chain.BlockNumber() + 1
	for range 5 {
		w.chain.SkipBlocks(10_000)
		w.deposit(grand)
	}
	events, err := w.vault.Events(t.Context(), from, w.chain.BlockNumber())
	if err != nil || len(events) != 5 || events[4].Kind != market.Deposited || events[4].USD != grand {
		t.Errorf("got %+v, %v", events, err)
	}
}

func TestASwapLandsInTheMiddleOfAnObservation(t *testing.T) {
	for request := range int64(3) {
		w := newWorld(t)
		k := w.keeper()
		signed := w.sign(k, w.purchase(grand))
		w.requests.Store(0)
		w.onRequest.Store(new(func(n int64) {
			if n == request+1 {
				if err := k.Broadcast(t.Context(), signed); err != nil {
					t.Error(err)
				}
			}
		}))
		state := must(k.Observe(t.Context()))
		if swapped := state.Vault.Spot > 0; swapped != (state.NextNonce == 1) || swapped != (request == 0) {
			t.Errorf("mined before request %d: nonce %d with %s spot", request+1, state.NextNonce, state.Vault.Spot)
		}
		if trips := w.requests.Load() - 1; trips != 3 {
			t.Errorf("%d round trips", trips)
		}
	}
}

func TestAFeedThatCannotBeTrustedGivesNoPrice(t *testing.T) {
	w := newWorld(t)
	k := w.keeper()
	want := func(when string, eth, usdc market.Price) {
		t.Helper()
		if state, err := k.Observe(t.Context()); err != nil || state.ETHPrice != eth || state.USDCPrice != usdc || state.Vault.Cash != 100*grand {
			t.Errorf("%s: ETH %s, USDC %s, %v", when, state.ETHPrice, state.USDCPrice, err)
		}
	}
	want("fresh", 2000e8, 0.97e8)
	w.pass(time.Hour + time.Second)
	want("ETH is stale", 0, 0.97e8)
	w.setFeed(w.ethFeed, 2100e8)
	w.setFeed(w.usdcFeed, -1e18)
	want("USDC is negative", 2100e8, 0)
	w.setFeed(w.usdcFeed, 1e18)
	w.call(w.ethFeed, chainlink.PackSetBroken(true))
	want("ETH reverts", 0, 1e8)
	k = w.keeper(func(o *KeeperOptions) { o.ETHFeed = PriceFeed{} })
	want("no ETH feed", 0, 1e8)
	k = w.keeper(func(o *KeeperOptions) { o.USDCFeed.Address = owner })
	want("no contract there", 0, 0)
}

func TestNewKeeperRefusesHalfASetting(t *testing.T) {
	w := newWorld(t)
	for cause, spoil := range map[string]func(*KeeperOptions){
		"maximum age":    func(o *KeeperOptions) { o.USDCFeed.MaxAge = 0 },
		"permit name":    func(o *KeeperOptions) { o.Bridge.TokenName = "" },
		"key belongs to": func(o *KeeperOptions) { o.Address = owner },
		"or an address":  func(o *KeeperOptions) { o.Key = nil },
	} {
		options := w.keeper().options
		spoil(&options)
		if _, err := NewKeeper(w.node, w.vault, options); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("want %q, got %v", cause, err)
		}
	}
}

func TestReadsForTheDoctor(t *testing.T) {
	w := newWorld(t)
	ctx := t.Context()
	w.pass(time.Minute)
	feed := must(ReadFeed(ctx, w.node, w.ethFeed))
	if feed.Description != "ETH / USD" || feed.Decimals != 8 || feed.Price() != 2000e8 || feed.Age(w.clock.Now()) != time.Minute {
		t.Errorf("got %+v", feed)
	}
	if token := must(ReadToken(ctx, w.node, w.usdc)); token != (Token{Symbol: "USDC", Decimals: 6}) {
		t.Errorf("got %+v", token)
	}
	for _, address := range []common.Address{owner, w.usdc} {
		if _, err := ReadFeed(ctx, w.node, address); err == nil || !strings.Contains(err.Error(), address.Hex()) {
			t.Errorf("%s as a feed: %v", address, err)
		}
	}
}
