package transfer

import (
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// Rounding covers the venue's rounding and the gas that it charges for a withdrawal.
const Rounding = market.Dollar

// rowLag is the most by which a withdrawal's row is taken to follow its signing.
const rowLag = 10 * time.Minute

// Memory is what withdrawals keep across a restart.
type Memory struct {
	// LastWithdrawal is the last one signed, whose row can come after its outcome is known.
	LastWithdrawal SignedWithdrawal `json:"last_withdrawal"`
	// WithdrawnBy is a time of the venue's by which the last withdrawal that ran had done so.
	WithdrawnBy time.Time `json:"withdrawn_by,omitzero"`
	// AskedAt is when the operator was last being asked for a withdrawal.
	AskedAt time.Time `json:"asked_at"`
	// CountedEarly is cash that the vault counted while a withdrawal's outcome was unknown.
	CountedEarly market.USD `json:"counted_early_usd,omitzero"`
}

// SignedWithdrawal is enough to recognise a withdrawal's ledger row.
type SignedWithdrawal struct {
	Nonce  uint64     `json:"nonce"`
	Amount market.USD `json:"usd"`
	At     time.Time  `json:"at"`
	// Surcharge is the activation fee, if that was to be charged on top.
	Surcharge market.USD `json:"surcharge_usd,omitzero"`
	// Resembled is set once a row without the nonce has been taken for it.
	Resembled bool `json:"resembled"`
}

// took reports whether an outflow is of its size, with the surcharge or without.
func (s *SignedWithdrawal) took(outflow market.USD) bool {
	return outflow >= s.Amount-Rounding && outflow <= s.Amount+s.Surcharge+Rounding
}

// Outflows follows money that has left the account until it reaches the vault.
type Outflows struct {
	Memory    Memory
	transfers *Transfers
}

// Signed reports whether a ledger row has the nonce of our last withdrawal.
func (o *Outflows) Signed(e market.LedgerEntry) bool {
	return e.Amount < 0 && e.Nonce != 0 && e.Nonce == o.Memory.LastWithdrawal.Nonce
}

// Resembles recognises that withdrawal's row by its size, once, in case the venue gives the row another nonce. It returns our nonce.
func (o *Outflows) Resembles(turn *machine.Turn, e market.LedgerEntry) (uint64, bool) {
	last := &o.Memory.LastWithdrawal
	if last.Resembled || e.Amount >= 0 || e.Route == "" || !last.took(-e.Amount) || e.Time.Sub(last.At).Abs() >= rowLag {
		return 0, false
	}
	last.Resembled = true
	turn.Remember()
	return last.Nonce, true
}

// strayed accounts for an outflow that no unsettled withdrawal explains.
func (o *Outflows) strayed(turn *machine.Turn, e market.LedgerEntry, ours, mayBeAsked bool) {
	asked := mayBeAsked && e.Route != "" && !o.transfers.settings.HasMasterKey && turn.Now.Sub(o.Memory.AskedAt) < 24*time.Hour
	if !ours && !asked {
		turn.Foreign = fmt.Sprintf("%s USD left the account by an action that is not in the journal", (-e.Amount).Whole())
		return
	}
	// One that was given up has run after all, or the operator has done as asked.
	o.announce(turn, o.transfers.begin(turn, journal.Transfer{ToVault: true, Route: e.Route, Amount: -e.Amount}, foundInTransit))
}

func (o *Outflows) announce(turn *machine.Turn, t *journal.Transfer) {
	turn.Say(machine.Remark{Text: fmt.Sprintf("Withdrew %s USD of margin to the vault over %s", t.Amount.Whole(), t.Route), Transfer: t.ID})
	o.Land(turn)
}

// Land matches cash that reached the vault unannounced with the withdrawals that it ends.
// Half the amount will do: taking a gift for an arrival understates the vault for a while, and the opposite mistake would count money twice.
func (o *Outflows) Land(turn *machine.Turn) {
	vault := &o.transfers.facts.Vault
	cash := vault.Vault.UncountedCash + o.Memory.CountedEarly
	if cash == 0 {
		return
	}
	for _, t := range slices.Clone(o.transfers.open) {
		if t.ToVault && t.State == journal.InTransit && cash >= min(leastArrival(t), t.Amount/2) {
			o.transfers.arrive(turn, t, min(cash, t.Amount))
			vault.Landed(turn)
			cash, o.Memory.CountedEarly = cash-min(cash, t.Amount), 0
		}
	}
}
