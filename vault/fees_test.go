package vault

import (
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// charge puts fees in force, which takes a week.
func (w *world) charge(fees Fees) *world {
	w.t.Helper()
	w.send(owner, must(w.SetFees(fees, manager)))
	w.wait(7 * day)
	w.report()
	w.send(stranger, must(w.PayFees()))
	return w
}

// earned pays the fees, and returns what all the manager's shares are worth.
func (w *world) earned() market.USD {
	w.send(stranger, must(w.PayFees()))
	return w.holds(manager).Value
}

// gain reports a day's true gain or loss.
func (w *world) gain(amount market.USD) {
	w.t.Helper()
	w.wait(day)
	w.collateral += amount
	w.report()
}

func TestFeesAreOffByDefault(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.wait(year)
	w.gain(10 * thousand)
	w.send(stranger, must(w.PayFees()))
	if s := w.look(); s.Fees.Rates != (Fees{}) || s.Fees.DueShares != 0 || s.Shares != 1e6 {
		t.Errorf("the vault is %+v", s)
	}
}

func TestManagementFeeIsItsRateHoweverOftenItIsPaid(t *testing.T) {
	// Paid daily, each part is of a smaller stake: 1 - e^-0.02.
	for payments, want := range map[time.Duration]market.USD{1: 20 * thousand, 365: 19_802 * dollar} {
		w := newOpenWorld(t, 18).charge(Fees{Management: 200})
		for range payments {
			w.wait(year / payments)
			w.send(stranger, must(w.PayFees()))
		}
		w.near("a year's fee", w.earned(), want, dollar)
		w.near("total assets", w.look().TotalAssets, million, 0)
	}
}

func TestPerformanceFeeIsPaidOnceOverTheHighWaterMark(t *testing.T) {
	w := newOpenWorld(t, 18).charge(Fees{Performance: 2000})
	w.gain(10 * thousand)
	w.wantSharePrice(1.008, 1e-6)
	w.near("a fifth of the gain", w.earned(), 2*thousand, 2)
	w.near("the high-water mark", market.Coin.At(w.look().Fees.HighWaterMark), market.Dollars(1.008), 1)
	w.gain(-15 * thousand)
	w.earned()
	w.gain(15 * thousand)
	w.near("the fee after a loss is made good", w.earned(), 2*thousand, 2)
	before := w.shares(manager)
	w.gain(5 * thousand)
	w.earned()
	w.near("a fifth of the new gain", w.worth(before.Sub(w.shares(manager), before)), thousand, 2)
}

func TestNewcomerPaysNoFeeFromBefore(t *testing.T) {
	w := newOpenWorld(t, 18, free).charge(Fees{500, 3000})
	w.wait(30 * day)
	w.gain(20 * thousand)
	w.deposit(bob, million)
	w.near("what the newcomer gets back", w.redeem(bob), million, 2)
}

func TestFeeRiseWaitsAWeekAndAFallDoesNot(t *testing.T) {
	w := newOpenWorld(t, 18).charge(Fees{Performance: 1000})
	w.send(owner, must(w.SetFees(Fees{100, 500}, manager)))
	f := w.look().Fees
	if f.Rates != (Fees{0, 500}) || f.Next != (Fees{100, 500}) || !f.NextAt.Equal(w.clock.Now().Add(7*day)) || f.Recipient != manager {
		t.Errorf("the fees are %+v", f)
	}
	// Asking for more starts the week again.
	w.wait(6 * day)
	w.send(owner, must(w.SetFees(Fees{500, 3000}, manager)))
	w.wait(7*day - time.Second)
	w.near("the fee before the rise", w.earned(), 0, 0)
	if got := w.look().Fees.Rates; got != (Fees{0, 500}) {
		t.Errorf("a second early the rates are %+v", got)
	}
	w.gain(10 * thousand)
	w.near("the fee on a gain from before the rise", w.earned(), 500*dollar, 2)
	if f := w.look().Fees; f.Rates != (Fees{500, 3000}) || !f.NextAt.IsZero() {
		t.Errorf("the fees are %+v", f)
	}
}

func TestWithdrawnRiseNeverApplies(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.send(owner, must(w.SetFees(Fees{500, 3000}, manager)))
	w.send(owner, must(w.SetFees(Fees{}, common.Address{})))
	w.wait(8 * day)
	w.earned()
	if f := w.look().Fees; f.Rates != (Fees{}) || !f.NextAt.IsZero() {
		t.Errorf("the fees are %+v", f)
	}
}

func TestOldRecipientKeepsWhatWasDue(t *testing.T) {
	w := newOpenWorld(t, 18).charge(Fees{Performance: 1000})
	w.gain(10 * thousand)
	events := w.Decode(w.send(owner, must(w.SetFees(Fees{Performance: 1000}, carol))).Logs)
	w.near("the old recipient's fee", w.earned(), thousand, 2)
	w.near("the new one's", w.holds(carol).Value, 0, 0)
	if len(events) != 1 || events[0].Kind != market.FeesMinted || events[0].Shares != wholeShares(w.shares(manager)) {
		t.Errorf("the events are %+v", events)
	}
}

func TestClientAndContractRefuseTheSameFees(t *testing.T) {
	w := newWorld(t, 18)
	w.send(owner, must(w.SetFees(Fees{500, 3000}, manager)))
	for _, c := range []struct {
		fees Fees
		to   common.Address
	}{{Fees{500.01, 0}, manager}, {Fees{0, 3000.01}, manager}, {Fees{1, 0}, common.Address{}}, {Fees{0, 1}, common.Address{}}, {Fees{}, w.address}} {
		raw := bindings.Fees{ManagementPpm: ppm(c.fees.Management), PerformancePpm: ppm(c.fees.Performance)}
		w.reverts(owner, w.tx(contract.PackSetFees(raw, c.to)), "BadFees")
		if _, err := w.SetFees(c.fees, c.to); !input.IsError(err) {
			t.Errorf("the client accepts %+v", c)
		}
	}
}

func TestPreviewsIncludeTheFeesThatAreDue(t *testing.T) {
	w := newOpenWorld(t, 18).charge(Fees{200, 1000})
	// The payment that each call makes also brings in a rise.
	w.send(owner, must(w.SetFees(Fees{500, 3000}, manager)))
	w.wait(30 * day)
	w.gain(20 * thousand)
	w.fund(alice, million)
	assets, shares := (7 * thousand).Units(), big.NewInt(7e18)
	for name, c := range map[string][2][]byte{
		"deposit":  {contract.PackPreviewDeposit(assets), contract.PackDeposit(assets, alice)},
		"mint":     {contract.PackPreviewMint(shares), contract.PackMint(shares, alice)},
		"withdraw": {contract.PackPreviewWithdraw(assets), contract.PackWithdraw(assets, alice, alice)},
		"redeem":   {contract.PackPreviewRedeem(shares), contract.PackRedeem(shares, alice, alice)},
	} {
		w.aside(func() {
			preview, due := w.number(c[0]), w.look().Fees.DueShares
			got := new(big.Int).SetBytes(w.send(alice, w.tx(c[1])).Return)
			if minted := wholeShares(w.shares(manager)); got.Cmp(preview) != 0 || minted != due || due == 0 {
				t.Errorf("%s gave %s and its preview %s, with %v fee shares due and %v minted", name, got, preview, due, minted)
			}
		})
	}
}

func TestGainInDoubtEarnsNothing(t *testing.T) {
	t.Run("under review", func(t *testing.T) {
		w := newOpenWorld(t, 18).charge(Fees{Performance: 2000})
		w.gain(100 * thousand)
		w.near("the fee under review", w.earned(), 0, 0)
		w.accept()
		w.near("the fee once accepted", w.earned(), 20*thousand, 2)
	})
	t.Run("while the budget bears it", func(t *testing.T) {
		w := newOpenWorld(t, 18).charge(Fees{Performance: 2000})
		qty := w.cut(0.6)
		w.report()
		w.setPrice(w.price.Times(1.15))
		w.hedge(qty, 0)
		w.reportFor(day)
		w.near("the fee", w.earned(), 0, 0)
	})
	t.Run("inside a gap between the feeds", func(t *testing.T) {
		w := newOpenWorld(t, 18).charge(Fees{Performance: 2000})
		for _, gap := range []float64{1.003, 1.03} {
			w.setTokenFeed(w.price.Times(gap), 0)
			w.near("the fee", w.earned(), 0, 0)
		}
	})
}

func TestARiseTakesNothingOfAGainThatWasUnderReview(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.send(owner, must(w.SetFees(Fees{Performance: 3000}, manager)))
	w.gain(100 * thousand)
	w.reportFor(7 * day)
	w.earned()
	w.accept()
	w.earned()
	w.near("the fee", w.earned(), 0, 0)
}

func TestFeeSharesDoNotKeepTheLastLeaverWaitingForDust(t *testing.T) {
	w := newWorld(t, 18)
	w.send(owner, must(w.SetFees(Fees{Management: 200}, manager)))
	w.wait(7 * day)
	w.deposit(alice, thousand)
	w.send(keeper, w.swapTx(w.purchase(90*cent, 0)))
	w.report()
	w.send(alice, w.RequestRedemption(w.shares(alice)))
	w.wait(time.Hour)
	w.send(keeper, w.fulfilTx(million))
	w.near("what still waits", w.holds(alice).QueuedValue, 0, 0)
}

func TestRecoveryEarnsNoFee(t *testing.T) {
	w := newOpenWorld(t, 18).charge(Fees{500, 3000})
	w.recover()
	w.wait(year)
	w.send(owner, w.swapTx(w.sale(w.short, 0)))
	w.collateral += 10 * thousand
	w.send(owner, w.reportTx(counting(w.bringMarginHome())))
	w.wantStatus(StatusOpen)
	w.send(owner, w.SetKeeper(keeper))
	w.near("the fee", w.earned(), 0, 0)
}

func TestEmptyVaultOwesNoFeeAndForgetsItsMark(t *testing.T) {
	w := newWorld(t, 18, free).charge(Fees{Performance: 2000})
	w.deposit(alice, million)
	w.gain(10 * thousand)
	w.recall(w.margin())
	w.redeem(alice)
	w.redeem(manager)
	w.deposit(bob, million)
	w.near("the fee at the new start", w.earned(), 0, 0)
	w.gain(5 * thousand)
	w.near("the fee on a gain under the old mark", w.earned(), thousand, 2)
}
