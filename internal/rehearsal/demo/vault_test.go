package demo

import (
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/vault"
)

// as returns someone's way to the vault.
func (r *run) as(key *ecdsa.PrivateKey) *setup.Session {
	s, err := setup.Connect(r.t.Context(), r.Config, false, r.Clock, io.Discard)
	r.check(err)
	r.t.Cleanup(s.Close)
	r.check(s.OpenVault(r.t.Context()))
	r.check(s.ActAs(key, common.Address{}))
	return s
}

func (r *run) vault(s *setup.Session) vault.Snapshot {
	snapshot, err := s.Vault.Snapshot(r.t.Context())
	r.check(err)
	return snapshot
}

// wantServed plays a run, and demands that its depositors were served and that the vault ends open at the true price.
func (r *run) wantServed(deposits int) *run {
	r.t.Helper()
	reviews := r.alerted(engine.VaultUnderReview)
	end := r.wantSound().vault(r.as(r.Sandbox.Access().Keys.Owner))
	if entered := strings.Count(strings.Join(r.story, "\n"), "a depositor put in"); entered != deposits || len(reviews) > 0 || end.Status != vault.StatusOpen {
		r.t.Errorf("%d of %d deposits were taken, a review stood for %d minutes, and the vault ends %s", entered, deposits, len(reviews), end.Status)
	}
	if off := end.TotalAssets.Float()/r.EndEquityUSD - 1; math.Abs(off) > 0.001 {
		r.t.Errorf("the vault's assets are %.2f%% off", 100*off)
	}
	return r
}

func TestOnTheRecordedStressDaysDepositorsAreServedWithoutTheOwner(t *testing.T) {
	for _, day := range []struct{ coin, file, worst string }{
		{"ETH", ethRally, "2025-05-08T20:30:00Z"}, {"LINK", "hyperliquid-LINK-5m-2025-05-08.csv", "2025-05-08T20:30:00Z"},
		{"BTC", "binance-BTC-15m-2025-10-10.csv", "2025-10-10T21:20:00Z"}, {"LINK", "binance-LINK-15m-2025-10-10.csv", "2025-10-10T21:20:00Z"},
	} {
		t.Run(day.file, func(t *testing.T) {
			m := recorded(t, day.coin, day.file)
			worst, _ := time.Parse(time.RFC3339, day.worst)
			m.Bars = slices.DeleteFunc(m.Bars, func(b market.Bar) bool { return b.Time.Sub(worst).Abs() > 10*time.Hour })
			at := worst.Sub(m.Bars[0].Time)
			events := fmt.Sprintf("{at: %v, do: deposit, usd: 100000}, {at: %[1]v, do: redeem, share: 0.2}, {at: %v, do: deposit, usd: 50000}", at, at+2*time.Hour)
			start(t, m, events).wantServed(2)
		})
	}
}

func TestAfterAnOutageWithARescueDepositorsAreServedWithoutTheOwner(t *testing.T) {
	t.Parallel()
	hours := 4
	if os.Getenv("SLOW_TESTS") != "" {
		hours = 24
	}
	day := slices.Concat([]float64{1, 1.1, 1.2, 1.3}, slices.Repeat([]float64{1.35}, hours))
	events := fmt.Sprintf("{at: 30m, do: sequencer_down, for: %dh}, {at: 2h, do: deposit, usd: 50000}, {at: %dh, do: redeem, share: 0.2}", hours, hours+1)
	r := start(t, tape(ramp(day...)), events).wantServed(1)
	if kinds := r.kinds(); !slices.Equal(kinds[:2], []string{"perp_only emergency", "spot_only rehedge"}) || r.EndEquityUSD-r.FlowsUSD < 1.03*r.StartEquityUSD {
		t.Errorf("traded %v, and the rescue left %.0f USD: it must gain more than a day's reports may", kinds, r.EndEquityUSD-r.FlowsUSD)
	}
}

func TestWithNoKeeperTheVaultShutsBeforeTheShortIsLiquidated(t *testing.T) {
	t.Parallel()
	for _, firstVersion := range []bool{false, true} {
		m := tape(ramp(1, 1.3))
		m.FirstVault = firstVersion
		r := start(t, m, "")
		owner, openAfter := r.as(r.Sandbox.Access().Keys.Owner), false
		r.watch(time.Minute, func(at time.Duration, s *engine.Status) {
			if at > 30*time.Minute && !s.Control.Halted {
				r.check(r.Keeper().Order(t.Context(), engine.Halt))
			}
			books, err := r.Sandbox.Books()
			r.check(err)
			openAfter = openAfter || books.Liquidations > 0 && r.vault(owner).Open
		})
		if r.Liquidations == 0 || openAfter != firstVersion {
			t.Errorf("version %d: %d liquidations, and open after one: %t", owner.Vault.Version(), r.Liquidations, openAfter)
		}
	}
}

func TestTheKeeperStopsTheVaultOverADeleveraging(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1)), "{at: 10m, do: post_only, for: 3m}, {at: 10m, do: adl, share: 0.5}")
	owner, seen := r.as(r.Sandbox.Access().Keys.Owner), []vault.Status{}
	r.watch(time.Minute, func(at time.Duration, _ *engine.Status) {
		if at > 5*time.Minute {
			seen = append(seen, r.vault(owner).Status)
		}
	}).wantSound()
	if seen = slices.Compact(seen); !slices.Equal(seen, []vault.Status{vault.StatusOpen, vault.StatusStopped, vault.StatusOpen}) {
		t.Errorf("the vault was %v", seen)
	}
}

func TestALastingDepegEndsOpenAtItsLoss(t *testing.T) {
	t.Parallel()
	m := tape(ramp(1, 1))
	m.Coin = "BTC"
	r := start(t, m, "{at: 10m, do: depeg, asset: token, share: 0.01, for: 100m}")
	owner, shutFor, lowest := r.as(r.Sandbox.Access().Keys.Owner), 0, market.OnePrice
	r.watch(time.Minute, func(at time.Duration, _ *engine.Status) {
		switch s := r.vault(owner); {
		case at > 100*time.Minute:
		case s.FeedsApart:
			shutFor++
		case s.Open:
			lowest = min(lowest, s.SharePrice)
		}
	})
	if shutFor < 15 || shutFor > 35 || lowest > market.PriceOf(0.99) {
		t.Errorf("shut for %d minutes, and then open at %s", shutFor, lowest)
	}
}

func TestAClaimIsBookedOnceAndACancellationNotAtAll(t *testing.T) {
	t.Parallel()
	r := start(t, tape(ramp(1)), "{at: 10m, do: deposit, usd: 50000}, {at: 20m, do: redeem, share: 0.1}")
	r.booksAfter(5 * time.Minute)
	holder := r.as(r.Sandbox.Access().Keys.Depositor)
	held, err := holder.Vault.Holdings(t.Context(), holder.From())
	r.check(err)
	r.check(holder.Do(t.Context(), "queue", holder.Vault.RequestRedemption(new(big.Int).Rsh(held.Shares, 1))))
	cancel, err := holder.Vault.CancelRedemption()
	r.check(errors.Join(err, holder.Do(t.Context(), "cancel", cancel)))

	r.play().wantSound().booksAfter(5 * time.Minute)
	samples, err := r.Journal.Samples(time.Time{})
	r.check(err)
	if flows := samples[len(samples)-1].Flows.Float(); math.Abs(flows-r.FlowsUSD) > 0.01 || strings.Contains(strings.Join(r.story, "\n"), "logs") {
		t.Errorf("the keeper counts flows of %.2f where there are %.2f, or had trouble with the logs", flows, r.FlowsUSD)
	}
}

func TestAVaultOfTheFirstVersionIsKeptAsBefore(t *testing.T) {
	t.Parallel()
	m := rally()
	m.FirstVault = true
	r := start(t, m, "{at: 90m, do: deposit, usd: 50000}, {at: 100m, do: adl, share: 0.2}, {at: 2h, do: redeem, share: 0.3}").wantServed(1)
	r.wantTrades("sell_basis lower", "buy_basis deposit", "perp_only rehedge", "sell_basis redeem")
	if version := r.as(r.Sandbox.Access().Keys.Owner).Vault.Version(); version != 1 || strings.Contains(strings.Join(r.story, "\n"), "stop") {
		t.Errorf("the vault is of version %d, or its stop was tried", version)
	}
}
