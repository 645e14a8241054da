package chain

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const (
	// receiptKept is how long a receipt waits to be asked for. It is given out once, so that a later question can see a reorganisation.
	receiptKept = 30 * time.Second
	// hurry is how long after a send its receipt is asked for so often that no question should wait for a slow node.
	hurry = time.Second
)

// foundReceipt came with a send, or from a node that answered after its caller had left.
type foundReceipt struct {
	hash    common.Hash
	receipt json.RawMessage
	until   time.Time
}

func quoted(hash common.Hash) json.RawMessage { return json.RawMessage(`"` + hash.Hex() + `"`) }

func (r reply) hasReceipt() bool {
	var receipt struct{ BlockNumber *string }
	return r.problem() == nil && json.Unmarshal(r.answers[0].Result, &receipt) == nil && receipt.BlockNumber != nil
}

func (p *Nodes) keepReceipt(hash common.Hash, r reply) {
	p.update(func() {
		// Each node brings its copy, and the later ones must not outlive the first.
		if now := p.clock.Now(); p.found.hash != hash || !now.Before(p.found.until) {
			p.found = foundReceipt{hash, r.answers[0].Result, now.Add(receiptKept)}
		}
	})
}

func (p *Nodes) takeReceipt(hash common.Hash) (receipt json.RawMessage) {
	p.update(func() {
		if p.found.hash == hash && p.clock.Now().Before(p.found.until) {
			receipt, p.found.receipt = p.found.receipt, nil
		}
	})
	return receipt
}

// findReceipt asks all nodes at once, since one that lacks a receipt may only be late.
func (p *Nodes) findReceipt(ctx context.Context, call message) reply {
	hash, _ := param[common.Hash](call)
	if receipt := p.takeReceipt(hash); receipt != nil {
		return resultReply(receipt)
	}
	if !p.several() {
		return p.all[0].read(ctx, call)
	}
	var due []*node
	patience := nodePatience
	p.update(func() {
		now := p.clock.Now()
		hurried := p.sent.hash == hash && now.Sub(p.sent.at) < hurry
		if hurried {
			patience = 0
		}
		due = slices.DeleteFunc(slices.Clone(p.all), func(n *node) bool {
			return n.lookups > 0 && (hurried || n.fault != nil) || n.fault != nil && now.Before(n.restUntil)
		})
		if !slices.ContainsFunc(due, func(n *node) bool { return n.fault == nil }) {
			due = p.all
		}
	})
	asked := p.newPoll()
	for _, n := range due {
		asked.start(n, func(n *node) reply { return n.lookUp(p.life, hash) })
	}
	// A node that is behind would say so of a transaction that was mined long ago.
	saysNone := func(r reply) bool { return r.problem() == nil && r.node.state().Health != Behind }
	r, found := asked.collect(ctx, patience, saysNone, reply.hasReceipt)
	if receipt := p.takeReceipt(hash); found {
		return r
	} else if receipt != nil {
		return resultReply(receipt)
	}
	if at := slices.IndexFunc(asked.replies, saysNone); at >= 0 {
		return asked.replies[at]
	}
	if r = asked.best(ctx); r.problem() == nil {
		r = reply{err: errors.New("only a node that is behind has answered")}
	}
	return r
}

// lookUp keeps what it finds for the next question, in case this one is over.
func (n *node) lookUp(ctx context.Context, hash common.Hash) reply {
	p := n.pool
	p.update(func() { n.lookups++ })
	defer p.update(func() { n.lookups-- })
	r := n.tryRead(ctx, []message{newCall(receiptMethod, quoted(hash))})
	if r.hasReceipt() {
		p.keepReceipt(hash, r)
	} else if r.verdict() == failed {
		n.blame(ctx, r.problem())
	}
	return r
}
