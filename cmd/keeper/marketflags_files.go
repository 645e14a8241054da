package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"basiskeeper/internal/input"
	"basiskeeper/internal/research/history"
)

// checkNotAnInput refuses to write a command's output over one of the files that it reads.
func (f *marketFlags) checkNotAnInput(flag, outputPath string) error {
	for _, path := range slices.Concat(f.pricesPaths, f.fundingPaths) {
		if isSameFile(path, outputPath) || isDataIn(path, outputPath) {
			return input.Errorf("%s would overwrite %s: give another file", flag, outputPath)
		}
	}
	return nil
}

// isDataIn reports whether a file exists, and would be read as part of a folder.
func isDataIn(folder, path string) bool {
	path, err := filepath.Abs(path)
	if info, statErr := os.Stat(path); err != nil || statErr != nil || info.IsDir() || history.IsNotData(filepath.Base(path)) {
		return false
	}
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		if isSameFile(folder, filepath.Dir(path)) {
			return true
		}
	}
	return false
}

func isSameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// load validates the flags, reads the files, and reports doubts and the gaps within the chosen range on standard error.
func (f *marketFlags) load() (marketInput, error) {
	m, err := f.read()
	if err == nil {
		for _, doubt := range m.Doubts {
			fmt.Fprintln(f.command.ErrOrStderr(), "warning:", doubt)
		}
		m.warnOfGaps(f.command.ErrOrStderr())
	}
	return m, err
}

// read is load without the warnings, for a command that reports them in its own way.
func (f *marketFlags) read() (marketInput, error) {
	m, err := f.validate()
	if err != nil {
		return m, err
	}
	var readings []history.Reading
	if len(f.pricesPaths) > 0 {
		if m.AllPrices, err = history.ReadPrices(f.pricesPaths...); err != nil {
			return m, err
		}
		readings = append(readings, f.tell("prices", m.AllPrices.Reading))
		if m.Prices = m.AllPrices.Between(m.From, m.To); len(m.Prices.Bars) == 0 {
			return m, input.Errorf("%s has no bars within --from and --to: it runs from %s to %s",
				&f.pricesPaths, formatTime(m.AllPrices.Bars[0].Time), formatTime(m.AllPrices.End()))
		}
	}
	for _, paths := range f.fundingHistories() {
		funding, err := history.ReadFunding(paths...)
		if err != nil {
			return m, err
		}
		readings = append(readings, f.tell("funding", funding.Reading))
		if err := m.checkOverlap(paths.String(), funding); err != nil {
			return m, err
		}
		m.Funding = append(m.Funding, fundingFile{paths.String(), funding})
	}
	for _, reading := range readings {
		m.Doubts = append(m.Doubts, reading.Warnings...)
	}
	doubts, err := f.checkCoins(m.Coin, readings)
	m.Doubts = slices.Concat(m.Doubts, doubts, doubtOfStreams(m.Funding))
	return m, err
}

// fundingHistories groups the --funding flags.
func (f *marketFlags) fundingHistories() (histories []pathsFlag) {
	if !f.manyFunding && len(f.fundingPaths) > 0 {
		return []pathsFlag{f.fundingPaths}
	}
	for _, path := range f.fundingPaths {
		histories = append(histories, pathsFlag{path})
	}
	return histories
}

// tell says on standard error what the files of a flag were taken for.
func (f *marketFlags) tell(flag string, reading history.Reading) history.Reading {
	for _, line := range reading.Lines {
		fmt.Fprintf(f.command.ErrOrStderr(), "%s: %s\n", flag, line)
	}
	return reading
}

// checkCoins refuses a file whose contents name another coin than --coin does. A file's name, or the
// flag's default, is too little to refuse on.
func (f *marketFlags) checkCoins(coin string, readings []history.Reading) (doubts []string, err error) {
	given := f.command.Flags().Changed("coin")
	expected := "--coin is " + coin
	switch {
	case given:
	case f.command.Flags().Lookup("coin").DefValue == "":
		coin = "" // the command assumes none, so the files need only agree
	default:
		expected += " by default"
	}
	for _, reading := range readings {
		switch found := reading.Coin; {
		case found.Name == "":
		case coin == "":
			coin, expected = found.Name, found.File+" is for "+found.Name
		case history.SameCoin(found.Name, coin):
		case found.InContents && given:
			return nil, input.Errorf("%s is for %s, and %s: give --coin %s, or a file of %s", found.File, found.Name, expected, found.Name, coin)
		case found.InContents:
			doubts = append(doubts, fmt.Sprintf("%s is for %s, and %s: check the files, and give --coin", found.File, found.Name, expected))
		default:
			doubts = append(doubts, fmt.Sprintf("by its name %s is for %s, and %s: check the files, and --coin", found.File, found.Name, expected))
		}
	}
	return doubts, nil
}

// doubtOfStreams notices funding files that are compared, but look like the parts of one history.
func doubtOfStreams(files []fundingFile) []string {
	for i, a := range files {
		for _, b := range files[:i] {
			if !a.Rates[0].Time.Before(b.Rates[len(b.Rates)-1].Time) || !b.Rates[0].Time.Before(a.Rates[len(a.Rates)-1].Time) {
				return []string{fmt.Sprintf("%s and %s cover different times, and each --funding is a run of its own: to join them, give the folder that holds them",
					b.Path, a.Path)}
			}
		}
	}
	return nil
}

// checkOverlap refuses funding from another period than the prices, which would pass for none at all.
func (m marketInput) checkOverlap(path string, funding history.Funding) error {
	if len(m.Prices.Bars) == 0 {
		return nil
	}
	start, end := m.Prices.Bars[0].Time, m.Prices.End()
	first, last := funding.Rates[0].Time, funding.Rates[len(funding.Rates)-1].Time
	if (first.After(end) || last.Before(start)) && len(funding.GapsDuring(start, end)) > 0 {
		return input.Errorf("%s runs from %s to %s, and the prices from %s to %s: give funding for the same period",
			path, formatTime(first), formatTime(last), formatTime(start), formatTime(end))
	}
	return nil
}

func (m marketInput) warnOfGaps(w io.Writer) {
	if len(m.Prices.Bars) == 0 {
		return
	}
	if m.Prices.ClosesOnly {
		fmt.Fprintln(w, "warning: the prices have no highs or lows, so moves inside a bar go unseen")
	}
	if gaps := m.Prices.Gaps(); len(gaps) > 0 {
		fmt.Fprintln(w, "warning:", history.DescribeGaps(gaps, "bars"))
	}
	for _, file := range m.Funding {
		if gaps := file.GapsDuring(m.Prices.Bars[0].Time, m.Prices.End()); len(gaps) > 0 {
			fmt.Fprintf(w, "warning: %s: %s; the funding of that time is unknown, and is not in the result\n",
				file.Path, history.DescribeGaps(gaps, "settlements"))
		}
	}
}
