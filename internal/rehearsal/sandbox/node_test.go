package sandbox

import (
	"math/big"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/ethclient"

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

func TestAProvidersLimitsLeaveTheSpareNodeAlone(t *testing.T) {
	h := opened(t, hourlyBars(2500, 2500), "{at: 0s, do: batch_limit, count: 3, for: 1h}", "{at: 1m, do: node_frozen, for: 10m}")
	batch := func(url string, size int) error {
		_, err := h.call(http.MethodPost, url, []byte("["+strings.Repeat(`,{"jsonrpc":"2.0","id":1,"method":"eth_chainId"}`, size)[1:]+"]"))
		return err
	}
	a := h.Access()
	h.expect("only a larger batch is refused", batch(a.RPCURL, 3) == nil && failsWith(batch(a.RPCURL, 4), "500") && batch(a.SpareRPCURL(), 4) == nil)
	h.wait(6 * time.Minute)
	h.near("the spare's lead", float64(must(must(ethclient.Dial(a.SpareRPCURL())).BlockNumber(ctx))-must(h.node.BlockNumber(ctx))), 5*60*4, 4)
}
