package control

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"basiskeeper/internal/core/engine"
	"basiskeeper/internal/core/journal"
)

// describedTrades is as many as leave the status on one screen.
const describedTrades = 5

// Describe returns a status as lines for a terminal.
func Describe(s engine.Status) string {
	var out lines
	place := journal.Owner{Sandbox: s.Sandbox, Network: s.Network}.Place()
	fmt.Fprintf(&out, "%s keeper, %s on %s, as of %s\n", s.Coin, strings.ToUpper(s.Mode), place, s.Time.Format(time.RFC3339))
	out.add("Vault", "%s", cmp.Or(s.Vault, "none"))
	out.condition(&s)
	if s.Known {
		out.position(&s)
		out.costs("Buy-basis", &s.BuyBasis, s.ModelledQuotes)
		out.costs("Sell-basis", &s.SellBasis, s.ModelledQuotes)
	} else {
		out.add("Position", "not known: the price, the account or the vault has not been read yet")
	}
	out.profit(&s.Profit)
	out.work(&s)
	var ages []string
	for _, source := range slices.Sorted(maps.Keys(s.DataAge)) {
		ages = append(ages, fmt.Sprintf("%s %.0fs", source, s.DataAge[source]))
	}
	out.list("Data age", ages)
	out.nodes(s.Nodes)
	return out.String()
}

type lines struct{ strings.Builder }

func (out *lines) add(name, format string, args ...any) {
	fmt.Fprintf(out, "%-12s %s\n", name, fmt.Sprintf(format, args...))
}

func (out *lines) list(name string, items []string) {
	if len(items) > 0 {
		out.add(name, "%s", strings.Join(items, ", "))
	}
}

func (out *lines) condition(s *engine.Status) {
	out.add("State", "%s", strings.ReplaceAll(string(s.State), "_", "-"))
	var orders, alerts []string
	for order, inForce := range map[engine.Command]bool{engine.Pause: s.Control.Paused, engine.Halt: s.Control.Halted, engine.Unwind: s.Control.Unwind} {
		if inForce {
			orders = append(orders, string(order))
		}
	}
	slices.Sort(orders)
	for _, alert := range s.Alerts {
		alerts = append(alerts, string(alert))
	}
	out.list("Orders", orders)
	out.list("ALERTS", alerts)
	out.list("GUARDS", s.Guards)
	for _, detail := range s.Details {
		out.add("Cause", "%s", detail)
	}
}

func (out *lines) nodes(nodes []engine.NodeStatus) {
	for _, n := range nodes {
		state := strings.ReplaceAll(n.Health, "_", " ")
		if n.Problem != "" {
			state = strings.ToUpper(state) + ": " + n.Problem
		} else if n.Head > 0 {
			state += fmt.Sprintf(" at block %d, %.0f ms", n.Head, 1e3*n.LatencySeconds)
		}
		out.add(fmt.Sprintf("Node %d", n.Index), "%s, %s", n.Host, state)
	}
}

func (out *lines) position(s *engine.Status) {
	b, p := &s.Bounds, &s.Places
	out.add("Decision", "%s", s.Explanation)
	if s.BandSource == engine.Corridor {
		out.add("Corridor", "%s; emergency %.3f", DescribeWalls(*b), b.Emergency)
	} else {
		out.add("Band", "lower %.3f, target %.3f, upper %.3f (%s); emergency %.3f", b.Lower, b.Target, b.Upper, s.BandSource, b.Emergency)
	}
	out.add("Position", "spot %s, short %s %s at a mark of %s; delta %.2f USD", s.Spot, s.Short, s.Coin, s.Mark, s.Delta.Float())
	if s.Short > 0 {
		out.add("Liquidation", "at a rise of %.1f%%; a chance of %.2f%% in 24 hours if nothing were done", 100*s.LiquidationMove, 100*s.LiquidationProbability)
	}
	out.add("Equity", "%s USD: spot %s, margin %s, cash %s, in transit %s", s.Equity.Whole(), p.Spot.Whole(), p.Margin.Whole(), p.Cash.Whole(), p.InTransit.Whole())
	if s.Queued > 0 || s.Owed > 0 {
		out.add("Redemptions", "%s USD queued, %s set aside for claims", s.Queued.Whole(), s.Owed.Whole())
	}
	out.add("Funding", "%.4f%% an hour", 100*s.FundingRate)
	out.carry(&s.Carry)
}

func (out *lines) costs(name string, side *engine.SideStatus, modelled bool) {
	if side.Operational == nil {
		out.add(name, "not measured; budget %.0f bps", side.Budget)
		return
	}
	source := ""
	if modelled {
		source = " (modelled)"
	}
	out.add(name, "%.1f bps%s; up to %s USD fits the budget of %.0f", *side.Operational, source, side.MaxSize.Whole(), side.Budget)
}

func (out *lines) work(s *engine.Status) {
	for _, t := range s.TradesUnderWay {
		out.add("Under way", "%s (%s) of %s USD: %s", t.Side, t.Purpose, t.Size.Whole(), t.State)
	}
	for _, t := range s.TransfersUnderWay {
		place := "account"
		if t.ToVault {
			place = "vault"
		}
		out.add("Under way", "%s USD to the %s over %s: %s for %s", t.Amount.Whole(), place, t.Route, t.State, s.Time.Sub(t.Sent).Round(time.Second))
		if t.Tx != "" {
			out.add("Sent in", "transaction %s", t.Tx)
		}
	}
	for _, t := range s.RecentTrades[max(len(s.RecentTrades)-describedTrades, 0):] {
		result := string(t.State)
		if t.State == journal.Completed {
			result = fmt.Sprintf("%.1f bps against a target of %.1f", t.RealizedCost, t.TargetCost)
		}
		out.add("Trade", "%s %s (%s) of %s USD: %s", t.Started.Format(time.RFC3339), t.Side, t.Purpose, t.Size.Whole(), result)
	}
}
