//go:build !nosandbox

package main

import (
	"math"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/market"
	"basiskeeper/risk"
)

func TestFeesRiseAfterAWeekAndFallAtOnce(t *testing.T) {
	now := new(leapingClock)
	s := newQuickSite(t, sandbox.Options{Clock: now})
	recipient := common.MaxAddress
	fees := func() *feeStatus { return s.status(recipient).Fees }
	s.shows("Fees none")
	s.refuses(1, "no fees are due", "pay-fees"+asGuardian)
	s.refuses(2, "no fee was given", "set-fees"+asOwner)
	s.refuses(2, "name a wallet with --recipient", "set-fees --management-bps 200"+asOwner)
	s.refuses(2, "not in basis points", "set-fees --management-bps 2%"+asOwner)
	s.refuses(2, "give from 0 to 3000 bps", "set-fees --performance-bps 3001 --recipient "+recipient.Hex()+asOwner)
	s.refuses(1, "is not the vault's owner", "set-fees --management-bps 200 --recipient "+recipient.Hex()+asGuardian)

	s.ownerSends("The rise takes effect at the first entry, exit or keeper vault pay-fees from 2", "set-fees --management-bps 200 --recipient "+recipient.Hex())
	s.refuses(2, "announced already", "set-fees --management-bps 200"+asOwner)
	s.refuses(1, "the announced rise waits until", "pay-fees"+asGuardian)
	now.leap(risk.Day)
	s.ownerSends("its 7 days start again", "set-fees --performance-bps 1000")
	if f := fees(); f.Management != 0 || f.Rise.Management != 200 || f.Rise.Performance != 1000 || f.Recipient != recipient ||
		f.Rise.DueAt.Sub(now.Now().Add(7*risk.Day)).Abs() > time.Minute {
		t.Errorf("got %+v, rising to %+v", f, f.Rise)
	}
	s.shows("Rising to 200 bps a year for management and 1000 bps of gains")

	now.leap(7*risk.Day + time.Minute)
	s.send("and raise the fees to 200 bps", "pay-fees", s.access.Keys.Guardian, asGuardian)
	now.leap(risk.Day)
	const dayOfFees = 30_000 * 0.02 / 365
	s.shows("Fees due 1.64", "the high-water mark is 1 USDC")
	s.send("pay about 1.64", "pay-fees", s.access.Keys.Guardian, asGuardian)
	if paid := s.status(recipient).Holder.Value; math.Abs(paid.Float()-dayOfFees) > 0.01 {
		t.Errorf("a day's fees are %s USDC", paid)
	}

	s.ownerSends("Until then the fees are 100 bps a year for management and 1000 bps", "set-fees --management-bps 100 --performance-bps 2000")
	s.ownerSends("is withdrawn", "set-fees --performance-bps 1000")
	if f := fees(); f.Management != 100 || f.Performance != 1000 || f.Rise != nil {
		t.Errorf("got %+v", f)
	}
}

func TestTheAllowListBarsEntryAndNeverExit(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{})
	me, friend := s.holder().Hex(), common.MaxAddress.Hex()
	s.fund(s.holder(), 100)
	s.shows("Allow-list off", "Deposits may deposit")
	s.refuses(2, "either on or off", "allow-list yes"+asOwner)
	s.refuses(2, "at least 1 arg", "allow-depositor"+asOwner)
	s.refuses(2, "argument 2", "allow-depositor "+me+" 0x12"+asOwner)
	s.refuses(1, "is not the vault's owner", "allow-list on"+asGuardian)

	s.ownerSends("The list is off", "allow-depositor "+me+" "+friend)
	s.ownerSends("turn the allow-list on", "allow-list on")
	expect(t, 0, "Done: deposit", "vault deposit 10 --to "+friend+asDepositor)
	s.ownerSends("off the allow-list", "remove-depositor "+friend)
	s.refuses(1, "keeper vault allow-depositor "+friend, "deposit 10 --to "+friend+asDepositor)
	s.ownerSends("", "remove-depositor "+me)
	s.refuses(1, "keeper vault allow-depositor "+me, "deposit 10"+asDepositor)
	s.shows("Allow-list on", "may not deposit: not on the allow-list")
	if status := s.status(s.holder()); !status.AllowListOn || !status.Holder.Barred || status.Holder.MayDeposit {
		t.Errorf("got %+v for %+v", status, status.Holder)
	}
	expect(t, 0, "Done: redeem", "vault redeem 10%"+asDepositor)
	s.ownerSends("anyone can deposit", "allow-list off")
	expect(t, 0, "Done: deposit", "vault deposit 10"+asDepositor)
}

func TestTheOwnerSetsBoundsAndLiftsAStopAndTheGuardianRevokes(t *testing.T) {
	s := newQuickSite(t, sandbox.Options{})
	s.refuses(2, "no bound was given", "set-bounds"+asOwner)
	s.refuses(2, "the maximum price move is 0 bps", "set-bounds --max-price-move-bps 0"+asOwner)
	s.refuses(1, "is not the vault's owner", "set-bounds --min-margin-bps 700"+asGuardian)
	s.ownerSends("min-margin-bps from 600 to 700", "set-bounds --min-margin-bps 700")
	s.shows("of version 2", "max-price-move-bps 400 min-margin-bps 700 max-feed-gap-bps 25", "Keeper's stop off")

	s.refuses(1, "nothing to lift", "lift-stop"+asOwner)
	s.keeperCall(market.Call{Kind: market.CallStop}, 0)
	s.shows("Keeper's stop on", "may not deposit while the vault is shut")
	s.refuses(1, "is not the vault's owner", "lift-stop"+asGuardian)
	s.refuses(1, "neither the guardian nor the owner", "revoke-keeper"+asDepositor)
	s.send("no margin is sent", "revoke-keeper", s.access.Keys.Guardian, asGuardian)
	if status := s.status(s.holder()); !status.Stopped || status.Roles.Keeper != (common.Address{}) || status.Roles.Owner != keys.Address(s.access.Keys.Owner) {
		t.Errorf("got %+v", status)
	}
	s.ownerSends("lift the keeper's stop", "lift-stop")
	if status := s.status(s.holder()); status.Stopped || status.Status != "awaiting_report" || *status.Bounds != (boundsStatus{400, 700, 25}) {
		t.Errorf("got %+v", status)
	}
}
