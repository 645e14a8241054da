package history

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/market"
	"basiskeeper/risk"
)

// MaxFileBytes is the largest file that is read: about four years of one-minute bars.
const MaxFileBytes = 128 << 20

// Prices outside this range cannot be a coin's, and would overflow the exact amounts.
const minPrice, maxPrice = 1e-8, 1e10

// ReadPrices reads bars from a CSV or JSON file in any of the layouts of docs/data.md.
func ReadPrices(path string) (Prices, error) { return readFile(path, parsePrices) }

// ReadFunding reads settlements from a CSV or JSON file in any of the layouts of docs/data.md.
func ReadFunding(path string) (Funding, error) { return readFile(path, parseFunding) }

func readFile[Series any](path string, parse func([]byte) (Series, error)) (Series, error) {
	var none Series
	for _, packed := range []string{".feather", ".parquet", ".xlsx", ".xls", ".zip", ".gz"} {
		if strings.HasSuffix(strings.ToLower(path), packed) {
			return none, input.Errorf("%s: %s files are not read: unpack or export it as CSV", path, packed)
		}
	}
	text, err := input.ReadText(path, MaxFileBytes)
	if err != nil {
		return none, err
	}
	series, err := parse(text)
	if err != nil {
		return none, input.Errorf("%s: %w", path, err)
	}
	return series, nil
}

func parsePrices(text []byte) (Prices, error) {
	rows, err := readRows(text, &priceLayout)
	if err != nil {
		return Prices{}, err
	}
	for i := range rows {
		rows[i].micros = rows[i].time().Round(time.Second).UnixMicro()
		if err := checkBar(rows[i].bar()); err != nil {
			return Prices{}, atLine(rows[i].line, err)
		}
	}
	if rows, err = inOrder(rows); err != nil {
		return Prices{}, err
	}
	prices := Prices{Bars: make([]market.Bar, len(rows)), ClosesOnly: rows[0].closeOnly()}
	for i, row := range rows {
		prices.Bars[i] = row.bar()
	}
	prices.Period = Period(prices.Bars)
	for i := 1; i < len(rows); i++ {
		if bar, last := &prices.Bars[i], prices.Bars[i-1]; rows[i].closeOnly() && bar.Time.Sub(last.Time) <= prices.Period {
			bar.Open, bar.High, bar.Low = last.Close, max(last.Close, bar.Close), min(last.Close, bar.Close)
		}
	}
	return prices, nil
}

func checkBar(bar market.Bar) error {
	for _, price := range [...]float64{bar.Close, bar.Open, bar.High, bar.Low} {
		if !(price >= minPrice && price <= maxPrice) {
			return fmt.Errorf("%g is not a price: prices lie between %g and %g", price, minPrice, maxPrice)
		}
	}
	if bar.High < max(bar.Open, bar.Close) || bar.Low > min(bar.Open, bar.Close) {
		return fmt.Errorf("high %g and low %g do not enclose open %g and close %g: correct the row, or name the columns in a header",
			bar.High, bar.Low, bar.Open, bar.Close)
	}
	return nil
}

func parseFunding(text []byte) (Funding, error) {
	rows, err := readRows(text, &fundingLayout)
	if err != nil {
		return Funding{}, err
	}
	for i := range rows {
		rows[i].micros = risk.SettlementHour(rows[i].time()).UnixMicro()
		if err := checkRate(rows[i].values[0]); err != nil {
			return Funding{}, atLine(rows[i].line, err)
		}
	}
	if rows, err = inOrder(rows); err != nil {
		return Funding{}, err
	}
	rates := make([]market.FundingRate, len(rows))
	for i, row := range rows {
		rates[i] = market.FundingRate{Time: row.time(), Rate: row.values[0]}
	}
	return Funding{rates}, nil
}

func checkRate(rate float64) error {
	if !(math.Abs(rate) <= risk.MaxFundingRate) {
		return fmt.Errorf("%g is not a funding rate: give the fraction paid at one settlement, such as 0.0001 for 0.01%%", rate)
	}
	return nil
}

// row is one line of a file. Its values are in the order of the layout's fields, and zero when absent.
type row struct {
	micros int64
	values [4]float64
	line   int32
	count  int32 // how many of the values the file gave
}

func (r row) time() time.Time { return time.UnixMicro(r.micros).UTC() }
func (r row) closeOnly() bool { return r.count == 1 }

func (r row) bar() market.Bar {
	v := r.values
	if r.closeOnly() {
		return market.Bar{Time: r.time(), Open: v[0], High: v[0], Low: v[0], Close: v[0]}
	}
	return market.Bar{Time: r.time(), Close: v[0], Open: v[1], High: v[2], Low: v[3]}
}

// inOrder sorts rows by time. It drops a repeated row, as overlapping downloads leave, and refuses a contradiction.
func inOrder(rows []row) ([]row, error) {
	if len(rows) == 0 {
		return nil, errNoRows
	}
	slices.SortFunc(rows, func(a, b row) int { return cmp.Compare(a.micros, b.micros) })
	kept := rows[:1]
	for _, next := range rows[1:] {
		switch last := kept[len(kept)-1]; {
		case next.micros != last.micros:
			kept = append(kept, next)
		case next.values != last.values:
			return nil, fmt.Errorf("lines %d and %d give different values for %s: keep one row for each time, and one coin in a file",
				min(last.line, next.line), max(last.line, next.line), stamp(next.time()))
		}
	}
	return kept, nil
}

var errNoRows = errors.New("it holds no rows: each needs a time, such as 2025-05-08T14:00:00Z, and its values")

func atLine(line int32, err error) error { return fmt.Errorf("line %d: %w", line, err) }
