package vault

import (
	"fmt"
	"testing"
	"time"

	"basiskeeper/market"
)

// These are the ways round the bounds that docs/vault-safety.md gives for a stolen keeper key.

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

func TestSwapsTakeNoMoreThanTheirBudgets(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		loot := func() market.USD {
			for _, size := range []market.USD{100 * thousand, 10 * thousand, thousand} {
				for w.tries(keeper, w.swapTx(w.sale(size.Buys(w.price), 499))) || w.tries(keeper, w.swapTx(w.purchase(size, 149))) {
					w.report(shortOf(w.look().Spot))
				}
			}
			return million - w.value()
		}
		atOnce, inADay := loot(), market.USD(0)
		for range 6 {
			w.wait(4 * time.Hour)
			inADay = loot()
		}
		t.Logf("%s at once, %s in a day", atOnce.Whole(), inADay.Whole())
		if atOnce > 40*thousand || atOnce < 35*thousand || inADay > 80*thousand {
			t.Errorf("swaps took %s at once and %s in a day, want just under 4%% and at most 8%%", atOnce, inADay)
		}
	})
}

// liar reports the margin as far off as the vault takes without a review.
type liar struct {
	*world
	sign, lie market.USD
}

func (l *liar) stretch(changes ...func(*market.VaultReport)) {
	tell := func(lie market.USD) { l.report(append(changes, marginOff(l.sign*lie))...) }
	accepted := l.lie
	for step := 128 * thousand; step > 100*dollar; step /= 2 {
		l.aside(func() {
			if l.sign < 0 && l.lie+step > l.margin() {
				return
			}
			if tell(l.lie + step); !l.look().UnderReview {
				l.lie += step
			}
		})
	}
	// From the second version on, a report without a hedge is not judged until one shows it.
	if tell(l.lie); l.version > 1 && l.look().Status == StatusUnhedged {
		l.lie = accepted
	}
}

// waysToLie prepare a false report. Each leaves the vault truly worth what it was.
var waysToLie = map[string]func(l *liar, round int){
	"plainly": func(*liar, int) {},
	"toggling the short around a 3% move": func(l *liar, round int) {
		l.setPrice(l.price.Times([]float64{0.97, 1 / 0.97}[round%2]))
		l.stretch(shortOf(0))
	},
	"selling and buying back around a 3% move": func(l *liar, round int) {
		sold := l.sale(l.short, 0)
		l.send(keeper, l.swapTx(sold))
		l.hedge(-sold.Qty, 0)
		l.setPrice(l.price.Times([]float64{0.97, 1 / 0.97}[round%2]))
		l.send(keeper, l.swapTx(market.Exchange{BuySpot: true, Qty: sold.Qty, USD: sold.Qty.At(l.price)}))
		l.hedge(sold.Qty, 0)
	},
	"dust swaps at wild prices": func(l *liar, _ int) {
		l.send(keeper, l.swapTx(market.Exchange{Qty: lot, USD: dollar}))
		l.send(keeper, l.swapTx(market.Exchange{BuySpot: true, Qty: lot, USD: 1}))
		l.stretch(shortOf(0))
	},
	"churning while the perp's feed is 1% off": func(l *liar, _ int) {
		l.setPerpFeed(l.price.Times(1.01), 0)
		for e := l.sale(l.short/4, 0); l.look().PurchaseBudget > 5; {
			l.send(keeper, l.swapTx(e))
			l.send(keeper, l.swapTx(market.Exchange{BuySpot: true, Qty: e.Qty, USD: e.USD}))
		}
		l.setPrice(l.price)
	},
}

// The thief gains by its own exit at a false gain or entry at a false loss. As a holder, it also gains
// what others lose by entering at a false gain, or by being served from the queue at a false loss.
func TestLiesMoveNoPriceBeyondTheReportBudget(t *testing.T) {
	for name, prepare := range waysToLie {
		for claim, sign := range map[string]market.USD{"gain": 1, "loss": -1} {
			t.Run(name+", a false "+claim, func(t *testing.T) {
				eachVersion(t, func(t *testing.T, w *world) {
					l := &liar{world: w, sign: sign}
					for round := range 5 {
						prepare(l, round)
						l.stretch()
						l.stretch()
						w.wantStatus(StatusOpen)
						if when, ok := map[int]string{0: "at once", 4: "in a day"}[round]; ok {
							s, truth := w.look(), w.value()
							exit, entry := sign*(s.ExitAssets-truth), sign*(s.EntryAssets-truth)
							// The budget is a share of assets, which the lie itself raises.
							bound := 25_700*dollar + market.USD(round)*6500*dollar
							figures := fmt.Sprintf("%s, exits are off by %s and entries by %s", when, exit.Whole(), entry.Whole())
							if max(exit, entry) > bound {
								t.Errorf("%s, want at most %s", figures, bound.Whole())
							} else {
								t.Log(figures)
							}
						}
						w.wait(6 * time.Hour)
					}
				})
			})
		}
	}
}

func TestFalseLossThenADepositGainsNoMoreThanTheBudget(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		w.entryCost = 0
		l := &liar{world: w, sign: -1}
		w.setPrice(w.price.Times(0.9))
		l.stretch(shortOf(0))
		l.stretch()
		w.deposit(stranger, 100*million)
		w.report()
		w.tries(owner, w.AcceptReport(0, 2*market.OnePrice))
		w.wantHonest(0)
		lost := million - w.holds(alice).Value
		t.Logf("the holder loses %s", lost.Whole())
		if lost > 25_100*dollar {
			t.Errorf("the holder lost %s, want at most 2.5%%", lost)
		}
	})
}

// The keeper chooses when the feeds' ratio is sampled, so it can pass two brief gaps off as a depeg.
func TestTimingThePegGainsNoMoreThanTheGap(t *testing.T) {
	eachVersion(t, func(t *testing.T, w *world) {
		for range 2 {
			w.wait(time.Hour)
			w.setTokenFeed(w.price.Times(0.97), 0)
			w.report()
		}
		w.deposit(bob, million)
		w.reportFor(8 * time.Hour)
		w.near("the gain, which anyone could have from the first version", w.redeem(bob)-million, 8991*dollar, dollar)
	})
}

func TestStopBuysNoRoom(t *testing.T) {
	w := newOpenWorld(t, 18)
	l := &liar{world: w, sign: 1}
	for range 3 {
		w.send(keeper, w.stopTx())
		l.stretch()
		w.send(keeper, w.liftStopTx())
	}
	w.near("the lie", w.look().ExitAssets-million, 25*thousand, 200*dollar)
}

func TestSwingingLiesEarnTheFeeOnce(t *testing.T) {
	w := newOpenWorld(t, 18).charge(Fees{Performance: 3000})
	for range 5 {
		w.report(marginOff(24 * thousand))
		w.earned()
		w.wait(day)
		w.report()
		w.wait(day)
	}
	w.near("the fee: 30% of one lie, at the true price", w.earned(), 7031*dollar, dollar)
}

// drain has the master key take part of the assets from the account every six hours, while an honest keeper reports
// and sends what the cap lets it. It returns all that is gone.
func (w *world) drain(d time.Duration, part float64) market.USD {
	for ; d > 0; d -= 6 * time.Hour {
		if room := w.look().MarginRoom; room > dollar {
			w.post(room)
		}
		w.collateral -= min(w.collateral, w.value().Times(part))
		w.report()
		w.wait(6 * time.Hour)
	}
	return million - w.value()
}

// In the first version, a thief who keeps each loss inside the budget has the cap refilled for as long as they like.
func TestMasterKeyTakesTheCapAndThenNoMoreThanTheBudget(t *testing.T) {
	var greedy, patient [Version + 1]market.USD
	for version := 1; version <= Version; version++ {
		allCash := func() *world {
			w := setup{version: version, decimals: 18}.build(t).atWork()
			w.sellBasis(w.short, 0, 0)
			return w
		}
		w := allCash()
		w.near("what a day takes", w.drain(day, 1), 500*thousand, 0)
		greedy[version] = w.drain(6*day, 1)
		w = allCash()
		w.drain(6*time.Hour, 0.025)
		w.drain(6*day+12*time.Hour, 0.025/4)
		patient[version] = w.drain(6*time.Hour, 1)
		t.Logf("a week takes %s from version %d, and %s with patience", greedy[version].Whole(), version, patient[version].Whole())
	}
	if most := max(greedy[Version], patient[Version]); most > patient[1] || most > 600*thousand {
		t.Errorf("a week took %s, and %s from the first version", most, patient[1])
	}
}

func TestABorneLossShrinksWithTheAssets(t *testing.T) {
	w := newOpenWorld(t, 18)
	w.sellBasis(w.short, 0, 0)
	w.post(300 * thousand)
	for range 14*6 + 1 {
		w.report(marginOff(-500 * thousand))
		w.wait(4 * time.Hour)
	}
	(&liar{world: w, sign: -1, lie: 250 * thousand}).stretch()
	// As far as small reports move the first version.
	w.wantSharePrice(0.687, 0.02)
}
