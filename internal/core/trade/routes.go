package trade

import (
	"errors"
	"fmt"
	"time"

	"basiskeeper/internal/core/command"
	"basiskeeper/internal/core/machine"
	"basiskeeper/market"
)

const (
	// shunFor is how long a route whose swap reverted is passed over. One that quotes well and then reverts would otherwise win every time.
	shunFor = 2 * time.Minute
	// shunPatience is the least that a sound route is waited for once a shunned one has answered.
	shunPatience = 2 * time.Second
	// refusalMemory is how long refused calldata is held against a route that has not been asked since.
	refusalMemory = 24 * time.Hour
)

// routes asks every route for a swap at once, and picks among the answers.
type routes struct {
	all []route
	// inOrder prefers an earlier route whatever the later ones pay.
	inOrder bool
	// askedAt is when they were asked, and servedAt when the first swap came.
	askedAt, servedAt time.Time
}

type route struct {
	name   string
	slot   command.Slot[market.Swap]
	answer *command.Call[market.Swap]

	revertedAt time.Time
	// refusedSince and refusedAt are the first and the last time in a row that its calldata was refused.
	refusedSince, refusedAt time.Time
}

func (rs *routes) ask(turn *machine.Turn, request market.SwapRequest) {
	rs.askedAt, rs.servedAt = turn.Now, time.Time{}
	for i := range rs.all {
		rs.all[i].answer = nil
		turn.Issue(command.QuoteSwap{Call: rs.all[i].slot.Open(turn.Now), Route: i, Request: request})
	}
}

func (rs *routes) drop() {
	for i := range rs.all {
		rs.all[i].slot.Drop()
	}
}

// hear takes the answers that have come, also those that are too late to be chosen.
func (rs *routes) hear(turn *machine.Turn) {
	for i := range rs.all {
		r := &rs.all[i]
		call := r.slot.Take()
		switch {
		case call == nil:
			continue
		case call.Err == nil:
			r.refusedSince = time.Time{}
		case errors.Is(call.Err, command.ErrBadCalldata):
			if r.refusedAt = turn.Now; r.refusedSince.IsZero() {
				r.refusedSince = turn.Now
			}
		}
		r.answer = call
	}
}

// choose returns the swap to take once one is enough, or no better is worth waiting for.
// With shun, a route that reverted lately serves only if no other does.
func (rs *routes) choose(turn *machine.Turn, patience time.Duration, shun bool, enough func(market.Swap) bool) (swap market.Swap, decided bool, failures error) {
	var best, shunned *route
	waiting := false
	for i := range rs.all {
		r := &rs.all[i]
		sound := !shun || turn.Now.Sub(r.revertedAt) >= shunFor
		switch {
		case r.answer == nil:
			waiting = waiting || best == nil || sound && !rs.inOrder
		case r.answer.Err != nil:
		case !sound:
			if shunned == nil || r.revertedAt.Before(shunned.revertedAt) {
				shunned = r
			}
		case best == nil || !rs.inOrder && r.answer.Answer.Quote.Beats(best.answer.Answer.Quote):
			best = r
		}
	}
	if best == nil {
		best, patience = shunned, max(patience, shunPatience)
	} else if enough(best.answer.Answer) {
		waiting = false
	}
	if best != nil && rs.servedAt.IsZero() {
		rs.servedAt = turn.Now
	}
	if waiting && (best == nil || !turn.Reached(rs.servedAt.Add(patience))) {
		return market.Swap{}, false, nil
	}
	for i := range rs.all {
		if r := &rs.all[i]; r.answer != nil && r.answer.Err != nil {
			failures = errors.Join(failures, fmt.Errorf("%s: %w", r.name, r.answer.Err))
		}
	}
	if best == nil {
		return market.Swap{}, true, errors.Join(market.ErrNoQuote, failures)
	}
	if failures != nil {
		turn.Warn("A spot route did not serve, so "+best.name+" is used", failures)
	}
	return best.answer.Answer, true, nil
}

func (rs *routes) reverted(now time.Time, name string) {
	for i := range rs.all {
		if rs.all[i].name == name {
			rs.all[i].revertedAt = now
		}
	}
}

// refused returns a route whose calldata has been refused ever since some time, if there is one.
func (rs *routes) refused(now time.Time) (name string, since time.Time) {
	for i := range rs.all {
		if r := &rs.all[i]; !r.refusedSince.IsZero() && now.Sub(r.refusedAt) < refusalMemory {
			return r.name, r.refusedSince
		}
	}
	return "", time.Time{}
}
