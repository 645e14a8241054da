package doctor

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/internal/operator/keys"
	"basiskeeper/market"
	"basiskeeper/risk"
	"basiskeeper/vault"
)

func (e *exam) checkVault(ctx context.Context) {
	const name = "vault"
	if e.c.Vault == none {
		e.skip(name, "none is set, so the dry run trades paper.capital_usd")
		return
	}
	client, err := vault.Open(ctx, e.node, e.c.Vault)
	if errors.Is(err, vault.ErrNotVault) {
		e.add(name, Fail, fmt.Sprintf("%s is not a basis vault on %s", e.c.Vault, e.place()), "correct vault, or make one with keeper vault deploy")
		return
	}
	if !e.fromNode(name, err) {
		return
	}
	state, err := client.Snapshot(ctx)
	if !e.fromNode(name, err) {
		return
	}
	switch {
	case state.Recovering:
		e.add(name, Warn, "the owner is winding it down", "name a keeper with keeper vault set-keeper to end the recovery")
	case state.Status != vault.StatusOpen:
		detail, fix := advice(errors.New(state.Status.Explain()))
		e.add(name, Warn, detail, fix)
	default:
		e.ok(name, "open, with %s USDC of assets, at %s", state.TotalAssets.Whole(), e.c.Vault)
	}
	e.checkVersion(client.Version())
	e.compareTerms(client.Terms())
	e.vault, e.state, e.terms = client, &state, client.Terms()
	if !e.Quick {
		e.checkLogs(ctx)
	}
}

func (e *exam) compareTerms(actual vault.Terms) {
	const name = "vault terms"
	before := len(e.checks)
	for _, term := range []struct {
		key            string
		wanted, actual common.Address
	}{
		{"account", e.terms.Account, actual.Account},
		{"arbitrum.usdc", e.terms.USDC, actual.USDC},
		{"arbitrum.token", e.terms.Token, actual.Token},
		{"arbitrum.token_feed", e.terms.TokenFeed, actual.TokenFeed},
		{"arbitrum.perp_feed", e.terms.PerpFeed, actual.PerpFeed},
		{"arbitrum.sequencer_feed", e.terms.SequencerFeed, actual.SequencerFeed},
		{"margin.cctp_messenger", e.terms.Messenger, actual.Messenger},
		{"margin.cctp_forwarder", e.terms.Forwarder, actual.Forwarder},
	} {
		if term.wanted != none && term.wanted != term.actual {
			e.add(name, Fail, fmt.Sprintf("%s is %s, and the vault has %s", term.key, term.wanted, term.actual),
				"check vault and coin; if both are right, set "+term.key+" to the vault's")
		}
	}
	if master := keys.Address(e.Keys.Master); master != none && master != actual.Account {
		e.add(name, Fail, fmt.Sprintf("the master key is that of %s, and the vault sends margin to %s", master, actual.Account), "give that account's key as keys.master")
	}
	if actual.Messenger == none && (e.c.Margin.Route != market.Bridge2 || e.c.Margin.Bridge == none) {
		e.failLive(name, "the vault was deployed without CCTP", "set margin.route to bridge2")
	}
	if len(e.checks) == before {
		e.ok(name, "its tokens, feeds and margin route are those of the settings, and margin goes to %s", actual.Account)
	}
}

func (e *exam) checkRoles(ctx context.Context) {
	const name = "roles"
	if e.vault == nil {
		return
	}
	roles, err := e.vault.Roles(ctx)
	if !e.fromNode(name, err) {
		return
	}
	switch keeper := keys.Address(e.Keys.Keeper); {
	case e.live() && roles.Keeper != keeper:
		e.add(name, Fail, fmt.Sprintf("the vault's keeper is %s, and the keeper key is that of %s", roles.Keeper, keeper),
			fmt.Sprintf("correct keys.keeper, or have the owner run keeper vault set-keeper %s", keeper))
	case roles.Keeper == none:
		e.add(name, Warn, "the vault has no keeper", "have the owner run keeper vault set-keeper")
	case roles.Owner == roles.Keeper:
		e.add(name, Warn, "the keeper key also owns the vault, so no limit binds whoever steals it", "hand the vault over with keeper vault transfer-ownership")
	default:
		e.ok(name, "owner %s, keeper %s", roles.Owner, roles.Keeper)
	}
	e.checkRouters(ctx)
}

func (e *exam) checkRouters(ctx context.Context) {
	const name = "routers"
	allowed, err := e.vault.Routers(ctx)
	if !e.fromNode(name, err) {
		return
	}
	var wanted []common.Address
	if e.c.OneInch.URL != "" {
		wanted = append(wanted, e.c.OneInch.Router)
	}
	if u := &e.c.Uniswap; u.Enabled && u.Router != none {
		wanted = append(wanted, u.Router)
	}
	missing := slices.DeleteFunc(slices.Clone(wanted), func(router common.Address) bool { return slices.Contains(allowed, router) })
	for _, router := range missing {
		detail, fix := fmt.Sprintf("the vault does not allow the router %s", router), fmt.Sprintf("have the owner run keeper vault allow-router %s", router)
		if e.live() && len(missing) == len(wanted) {
			e.failUnlessHolding(name, detail, fix)
		} else {
			e.add(name, Warn, detail, fix)
		}
	}
	if len(missing) == 0 {
		e.ok(name, "the vault allows the router of every route that is on")
	}
}

func (e *exam) checkLimits(ctx context.Context) {
	const name = "vault limits"
	if e.vault == nil {
		return
	}
	limits, err := e.vault.Limits(ctx)
	if !e.fromNode(name, err) {
		return
	}
	e.limits = &limits
	c, before := e.c, len(e.checks)
	// One missed report must not close the vault.
	if 2*c.Pace.Report > limits.MaxReportAge {
		e.add(name, Warn, fmt.Sprintf("pace.report is %s, and the vault closes when a report is %s old", risk.Span(c.Pace.Report), risk.Span(limits.MaxReportAge)),
			"set pace.report to "+risk.Span(limits.MaxReportAge/2)+" or less")
	}
	if c.Margin.CCTPMaxFee > limits.MaxTransferFee && c.Margin.Route != market.Bridge2 {
		e.failLive(name, fmt.Sprintf("margin.cctp_max_fee_usd is %s, and the vault sends no margin that offers over %s", c.Margin.CCTPMaxFee, limits.MaxTransferFee),
			"lower margin.cctp_max_fee_usd")
	}
	room := e.checkMarginCap(name, limits.MarginCap.Fraction())
	if c.Trade.EmergencyBudget > limits.SaleLoss {
		e.add(name, Warn, fmt.Sprintf("trade.emergency_budget_bps is %g, and the vault refuses a sale that loses over %g", c.Trade.EmergencyBudget, limits.SaleLoss),
			"have the owner run keeper vault set-limits --sale-loss-bps")
	}
	if len(e.checks) == before {
		e.ok(name, "a report every %s against a maximum age of %s, with room for %s", risk.Span(c.Pace.Report), risk.Span(limits.MaxReportAge), room)
	}
}

// checkMarginCap warns if the band needs more margin than the vault would send. Otherwise it returns what there is room for.
func (e *exam) checkMarginCap(name string, marginCap float64) (room string) {
	const raiseCap = "have the owner run keeper vault set-limits --margin-cap-bps"
	if !e.corridor() {
		if target := e.c.Policy().Band.Target; target >= marginCap {
			e.add(name, Warn, fmt.Sprintf("the target of %g needs more margin than the vault's cap of %g of assets", target, marginCap), "lower band.target, or "+raiseCap)
		}
		return "the target's margin and an emergency sale"
	}
	// Only solvency's margin must fit. What a purchase would post beyond that can stay in the vault.
	if sellTo := e.lowestWalls().SellTo; sellTo >= marginCap {
		e.add(name, Warn, fmt.Sprintf("the corridor keeps alpha at %.3f or more, which needs more margin than the vault's cap of %g of assets", sellTo, marginCap), raiseCap)
	}
	return fmt.Sprintf("an emergency sale and for margin of %g of assets, beyond which the corridor's idle cash stays in the vault", marginCap)
}
