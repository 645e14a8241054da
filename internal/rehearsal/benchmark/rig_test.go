package benchmark

import (
	"bytes"
	"io"
	"math"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/rehearsal/demo"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	day        = risk.Day
	firstPrice = 3000
)

var epoch = time.Date(2025, 5, 1, 0, 0, 0, 0, time.UTC)

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// experiment runs a sub-benchmark whose own metrics replace the time per operation.
func experiment(b *testing.B, name string, run func(b *testing.B)) {
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			run(b)
		}
		b.ReportMetric(0, "ns/op")
	})
}

var quantiles = map[string]float64{"p50": 0.5, "p99": 0.99}

func quantileMs(delays []time.Duration, share float64) float64 {
	return slices.Sorted(slices.Values(delays))[int(math.Ceil(share*float64(len(delays))))-1].Seconds() * 1e3
}

func reportDelays(b *testing.B, delays []time.Duration) {
	for name, share := range quantiles {
		b.ReportMetric(quantileMs(delays, share), name+"-ms")
	}
	b.ReportMetric(quantileMs(delays, 1), "max-ms")
	b.ReportMetric(float64(len(delays)), "samples")
}

// reportAgainst adds a baseline and the ratios to it. Its samples alternate with the delays, so that both meet the same noise.
func reportAgainst(b *testing.B, delays, baseline []time.Duration) {
	reportDelays(b, delays)
	for name, share := range quantiles {
		b.ReportMetric(quantileMs(baseline, share), "baseline-"+name+"-ms")
		b.ReportMetric(quantileMs(delays, share)/quantileMs(baseline, share), name+"-ratio")
	}
}

// flatMarket stands at one price for some hours, under the preset band. It is ideal, so that what is timed is the keeper.
func flatMarket(hours int) demo.Market {
	var m demo.Market
	for hour := range hours {
		m.Bars = append(m.Bars, market.Bar{
			Time: epoch.Add(time.Duration(hour) * time.Hour), Open: firstPrice, High: firstPrice, Low: firstPrice, Close: firstPrice,
		})
	}
	m.Coin, m.CapitalUSD, m.Ideal = "ETH", 1e6, true
	return m
}

// addHistory gives a market a past, so that the keeper calibrates its band as it does by default.
func addHistory(m *demo.Market) {
	const hourlyVolatility = 0.007
	random, price := rand.New(rand.NewPCG(1, 0)), float64(firstPrice)
	for back := time.Hour; back <= risk.DefaultSettings(0).Lookback+2*day; back += time.Hour {
		open := price * math.Exp(hourlyVolatility*random.NormFloat64())
		m.PastBars = append(m.PastBars, market.Bar{Time: epoch.Add(-back), Open: open, High: max(open, price), Low: min(open, price), Close: price})
		m.PastFunding = append(m.PastFunding, market.FundingRate{Time: epoch.Add(time.Hour - back), Rate: market.BaseFundingRate})
		price = open
	}
	slices.Reverse(m.PastBars)
	slices.Reverse(m.PastFunding)
}

// restoreDefaults undoes what the demo and the sandbox change for the sake of a short run.
func restoreDefaults(c *config.Config) {
	usual := config.Default(c.Network, c.Coin, 0)
	c.Pace, c.Guards, c.Log = usual.Pace, usual.Guards, usual.Log
	c.Trade.SliceGap, c.Uniswap.FallbackOnly = usual.Trade.SliceGap, usual.Uniswap.FallbackOnly
}

// startDemo starts the sandbox and a live keeper on the simulated clock. Nothing runs until the caller waits on that clock.
func startDemo(b *testing.B, m demo.Market, adjust func(*config.Config)) *demo.Demo {
	d, err := demo.Start(b.Context(), demo.Options{
		Market: m, Journal: filepath.Join(b.TempDir(), "keeper.db"), Observer: unobserved{}, Tell: func(time.Time, string) {}, Adjust: adjust,
	})
	check(b, err)
	return d
}

// relay stands between the keeper and one of the sandbox's servers. around is
// given each request, and returns the answer, for which it may call forward.
func relay(b *testing.B, to config.Secret, around func(path string, request []byte, forward func() []byte) []byte) config.Secret {
	client := &http.Client{Transport: &http.Transport{}}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		request, err := io.ReadAll(r.Body)
		if err != nil {
			return // the keeper has stopped
		}
		status := http.StatusOK
		answer := around(r.URL.Path, request, func() []byte {
			status = http.StatusBadGateway
			response, err := client.Post(to.Reveal()+r.URL.Path, "application/json", bytes.NewReader(request))
			if err != nil {
				return nil
			}
			defer response.Body.Close()
			body, err := io.ReadAll(response.Body)
			if err == nil {
				status = response.StatusCode
			}
			return body
		})
		w.WriteHeader(status)
		_, _ = w.Write(answer) // a keeper that has stopped needs none
	}))
	b.Cleanup(server.Close)
	b.Cleanup(client.CloseIdleConnections)
	return config.Secret(server.URL)
}

// relayHyperliquid relays the venue's HTTP requests, and leaves its stream direct.
func relayHyperliquid(b *testing.B, c *config.Config, around func(path string, request []byte, forward func() []byte) []byte) {
	c.Hyperliquid.StreamURL = config.Secret(socketURL(c.Hyperliquid.URL.Reveal()) + "/ws")
	c.Hyperliquid.URL = relay(b, c.Hyperliquid.URL, around)
}

func socketURL(httpURL string) string { return "ws" + httpURL[len("http"):] }

// sendsSwap reports whether a request to the node broadcasts a swap.
func sendsSwap(request []byte, j *journal.Journal) bool {
	if !bytes.Contains(request, []byte("eth_sendRawTransaction")) {
		return false
	}
	work, err := j.OpenWork()
	return err == nil && slices.ContainsFunc(work.Actions, func(a *journal.Action) bool { return a.Call.Kind == market.CallSwap })
}

type unobserved struct{}

func (unobserved) Decided(controller.Reason, time.Duration) {}
func (unobserved) Traded(journal.Trade)                     {}
