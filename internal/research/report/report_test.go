package report

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

var (
	epoch = time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)
	band  = market.Band{Lower: 0.1, Target: 0.2, Upper: 0.7}
	usd   = market.Dollars
)

func hour(n float64) time.Time { return epoch.Add(time.Duration(n * float64(time.Hour))) }

func read(t *testing.T, o Options, records ...journal.Record) *Report {
	t.Helper()
	j, err := journal.OpenMemory()
	if err != nil {
		t.Fatal(err)
	}
	defer j.Close()
	if err := j.Commit(t.Context(), records...); err != nil {
		t.Fatal(err)
	}
	r, err := Read(j, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// rendered returns the text, once the JSON and the page have been written too.
func rendered(t *testing.T, r *Report) string {
	t.Helper()
	var text, page strings.Builder
	_, err := json.Marshal(r)
	if err != nil || r.WriteText(&text) != nil || r.Page().Write(&page) != nil || strings.Contains(text.String()+page.String(), "NaN") {
		t.Fatalf("%v:\n%s", err, text.String())
	}
	return text.String()
}

// trade has a target of 20 bps and a buffer of 10.
func trade(id int, side market.Side, sizeUSD float64, cost market.Bps) *journal.Trade {
	return &journal.Trade{
		ID: int64(id), State: journal.Completed, Side: side, Purpose: market.ForLower, Started: hour(float64(id)), Size: usd(sizeUSD),
		TargetCost: 20, RealizedCost: cost, Buffer: 10,
	}
}

// ladder returns sales whose costs pass their target by 1, 2 and so on to 100 bps. The five best are large, and hold 95% of the volume.
func ladder() (records []journal.Record) {
	for i := 1; i <= 100; i++ {
		size := 100.0
		if i <= 5 {
			size = 36_100
		}
		records = append(records, trade(i, market.SellBasis, size, market.Bps(20+i)))
	}
	return records
}

func TestWinRatesAndBuffers(t *testing.T) {
	r := read(t, Options{}, ladder()...)
	sell := r.Execution.Sides[1]
	if s := sell.Stats; sell.Volume != usd(190_000) || s.MedianTarget != 20 || s.MedianRealized != 70.5 || s.WinRate != (WinRate{0.1, 181_000.0 / 190_000}) {
		t.Errorf("got %+v with %+v", sell.Cohort, s)
	}
	if got, want := sell.Stats.ByBuffer[1], (BufferWinRate{2, WinRate{0.02, 0.38}}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := sell.Stats.Needed, []NeededBuffer{{0.9, 90, 5}, {0.95, 95, 5}, {0.98, 98, 62}}; !slices.Equal(got, want) {
		t.Errorf("the buffers needed are %v, want %v", got, want)
	}
	if large := sell.ByMinSize[0]; large.Trades != 5 || large.Stats != nil || large.RealizedCost != usd(36_100*115e-4) || large.TargetCost != usd(361) {
		t.Errorf("the large trades give %+v", large)
	}
	if text := rendered(t, r); !strings.Contains(text, "98.0 / 62.0") || !strings.Contains(text, "(buy-basis: 0)") {
		t.Errorf("the text is\n%s", text)
	}
}

func TestTheMediansIntervalIsSeededAndAsWideAsTheoryHasIt(t *testing.T) {
	interval := func(seed uint64) [2]market.Bps {
		return *read(t, Options{Seed: seed}, ladder()...).Execution.Sides[1].MedianInterval
	}
	got, again := interval(1), interval(1)
	// The median's rank among 100 has a deviation of 5, and one rank is 1 bp here.
	if math.Abs(float64(got[0])-(70.5-9.8)) > 1 || math.Abs(float64(got[1])-(70.5+9.8)) > 1 || got != again {
		t.Errorf("the interval is %v, and then %v", got, again)
	}
	if !slices.ContainsFunc([]uint64{2, 3, 4, 5}, func(seed uint64) bool { return interval(seed) != got }) {
		t.Error("the seed changes nothing")
	}
}

func TestFewTradesGiveSumsAndNoStatistics(t *testing.T) {
	for count, needed := range map[int]int{9: 0, 10: 1, 19: 1, 20: 2, 49: 2, 50: 3} {
		r := read(t, Options{}, ladder()[:count]...)
		sell, text := r.Execution.Sides[1], rendered(t, r)
		switch {
		case needed == 0 && (sell.Stats != nil || sell.MedianInterval != nil || strings.Contains(text, "Win rate") || !strings.Contains(text, "(sell-basis: 9)")):
			t.Errorf("%d trades give\n%s", count, text)
		case needed > 0 && len(sell.Stats.Needed) != needed:
			t.Errorf("%d trades give the buffers %v", count, sell.Stats.Needed)
		}
	}
}

func TestOnlyCompletedPairsAreMeasuredAndAllAreExported(t *testing.T) {
	records := []journal.Record{trade(1, market.BuyBasis, 1000.5, 30), trade(2, market.PerpOnly, 500, 30.5)}
	for i, state := range []journal.TradeState{journal.Failed, journal.Abandoned, journal.Hedging, journal.Completed} {
		other := trade(3+i, market.BuyBasis, 700, 0)
		other.State = state
		records = append(records, other)
	}
	r := read(t, Options{To: hour(6)}, records...)
	if e := r.Execution; e.Sides[0].Volume != usd(1000.5) || e.Sides[2].Trades != 1 || [4]int{e.SingleLeg, e.Failed, e.Abandoned, e.UnderWay} != [4]int{1, 1, 1, 1} {
		t.Errorf("got %+v", e)
	}
	var text strings.Builder
	if err := r.WriteCSV(&text); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(text.String())).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"usd": "1000.5|500|700|700|700", "realized_cost_bps": "30.0000|30.5000|||", "won": "true|false|||"} {
		var column []string
		for _, row := range rows[1:] {
			column = append(column, row[slices.Index(rows[0], name)])
		}
		if got := strings.Join(column, "|"); got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
}

func books() []journal.Record {
	entry := func(kind journal.EntryKind, at, amount float64) journal.Record {
		return journal.Entry{Kind: kind, Key: fmt.Sprint(at), Time: hour(at), USD: usd(amount)}
	}
	return []journal.Record{
		journal.Sample{Time: hour(0.1), Equity: usd(10_000), Flows: usd(500)},
		journal.Sample{Time: hour(24.1), Equity: usd(12_050), Flows: usd(2_500)},
		journal.Sample{Time: hour(48.1), Equity: usd(9_070), Flows: usd(-500)},
		entry(journal.FundingEntry, 0, 999), entry(journal.FundingEntry, 5, 80), entry(journal.FundingEntry, 24.1, -5),
		entry(journal.FundingEntry, 30, 40), entry(journal.FundingEntry, 49, 999),
		entry(journal.FillEntry, 6, 4), entry(journal.GasEntry, 6, 0.5), entry(journal.LedgerEntry, 6, 999), entry(journal.FlowEntry, 6, 2_000),
		&journal.Transfer{ID: 1, State: journal.Arrived, Sent: hour(23), Ended: hour(25), Fee: usd(1)},
		&journal.Transfer{ID: 2, State: journal.InSpot, Sent: hour(47), Fee: usd(0)},
	}
}

func TestProfitIsSplitAndConsecutiveRangesAddUp(t *testing.T) {
	for name, c := range map[string]struct {
		Options
		// Total, funding, basis, fill fees, transfer fees, and the total after gas.
		want [6]float64
	}{
		"whole":      {Options{}, [6]float64{70, 115, -40, 4, 1, 69.5}},
		"first day":  {Options{To: hour(24)}, [6]float64{50, 75, -21, 4, 0, 49.5}},
		"second day": {Options{From: hour(24)}, [6]float64{20, 40, -19, 0, 1, 20}},
		"to noon":    {Options{To: hour(36)}, [6]float64{50, 75, -21, 4, 0, 49.5}},
	} {
		r := read(t, c.Options, books()...)
		p := r.Profit
		if got := [6]float64{p.Total.Float(), p.Funding.Float(), p.Basis.Float(), p.FillFees.Float(), p.TransferFees.Float(), p.AfterGas.Float()}; got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
		if text := rendered(t, r); !strings.Contains(text, "There are no trades") || !strings.Contains(text, "no cost curves") {
			t.Errorf("%s: the text is\n%s", name, text)
		}
	}
}

// quoted is a sample whose sell-basis side allows a capacity, and whose buy-basis side allows 2,000,000.
func quoted(at time.Time, cost market.Bps, capacityUSD float64) journal.Sample {
	curve := []market.CostPoint{{Size: usd(1e4), Cost: cost}, {Size: usd(1e6), Cost: 3 * cost}}
	return journal.Sample{
		Time: at, Alpha: 0.2, Band: band, BuyCost: curve, SellCost: curve, BuyMaxSize: usd(1e6), SellMaxSize: usd(capacityUSD / 10), Capacity: usd(min(capacityUSD, 2e6)),
	}
}

func TestCapacityAndCurvesAreWeightedByTime(t *testing.T) {
	// Thirty poor days of one sample each, a month away, and then two good days of dense samples.
	var records []journal.Record
	for day := range 30 {
		records = append(records, quoted(hour(24*float64(day)), 30, 1e6))
	}
	for i := range 576 {
		records = append(records, quoted(hour(24*60+float64(i)/12), 10, 3e6))
	}
	r := read(t, Options{}, append(records, journal.Sample{Time: hour(24 * 62), Band: band})...)
	l := r.Liquidity
	if *l.SafeCapacity != usd(1e6) || l.LatestCapacity != usd(2e6) || len(l.Capacity) != 606 {
		t.Errorf("the safe capacity is %s and the latest %s, of %d", l.SafeCapacity, l.LatestCapacity, len(l.Capacity))
	}
	if want := []CurvePoint{{usd(1e4), 30, 30, 30}, {usd(1e6), 90, 90, 90}}; !reflect.DeepEqual(l.SellCurve, want) {
		t.Errorf("the curve is %v, want %v", l.SellCurve, want)
	}
	// On the good days the largest purchase quoted is what limits capacity.
	if math.Abs(l.Measured-32.0/62) > 0.002 || math.Abs(l.AtLargestSize-2.0/32) > 0.002 || !strings.Contains(rendered(t, r), "may be higher") {
		t.Errorf("measured for %v, and at the largest size for %v", l.Measured, l.AtLargestSize)
	}
}

func TestThinJournalsSaySo(t *testing.T) {
	for want, r := range map[string]*Report{
		"no trades or samples yet":    read(t, Options{}),
		"within --from and --to":      read(t, Options{To: epoch}, books()...),
		"Profit takes two samples":    read(t, Options{}, quoted(epoch, 10, 1e6)),
		"Safe capacity takes 12 samp": read(t, Options{}, quoted(epoch, 10, 1e6)),
	} {
		if text := rendered(t, r); !strings.Contains(text, want) || r.Profit != nil || r.Execution != nil || r.Liquidity.safeText() != missing {
			t.Errorf("want %q and no figures in\n%s", want, text)
		}
	}
}
