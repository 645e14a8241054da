package trade

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

// correct has the short found a coin off the spot, and mended.
func (r *rig) correct(by market.Qty) {
	r.Helper()
	r.Pass(settleTime + time.Second)
	r.Account.Short = r.Chain.Vault.Spot - by
	r.ShowAccount()
	r.decision = controller.Decision{Side: market.PerpOnly, Purpose: market.ForRehedge, Qty: by, Size: by.Abs().At(mt.Mark)}
	r.after(0)
	r.decision = controller.Decision{}
	r.fill(by.Abs())
}

func TestCorrectionsThatUndoEachOtherTripTheBreakerAndThenSlowDown(t *testing.T) {
	for gap, trips := range map[time.Duration]int{0: 1 + loopInAnHour, time.Hour: 1 + loopInADay} {
		r, by := newRig(t), coin
		breaker := &r.trades.Memory.Breaker
		for range trips {
			mt.Want(t, "tripped early", breaker.Tripped(), false)
			r.Pass(gap)
			r.correct(by)
			by = -by
		}
		for _, pause := range []time.Duration{settleTime, 2 * settleTime, 4 * settleTime} {
			r.Pass(pause - 1)
			mt.Want(t, "held", r.state().Blocked.Correction, true)
			r.Pass(1)
			mt.Want(t, "held for longer", r.state().Blocked.Correction, false)
			r.correct(by)
			by = -by
		}
		r.hedger.Acknowledge(r.Turn)
		r.correct(by)
		mt.Want(t, "tripped after a resume", breaker.Tripped() || r.state().Blocked.Correction, false)
	}
}

func TestCorrectionsOfTheSameGapAreALoopUnlessTheVenueOrTheSpotExplainsThem(t *testing.T) {
	for name, between := range map[string]func(*rig){
		"nothing": func(*rig) {},
		"deleveraging": func(r *rig) {
			r.Facts.Account.Heard([]market.Fill{{Time: r.Turn.Now.Add(time.Second), Size: coin, Cause: market.ByDeleveraging}})
		},
		"a gift of spot": func(r *rig) {
			r.Chain.Vault.Spot += coin
			r.ShowVault()
		},
	} {
		r := newRig(t)
		for range sameInARow {
			mt.Want(t, "tripped early", r.trades.Memory.Breaker.Tripped(), false)
			between(r)
			r.correct(coin)
		}
		mt.Want(t, "tripped with "+name+" between them", r.trades.Memory.Breaker.Tripped(), name == "nothing")
	}
}

func TestOnceAnOrderThatWasTurnedDownHasFilledOnlyAnEmergencyBelievesARefusal(t *testing.T) {
	for _, urgency := range []controller.Urgency{controller.Routine, controller.Urgent} {
		r := hedging(t, sale(10*coin))
		r.decision.Urgency = urgency
		r.Facts.Account.Heard([]market.Fill{{OrderID: r.fill(0).ID, Cause: market.ByOrder}})
		r.after(time.Second)
		mt.Want(t, "tripped", r.trades.Memory.Breaker.Tripped(), true)
		r.fill(0)
		r.after(5 * time.Second)
		mt.Want(t, "another order follows", len(mt.TakeAll[command.SignOrder](r.Rig)) == 1, urgency == controller.Urgent)
	}
}

func TestAnOrderThatExpiresBeforeItsTimeMovesTheVenuesClockOn(t *testing.T) {
	r := hedging(t, sale(10*coin))
	first, send := r.send()
	send.Finish(market.Reply{Verdict: market.Refused, Expired: true}, nil)
	r.after(0)
	r.after(time.Second)
	second, _ := r.send()
	mt.Want(t, "the next order's expiry", second.Expires, first.Expires.Add(orderLife+time.Second))
}
