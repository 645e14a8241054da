package chain

import (
	"context"
	"errors"
	"io"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
)

const (
	// nodePatience is how long a node has before the next is asked beside it. The first may still win.
	nodePatience = time.Second
	// blockTime is Arbitrum's shortest. A node that lacks a block which another has named gets a few of them to catch up.
	blockTime    = 250 * time.Millisecond
	blockRetries = 4
)

// Nodes is one or more nodes behind a single client. Reads go to the healthiest, and a transaction to all.
// It is safe for concurrent use. With one node it starts no task, and asks nothing of its own but the chain id.
type Nodes struct {
	options NodeOptions
	clock   clock.Clock
	client  *ethclient.Client
	all     []*node

	// life bounds the requests that outlast their caller, and ends with Close.
	life  context.Context
	end   context.CancelFunc
	tasks *clock.Group

	mu           sync.Mutex
	headsAskedAt time.Time
	sent         lastSend
	found        foundReceipt
}

// Client returns the client through which the nodes are used.
func (p *Nodes) Client() *ethclient.Client { return p.client }

// Close ends the requests that are still under way, and drops the connections.
func (p *Nodes) Close() {
	p.end()
	p.tasks.Wait()
	for _, n := range p.all {
		n.client.CloseIdleConnections()
	}
}

func (p *Nodes) several() bool { return len(p.all) > 1 }

// RoundTrip serves the client's requests.
func (p *Nodes) RoundTrip(request *http.Request) (*http.Response, error) {
	body, err := io.ReadAll(request.Body)
	if err = errors.Join(err, request.Body.Close()); err != nil {
		return nil, err
	}
	calls, batch, err := decode(body)
	if err != nil {
		return nil, err
	}
	var r reply
	switch ctx := request.Context(); {
	case len(calls) == 0:
	case ctx.Err() != nil:
		r.err = context.Cause(ctx)
	case !batch && calls[0].Method == sendMethod:
		r = p.broadcast(ctx, calls[0])
	case !batch && calls[0].Method == receiptMethod:
		r = p.findReceipt(ctx, calls[0])
	case !batch && calls[0].Method == headMethod:
		r = p.readHead(ctx)
	default:
		r = p.read(ctx, calls)
	}
	return r.response(request, calls, batch)
}

func (p *Nodes) read(ctx context.Context, calls []message) reply {
	p.watchHeads()
	for retry := 0; ; retry++ {
		r := p.readOnce(ctx, calls)
		if !r.lacksBlock() || retry == blockRetries || p.clock.Sleep(ctx, blockTime) != nil {
			return r
		}
	}
}

// readOnce asks the nodes in turn, and goes on to the next at once after a failure, or beside one that is slow.
func (p *Nodes) readOnce(ctx context.Context, calls []message) reply {
	if !p.several() {
		return p.all[0].read(ctx, calls...)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	asked, waiting := p.newPoll(), p.ranked()
	for {
		// Once a node has said no, it is not worth waiting for one that is in trouble.
		if asked.heard(declined) {
			waiting = slices.DeleteFunc(waiting, func(n *node) bool { return !n.sound() })
		}
		limit := forever
		if len(waiting) > 0 {
			asked.start(waiting[0], func(n *node) reply { return n.read(ctx, calls...) })
			waiting = waiting[1:]
		}
		if len(waiting) > 0 {
			limit = nodePatience
		} else if asked.heard(declined) && !asked.awaitsSound() {
			return asked.best(ctx)
		}
		r, ok := asked.next(ctx, limit)
		if ok && r.verdict() == served {
			asked.blameOvertaken(ctx, r.node)
			return r
		}
		if ctx.Err() != nil || !ok && len(waiting) == 0 {
			return asked.best(ctx)
		}
	}
}
