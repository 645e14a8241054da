package history

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// maxPreambleLines is how far down the header or the first row may stand.
const maxPreambleLines = 50

// separators are tried in this order: a comma may also be a decimal mark, and a space part of a time.
const separators = "\t;|, "

// table is where a CSV file's rows begin, and how they are laid out.
type table struct {
	columns   columns
	separator rune
	offset    int   // of the first row, in bytes
	skipped   int32 // lines before it
	header    []string
	width     int // cells in the header or first row
}

func (r *rowReader) readCSV(text []byte) error {
	t, err := r.layout.findTable(text)
	if err != nil {
		return err
	}
	r.rows = make([]row, 0, min(bytes.Count(text, []byte("\n"))+1, len(text)/len("1700000000,1\n")+1))
	r.numbers.commaIsDecimal = t.separator == ';'
	reader := newCSVReader(text[t.offset:], t.separator)
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("%w: save it as plain CSV", err)
		}
		line, _ := reader.FieldPos(0)
		cells = trimCells(cells)
		if len(cells) == 0 || isComment(cells[0]) || slices.Equal(cells, t.header) || len(r.rows) == 0 && isUnits(cells) {
			continue
		}
		if err := t.checkWidth(cells); err != nil {
			return atLine(t.skipped+int32(line), err)
		}
		if err := r.add(t.skipped+int32(line), cells, t.columns); err != nil {
			return err
		}
	}
}

// isComment tells a remark or a Markdown fence from a spreadsheet's #REF! or ####, which stand for a lost time.
func isComment(cell string) bool {
	return strings.HasPrefix(cell, "# ") || cell == "#" || strings.HasPrefix(cell, "```")
}

// isUnits reports whether a row could be a second line of the header. Per cent would change the values, so it is not passed over.
func isUnits(cells []string) bool {
	return !strings.ContainsAny(strings.Join(cells, ""), "0123456789%")
}

// checkWidth refuses a row whose cells have shifted, as an unquoted 1,234.5 shifts them.
func (t table) checkWidth(cells []string) error {
	if len(cells) > t.width {
		return fmt.Errorf("%d cells where the first line has %d: quote any number that holds a %q", len(cells), t.width, t.separator)
	}
	return nil
}

// findTable passes over titles and comments to the header, or to the first row where there is none.
func (l *layout) findTable(text []byte) (table, error) {
	var t table
	var unknownHeader error
	for line := range bytes.Lines(text) {
		if t.skipped >= maxPreambleLines {
			break
		}
		if startsJSON(line) {
			return table{}, atLine(t.skipped+1, errors.New("JSON starts here, after other text: remove the lines before it"))
		}
		for _, t.separator = range separators {
			cells, err := newCSVReader(line, t.separator).Read()
			if cells = trimCells(cells); err != nil || len(cells) < 2 || isComment(cells[0]) {
				continue
			}
			t.width = len(cells)
			var ok bool
			if t.columns, ok = l.named(cells); ok {
				t.header, t.offset, t.skipped = cells, t.offset+len(line), t.skipped+1
				return t, nil
			}
			if looksLikeRow(cells, t.separator) {
				if unknownHeader != nil {
					return table{}, unknownHeader
				}
				if t.columns, ok = l.unnamed(cells); !ok {
					return table{}, atLine(t.skipped+1, fmt.Errorf("%d cells and no header: give the columns %s", len(cells), l.wanted))
				}
				return t, nil
			}
			if t.separator != ' ' && slices.ContainsFunc(cells, func(cell string) bool { return slices.Contains(timeNames, plainName(cell)) }) {
				unknownHeader = atLine(t.skipped+1, fmt.Errorf("the header %s lacks a column: name them %s", quote(string(bytes.TrimSpace(line))), l.wanted))
			}
		}
		t.offset, t.skipped = t.offset+len(line), t.skipped+1
	}
	if unknownHeader != nil {
		return table{}, unknownHeader
	}
	return table{}, fmt.Errorf("it holds no rows of a time and a value: give a CSV file with the columns %s", l.wanted)
}

// looksLikeRow tells data from a title. One cell may be wrong, so that a first row with a fault in it is
// refused and not passed over.
func looksLikeRow(cells []string, separator rune) bool {
	_, timeErr := new(timeReader).read(cells[0], 0)
	_, numberErr := new(numberReader).read(cells[len(cells)-1], 0, 0)
	switch {
	case separator == ' ':
		return timeErr == nil && numberErr == nil
	case timeErr == nil:
		return true
	}
	return numberErr == nil && cells[0] != "" && isDigit(cells[0][0])
}

func newCSVReader(text []byte, separator rune) *csv.Reader {
	reader := csv.NewReader(bytes.NewReader(text))
	reader.Comma = separator
	reader.FieldsPerRecord = -1
	reader.LazyQuotes = true
	reader.TrimLeadingSpace = separator != '\t'
	reader.ReuseRecord = true
	return reader
}

// trimCells removes the space around each cell, and the empty cells at the end.
func trimCells(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
