package history

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/shareddata"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
	"basiskeeper/venues/hyperliquid"
)

// stampedRow is a row of an answer, as the venue writes it.
type stampedRow struct {
	millis int64
	json   string
}

// venueServer answers as both venues do, from its rows, in pages smaller than the fetch's.
type venueServer struct {
	*httptest.Server
	mu          sync.Mutex
	bars, rates []stampedRow
	requests    int
	// refuse, if set, may answer in the venue's place.
	refuse func(request int, w http.ResponseWriter) bool
}

func newVenueServer(t *testing.T, bars, rates []stampedRow) *venueServer {
	s := &venueServer{bars: bars, rates: rates}
	s.Server = httptest.NewServer(s)
	t.Cleanup(s.Close)
	return s
}

func (s *venueServer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.requests++; s.refuse != nil && s.refuse(s.requests, w) {
		return
	}
	type span struct{ StartTime, EndTime int64 }
	var asked struct {
		span
		Type string
		Req  span
	}
	rows, most := s.rates, 500
	if r.URL.Path == "/info" {
		if json.NewDecoder(r.Body).Decode(&asked) == nil && asked.Type == "candleSnapshot" {
			rows, most, asked.span = s.bars, 5000, asked.Req
		}
	} else {
		asked.StartTime, _ = strconv.ParseInt(r.FormValue("startTime"), 10, 64)
		asked.EndTime, _ = strconv.ParseInt(r.FormValue("endTime"), 10, 64)
		if most = 150; r.URL.Path == "/fapi/v1/klines" {
			rows = s.bars
		}
	}
	var page []string
	for _, row := range rows {
		if row.millis >= asked.StartTime && row.millis <= asked.EndTime && len(page) < most {
			page = append(page, row.json)
		}
	}
	fmt.Fprintf(w, "[%s]", strings.Join(page, ","))
}

func (s *venueServer) setRefusal(refuse func(int, http.ResponseWriter) bool) (requestsSoFar int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	requestsSoFar, s.requests, s.refuse = s.requests, 0, refuse
	return requestsSoFar
}

const servedHours = 50 * 24

type testVenue struct {
	barJSON, rateJSON string
	rateEvery         int
	open              func(url string) Venue
}

var testVenues = map[string]testVenue{
	"hyperliquid": {
		`{"t":%[1]d,"T":1,"o":"%[2]g","h":"%[2]g","l":"%[2]g","c":"%[2]g"}`, `{"coin":"ETH","fundingRate":"%.8[2]f","time":%[1]d}`, 1,
		func(url string) Venue {
			return must(hyperliquid.New(hyperliquid.Options{URL: url, Network: market.Mainnet, Coin: "ETH", Clock: simclock.New(hour(servedHours))}))
		},
	},
	"binance": {
		`[%[1]d,"%[2]g","%[2]g","%[2]g","%[2]g","0"]`, `{"symbol":"ETHUSDT","fundingTime":%[1]d,"fundingRate":"%.8[2]f"}`, 8,
		func(url string) Venue { return must(NewBinance(url, "ETHUSDT", simclock.New(hour(servedHours)))) },
	},
}

// serve starts a venue whose bar of hour 700 is missing, and returns what a whole download should hold.
func (v testVenue) serve(t *testing.T, price float64) (server *venueServer, wantBars, wantRates string) {
	var bars []market.Bar
	var rates []market.FundingRate
	var barRows, rateRows []stampedRow
	for n := range servedHours {
		at, p, rate := hour(n).UnixMilli(), price+float64(n), float64(n%7)/1e5
		if n != 700 {
			bars = append(bars, market.Bar{Time: hour(n), Open: p, High: p, Low: p, Close: p})
			barRows = append(barRows, stampedRow{at, fmt.Sprintf(v.barJSON, at, p)})
		}
		if late := at + int64(n%3); n%v.rateEvery == 0 {
			rates = append(rates, market.FundingRate{Time: hour(n), Rate: rate})
			rateRows = append(rateRows, stampedRow{late, fmt.Sprintf(v.rateJSON, late, rate)})
		}
	}
	return newVenueServer(t, barRows, rateRows), string(formatBars(bars)), string(formatRates(rates))
}

func contents(path string) string { return string(must(os.ReadFile(path))) }

func newPath(t *testing.T) string { return filepath.Join(t.TempDir(), "history.csv") }

func TestFetchResumesAfterAFailureAtAnyRequest(t *testing.T) {
	for name, v := range testVenues {
		server, wantBars, _ := v.serve(t, 2000)
		for failAt := 1; ; failAt++ {
			fetch := Fetch{Venue: v.open(server.URL), Path: newPath(t), From: hour(0), To: hour(servedHours)}
			server.setRefusal(func(request int, w http.ResponseWriter) bool {
				if request == failAt {
					fmt.Fprint(w, `[{"t":17`)
				}
				return request == failAt
			})
			if _, err := fetch.Prices(t.Context()); err == nil {
				if failAt < 4 {
					t.Errorf("%s: request %d was spoilt, and the fetch succeeded", name, failAt)
				}
				break
			}
			if saved, _ := os.ReadFile(fetch.Path); !strings.HasPrefix(wantBars, string(saved)) {
				t.Fatalf("%s: failing at request %d corrupted the file", name, failAt)
			}
			got, err := fetch.Prices(t.Context())
			if err != nil || contents(fetch.Path) != wantBars || !slices.Equal(got.Gaps, []Gap{{hour(700), hour(701), 1}}) {
				t.Fatalf("%s: resumed after request %d: %+v, %v", name, failAt, got, err)
			}
		}
	}
}

func TestFetchFillsBothEndsAndThenAsksNothing(t *testing.T) {
	for name, v := range testVenues {
		server, _, wantRates := v.serve(t, 2000)
		fetch := Fetch{Venue: v.open(server.URL), Path: newPath(t), From: hour(504), To: hour(600)}
		if got, err := fetch.Funding(t.Context()); err != nil || got.Rows != 96/v.rateEvery || !got.First.Equal(hour(504)) {
			t.Fatalf("%s: %+v, %v", name, got, err)
		}
		fetch.From, fetch.To = hour(0), hour(servedHours)
		got, err := fetch.Funding(t.Context())
		if err != nil || contents(fetch.Path) != wantRates || got.Added != (servedHours-96)/v.rateEvery || len(got.Gaps) > 0 {
			t.Fatalf("%s: %+v, %v", name, got, err)
		}
		server.setRefusal(nil)
		if got, err := fetch.Funding(t.Context()); err != nil || got.Added != 0 || server.setRefusal(nil) != 0 {
			t.Errorf("%s: a complete file was fetched again: %+v, %v", name, got, err)
		}
	}
}

func TestFetchAddsTheFewHoursSinceTheLastRun(t *testing.T) {
	v := testVenues["hyperliquid"]
	server, _, _ := v.serve(t, 2000)
	fetch := Fetch{Venue: v.open(server.URL), Path: newPath(t), From: hour(0), To: hour(481)}
	must(fetch.Funding(t.Context()))
	fetch.To = hour(484)
	if got, err := fetch.Funding(t.Context()); err != nil || got.Added != 3 {
		t.Errorf("got %+v, %v, want 3 rows added", got, err)
	}
}

func TestFetchLeavesAFileThatIsNotItsOwn(t *testing.T) {
	v := testVenues["binance"]
	server, _, _ := v.serve(t, 2000)
	for name, text := range map[string]string{
		"another coin":   priceHeader + "2024-01-01T00:00:00Z,15,15,15,15\n",
		"more columns":   "time,open,high,low,close,volume\n2024-01-01T00:00:00Z,2000,2000,2000,2000,7\n",
		"a note":         priceHeader + "# mine\n2024-01-01T00:00:00Z,2000,2000,2000,2000\n",
		"finer bars":     priceHeader + "2024-01-01T00:00:00Z,2000,2000,2000,2000\n2024-01-01T00:05:00Z,1,1,1,1\n",
		"a broken row":   priceHeader + "2024-01-01T00:00:00Z,2000\n",
		"something else": "mode: live\n",
	} {
		fetch := Fetch{Venue: v.open(server.URL), Path: write(t, text), From: hour(800), To: hour(900)}
		if _, err := fetch.Prices(t.Context()); !input.IsError(err) || contents(fetch.Path) != text {
			t.Errorf("%s: got %v, and the file is now %.80q", name, err, contents(fetch.Path))
		}
	}
}

func TestFetchLeavesOutTheBarThatIsStillOpen(t *testing.T) {
	v := testVenues["binance"]
	server, _, _ := v.serve(t, 2000)
	got, err := Fetch{Venue: v.open(server.URL), Path: newPath(t), To: hour(10).Add(59 * time.Minute)}.Prices(t.Context())
	if err != nil || !got.Last.Equal(hour(9)) || !got.Gaps[0].From.Equal(hour(10-180*24)) {
		t.Errorf("got %+v, %v, want hour 9 last, and the 180 days before reported as missing", got, err)
	}
}

func TestBinanceWaitsAsToldAndKeepsItsURLOutOfErrors(t *testing.T) {
	server, _, _ := testVenues["binance"].serve(t, 2000)
	clock := simclock.New(hour(0))
	binance := must(NewBinance(server.URL+"?key=secret", "ETHUSDT", clock))
	server.setRefusal(func(request int, w http.ResponseWriter) bool {
		if request == 1 {
			w.Header().Set("Retry-After", "30")
			w.WriteHeader(http.StatusTooManyRequests)
		}
		return request == 1
	})
	if bars, err := binance.Candles(t.Context(), hour(0), hour(5)); len(bars) != 5 || clock.Now().Sub(hour(0)) != 30*time.Second {
		t.Errorf("%d bars after %v, %v, want 5 after 30s", len(bars), clock.Now().Sub(hour(0)), err)
	}
	server.setRefusal(func(_ int, w http.ResponseWriter) bool {
		http.Error(w, `{"code":-1121,"msg":"Invalid symbol."}`, http.StatusBadRequest)
		return true
	})
	if _, err := binance.Candles(t.Context(), hour(0), hour(5)); !input.IsError(err) {
		t.Errorf("an unknown symbol gave %v", err)
	}
	server.Close()
	if _, err := binance.Candles(t.Context(), hour(0), hour(5)); err == nil || strings.Contains(err.Error(), "secret") {
		t.Errorf("a closed server gave %v", err)
	}
}

// recordedRows splits a recorded answer into rows. Their time is under key, or first in an array.
func recordedRows(answer []byte, key string) []stampedRow {
	var rows []json.RawMessage
	must(0, json.Unmarshal(answer, &rows))
	var stamped []stampedRow
	for _, row := range rows {
		var object map[string]json.RawMessage
		var array []json.RawMessage
		if json.Unmarshal(row, &object) != nil {
			must(0, json.Unmarshal(row, &array))
			object = map[string]json.RawMessage{key: array[0]}
		}
		stamped = append(stamped, stampedRow{must(strconv.ParseInt(string(object[key]), 10, 64)), string(row)})
	}
	return stamped
}

func TestFetchOfRecordedAnswersEqualsReadingThem(t *testing.T) {
	answer := shareddata.Read(t, "market/raw/hyperliquid-api-fundingHistory-BTC.json")
	var candles []struct{ Response json.RawMessage }
	must(0, json.Unmarshal(shareddata.Read(t, "hyperliquid/recorded/info-candleSnapshot.json"), &candles))
	server := newVenueServer(t, recordedRows(candles[0].Response, "t"), recordedRows(answer, "time"))
	fetch := Fetch{Venue: testVenues["hyperliquid"].open(server.URL), Path: newPath(t), From: newYear.AddDate(0, -8, 0), To: newYear.AddDate(0, -6, 0)}
	if _, err := fetch.Funding(t.Context()); err != nil || contents(fetch.Path) != string(formatRates(must(parseFunding(answer)).Rates)) {
		t.Errorf("Hyperliquid's funding differs: %v", err)
	}
	fetch.Path = newPath(t)
	if _, err := fetch.Prices(t.Context()); err != nil || contents(fetch.Path) != string(formatBars(must(parsePrices(candles[0].Response)).Bars)) {
		t.Errorf("Hyperliquid's candles differ: %v", err)
	}

	// The recorded klines are of 15 minutes, and those on the hour stand in for hourly ones.
	answer = shareddata.Read(t, "market/raw/binance-api-klines-ETHUSDT-15m.json")
	hourly := slices.DeleteFunc(recordedRows(answer, ""), func(row stampedRow) bool { return row.millis%time.Hour.Milliseconds() != 0 })
	want := slices.DeleteFunc(must(parsePrices(answer)).Bars, func(bar market.Bar) bool { return !onTheHour(bar) })
	fetch = Fetch{Venue: testVenues["binance"].open(newVenueServer(t, hourly, nil).URL), Path: newPath(t), From: want[0].Time, To: want[0].Time.AddDate(0, 0, 5)}
	if _, err := fetch.Prices(t.Context()); err != nil || contents(fetch.Path) != string(formatBars(want)) {
		t.Errorf("Binance's klines differ: %v", err)
	}
}
