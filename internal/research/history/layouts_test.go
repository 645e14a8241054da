package history

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// fiveBars rise and fall, and no open is quite the close before it.
var fiveBars = []market.Bar{
	{Time: hour(311), Open: 2280.5, High: 2300, Low: 2275.25, Close: 2290},
	{Time: hour(312), Open: 2290.1, High: 2310.5, Low: 2289, Close: 2301.75},
	{Time: hour(313), Open: 2301.7, High: 2305, Low: 2260, Close: 2270},
	{Time: hour(314), Open: 2270.2, High: 2271, Low: 2240.5, Close: 2250},
	{Time: hour(315), Open: 2249.9, High: 2288, Low: 2249, Close: 2284},
}

var fiveRates = []market.FundingRate{
	{Time: hour(296), Rate: 0.0001}, {Time: hour(304), Rate: -0.000025}, {Time: hour(312), Rate: 0.00007},
	{Time: hour(320), Rate: 0.0001}, {Time: hour(328), Rate: 0.000133},
}

// fill writes a pattern out. What stands between < and > is repeated for each row, with commas between in JSON,
// and newest first between << and >>.
func fill(pattern string, rows int, fields func(row int) (time.Time, []string)) string {
	for strings.Contains(pattern, "<") {
		before, rest, _ := strings.Cut(pattern, "<")
		each, after, _ := strings.Cut(rest, ">")
		each, newestFirst := strings.CutPrefix(each, "<")
		var lines []string
		for i := range rows {
			at, values := fields(i)
			end := at.Add(time.Hour)
			lines = append(lines, strings.NewReplacer(append(values,
				"$iso", at.Format(time.RFC3339), "$ms", fmt.Sprint(at.UnixMilli()), "$s", fmt.Sprint(at.Unix()), "$n", fmt.Sprint(i),
				"$us", at.Format("1/2/2006 - 15:04:05"), "$east", at.Add(8*time.Hour).Format(time.DateTime), "$day", at.Format("2006.01.02,15:04"),
				"$end", fmt.Sprint(end.UnixMilli()), "$until", end.Add(-time.Millisecond).Format(time.RFC3339Nano),
			)...).Replace(each))
		}
		if newestFirst {
			slices.Reverse(lines)
			after = after[1:]
		}
		separator := ","
		if strings.HasSuffix(each, "\n") {
			separator = ""
		}
		pattern = before + strings.Join(lines, separator) + after
	}
	return pattern
}

func withBars(pattern string, bars ...market.Bar) string {
	if bars == nil {
		bars = fiveBars
	}
	return fill(pattern, len(bars), func(i int) (time.Time, []string) {
		b := bars[i]
		return b.Time, []string{"$o", fmt.Sprint(b.Open), "$h", fmt.Sprint(b.High), "$l", fmt.Sprint(b.Low), "$c", fmt.Sprint(b.Close)}
	})
}

func withRates(pattern string) string {
	return fill(pattern, len(fiveRates), func(i int) (time.Time, []string) {
		r := fiveRates[i]
		return r.Time, []string{"$r", fmt.Sprint(r.Rate), "$pct", fmt.Sprintf("%.4f", 100*r.Rate), "$bps", fmt.Sprintf("%.2f", 1e4*r.Rate)}
	})
}

const plainBars = priceHeader + "<$iso,$o,$h,$l,$c\n>"

// exports give a pattern, and the coin that it names.
var priceExports = map[string][2]string{
	"yfinance":            {"Price,Adj Close,Close,High,Low,Open,Volume\nTicker" + strings.Repeat(",ETH-USD", 6) + "\nDatetime,,,,,,\n<$iso,1,$c,$h,$l,$o,0\n>", "ETH"},
	"yfinance by ticker":  {"Ticker" + strings.Repeat(",1INCH-USD", 4) + "\nPrice,Open,High,Low,Close\nDate,,,,\n<$iso,$o,$h,$l,$c\n>", "1INCH"},
	"yfinance, no index":  {"Date,Close,High,Low,Open\n" + strings.Repeat(",BTC-USD", 4) + "\n<$iso,$c,$h,$l,$o\n>", "BTC"},
	"yfinance, flattened": {"Date,Close_ETH-USD,High_ETH-USD,Low_ETH-USD,Open_ETH-USD\n<$iso,$c,$h,$l,$o\n>", "ETH"},
	"yfinance, time last": {"Close,High,Low,Open,Price\n" + strings.Repeat("ETH-USD,", 4) + "Ticker\n,,,,Date\n<$c,$h,$l,$o,$iso\n>", "ETH"},
	"two closing times":   {"timestamp,close_time,open,high,low,close\n<$end,$end,$o,$h,$l,$c\n>", ""},
	"names on two rows":   {"Open,Close,Low,High,Open,Close\ntime,price,price,price,price,time\n<$ms,$c,$l,$h,$o,$end\n>", ""},
	"preamble":            {"ETH price over time\nSymbol: ETHUSDT\nDate,2024-01-20\n\nclose,low,high,open,date\n<$c,$l,$h,$o,$iso\n>", "ETH"},
	"title like a header": {"Price,Date range\nopen,high,low,close,time\n<$o,$h,$l,$c,$iso\n>", ""},
	"unknown time name":   {"Zeit,Close,High,Low,Open\n<$iso,$c,$h,$l,$o\n>", ""},
	"foreign header":      {"Datum;Zuletzt;Eröffn.;Hoch;Tief\n<<$iso;$c;$o;$h;$l\n>>", ""},
	"zone in the header":  {"Time (UTC+8),Open,High,Low,Close\n<$east,$o,$h,$l,$c\n>", ""},
	"zone in both":        {"Time (UTC+8),Open,High,Low,Close\n<$iso,$o,$h,$l,$c\n>", ""},
	"vague coin column":   {"time,market,open,high,low,close\n<$iso,spot$n,$o,$h,$l,$c\n>", ""},
	"TradingView":         {"time,open,high,low,close,Volume,Volume MA\n<$s,$o,$h,$l,$c,7,NaN\n>", ""},
	"CryptoDataDownload":  {"a site's address\nUnix,Date,Symbol,Open,High,Low,Close,Volume ETH\n<<$ms,$iso,ETH/USD,$o,$h,$l,$c,7\n>>", "ETH"},
	"Investing.com":       {`"Date","Price","Open","High","Low","Vol.","Change %"` + "\n<<\"$iso\",\"$c\",\"$o\",\"$h\",\"$l\",\"1.2K\",\"-1%\"\n>>", ""},
	"CoinMarketCap":       {"timeOpen;timeClose;name;open;high;low;close;timestamp\n<<$iso;$until;2781;$o;$h;$l;$c;$until\n>>", ""},
	"closing time first":  {"close_time,open,high,low,close,start_time\n<$end,$o,$h,$l,$c,$ms\n>", ""},
	"closing times alone": {"Close time,open,high,low,close\n<$end,$o,$h,$l,$c\n>", ""},
	"last milliseconds":   {"timestamp,open,high,low,close\n<$until,$o,$h,$l,$c\n>", ""},
	"bare, close first":   {"<$iso,$c,$h,$l,$o\n>", ""},
	"bare, with a symbol": {"<$iso,LINKUSDT,$o,$h,$l,$c\n>", "LINK"},
	"bare, with a clock":  {"<$day,$o,$h,$l,$c,7\n>", ""},
	"CCXT, Freqtrade":     {`[<[$ms,$o,$h,$l,$c,7]>]`, ""},
	"Coinbase":            {`[<<[$s,$l,$h,$o,$c,7]>>]`, ""},
	"Coinbase Advanced":   {`{"candles":[<<{"start":"$s","low":"$l","high":"$h","open":"$o","close":"$c"}>>]}`, ""},
	"KuCoin":              {`{"code":"200000","data":[<<["$s","$o","$c","$h","$l","7","8"]>>]}`, ""},
	"Gate":                {`[<["$s","9000$n","$c","$h","$l","$o","7","true"]>]`, ""},
	"Gate, small volume":  {`[<["$s","0","$c","$h","$l","$o","0"]>]`, ""},
	"Gate futures":        {`[<{"t":$s,"v":7,"c":"$c","h":"$h","l":"$l","o":"$o"}>]`, ""},
	"Bybit":               {`{"retMsg":"OK","result":{"symbol":"ETHUSDT","list":[<<["$ms","$o","$h","$l","$c","7","8"]>>]},"retExtInfo":{},"time":1800000000000}`, "ETH"},
	"OKX, Bitget":         {`{"code":"0","msg":"","data":[<<["$ms","$o","$h","$l","$c","7"]>>]}` + "\n" + `{"code":"0","msg":"","data":[]}`, ""},
	"Kraken":              {`{"error":[],"result":{"XXBTZUSD":[<[$s,"$o","$h","$l","$c","1","7",3]>],"last":1800000000}}`, "BTC"},
	"dYdX":                {`{"candles":[<<{"startedAt":"$iso","ticker":"ETH-USD","low":"$l","high":"$h","open":"$o","close":"$c"}>>]}`, "ETH"},
	"Deribit":             {`{"id":1,"result":{"ticks":[<$ms>],"status":"ok","open":[<$o>],"low":[<$l>],"high":[<$h>],"close":[<$c>]}}`, ""},
	"TradingView's feed":  {`{"s":"ok","t":[<$s>],"c":[<$c>],"o":[<$o>],"h":[<$h>],"l":[<$l>]}`, ""},
	"Yahoo":               {`{"chart":{"result":[{"meta":{"symbol":"ETH-USD"},"timestamp":[<$s>],"indicators":{"quote":[{"low":[<$l>],"close":[<$c>],"high":[<$h>],"open":[<$o>]}]}}],"error":null}}`, "ETH"},
	"CoinMarketCap JSON": {`{"status":{"timestamp":"2025-01-01"},"data":{"symbol":"ETH","quotes":[<{"time_open":"$iso",` +
		`"quote":{"EUR":{"open":1,"high":1,"low":1,"close":1},"USD":{"open":$o,"high":$h,"low":$l,"close":$c,"timestamp":"$end"}}}>]}}`, "ETH"},
	"a stream's lines":   {`<{"time":1800000000000,"data":{"t":$ms,"T":$end,"s":"ETH","o":$o,"h":$h,"l":$l,"c":$c}}` + "\n>", "ETH"},
	"pages in an array":  {`[[<[$ms,$o,$h,$l,$c,7]>],[],[<[$ms,$o,$h,$l,$c,7]>]]`, ""},
	"a header in JSON":   {`[["close","time","open","high","low"],<[$c,$ms,$o,$h,$l]>]`, ""},
	"pandas, by columns": {`{"Close":{<"$ms":$c>},"High":{<"$ms":$h>},"Low":{<"$ms":$l>},"Open":{<"$ms":$o>}}`, ""},
	"pandas, numbered":   {`{"date":{<"$n":$ms>},"close":{<"$n":$c>},"high":{<"$n":$h>},"low":{<"$n":$l>},"open":{<"$n":$o>}}`, ""},
	"pandas, by index":   {`{<"$iso":{"close":$c,"high":$h,"low":$l,"open":$o}>}`, ""},
	"pandas, split":      {`{"columns":["close","high","low","open"],"index":[<$ms>],"data":[<[$c,$h,$l,$o]>]}`, ""},
}

func TestExportsGiveTheSameBars(t *testing.T) {
	for name, export := range priceExports {
		got, err := ReadPrices(write(t, withBars(export[0])))
		if r := got.Reading; err != nil || !slices.Equal(got.Bars, fiveBars) || r.Coin.Name != export[1] || len(r.Lines) != 1 || r.Warnings != nil {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

var fundingExports = map[string][2]string{
	"Bybit":              {"symbol,fundingRate,fundingRateTimestamp\n<ETHUSDT,$r,$ms\n>", "ETH"},
	"Bybit JSON":         {`{"result":{"list":[<<{"symbol":"ETHPERP","fundingRate":"$r","fundingRateTimestamp":"$ms"}>>]},"time":1800000000000}`, "ETH"},
	"OKX":                {`{"data":[<<{"instId":"ETH-USDT-SWAP","fundingRate":"0.01","realizedRate":"$r","fundingTime":"$ms"}>>]}`, "ETH"},
	"Kraken":             {`{"serverTime":"2025-01-01","rates":[<{"timestamp":"$iso","fundingRate":0.02,"relativeFundingRate":$r}>]}`, ""},
	"KuCoin":             {`{"data":[<{"symbol":"XBTUSDTM","fundingRate":$r,"timepoint":$ms}>]}`, "BTC"},
	"Gate":               {`[<{"t":$s,"r":"$r"}>]`, ""},
	"dYdX":               {`{"historicalFunding":[<{"ticker":"ETH-USD","rate":"$r","price":"2290","effectiveAt":"$iso"}>]}`, "ETH"},
	"Deribit":            {`{"result":[<{"timestamp":$ms,"index_price":2290,"interest_8h":0.01,"interest_1h":$r}>]}`, ""},
	"CCXT":               {`[<{"info":{"fundingRate":"1"},"symbol":"ETH/USDT:USDT","fundingRate":$r,"timestamp":$ms}>]`, "ETH"},
	"Hyperliquid's page": {"time,coin,sz,side,payment,rate\n<$us,ETH,10,Short,0.5,$r\n>", "ETH"},
	"an account's":       {`[<{"time":$ms,"delta":{"coin":"kPEPE","usdc":"0.5","fundingRate":"$r"}}>]`, "KPEPE"},
	"Freqtrade":          {"date,open,high,low,close,volume\n<$iso,$r,0.0,0.0,0.0,0.0\n>", ""},
	"Freqtrade JSON":     {`[<[$ms,$r,0,0,0,0]>]`, ""},
	"beside prices":      {"time,open,high,low,close,funding_rate\n<$iso,1,1,1,1,$r\n>", ""},
	"a row of units":     {"time,rate\nUTC+8,%\n<$east,$pct\n>", ""},
	"pct":                {"time,funding_rate_pct\n<$iso,$pct\n>", ""},
	"in per cent":        {"time,Funding rate in %\n<$iso,$pct\n>", ""},
	"percent":            {"time,rate [percent]\n<$iso,$pct%\n>", ""},
	"basis points":       {"time,rate (bps)\n<$iso,$bps\n>", ""},
}

func TestExportsGiveTheSameRates(t *testing.T) {
	for name, export := range fundingExports {
		got, err := ReadFunding(write(t, withRates(export[0])))
		if r := got.Reading; err != nil || !slices.Equal(got.Rates, fiveRates) || r.Coin.Name != export[1] || r.Warnings != nil {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestEveryOrderOfFourUnnamedPricesIsFound(t *testing.T) {
	names := []string{"$o", "$h", "$l", "$c"}
	for n := range 256 {
		order := []string{names[n&3], names[n>>2&3], names[n>>4&3], names[n>>6]}
		if len(slices.Compact(slices.Sorted(slices.Values(order)))) < 4 {
			continue
		}
		if got, err := parsePrices([]byte(withBars("<$s," + strings.Join(order, ",") + "\n>"))); err != nil || !slices.Equal(got.Bars, fiveBars) {
			t.Errorf("%v: got %+v, %v", order, got.Bars, err)
		}
	}
}

func TestEachFileIsRefusedAsTheOtherKind(t *testing.T) {
	for name, export := range priceExports {
		if _, err := ReadFunding(write(t, withBars(export[0]))); err == nil || !strings.Contains(err.Error(), "it holds prices, not funding rates: give it as --prices") {
			t.Errorf("%s as funding: %v", name, err)
		}
	}
	files := map[string]string{"positive, bare": "2024-01-01,0.0001\n2024-01-02,0.00002\n", "with marks": `[{"fundingTime":1704067200000,"fundingRate":"0.0001","markPrice":"2290"}]`}
	for name, export := range fundingExports {
		files[name] = withRates(export[0])
	}
	delete(files, "beside prices")
	for name, text := range files {
		if _, err := ReadPrices(write(t, text)); err == nil || !strings.Contains(err.Error(), "it holds funding rates, not prices: give it as --funding") {
			t.Errorf("%s as prices: %v", name, err)
		}
	}
}

func TestSinglePricesStandAtTheirOwnTimes(t *testing.T) {
	want := []market.Bar{{Time: hour(0), Open: 10, High: 12, Low: 10, Close: 12}, {Time: hour(1), Open: 12, High: 12, Low: 9, Close: 9}}
	for _, text := range []string{
		"snapped_at,price,market_cap,total_volume\n2024-01-01 00:00:00 UTC,10,1,1\n2024-01-01 01:00:00 UTC,12,1,1\n2024-01-01 02:00:00 UTC,9,1,1\n",
		// The stamps stray, and the last is the moment of asking.
		`{"market_caps":[[1704067200000,5]],"prices":[[1704067212000,10],[1704070895000,12],[1704074431000,9],[1704076200000,11]]}`,
	} {
		if got, err := ReadPrices(write(t, text)); err != nil || !slices.Equal(got.Bars, want) || got.Period != time.Hour || !got.ClosesOnly {
			t.Errorf("%s: got %+v, %v", text, got, err)
		}
	}
}

func TestCoinGeckosBarsEndAtTheirTimes(t *testing.T) {
	text := withBars("[<[$end,$o,$h,$l,$c]>]")
	if got, err := ReadPrices(folder(t, "coingecko.json", text)); err != nil || !slices.Equal(got.Bars, fiveBars) {
		t.Errorf("got %+v, %v", got, err)
	}
}

// hourlyRates repeats rates for so many days.
func hourlyRates(days int, rates ...string) string {
	return fill("time,rate\n<$iso,$r\n>", 24*days, func(i int) (time.Time, []string) { return hour(i), []string{"$r", rates[i%len(rates)]} })
}

func readAs(l *layout, path string) (Reading, error) {
	if l == &priceLayout {
		prices, err := ReadPrices(path)
		return prices.Reading, err
	}
	funding, err := ReadFunding(path)
	return funding.Reading, err
}

func TestRefusalsNameTheTrueCause(t *testing.T) {
	for _, c := range []struct {
		as         *layout
		text, want string
	}{
		{&priceLayout, "[[1705186800,2275,2300,2280,2290,7]]", "do not show which price is the open"},
		{&priceLayout, withBars("<$iso,$o,$h,$l,$c\n>") + "2024-01-15,10,9,8,9\n", "line 6: high 9"},
		{&priceLayout, "close_time,open,high,low,close\n2024-01-01,1,1,1,1\n", "the bar's length is not known"},
		{&priceLayout, "Price,Close,Close\nTicker,BTC-USD,ETH-USD\nDate,,\n2024-01-01,1,2\n", `columns for "BTC-USD" and for "ETH-USD"`},
		{&priceLayout, withBars(`{"BTC":[<[$s,$c]>],"ETH":[<[$s,$c]>]}`), "several lists of rows"},
		{&priceLayout, withBars(`{"symbol":"ETHUSDT","list":[<[$s,$c]>]} {"symbol":"BTCUSDT","list":[<[$s,$c]>]}`), `"BTCUSDT" follows`},
		{&priceLayout, withBars(`{"t":[<$s>],"c":[1,2]}`), "does not match the others"},
		{&priceLayout, `{"error":["EQuery:Unknown asset pair"]}`, "a venue's error"},
		{&priceLayout, `{"retMsg":"OK","result":{"list":[]}}`, "no rows"},
		{&priceLayout, strings.Repeat("[", 100) + strings.Repeat("]", 100), "nested over"},
		{&priceLayout, "[\n[1705186800,1],\n[1705190400,x]]", "line 3: not valid JSON"},
		{&priceLayout, "time,close,funding_rate\n2024-01-01,oops,0.0001\n", `"oops" is not a number`},
		{&priceLayout, "time,volume\n2024-01-01,7\n", "has no close"},
		{&priceLayout, "PAR1\x15\x04", "a Parquet file"},
		{&priceLayout, "<!DOCTYPE html>\n", "a web page"},
		{&fundingLayout, "symbol,rate,block\nETH,0.0001,7\n", "has no time"},
		{&fundingLayout, "time,coin,rate\n2024-01-01,ETH,0.0001\n2024-01-02,BTC,0.0001\n", "keep one coin"},
		{&fundingLayout, "2024-01-01,0.0001\n2024-01-02,10.95\n", "line 2: 10.95 is not a funding rate"},
		{&fundingLayout, hourlyRates(1, "0.00125", "0.000778", "-0.0014"), "look like percentages"},
		{&fundingLayout, withRates("time,rate\n<$iso,0.01\n>"), "look like percentages"},
		{&fundingLayout, withRates("time,rate (annualized %)\n<$iso,1\n>"), "yearly"},
		{&fundingLayout, strings.Replace(hourlyRates(1, "0.0001"), "rate", "rate (8h)", 1), "for 8 hours, and its rows 1h apart"},
	} {
		if _, err := readAs(c.as, write(t, c.text)); !input.IsError(err) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want an input error with %q", shorten(c.text, 80), err, c.want)
		}
	}
}

func TestDoubtsAreWarnedOf(t *testing.T) {
	for _, c := range []struct {
		as         *layout
		text, want string
	}{
		{&priceLayout, withBars(priceHeader + "<$iso,$c,$h,$l,$o\n>"), "the wrong way round"},
		{&priceLayout, withBars(plainBars) + "2024-01-14T04:00:00Z,42000,42000,42000,42000\n", "leaps from 2284 to 42000 on line 7"},
		{&priceLayout, withBars("time,symbol,close\n<$iso,ETH/BTC,$c\n>"), "prices ETH in BTC"},
		{&priceLayout, withBars("Local time,close\n<$east,$c\n>"), "names a zone"},
		{&priceLayout, withBars("time,close,close\n<$iso,$c,1\n>"), "several columns"},
		{&priceLayout, withBars("[<[$ms,$o,$h,$l,$c]>]"), "CoinGecko"},
		{&fundingLayout, hourlyRates(1, "0.002", "0.0007"), "may be percentages"},
		{&fundingLayout, hourlyRates(30, "0.0003"), "263% a year"},
		{&fundingLayout, hourlyRates(1, "0.0004"), ""},
		{&fundingLayout, hourlyRates(30, "0.125%"), ""},
	} {
		got, err := readAs(c.as, write(t, c.text))
		if all := strings.Join(got.Warnings, "\n"); err != nil || !strings.Contains(all, c.want) || c.want == "" && all != "" {
			t.Errorf("%s: got %q, %v, want %q", shorten(c.text, 80), all, err, c.want)
		}
	}
}

func TestTheLineSaysWhatAFileWasTakenFor(t *testing.T) {
	const span = "; 5 bars, every 1h, 2024-01-13 23:00 to 2024-01-14 03:00 UTC"
	for name, want := range map[string]string{
		"yfinance":            "CSV with a header of 3 rows, columns time=Datetime open=Open ETH-USD high=High ETH-USD low=Low ETH-USD close=Close ETH-USD, for ETH-USD",
		"Coinbase":            "JSON arrays, columns time=1 open=4 high=3 low=2 close=5",
		"Gate":                "JSON arrays, columns time=1 open=6 high=4 low=5 close=3",
		"Bybit":               "JSON arrays under result.list, columns time=1 open=2 high=3 low=4 close=5, for ETHUSDT",
		"closing times alone": "CSV, columns time=Close time (closing times, moved back one bar) open high low close",
	} {
		path := write(t, withBars(priceExports[name][0]))
		if got := must(ReadPrices(path)).Reading.Lines; !slices.Equal(got, []string{path + ": " + want + span}) {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestCoinsAreKnownHoweverTheyAreSpelled(t *testing.T) {
	for _, symbol := range []string{"eth", "ETHUSDT", "ETH-USD", "ETH/USDC:USDC", "BINANCE:ETHUSDT.P", "PF_ETHUSD", "XETHZUSD", "ETH-PERPETUAL", "ETHUSD_PERP", "WETH", "Ethereum"} {
		if !SameCoin(symbol, "ETH") || SameCoin(symbol, "BTC") {
			t.Errorf("%s is taken for %q", symbol, coinOf(symbol))
		}
	}
	if !SameCoin("1000PEPEUSDT", "kPEPE") || SameCoin("STETH", "ETH") || SameCoin("ETHFIUSDT", "ETH") {
		t.Error("thousands are the same coin, and a longer name is not")
	}
	for name, want := range map[string]string{
		"btc/eth-1h.csv": "ETH", "ARBUSDT-1h-2024-02.csv": "ARB", "LINK_USDT_USDT-8h.feather": "LINK", "prices-usd.csv": "", "method.csv": "", "eth-vs-btc.csv": "",
	} {
		if got := coinInName(name); got != want {
			t.Errorf("%s suggests %q, want %q", name, got, want)
		}
	}
}
