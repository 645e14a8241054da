package fund

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/market"
)

// logRig is a vault whose shares are worth 100 USD, behind a node that may answer as it likes.
type logRig struct {
	*mt.Rig
	flows  *Flows
	events []market.VaultEvent
	// answer, if set, changes the true answer.
	answer func(read command.ReadLogs, events []market.VaultEvent) ([]market.VaultEvent, error)
	// stored is the memory as the journal has it.
	stored            []byte
	requests, commits int
}

func following(t *testing.T) *logRig {
	r := &logRig{Rig: mt.New(t).Informed()}
	r.flows = NewFlows(&r.Facts.Vault, FlowMemory{})
	r.flows.Begin(r.Turn)
	r.advance()
	return r
}

// flow mints or burns shares at a block. The keeper has not seen that yet.
func (r *logRig) flow(block uint64, shares float64) {
	event := market.VaultEvent{Kind: market.Deposited, Block: block, Tx: fmt.Sprint("0x", len(r.events)), USD: market.Dollars(100 * shares), Shares: shares}
	if shares < 0 {
		event.Kind, event.USD, event.Shares = market.Withdrawn, -event.USD, -shares
	}
	r.events = append(r.events, event, market.VaultEvent{Kind: market.MarginSent, Block: block, Tx: event.Tx, Index: 1, USD: grand})
	r.Chain.Vault.Shares += shares
}

func (r *logRig) showAt(block uint64) {
	r.Chain.Vault.Block, r.Chain.Vault.TotalAssets = block, market.Dollars(100*r.Chain.Vault.Shares)
	r.ShowVault()
	r.advance()
}

func (r *logRig) advance() {
	if r.flows.Advance(r.Turn, 1800*market.OnePrice, false); r.Turn.Remembered {
		r.stored, _ = json.Marshal(r.flows.Memory)
		r.commits, r.Turn.Remembered = r.commits+1, false
	}
}

func (r *logRig) restart() {
	var memory FlowMemory
	if err := json.Unmarshal(r.stored, &memory); err != nil {
		r.Fatal(err)
	}
	r.Turn.Commands, r.flows = nil, NewFlows(&r.Facts.Vault, memory)
}

// run answers for a while, or until the flows are current.
func (r *logRig) run(most time.Duration) {
	for end := r.Turn.Now.Add(most); r.Turn.Now.Before(end) && !r.flows.Current(); r.Pass(100 * time.Millisecond) {
		r.advance()
		for _, read := range mt.TakeAll[command.ReadLogs](r.Rig) {
			events := slices.DeleteFunc(slices.Clone(r.events), func(e market.VaultEvent) bool { return e.Block < read.FromBlock || e.Block > read.ToBlock })
			var err error
			if r.requests++; r.answer != nil {
				events, err = r.answer(read, events)
			}
			read.Finish(events, err)
			r.advance()
		}
	}
}

// wantBooked demands a sum that is current, entries that add up to it, and so many alarms.
func (r *logRig) wantBooked(want market.USD, alarms int) {
	r.Helper()
	entries, sum := map[string]bool{}, market.USD(0)
	for _, entry := range mt.Records[journal.Entry](r.Rig) {
		if !entries[entry.Key] {
			entries[entry.Key], sum = true, sum+entry.USD
		}
	}
	mt.Want(r, "current", r.flows.Current(), true)
	mt.Want(r, "flows and entries", [2]market.USD{r.flows.Memory.Flows, sum}, [2]market.USD{want, want})
	mt.Want(r, "alarms", len(slices.DeleteFunc(slices.Clone(r.Turn.Remarks), func(m machine.Remark) bool { return m.Severity != machine.Error })), alarms)
}

// hide makes the node leave out the logs of some blocks.
func (r *logRig) hide(hidden func(block uint64) bool) {
	r.answer = func(_ command.ReadLogs, events []market.VaultEvent) ([]market.VaultEvent, error) {
		return slices.DeleteFunc(events, func(e market.VaultEvent) bool { return hidden(e.Block) }), nil
	}
}

func (r *logRig) limit(blocks uint64, refusal error) {
	r.answer = func(read command.ReadLogs, events []market.VaultEvent) ([]market.VaultEvent, error) {
		if read.ToBlock-read.FromBlock >= blocks {
			return nil, refusal
		}
		return events, nil
	}
}

func TestLogsAreReadOnlyWhenTheSharesHaveMovedAndNothingIsUrgent(t *testing.T) {
	r := following(t)
	r.showAt(200)
	mt.None[command.ReadLogs](r.Rig, "with the shares as they were")
	r.Chain.Vault.Block, r.Chain.Vault.Shares = 300, 1100
	r.ShowVault()
	r.flows.Advance(r.Turn, 1800*market.OnePrice, true)
	mt.None[command.ReadLogs](r.Rig, "in an emergency")
	r.advance()
	mt.Want(t, "from", mt.Take[command.ReadLogs](r.Rig).FromBlock, 201)
}

func TestLogsThatLeaveSharesUnexplainedAreReadAgain(t *testing.T) {
	for name, hidden := range map[string]func(uint64) bool{
		"all":                          func(uint64) bool { return true },
		"the last blocks":              func(block uint64) bool { return block > 25_000 },
		"the first page":               func(block uint64) bool { return block < 10_000 },
		"all but two that cancel out":  func(block uint64) bool { return block < 15_000 || block > 25_000 },
		"one of those that cancel out": func(block uint64) bool { return block == 22_000 },
	} {
		for _, restart := range []bool{false, true} {
			t.Run(fmt.Sprint(name, ", restart ", restart), func(t *testing.T) {
				r := following(t)
				r.flow(150, 500)
				r.flow(15_000, 70)
				r.flow(22_000, -70)
				r.flow(29_000, -200)
				r.hide(hidden)
				r.showAt(30_000)
				r.run(3 * time.Minute)
				mt.Want(t, "current or booked", r.flows.Current() || r.flows.Memory.Flows != 0 || r.flows.Memory.FlowBlock != 100, false)
				if r.answer = nil; restart {
					r.restart()
				}
				r.run(longestReread)
				r.wantBooked(30*grand, 0)
			})
		}
	}
}

func TestPassesThatAreEachShortAddUp(t *testing.T) {
	r := following(t)
	r.flow(150, 500)
	r.flow(160, -100)
	r.hide(func(block uint64) bool { return (block == 150) == (r.requests%2 == 0) })
	r.showAt(200)
	r.run(time.Minute)
	r.wantBooked(40*grand, 0)
}

func TestAnAnswerFromOutsideItsRangeIsNotBooked(t *testing.T) {
	r := following(t)
	r.answer = func(command.ReadLogs, []market.VaultEvent) ([]market.VaultEvent, error) { return r.events, nil }
	for _, block := range []uint64{200, 300} {
		r.flow(block, 10)
		r.showAt(block)
		r.run(time.Minute)
	}
	r.wantBooked(2*grand, 0)
}

func TestSharesThatMoveBackWhileTheLogsAreLateAreBookedBothWays(t *testing.T) {
	r := following(t)
	r.hide(func(uint64) bool { return true })
	r.flow(150, 500)
	r.showAt(200)
	r.flow(250, -500)
	r.events[2].USD = 49 * grand
	r.showAt(300)
	r.run(time.Minute)
	r.answer = nil
	r.run(longestReread)
	r.wantBooked(grand, 0)
}

func TestRoundingIsNoMissingFlowAndACentIs(t *testing.T) {
	r := following(t)
	r.flow(101, 1e8/3)
	for i := range uint64(3000) {
		r.flow(102+i, 0.1/float64(1+i))
	}
	r.flow(4000, -1e8/3)
	r.flow(4001, 1e-4)
	r.hide(func(block uint64) bool { return block == 4001 })
	r.showAt(5000)
	r.run(time.Second)
	mt.Want(t, "current without the cent", r.flows.Current(), false)
	r.answer = nil
	r.run(time.Minute)
	mt.Want(t, "current", r.flows.Current(), true)
}

func TestADayAtTenBlocksAPageKeepsItsProgressWithinABudget(t *testing.T) {
	const day = 345_600
	r := following(t)
	r.flow(5_000, 500)
	r.flow(day, -200)
	r.limit(10, command.ErrTooManyBlocks)
	narrow := r.answer
	r.answer = func(read command.ReadLogs, events []market.VaultEvent) ([]market.VaultEvent, error) {
		if r.requests%1000 == 0 {
			return nil, mt.ErrDown
		}
		return narrow(read, events)
	}
	r.showAt(100 + day)
	for range 4 {
		before := r.requests
		r.run(time.Hour + 30*time.Second)
		mt.Want(t, "within two requests a second", r.requests-before <= 2*3630+1, true)
		r.restart()
	}
	r.showAt(2 * day)
	r.run(time.Hour)
	r.wantBooked(30*grand, 0)
	// Nothing has moved while the keeper was catching up, so those blocks need no reading.
	mt.Want(t, "block", r.flows.Memory.FlowBlock, 2*day)
	if pages := day / 10; r.requests > pages+pages/50 || r.commits > 310 {
		t.Errorf("%d pages took %d requests and %d commits", pages, r.requests, r.commits)
	}
	mt.Want(t, "told", strings.Contains(r.Turn.Remarks[0].Text, "10 blocks at a time"), true)
}

func TestReadingStopsOnceTheSharesAreExplained(t *testing.T) {
	r := following(t)
	r.flow(150, 500)
	r.limit(10, command.ErrTooManyBlocks)
	r.showAt(345_600)
	r.run(10 * time.Second)
	r.wantBooked(50*grand, 0)
}

func TestTheRangeNarrowsForAnUnknownRefusalAndWidensOnceThatEnds(t *testing.T) {
	r := following(t)
	r.flow(5_000_000, 500)
	r.limit(1000, mt.ErrDown)
	r.showAt(5_000_000)
	r.run(3 * time.Minute)
	mt.Want(t, "progress", r.flows.Memory.FlowSearch.ReadTo > 10_000, true)
	r.answer = nil
	r.run(5 * time.Minute)
	r.wantBooked(50*grand, 0)
}

func TestSharesThatNoLogWillEverExplainAreValuedAndToldOf(t *testing.T) {
	for name, spoil := range map[string]func(*logRig){
		"missing": func(r *logRig) { r.hide(func(block uint64) bool { return block == 150 }) },
		"failing": func(r *logRig) { r.limit(0, mt.ErrDown) },
		"refused": func(r *logRig) { r.limit(0, command.ErrTooManyBlocks) },
	} {
		t.Run(name, func(t *testing.T) {
			r := following(t)
			r.flow(150, 500)
			r.flow(160, -100)
			spoil(r)
			r.showAt(200)
			r.run(50 * time.Minute)
			mt.Want(t, "given up early", r.flows.Current(), false)
			r.run(20 * time.Minute)
			r.wantBooked(40*grand, 1)
			mt.Want(t, "few requests", r.requests < 140, true)

			r.answer = nil
			r.flow(250, 10)
			r.showAt(300)
			r.run(time.Minute)
			r.wantBooked(41*grand, 1)
		})
	}
}

func TestAReleasesMemoryIsResumedAndNothingInItIsBookedAgain(t *testing.T) {
	for name, c := range map[string]struct {
		memory string
		alarms int
	}{
		"at rest":         {`{"flows_usd":50000,"flow_block":20100,"flow_shares":1500}`, 0},
		"in mid catch-up": {`{"flows_usd":50000,"flow_block":20100,"flow_shares":1000}`, 1},
	} {
		t.Run(name, func(t *testing.T) {
			r := following(t)
			r.flow(150, 500)
			r.Turn.Save(journal.Entry{Kind: journal.FlowEntry, Key: keyOf(&r.events[0]), USD: 50 * grand})
			r.flow(25_000, -200)
			r.stored = []byte(c.memory)
			r.restart()
			r.showAt(30_000)
			r.run(2 * time.Hour)
			r.wantBooked(30*grand, c.alarms)
		})
	}
}

func TestANodeThatIsBehindTheJournalShowsNoMove(t *testing.T) {
	r := following(t)
	r.stored = []byte(`{"flow_block":500,"flow_shares":1500,"flows_checked":true}`)
	r.restart()
	r.showAt(400)
	mt.None[command.ReadLogs](r.Rig, "before the journal's block")
	r.Chain.Vault.Shares = 1500
	r.showAt(600)
	r.wantBooked(0, 0)
}

func TestFeesAndCancellationsExplainSharesAndMoveNoMoney(t *testing.T) {
	r := following(t)
	block := r.Chain.Vault.Block
	r.flow(block+1, 10)
	r.events = append(r.events,
		market.VaultEvent{Kind: market.FeesMinted, Block: block + 2, Tx: "0xfee", Shares: 3},
		market.VaultEvent{Kind: market.CostBurnt, Block: block + 3, Tx: "0xcancel", Shares: 1})
	r.Chain.Vault.Shares += 2
	r.showAt(block + 5)
	r.run(time.Second)
	r.wantBooked(grand, 0)
}

func TestSpotThatLeavesInKindIsBookedAtTheMark(t *testing.T) {
	r := following(t)
	r.flow(101, -500)
	r.events[0].Swap = market.Exchange{Qty: 20 * market.Coin, USD: 40_000 * market.Dollar}
	r.showAt(102)
	r.run(time.Minute)
	r.wantBooked(-46_000*market.Dollar, 0) // 10,000 of cash, and 20 coins at 1,800
}
