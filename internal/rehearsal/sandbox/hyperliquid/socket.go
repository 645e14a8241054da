package hyperliquid

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gorilla/websocket"
)

const (
	maxSockets = 10
	// maxBacklog is how many messages may wait, either way, before the client is dropped.
	maxBacklog = 10_000
	// patience bounds, in wall time, each wait for a client. One that exceeds it is dropped.
	patience = 10 * time.Second
	// maxRounds bounds a Flush against a client that answers every frame with another request.
	maxRounds = 100
	// A client acts on a closure after it has answered it, and nothing on the wire says when. It gets this much wall time.
	closeWait, closeGrace = 100 * time.Millisecond, 5 * time.Millisecond
)

// socket is one websocket client.
type socket struct {
	// Guarded by the venue's lock.
	subscriptions []*subscription
	lastSent      time.Time
	// underWay is in the order of sending, which no frame overtakes.
	underWay []travellingFrame

	ws    *websocket.Conn
	wire  *watchedConn
	wake  chan struct{}
	pong  chan struct{}
	ended chan struct{}

	// moving is held while messages are handled or written.
	moving sync.Mutex

	mu            sync.Mutex
	inbox, outbox [][]byte
	closing       bool
	// unconfirmed is set when frames were written that the client is not known to have handled.
	unconfirmed bool
}

var upgrader = websocket.Upgrader{WriteBufferSize: 16 << 10, ReadBufferSize: 4 << 10}

func (v *Venue) serveSocket(w http.ResponseWriter, r *http.Request) {
	s := v.accept(w, r)
	if s == nil {
		return
	}
	if !v.HoldFrames {
		go v.pump(s)
	}
	s.read()
	v.forget(s)
}

func (v *Venue) accept(w http.ResponseWriter, r *http.Request) *socket {
	// The client's dial returns in the middle of this, and a Flush that follows must find the socket.
	v.flushing.Lock()
	defer v.flushing.Unlock()
	v.mu.Lock()
	defer v.mu.Unlock()
	if v.closed || len(v.sockets) >= maxSockets || !v.connections.allow(v.Clock.Now(), 1) {
		v.usage.Throttled++
		throttled.write(w)
		return nil
	}
	watcher := &watchingWriter{ResponseWriter: w}
	ws, err := upgrader.Upgrade(watcher, r, nil)
	if err != nil {
		return nil // Upgrade has answered
	}
	s := &socket{
		ws: ws, wire: watcher.conn, lastSent: v.Clock.Now(),
		wake: make(chan struct{}, 1), pong: make(chan struct{}, 1), ended: make(chan struct{}),
	}
	if !v.faults.Silent {
		v.dispatch(s, topic{}, []byte("Websocket connection established."))
	}
	v.sockets = append(v.sockets, s)
	return s
}

func nudge(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

func (s *socket) read() {
	defer close(s.ended)
	defer s.ws.Close()
	s.ws.SetReadLimit(maxRequestBytes)
	s.ws.SetPongHandler(func(string) error {
		s.wire.heard.Store(false)
		nudge(s.pong)
		return nil
	})
	for {
		_, text, err := s.ws.ReadMessage()
		if websocket.IsCloseError(err, websocket.CloseNormalClosure) {
			_ = s.wire.SetReadDeadline(time.Now().Add(closeWait)) // if this fails, so does the read
			_, _ = io.Copy(io.Discard, s.wire)                    // until the client closes its end
		}
		if err != nil {
			return
		}
		s.add(&s.inbox, text)
	}
}

func (s *socket) queue(text []byte) { s.add(&s.outbox, text) }

func (s *socket) add(box *[][]byte, text []byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closing = s.closing || len(*box) >= maxBacklog; !s.closing {
		*box = append(*box, text)
	}
	nudge(s.wake)
}

func (s *socket) take(box *[][]byte) (texts [][]byte) {
	s.mu.Lock()
	defer s.mu.Unlock()
	texts, *box = *box, nil
	return texts
}

// hangUp closes the socket after the frames already queued.
func (s *socket) hangUp() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closing = true
	nudge(s.wake)
}

func (v *Venue) pump(s *socket) {
	for {
		select {
		case <-s.wake:
			v.move(s)
		case <-s.ended:
			return
		}
	}
}

// move answers the client's messages and writes what is queued. It returns false if the socket has ended.
func (v *Venue) move(s *socket) bool {
	s.moving.Lock()
	defer s.moving.Unlock()
	for _, text := range s.take(&s.inbox) {
		v.handleMessage(s, text)
	}
	s.mu.Lock()
	texts, closing := s.outbox, s.closing
	s.outbox, s.unconfirmed = nil, s.unconfirmed || len(texts) > 0
	s.mu.Unlock()

	err := s.ws.SetWriteDeadline(time.Now().Add(patience))
	for _, text := range texts {
		if err == nil {
			err = s.ws.WriteMessage(websocket.TextMessage, text)
		}
	}
	if err == nil && !closing {
		return true
	}
	if err == nil && s.control(websocket.CloseMessage, websocket.FormatCloseMessage(websocket.CloseNormalClosure, "")) {
		s.await(nil)
		time.Sleep(closeGrace)
	}
	s.drop()
	return false
}

func (s *socket) control(kind int, data []byte) bool {
	return s.ws.WriteControl(kind, data, time.Now().Add(patience)) == nil
}

// await returns true on a notice, and false if the socket ends or the client takes too long.
func (s *socket) await(notice chan struct{}) bool {
	timer := time.NewTimer(patience)
	defer timer.Stop()
	select {
	case <-notice:
		return true
	case <-s.ended:
	case <-timer.C:
	}
	return false
}

func (s *socket) drop() {
	_ = s.ws.Close() // it may be closed already
	<-s.ended
}

// quiet reports that nothing is on its way in either direction. The looks follow
// a message's path from the kernel to the inbox, so none can slip between them.
func (s *socket) quiet() bool {
	if s.wire.hasUnread() || s.wire.heard.Load() {
		return false
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.inbox) == 0 && len(s.outbox) == 0 && !s.closing && !s.unconfirmed
}

// Flush returns once every client has handled every frame so far, and every message
// from a client has been answered and the answer handled. It relies on clients reading in a loop that
// handles one frame before it takes the next, so that the pong to a control ping vouches for all before it.
// With nothing to do it costs one system call a socket.
func (v *Venue) Flush() {
	v.flushing.Lock()
	defer v.flushing.Unlock()
	for range maxRounds {
		busy := slices.DeleteFunc(v.openSockets(), (*socket).quiet)
		if len(busy) == 0 {
			return
		}
		for _, s := range busy {
			v.confirm(s)
		}
	}
}

// confirm moves a socket's messages and waits until the client has caught up.
func (v *Venue) confirm(s *socket) {
	if v.move(s) {
		s.mu.Lock()
		s.unconfirmed = false
		s.mu.Unlock()
		if s.control(websocket.PingMessage, nil) && s.await(s.pong) {
			return
		}
		s.drop()
	}
	v.forget(s)
}

func (v *Venue) openSockets() []*socket {
	v.mu.Lock()
	defer v.mu.Unlock()
	return slices.Clone(v.sockets)
}

func (v *Venue) forget(s *socket) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.sockets = slices.DeleteFunc(v.sockets, func(other *socket) bool { return other == s })
	v.keepStrays(s)
}

// Close drops every socket and refuses new ones.
func (v *Venue) Close() {
	v.mu.Lock()
	v.closed = true
	v.mu.Unlock()
	for _, s := range v.openSockets() {
		s.drop()
	}
}

// watchedConn notes that bytes have come before it takes them from the kernel.
type watchedConn struct {
	net.Conn
	heard atomic.Bool
}

func (c *watchedConn) Read(p []byte) (int, error) {
	if c.awaitUnread() {
		c.heard.Store(true)
	}
	return c.Conn.Read(p)
}

// watchingWriter hands the upgrader a watchedConn.
type watchingWriter struct {
	http.ResponseWriter
	conn *watchedConn
}

func (w *watchingWriter) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	conn, buffers, err := http.NewResponseController(w.ResponseWriter).Hijack()
	w.conn = &watchedConn{Conn: conn}
	return w.conn, buffers, err
}
