package paper

import (
	"context"
	"errors"
	"testing"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

func purchase(paid market.USD, got market.Qty) market.Call {
	return market.Call{Kind: market.CallSwap, Swap: market.Swap{Quote: market.Exchange{BuySpot: true, USD: paid, Qty: got}}}
}

func TestASwapFillsAtItsQuoteAndClosesTheVaultUntilAReport(t *testing.T) {
	w := newWorld(t)
	b, call := w.open(), purchase(20_010*usd, 10*eth)
	result := must(w.call(b, call))
	if !result.Succeeded || result.Gas <= 0 || result.Events[0].Swap != call.Swap.Quote {
		t.Errorf("the result is %+v", result)
	}
	v := w.vault(b)
	want(t, "cash", v.Cash, 979_990*usd)
	want(t, "assets", v.TotalAssets, 999_990*usd)
	want(t, "block", v.Block, result.Block)
	want(t, "open", v.Open, false)
	must(w.call(b, market.Call{Kind: market.CallReport}))
	want(t, "open after a report", w.vault(b).Open, true)
}

func TestCallsThatTheVaultWouldRevert(t *testing.T) {
	w := newWorld(t)
	b := w.open()
	for name, call := range map[string]market.Call{
		"more cash than it has":  purchase(1_000_001*usd, eth),
		"spot that it has not":   {Kind: market.CallSwap, Swap: market.Swap{Quote: market.Exchange{USD: usd, Qty: 1}}},
		"margin over the cap":    {Kind: market.CallSendMargin, Route: market.CCTP, USD: 500_001 * usd},
		"margin under the fee":   {Kind: market.CallSendMargin, Route: market.CCTP, USD: usd / 5},
		"cash that has not come": {Kind: market.CallReport, Report: market.VaultReport{CountCash: 1}},
		"an empty queue":         {Kind: market.CallFulfil, USD: usd},
		"nothing to bridge":      {Kind: market.CallBridge, USD: 10 * usd},
	} {
		if _, err := w.call(b, call); !errors.Is(err, market.ErrReverted) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	want(t, "cash", w.vault(b).Cash, 1_000_000*usd)
}

func TestANonceIsUsedOnceAndALateTransactionReverts(t *testing.T) {
	w := newWorld(t)
	ctx, chain, call := t.Context(), w.open().Chain(), purchase(2000*usd, eth)
	call.Deadline = dawn.Add(time.Minute)
	first, second := must(chain.Sign(ctx, call, 0)), must(chain.Sign(ctx, call, 1))
	if chain.Broadcast(ctx, second) == nil || must(chain.Result(ctx, second.Hash)).Mined {
		t.Error("a nonce was mined out of turn")
	}
	want(t, "first copy", chain.Broadcast(ctx, first), nil)

	w.wait(2 * time.Minute)
	b := w.open()
	chain = b.Chain()
	want(t, "second copy", chain.Broadcast(ctx, first), market.ErrNonceUsed)
	want(t, "its receipt", must(chain.Result(ctx, first.Hash)).Succeeded, true)
	want(t, "late", chain.Broadcast(ctx, second), nil)
	if late := must(chain.Result(ctx, second.Hash)); !late.Mined || late.Succeeded {
		t.Errorf("the late transaction's result is %+v", late)
	}
	want(t, "spot", w.vault(b).Spot, eth)
}

func TestEachRouteTakesItsTimeAndFee(t *testing.T) {
	for route, c := range map[market.MarginRoute]struct {
		takes        time.Duration
		there, again market.USD
	}{market.CCTP: {time.Minute, market.Dollars(999.8), market.Dollars(499.8)}, market.Bridge2: {5 * time.Minute, 1000 * usd, 499 * usd}} {
		w := newWorld(t)
		b := w.open()
		must(w.call(b, market.Call{Kind: market.CallSendMargin, Route: route, USD: 1000 * usd}))
		want(t, "assets while margin travels", w.vault(b).TotalAssets, 1_000_000*usd)
		if route == market.Bridge2 {
			must(w.call(b, market.Call{Kind: market.CallBridge, USD: w.vault(b).CashAtAccount}))
		}
		w.wait(c.takes - time.Second)
		want(t, "early margin", w.account(b).RawUSD, 0)
		w.wait(time.Second)
		want(t, "margin", w.account(b).RawUSD, c.there)

		withdraw := func(amount market.USD) market.Verdict {
			return must(b.Perp().Send(t.Context(), must(b.Perp().SignWithdrawal(route, amount)))).Verdict
		}
		want(t, "more than is there", withdraw(c.there+1), market.Refused)
		want(t, "withdrawal", withdraw(500*usd), market.Executed)
		want(t, "early cash", w.vault(b).UncountedCash, 0)
		w.wait(c.takes)
		want(t, "uncounted", w.vault(b).UncountedCash, c.again)
		want(t, "cash before a report", w.vault(b).Cash, 999_000*usd)
		must(w.call(b, market.Call{Kind: market.CallReport, Report: market.VaultReport{CountCash: c.again}}))
		want(t, "cash", w.vault(b).Cash, 999_000*usd+c.again)
	}
}

func TestNoCapitalIsBadInput(t *testing.T) {
	w := newWorld(t)
	if _, err := Open(t.Context(), Options{Clock: w.clock, Journal: w.journal, Market: w}); !input.IsError(err) {
		t.Errorf("got %v", err)
	}
}

func TestModelledQuotes(t *testing.T) {
	w := newWorld(t)
	route := ModelledRoute(w.open().LatestMark)
	// A million pays 5 bps of fee and moves the price by 50.
	swap := must(route.Swap(t.Context(), market.SwapRequest{Pay: market.Exchange{Qty: 500 * eth}, Tolerance: 10}))
	want(t, "route", swap.Route, "modelled")
	want(t, "sale", swap.Quote.USD, market.Dollars(999_500/1.005))
	want(t, "floor", swap.Floor.USD, swap.Quote.USD.Times(0.999))
	bought := must(route.Quote(t.Context(), market.Exchange{BuySpot: true, USD: 1_000_000 * usd}))
	want(t, "purchase", bought.Qty, market.Coins(497.26368159))

	w.down = true
	w.wait(time.Minute)
	if _, err := route.Quote(context.Background(), bought); !errors.Is(err, market.ErrNoQuote) {
		t.Errorf("with a stale mark: %v", err)
	}
}
