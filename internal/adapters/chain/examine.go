package chain

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

const (
	// examPatience is how long the other nodes have once one has passed.
	examPatience = 3 * time.Second
	// largestBatch is more calls than the keeper ever puts in one request.
	largestBatch = 16
)

// NodeReport is what a node has shown when asked.
type NodeReport struct {
	NodeState
	// HeadTime is the stamp of its newest block.
	HeadTime time.Time
	// BatchLimit is the most calls that it takes in one request, or 0 if the keeper would never meet a limit.
	BatchLimit int
	// SyncSend says that it knows eth_sendRawTransactionSync.
	SyncSend bool
}

// Answers reports whether the node can be used, if only for want of a better.
func (r NodeReport) Answers() bool { return r.Health == Healthy || r.Health == Behind }

// Examine asks each node for its chain id and its head. If thorough, it also asks for the head's time,
// and for what the keeper would otherwise learn in use. It sends no transaction.
func (p *Nodes) Examine(ctx context.Context, thorough bool) []NodeReport {
	reports := make([]NodeReport, len(p.all))
	asked := p.newPoll()
	p.update(func() { p.headsAskedAt = p.clock.Now() })
	p.addHeads(asked, func(*node) bool { return true })
	asked.collect(ctx, examPatience, func(r reply) bool { return r.verdict() == served }, func(reply) bool { return false })
	for _, silent := range asked.pending {
		silent.node.blame(p.life, fmt.Errorf("no answer in %s", p.clock.Now().Sub(silent.since).Round(100*time.Millisecond)))
	}
	for i, n := range p.all {
		if reports[i].NodeState = n.state(); thorough && reports[i].Answers() {
			n.examine(ctx, &reports[i])
			reports[i].NodeState = n.state()
		}
	}
	return reports
}

func (n *node) examine(ctx context.Context, report *NodeReport) {
	r := n.post(ctx, newCall("eth_getBlockByNumber", json.RawMessage(`"latest"`), json.RawMessage("false")))
	var block struct{ Timestamp hexutil.Uint64 }
	err := r.problem()
	if err == nil && (json.Unmarshal(r.answers[0].Result, &block) != nil || block.Timestamp == 0) {
		err = errors.New("the node has no latest block")
	}
	if err == nil {
		report.HeadTime = time.Unix(int64(block.Timestamp), 0).UTC()
		report.BatchLimit, err = n.findBatchLimit(ctx)
	}
	if err != nil {
		n.blame(n.pool.life, err)
		return
	}
	// With no transaction in the call, a node that has the method can only ask for one.
	r = n.post(ctx, newCall(syncSendMethod))
	report.SyncSend = r.verdict() == declined && !r.lacksMethod()
}

func (n *node) findBatchLimit(ctx context.Context) (int, error) {
	for size := largestBatch; ; {
		calls := make([]message, size)
		for i := range calls {
			calls[i] = newCall("eth_chainId")
			calls[i].ID = strconv.AppendInt(nil, int64(i+1), 10)
		}
		if err := n.postBatch(ctx, calls).problem(); err != nil {
			return 0, err
		}
		n.pool.mu.Lock()
		sizes := n.batches
		n.pool.mu.Unlock()
		switch size = sizes.next(largestBatch); {
		case sizes.refused == 0:
			return 0, nil
		case size <= sizes.taken:
			return sizes.taken, nil
		}
	}
}
