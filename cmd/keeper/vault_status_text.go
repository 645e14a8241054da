package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/vault"
)

// statusRow writes one labelled line of the status.
type statusRow func(label, format string, args ...any)

func (s vaultStatus) print(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	row := func(label, format string, args ...any) { fmt.Fprintf(w, label+"\t"+format+"\n", args...) }
	for _, section := range []func(statusRow){s.printState, s.printPrices, s.printMoney, s.printFees, s.printRoles, s.printHolder} {
		section(row)
	}
	fmt.Fprintln(w, "\nLimits")
	for _, l := range limitsOf(new(vault.Limits)) {
		row("  "+l.name, "%s", s.Limits[l.name])
	}
	if s.Bounds != nil {
		fmt.Fprintln(w, "\nBounds")
		for _, bound := range boundsOf((*vault.Bounds)(s.Bounds)) {
			row("  "+bound.name, "%s", bound.value)
		}
	}
	return w.Flush()
}

func (s vaultStatus) printState(row statusRow) {
	row("Vault", "%s on %s, of version %d", s.Vault, journal.Owner{Sandbox: s.Sandbox, Network: s.Network}.Place(), s.Version)
	row("Status", "%s", s.explanation)
	if s.Recovering {
		row("", "the owner is winding it down: no entry, and exit is free")
	}
	switch {
	case s.Version < 2:
		row("", "this version has no bounds, keeper's stop, fees or allow-list: see docs/vault.md")
	case s.Stopped:
		row("Keeper's stop", "on: the keeper lifts it, or the owner with keeper vault lift-stop")
	default:
		row("Keeper's stop", "off")
	}
}

func (s vaultStatus) printPrices(row statusRow) {
	p := s.Pricing
	if p == nil {
		p = &pricingStatus{Accepted: s.SharePrice, Entry: s.SharePrice, Exit: s.SharePrice}
	}
	row("Assets", "%s USDC", s.TotalAssets)
	row("Share price", "%s USDC, with %.6f shares, %.6f of them queued", p.Accepted, s.Shares, s.QueuedShares)
	if s.SharePrice != p.Accepted {
		row("Claimed", "%s USDC a share by the last report, which is not accepted", s.SharePrice)
	}
	if p.Entry != p.Exit {
		row("Priced at", "%s USDC a share to enter and %s to leave, before costs", p.Entry, p.Exit)
	}
	row("Costs", "%g bps to enter, up to %g to leave", s.EntryCost, s.ExitCost)
}

func (s vaultStatus) printMoney(row statusRow) {
	row("Cash", "%s USDC, of which %s is owed; %s more is uncounted", s.Cash, s.Owed, s.UncountedCash)
	row("Spot", "%s of the token %s", s.Spot, s.Terms.Token)
	row("Account", "%s", s.Terms.Account)
	if r := s.Report; s.ReportedAt.IsZero() {
		row("Last report", "none yet; %s USDC sent as margin", r.ToAccount)
	} else {
		row("Last report", "%s: margin %s USDC, short %s, in transit %s USDC", formatTime(s.ReportedAt), r.Margin, r.Short, r.ToAccount+r.ToVault)
	}
}

func (s vaultStatus) printFees(row statusRow) {
	f := s.Fees
	if f == nil {
		return
	}
	rates := vault.Fees{Management: f.Management, Performance: f.Performance}
	if rates == (vault.Fees{}) && f.Rise == nil {
		row("Fees", "none")
		return
	}
	row("Fees", "%s, paid to %s", setup.Rates(rates), f.Recipient)
	if rise := f.Rise; rise != nil {
		row("Rising to", "%s, at the first payment from %s on", setup.Rates(vault.Fees{Management: rise.Management, Performance: rise.Performance}), formatTime(rise.DueAt))
	}
	row("Fees due", "%.6f shares; the high-water mark is %s USDC", f.DueShares, f.HighWaterMark)
}

func (s vaultStatus) printRoles(row statusRow) {
	row("Owner", "%s", s.Roles.Owner)
	if s.Roles.PendingOwner != (common.Address{}) {
		row("Offered to", "%s", s.Roles.PendingOwner)
	}
	row("Keeper", "%s", setup.OrNone(s.Roles.Keeper))
	row("Guardian", "%s", setup.OrNone(s.Roles.Guardian))
	for _, router := range s.Routers {
		row("Router", "%s", router)
	}
	switch {
	case s.AllowListOn:
		row("Allow-list", "on: only listed addresses can deposit")
	case s.Version >= 2:
		row("Allow-list", "off")
	}
}

func (s vaultStatus) printHolder(row statusRow) {
	h := s.Holder
	if h == nil {
		return
	}
	row("\nHolder", "%s, with %s USDC in the wallet", h.Address, h.USDC)
	row("Holds", "%s shares, worth %s USDC; %s USDC can leave at once", h.Shares, h.Value, h.AtOnce)
	row("Queued", "%s shares, worth %s USDC", h.QueuedShares, h.QueuedValue)
	row("Claimable", "%s USDC", h.Claimable)
	switch {
	case h.MayDeposit:
		row("Deposits", "may deposit")
	case h.Barred:
		row("Deposits", "may not deposit: not on the allow-list")
	case s.Recovering || s.Status != vault.StatusOpen:
		row("Deposits", "may not deposit while the vault is shut to entry")
	default:
		row("Deposits", "may not deposit: the deposit cap is reached")
	}
}
