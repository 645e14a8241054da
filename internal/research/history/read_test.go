package history

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/market"
)

var newYear = time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC)

func hour(n int) time.Time { return newYear.Add(time.Duration(n) * time.Hour) }

func write(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "history.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func utf16(text string) string {
	encoded, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	return encoded
}

const (
	priceHeader = "time,open,high,low,close\n"
	firstBar    = "2024-01-13T23:00:00Z,2280.5,2300,2275.25,2290\n"
	secondBar   = "2024-01-14T00:00:00Z,2290,2310.5,2289,2301.75\n"
	cleanPrices = priceHeader + firstBar + secondBar
)

// stamped returns the clean prices with their two times written another way.
func stamped(first, second string) string {
	return strings.NewReplacer("2024-01-13T23:00:00Z", first, "2024-01-14T00:00:00Z", second).Replace(cleanPrices)
}

var priceFiles = map[string]string{
	"clean":           cleanPrices,
	"no header":       firstBar + secondBar,
	"newest first":    priceHeader + secondBar + firstBar,
	"joined files":    cleanPrices + cleanPrices,
	"mark and CRLF":   "\ufeff" + strings.ReplaceAll(cleanPrices, "\n", "\r\n"),
	"UTF-16 and tabs": utf16(strings.ReplaceAll(cleanPrices, ",", "\t")),
	"decimal commas":  strings.NewReplacer(",", ";", ".", ",").Replace(cleanPrices),
	"bare European":   strings.NewReplacer(",", ";", ".", ",").Replace(firstBar + secondBar),
	"spaces":          strings.ReplaceAll(cleanPrices, ",", "  "),
	"title, blanks":   "ETH prices, hourly,,,\n\n" + priceHeader + ",,,,\n" + firstBar + "\n \n" + secondBar + "# end\n",
	"fence, units":    "```csv\n" + priceHeader + ",USD,USD,USD,USD\n" + firstBar + secondBar + "```\n",
	"bracketed title": "[ETH] hourly\n" + cleanPrices,
	"grouped times":   stamped(`"1,705,186,800,000"`, "1\u00a0705\u00a0190\u00a0400"),
	"title alone":     "2024 prices of ETH\n" + firstBar + secondBar,
	"other order":     "Close,Volume,Low,High,Open,Open time (UTC)\n2290,1,2275.25,2300,2280.5,2024-01-13 23:00\n2301.75,1,2289,2310.5,2290,2024-01-14\n",
	"date and time":   "Date,Time,Open,High,Low,Close\n2024-01-13,23:00,2280.5,2300,2275.25,2290\n2024-01-14,00:00,2290,2310.5,2289,2301.75\n",
	"thousands":       priceHeader + `2024-01-13T23:00:00Z,"2,280.5","2,300","$2,275.25",2 290` + "\n" + secondBar,
	"point thousands": "2024-01-13T23:00:00Z;2.280,5;2.300;2.275,25;2.290\n2024-01-14T00:00:00Z;2.290;2.310,5;2.289;2.301,75\n",
	"seconds":         stamped("1705186800", "1705190400.0"),
	"milli and micro": stamped("1705186800000", "1705190400000000"),
	"zones":           stamped("2024-01-14 01:00:00+02:00", "2024-01-13 19:00 -0500"),
	"day first":       stamped("13/01/2024 23:00", "14.01.2024"),
	"month first":     stamped("1/13/2024 11:00 PM", "1/14/2024 12:00:00 am"),
	"month names":     stamped("13 Jan 2024 23:00", `"January 14, 2024"`),
	"Binance dump":    "1705186800000,2280.5,2300,2275.25,2290,7,1705190399999,8,9,1,2,0\n1705190400000,2290,2310.5,2289,2301.75,7,1705193999999,8,9,1,2,0\n",
	"Binance JSON":    `[[1705186800000,"2280.5","2300","2275.25","2290","7",1705190399999],[1705190400000,"2290","2310.5","2289","2301.75","7",1705193999999]]`,
	"Hyperliquid JSON": `[{"T":1705190399999,"c":"2290","h":"2300","i":"1h","l":"2275.25","o":"2280.5","s":"ETH","t":1705186800000}]
		[{"t":1705190400000,"T":1705193999999,"o":2290,"h":2310.5,"l":2289,"c":2301.75}]`,
	"JSON lines": "[1705186800,2280.5,2300,2275.25,2290]\n" + `{"time":"2024-01-14","open":2290,"high":2310.5,"low":2289,"close":2301.75}`,
}

func TestEveryLayoutGivesTheCleanPrices(t *testing.T) {
	want := []market.Bar{
		{Time: hour(311), Open: 2280.5, High: 2300, Low: 2275.25, Close: 2290},
		{Time: hour(312), Open: 2290, High: 2310.5, Low: 2289, Close: 2301.75},
	}
	for name, text := range priceFiles {
		got, err := ReadPrices(write(t, text))
		if err != nil || !slices.Equal(got.Bars, want) || got.Period != time.Hour || got.ClosesOnly {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestClosesAloneRunOnFromEachOtherButNotAcrossAGap(t *testing.T) {
	got, err := ReadPrices(write(t, "time,close\n2024-01-01T00:00:00Z,10\n2024-01-01T01:00:00Z,9\n2024-01-01T05:00:00Z,12\n"))
	want := []market.Bar{
		{Time: hour(0), Open: 10, High: 10, Low: 10, Close: 10},
		{Time: hour(1), Open: 10, High: 10, Low: 9, Close: 9},
		{Time: hour(5), Open: 12, High: 12, Low: 12, Close: 12},
	}
	if err != nil || !slices.Equal(got.Bars, want) || !got.ClosesOnly {
		t.Fatalf("got %+v, %v", got, err)
	}
	if gaps := got.Gaps(); !slices.Equal(gaps, []Gap{{hour(2), hour(5), 3}}) {
		t.Errorf("gaps %v", gaps)
	}
	if bars := got.Between(hour(1), hour(5)).Bars; !slices.Equal(bars, want[1:2]) {
		t.Errorf("from is included and to is not: got %v", bars)
	}
}

func TestOneDateSettlesTheOrderOfTheRest(t *testing.T) {
	for _, text := range []string{"02/01/2024,1\n13/01/2024,1\n", "01/02/2024,1\n01/13/2024,1\n"} {
		if got, err := ReadPrices(write(t, text)); err != nil || !got.Bars[0].Time.Equal(hour(24)) {
			t.Errorf("%q: got %+v, %v, want 2 January first", text, got, err)
		}
	}
}

func TestACommaBeforeThreeDigitsIsDecimalAmongSemicolons(t *testing.T) {
	if got, err := ReadPrices(write(t, "time;close\n2024-01-01;15,120\n")); err != nil || got.Bars[0].Close != 15.12 {
		t.Errorf("got %+v, %v, want 15.12", got, err)
	}
}

var fundingFiles = map[string]string{
	"clean":            "time,rate\n2024-01-01T00:00:00Z,0.0001\n2024-01-01T08:00:00Z,-0.000025\n",
	"no header":        "1704096000003,-2.5e-05\n1704067200000,1E-4\n",
	"European":         "Funding\ntime;rate\n01.01.2024 00:00;0,0001\n01.01.2024 07:59:59;\u22120,000025\n",
	"Binance dump":     "calc_time,funding_interval_hours,last_funding_rate\n1704067200000,8,0.00010000\n1704096000001,8,-0.00002500\n",
	"bare dump":        "1704067200000,8,0.00010000\n1704096000001,8,-0.00002500\n",
	"per cent":         "Time,Contracts,Funding Interval,Funding Rate\n2024-01-01 08:00:00,ETHUSDT,8h,-0.0025%\n2024-01-01 00:00:00,ETHUSDT,8h,0.01%\n",
	"per cent header":  "time,rate (%)\n2024-01-01T00:00:00Z,0.01\n2024-01-01T08:00:00Z,-2.5e-3\n",
	"Binance JSON":     `[{"symbol":"ETHUSDT","fundingTime":1704067200000,"fundingRate":"0.0001","markPrice":""},{"symbol":"ETHUSDT","fundingTime":1704096000001,"fundingRate":"-0.000025","markPrice":""}]`,
	"Hyperliquid JSON": `[{"coin":"ETH","fundingRate":"0.0001","premium":"0.1","time":1704067200048},{"coin":"ETH","fundingRate":"-0.000025","premium":"0.1","time":1704096000388}]`,
}

func TestEveryLayoutGivesTheCleanFunding(t *testing.T) {
	want := []market.FundingRate{{Time: hour(0), Rate: 0.0001}, {Time: hour(8), Rate: -0.000025}}
	for name, text := range fundingFiles {
		if got, err := ReadFunding(write(t, text)); err != nil || !slices.Equal(got.Rates, want) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestFaultsAreRefusedWithTheirLine(t *testing.T) {
	prices := func(path string) error { _, err := ReadPrices(path); return err }
	funding := func(path string) error { _, err := ReadFunding(path); return err }
	for _, c := range []struct {
		read       func(string) error
		text, want string
	}{
		{prices, "", "no rows"},
		{prices, priceHeader, "no rows"},
		{prices, "[]", "no rows"},
		{prices, "\x89PNG\x00", "not a text file"},
		{prices, stamped("01/02/2024 23:00", "01/03/2024 00:00"), `line 2: "01/02/2024 23:00" is ambiguous`},
		{prices, stamped("13/01/2024", "01/14/2024"), `line 3: "01/14/2024"`},
		{prices, stamped("01/02/03", "01/02/04"), `line 2: "01/02/03"`},
		{prices, stamped("2024-02-30", "2024-03-01"), `line 2: "2024-02-30" is not a time`},
		{prices, stamped("1.70519E+12", "1.70519E+12"), `line 2: "1.70519E+12" is not a time`},
		{prices, stamped("2024-01-13 23:00 EST", ""), "line 2:"},
		{prices, "title\n\n" + cleanPrices + "\n2024-01-14T01:00:00Z,1,1,1,NaN\n", `line 7: "NaN" is not a number`},
		{prices, "2024-01-01,oops\n2024-01-02,1\n", `line 1: "oops" is not a number`},
		{prices, "2024-13-01,1\n2024-01-02,1\n", `line 1: "2024-13-01" is not a time`},
		{prices, "2024-01-01,1\n2024-01-02,0x10\n", "line 2:"},
		{prices, "2024-01-01,1\n2024-01-02,0\n", "line 2: 0 is not a price"},
		{prices, "time\tclose\n2024-01-01\t1,234\n", `line 2: in "1,234" the comma may mark decimals or thousands`},
		{prices, "time,close\n2024-01-01,2,290.5\n", "line 2: 3 cells"},
		{prices, cleanPrices + "2024-01-14T01:00:00Z,2301", `line 4: "2024-01-14T01:00:00Z 2301" has nothing in column 5`},
		{prices, cleanPrices + "2024-01-14T01:00:00Z,10,9,8,9\n", "line 4: high 9"},
		{prices, cleanPrices + "2024-01-14T00:00:00Z,1,1,1,1\n", "lines 3 and 4"},
		{prices, "time,symbol,close\n2024-01-01,ETH,1\n2024-01-02,BTC,1\n", "line 3: \"BTC\" follows"},
		{prices, fundingFiles["clean"], "it holds funding rates"},
		{prices, "[\n[1705186800,1,1,1,1],\n[1705190400,1,1,1,null]]", `row 2, line 3: "null"`},
		{prices, "[[1705186800,1,1,1,1],[17051", "cut short"},
		{prices, `{"code":-1121,"msg":"Invalid symbol."}`, "code,msg"},
		{prices, cleanPrices + "#REF!,1,1,1,1\n", `line 4: "#REF!" is not a time`},
		{prices, "// ETH\n[[1705186800,1,1,1,1]]", "line 2: JSON starts here"},
		{funding, "1704067200000,0.0001,0.0003\n", "line 1: 3 cells and no header"},
		{funding, cleanPrices, "it holds prices"},
		{funding, "time,rate\n2024-01-01,\n", "line 2:"},
		{funding, "time,rate\n2024-01-01,10.95\n", "line 2: 10.95 is not a funding rate"},
	} {
		if err := c.read(write(t, c.text)); !input.IsError(err) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want an input error with %q", c.text, err, c.want)
		}
	}
}

func TestFundingGapsFollowTheSchedule(t *testing.T) {
	var funding Funding
	for _, n := range []int{0, 8, 16, 32, 40, 41, 42, 43, 45, 47, 48, 56, 57, 58, 64, 72, 80, 88} {
		funding.Rates = append(funding.Rates, market.FundingRate{Time: hour(n)})
	}
	want := []Gap{{hour(24), hour(32), 1}, {hour(44), hour(45), 1}, {hour(46), hour(47), 1}, {hour(49), hour(56), 7}, {hour(59), hour(64), 5}}
	if got := funding.Gaps(); !slices.Equal(got, want) {
		t.Errorf("gaps %v, want %v", got, want)
	}
	for _, c := range []struct {
		from, to int
		want     []Gap
	}{
		{0, 24, nil},
		{-20, 8, []Gap{{hour(-16), hour(0), 2}}},
		{50, 54, []Gap{{hour(51), hour(54), 3}}},
		{80, 110, []Gap{{hour(96), hour(110), 2}}},
	} {
		if got := funding.GapsDuring(hour(c.from), hour(c.to)); !slices.Equal(got, c.want) {
			t.Errorf("from hour %d to %d: gaps %v, want %v", c.from, c.to, got, c.want)
		}
	}
}

func TestVenueLayoutsEqualTheCleanFiles(t *testing.T) {
	for raw, clean := range map[string]string{
		"binance-api-klines-ETHUSDT-15m.json":        "stress/binance-ETH-15m-2025-10-10.csv",
		"binance-dump-BTCUSD_PERP-1m-2025-10-10.csv": "stress/binance-BTC-mark-1m-2025-10-10.csv",
	} {
		got, want := must(ReadPrices(shareddata.Path(t, "market/raw/"+raw))), must(ReadPrices(shareddata.Path(t, "market/"+clean)))
		if len(got.Bars) != 200 || !slices.Equal(got.Bars, want.Between(got.Bars[0].Time, got.End()).Bars) {
			t.Errorf("%s differs from %s", raw, clean)
		}
	}
	for raw, clean := range map[string]string{
		"binance-dump-BTCUSDT-fundingRate-rebuilt.csv": "binance-BTC-funding.csv",
		"hyperliquid-api-fundingHistory-BTC.json":      "hyperliquid-BTC-funding.csv",
	} {
		got, want := must(ReadFunding(shareddata.Path(t, "market/raw/"+raw))), must(ReadFunding(shareddata.Path(t, "market/"+clean)))
		// The recorded answer has eight decimals, and the clean file ten.
		same := func(a, b market.FundingRate) bool { return a.Time.Equal(b.Time) && math.Abs(a.Rate-b.Rate) < 1e-8 }
		if !slices.EqualFunc(got.Rates, want.Between(got.Rates[0].Time, time.Time{}).Rates[:200], same) || len(got.Gaps()) > 0 {
			t.Errorf("%s differs from %s, or has gaps: %v", raw, clean, got.Gaps())
		}
	}
}

func TestRecordedFundingHasItsKnownSumAndGaps(t *testing.T) {
	funding := must(ReadFunding(shareddata.Path(t, "market/hyperliquid-ETH-funding.csv")))
	sum := 0.0
	for _, rate := range funding.Between(newYear, newYear.AddDate(1, 0, 0)).Rates {
		sum += rate.Rate
	}
	if math.Abs(sum-0.221066) > 1e-6 || len(funding.Gaps()) != 3 {
		t.Errorf("2024 sums to %g with gaps %v, want 0.221066 and three gaps", sum, funding.Gaps())
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func FuzzPrices(f *testing.F) {
	for _, text := range priceFiles {
		f.Add([]byte(text))
	}
	for _, export := range priceExports {
		f.Add([]byte(withBars(export[0])))
	}
	for _, name := range must(filepath.Glob("testdata/*.feather")) {
		f.Add(must(os.ReadFile(name)))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		prices, err := parsePrices(text)
		if err != nil {
			return
		}
		for i, bar := range prices.Bars {
			if err := checkBar(bar); err != nil || i > 0 && !bar.Time.After(prices.Bars[i-1].Time) {
				t.Fatalf("bar %d is wrong or out of order: %+v", i, bar)
			}
		}
		if again, err := parsePrices(formatBars(prices.Bars)); err != nil || !slices.Equal(again.Bars, prices.Bars) {
			t.Fatalf("written and read again: %v, %v, want %v", again.Bars, err, prices.Bars)
		}
	})
}

func FuzzFunding(f *testing.F) {
	for _, text := range fundingFiles {
		f.Add([]byte(text))
	}
	for _, export := range fundingExports {
		f.Add([]byte(withRates(export[0])))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		funding, err := parseFunding(text)
		if err != nil {
			return
		}
		for _, gap := range funding.Gaps() {
			if gap.Missing < 1 || !gap.From.Before(gap.To) {
				t.Fatalf("an empty gap: %+v", gap)
			}
		}
		if again, err := parseFunding(formatRates(funding.Rates)); err != nil || !slices.Equal(again.Rates, funding.Rates) {
			t.Fatalf("written and read again: %v, %v, want %v", again.Rates, err, funding.Rates)
		}
	})
}

// BenchmarkReadPrices shows that time and memory grow with the rows, and no faster.
func BenchmarkReadPrices(b *testing.B) {
	for _, rows := range []int{10_000, 1_000_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			bars := make([]market.Bar, rows)
			for i := range bars {
				bars[i] = market.Bar{Time: hour(i), Open: 2280.51, High: 2300.12, Low: 2275.25, Close: 2290.07}
			}
			path := write(b, string(formatBars(bars)))
			b.ReportAllocs()
			for b.Loop() {
				must(ReadPrices(path))
			}
		})
	}
}
