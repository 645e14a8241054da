package vault

import (
	"testing"

	"basiskeeper/market"
)

// These are the ways round the bounds that docs/vault.md gives for a stolen keeper key.

// A holder of most shares gets most of an exit cost back, so the refill must not buy room for a false gain.
func TestExitCostsBuyNoRoomForGains(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.entryCost, w.exitCost = 0, 150
	w.report()
	w.deposit(bob, 9*million)
	w.wait(day)
	w.report()

	const step = 10 * thousand
	var invented market.USD
	for range 30 {
		for w.report(marginOff(invented + step)); !w.look().UnderReview; w.report(marginOff(invented + step)) {
			invented += step
		}
		w.report(marginOff(invented))
		w.deposit(carol, 5*million)
		w.redeem(carol)
	}
	if bound := (10*million + invented).Times(0.025); invented > bound || invented < bound.Times(0.8) {
		t.Errorf("reports invented %s without a review, want just under %s", invented, bound)
	}
}

// The limits are shares of the reported value, and the next depositor's money would pay for them.
func TestEmptyVaultCannotBeGivenRiches(t *testing.T) {
	w := newWorld(t, 18)
	w.report(marginOff(1001 * dollar))
	w.wantStatus(StatusUnderReview)

	// What an operator put in to open the account is no riches, and neither is cash that the vault can count.
	w.mint(w.address, million)
	w.report(marginOff(1000*dollar), counting(million))
	w.wantStatus(StatusOpen)
}

func TestFlashLoanIntoAnEmptyVaultMakesNoRoomForGains(t *testing.T) {
	w := newWorld(t, 18)
	w.send(owner, w.SetKeeper(w.router))
	w.fund(w.router, 100*million)
	report := w.reportTx(marginOff(2 * million))
	w.send(stranger, Tx{w.router, script(w.Deposit(100*million, w.router), report)})
	w.wantStatus(StatusUnderReview)

	// Money that outlasts its transaction is capital.
	w.send(w.router, report)
	w.wantStatus(StatusOpen)
}

// A feed lags the market, so a swap at the feed's price can lose although the vault measures no loss.
func TestTurnoverAtTheFeedsPriceIsBounded(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, million)
	var bought market.USD
	for e := w.purchase(500*thousand, 0); bought < 20*million && w.tries(keeper, w.swapTx(e)); bought += e.USD {
		w.send(keeper, w.swapTx(w.sale(e.Qty, 0)))
	}
	if bought != 5*million {
		t.Fatalf("bought %s at once, want five times the assets", bought)
	}
	w.reverts(keeper, w.swapTx(w.purchase(500*thousand, 0)), "DailyBudgetSpent")
	if left := w.look().SaleBudget; left != DefaultLimits().DailySaleLoss {
		t.Errorf("sales at no loss left %v bps for a rescue, want all", left)
	}
}
