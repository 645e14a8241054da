package policy

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"basiskeeper/market"
	"basiskeeper/risk"
)

const lookback = 10 * risk.Day

func hour(n int) time.Time { return noon.Add(time.Duration(n) * time.Hour) }

// wander returns hourly bars and rates from noon on. Each rate is stamped a little late, as the venue does.
func wander(seed uint64, hours int) (bars []market.Bar, rates []market.FundingRate) {
	random, price := rand.New(rand.NewPCG(seed, 0)), 2000.0
	for i := range hours {
		price *= math.Exp(0.01 * random.NormFloat64())
		bars = append(bars, market.Bar{Time: hour(i), Close: price})
		rates = append(rates, market.FundingRate{Time: hour(i).Add(70 * time.Millisecond), Rate: 1e-5 * (1 + 3*random.NormFloat64())})
	}
	return bars, rates
}

func outlookAt(bars []market.Bar, rates []market.FundingRate, now time.Time) Outlook {
	return NewAverages(bars, rates, now, lookback).At(now)
}

func alike(a, b Outlook) bool {
	const roundingNoise = 1e-9
	return max(math.Abs(a.SigmaLong-b.SigmaLong), math.Abs(a.SigmaRecent-b.SigmaRecent), math.Abs(a.FundingLong-b.FundingLong), math.Abs(a.FundingRecent-b.FundingRecent)) < roundingNoise &&
		a.PricesExpire.Equal(b.PricesExpire) && a.FundingExpires.Equal(b.FundingExpires)
}

func TestTheAveragesAreTheirDefinitions(t *testing.T) {
	bars, rates := wander(1, 500)
	var returns []float64
	var squares, priceWeights, recent, fundingWeights, long float64
	for age := range 240 {
		r, rate := math.Log(bars[399-age].Close/bars[398-age].Close), rates[400-age].Rate
		returns = append(returns, r)
		priceWeight, fundingWeight := math.Pow(0.5, float64(age)/24), math.Pow(0.5, float64(age)/72)
		squares, priceWeights = squares+priceWeight*r*r, priceWeights+priceWeight
		recent, fundingWeights, long = recent+fundingWeight*rate, fundingWeights+fundingWeight, long+rate
	}
	var mean, variance float64
	for _, r := range returns {
		mean += r / 240
	}
	for _, r := range returns {
		variance += (r - mean) * (r - mean) / 239
	}
	want := Outlook{
		SigmaLong: math.Sqrt(8760 * variance), SigmaRecent: math.Sqrt(8760 * squares / priceWeights),
		FundingLong: 8760 * long / 240, FundingRecent: 8760 * recent / fundingWeights, PricesExpire: hour(403), FundingExpires: hour(403),
	}
	if got := outlookAt(bars, rates, hour(400).Add(time.Minute)); !alike(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

// gappy drops some stretches of rows.
func gappy[Row any](t *rapid.T, rows []Row) []Row {
	for range rapid.IntRange(0, 3).Draw(t, "gaps") {
		from := rapid.IntRange(0, len(rows)-1).Draw(t, "gap from")
		rows = slices.Delete(rows, from, min(from+rapid.IntRange(1, 100).Draw(t, "gap"), len(rows)))
	}
	return rows
}

func TestAnOutlookDependsOnNothingLaterNorOnWhenItWasAskedBefore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bars, rates := wander(rapid.Uint64().Draw(t, "seed"), 600)
		bars, rates = gappy(t, bars), gappy(t, rates)
		now := noon.Add(time.Duration(rapid.IntRange(0, 620*60).Draw(t, "minute"))*time.Minute + time.Second)
		running := NewAverages(bars, rates, noon, lookback)
		for at := noon; at.Before(now); at = at.Add(7 * time.Hour) {
			running.At(at)
		}
		known := NewAverages(
			slices.DeleteFunc(slices.Clone(bars), func(b market.Bar) bool { return b.Time.Add(time.Hour).After(now) }),
			slices.DeleteFunc(slices.Clone(rates), func(r market.FundingRate) bool { return r.Time.After(now) }), noon, lookback).At(now)
		if got := running.At(now); !alike(got, known) {
			t.Fatalf("with the future, and asked all along, it is\n%+v, and otherwise\n%+v", got, known)
		}
	})
}

func TestFundingIsPerHourPaidForAndAGapIsNotZero(t *testing.T) {
	every := func(step int, skip func(int) bool) (rates []market.FundingRate) {
		for i := 0; i <= 240; i += step {
			if !skip(i) {
				rates = append(rates, market.FundingRate{Time: hour(i), Rate: 1e-5 * float64(step)})
			}
		}
		return rates
	}
	for name, rates := range map[string][]market.FundingRate{
		"hourly":             every(1, func(int) bool { return false }),
		"hourly, with a gap": every(1, func(i int) bool { return i > 200 && i < 206 || i > 100 && i < 150 }),
		"every eight hours":  every(8, func(i int) bool { return i == 120 }),
		"a faster schedule":  append(every(8, func(i int) bool { return i > 120 }), every(1, func(i int) bool { return i <= 120 })...),
	} {
		if o := outlookAt(nil, rates, hour(240)); math.Abs(o.FundingLong-0.0876) > 1e-9 || math.Abs(o.FundingRecent-0.0876) > 1e-9 {
			t.Errorf("%s: %+v", name, o)
		}
	}
}

func TestFinerBarsAreResampledAndCoarserOnesGiveNothing(t *testing.T) {
	bars, _ := wander(2, 300)
	var fine, coarse []market.Bar
	for i, bar := range bars {
		fine = append(fine, market.Bar{Time: bar.Time, Close: 1}, market.Bar{Time: bar.Time.Add(30 * time.Minute), Close: bar.Close})
		if i%4 == 0 {
			coarse = append(coarse, bar)
		}
	}
	if hourly := outlookAt(bars, nil, hour(300)); hourly.SigmaLong == 0 || !alike(hourly, outlookAt(fine, nil, hour(300))) {
		t.Errorf("hourly bars give %+v, and finer ones %+v", hourly, outlookAt(fine, nil, hour(300)))
	}
	if o, thin := outlookAt(coarse, nil, hour(300)), outlookAt(bars, nil, hour(110)); o.SigmaLong != 0 || thin.SigmaLong != 0 {
		t.Errorf("coarse bars give %+v, and too few %+v", o, thin)
	}
}
