// Package fund is all that only a vault with shares needs: reports of what lies outside it, payment of the
// redemption queue, and depositors' flows. The other machines know cash and spot, and nothing of shares.
package fund

import (
	"cmp"
	"errors"
	"math"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/internal/core/tx"
	"basiskeeper/market"
)

// The vault shuts while spot and the reported short differ by 2% of its assets and 25 USD. These are twice that.
const (
	shutGap  = 0.04
	shutDust = 50 * market.Dollar
)

const (
	// leastGap keeps a price that swings from filling the chain's lane with reports.
	leastGap = 15 * time.Second
	// feedsApartEvery gives the vault its samples, which it takes 15 minutes apart.
	feedsApartEvery = 5 * time.Minute
)

// ReportMemory is what reporting keeps across a restart.
type ReportMemory struct {
	// ReportedAt is by our own clock. The chain's may differ by more than the time between reports.
	ReportedAt time.Time `json:"reported_at"`
}

// Outside is what the rest of the core knows that a report needs.
type Outside struct {
	Mark               market.Price
	ToAccount, ToVault market.USD
	// Withdrawing is the amount of a withdrawal that may have run.
	Withdrawing market.USD
	// WithdrawnBy is a time of the venue's that none of our withdrawals is later than.
	WithdrawnBy time.Time
	// Surplus is margin that the books do not explain.
	Surplus market.USD
	// EntryCost and ExitCost are what depositors should be charged.
	EntryCost, ExitCost market.Bps
	// Sound says that nothing is unsettled or in doubt, and Trading that a trade is open.
	Sound, Trading bool
	// Awaited says that the vault's stop waits for a report.
	Awaited bool
}

// Reporter tells the vault what lies outside it.
type Reporter struct {
	Memory ReportMemory
	facts  *facts.Facts
	sender *tx.Sender
	every  time.Duration

	draft tx.Draft
	// counting says that the draft is made for the sake of its cash.
	counting bool
	retry    machine.Timer
	// made counts this process's true reports.
	made int
}

// NewReporter returns one that reports at least so often.
func NewReporter(f *facts.Facts, sender *tx.Sender, every time.Duration, memory ReportMemory) *Reporter {
	return &Reporter{Memory: memory, facts: f, sender: sender, every: every}
}

// Busy reports whether a report is being signed.
func (r *Reporter) Busy() bool { return r.draft.Running() }

// BackingOff reports whether the last report failed a moment ago.
func (r *Reporter) BackingOff(turn *machine.Turn) bool { return !r.retry.Due(turn) }

// Due reports whether the vault's picture is out of date, and ours is good enough to replace it.
func (r *Reporter) Due(turn *machine.Turn, o *Outside) bool {
	vault := &r.facts.Vault.Vault
	last := &vault.Report
	switch {
	case !o.Sound || !r.retry.Due(turn):
		return false
	case vault.Shares == 0 && !vault.NeedsReport && last.Margin+last.ToAccount+last.ToVault == 0:
		return false // money reported before the first deposit would belong to nobody
	case vault.UncountedCash >= controller.MinTransfer:
		return true // it may be needed as margin, even in mid-trade
	}
	return !o.Trading && (vault.NeedsReport || o.Awaited || r.aboutToShut(turn, o.Mark) || last.Short != max(r.facts.Account.Short, 0) ||
		r.facts.Account.ForcedAt.After(last.ObservedAt) || last.ToAccount != o.ToAccount || last.ToVault != o.ToVault ||
		turn.Reached(r.Memory.ReportedAt.Add(r.every)) || r.Memory.ReportedAt.Sub(turn.Now) >= r.every)
}

// aboutToShut reports whether a report would keep the vault from shutting on the price, or help to end a gap between its feeds.
func (r *Reporter) aboutToShut(turn *machine.Turn, mark market.Price) bool {
	vault := &r.facts.Vault.Vault
	last := &vault.Report
	moved := last.Short > 0 && vault.MaxPriceMove > 0 && math.Abs(mark.Float()/last.Price.Float()-1) > vault.MaxPriceMove.Fraction()/2
	return moved && turn.Reached(r.Memory.ReportedAt.Add(leastGap)) || vault.FeedsApart && turn.Reached(r.Memory.ReportedAt.Add(feedsApartEvery))
}

// Report begins a report. The caller has had the vault and the account confirmed.
func (r *Reporter) Report(turn *machine.Turn, o *Outside) { r.begin(turn, r.figures(o, o.Mark), false) }

// Count begins a report that makes the vault's uncounted cash spendable, whatever is in doubt. The vault must not
// price shares by it, so it understates the short by enough to keep the vault shut, at the same value by the vault's feed.
func (r *Reporter) Count(turn *machine.Turn, o *Outside) {
	vault := &r.facts.Vault.Vault
	report := r.figures(o, cmp.Or(vault.PerpPrice, o.Mark))
	// Cash that has come while a withdrawal is unsettled is that withdrawal, and must not be in the account as well.
	report.Margin = max(report.Margin-min(o.Withdrawing, report.CountCash), 0)
	// A keeper with a new journal would take a withdrawal from after the report's time to be missing from it.
	report.ObservedAt = machine.Later(report.ObservedAt, o.WithdrawnBy)
	// Margin that has come while a deposit is on its way is that deposit.
	report.ToAccount -= min(o.Surplus, report.ToAccount)
	worth := vault.Spot.At(report.Price) + vault.Cash + report.CountCash + report.Margin + report.ToAccount + report.ToVault
	report.Short = max(min(report.Short, vault.Spot-(worth.Times(shutGap)+shutDust).Buys(report.Price)), 0)
	r.begin(turn, report, true)
}

func (r *Reporter) figures(o *Outside, price market.Price) market.VaultReport {
	account, vault := &r.facts.Account, &r.facts.Vault.Vault
	report := market.VaultReport{
		ObservedAt: account.Time, Margin: max(account.Margin(price), 0), Short: max(account.Short, 0), Price: price,
		ToAccount: o.ToAccount, ToVault: o.ToVault, CountCash: vault.UncountedCash, CountSpot: vault.UncountedSpot,
		EntryCost: min(max(o.EntryCost, 0), vault.MaxCost), ExitCost: min(max(o.ExitCost, 0), vault.MaxCost),
	}
	if account.Short == 0 && report.Margin < controller.Unwithdrawable {
		// Counting what cannot be fetched would leave the last redeemer waiting for it.
		report.Margin = 0
	}
	return report
}

func (r *Reporter) begin(turn *machine.Turn, report market.VaultReport, counting bool) {
	r.counting = counting
	r.draft.Begin(turn, r.sender, market.Call{Kind: market.CallReport, Report: report})
}

// Act launches a report that has been signed. One that is in the way of a more urgent decision, or has come into doubt, is dropped.
func (r *Reporter) Act(turn *machine.Turn, d *controller.Decision, s *controller.State) {
	unwanted := d.Count == 0
	if !r.counting {
		unwanted = s.Unsure || d.Count == 0 && d.Urgency > controller.Routine && d.Acts()
	}
	if r.Busy() && (s.Halted || unwanted) {
		r.draft.Drop()
		turn.Changed = true
	}
	if action, err := r.draft.Take(turn); err != nil {
		r.failed(turn, err)
	} else if action != nil {
		r.sender.Launch(turn, action)
	}
}

// Settled applies the outcome of a report.
func (r *Reporter) Settled(turn *machine.Turn, action *journal.Action) {
	if !action.Result.Succeeded {
		r.failed(turn, errors.New("its transaction reverted"))
		return
	}
	if r.retry.Set(turn, 0); !r.counting {
		r.made++
	}
	r.Memory.ReportedAt = turn.Now.UTC()
	turn.Remember()
}

func (r *Reporter) failed(turn *machine.Turn, err error) {
	r.retry.Fail(turn, 5*time.Second, 5*time.Minute)
	r.facts.Vault.Source.Refresh(turn)
	turn.WarnAttempt("The report to the vault did not go through", r.retry.Failures(turn.Now), err)
}
