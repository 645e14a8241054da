package notify

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"time"

	"basiskeeper/clock"
	"basiskeeper/config"
	"basiskeeper/internal/secret"
)

const (
	requestTimeout = 10 * time.Second
	longestAnswer  = 16 << 10
)

// courier makes the requests of every channel and of the heartbeat.
type courier struct {
	http  *http.Client
	clock clock.Clock
	scrubber
}

func newCourier(o *Options) *courier {
	client := &http.Client{
		Timeout: requestTimeout,
		// Requests are rare, and a kept connection may have gone silent by the time that an alert needs it.
		Transport: &http.Transport{Proxy: http.ProxyFromEnvironment, DisableKeepAlives: true},
		// A redirect would turn a POST into a GET that looks like success, and pass the URL on as the referrer.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	if o.AdjustHTTP != nil {
		o.AdjustHTTP(client)
	}
	return &courier{client, o.Clock, newScrubber(o.Config.Secrets())}
}

// failure is why a request did not do its work. It holds no secret.
type failure struct {
	cause string
	// final says that sending the same again would not help. Otherwise wait is the least that the service asked for.
	final bool
	wait  time.Duration
}

// answer is what came back. Its failure is nil for a status of 2xx.
type answer struct {
	status  int
	body    []byte
	failure *failure
}

func post[T any](ctx context.Context, c *courier, url config.Secret, payload T) answer {
	body, err := json.Marshal(payload)
	if err != nil {
		return answer{failure: &failure{cause: err.Error(), final: true}}
	}
	return c.ask(ctx, http.MethodPost, url, body)
}

func (c *courier) ask(ctx context.Context, method string, url config.Secret, body []byte) answer {
	request, err := http.NewRequestWithContext(ctx, method, url.Reveal(), bytes.NewReader(body))
	if err != nil {
		return answer{failure: &failure{cause: "the URL is not usable", final: true}}
	}
	if body != nil {
		request.Header.Set("Content-Type", "application/json")
	}
	response, err := c.http.Do(request)
	if err != nil {
		return answer{failure: &failure{cause: "no answer (" + c.clean(secret.WithoutURL(err).Error()) + ")"}}
	}
	defer response.Body.Close()
	a := answer{status: response.StatusCode}
	a.body, _ = io.ReadAll(io.LimitReader(response.Body, longestAnswer)) // the status has said enough
	if a.status/100 == 2 {
		return a
	}
	a.failure = &failure{cause: fmt.Sprintf("HTTP %d", a.status), wait: c.retryAfter(response.Header.Get("Retry-After"))}
	switch a.status / 100 {
	case 3:
		a.failure.cause, a.failure.final = a.failure.cause+", a redirect, which is not followed", true
	case 4:
		a.failure.final = a.status != http.StatusTooManyRequests && a.status != http.StatusRequestTimeout
	}
	return a
}

// retryAfter reads either form of the header: seconds, or a date.
func (c *courier) retryAfter(header string) time.Duration {
	if at, err := http.ParseTime(header); err == nil {
		return at.Sub(c.clock.Now())
	}
	count, _ := strconv.ParseFloat(header, 64) // without it, the usual pause
	return seconds(count)
}

func seconds(count float64) time.Duration {
	if !(count > 0) {
		return 0
	}
	return time.Duration(min(count, messageLife.Seconds()) * float64(time.Second))
}
