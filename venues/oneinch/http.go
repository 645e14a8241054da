package oneinch

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

const (
	requestTimeout = 8 * time.Second
	maxBodyBytes   = 1 << 20
	// maxQuotedRunes bounds the server's own words in an error.
	maxQuotedRunes = 200
	// maxUint256Digits keeps a huge number from costing time to parse.
	maxUint256Digits = 78
)

// answer is the body of /quote or /swap.
type answer struct {
	DstAmount      decimal                    `json:"dstAmount"`
	Tx             *transaction               `json:"tx"`
	StateOverrides map[string]json.RawMessage `json:"stateOverrides"`
}

type transaction struct {
	From  common.Address `json:"from"`
	To    common.Address `json:"to"`
	Data  hexutil.Bytes  `json:"data"`
	Value decimal        `json:"value"`
}

// decimal is an amount in base units, with or without quotes.
type decimal struct{ *big.Int }

func (d *decimal) UnmarshalJSON(data []byte) error {
	digits := strings.Trim(string(data), `"`)
	if len(digits) <= maxUint256Digits {
		if n, ok := new(big.Int).SetString(digits, 10); ok && n.Sign() >= 0 {
			d.Int = n
			return nil
		}
	}
	return errors.New("an amount is not a whole number of base units")
}

// declined is a healthy server's no to one request. It starts no backoff.
type declined struct{ error }

// throttled is a 429 that may say how long to stay away.
type throttled struct {
	error
	wait time.Duration
}

func newHTTPClient(adjust func(*http.Client)) *http.Client {
	client := &http.Client{
		Timeout: requestTimeout,
		Transport: &http.Transport{
			Proxy: http.ProxyFromEnvironment, ForceAttemptHTTP2: true, IdleConnTimeout: 90 * time.Second, TLSHandshakeTimeout: requestTimeout,
			// A request that times out leaves an HTTP/2 connection in the pool, so only a ping can end a dead one.
			HTTP2: &http.HTTP2Config{SendPingTimeout: 10 * time.Second, PingTimeout: 10 * time.Second},
		},
		// A redirect would take the key somewhere that the operator did not name.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	if adjust != nil {
		adjust(client)
	}
	return client
}

func (c *Client) get(ctx context.Context, endpoint string, query url.Values) (answer, error) {
	target := c.base.JoinPath(endpoint)
	target.RawQuery = query.Encode()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, target.String(), nil)
	if err != nil {
		return answer{}, c.transportError(ctx, err)
	}
	request.Header.Set("Accept", "application/json")
	if c.options.APIKey != "" {
		request.Header.Set("Authorization", "Bearer "+c.options.APIKey)
	}
	response, err := c.http.Do(request)
	if err != nil {
		return answer{}, c.transportError(ctx, err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxBodyBytes+1))
	switch {
	case err != nil:
		return answer{}, c.transportError(ctx, err)
	case response.StatusCode != http.StatusOK:
		return answer{}, c.statusError(response, body)
	case len(body) > maxBodyBytes:
		return answer{}, fmt.Errorf("the answer is over the limit of %d KiB", maxBodyBytes>>10)
	}
	var reply answer
	if err := json.Unmarshal(body, &reply); err != nil {
		return answer{}, fmt.Errorf("unreadable answer: %s", c.printable(err.Error()))
	}
	return reply, nil
}

// transportError drops the URL, which may hold a proxy's secret.
func (c *Client) transportError(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if withURL, ok := errors.AsType[*url.Error](err); ok {
		err = withURL.Err
	}
	return fmt.Errorf("no answer: %s", c.printable(err.Error()))
}

func (c *Client) statusError(response *http.Response, body []byte) error {
	err := fmt.Errorf("HTTP %d: %s", response.StatusCode, c.printable(describe(body)))
	switch response.StatusCode {
	case http.StatusBadRequest:
		return declined{err}
	case http.StatusUnauthorized, http.StatusForbidden:
		return fmt.Errorf("%w: check the API key, and that 1inch serves the keeper's address", err)
	case http.StatusTooManyRequests:
		return throttling(err, response.Header, c.options.Clock.Now())
	}
	return err
}

// throttling tells a spent monthly quota from a burst that was too fast.
func throttling(err error, header http.Header, now time.Time) throttled {
	number := func(name string) float64 {
		n, _ := strconv.ParseFloat(header.Get(name), 64)
		if !(n > 0) {
			return 0
		}
		return n
	}
	resetSeconds := number("X-SubscriptionLimit-Reset") - float64(now.Unix())
	if resetSeconds > 0 && number("X-SubscriptionLimit-Remaining") == 0 {
		return throttled{
			error: fmt.Errorf("the monthly quota is spent: wait for its reset, or raise the plan and restart (%w)", err),
			wait:  seconds(resetSeconds, longestMonth),
		}
	}
	// The unit of 1inch's header is not documented, so a wrong guess must not cost more than the longest backoff.
	return throttled{err, seconds(cmp.Or(number("X-RateLimit-Retry-After"), number("Retry-After")), maxBackoff)}
}

func seconds(n float64, limit time.Duration) time.Duration {
	return time.Duration(min(n, limit.Seconds()) * float64(time.Second))
}

// describe returns the gist of an error body, which is JSON or plain text.
func describe(body []byte) string {
	var envelope struct{ Code, Description, RequestID string }
	if json.Unmarshal(body, &envelope) != nil || envelope.Description == "" {
		return string(body)
	}
	text := envelope.Code + " " + envelope.Description
	if envelope.RequestID != "" {
		text += " (request " + envelope.RequestID + ")"
	}
	return text
}

// printable makes foreign text fit for a log: one short line, without the secrets that a server may echo.
func (c *Client) printable(text string) string {
	for _, secret := range c.secrets {
		text = strings.ReplaceAll(text, secret, "[redacted]")
	}
	return fmt.Sprintf("%.*s", maxQuotedRunes, strings.Join(strings.Fields(text), " "))
}

// secretsOf lists the key, and the parts of a proxy's URL that may stand in for one.
func secretsOf(apiKey string, base *url.URL) []string {
	password, _ := base.User.Password()
	var secrets []string
	for _, secret := range []string{apiKey, password, strings.Trim(base.Path, "/")} {
		if secret != "" {
			secrets = append(secrets, secret)
		}
	}
	return secrets
}
