package demo

import (
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/config"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

func (r *run) booksAfter(d time.Duration) sandbox.Books {
	r.check(r.Clock.Sleep(r.t.Context(), d))
	books, err := r.Sandbox.Books()
	r.check(err)
	return books
}

func TestTheKeeperOpensOnceItsStuckMarginIsRelayed(t *testing.T) {
	r := start(t, tape(ramp(1)), "", func(c *config.Config) { c.Margin.CircleURL, c.Margin.CCTPMaxFee = "", market.Dollar/10 })
	stuck := r.booksAfter(10 * time.Minute)
	if stuck.MarginUSD != 0 || len(stuck.Burns) != 1 {
		t.Fatalf("nothing is stuck: %+v", stuck)
	}
	c, access := r.Config, r.Sandbox.Access()
	c.Margin.CircleURL = config.Secret(access.CircleURL)
	operator, err := setup.Connect(t.Context(), c, false, r.Clock, io.Discard)
	r.check(err)
	defer operator.Close()
	r.check(operator.OpenVault(t.Context()))
	_, err = operator.Relay(t.Context(), stuck.Burns[0], access.HyperEVMURL, access.Keys.Keeper)
	r.check(err)
	if r.play().wantSound().wantSaid("STUCK", "someone relayed"); r.status().Short == 0 {
		t.Error("the position did not open")
	}
}

func TestAHeldDepositIsForwardedWhenCircleResumes(t *testing.T) {
	r := start(t, tape(ramp(1)), "{at: 5m, do: deposit_stuck, for: 20m}, {at: 6m, do: deposit, usd: 100000}").play()
	r.wantSound().wantSaid("Circle is not forwarding")
	transfers, err := r.Journal.Transfers(time.Time{})
	r.check(err)
	if last := transfers[len(transfers)-1]; last.Ended.Sub(last.Sent) < 10*time.Minute {
		t.Errorf("it was not held: %+v", last)
	}
}

func TestTheTestnetCreditsAThousandAtMost(t *testing.T) {
	for name, test := range map[string]struct {
		capital   float64
		noSponsor bool
		opens     bool
		words     string
	}{
		"within the limit":     {5_000, true, true, ""},
		"beyond it":            {10_000, true, false, "LOST"},
		"beyond it, made good": {10_000, false, true, "A sponsor sends"},
	} {
		t.Run(name, func(t *testing.T) {
			m := flat()
			m.Network, m.CapitalUSD, m.NoSponsor = market.Testnet, test.capital, test.noSponsor
			r := start(t, m, "")
			books := r.booksAfter(10 * time.Minute)
			limited := slices.ContainsFunc(r.story, func(line string) bool { return strings.Contains(line, "1,000 USDC in all") })
			if r.wantSaid(test.words); books.Short > 0 != test.opens || limited != (test.words != "") {
				t.Errorf("got %+v", books)
			}
			if test.opens && len(r.status().TransfersUnderWay) > 0 {
				t.Errorf("the keeper still waits for %+v", r.status().TransfersUnderWay)
			}
		})
	}
}

func TestTheTestnetsFaucetsKeepTheirLimits(t *testing.T) {
	m := flat()
	m.Network, m.CapitalUSD = market.Testnet, 1_000
	r := start(t, m, "")
	box, me := r.Sandbox, common.Address{1}
	claims := func(dollars market.USD) bool { return box.FundUSDC(me, dollars*market.Dollar) == nil }
	sends := func(dollars market.USD) bool {
		return box.SendFromFaucet(me, common.Address{2}, dollars*market.Dollar) == nil
	}
	got := []bool{claims(21), claims(20), claims(1), sends(5)}
	r.booksAfter(2 * time.Hour)
	box.OpenOnMainnet(me)
	if got = append(got, claims(20), sends(1_000), sends(1)); !slices.Equal(got, []bool{false, true, false, false, true, true, false}) {
		t.Errorf("got %v", got)
	}
}
