package history

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"basiskeeper/internal/input"
	"basiskeeper/risk"
)

// Reading says what the files of one history were taken for.
type Reading struct {
	// Lines has a line for each file. The files of a folder or an archive share one if they share a layout.
	Lines []string
	// Warnings are the doubts that were not enough for a refusal.
	Warnings []string
	Coin     NamedCoin
}

// NamedCoin is the coin that a history is for. Name is empty if nothing tells.
type NamedCoin struct {
	Name, File string
	// InContents is false when only the file's name suggests it.
	InContents bool
}

func (r *Reading) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

// describe sums files up, and refuses those that name different coins.
func describe(sheets []*sheet, passedOver []file) (Reading, error) {
	var reading Reading
	type key struct{ given, layout string }
	var order []key
	groups := map[key][]*sheet{}
	for _, s := range sheets {
		coin := s.coin()
		if first := reading.Coin; first.Name != "" && coin.Name != "" && !SameCoin(first.Name, coin.Name) {
			return reading, input.Errorf("%s is for %s, and %s for %s: give files of one coin", first.File, first.Name, coin.File, coin.Name)
		}
		if coin.Name != "" && !reading.Coin.InContents {
			reading.Coin = coin
		}
		k := key{s.given, s.describeLayout()}
		if groups[k] == nil {
			order = append(order, k)
			s.warnOfHeader()
			reading.Warnings = append(reading.Warnings, s.warnings...)
		}
		groups[k] = append(groups[k], s)
	}
	for _, k := range order {
		reading.Lines = append(reading.Lines, describeGroup(groups[k], k.layout))
	}
	if len(passedOver) > 0 {
		others := ""
		if len(passedOver) > 1 {
			others = fmt.Sprintf(" and %d more", len(passedOver)-1)
		}
		reading.Lines = append(reading.Lines, fmt.Sprintf("%s%s: passed over, as %s", passedOver[0].name, others, sheets[0].layout.other().holds))
	}
	return reading, nil
}

func (s *sheet) coin() NamedCoin {
	if coin := coinOf(s.symbol); coin != "" {
		return NamedCoin{coin, s.name, true}
	}
	return NamedCoin{cmp.Or(coinInName(s.name), coinInName(s.given)), s.name, false}
}

func describeGroup(group []*sheet, layout string) string {
	first := group[0]
	name, count, from, to := first.name, 0, first.rows[0].micros, first.rows[0].micros
	if len(group) > 1 {
		name = fmt.Sprintf("%s (%d files)", first.given, len(group))
	}
	for _, s := range group {
		count, from, to = count+len(s.rows), min(from, s.rows[0].micros), max(to, s.rows[len(s.rows)-1].micros)
	}
	longest := slices.MaxFunc(group, func(a, b *sheet) int { return len(a.rows) - len(b.rows) })
	period := periodOf(longest.rows)
	if first.at.role == snapshot {
		period, _ = snapshotPeriod(longest.rows)
	}
	every := ""
	if period > 0 {
		every = ", every " + risk.Span(period)
	}
	minute := func(micros int64) string { return time.UnixMicro(micros).UTC().Format("2006-01-02 15:04") }
	return fmt.Sprintf("%s: %s; %d %s%s, %s to %s UTC", name, layout, count, first.rowsAre(), every, minute(from), minute(to))
}

func (s *sheet) rowsAre() string {
	switch {
	case s.layout == &fundingLayout:
		return "funding rates"
	case s.at.role == snapshot:
		return "prices at their own times"
	case s.rows[0].closeOnly():
		return "closes"
	}
	return "bars"
}

// describeLayout gives the form and the columns, as in "CSV, columns time=Date open high low close=Price".
func (s *sheet) describeLayout() string {
	at := s.at
	column := func(label string, i int) string {
		switch {
		case at.names == nil || at.names[i] == "":
			return fmt.Sprintf("%s=%d", label, i+1)
		case at.names[i] == label:
			return label
		}
		return label + "=" + printable(shorten(at.names[i], 40))
	}
	parts := []string{column("time", at.time)}
	if at.clock >= 0 {
		parts = append(parts, column("clock", at.clock))
	}
	if at.role == closingTime {
		parts = append(parts, "(closing times, moved back one bar)")
	}
	if len(at.values) == 4 {
		for _, i := range []int{openAt, highAt, lowAt} {
			parts = append(parts, column(s.layout.labels[i], at.values[i]))
		}
	}
	parts = append(parts, column(s.layout.labels[0], at.values[0]))
	switch at.unit {
	case percent, signedPercent:
		parts = append(parts, "(in per cent)")
	case basisPoints:
		parts = append(parts, "(in basis points)")
	}
	text := s.form + ", columns " + strings.Join(parts, " ")
	if coinOf(s.symbol) != "" {
		text += ", for " + printable(s.symbol)
	}
	return text
}

// warnOfHeader notes what the names say, and the reading cannot follow.
func (s *sheet) warnOfHeader() {
	if coin, currency := splitSymbol(s.symbol); s.layout == &priceLayout && !inDollars.MatchString(currency) {
		s.warn("it prices %s in %s, and the prices are taken for dollars", coin, currency)
	}
	names := s.at.names
	if names == nil {
		return
	}
	if name := names[max(s.at.time, s.at.clock)]; localZone.MatchString(name) {
		s.warn("the column %s names a zone, and times with no offset are taken for UTC: give the offset, as in \"time (UTC+2)\"", quote(name))
	}
	if i := s.at.values[0]; slices.Contains(names[i+1:], names[i]) {
		s.warn("several columns are named %s, and the first is taken: keep one coin in a file", quote(names[i]))
	}
}

// localZone matches a zone that a header names and that cannot be applied, since its offset changes or is not given.
var localZone = regexp.MustCompile(`(?i)(?:^|[^a-z])(?:local|[ECMP][SD]T|ET|CES?T|BST|IST|JST|KST|HKT|SGT|MSK)(?:$|[^a-z])`)
