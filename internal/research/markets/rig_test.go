package markets

import (
	"bytes"
	"io"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

var start = time.Date(2026, 1, 5, 0, 0, 0, 0, time.UTC)

// rig is a sandbox of ETH on a simulated clock, and the options to survey it.
type rig struct {
	*testing.T
	Options
	box *sandbox.Sandbox
	// everyCoin has Hyperliquid answer for any coin as for ETH, under its one rate limit.
	everyCoin bool
	// refused counts the answers of HTTP 429, from any venue.
	refused  int
	progress []string
}

// paying gives a sandbox 181 days of prices, and of funding at a yearly rate.
func paying(yearly float64) sandbox.Options {
	o := sandbox.Options{PastSigma: 0.6}
	for hours := 181 * 24; hours >= 0; hours-- {
		o.PastFunding = append(o.PastFunding, market.FundingRate{Time: start.Add(-time.Duration(hours) * time.Hour), Rate: yearly / 8760})
	}
	return o
}

func newRig(t *testing.T, options sandbox.Options, event string) *rig {
	t.Helper()
	now := simclock.New(start)
	options.Clock, options.Simulated = now, true
	var err error
	if event != "" {
		if options.Scenario, err = scenario.Parse([]byte("events: [{at: 0s, for: 2h, do: " + event + "}]")); err != nil {
			t.Fatal(err)
		}
	}
	r := &rig{T: t}
	if r.box, err = sandbox.Start(options); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { r.box.Close() })
	if event != "" {
		now.Go(func() { _ = r.box.Play(t.Context()) })
		_ = now.Sleep(t.Context(), 2*time.Minute)
	}
	a := r.box.Access()
	c := config.Default(a.Network, a.Coin, 30)
	c.Hyperliquid.URL, c.Arbitrum.RPCURL = config.Secret(a.HyperliquidURL), config.Secret(a.RPCURL)
	c.OneInch.URL, c.OneInch.APIKey = config.Secret(a.OneInchURL), config.Secret(a.OneInchKey)
	r.Options = Options{
		Config: c, Coins: []string{"ETH"}, Capital: 1_000_000 * market.Dollar, Clock: now,
		Progress: func(line string) { r.progress = append(r.progress, line) },
		AdjustHTTP: func(client *http.Client) {
			client.Transport = watched{r, client.Transport}
			r.box.AdjustHTTP(client)
		},
	}
	return r
}

type watched struct {
	*rig
	next http.RoundTripper
}

var coinField = regexp.MustCompile(`"coin":"\w+"`)

func (w watched) RoundTrip(request *http.Request) (*http.Response, error) {
	var asked []byte
	if w.everyCoin && request.URL.Path == "/info" {
		body, _ := io.ReadAll(request.Body)
		asked, body = coinField.Find(body), coinField.ReplaceAll(body, []byte(`"coin":"ETH"`))
		request.Body, request.ContentLength = io.NopCloser(bytes.NewReader(body)), int64(len(body))
	}
	response, err := w.next.RoundTrip(request)
	if err != nil {
		return nil, err
	}
	if response.StatusCode == http.StatusTooManyRequests {
		w.refused++
	}
	if asked != nil {
		body, _ := io.ReadAll(response.Body)
		response.Body.Close()
		response.Body = io.NopCloser(bytes.NewReader(bytes.ReplaceAll(body, []byte(`"coin":"ETH"`), asked)))
	}
	return response, nil
}

// survey demands that no venue throttled a request, and returns the report and the time that it took.
func (r *rig) survey() (*Report, time.Duration) {
	r.Helper()
	_ = r.Clock.Sleep(r.Context(), time.Minute) // restores the rate limits
	began := r.Clock.Now()
	report, err := Run(r.Context(), r.Options)
	if err != nil {
		r.Fatal(err)
	}
	if books, err := r.box.Books(); err != nil || books.HyperliquidThrottled+r.refused+books.Transactions+books.ExchangeActions > 0 {
		r.Errorf("%d requests were refused: %+v, %v", r.refused, books, err)
	}
	return report, r.Clock.Now().Sub(began)
}

// row surveys, and returns the first row if the text has all the words.
func (r *rig) row(words ...string) Row {
	r.Helper()
	report, _ := r.survey()
	if text := textOf(r.T, report); slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) }) {
		r.Fatalf("want %q in\n%s", words, text)
	}
	return report.Markets[0]
}

func textOf(t *testing.T, report *Report) string {
	var text strings.Builder
	if err := report.WriteText(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}
