package engine

import (
	"fmt"
	"time"

	"basiskeeper/internal/core/books"
	"basiskeeper/internal/core/costs"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/fund"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/lanes"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/trade"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const memoryNote journal.Note[memory] = machine.MemoryNote

// These names let memory embed each package's own, so that its JSON is one flat object.
type (
	factsMemory    = facts.Memory
	booksMemory    = books.Memory
	txMemory       = tx.Memory
	tradeMemory    = trade.Memory
	transferMemory = transfer.Memory
)

// memory is what must survive a restart besides the open work. It is committed with the records that change it.
type memory struct {
	factsMemory
	booksMemory
	txMemory
	tradeMemory
	transferMemory
	fund.ReportMemory
	fund.FlowMemory
	intent
	PerpNonce uint64 `json:"perp_nonce"`
}

// intent is what the rule has set out to do.
type intent struct {
	// Goal and Origin are as in controller.State.
	Goal   float64        `json:"goal,omitzero"`
	Origin market.Purpose `json:"origin"`
}

// memory returns a copy for the journal.
func (w *work) memory() *memory {
	return &memory{
		w.facts.Memory(), w.ledger.Memory, w.sender.Memory, w.trades.Memory, w.withdrawer.Memory, w.reporter.Memory, w.flows.Memory,
		w.intent, max(w.perpNonce, w.hedger.LastNonce(), w.withdrawer.LastNonce()),
	}
}

// stored is what a start reads from the journal.
type stored struct {
	journal.Work
	memory memory
	recent []journal.Trade
	booked []journal.Entry
}

func load(j *journal.Journal, now time.Time) (s stored, err error) {
	if s.Work, err = j.OpenWork(); err != nil {
		return s, err
	}
	if s.memory, _, err = memoryNote.Get(j); err != nil {
		return s, err
	}
	if !s.memory.FundingSummed {
		// Old entries that cannot be read cost only the profit's figures.
		if payments, err := j.Entries(journal.FundingEntry, time.Time{}); err == nil {
			s.memory.SumFunding(payments)
		}
	}
	for _, kind := range []journal.EntryKind{journal.FillEntry, journal.FundingEntry, journal.LedgerEntry} {
		entries, err := j.Entries(kind, s.memory.Horizon())
		if err != nil {
			return s, err
		}
		s.booked = append(s.booked, entries...)
	}
	s.recent, err = j.Trades(now.Add(-risk.Day))
	return s, err
}

// action returns the open action of some kinds, or nil. There is at most one.
func (s *stored) action(kinds ...journal.ActionKind) *journal.Action {
	for _, action := range s.Actions {
		for _, kind := range kinds {
			if action.Kind == kind {
				return action
			}
		}
	}
	return nil
}

// restoreWork builds the machines on what the journal holds. Every start is a recovery.
func restoreWork(turn *machine.Turn, j *journal.Journal, settings *Settings, ports *lanes.Ports) (*work, error) {
	s, err := load(j, turn.Now)
	if err != nil {
		return nil, err
	}
	if len(s.Trades)+len(s.Transfers)+len(s.Actions) > 0 {
		turn.Say(machine.Remark{Text: fmt.Sprintf("Resuming from the journal: %d trades, %d transfers and %d signed actions are open",
			len(s.Trades), len(s.Transfers), len(s.Actions))})
	}
	turn.LastID = s.LastID
	m := &s.memory
	swaps := trade.SwapSettings{InOrder: settings.RoutesInOrder, Slice: settings.Policy.Slice, SliceGap: settings.SliceGap}
	for _, route := range ports.Routes {
		swaps.Routes = append(swaps.Routes, route.Name())
	}

	w := &work{settings: settings, intent: m.intent, perpNonce: m.PerpNonce}
	reads := settings.Reads
	reads.PriceAge, reads.PaperAccount, reads.QuotesFee = settings.Limits.PriceAge, settings.Owner.DryRun, ports.Fees != nil
	w.facts = facts.New(turn, reads, m.factsMemory, s.InHand())
	w.sender = tx.New(turn, &w.facts.Vault, m.txMemory, s.action(journal.Transaction))
	w.pinger = tx.NewPinger(w.sender)
	w.transfers = transfer.NewTransfers(turn, settings.Margin, w.facts, s.Transfers)
	w.poster = transfer.NewPoster(w.transfers, w.sender)
	w.withdrawer = transfer.NewWithdrawer(turn, w.transfers, m.transferMemory, s.action(journal.Withdrawal, journal.Sweep))
	w.ledger = books.NewLedger(w.facts, w.poster, w.withdrawer, m.booksMemory, s.booked)
	w.reconciler = books.NewReconciler(turn, w.ledger)
	w.rebuilder = books.NewRebuilder(w.reconciler, w.transfers)
	w.trades = trade.NewTrades(turn, w.facts, settings.Policy.Buffer, m.tradeMemory, s.Trades, s.recent)
	w.hedger = trade.NewHedger(turn, w.trades, w.ledger.OrderID, s.action(journal.Order))
	w.swapper = trade.NewSwapper(swaps, w.hedger, w.sender)
	w.reporter = fund.NewReporter(w.facts, w.sender, settings.ReportEvery, m.ReportMemory)
	w.stopper = fund.NewStopper(w.facts, w.sender, w.reporter)
	w.payer = fund.NewPayer(w.sender)
	w.flows = fund.NewFlows(&w.facts.Vault, m.FlowMemory)
	w.sampler = costs.New(costs.Settings{Routes: len(ports.Routes), InOrder: settings.RoutesInOrder, Every: settings.QuoteEvery})
	return w, nil
}
