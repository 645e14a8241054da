package evm

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"
)

// maxLogBlocks is the widest range of one eth_getLogs, as at common providers.
const maxLogBlocks = 10_000

// LogFaults are a provider's ways with eth_getLogs. The zero value has none.
type LogFaults struct {
	// MostBlocks narrows the widest range.
	MostBlocks uint64
	// LateBy is how far the replica that serves logs is behind. Like an older geth, it answers past its head with no logs and no error.
	LateBy time.Duration
}

// SetLogFaults replaces the faults.
func (c *Chain) SetLogFaults(faults LogFaults) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.logFaults = faults
}

func (a *ethAPI) GetLogs(filter logFilter) ([]*types.Log, error) {
	a.chain.mu.Lock()
	faults := a.chain.logFaults
	a.chain.mu.Unlock()
	c := a.chain.visible()
	c.mu.Lock()
	defer c.mu.Unlock()
	from, to, err := c.logRange(filter, faults)
	if err != nil {
		return nil, err
	}
	logs := []*types.Log{}
	for _, b := range c.history.minedBetween(from, to) {
		if faults.LateBy > 0 && c.clock.Now().Sub(time.Unix(int64(b.header.Time), 0)) < faults.LateBy {
			break
		}
		for _, log := range b.receipt.Logs {
			if filter.matches(log) {
				logs = append(logs, log)
			}
		}
	}
	return logs, nil
}

type logFilter struct {
	BlockHash *common.Hash              `json:"blockHash"`
	FromBlock *rpc.BlockNumber          `json:"fromBlock"`
	ToBlock   *rpc.BlockNumber          `json:"toBlock"`
	Addresses oneOrMany[common.Address] `json:"address"`
	Topics    []oneOrMany[common.Hash]  `json:"topics"`
}

func (f logFilter) matches(log *types.Log) bool {
	if len(f.Topics) > len(log.Topics) || len(f.Addresses) > 0 && !slices.Contains(f.Addresses, log.Address) {
		return false
	}
	for i, wanted := range f.Topics {
		if len(wanted) > 0 && !slices.Contains(wanted, log.Topics[i]) {
			return false
		}
	}
	return true
}

func (c *Chain) logRange(f logFilter, faults LogFaults) (from, to uint64, err error) {
	head := c.history.head().number()
	from, to = head, head
	if f.FromBlock != nil {
		from = c.resolve(*f.FromBlock)
	}
	if f.ToBlock != nil {
		to = c.resolve(*f.ToBlock)
	}
	if f.BlockHash != nil {
		b := c.history.blockWithHash(*f.BlockHash)
		if b == nil {
			return 0, 0, errors.New("unknown block")
		}
		from, to = b.number(), b.number()
	}
	switch most := cmp.Or(faults.MostBlocks, maxLogBlocks); {
	case from > to:
		err = &rpcError{code: -32602, message: "invalid block range params"}
	case to > head && faults.LateBy == 0:
		err = &rpcError{code: -32602, message: "block range extends beyond current head block"}
	case to-from >= most:
		err = &rpcError{code: -32005, message: fmt.Sprintf("query exceeds max block range %d", most)}
	case from < c.history.minedFrom:
		err = errPruned
	}
	return from, to, err
}
