package execution

import (
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// Snapshot is the executor's picture after a step. It shares no memory with the executor.
type Snapshot struct {
	// Progressed says that the step changed something, so the next need not wait. Due is when one is wanted anyway.
	Progressed bool
	Due        time.Time

	Instrument market.Instrument
	Standing   market.Standing
	Account    market.Account
	Chain      market.ChainState
	// AccountAt and ChainAt are when each was last read, and zero before the first time.
	AccountAt, ChainAt time.Time
	// StandingKnown is false until the account's mode, agent and allowance have been read.
	StandingKnown bool
	// Unusable says why the account cannot be believed, or is empty.
	Unusable string

	// ToAccount, Overdue, ToVault and ArrivesIn are as in controller.State.
	ToAccount, Overdue, ToVault market.USD
	ArrivesIn                   time.Duration
	TransferOverdue             bool

	// Trades and Transfers are under way. Finished are the trades that this step ended.
	Trades, Finished []journal.Trade
	Transfers        []journal.Transfer
	// InHand says that stopping now would leave a leg open or an outcome unknown.
	InHand bool

	TradeUnderWay, HedgeRefused, Settling, Refilling, Recovering, SellTooDear bool
	Rest                                                                      controller.Decision
	Origin                                                                    market.Purpose
	Blocked                                                                   controller.Blocked

	BooksDisagree, JournalFailing, TxStuck bool
	Incidents                              Incidents

	Fees market.Fees
	// Turnover and Cost are those of the last 24 hours, and PeakEquity the most that any of those trades began with.
	Turnover, Cost, PeakEquity market.USD
	// Flows is depositors' net money since the journal began. It is behind the vault unless FlowsCurrent.
	Flows        market.USD
	FlowsCurrent bool
}

func (x *Executor) snapshot(progressed bool) Snapshot {
	now, seen := x.now(), &x.seen
	s := Snapshot{
		Progressed: progressed, Due: x.timers.next(x.started, now.Add(time.Minute)),
		Instrument: seen.instrument, Standing: seen.standing, Account: seen.account, Chain: seen.chain,
		AccountAt: seen.accountAt, ChainAt: seen.chainAt, Unusable: seen.unusable, StandingKnown: seen.standing.Leverage > 0,
		Finished: x.finished, Rest: x.rest, Origin: x.memory.Origin, Blocked: x.blocked(now),
		Settling: x.tx != nil || x.transferAction != nil || seen.projected, Recovering: x.recovering(), SellTooDear: !x.timers.tooDear.due(now),
		Refilling:     !x.timers.slice.due(now),
		BooksDisagree: !seen.driftSince.IsZero(), JournalFailing: x.journalFailing || seen.reserveSpent, TxStuck: x.txStuck(now),
		Incidents: x.memory.Incidents, Fees: x.fees(), Flows: x.memory.Flows, FlowsCurrent: x.flowsCurrent(),
	}
	if progressed {
		s.Due = now
	}
	if seen.chainAt.IsZero() {
		// Until the chain answers, the best guess is a hedged position. It lets an emergency be met all the same.
		s.Chain.Vault.Spot = max(seen.account.Short, 0)
	}
	s.InHand = x.tx != nil || x.order != nil || len(x.trades) > 0
	for _, t := range x.trades {
		// A swap that the chain will not settle must not keep the short from being mended.
		s.TradeUnderWay = s.TradeUnderWay || t.State == journal.Hedging || t.State == journal.Swapping && !s.TxStuck
		s.HedgeRefused = s.HedgeRefused || t.State == journal.Hedging && x.timers.hedge.failures >= minMisses
		s.Trades = append(s.Trades, cloned(t))
	}
	x.describeTransit(&s, now)

	x.recent = slices.DeleteFunc(x.recent, func(t journal.Trade) bool { return now.Sub(t.Started) > day })
	for i := range x.recent {
		s.Turnover += x.recent[i].Size
		s.Cost += x.recent[i].Cost()
		s.PeakEquity = max(s.PeakEquity, x.recent[i].Equity)
	}
	return s
}

func cloned(t *journal.Trade) journal.Trade {
	clone := *t
	clone.OrderIDs = slices.Clone(t.OrderIDs)
	return clone
}

func (x *Executor) describeTransit(s *Snapshot, now time.Time) {
	s.ToVault = x.seen.chain.Vault.UncountedCash
	for _, t := range x.transfers {
		s.Transfers = append(s.Transfers, *t)
		left := x.overdueAt(t).Sub(now)
		if left > 0 && now.Add(left).Before(s.Due) {
			s.Due = now.Add(left)
		}
		switch {
		case t.State == journal.Sending:
			continue
		case t.ToVault:
			s.ToVault += t.Amount
		case left <= 0:
			s.Overdue += t.Amount
		default:
			s.ToAccount += t.Amount
			s.ArrivesIn = max(s.ArrivesIn, left)
		}
		s.TransferOverdue = s.TransferOverdue || left <= 0
	}
}

func (x *Executor) blocked(now time.Time) controller.Blocked {
	noChain := x.chainUnusable(now)
	noShort := now.Before(x.memory.NoShortUntil)
	return controller.Blocked{
		Post:     noChain || !x.timers.post.due(now),
		Sell:     noChain || !x.timers.sell.due(now),
		Buy:      noChain || noShort || !x.timers.buy.due(now),
		Crumb:    !x.timers.crumb.due(now),
		Short:    noShort,
		Perp:     x.timers.account.failures > 0 || !x.timers.book.due(now),
		Withdraw: noChain || !x.timers.withdraw.due(now),
		Fulfil:   noChain || !x.seen.chain.Vault.Open || !x.timers.fulfil.due(now),
	}
}
