package history

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// layout says how one kind of history names and orders its columns.
type layout struct {
	// fields holds the names that each value goes by, best first. The first field is required,
	// and the others are used when all of them are there.
	fields [][]string
	// unnamed gives the columns of a row that has no header, if its shape is a known one.
	unnamed func(cells []string) (columns, bool)
	// wanted describes the columns for an error.
	wanted string
}

// columns locates a row's cells.
type columns struct {
	time   int
	clock  int // the time of day, when it has a column of its own; otherwise -1
	values []int
	coin   int // -1 without one
	// percent says that the header gives the first value in per cent.
	percent bool
}

var timeNames = []string{
	"opentime", "fundingtime", "calctime", "timestamp", "datetime", "time", "date", "t", "ts", "unix", "unixtime",
	"starttime", "settlementtime", "timeopen",
}

var priceLayout = layout{
	fields: [][]string{
		{"close", "c", "closeprice", "price", "markprice", "last"},
		{"open", "o", "openprice"}, {"high", "h", "highprice"}, {"low", "l", "lowprice"},
	},
	unnamed: func(cells []string) (columns, bool) {
		if len(cells) == 2 {
			return columns{clock: -1, coin: -1, values: []int{1}}, true
		}
		return columns{clock: -1, coin: -1, values: []int{4, 1, 2, 3}}, len(cells) >= 5
	},
	wanted: "time,open,high,low,close or time,close",
}

var fundingLayout = layout{
	fields: [][]string{{"fundingrate", "lastfundingrate", "rate", "funding"}},
	unnamed: func(cells []string) (columns, bool) {
		// Binance's dump is time, hours, rate. Any other three cells could have the rate in either place.
		isDump := len(cells) == 3 && slices.Contains([]string{"1", "2", "4", "8"}, cells[1])
		return columns{clock: -1, coin: -1, values: []int{len(cells) - 1}}, len(cells) == 2 || isDump
	},
	wanted: "time,rate",
}

// named finds the columns in a header, or among the keys of a JSON object.
func (l *layout) named(header []string) (columns, bool) {
	names := make([]string, len(header))
	for i, cell := range header {
		names[i] = plainName(cell)
	}
	find := func(aliases ...string) int {
		for _, alias := range aliases {
			// In Hyperliquid's candles t opens the bar and T closes it.
			if i := slices.Index(header, alias); i >= 0 {
				return i
			}
			if i := slices.Index(names, alias); i >= 0 {
				return i
			}
		}
		return -1
	}
	found := columns{time: find(timeNames...), clock: -1, coin: find("coin", "symbol", "s")}
	if date := find("date"); date >= 0 && found.time == find("time") {
		found.time, found.clock = date, found.time
	}
	if found.time < 0 && len(names) > 0 && strings.TrimSpace(header[0]) == "" {
		found.time = 0 // a data frame's index
	}
	for _, aliases := range l.fields {
		found.values = append(found.values, find(aliases...))
	}
	if found.time < 0 || found.values[0] < 0 {
		return columns{}, false
	}
	if slices.Contains(found.values, -1) {
		found.values = found.values[:1]
	}
	found.percent = strings.Contains(header[found.values[0]], "%")
	return found, true
}

// plainName reduces "Open time (UTC)" to "opentime".
func plainName(cell string) string {
	name, _, _ := strings.Cut(cell, "(")
	name = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
	for _, unit := range []string{"utc", "usdt", "usdc", "usd", "ms"} {
		name = strings.TrimSuffix(name, unit)
	}
	return name
}

// readRows reads a file's rows in the order in which they stand.
func readRows(text []byte, l *layout) ([]row, error) {
	reader := rowReader{layout: l}
	read := reader.readCSV
	if startsJSON(text) {
		read = reader.readJSON
	}
	if err := read(text); err != nil {
		return nil, err
	}
	return reader.rows, reader.settle()
}

// jsonStart matches an array of rows or an object, and not a title in brackets.
var jsonStart = regexp.MustCompile(`^\s*(?:\[\s*(?:[\[\]{"]|\d{10}|$)|\{)`)

func startsJSON(text []byte) bool { return jsonStart.Match(text) }

// rowReader turns cells into rows. It holds what a single cell cannot tell: how the file writes dates and numbers.
type rowReader struct {
	layout  *layout
	rows    []row
	times   timeReader
	numbers numberReader
	coin    string
}

func (r *rowReader) add(line int32, cells []string, at columns) error {
	if last := max(at.time, at.clock, slices.Max(at.values)); last >= len(cells) {
		return atLine(line, fmt.Errorf("%s has nothing in column %d: complete the row or remove it", quote(strings.Join(cells, " ")), last+1))
	}
	if at.coin >= 0 && at.coin < len(cells) {
		if coin := cells[at.coin]; r.coin == "" {
			r.coin = strings.Clone(coin)
		} else if coin != "" && !strings.EqualFold(coin, r.coin) {
			return atLine(line, fmt.Errorf("%s follows %s: keep one coin in a file", quote(coin), quote(r.coin)))
		}
	}
	when := cells[at.time]
	if at.clock >= 0 {
		when = joinDateAndTime(when, cells[at.clock])
	}
	next := row{line: line, count: int32(len(at.values))}
	var err error
	if next.micros, err = r.times.read(when, len(r.rows)); err != nil {
		return atLine(line, err)
	}
	for i, column := range at.values {
		cell := cells[column]
		if cell == "" {
			return atLine(line, fmt.Errorf("column %d is empty: complete the row or remove it", column+1))
		}
		if at.percent && !strings.HasSuffix(cell, "%") {
			cell += "%"
		}
		if next.values[i], err = r.numbers.read(cell, len(r.rows), i); err != nil {
			return atLine(line, err)
		}
	}
	r.rows = append(r.rows, next)
	return nil
}

// settle decides the cells that could be read in two ways, now that the whole file has been seen.
func (r *rowReader) settle() error {
	if err := r.times.settle(r.rows); err != nil {
		return err
	}
	return r.numbers.settle(r.rows)
}

// quote shows a cell in an error, cut short.
func quote(cell string) string {
	const most = 60
	if len(cell) > most {
		cell = strings.ToValidUTF8(cell[:most], "") + "…"
	}
	return fmt.Sprintf("%q", cell)
}
