// Package silence tests that a client gives up an HTTP/2 connection which stays open and carries nothing,
// as one does when a load balancer or a NAT forgets it.
package silence

import (
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

const (
	limit = 30 * time.Second
	// hurry divides the client's times, unless SLOW_TESTS is set.
	hurry = 50
)

// Line is an HTTP/2 server on loopback, behind a proxy that can go silent.
type Line struct {
	URL string

	t      *testing.T
	server *httptest.Server
	scale  int64
	// opened counts the connections. Those up to the number in silenced carry nothing more.
	opened, silenced atomic.Int64
}

// Open starts the server and the proxy, until the test's end.
func Open(t *testing.T, handler http.HandlerFunc) *Line {
	l := &Line{t: t, scale: hurry}
	if os.Getenv("SLOW_TESTS") != "" {
		l.scale = 1
	}
	l.server = httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.ProtoMajor != 2 {
			t.Errorf("the client speaks %s", r.Proto)
		}
		handler(w, r)
	}))
	l.server.EnableHTTP2 = true
	l.server.StartTLS()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	l.URL = "https://" + listener.Addr().String()
	var carriers sync.WaitGroup
	carriers.Go(func() {
		for near, err := listener.Accept(); err == nil; near, err = listener.Accept() {
			carriers.Go(func() { l.carry(near) })
		}
	})
	t.Cleanup(func() {
		listener.Close()
		l.server.CloseClientConnections()
		l.server.Close()
		carriers.Wait()
	})
	return l
}

func (l *Line) carry(near net.Conn) {
	defer near.Close()
	far, err := net.Dial("tcp", l.server.Listener.Addr().String())
	if err != nil {
		return
	}
	number := l.opened.Add(1)
	go func() {
		defer far.Close()
		_, _ = io.Copy(gate{far, l, number}, near) // either end may close
	}()
	_, _ = io.Copy(gate{near, l, number}, far)
}

type gate struct {
	to     io.Writer
	line   *Line
	number int64
}

func (g gate) Write(data []byte) (int, error) {
	if g.number <= g.line.silenced.Load() {
		return len(data), nil
	}
	return g.to.Write(data)
}

// Fit has a client trust the server, and shortens its times alike.
func (l *Line) Fit(client *http.Client, transport *http.Transport) {
	transport.TLSClientConfig = l.server.Client().Transport.(*http.Transport).TLSClientConfig.Clone()
	client.Timeout /= time.Duration(l.scale)
	if pings := transport.HTTP2; pings != nil {
		pings.SendPingTimeout /= time.Duration(l.scale)
		pings.PingTimeout /= time.Duration(l.scale)
	}
}

// Check silences the connection that call has opened, and calls again until one works.
// It fails the test if a call that began after 30 s did not.
func (l *Line) Check(call func() error) {
	l.t.Helper()
	for tries := 1; call() != nil; tries++ { // a busy machine can miss the shortened timeout
		if tries == 10 {
			l.t.Fatal("no call works, with nothing wrong")
		}
	}
	l.silenced.Store(l.opened.Load())
	for since := time.Now(); ; time.Sleep(time.Second / time.Duration(l.scale)) {
		waited := l.since(since)
		switch err := call(); {
		case err == nil:
			l.t.Logf("it worked again after %v", l.since(since))
			return
		case waited > limit && l.opened.Load() == l.silenced.Load(), waited > 10*limit:
			l.t.Fatalf("the connection is still in use after %v: %v", waited, err)
		}
	}
}

// since returns the time that has passed as the client counts it.
func (l *Line) since(then time.Time) time.Duration {
	return time.Duration(int64(time.Since(then)) * l.scale)
}
