// Package chain is the keeper's way to Arbitrum: a node client that keeps its
// URL secret, a sender of transactions for one key, and the adapter that turns
// the keeper's intents into calls of the vault.
//
// Arbitrum has no mempool. A send returns once the transaction is sequenced or
// refused, so nothing here bumps fees to replace a pending one. A send that
// fails in any way that the node did not spell out may still be mined: look for
// the receipt and resend the same bytes, and never repeat it under a new nonce.
//
// Reads decode only the fields that they use, since Arbitrum's headers and
// transaction types are not Ethereum's.
package chain

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/rpc"

	"basiskeeper/internal/input"
)

const (
	// requestTimeout outlasts the 12 s for which the sequencer may queue a transaction.
	requestTimeout   = 15 * time.Second
	maxResponseBytes = 16 << 20
	maxIdleConns     = 8
)

// Dial returns a client for a node's HTTP endpoint, without connecting yet.
// No error from the client holds the URL's path, query or userinfo, even where the node echoes them.
func Dial(endpoint string) (*ethclient.Client, error) { return DialAdjusted(endpoint, nil) }

// DialAdjusted is Dial with a function, which may be nil, that changes the HTTP client before its first use.
func DialAdjusted(endpoint string, adjust func(*http.Client)) (*ethclient.Client, error) {
	target, err := url.Parse(endpoint)
	if err != nil || target.Hostname() == "" || target.Scheme != "https" && target.Scheme != "http" {
		return nil, input.Errorf("the RPC URL is not usable: give the node's https:// or http:// endpoint, with no spaces")
	}
	client := &http.Client{
		Timeout: requestTimeout,
		Transport: &privateTransport{
			target:   target,
			redactor: newRedactor(target),
			next: &http.Transport{
				Proxy:               http.ProxyFromEnvironment,
				ForceAttemptHTTP2:   true,
				MaxIdleConnsPerHost: maxIdleConns,
				IdleConnTimeout:     50 * time.Second, // under the minute after which many load balancers hang up
			},
		},
	}
	if adjust != nil {
		adjust(client)
	}
	// The layers above the transport learn only the host, so they have no secret to print.
	public := url.URL{Scheme: target.Scheme, Host: target.Host}
	node, err := rpc.DialOptions(context.Background(), public.String(), rpc.WithHTTPClient(client))
	if err != nil {
		return nil, err
	}
	return ethclient.NewClient(node), nil
}

// privateTransport sends each request to the full URL, and hands back a response that is bounded and free of it.
type privateTransport struct {
	target   *url.URL
	redactor redactor
	next     http.RoundTripper
}

func (t *privateTransport) RoundTrip(public *http.Request) (*http.Response, error) {
	request := public.Clone(public.Context())
	request.URL = t.target
	if user := t.target.User; user != nil {
		password, _ := user.Password()
		request.SetBasicAuth(user.Username(), password)
	}
	response, err := t.next.RoundTrip(request)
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
	// Without headers there is no Location, so a redirect is an error and is not followed.
	return &http.Response{
		Status:        fmt.Sprintf("%d %s", response.StatusCode, http.StatusText(response.StatusCode)),
		StatusCode:    response.StatusCode,
		Header:        http.Header{},
		Body:          io.NopCloser(bytes.NewReader(body)),
		ContentLength: int64(len(body)),
		Request:       public,
	}, nil
}
