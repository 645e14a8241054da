package facts

import (
	"fmt"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

// vaultFreshFor leaves a slow perp venue the time to confirm the account after it.
const vaultFreshFor = 15 * time.Second

// VaultMemory bounds how old a block may be believed.
type VaultMemory struct {
	// MinedBlock holds our last transaction.
	MinedBlock uint64 `json:"mined_block"`
	// LandedBlock is where a withdrawal was last seen to have landed. An older block would show the money nowhere.
	LandedBlock uint64 `json:"landed_block"`
}

// Vault is the last read of the chain, with the effects of our own transactions in later blocks.
type Vault struct {
	market.ChainState
	// AskedAt and At are when that read began and ended. Both are zero before the first.
	AskedAt, At time.Time
	Memory      VaultMemory
	Source      Source[market.ChainState]
	Head        Head

	every time.Duration
	// leastBlock holds the last transaction whose effects are not in mined.
	leastBlock uint64
	mined      []journal.Action
	settledAt  time.Time
	// ahead is a read that shows the transaction in flight as mined. Without the receipt, money would show nowhere.
	ahead *command.Call[market.ChainState]
}

// Known reports whether the chain has been read.
func (v *Vault) Known() bool { return !v.At.IsZero() }

// Current reports whether the last read worked, and shows our last transaction.
func (v *Vault) Current() bool {
	return v.Known() && !v.Source.Failing() && v.Vault.Block >= v.Memory.MinedBlock
}

// Ready reports whether a decision of some urgency may act on the vault as it is known. If not, it is read.
func (v *Vault) Ready(turn *machine.Turn, urgency controller.Urgency) bool {
	health := v.Source.Health(turn, vaultFreshFor)
	recent := v.Known() && turn.Now.Sub(v.At) <= vaultFreshFor
	if !recent || urgency == controller.Routine && !v.Current() {
		v.Source.Refresh(turn)
	}
	switch urgency {
	case controller.Routine:
		return recent && v.Current()
	case controller.Prompt:
		return recent || v.Known() && (health == Slow || health == Down)
	}
	return v.Known()
}

// SilentFor returns how long reads have been failing. A chain that has never answered gets no patience.
func (v *Vault) SilentFor(turn *machine.Turn) time.Duration {
	if !v.Source.Failing() {
		return 0
	}
	if !v.Known() || turn.Reached(v.Source.failingSince.Add(controller.ChainPatience)) {
		return max(turn.Now.Sub(v.Source.failingSince), controller.ChainPatience)
	}
	return turn.Now.Sub(v.Source.failingSince)
}

// FeedAt returns the time that the vault's price of the perp tells of, or zero if that feed is stale.
func (v *Vault) FeedAt() time.Time {
	if !v.Vault.PricesFresh || v.StaleFeeds.Perp {
		return time.Time{}
	}
	return v.Head.at
}

// Health judges the node, given how old its last answer may be.
func (v *Vault) Health(turn *machine.Turn, oldest time.Duration) Health {
	health := v.Source.Health(turn, oldest)
	if health == Fresh && v.Head.Frozen(turn) {
		return Late
	}
	return health
}

func (v *Vault) read(turn *machine.Turn) {
	if at, sooner := v.Head.nextLook(v.Source.askedAt); sooner {
		v.Source.Hurry(turn, at)
	}
	if v.Source.Due(turn) {
		turn.Issue(command.ReadVault{Call: v.Source.Ask(turn, v.every)})
	}
}

// Absorb takes a finished read, and reports whether the vault has been renewed. awaited is a transaction whose receipt is expected soon, or nil.
func (v *Vault) Absorb(turn *machine.Turn, awaited *journal.Action) bool {
	if call := v.Source.Take(); call != nil {
		if call.Err == nil {
			call.Err = v.checkBlock(call.Answer.Vault.Block, call.Asked)
		}
		if call.Err != nil {
			v.Source.Failed(turn, "the vault", call.Err)
		} else {
			v.Source.Succeeded(turn)
			block := call.Answer.Vault.Block
			if block >= v.Memory.MinedBlock {
				v.Head.observe(call.Asked, turn.Now, call.Answer.Vault.Time, block > max(v.Vault.Block, v.Memory.MinedBlock))
			}
			v.ahead = call
		}
	}
	call := v.ahead
	if call == nil || v.Known() && awaited != nil && call.Answer.NextNonce > awaited.Txs[0].Nonce {
		return false
	}
	v.ahead, turn.Changed = nil, true
	v.ChainState, v.AskedAt, v.At = call.Answer, call.Asked, turn.Now
	v.mined = slices.DeleteFunc(v.mined, func(a journal.Action) bool { return a.Result.Block <= v.Vault.Block })
	for i := range v.mined {
		apply(&v.Vault, &v.mined[i])
	}
	return true
}

// checkBlock refuses a block older than one that was known when it was asked for.
func (v *Vault) checkBlock(block uint64, asked time.Time) error {
	known := max(v.leastBlock, v.Memory.LandedBlock, v.Vault.Block)
	if !asked.Before(v.settledAt) {
		known = max(known, v.Memory.MinedBlock)
	}
	if block < known {
		return fmt.Errorf("the node is at block %d, and block %d has been seen", block, known)
	}
	return nil
}

// Settled applies a transaction that has been settled, and has the vault read again.
func (v *Vault) Settled(turn *machine.Turn, action *journal.Action) {
	v.Memory.MinedBlock, v.settledAt = max(v.Memory.MinedBlock, action.Result.Block), turn.Now
	turn.Remember()
	v.Source.Hurry(turn, turn.Now)
	if action.Result.Mined {
		v.Head.mined(turn.Now.Sub(action.Created))
	}
	if !action.Result.Succeeded || action.Result.Block <= v.Vault.Block {
		return
	}
	if v.mined = append(v.mined, *action); v.Known() {
		apply(&v.Vault, action)
	}
}

// Landed notes that the present block shows a withdrawal's arrival.
func (v *Vault) Landed(turn *machine.Turn) {
	v.Memory.LandedBlock = v.Vault.Block
	turn.Remember()
}

// apply does to a vault what a transaction that succeeded did.
func apply(vault *market.VaultState, action *journal.Action) {
	switch call := &action.Call; call.Kind {
	case market.CallSendMargin:
		vault.Cash, vault.MarginRoom = vault.Cash-call.USD, vault.MarginRoom-call.USD
		vault.Report.ToAccount += call.USD
	case market.CallStop, market.CallLiftStop:
		vault.Stopped = call.Kind == market.CallStop
		vault.Open = vault.Open && !vault.Stopped
	case market.CallReport:
		report := call.Report
		vault.Cash, vault.UncountedCash = vault.Cash+report.CountCash, max(vault.UncountedCash-report.CountCash, 0)
		vault.Spot, vault.UncountedSpot = vault.Spot+report.CountSpot, max(vault.UncountedSpot-report.CountSpot, 0)
		vault.Report, vault.NeedsReport = report, false
	}
	for _, event := range action.Result.Events {
		switch swap := event.Swap; {
		case event.Kind == market.Withdrawn:
			// What is left of the queue is not known until the next read, and must not be traded for twice.
			vault.Owed, vault.QueuedShares = vault.Owed+event.USD, 0
		case event.Kind == market.Swapped && swap.BuySpot:
			vault.Cash, vault.Spot, vault.NeedsReport = vault.Cash-swap.USD, vault.Spot+swap.Qty, true
		case event.Kind == market.Swapped:
			vault.Cash, vault.Spot, vault.NeedsReport = vault.Cash+swap.USD, vault.Spot-swap.Qty, true
		}
	}
}
