package paper

import (
	"errors"
	"fmt"
	"time"

	"basiskeeper/market"
)

// The limits of a vault that is deployed with its defaults.
const (
	marginCap                 = 0.5
	defaultMaxCost market.Bps = 150
)

type vaultState struct {
	Nonce uint64 `json:"nonce"`
	// Parted is set once a paper transaction has moved money that the real vault still has.
	Parted bool `json:"parted"`

	Cash          market.USD `json:"cash_usd"`
	Spot          market.Qty `json:"spot"`
	UncountedCash market.USD `json:"uncounted_cash_usd"`
	UncountedSpot market.Qty `json:"uncounted_spot"`
	Owed          market.USD `json:"owed_usd"`
	CashAtAccount market.USD `json:"cash_at_account_usd"`

	Shares        float64   `json:"shares"`
	QueuedShares  float64   `json:"queued_shares"`
	OldestRequest time.Time `json:"oldest_request"`

	Report      market.VaultReport `json:"report"`
	ReportedAt  time.Time          `json:"reported_at"`
	NeedsReport bool               `json:"needs_report"`

	Receipts []receipt           `json:"receipts"`
	Exits    []market.VaultEvent `json:"exits"`
}

func (v *vaultState) block() uint64 { return v.Nonce + 1 }

// show returns the vault as it would describe itself, with the feeds and the owner's word of around.
func (v *vaultState) show(now time.Time, around market.VaultState) market.VaultState {
	r := v.Report
	outside := r.Margin - r.Short.At(around.PerpPrice-r.Price) + r.ToAccount + r.ToVault
	total := max(v.Cash-v.Owed+v.Spot.At(around.TokenPrice)+outside, 0)
	return market.VaultState{
		Block: v.block(), Time: now,
		Cash: v.Cash, Spot: v.Spot, UncountedCash: v.UncountedCash, UncountedSpot: v.UncountedSpot, Owed: v.Owed,
		Shares: v.Shares, QueuedShares: v.QueuedShares, OldestRequest: v.OldestRequest, TotalAssets: total,
		Report: r, ReportedAt: v.ReportedAt, NeedsReport: v.NeedsReport, UnderReview: around.UnderReview, Paused: around.Paused,
		Open:       around.PricesFresh && !around.Paused && !around.UnderReview && !v.NeedsReport,
		TokenPrice: around.TokenPrice, PerpPrice: around.PerpPrice, PricesFresh: around.PricesFresh,
		MarginRoom: max(total.Times(marginCap)-max(outside, 0), 0),
		EntryCost:  min(r.EntryCost, around.MaxCost), ExitCost: min(r.ExitCost, around.MaxCost), MaxCost: around.MaxCost,
		CashAtAccount: v.CashAtAccount,
	}
}

// run applies a call as the vault would. One that reverts changes nothing.
func (s *state) run(now time.Time, call market.Call, around market.VaultState, options *Options) ([]market.VaultEvent, error) {
	v, shown := &s.Vault, s.Vault.show(now, around)
	var event market.VaultEvent
	var err error
	switch {
	case now.After(call.Deadline):
		err = errors.New("its deadline has passed")
	case call.Kind == market.CallSwap:
		event, err = v.swap(call.Swap, &shown)
	case call.Kind == market.CallSendMargin:
		event, err = s.sendMargin(call.USD, options.dispatch(now, call.Route, call.USD, false), &shown)
	case call.Kind == market.CallBridge:
		return nil, s.bridge(options.dispatch(now, market.Bridge2, call.USD, false))
	case call.Kind == market.CallReport:
		event, err = v.report(now, call.Report)
	case call.Kind == market.CallFulfil:
		event, err = v.fulfil(call.USD, &shown)
	default:
		err = fmt.Errorf("the vault has no call %q", call.Kind)
	}
	if err != nil {
		return nil, err
	}
	v.Parted = v.Parted || call.Kind != market.CallReport || call.Report.CountCash > 0 || call.Report.CountSpot > 0
	return []market.VaultEvent{event}, nil
}

// swap fills at the route's quote.
func (v *vaultState) swap(swap market.Swap, shown *market.VaultState) (market.VaultEvent, error) {
	cash, spot := swap.Quote.USD, -swap.Quote.Qty
	if swap.Quote.BuySpot {
		cash, spot = -cash, -spot
	}
	switch {
	case swap.Quote.USD <= 0 || swap.Quote.Qty <= 0:
		return market.VaultEvent{}, errors.New("the swap would move nothing")
	case !shown.PricesFresh:
		return market.VaultEvent{}, errors.New("the vault has no fresh price")
	case swap.Quote.BuySpot && (shown.Paused || shown.UnderReview):
		return market.VaultEvent{}, errors.New("the vault buys nothing while it is paused or under review")
	case v.Cash+cash < v.Owed || v.Spot+spot < 0:
		return market.VaultEvent{}, fmt.Errorf("the swap pays more than the vault's %s USD or %s spot", v.Cash-v.Owed, v.Spot)
	}
	v.Cash, v.Spot, v.NeedsReport = v.Cash+cash, v.Spot+spot, true
	return market.VaultEvent{Kind: market.Swapped, Swap: swap.Quote}, nil
}

func (s *state) sendMargin(amount market.USD, t transit, shown *market.VaultState) (market.VaultEvent, error) {
	v := &s.Vault
	if most := min(v.Cash-v.Owed, shown.MarginRoom); amount > most || t.Amount <= 0 {
		return market.VaultEvent{}, fmt.Errorf("margin must be more than the route's fee and at most %s USD, not %s", most, amount)
	}
	v.Cash, v.Report.ToAccount = v.Cash-amount, v.Report.ToAccount+amount
	if t.Route == market.Bridge2 {
		v.CashAtAccount += amount
	} else {
		s.Transit = append(s.Transit, t)
	}
	return market.VaultEvent{Kind: market.MarginSent, USD: amount}, nil
}

func (s *state) bridge(t transit) error {
	if t.Amount <= 0 || t.Amount > s.Vault.CashAtAccount {
		return fmt.Errorf("the account's address holds %s USD, not %s", s.Vault.CashAtAccount, t.Amount)
	}
	s.Vault.CashAtAccount -= t.Amount
	s.Transit = append(s.Transit, t)
	return nil
}

func (v *vaultState) report(now time.Time, r market.VaultReport) (market.VaultEvent, error) {
	if r.CountCash > v.UncountedCash || r.CountSpot > v.UncountedSpot {
		return market.VaultEvent{}, errors.New("the report counts more than has arrived")
	}
	v.Cash, v.UncountedCash = v.Cash+r.CountCash, v.UncountedCash-r.CountCash
	v.Spot, v.UncountedSpot = v.Spot+r.CountSpot, v.UncountedSpot-r.CountSpot
	r.CountCash, r.CountSpot = 0, 0
	v.Report, v.ReportedAt, v.NeedsReport = r, now, false
	return market.VaultEvent{Kind: market.Reported}, nil
}

// fulfil pays the queue at the share price less the exit cost. The last to leave pay none, since no one is left to keep it.
func (v *vaultState) fulfil(most market.USD, shown *market.VaultState) (market.VaultEvent, error) {
	most = min(most, v.Cash-v.Owed)
	switch {
	case !shown.Open:
		return market.VaultEvent{}, errors.New("the vault cannot price its shares now")
	case v.QueuedShares <= 0 || most <= 0:
		return market.VaultEvent{}, errors.New("the queue is empty, or there is no cash for it")
	}
	shares, paid := v.QueuedShares, shown.TotalAssets
	if shares < v.Shares || paid > most {
		paid = paid.Times(shares / v.Shares * (1 - shown.ExitCost.Fraction()))
	}
	if paid > most {
		shares, paid = shares*float64(most)/float64(paid), most
	}
	v.Owed, v.Shares, v.QueuedShares = v.Owed+paid, v.Shares-shares, v.QueuedShares-shares
	if v.QueuedShares == 0 {
		v.OldestRequest = time.Time{}
	}
	return market.VaultEvent{Kind: market.Withdrawn, USD: paid, Shares: shares}, nil
}
