package history

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/risk"
)

const (
	// pageSpan is how much is asked for and saved at a time: 480 hours, within one answer of either venue.
	pageSpan = 20 * risk.Day
	// defaultSpan is what a calibration needs.
	defaultSpan = 180 * risk.Day
)

// Venue serves one market's history, oldest first. Rows just outside the range do no harm.
type Venue interface {
	// Candles returns the hourly bars between from and to.
	Candles(ctx context.Context, from, to time.Time) ([]market.Bar, error)
	// FundingRates returns the settlements between from and to.
	FundingRates(ctx context.Context, from, to time.Time) ([]market.FundingRate, error)
}

// Fetch is a download into a file. Only the pages that the file lacks are asked for, and the file is
// replaced whole after each, so a fetch that stops for any reason can simply be run again.
type Fetch struct {
	Venue Venue
	Path  string
	// From is included. When zero, it is 180 days before To, or the file's last row if that is earlier.
	From time.Time
	// To is excluded, and must not be in the future.
	To time.Time
	// Saved, if set, is called after each page that added rows.
	Saved func(Fetched)
}

// Fetched describes the file after a download.
type Fetched struct {
	Path  string    `json:"path"`
	Rows  int       `json:"rows"`
	Added int       `json:"added"`
	First time.Time `json:"first"`
	Last  time.Time `json:"last"`
	// Gaps are the parts of the range that the venue did not have.
	Gaps []Gap `json:"gaps"`
}

// kind is what differs between a download of bars and one of funding.
type kind[Row any] struct {
	header   string
	timeOf   func(Row) time.Time
	parse    func([]byte) ([]Row, error)
	format   func([]Row) []byte
	download func(ctx context.Context, from, to time.Time) ([]Row, error)
	// missing returns the gaps from from up to but not including to, among one row or more.
	missing func(rows []Row, from, to time.Time) []Gap
	agree   func(a, b Row) bool
}

// Prices downloads the hourly bars that have closed by To.
func (f Fetch) Prices(ctx context.Context) (Fetched, error) {
	f.To = f.To.Truncate(time.Hour)
	return fetch(ctx, f, kind[market.Bar]{
		header: barsHeader, timeOf: barTime, format: formatBars, parse: parseHourlyBars, missing: missingHours,
		download: func(ctx context.Context, from, to time.Time) ([]market.Bar, error) {
			bars, err := f.Venue.Candles(ctx, from, to)
			for _, bar := range bars {
				if err := checkBar(bar); err != nil || !onTheHour(bar) {
					return nil, fmt.Errorf("the venue's bar of %s is not a plausible hourly bar", stamp(bar.Time))
				}
			}
			return bars, err
		},
		agree: func(a, b market.Bar) bool { return math.Abs(a.Close/b.Close-1) < 1e-6 },
	})
}

// Funding downloads the settlements before To.
func (f Fetch) Funding(ctx context.Context) (Fetched, error) {
	return fetch(ctx, f, kind[market.FundingRate]{
		header: ratesHeader, timeOf: rateTime, format: formatRates,
		parse: func(text []byte) ([]market.FundingRate, error) {
			funding, err := parseFunding(text)
			return funding.Rates, err
		},
		missing: func(rates []market.FundingRate, from, to time.Time) []Gap {
			return Funding{Rates: rates}.GapsDuring(from.Add(-time.Nanosecond), to)
		},
		download: func(ctx context.Context, from, to time.Time) ([]market.FundingRate, error) {
			rates, err := f.Venue.FundingRates(ctx, from, to)
			for i, rate := range rates {
				if rates[i].Time = risk.SettlementHour(rate.Time); checkRate(rate.Rate) != nil {
					return nil, fmt.Errorf("the venue's funding rate of %s is an implausible %g", stamp(rate.Time), rate.Rate)
				}
			}
			return rates, err
		},
		// Hyperliquid has served the same rate to eight decimals and to ten.
		agree: func(a, b market.FundingRate) bool { return math.Abs(a.Rate-b.Rate) <= 1e-8 },
	})
}

func fetch[Row any](ctx context.Context, f Fetch, k kind[Row]) (Fetched, error) {
	rows, err := k.load(f.Path)
	if err != nil {
		return Fetched{}, err
	}
	from, had := k.start(f, rows), len(rows)
	describe := func() Fetched {
		return Fetched{f.Path, len(rows), len(rows) - had, k.timeOf(rows[0]), k.timeOf(rows[len(rows)-1]), []Gap{}}
	}
	verified := had == 0
	for start := from; start.Before(f.To); start = start.Add(pageSpan) {
		end := start.Add(min(pageSpan, f.To.Sub(start)))
		// One row alone shows no schedule.
		if len(rows) > 1 && len(k.missing(rows, start, end)) == 0 {
			continue
		}
		if !verified {
			// A file does not name its market, so its last rows must be the venue's before any are added.
			last := k.timeOf(rows[had-1]).Add(time.Hour)
			if _, err := k.merged(ctx, f.Path, rows, last.Add(-pageSpan), last); err != nil {
				return Fetched{}, err
			}
			verified = true
		}
		more, err := k.merged(ctx, f.Path, rows, start, end)
		if err != nil {
			return Fetched{}, err
		}
		if len(more) == len(rows) {
			continue
		}
		if err := replaceFile(f.Path, k.format(more)); err != nil {
			return Fetched{}, err
		}
		if rows = more; f.Saved != nil {
			f.Saved(describe())
		}
	}
	if len(rows) == 0 {
		return Fetched{}, input.Errorf("the venue has nothing from %s to %s: check the coin and the dates", stamp(from), stamp(f.To))
	}
	result := describe()
	result.Gaps = append(result.Gaps, k.missing(rows, from, f.To)...)
	return result, nil
}

// start returns the first whole hour of the download.
func (k kind[Row]) start(f Fetch, rows []Row) time.Time {
	from := f.From
	if from.IsZero() {
		from = f.To.Add(-defaultSpan).Truncate(time.Hour)
		if len(rows) > 0 && k.timeOf(rows[len(rows)-1]).Before(from) {
			from = k.timeOf(rows[len(rows)-1])
		}
	}
	return from.Add(time.Hour - 1).Truncate(time.Hour)
}

// load reads the file that a download adds to. It takes only a file that writing it again would lose nothing of.
func (k kind[Row]) load(path string) ([]Row, error) {
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return nil, input.Errorf("%s is not a folder: create it, or give another path", filepath.Dir(path))
	}
	text, err := input.ReadText(path, MaxFileBytes)
	body, ours := bytes.CutPrefix(text, []byte(k.header))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case len(bytes.TrimSpace(body)) == 0:
		return nil, nil
	case !ours || bytes.ContainsFunc(body, isRemark):
		return nil, input.Errorf("%s is not plain %s rows, so it is left as it is: give a new file", path, k.header[:len(k.header)-1])
	}
	rows, err := k.parse(text)
	if err != nil {
		return nil, input.Errorf("%s is left as it is: %w", path, err)
	}
	return rows, nil
}

// merged returns rows together with the venue's from from up to to. Where both have a time, they must agree.
func (k kind[Row]) merged(ctx context.Context, path string, rows []Row, from, to time.Time) ([]Row, error) {
	page, err := k.download(ctx, from, to)
	if err != nil {
		return nil, err
	}
	page = slices.DeleteFunc(page, func(row Row) bool { return k.timeOf(row).Before(from) || !k.timeOf(row).Before(to) })
	all := slices.Concat(rows, page)
	slices.SortStableFunc(all, func(a, b Row) int { return k.timeOf(a).Compare(k.timeOf(b)) })
	sameTime := func(a, b Row) bool { return k.timeOf(a).Equal(k.timeOf(b)) }
	for i := 1; i < len(all); i++ {
		if sameTime(all[i-1], all[i]) && !k.agree(all[i-1], all[i]) {
			return nil, input.Errorf("%s and the venue disagree at %s, as two markets would: give a new file", path, stamp(k.timeOf(all[i])))
		}
	}
	return slices.CompactFunc(all, sameTime), nil
}

func parseHourlyBars(text []byte) ([]market.Bar, error) {
	prices, err := parsePrices(text)
	if err == nil && slices.ContainsFunc(prices.Bars, func(bar market.Bar) bool { return !onTheHour(bar) }) || prices.Period > time.Hour {
		return nil, errors.New("its bars are not hourly: give a new file")
	}
	return prices.Bars, err
}

// isRemark reports whether a character has no place in the rows that a download writes.
func isRemark(r rune) bool { return !strings.ContainsRune("0123456789,.:+-eETZ \n", r) }

func onTheHour(bar market.Bar) bool { return bar.Time.Equal(bar.Time.Truncate(time.Hour)) }

func missingHours(bars []market.Bar, from, to time.Time) []Gap {
	ends := slices.Concat([]market.Bar{{Time: from.Add(-time.Hour)}}, between(bars, from, to, barTime), []market.Bar{{Time: to}})
	return Prices{Bars: ends, Period: time.Hour}.Gaps()
}
