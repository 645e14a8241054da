package transfer

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

var (
	signature = market.SignedAction{Nonce: 42, Body: []byte("signed")}
	executed  = market.Reply{Verdict: market.Executed}
	refusal   = market.Reply{Verdict: market.Refused}
)

// after gives the withdrawer its go, and hands it back the row of a withdrawal that ran, as the books do.
func (r *rig) after(d time.Duration, booksAgree bool) {
	r.Pass(d)
	if row, ran := r.withdrawer.Absorb(r.Turn); ran {
		r.withdrawer.Left(r.Turn, row, r.withdrawer.Signed(row), true)
	}
	r.withdrawer.Act(r.Turn, &r.decision, &controller.State{Halted: r.halted, Position: controller.Position{Mark: mt.Mark}}, booksAgree)
}

func (r *rig) reply(reply market.Reply, err error) {
	r.Helper()
	send := mt.Take[command.Send](r.Rig)
	mt.Want(r, "bytes sent", string(send.Action.Body), string(signature.Body))
	send.Finish(reply, err)
	r.after(0, true)
}

// withdrawing has sent a withdrawal of 1,000 USD.
func withdrawing(t *testing.T) *rig {
	r := newRig(t, "")
	r.decision.Withdraw = grand
	r.withdrawer.Withdraw(r.Turn, grand, market.ForRedeem)
	mt.Take[command.SignWithdrawal](r.Rig).Finish(signature, nil)
	r.after(0, true)
	return r
}

func (r *rig) showUncounted(cash market.USD) {
	r.Chain.Vault.UncountedCash = cash
	r.ShowVault()
	r.withdrawer.Land(r.Turn)
}

func TestARestartForgetsAWithdrawalOnlyIfItCannotHaveLeft(t *testing.T) {
	mt.CheckTable(t, &WithdrawalTable, map[WithdrawalState]WithdrawalState{idle: idle, signing: idle, sent: unknown, unknown: unknown})
}

func TestAWithdrawalCountsFromItsReplyUntilItReachesTheVault(t *testing.T) {
	r := withdrawing(t)
	r.want(journal.Sending, 0)
	if a := mt.Last[*journal.Action](r.Rig); a.Kind != journal.Withdrawal || a.Signed.Nonce != 42 || a.Settled {
		t.Errorf("recorded %+v", a)
	}
	r.reply(executed, nil)
	r.want(journal.InTransit, grand)
	mt.Want(t, "the account's balance", r.Facts.Account.RawUSD, 249*grand)
	r.showUncounted(20 * usd)
	r.want(journal.InTransit, grand)
	r.showUncounted(999 * usd)
	r.want(journal.Arrived, 0)
	mt.Want(t, "the block of its arrival", r.Facts.Vault.Memory.LandedBlock, 100)
}

func TestAWithdrawalThatIsUnsignedOrNoLongerWantedIsNotSent(t *testing.T) {
	for name, c := range map[string]struct {
		err    error
		wanted market.USD
		halted bool
	}{"unsigned": {mt.ErrDown, grand, false}, "unwanted": {nil, 0, false}, "halted": {nil, grand, true}} {
		r := newRig(t, "")
		r.withdrawer.Withdraw(r.Turn, 99*grand, market.ForRedeem)
		sign := mt.Take[command.SignWithdrawal](r.Rig)
		mt.Want(t, "no more than the venue releases", sign.Amount, 30*grand)
		sign.Finish(signature, c.err)
		r.decision.Withdraw, r.halted = c.wanted, c.halted
		r.after(0, true)
		mt.None[command.Send](r.Rig, name)
		mt.Want(t, name+": forgotten", r.withdrawer.Idle() && len(r.Turn.Records) == 0, true)
	}
}

func TestOnlyTheFirstCopysRefusalEndsAWithdrawal(t *testing.T) {
	r := withdrawing(t)
	r.reply(refusal, nil)
	r.want(journal.NotSent, 0)
	mt.Want(t, "backing off", r.withdrawer.Idle() && r.withdrawer.BackingOff(r.Turn), true)

	r = withdrawing(t)
	r.reply(market.Reply{Verdict: market.NonceUsed}, nil)
	r.after(time.Second, true)
	r.reply(refusal, nil)
	r.want(journal.Sending, 0)
	r.after(time.Second, true)
	r.reply(executed, nil)
	r.want(journal.InTransit, grand)
}

func TestAReplyThatIsNotUnderstoodLeavesAWithdrawalUnknown(t *testing.T) {
	r := withdrawing(t)
	r.reply(market.Reply{Verdict: "unheard of"}, nil)
	mt.Want(t, "unsettled", r.withdrawer.Unsettled(), true)
}

func TestAWithdrawalIsNotSentAgainOnceTheMarginMayBeNeeded(t *testing.T) {
	for name, change := range map[string]func(*rig){
		"a minute on":     func(r *rig) { r.Pass(resendFor) },
		"with alpha low":  func(r *rig) { r.decision.Urgency = controller.Prompt },
		"during the halt": func(r *rig) { r.halted = true },
	} {
		r := withdrawing(t)
		r.reply(market.Reply{}, command.ErrDeadline)
		change(r)
		r.after(time.Second, true)
		mt.None[command.Send](r.Rig, name)
		mt.Want(t, name+": unsettled", r.withdrawer.Unsettled(), true)
	}
}

var void = market.SignedAction{Nonce: 42, Body: []byte("void")}

// voiding has lost a withdrawal's reply, and has sent what uses its nonce up.
func voiding(t *testing.T) *rig {
	r := withdrawing(t)
	r.reply(market.Reply{}, command.ErrDeadline)
	r.after(resendFor, true)
	sign := mt.Take[command.SignVoid](r.Rig)
	mt.Want(t, "nonce", sign.Nonce, signature.Nonce)
	sign.Finish(void, nil)
	r.after(0, true)
	mt.Want(t, "recorded", string(mt.Last[*journal.Action](r.Rig).Signed.Body), "void")
	return r
}

func (r *rig) replyToVoid(reply market.Reply, err error) {
	r.Helper()
	send := mt.Take[command.Send](r.Rig)
	mt.Want(r, "bytes sent", string(send.Action.Body), "void")
	send.Finish(reply, err)
	r.after(0, true)
}

func TestAWithdrawalWithNoTraceStandsUntilItsNonceIsUsedUp(t *testing.T) {
	r := voiding(t)
	for _, err := range []error{command.ErrDeadline, nil} {
		r.replyToVoid(refusal, err)
		r.Pass(time.Hour)
		r.ShowAccount()
		r.after(0, true)
		r.want(journal.Sending, 0)
	}
	mt.Want(t, "overdue", r.withdrawer.Overdue(r.Turn), true)
	r.replyToVoid(executed, nil)
	r.want(journal.NotSent, 0)
}

func TestAWithdrawalWhoseNonceIsUsedIsGivenUpOnlyOnTheAccountsWordAndIsFollowedIfItRanAfterAll(t *testing.T) {
	r := voiding(t)
	r.replyToVoid(market.Reply{Verdict: market.NonceUsed}, nil)
	r.after(tracePatience+time.Second, true)
	r.want(journal.Sending, 0)
	r.ShowAccount()
	r.after(time.Minute, false)
	r.want(journal.Sending, 0)
	r.after(time.Minute, true)
	r.want(journal.NotSent, 0)

	row := market.LedgerEntry{Amount: -grand, Nonce: 42, Route: market.CCTP}
	r.withdrawer.Left(r.Turn, row, r.withdrawer.Signed(row), true)
	r.want(journal.InTransit, grand)
	mt.Want(t, "foreign", r.Turn.Foreign, "")
}

func TestAWithdrawalThatCannotBeVoidedEndsWhenTheVenueWouldNoLongerTakeIt(t *testing.T) {
	r := voiding(t)
	r.replyToVoid(refusal, nil)
	r.Pass(nonceLife + time.Hour)
	r.ShowAccount()
	r.after(0, true)
	r.want(journal.NotSent, 0)
}

func TestAWithdrawalIsVoidedAtOnceWhenItsMarginIsNeeded(t *testing.T) {
	r := withdrawing(t)
	r.reply(market.Reply{}, command.ErrDeadline)
	r.decision.Urgency = controller.Prompt
	r.after(time.Second, true)
	mt.Take[command.SignVoid](r.Rig)
}

func TestRoomIsLeftForTheActivationFeeIfItIsOwedOrAWithdrawalWasRefused(t *testing.T) {
	r := withdrawing(t)
	mt.Want(t, "at first", r.withdrawer.Surcharge(r.Turn.Now), 0)
	r.reply(refusal, nil)
	mt.Want(t, "after a refusal", r.withdrawer.Surcharge(r.Turn.Now), usd)

	r = newRig(t, "")
	r.Facts.Standing.ActivationFee, r.decision.Withdraw = 2*usd, 99*grand
	r.withdrawer.Withdraw(r.Turn, 99*grand, market.ForRedeem)
	sign := mt.Take[command.SignWithdrawal](r.Rig)
	mt.Want(t, "amount", sign.Amount, 30*grand-2*usd)
	sign.Finish(signature, nil)
	r.after(0, true)
	r.reply(executed, nil)
	mt.Want(t, "the balance", r.Facts.Account.RawUSD, 220*grand)
	mt.Want(t, "once it is paid", r.withdrawer.Surcharge(r.Turn.Now), 0)
}

func TestARestartSendsTheRecordedWithdrawalAndTakesNoRefusalForAnAnswer(t *testing.T) {
	r := withdrawing(t)
	for range 2 { // first from sent, and then from unknown
		r.Turn.Commands = nil
		r.withdrawer = NewWithdrawer(r.Turn, r.transfers, r.withdrawer.Memory, mt.Last[*journal.Action](r.Rig))
		r.after(0, true)
		r.reply(refusal, nil)
		r.want(journal.Sending, 0)
	}
}

func TestCashThatWasCountedBeforeTheWithdrawalWasKnownToHaveRunIsNotAwaited(t *testing.T) {
	r := withdrawing(t)
	r.withdrawer.Counted(r.Turn, grand)
	r.reply(executed, nil)
	r.want(journal.Arrived, 0)
	mt.Want(t, "left over for the next", r.withdrawer.Memory.CountedEarly, 0)
}

func TestAnOutflowIsForeignUnlessTheOperatorWasAskedForIt(t *testing.T) {
	for name, c := range map[string]struct {
		asked   market.USD
		ago     time.Duration
		route   market.MarginRoute
		foreign bool
	}{
		"asked for":          {grand, time.Hour, market.CCTP, false},
		"never asked for":    {0, time.Hour, market.CCTP, true},
		"asked for long ago": {grand, 25 * time.Hour, market.CCTP, true},
		"to another account": {grand, time.Hour, "", true},
	} {
		r := newRig(t, "")
		r.transfers.settings.HasMasterKey, r.decision.Asked = false, c.asked
		r.after(0, true)
		r.Pass(c.ago)
		r.withdrawer.Left(r.Turn, market.LedgerEntry{Amount: -grand, Route: c.route}, false, true)
		mt.Want(t, name+": foreign", r.Turn.Foreign != "", c.foreign)
		mt.Want(t, name+": followed", r.transfers.Transit(r.Turn).ToVault == grand, !c.foreign)
	}
}

func TestASweepEndsByItsReplyOrInTimeAndIsNotRepeated(t *testing.T) {
	for _, err := range []error{nil, command.ErrDeadline} {
		r := newRig(t, "")
		r.Facts.Standing.SpotUSD = grand
		r.withdrawer.Sweep(r.Turn)
		mt.Take[command.SignSweep](r.Rig).Finish(signature, nil)
		r.after(0, true)
		r.reply(executed, err)
		r.after(resendFor, true)
		if a := mt.Last[*journal.Action](r.Rig); a.Kind != journal.Sweep || !a.Settled || len(r.transfers.Open()) > 0 {
			t.Errorf("recorded %+v", a)
		}
		r.withdrawer.Sweep(r.Turn)
		mt.None[command.SignSweep](r.Rig, "before the balance is read again")
	}
}
