package simulation

import (
	"math"
	"testing"
	"time"

	"basiskeeper/market"
)

// These stage money that lands while the keeper cannot see all of it. The judge checks each ordinary report.

// await keeps the price coming until something has happened, and returns within milliseconds of it.
func (w *world) await(happened func() bool, what string) {
	for began := w.now(); !happened() && w.now().Sub(began) < time.Hour; {
		if w.sleep(5 * time.Millisecond); w.now().Sub(began)%(2*time.Second) == 0 {
			w.move(0)
		}
	}
	w.want(happened(), what)
}

func (w *world) loseJournalAtNextReport() {
	before := w.chain.reportedAt
	w.atPoint = func() bool {
		w.keeper.loseJournal = w.chain.reportedAt.After(before) && !w.keeper.lostJournal
		return w.keeper.loseJournal
	}
}

func (w *world) wantNothingInTransit() {
	w.want(len(w.keeper.engine.Status().TransfersUnderWay) == 0, "nothing is taken to be in transit")
}

func TestADepositWhoseRowIsLostAndWhoseReceiptIsLateCountsOnce(t *testing.T) {
	for _, route := range []market.MarginRoute{market.CCTP, market.Bridge2} {
		staged(t, func(w *world) {
			w.perp.route = route
			w.wait(35 * time.Minute)
			w.perp.rowsLost = true
			w.chain.enter(50_000 * market.Dollar)
			w.await(func() bool { return w.inFlight > 0 }, "margin is sent")
			w.stageFor(nodeDown, 9*time.Minute)
			w.wait(9 * time.Minute)
			w.perp.rowsLost = false
			w.wait(20 * time.Minute)
			w.wantNothingInTransit()
		})
	}
}

func TestCashCountedOnAnAccountFromBeforeTheWithdrawalLeavesANewJournalNoPhantom(t *testing.T) {
	staged(t, func(w *world) {
		w.chain.request(0.1)
		w.await(func() bool { return totalsOf(w).Withdrawn > 0 }, "margin is withdrawn")
		w.stageFor(accountFails, 90*time.Second)
		w.wait(30 * time.Second)
		w.stageFor(routesDown, time.Minute)
		w.loseJournalAtNextReport()
		w.move(0.095)
		w.wait(20 * time.Minute)
		w.want(w.keeper.lostJournal, "the journal is lost")
		w.wantNothingInTransit()
	})
}

func TestCountingCashDoesNotTellOfADepositThatHasLandedWithoutItsRow(t *testing.T) {
	staged(t, func(w *world) {
		w.perp.rowsLost = true
		w.step(0.09)
		w.wait(time.Minute)
		w.chain.receive(20_000 * market.Dollar)
		w.wait(40 * time.Second)
		for range 120 {
			if w.move(0.001); w.chain.report.CountCash > 0 {
				break
			}
			w.sleep(time.Second)
		}
		r := &w.chain.report
		told := (r.Margin + r.ToAccount + r.ToVault - w.perp.short.At(w.price-r.Price)).Float()
		w.want(r.CountCash > 0 && math.Abs(told-w.outside()) < 500, "cash is counted, and no dollar twice")
		w.perp.rowsLost = false
	})
}

func TestAJournalThatIsLostJustAfterCashIsCountedAdoptsNoPhantom(t *testing.T) {
	staged(t, func(w *world) {
		// The keeper crashes as its withdrawal runs, and the node is down, so no report announces it.
		w.chain.request(0.1)
		w.atPoint = func() bool { return totalsOf(w).Withdrawn > 0 }
		for w.keeper.running && w.now().Sub(epoch) < time.Hour {
			w.sleep(100 * time.Millisecond)
		}
		w.atPoint = nil
		w.stageFor(nodeDown, time.Minute)
		w.wait(30 * time.Second)
		w.stageFor(routesDown, 3*time.Minute)
		w.move(0.095)
		w.loseJournalAtNextReport()
		w.wait(20 * time.Minute)
		w.want(w.keeper.lostJournal, "the journal is lost")
		w.wantNothingInTransit()
	})
}

func TestARefusedHistoryTripsNoGuardAndStillHoldsPurchases(t *testing.T) {
	staged(t, func(w *world) {
		w.wait(20 * time.Minute)
		bought := w.chain.bought
		// The margin lands, and neither the stream nor the history tells of it.
		w.stageFor(historyFails, 4*time.Minute)
		w.stageFor(accountUnstreamed, 4*time.Minute)
		w.chain.enter(50_000 * market.Dollar)
		tripped := false
		for w.has(historyFails) {
			w.step(0)
			tripped = tripped || w.guarded("books_disagree") || w.chain.stopped
		}
		w.want(!tripped, "the guard is not tripped, nor the vault shut")
		w.want(w.inFlight == 0 && w.chain.bought == bought, "nothing is bought with margin that has no row")
		w.wait(5 * time.Minute)
		w.want(w.chain.bought > bought, "the purchase follows once the history is read")
	})
}
