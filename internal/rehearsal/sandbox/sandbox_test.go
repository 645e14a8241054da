package sandbox

import (
	"errors"
	"math"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/internal/research/history"
	"basiskeeper/market"
)

func TestHedgedPositionEarnsTheTapesFunding(t *testing.T) {
	h := start(t, Options{Bars: hourlyBars(2500, 2600, 2400, 2500, 2500), Funding: []market.FundingRate{
		{Time: tapeStart.Add(time.Hour + 40*time.Millisecond), Rate: 1e-4}, {Time: tapeStart.Add(2 * time.Hour), Rate: -2e-4},
		{Time: tapeStart.Add(4 * time.Hour), Rate: 0},
	}})
	h.expect("it starts flat", !h.Opened())
	h.open()
	h.expect("it is open and settled", h.Opened() && h.Settled())
	before := h.books()
	check(h.Play(ctx))

	b := h.books()
	// The clock's hours fall 23 s before the tape's, when the price is a step short of the close.
	h.near("funding", b.FundingUSD, b.Short*(2600*1e-4-2400*2e-4+2500*market.BaseFundingRate), 0.1)
	h.expect("the missing hour is reported", b.FundingGapHours == 1 && h.said("no rate for 2025-05-08T03:00:00Z"))
	peak := before.MarginUSD - 100*b.Short + b.Short*2600*1e-4
	h.near("least alpha", b.MinAlpha, peak/(peak+2600*b.Short), 1e-5)
	h.near("start equity", b.StartEquityUSD, 100_000, 0)
	h.expect("the tape's date has advanced", h.TapeTime(h.time.Now()).Equal(tapeStart.Add(4*time.Hour)))
	h.expect("requests are counted", b.Transactions == 3 && b.ExchangeActions == 1 && b.OneInchCalls == 1 && b.RPCCalls > 9 && b.GasETH > 0)
	h.expect("it plays once", h.Play(ctx) != nil)
	h.balanced()
}

func TestWaitingIsLiquidatedOnAWick(t *testing.T) {
	h := start(t, Options{Bars: []market.Bar{{Time: tapeStart, Open: 2500, High: 3100, Low: 2500, Close: 2500}}})
	h.open()
	check(h.Play(ctx))
	b := h.books()
	h.expect("it was liquidated", b.Liquidations > 0 && b.Short == 0 && h.said("LIQUIDATED"))
	h.near("least alpha", b.MinAlpha, 0.0196-0.00125, 0.00125)
	h.expect("the spot was left bare", b.MaxUnhedgedSeconds > 1800 && b.FinalDeltaUSD > 70_000 && len(b.Trades) == 1)
}

func TestTradesAreClassifiedByTheirEffect(t *testing.T) {
	h := start(t, Options{Bars: hourlyBars(2500, 2500)})
	h.open()
	check(h.swap(-4))
	h.wait(7 * time.Second)
	check(errors.Join(h.order(1), h.order(3))) // two orders hedge one sale
	check(h.order(2))                          // the short alone
	check(h.swap(-2))                          // and the spot that it uncovered
	check(h.swap(1))                           // a purchase that is sold again, and so owns no later order
	check(errors.Join(h.swap(h.books().Short-h.books().Spot), h.order(-1)))

	var sides []market.Side
	b := h.books()
	for _, trade := range b.Trades {
		sides = append(sides, trade.Side)
	}
	want := []market.Side{market.BuyBasis, market.SellBasis, market.PerpOnly, market.SpotOnly, market.BuyBasis, market.SpotOnly, market.PerpOnly}
	if !slices.Equal(sides, want) || len(b.Trades[1].OrderIDs) != 2 || len(b.Trades[1].SwapTx) != 66 || b.Trades[2].SwapTx != "" {
		t.Errorf("%+v", b.Trades)
	}
	h.near("the longest gap", b.MaxUnhedgedSeconds, 7, 0)
	h.near("perp_only", b.Trades[2].USD, 5000, 1)
	h.balanced()
}

func TestTransfersTakeTheirTime(t *testing.T) {
	h := start(t, Options{Bars: hourlyBars(2500, 2500, 2500), Scenario: events("{at: 30m, do: transfer_delay, by: 10m, for: 1m}")})
	a := h.Access()
	takes := func(what string, d time.Duration) {
		t.Helper()
		h.wait(d - time.Millisecond)
		h.expect(what+" is under way", h.books().InTransitUSD > 0 && !h.Settled())
		h.balanced()
		h.wait(2 * time.Millisecond)
		h.expect(what+" has landed", h.books().InTransitUSD == 0 && h.Settled())
	}
	check(h.sendMargin(1000, market.CCTP))
	takes("CCTP", 20*time.Second)
	check(h.sendMargin(1000, market.Bridge2))
	h.FundGas(a.Addresses.Account)
	check(h.send(a.Keys.Master, a.Addresses.USDC, contracts.NewToken().PackTransfer(a.Addresses.Bridge, usdOf(1000).Units())))
	takes("Bridge2", time.Minute)
	check(h.withdraw("500", a.Addresses.Vault))
	takes("a withdrawal", 4*time.Minute)
	h.play()
	h.wait(30*time.Minute + time.Second)
	check(h.withdraw("100", arbitrum.AddressOf(a.Keys.Guardian)))
	takes("a delayed withdrawal", 14*time.Minute)

	b := h.books()
	h.near("margin", b.MarginUSD, 1398, 1e-6)
	// Circle keeps the whole dollar that it was offered, and the activation and the bridge take one each.
	h.near("cost", b.CostUSD, 1+1+1+100, 1e-6)
	h.expect("paying a stranger is told", h.said("LOST 99.00"))
	h.balanced()
}

func TestHurryShrinksEverythingOnTheTape(t *testing.T) {
	h := start(t, Options{Bars: hourlyBars(2500, 2500, 2500, 2500), BarEvery: 36 * time.Second, Scenario: events("{at: 1h, do: post_only, for: 1h}")})
	h.open()
	from := h.time.Now()
	h.play()
	check(h.sendMargin(100, market.CCTP))
	h.wait(201 * time.Millisecond)
	h.expect("a hundredth of the delay is enough", h.Settled())
	h.wait(36 * time.Second)
	h.expect("the event is running", !h.Settled())
	h.wait(36 * time.Second)
	h.expect("the event is over", h.Settled())
	h.playing.Wait()
	h.near("the tape's length", h.time.Now().Sub(from).Seconds(), 108, 0)
	h.near("funding", h.books().FundingUSD, 3*h.books().Short*2500*market.BaseFundingRate, 1e-5)
}

func TestEventsFireBeforeTheKeeperIsAnswered(t *testing.T) {
	h := start(t, Options{Bars: hourlyBars(2500, 2500), Scenario: events(
		"{after: swap_mined, nth: 2, do: crash}", "{after: swap_mined, nth: 2, do: drop_reply}", "{after: order_filled, do: drop_reply}",
		"{after: transfer_sent, nth: 2, do: crash}", "{at: 30m, do: drop_reply}", "{at: 40m, after: order_filled, do: adl, share: 1}",
	)})
	h.open() // none of this counts: the tape has not begun
	h.play()
	h.expect("the first swap is answered", h.swap(-1) == nil && h.crashes.Load() == 0)
	h.expect("the order's answer is lost", h.hedge() != nil && h.Opened())
	h.expect("the second swap's answer is lost", h.swap(-1) != nil && h.crashes.Load() == 1 && !h.Opened())
	check(errors.Join(h.hedge(), h.sendMargin(10, market.CCTP), h.withdraw("10", h.vault.Address())))
	h.expect("transfers count both ways", h.crashes.Load() == 2)
	h.wait(31 * time.Minute)
	h.expect("one answer is lost", h.order(1) != nil && h.order(-1) == nil)
	h.wait(10 * time.Minute)
	check(h.order(1))
	h.expect("all fired", h.books().Short == 0 && h.books().EventsFired == 6)
}

func TestFaultsLastTheirTime(t *testing.T) {
	sell := func(h *hand) bool { return h.swap(-1) == nil }
	buyBack := func(h *hand) bool {
		before := h.books().Short
		return h.order(1) == nil && before-h.books().Short > 0.999
	}
	for fault, works := range map[string]func(*hand) bool{
		"sequencer_down": sell, "oneinch_down": sell, "bad_calldata": sell, "base_fee, times: 20": sell,
		"depeg, asset: token, share: 0.1": sell, "hyperliquid_down": buyBack, "post_only": buyBack, "partial_fill, share: 0.5": buyBack,
		"depeg, asset: usdc, share: 0.1": func(h *hand) bool { return h.swap(1) == nil },
	} {
		t.Run(fault, func(t *testing.T) {
			h := start(t, Options{Bars: hourlyBars(2500, 2500, 2500), Scenario: events("{at: 0s, for: 10m, do: "+fault+"}", "{at: 5m, for: 10m, do: "+fault+"}")})
			h.open()
			h.play()
			h.wait(12 * time.Minute)
			h.expect("the second outlasts the first", !works(h) && !h.Settled())
			h.wait(70 * time.Minute)
			h.report()
			h.expect("it is over", works(h) && h.Settled())
		})
	}
}

func TestDepositorsPersist(t *testing.T) {
	h := start(t, Options{Bars: hourlyBars(2500, 2500), Scenario: events(
		"{at: 0s, do: sequencer_down, for: 10m}", "{at: 1m, do: deposit, usd: 25000}", "{at: 2m, do: redeem, share: 0.5}",
	)})
	check(h.Play(ctx))
	h.expect("the deposit waits out the grace period", h.books().FlowsUSD == 0 && !h.Settled())
	h.near("pending", h.books().PendingRedemptionsUSD, 50_000, 0.01)
	h.wait(15 * time.Minute)
	h.report()
	h.wait(time.Minute)
	h.near("flows", h.books().FlowsUSD, 25_000, 0)
	check(h.keep(market.Call{Kind: market.CallFulfil, USD: usdOf(60_000)}))
	h.expect("the redemption is owed", h.books().OwedUSD > 49_000 && !h.Settled())
	h.balanced()
	h.wait(time.Minute)
	h.expect("it is claimed", h.books().PendingRedemptionsUSD == 0 && h.Settled())

	depositor := h.Access().Keys.Depositor
	address := arbitrum.AddressOf(depositor)
	exit := h.vault.Redeem(must(h.vault.PreviewWithdraw(ctx, usdOf(1000))), address, address)
	check(h.send(depositor, exit.To, exit.Data))
	h.balanced()
}

func TestPastEndsWhereTheSandboxStarts(t *testing.T) {
	bars := hourlyBars(2000, 2100, 2500, 9999)
	h := start(t, Options{Bare: true, Bars: bars[2:], PastBars: bars, PastFunding: []market.FundingRate{
		{Time: tapeStart.Add(-6 * time.Hour), Rate: 8e-4}, {Time: tapeStart.Add(2 * time.Hour), Rate: 16e-4}, {Time: tapeStart.Add(10 * time.Hour), Rate: 8},
	}})
	info := func(body string) string {
		return must(h.call(http.MethodPost, h.Access().HyperliquidURL+"/info", []byte(body)))
	}
	candles := info(`{"type":"candleSnapshot","req":{"coin":"ETH","interval":"1h","startTime":0}}`)
	h.expect("two past hours and this one", strings.Count(candles, `"t"`) == 3 && !strings.Contains(candles, "9999.0"))
	rates := info(`{"type":"fundingHistory","coin":"ETH","startTime":0}`)
	h.expect("eight-hour rates are spread", strings.Count(rates, `"time"`) == 16 && strings.Count(rates, `"0.0002"`) == 8)
	user := `"user":"` + h.Access().Addresses.Account.Hex() + `"}`
	h.expect("it is bare", info(`{"type":"extraAgents",`+user) == "[]" && info(`{"type":"userAbstraction",`+user) == `"default"`)
}

func TestRunRepeatsExactly(t *testing.T) {
	run := func() Books {
		h := start(t, Options{Seed: 3, Scenario: events("{at: 2h, do: adl, share: 0.1}")})
		h.open()
		check(h.Play(ctx))
		return h.books()
	}
	if first, second := run(), run(); !reflect.DeepEqual(first, second) {
		t.Errorf("%+v\n%+v", first, second)
	}
}

func TestWrongOptionsAreInputErrors(t *testing.T) {
	for want, options := range map[string]Options{
		"line 1 of the scenario: a sandbox on its own cannot crash": {Scenario: events("{at: 1h, do: crash}")},
		"keeper vault deposit": {Bare: true, Scenario: events("{at: 1h, do: deposit, usd: 5}")},
		"choose from BTC, ETH": {Coin: "WETH"},
		"mainnet or testnet":   {Network: "devnet"},
		"capital of NaN":       {CapitalUSD: math.NaN()},
		"no prices":            {Bars: []market.Bar{}},
		"price outside":        {Bars: hourlyBars(2500, 0)},
		"sort the prices":      {Bars: append(hourlyBars(1, 1), hourlyBars(1, 1)...)},
		"1ms or more":          {BarEvery: time.Nanosecond},
	} {
		if _, err := Start(options); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// Prices above the band are taken 4% higher, to leave room for a keeper whose last reset came earlier than this one's.
func TestSyntheticCrossesBothBoundariesForEverySeed(t *testing.T) {
	const target, lower, upper = 0.176, 0.106, 0.6
	for seed := range uint64(1000) {
		bars := Synthetic("ETH", seed, epoch)
		resetAt, resets, calmBars := bars[0].Open, 0, 0
		alphaAt := func(price float64) float64 { return 1 - (1-target)*price/resetAt }
		for i, bar := range bars {
			history.Walk(bar, func(_, price float64) {
				if alphaAt(price) < lower {
					resetAt, resets = price, resets+1
				}
			})
			low, high := bar.Low, bar.High
			for _, earlier := range bars[max(i-12, 0):i] {
				low, high = min(low, earlier.Low), max(high, earlier.High)
			}
			if calmBars++; alphaAt(bar.High*1.04) <= upper || high/low > 1.05 {
				calmBars = 0
			}
		}
		if resets == 0 || calmBars < 12*12 {
			t.Fatalf("seed %d: %d resets, then %d calm bars above the band", seed, resets, calmBars)
		}
	}
}

func TestRealClockStreamsWithoutFlush(t *testing.T) {
	s := must(Start(Options{Bars: hourlyBars(2500, 2510), BarEvery: time.Millisecond, Network: market.Testnet}))
	defer func() { check(s.Close()) }()
	socket, response, err := websocket.DefaultDialer.Dial(s.Access().StreamURL, nil)
	check(errors.Join(err, response.Body.Close(), socket.SetReadDeadline(time.Now().Add(time.Minute))))
	defer socket.Close()
	readUntil := func(want string) {
		for text := []byte{}; !strings.Contains(string(text), want); {
			_, text, err = socket.ReadMessage()
			check(err)
		}
	}
	unwatched := !s.Watched()
	check(socket.WriteMessage(websocket.TextMessage, []byte(`{"method":"subscribe","subscription":{"type":"activeAssetCtx","coin":"ETH"}}`)))
	readUntil(`"markPx":"2500.0"`)
	if !unwatched || !s.Watched() {
		t.Error("Watched does not follow the subscription")
	}
	check(s.Play(ctx))
	readUntil(`"markPx":"2510.0"`)
}
