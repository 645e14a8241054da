package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basiskeeper/internal/research/history"
)

func TestHistoryFetchWritesBothFilesFromEitherVenue(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var info struct {
			Coin string
			Req  struct{ Coin, Interval string }
		}
		_ = json.NewDecoder(r.Body).Decode(&info) // Binance's requests have no body
		answers := map[string]string{
			"/fapi/v1/klines BTCUSDT 1h":   `[[1704067200000,"2","4","1","3","0"]]`,
			"/fapi/v1/fundingRate BTCUSDT": `[{"fundingTime":1704067200002,"fundingRate":"0.0001"}]`,
			"/info BTC 1h":                 `[{"t":1704067200000,"o":"2","h":"4","l":"1","c":"3"}]`,
			"/info BTC":                    `[{"time":1704067200048,"fundingRate":"0.0001"}]`,
		}
		asked := []string{r.URL.Path, r.FormValue("symbol") + info.Coin + info.Req.Coin, r.FormValue("interval") + info.Req.Interval}
		fmt.Fprint(w, answers[strings.TrimSpace(strings.Join(asked, " "))])
	}))
	defer server.Close()
	for _, venue := range []string{"hyperliquid", "binance"} {
		prices, funding := filepath.Join(t.TempDir(), "prices.csv"), filepath.Join(t.TempDir(), "funding.csv")
		status, stdout, stderr := executeResearch(t, "history", "fetch", "--venue", venue, "--url", server.URL, "--coin", "btc",
			"--prices", prices, "--funding", funding, "--from", "2024-01-01", "--to", "2024-01-01T03:00:00Z", "--json")
		var results map[string]history.Fetched
		if err := json.Unmarshal([]byte(stdout), &results); status != 0 || err != nil {
			t.Fatalf("%s: status %d, %v: %s", venue, status, err, stderr)
		}
		if results["prices"].Added != 1 || results["funding"].Added != 1 || !strings.Contains(stderr, "2 missing from 2024-01-01T01:00:00Z") {
			t.Errorf("%s: %+v with %s", venue, results, stderr)
		}
		for path, want := range map[string]string{
			prices:  "time,open,high,low,close\n2024-01-01T00:00:00Z,2,4,1,3\n",
			funding: "time,rate\n2024-01-01T00:00:00Z,0.0001\n",
		} {
			if got, err := os.ReadFile(path); err != nil || string(got) != want {
				t.Errorf("%s: got %q, %v, want %q", venue, got, err, want)
			}
		}
	}
}

func TestHistoryFetchRefusesWrongFlagsBeforeAskingAnything(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("a request was sent") }))
	defer server.Close()
	path := filepath.Join(t.TempDir(), "prices.csv")
	for flags, want := range map[string]string{
		"--url=":                            "--url is missing",
		"--url nonsense":                    "URL",
		"--url nonsense --venue binance":    "URL",
		"--venue ftx":                       "--venue",
		"--prices=":                         "nowhere to write",
		"--funding " + path:                 "same file",
		"--prices " + path + "/inside.csv":  "not a folder",
		"--from 0224-01-01":                 "later dates",
		"--from 2024-02-01 --to 2024-01-01": "not before",
	} {
		status, _, stderr := executeResearch(t, append([]string{"history", "fetch", "--url", server.URL, "--prices", path}, strings.Fields(flags)...)...)
		if status != 2 || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d with %q, want 2 with %q", flags, status, stderr, want)
		}
	}
}
