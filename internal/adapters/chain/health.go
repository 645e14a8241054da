package chain

import (
	"context"
	"fmt"
	"slices"
	"time"
)

// A node that has failed rests for this long, and twice as long after each further failure.
const (
	shortestRest = 2 * time.Second
	longestRest  = 30 * time.Second
)

// Health is how a node stands.
type Health string

// A node is Failing when its last request failed, was throttled, or was overtaken by a later one to another node.
const (
	Healthy    Health = "healthy"
	Unasked    Health = "unasked"
	Behind     Health = "behind"
	Failing    Health = "failing"
	WrongChain Health = "wrong_chain"
)

// NodeState is what is known of a node. None of it is secret.
type NodeState struct {
	// Index is 0 for the first URL.
	Index int
	// Host is the provider's domain, or an IP address, with the port.
	Host   string
	Health Health
	// OtherChain is the id of the wrong chain that it serves, or 0.
	OtherChain uint64
	// Head is 0 until the node has named it.
	Head uint64
	// Latency is that of its last answer.
	Latency time.Duration
	// Problem says why it is not healthy.
	Problem string
}

// Name is the node's index and host, as in "node 1 (example.com)".
func (s NodeState) Name() string { return fmt.Sprintf("node %d (%s)", s.Index, s.Host) }

// Setting is the config's key for the node's URL.
func (s NodeState) Setting() string { return settingOf(s.Index) }

// States describes every node, and makes no request.
func (p *Nodes) States() []NodeState {
	states := make([]NodeState, len(p.all))
	for i, n := range p.all {
		states[i] = n.state()
	}
	return states
}

func (n *node) state() NodeState {
	n.pool.mu.Lock()
	defer n.pool.mu.Unlock()
	return n.describe()
}

func (n *node) describe() NodeState {
	s := NodeState{Index: n.index, Host: n.host, Health: n.health(), OtherChain: n.otherChain, Head: n.head.number, Latency: n.latency}
	switch {
	case n.fault != nil:
		s.Problem = n.fault.Error()
	case n.head.behindBy > 0:
		s.Problem = fmt.Sprintf("its head is %d blocks behind another node's", n.head.behindBy)
	}
	return s
}

func (n *node) health() Health {
	switch {
	case n.otherChain != 0:
		return WrongChain
	case n.fault != nil:
		return Failing
	case n.head.behindBy > 0:
		return Behind
	case !n.answered:
		return Unasked
	}
	return Healthy
}

// sound reports whether the node is worth waiting for.
func (n *node) sound() bool {
	health := n.state().Health
	return health == Healthy || health == Unasked
}

// update makes a change under the lock, and then tells of what it did to the nodes' health.
func (p *Nodes) update(change func()) {
	var news []func()
	p.mu.Lock()
	change()
	for _, n := range p.all {
		if was := n.told; was != n.health() && p.options.OnChange != nil {
			now := n.describe()
			n.told, news = now.Health, append(news, func() { p.options.OnChange(was, now) })
		}
	}
	p.mu.Unlock()
	for _, tell := range news {
		tell()
	}
}

// blame passes a node over, unless its request was given up on our side.
func (n *node) blame(ctx context.Context, fault error) {
	if ctx.Err() != nil {
		return
	}
	n.pool.update(func() {
		if n.otherChain == 0 {
			rest := min(shortestRest<<min(n.failures, 8), longestRest)
			n.fault, n.failures, n.restUntil = fault, n.failures+1, n.pool.clock.Now().Add(rest)
			// What comes back at a URL need not be what left.
			n.verified = n.pool.options.ChainID == 0
		}
	})
}

// ranked returns the nodes, the best first. Among the sound ones the operator's order holds, so that reads do not wander.
func (p *Nodes) ranked() []*node {
	p.mu.Lock()
	defer p.mu.Unlock()
	now := p.clock.Now()
	rank := func(n *node) int {
		const rested, behind, failing, wrongChain = 1, 2, 3, 1 << 30
		switch {
		case n.otherChain != 0:
			return wrongChain
		case n.fault != nil && n.head.behindBy == 0 && !now.Before(n.restUntil):
			return rested
		case n.fault != nil:
			return failing + n.failures
		case n.head.behindBy > 0:
			return behind
		}
		return 0
	}
	return slices.SortedStableFunc(slices.Values(p.all), func(a, b *node) int { return rank(a) - rank(b) })
}
