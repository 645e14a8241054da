// Package circle is the client for Circle's CCTP API and its forwarder on HyperEVM,
// as far as margin on its way from Arbitrum to Hyperliquid needs it.
//
// An answer that lacks a field is an error, never a zero. Errors do not quote the URL, which may hold a secret.
package circle

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/internal/secret"
)

// Circle's numbers for the two chains, on both networks. They are not chain ids.
const (
	arbitrumDomain = 3
	hyperEVMDomain = 19
)

const (
	requestTimeout = 10 * time.Second
	// A connection that stays silent is pinged, and given up if that is not answered either.
	pingAfter, pingTimeout = 10 * time.Second, 10 * time.Second
	maxAnswerBytes         = 1 << 20
)

// Options configure a Client.
type Options struct {
	// URL is the API's base, without /v2. It has no default.
	URL string
	// AdjustHTTP, if set, changes the HTTP client before its first use.
	AdjustHTTP func(*http.Client)
}

// Client is safe for concurrent use.
type Client struct {
	base *url.URL
	http *http.Client
}

// New checks the options and returns a client. It does no I/O.
func New(o Options) (*Client, error) {
	base, err := url.Parse(o.URL)
	if err != nil || base.Hostname() == "" || base.Scheme != "https" && base.Scheme != "http" {
		return nil, input.Errorf("margin.circle_url is missing or malformed: give one that starts with https:// or http://")
	}
	client := &http.Client{
		Timeout: requestTimeout,
		// A redirect would hand the URL to another host, as the referrer.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			Proxy:             http.ProxyFromEnvironment,
			ForceAttemptHTTP2: true,
			IdleConnTimeout:   50 * time.Second,
			HTTP2:             &http.HTTP2Config{SendPingTimeout: pingAfter, PingTimeout: pingTimeout},
		},
	}
	if o.AdjustHTTP != nil {
		o.AdjustHTTP(client)
	}
	return &Client{base, client}, nil
}

// Close releases idle connections. The client remains usable.
func (c *Client) Close() { c.http.CloseIdleConnections() }

// statusError is an answer other than HTTP 200. Its body is dropped, because a proxy's error page may quote the URL.
type statusError int

func (s statusError) Error() string {
	return fmt.Sprintf("HTTP %d %s", int(s), http.StatusText(int(s)))
}

func ask[T any](ctx context.Context, c *Client, method, path string, query url.Values) (answer T, err error) {
	target, all := c.base.JoinPath(path), c.base.Query()
	maps.Copy(all, query)
	target.RawQuery = all.Encode()
	request, err := http.NewRequestWithContext(ctx, method, target.String(), nil)
	if err != nil {
		return answer, secret.WithoutURL(err)
	}
	response, err := c.http.Do(request)
	if err != nil {
		return answer, secret.WithoutURL(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes+1))
	switch {
	case response.StatusCode != http.StatusOK:
		return answer, statusError(response.StatusCode)
	case err != nil:
		return answer, secret.WithoutURL(err)
	case len(body) > maxAnswerBytes:
		return answer, fmt.Errorf("the answer is over the limit of %d MiB", maxAnswerBytes>>20)
	}
	if err := json.Unmarshal(body, &answer); err != nil {
		return answer, fmt.Errorf("unreadable answer: %w", err)
	}
	return answer, nil
}
