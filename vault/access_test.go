package vault

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

func TestAllowListChecksPayerAndReceiver(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.deposit(carol, thousand)
	w.send(owner, must(w.SetAllowList(true)))
	w.send(owner, must(w.SetAllowed([]common.Address{alice, bob}, true)))
	w.fund(bob, thousand)
	w.fund(carol, thousand)
	for _, c := range [][2]common.Address{{carol, carol}, {carol, bob}, {bob, carol}} {
		w.reverts(c[0], w.Deposit(dollar, c[1]), "NotAllowed")
		w.reverts(c[0], w.tx(contract.PackMint(common.Big1, c[1])), "NotAllowed")
	}
	if h := w.holds(carol); !h.Barred || h.MaxDeposit != 0 || w.number(contract.PackMaxMint(carol)).Sign() != 0 || w.holds(bob).Barred || !w.look().AllowListOn {
		t.Errorf("one who is not listed has %+v", h)
	}
	w.send(bob, w.Deposit(dollar, alice))
	w.send(owner, must(w.SetAllowed([]common.Address{bob}, false)))
	w.reverts(bob, w.Deposit(dollar, bob), "NotAllowed")
	w.send(owner, must(w.SetAllowList(false)))
	w.send(carol, w.Deposit(dollar, bob))
}

func TestAllowListBlocksNoExit(t *testing.T) {
	w := newOpenWorld(t, 18, free)
	w.send(owner, must(w.SetAllowList(true)))
	w.give(bob, 50)
	w.send(bob, w.Redeem(sharesOf(thousand), bob, bob))
	w.send(bob, w.tx(contract.PackWithdraw(thousand.Units(), bob, bob)))
	w.send(bob, w.RequestRedemption(w.shares(bob)))
	w.send(keeper, w.fulfilTx(million))
	w.send(bob, w.Claim(bob))
	w.send(bob, must(w.CancelRedemption()))
	w.recover()
	w.send(bob, w.inKindTx(bob, Forgo{}))
	w.near("the cash paid", w.usdc(bob), 10*thousand, 0)
	w.near("what is left", w.holds(bob).Value, 0, 0)
}

func TestStopShutsEntryAndExitAlone(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.send(alice, w.RequestRedemption(sharesOf(2*thousand)))
	w.send(keeper, w.fulfilTx(thousand))
	w.send(keeper, w.stopTx())
	w.send(alice, w.Claim(alice))
	w.send(alice, must(w.CancelRedemption()))
	w.send(alice, w.RequestRedemption(common.Big1))
	w.sellBasis(market.Coin, 0, 0)
	w.post(thousand)
	w.report()
	w.wantClosed(StatusStopped)
	if !w.look().Stopped {
		t.Error("the snapshot shows no stop")
	}
	w.send(keeper, w.liftStopTx())
	w.wantStatus(StatusOpen)
}

func TestWhoMaySetAndLiftTheStop(t *testing.T) {
	w := newOpenWorld(t, 18)
	for _, who := range []common.Address{stranger, guardian, owner} {
		w.reverts(who, w.stopTx(), "NotKeeper")
	}
	w.send(keeper, w.stopTx())
	w.reverts(stranger, w.liftStopTx(), "NotKeeper")
	w.reverts(guardian, w.liftStopTx(), "NotKeeper")
	w.send(owner, w.Unpause())
	w.wantStatus(StatusStopped)
	late := w.liftStopTx()
	w.wait(61 * time.Second)
	w.reverts(keeper, late, "Expired")
	w.send(owner, w.liftStopTx())
	w.wantStatus(StatusOpen)

	w.send(guardian, w.Pause())
	w.send(keeper, w.liftStopTx())
	w.wantStatus(StatusPaused)
}

func TestStopDoesNotOutliveItsKeeperInARecovery(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, thousand)
	w.send(keeper, w.stopTx())
	w.recover()
	w.send(owner, w.reportTx())
	w.near("what the holder gets", w.redeem(alice), thousand, 0)
}

func TestGuardianRevokesTheKeeper(t *testing.T) {
	for _, by := range []common.Address{guardian, owner} {
		w := newOpenWorld(t, 18)
		w.reverts(stranger, must(w.RevokeKeeper()), "NotGuardian")
		w.reverts(keeper, must(w.RevokeKeeper()), "NotGuardian")
		w.send(by, must(w.RevokeKeeper()))
		for _, tx := range append(w.keeperCalls(), w.stopTx(), w.liftStopTx()) {
			w.reverts(keeper, tx, "NotKeeper")
		}
		w.send(owner, w.SetKeeper(carol))
		w.send(carol, w.reportTx())
	}
}

func (w *world) operations() common.Address {
	return common.BigToAddress(w.number(contract.PackOperations()))
}

func TestOperationsContractDoesNothingByItself(t *testing.T) {
	w := newOpenWorld(t, 18)
	calls := append(w.keeperCalls(), w.stopTx(), w.liftStopTx(), w.Pause(), w.Unpause(), must(w.RevokeKeeper()),
		w.SetGuardian(bob), w.SetRouter(w.router, true), must(w.SetLimits(DefaultLimits())), must(w.SetBounds(w.look().Bounds)),
		must(w.SetAllowList(true)), must(w.SetAllowed(holders, true)), w.AcceptReport(0, market.OnePrice), w.TransferOwnership(bob), w.AcceptOwnership())
	// It takes the constructor's last three arguments.
	method := abi.NewMethod("begin", "begin", abi.Function, "", false, false, contract.GetABI().Constructor.Inputs[3:], nil)
	begin := append(method.ID, must(method.Inputs.Pack(bindings.Roles{Owner: bob, Keeper: bob}, DefaultLimits().encode(), w.params.Routers))...)
	w.reverts(stranger, Tx{w.operations(), begin}, "BadTerms")
	for _, who := range []common.Address{owner, keeper, guardian, stranger} {
		for _, tx := range calls {
			if w.tries(who, Tx{w.operations(), tx.Data}) {
				t.Errorf("%s could call %x directly", who, tx.Data[:selectorBytes])
			}
		}
		if w.tries(who, w.tx(begin)) {
			t.Errorf("%s could set the vault up again", who)
		}
	}
}
