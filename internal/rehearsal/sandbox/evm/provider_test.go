package evm_test

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"basiskeeper/internal/rehearsal/sandbox/evm"
)

func TestALateReceiptHoldsASynchronousSendUpToItsTimeout(t *testing.T) {
	const method, lag = "eth_sendRawTransactionSync", 250 * time.Millisecond
	n := newNode(t, evm.Hooks{})
	var held atomic.Int64
	n.SetProvider(evm.Provider{ReceiptLag: lag, Hold: func(_ context.Context, d time.Duration) { held.Store(int64(d)) }})
	raw := func() hexutil.Bytes { return must(n.transfer(nil).MarshalBinary()) }

	var receipt types.Receipt
	check(t, n.client.Client().Call(&receipt, method, raw()))
	if _, err := n.client.TransactionReceipt(ctx, receipt.TxHash); !errors.Is(err, ethereum.NotFound) || receipt.Status != 1 || held.Load() != int64(lag) {
		t.Errorf("held for %v, with %+v, and asked for at once: %v", time.Duration(held.Load()), receipt, err)
	}
	check(t, n.clock.Sleep(ctx, lag))
	must(n.client.TransactionReceipt(ctx, receipt.TxHash))

	wantError(t, n.client.Client().Call(nil, method, raw(), 100), "non-string")
	wantError(t, n.client.Client().Call(nil, method, raw(), "0x64"), "wasn't processed in 100ms")
	if got := n.held(stranger); got != 20 {
		t.Errorf("%d units moved: a send that timed out is still mined, and one with a bad timeout is not", got)
	}
}
