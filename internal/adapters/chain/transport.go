package chain

import (
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"time"
)

const (
	// requestTimeout outlasts the 12 s for which the sequencer may queue a transaction.
	requestTimeout   = 15 * time.Second
	maxResponseBytes = 16 << 20
	maxIdleConns     = 8
	// pingAfter is the silence that draws a ping, and again the time for its answer. A request
	// that times out leaves an HTTP/2 connection in the pool, so nothing else would end a dead one.
	pingAfter = 10 * time.Second
)

func newHTTPClient(target *url.URL) *http.Client {
	return &http.Client{
		Timeout: requestTimeout,
		Transport: &privateTransport{
			target:   target,
			redactor: newRedactor(target),
			next: &http.Transport{
				Proxy:               http.ProxyFromEnvironment,
				ForceAttemptHTTP2:   true,
				MaxIdleConnsPerHost: maxIdleConns,
				IdleConnTimeout:     50 * time.Second, // under the minute after which many load balancers hang up
				TLSHandshakeTimeout: requestTimeout,
				HTTP2:               &http.HTTP2Config{SendPingTimeout: pingAfter, PingTimeout: pingAfter},
			},
		},
	}
}

// undelivered is the failure of a request that certainly did not reach the node.
type undelivered struct{ error }

func (u undelivered) Unwrap() error { return u.error }

// privateTransport sends each request to the full URL, and hands back a response that is bounded and free of it.
type privateTransport struct {
	target   *url.URL
	redactor redactor
	next     *http.Transport
}

func (t *privateTransport) RoundTrip(public *http.Request) (*http.Response, error) {
	request := public.Clone(public.Context())
	request.URL = t.target
	if user := t.target.User; user != nil {
		password, _ := user.Password()
		request.SetBasicAuth(user.Username(), password)
	}
	response, err := t.next.RoundTrip(request)
	if cause, ok := errors.AsType[*net.OpError](err); ok && cause.Op == "dial" {
		return nil, undelivered{t.redactor.error(err)}
	}
	if err != nil {
		return nil, t.redactor.error(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxResponseBytes+1))
	switch {
	case err != nil:
		return nil, t.redactor.error(err)
	case len(body) > maxResponseBytes:
		return nil, fmt.Errorf("the node's answer is over the limit of %d MiB", maxResponseBytes>>20)
	case response.StatusCode/100 == 2:
		body = t.redactor.reply(body)
	default:
		body = []byte(t.redactor.line(string(body)))
	}
	return newResponse(public, response.StatusCode, body), nil
}

// CloseIdleConnections lets the client's method of that name reach the transport beneath.
func (t *privateTransport) CloseIdleConnections() { t.next.CloseIdleConnections() }
