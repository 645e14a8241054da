package hyperliquid

import (
	"context"
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gorilla/websocket"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/simclock"
	"basiskeeper/market"
)

const markFrame = `{"channel":"activeAssetCtx","data":{"coin":"ETH","ctx":{"funding":"0.0000125","markPx":"2500.5","oraclePx":"2500.0","premium":null}}}`

var accountFrames = []string{
	`{"channel":"clearinghouseState","data":{"dex":"","user":"$US","clearinghouseState":` + shortAccount + `}}`,
	`{"channel":"userFills","data":{"isSnapshot":true,"user":"$US","fills":[` + fillRow(9, 2, "") + `,` + fillRow(8, 1, "") + `]}}`,
	`{"channel":"userFundings","data":{"isSnapshot":true,"user":"$US","fundings":[
		{"time":86400000,"coin":"ETH","usdc":"3.0","fundingRate":"0.0000125","nSamples":24},
		{"time":86400040,"coin":"ETH","usdc":"0.125","fundingRate":"0.0000125","nSamples":null}]}}`,
	`{"channel":"userNonFundingLedgerUpdates","data":{"user":"$US","nonFundingLedgerUpdates":[{"time":7,"hash":"0x1","delta":{"type":"deposit","usdc":"9.0"}}]}}`,
}

// events is a Handler that records its calls. Reading them is safe once the reader is known to be idle.
type events struct {
	order      []string
	books      []market.Book
	marks      []market.Mark
	accounts   []market.Account
	activities []market.Activity
	drops      []error
}

func (e *events) note(name string)         { e.order = append(e.order, name) }
func (e *events) Book(b *market.Book)      { e.note("book"); e.books = append(e.books, *b) }
func (e *events) Mark(m market.Mark)       { e.note("mark"); e.marks = append(e.marks, m) }
func (e *events) Account(a market.Account) { e.note("account"); e.accounts = append(e.accounts, a) }
func (e *events) Activity(a market.Activity) {
	e.note("activity")
	e.activities = append(e.activities, a)
}
func (e *events) Connected()        { e.note("connected") }
func (e *events) Dropped(err error) { e.note("dropped"); e.drops = append(e.drops, err) }

// watchedClock lets a test see when a reader has ended, and how often the stream's task waits.
type watchedClock struct {
	*simclock.Clock
	notified chan struct{}
	waits    int
}

type watchedSignal struct {
	clock.Signal
	owner *watchedClock
}

func (w *watchedClock) NewSignal() clock.Signal { return watchedSignal{w.Clock.NewSignal(), w} }

func (s watchedSignal) Notify() {
	s.Signal.Notify()
	s.owner.notified <- struct{}{}
}

func (s watchedSignal) Wait(ctx context.Context, d time.Duration) bool {
	s.owner.waits++
	return s.Signal.Wait(ctx, d)
}

// streamRig runs Stream against a websocket server whose side of each connection the test holds.
type streamRig struct {
	*events
	t        *testing.T
	clock    *watchedClock
	accepted chan *peer
	stop     func() error
	client   *Client
}

type peer struct {
	socket   *websocket.Conn
	login    string
	requests chan string
	pongs    chan struct{}
}

func newStreamRig(t *testing.T, changes ...func(*Options)) *streamRig {
	return streamTo(t, func(e *events) Handler { return e }, changes...)
}

func streamTo(t *testing.T, handler func(*events) Handler, changes ...func(*Options)) *streamRig {
	r := &streamRig{
		events: new(events), t: t, accepted: make(chan *peer, 100),
		clock: &watchedClock{Clock: simclock.New(start), notified: make(chan struct{}, 100)},
	}
	c := newClient(t, r, append(changes, func(o *Options) { o.Clock = r.clock })...)
	ctx, cancel := context.WithCancel(t.Context())
	var result error
	group := clock.NewGroup(r.clock.Clock)
	group.Go(func() { result = c.Stream(ctx, handler(r.events)) })
	r.client = c
	r.stop = func() error {
		cancel()
		group.Wait()
		return result
	}
	r.pass(0)
	return r
}

func (r *streamRig) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	if request.URL.Path != "/ws" {
		http.Error(w, request.URL.String(), http.StatusBadGateway)
		return
	}
	p := &peer{socket: must(new(websocket.Upgrader).Upgrade(w, request, nil)), requests: make(chan string, 1000), pongs: make(chan struct{}, 1)}
	defer p.socket.Close()
	defer close(p.requests)
	p.login = request.Header.Get("Authorization")
	p.socket.SetPongHandler(func(string) error {
		p.pongs <- struct{}{}
		return nil
	})
	r.accepted <- p
	for {
		_, text, err := p.socket.ReadMessage()
		if err != nil {
			return
		}
		p.requests <- strings.TrimSpace(string(text))
	}
}

func (r *streamRig) pass(d time.Duration) { equal(r.t, r.clock.Sleep(r.t.Context(), d), nil) }

// deliver returns once the frames have been handled, which the pong to a ping behind them proves.
func (p *peer) deliver(frames ...string) {
	for _, frame := range frames {
		must(0, p.socket.WriteMessage(websocket.TextMessage, []byte(spell(frame))))
	}
	must(0, p.socket.WriteMessage(websocket.PingMessage, nil))
	<-p.pongs
}

// rest returns what the client wrote, once it has hung up.
func (p *peer) rest() (requests []string) {
	for request := range p.requests {
		requests = append(requests, request)
	}
	return requests
}

var subscribes = []string{
	`{"method":"subscribe","subscription":{"type":"l2Book","coin":"ETH","fast":true}}`,
	`{"method":"subscribe","subscription":{"type":"activeAssetCtx","coin":"ETH"}}`,
	spell(`{"method":"subscribe","subscription":{"type":"clearinghouseState","user":"$US","dex":""}}`),
	spell(`{"method":"subscribe","subscription":{"type":"userFills","user":"$US"}}`),
	spell(`{"method":"subscribe","subscription":{"type":"userFundings","user":"$US"}}`),
	spell(`{"method":"subscribe","subscription":{"type":"userNonFundingLedgerUpdates","user":"$US"}}`),
}

func TestStreamDeliversEveryChannelInOrder(t *testing.T) {
	r := newStreamRig(t)
	p := <-r.accepted
	p.deliver("Websocket connection established.", `{"channel":"pong"}`, `{"channel":"new","data":[1]}`,
		`{"channel":"error","data":"Already subscribed: {}"}`, `{"channel":"userFills","data":{"user":"$US","fills":[]}}`,
		strings.Replace(plainFrame, "ETH", "BTC", 1), strings.Replace(markFrame, "ETH", "BTC", 1),
		strings.Replace(accountFrames[0], `"dex":""`, `"dex":"xyz"`, 1), strings.Replace(accountFrames[1], "$US", "$STRANGER", 1),
		plainFrame, markFrame)
	p.deliver(accountFrames...)
	equal(t, r.stop(), context.Canceled)

	equal(t, p.rest(), subscribes)
	equal(t, r.order, []string{"connected", "book", "mark", "account", "activity", "activity", "activity"})
	equal(t, r.books[0].Bids.Best(), price("2.5"))
	equal(t, r.marks[0], market.Mark{Price: price("2500.5"), Oracle: price("2500"), FundingRate: 0.0000125})
	equal(t, r.accounts[0].Short, qty("4"))
	equal(t, []uint64{r.activities[0].Fills[0].TradeID, r.activities[0].Fills[1].TradeID}, []uint64{1, 2})
	equal(t, r.activities[1].Funding, []market.FundingPayment{{Time: fromMillis(86400040), Amount: usd("0.125"), Rate: 0.0000125}})
	equal(t, r.activities[2].Ledger[0].Amount, usd("9"))
}

func TestStreamWithoutAnAccountCarriesMarketDataOnly(t *testing.T) {
	r := newStreamRig(t, watching(common.Address{}, "ETH"), func(o *Options) { o.URL = strings.Replace(o.URL, "//", "//me:pw@", 1) })
	equal(t, r.stop(), context.Canceled)
	p := <-r.accepted
	equal(t, p.rest(), subscribes[:2])
	equal(t, p.login, "Basic bWU6cHc=")
}

func TestSocketThatClosesThenStaysSilentGoesStale(t *testing.T) {
	r := newStreamRig(t)
	first := <-r.accepted
	first.deliver(plainFrame)
	must(0, first.socket.WriteMessage(websocket.CloseMessage, websocket.FormatCloseMessage(websocket.CloseNormalClosure, "")))
	<-r.clock.notified
	r.pass(1500 * time.Millisecond)

	silent := <-r.accepted
	r.pass(29 * time.Second)
	silent.deliver(`{"channel":"pong"}`, `{"channel":"subscriptionResponse","data":{}}`, accountFrames[0])
	equal(t, len(r.drops), 1)
	r.pass(time.Second)
	equal(t, errors.Is(r.drops[len(r.drops)-1], errStreamStale), true)
	equal(t, silent.rest(), subscribes)

	// The fill that happened meanwhile comes in the next connection's replay.
	r.pass(2 * time.Second)
	(<-r.accepted).deliver(accountFrames[1])
	equal(t, r.stop(), context.Canceled)
	equal(t, r.order, []string{"connected", "book", "dropped", "connected", "account", "dropped", "connected", "activity"})
}

func TestHealthyStreamPingsInTimeAndWakesRarely(t *testing.T) {
	for _, staleAfter := range []time.Duration{0, time.Hour} {
		r := newStreamRig(t, func(o *Options) { o.StaleAfter = staleAfter })
		p := <-r.accepted
		for range 601 {
			p.deliver(plainFrame)
			r.pass(time.Second)
		}
		equal(t, r.stop(), context.Canceled)
		equal(t, r.drops, nil)
		pings := p.rest()[len(subscribes):]
		equal(t, pings[0], `{"method":"ping"}`)
		if len(pings) < 12 || r.clock.waits > 22 {
			t.Errorf("%d pings and %d waits in ten minutes", len(pings), r.clock.waits)
		}
	}
}

func TestRedialsBackOffAndHideTheURL(t *testing.T) {
	r := newStreamRig(t, func(o *Options) { o.StreamURL = strings.Replace(o.URL, "http", "ws", 1) + "/hunter2" })
	var at []int
	for second := range 125 {
		r.pass(time.Second / 2)
		if len(r.drops) > len(at) {
			at = append(at, second)
		}
		r.pass(time.Second / 2)
	}
	equal(t, r.stop(), context.Canceled)
	equal(t, at, []int{0, 1, 3, 7, 15, 31, 61, 91, 121})
	equal(t, r.drops[0].Error(), "hyperliquid stream: websocket: bad handshake: HTTP 502 Bad Gateway")
}

func TestBackoffStartsAfreshAfterASteadyConnection(t *testing.T) {
	r := newStreamRig(t)
	(<-r.accepted).socket.Close()
	<-r.clock.notified
	r.pass(1500 * time.Millisecond)
	steady := <-r.accepted
	for range 3 {
		r.pass(20 * time.Second)
		steady.deliver(markFrame)
	}
	steady.socket.Close()
	<-r.clock.notified
	r.pass(1500 * time.Millisecond)
	equal(t, r.stop(), context.Canceled)
	equal(t, r.order[len(r.order)-2:], []string{"dropped", "connected"})
}

func TestBadFrameEndsTheConnectionAndReachesNoHandler(t *testing.T) {
	for words, frame := range map[string]string{
		"limit of 4 MiB":       strings.Repeat(" ", maxMessageBytes+1),
		"Invalid subscription": `{"channel":"error","data":"Invalid subscription {}"}`,
		"totalRawUsd":          `{"channel":"clearinghouseState","data":{"dex":"","user":"$US","clearinghouseState":{}}}`,
		"markPx":               strings.Replace(markFrame, `"2500.5"`, "null", 1),
		"no valid rows":        `{"channel":"userFills","data":{"user":"$US"}}`,
		"unreadable frame":     plainFrame[:50],
	} {
		r := newStreamRig(t)
		_ = (<-r.accepted).socket.WriteMessage(websocket.TextMessage, []byte(spell(frame)))
		<-r.clock.notified
		r.pass(0)
		equal(t, r.stop(), context.Canceled)
		equal(t, r.order, []string{"connected", "dropped"})
		failsWith(t, r.drops[0], words)
	}
}

type accountWatcher struct{ *events }

func (w accountWatcher) AccountLost(error) { w.note("lost") }

func TestTroubleWithTheAccountsChannelsLeavesTheMarketsAndTheyAreAskedForAgain(t *testing.T) {
	for _, frame := range []string{
		`{"channel":"error","data":"Cannot track more than 10 total users."}`,
		`{"channel":"error","data":"Invalid subscription {\"type\":\"userFills\"}"}`,
		`{"channel":"userFills","data":{"user":"$US"}}`,
	} {
		r := streamTo(t, func(e *events) Handler { return accountWatcher{e} }, func(o *Options) { o.StaleAfter = time.Hour })
		p := <-r.accepted
		p.deliver(frame, markFrame)
		r.pass(2*pingLatest + time.Second)
		equal(t, r.stop(), context.Canceled)
		equal(t, r.order, []string{"connected", "lost", "mark"})
		sent := strings.Join(p.rest(), "\n")
		equal(t, []int{strings.Count(sent, "userFills"), strings.Count(sent, "l2Book")}, []int{2, 1})
	}
}

func TestARefusalOfTheMarketsChannelsEndsTheConnectionForAnyHandler(t *testing.T) {
	r := streamTo(t, func(e *events) Handler { return accountWatcher{e} })
	_ = (<-r.accepted).socket.WriteMessage(websocket.TextMessage, []byte(`{"channel":"error","data":"Invalid subscription {\"type\":\"l2Book\"}"}`))
	<-r.clock.notified
	r.pass(0)
	equal(t, r.stop(), context.Canceled)
	equal(t, r.order, []string{"connected", "dropped"})
}

func TestRedialEndsAHealthyConnectionAndAnotherFollows(t *testing.T) {
	r := newStreamRig(t)
	r.client.Redial()
	r.pass(shortestRedial + time.Millisecond)
	equal(t, r.stop(), context.Canceled)
	equal(t, r.order, []string{"connected", "dropped", "connected"})
}
