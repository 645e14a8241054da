package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"text/tabwriter"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"basiskeeper/internal/operator/setup"
	"basiskeeper/market"
	"basiskeeper/vault"
)

type vaultStatus struct {
	Vault      common.Address `json:"vault"`
	Network    market.Network `json:"network"`
	Status     vault.Status   `json:"status"`
	Recovering bool           `json:"recovering"`

	TotalAssets   market.USD   `json:"total_assets_usd"`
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
	Holder *holderStatus     `json:"holder,omitempty"`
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
}

func newVaultStatusCommand() *cobra.Command {
	var f vaultFlags
	var holderFlag addressFlag
	command := &cobra.Command{
		Use:   "status",
		Short: "Show the vault's money, roles and limits, and a holder's stake",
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
		Vault: v.Address(), Network: session.Config.Network, Status: s.Status, Recovering: s.Recovering,
		TotalAssets: s.TotalAssets, SharePrice: s.SharePrice, Shares: s.Shares, QueuedShares: s.QueuedShares,
		Cash: s.Cash, Owed: s.Owed, UncountedCash: s.UncountedCash, Spot: s.Spot, EntryCost: s.EntryCost, ExitCost: s.ExitCost,
		Report: s.Report, ReportedAt: s.ReportedAt, Terms: v.Terms(), Roles: roles, Routers: routers, Limits: map[string]string{},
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
		}
	}
	return status, err
}

func (s vaultStatus) print(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	row := func(label, format string, args ...any) { fmt.Fprintf(w, label+"\t"+format+"\n", args...) }
	row("Vault", "%s on %s", s.Vault, s.Network)
	row("Status", "%s", s.Status.Explain())
	if s.Recovering {
		row("", "the owner is winding it down: no entry, and exit is free")
	}
	row("Assets", "%s USDC", s.TotalAssets)
	row("Share price", "%s USDC, with %.6f shares, %.6f of them queued", s.SharePrice, s.Shares, s.QueuedShares)
	row("Costs", "%g bps to enter, up to %g to leave", s.EntryCost, s.ExitCost)
	row("Cash", "%s USDC, of which %s is owed; %s more is uncounted", s.Cash, s.Owed, s.UncountedCash)
	row("Spot", "%s of the token %s", s.Spot, s.Terms.Token)
	row("Account", "%s", s.Terms.Account)
	if r := s.Report; s.ReportedAt.IsZero() {
		row("Last report", "none yet; %s USDC sent as margin", r.ToAccount)
	} else {
		row("Last report", "%s: margin %s USDC, short %s, in transit %s USDC", formatTime(s.ReportedAt), r.Margin, r.Short, r.ToAccount+r.ToVault)
	}
	row("Owner", "%s", s.Roles.Owner)
	if s.Roles.PendingOwner != (common.Address{}) {
		row("Offered to", "%s", s.Roles.PendingOwner)
	}
	row("Keeper", "%s", setup.OrNone(s.Roles.Keeper))
	row("Guardian", "%s", setup.OrNone(s.Roles.Guardian))
	for _, router := range s.Routers {
		row("Router", "%s", router)
	}
	if h := s.Holder; h != nil {
		row("\nHolder", "%s, with %s USDC in the wallet", h.Address, h.USDC)
		row("Holds", "%s shares, worth %s USDC; %s USDC can leave at once", h.Shares, h.Value, h.AtOnce)
		row("Queued", "%s shares, worth %s USDC", h.QueuedShares, h.QueuedValue)
		row("Claimable", "%s USDC", h.Claimable)
	}
	fmt.Fprintln(w, "\nLimits")
	for _, l := range limitsOf(new(vault.Limits)) {
		row("  "+l.name, "%s", s.Limits[l.name])
	}
	return w.Flush()
}
