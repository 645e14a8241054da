package setup

import (
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

func TestTheLeverageFitsTheMarginTier(t *testing.T) {
	r := newRig(t, sandbox.Options{Network: market.Testnet})
	account, err := OpenAccount(&r.Config, r.access.Keys.Master, r.access.Agent, r.clock, &r.said)
	r.check(err)
	defer account.Close()
	prepare := func(notional market.USD, want string) {
		t.Helper()
		r.wait(time.Minute)
		r.said.Reset()
		if r.check(account.Prepare(t.Context(), time.Hour, Gearing{Notional: notional * market.Dollar})); !strings.Contains(r.said.String(), want) {
			t.Errorf("for %d, no %q in %s", notional, want, &r.said)
		}
	}
	prepare(0, "at 25x, which allows a short of up to 20")
	prepare(19_999, "at 25x")
	prepare(1_000_000, "at 3x.")
	prepare(20_000, "at 10x")

	// Renewing the agent must not put an open short beyond its tier.
	for range 300 {
		r.box.FundAccount(r.Config.Account)
	}
	mark, err := account.venue.Mark(t.Context())
	r.check(err)
	_, order, err := account.venue.SignOrder(market.Order{
		ID: "0x" + strings.Repeat("1", 32), Size: (25_000 * market.Dollar).Buys(mark.Price).Floor(market.Coin / 100), Limit: mark.Price.Times(0.99),
	})
	r.check(account.send(t.Context(), "open a short", func() (market.SignedAction, error) { return order, err }))
	prepare(0, "at 10x")
}
