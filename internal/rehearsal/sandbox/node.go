package sandbox

import (
	"bytes"
	"context"
	"time"

	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/internal/rehearsal/sandbox/scenario"
)

// SpareRPCURL is a second node of the same chain, for arbitrum.fallback_rpc_urls.
// It shares the first's latency, and is spared node_frozen, batch_limit and receipts_late.
func (a Access) SpareRPCURL() string { return a.RPCURL + evm.SparePath }

func (s *Sandbox) applyNodeFaults() {
	s.world.SetQuiet(s.during(scenario.QuietChain))
	s.world.SetNodeFrozen(s.during(scenario.NodeFrozen))
	provider := evm.Provider{BatchLimit: s.limit(scenario.BatchLimit), ReceiptLag: s.lateBy(scenario.ReceiptsLate)}
	if !s.options.Simulated {
		provider.Hold = func(ctx context.Context, d time.Duration) { _ = s.clock.Sleep(ctx, d) } // a client that has left needs no wait
	}
	s.world.Chain().SetProvider(provider)
}

// heldFor returns how long the node would have waited for a receipt before it answered, had a simulated clock let it.
func (s *Sandbox) heldFor(path string, request, answer []byte) time.Duration {
	switch {
	case path == evm.SparePath, !bytes.Contains(request, []byte(`"eth_sendRawTransactionSync"`)):
	case bytes.Contains(answer, []byte(`"blockNumber"`)):
		return s.world.Chain().Provider().ReceiptLag
	case bytes.Contains(answer, []byte(`"code":4,`)):
		return evm.SyncTimeout
	}
	return 0
}
