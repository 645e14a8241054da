package sandbox

import (
	"math"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
)

func (h *hand) view(contract common.Address, data []byte) []byte {
	return must(h.node.CallContract(ctx, ethereum.CallMsg{To: &contract, Data: data}, nil))
}

func scaled(units *big.Int, unit float64) float64 {
	value, _ := units.Float64()
	return value / unit
}

func (h *hand) feedPrice() float64 {
	feed := contracts.NewFeed()
	return scaled(must(feed.UnpackLatestRoundData(h.view(h.Access().Addresses.TokenFeed, feed.PackLatestRoundData()))).Answer, 1e8)
}

// basisBps is how far the pool stands under the mark.
func (h *hand) basisBps() float64 {
	pool := contracts.NewPool()
	return 1e4 * (1 - scaled(must(pool.UnpackPrice(h.view(h.Access().Addresses.Pool, pool.PackPrice()))), 1e18)/h.books().Mark)
}

// stepBars stand at each price for a minute.
func stepBars(prices ...float64) (bars []market.Bar) {
	for i, p := range prices {
		bars = append(bars, market.Bar{Time: tapeStart.Add(time.Duration(i) * time.Minute), Open: p, High: p, Low: p, Close: p})
	}
	return bars
}

func TestThePoolWandersAboutTheMark(t *testing.T) {
	sample := func(o Options) (bps []float64) {
		h := start(t, o)
		for range 100 {
			h.wait(5 * time.Minute)
			bps = append(bps, math.Round(h.basisBps()*100)/100)
		}
		return bps
	}
	bps := sample(Options{})
	if least, most := slices.Min(bps), slices.Max(bps); least < -5 || least > -2 || most < 2 || most > 5 || !slices.Equal(bps, sample(Options{})) {
		t.Errorf("the basis in bps went %v", bps)
	}
	if bps = sample(Options{Ideal: true}); slices.Min(bps) != 0 || slices.Max(bps) != 0 {
		t.Errorf("the ideal basis in bps went %v", bps)
	}
}

func TestAStagedBasisMovesThePoolAlone(t *testing.T) {
	h := playing(t, "{at: 0s, do: basis, share: 0.01, for: 3m}", "{at: 1m, share: -0.02, do: basis, for: 1m}")
	h.wait(time.Second)
	for _, want := range []float64{100, -200, 100, 0} {
		h.near("the basis in bps", h.basisBps(), want, 1e-6)
		h.near("the feed", h.feedPrice(), 2500, 0)
		h.wait(time.Minute)
	}
}

func TestTheFeedFollowsLateAndCoarsely(t *testing.T) {
	for name, c := range map[string]struct {
		options Options
		// want is the feed 1 s and 3 s after each step of the price.
		want []float64
	}{
		"ordinary": {Options{}, []float64{2500, 2500, 2500, 2500, 2500, 2600, 2600, 2700, 2700, 2800}},
		"ideal":    {Options{Ideal: true}, []float64{2500, 2500, 2501, 2501, 2600, 2600, 2700, 2700, 2800, 2800}},
		"feed_late": {
			Options{Ideal: true, Scenario: events("{at: 150s, do: feed_late, by: 2m, for: 1m}")},
			[]float64{2500, 2500, 2501, 2501, 2600, 2600, 2501, 2501, 2800, 2800},
		},
	} {
		c.options.Bars = stepBars(2500, 2501, 2600, 2700, 2800)
		h := start(t, c.options)
		h.play()
		var got []float64
		for range c.options.Bars {
			for _, d := range []time.Duration{time.Second, 2 * time.Second} {
				h.wait(d)
				got = append(got, h.feedPrice())
			}
			h.wait(57 * time.Second)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the feed went %v, want %v", name, got, c.want)
		}
	}
}

func TestThinMarketsMultiplyTheImpact(t *testing.T) {
	const size, swapFees, takerFee = 4, 0.0035, 0.00045
	for event, c := range map[string]struct {
		trade func(*hand) error
		fees  float64
	}{
		"thin_pool": {func(h *hand) error { return h.swap(-size) }, swapFees},
		"thin_book": {func(h *hand) error { return h.order(size) }, takerFee},
	} {
		// At this price the book's best level is a whole number of ticks from the mark.
		h := opened(t, hourlyBars(4000, 4000), "{at: 5m, do: "+event+", times: 10, for: 5m}")
		impactUSD := func(after time.Duration) float64 {
			h.wait(after)
			before := h.books().CostUSD
			check(c.trade(h))
			return h.books().CostUSD - before - c.fees*size*4000
		}
		usual := impactUSD(2 * time.Minute)
		h.near(event+"'s factor", impactUSD(5*time.Minute)/usual, 10, 0.5)
		h.near("the factor after "+event, impactUSD(5*time.Minute)/usual, 1, 0.01)
	}
}
