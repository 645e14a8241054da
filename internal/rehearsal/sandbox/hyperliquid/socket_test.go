package hyperliquid

import (
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

// listener reads as the keeper does: in a loop, handling each frame before the next.
type listener struct {
	r      *rig
	ws     *websocket.Conn
	mu     sync.Mutex
	frames []string
}

func (r *rig) listen(topics ...string) *listener {
	r.t.Helper()
	ws, response, err := websocket.DefaultDialer.Dial("ws"+strings.TrimPrefix(r.url, "http")+"/ws", nil)
	check(r.t, err)
	check(r.t, response.Body.Close())
	l := &listener{r: r, ws: ws}
	for _, kind := range topics {
		l.subscribe(kind)
	}
	go func() {
		defer ws.Close()
		for err := error(nil); err == nil; {
			var text []byte
			if _, text, err = ws.ReadMessage(); err != nil {
				text = []byte("closed")
			}
			l.mu.Lock()
			l.frames = append(l.frames, string(text))
			l.mu.Unlock()
		}
	}()
	return l
}

func (l *listener) write(text string) {
	check(l.r.t, l.ws.WriteMessage(websocket.TextMessage, []byte(text)))
}

func (l *listener) subscribe(kind string) {
	l.write(fmt.Sprintf(`{"method":"subscribe","subscription":{"type":%q,"coin":"ETH","user":%q}}`, kind, master))
}

// heard flushes, and returns the frames since the last call, one a line.
func (l *listener) heard() string {
	l.r.Flush()
	l.mu.Lock()
	defer l.mu.Unlock()
	text := strings.Join(l.frames, "\n")
	l.frames = nil
	return text
}

var allTopics = []string{
	"l2Book", "bbo", "activeAssetCtx", "userFills", "orderUpdates", "userEvents", "userFundings", "userNonFundingLedgerUpdates", "clearinghouseState",
}

func TestStreams(t *testing.T) {
	r := newRig(t, 5000)
	r.trade("-1", "2490")
	l := r.listen(allTopics...)
	first := l.heard()
	r.has(first, "Websocket connection established.", `"fills":[{"coin":"ETH"`, `"isSnapshot":true`, `"szi":"-1.0"`, `"markPx":"2500.0"`, `"channel":"bbo"`)
	if acks := strings.Count(first, "subscriptionResponse"); acks != len(allTopics) {
		t.Errorf("%d acknowledgements", acks)
	}

	r.trade("-2", "2490")
	r.PayFunding(1e-5)
	r.has(l.heard(), `"channel":"orderUpdates"`, `"channel":"userFills"`, `"channel":"user","data":{"fills"`, `"data":{"funding"`, `"szi":"-3.0"`)
	r.SetMark(2500)
	if again := l.heard(); strings.Contains(again, "bbo") || !strings.Contains(again, "l2Book") {
		t.Errorf("an unchanged market sent %s", again)
	}

	l.subscribe("bbo")
	l.subscribe("nothing")
	l.write(`{"method":"post","id":7,"request":{"type":"info","payload":{"type":"usdcRouting"}}}`)
	l.write(`{"method":"post","id":8,"request":{"type":"action","payload":` + r.body(agentKey, `{"type":"noop"}`, r.nextNonce(), nil) + `}}`)
	r.has(l.heard(), "Already subscribed", "Invalid subscription", `"withdrawalRoute":"cctp"},"type":"usdcRouting"`, `"status":"ok"},"type":"action"`)
}

func TestFlushMissesNothingThatAClientHasJustSent(t *testing.T) {
	r := newRig(t, 0)
	l := r.listen()
	l.heard()
	for i := range 1500 {
		l.write(`{"method":"ping"}`)
		if got := l.heard(); got != `{"channel":"pong"}` {
			t.Fatalf("ping %d got %q", i, got)
		}
	}
}

func TestFramesWaitForFlush(t *testing.T) {
	r := newRig(t, 0)
	l := r.listen("activeAssetCtx")
	l.heard()
	r.SetMark(2600)
	if s := r.openSockets()[0]; len(s.outbox) != 1 {
		t.Errorf("%d frames are held", len(s.outbox))
	}
	r.has(l.heard(), `"markPx":"2600.0"`)
}

func TestSilenceLosesFramesAndKeepsTheSocket(t *testing.T) {
	r := newRig(t, 5000)
	l := r.listen("userFills", "activeAssetCtx")
	l.heard()
	r.SetFaults(Faults{Silent: true})
	l.write(`{"method":"ping"}`)
	r.wait(5 * time.Minute)
	r.trade("-1", "2490")
	if got := l.heard(); got != "" {
		t.Errorf("heard %s", got)
	}
	r.SetFaults(Faults{})
	r.SetMark(2500)
	if got := l.heard(); strings.Contains(got, "fills") || !strings.Contains(got, "markPx") {
		t.Errorf("heard %s", got)
	}
}

func TestClosureIsSeenBeforeFlushReturns(t *testing.T) {
	r := newRig(t, 0)
	idle, busy := r.listen(), r.listen("l2Book")
	idle.heard()
	r.wait(61 * time.Second)
	r.SetMark(2500)
	if got := idle.heard(); got != "closed" || strings.Contains(busy.heard(), "closed") {
		t.Errorf("after a minute the idle socket heard %q", got)
	}
	r.SetFaults(Faults{Down: true})
	r.has(busy.heard(), "closed")
}

func BenchmarkFlush(b *testing.B) {
	for name, work := range map[string]func(*rig){"idle": func(*rig) {}, "price step": func(r *rig) { r.SetMark(2500) }} {
		b.Run(name, func(b *testing.B) {
			r := newRig(b, 5000)
			l := r.listen(allTopics...)
			for b.Loop() {
				work(r)
				l.heard()
			}
		})
	}
}
