package notify

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"basiskeeper/controller"
	"basiskeeper/internal/core/journal"
	"basiskeeper/market"
)

const (
	// A rebalance has finished when the keeper has been idle for restFor, or has made no slice for stuckFor.
	restFor, stuckFor = 2 * time.Second, 5 * time.Minute
	// Beyond mostInBurst messages within burstWindow, routine rebalances wait and are summed up. A corridor makes many in a rally.
	mostInBurst, burstWindow = 5, 15 * time.Minute
	// oldestUntold bounds what a start catches up on.
	oldestUntold = time.Hour
)

// rebalances gathers the slices of each rebalance into one message.
type rebalances struct {
	// toldUntil is when the last trade that was told ended.
	toldUntil time.Time
	// seen are the trades of the last look.
	seen    []int64
	begun   bool
	sums    []sum
	first   journal.Trade
	lastEnd time.Time
	busyAt  time.Time
	sent    []time.Time
}

// sum is the slices of one kind.
type sum struct {
	side    market.Side
	purpose market.Purpose
	// cuts says that the short alone was made smaller.
	cuts       bool
	slices     int
	size, cost market.USD
}

// observe returns the message that is due, or nil. At the last look, all that is in hand is due.
func (r *rebalances) observe(s *sight, last bool) *message {
	r.gather(s)
	passing := []controller.Reason{controller.Settling, controller.Refilling, controller.AwaitingQuotes, controller.Recovering, controller.NoData}
	if s.Acting || len(s.TradesUnderWay)+len(s.TransfersUnderWay) > 0 || slices.Contains(passing, s.Reason) {
		r.busyAt = s.now
	}
	if len(r.sums) == 0 {
		return nil
	}
	rested := s.now.Sub(r.busyAt) >= restFor
	stuck := s.now.Sub(r.lastEnd) >= stuckFor && s.Reason != controller.Refilling
	r.sent = slices.DeleteFunc(r.sent, func(at time.Time) bool { return s.now.Sub(at) >= burstWindow })
	m := r.describe(s)
	if !last && (!rested && !stuck || m.severity == Info && len(r.sent) >= mostInBurst) {
		return nil
	}
	r.sums, r.sent, r.toldUntil = nil, append(r.sent, s.now), r.lastEnd
	return m
}

func (r *rebalances) gather(s *sight) {
	var ids []int64
	for _, t := range s.RecentTrades {
		ids = append(ids, t.ID)
		toldBefore := !r.begun && (!t.Ended.After(r.toldUntil) || s.now.Sub(t.Ended) > oldestUntold)
		if toldBefore || slices.Contains(r.seen, t.ID) || t.State == journal.Failed || t.Size == 0 {
			continue
		}
		if len(r.sums) == 0 {
			r.first = t
		}
		cuts := t.Side == market.PerpOnly && t.Goal < 0
		at := slices.IndexFunc(r.sums, func(k sum) bool { return k.side == t.Side && k.purpose == t.Purpose && k.cuts == cuts })
		if at < 0 {
			at, r.sums = len(r.sums), append(r.sums, sum{side: t.Side, purpose: t.Purpose, cuts: cuts})
		}
		k := &r.sums[at]
		k.slices, k.size, k.cost = k.slices+1, k.size+t.Size, k.cost+t.Size.Times(t.RealizedCost.Fraction())
		r.lastEnd, r.busyAt = t.Ended, s.now
	}
	r.seen, r.begun = ids, true
}

var (
	deeds = map[market.Side]string{
		market.BuyBasis: "Bought and hedged %s USD of spot", market.SellBasis: "Sold %s USD of spot and bought back its hedge",
		market.SpotOnly: "Sold %s USD of spot that had no hedge", market.PerpOnly: "Added %s USD to the short alone",
	}
	motives = map[market.Purpose]string{
		market.ForOpen: "to open the position", market.ForLower: "because the margin was low", market.ForUpper: "to put spare margin to work",
		market.ForEmergency: "in an emergency", market.ForDeposit: "to invest free cash", market.ForRedeem: "to pay redemptions",
		market.ForRehedge: "to bring spot and short together", market.ForUnwind: "to close the position",
	}
)

func (r *rebalances) describe(s *sight) *message {
	m := &message{severity: Info, event: tradeEvent}
	var lines []string
	for _, k := range r.sums {
		cost := fmt.Sprintf("cost %s USD", k.cost.Whole())
		if k.cost < 0 {
			cost = fmt.Sprintf("gained %s USD", k.cost.Abs().Whole())
		}
		deed := deeds[k.side]
		if k.cuts {
			deed = "Bought back %s USD of the short alone"
		}
		lines = append(lines, fmt.Sprintf(deed+", %s. It took %s and %s (%.0f bps).",
			k.size.Whole(), motives[k.purpose], counted(k.slices, "trade"), cost, 1e4*k.cost.Abs().Float()/k.size.Float()))
		if k.purpose == market.ForEmergency {
			m.severity, m.advice = Critical, "What to do: Find out why an ordinary sale was not enough. The runbook has more, under emergency_trade."
		} else if m.severity == Info && (k.side == market.PerpOnly || k.side == market.SpotOnly) {
			m.severity, m.advice = Warning, "What to do: Find out what disturbed the hedge. The runbook has more, under perp_only_trade."
		}
	}
	if r.first.Purpose != market.ForOpen {
		lines = append(lines, fmt.Sprintf("Alpha was %.3f before.", r.first.Alpha))
	}
	m.text = strings.TrimSpace(strings.Join(lines, "\n") + " " + s.position())
	return m
}
