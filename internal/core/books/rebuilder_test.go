package books

import (
	"slices"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func (r *rig) rebuild() { r.rebuilder.Advance(r.Turn, false) }

// waitOut lets all that an earlier keeper signed expire, and then reads the vault and the standing.
func (r *rig) waitOut(inSpot market.USD) command.ReadLedger {
	r.Helper()
	r.Chain.Vault.Report.ObservedAt = mt.Start.Add(-time.Hour)
	r.ShowVault()
	r.rebuild()
	r.look(rebuildWait)
	r.rebuild()
	r.ShowVault()
	r.rebuild()
	mt.None[command.ReadLedger](r.Rig, "before everything has been read since the wait")
	r.Facts.Standing.Source.Ask(r.Turn, time.Hour).Finish(market.Standing{Leverage: 10, SpotUSD: inSpot}, nil)
	r.Facts.Standing.Absorb(r.Turn)
	r.rebuild()
	return mt.Take[command.ReadLedger](r.Rig)
}

func TestOnlyAVaultThatWasNeverKeptNeedsNoWait(t *testing.T) {
	for name, c := range map[string]struct {
		before     func(*rig)
		recovering bool
	}{
		"never kept":  {func(*rig) {}, false},
		"reported":    {func(r *rig) { r.Chain.Vault.Report.ObservedAt = mt.Start }, true},
		"margin sent": {func(r *rig) { r.Chain.Vault.Report.ToAccount = grand }, true},
		"spot":        {func(r *rig) { r.Chain.Vault.Spot = coin }, true},
		"a short":     {func(r *rig) { r.Account.Short = coin }, true},
	} {
		r := newRig(t, Memory{})
		r.Chain.Vault.Spot, r.Account.Short = 0, 0
		c.before(r)
		r.Informed()
		r.rebuild()
		mt.Want(t, name, r.rebuilder.Recovering(), c.recovering)
	}
}

func TestWhatWasLeftInTransitIsAdoptedOnce(t *testing.T) {
	type found struct {
		state   journal.TransferState
		toVault bool
		amount  market.USD
	}
	row := func(ago time.Duration, amount market.USD) []market.LedgerEntry {
		return []market.LedgerEntry{{Time: mt.Start.Add(-ago), Amount: amount, Route: market.CCTP}}
	}
	sent := market.VaultReport{ToAccount: 5 * grand}
	for name, c := range map[string]struct {
		vault  market.VaultState
		inSpot market.USD
		rows   []market.LedgerEntry
		want   []found
	}{
		"a deposit on its way":         {vault: market.VaultState{Report: sent}, want: []found{{journal.InTransit, false, 5 * grand}}},
		"one that arrived less a fee":  {vault: market.VaultState{Report: sent}, rows: row(time.Minute, 4999*usd)},
		"a row from before the report": {vault: market.VaultState{Report: sent}, rows: row(2*time.Hour, 5*grand), want: []found{{journal.InTransit, false, 5 * grand}}},
		"deposits in three places": {vault: market.VaultState{Report: sent, CashAtAccount: grand}, inSpot: 3 * grand,
			want: []found{{journal.AtAccount, false, grand}, {journal.InSpot, false, 3 * grand}, {journal.InTransit, false, grand}}},
		"money that the vault never sent": {vault: market.VaultState{CashAtAccount: grand}, inSpot: grand},
		"a withdrawal since the report":   {rows: row(time.Minute, -grand), want: []found{{journal.InTransit, true, grand}}},
		"one on a chain whose clock leads": {vault: market.VaultState{ReportedAt: mt.Start}, rows: row(time.Minute, -grand),
			want: []found{{journal.InTransit, true, grand}}},
		"one that has reached the vault": {vault: market.VaultState{UncountedCash: 999 * usd}, rows: row(time.Minute, -grand)},
	} {
		r := newRig(t, Memory{})
		r.Chain.Vault, r.Chain.Vault.Block = c.vault, 100
		r.waitOut(c.inSpot).Finish(c.rows, nil)
		r.rebuild()
		r.rebuild()
		var got []found
		for _, t := range r.transfers.Open() {
			got = append(got, found{t.State, t.ToVault, t.Amount})
		}
		if !slices.Equal(got, c.want) || r.rebuilder.Recovering() {
			t.Errorf("%s: adopted %v, want %v", name, got, c.want)
		}
	}
}

func TestNothingIsAdoptedFromAReadThatFailedOrWasOvertaken(t *testing.T) {
	for name, spoil := range map[string]func(*rig, command.ReadLedger){
		"it fails": func(_ *rig, read command.ReadLedger) { read.Fail(mt.ErrDown) },
		"money arrives meanwhile": func(r *rig, _ command.ReadLedger) {
			r.Account.RawUSD += grand
			r.tell(market.Activity{Ledger: []market.LedgerEntry{{Time: r.Turn.Now, Amount: grand}}})
		},
	} {
		r := newRig(t, Memory{})
		read := r.waitOut(0)
		read.Finish(nil, nil)
		spoil(r, read)
		r.rebuild()
		mt.Want(t, name+": recovering", r.rebuilder.Recovering(), true)
		r.look(time.Second)
		r.rebuild()
		mt.Take[command.ReadLedger](r.Rig)
	}
}
