package vault

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/market"
	"basiskeeper/vault/internal/bindings"
)

// Status says why shares cannot be priced, or that they can.
type Status string

// The statuses. One is given even if several apply, and the first version has only those up to StatusInsolvent.
const (
	StatusOpen           Status = "open"
	StatusPaused         Status = "paused"
	StatusUnderReview    Status = "under_review"
	StatusAwaitingReport Status = "awaiting_report"
	StatusStaleReport    Status = "stale_report"
	StatusStalePrice     Status = "stale_price"
	StatusSequencerDown  Status = "sequencer_down"
	StatusUnhedged       Status = "unhedged"
	StatusInsolvent      Status = "insolvent"
	StatusPriceMoved     Status = "price_moved"
	StatusThinMargin     Status = "thin_margin"
	StatusStopped        Status = "stopped"
	StatusFeedsApart     Status = "feeds_apart"
	StatusWindingDown    Status = "winding_down"
)

// statuses is in the order of the contract's enum.
var statuses = [...]struct {
	status Status
	words  string
}{
	{StatusOpen, "the vault is open"},
	{StatusPaused, "the vault is paused: wait for the owner to unpause it"},
	{StatusUnderReview, "a report moved the share price beyond the bound: wait for the owner to accept it"},
	{StatusAwaitingReport, "a swap or a revocation has not been followed by a report yet: try again in a minute, if the vault has a keeper"},
	{StatusStaleReport, "the keeper's last report is too old: start the keeper, or have the owner begin a recovery"},
	{StatusStalePrice, "a price feed is stale: wait for it, or have the owner check the feed's maximum age"},
	{StatusSequencerDown, "the sequencer is down or only just back: wait out the grace period"},
	{StatusUnhedged, "the reported short does not match the spot: wait for the keeper to hedge and report"},
	{StatusInsolvent, "the short's losses exceed all that the vault holds: wait for a report"},
	{StatusPriceMoved, "the price is far from the last report's, so the venue may have closed the short: wait for a report, or start the keeper"},
	{StatusThinMargin, "the short's margin is near liquidation at today's price: wait for the keeper to mend it and report"},
	{StatusStopped, "the keeper knows the last report to be wrong, or doubts its books: wait for it to report and lift its stop"},
	{StatusFeedsApart, "the token's feed and the perp's have moved apart: wait until they meet, or the gap has lasted about half an hour"},
	{StatusWindingDown, "the vault is in recovery, and not all that it has is cash yet: wait for that, or leave in kind"},
}

func statusOf(code uint8) Status {
	if int(code) >= len(statuses) {
		return Status(fmt.Sprintf("unknown_%d", code))
	}
	return statuses[code].status
}

// Explain says what the status means and what ends it.
func (s Status) Explain() string {
	for _, known := range statuses {
		if known.status == s {
			return known.words
		}
	}
	return "the vault is closed for a reason that this version does not know: update it"
}

// Snapshot is the keeper's view of the vault, with what an operator wants besides.
type Snapshot struct {
	market.VaultState
	Status Status
	// SharePrice is the value of one whole share by the last report, before any cost. It is the one that AcceptReport checks.
	SharePrice market.Price
	// AcceptedSharePrice ignores a report under review, as TotalAssets and the ERC-4626 views do from version 2 on.
	AcceptedSharePrice market.Price
	// Recovering is set while the owner winds the vault down.
	Recovering bool
	// PurchaseBudget, SaleBudget and ReportBudget are what is left of each daily limit.
	PurchaseBudget, SaleBudget, ReportBudget market.Bps

	// ExitAssets and EntryAssets stand for TotalAssets in the price of an exit and of an entry. They differ by a gap between the feeds that has yet to last.
	ExitAssets, EntryAssets market.USD
	// Bounds, Fees and AllowListOn are zero in the first version.
	Bounds      Bounds
	Fees        FeeState
	AllowListOn bool
}

// State reads the vault at the node's head. Report holds the costs that the
// keeper asked for; EntryCost and ExitCost are those charged.
func (c *Client) State(ctx context.Context) (market.VaultState, error) {
	s, err := c.Snapshot(ctx)
	return s.VaultState, err
}

// Snapshot reads the vault at the node's head, in one call.
func (c *Client) Snapshot(ctx context.Context) (Snapshot, error) {
	r := c.atHead(ctx)
	var full bindings.FullSnapshotOutput
	if c.version < 2 {
		full.S = read(r, c.address, contract.PackSnapshot(), contract.UnpackSnapshot)
	} else {
		full = read(r, c.address, contract.PackFullSnapshot(), contract.UnpackFullSnapshot)
	}
	if r.err != nil {
		return Snapshot{}, fmt.Errorf("read the vault: %w", r.err)
	}
	s := &full.S
	snapshot := Snapshot{
		VaultState:     c.state(r.block.Uint64(), s),
		Status:         statusOf(s.Status),
		SharePrice:     saturate[market.Price](s.SharePrice),
		Recovering:     s.Recovering,
		PurchaseBudget: bps(s.PurchaseBudgetPpm.Uint64()),
		SaleBudget:     bps(s.SaleBudgetPpm.Uint64()),
		ReportBudget:   bps(s.ReportBudgetPpm.Uint64()),
	}
	snapshot.AcceptedSharePrice, snapshot.ExitAssets, snapshot.EntryAssets = snapshot.SharePrice, snapshot.TotalAssets, snapshot.TotalAssets
	if c.version >= 2 {
		snapshot.add(&full.E)
	}
	return snapshot, nil
}

func (s *Snapshot) add(e *bindings.Extras) {
	s.AcceptedSharePrice = saturate[market.Price](e.AcceptedSharePrice)
	s.ExitAssets, s.EntryAssets = usd(e.ExitAssets), usd(e.EntryAssets)
	s.Bounds, s.Fees, s.AllowListOn = decodeBounds(e.Bounds), decodeFeeState(e), e.AllowListOn
	s.CanStop, s.Stopped, s.MaxPriceMove, s.FeedsApart = true, e.Stopped, s.Bounds.MaxPriceMove, s.Status == StatusFeedsApart
}

func (c *Client) state(block uint64, s *bindings.Snapshot) market.VaultState {
	p := s.Position
	return market.VaultState{
		Block:         block,
		Time:          instant(s.Time.Uint64(), time.Second),
		Cash:          usd(s.Cash),
		Spot:          c.qty(s.Spot),
		UncountedCash: usd(s.UncountedCash),
		UncountedSpot: c.qty(s.UncountedSpot),
		Owed:          usd(s.Owed),
		Shares:        wholeShares(s.Shares),
		QueuedShares:  wholeShares(s.QueuedShares),
		OldestRequest: instant(s.OldestRequestAt.Uint64(), time.Second),
		TotalAssets:   usd(s.TotalAssets),
		Report: market.VaultReport{
			ObservedAt: instant(p.ObservedAtMs, time.Millisecond),
			Margin:     market.USD(p.Margin),
			Short:      market.Qty(p.Short),
			Price:      market.Price(p.Price),
			ToAccount:  usd(p.ToAccount),
			ToVault:    usd(p.ToVault),
			EntryCost:  bps(p.EntryCostPpm),
			ExitCost:   bps(p.ExitCostPpm),
		},
		ReportedAt:    instant(p.ReportedAt, time.Second),
		NeedsReport:   s.NeedsReport,
		UnderReview:   s.UnderReview,
		Paused:        s.Paused,
		Open:          statusOf(s.Status) == StatusOpen,
		TokenPrice:    market.Price(s.Prices.Token),
		PerpPrice:     market.Price(s.Prices.Perp),
		PricesFresh:   s.Prices.Fresh,
		MarginRoom:    usd(s.MarginRoom),
		EntryCost:     bps(s.EntryCostPpm.Uint64()),
		ExitCost:      bps(s.ExitCostPpm.Uint64()),
		MaxCost:       bps(s.MaxCostPpm.Uint64()),
		CashAtAccount: usd(s.CashAtAccount),
	}
}
