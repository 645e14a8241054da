package execution

import (
	"context"
	"errors"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// inTransit sums the money that has left one side and not reached the other.
func (x *Executor) inTransit() (toAccount, toVault market.USD) {
	for _, t := range x.transfers {
		switch {
		case t.State == journal.Sending:
		case t.ToVault:
			toVault += t.Amount
		default:
			toAccount += t.Amount
		}
	}
	return toAccount, toVault
}

// reportDue reports whether the vault's picture is out of date, and ours is good enough to replace it.
func (x *Executor) reportDue() bool {
	unsettled := x.tx != nil || x.order != nil || x.transferAction != nil
	doubtful := x.in.InDoubt || x.in.Mark <= 0 || x.seen.unusable != "" || !x.seen.driftSince.IsZero() || x.memory.Incidents.Foreign != ""
	if x.in.Stopped() || unsettled || doubtful || x.recovering() || !x.timers.report.due(x.now()) {
		return false
	}
	vault := &x.seen.chain.Vault
	if last := vault.Report; vault.Shares == 0 && !vault.NeedsReport && last.Margin+last.ToAccount+last.ToVault == 0 {
		return false // money reported before the first deposit would belong to nobody
	}
	if vault.UncountedCash >= controller.MinTransfer {
		return true // it may be needed as margin, even in mid-trade
	}
	toAccount, toVault := x.inTransit()
	return len(x.trades) == 0 && (vault.NeedsReport ||
		vault.Report.Short != max(x.seen.account.Short, 0) ||
		vault.Report.ToAccount != toAccount || vault.Report.ToVault != toVault ||
		x.now().Sub(x.memory.ReportedAt).Abs() >= x.settings.ReportEvery)
}

// report tells the vault what lies outside it, if that is due, and returns whether it tried.
func (x *Executor) report(ctx context.Context) bool {
	if !x.reportDue() || !x.accountFresh() || !x.chainCurrent() {
		return false
	}
	account, vault := &x.seen.account, &x.seen.chain.Vault
	report := market.VaultReport{
		ObservedAt: account.Time, Margin: max(account.Margin(x.in.Mark), 0), Short: max(account.Short, 0), Price: x.in.Mark,
		CountCash: vault.UncountedCash, CountSpot: vault.UncountedSpot,
		EntryCost: min(max(x.in.EntryCost, 0), vault.MaxCost), ExitCost: min(max(x.in.ExitCost, 0), vault.MaxCost),
	}
	report.ToAccount, report.ToVault = x.inTransit()
	if account.Short == 0 && report.Margin < controller.Unwithdrawable {
		// Counting what cannot be fetched would leave the last redeemer waiting for it.
		report.Margin = 0
	}
	action, err := x.signTx(ctx, market.Call{Kind: market.CallReport, Report: report})
	if err != nil {
		x.reportFailed(ctx, err)
		return false
	}
	x.launchTx(ctx, action)
	return true
}

func (x *Executor) reportFailed(ctx context.Context, err error) {
	x.timers.report.fail(x.now(), 5*time.Second, 5*time.Minute)
	x.warnAttempt(ctx, "The report to the vault did not go through", x.timers.report.failures, err)
}

func (x *Executor) concludeReport(report market.VaultReport, succeeded, unseen bool) {
	if !succeeded {
		x.reportFailed(context.Background(), errors.New("its transaction reverted"))
		return
	}
	x.timers.report, x.remember().ReportedAt = timer{}, x.now().UTC()
	if vault := &x.seen.chain.Vault; unseen {
		vault.Cash, vault.UncountedCash = vault.Cash+report.CountCash, max(vault.UncountedCash-report.CountCash, 0)
		vault.Spot, vault.UncountedSpot = vault.Spot+report.CountSpot, max(vault.UncountedSpot-report.CountSpot, 0)
		vault.Report, vault.NeedsReport = report, false
	}
}

// fulfil sets cash aside for the redemption queue.
func (x *Executor) fulfil(ctx context.Context, most market.USD) {
	if x.tx != nil {
		return
	}
	action, err := x.signTx(ctx, market.Call{Kind: market.CallFulfil, USD: most})
	if err != nil {
		x.fulfilFailed(ctx, err)
		return
	}
	x.launchTx(ctx, action)
}

func (x *Executor) fulfilFailed(ctx context.Context, err error) {
	x.timers.fulfil.fail(x.now(), 10*time.Second, time.Hour)
	x.warn(ctx, "The redemption queue could not be paid", err)
}

func (x *Executor) concludeFulfil(result market.TxResult, unseen bool) {
	var paid market.USD
	served := false
	for _, event := range result.Events {
		if event.Kind == market.Withdrawn {
			paid, served = paid+event.USD, true
		}
	}
	if !served {
		x.fulfilFailed(context.Background(), errors.New("its transaction served no request"))
		return
	}
	x.timers.fulfil = timer{}
	if vault := &x.seen.chain.Vault; unseen {
		// What is left of the queue is not known until the next read, and must not be traded for twice.
		vault.Owed, vault.QueuedShares = vault.Owed+paid, 0
	}
	x.Log.Info(fmt.Sprintf("Set aside %s USD for redemptions", paid.Whole()))
}
