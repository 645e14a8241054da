package chain

import (
	"errors"
	"fmt"
	"math/big"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"basiskeeper/internal/input"
	"basiskeeper/internal/rehearsal/sandbox/evm"
	"basiskeeper/market"
)

func TestALoneNodeIsAskedOnlyForItsChainBesides(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(1)
	k := w.reopen()
	if first := node[0].asked(); first[0] != "chainId" || slices.Contains(first[1:], "chainId") {
		t.Errorf("it began with %v", first)
	}
	w.busy(time.Hour)
	must(k.Observe(t.Context()))
	if asked := node[0].asked(); len(asked) != 3 {
		t.Errorf("an observation took %v", asked)
	}
	node[0].delay = 14 * time.Second
	must(k.Observe(t.Context()))
}

func TestANodeInTroubleIsPassedOverAndTakenBack(t *testing.T) {
	w := newWorld(t)
	for name, stage := range map[string]func(*provider){
		"it is down":      func(p *provider) { p.set(httpError(http.StatusBadGateway, "down")) },
		"it hangs":        func(p *provider) { p.delay = hangs },
		"it is slow":      func(p *provider) { p.delay = 4 * time.Second },
		"it says 429":     func(p *provider) { p.set(httpError(http.StatusTooManyRequests, "")) },
		"it is throttled": func(p *provider) { p.set(answers("eth_", refusal(-32005, "rate limit exceeded"))) },
		"it has errors":   func(p *provider) { p.set(answers("eth_", refusal(-32603, "upstream is gone"))) },
		"it says null":    func(p *provider) { p.set(answers("eth_", result("null"))) },
		"it sends a page": func(p *provider) { p.set(httpError(http.StatusOK, "<html>")) },
	} {
		t.Run(name, func(t *testing.T) {
			nodes, node := w.spread(2)
			defer nodes.Close()
			k := w.reopen()
			observe := func() { must(k.Observe(t.Context())) }
			if observe(); node[1].servedACall() {
				t.Error("the fallback served while the first was well")
			}
			stage(node[0])
			if took := w.timed(observe); took > 1200*time.Millisecond {
				t.Errorf("the first read took %v", took)
			}
			for range 10 {
				w.busy(5 * time.Second)
				if took := w.timed(observe); took > 100*time.Millisecond {
					t.Errorf("a later read took %v", took)
				}
				wantHealth(t, nodes, "failing healthy")
			}
			node[0].delay = 20 * time.Millisecond
			node[0].set(nil)
			for range 3 {
				w.busy(25 * time.Second)
				observe()
			}
			wantHealth(t, nodes, "healthy healthy")
			if node[1].asked(); w.timed(observe) > 100*time.Millisecond || node[1].servedACall() {
				t.Error("the first node was not taken back")
			}
		})
	}
}

func TestAClientThatNeverAsksForTheHeadFailsOverToo(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	quote := func() { must(ReadToken(t.Context(), w.node, w.usdc)) }
	node[0].delay = hangs
	if first, second := w.timed(quote), w.timed(quote); first > 1100*time.Millisecond || second > 50*time.Millisecond {
		t.Errorf("the reads took %v and %v", first, second)
	}
	node[0].delay = 0
	for range 3 {
		w.busy(time.Minute)
		quote()
	}
	wantHealth(t, nodes, "healthy healthy")
}

func TestAHangingFallbackHoldsUpNoReadOfABusyChain(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	node[1].delay = hangs
	for range 5 {
		w.busy(10 * time.Second)
		if took := w.timed(func() { must(k.Observe(t.Context())) }); took > 100*time.Millisecond {
			t.Errorf("a read took %v", took)
		}
	}
	wantHealth(t, nodes, "healthy failing")
}

// stuckAt shows nothing past a block, and like an old geth gives no logs for a range that ends later.
func stuckAt(head func() uint64) fault {
	return answering(func(call message) *message {
		var block hexutil.Uint64
		last, isLogs := lastLogBlock([]message{call})
		switch {
		case call.Method == headMethod:
			return result(fmt.Sprintf(`"%#x"`, head()))
		case isLogs && last > head():
			return result("[]")
		case len(call.Params) == 2 && block.UnmarshalJSON(call.Params[1]) == nil && uint64(block) > head():
			return refusal(-32000, "header not found")
		}
		return nil
	})
}

func fixed(number uint64) func() uint64 { return func() uint64 { return number } }

func TestAFrozenNodeIsPassedOverWithinOneRead(t *testing.T) {
	for name, pace := range map[string]evm.Pace{"busy": evm.Busy, "one block on a quiet chain": evm.Quiet} {
		t.Run(name, func(t *testing.T) {
			w := newWorld(t)
			nodes, node := w.spread(2)
			w.chain.SetPace(pace)
			k := w.reopen()
			node[0].set(stuckAt(fixed(w.chain.BlockNumber())))
			node[1].delay = 600 * time.Millisecond
			w.pass(15 * time.Second)
			w.deposit(grand)
			if state := must(k.Observe(t.Context())); state.Vault.Cash != 101*grand {
				t.Errorf("the deposit was not seen: %s", state.Vault.Cash)
			}
			wantHealth(t, nodes, "behind healthy")
			node[0].set(nil)
			w.busy(15 * time.Second)
			must(k.Observe(t.Context()))
			wantHealth(t, nodes, "healthy healthy")
		})
	}
}

func TestOnlyARealLagPutsANodeBehind(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	for range 3 {
		w.pass(10 * time.Minute)
		must(k.Observe(t.Context()))
		wantHealth(t, nodes, "healthy healthy")
	}
	for _, c := range []struct {
		lag  uint64
		want string
	}{{3, "healthy healthy"}, {100, "behind healthy"}} {
		node[0].set(stuckAt(func() uint64 { return w.chain.BlockNumber() - c.lag }))
		for range 2 {
			w.busy(time.Minute)
			must(k.Observe(t.Context()))
			wantHealth(t, nodes, c.want)
		}
	}
}

func TestABlockThatOneNodeNamedIsReadFromTheNext(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(2)
	k := w.reopen()
	w.busy(time.Minute)
	from := w.chain.BlockNumber()
	w.deposit(grand)
	catchesUp := w.clock.Now().Add(600 * time.Millisecond)
	node[1].set(stuckAt(func() uint64 {
		if w.clock.Now().Before(catchesUp) {
			return from
		}
		return w.chain.BlockNumber()
	}))
	head := must(w.node.BlockNumber(t.Context()))
	node[0].server.Close()
	if _, err := w.node.CallContract(t.Context(), ethereum.CallMsg{To: &w.usdc, Data: erc20.PackDecimals()}, new(big.Int).SetUint64(head)); err != nil {
		t.Errorf("a call at the block: %v", err)
	}
	catchesUp = w.clock.Now().Add(600 * time.Millisecond)
	if events, err := k.Events(t.Context(), from+1, head); err != nil || len(events) != 1 {
		t.Errorf("the logs up to it: %+v, %v", events, err)
	}
	catchesUp = w.clock.Now().Add(time.Hour)
	if events, err := k.Events(t.Context(), from+1, head); err == nil {
		t.Errorf("a node that never saw the block gave %+v", events)
	}
}

func TestARevertIsAnAnswerAndNoFault(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	node[1].asked()
	if _, err := k.Simulate(t.Context(), w.margin(market.CCTP, 900*grand)); !errors.Is(err, market.ErrReverted) || len(node[1].asked()) > 0 {
		t.Errorf("got %v, or the fallback was asked", err)
	}
	wantHealth(t, nodes, "healthy healthy")
}

func TestANodeOnAnotherChainIsNeverUsed(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	elsewhere := answers("eth_chainId", result(`"0x1"`))
	node[0].set(elsewhere)
	k := w.reopen()
	for range 3 {
		w.busy(time.Minute)
		w.mine(k, w.sign(k, w.margin(market.CCTP, grand)))
	}
	wantHealth(t, nodes, "wrong_chain healthy")
	node[1].server.Close()
	_, err := k.Observe(t.Context())
	if wantNoSecret(t, err, "serves chain 1, and not 42161: correct arbitrum.rpc_url"); input.IsError(err) {
		t.Error("an outage of the good node reads as a wrong setting")
	}
	if asked := slices.Compact(node[0].asked()); !slices.Equal(asked, []string{"chainId"}) {
		t.Errorf("it was asked %v", asked)
	}

	for count := range 2 {
		_, node = w.spread(count + 1)
		for _, each := range node {
			each.set(elsewhere)
		}
		if _, err := w.node.BlockNumber(t.Context()); !input.IsError(err) {
			t.Errorf("with no node on the right chain: %v", err)
		}
	}
}

func TestWithEveryNodeDownTheFirstToReturnServesAtOnce(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	for _, each := range node {
		each.set(httpError(http.StatusBadGateway, "no such key: "+secretURL(each.server.URL)))
	}
	for range 6 {
		_, err := k.Observe(t.Context())
		wantNoSecret(t, err, "502")
	}
	wantNoSecret(t, fmt.Errorf("%+v", nodes.States()), "no such key")
	node[1].set(nil)
	must(k.Observe(t.Context()))
	wantHealth(t, nodes, "failing healthy")
}

func TestEachWayToRefuseABatch(t *testing.T) {
	each := func(status int, answer *message) fault {
		return func(w http.ResponseWriter, calls []message, _ func(...message) []message) {
			w.WriteHeader(status)
			answers("", answer)(w, calls, nil)
		}
	}
	w := newWorld(t)
	for name, refuse := range map[string]fault{
		"one error for all":     httpError(http.StatusOK, `{"id":null,"error":{"code":-32600,"message":"no"}}`),
		"one error in an array": httpError(http.StatusOK, `[{"id":1,"error":{"code":-32600,"message":"batch too large"}}]`),
		"an error for each":     each(http.StatusOK, refusal(-32005, "limit exceeded")),
		"the same with a 500":   each(http.StatusInternalServerError, refusal(31, "Batch of more than 3 requests are not allowed")),
		"a 400":                 httpError(http.StatusBadRequest, ""),
		"a 413":                 httpError(http.StatusRequestEntityTooLarge, ""),
		"a 429 that names it":   httpError(http.StatusTooManyRequests, "too many requests in the batch"),
		"a page":                httpError(http.StatusOK, "<html>"),
		"a truncated answer": func(w http.ResponseWriter, calls []message, serve func(...message) []message) {
			write(w, serve(calls[:len(calls)-1]...))
		},
	} {
		for _, limit := range []int{1, 3} {
			t.Run(fmt.Sprintf("%s over %d", name, limit), func(t *testing.T) {
				nodes, node := w.spread(1)
				refused := 0
				node[0].set(func(w http.ResponseWriter, calls []message, serve func(...message) []message) {
					if len(calls) > limit {
						refused++
						refuse(w, calls, serve)
						return
					}
					answers := serve(calls...)
					slices.Reverse(answers)
					write(w, answers)
				})
				k := w.reopen()
				for range 3 {
					refused = 0
					if state, err := k.Observe(t.Context()); err != nil || state.ETHPrice != 2000e8 || state.USDCPrice != 0.97e8 || state.Gas != market.Coin {
						t.Fatalf("got %+v, %v", state, err)
					}
				}
				if report := nodes.Examine(t.Context(), true)[0]; refused > 0 || report.BatchLimit != limit || report.Health != Healthy {
					t.Errorf("%d more refusals, and %+v", refused, report)
				}
			})
		}
	}
}

func TestAnOutageIsNotTakenForABatchLimit(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(1)
	must(ReadFeed(t.Context(), w.node, w.ethFeed))
	for status, most := range map[int]int{http.StatusInternalServerError: 2, http.StatusBadGateway: 1, http.StatusTooManyRequests: 1} {
		node[0].set(httpError(status, "oops"))
		if _, err := ReadFeed(t.Context(), w.node, w.ethFeed); err == nil || len(node[0].asked()) > most {
			t.Errorf("%d: got %v, or too many requests", status, err)
		}
		node[0].set(nil)
		if must(ReadFeed(t.Context(), w.node, w.ethFeed)); len(node[0].asked()) != 2 { // the chain id again, and the batch
			t.Errorf("batches are still split after a %d", status)
		}
	}
	node[0].set(func(w http.ResponseWriter, calls []message, serve func(...message) []message) {
		write(w, serve(calls[0]))
	})
	must(ReadFeed(t.Context(), w.node, w.ethFeed))
	node[0].set(nil)
	w.pass(limitLasts)
	if must(ReadFeed(t.Context(), w.node, w.ethFeed)); len(node[0].asked()) != 1 {
		t.Error("a limit that was lifted is kept")
	}
}

func TestTheSendBringsItsReceiptWhereThatIsOffered(t *testing.T) {
	const sync, plain, lookup = "sendRawTransactionSync", "sendRawTransaction", "getTransactionReceipt"
	onSync := func(f fault) fault {
		return func(w http.ResponseWriter, calls []message, serve func(...message) []message) {
			if calls[0].Method == syncSendMethod {
				f(w, calls, serve)
			} else {
				write(w, serve(calls...))
			}
		}
	}
	w := newWorld(t)
	for name, c := range map[string]struct {
		fault        fault
		first, later []string
	}{
		"offered":        {nil, []string{sync}, []string{sync}},
		"no such method": {answers(syncSendMethod, refusal(methodNotFound, "no")), []string{sync, plain, lookup}, []string{plain, lookup}},
		"in other words": {onSync(httpError(http.StatusBadRequest, "Unsupported method: "+syncSendMethod)), []string{sync, plain, lookup}, []string{plain, lookup}},
		"forbidden":      {onSync(httpError(http.StatusForbidden, "")), []string{sync, plain, lookup}, []string{plain, lookup}},
	} {
		nodes, node := w.spread(1)
		k := w.reopen()
		for _, want := range [][]string{c.first, c.later} {
			signed := w.sign(k, w.margin(market.CCTP, grand))
			node[0].set(c.fault)
			if result, asked := w.mine(k, signed), node[0].asked(); !result.Succeeded || len(result.Events) != 1 || !slices.Equal(asked, want) {
				t.Errorf("%s: %+v after %v, want %v", name, result, asked, want)
			}
			if must(k.Result(t.Context(), signed.Hash)); len(node[0].asked()) != 1 {
				t.Errorf("%s: a second look at the receipt did not ask the node", name)
			}
		}
		if report := nodes.Examine(t.Context(), true)[0]; report.SyncSend != (c.fault == nil) {
			t.Errorf("%s: %+v", name, report)
		}
	}
}

func TestASynchronousSendThatGoesWrongIsUnknownAndIsRepeatedPlainly(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(1)
	k := w.reopen()
	signed := w.sign(k, w.margin(market.CCTP, grand))
	node[0].set(answers(syncSendMethod, refusal(4, "wasn't processed in 20s")))
	if err := k.Broadcast(t.Context(), signed); err == nil || !strings.Contains(err.Error(), "outcome unknown") {
		t.Errorf("got %v", err)
	}
	if !w.mine(k, signed).Succeeded {
		t.Error("the resend did not land")
	}
}

func TestTheMostTellingAnswerToASendWins(t *testing.T) {
	says := func(text string) func(*provider) {
		return func(p *provider) { p.set(answers(sendMethod, refusal(-32000, text))) }
	}
	var (
		well        = func(*provider) {}
		slow        = func(p *provider) { p.delay = 1500 * time.Millisecond }
		hung        = func(p *provider) { p.delay = hangs }
		closed      = func(p *provider) { p.server.Close() }
		broken      = func(p *provider) { p.set(httpError(http.StatusBadGateway, "")) }
		underpriced = says("max fee per gas less than block base fee")
		poor        = says("insufficient funds")
	)
	w := newWorld(t)
	for name, c := range map[string]struct {
		first, second func(*provider)
		want          error
		neverMined    bool
		within        time.Duration
	}{
		"both take it":             {well, well, nil, false, 50 * time.Millisecond},
		"the first hangs":          {hung, well, nil, false, 50 * time.Millisecond},
		"a refusal comes first":    {poor, slow, nil, false, 1500 * time.Millisecond},
		"both refuse":              {poor, underpriced, market.ErrUnderpriced, true, 50 * time.Millisecond},
		"the other is unreachable": {closed, underpriced, market.ErrUnderpriced, true, 50 * time.Millisecond},
		"the other is unclear":     {broken, underpriced, market.ErrUnderpriced, false, 50 * time.Millisecond},
		"the other is silent":      {poor, hung, market.ErrNoGas, false, 2100 * time.Millisecond},
		"the nonce is used":        {underpriced, says("nonce too low"), market.ErrNonceUsed, false, 50 * time.Millisecond},
	} {
		nodes, node := w.spread(2)
		k := w.reopen()
		signed := w.sign(k, w.margin(market.CCTP, grand))
		for _, n := range nodes.all {
			n.client.Transport.(slowTransport).next.(*privateTransport).CloseIdleConnections()
		}
		c.first(node[0])
		c.second(node[1])
		var err error
		took := w.timed(func() { err = k.Broadcast(t.Context(), signed) })
		if !errors.Is(err, c.want) || neverMined(err) != c.neverMined || took > c.within {
			t.Errorf("%s: got %v after %v", name, err, took)
		}
		if c.want == nil && !must(k.Result(t.Context(), signed.Hash)).Succeeded {
			t.Errorf("%s: no receipt", name)
		}
		nodes.Close()
	}
}

func TestANodeThatCameSecondShowsTheReceiptOfTheFirst(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(2)
	k := w.reopen()
	signed := w.sign(k, w.margin(market.CCTP, grand))
	node[0].set(func(_ http.ResponseWriter, calls []message, serve func(...message) []message) {
		serve(calls...)
		panic(http.ErrAbortHandler)
	})
	node[1].delay = 30 * time.Millisecond
	if result := w.mine(k, signed); !result.Succeeded || must(k.Nonce(t.Context())) != 1 {
		t.Errorf("got %+v", result)
	}
}

func TestAReceiptThatOneNodeLacksComesFromAnother(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(3)
	k := w.reopen()
	signed := w.sign(k, w.margin(market.CCTP, grand))
	for _, each := range node {
		each.set(answers(syncSendMethod, refusal(methodNotFound, "no")))
	}
	if err := k.Broadcast(t.Context(), signed); err != nil {
		t.Fatal(err)
	}
	w.pass(100 * time.Millisecond)
	must(k.Result(t.Context(), signed.Hash)) // the copy that a node found at the send
	node[0].set(answers(receiptMethod, result("null")))
	node[1].delay, node[2].delay = hangs, 300*time.Millisecond
	w.pass(receiptKept)
	if took := w.timed(func() {
		if !must(k.Result(t.Context(), signed.Hash)).Mined {
			t.Error("one question did not find it")
		}
	}); took > 300*time.Millisecond {
		t.Errorf("it took %v", took)
	}
}

func TestJustAfterASendNoLookForTheReceiptWaitsForASlowNode(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(2)
	k := w.reopen()
	signed := w.sign(k, w.margin(market.CCTP, grand))
	w.chain.SetProvider(evm.Provider{ReceiptLag: 250 * time.Millisecond})
	node[0].set(answers(syncSendMethod, refusal(methodNotFound, "no")))
	node[1].delay = hangs
	if err := k.Broadcast(t.Context(), signed); err != nil {
		t.Fatal(err)
	}
	if took := w.timed(func() {
		for !must(k.Result(t.Context(), signed.Hash)).Mined {
			w.pass(10 * time.Millisecond)
		}
	}); took < 250*time.Millisecond || took > 280*time.Millisecond {
		t.Errorf("a receipt that was 250 ms late came after %v", took)
	}
}

func TestANodeThatIsBehindCannotSayThatThereIsNoReceipt(t *testing.T) {
	w := newWorld(t)
	nodes, node := w.spread(2)
	k := w.reopen()
	node[0].set(stuckAt(fixed(w.chain.BlockNumber())))
	w.busy(time.Minute)
	must(k.Observe(t.Context()))
	node[1].set(httpError(http.StatusBadGateway, ""))
	if result, err := k.Result(t.Context(), common.Hash{1}.Hex()); err == nil {
		t.Errorf("got %+v", result)
	}
	wantHealth(t, nodes, "behind failing")
}

func TestARestingNodeServesWhenTheOtherHangs(t *testing.T) {
	w := newWorld(t)
	_, node := w.spread(2)
	k := w.reopen()
	node[0].set(httpError(http.StatusTooManyRequests, ""))
	must(k.Observe(t.Context()))
	node[0].set(nil)
	node[1].delay = hangs
	if took := w.timed(func() { must(k.Observe(t.Context())) }); took > 2200*time.Millisecond {
		t.Errorf("the read took %v", took)
	}
}
