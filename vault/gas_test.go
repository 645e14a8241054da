package vault

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// TestGas prints the table in docs/vault.md, and fails if a call grows past its ceiling.
func TestGas(t *testing.T) {
	w := newOpenWorld(t, 18)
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
	measure("pause", 40_000, guardian, w.Pause())
}
