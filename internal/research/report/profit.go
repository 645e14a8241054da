package report

import (
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// Profit is what the position earned between two samples: Total = Funding + Basis − FillFees − TransferFees.
type Profit struct {
	From        time.Time  `json:"from"`
	To          time.Time  `json:"to"`
	StartEquity market.USD `json:"start_equity_usd"`
	EndEquity   market.USD `json:"end_equity_usd"`
	// Flows is what depositors put in, less what they took out.
	Flows market.USD `json:"flows_usd"`
	Total market.USD `json:"profit_usd"`

	Funding market.USD `json:"funding_usd"`
	// Basis is what remains: both legs' prices against the mark, the spot routes' fees, and price moves while unhedged.
	Basis    market.USD `json:"basis_usd"`
	FillFees market.USD `json:"fill_fees_usd"`
	// TransferFees include transfers that were written off.
	TransferFees market.USD `json:"transfer_fees_usd"`
	// Gas is paid by the keeper's key, outside equity, so it is not in Total.
	Gas      market.USD `json:"gas_usd"`
	AfterGas market.USD `json:"profit_after_gas_usd"`

	funding []journal.Entry
}

// readProfit returns nil for fewer than two samples.
func readProfit(j *journal.Journal, samples []journal.Sample) (*Profit, error) {
	if len(samples) < 2 {
		return nil, nil
	}
	first, last := &samples[0], &samples[len(samples)-1]
	p := &Profit{From: first.Time, To: last.Time, StartEquity: first.Equity, EndEquity: last.Equity, Flows: last.Flows - first.Flows}
	within := func(t time.Time) bool { return t.After(p.From) && !t.After(p.To) }

	for kind, sum := range map[journal.EntryKind]*market.USD{journal.FundingEntry: &p.Funding, journal.FillEntry: &p.FillFees, journal.GasEntry: &p.Gas} {
		entries, err := j.Entries(kind, p.From)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if !within(entry.Time) {
				continue
			}
			if *sum += entry.USD; kind == journal.FundingEntry {
				p.funding = append(p.funding, entry)
			}
		}
	}
	// A fee leaves equity when its transfer ends, however long before that was sent.
	transfers, err := j.Transfers(time.Time{})
	if err != nil {
		return nil, err
	}
	for _, transfer := range transfers {
		if within(transfer.Ended) {
			p.TransferFees += transfer.Fee
		}
	}
	p.Total = p.EndEquity - p.StartEquity - p.Flows
	p.Basis, p.AfterGas = p.Total-p.Funding+p.FillFees+p.TransferFees, p.Total-p.Gas
	return p, nil
}
