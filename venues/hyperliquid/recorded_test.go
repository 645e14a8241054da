package hyperliquid

import (
	"encoding/json"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/market"
)

type recording struct {
	Name    string
	Request struct {
		Type, Coin string
		User       common.Address
		Action     struct{ Type string }
	}
	Response, Frame, Message json.RawMessage
}

func recordings(t *testing.T, name string) []recording {
	return decoded[[]recording](shareddata.Read(t, "hyperliquid/"+name+".json"))
}

// replay returns a client that gets the recorded answer to every request.
func (r recording) replay(t *testing.T, coin string) *Client {
	return newClient(t, always(http.StatusOK, string(r.Response)), watching(r.Request.User, coin))
}

func TestRecordedListings(t *testing.T) {
	metas := recordings(t, "recorded/info-meta")
	for i, assets := range []map[string]int{{"BTC": 0, "ETH": 1, "ARB": 11}, {"BTC": 3, "ETH": 4, "ARB": 13}} {
		for coin, asset := range assets {
			equal(t, must(metas[i].replay(t, coin).Instrument(t.Context())).Asset, asset)
		}
		listed := decoded[wireMeta](metas[i].Response)
		for _, entry := range listed.Universe {
			equal(t, must(listed.tiers(entry.MarginTableID, entry.MaxLeverage))[0], market.MarginTier{MaxLeverage: entry.MaxLeverage})
		}
	}
	eth := must(metas[0].replay(t, "ETH").Instrument(t.Context()))
	equal(t, eth.Lot, qty("0.0001"))
	equal(t, eth.Theta(usd("1000000")), 0.02)

	contexts := recordings(t, "recorded/info-metaAndAssetCtxs")[0]
	equal(t, must(contexts.replay(t, "ETH").Mark(t.Context())), market.Mark{Price: price("1919.1"), Oracle: price("1920"), FundingRate: 0.0000111634})
	equal(t, must(contexts.replay(t, "MATIC").Mark(t.Context())).Price > 0, true) // delisted
}

func TestRecordedBooks(t *testing.T) {
	for i, r := range recordings(t, "recorded/info-l2Book") {
		var want market.Book
		baselineBook([]byte(`{"data":`+string(r.Response)+`}`), &want)
		equal(t, must(r.replay(t, r.Request.Coin).Book(t.Context())), want)
		equal(t, want.Bids.Best(), price([]string{"64641", "64639", "2.111"}[i]))
	}
}

func TestRecordedAccounts(t *testing.T) {
	states := recordings(t, "recorded/info-clearinghouseState")
	equal(t, must(states[1].replay(t, "ETH").Account(t.Context())), market.Account{Time: fromMillis(1765661071083)})

	// One recording was cut down and the other predates the time field, so as they stand both are incomplete.
	failsWith(t, errOf(states[0].replay(t, "DYDX").Account(t.Context())), "withdrawable")
	failsWith(t, errOf(states[2].replay(t, "BTC").Account(t.Context())), "time")
	states[0].Response = append([]byte(`{"time":1,"withdrawable":"2.0",`), states[0].Response[1:]...)
	equal(t, must(states[0].replay(t, "DYDX").Account(t.Context())), market.Account{
		Time: fromMillis(1), RawUSD: usd("1887689.272818"), Short: qty("100480.9"), Withdrawable: usd("2"), OtherCoins: 2,
	})
}

func TestRecordedStanding(t *testing.T) {
	venue := answers{}
	for _, r := range recordings(t, "recorded/info-account-misc") {
		venue[r.Request.Type] = strings.ReplaceAll(string(r.Response), "0xc06e6617005c1888aeb8b3017fe00f82b7b84fc0", "$AGENT")
	}
	c := newClient(t, healthy(venue))
	failsWith(t, c.CheckAccount(t.Context()), "one of Hyperliquid's own vaults") // the role that was recorded
	equal(t, must(c.Standing(t.Context())), market.Standing{
		RequestsLeft: 170043731737 - 36589831368, AgentExpiry: fromMillis(1771174068515), TakerFee: 3, Leverage: 10,
		SpotUSD: usd("19.996999"), DepositRoute: market.CCTP, WithdrawalRoute: market.Bridge2,
	})
}

func TestRecordedOrdersAndReplies(t *testing.T) {
	var statuses []market.OrderStatus
	for _, r := range recordings(t, "recorded/info-orderStatus") {
		statuses = append(statuses, must(r.replay(t, "ETH").OrderStatus(t.Context(), orderID)))
	}
	equal(t, statuses, []market.OrderStatus{market.OrderUnknown, market.OrderEnded, market.OrderEnded, market.OrderEnded})

	var verdicts []market.Verdict
	for _, r := range recordings(t, "recorded/exchange") {
		if r.Request.Action.Type != "order" {
			continue
		}
		reply, err := r.replay(t, "ETH").Send(t.Context(), someAction)
		equal(t, err != nil, strings.Contains(string(r.Response), "resting"))
		equal(t, strings.Contains(reply.Message, "encoding fault"), reply.Verdict == market.Refused)
		verdicts = append(verdicts, reply.Verdict)
	}
	equal(t, verdicts, []market.Verdict{"", market.Unfilled, market.Refused, market.Unfilled, "", market.Refused, "", ""})
}

func TestRecordedHistory(t *testing.T) {
	ctx, ever := t.Context(), time.Time{}
	fills := recordings(t, "recorded/info-userFillsByTime")
	equal(t, must(fills[0].replay(t, "ETH").Fills(ctx, ever))[1], market.Fill{
		Time: fromMillis(1755857910772), TradeID: 912424546441675, Size: qty("0.0025"), Price: price("4303.7"), Fee: usd("0.004841"), Cause: market.ByOrder,
	})
	equal(t, must(fills[1].replay(t, "ETH").Fills(ctx, ever)), nil)
	equal(t, must(fills[2].replay(t, "DASH").Fills(ctx, ever))[0].Size, qty("0.56"))

	funding := recordings(t, "recorded/info-userFunding")
	equal(t, must(funding[0].replay(t, "DYDX").Funding(ctx, ever))[0], market.FundingPayment{Time: fromMillis(1784394000035), Amount: usd("0.186634"), Rate: 0.0000125})
	equal(t, must(funding[1].replay(t, "ARB").Funding(ctx, ever))[0].Amount, usd("2.694388"))

	var amounts []string
	for _, entry := range must(recordings(t, "recorded/info-userNonFundingLedgerUpdates")[0].replay(t, "ETH").Ledger(ctx, ever)) {
		amounts = append(amounts, entry.Amount.String())
	}
	equal(t, amounts, []string{"2703997.45", "-12", "-2684105.01", "1099994.98"})

	bars := must(recordings(t, "recorded/info-candleSnapshot")[0].replay(t, "kPEPE").Candles(ctx, ever, start))
	equal(t, len(bars), 8)
	equal(t, bars[0], market.Bar{Time: fromMillis(1684699200000), Open: 0.001601, High: 0.001616, Low: 0.001601, Close: 0.001604})

	for i, r := range recordings(t, "recorded/info-fundingHistory") {
		equal(t, must(r.replay(t, "BTC").FundingRates(ctx, ever, start))[0].Rate, []float64{0.0000125, -0.00061334}[i])
	}
}

func TestRecordedFrames(t *testing.T) {
	frames, seen := recordings(t, "recorded/ws-frames"), new(events)
	for _, coin := range []string{"SHIA", "BANANA", "MOODENG"} {
		d := dispatcher{client: newClient(t, nil, watching(us, coin)), handler: seen}
		for _, r := range frames {
			must(d.dispatch(r.Frame))
		}
	}
	equal(t, seen.order, []string{"book", "book", "mark"})
	equal(t, []market.Price{seen.books[0].Mid(), seen.books[1].Mid()}, []market.Price{0, price("59.8055")})
	equal(t, seen.marks[0], market.Mark{Price: price("0.19963"), Oracle: price("0.1995"), FundingRate: 0.00004863})

	// Recorded on a channel with the same rows: a fill against another user's liquidation.
	d := dispatcher{client: newClient(t, nil, watching(us, "BTC")), handler: seen}
	must(d.dispatch([]byte(strings.Replace(string(frames[6].Frame), `"user"`, `"userFills"`, 1))))
	fill := seen.activities[0].Fills[0]
	equal(t, []string{string(fill.Cause), fill.OrderID}, []string{"order", "0xe8d5fd7ebbb4c3cff4d1803472a11463"})
}

func TestDocumentedShapes(t *testing.T) {
	c, seen := newClient(t, nil, watching(common.HexToAddress(strings.Repeat("1", 40)), "ETH")), new(events)
	d := dispatcher{client: c, handler: seen}
	var verdicts []market.Verdict
	for _, r := range recordings(t, "made-up") {
		switch {
		case strings.HasPrefix(r.Name, "ws:"):
			must(d.dispatch(r.Message))
		case strings.HasPrefix(r.Name, "exchange:"):
			verdicts = append(verdicts, must(c.readReply(r.Message)).Verdict)
		}
	}
	equal(t, verdicts, []market.Verdict{market.Executed, market.Executed, market.Unfilled, market.Executed, market.NonceUsed})
	equal(t, seen.accounts[0].Margin(price("2500")), usd("2495.5"))
	for i, cause := range []market.FillCause{market.ByOrder, market.ByDeleveraging, market.ByLiquidation} {
		equal(t, seen.activities[i].Fills[0].Cause, cause)
	}
	equal(t, seen.activities[3].Funding[0].Amount, usd("0.125"))
	for i, route := range []market.MarginRoute{market.Bridge2, market.CCTP} {
		entry := seen.activities[4+i].Ledger[0]
		equal(t, entry, market.LedgerEntry{Time: entry.Time, Key: entry.Key, Amount: usd("-100"), Nonce: 1790000000000, Route: route})
	}
}
