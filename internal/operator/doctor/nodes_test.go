package doctor

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"

	"basiskeeper/config"
	"basiskeeper/internal/rehearsal/sandbox"
)

const nodeSecret = "n0de-s3cret"

// before returns the URL of a node that gives its own answer to any request with a method, and passes the rest on.
func before(t *testing.T, node, method, answer string) config.Secret {
	target, err := url.Parse(node)
	if err != nil {
		t.Fatal(err)
	}
	forward := httputil.NewSingleHostReverseProxy(target)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if r.Body = io.NopCloser(bytes.NewReader(body)); bytes.Contains(body, []byte(method)) {
			fmt.Fprintf(w, `{"jsonrpc":"2.0","id":1,%s}`, answer)
			return
		}
		forward.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return config.Secret(server.URL + "/" + nodeSecret)
}

func TestEachNodeGetsItsVerdict(t *testing.T) {
	box, sound := start(t, sandbox.Options{})
	const refusal = `"error":{"code":-32601,"message":"not for the key ` + nodeSecret + `"}`
	node := box.Access().RPCURL
	good, down := config.Secret(node), before(t, node, "eth_", refusal)
	elsewhere := before(t, node, "eth_chainId", `"result":"0x1"`)
	for _, test := range []struct {
		first, fallback config.Secret
		want, words     string
	}{
		{good, good, "", "it takes whole batches, and a send returns its receipt"},
		{before(t, node, "Sync", refusal), "", "", "receipts are polled for"},
		{before(t, node, "},{", refusal), "", "", "it takes no batches"},
		{good, down, "warn node 1", "passed over"},
		{down, good, "warn node 0", "the vault was read"},
		{down, down, "unreachable chain id", "node 1"},
		{good, elsewhere, "fail chain id", "arbitrum.fallback_rpc_urls"},
		{elsewhere, good, "fail chain id", "arbitrum.rpc_url"},
		{before(t, node, "eth_blockNumber", `"result":"0x1"`), good, "warn node 0", "blocks behind"},
		{good, before(t, node, "eth_getBlockByNumber", `"result":{"timestamp":"0x69000000"}`), "warn node 1", "old: it is stuck"},
		{before(t, node, "eth_getLogs", refusal), "", "warn logs, unreachable keeper's calls", "logs"},
		{before(t, node, "eth_estimateGas", refusal), "", "unreachable keeper's calls", "estimate gas"},
		{before(t, node, "eth_getTransactionCount", refusal), "", "unreachable keeper's calls", "nonce"},
	} {
		o := sound
		o.Config.Arbitrum.RPCURL, o.Config.Arbitrum.FallbackRPCURLs = test.first, test.fallback
		found, checks := findings(t, o)
		if text := fmt.Sprint(checks); found != test.want || !strings.Contains(text, test.words) || strings.Contains(text, nodeSecret) {
			t.Errorf("found %q, want %q with %q: %+v", found, test.want, test.words, checks)
		}
	}
}
