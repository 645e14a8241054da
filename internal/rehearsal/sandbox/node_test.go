package sandbox

import (
	"math/big"
	"testing"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/arbitrum"
	"basiskeeper/market"
)

func TestTheChainIsBusyUnlessItIsQuietOrDown(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2600, 2500), "{at: 1h, do: quiet_chain, for: 10m}", "{at: 80m, do: sequencer_down, for: 10m}")
	after := func(d time.Duration) (blocks, seconds float64) {
		from := must(h.node.HeaderByNumber(ctx, nil))
		h.wait(d)
		to := must(h.node.HeaderByNumber(ctx, nil))
		return float64(to.Number.Uint64() - from.Number.Uint64()), float64(to.Time - from.Time)
	}
	blocks, seconds := after(59 * time.Minute)
	h.near("the blocks of 59 minutes", blocks, 59*60*4, 4)
	h.near("their seconds", seconds, 59*60, 1)

	keeper, skipped := arbitrum.AddressOf(h.Access().Keys.Keeper), new(big.Int).SetUint64(must(h.node.BlockNumber(ctx))-3)
	h.expect("another's block can be read", must(h.node.HeaderByNumber(ctx, skipped)).Number.Cmp(skipped) == 0)
	h.expect("and so can its state", must(h.node.NonceAt(ctx, keeper, skipped)) == must(h.node.NonceAt(ctx, keeper, nil)))

	h.wait(61 * time.Second)
	blocks, seconds = after(3 * time.Minute)
	h.expect("a quiet chain stands still", blocks == 0 && seconds == 0)
	head := must(h.node.BlockNumber(ctx))
	h.expect("until it is used", h.sendMargin(100, market.CCTP) == nil && must(h.node.BlockNumber(ctx)) > head)

	h.wait(17 * time.Minute)
	blocks, _ = after(9 * time.Minute)
	h.expect("a stopped sequencer makes no blocks", blocks == 0)
	blocks, _ = after(2 * time.Minute)
	h.near("nor makes up for them", blocks, 61*4, 8)
}
