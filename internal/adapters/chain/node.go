package chain

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"basiskeeper/internal/input"
)

// wrongChainRest is how long a node on another chain is left alone before it is asked again.
const wrongChainRest = time.Minute

var (
	errNoNumber = errors.New("the node's answer is not a number")
	errNotRPC   = errors.New("the node's answer is not JSON-RPC")
)

// node is one endpoint, and what has been learnt of it.
type node struct {
	pool   *Nodes
	index  int
	client *http.Client
	// host may be shown, and origin may not.
	host, origin string

	// The pool's lock guards the rest.

	// verified says that it has named the right chain. otherChain is the one that it named instead.
	verified   bool
	otherChain uint64
	// fault is why it is passed over, until it answers in good time. It is not probed before restUntil.
	fault     error
	failures  int
	restUntil time.Time
	answered  bool
	latency   time.Duration
	told      Health

	head    head
	batches batchSizes
	sending sending
	// lookups counts the questions about a receipt that it has yet to answer.
	lookups int
}

// post makes one HTTP request. A single call is never sent as a batch, since some providers take none.
func (n *node) post(ctx context.Context, calls ...message) reply {
	began := n.pool.clock.Now()
	status, body, err := n.exchange(ctx, calls)
	if failure, ok := errors.AsType[*url.Error](err); ok {
		err = failure.Err // the rest quotes the URL
	}
	if err != nil {
		return reply{node: n, err: err}
	}
	n.pool.update(func() { n.latency = n.pool.clock.Now().Sub(began) })
	if status/100 != 2 {
		return reply{node: n, status: status, page: string(body)}
	}
	answers, _, err := decode(body)
	if err != nil || len(calls) == 1 && len(answers) != 1 {
		return reply{node: n, err: errNotRPC}
	}
	return reply{node: n, answers: answers}
}

func (n *node) exchange(ctx context.Context, calls []message) (status int, body []byte, err error) {
	if body, err = encode(calls, len(calls) > 1); err != nil {
		return 0, nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, n.origin, bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("Accept", "application/json")
	response, err := n.client.Do(request)
	if err != nil {
		return 0, nil, err
	}
	defer response.Body.Close()
	body, err = io.ReadAll(response.Body)
	return response.StatusCode, body, err
}

// verify asks for the chain id, unless it is known. Nothing else may reach a node before this has passed.
func (n *node) verify(ctx context.Context) error {
	p := n.pool
	p.mu.Lock()
	verified, resting, fault := n.verified, n.otherChain != 0 && p.clock.Now().Before(n.restUntil), n.fault
	p.mu.Unlock()
	switch {
	case verified:
		return nil
	case resting:
		return undelivered{fault}
	}
	id, err := n.post(ctx, newCall("eth_chainId")).number()
	if err != nil {
		// The text alone: the refusal of this question says nothing of the caller's.
		return undelivered{errors.New(err.Error())}
	}
	p.update(func() {
		if n.verified, n.otherChain = id == p.options.ChainID, 0; !n.verified {
			err = undelivered{input.Errorf("it serves chain %d, and not %d: correct %s or network", id, p.options.ChainID, settingOf(n.index))}
			n.otherChain, n.fault, n.restUntil, n.head = id, err, p.clock.Now().Add(wrongChainRest), head{asking: n.head.asking}
		}
	})
	return err
}

func settingOf(index int) string {
	if index == 0 {
		return "arbitrum.rpc_url"
	}
	return "arbitrum.fallback_rpc_urls"
}

// read answers calls that change nothing, and notes how the node did.
func (n *node) read(ctx context.Context, calls ...message) reply {
	r := n.tryRead(ctx, calls)
	switch v := r.verdict(); {
	case v == failed:
		n.blame(ctx, r.problem())
	case v == served || r.problem() == nil:
		n.pool.update(func() { n.answered, n.fault, n.failures = true, nil, 0 })
	}
	return r
}

func (n *node) tryRead(ctx context.Context, calls []message) reply {
	if err := n.verify(ctx); err != nil {
		return reply{node: n, err: err}
	}
	if last, ok := lastLogBlock(calls); ok && n.pool.several() && last > n.state().Head {
		// The number may be another node's, and some nodes answer a range past their head with no logs.
		r := n.post(ctx, newCall(headMethod))
		if reached, err := r.number(); err != nil {
			return reply{node: n, err: errors.New(err.Error())}
		} else if reached < last {
			return reply{node: n, status: http.StatusBadRequest, page: fmt.Sprintf("header not found: node %d is at block %d", n.index, reached)}
		}
	}
	return n.postBatch(ctx, calls)
}
