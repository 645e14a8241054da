package engine

import (
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

// Alert is a state, other than a tripped guard, that needs a person. The spellings are part of the JSON and metrics interface.
type Alert string

// The alerts.
const (
	InEmergency       Alert = "emergency"
	Unhedged          Alert = "unhedged"
	Deleveraged       Alert = "deleveraged"
	Delisted          Alert = "delisted"
	TransferOverdue   Alert = "transfer_overdue"
	DepositInSpot     Alert = "deposit_in_spot"
	WithdrawalNeeded  Alert = "withdrawal_needed"
	TransactionStuck  Alert = "transaction_stuck"
	VaultUnderReview  Alert = "vault_under_review"
	VaultShut         Alert = "vault_shut"
	RedemptionLate    Alert = "redemption_late"
	CalibrationFailed Alert = "calibration_failed"
)

var alerts = [...]Alert{
	InEmergency, Unhedged, Deleveraged, Delisted, TransferOverdue, DepositInSpot,
	WithdrawalNeeded, TransactionStuck, VaultUnderReview, VaultShut, RedemptionLate, CalibrationFailed,
}

// Alerts returns every alert.
func Alerts() []Alert { return slices.Clone(alerts[:]) }

// slowHedge is how long a hedge may take before it is worth a person's attention.
const slowHedge = 30 * time.Second

func (v *view) raised(alert Alert) bool {
	s, work, vault := &v.state, v.work, &v.work.Chain.Vault
	switch alert {
	case InEmergency:
		return v.known() && s.Alpha() < v.policy.Band.Emergency(s.Theta) || v.decision.Purpose == market.ForEmergency
	case Unhedged:
		inTime := slices.ContainsFunc(work.Trades, func(t journal.Trade) bool {
			return t.Side != market.PerpOnly && v.at.Sub(t.Started) < slowHedge
		})
		return v.known() && !inTime && market.Hedgeable(s.Spot-s.Short, s.Lot, s.Mark) > 0
	case Deleveraged:
		return work.Incidents.Deleveraged
	case Delisted:
		return s.Delisted
	case TransferOverdue:
		return work.TransferOverdue
	case DepositInSpot:
		return work.Standing.SpotUSD >= controller.MinTransfer
	case WithdrawalNeeded:
		return v.decision.Asked > 0
	case TransactionStuck:
		return work.TxStuck
	case VaultUnderReview:
		return vault.UnderReview
	case VaultShut:
		return !work.ChainAt.IsZero() && !vault.Open
	case RedemptionLate:
		return s.QueuedFor > v.policy.RedemptionWait+time.Hour
	case CalibrationFailed:
		return v.band.failure != ""
	}
	return false
}
