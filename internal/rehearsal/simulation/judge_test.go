package simulation

import (
	"fmt"
	"math"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/market"
)

const (
	// hedgedWithin is the venue's minimum order, with room for the price to have moved since.
	hedgedWithin = 25.0
	// recoveryTime is how long the keeper may stay unhedged after the last thing went wrong.
	recoveryTime = 7 * time.Minute
	// promptVenue is the latency within which Hyperliquid must answer for the keeper to outrun a fast rise.
	promptVenue = 2 * time.Second
	// comebackTime lets an order from before an outage or a restart expire.
	comebackTime = 30 * time.Second
	// collapseMemory is how long ago a price may have stood for the fall from it to count as a collapse.
	collapseMemory = 20 * time.Minute
	// longestSilence is how long the keeper may be held up without an alert or a guard.
	longestSilence = 25 * time.Minute
)

// judge holds the world against the invariants.
type judge struct {
	*world
	failures []string
	// seen lists the trades that ended, to show that the runs reach every kind.
	seen []string

	// stranger says that someone else has used our key or account.
	stranger   bool
	journalled map[string]bool
	// order is the last one that was journalled.
	order                           market.Order
	swapped, deleveraged, disturbed time.Time
	priceSeen, lowAlpha             time.Time
	calls, signings                 int
	// excused is when the keeper was last unable to reach the short, through no fault of its own.
	excused time.Time
	// prices are those that the keeper has been shown lately.
	prices      feed
	steps       int
	heldUpSince time.Time
	callsSince  time.Time
}

func (j *judge) fail(format string, args ...any) {
	j.note("BROKEN: "+format, args...)
	j.failures = append(j.failures, j.now().Format("15:04:05 ")+fmt.Sprintf(format, args...))
}

func (j *judge) disturbedUntil(t time.Time) {
	if t.After(j.disturbed) {
		j.disturbed = t
	}
}

func (j *judge) excuseUntil(t time.Time) {
	if t.After(j.excused) {
		j.excused = t
	}
}

// promised reports whether the keeper must survive a rise of 5% a minute: it runs, and Hyperliquid takes its orders promptly.
func (j *judge) promised() bool {
	return j.keeper.running && j.now().Sub(j.excused) > comebackTime && !j.blind()
}

// blind reports whether the venue shows the present neither in its reads nor on its stream.
func (j *judge) blind() bool { return (j.has(readsDown) || j.has(readsLate)) && j.stream.poor() }

// shown notes a price that reached the keeper, and the time that it told of.
func (j *judge) shown(at time.Time, price market.Price) {
	if at.After(j.priceSeen) {
		j.priceSeen = at
	}
	for len(j.prices) > 0 && (j.now().Sub(j.prices[0].until) > collapseMemory) {
		j.prices = j.prices[1:]
	}
	j.prices = append(j.prices, feed{{at, price}}...)
}

func (j *judge) committed(action *journal.Action) {
	j.journalled[string(action.Signed.Body)] = true
	for _, tx := range action.Txs {
		j.journalled[string(tx.Raw)] = true
	}
	if action.Kind == journal.Order && action.Order.Expires.After(j.order.Expires) {
		j.order = action.Order
	}
}

// forget is for a lost journal: the keeper cannot be blamed for an order that it has no record of.
func (j *judge) forget() {
	j.order, j.prices = market.Order{}, nil
	// What the lost journal had sent, and the venues show only after the keeper's wait, is rightly not known for its own.
	unseenTx := j.has(nodeFrozen) && j.chain.nonce > j.chain.frozen.NextNonce
	j.stranger = j.stranger || unseenTx || j.perp.withdrawalMayRun()
	j.disturbedUntil(j.now().Add(6 * time.Minute))
}

func (j *judge) checkJournalled(signed []byte) {
	if !j.journalled[string(signed)] {
		j.fail("bytes were sent before they were journalled: %s", signed)
	}
}

func (j *judge) checkNewOrder() {
	_, ran := j.perp.known[j.order.ID]
	if j.order.ID != "" && !ran && j.perp.heldOrders > 0 && !j.perp.time().After(j.order.Expires) {
		j.fail("an order was signed while the last one could still run")
	}
}

func (j *judge) checkNewWithdrawal(amount market.USD) {
	for _, seen := range j.prices {
		raw, short := (j.perp.raw - amount).Float(), j.perp.short.Float()
		if alpha := 1 - short*seen.price.Float()/raw; short > 0 && alpha < band.Emergency(theta) && j.now().Sub(seen.until) < collapseMemory {
			j.fail("margin was withdrawn after a collapse: at the price of %s, alpha would be %.3f", seen.until.Format(time.TimeOnly), alpha)
			break
		}
	}
	if j.perp.withdrawalMayRun() && !j.keeper.lostJournal {
		j.fail("a withdrawal was signed while the last one could still run")
	}
	if j.inFlight > 10*market.Dollar && !j.keeper.lostJournal {
		j.fail("a withdrawal was signed while %s USD was in transit", j.inFlight)
	}
}

func (j *judge) checkNewCall(call market.Call, nonce uint64) {
	if j.signings++; nonce > j.chain.nonce {
		j.fail("nonce %d was signed while %d was not mined", nonce, j.chain.nonce)
	}
	if call.Kind != market.CallSwap || !call.Swap.Quote.BuySpot {
		return
	}
	j.checkCarry()
	// A slow network adds the reads between the decision and the signature.
	if age := j.now().Sub(j.priceSeen); age > settings().Guards.PriceAge+45*time.Second {
		j.fail("spot was bought on a price %v old", age)
	}
	if after := j.margin() / (j.margin() + (j.perp.short+call.Swap.Quote.Qty).Float()*j.price.Float()); after < band.Lower {
		j.fail("spot was bought whose hedge leaves alpha at %.3f", after)
	}
	held := (j.chain.spot + call.Swap.Quote.Qty).At(j.price)
	if j.hasHad(openInterestCap, 90*time.Second) || j.perp.tier > 0 && held > j.perp.tier.Times(1.02) {
		j.fail("spot was bought that the venue would not hedge")
	}
	if cost := j.routes()[1].costBps(held.Float() / 2); j.hasHad(thinPool, 7*time.Minute) && cost > 1.15*float64(settings().Trade.EmergencyBudget) {
		j.fail("spot was bought of which half would cost %.0f bps to sell", cost)
	}
}

// checkFill catches a hedge done twice, which takes the short past the spot.
func (j *judge) checkFill(buy bool, alphaBefore float64) {
	recently := func(t time.Time) bool { return j.now().Sub(t) < 2*time.Minute }
	rescue := alphaBefore < band.Lower || recently(j.lowAlpha)
	switch {
	case !buy && j.delta() < -hedgedWithin && !recently(j.lowAlpha):
		j.fail("the short was taken %.0f USD past the spot", -j.delta())
	case buy && j.delta() > hedgedWithin && !rescue && !recently(j.deleveraged):
		j.fail("the short was bought back %.0f USD past the spot", j.delta())
	}
}

// checkReport catches a dollar that is counted twice or not at all.
func (j *judge) checkReport(r market.VaultReport) {
	told := (r.Margin + r.ToAccount + r.ToVault + r.CountCash).Float() - r.Short.Float()*(j.price-r.Price).Float()
	// An hour's funding and the transfer fees may have come since the account was read.
	tolerance := 5 + j.feesInFlight.Float() + 2*market.BaseFundingRate*j.equity()
	if j.perp.spotUSD > 0 {
		tolerance += j.feesInSpot.Float()
	}
	// Where one arrival or one adopted sum stands for several transfers, so little cannot be told from their fees.
	if j.keeper.lostJournal || !j.began[depositsToSpot].IsZero() {
		tolerance += transfer.LeastAdopted.Float()
	}
	if math.Abs(told-j.outside()) > tolerance && !j.overtaken(r) {
		j.fail("the vault was told of %.2f USD outside it, and there is %.2f: %+v, against a margin of %.2f, a short of %s and %s in flight", told, j.outside(), r, j.margin(), j.perp.short, j.inFlight)
	}
}

// checkCount demands that a report which may be wrong leaves the vault shut, unless a fill has overtaken a true one.
func (j *judge) checkCount(r market.VaultReport) {
	if j.chain.open() && !j.overtaken(r) {
		j.fail("a report that only counts cash has left the vault open")
	}
}

// checkLift demands that the stop outlasts a report which the keeper could know to be wrong.
func (j *judge) checkLift() {
	if off := (j.chain.report.Short - j.perp.short).Abs().At(j.price).Float(); j.chain.open() && off > 0.02*j.equity()+100 && j.now().Sub(j.lastFill()) > time.Minute && j.promised() {
		j.fail("the stop was lifted with the reported short %.0f USD off", off)
	}
}

func (j *judge) lastFill() time.Time {
	if len(j.perp.fills) == 0 {
		return time.Time{}
	}
	return j.perp.fills[len(j.perp.fills)-1].at
}

// overtaken reports whether a fill came after a report was observed. It was true when it was signed, and the next one follows at once.
func (j *judge) overtaken(r market.VaultReport) bool {
	return j.lastFill().After(r.ObservedAt)
}

func (j *judge) checkStep() {
	// Incidents stand until an operator comes, so a look now and then finds them.
	if j.steps++; j.keeper.running && j.steps%6 == 0 {
		j.checkStatus(new(j.keeper.engine.Status()))
	}
	if j.blind() {
		j.excuseUntil(j.now())
	}
	if j.alpha() < band.Emergency(theta) {
		j.disturbedUntil(j.now())
	}
	// A keeper that last saw an emergency cannot see margin end it while nothing shows the account.
	unseen := j.has(accountFails) || j.has(readsFrozen) || j.blind()
	if j.alpha() < band.Rescue(theta) || unseen && j.now().Sub(j.lowAlpha) <= 2*priceEvery {
		j.lowAlpha = j.now()
	}
	if j.alpha() < theta/(1+theta) {
		j.fail("liquidated at alpha %.4f", j.alpha())
	}
	if math.Abs(j.delta()) > hedgedWithin && j.now().Sub(j.disturbed) > recoveryTime && j.now().Sub(j.swapped) > time.Minute {
		j.fail("spot and short are %.0f USD apart, and nothing explains it", j.delta())
	}
}

func (j *judge) checkStatus(s *engine.Status) {
	if slices.Contains(s.Guards, "foreign_activity") && !j.stranger {
		j.fail("the keeper took its own work for a stranger's: %s", s.Details)
	}
	if slices.Contains(s.Guards, "node_frozen") {
		j.seen = append(j.seen, "node frozen")
	}
	if s.BandSource == engine.Corridor {
		j.seen = append(j.seen, "corridor")
	}
	if s.Reason == controller.NoCarry {
		j.seen = append(j.seen, "no carry")
	}
	if slices.Contains(s.Alerts, engine.AtCapacity) {
		j.seen = append(j.seen, "at capacity")
	}
	if slices.Contains(s.Alerts, engine.InternalFault) {
		j.fail("the keeper found a fault in itself: %s", s.Details)
	}
	heldUp := []controller.Reason{controller.BackingOff, controller.SpotUnsellable, controller.PerpUnavailable, controller.MarginStuck, controller.TooLittleDepth, controller.AwaitingHistory}
	if !slices.Contains(heldUp, s.Reason) || len(s.Alerts)+len(s.Guards) > 0 || j.heldUpSince.Before(s.Started) {
		j.heldUpSince = j.now()
	} else if j.now().Sub(j.heldUpSince) > longestSilence {
		j.fail("the keeper has been held up by %s, and has told nobody", s.Reason)
	}
}

// checkCall counts the keeper's requests.
func (j *judge) checkCall() {
	if j.now().Sub(j.callsSince) > time.Minute {
		j.calls, j.callsSince = 0, j.now()
	}
	if j.calls++; j.calls == 1500 {
		j.fail("the keeper is spinning")
		j.keeper.kill()
	}
}

// unsettled says what keeps the world from being at rest, or nothing.
func (j *judge) unsettled() string {
	status := j.keeper.engine.Status()
	band := j.restingBand(&status)
	invested := (j.chain.cash - j.chain.owed).Float() < 0.011*j.equity()+2*settings().Trade.BuyMinSize.Float()
	// Above the band it is right to hold when the trade would be under the minimum size.
	tooHigh := j.alpha() > band.Upper && j.perp.short > 0 && (j.alpha()-band.Target)*j.equity() > 3*settings().Trade.BuyMinSize.Float()
	if j.perp.tier > 0 && j.perp.short.At(j.price) > j.perp.tier.Times(0.95)-settings().Trade.BuyMinSize || j.fundingHasTurned(j.now()) {
		invested, tooHigh = true, false
	}
	switch {
	case !j.keeper.running || len(status.TradesUnderWay)+len(status.TransfersUnderWay) > 0 || j.inFlight+j.perp.spotUSD+j.chain.atAccount > 0:
		return fmt.Sprintf("work is under way (%s)", status.Reason)
	case math.Abs(j.delta()) > hedgedWithin:
		return fmt.Sprintf("spot and short are %.0f USD apart (%s)", j.delta(), status.Reason)
	case j.alpha() < band.Lower || tooHigh:
		return fmt.Sprintf("alpha is %.3f (%s, %v)", j.alpha(), status.Reason, status.Guards)
	case j.chain.queued > 0 || !j.chain.open():
		return fmt.Sprintf("redeemers wait or the vault is shut (%s, %v)", status.Reason, status.Guards)
	case !invested:
		return fmt.Sprintf("cash lies idle (%s, %v)", status.Reason, status.Guards)
	case math.Abs(status.Equity.Float()-j.equity()) > 1:
		return fmt.Sprintf("the keeper counts %s USD, and there is %.2f", status.Equity, j.equity())
	}
	return j.unbooked()
}

// unbooked checks that the journal holds each fill and each funding payment once.
func (j *judge) unbooked() string {
	for kind, want := range map[journal.EntryKind]int{journal.FillEntry: len(j.perp.fills), journal.FundingEntry: len(j.perp.funding)} {
		if booked, err := j.keeper.journal.Entries(kind, time.Time{}); !j.keeper.lostJournal && (err != nil || len(booked) != want) {
			return fmt.Sprintf("the journal has %d %s entries of %d (%v)", len(booked), kind, want, err)
		}
	}
	return ""
}
