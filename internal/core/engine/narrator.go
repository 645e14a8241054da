package engine

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"basiskeeper/controller"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// repeatAfter keeps a price that hovers on a boundary from filling the log.
const repeatAfter = time.Minute

// narrator logs the machines' remarks, the decision whenever its reason changes, each guard as it trips and clears, and each alert as it is raised.
type narrator struct {
	log    *zap.Logger
	last   controller.Reason
	told   map[controller.Reason]time.Time
	guards risk.Guards
	// guardsAt is when a change of the guards was last logged.
	guardsAt time.Time
	// alertAt is when each alert was last seen raised.
	alertAt [len(alerts)]time.Time
}

func (n *narrator) tell(turn *machine.Turn, v *view) {
	for i := range turn.Remarks {
		n.pass(&turn.Remarks[i])
	}
	n.tellState(turn.Now, v)
}

func (n *narrator) pass(r *machine.Remark) {
	fields := []zap.Field{zap.Error(r.Err)}
	if t := r.Trade; t != nil {
		fields = append(fields, zap.Int64("trade", t.ID), zap.String("side", string(t.Side)), zap.String("reason", string(t.Purpose)))
	}
	if r.Transfer != 0 {
		fields = append(fields, zap.Int64("transfer", r.Transfer))
	}
	if r.Tx != "" {
		fields = append(fields, zap.String("tx", r.Tx))
	}
	if r.Order != "" {
		fields = append(fields, zap.String("order", r.Order))
	}
	levels := [...]zapcore.Level{machine.Info: zap.InfoLevel, machine.Warning: zap.WarnLevel, machine.Error: zap.ErrorLevel}
	n.log.Log(levels[r.Severity], r.Text, fields...)
}

func (n *narrator) tellState(now time.Time, v *view) {
	if v.guards != n.guards && !v.state.Recovering && age(now, n.guardsAt) >= repeatAfter {
		if tripped := v.guards &^ n.guards; tripped != 0 {
			n.log.Warn("No risk is added while these guards are tripped: " + names(tripped))
		}
		if cleared := n.guards &^ v.guards; cleared != 0 {
			n.log.Info("These guards have cleared: " + names(cleared))
		}
		n.guards, n.guardsAt = v.guards, now
	}

	for i, alert := range alerts {
		// The vault shuts for a moment at every swap.
		raised := alert != VaultShut && v.raised(alert)
		if raised && age(now, n.alertAt[i]) >= repeatAfter {
			n.log.Error(strings.TrimSuffix("This needs a person: "+string(alert)+". "+v.cause(alert), ". "), zap.String("alert", string(alert)))
		}
		if raised {
			n.alertAt[i] = now
		}
	}

	d := &v.decision
	if d.Reason == n.last || age(now, n.told[d.Reason]) < repeatAfter {
		return
	}
	n.last, n.told[d.Reason] = d.Reason, now
	write := n.log.Info
	if d.Purpose == market.ForEmergency || d.Asked > 0 {
		write = n.log.Warn
	}
	write(v.explain(), zap.String("reason", string(d.Reason)), zap.Float64("alpha", v.state.Alpha()), zap.Stringer("mark", v.state.Mark))
}

func names(guards risk.Guards) string {
	var list []string
	for _, guard := range guards.List() {
		list = append(list, guard.String())
	}
	return strings.Join(list, ", ")
}

// Describe puts a decision into one sentence.
func Describe(d controller.Decision, alpha float64) string {
	var parts []string
	add := func(format string, amount market.USD) {
		if amount > 0 {
			parts = append(parts, fmt.Sprintf(format, amount.Whole()))
		}
	}
	add("have the vault count %s USD of cash", d.Count)
	add("post %s USD of margin", d.Post)
	add("withdraw %s USD of margin", d.Withdraw)
	add("set aside up to %s USD for redeemers", d.Fulfil)
	switch d.Side {
	case market.BuyBasis:
		add("buy-basis for %s USD", d.Size)
	case market.SellBasis:
		add("sell-basis for %s USD", d.Size)
	case market.SpotOnly:
		add("sell %s USD of spot alone", d.Size)
	case market.PerpOnly:
		if d.Qty < 0 {
			add("buy back %s USD of the short alone", d.Size)
		} else {
			add("add %s USD to the short alone", d.Size)
		}
	}
	if d.Cut.Qty > 0 && d.Side != market.PerpOnly {
		parts = slices.Insert(parts, 0, fmt.Sprintf("go on buying back %s of the short", d.Cut.Qty))
	}
	add("ask the operator to withdraw %s USD to the vault", d.Asked)
	if len(parts) == 0 {
		parts = []string{"hold"}
	}
	return fmt.Sprintf("At alpha %.3f, %s: %s", alpha, strings.Join(parts, ", then "), d.Reason.Explain())
}
