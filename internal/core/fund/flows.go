package fund

import (
	"fmt"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// blocksPerRead keeps the progress of a long catch-up.
	blocksPerRead = 20_000
	readGap       = 100 * time.Millisecond
)

// FlowMemory sums depositors' money up to FlowBlock, where the vault had FlowShares.
type FlowMemory struct {
	Flows      market.USD `json:"flows_usd"`
	FlowBlock  uint64     `json:"flow_block"`
	FlowShares float64    `json:"flow_shares"`
}

// Flows follows depositors' money through the vault's logs. They are read only when the share count has moved.
type Flows struct {
	Memory FlowMemory
	vault  *facts.Vault
	logs   facts.Source[[]market.VaultEvent]
	// reached is what the memory becomes once the running read is booked.
	reached FlowMemory
}

// NewFlows resumes the count.
func NewFlows(vault *facts.Vault, memory FlowMemory) *Flows {
	return &Flows{Memory: memory, vault: vault}
}

// Begin starts a new journal's count at the vault's present block.
func (f *Flows) Begin(turn *machine.Turn) {
	f.Memory = FlowMemory{FlowBlock: f.vault.Vault.Block, FlowShares: f.vault.Vault.Shares}
	turn.Remember()
}

// Current reports whether the sum includes all that the vault shows.
func (f *Flows) Current() bool { return f.vault.Known() && f.Memory.FlowShares == f.vault.Vault.Shares }

// Advance books the logs that have been read, and asks for more. In an emergency the node is left to other work.
func (f *Flows) Advance(turn *machine.Turn, urgent bool) {
	if call := f.logs.Take(); call != nil && call.Err != nil {
		f.logs.Failed(turn, "the vault's logs", call.Err)
	} else if call != nil {
		f.logs.Succeeded(turn)
		f.book(turn, call.Answer)
	}
	vault := &f.vault.Vault
	if !f.logs.Due(turn) {
		return
	}
	if f.Current() {
		f.Memory.FlowBlock = max(f.Memory.FlowBlock, vault.Block)
		return
	}
	if urgent || !f.vault.Current() {
		return
	}
	f.reached = f.Memory
	if f.reached.FlowBlock = min(vault.Block, f.Memory.FlowBlock+blocksPerRead); f.reached.FlowBlock == vault.Block {
		f.reached.FlowShares = vault.Shares
	}
	if f.reached.FlowBlock <= f.Memory.FlowBlock {
		f.book(turn, nil)
		return
	}
	turn.Issue(command.ReadLogs{Call: f.logs.Ask(turn, readGap), FromBlock: f.Memory.FlowBlock + 1, ToBlock: f.reached.FlowBlock})
}

// book records the entries with the block that they reach, so none is booked twice.
func (f *Flows) book(turn *machine.Turn, events []market.VaultEvent) {
	f.Memory.FlowBlock, f.Memory.FlowShares = max(f.Memory.FlowBlock, f.reached.FlowBlock), f.reached.FlowShares
	turn.Remember()
	for _, event := range events {
		amount := event.USD
		if event.Kind == market.Withdrawn {
			amount = -amount
		} else if event.Kind != market.Deposited {
			continue
		}
		f.Memory.Flows += amount
		turn.Save(journal.Entry{Kind: journal.FlowEntry, Key: fmt.Sprintf("%s/%d", event.Tx, event.Index), Time: turn.Now.UTC(), USD: amount})
	}
}
