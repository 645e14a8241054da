package evm

import (
	"time"

	"github.com/ethereum/go-ethereum/core/types"
)

// blockEvery is Arbitrum One's pace, at which a day is 345,600 blocks.
const blockEvery = 250 * time.Millisecond

// Pace is how much other people use the chain.
type Pace int

const (
	// Private numbers its blocks one by one. A chain starts so.
	Private Pace = iota
	// Busy leaves a gap before each block, for those that others would have made since the last. A gap costs nothing to keep.
	Busy
	// Quiet leaves no gaps, and calls see the head's time, however old.
	Quiet
)

type traffic struct {
	pace Pace
	// until is the time up to which other people's blocks have been counted.
	until time.Time
}

// SetPace says how much others use the chain from now on.
func (c *Chain) SetPace(pace Pace) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if pace != c.traffic.pace {
		c.traffic = traffic{pace: pace, until: c.clock.Now()}
	}
}

func (c *Chain) blocksDue() uint64 {
	if c.traffic.pace != Busy || c.down {
		return 0
	}
	return uint64(max(0, c.clock.Now().Sub(c.traffic.until)/blockEvery))
}

// standingFor returns the block itself, or an empty one from the gap after it.
func (b *block) standingFor(number uint64) *block {
	if number == b.number() {
		return b
	}
	header := types.CopyHeader(b.header)
	header.Number.SetUint64(number)
	header.TxHash, header.ReceiptHash, header.GasUsed, header.Bloom = types.EmptyTxsHash, types.EmptyReceiptsHash, 0, types.Bloom{}
	return &block{header: header, hash: header.Hash()}
}
