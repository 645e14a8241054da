package report

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// tenHours has 100,000 USD at 0.01% an hour: 72,000 in spot, 18,000 in margin and 10,000 in cash. Its trading costs 12.
func tenHours(released bool) []journal.Record {
	first := journal.Sample{Time: hour(0.5), Alpha: 0.2, Equity: usd(100_000), FundingRate: 0.0001}
	last := journal.Sample{Time: hour(10.5), Alpha: 0.2, Equity: usd(100_060)}
	if !released {
		first.Cash, first.Funding, last.Funding = new(usd(10_000)), new(usd(5)), new(usd(77))
	}
	records := []journal.Record{first, last}
	for h := 1.0; h <= 10; h++ {
		records = append(records, journal.Entry{Kind: journal.FundingEntry, Key: fmt.Sprint(h), Time: hour(h), USD: usd(7.2)})
	}
	return records
}

func TestTheFundingOnOfferIsSplitInAnyReleasesJournal(t *testing.T) {
	for _, released := range []bool{false, true} {
		r := read(t, Options{}, tenHours(released)...)
		p, text := r.Profit, rendered(t, r)
		if want := (Offer{usd(100), usd(18), usd(10), usd(12), released}); p.Offer != want || math.Abs(*p.FundingCapture-0.6) > 1e-9 || p.APY != nil {
			t.Errorf("got %+v with a capture of %v, want %+v", p.Offer, *p.FundingCapture, want)
		}
		if !strings.Contains(text, "60.0%") || !strings.Contains(text, "A yearly rate takes") || strings.Contains(text, "estimated from alpha") != released {
			t.Errorf("the text is\n%s", text)
		}
	}
}

func TestSettledRatesReplaceTheLiveOneAndANegativeOfferHasNoCapture(t *testing.T) {
	settled := journal.History{Rates: []market.FundingRate{{Time: hour(0), Rate: 1}, {Time: hour(3.0001), Rate: -0.002}, {Time: hour(11), Rate: 1}}}
	r := read(t, Options{}, append(tenHours(false), settled)...)
	if p := r.Profit; p.Offer.Total != usd(90-200) || p.FundingCapture != nil || !strings.Contains(rendered(t, r), "no funding capture") {
		t.Errorf("got %+v with a capture of %v", p.Offer, p.FundingCapture)
	}
}

func TestProfitBeginsBeforeAnOpeningThatNoSampleSaw(t *testing.T) {
	first := func(purpose market.Purpose) journal.Record {
		return &journal.Trade{ID: 1, State: journal.Completed, Purpose: purpose, Started: hour(0.2), Equity: usd(100_300)}
	}
	deposit := journal.Entry{Kind: journal.FlowEntry, Time: hour(0.3), USD: usd(300)}
	for name, c := range map[string]struct {
		Options
		records  []journal.Record
		totalUSD float64
	}{
		"an opening":          {Options{}, []journal.Record{first(market.ForOpen)}, -240},
		"before the range":    {Options{From: hour(0.4)}, []journal.Record{first(market.ForOpen)}, 60},
		"a rescue":            {Options{}, []journal.Record{first(market.ForEmergency)}, 60},
		"a deposit meanwhile": {Options{}, []journal.Record{first(market.ForOpen), deposit}, 60},
	} {
		if got := read(t, c.Options, append(tenHours(true), c.records...)...).Profit.Total.Float(); got != c.totalUSD {
			t.Errorf("%s: the profit is %v, want %v", name, got, c.totalUSD)
		}
	}
}

func TestOnlyAnInterimSampleThatIsTheNewestEndsTheReport(t *testing.T) {
	for at, wantUSD := range map[float64]float64{10.6: 40, 10.4: 60} {
		interim := journal.InterimNote.Set(&journal.Sample{Time: hour(at), Equity: usd(100_040), Funding: new(usd(77))})
		if got := read(t, Options{}, append(tenHours(false), interim)...).Profit.Total.Float(); got != wantUSD {
			t.Errorf("with one at hour %v the profit is %v, want %v", at, got, wantUSD)
		}
	}
}

func TestACorridorsPageShowsWhereTradesLand(t *testing.T) {
	walls := journal.Sample{Time: hour(5), Alpha: 0.2, Band: band, SellTo: 0.11}
	var page strings.Builder
	if err := read(t, Options{}, append(tenHours(true), walls)...).Page().Write(&page); err != nil {
		t.Fatal(err)
	}
	if text := page.String(); !strings.Contains(text, "Sell to") || !strings.Contains(text, "Buy to") || strings.Contains(text, "and its band") {
		t.Errorf("the page is\n%s", text)
	}
}
