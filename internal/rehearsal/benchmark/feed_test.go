package benchmark

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

const (
	// serialStep spells a frame's number in the last digits of its funding rate, which the status shows.
	serialStep = 1e-12
	baseRate   = 1e-5
)

// feed is a websocket server that writes numbered marks to its one client.
type feed struct {
	url      string
	accepted chan *websocket.Conn
	socket   *websocket.Conn
	serial   int
	writing  sync.Mutex
}

func newFeed(b *testing.B) *feed {
	f := &feed{accepted: make(chan *websocket.Conn, 1)}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if socket, err := new(websocket.Upgrader).Upgrade(w, r, nil); err == nil {
			f.accepted <- socket
		}
	}))
	b.Cleanup(server.Close)
	f.url = socketURL(server.URL)
	return f
}

func dialSocket(b *testing.B, url string) *websocket.Conn {
	socket, response, err := new(websocket.Dialer).Dial(url, nil)
	check(b, err)
	check(b, response.Body.Close())
	return socket
}

func (f *feed) client(b *testing.B) *websocket.Conn {
	if f.socket == nil {
		f.socket = <-f.accepted
		b.Cleanup(func() { f.socket.Close() })
	}
	return f.socket
}

// carry joins the client to a venue's stream until either hangs up, and leaves out that venue's marks.
func (f *feed) carry(b *testing.B, url string) {
	pump := func(from, to *websocket.Conn) {
		defer to.Close()
		for {
			kind, frame, err := from.ReadMessage()
			if err == nil && !bytes.Contains(frame, []byte(`"activeAssetCtx"`)) {
				f.writing.Lock()
				err = to.WriteMessage(kind, frame)
				f.writing.Unlock()
			}
			if err != nil {
				return
			}
		}
	}
	client, venue := f.client(b), dialSocket(b, url)
	go pump(client, venue)
	go pump(venue, client)
}

// mark sends the next frame, and returns when it began to.
func (f *feed) mark(b *testing.B, price float64) time.Time {
	socket := f.client(b)
	f.serial++
	frame := fmt.Appendf(nil, `{"channel":"activeAssetCtx","data":{"coin":"ETH","ctx":{"funding":"%.12f","openInterest":"512345.6789",`+
		`"prevDayPx":"2987.4","dayNtlVlm":"1234567890.12","premium":"0.0001","oraclePx":"%.1[2]f","markPx":"%.1[2]f","midPx":"%.2[2]f",`+
		`"impactPxs":["%.1[2]f","%.1[2]f"],"dayBaseVlm":"411522.63"}}}`, baseRate+float64(f.serial)*serialStep, price)
	f.writing.Lock()
	defer f.writing.Unlock()
	at := time.Now()
	check(b, socket.WriteMessage(websocket.TextMessage, frame))
	return at
}

// holdUntil keeps a price fresh until a condition holds.
func (f *feed) holdUntil(b *testing.B, price float64, what string, done func() bool) {
	b.Helper()
	await(b, what, func() bool {
		f.mark(b, price)
		return done()
	})
}
