package vault

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
	"basiskeeper/vault/internal/testrouter"
)

// bringMarginHome closes the short and withdraws all that it leaves, which nobody has counted yet.
func (w *world) bringMarginHome() market.USD {
	w.hedge(-w.short, 0)
	home := w.margin()
	w.collateral = 0
	w.mint(w.address, home)
	return home
}

func TestFrozenTokenLeavesAWayOut(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.give(bob, 50)
		hedge := w.short
		w.send(stranger, Tx{w.terms.Token, tokenABI.PackSetBlocked(w.address, true)})
		w.wait(day)
		w.send(owner, w.BeginRecovery())
		w.send(owner, w.reportTx(counting(w.bringMarginHome())))
		w.wait(30 * day)
		w.wantStatus(StatusUnhedged)
		w.reverts(bob, w.Redeem(common.Big1, bob, bob), "Closed")
		w.send(owner, w.reportTx(shortOf(hedge)))
		if w.version == 1 {
			w.near("what the first to leave takes", returned(w.send(bob, w.Redeem(w.holds(bob).MaxRedeem, bob, bob))), 210*thousand, 1)
			return
		}
		w.wantStatus(StatusWindingDown)
		w.reverts(bob, w.Redeem(common.Big1, bob, bob), "Closed")
		w.reverts(bob, w.inKindTx(bob, Forgo{}), "another contract's error")
		for _, who := range []common.Address{bob, alice} {
			w.send(who, w.inKindTx(who, Forgo{Spot: true}))
			w.near("a half of the cash", w.usdc(who), 105*thousand, 0)
		}
	})
}

func TestExitInKindNeedsNoFeedReportOrOwner(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.give(bob, 25)
		w.report(marginOff(99 * million))
		w.send(guardian, w.Pause())
		w.recover()
		w.wait(year)
		for _, feed := range []common.Address{w.terms.TokenFeed, w.terms.PerpFeed, w.terms.SequencerFeed} {
			w.send(stranger, Tx{feed, feedABI.PackSetBroken(true)})
		}
		w.bringMarginHome()
		events := w.Decode(w.send(bob, must(w.RedeemInKind(w.shares(bob), carol, Forgo{}))).Logs)
		if len(events) != 1 || events[0].Kind != market.Withdrawn || events[0].USD != 250*thousand || events[0].Shares != 250_000 ||
			events[0].Swap != (market.Exchange{Qty: 79 * market.Coin, USD: 197_500 * dollar}) {
			t.Errorf("the events are %+v", events)
		}
		w.send(alice, w.inKindTx(alice, Forgo{}))
		w.near("a quarter of the cash", w.usdc(carol), 52_500*dollar, 0)
		w.near("the rest of the cash", w.usdc(alice), 157_500*dollar, 0)
		if s := w.look(); w.coins(carol) != 79*market.Coin || w.coins(alice) != 237*market.Coin || s.Cash != 0 || s.Spot != 0 {
			t.Errorf("they got %s and %s coins, and the vault is %+v", w.coins(carol), w.coins(alice), s)
		}
	})
}

func TestTokenWithoutBalancesLeavesAWayOut(t *testing.T) {
	fragile := func(w *world) common.Address { return w.deploy(contracts.Code(&testrouter.FragileTokenMetaData, nil)) }
	w := setup{decimals: 18, token: fragile}.build(t).atWork()
	w.give(bob, 50)
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	w.send(stranger, Tx{w.terms.Token, testrouter.NewFragileToken().PackShatter()})
	w.recover()
	w.send(owner, w.reportTx(counting(w.bringMarginHome())))
	w.near("the cash in a snapshot", w.look().Cash, 210*thousand, 0)
	w.send(bob, must(w.CancelRedemption()))
	w.reverts(bob, w.inKindTx(bob, Forgo{}), "another contract's error")
	for _, who := range []common.Address{bob, alice} {
		w.send(who, w.inKindTx(who, Forgo{Spot: true}))
		w.near("a half of the cash", w.usdc(who), 105*thousand, 0)
	}
}

func TestExitInKindSparesTheQueue(t *testing.T) {
	w := newOpenWorld(t, 18, free)
	w.give(bob, 50)
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	w.send(keeper, w.fulfilTx(10*thousand))
	w.setLimits(func(l *Limits) { l.MinCost, l.MaxCost = 100, 100 })
	w.recover()
	w.mint(w.address, 99*thousand)

	w.send(alice, w.inKindTx(alice, Forgo{}))
	w.near("500 of 990 parts of what is not owed", w.usdc(alice), 50*thousand, 1)
	queued := w.holds(bob).QueuedShares
	w.send(bob, must(w.CancelRedemption()))
	if w.shares(bob).Cmp(queued) != 0 {
		t.Errorf("of %s shares, %s came back in a recovery", queued, w.shares(bob))
	}
	w.send(bob, w.inKindTx(bob, Forgo{}))
	w.near("the other parts", w.usdc(bob), 49*thousand, 1)
	w.near("the claim", returned(w.send(bob, w.Claim(bob))), 10*thousand, 0)
}

func TestWhatIsForgoneOrOutsideGoesToThoseWhoStay(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.give(bob, 50)
	w.recover()
	w.send(bob, w.inKindTx(bob, Forgo{Cash: true}))
	w.near("the cash forgone", w.usdc(bob), 0, 0)
	w.send(owner, w.swapTx(w.sale(w.look().Spot, 0)))
	w.send(owner, w.reportTx(counting(w.bringMarginHome())))
	w.near("what the other holder gets", w.redeem(alice), 605*thousand, 1)
}

func TestOrdinaryExitInARecoveryWaitsUntilAllIsCash(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.recover()
	w.wantStatus(StatusAwaitingReport)
	w.send(owner, w.reportTx())
	w.wantStatus(StatusWindingDown)
	w.send(owner, w.swapTx(w.sale(w.short, 0)))
	w.hedge(-w.short, 0)
	w.send(owner, w.reportTx())
	w.reverts(alice, w.Redeem(common.Big1, alice, alice), "Closed")
	w.wantStatus(StatusWindingDown)
	w.send(owner, w.reportTx(counting(w.bringMarginHome())))
	w.near("what the holder gets", w.redeem(alice), million, 0)
}

func TestExitInKindRefusals(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.reverts(alice, w.inKindTx(alice, Forgo{}), "NotRecovering")
	w.recover()
	w.reverts(bob, w.inKindTx(bob, Forgo{}), "ZeroAmount")
	w.reverts(bob, w.inKindTx(alice, Forgo{}), "ERC20InsufficientBalance")
	for _, receiver := range []common.Address{w.address, {}} {
		w.reverts(alice, must(w.RedeemInKind(common.Big1, receiver, Forgo{})), "ERC20InvalidReceiver")
	}
	w.send(owner, w.SetKeeper(keeper))
	w.reverts(alice, w.inKindTx(alice, Forgo{}), "NotRecovering")
}

func TestAnExitInKindLeavesTheAcceptedPriceWhileAReportWaits(t *testing.T) {
	for _, move := range []float64{0.8, 1.2} {
		w := newOpenWorld(t, 18)
		w.give(bob, 90)
		w.recover()
		w.send(owner, w.reportTx(counting(w.bringMarginHome())))
		w.setPrice(w.price.Times(move))
		w.send(owner, w.reportTx())
		w.send(bob, w.inKindTx(bob, Forgo{}))
		w.wantSharePrice(1, 1e-6)
		w.send(owner, w.swapTx(w.sale(w.look().Spot, 10)))
		w.send(owner, w.reportTx())
		left := w.value()
		w.near("what the last holder gets", w.redeem(alice), left, cent)
	}
}

func TestRevokingTheKeeperShutsAVaultThatItSaysIsAllCash(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, million)
	w.post(24 * thousand)
	w.report(marginOff(-24 * thousand))
	w.wantStatus(StatusOpen)
	w.send(guardian, must(w.RevokeKeeper()))
	w.wantStatus(StatusAwaitingReport)
}
