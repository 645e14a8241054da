package execution

import (
	"context"
	"fmt"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// rebuildWait outlasts every transaction's deadline and every order's expiry, and a late ledger row.
	rebuildWait = 5 * time.Minute
	// leastAdopted is the least that is taken for money in transit, and not for the fees of transfers that have arrived.
	leastAdopted = 2 * controller.MinTransfer
)

// NothingInFlight returns a record for a new journal whose position no earlier keeper can have signed for, as on paper.
func NothingInFlight() journal.Record { return memoryNote.Set(&memory{Rebuilt: true}) }

// recovering reports whether the position may still change by an earlier keeper's hand, or has not been read.
func (x *Executor) recovering() bool {
	return !x.memory.Rebuilt || x.seen.chainAt.IsZero() || x.seen.accountAt.IsZero()
}

// rebuild gives a new journal its starting point. If the vault has been kept
// before, the old journal is lost: whatever it had signed is waited out, and
// the money that the vault last knew to be in transit is adopted.
func (x *Executor) rebuild(ctx context.Context) {
	if x.memory.Rebuilt || !x.chainCurrent() || x.seen.accountAt.IsZero() {
		return
	}
	vault, account := &x.seen.chain.Vault, &x.seen.account
	if vault.Report.ObservedAt.IsZero() && vault.Report.ToAccount == 0 && vault.Spot == 0 && account.Short == 0 {
		x.remember().Rebuilt = true
		return
	}
	if left := rebuildWait - account.Time.Sub(x.memory.Began); left > 0 {
		x.timers.account.hurry(x.now().Add(left))
		x.timers.chain.hurry(x.now().Add(left))
		return
	}
	if x.tx != nil || !x.accountFresh() || x.now().Sub(x.seen.chainAt) > freshFor || !x.seen.driftSince.IsZero() {
		x.timers.account.hurry(x.now().Add(time.Second))
		x.timers.chain.hurry(x.now().Add(time.Second))
		return
	}
	x.readStanding(ctx)
	rows, err := x.Perp.Ledger(ctx, vault.Report.ObservedAt)
	if err != nil {
		x.readFailed(ctx, &x.timers.account, "the account's ledger", err)
		return
	}

	ownToAccount, ownToVault := x.inTransit()
	toAccount := vault.Report.ToAccount - ownToAccount
	toVault := vault.Report.ToVault - ownToVault - vault.UncountedCash
	for _, row := range rows {
		switch {
		case !row.Time.After(vault.Report.ObservedAt) || row.Time.After(account.Time) || row.ToSpot:
		case row.Amount > 0:
			toAccount -= row.Amount
		case row.Route != "":
			toVault -= row.Amount
		}
	}
	if waiting := min(toAccount, vault.CashAtAccount); waiting >= controller.MinTransfer {
		x.adopt(journal.Transfer{State: journal.AtAccount, Route: market.Bridge2, Amount: waiting})
		toAccount -= waiting
	}
	inSpot := x.seen.standing.SpotUSD
	for _, t := range x.transfers {
		if t.State == journal.InSpot {
			inSpot -= t.Amount
		}
	}
	if waiting := min(toAccount, inSpot); waiting >= controller.MinTransfer {
		x.adopt(journal.Transfer{State: journal.InSpot, Route: market.CCTP, Amount: waiting})
		toAccount -= waiting
	}
	if toAccount >= leastAdopted {
		x.adopt(journal.Transfer{State: journal.InTransit, Route: market.CCTP, Amount: toAccount})
	}
	if toVault >= leastAdopted {
		x.adopt(journal.Transfer{State: journal.InTransit, Route: market.CCTP, ToVault: true, Amount: toVault})
	}
	x.remember().Rebuilt = true
	x.Log.Warn("The journal was new and the position was not, so its state has been rebuilt from the venues")
}

func (x *Executor) adopt(t journal.Transfer) {
	x.newTransfer(t)
	x.Log.Warn(fmt.Sprintf("Adopted a transfer of %s USD that an earlier keeper left in transit", t.Amount.Whole()))
}
