package chain

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

const (
	// usualLagBlocks is how far sound nodes may differ: five seconds of a busy chain.
	usualLagBlocks = 20
	// standstill is how long a head must have stood for any higher one to put it behind.
	standstill = 2 * time.Second
	// headsEvery is the longest that the nodes go uncompared while they are used.
	headsEvery = 30 * time.Second
	// deadHeadLife is how long the last word of a node that fails counts against the others. It may have been wrong.
	deadHeadLife = 5 * time.Minute
)

// head is the newest block that a node has named.
type head struct {
	number uint64
	// at is when it last named a block, and since when it first named this one.
	at, since time.Time
	// brisk says that it has moved as a busy chain's does, so it cannot have been frozen for long.
	brisk    bool
	behindBy uint64
	// asking counts the questions that the node has yet to answer.
	asking int
}

// readHead compares the nodes' heads, and returns that of the node which will serve the calls at that block.
func (p *Nodes) readHead(ctx context.Context) reply {
	if !p.several() {
		p.update(func() { p.all[0].head.asking++ })
		return p.all[0].askHead(ctx)
	}
	asked := p.askHeads()
	for until, more := p.clock.Now().Add(nodePatience), true; more && !asked.heard(served); {
		_, more = asked.next(ctx, until.Sub(p.clock.Now()))
	}
	if !asked.heard(served) && ctx.Err() == nil {
		p.addHeads(asked, func(n *node) bool { return !asked.has(n) })
	}
	named := func(r reply) bool { return r.verdict() == served }
	leads := func(r reply) bool {
		best := p.ranked()[0]
		p.mu.Lock()
		defer p.mu.Unlock()
		return named(r) && r.node == best && best.head.brisk && best.health() == Healthy
	}
	// A node that is behind does not start the wait for the others: a slow answer is worth more than an old one.
	current := func(r reply) bool { return named(r) && r.node.state().Health != Behind }
	if r, ok := asked.collect(ctx, nodePatience, current, leads); ok {
		return r
	}
	for _, n := range p.ranked() {
		if at := slices.IndexFunc(asked.replies, func(r reply) bool { return r.node == n && named(r) }); at >= 0 {
			asked.blameOvertaken(ctx, n)
			return asked.replies[at]
		}
	}
	return asked.best(ctx)
}

// watchHeads has the heads compared for a client that does not ask for them itself. That is also what takes a node back.
func (p *Nodes) watchHeads() {
	p.mu.Lock()
	due := p.several() && p.clock.Now().Sub(p.headsAskedAt) >= headsEvery
	p.mu.Unlock()
	if due {
		p.askHeads()
	}
}

// askHeads asks every node that is not resting. The answers count even if nobody waits for them.
func (p *Nodes) askHeads() *poll {
	asked, now := p.newPoll(), p.clock.Now()
	p.update(func() { p.headsAskedAt = now })
	p.addHeads(asked, func(n *node) bool { return n.fault == nil || n.head.asking == 0 && !now.Before(n.restUntil) })
	return asked
}

func (p *Nodes) addHeads(asked *poll, isDue func(*node) bool) {
	var due []*node
	p.update(func() {
		for _, n := range p.all {
			if isDue(n) {
				due, n.head.asking = append(due, n), n.head.asking+1
			}
		}
	})
	for _, n := range due {
		asked.start(n, func(n *node) reply { return n.askHead(p.life) })
	}
}

// askHead ends a question that has been counted in head.asking.
func (n *node) askHead(ctx context.Context) reply {
	p, r := n.pool, n.tryRead(ctx, []message{newCall(headMethod)})
	number, err := r.number()
	if errors.Is(err, errNoNumber) || err != nil && r.verdict() == served {
		r = reply{node: n, err: errNoNumber}
	}
	if err != nil {
		n.blame(ctx, err)
	}
	p.update(func() {
		if n.head.asking--; err == nil {
			n.noteHead(number)
		}
		p.compareHeads()
	})
	return r
}

func (n *node) noteHead(number uint64) {
	h, now := &n.head, n.pool.clock.Now()
	if h.brisk = !h.at.IsZero() && number > h.number && number-h.number >= blocksIn(now.Sub(h.at))/2; number != h.number || h.since.IsZero() {
		h.since = now
	}
	h.number, h.at, n.answered = number, now, true
	if n.latency < nodePatience || !slices.ContainsFunc(n.pool.all, func(other *node) bool { return other.health() == Healthy }) {
		n.fault = nil
	}
}

func blocksIn(d time.Duration) uint64 { return uint64(max(0, d/blockTime)) }

// compareHeads judges each node that has had its say. When all stand still the chain is quiet, and none is behind.
func (p *Nodes) compareHeads() {
	for _, n := range p.all {
		h := &n.head
		if h.asking > 0 || h.at.IsZero() {
			continue
		}
		h.behindBy = 0
		for _, other := range p.all {
			if other.fault != nil && h.at.Sub(other.head.at) > deadHeadLife {
				continue
			}
			lead := other.head.number - min(other.head.number, h.number)
			if h.at.Sub(h.since) >= standstill || lead > usualLagBlocks+blocksIn(other.head.at.Sub(h.at)) {
				h.behindBy = max(h.behindBy, lead)
			}
		}
	}
}

// lastLogBlock returns the highest block number up to which any of the calls asks for logs.
func lastLogBlock(calls []message) (last uint64, found bool) {
	for _, call := range calls {
		if call.Method != logsMethod {
			continue
		}
		if filter, ok := param[struct{ ToBlock hexutil.Uint64 }](call); ok {
			last, found = max(last, uint64(filter.ToBlock)), true
		}
	}
	return last, found
}
