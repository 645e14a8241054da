package hyperliquid

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"basiskeeper/market"
)

const (
	// shortestFullPage is the fewest rows at which the venue cuts any range short.
	shortestFullPage = 500
	maxPages         = 1000
)

// row is one element of a time range.
type row interface{ millis() int64 }

// series describes a request for a time range.
type series struct {
	// from builds the request for the rows stamped at start or later.
	from func(start int64) query
	// pageRows is the most rows in one answer, and rowsPerWeight how many of them cost one more weight.
	pageRows, rowsPerWeight int
	cost                    cost
	// hourlyUntil is the end of a series with one row an hour, and otherwise 0.
	hourlyUntil int64
}

// hoursFrom returns how many rows of an hourly series may lie from a time on.
func (s series) hoursFrom(start int64) int {
	return int(max(s.hourlyUntil-start, 0)/time.Hour.Milliseconds()) + 1
}

// pace keeps a keeper's download from filling its minute. A page's weight is known only afterwards, so the most is allowed for.
func (c *Client) pace(ctx context.Context, s series, start int64) error {
	if s.cost.lane != bulk || c.ration == nil {
		return nil
	}
	return c.limiter.awaitRoom(ctx, s.cost.weight+min(s.hoursFrom(start), s.pageRows)/s.rowsPerWeight, keepersBulk)
}

// readSeries returns every row from since on, oldest first. A full page may end
// among rows that share a millisecond, so those are dropped and read again as
// the start of the next page: none is lost and none comes twice.
func readSeries[R row](ctx context.Context, c *Client, s series, since time.Time) ([]R, error) {
	var all []R
	start := toMillis(since)
	for range maxPages {
		if err := c.pace(ctx, s, start); err != nil {
			return nil, err
		}
		page, err := ask[[]R](ctx, c, s.cost, s.from(start))
		if err != nil {
			return nil, err
		}
		count := len(page)
		c.limiter.surcharge(count / s.rowsPerWeight)
		if err := sortRows(page); err != nil {
			return nil, err
		}
		page = page[firstAt(page, start):]
		if count < shortestFullPage || len(page) == 0 {
			return append(all, page...), nil
		}
		last := page[len(page)-1].millis()
		if count < s.pageRows && s.hourlyUntil > 0 && s.hoursFrom(last) == 1 {
			return append(all, page...), nil // no later row can be in the range
		}
		if last == start {
			if count < s.pageRows {
				return append(all, page...), nil
			}
			return nil, fmt.Errorf("hyperliquid %s: %d rows or more share the time %d, so some cannot be read", s.from(start).Type, count, start)
		}
		all, start = append(all, page[:firstAt(page, last)]...), last
	}
	return nil, fmt.Errorf("hyperliquid %s: the range is over %d pages long: ask for a shorter one", s.from(start).Type, maxPages)
}

// sortRows puts rows oldest first, and keeps the venue's order within a millisecond.
func sortRows[R row](rows []R) error {
	slices.SortStableFunc(rows, func(a, b R) int { return cmp.Compare(a.millis(), b.millis()) })
	if len(rows) > 0 && rows[0].millis() <= 0 {
		return incomplete("history", "time")
	}
	return nil
}

func firstAt[R row](sorted []R, ms int64) int {
	at, _ := slices.BinarySearchFunc(sorted, ms, func(r R, ms int64) int { return cmp.Compare(r.millis(), ms) })
	return at
}

func (c *Client) accountSeries(kind string, pageRows int) series {
	return series{cost: historyReadCost, pageRows: pageRows, rowsPerWeight: 20, from: func(start int64) query {
		return query{Type: kind, User: &c.account, StartTime: &start}
	}}
}

type candleQuery struct {
	Coin      string `json:"coin"`
	Interval  string `json:"interval"`
	StartTime int64  `json:"startTime"`
	EndTime   int64  `json:"endTime"`
}

type wireCandle struct {
	Opens int64 `json:"t"`
	// Closes is declared only because encoding/json would otherwise read T into t.
	Closes int64  `json:"T"`
	Open   number `json:"o"`
	High   number `json:"h"`
	Low    number `json:"l"`
	Close  number `json:"c"`
}

func (w wireCandle) millis() int64 { return w.Opens }

// Candles returns the hourly bars that lie wholly between from and to and have closed.
// The venue keeps only the latest 5,000.
func (c *Client) Candles(ctx context.Context, from, to time.Time) ([]market.Bar, error) {
	end := min(toMillis(to), toMillis(c.clock.Now()))
	rows, err := readSeries[wireCandle](ctx, c, series{cost: bulkReadCost, pageRows: 5000, rowsPerWeight: 60, hourlyUntil: end, from: func(start int64) query {
		return query{Type: "candleSnapshot", Candles: &candleQuery{c.coin, "1h", start, max(end, start)}}
	}}, from)
	if err != nil {
		return nil, err
	}
	var bars []market.Bar
	for _, w := range rows[:firstAt(rows, end-time.Hour.Milliseconds()+1)] {
		if min(w.Open, w.High, w.Low, w.Close) <= 0 {
			return nil, incomplete("candleSnapshot", "prices")
		}
		bars = append(bars, market.Bar{
			Time: fromMillis(w.Opens),
			Open: float64(w.Open), High: float64(w.High), Low: float64(w.Low), Close: float64(w.Close),
		})
	}
	return bars, nil
}

type wireFundingRate struct {
	Time int64   `json:"time"`
	Rate *number `json:"fundingRate"`
}

func (w wireFundingRate) millis() int64 { return w.Time }

// FundingRates returns the coin's settlements from from to to, both included.
// The venue stamps each a few milliseconds after the hour.
func (c *Client) FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error) {
	end := toMillis(to)
	rows, err := readSeries[wireFundingRate](ctx, c, series{cost: bulkReadCost, pageRows: shortestFullPage, rowsPerWeight: 20, hourlyUntil: end, from: func(start int64) query {
		return query{Type: "fundingHistory", Coin: c.coin, StartTime: &start, EndTime: new(max(end, start))}
	}}, from)
	if err != nil {
		return nil, err
	}
	var rates []market.FundingRate
	for _, w := range rows[:firstAt(rows, end+1)] {
		if w.Rate == nil {
			return nil, incomplete("fundingHistory", "fundingRate")
		}
		rates = append(rates, market.FundingRate{Time: fromMillis(w.Time), Rate: float64(*w.Rate)})
	}
	return rates, nil
}
