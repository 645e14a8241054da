package engine

import (
	"fmt"
	"testing"
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

// restarted commits some records, and returns the profit as a new engine has it before its first turn.
func restarted(t *testing.T, e *Engine, records ...journal.Record) (*Engine, profit.Figures) {
	t.Helper()
	if err := e.ports.Journal.Commit(t.Context(), records...); err != nil {
		t.Fatal(err)
	}
	next, err := New(e.ports, e.settings)
	if err != nil {
		t.Fatal(err)
	}
	return next, next.Status().Profit
}

func wantProfit(t *testing.T, when string, p profit.Figures, totalUSD, fundingUSD float64) {
	t.Helper()
	if p.Total == nil || p.Total.Float() != totalUSD || p.Funding.Float() != fundingUSD {
		t.Errorf("%s the profit is %v with funding of %v, want %v and %v", when, p.Total, p.Funding, totalUSD, fundingUSD)
	}
}

func hoursAgo(hours int) time.Time { return noon.Add(-time.Duration(hours) * time.Hour) }

func releasedSample(hours int, equityUSD, flowsUSD float64) journal.Sample {
	return journal.Sample{Time: hoursAgo(hours), Equity: market.Dollars(equityUSD), Flows: market.Dollars(flowsUSD)}
}

func payment(hours int, usd float64) journal.Entry {
	return journal.Entry{Kind: journal.FundingEntry, Key: fmt.Sprint(hours), Time: hoursAgo(hours), USD: market.Dollars(usd)}
}

func TestAnEarlierReleasesJournalIsTalliedOnce(t *testing.T) {
	e, _, _ := hedgedEngine(t, simclock.New(noon))
	opening := &journal.Trade{ID: 1, State: journal.Completed, Purpose: market.ForOpen, Started: hoursAgo(41), Equity: market.Dollars(1000)}
	e, p := restarted(t, e, opening, releasedSample(40, 990, 0), payment(30, 3), releasedSample(10, 1493, 500), payment(5, 4), releasedSample(2, 1497, 500))
	wantProfit(t, "at first", p, -3, 7)
	if p.Day == nil || p.Day.Float() != 4 || e.work.ledger.Memory.Funding.Float() != 7 {
		t.Errorf("today has %v, and the books %s of funding", p.Day, e.work.ledger.Memory.Funding)
	}

	// Rows from before the notes would change both sums, if they were read.
	stored := append(e.view.earnings.sample(), memoryNote.Set(e.work.memory()), releasedSample(90, 1, 0), payment(91, 100))
	e, p = restarted(t, e, stored...)
	if wantProfit(t, "from the notes", p, -3, 7); e.work.ledger.Memory.Funding.Float() != 7 {
		t.Errorf("the books have %s of funding", e.work.ledger.Memory.Funding)
	}
}

func TestWhatAnEarlierReleaseEarnedAfterThisOneIsCounted(t *testing.T) {
	e, _, _ := hedgedEngine(t, simclock.New(noon))
	e, _ = restarted(t, e, releasedSample(40, 1000, 0), payment(30, 3), releasedSample(20, 1003, 0))
	e, p := restarted(t, e, append(e.view.earnings.sample(), memoryNote.Set(&memory{}), payment(5, 4), releasedSample(2, 1007, 0))...)
	if wantProfit(t, "after its return", p, 7, 7); e.work.ledger.Memory.Funding.Float() != 7 {
		t.Errorf("the books have %s of funding", e.work.ledger.Memory.Funding)
	}

	interim := releasedSample(1, 1009, 0)
	interim.Funding = new(market.Dollars(9))
	_, p = restarted(t, e, journal.InterimNote.Set(&interim))
	wantProfit(t, "with an interim sample", p, 9, 9)
}

func TestAPaymentToRedeemersIsNoLossBeforeTheSharesShowIt(t *testing.T) {
	e, _, takeTurn := hedgedEngine(t, simclock.New(noon))
	e.inbox.Mark(markAt(tickPrice))
	takeTurn()
	vault := &e.work.facts.Vault
	vault.Memory.MinedBlock, vault.Vault.Owed = 1, market.Dollars(5000)
	takeTurn()
	wantProfit(t, "before the vault is read again", e.Status().Profit, 0, 0)

	vault.Vault.Block, vault.Vault.Cash, e.work.flows.Memory.Flows = 1, market.Dollars(2), -vault.Vault.Owed
	takeTurn()
	wantProfit(t, "afterwards", e.Status().Profit, 2, 0)
}
