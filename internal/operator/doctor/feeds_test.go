package doctor

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
	"basiskeeper/market"
)

// startDuring returns a sandbox in which some faults have begun, and last for a day.
func startDuring(t *testing.T, faults ...scenario.Event) Options {
	t.Helper()
	var options sandbox.Options
	for _, fault := range faults {
		fault.For = 24 * time.Hour
		options.Scenario.Events = append(options.Scenario.Events, fault)
	}
	for minute := range 2 {
		at := time.Date(2026, 1, 5, 0, minute, 0, 0, time.UTC)
		options.Bars = append(options.Bars, market.Bar{Time: at, Open: 2000, High: 2000, Low: 2000, Close: 2000})
	}
	box, o := start(t, options)
	if err := box.Play(t.Context()); err != nil {
		t.Fatal(err)
	}
	return o
}

func TestAFeedThatStoppedAnHourAgoIsFoundByItsOwnAge(t *testing.T) {
	o := startDuring(t, scenario.Event{Do: scenario.FeedStopped})
	o.Quick = true
	if err := o.Clock.Sleep(t.Context(), time.Hour); err != nil {
		t.Fatal(err)
	}
	const want = "warn vault, warn token feed, warn perp feed, warn eth feed"
	if found, checks := findings(t, o); found != want {
		t.Errorf("found %q, want %q: %+v", found, want, checks)
	}
	o.Config.Arbitrum.FeedMaxAge = 2 * time.Hour
	if found, checks := findings(t, o); found != "warn vault, warn token feed, warn perp feed" || !strings.Contains(fmt.Sprint(checks), "--perp-feed-age 2h") {
		t.Errorf("over the vault's limit alone, found %q: %+v", found, checks)
	}
}

func TestAVaultThatTrustsAFeedFarPastItsHeartbeatIsWarnedOf(t *testing.T) {
	// The vault of a coin with no known feed is deployed with 25 hours, as every released one was.
	box, o := start(t, sandbox.Options{Coin: "DOGE"})
	a := box.Access().Addresses
	o.Quick, o.Config.Arbitrum.TokenFeed, o.Config.Arbitrum.TokenFeedMaxAge = true, a.TokenFeed, 65*time.Minute
	if found, checks := findings(t, o); found != "warn token feed" || !strings.Contains(fmt.Sprint(checks), "set-limits --token-feed-age 65m") {
		t.Errorf("found %q: %+v", found, checks)
	}
}

func TestAWrongClockMakesNoFeedStale(t *testing.T) {
	_, o := start(t, sandbox.Options{})
	o.Quick, o.Clock = true, skewed{o.Clock, 3 * time.Hour}
	if found, checks := findings(t, o); found != "warn clock" {
		t.Errorf("found %q: %+v", found, checks)
	}
}
