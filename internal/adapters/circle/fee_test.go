package circle

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

const urlKey = "hunter2"

// serving returns a client whose URL holds a key in each place that can.
func serving(t *testing.T, handler http.HandlerFunc) *Client {
	t.Helper()
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	c, err := New(Options{URL: strings.Replace(server.URL, "//", "//me:"+urlKey+"@", 1) + "/" + urlKey + "?key=" + urlKey})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.Close)
	return c
}

func always(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Location", "/elsewhere")
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func failsWith(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) || strings.Contains(err.Error(), urlKey) {
		t.Errorf("got error %v, want one with %q and no key", err, words)
	}
}

const fees = `[{"finalityThreshold":2000,"minimumFee":0,"forwardFee":{"low":1,"med":2,"high":3}},
	{"finalityThreshold":1000,"minimumFee":1.3,"forwardFee":{"low":210000,"med":220000,"high":250000}}]`

func TestDepositFeeIsTheFastTransfersHighest(t *testing.T) {
	fee, err := serving(t, func(w http.ResponseWriter, r *http.Request) {
		if want := "/hunter2/v2/burn/USDC/fees/3/19?forward=true&hyperCoreDeposit=true&key=hunter2"; r.RequestURI != want {
			t.Errorf("asked for %s", r.RequestURI)
		}
		always(http.StatusOK, fees)(w, r)
	}).DepositFee(t.Context())
	if want := (market.TransferFee{Fixed: 250_001, Share: 1.3}); err != nil || fee != want {
		t.Errorf("got %+v, %v", fee, err)
	}
}

func TestABadQuoteIsNeverAZero(t *testing.T) {
	changed := func(from, to string) string { return strings.Replace(fees, from, to, 1) }
	for body, words := range map[string]string{
		"null": "incomplete", "[]": "incomplete", "{}": "unreadable", "<html>": "unreadable", fees[:90]: "unreadable",
		changed(":1000", ":500"): "incomplete", changed("1.3", "null"): "incomplete", changed(`"high":250000`, `"top":1`): "incomplete",
		changed("250000", "0.25"): "unreadable", changed("250000", "-1"): "not believable", changed("250000", "250000000"): "not believable",
		changed("1.3", "-1"): "not believable", changed("1.3", "130"): "not believable",
		fees + strings.Repeat(" ", maxAnswerBytes): "over the limit",
	} {
		_, err := serving(t, always(http.StatusOK, body)).DepositFee(t.Context())
		failsWith(t, err, words)
	}
}

func TestFailuresKeepTheURLSecret(t *testing.T) {
	for words, handler := range map[string]http.HandlerFunc{
		"HTTP 502": always(http.StatusBadGateway, urlKey),
		"HTTP 302": always(http.StatusFound, ""),
		"EOF":      func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
	} {
		_, err := serving(t, handler).DepositFee(t.Context())
		failsWith(t, err, words)
	}
	for _, address := range []string{"", "ftp://127.0.0.1/" + urlKey, "http://" + urlKey + " /"} {
		_, err := New(Options{URL: address})
		if failsWith(t, err, "margin.circle_url"); !input.IsError(err) {
			t.Errorf("%v is no input error", err)
		}
	}
}
