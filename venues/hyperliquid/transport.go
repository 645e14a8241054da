package hyperliquid

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"basiskeeper/internal/limitwait"
	"basiskeeper/internal/secret"

	"github.com/ethereum/go-ethereum/common"
)

const (
	// maxMessageBytes bounds an HTTP answer or a frame. The largest, 2,000 fills, is about 1 MiB.
	maxMessageBytes = 4 << 20
	networkTimeout  = 10 * time.Second
	// maxLimitedTries bounds how often a read that can wait is sent while the venue answers 429.
	maxLimitedTries = 4
)

var errTooLarge = fmt.Errorf("the message is over the limit of %d MiB", maxMessageBytes>>20)

// statusError is an answer other than HTTP 200. Its body is dropped, because a proxy's error page may quote the URL.
type statusError int

func (s statusError) Error() string {
	return fmt.Sprintf("HTTP %d %s", int(s), http.StatusText(int(s)))
}

const (
	errRateLimited = statusError(http.StatusTooManyRequests)
	errUnreadable  = statusError(http.StatusUnprocessableEntity)
)

func newHTTPClient() *http.Client {
	return &http.Client{
		Timeout: networkTimeout,
		// Following a redirect would send a signed action a second time, and elsewhere.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			Proxy:               http.ProxyFromEnvironment,
			ForceAttemptHTTP2:   true,
			MaxIdleConnsPerHost: 4,
			IdleConnTimeout:     90 * time.Second,
			// Without pings, a dead HTTP/2 connection would be reused until the kernel gave up on it.
			HTTP2: &http.HTTP2Config{SendPingTimeout: networkTimeout, PingTimeout: networkTimeout},
		},
	}
}

// query is the body of an info request.
type query struct {
	Type      string          `json:"type"`
	User      *common.Address `json:"user,omitempty"`
	Source    *common.Address `json:"source,omitempty"`
	Coin      string          `json:"coin,omitempty"`
	OrderID   string          `json:"oid,omitempty"`
	StartTime *int64          `json:"startTime,omitempty"`
	EndTime   *int64          `json:"endTime,omitempty"`
	Candles   *candleQuery    `json:"req,omitempty"`
}

func (c *Client) aboutAccount(kind string) query { return query{Type: kind, User: &c.account} }

// ask sends an info request and decodes the answer.
func ask[T any](ctx context.Context, c *Client, price cost, q query) (T, error) {
	var none T
	if q.User != nil && *q.User == (common.Address{}) {
		return none, errNoAccount
	}
	request, err := json.Marshal(q)
	if err != nil {
		return none, err
	}
	body, inherited := c.ration.inherit(c, request)
	if !inherited {
		body, err = c.post(ctx, c.infoURL, price, request)
	}
	for try := 1; try < maxLimitedTries && price.lane == bulk && !limitwait.Has(ctx) && errors.Is(err, errRateLimited); try++ {
		body, err = c.post(ctx, c.infoURL, price, request)
	}
	if err != nil {
		return none, fmt.Errorf("hyperliquid %s: %w", q.Type, err)
	}
	var answer *T
	if err := json.Unmarshal(body, &answer); err != nil {
		return none, fmt.Errorf("hyperliquid %s: unreadable answer: %w", q.Type, err)
	}
	if answer == nil {
		return none, fmt.Errorf("hyperliquid %s: %w", q.Type, errNullAnswer)
	}
	if !inherited {
		c.ration.bequeath(c, q.Type, request, body)
	}
	return *answer, nil
}

var errNullAnswer = errors.New("the answer is null")

var sharedLimit = limitwait.Limit{Venue: "Hyperliquid", SharedBy: "all keepers and commands at this IP address"}

// post sends body once, or for a command that can wait, until the rate limit lets it through.
// A signed action is then still run at most once, since its bytes are the same.
func (c *Client) post(ctx context.Context, to string, price cost, body []byte) (answer []byte, err error) {
	err = limitwait.Retry(ctx, c.clock, sharedLimit, func() (pause time.Duration, err error) {
		if answer, err = c.postOnce(ctx, to, price, body); errors.Is(err, errRateLimited) || errors.Is(err, errOverShare) {
			pause = c.limiter.pauseLeft()
		}
		return pause, err
	})
	return answer, err
}

// postOnce waits for its turn and sends body.
func (c *Client) postOnce(ctx context.Context, to string, price cost, body []byte) ([]byte, error) {
	if err := c.limiter.wait(ctx, price); err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, to, bytes.NewReader(body))
	if err != nil {
		return nil, secret.WithoutURL(err)
	}
	request.Header.Set("Content-Type", "application/json")
	if to == c.infoURL {
		// Lets net/http repeat a read that met a closed keep-alive connection. The header is not sent.
		request.Header["Idempotency-Key"] = nil
	}
	response, err := c.http.Do(request)
	if err != nil {
		return nil, secret.WithoutURL(err)
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(io.LimitReader(response.Body, maxMessageBytes+1))
	switch {
	case response.StatusCode == http.StatusTooManyRequests:
		seconds, _ := strconv.ParseUint(response.Header.Get("Retry-After"), 10, 16) // 0 when absent
		longest := limitWindow
		if limitwait.Has(ctx) {
			longest = longestPatientPause
		}
		c.limiter.backOff(time.Duration(seconds)*time.Second, longest)
		return nil, errRateLimited
	case response.StatusCode != http.StatusOK:
		return nil, statusError(response.StatusCode)
	case err != nil:
		return nil, secret.WithoutURL(err)
	case len(answer) > maxMessageBytes:
		return nil, errTooLarge
	}
	return answer, nil
}

// incomplete reports an answer or a frame that cannot be trusted.
func incomplete(what, lacking string) error {
	return fmt.Errorf("hyperliquid %s: incomplete answer: no valid %s", what, lacking)
}

// excerpt makes the venue's text fit one line of a log.
func excerpt(text string) string {
	return fmt.Sprintf("%.300s", strings.Join(strings.Fields(text), " "))
}
