package fund

import (
	"testing"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/command"
	mt "basiskeeper/internal/core/machine/machinetest"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

const (
	usd   = market.Dollar
	grand = 1000 * usd
	coin  = market.Coin
)

type rig struct {
	*mt.Rig
	sender   *tx.Sender
	reporter *Reporter
	vault    *market.VaultState
	outside  Outside
}

// reported has a vault whose last report is true and new.
func reported(t *testing.T) *rig {
	r := &rig{Rig: mt.New(t).Informed(), outside: Outside{Mark: mt.Mark, Sound: true}}
	r.sender, r.vault = r.Sender(nil), &r.Facts.Vault.Vault
	r.vault.Report = market.VaultReport{Margin: 50 * grand, Short: 100 * coin, Price: mt.Mark}
	r.reporter = NewReporter(r.Facts, r.sender, time.Hour, ReportMemory{ReportedAt: mt.Start})
	return r
}

// finish takes the report being signed to its receipt, and returns it.
func (r *rig) finish(d controller.Decision, succeeds bool) market.VaultReport {
	r.Helper()
	call := r.SignTx()
	r.reporter.Act(r.Turn, &d, &controller.State{})
	r.reporter.Settled(r.Turn, r.Mine(r.sender, succeeds).Action)
	return call.Report
}

func TestAReportIsDueWhenTheVaultsPictureIsOldAndOursIsSound(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*rig)
		due    bool
	}{
		"nothing new":              {func(*rig) {}, false},
		"an hour on":               {func(r *rig) { r.Pass(time.Hour) }, true},
		"our clock was set back":   {func(r *rig) { r.Pass(-time.Hour) }, true},
		"a swap":                   {func(r *rig) { r.vault.NeedsReport = true }, true},
		"the short has changed":    {func(r *rig) { r.Facts.Account.Short -= coin }, true},
		"margin on its way":        {func(r *rig) { r.outside.ToAccount = grand }, true},
		"a withdrawal on its way":  {func(r *rig) { r.outside.ToVault = grand }, true},
		"in mid-trade":             {func(r *rig) { r.vault.NeedsReport, r.outside.Trading = true, true }, false},
		"cash lands in mid-trade":  {func(r *rig) { r.vault.UncountedCash, r.outside.Trading = grand, true }, true},
		"a gift of a dollar":       {func(r *rig) { r.vault.UncountedCash = usd }, false},
		"in doubt":                 {func(r *rig) { r.vault.UncountedCash, r.outside.Sound = grand, false }, false},
		"before the first deposit": {func(r *rig) { *r.vault = market.VaultState{UncountedCash: grand} }, false},
	} {
		r := reported(t)
		c.change(r)
		mt.Want(t, name, r.reporter.Due(r.Turn, &r.outside), c.due)
	}
}

func TestAReportTellsTheAccountAtTheMarkWithCostsWithinTheOwnersCap(t *testing.T) {
	r := reported(t)
	r.vault.UncountedCash, r.vault.UncountedSpot = 30*usd, coin
	r.outside = Outside{Mark: 2100 * market.OnePrice, ToAccount: grand, ToVault: 2 * grand, EntryCost: -3, ExitCost: 900, Sound: true}
	r.Pass(2 * time.Hour)
	r.reporter.Report(r.Turn, &r.outside)
	mt.Want(t, "report", r.finish(controller.Decision{}, true), market.VaultReport{
		ObservedAt: mt.Start, Margin: 40 * grand, Short: 100 * coin, Price: r.outside.Mark,
		ToAccount: grand, ToVault: 2 * grand, CountCash: 30 * usd, CountSpot: coin, ExitCost: 150,
	})
	mt.Want(t, "due again", r.reporter.Due(r.Turn, &r.outside), false)
}

func TestMarginThatCannotBeFetchedIsNotReported(t *testing.T) {
	for _, account := range []market.Account{{RawUSD: usd}, {RawUSD: grand, Short: coin}} {
		r := reported(t)
		r.Facts.Account.Account = account
		r.reporter.Report(r.Turn, &r.outside)
		mt.Want(t, "margin", r.SignTx().Report.Margin, 0)
	}
}

func TestCountingCashTellsTheValueThatIsBelievedAndKeepsTheVaultShut(t *testing.T) {
	const feed = 1950 * market.OnePrice
	for name, c := range map[string]struct {
		withdrawing, margin market.USD
		short               market.Qty
	}{
		"hedged":                  {0, 55 * grand, 100 * coin},
		"a withdrawal is pending": {20 * grand, 35 * grand, 100 * coin},
		"after a cut":             {0, 133 * grand, 60 * coin},
	} {
		r := reported(t)
		r.vault.UncountedCash, r.vault.PerpPrice, r.outside.Withdrawing, r.Facts.Account.Short = 20*grand, feed, c.withdrawing, c.short
		r.reporter.Count(r.Turn, &r.outside)
		got := r.finish(controller.Decision{Count: 20 * grand, Urgency: controller.Urgent}, true)
		assets := r.vault.Spot.At(feed) + r.vault.Cash + got.Margin
		if got.CountCash != 20*grand || got.Price != feed || got.Margin != c.margin || got.Short > c.short || (r.vault.Spot-got.Short).At(feed) < assets.Times(0.03) {
			t.Errorf("%s: reported %+v", name, got)
		}
		mt.Want(t, name+": a true report is due", r.reporter.Due(r.Turn, &r.outside), got.Short != c.short)
	}
}

func TestCountingCashIsDatedAfterOurWithdrawalAndLeavesOutADepositThatHasLanded(t *testing.T) {
	r := reported(t)
	r.vault.UncountedCash = grand
	r.outside.ToAccount, r.outside.Surplus, r.outside.WithdrawnBy = 5*grand, 2*grand, mt.Start.Add(time.Minute)
	r.reporter.Count(r.Turn, &r.outside)
	got := r.SignTx().Report
	mt.Want(t, "on its way", got.ToAccount, 3*grand)
	mt.Want(t, "observed", got.ObservedAt, r.outside.WithdrawnBy)
}

func TestAReportGivesWayToWhatCannotWait(t *testing.T) {
	for name, c := range map[string]struct {
		d                        controller.Decision
		counts, halted, launched bool
	}{
		"a routine post":           {d: controller.Decision{Post: grand}, launched: true},
		"an urgent hold":           {d: controller.Decision{Urgency: controller.Urgent}, launched: true},
		"a prompt post":            {d: controller.Decision{Post: grand, Urgency: controller.Prompt}},
		"a halt":                   {halted: true},
		"a count no longer needed": {counts: true},
	} {
		r := reported(t)
		if c.counts {
			r.reporter.Count(r.Turn, &r.outside)
		} else {
			r.reporter.Report(r.Turn, &r.outside)
		}
		r.SignTx()
		r.reporter.Act(r.Turn, &c.d, &controller.State{Halted: c.halted})
		mt.Want(t, name, r.sender.InFlight() != nil, c.launched)
		mt.Want(t, name+": busy", r.reporter.Busy(), false)
	}
}

func TestAReportThatFailsIsDueAgainAfterAGrowingPause(t *testing.T) {
	r := reported(t)
	r.Pass(time.Hour)
	r.reporter.Report(r.Turn, &r.outside)
	r.finish(controller.Decision{}, false)
	for _, pause := range []time.Duration{5 * time.Second, 10 * time.Second} {
		r.Pass(pause - 1)
		mt.Want(t, "due early", r.reporter.Due(r.Turn, &r.outside), false)
		r.Pass(1)
		mt.Want(t, "due", r.reporter.Due(r.Turn, &r.outside), true)
		r.reporter.Report(r.Turn, &r.outside)
		mt.Take[command.SignTx](r.Rig).Fail(market.ErrReverted)
		r.reporter.Act(r.Turn, &controller.Decision{}, &controller.State{})
	}
}
