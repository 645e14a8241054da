package engine

import (
	"cmp"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/books"
	"basiskeeper/internal/core/costs"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/fund"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/trade"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// work is the machines, and the routing of facts, outcomes and decisions to them. It holds no policy of its own.
type work struct {
	settings *Settings
	facts    *facts.Facts
	sender   *tx.Sender
	pinger   *tx.Pinger

	trades  *trade.Trades
	hedger  *trade.Hedger
	swapper *trade.Swapper

	transfers  *transfer.Transfers
	poster     *transfer.Poster
	withdrawer *transfer.Withdrawer

	ledger     *books.Ledger
	reconciler *books.Reconciler
	rebuilder  *books.Rebuilder

	reporter *fund.Reporter
	stopper  *fund.Stopper
	payer    *fund.Payer
	flows    *fund.Flows
	sampler  *costs.Sampler

	intent    intent
	perpNonce uint64
	// forwarding is the trade whose proceeds the poster is signing for, or nil.
	forwarding *journal.Trade
	// forwardRest is what that attempt leaves for another.
	forwardRest market.USD
	// pricedAt is the time of the last mark that a turn has seen.
	pricedAt time.Time
}

// hear hands the news on.
func (w *work) hear(turn *machine.Turn, n *news) {
	f := w.facts
	if n.connected {
		f.Prices.Connected()
	}
	if n.accountLost != nil {
		f.Account.Unstreamed(turn, n.accountLost)
	}
	if !n.bookAt.IsZero() {
		f.Prices.StreamedBook(&n.book, n.bookAt)
	}
	if !n.markAt.IsZero() {
		f.Prices.StreamedMark(n.mark, n.markAt)
	}
	if !n.accountAt.IsZero() {
		f.Account.Streamed(turn, n.account)
	}
	if a := &n.activity; len(a.Fills)+len(a.Funding)+len(a.Ledger) > 0 {
		w.reconciler.Streamed(turn, *a)
	}
	f.Prices.Absorb(turn)
	// A price after a stale one shows that the venue is back, as a new connection does.
	stale := !w.pricedAt.IsZero() && f.Prices.MarkAt.Sub(w.pricedAt) > w.settings.Limits.PriceAge
	if w.pricedAt = f.Prices.MarkAt; stale || n.connected {
		f.VenueIsBack(turn)
		w.hedger.VenueIsBack(turn)
	}
	if n.acknowledge {
		w.ledger.Acknowledge(turn)
		w.hedger.Acknowledge(turn)
		w.swapper.Acknowledge(turn)
		f.Standing.Source.Hurry(turn, turn.Now)
	}
	if n.writeOff {
		w.transfers.WriteOff(turn)
	}
}

// absorb applies the results that have come, so that the rule sees their effects.
func (w *work) absorb(turn *machine.Turn, mark market.Price) {
	f := w.facts
	f.Absorb(turn)
	if outcome := w.sender.Advance(turn); outcome != nil {
		w.settled(turn, outcome)
	}
	awaited := w.sender.InFlight()
	if w.sender.Stuck(turn) {
		awaited = nil
	}
	if f.Vault.Absorb(turn, awaited) {
		if w.sender.Observe(turn) {
			w.flows.Begin(turn)
		}
		w.withdrawer.Land(turn)
	}
	w.hedger.Absorb(turn)
	if row, ran := w.withdrawer.Absorb(turn); ran {
		w.ledger.BookTransfer(turn, row)
	}
	w.reconciler.Absorb(turn, w.hedger.Unsettled(), cmp.Or(mark, f.Prices.Mark.Price))
	w.ledger.TakeIncidents(turn)
	w.rebuilder.Advance(turn, w.sender.InFlight() != nil)
}

// settled hands a transaction's outcome to the machine that launched it.
func (w *work) settled(turn *machine.Turn, outcome *tx.Outcome) {
	action := outcome.Action
	if action.Result.Mined {
		turn.Save(journal.Entry{Kind: journal.GasEntry, Key: outcome.Hash, Time: turn.Now.UTC(), USD: w.facts.GasValue(action.Result.Gas)})
	}
	switch action.Call.Kind {
	case market.CallSwap:
		if w.swapper.Settled(turn, outcome) {
			// What the price has added since would be chased in ever smaller slices for as long as a rally lasts.
			w.intent.Goal = 0
			turn.Remember()
		}
	case market.CallSendMargin, market.CallBridge:
		w.poster.Settled(turn, outcome)
	case market.CallReport:
		if w.reporter.Settled(turn, action); action.Result.Succeeded {
			w.withdrawer.Counted(turn, action.Call.Report.CountCash)
		}
	case market.CallStop, market.CallLiftStop:
		w.stopper.Settled(turn, action)
	case market.CallFulfil:
		w.payer.Settled(turn, action)
	}
}

// act lets each machine go on with what it has in hand, starts what the decision asks for, and issues the reads that are due.
func (w *work) act(turn *machine.Turn, v *view) {
	d, s := &v.decision, &v.state
	if !w.settings.WatchOnly {
		w.stopper.Judge(s.Mark, v.guards.Has(risk.BooksDisagree) || v.guards.Has(risk.ForeignActivity) || v.guards.Has(risk.AccountUnusable))
		w.hedger.Act(turn, d, s)
		w.swapper.Act(turn, d, s)
		w.reporter.Act(turn, d, s)
		w.payer.Act(turn, d)
		w.withdrawer.Act(turn, d, s, w.reconciler.Agree())
		w.continueTransfers(turn, s.Halted)
		// A decision that one of those has overtaken is made again first.
		if (!s.Halted || s.Stopping && d.Side != "") && !turn.Changed {
			w.start(turn, v)
		}
		idle := w.chainFree() && !w.reporter.Busy() && !s.Halted && !s.Recovering
		w.stopper.Act(turn, idle && (d.Urgency < controller.Urgent || !d.Acts()))
		w.pinger.Act(turn, idle && (d.Urgency == controller.Routine || !d.Acts()))
	}
	w.transfers.Watch(turn)
	w.prepare(turn, v)
	w.facts.Read(turn, v.silence, d.Urgency == controller.Urgent)
	w.reconciler.Read(turn)
	w.flows.Advance(turn, s.Mark, d.Urgency > controller.Routine)
	busy := !v.known() || !w.facts.Vault.Known() || s.TradeUnderWay || s.Refilling || w.swapper.Busy() || d.Urgency > controller.Routine && d.Acts() && !w.settings.WatchOnly
	w.sampler.Advance(turn, s, &v.policy, d.Reason, w.trades.Fees(), busy)
}

// prepare has the facts asked for what the decision is about to need, and tells them of the transaction that tests the node.
func (w *work) prepare(turn *machine.Turn, v *view) {
	f, d := w.facts, &v.decision
	if d.Post+d.Forward+v.state.Forwarding > 0 {
		f.Fee.Ready(turn)
	}
	if f.Cap.Reached || f.Cap.Source.Failing() && d.Reason == controller.BackingOff {
		f.Cap.Watch(turn)
	}
	if w.sender.InFlight() != nil {
		f.Vault.Head.Tried(turn.Now)
	}
}

// chainFree reports whether no transaction is in flight or on its way to being one.
func (w *work) chainFree() bool {
	return w.sender.Free() && !w.poster.Busy() && !w.swapper.Busy() && !w.payer.Busy()
}

// continueTransfers sends a sale's proceeds on as margin, and takes the further legs that a transfer needs.
func (w *work) continueTransfers(turn *machine.Turn, halted bool) {
	if halted && w.poster.Busy() && w.forwarding == nil && !w.poster.Bridging() {
		w.poster.Drop(turn)
	}
	if t := w.forwarding; w.poster.Absorb(turn) && t != nil {
		if w.forwarding = nil; halted || !w.poster.BackingOff(turn) || !trade.RetriesForward(turn.Now, t) {
			w.trades.Forwarded(turn, t, w.forwardRest)
		}
	}
	if w.chainFree() {
		w.poster.Bridge(turn)
	}
	if t := w.trades.Forwarding(); t != nil && w.chainFree() && !w.poster.BackingOff(turn) {
		if rest, begun := w.poster.Post(turn, t.Forward, t.Purpose); begun {
			w.forwarding, w.forwardRest = t, rest
		} else {
			w.trades.Forwarded(turn, t, 0)
		}
	}
	if !halted {
		w.withdrawer.Sweep(turn)
	}
}

// start begins the first part of the decision that is due. A report changes the picture, so only what cannot wait goes ahead of one.
func (w *work) start(turn *machine.Turn, v *view) {
	d := &v.decision
	w.keepIntent(turn, d, false)
	if !w.chainFree() || w.reporter.Busy() || !w.withdrawer.Idle() && d.Urgency == controller.Routine {
		return
	}
	vault, account := &w.facts.Vault, &w.facts.Account
	confirmed := func() bool { return account.Confirmed(turn) && (w.reconciler.Agree() || w.reconciler.Unsure()) }
	outside := w.outside(turn, v)
	if (d.Urgency == controller.Routine || !d.Acts()) && w.reporter.Due(turn, &outside) {
		if vault.Ready(turn, controller.Routine) && account.Confirmed(turn) {
			w.reporter.Report(turn, &outside)
		}
		return
	}
	swap := w.swapper.Wants(turn, d)
	if d.Count+d.Post+d.Withdraw+d.Fulfil == 0 && !swap || !vault.Ready(turn, d.Urgency) || d.Urgency == controller.Routine && !confirmed() {
		return
	}
	switch {
	// Neither margin nor spot is moved for a purchase whose hedge the venue would not take.
	case d.Side == market.BuyBasis && !w.facts.Cap.Clear(turn):
	case d.Post > 0 && d.Urgency == controller.Routine && !w.facts.Fee.Ready(turn):
	case d.Count > 0:
		w.reporter.Count(turn, &outside)
	case d.Post > 0 && w.post(turn, d):
		w.keepIntent(turn, d, true)
	case d.Withdraw > 0:
		w.withdrawer.Withdraw(turn, d.Withdraw, d.Purpose)
	case d.Fulfil > 0:
		w.payer.Pay(turn, d.Fulfil)
	// Only an emergency, or spot that needs no hedge, may be swapped without knowing that the hedge can follow.
	case swap && (d.Purpose == market.ForEmergency || d.Side == market.SpotOnly && d.Urgency == controller.Urgent || account.Confirmed(turn)):
		w.swapper.Begin(turn, d)
		w.keepIntent(turn, d, true)
	}
}

// post begins the decision's transfer. What one deposit cannot carry is decided on again.
func (w *work) post(turn *machine.Turn, d *controller.Decision) bool {
	_, begun := w.poster.Post(turn, d.Post, d.Purpose)
	return begun
}

// keepIntent stores a new goal once work on it has begun, and why cash is waiting to buy spot until nothing is waiting.
func (w *work) keepIntent(turn *machine.Turn, d *controller.Decision, begun bool) {
	next := w.intent
	if begun || d.Goal == 0 {
		next.Goal = d.Goal
	}
	switch {
	case d.Side == market.BuyBasis:
		next.Origin = d.Purpose
	case d.Side != "" || d.Reason == controller.InBand || d.Reason == controller.Dwelling || d.Reason == controller.Flat:
		next.Origin = ""
	}
	if next != w.intent {
		w.intent = next
		turn.Remember()
	}
}

func (w *work) outside(turn *machine.Turn, v *view) fund.Outside {
	s := &v.state
	o := fund.Outside{
		Mark: s.Mark, ToAccount: s.ToAccount + s.Overdue, ToVault: s.ToVault - s.Uncounted, Trading: len(w.trades.Open()) > 0, Awaited: w.stopper.AwaitsReport(),
		Sound: s.Mark > 0 && !s.Unsure && !s.Recovering && w.reconciler.Agree() && w.hedger.Unsettled() == nil && !w.withdrawer.Unsettled(),
	}
	if t := w.withdrawer.Pending(); t != nil {
		o.Withdrawing = t.Amount
	}
	o.Surplus, o.WithdrawnBy = max(w.reconciler.Unexplained(s.Mark), 0), w.withdrawer.RanBy(turn)
	o.EntryCost, o.ExitCost = v.depositorCosts()
	return o
}

// inHand reports whether stopping now would leave a leg open or an outcome unknown.
func (w *work) inHand() bool {
	return w.sender.InFlight() != nil || len(w.trades.Open()) > 0 || w.withdrawer.AwaitsReply() || w.poster.Busy()
}

// holdsUpStop reports whether a stop must wait: for the work in hand, or for a hedge that this keeper could mend.
func (w *work) holdsUpStop(s *controller.State) bool {
	return w.inHand() || s.Stopping && !w.settings.WatchOnly && s.OneLegged()
}

// open returns a copy of the trades and transfers under way.
func (w *work) open() *openWork {
	open := &openWork{trades: []journal.Trade{}, transfers: []journal.Transfer{}}
	for _, t := range w.trades.Open() {
		open.trades = append(open.trades, t.Clone())
	}
	for _, t := range w.transfers.Open() {
		open.transfers = append(open.transfers, *t)
	}
	return open
}
