package history

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"basiskeeper/clock"
	"basiskeeper/internal/input"
	"basiskeeper/market"
)

const (
	binancePageRows = 499 // the most that cost a request weight of 2
	binanceTries    = 4
	binanceTimeout  = 30 * time.Second
	longestRetry    = 2 * time.Minute
	maxAnswerBytes  = 4 << 20
)

// Binance is the Venue for one of Binance's USDT-margined perpetuals.
type Binance struct {
	base   *url.URL
	symbol string
	clock  clock.Clock
	http   *http.Client
}

// NewBinance returns a client of the futures API at baseURL, for a symbol such as ETHUSDT.
func NewBinance(baseURL, symbol string, c clock.Clock) (*Binance, error) {
	base, err := url.Parse(baseURL)
	if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
		return nil, input.Errorf("the Binance URL is malformed: give one that starts with http:// or https://")
	}
	return &Binance{base, symbol, c, &http.Client{Timeout: binanceTimeout}}, nil
}

// Candles returns the hourly bars that open from from up to to.
func (b *Binance) Candles(ctx context.Context, from, to time.Time) ([]market.Bar, error) {
	return binancePages(ctx, b, "klines", url.Values{"interval": {"1h"}}, from, to, barTime, func(answer []byte) ([]market.Bar, error) {
		prices, err := parsePrices(answer)
		return prices.Bars, err
	})
}

// FundingRates returns the settlements from from up to to.
func (b *Binance) FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error) {
	return binancePages(ctx, b, "fundingRate", url.Values{}, from, to, rateTime, func(answer []byte) ([]market.FundingRate, error) {
		funding, err := parseFunding(answer)
		return funding.Rates, err
	})
}

// binancePages asks until an answer brings nothing new, so it does not depend on the venue's page size.
func binancePages[Row any](
	ctx context.Context, b *Binance, endpoint string, query url.Values, from, to time.Time,
	timeOf func(Row) time.Time, parse func([]byte) ([]Row, error),
) ([]Row, error) {
	query.Set("symbol", b.symbol)
	query.Set("limit", strconv.Itoa(binancePageRows))
	query.Set("endTime", strconv.FormatInt(to.UnixMilli()-1, 10))
	var all []Row
	for from.Before(to) {
		query.Set("startTime", strconv.FormatInt(from.UnixMilli(), 10))
		answer, err := b.get(ctx, endpoint, query)
		if err != nil {
			return nil, fmt.Errorf("binance %s: %w", endpoint, err)
		}
		var rows []json.RawMessage
		if json.Unmarshal(answer, &rows) != nil || rows == nil {
			return nil, fmt.Errorf("binance %s: the answer is not a JSON array: check the URL", endpoint)
		}
		page, err := parse(answer)
		if err != nil && len(rows) > 0 {
			return nil, fmt.Errorf("binance %s: unreadable answer: %w", endpoint, err)
		}
		if page = between(page, from, to, timeOf); len(page) == 0 {
			break
		}
		all, from = append(all, page...), timeOf(page[len(page)-1]).Add(time.Hour)
	}
	return all, nil
}

// get waits and asks again when the venue is busy. Its errors leave out the URL, which may hold a secret.
func (b *Binance) get(ctx context.Context, endpoint string, query url.Values) ([]byte, error) {
	address := b.base.JoinPath("fapi", "v1", endpoint)
	if address.RawQuery != "" {
		address.RawQuery += "&"
	}
	address.RawQuery += query.Encode()
	for try := 1; ; try++ {
		answer, err := b.getOnce(ctx, address.String())
		if lookup, ok := errors.AsType[*net.DNSError](err); ok {
			return nil, fmt.Errorf("looking up the host: %s", lookup.Err)
		}
		if wrapper, ok := errors.AsType[*url.Error](err); ok {
			return nil, wrapper.Err
		}
		busy, ok := errors.AsType[*busyError](err)
		if !ok || try == binanceTries || busy.retryAfter > longestRetry {
			return answer, err
		}
		if err := b.clock.Sleep(ctx, max(busy.retryAfter, time.Second<<(try-1))); err != nil {
			return nil, err
		}
	}
}

// busyError is an answer that a later request may not get.
type busyError struct {
	status     int
	retryAfter time.Duration
}

func (e *busyError) Error() string { return describeStatus(e.status) }

func describeStatus(status int) string {
	return fmt.Sprintf("HTTP %d %s", status, http.StatusText(status))
}

func (b *Binance) getOnce(ctx context.Context, address string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	response, err := b.http.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes))
	status := response.StatusCode
	if status == http.StatusOK {
		return answer, err
	}
	if status == http.StatusTooManyRequests || status >= http.StatusInternalServerError {
		seconds, _ := strconv.ParseUint(response.Header.Get("Retry-After"), 10, 16) // 0 when absent
		return nil, &busyError{status, time.Duration(seconds) * time.Second}
	}
	const invalidSymbol = -1121
	var refusal struct{ Code int }
	if json.Unmarshal(answer, &refusal) == nil && refusal.Code == invalidSymbol {
		return nil, input.Errorf("there is no symbol %s: check --coin, or give --symbol", b.symbol)
	}
	return nil, errors.New(describeStatus(status))
}
