package report

import (
	"time"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/profit"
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

	// Cost is all that is not funding: Funding − Total.
	Cost market.USD `json:"cost_usd"`
	// APY is nil for too short a time.
	APY *float64 `json:"apy"`
	// FundingCapture is Total as a share of the funding on offer, and nil unless that is positive.
	FundingCapture *float64 `json:"funding_capture"`
	Offer          Offer    `json:"funding_on_offer"`
}

// readProfit returns nil for fewer than two samples.
func readProfit(j *journal.Journal, samples []journal.Sample) (*Profit, error) {
	if len(samples) < 2 {
		return nil, nil
	}
	first, last := &samples[0], &samples[len(samples)-1]
	p := &Profit{From: first.Time, To: last.Time, StartEquity: first.Equity, EndEquity: last.Equity, Flows: last.Flows - first.Flows}
	var tally profit.Tally
	tally.AddSamples(samples)
	p.Total, p.Funding, p.Cost, p.APY = tally.Total(), tally.Funding(), tally.Funding()-tally.Total(), tally.APY()
	within := func(t time.Time) bool { return t.After(p.From) && !t.After(p.To) }

	for kind, sum := range map[journal.EntryKind]*market.USD{journal.FillEntry: &p.FillFees, journal.GasEntry: &p.Gas} {
		entries, err := j.Entries(kind, p.From)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if within(entry.Time) {
				*sum += entry.USD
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
	p.Basis, p.AfterGas = p.Total-p.Funding+p.FillFees+p.TransferFees, p.Total-p.Gas

	history, err := j.History(p.From)
	if err != nil {
		return nil, err
	}
	p.Offer = measureOffer(samples, history.Rates, p)
	p.FundingCapture = p.Offer.share(p.Total)
	return p, nil
}

func (p *Profit) explain(note func(format string, args ...any)) {
	if p == nil {
		return
	}
	if p.APY == nil {
		note("A yearly rate takes the capital at work for %.0f days.", profit.LeastSpan.Hours()/24)
	}
	if p.FundingCapture == nil {
		note("No funding was on offer on balance, so there is no funding capture.")
	} else if p.Offer.Estimated {
		note("An earlier release's samples have no cash, so the split between margin and idle cash is estimated from alpha.")
	}
}
