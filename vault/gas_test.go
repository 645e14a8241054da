package vault

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// TestGas prints the table in docs/vault-contract.md, and fails if a call grows past its ceiling.
func TestGas(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.deploy(must(DeployData(w.params)))
	deployment := must(w.serve(t).HeaderByNumber(ctx, nil)).GasUsed
	t.Logf("%-22s %7d", "deployment", deployment)
	// The most that one transaction may use under EIP-7825.
	if deployment == 0 || deployment > 1<<24 {
		t.Errorf("the deployment takes %d gas", deployment)
	}
	measure := func(name string, ceiling uint64, from common.Address, tx Tx) {
		gas := w.send(from, tx).GasUsed
		t.Logf("%-22s %7d", name, gas)
		if gas > ceiling {
			t.Errorf("%s takes %d gas, over its ceiling of %d", name, gas, ceiling)
		}
		w.wait(time.Minute)
	}
	w.fund(bob, 100*thousand)
	measure("deposit", 300_000, bob, w.Deposit(100*thousand, bob))
	measure("redeem", 400_000, bob, w.Redeem(part(w.shares(bob), 10), bob, bob))
	measure("withdraw", 400_000, bob, w.tx(contract.PackWithdraw(thousand.Units(), bob, bob)))
	measure("requestRedemption", 250_000, bob, w.RequestRedemption(part(w.shares(bob), 50)))
	measure("fulfil, in part", 400_000, keeper, w.fulfilTx(thousand))
	measure("fulfil, the rest", 300_000, keeper, w.fulfilTx(million))
	measure("claim", 150_000, bob, w.Claim(bob))
	measure("swap, purchase", 350_000, keeper, w.swapTx(w.purchase(thousand, 10)))
	measure("swap, sale", 350_000, keeper, w.swapTx(w.sale(market.Coin, 10)))
	w.collateral += dollar
	measure("report", 200_000, keeper, w.reportTx())
	measure("sendMargin, CCTP", 250_000, keeper, w.marginTx(market.CCTP, thousand))
	measure("sendMargin, Bridge2", 200_000, keeper, w.marginTx(market.Bridge2, thousand))
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	measure("cancelRedemption", 250_000, bob, must(w.CancelRedemption()))
	measure("setFees", 250_000, owner, must(w.SetFees(Fees{200, 2000}, manager)))
	w.wait(7 * day)
	w.send(stranger, must(w.PayFees()))
	w.reportFor(time.Hour)
	measure("payFees", 250_000, stranger, must(w.PayFees()))
	w.fund(bob, thousand)
	measure("deposit, with fees", 350_000, bob, w.Deposit(thousand, bob))
	measure("setAllowed, one", 70_000, owner, must(w.SetAllowed([]common.Address{bob}, true)))
	measure("setStopped", 50_000, keeper, w.stopTx())
	measure("pause", 40_000, guardian, w.Pause())
	measure("revokeKeeper", 45_000, guardian, must(w.RevokeKeeper()))
	measure("beginRecovery", 200_000, owner, w.BeginRecovery())
	measure("redeemInKind", 250_000, bob, w.inKindTx(bob, Forgo{}))
}
