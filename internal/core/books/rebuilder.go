package books

import (
	"cmp"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/transfer"
	"basiskeeper/market"
)

// rebuildWait outlasts every transaction's deadline and every order's expiry, and a late ledger row.
const rebuildWait = 5 * time.Minute

// Rebuilder gives a new journal its starting point. If the vault has been kept before, the old journal is
// lost: whatever it had signed is waited out, and the money that the vault last knew to be in transit is adopted.
type Rebuilder struct {
	ledger     *Ledger
	reconciler *Reconciler
	facts      *facts.Facts
	transfers  *transfer.Transfers

	rows facts.Source[[]market.LedgerEntry]
	// waitedAt is when the wait was seen to be over, and asked what stood when the running read began.
	waitedAt time.Time
	asked    picture
}

// picture changes whenever money moves in a way that the adoption depends on.
type picture struct {
	ledgerRows int
	minedBlock uint64
}

// NewRebuilder returns one that does nothing once the ledger's memory says that it is done.
func NewRebuilder(reconciler *Reconciler, transfers *transfer.Transfers) *Rebuilder {
	return &Rebuilder{ledger: reconciler.ledger, reconciler: reconciler, facts: reconciler.facts, transfers: transfers}
}

// Recovering reports whether the position may still change by an earlier keeper's hand, or has not been read.
func (b *Rebuilder) Recovering() bool {
	return !b.ledger.Memory.Rebuilt || !b.facts.Vault.Known() || !b.facts.Account.Known()
}

// Advance takes the rebuilding a step further.
func (b *Rebuilder) Advance(turn *machine.Turn, txInFlight bool) {
	m, vault, account := &b.ledger.Memory, &b.facts.Vault, &b.facts.Account
	if m.Rebuilt || !vault.Known() || !account.Known() {
		return
	}
	if last := &vault.Vault.Report; vault.Current() && last.ObservedAt.IsZero() && last.ToAccount == 0 && vault.Vault.Spot == 0 && account.Short == 0 {
		m.Rebuilt = true
		turn.Remember()
		return
	}
	if !b.waited(turn) {
		return
	}
	now := picture{b.ledger.rows, vault.Memory.MinedBlock}
	if call := b.rows.Take(); call != nil && cmp.Or(call.Err, account.Lateness()) != nil {
		b.rows.Failed(turn, "the account's ledger", cmp.Or(call.Err, account.Lateness()))
	} else if call != nil {
		if b.rows.Succeeded(turn); now == b.asked && !txInFlight && b.reconciler.Agree() {
			b.adopt(turn, call.Answer)
			return
		}
	}
	if !txInFlight && account.Lateness() == nil && b.rows.Due(turn) && b.reconciler.Agree() && vault.Ready(turn, controller.Routine) && account.Confirmed(turn) {
		b.asked = now
		turn.Issue(command.ReadLedger{Call: b.rows.Ask(turn, time.Second), Since: vault.Vault.Report.ObservedAt})
	}
}

// waited reports whether the wait is over, and the vault and the standing have been read since.
func (b *Rebuilder) waited(turn *machine.Turn) bool {
	f := b.facts
	m := &b.ledger.Memory
	if left := rebuildWait - min(f.Account.Time.Sub(m.Began), turn.Now.Sub(m.Opened).Abs()); left > 0 {
		f.Account.Source.Every(turn, max(left, time.Second))
		return false
	}
	if b.waitedAt.IsZero() {
		b.waitedAt = turn.Now
	}
	if f.Vault.AskedAt.Before(b.waitedAt) {
		f.Vault.Source.Refresh(turn)
		return false
	}
	if !f.Standing.ReadSince(b.waitedAt) && !f.Standing.Source.Failing() && f.Standing.Unusable == "" {
		f.Standing.Source.Refresh(turn)
		return false
	}
	return true
}

func (b *Rebuilder) adopt(turn *machine.Turn, rows []market.LedgerEntry) {
	vault, own := &b.facts.Vault.Vault, b.transfers.Transit(turn)
	toAccount := vault.Report.ToAccount - own.ToAccount - own.Overdue
	toVault := vault.Report.ToVault - own.ToVault - vault.UncountedCash
	for _, row := range rows {
		switch {
		case !row.Time.After(vault.Report.ObservedAt) || row.Time.After(b.facts.Account.Time) || row.ToSpot:
		case row.Amount > 0:
			toAccount -= row.Amount
		case row.Route != "":
			toVault -= row.Amount
		}
	}
	inSpot := b.facts.Standing.SpotUSD
	for _, t := range b.transfers.Open() {
		if t.State == journal.InSpot {
			inSpot -= t.Amount
		}
	}
	for _, waiting := range []journal.Transfer{
		{State: journal.AtAccount, Route: market.Bridge2, Amount: vault.CashAtAccount},
		{State: journal.InSpot, Route: market.CCTP, Amount: inSpot},
	} {
		if waiting.Amount = min(waiting.Amount, toAccount); waiting.Amount >= controller.MinTransfer {
			b.transfers.Adopt(turn, waiting)
			toAccount -= waiting.Amount
		}
	}
	if toAccount >= transfer.LeastAdopted {
		b.transfers.Adopt(turn, journal.Transfer{State: journal.InTransit, Route: market.CCTP, Amount: toAccount})
	}
	if toVault >= transfer.LeastAdopted {
		b.transfers.Adopt(turn, journal.Transfer{State: journal.InTransit, Route: market.CCTP, ToVault: true, Amount: toVault})
	}
	b.ledger.Memory.Rebuilt = true
	turn.Remember()
	turn.Warn("The journal was new and the position was not, so its state has been rebuilt from the venues", nil)
}
