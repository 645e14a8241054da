package main

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/vault"
)

type vaultStatus struct {
	Vault   common.Address `json:"vault"`
	Network market.Network `json:"network"`
	// Sandbox says that a sandbox poses as the network.
	Sandbox    bool         `json:"sandbox"`
	Version    int          `json:"version"`
	Status     vault.Status `json:"status"`
	Recovering bool         `json:"recovering"`
	// Stopped is the keeper's stop, which another status may hide.
	Stopped     bool `json:"stopped"`
	AllowListOn bool `json:"allow_list_on"`

	TotalAssets market.USD `json:"total_assets_usd"`
	// SharePrice is the last report's, even under review. It is the one that accept-report takes.
	SharePrice    market.Price `json:"share_price"`
	Shares        float64      `json:"shares"`
	QueuedShares  float64      `json:"queued_shares"`
	Cash          market.USD   `json:"cash_usd"`
	Owed          market.USD   `json:"owed_usd"`
	UncountedCash market.USD   `json:"uncounted_cash_usd"`
	Spot          market.Qty   `json:"spot"`
	EntryCost     market.Bps   `json:"entry_cost_bps"`
	ExitCost      market.Bps   `json:"exit_cost_bps"`

	Report     market.VaultReport `json:"report"`
	ReportedAt time.Time          `json:"reported_at,omitzero"`
	Terms      vault.Terms        `json:"terms"`
	Roles      vault.Roles        `json:"roles"`
	Routers    []common.Address   `json:"routers"`
	// Limits are written as their flags take them.
	Limits map[string]string `json:"limits"`
	// A vault of version 1 has no Pricing, Bounds or Fees.
	Pricing *pricingStatus `json:"pricing,omitempty"`
	Bounds  *boundsStatus  `json:"bounds,omitempty"`
	Fees    *feeStatus     `json:"fees,omitempty"`
	Holder  *holderStatus  `json:"holder,omitempty"`

	// explanation is Status in words.
	explanation string
}

// pricingStatus has the prices of one share, before any cost.
type pricingStatus struct {
	Accepted market.Price `json:"accepted_share_price"`
	Entry    market.Price `json:"entry_share_price"`
	Exit     market.Price `json:"exit_share_price"`
}

type boundsStatus struct {
	MaxPriceMove market.Bps `json:"max_price_move_bps"`
	MinMargin    market.Bps `json:"min_margin_bps"`
	MaxFeedGap   market.Bps `json:"max_feed_gap_bps"`
}

type feeStatus struct {
	Management    market.Bps     `json:"management_bps"`
	Performance   market.Bps     `json:"performance_bps"`
	Recipient     common.Address `json:"recipient"`
	DueShares     float64        `json:"due_shares"`
	HighWaterMark market.Price   `json:"high_water_mark"`
	Rise          *feeRise       `json:"rise,omitempty"`
}

type feeRise struct {
	Management  market.Bps `json:"management_bps"`
	Performance market.Bps `json:"performance_bps"`
	DueAt       time.Time  `json:"due_at"`
}

type holderStatus struct {
	Address      common.Address `json:"address"`
	Shares       json.Number    `json:"shares"`
	Value        market.USD     `json:"value_usd"`
	AtOnce       market.USD     `json:"withdrawable_usd"`
	QueuedShares json.Number    `json:"queued_shares"`
	QueuedValue  market.USD     `json:"queued_usd"`
	Claimable    market.USD     `json:"claimable_usd"`
	USDC         market.USD     `json:"wallet_usd"`
	// MayDeposit says that the vault would take a deposit now, and Barred that the allow-list is in the way.
	MayDeposit bool `json:"may_deposit"`
	Barred     bool `json:"barred"`
}

func newVaultStatusCommand() *cobra.Command {
	var f vaultFlags
	var holderFlag addressFlag
	command := &cobra.Command{
		Use:   "status",
		Short: "Show the vault's money, roles, fees and limits, and a holder's stake",
		Args:  cobra.NoArgs,
		RunE: func(c *cobra.Command, _ []string) error {
			s, err := f.connect(c)
			if err != nil {
				return err
			}
			defer s.Close()
			var holder common.Address
			if err := errors.Join(holderFlag.into(&holder), s.OpenVault(c.Context())); err != nil {
				return err
			}
			status, err := readVaultStatus(c.Context(), s, holder)
			switch {
			case err != nil:
				return err
			case f.asJSON:
				return printJSON(c.OutOrStdout(), status)
			}
			return status.print(c.OutOrStdout())
		},
	}
	f.register(command)
	holderFlag.register(command, "holder", "also show this `address`'s stake")
	return command
}

func readVaultStatus(ctx context.Context, session *setup.Session, holder common.Address) (vaultStatus, error) {
	v := session.Vault
	s, stateErr := v.Snapshot(ctx)
	roles, rolesErr := v.Roles(ctx)
	routers, routersErr := v.Routers(ctx)
	limits, limitsErr := v.Limits(ctx)
	status := vaultStatus{
		Vault: v.Address(), Network: session.Config.Network, Sandbox: session.Config.Sandbox, Status: s.Status, Recovering: s.Recovering,
		TotalAssets: s.TotalAssets, SharePrice: s.SharePrice, Shares: s.Shares, QueuedShares: s.QueuedShares,
		Cash: s.Cash, Owed: s.Owed, UncountedCash: s.UncountedCash, Spot: s.Spot, EntryCost: s.EntryCost, ExitCost: s.ExitCost,
		Report: s.Report, ReportedAt: s.ReportedAt, Terms: v.Terms(), Roles: roles, Routers: routers, Limits: map[string]string{},
		Version: v.Version(), Stopped: s.Stopped, AllowListOn: s.AllowListOn, explanation: setup.ExplainStatus(s, v.Version()),
	}
	if v.Version() >= 2 {
		status.Pricing = &pricingStatus{Accepted: s.AcceptedSharePrice, Entry: setup.EntryPrice(s), Exit: setup.ExitPrice(s)}
		status.Bounds, status.Fees = (*boundsStatus)(&s.Bounds), feeStatusOf(s.Fees)
	}
	for _, l := range limitsOf(&limits) {
		status.Limits[l.name] = l.value.String()
	}
	if err := errors.Join(stateErr, rolesErr, routersErr, limitsErr); err != nil || holder == (common.Address{}) {
		return status, err
	}
	h, err := v.Holdings(ctx, holder)
	if err == nil {
		status.Holder = &holderStatus{
			Address: holder, Shares: json.Number(setup.Shares(h.Shares)), Value: h.Value, AtOnce: h.MaxWithdraw,
			QueuedShares: json.Number(setup.Shares(h.QueuedShares)), QueuedValue: h.QueuedValue, Claimable: h.Claimable, USDC: h.USDC,
			MayDeposit: h.MaxDeposit > 0, Barred: h.Barred,
		}
	}
	return status, err
}

func feeStatusOf(f vault.FeeState) *feeStatus {
	status := &feeStatus{
		Management: f.Rates.Management, Performance: f.Rates.Performance, Recipient: f.Recipient, DueShares: f.DueShares, HighWaterMark: f.HighWaterMark,
	}
	if !f.NextAt.IsZero() {
		status.Rise = &feeRise{Management: f.Next.Management, Performance: f.Next.Performance, DueAt: f.NextAt}
	}
	return status
}
