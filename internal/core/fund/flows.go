package fund

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// saveEvery is the most progress that a crash loses.
	saveEvery = time.Minute
	// firstReread and longestReread are the pauses after logs that leave some shares unexplained.
	firstReread, longestReread = 2 * time.Second, 5 * time.Minute
	// logsPatience is how long the logs may go on leaving them so. mostFailures in a row take about as long.
	logsPatience = time.Hour
	mostFailures = 120
	// longSearch is worth telling of, since no sample is taken meanwhile.
	longSearch = 5 * time.Minute
)

// FlowMemory sums depositors' money up to FlowBlock, where the vault had FlowShares.
type FlowMemory struct {
	Flows      market.USD `json:"flows_usd"`
	FlowBlock  uint64     `json:"flow_block"`
	FlowShares float64    `json:"flow_shares"`
	// FlowsChecked is missing from an earlier release's memory, whose FlowShares lag its FlowBlock during a catch-up.
	FlowsChecked bool `json:"flows_checked,omitzero"`
	// FlowSearch is zero unless the shares have moved since FlowBlock. Nothing of it is in Flows yet.
	FlowSearch search `json:"flow_search,omitzero"`
}

// search looks in the logs for what brought the vault to Shares at Block.
type search struct {
	Block      uint64  `json:"block"`
	Shares     float64 `json:"shares"`
	SharePrice float64 `json:"share_price_usd"`
	// Found is what the present pass over the blocks has up to ReadTo.
	ReadTo uint64 `json:"read_to"`
	Found  tally  `json:"found"`
	// Misses counts the passes that left shares unexplained, the first of which ended at MissedAt.
	Misses   int       `json:"misses,omitzero"`
	MissedAt time.Time `json:"missed_at,omitzero"`
}

// Flows follows depositors' money through the vault's logs, which are read only when the share count has moved.
//
// A node may answer for blocks that it does not have with no logs, so an answer counts only once the shares that it
// mints and burns add up to that move. Flows that cancel out to the last share move nothing, and may go unread.
type Flows struct {
	Memory FlowMemory
	vault  *facts.Vault
	logs   facts.Source[[]market.VaultEvent]
	pages  pager
	// askedTo ends the running read.
	askedTo  uint64
	failures int
	nextSave machine.Timer
	// sharePrice is the last that was seen. A vault that everyone has left has none.
	sharePrice float64

	found findings
	// stillAt is the last block up to which the shares have stayed as the search wants them, until movedOn.
	stillAt           uint64
	movedOn, toldLong bool
}

// NewFlows resumes the count.
func NewFlows(vault *facts.Vault, memory FlowMemory) *Flows {
	return &Flows{Memory: memory, vault: vault, found: findings{inherited: memory.FlowSearch.Found}}
}

// Begin starts a new journal's count at the vault's present block.
func (f *Flows) Begin(turn *machine.Turn) {
	f.Memory = FlowMemory{FlowBlock: f.vault.Vault.Block, FlowShares: f.vault.Vault.Shares, FlowsChecked: true}
	turn.Remember()
}

// Current reports whether the sum includes all that the vault shows.
func (f *Flows) Current() bool {
	return f.vault.Known() && !f.searching() && f.Memory.FlowShares == f.vault.Vault.Shares
}

func (f *Flows) searching() bool { return f.Memory.FlowSearch.Block > 0 }

// Advance takes the logs that have been read, and asks for more. In an emergency the node is left to other work.
func (f *Flows) Advance(turn *machine.Turn, mark market.Price, urgent bool) {
	if f.vault.Known() {
		f.follow()
	}
	if call := f.logs.Take(); call != nil && call.Err != nil {
		f.failed(turn, call.Err)
	} else if call != nil {
		f.take(turn, call.Answer, mark)
	}
	s := &f.Memory.FlowSearch
	if !f.searching() || urgent || !f.vault.Current() || !f.logs.Due(turn) {
		return
	}
	f.askedTo = min(s.Block, s.ReadTo+f.pages.blocks())
	turn.Issue(command.ReadLogs{Call: f.logs.Ask(turn, LogsGap), FromBlock: s.ReadTo + 1, ToBlock: f.askedTo})
}

// follow keeps up with the vault's shares, and begins a search when they move.
func (f *Flows) follow() {
	m, vault := &f.Memory, &f.vault.Vault
	if vault.Shares > 0 && vault.TotalAssets > 0 {
		f.sharePrice = vault.TotalAssets.Float() / vault.Shares
	}
	switch s := &m.FlowSearch; {
	case vault.Block <= max(m.FlowBlock, s.Block):
		// After a restart the node may be behind the journal, and its older shares are no move.
	case f.searching():
		if f.movedOn = f.movedOn || vault.Shares != s.Shares; !f.movedOn {
			f.stillAt = vault.Block
		}
	case vault.Shares == m.FlowShares:
		m.FlowBlock, m.FlowsChecked = vault.Block, true
	default:
		// Shares start at a dollar.
		*s = search{Block: vault.Block, Shares: vault.Shares, SharePrice: cmp.Or(f.sharePrice, 1), ReadTo: m.FlowBlock}
	}
}

func (f *Flows) failed(turn *machine.Turn, err error) {
	asked := f.askedTo - f.Memory.FlowSearch.ReadTo
	if errors.Is(err, command.ErrTooManyBlocks) && asked > 1 {
		f.pages.narrow(asked, pagesAfterRefusal)
		f.logs.Rejected(turn, LogsGap)
		return
	}
	f.logs.Failed(turn, "the vault's logs", err)
	// Too wide a range may also show as a timeout, or in words that no list has.
	if f.failures++; f.failures%3 == 0 {
		f.pages.narrow(asked, pagesAfterFailure)
	}
	if f.failures >= mostFailures {
		f.giveUp(turn, "cannot be read ("+err.Error()+")")
	}
}

// take adds a page to the search.
func (f *Flows) take(turn *machine.Turn, events []market.VaultEvent, mark market.Price) {
	s := &f.Memory.FlowSearch
	f.logs.Succeeded(turn)
	f.pages.served(f.askedTo - s.ReadTo)
	news := false
	for _, event := range events {
		if event.Kind == market.Withdrawn && mark > 0 {
			// The vault values spot that leaves in kind at its last report, and the equity loses it at the mark.
			event.USD += event.Swap.Qty.At(mark) - event.Swap.USD
		}
		if event.Block > s.ReadTo && event.Block <= f.askedTo && f.found.add(event) && event.USD != 0 {
			turn.Save(journal.Entry{Kind: journal.FlowEntry, Key: keyOf(&event), Time: turn.Now.UTC(), USD: tally{}.with(&event).USD})
			news = true
		}
	}
	f.failures, s.ReadTo, s.Found = 0, f.askedTo, f.found.upTo(f.askedTo)
	switch {
	case f.found.upTo(s.Block).unexplained(f.Memory.FlowShares, s.Shares) == 0:
		f.conclude(turn, 0)
	case s.ReadTo == s.Block:
		f.missed(turn)
	case news || f.nextSave.Due(turn):
		f.nextSave.Set(turn, saveEvery)
		turn.Remember()
		f.tellIfLong(turn)
	}
}

func (f *Flows) tellIfLong(turn *machine.Turn) {
	s, blocks := &f.Memory.FlowSearch, f.pages.blocks()
	if left := LogsTime(s.Block-s.ReadTo, blocks); left >= longSearch && !f.toldLong {
		f.toldLong = true
		turn.Warn(fmt.Sprintf("The node serves the logs of %d blocks at a time, so depositors' flows may take %s to catch up. Trading goes on, and samples wait",
			blocks, left.Round(time.Minute)), nil)
	}
}

// missed begins another pass. Any page may have been the one that was short.
func (f *Flows) missed(turn *machine.Turn) {
	s := &f.Memory.FlowSearch
	if s.Misses == 0 {
		s.MissedAt = turn.Now.UTC()
	} else if turn.Now.Sub(s.MissedAt) >= logsPatience {
		f.giveUp(turn, "do not account for its shares")
		return
	}
	f.logs.Rejected(turn, machine.Doubled(firstReread, s.Misses, longestReread))
	s.Misses++
	turn.WarnAttempt("The vault's logs do not account for its shares yet, so they will be read again", s.Misses, nil)
	s.ReadTo, s.Found, f.found.inherited = f.Memory.FlowBlock, tally{}, tally{}
	turn.Remember()
}

// giveUp values the shares that no log explains, which would otherwise count as profit or loss.
func (f *Flows) giveUp(turn *machine.Turn, why string) {
	m, s := &f.Memory, &f.Memory.FlowSearch
	shares := f.found.upTo(s.Block).unexplained(m.FlowShares, s.Shares)
	estimate := market.Dollars(shares * s.SharePrice)
	text := fmt.Sprintf("The vault's logs in blocks %d to %d %s. A change of %+.2f shares is worth about %s USD", m.FlowBlock+1, s.Block, why, shares, estimate.Whole())
	if m.FlowsChecked {
		turn.Alarm(text + ", which is booked as depositors' flow: check the node in arbitrum.rpc_url")
		turn.Save(journal.Entry{Kind: journal.FlowEntry, Key: fmt.Sprintf("estimate/%d", s.Block), Time: turn.Now.UTC(), USD: estimate})
	} else {
		turn.Alarm(text + ". An earlier release may have booked it, so it is left out, and the reported profit may be wrong by that much")
		estimate = 0
	}
	f.conclude(turn, estimate)
}

// conclude books what was found together with the block that it reaches, so nothing is booked twice.
func (f *Flows) conclude(turn *machine.Turn, estimate market.USD) {
	s := f.Memory.FlowSearch
	f.Memory = FlowMemory{
		Flows: f.Memory.Flows + f.found.upTo(s.Block).USD + estimate, FlowBlock: max(s.Block, f.stillAt), FlowShares: s.Shares, FlowsChecked: true,
	}
	f.found, f.failures, f.movedOn, f.toldLong = findings{}, 0, false, false
	turn.Remember()
}
