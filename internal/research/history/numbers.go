package history

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// numberReader reads numbers with a decimal point or a decimal comma. A cell such as 1,234 could be
// either a thousand or one, and waits for the rest of the file to tell.
type numberReader struct {
	sawPoint, sawComma bool // decimal marks that could be nothing else
	// commaIsDecimal is what to assume without evidence. Files have semicolons because the comma is taken.
	commaIsDecimal bool
	doubts         []numberDoubt
	firstDoubt     string
}

// numberDoubt is a cell whose one mark stands before three digits. It was read as a decimal mark.
type numberDoubt struct {
	row, value int32
	mark       byte
	ifGrouping float64
}

var (
	decorations = strings.NewReplacer("\u2212", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "\u2019", " ", "$", "")
	grouped     = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}(?:\.\d*)?|(?:\.\d{3})+(?:,\d*)?|(?: \d{3})+(?:[.,]\d*)?)$`)
)

// read returns a cell times ten to the exponent of its column's unit, unless the cell has a % of its own.
func (n *numberReader) read(cell string, exponent, row, value int) (float64, error) {
	text := cell
	if !isPlain(text) {
		var hasSign bool
		if text, hasSign = strings.CutSuffix(decorations.Replace(text), "%"); hasSign {
			exponent = percent.exponent()
		}
		text = strings.TrimSpace(text)
	}
	last := strings.LastIndexAny(text, ".,")
	switch marks := strings.Count(text, ".") + strings.Count(text, ",") + strings.Count(text, " "); {
	case marks == 0:
	case marks == 1 && last >= 0:
		mark := text[last]
		if couldGroup(text, last) {
			ifGrouping, _ := parseFloat(text[:last]+text[last+1:], exponent) // couldGroup saw only digits
			n.doubt(cell, numberDoubt{int32(row), int32(value), mark, ifGrouping})
		} else {
			n.saw(mark)
		}
		text = strings.Replace(text, ",", ".", 1)
	case grouped.MatchString(text):
		text = n.ungroup(text)
	}
	number, err := parseFloat(text, exponent)
	if err != nil || !isPlain(text) {
		return 0, fmt.Errorf("%s is not a number: correct it or remove the row", quote(cell))
	}
	return number, nil
}

// parseFloat takes a percentage through its exponent, since dividing by 100 would round it a second time.
func parseFloat(text string, shift int) (float64, error) {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || shift == 0 {
		return number, err
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(number, 'e', -1, 64), "e")
	return strconv.ParseFloat(mantissa+"e"+strconv.Itoa(atoi(exponent)+shift), 64)
}

// ungroup removes the thousands separators, which are the first mark in the text.
func (n *numberReader) ungroup(text string) string {
	separator := text[strings.IndexAny(text, "., ")]
	text = strings.ReplaceAll(text, string(separator), "")
	switch {
	case separator == '.' || strings.Contains(text, ","):
		n.saw(',')
	case separator == ',' || strings.Contains(text, "."):
		n.saw('.')
	}
	return strings.Replace(text, ",", ".", 1)
}

func (n *numberReader) saw(decimalMark byte) {
	n.sawPoint = n.sawPoint || decimalMark == '.'
	n.sawComma = n.sawComma || decimalMark == ','
}

func (n *numberReader) doubt(cell string, d numberDoubt) {
	if d.mark == ',' && n.firstDoubt == "" {
		n.firstDoubt = strings.Clone(cell)
	}
	n.doubts = append(n.doubts, d)
}

// settle reads each doubtful mark as the file's other numbers use it. With nothing to go by, a point is
// a decimal point, and a comma is refused unless semicolons part the cells.
func (n *numberReader) settle(rows []row) error {
	for _, d := range n.doubts {
		switch {
		case n.sawPoint == n.sawComma && d.mark == ',' && (n.sawPoint || !n.commaIsDecimal):
			return atLine(rows[d.row].line, fmt.Errorf("in %s the comma may mark decimals or thousands: write numbers as 1234.5", quote(n.firstDoubt)))
		case n.sawPoint != n.sawComma && n.sawPoint == (d.mark == ','):
			rows[d.row].values[d.value] = d.ifGrouping
		}
	}
	return nil
}

// couldGroup reports whether the mark at i has one to three digits before it, not led by a zero, and three after.
func couldGroup(text string, i int) bool {
	before, after := strings.TrimLeft(text[:i], "+-"), text[i+1:]
	return len(after) == 3 && len(before) >= 1 && len(before) <= 3 && before[0] != '0' && allDigits(before) && allDigits(after)
}

// isPlain rules out what ParseFloat would take and a file does not mean: NaN, Inf, hexadecimal, underscores.
func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; !isDigit(c) && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return false
		}
	}
	return true
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}
