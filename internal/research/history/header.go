package history

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const (
	// maxPreambleLines is how far down the header or the first row may stand.
	maxPreambleLines = 50
	// maxStackedRows is how many rows above a header may belong to it.
	maxStackedRows = 3
	// maxHeaderBytes is far more than any line of names, and keeps the search for one short.
	maxHeaderBytes = 64 << 10
)

// separators are tried in this order: a comma may also be a decimal mark, and a space part of a time.
const separators = "\t;|, "

// table is where a CSV file's rows begin, and how they are laid out.
type table struct {
	columns   columns
	separator rune
	offset    int   // of the first row, in bytes
	skipped   int32 // lines before it
	header    [][]string
	width     int // cells in the header or first row
}

// topLines are the first lines of a file.
type topLines [][]byte

func (top topLines) cells(i int, separator rune) []string {
	if len(top[i]) > maxHeaderBytes {
		return nil
	}
	cells, err := newCSVReader(top[i], separator).Read()
	if cells = trimCells(cells); err != nil || len(cells) == 0 || isComment(cells[0]) {
		return nil
	}
	return cells
}

// above returns the rows before line i that could be part of a header.
func (top topLines) above(i int, separator rune) (rows [][]string) {
	for i--; i >= 0 && len(rows) < maxStackedRows; i-- {
		if cells := top.cells(i, separator); len(cells) > 1 || namesOnlyTheTime(cells) {
			rows = slices.Insert(rows, 0, cells)
		}
	}
	return rows
}

// findTable passes over titles and comments to the header, or to the first row where there is none.
func (r *rowReader) findTable(text []byte) (table, error) {
	var top topLines
	for line := range bytes.Lines(text) {
		if top = append(top, line); len(top) == 2*maxPreambleLines {
			break
		}
	}
	// A title can read like a header. One that the rows do not bear out is kept only for want of a better.
	var doubtful *table
	var unknownHeader error
	for i := range min(len(top), maxPreambleLines) {
		if startsJSON(top[i]) {
			return table{}, atLine(int32(i+1), errors.New("JSON starts here, after other text: remove the lines before it"))
		}
		for _, separator := range separators {
			cells := top.cells(i, separator)
			if len(cells) < 2 {
				continue
			}
			at, ok := r.layout.named(cells)
			if !ok && namesOnlyTheTime(cells) {
				at, ok = r.layout.named(r.layout.stack(top.above(i+1, separator)))
			}
			if ok {
				t := r.layout.underHeader(top, i, separator, at)
				if t.fits(top) {
					return r.finishTable(t, top)
				}
				if doubtful == nil || doubtful.separator == ' ' {
					doubtful = &t
				}
				break
			}
			if looksLikeRow(cells, separator) {
				if doubtful != nil && doubtful.separator == separator {
					return r.finishTable(*doubtful, top)
				}
				return r.fromFirstRow(top, i, separator, unknownHeader)
			}
			if separator != ' ' && isHeader(cells) {
				unknownHeader = atLine(int32(i+1), fmt.Errorf("the header %s has %s: name the columns %s",
					quote(string(bytes.TrimSpace(top[i]))), r.layout.lacks(cells), r.layout.wanted))
			}
		}
	}
	switch {
	case doubtful != nil:
		return r.finishTable(*doubtful, top)
	case unknownHeader != nil:
		return table{}, unknownHeader
	}
	return table{}, fmt.Errorf("it holds no rows of a time and a value: give a CSV file with the columns %s", r.layout.wanted)
}

// fits reports whether the first row has a time where the header says.
func (t table) fits(top topLines) bool {
	if int(t.skipped) == len(top) {
		return false
	}
	cells := top.cells(int(t.skipped), t.separator)
	return t.columns.time < len(cells) && len(cells) <= t.width && isTime(cells[t.columns.time])
}

// isHeader tells names that are not enough from a title, or a line such as "Date,2024-01-01".
func isHeader(cells []string) bool {
	h := newHeader(cells)
	return !slices.ContainsFunc(cells, isTime) &&
		(h.find(slices.Concat(anyTimes, priceLayout.ownTimes, settlementTimes)) >= 0 || fundingLayout.valuesIn(h) != nil && len(cells) > 2)
}

// namesOnlyTheTime tells the last row of a header such as pandas writes.
func namesOnlyTheTime(cells []string) bool {
	return slices.Contains(anyTimes, plainName(strings.Join(cells, "")))
}

// underHeader takes line i for the header, with any rows of names, units or tickers around it.
func (l *layout) underHeader(top topLines, i int, separator rune, at columns) table {
	t := table{columns: at, separator: separator, header: [][]string{at.names}, width: len(at.names)}
	for i++; i < len(top); i++ {
		cells := top.cells(i, separator)
		if len(cells) > 0 && strings.ContainsAny(strings.Join(cells, ""), "0123456789") && !isSymbolRow(cells) && !isUnitRow(cells) {
			break
		}
		if len(cells) > 0 {
			t.header = append(t.header, cells)
		}
	}
	// A row above may hold what this one lacks, as "open,high,low,close" does over "time,price,price,price,price".
	rows := top.above(i, separator)
	if stacked, ok := l.named(l.stack(rows)); ok && len(stacked.values) > len(at.values) && len(stacked.names) == t.width {
		t.columns, t.header = stacked, rows
	}
	t.skipped = int32(i)
	return t
}

// fromFirstRow names the columns of the row on line i by the rows above it, if they can be, or else by its shape.
func (r *rowReader) fromFirstRow(top topLines, i int, separator rune, unknownHeader error) (table, error) {
	cells := top.cells(i, separator)
	t := table{separator: separator, skipped: int32(i), width: len(cells)}
	rows := top.above(i, separator)
	names := r.layout.stack(rows)
	if at, _ := r.layout.timeIn(newHeader(names)); at < 0 && len(names) > 0 {
		names[0] = "time" // whatever stands over it, as "Price" does in a file of yfinance
	}
	// A title of a few words is no header to a wider row, and one known word among foreign ones does not make a bar a close.
	at, ok := r.layout.named(names)
	oneOfABar := r.layout == &priceLayout && len(at.values) == 1 && len(cells) >= 5 && unknownHeader == nil
	var err error
	if ok && separator != ' ' && len(names) >= len(cells) && !oneOfABar {
		t.columns, t.header, t.width = at, rows, len(names)
	} else if unknownHeader != nil {
		return t, unknownHeader
	} else if t.columns, err = r.layout.unnamed(cells, r.skipCell); err != nil {
		return t, atLine(int32(i+1), err)
	}
	return r.finishTable(t, top)
}

// finishTable takes the units and the market from what stands above the first row.
func (r *rowReader) finishTable(t table, top topLines) (table, error) {
	at := &t.columns
	for line := range int(t.skipped) {
		t.offset += len(top[line])
		if err := r.seeSymbolsIn(top.cells(line, t.separator), top[line]); err != nil {
			return t, atLine(int32(line+1), err)
		}
	}
	for _, cells := range t.header {
		if column := at.values[0]; column < len(cells) && at.unit == fraction {
			at.unit = unitIn(cells[column])
		}
		if at.time < len(cells) && at.zone == 0 {
			at.zone = zoneIn(cells[at.time])
		}
	}
	r.form = "CSV"
	if len(t.header) == 0 {
		r.form = "CSV with no header"
	} else if len(t.header) > 1 {
		r.form = fmt.Sprintf("CSV with a header of %d rows", len(t.header))
	}
	return t, nil
}

// stack makes one name for each column of a header of several rows: all its parts, or else the one part that is known.
func (l *layout) stack(rows [][]string) []string {
	var names []string
	for column := 0; slices.ContainsFunc(rows, func(cells []string) bool { return column < len(cells) }); column++ {
		var parts []string
		for _, cells := range rows {
			if column < len(cells) && cells[column] != "" {
				parts = append(parts, cells[column])
			}
		}
		name := strings.Join(parts, " ")
		if !l.knows(name) {
			// The lowest row names the index, and "Price" above it only says what the row holds.
			slices.Reverse(parts)
			known := func(part string) bool {
				return (priceLayout.knows(part) || fundingLayout.knows(part)) && (column > 0 || plainName(part) != "price")
			}
			if i := slices.IndexFunc(parts, known); i >= 0 {
				name = parts[i]
			}
		}
		names = append(names, name)
	}
	return names
}

// symbolTitle matches a line such as "# Symbol: ETHUSDT".
var symbolTitle = regexp.MustCompile(`(?i)^[#\s"]*(?:symbol|ticker|pair|coin|instrument)"?\s*[:=,;\t]\s*"?([\w/:.-]+)[",;\s]*$`)

func (r *rowReader) seeSymbolsIn(cells []string, line []byte) error {
	if match := symbolTitle.FindSubmatch(line); match != nil && isSurelySymbol(string(match[1])) {
		return r.seeSymbol(string(match[1]))
	}
	allSymbols := isSymbolRow(cells)
	for _, symbol := range cells {
		if match := tagged.FindStringSubmatch(symbol); match != nil {
			symbol = match[2]
		} else if !allSymbols || !isSurelySymbol(symbol) {
			continue
		}
		if r.seeSymbol(symbol) != nil {
			return fmt.Errorf("it has columns for %s and for %s: keep one coin in a file", quote(r.symbol), quote(symbol))
		}
	}
	return nil
}

// isSymbolRow tells a row such as "Ticker,ETH-USD,ETH-USD".
func isSymbolRow(cells []string) bool {
	isLabel := func(cell string) bool { return cell == "" || slices.Contains(coinNames, plainName(cell)) }
	return slices.ContainsFunc(cells, isLabel) && !slices.ContainsFunc(cells, func(cell string) bool { return !isLabel(cell) && !isSurelySymbol(cell) })
}

// isUnitRow tells a row such as "UTC+8,% per 8h", in which no cell is a number or a time.
func isUnitRow(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return isNumber(cell) || cell != "" && isDigit(cell[0]) || isTime(cell) })
}

func isNumber(cell string) bool {
	_, err := new(numberReader).read(cell, 0, 0, 0)
	return err == nil
}

// looksLikeRow tells data from a title. One cell may be wrong, so that a first row with a fault in it is
// reported and not passed over.
func looksLikeRow(cells []string, separator rune) bool {
	endsInNumber := isNumber(cells[len(cells)-1])
	switch {
	case separator == ' ':
		return isTime(cells[0]) && endsInNumber
	case isTime(cells[0]):
		return true
	}
	return endsInNumber && cells[0] != "" && isDigit(cells[0][0])
}
