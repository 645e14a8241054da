package doctor

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/config"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

// withHistory gives a sandbox 181 days of prices, and of funding at one yearly rate.
func withHistory(yearly float64) sandbox.Options {
	o := sandbox.Options{PastSigma: 0.6}
	for hours := 181 * 24; hours >= 0; hours-- {
		o.PastFunding = append(o.PastFunding, market.FundingRate{Time: time.Date(2026, 1, 5, -hours, 0, 0, 0, time.UTC), Rate: yearly / 8760})
	}
	return o
}

func TestTheDoctorSaysWhatFundingIsExpectedAndWhetherTheGateIsShut(t *testing.T) {
	box, o := start(t, withHistory(-0.2))
	wantFindings(t, o, "warn carry", "expected at -20.0% a year (-20.0% lately, and -20.0% over 14d; the keeper goes by 180d, and may find otherwise), so the carry gate is shut")
	o.Config.Band.Policy = config.CorridorPolicy
	wantFindings(t, o, "warn carry", "set guards.ignore_carry")
	o.Config.Guards.IgnoreCarry = true
	wantFindings(t, o, "warn carry", "guards.ignore_carry buys all the same")
	if books, _ := box.Books(); books.HyperliquidThrottled > 0 {
		t.Errorf("%d requests were throttled", books.HyperliquidThrottled)
	}

	o.Config.Band.Policy, o.Config.Guards.IgnoreCarry = config.PaperPolicy, false
	o.Config.Band.Fix(o.Config.Policy().Band)
	wantFindings(t, o, "warn carry", "-20.0% over 14d), so the carry gate is shut")
}

func TestTheChecksLeaveARunningKeeperMostOfTheRateLimit(t *testing.T) {
	box, o := start(t, withHistory(0.1))
	o.Config.Band.Policy = config.CorridorPolicy
	wantFindings(t, o, "", "a purchase lands at")
	if books, _ := box.Books(); books.HyperliquidWeight > 450 {
		t.Errorf("the checks weighed %d of 1200", books.HyperliquidWeight)
	}
}

func TestAStartingKeeperIsNotMadeToReadTheHistory(t *testing.T) {
	box, o := start(t, withHistory(-0.2))
	o.Quick = true
	wantFindings(t, o, "", "{carry skipped")
	if books, _ := box.Books(); books.HyperliquidWeight > 200 {
		t.Errorf("the checks weighed %d", books.HyperliquidWeight)
	}
}

func TestTooLittleCapitalIsAWarningThatNamesTheSetting(t *testing.T) {
	_, o := start(t, sandbox.Options{CapitalUSD: 12_000})
	o.Quick = true
	wantFindings(t, o, "warn capital", "buys 9,789 at the preset's target of 0.176, which calibration will move, and trade.buy_basis_min_usd is 10,000")
	wantFindings(t, o, "warn capital", "lower trade.buy_basis_min_usd, or raise the vault to 12,382 USD")
	o.Config.Trade.BuyMinSize = 9_000 * market.Dollar
	wantFindings(t, o, "", "the vault has 12,000 USD")
	o.Config.Mode, o.Config.Vault, o.Keys, o.Config.Paper.Capital = config.DryRun, none, keys.Set{}, 5_000*market.Dollar
	wantFindings(t, o, "warn capital", "raise paper.capital_usd to 11,143 USD")

	// Poor funding leaves most of the capital idle, so a vault that the paper's band would open is too small for the corridor.
	options := withHistory(0.01)
	options.CapitalUSD = 15_000
	_, o = start(t, options)
	wantFindings(t, o, "", "")
	o.Config.Band.Policy = config.CorridorPolicy
	wantFindings(t, o, "warn capital", "the corridor's present alpha")
}

func TestUnderTheCorridorNoCheckGoesByThePresetsBand(t *testing.T) {
	box, o := start(t, withHistory(0.1))
	o.Config.Band.Policy = config.CorridorPolicy
	found, checks := findings(t, o)
	text := fmt.Sprint(checks)
	if found != "" || slices.ContainsFunc([]string{"0.106", "0.176", "target"}, func(word string) bool { return strings.Contains(text, word) }) ||
		!strings.Contains(text, "a rise of at least 10.5% from the corridor's lower wall, which is never under 0.113") || !strings.Contains(text, "a purchase lands at") {
		t.Errorf("found %q: %s", found, text)
	}

	o.Quick = true
	thin := o
	thin.Config.Band.Corridor.Floor = 0.02
	wantFindings(t, thin, "warn band, warn vault bounds", "raise band.corridor.floor")

	owner := asOwner(t, box, &o)
	limits, err := owner.Vault.Limits(t.Context())
	must(t, err)
	for _, test := range []struct {
		marginCap   market.Bps
		want, words string
	}{{1700, "", "stays in the vault"}, {1200, "warn vault limits", "keeps alpha at 0.123 or more"}} {
		limits.MarginCap = test.marginCap
		tx, err := owner.Vault.SetLimits(limits)
		must(t, err)
		must(t, owner.Do(t.Context(), "set the limits", tx))
		wantFindings(t, o, test.want, test.words)
	}

	_, o = start(t, sandbox.Options{})
	o.Config.Band.Policy = config.CorridorPolicy
	wantFindings(t, o, "warn carry", "the corridor has no walls")
}
