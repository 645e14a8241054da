package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
)

// forever is longer than any request can take.
const forever = time.Hour

// poll is one question put to several nodes at once. Only its owner's task may use it.
type poll struct {
	pool    *Nodes
	arrived clock.Signal
	// pending are in the order in which they were asked, and replies in that in which they were taken.
	pending []asking
	replies []reply

	mu    sync.Mutex
	inbox []reply
}

type asking struct {
	node  *node
	since time.Time
}

func (p *Nodes) newPoll() *poll { return &poll{pool: p, arrived: p.clock.NewSignal()} }

func (r *poll) start(n *node, ask func(*node) reply) {
	r.pending = append(r.pending, asking{n, r.pool.clock.Now()})
	r.pool.tasks.Go(func() {
		got := ask(n)
		r.mu.Lock()
		r.inbox = append(r.inbox, got)
		r.mu.Unlock()
		r.arrived.Notify()
	})
}

// next returns the next reply, unless none is due or none comes within the limit.
func (r *poll) next(ctx context.Context, limit time.Duration) (reply, bool) {
	now := r.pool.clock.Now
	for until := now().Add(limit); len(r.pending) > 0; r.arrived.Wait(ctx, until.Sub(now())) {
		r.mu.Lock()
		inbox := r.inbox
		r.mu.Unlock()
		if len(inbox) > len(r.replies) {
			got := inbox[len(r.replies)]
			r.replies = append(r.replies, got)
			r.pending = slices.DeleteFunc(r.pending, func(a asking) bool { return a.node == got.node })
			return got, true
		}
		if ctx.Err() != nil || !now().Before(until) {
			break
		}
	}
	return reply{}, false
}

// collect goes through the replies until one is enough. After the first that counts as heard it waits only for
// so long, and once any node has served, only for sound nodes.
func (r *poll) collect(ctx context.Context, patience time.Duration, heard, enough func(reply) bool) (last reply, satisfied bool) {
	var until time.Time
	for i := 0; ; i++ {
		limit := forever
		if (!until.IsZero() || r.heard(served)) && !r.awaitsSound() {
			limit = 0
		} else if !until.IsZero() {
			limit = until.Sub(r.pool.clock.Now())
		}
		if i == len(r.replies) {
			if _, ok := r.next(ctx, limit); !ok {
				return reply{}, false
			}
		}
		if got := r.replies[i]; enough(got) {
			return got, true
		} else if until.IsZero() && heard(got) {
			until = r.pool.clock.Now().Add(patience)
		}
	}
}

func (r *poll) has(n *node) bool {
	return slices.ContainsFunc(r.pending, func(a asking) bool { return a.node == n }) ||
		slices.ContainsFunc(r.replies, func(got reply) bool { return got.node == n })
}

func (r *poll) heard(v verdict) bool {
	return slices.ContainsFunc(r.replies, func(got reply) bool { return got.verdict() == v })
}

func (r *poll) awaitsSound() bool {
	return slices.ContainsFunc(r.pending, func(a asking) bool { return a.node.sound() })
}

// blameOvertaken passes over the nodes that were preferred to the winner, and have had their time.
func (r *poll) blameOvertaken(ctx context.Context, winner *node) {
	for _, a := range r.pending {
		if waited := r.pool.clock.Now().Sub(a.since); waited >= nodePatience && a.node.index < winner.index {
			a.node.blame(ctx, fmt.Errorf("no answer in %s, while another node gave one", waited.Round(100*time.Millisecond)))
		}
	}
}

// best returns the most telling of replies that all fall short: a node's own words, or else what went wrong with each.
func (r *poll) best(ctx context.Context) reply {
	if ctx.Err() != nil {
		return reply{err: context.Cause(ctx)}
	}
	replies := slices.SortedFunc(slices.Values(r.replies), func(a, b reply) int { return a.node.index - b.node.index })
	for _, telling := range []func(reply) bool{
		func(got reply) bool { return got.verdict() == declined && !got.lacksBlock() },
		func(got reply) bool { return got.verdict() == declined },
		func(got reply) bool { return got.err == nil },
	} {
		if at := slices.IndexFunc(replies, telling); at >= 0 {
			return replies[at]
		}
	}
	var causes []string
	states := r.pool.States()
	for _, state := range states {
		if at := slices.IndexFunc(replies, func(got reply) bool { return got.node.index == state.Index }); at >= 0 {
			state.Problem = replies[at].err.Error()
		}
		causes = append(causes, state.Name()+": "+cmp.Or(state.Problem, "no answer"))
	}
	text := strings.Join(causes, "; ")
	if slices.ContainsFunc(states, func(s NodeState) bool { return s.Health != WrongChain }) {
		return reply{err: errors.New(text)}
	}
	return reply{err: input.Errorf("%s", text)}
}
