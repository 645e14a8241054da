package history

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"basiskeeper/market"
)

// row is one line of a file. Its values are in the order of the layout's fields, and zero when absent.
type row struct {
	micros int64
	values [4]float64
	line   int32
	sheet  int16 // which of a history's files it is from
	count  int16 // how many of the values the file gave
}

// The places of a bar's prices among a row's values.
const closeAt, openAt, highAt, lowAt = 0, 1, 2, 3

func (r row) time() time.Time { return time.UnixMicro(r.micros).UTC() }
func (r row) closeOnly() bool { return r.count == 1 }

func (r row) bar() market.Bar {
	v := r.values
	if r.closeOnly() {
		return market.Bar{Time: r.time(), Open: v[closeAt], High: v[closeAt], Low: v[closeAt], Close: v[closeAt]}
	}
	return market.Bar{Time: r.time(), Close: v[closeAt], Open: v[openAt], High: v[highAt], Low: v[lowAt]}
}

// sheet is the rows of one file, and what the file was taken for.
type sheet struct {
	name, given string
	layout      *layout
	// form is the kind of file, such as "CSV with no header".
	form string
	// at holds the columns of the first row.
	at   columns
	rows []row
	// symbol is the market as the file's contents spell it, if they do.
	symbol string
	// timeIsClosing says that the first row's time equals its closing time.
	timeIsClosing bool
	// likeCoinGecko marks bare arrays of five numbers, whose times CoinGecko gives as closing times and others as opening times.
	likeCoinGecko bool
	warnings      []string
}

func (s *sheet) warn(format string, args ...any) {
	s.warnings = append(s.warnings, s.name+": "+fmt.Sprintf(format, args...))
}

// rowReader turns cells into rows. It holds what a single cell cannot tell: how the file writes dates and numbers.
type rowReader struct {
	sheet
	// skipCell says that in a row with no names the prices begin one cell later.
	skipCell   bool
	lastSymbol string
	times      timeReader
	numbers    numberReader
}

func (r *rowReader) add(line int32, cells []string, at *columns) error {
	if len(r.rows) == 0 {
		r.at = *at
	} else if at.role != r.at.role || at.rateInOpen != r.at.rateInOpen {
		return atLine(line, errors.New("its layout differs from the first row's: keep one layout in a file"))
	}
	if last := max(at.time, at.clock, slices.Max(at.values)); last >= len(cells) {
		return atLine(line, fmt.Errorf("%s has nothing in column %d: complete the row or remove it", quote(strings.Join(cells, " ")), last+1))
	}
	if at.coin >= 0 && at.coin < len(cells) && cells[at.coin] != r.lastSymbol {
		if r.lastSymbol = cells[at.coin]; !at.coinIsVague || isSurelySymbol(r.lastSymbol) {
			if err := r.seeSymbol(r.lastSymbol); err != nil {
				return atLine(line, err)
			}
		}
	}
	when := cells[at.time]
	if at.clock >= 0 {
		when = joinDateAndTime(when, cells[at.clock])
	}
	if len(r.rows) == 0 && at.ends >= 0 && at.ends < len(cells) {
		r.timeIsClosing = cells[at.ends] == when
	}
	next := row{line: line, count: int16(len(at.values))}
	var err error
	if next.micros, err = r.times.read(when, len(r.rows)); err != nil {
		return atLine(line, err)
	}
	if at.zone != 0 && !hasZone(when) {
		next.micros -= at.zone.Microseconds()
	}
	for i, column := range at.values {
		cell := cells[column]
		if cell == "" {
			return atLine(line, fmt.Errorf("column %d is empty: complete the row or remove it", column+1))
		}
		if i == 0 && r.at.unit == fraction && strings.HasSuffix(cell, "%") {
			r.at.unit = signedPercent
		}
		if next.values[i], err = r.numbers.read(cell, at.unit.exponent(), len(r.rows), i); err != nil {
			return atLine(line, err)
		}
	}
	r.rows = append(r.rows, next)
	return nil
}

// seeSymbol notes the market that a cell, a title or a key names, and refuses a second one.
func (r *rowReader) seeSymbol(symbol string) error {
	switch {
	case r.symbol == "":
		r.symbol = strings.Clone(symbol)
	case symbol != "" && !strings.EqualFold(symbol, r.symbol) && (coinOf(symbol) == "" || !sameMarket(symbol, r.symbol)):
		return fmt.Errorf("%s follows %s: keep one coin in a file", quote(symbol), quote(r.symbol))
	}
	return nil
}

// settle decides the cells that could be read in two ways, now that the whole file has been seen.
func (r *rowReader) settle() error {
	if len(r.rows) == 0 {
		return errNoRows
	}
	if err := r.times.settle(r.rows); err != nil {
		return err
	}
	return r.numbers.settle(r.rows)
}

var errNoRows = errors.New("it holds no rows: each needs a time, such as 2025-05-08T14:00:00Z, and its values")

func atLine(line int32, err error) error { return fmt.Errorf("line %d: %w", line, err) }

// quote shows a cell in an error, cut short.
func quote(cell string) string { return strconv.Quote(shorten(cell, 60)) }

func shorten(text string, mostBytes int) string {
	if len(text) > mostBytes {
		return strings.ToValidUTF8(text[:mostBytes], "") + "…"
	}
	return text
}

// printable keeps a name that a file supplies from breaking a line, or steering a terminal.
func printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return ' '
	}, shorten(name, 200))
}
