package fund

import (
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

func following(t *testing.T) (*mt.Rig, *Flows) {
	r := mt.New(t).Informed()
	flows := NewFlows(&r.Facts.Vault, FlowMemory{})
	flows.Begin(r.Turn)
	return r, flows
}

func TestLogsAreReadOnlyWhenTheSharesHaveMovedAndNothingIsUrgent(t *testing.T) {
	r, flows := following(t)
	r.Chain.Vault.Block = 200
	r.ShowVault()
	flows.Advance(r.Turn, false)
	mt.None[command.ReadLogs](r, "with the shares as they were")
	r.Chain.Vault.Block, r.Chain.Vault.Shares = 300, 1100
	r.ShowVault()
	flows.Advance(r.Turn, true)
	mt.None[command.ReadLogs](r, "in an emergency")
	flows.Advance(r.Turn, false)
	mt.Want(t, "from", mt.Take[command.ReadLogs](r).FromBlock, 201)
}

func TestACatchUpBooksEachBlockOnceThroughFailuresAndRestarts(t *testing.T) {
	r, flows := following(t)
	r.Chain.Vault.Block, r.Chain.Vault.Shares = 30_000, 1100
	r.ShowVault()
	for _, c := range []struct {
		blocks [2]uint64
		err    error
		events []market.VaultEvent
	}{
		{[2]uint64{101, 20_100}, mt.ErrDown, []market.VaultEvent{{Kind: market.Deposited, USD: 5 * grand}}},
		{[2]uint64{101, 20_100}, nil, []market.VaultEvent{{Kind: market.Deposited, USD: 5 * grand}, {Kind: market.MarginSent, USD: grand}}},
		{[2]uint64{20_101, 30_000}, nil, []market.VaultEvent{{Kind: market.Withdrawn, USD: 2 * grand}}},
	} {
		mt.Want(t, "current", flows.Current(), false)
		r.Pass(time.Second)
		flows.Advance(r.Turn, false)
		read := mt.Take[command.ReadLogs](r)
		mt.Want(t, "blocks", [2]uint64{read.FromBlock, read.ToBlock}, c.blocks)
		read.Finish(c.events, c.err)
		flows.Advance(r.Turn, false)
		flows = NewFlows(&r.Facts.Vault, flows.Memory)
	}
	mt.Want(t, "memory", flows.Memory, FlowMemory{Flows: 3 * grand, FlowBlock: 30_000, FlowShares: 1100})
	mt.Want(t, "entries", len(mt.Records[journal.Entry](r)), 2)
}
