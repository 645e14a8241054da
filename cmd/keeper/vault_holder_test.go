//go:build !nosandbox

package main

import (
	"fmt"
	"math"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
)

func TestCancellingCostsWhatItSays(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{})
	s.refuses(1, "no shares waiting in the queue", "cancel"+asDepositor)
	s.refuses(2, "give --from", "cancel --unsigned")
	s.report(market.VaultReport{EntryCost: 10, ExitCost: 30})
	expect(t, 0, "Done", "vault pause"+asGuardian)
	expect(t, 0, "through the queue", "vault redeem 50%"+asDepositor)
	s.depositorSends("Cancelling costs 40 bps of the shares, about 60 USDC", "cancel")
	if h := s.status(s.holder()).Holder; h.Shares != "29940" || h.QueuedShares != "0" {
		t.Errorf("got %+v", h)
	}
}

func TestAPriceInDoubtIsShownAndToldToWhoeverTrades(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{Coin: "BTC"})
	s.fund(s.holder(), 100)
	terms := s.status(s.holder()).Terms
	s.buySpot(24_000 * market.Dollar)
	s.keeperCall(market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: 5000 * market.Dollar}, market.Dollar)

	price := 2000 * market.OnePrice
	hedged := market.VaultReport{Margin: 5000 * market.Dollar, Short: s.status(s.holder()).Spot, Price: price}
	s.report(hedged)

	s.setFeed(terms.TokenFeed, price.Times(0.998))
	p := s.status(s.holder()).Pricing
	s.shows(fmt.Sprintf("%s USDC a share to enter and %s to leave", p.Entry, p.Exit))
	expect(t, 0, "16 bps worse than the share price", "vault deposit 10"+asDepositor)

	accepted := s.status(s.holder()).SharePrice
	hedged.Margin *= 10
	s.report(hedged)
	status := s.status(s.holder())
	if status.Status != "under_review" || status.SharePrice < 2*accepted || math.Abs((status.Pricing.Accepted-accepted).Float()) > 1e-4 {
		t.Errorf("from %s: %+v at %+v", accepted, status, status.Pricing)
	}
	s.shows(fmt.Sprintf("Share price %s USDC", status.Pricing.Accepted), fmt.Sprintf("Claimed %s USDC", status.SharePrice))
}

func TestHoldersLeaveInKindFromAVaultWhoseTokenIsFrozen(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{})
	at := s.access.Addresses
	s.runKeeper("run")()
	s.refuses(1, "not in recovery", "redeem-in-kind all"+asDepositor)
	s.refuses(2, "takes no amount", "redeem-in-kind 100"+asDepositor)
	expect(t, 0, "Done", "vault revoke-keeper"+asGuardian)
	expect(t, 0, "Done", "vault recover begin"+asOwner)
	s.refuses(2, "holds no shares", "redeem-in-kind all"+asGuardian)
	s.refuses(1, "leave now with keeper vault redeem-in-kind", "redeem all --no-queue"+asDepositor)
	expect(t, 0, "leave now with keeper vault redeem-in-kind", "vault redeem all"+asDepositor)
	s.depositorSends("free in a recovery", "cancel")

	// A tenth leaves while the margin is still out.
	before := s.status(s.holder())
	s.refuses(1, "or give --forgo-outside", "redeem-in-kind 10%"+asDepositor)
	s.depositorSends("that is still outside", "redeem-in-kind 10% --forgo-outside --to "+common.MaxAddress.Hex())
	if after := s.status(common.MaxAddress); (after.Holder.USDC-before.Cash/10).Abs() > 1 || (after.Spot-before.Spot.Times(0.9)).Abs() > 1 {
		t.Errorf("from %+v to %+v, paying %s USDC", before, after, after.Holder.USDC)
	}

	s.freezeVault(at.Token, true)
	s.refuses(1, "the token will not move from the vault", "recover sell"+asOwner)
	expect(t, 0, "--whole-short", "vault recover close")
	expect(t, 0, "It has landed", "vault recover close --whole-short")
	expect(t, 0, "leave now with keeper vault redeem-in-kind", "vault recover report"+asOwner)
	expect(t, 0, "through the queue", "vault redeem all"+asDepositor)
	s.refuses(1, "give it up for good with --forgo-spot", "redeem-in-kind all"+asDepositor)
	s.refuses(2, "burnt for nothing", "redeem-in-kind all --forgo-spot --forgo-cash"+asDepositor)
	before = s.status(s.holder())
	half := before.Cash / 2
	s.depositorSends(fmt.Sprintf("will get about %d.", half/market.Dollar), "redeem-in-kind 50% --forgo-spot")
	if h := s.status(s.holder()).Holder; (h.USDC-before.Holder.USDC-half).Abs() > 1 || h.Shares != "13500" || h.QueuedShares != "0" || half < 2000*market.Dollar {
		t.Errorf("half of %s USDC: %+v", before.Cash, h)
	}

	s.freezeVault(at.Token, false)
	s.freezeVault(at.USDC, true)
	s.refuses(1, "give it up for good with --forgo-cash", "redeem-in-kind all"+asDepositor)
	s.depositorSends(before.Spot.String()+" of the token", "redeem-in-kind all --forgo-cash")
	if after := s.status(s.holder()); after.Shares != 0 || after.Spot != 0 {
		t.Errorf("got %+v", after)
	}
}
