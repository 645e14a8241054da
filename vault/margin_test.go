package vault

import (
	"bytes"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
)

func TestCCTPNamesTheFixedAccount(t *testing.T) {
	w := newOpenWorld(t, 18)
	before := w.look()
	receipt := w.send(keeper, w.marginTx(market.CCTP, thousand))

	var burn *contracts.TokenMessengerDepositForBurn
	for _, log := range receipt.Logs {
		if log.Address == w.terms.Messenger {
			burn = must(contracts.NewTokenMessenger().UnpackDepositForBurnEvent(log))
		}
	}
	hook := common.FromHex("636374702d666f7277617264000000000000000000000000" + "00000000" + "00000018" + account.Hex()[2:] + "00000000")
	padded := common.BytesToHash(forwarder[:])
	if burn == nil || !bytes.Equal(burn.HookData, hook) || burn.MintRecipient != padded || burn.DestinationCaller != padded ||
		burn.DestinationDomain != 19 || burn.MinFinalityThreshold != 1000 || usd(burn.Amount) != thousand || usd(burn.MaxFee) != cent {
		t.Errorf("the burn is %+v", burn)
	}
	after := w.look()
	if after.SharePrice != before.SharePrice || after.Report.ToAccount != thousand || after.Cash != before.Cash-thousand || !after.Open {
		t.Errorf("the vault went from %+v to %+v", before, after)
	}
}

func TestBridge2PaysTheAccountsOwnAddress(t *testing.T) {
	w := newWorld(t, 18, func(p *Params) { p.Terms.Messenger, p.Terms.Forwarder = common.Address{}, common.Address{} })
	w.deposit(alice, million)
	w.reverts(keeper, w.marginTx(market.CCTP, thousand), "CctpUnavailable")
	w.reverts(keeper, w.marginTx(market.Bridge2, 5*dollar-1), "MarginTooSmall")
	w.send(keeper, w.marginTx(market.Bridge2, 5*dollar))
	if s := w.look(); s.CashAtAccount != 5*dollar || s.Report.ToAccount != 5*dollar || s.TotalAssets != million {
		t.Errorf("the vault is %+v", s)
	}
}

func TestMarginRefusals(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, million)
	w.reverts(keeper, w.marginTx(market.CCTP, cent), "MarginTooSmall")
	w.reverts(keeper, w.tx(contract.PackSendMargin(routeCCTP, thousand.Units(), (5*dollar+1).Units(), maxUint)), "TransferFeeTooHigh")
	w.reverts(keeper, w.marginTx(market.CCTP, 500*thousand+1), "MarginCapExceeded")
	w.post(500 * thousand)
	w.reverts(keeper, w.marginTx(market.Bridge2, 5*dollar), "MarginCapExceeded")
}

func TestOwedCashCannotBeSpent(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, million)
	w.send(alice, w.RequestRedemption(part(w.shares(alice), 90)))
	w.send(keeper, w.fulfilTx(million))
	w.reverts(keeper, w.marginTx(market.CCTP, 110*thousand), "NotEnough")
	w.reverts(keeper, w.swapTx(w.purchase(110*thousand, 0)), "NotEnough")
}

func TestRallyOpensRoomUnderTheCapWithoutAReport(t *testing.T) {
	eachToken(t, func(t *testing.T, decimals uint8) {
		w := newWorld(t, decimals)
		w.deposit(alice, million)
		w.post(500 * thousand)
		w.buyBasis(500*thousand, 0, 0)
		w.near("the room at the cap", w.look().MarginRoom, 0, 0)

		w.setPrice(w.price.Times(1.8))
		w.near("the room once the account has lost 400,000", w.look().MarginRoom, 400*thousand, cent)
		e := w.sale((399 * thousand).Buys(w.price), 0)
		w.send(keeper, w.swapTx(e))
		w.post(e.USD)
	})
}

func TestFirstMarginStartsTheReportsClock(t *testing.T) {
	w := newWorld(t, 18)
	w.deposit(alice, million)
	w.wait(30 * day)
	w.wantStatus(StatusOpen)
	w.post(thousand)
	w.wait(5 * time.Hour)
	w.post(thousand)
	w.wantStatus(StatusOpen)
	w.wait(2 * time.Hour)
	w.wantStatus(StatusStaleReport)
}
