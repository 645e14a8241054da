package hyperliquid

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"basiskeeper/market"
)

// fillRow writes a fill. Members in extra come last, and so override the others.
func fillRow(ms int64, tradeID int, extra string) string {
	return fmt.Sprintf(`{"coin":"ETH","px":"2500.0","sz":"4.0","side":"B","time":%d,"dir":"Close Short","fee":"4.5","tid":%d%s}`, ms, tradeID, extra)
}

// pages serves count rows, perMilli of them to each step of time, cut off at pageRows as the venue does.
func pages(count, perMilli, pageRows int, stepMillis int64, write func(ms int64, i int) string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var q query
		must(0, json.NewDecoder(r.Body).Decode(&q))
		if q.Candles != nil {
			q.StartTime, q.EndTime = &q.Candles.StartTime, &q.Candles.EndTime
		}
		var rows []string
		for i := 0; i < count && len(rows) < pageRows; i++ {
			if ms := int64(1+i/perMilli) * stepMillis; ms >= *q.StartTime && (q.EndTime == nil || ms <= *q.EndTime) {
				rows = append(rows, write(ms, i))
			}
		}
		_, _ = io.WriteString(w, "["+strings.Join(rows, ",")+"]")
	})
}

func TestPagingLosesAndRepeatsNothing(t *testing.T) {
	write := func(ms int64, i int) string { return fillRow(ms, i, "") }
	for _, test := range []struct{ count, perMilli, pageRows int }{
		{0, 1, 2000}, {2000, 1, 2000}, {4500, 7, 2000}, {1200, 7, 500}, {1400, 700, 2000},
	} {
		fills := must(newClient(t, pages(test.count, test.perMilli, test.pageRows, 1, write)).Fills(t.Context(), time.Time{}))
		equal(t, len(fills), test.count)
		for i, fill := range fills {
			if fill.TradeID != uint64(i) {
				t.Fatalf("%+v: fill %d has id %d", test, i, fill.TradeID)
			}
		}
	}
	equal(t, len(must(newClient(t, pages(30, 3, 2000, 1, write)).Fills(t.Context(), fromMillis(10)))), 3)
	failsWith(t, errOf(newClient(t, pages(2001, 2001, 2000, 1, write)).Fills(t.Context(), time.Time{})), "share the time")
}

func TestFundingPagesPastOtherCoins(t *testing.T) {
	payments := must(newClient(t, pages(1200, 3, 500, 1000, func(ms int64, i int) string {
		return fmt.Sprintf(`{"time":%d,"delta":{"coin":%q,"usdc":"-0.5","fundingRate":"-0.0001","nSamples":null}}`, ms, []string{"BTC", "xyz:ETH", "ETH"}[i%3])
	})).Funding(t.Context(), time.Time{}))
	equal(t, len(payments), 400)
	equal(t, payments[399], market.FundingPayment{Time: fromMillis(400_000), Amount: usd("-0.5"), Rate: -0.0001})
}

func TestIdenticalLedgerRowsKeepDistinctStableKeys(t *testing.T) {
	c := newClient(t, pages(900, 3, 500, 1, func(ms int64, _ int) string {
		return fmt.Sprintf(`{"time":%d,"hash":"0x0","delta":{"type":"deposit","usdc":"5.0"}}`, ms)
	}))
	all := must(c.Ledger(t.Context(), time.Time{}))
	keys := map[string]bool{}
	for _, entry := range all {
		keys[entry.Key] = true
	}
	equal(t, len(keys), 900)
	equal(t, must(c.Ledger(t.Context(), fromMillis(299))), all[894:])
}

func TestCandlesAreClosedAndInRange(t *testing.T) {
	const hour = 3_600_000
	c := newClient(t, pages(2000, 1, 5000, hour, func(ms int64, _ int) string {
		return fmt.Sprintf(`{"t":%d,"T":%d,"o":"2.0","h":"4.0","l":"1.0","c":"3.0"}`, ms, ms+hour-1)
	}), func(o *Options) { o.Clock = &dial{now: fromMillis(1000*hour + 5)} })
	bars := must(c.Candles(t.Context(), time.Time{}, start))
	equal(t, len(bars), 999)
	equal(t, bars[998], market.Bar{Time: fromMillis(999 * hour), Open: 2, High: 4, Low: 1, Close: 3})
	equal(t, must(c.Candles(t.Context(), fromMillis(3*hour), fromMillis(5*hour))), bars[2:4])
}

func TestFundingRatesArePaged(t *testing.T) {
	rates := must(newClient(t, pages(2000, 1, 500, 10, func(ms int64, _ int) string {
		return fmt.Sprintf(`{"time":%d,"fundingRate":"0.0000125"}`, ms)
	})).FundingRates(t.Context(), fromMillis(20), fromMillis(12_000)))
	equal(t, len(rates), 1199)
	equal(t, rates[1198], market.FundingRate{Time: fromMillis(12_000), Rate: market.BaseFundingRate})
}

func TestFillCauses(t *testing.T) {
	for extra, want := range map[string]market.FillCause{
		``:                           market.ByOrder,
		`,"dir":"Something New"`:     market.ByOrder,
		`,"dir":"Auto-Deleveraging"`: market.ByDeleveraging,
		`,"dir":"Settlement"`:        market.BySettlement,
		`,"liquidation":{"liquidatedUser":"$US"}`:                                      market.ByLiquidation,
		`,"liquidation":{"liquidatedUser":"` + us.Hex() + `"}`:                         market.ByLiquidation,
		`,"liquidation":{"liquidatedUser":"$STRANGER"}`:                                market.ByOrder,
		`,"liquidation":{"liquidatedUser":"$STRANGER"},"dir":"Liquidated Cross Short"`: market.ByOrder,
		`,"liquidation":{"liquidatedUser":"$STRANGER"},"dir":"Auto-Deleveraging"`:      market.ByDeleveraging,
		`,"liquidation":{"method":"backstop"}`:                                         market.ByLiquidation,
		`,"dir":"Liquidated Cross Short"`:                                              market.ByLiquidation,
	} {
		spotFill := fillRow(5, 2, `,"coin":"@107","sz":"999999999999999.0"`)
		fills := must(newClient(t, answers{"userFillsByTime": "[" + spotFill + "," + fillRow(5, 1, extra) + "]"}).Fills(t.Context(), time.Time{}))
		equal(t, fills, []market.Fill{{Time: fromMillis(5), TradeID: 1, Buy: true, Size: qty("4"), Price: price("2500"), Fee: usd("4.5"), Cause: want}})
	}
}

func TestBrokenRowsAreErrors(t *testing.T) {
	for _, extra := range []string{`,"side":"X"`, `,"sz":""`, `,"px":"0"`, `,"fee":"x"`, `,"tid":null`, `,"time":0`, `,"coin":""`} {
		failsWith(t, errOf(newClient(t, always(http.StatusOK, "["+fillRow(5, 1, extra)+"]")).Fills(t.Context(), time.Time{})), "incomplete")
	}
	c := newClient(t, always(http.StatusOK, `[{"time":5,"t":5,"delta":{"type":"withdraw","coin":"ETH","nonce":1,"fee":"1.0"}}]`))
	failsWith(t, errOf(c.Ledger(t.Context(), time.Time{})), "usdc")
	failsWith(t, errOf(c.Funding(t.Context(), time.Time{})), "usdc")
	failsWith(t, errOf(c.FundingRates(t.Context(), time.Time{}, start)), "fundingRate")
	failsWith(t, errOf(c.Candles(t.Context(), time.Time{}, start)), "prices")
}

func TestLedgerRows(t *testing.T) {
	const system, circle = "0x2000000000000000000000000000000000000000", "0x6b9e773128f453f5c2c60935ee2de2cbc5390a24"
	send := func(from, fromDex, to, toDex, extra string) string {
		return fmt.Sprintf(`"type":"send","token":"USDC","amount":"100.0","nonce":42,"user":%q,"sourceDex":%q,"destination":%q,"destinationDex":%q%s`,
			from, fromDex, to, toDex, extra)
	}
	hundred := usd("100")
	for delta, want := range map[string]market.LedgerEntry{
		`"type":"deposit","usdc":"99.9999999998"`:                                                   {Amount: hundred, Route: market.Bridge2},
		`"type":"withdraw","usdc":"99.0","fee":"1.0","nonce":1790000000000000`:                      {Amount: -hundred, Nonce: 1790000000000, Route: market.Bridge2},
		`"type":"accountClassTransfer","usdc":"100.0","toPerp":true`:                                {Amount: hundred, Internal: true},
		`"type":"accountClassTransfer","usdc":"100.0","toPerp":false`:                               {Amount: -hundred, Internal: true},
		`"type":"internalTransfer","usdc":"100.0","user":"$US","destination":"$STRANGER"`:           {Amount: -hundred},
		`"type":"subAccountTransfer","usdc":"100.0","user":"$STRANGER","destination":"$US"`:         {Amount: hundred},
		`"type":"spotTransfer","token":"USDC","amount":"100.0","user":"$AGENT","destination":"$US"`: {Amount: hundred, ToSpot: true},
		`"type":"vaultDeposit","usdc":"100.0"`:                                                      {Amount: -hundred},
		`"type":"vaultWithdraw","netWithdrawnUsd":"100.0"`:                                          {Amount: hundred},
		`"type":"somethingNew","amount":{"nested":true}`:                                            {},

		send("$US", "", system, "spot", ""):                                      {Amount: -hundred, Nonce: 42, Route: market.CCTP},
		send("$US", "", system, "spot", `,"fee":"0.01","feeToken":"USDC"`):       {Amount: usd("-100.01"), Nonce: 42, Route: market.CCTP},
		send(circle, "spot", "$US", "", `,"fee":"1.0"`):                          {Amount: hundred, Route: market.CCTP},
		send(circle, "spot", "$US", "spot", ""):                                  {Amount: hundred, Route: market.CCTP, ToSpot: true},
		send("$STRANGER", "", "$US", "", ""):                                     {Amount: hundred},
		send("$US", "spot", "$US", "", ""):                                       {Amount: hundred, Internal: true},
		send("$US", "", "$US", "spot", ""):                                       {Amount: -hundred, Nonce: 42, Internal: true},
		send("$US", "spot", "$STRANGER", "", ""):                                 {},
		send("$STRANGER", "spot", "$US", "xyz", ""):                              {},
		send("$STRANGER", "spot", "$US", "spot", `,"token":"X","amount":"1e30"`): {},
	} {
		entries := must(newClient(t, always(http.StatusOK, `[{"time":5,"hash":"0x1","delta":{`+delta+`}}]`)).Ledger(t.Context(), time.Time{}))
		var got market.LedgerEntry
		if len(entries) > 0 {
			got, want.Time, want.Key = entries[0], fromMillis(5), entries[0].Key
		}
		if got != want {
			t.Errorf("%s\ngot  %+v\nwant %+v", delta, got, want)
		}
	}
}
