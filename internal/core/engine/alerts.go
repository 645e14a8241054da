package engine

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
	"basiskeeper/risk"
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
	CannotAct         Alert = "cannot_act"
	ExitTooDear       Alert = "exit_too_dear"
	CalldataRefused   Alert = "calldata_refused"
	InternalFault     Alert = "internal_fault"
	AtCapacity        Alert = "at_capacity"
)

var alerts = [...]Alert{
	InEmergency, Unhedged, Deleveraged, Delisted, TransferOverdue, DepositInSpot,
	WithdrawalNeeded, TransactionStuck, VaultUnderReview, VaultShut, RedemptionLate, CalibrationFailed,
	CannotAct, ExitTooDear, CalldataRefused, InternalFault, AtCapacity,
}

// Alerts returns every alert.
func Alerts() []Alert { return slices.Clone(alerts[:]) }

// How long each trouble may last before it is worth a person's attention.
const (
	slowHedge   = 30 * time.Second
	dearExit    = time.Minute
	longStall   = 15 * time.Minute
	longRefusal = 10 * time.Minute
)

func (v *view) raised(alert Alert) bool {
	s, vault := &v.state, &v.chain.Vault
	switch alert {
	case InEmergency:
		return v.known() && s.Alpha() < v.policy.Band.Emergency(s.Theta) || v.decision.Purpose == market.ForEmergency
	case Unhedged:
		inTime := slices.ContainsFunc(v.open.trades, func(t journal.Trade) bool {
			return t.Side != market.PerpOnly && v.at.Sub(t.Started) < slowHedge
		})
		return v.known() && !inTime && market.Hedgeable(s.Spot-s.Short, s.Lot, s.Mark) > 0
	case Deleveraged:
		return v.incidents.Deleveraged
	case Delisted:
		return s.Delisted
	case TransferOverdue:
		return v.transferLate
	case DepositInSpot:
		return v.inSpot >= controller.MinTransfer
	case WithdrawalNeeded:
		return v.decision.Asked > 0
	case TransactionStuck:
		return v.txStuck
	case VaultUnderReview:
		return vault.UnderReview
	case VaultShut:
		return !v.heard.vault.IsZero() && !vault.Open
	case RedemptionLate:
		return s.QueuedFor > v.policy.RedemptionWait+time.Hour
	case CalibrationFailed:
		return v.calibrationFailure() != ""
	case CannotAct:
		return v.stall.lasted(v.at, longStall) && !v.exitTooDear()
	case ExitTooDear:
		return v.stall.lasted(v.at, dearExit) && v.exitTooDear()
	case CalldataRefused:
		return v.hindrances.RefusedRoute != "" && v.at.Sub(v.hindrances.RefusedSince) >= longRefusal
	case InternalFault:
		return v.incidents.Fault != ""
	case AtCapacity:
		return v.ceiling != ""
	}
	return false
}

// calibrationFailure says why the band or the walls could not be renewed, if so.
func (v *view) calibrationFailure() string {
	if v.course.Bar == controller.AwaitingHistory && v.band.source != Fixed {
		return cmp.Or(v.band.failure, v.course.failure)
	}
	return v.band.failure
}

// exitTooDear reports whether what stalls the keeper is the cost of a sale for an unwind or for redeemers.
func (v *view) exitTooDear() bool {
	s := &v.state
	return v.stall.reason == controller.TooLittleDepth && (s.Unwind || s.QueuedShare > 0) && (s.SellTooDear || v.sell.Curve.MaxSize(v.policy.SellBudget) < v.policy.SellMinSize || v.decision.Side == market.SellBasis)
}

// cause returns what lies behind an alert that is raised, in words, or nothing if its name says it all.
func (v *view) cause(alert Alert) string {
	switch alert {
	case CalibrationFailed:
		return v.calibrationFailure()
	case InternalFault:
		return v.incidents.Fault
	case CalldataRefused:
		return fmt.Sprintf("The calldata of %s has failed the checks since %s", v.hindrances.RefusedRoute, v.hindrances.RefusedSince.UTC().Format(time.RFC3339))
	case WithdrawalNeeded:
		return fmt.Sprintf("The keeper asks for %s USD to be withdrawn to the vault", v.decision.Asked)
	case ExitTooDear:
		return v.exitCost()
	case AtCapacity:
		return v.capacity()
	case TransferOverdue:
		if at := slices.IndexFunc(v.open.transfers, func(t journal.Transfer) bool { return t.Tx != "" && t.Route == market.CCTP }); at >= 0 {
			return "If Circle has not forwarded the oldest deposit, deliver it with: keeper vault relay " + v.open.transfers[at].Tx
		}
	case CannotAct:
		text := fmt.Sprintf("Held up since %s: %s", v.stall.since.UTC().Format(time.RFC3339), v.stall.reason.Explain())
		if last := v.hindrances.Last; last != nil {
			text += fmt.Sprintf(" (the last swap: %v)", last)
		}
		return text
	}
	return ""
}

// capacity says which ceiling leaves cash idle, and what would lift it.
func (v *view) capacity() string {
	s := &v.state
	if v.ceiling == controller.AtMarginTier {
		return fmt.Sprintf("At a leverage setting of %d the venue allows a short of %s USD: lower the setting to hold more", s.Leverage, s.Ceilings.Tier.Whole())
	}
	return fmt.Sprintf("No more spot is bought than the %s USD that is held, since half of it could not then be sold within %.0f bps: cap the vault's deposits, or wait for deeper markets",
		s.Spot.At(s.Mark).Whole(), v.policy.EmergencyBudget)
}

// exitCost says what going on would cost, and how to allow it.
func (v *view) exitCost() string {
	s := &v.state
	left := s.Spot.At(s.Mark)
	if !s.Unwind {
		left = left.Times(s.QueuedShare)
	}
	cost, measured := v.sell.Wedge(min(v.policy.Slice, left))
	if s.SellTooDear || !measured {
		cost = max(cost, v.hindrances.DearCost)
	}
	if cost <= v.policy.SellBudget {
		return fmt.Sprintf("%s USD of spot must be sold, and the markets are too thin for the least trade: wait, or lower trade.sell_basis_min_usd and restart", left.Whole())
	}
	return fmt.Sprintf("Selling costs %.0f bps, about %s USD on the %s USD still to be sold, and the budget is %.0f bps: to go on, set trade.sell_basis_budget_bps to %.0f and restart",
		cost, left.Times(cost.Fraction()).Whole(), left.Whole(), v.policy.SellBudget, math.Ceil(float64(cost+v.policy.Buffer)))
}

// unguarded says what would keep the keeper from seeing a rally or from cutting the short in one. A cut needs no node.
func (v *view) unguarded() string {
	switch s := &v.state; {
	case v.control.Halted:
		return "an operator has halted the keeper"
	case v.stopping:
		return "the keeper is stopping"
	case !v.known() || v.guards.Has(risk.StalePrice):
		return "the keeper has no usable price"
	case v.guards.Has(risk.StaleAccount) || v.unusable != "" || v.accountUnreachable:
		return "the Hyperliquid account cannot be read or believed"
	case v.agentLapsed:
		return "the agent key is not approved, so no order would be accepted"
	case s.HedgeRefused:
		return "orders are being refused, or get no answer"
	case v.journalFailing:
		return "the journal cannot be written, and no order is sent before it is on disk"
	}
	return ""
}
