package chain

import (
	"context"
	"errors"
	"net/http"
	"regexp"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/market"
)

const (
	// refusalPatience is how long one node's refusal waits for a better answer from the others.
	refusalPatience = 2 * time.Second
	// After a synchronous send that went wrong, a node gets plain ones: briefly if the method has ever worked there.
	plainAfterMishap = time.Minute
	plainIfUnproven  = time.Hour

	methodNotFound = -32601
)

var saysNoMethod = regexp.MustCompile(`(?i)(method|` + syncSendMethod + `).*(not (found|exist|available|allowed|supported|enabled|whitelisted|implemented)|unsupported|disabled)|` +
	`(unsupported|unknown|invalid|forbidden) (rpc )?method`)

// sending is what a node has shown of eth_sendRawTransactionSync, which returns the receipt.
type sending struct {
	proven     bool
	plainUntil time.Time
}

// lastSend is the newest transaction, and when it was first sent.
type lastSend struct {
	hash common.Hash
	at   time.Time
}

// broadcast gives the same bytes to every node, and returns as soon as one has taken them.
func (p *Nodes) broadcast(ctx context.Context, call message) reply {
	raw, _ := param[hexutil.Bytes](call) // the nodes will say what is wrong with anything else
	hash := crypto.Keccak256Hash(raw)
	p.update(func() {
		if p.sent.hash != hash {
			p.sent = lastSend{hash, p.clock.Now()}
		}
	})
	if !p.several() {
		return p.all[0].send(ctx, call, hash)
	}
	asked := p.newPoll()
	for _, n := range p.ranked() {
		asked.start(n, func(n *node) reply {
			r := n.send(p.life, call, hash)
			// Most often another node's copy came first, and that node may be slow to say so.
			if errors.Is(r.outcome(), market.ErrNonceUsed) && n.lookUp(p.life, hash).hasReceipt() {
				return accepted(n, hash)
			}
			return r
		})
	}
	taken := func(r reply) bool { return r.outcome() == nil }
	if r, ok := asked.collect(ctx, refusalPatience, reply.refuses, taken); ok {
		return r
	}
	return asked.bestRefusal(ctx)
}

// bestRefusal does not hide a refusal behind a silent node, or a fee that is too low would never be raised. It says that there is doubt.
func (r *poll) bestRefusal(ctx context.Context) reply {
	doubt := len(r.pending) > 0 || slices.ContainsFunc(r.replies, func(got reply) bool { return !got.refuses() && !got.turnedAway() })
	for _, kind := range []error{market.ErrNonceUsed, market.ErrUnderpriced, market.ErrNoGas} {
		for _, got := range r.replies {
			if !errors.Is(got.outcome(), kind) {
				continue
			}
			if doubt {
				got = reply{answers: []message{{Error: &rpcFailure{Message: got.problem().Error() + "; " + inDoubt}}}}
			}
			return got
		}
	}
	return r.best(ctx)
}

func (r reply) outcome() error { return sendOutcome(r.problem()) }

func (r reply) refuses() bool {
	outcome := r.outcome()
	return neverMined(outcome) || errors.Is(outcome, market.ErrNonceUsed)
}

// turnedAway reports whether the request got no further than the provider's door.
func (r reply) turnedAway() bool {
	_, unsent := errors.AsType[undelivered](r.err)
	return unsent || r.status == http.StatusUnauthorized || r.status == http.StatusTooManyRequests
}

func (r reply) lacksMethod() bool {
	problem := r.problem()
	failure, ok := errors.AsType[*rpcFailure](problem)
	return ok && failure.Code == methodNotFound || r.err == nil && problem != nil && saysNoMethod.MatchString(problem.Error()) ||
		r.status == http.StatusForbidden || r.status == http.StatusMethodNotAllowed
}

func accepted(n *node, hash common.Hash) reply {
	r := resultReply(quoted(hash))
	r.node = n
	return r
}

func (n *node) send(ctx context.Context, call message, hash common.Hash) reply {
	r := n.trySend(ctx, call, hash)
	if r.verdict() == failed && r.outcome() != nil && !r.refuses() {
		n.blame(ctx, r.problem())
	}
	return r
}

func (n *node) trySend(ctx context.Context, call message, hash common.Hash) reply {
	if err := n.verify(ctx); err != nil {
		return reply{node: n, err: err}
	}
	p := n.pool
	p.mu.Lock()
	// A node that is behind would wait for a block that it does not see.
	plain := p.clock.Now().Before(n.sending.plainUntil) || n.head.behindBy > 0
	p.mu.Unlock()
	if plain {
		return n.post(ctx, call)
	}
	// The optional timeout is left out: Nitro wants it in hex, others as a number, and Anvil not at all.
	r := n.post(ctx, newCall(syncSendMethod, call.Params...))
	switch {
	case r.hasReceipt():
		p.keepReceipt(hash, r)
		p.update(func() { n.sending.proven = true })
		return accepted(n, hash)
	case r.problem() == nil:
		return accepted(n, hash)
	case r.outcome() == nil, r.refuses(), r.turnedAway(), ctx.Err() != nil:
		return r
	}
	// If the method itself is at fault, sending the same bytes again must not meet the same end.
	p.update(func() {
		if n.sending.proven = n.sending.proven && !r.lacksMethod(); n.sending.proven {
			n.sending.plainUntil = p.clock.Now().Add(plainAfterMishap)
		} else {
			n.sending.plainUntil = p.clock.Now().Add(plainIfUnproven)
		}
	})
	if r.lacksMethod() {
		return n.post(ctx, call)
	}
	return r
}
