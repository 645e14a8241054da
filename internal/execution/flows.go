package execution

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// flowBlocksPerStep keeps a long catch-up from holding up a decision.
const flowBlocksPerStep = 20_000

func (x *Executor) flowsCurrent() bool {
	return !x.seen.chainAt.IsZero() && x.memory.FlowShares == x.seen.chain.Vault.Shares
}

// bookFlows follows depositors' money through the vault's logs. They are read only when the share count has moved.
func (x *Executor) bookFlows(ctx context.Context) {
	vault := &x.seen.chain.Vault
	if x.flowsCurrent() {
		x.memory.FlowBlock = max(x.memory.FlowBlock, vault.Block)
		return
	}
	if !x.chainCurrent() || !x.timers.flows.due(x.now()) || isUrgent(x.in.Decision) {
		return
	}
	last := min(vault.Block, x.memory.FlowBlock+flowBlocksPerStep)
	var events []market.VaultEvent
	if last > x.memory.FlowBlock {
		var err error
		if events, err = x.Chain.Events(x.in.ChainWait, x.memory.FlowBlock+1, last); err != nil {
			x.readFailed(ctx, &x.timers.flows, "the vault's logs", err)
			return
		}
	}
	for _, event := range events {
		amount := event.USD
		if event.Kind == market.Withdrawn {
			amount = -amount
		} else if event.Kind != market.Deposited {
			continue
		}
		entry := journal.Entry{Kind: journal.FlowEntry, Key: fmt.Sprintf("%s/%d", event.Tx, event.Index), Time: x.now().UTC(), USD: amount}
		if !x.bookOnce(entry, func() { x.remember().Flows += amount }) {
			return
		}
	}
	x.remember().FlowBlock = last
	if last == vault.Block {
		x.memory.FlowShares = vault.Shares
	}
	x.timers.flows.again(x.now(), 100*time.Millisecond)
}
