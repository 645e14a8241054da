package vault

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

func (w *world) keeperCalls() []Tx {
	return []Tx{
		w.swapTx(w.purchase(thousand, 0)), w.swapTx(w.sale(market.Coin, 0)), w.reportTx(), w.fulfilTx(thousand),
		w.marginTx(market.CCTP, thousand), w.marginTx(market.Bridge2, thousand),
	}
}

func TestPrivilegedCallsRefuseEveryoneElse(t *testing.T) {
	w := newOpenWorld(t, 18)
	for _, who := range []common.Address{stranger, guardian, owner} {
		for _, tx := range w.keeperCalls() {
			w.reverts(who, tx, "NotKeeper")
		}
	}
	for _, who := range []common.Address{stranger, guardian, keeper} {
		for _, tx := range []Tx{
			w.Unpause(), w.SetKeeper(who), w.SetGuardian(who), w.SetRouter(w.router, true), must(w.SetLimits(DefaultLimits())),
			w.AcceptReport(0, market.OnePrice), w.BeginRecovery(), w.TransferOwnership(who), w.AcceptOwnership(),
			must(w.SetBounds(w.look().Bounds)), must(w.SetFees(Fees{}, who)), must(w.SetAllowList(true)), must(w.SetAllowed(holders, true)),
		} {
			w.reverts(who, tx, "OwnableUnauthorizedAccount")
		}
	}
	w.reverts(stranger, w.Pause(), "NotGuardian")
	w.reverts(keeper, w.Pause(), "NotGuardian")
}

func TestLateKeeperCallsRevert(t *testing.T) {
	w := newOpenWorld(t, 18)
	calls := w.keeperCalls()
	w.wait(61 * time.Second)
	for _, tx := range calls {
		w.reverts(keeper, tx, "Expired")
	}
}

// Each word of each call's fixed arguments is replaced in turn, which covers every number that the keeper supplies.
func TestExtremeNumbersLoseNothing(t *testing.T) {
	const word, swapWords = 32, 5
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.send(alice, w.RequestRedemption(big.NewInt(5e18)))
		start, accepted := w.chain.Snapshot(), 0
		for i, tx := range w.keeperCalls() {
			words := len(tx.Data) / word
			if i < 2 {
				words = swapWords
			}
			for at := range words {
				for _, extreme := range []*big.Int{zero, big.NewInt(1e18), maxUint} {
					w.chain.Revert(start)
					data := slices.Clone(tx.Data)
					extreme.FillBytes(data[selectorBytes+at*word:][:word])
					if !w.tries(keeper, w.tx(data)) {
						continue
					}
					accepted++
					if s := w.look(); s.Open {
						w.near("an open vault's value", s.TotalAssets+s.Owed, million, dollar)
					}
					w.holds(alice)
					// Whatever was stored, an honest report puts it right.
					sent := w.look().Report.ToAccount
					w.report(func(r *market.VaultReport) {
						if i >= 4 {
							r.ToAccount = sent
						}
					})
					s := w.look()
					w.near("the value after an honest report", s.TotalAssets+s.Owed, million, cent)
					w.wantStatus(StatusOpen)
				}
			}
		}
		if accepted == 0 {
			t.Error("no call was accepted, so the test altered the wrong bytes")
		}
	})
}

// The thief has the keeper's key and a flash loan of a hundred times the vault, and goes on until the vault closes.
func TestStolenKeeperKeyTakesNoMoreThanTheReportBudget(t *testing.T) {
	const loan = 100 * million
	for _, plan := range []struct{ beforeEntry, afterEntry market.USD }{
		{-2 * thousand, 2 * thousand}, {-12 * thousand, 12 * thousand}, {-24 * thousand, 500 * dollar},
		{0, 5 * thousand}, {0, 24 * thousand}, {0, 700 * thousand},
	} {
		w := newOpenWorld(t, 18)
		w.entryCost, w.exitCost = 0, 0
		w.sellBasis(w.short, 0, 0)
		var lie, profit market.USD
		tell := func(more market.USD) bool {
			lie += more
			w.report(marginOff(lie))
			return w.look().Open
		}
		for round := 0; round < 50 && tell(plan.beforeEntry); round++ {
			w.deposit(stranger, loan)
			if !tell(plan.afterEntry) {
				break
			}
			profit += w.redeem(stranger) - loan
		}
		w.wantStatus(StatusUnderReview)
		if profit > 25*thousand {
			t.Errorf("the lies %+v made %s, want at most 2.5%% of the million", plan, profit)
		}
	}
}

func TestNewMoneyWidensTheBoundOnGainsOverADay(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, thousand)
	w.deposit(bob, million)
	w.post(200 * thousand)
	w.report(marginOff(-thousand))
	w.wantStatus(StatusOpen)
	w.report(marginOff(9 * thousand))
	w.wantStatus(StatusUnderReview)
	w.wait(8 * time.Hour)
	w.report(marginOff(9 * thousand))
	w.wantStatus(StatusUnderReview)
	w.wait(4 * time.Hour)
	w.report(marginOff(9 * thousand))
	w.wantStatus(StatusOpen)
}

func TestOwnershipMovesInTwoSteps(t *testing.T) {
	w := newWorld(t, 18)
	w.send(owner, w.TransferOwnership(bob))
	if got, want := must(w.Roles(ctx)), (Roles{Owner: owner, PendingOwner: bob, Keeper: keeper, Guardian: guardian}); got != want {
		t.Errorf("the roles are %+v, want %+v", got, want)
	}
	w.reverts(bob, w.Unpause(), "OwnableUnauthorizedAccount")
	w.send(bob, w.AcceptOwnership())
	w.reverts(owner, w.Unpause(), "OwnableUnauthorizedAccount")
	w.reverts(bob, w.tx(contract.PackRenounceOwnership()), "OwnerRequired")

	w.send(bob, w.SetKeeper(carol))
	w.reverts(keeper, w.reportTx(), "NotKeeper")
	w.send(carol, w.reportTx())
	w.send(bob, w.SetGuardian(alice))
	w.reverts(guardian, w.Pause(), "NotGuardian")
	w.send(alice, w.Pause())
	w.send(bob, w.Unpause())
	w.wantStatus(StatusOpen)
}

func TestOwnerRecoversWhenTheKeeperIsGone(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newOpenWorld(t, decimals)
		w.send(alice, w.tx(contract.PackTransfer(bob, part(w.shares(alice), 50))))
		w.send(bob, w.RequestRedemption(w.shares(bob)))
		w.reverts(owner, w.BeginRecovery(), "KeeperStillReporting")
		w.wait(day)
		w.send(owner, w.BeginRecovery())

		w.reverts(keeper, w.reportTx(), "NotKeeper")
		w.reverts(stranger, w.swapTx(w.sale(market.Coin, 0)), "NotKeeper")
		w.reverts(owner, w.swapTx(w.purchase(thousand, 0)), "Recovering")
		w.reverts(owner, w.marginTx(market.CCTP, thousand), "Recovering")
		w.reverts(owner, w.swapTx(w.sale(w.short, 600)), "BelowOracleFloor")

		// The feed is retired and the margin is lost: what is on chain still comes home.
		w.send(stranger, Tx{w.terms.TokenFeed, feedABI.PackSetBroken(true)})
		w.send(owner, w.swapTx(w.sale(w.short, 0)))
		w.collateral, w.short = 0, 0
		w.send(owner, w.reportTx())
		w.accept()
		w.wait(365 * day)

		w.fund(carol, thousand)
		w.reverts(carol, w.Deposit(thousand, carol), "Recovering")
		w.near("the room for deposits", w.holds(carol).MaxDeposit, 0, 0)
		w.send(stranger, w.fulfilTx(million))
		w.near("Bob's half", returned(w.send(bob, w.Claim(bob))), 400*thousand, 1)
		w.near("Alice's half", w.redeem(alice), 400*thousand, 1)

		w.send(owner, w.SetKeeper(keeper))
		if w.look().Recovering {
			t.Error("naming a keeper did not end the recovery")
		}
	})
}

// A sale is sized in steps of 1e-8, so a token with 18 decimals nearly always leaves some behind.
func TestUnsellableSpotDoesNotHoldUpARecovery(t *testing.T) {
	for left, want := range map[market.Qty]Status{lot: StatusOpen, market.Coin / 1000: StatusStalePrice} {
		w := newOpenWorld(t, 18)
		w.wait(day)
		w.send(owner, w.BeginRecovery())
		w.send(stranger, Tx{w.terms.TokenFeed, feedABI.PackSetBroken(true)})
		w.send(owner, w.swapTx(w.sale(w.short-left, 0)))
		w.hedge(-w.short, 0)
		home := w.margin()
		w.collateral = 0
		w.mint(w.address, home)
		w.send(owner, w.reportTx(counting(home)))
		w.wantStatus(want)
	}
}
