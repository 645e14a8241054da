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

func (r *rowReader) readCSV(text []byte) error {
	t, err := r.findTable(text)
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
		if len(cells) == 0 || isComment(cells[0]) || t.repeatsHeader(cells) {
			continue
		}
		if err := t.checkWidth(cells); err != nil {
			return atLine(t.skipped+int32(line), err)
		}
		if err := r.add(t.skipped+int32(line), cells, &t.columns); err != nil {
			return err
		}
	}
}

// isComment tells a remark or a Markdown fence from a spreadsheet's #REF! or ####, which stand for a lost time.
func isComment(cell string) bool {
	return strings.HasPrefix(cell, "# ") || cell == "#" || strings.HasPrefix(cell, "```")
}

func (t table) repeatsHeader(cells []string) bool {
	return slices.ContainsFunc(t.header, func(names []string) bool { return slices.Equal(cells, names) })
}

// checkWidth refuses a row whose cells have shifted, as an unquoted 1,234.5 shifts them.
func (t table) checkWidth(cells []string) error {
	if len(cells) > t.width {
		return fmt.Errorf("%d cells where the first line has %d: quote any number that holds a %q", len(cells), t.width, t.separator)
	}
	return nil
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
