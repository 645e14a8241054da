package circle

import (
	"context"
	"net"
	"net/http"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// pipes is a listener in memory, so that the test's clock can run ahead.
type pipes chan net.Conn

func (p pipes) Accept() (net.Conn, error) {
	if conn, open := <-p; open {
		return conn, nil
	}
	return nil, net.ErrClosed
}
func (p pipes) Close() error { close(p); return nil }
func (pipes) Addr() net.Addr { return &net.UnixAddr{} }

// mutedConn stays open, and once muted sends nothing.
type mutedConn struct {
	net.Conn
	muted atomic.Bool
}

func (c *mutedConn) Write(data []byte) (int, error) {
	if c.muted.Load() {
		return len(data), nil
	}
	return c.Conn.Write(data)
}

func TestASilentConnectionIsGivenUpWithinThirtySeconds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var http2 http.Protocols
		http2.SetUnencryptedHTTP2(true)
		listener, server := make(pipes), &http.Server{Handler: always(http.StatusOK, fees), Protocols: &http2}
		go func() { _ = server.Serve(listener) }()
		defer server.Close()
		var latest atomic.Pointer[mutedConn]
		c, err := New(Options{URL: "http://127.0.0.1:0", AdjustHTTP: func(client *http.Client) {
			transport := client.Transport.(*http.Transport)
			transport.Protocols, transport.DialContext = &http2, func(context.Context, string, string) (net.Conn, error) {
				near, far := net.Pipe()
				latest.Store(&mutedConn{Conn: far})
				listener <- latest.Load()
				return near, nil
			}
		}})
		if err != nil {
			t.Fatal(err)
		}
		defer c.Close()
		answers := func() bool { _, err := c.DepositFee(t.Context()); return err == nil }
		before, silentFrom := answers(), time.Now()
		latest.Load().muted.Store(true)
		during := answers()
		time.Sleep(time.Until(silentFrom.Add(30 * time.Second)))
		if after := answers(); !before || during || !after {
			t.Errorf("answered before: %t, during: %t, after: %t", before, during, after)
		}
	})
}
