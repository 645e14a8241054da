package risk

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"basiskeeper/market"
)

var testStart = time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC)

func randomBars(seed uint64, span, period time.Duration, sigma float64) []market.Bar {
	random := rand.New(rand.NewPCG(seed, 0))
	bars := make([]market.Bar, span/period)
	price := 100.0
	for i := range bars {
		price *= math.Exp(random.NormFloat64() * sigma * math.Sqrt(float64(period)/float64(Year)))
		bars[i] = market.Bar{Time: testStart.Add(time.Duration(i) * period), Close: price}
	}
	return bars
}

// steadyFunding pays 3 bps a day.
func steadyFunding(from time.Time, span, interval time.Duration) []market.FundingRate {
	rates := make([]market.FundingRate, span/interval)
	for i := range rates {
		rates[i] = market.FundingRate{Time: from.Add(time.Duration(i) * interval), Rate: 3e-4 * float64(interval) / float64(Day)}
	}
	return rates
}

func testSettings() Settings {
	settings := DefaultSettings(0.02)
	settings.Lookback = 60 * Day
	return settings
}

func mustCalibrate(t *testing.T, bars []market.Bar, funding []market.FundingRate, settings Settings) Calibration {
	t.Helper()
	c, err := Calibrate(bars, funding, settings)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestCalibrateRecoversAKnownMarket(t *testing.T) {
	c := mustCalibrate(t, randomBars(1, 90*Day, time.Hour, 0.8), steadyFunding(testStart, 90*Day, 8*time.Hour), testSettings())
	if want := testStart.Add(90 * Day); !c.Settings.AsOf.Equal(want) || c.Returns != 60*24-1 {
		t.Errorf("as of %v with %d returns, want %v with %d", c.Settings.AsOf, c.Returns, want, 60*24-1)
	}
	wantNear(t, "sigma", c.Sigma, 0.8, 0.04)
	wantNear(t, "mu", c.Mu, 0, 0)
	wantNear(t, "carry 1d", c.Carry1d, 3e-4, 1e-15)
	wantNear(t, "carry 14d", c.Carry14d, 42e-4, 1e-14)
	wantNear(t, "P at the target", LiquidationProbability(c.Target, 0.02, 1.5*c.Sigma, 0, Day), 1e-3, 1e-9)
	wantNear(t, "P at the formula's lower", LiquidationProbability(c.LowerFormula, 0.02, 1.5*c.Sigma, 0, 3*time.Hour), 1e-4, 1e-9)
	wantNear(t, "normal returns resampled", c.LowerBootstrap, c.LowerFormula, 0.008)
	wantNear(t, "upper", c.Upper, c.Target+10.0/42, 1e-9)
	wantNear(t, "coverage", c.PriceCoverage*c.FundingCoverage, 1, 0)
}

func TestCalibrateCannotSeeTheFuture(t *testing.T) {
	bars, funding := randomBars(2, 90*Day, time.Hour, 0.8), steadyFunding(testStart, 90*Day, time.Hour)
	settings := testSettings()
	settings.AsOf = testStart.Add(70*Day + 30*time.Minute)
	want := mustCalibrate(t, bars[:70*24], funding[:70*24+1], settings)
	for i := 70 * 24; i < len(bars)-1; i++ {
		bars[i].Close *= 2 // the first of these has opened, and not closed
		funding[i+1].Rate = 0.01
	}
	if got := mustCalibrate(t, bars, funding, settings); got != want {
		t.Errorf("with a changed future:\n%+v\nwant\n%+v", got, want)
	}
}

func TestFinerBarsGiveTheHourlyResult(t *testing.T) {
	fine, funding := randomBars(3, 60*Day, 15*time.Minute, 0.8), steadyFunding(testStart, 60*Day, time.Hour)
	var hourly []market.Bar
	for i := 0; i < len(fine); i += 4 {
		hourly = append(hourly, market.Bar{Time: fine[i].Time, Close: fine[i+3].Close})
	}
	if got, want := mustCalibrate(t, fine[1:], funding, testSettings()), mustCalibrate(t, hourly, funding, testSettings()); got != want {
		t.Errorf("from 15m bars:\n%+v\nwant\n%+v", got, want)
	}
}

func TestGapsAreNeitherReturnsNorZeroFunding(t *testing.T) {
	bars, funding := randomBars(4, 60*Day, time.Hour, 0.8), steadyFunding(testStart, 60*Day, time.Hour)
	bars = slices.Delete(bars, 500, 600)
	funding = slices.Delete(slices.Delete(funding, 900, 901), 500, 700)
	want := mustCalibrate(t, bars, funding, testSettings())
	for i := range bars[500:] {
		bars[500+i].Close *= 2
	}
	got := mustCalibrate(t, bars, funding, testSettings())
	wantNear(t, "sigma after a jump across the gap", got.Sigma, want.Sigma, 1e-12)
	wantNear(t, "returns", float64(got.Returns), 60*24-1-101, 0)
	wantNear(t, "carry 1d", got.Carry1d, 3e-4, 1e-15)
	wantNear(t, "carry 14d", got.Carry14d, 42e-4, 1e-14)
	wantNear(t, "funding coverage", got.FundingCoverage, 1-201.0/1440, 1e-12)
}

func TestLateStampsChangeNothing(t *testing.T) {
	bars, funding := randomBars(5, 60*Day, time.Hour, 0.8), steadyFunding(testStart, 60*Day, time.Hour)
	want := mustCalibrate(t, bars, funding, testSettings())
	for i := range funding {
		funding[i].Time = funding[i].Time.Add(time.Duration(i*i%400) * time.Millisecond)
	}
	funding[100].Time = funding[100].Time.Add(23 * time.Minute)
	if got := mustCalibrate(t, bars, funding, testSettings()); got != want {
		t.Errorf("with late stamps:\n%+v\nwant\n%+v", got, want)
	}
}

func TestCarrySurvivesAChangeOfSchedule(t *testing.T) {
	slow := steadyFunding(testStart, 30*Day+8*time.Hour, 8*time.Hour)
	funding := append(slow, steadyFunding(testStart.Add(30*Day+time.Hour), 30*Day, time.Hour)...)
	c := mustCalibrate(t, randomBars(5, 60*Day, time.Hour, 0.8), funding, testSettings())
	wantNear(t, "carry 1d", c.Carry1d, 3e-4, 1e-15)
	wantNear(t, "carry 14d", c.Carry14d, 42e-4, 1e-14)
}

func TestHistoriesThatWillNotDo(t *testing.T) {
	type history struct {
		bars    []market.Bar
		funding []market.FundingRate
		asOf    time.Time
	}
	for name, c := range map[string]struct {
		spoil func(*history)
		want  error
	}{
		"no bars":       {func(h *history) { h.bars = nil }, ErrThinHistory},
		"no funding":    {func(h *history) { h.funding = nil }, ErrThinHistory},
		"few bars":      {func(h *history) { h.bars = h.bars[1000:] }, ErrThinHistory},
		"little carry":  {func(h *history) { h.funding = h.funding[1000:] }, ErrThinHistory},
		"stale":         {func(h *history) { h.asOf = testStart.Add(64 * Day) }, ErrThinHistory},
		"before it all": {func(h *history) { h.asOf = testStart }, ErrThinHistory},
		"daily bars":    {func(h *history) { h.bars = randomBars(1, 60*Day, Day, 0.8) }, ErrBadHistory},
		"still price":   {func(h *history) { h.bars = randomBars(1, 60*Day, time.Hour, 0) }, ErrBadHistory},
		"wrong unit":    {func(h *history) { h.bars[700].Close *= 1000 }, ErrBadHistory},
		"NaN price":     {func(h *history) { h.bars[700].Close = math.NaN() }, ErrBadHistory},
		"repeated bar":  {func(h *history) { h.bars[700] = h.bars[699] }, ErrBadHistory},
		"NaN rate":      {func(h *history) { h.funding[700].Rate = math.NaN() }, ErrBadHistory},
		"repeated rate": {func(h *history) { h.funding[700] = h.funding[699] }, ErrBadHistory},
	} {
		h := history{bars: randomBars(6, 60*Day, time.Hour, 0.8), funding: steadyFunding(testStart, 60*Day, time.Hour)}
		c.spoil(&h)
		settings := testSettings()
		settings.AsOf = h.asOf
		if _, err := Calibrate(h.bars, h.funding, settings); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestBootstrapEqualsCountingEveryPath(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 0))
	returns := make([]float64, 60)
	for i := range returns {
		returns[i] = 0.01 * random.NormFloat64() * math.Exp(random.NormFloat64()/2)
	}
	var maxima []float64
	for _, a := range returns {
		for _, b := range returns {
			for _, c := range returns {
				maxima = append(maxima, max(0, a, a+b, a+b+c))
			}
		}
	}
	slices.Sort(maxima)
	cell := (slices.Max(returns) - slices.Min(returns)) / bootstrapCells
	for _, eps := range []float64{0.1001, 1e-2 + 1e-6, 1e-4, 1e-9} {
		wantNear(t, "rise", bootstrapRise(returns, 3, eps), maxima[len(maxima)-1-int(eps*float64(len(maxima)))], 1.5*cell)
	}
	wantNear(t, "only falls", bootstrapRise([]float64{-0.01, -0.02}, 3, 1e-4), 0, 0)
	wantNear(t, "only rises", bootstrapRise([]float64{0.01, 0.02}, 3, 1e-4), 0.06, 1e-12)
}

func TestUpperHitsAgreeWithSimulationAndThePaper(t *testing.T) {
	const target, upper, sigma, mu, steps, paths = 0.176, 0.386, 1.0, -1.25, 1440, 4000
	random := rand.New(rand.NewPCG(8, 0))
	var days []float64
	for range paths {
		logPrice := 0.0
		for hour := 1.0; hour <= steps; hour++ {
			logPrice += (mu-sigma*sigma/2)/hoursPerYear + sigma*random.NormFloat64()/math.Sqrt(hoursPerYear)
			if logPrice <= math.Log((1-upper)/(1-target)) {
				days = append(days, hour/24)
				break
			}
		}
	}
	slices.Sort(days)
	rate, median := UpperHits(target, upper, sigma, mu, 60*Day)
	wantNear(t, "rate", rate, float64(len(days))/paths, 0.025)
	wantNear(t, "median days", median.Hours()/24, Quantile(days, 0.5), 1.2)

	rate, median = UpperHits(0.2, 0.525, 1.5*0.8114, -1.5461, 60*Day)
	wantNear(t, "the paper's LINK rate", rate, 0.592, 0.04)
	wantNear(t, "the paper's LINK days", median.Hours()/24, 29.6, 1.5)

	if rate, median = UpperHits(0.2, 0.2, 1, 0, 60*Day); rate != 1 || median != 0 {
		t.Errorf("upper on the target: rate %g after %v, want at once", rate, median)
	}
}

func TestSummarizeFunding(t *testing.T) {
	funding := steadyFunding(testStart, 5*Day, 8*time.Hour)
	for i := range funding {
		funding[i].Rate = float64(i-4) * 1e-5 // 13 daily sums, from −9e-5 up in steps of 3e-5
	}
	got := SummarizeFunding(funding, testStart, testStart.Add(5*Day), Day)
	wantNear(t, "windows", float64(got.Windows), 13, 0)
	wantNear(t, "mean", got.Mean, 9e-5, 1e-15)
	wantNear(t, "median", got.Median, 9e-5, 1e-15)
	wantNear(t, "5%", got.Q05, -7.2e-5, 1e-15)
	wantNear(t, "95%", got.Q95, 25.2e-5, 1e-15)
	wantNear(t, "positive share", got.PositiveShare, 9.0/13, 1e-15)
}

func BenchmarkCalibrate(b *testing.B) {
	bars, funding := randomBars(1, 2*Year, time.Hour, 0.8), steadyFunding(testStart, 2*Year, time.Hour)
	settings := DefaultSettings(0.02)
	settings.AsOf = testStart.Add(Year)
	for b.Loop() {
		if _, err := Calibrate(bars, funding, settings); err != nil {
			b.Fatal(err)
		}
	}
}
