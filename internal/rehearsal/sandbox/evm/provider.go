package evm

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// SyncTimeout is the longest that eth_sendRawTransactionSync waits for a receipt.
const SyncTimeout = 20 * time.Second

// Provider is how the node's operator limits and delays it. The zero value does neither.
type Provider struct {
	// BatchLimit is the most calls in one request, unless it is 0.
	BatchLimit int
	// ReceiptLag is how long after its block a receipt is first served.
	ReceiptLag time.Duration
	// Hold, if set, makes a synchronous send wait for its receipt.
	Hold func(context.Context, time.Duration)
}

// SetProvider replaces the limits and delays.
func (c *Chain) SetProvider(p Provider) { c.provider.Store(&p) }

// Provider returns the limits and delays.
func (c *Chain) Provider() (p Provider) {
	if set := c.provider.Load(); set != nil {
		p = *set
	}
	return p
}

// SendRawTransactionSync takes its timeout as Nitro does: in milliseconds, as a hex string.
func (a *ethAPI) SendRawTransactionSync(ctx context.Context, raw hexutil.Bytes, timeoutMs *hexutil.Uint64) (*wireReceipt, error) {
	hash, err := a.SendRawTransaction(ctx, raw)
	if err != nil {
		return nil, err
	}
	timeout, p := SyncTimeout, a.chain.terms()
	if timeoutMs != nil && *timeoutMs > 0 && *timeoutMs < hexutil.Uint64(timeout.Milliseconds()) {
		timeout = time.Duration(*timeoutMs) * time.Millisecond
	}
	receipt, wait := a.chain.visible().receipt(hash), p.ReceiptLag
	if receipt == nil || wait > timeout {
		receipt, wait = nil, timeout
		err = &rpcError{code: 4, message: fmt.Sprintf("The transaction was added to the transaction pool but wasn't processed in %v", timeout)}
	}
	if wait > 0 && p.Hold != nil {
		p.Hold(ctx, wait)
	}
	return encodeReceipt(receipt), err
}

// servedReceipt hides a receipt that is too new to be served.
func (e endpoint) servedReceipt(tx common.Hash) *Receipt {
	r := e.visible().receipt(tx)
	if lag := e.terms().ReceiptLag; r != nil && lag > 0 && e.clock.Now().Before(r.minedAt.Add(lag)) {
		return nil
	}
	return r
}

// refuseBatch answers a batch that is over the limit with HTTP 500 and an error for each call, and runs none of them.
func (p Provider) refuseBatch(w http.ResponseWriter, r *http.Request) (refused bool) {
	if p.BatchLimit == 0 {
		return false
	}
	body, err := io.ReadAll(r.Body)
	r.Body = io.NopCloser(bytes.NewReader(body))
	var calls []struct{ ID json.RawMessage }
	if err != nil || json.Unmarshal(body, &calls) != nil || len(calls) <= p.BatchLimit {
		return false
	}
	answers := make([][]byte, len(calls))
	for i, call := range calls {
		answers[i] = fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"error":{"code":31,"message":"this plan takes no batch of more than %d requests"}}`, call.ID, p.BatchLimit)
	}
	w.WriteHeader(http.StatusInternalServerError)
	_, _ = fmt.Fprintf(w, "[%s]", bytes.Join(answers, []byte(","))) // a client that has left needs no answer
	return true
}
