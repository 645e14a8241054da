package trade

import (
	"fmt"
	"slices"
	"time"

	"basiskeeper/internal/core/facts"
	"basiskeeper/internal/core/journal"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// So many corrections that each undo the trade before, in an hour or in a day, are a loop.
	loopInAnHour, loopInADay = 4, 6
	// sameInARow corrections of one and the same gap are a loop too.
	sameInARow = 3
	// settleTime outlasts any order, whatever the venue said of it.
	settleTime   = orderLife + facts.ExpiryGrace
	longestPause = 6 * time.Hour
)

// Breaker ends a loop of hedges and corrections, whatever drives it. Once it has tripped nothing is bought, no refusal is
// believed, and each correction waits twice as long as the last. It delays no cut, and no order in an emergency.
type Breaker struct {
	// Cause says what tripped it, and is empty until then.
	Cause string `json:"cause,omitempty"`
	// Corrections counts those since then, and NextAt is when another may begin.
	Corrections int       `json:"corrections,omitzero"`
	NextAt      time.Time `json:"next_at,omitzero"`
	// ResetAt is when an operator last reset it. Earlier trades do not count.
	ResetAt time.Time `json:"reset_at,omitzero"`
}

// Tripped reports whether it has, and has not been reset.
func (b *Breaker) Tripped() bool { return b.Cause != "" }

func (b *Breaker) trip(turn *machine.Turn, cause string) {
	if !b.Tripped() {
		b.Cause, b.NextAt = cause, turn.Now.Add(settleTime).UTC()
		turn.Remember()
		turn.Alarm("The breaker has tripped, so no risk is added and corrections are slowed until an operator resumes: " + cause)
	}
}

func (b *Breaker) reset(turn *machine.Turn) { *b = Breaker{ResetAt: turn.Now.UTC()} }

// ended takes note of the last of the trades, which are in the order in which they ended. forcedAt is when the venue last cut the short itself.
func (b *Breaker) ended(turn *machine.Turn, trades []journal.Trade, forcedAt time.Time) {
	same := repeats(trades, machine.Later(forcedAt, b.ResetAt))
	if same < 2 && !undoes(trades, len(trades)-1) {
		return
	}
	if b.Tripped() {
		b.Corrections++
		b.NextAt = turn.Now.Add(machine.Doubled(settleTime, b.Corrections, longestPause)).UTC()
		turn.Remember()
		return
	}
	if same >= sameInARow {
		b.trip(turn, fmt.Sprintf("%d corrections in a row found the same gap between spot and short", same))
	}
	var inDay, inHour int
	for i := range trades {
		if ended := trades[i].Ended; undoes(trades, i) && ended.After(b.ResetAt) {
			if inDay++; turn.Now.Sub(ended) < time.Hour {
				inHour++
			}
		}
	}
	if inHour >= loopInAnHour || inDay >= loopInADay {
		b.trip(turn, fmt.Sprintf("%d corrections within a day, %d of them within an hour, each undid the trade before it", inDay, inHour))
	}
}

// undoes reports whether a trade is a correction that goes the other way than the trade before it.
func undoes(trades []journal.Trade, i int) bool {
	grows := func(t *journal.Trade) bool {
		return t.Side == market.BuyBasis || t.Side == market.PerpOnly && t.Goal > 0
	}
	return i > 0 && trades[i].Purpose == market.ForRehedge && grows(&trades[i]) != grows(&trades[i-1])
}

// repeats counts the last trades since a time that each closed the same gap beside the same spot.
func repeats(trades []journal.Trade, since time.Time) (count int) {
	last := &trades[len(trades)-1]
	for i := len(trades) - 1; i >= 0; i-- {
		t := &trades[i]
		if t.Purpose != market.ForRehedge || t.Side != market.PerpOnly || t.State != journal.Completed ||
			t.Goal != last.Goal || t.SpotBefore != last.SpotBefore || t.Started.Before(since) {
			break
		}
		count++
	}
	return count
}

// denied are the latest orders that the venue said had filled nothing.
type denied []string

// keptDenials is more than are sent while an order can still run.
const keptDenials = 32

func (d *denied) add(orderID string) { *d = append((*d)[max(len(*d)+1-keptDenials, 0):], orderID) }

// check trips a breaker if one of them has filled after all.
func (d *denied) check(turn *machine.Turn, b *Breaker, fills []market.Fill) {
	if len(fills) > 0 && slices.Contains(*d, fills[0].OrderID) {
		*d = nil
		b.trip(turn, "the order "+fills[0].OrderID+" filled after the venue had turned it down")
	}
}
