package history

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"basiskeeper/internal/input"
)

// ReadPrices reads one history of bars from files, folders and archives in any of the layouts of docs/data.md.
func ReadPrices(paths ...string) (Prices, error) {
	sheets, reading, err := readSheets(paths, &priceLayout)
	if err != nil {
		return Prices{}, err
	}
	prices, err := joinPrices(sheets, &reading)
	if err != nil {
		return Prices{}, input.Errorf("%w", err)
	}
	prices.Reading = reading
	return prices, nil
}

// ReadFunding reads one history of settlements from files, folders and archives in any of the layouts of docs/data.md.
func ReadFunding(paths ...string) (Funding, error) {
	sheets, reading, err := readSheets(paths, &fundingLayout)
	if err != nil {
		return Funding{}, err
	}
	for _, s := range sheets {
		if err := s.checkUnit(&reading); err != nil {
			return Funding{}, input.Errorf("%s: %w", s.name, err)
		}
	}
	rows, err := join(sheets)
	if err != nil {
		return Funding{}, input.Errorf("%w", err)
	}
	return Funding{ratesOf(rows), reading}, nil
}

// parsePrices reads a venue's answer, or a file that a download wrote.
func parsePrices(text []byte) (Prices, error) {
	s, err := parseSheet(file{data: text}, &priceLayout, newAllowance())
	if err != nil {
		return Prices{}, err
	}
	return joinPrices([]*sheet{s}, new(Reading))
}

// parseFunding reads a venue's answer, or a file that a download wrote.
func parseFunding(text []byte) (Funding, error) {
	s, err := parseSheet(file{data: text}, &fundingLayout, newAllowance())
	if err != nil {
		return Funding{}, err
	}
	return Funding{Rates: ratesOf(s.rows)}, nil
}

// otherKindError is a file of prices that was given as funding, or the reverse.
type otherKindError struct{ is, wanted *layout }

func (e otherKindError) Error() string {
	flag := "--prices"
	if e.is == &fundingLayout {
		flag = "--funding"
	}
	return fmt.Sprintf("it holds %s, not %s: give it as %s", e.is.holds, e.wanted.holds, flag)
}

func readSheets(paths []string, l *layout) ([]*sheet, Reading, error) {
	files, left, err := gather(paths)
	if err != nil {
		return nil, Reading{}, err
	}
	var sheets []*sheet
	var passedOver []file
	for i, f := range files {
		files[i].data = nil
		s, err := readSheet(f, l, left)
		switch {
		case err == nil:
			sheets = append(sheets, s)
		case f.amongOthers && errors.As(err, new(otherKindError)):
			passedOver = append(passedOver, files[i])
		default:
			return nil, Reading{}, err
		}
	}
	for _, f := range passedOver {
		if !slices.ContainsFunc(sheets, func(s *sheet) bool { return s.given == f.given }) {
			return nil, Reading{}, input.Errorf("%s: %w", f.given, otherKindError{l.other(), l})
		}
	}
	reading, err := describe(sheets, passedOver)
	return sheets, reading, err
}

func (l *layout) other() *layout {
	if l == &priceLayout {
		return &fundingLayout
	}
	return &priceLayout
}

// readSheet reads one file. If that fails, it tries the other kind, to find the true cause.
func readSheet(f file, l *layout, left *allowance) (*sheet, error) {
	err := refuseUnreadFormat(f)
	if err == nil && formatOf(f.data) != featherFormat {
		f.data, err = input.Text(f.name, f.data)
	} else if err == nil {
		left.bytes += int64(len(f.data)) // its columns are counted in its place
	}
	if err != nil {
		return nil, err
	}
	s, err := parseSheet(f, l, left)
	if err == nil {
		return s, nil
	}
	if input.IsError(err) {
		return nil, err
	}
	// A fault under a column of the right name is that fault, even in a file that has both kinds.
	faultInOwnColumn := s.at.names != nil && !s.at.rateInOpen
	if other, otherErr := parseSheet(f, l.other(), newAllowance()); otherErr == nil && other.isPlainlyItsKind() && (!faultInOwnColumn || other.at.rateInOpen) {
		err = otherKindError{l.other(), l}
	}
	return nil, input.Errorf("%s: %w", f.name, err)
}

// parseSheet returns a file's rows, checked and in order. With an error, the sheet shows how far it got.
func parseSheet(f file, l *layout, left *allowance) (*sheet, error) {
	s, err := parseWith(f, l, left, false)
	// Gate puts a volume between the time and the prices.
	if err != nil && l == &priceLayout && s.at.names == nil && len(s.at.values) == 4 {
		if later, laterErr := parseWith(f, l, left, true); laterErr == nil {
			return later, nil
		}
	}
	return s, err
}

func parseWith(f file, l *layout, left *allowance, skipCell bool) (*sheet, error) {
	r := &rowReader{sheet: sheet{name: f.name, given: f.given, layout: l}, skipCell: skipCell}
	var err error
	switch {
	case formatOf(f.data) == featherFormat:
		err = r.readFeather(f.data, left)
	case startsJSON(f.data):
		err = r.readJSON(f.data)
	default:
		err = r.readCSV(f.data)
	}
	if err == nil {
		err = r.settle()
	}
	s := r.sheet
	switch {
	case err != nil:
	case l == &priceLayout:
		err = s.settlePrices(skipCell)
	default:
		err = s.settleFunding()
	}
	return &s, err
}

func sortRows(rows []row) {
	byTime := func(a, b row) int {
		return cmp.Or(cmp.Compare(a.micros, b.micros), cmp.Compare(a.sheet, b.sheet), cmp.Compare(a.line, b.line))
	}
	slices.SortFunc(rows, byTime)
}

// withoutRepeats drops from sorted rows a repeated one, as overlapping downloads leave, and refuses a contradiction.
func withoutRepeats(rows []row, contradiction func(first, second row) error) ([]row, error) {
	kept := rows[:1]
	for _, next := range rows[1:] {
		switch last := kept[len(kept)-1]; {
		case next.micros != last.micros:
			kept = append(kept, next)
		case next.values != last.values:
			return nil, contradiction(last, next)
		}
	}
	return kept, nil
}

func (s *sheet) dropRepeats() (err error) {
	s.rows, err = withoutRepeats(s.rows, func(first, second row) error {
		return fmt.Errorf("lines %d and %d give different values for %s: keep one row for each time, and one coin in a file",
			first.line, second.line, stamp(first.time()))
	})
	return err
}

// join makes one history of several files, which may overlap where they agree.
func join(sheets []*sheet) ([]row, error) {
	if len(sheets) == 1 {
		return sheets[0].rows, nil
	}
	var rows []row
	for i, s := range sheets {
		for _, r := range s.rows {
			r.sheet = int16(i)
			rows = append(rows, r)
		}
	}
	sortRows(rows)
	return withoutRepeats(rows, func(first, second row) error {
		fix := "give files of one market on one venue"
		for _, r := range []row{first, second} {
			if s := sheets[r.sheet]; r.count == 4 && first.values[openAt] == second.values[openAt] && r.micros == s.rows[len(s.rows)-1].micros {
				fix = fmt.Sprintf("if the last bar of %s was still open when it was saved, remove it; otherwise %s", s.name, fix)
				break
			}
		}
		return fmt.Errorf("%s (line %d) and %s (line %d) give different values for %s: %s",
			sheets[first.sheet].name, first.line, sheets[second.sheet].name, second.line, stamp(first.time()), fix)
	})
}

// commonestSpacing returns the usual distance between sorted rows, and how many have it. Of a tie it takes the least.
func commonestSpacing(rows []row) (micros int64, most int) {
	counts := map[int64]int{}
	for i := 1; i < len(rows); {
		// Counting whole runs keeps the map out of the inner loop.
		spacing, first := rows[i].micros-rows[i-1].micros, i
		for i < len(rows) && rows[i].micros-rows[i-1].micros == spacing {
			i++
		}
		counts[spacing] += i - first
		if n := counts[spacing]; n > most || n == most && spacing < micros {
			micros, most = spacing, n
		}
	}
	return micros, most
}
