package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// Options describe a sandbox. The zero value is ETH on mainnet, in real time, on the synthetic path.
type Options struct {
	Clock clock.Clock
	// Simulated says that Clock runs one task at a time. Websocket frames then move
	// only in Flush, which that clock must call whenever it switches tasks,
	// and requests take time only for the clients that were given to AdjustHTTP.
	Simulated bool
	// Ideal takes away the ordinary latency, the pool's basis and the feeds' lag and coarseness. What the scenario stages remains.
	Ideal bool
	// LatencyTimes multiplies the ordinary latency, unless it is 0. Tests that wait for it in real time shorten it.
	LatencyTimes float64
	Network      market.Network
	Coin         string
	// CapitalUSD is what the first depositor has put in the vault. The default is a million.
	CapitalUSD float64
	// MaxLeverage replaces the coin's own when it is not 0.
	MaxLeverage int

	// Bars are the tape, oldest first. Without them it is Synthetic(Coin, Seed, now).
	Bars []market.Bar
	// Seed also draws the latencies and the basis.
	Seed uint64
	// Funding is on the tape's dates. An hour that it does not cover pays the base rate.
	Funding []market.FundingRate
	// PastBars and PastFunding are on the tape's dates too. The venue serves what
	// precedes the tape as history, moved so that it ends at the sandbox's start.
	PastBars    []market.Bar
	PastFunding []market.FundingRate
	// PastSigma, unless it is 0, puts SyntheticPast of that yearly volatility before the first bar that there is.
	PastSigma float64
	// PastAtBaseRate replaces PastFunding with the base rate, as far back as a keeper looks.
	PastAtBaseRate bool
	Scenario       scenario.Scenario

	// BarEvery hurries the tape, so that a bar takes this long on the clock. Scenario
	// times and durations, funding hours and transfer delays shrink to match.
	BarEvery time.Duration
	// Heartbeat is the longest that the market stays unpublished: by default 30 s when simulated, and otherwise 0.5 s.
	Heartbeat time.Duration
	// MarginRoute is the one that Hyperliquid recommends, by default CCTP. Both work.
	MarginRoute market.MarginRoute
	// ActivationFromDeposit takes Hyperliquid's activation fee out of the first deposit, and not on top of the first withdrawal.
	ActivationFromDeposit bool
	// Bare leaves the operator's work undone: no vault, no agent, the default account mode.
	// The account holds 10 USDC, since the venue lets no empty account act.
	Bare bool
	// AdoptVault moves the books to a vault that a client deploys before a keeper has used the sandbox's own.
	AdoptVault bool
	// FirstVault deploys the first version of the contract, as it was released.
	FirstVault bool
	// NoSponsor leaves lost what Circle drops on the testnet, as a bare sandbox does. Otherwise another account makes it good,
	// so that a capital which needs over 1,000 USDC of margin can be rehearsed.
	NoSponsor bool

	// OnCrash is called at a scenario's crash, perhaps inside a request that the keeper
	// waits on. It must cut the keeper off and return without waiting for it.
	OnCrash func()
	// OnEvent is told what happens, in a plain line, with the clock's time. Calls may overlap on a real clock.
	OnEvent func(at time.Time, text string)
}

func (o Options) withDefaults() Options {
	if o.Clock == nil {
		o.Clock = clock.System{}
	}
	o.Network, o.Coin = cmp.Or(o.Network, market.Mainnet), cmp.Or(o.Coin, "ETH")
	o.CapitalUSD, o.MarginRoute = cmp.Or(o.CapitalUSD, 1e6), cmp.Or(o.MarginRoute, market.CCTP)
	o.LatencyTimes = cmp.Or(o.LatencyTimes, 1)
	if o.Simulated {
		o.Heartbeat = cmp.Or(o.Heartbeat, 30*time.Second)
	}
	o.Heartbeat = cmp.Or(o.Heartbeat, 500*time.Millisecond)
	if o.Bars == nil {
		o.Bars = Synthetic(o.Coin, o.Seed, o.Clock.Now().UTC().Truncate(time.Hour))
	}
	if o.PastSigma > 0 && len(o.Bars) > 0 {
		first := o.Bars[0]
		if len(o.PastBars) > 0 && o.PastBars[0].Time.Before(first.Time) {
			first = o.PastBars[0]
		}
		o.PastBars = append(SyntheticPast(first, risk.DefaultSettings(0).Lookback, o.PastSigma, o.Seed), o.PastBars...)
	}
	if o.PastAtBaseRate && len(o.Bars) > 0 {
		o.PastFunding = baseFundingBefore(o.Bars[0].Time.Truncate(time.Hour).Add(time.Hour), risk.DefaultSettings(0).Lookback)
	}
	return o
}

func (o Options) check() error {
	switch {
	case o.Network != market.Mainnet && o.Network != market.Testnet:
		return input.Errorf("the sandbox cannot pose as the network %q: choose mainnet or testnet", o.Network)
	case o.MarginRoute != market.CCTP && o.MarginRoute != market.Bridge2:
		return input.Errorf("%q is not a margin route: choose cctp or bridge2", o.MarginRoute)
	case !(o.CapitalUSD >= 1 && o.CapitalUSD <= 1e9):
		return input.Errorf("a capital of %g USD is out of range: give 1 to 1000000000", o.CapitalUSD)
	case o.BarEvery < 0 || o.BarEvery > 0 && o.BarEvery < time.Millisecond:
		return input.Errorf("a bar cannot pass in %s: give 1ms or more", o.BarEvery)
	case o.Heartbeat < 0:
		return input.Errorf("the heartbeat of %s is negative: give a time such as 30s", o.Heartbeat)
	}
	for _, e := range o.Scenario.Events {
		switch {
		case e.Do == scenario.Crash && o.OnCrash == nil:
			return input.Errorf("%s: a sandbox on its own cannot crash the keeper: rehearse this with `keeper demo`, or remove the event and kill the keeper yourself", where(e))
		case o.Bare && (e.Do == scenario.Deposit || e.Do == scenario.Redeem):
			return input.Errorf("%s: a bare sandbox has no vault to %s with: remove the event, and use `keeper vault %[2]s` once yours is deployed", where(e), e.Do)
		}
	}
	return checkBars(o.Bars)
}

func where(e scenario.Event) string { return fmt.Sprintf("line %d of the scenario", e.Line) }

func checkBars(bars []market.Bar) error {
	const lowest, highest = 1e-4, 1e8
	if len(bars) == 0 {
		return input.Errorf("there are no prices to play: widen the range of dates, or give another file")
	}
	for i, bar := range bars {
		when := bar.Time.UTC().Format(time.RFC3339)
		if slices.ContainsFunc([]float64{bar.Open, bar.High, bar.Low, bar.Close}, func(p float64) bool { return !(p >= lowest && p <= highest) }) {
			return input.Errorf("the bar of %s has a price outside %g to %g: correct or remove it", when, lowest, highest)
		}
		if i > 0 && !bar.Time.After(bars[i-1].Time) {
			return input.Errorf("the bar of %s does not follow the one before it: sort the prices and remove repeats", when)
		}
	}
	return nil
}
