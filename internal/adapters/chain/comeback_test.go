package chain

import (
	"net/http"
	"strings"
	"testing"
	"time"
)

func TestAnErrorUnderAKeyInAnotherCaseShowsNoSecret(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(1)
	node[0].set(func(w http.ResponseWriter, _ []message, _ func(...message) []message) {
		_, _ = w.Write([]byte(`{"Id":1,"Error":{"Code":-32000,"Message":"bad key in /v2/path-s3cret"}}`))
	})
	_, err := w.node.BlockNumber(t.Context())
	if problem := nodes.States()[0].Problem; strings.Contains(err.Error()+problem, "s3cret") {
		t.Errorf("error %q, status %q", err, problem)
	}
}

func TestANodeThatComesBackOnAnotherChainIsFoundOut(t *testing.T) {
	for _, count := range []int{1, 2} {
		w := newWorld(t)
		nodes, node := w.spread(count)
		k := w.reopen()
		must(k.Observe(t.Context()))
		for _, n := range node {
			n.set(httpError(http.StatusBadGateway, "down"))
		}
		_, _ = k.Observe(t.Context())
		node[0].set(answering(func(call message) *message {
			switch call.Method {
			case "eth_chainId":
				return result(`"0x1"`)
			case headMethod:
				return result(`"0x7fffffff"`)
			}
			return nil
		}))
		_, err := ReadToken(t.Context(), w.node, w.usdc)
		if count > 1 {
			node[1].set(nil)
		}
		for range 5 {
			w.busy(time.Minute)
			_, _ = k.Observe(t.Context())
		}
		_, last := k.Observe(t.Context())
		if got := healthOf(nodes); !strings.HasPrefix(got, "wrong_chain") {
			t.Errorf("%d nodes: %s; read: %v; observe: %v", count, got, err, last)
		}
	}
}

func TestAWildHeadDoesNotOutliveItsNode(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	node[1].set(answers(headMethod, result(`"0x7fffffff"`)))
	w.busy(15 * time.Second)
	_, _ = k.Observe(t.Context())
	w.pass(time.Second)
	node[1].set(httpError(http.StatusBadGateway, "down"))
	for range 10 {
		w.busy(time.Hour)
		_, _ = k.Observe(t.Context())
	}
	wantHealth(t, nodes, "healthy failing")
	if _, _, err := k.sender.Receipt(t.Context(), "0x"+strings.Repeat("ab", 32)); err != nil {
		t.Error(err)
	}
}

func TestOneThrottledRequestDoesNotLeaveReadsWithAFrozenNode(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	node[1].set(stuckAt(fixed(w.chain.BlockNumber())))
	for range 3 {
		w.busy(time.Hour)
		must(k.Observe(t.Context()))
	}
	w.pass(time.Second)
	wantHealth(t, nodes, "healthy behind")
	node[0].set(httpError(http.StatusTooManyRequests, ""))
	_, _ = ReadToken(t.Context(), w.node, w.usdc)
	node[0].set(nil)
	w.pass(10 * time.Second)
	node[1].asked()
	must(ReadToken(t.Context(), w.node, w.usdc))
	if node[1].servedACall() {
		t.Errorf("10 s later a call at latest went to the frozen node: %s; %s", healthOf(nodes), nodes.States()[1].Problem)
	}
}
