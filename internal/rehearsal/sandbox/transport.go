package sandbox

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"time"
)

// standInPatience bounds, in wall time, the one part of a request that is real: the exchange over loopback.
const standInPatience = time.Minute

// AdjustHTTP makes a client's requests take the doors' time on a simulated clock, and moves its
// timeout to that clock. The client may then be used only from the clock's tasks.
//
// The wait is the caller's because a server cannot do it: a task that is blocked in HTTP stops
// the simulated clock. On the real clock the servers do wait, and the client is left as it is.
func (s *Sandbox) AdjustHTTP(client *http.Client) {
	if !s.options.Simulated {
		return
	}
	t := &simulatedTransport{sandbox: s, next: client.Transport, timeout: client.Timeout}
	if t.next == nil {
		t.next = http.DefaultTransport
	}
	client.Transport, client.Timeout = t, 0
}

type simulatedTransport struct {
	sandbox *Sandbox
	next    http.RoundTripper
	// timeout is 0 for none.
	timeout time.Duration
}

func (t *simulatedTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	s, ctx := t.sandbox, request.Context()
	body, err := drain(request.Body)
	if err != nil {
		return nil, err
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	var oneWay time.Duration
	if d := s.doors.at(request.URL.Host); d != nil {
		oneWay = d.delay() / 2
	}
	sent, request := s.clock.Now(), request.Clone(context.WithoutCancel(ctx))
	if err := t.await(ctx, sent, oneWay); err != nil {
		s.tasks.Go(func() { t.deliverAbandoned(request, body, sent.Add(oneWay)) })
		return nil, err
	}
	response, answer, failure := t.exchange(request, body)
	if err := t.await(ctx, sent, 2*oneWay+s.heldFor(request.URL.Path, body, answer)); err != nil {
		return nil, err
	}
	return response, failure
}

// await returns when a request has been under way for so long, or with the reason why its caller gave up first.
func (t *simulatedTransport) await(ctx context.Context, sent time.Time, age time.Duration) (err error) {
	if t.timeout > 0 && age > t.timeout {
		age, err = t.timeout, timeoutError{}
	}
	c := t.sandbox.clock
	if left := sent.Add(age).Sub(c.Now()); left > 0 {
		_ = c.Sleep(ctx, left) // the context is asked below
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// deliverAbandoned lets a request arrive although nobody waits for its answer.
func (t *simulatedTransport) deliverAbandoned(request *http.Request, body []byte, arrives time.Time) {
	if s := t.sandbox; s.clock.Sleep(s.life, arrives.Sub(s.clock.Now())) == nil {
		if response, _, err := t.exchange(request, body); err == nil {
			_ = response.Body.Close() // it is in memory
		}
	}
}

// exchange takes no simulated time, and is never cut short: the stand-in has finished when it returns, so a run repeats exactly.
func (t *simulatedTransport) exchange(request *http.Request, body []byte) (*http.Response, []byte, error) {
	ctx, cancel := context.WithTimeout(request.Context(), standInPatience)
	defer cancel()
	request = request.WithContext(ctx)
	if len(body) > 0 {
		request.Body = io.NopCloser(bytes.NewReader(body))
	}
	response, err := t.next.RoundTrip(request)
	if err != nil {
		return nil, nil, err
	}
	answer, err := drain(response.Body)
	if err != nil {
		return nil, nil, err
	}
	response.Body = io.NopCloser(bytes.NewReader(answer))
	return response, answer, nil
}

// CloseIdleConnections lets the client's method of that name reach the transport beneath.
func (t *simulatedTransport) CloseIdleConnections() {
	(&http.Client{Transport: t.next}).CloseIdleConnections()
}

func drain(body io.ReadCloser) ([]byte, error) {
	if body == nil {
		return nil, nil
	}
	data, err := io.ReadAll(body)
	return data, errors.Join(err, body.Close())
}

// timeoutError reads and matches as the one that net/http gives at a client's timeout.
type timeoutError struct{}

func (timeoutError) Error() string {
	return "context deadline exceeded (Client.Timeout exceeded while awaiting headers)"
}

func (timeoutError) Timeout() bool { return true }

func (timeoutError) Unwrap() error { return context.DeadlineExceeded }
