package paper

import (
	"context"
	"encoding/json"
	"testing"
	"time"

	"basiskeeper/market"
)

func TestAnOrderWalksTheBookWithinItsLimit(t *testing.T) {
	w := newWorld(t)
	b := w.funded(100_000 * usd)
	reply := w.order(b, short(250*eth, 1998))
	want(t, "reply", reply, market.Reply{Verdict: market.Executed, Filled: 200 * eth, AvgPrice: market.PriceOf(1998.5)})

	// 399,700 of proceeds, less 4.5 bps. A tenth of the 400,000 of notional is locked.
	account := w.account(b)
	want(t, "raw", account.RawUSD, market.Dollars(499_520.135))
	want(t, "withdrawable", account.Withdrawable, market.Dollars(59_520.135))
	want(t, "status", must(b.Perp().OrderStatus(t.Context(), "short")), market.OrderEnded)
	want(t, "status of another", must(b.Perp().OrderStatus(t.Context(), "other")), market.OrderUnknown)

	reply = w.order(b, market.Order{Buy: true, ReduceOnly: true, Size: 900 * eth, Limit: market.PriceOf(2100)})
	want(t, "reduce-only reply", reply, market.Reply{Verdict: market.Executed, Filled: 200 * eth, AvgPrice: market.PriceOf(2001.5)})
}

func TestOrdersThatTheVenueWouldTurnDown(t *testing.T) {
	for name, c := range map[string]struct {
		order   market.Order
		verdict market.Verdict
	}{
		"just enough margin":   {short(12*eth+eth/2, 1990), market.Executed},
		"too little margin":    {short(12*eth+eth/2+eth/10_000, 1990), market.Unfilled},
		"limit off the book":   {short(eth, 1999.5), market.Unfilled},
		"under the minimum":    {short(eth/200, 1990), market.Unfilled},
		"nothing to reduce":    {market.Order{Buy: true, ReduceOnly: true, Size: eth, Limit: market.PriceOf(2100)}, market.Unfilled},
		"sent after it lapsed": {market.Order{Size: eth, Limit: market.PriceOf(1990), Expires: dawn}, market.Refused},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			b := w.funded(1000 * usd)
			want(t, "verdict", w.order(b, c.order).Verdict, c.verdict)
			want(t, "has a short", w.account(b).Short > 0, c.verdict == market.Executed)
		})
	}
}

func TestSizesAreRoundedDownToTheLot(t *testing.T) {
	b := newWorld(t).funded(1000 * usd)
	order, _, err := b.Perp().SignOrder(short(market.Coins(1.23456), 1990))
	want(t, "size", must(order, err).Size, market.Coins(1.2345))
	if _, _, err := b.Perp().SignOrder(short(market.Coins(0.00009), 1990)); err == nil {
		t.Error("an order under one lot was signed")
	}
}

func TestTheSameBytesRunOnceAcrossARestart(t *testing.T) {
	w := newWorld(t)
	b := w.funded(100_000 * usd)
	order, withdrawal := w.sign(b, short(eth, 1990)), must(b.Perp().SignWithdrawal(market.CCTP, 500*usd))

	ended, end := context.WithCancel(t.Context())
	end()
	if _, err := b.Perp().Send(ended, order); err == nil || w.account(b).Short != 0 {
		t.Fatal("an order ran that could not be stored")
	}
	w.down = true
	want(t, "with no book", must(b.Perp().Send(t.Context(), order)).Verdict, market.Refused)
	w.down = false

	for _, verdict := range []market.Verdict{market.Executed, market.NonceUsed} {
		want(t, "withdrawal", must(b.Perp().Send(t.Context(), withdrawal)).Verdict, verdict)
		want(t, "order", must(b.Perp().Send(t.Context(), order)).Verdict, verdict)
		b = w.open()
	}
	want(t, "raw", w.account(b).RawUSD, market.Dollars(100_000-500+1999-0.89955))
}

func TestFundingIsPaidAtTheSettledRateOnTheOracle(t *testing.T) {
	w := newWorld(t)
	b := w.funded(100_000 * usd)
	w.order(b, short(100*eth, 1990))
	before := w.account(b).RawUSD

	w.wait(time.Hour)
	want(t, "paid for one o'clock", w.account(b).RawUSD-before, market.Dollars(199_800*1e-5))

	// The short that is closed while rates are missing is still paid for two o'clock, and not for three.
	w.ratesDown = true
	w.wait(time.Hour)
	w.order(b, market.Order{Buy: true, ReduceOnly: true, Size: 50 * eth, Limit: market.PriceOf(2100)})
	before = w.account(b).RawUSD
	w.ratesDown = false
	w.wait(2 * time.Hour)
	b = w.open()
	late := market.Dollars(199_800*2e-5 + 99_900*(3e-5+4e-5))
	want(t, "paid late", w.account(b).RawUSD-before, late)

	w.wait(10 * time.Minute)
	want(t, "paid once", w.account(w.open()).RawUSD-before, late)
	rows := must(b.Perp().Funding(t.Context(), dawn.Add(2*time.Hour)))
	if len(rows) != 1 || rows[0].Amount != late {
		t.Errorf("the history shows %+v", rows)
	}
}

func TestASpikeBetweenReadsLiquidates(t *testing.T) {
	// The raw balance is 219,810.045, so the barrier is at 2155.0004, and the backstop takes over from 2169.18.
	for _, c := range []struct {
		spike  float64
		short  market.Qty
		margin market.USD
	}{{2155, 100 * eth, market.Dollars(19_810.045)}, {2156, 0, market.Dollars(4210.045)}, {2170, 0, 0}} {
		w := newWorld(t)
		b := w.funded(20_000 * usd)
		w.order(b, short(100*eth, 1990))
		b.Mark(market.Mark{Price: market.PriceOf(c.spike)})
		b.Mark(w.mark())
		account := w.account(b)
		want(t, "short", account.Short, c.short)
		want(t, "margin", account.Margin(w.price), c.margin)
		fills := must(b.Perp().Fills(t.Context(), dawn))
		want(t, "told as a liquidation", fills[len(fills)-1].Cause == market.ByLiquidation, c.short == 0)
	}
}

func TestMarginSavesTheShortOnlyIfItArrivesBeforeTheSpike(t *testing.T) {
	for after, left := range map[time.Duration]market.Qty{59 * time.Second: 0, 61 * time.Second: 100 * eth} {
		w := newWorld(t)
		b := w.funded(20_000 * usd)
		w.order(b, short(100*eth, 1990))
		must(w.call(b, market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: 50_000 * usd}))
		w.wait(after)
		b.Mark(market.Mark{Price: market.PriceOf(2200)})
		w.wait(time.Minute)
		want(t, "short after a spike at "+after.String(), w.account(b).Short, left)
	}
}

func TestADelistingSettlesTheShort(t *testing.T) {
	w := newWorld(t)
	b := w.funded(20_000 * usd)
	w.order(b, short(10*eth, 1990))
	w.delisted = true
	must(b.Perp().Instrument(t.Context()))
	want(t, "short", w.account(b).Short, 0)
	want(t, "cause", must(b.Perp().Fills(t.Context(), dawn))[1].Cause, market.BySettlement)
	want(t, "a new order", w.order(b, short(eth, 1990)).Verdict, market.Unfilled)
}

func TestTheStoredStateStopsGrowing(t *testing.T) {
	w := newWorld(t)
	b := w.funded(100_000 * usd)
	first := w.sign(b, short(eth, 1990))
	must(b.Perp().Send(t.Context(), first))
	w.ratesDown = true
	sizeAfter := func(rounds int) int {
		for range rounds {
			w.wait(time.Hour)
			w.order(b, short(eth, 1990))
			must(w.call(b, market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: 100 * usd}))
		}
		return len(must(json.Marshal(b.read())))
	}
	if full, later := sizeAfter(keptRows+5), sizeAfter(2*keptRows); later > full*103/100 {
		t.Errorf("the state grew from %d bytes to %d", full, later)
	}
	want(t, "a forgotten nonce", must(b.Perp().Send(t.Context(), first)).Verdict, market.NonceUsed)
}
