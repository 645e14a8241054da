package history

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"basiskeeper/market"
	"basiskeeper/risk"
)

// Prices outside this range cannot be a coin's, and would overflow the exact amounts.
const minPrice, maxPrice = 1e-8, 1e10

const (
	// leap is a change from one row to the next that suggests another coin or another unit.
	leap = 2
	// leapWithin is the longest gap across which a leap means that.
	leapWithin = 3 * risk.Day
)

// settlePrices checks a file's rows, puts them in order, and moves closing times to opening times.
func (s *sheet) settlePrices(skippedCell bool) error {
	// Venues send the mark price along with each settlement.
	if h := newHeader(s.at.names); len(s.at.values) == 1 && h.find(settlementTimes) == s.at.time && fundingLayout.valuesIn(h) != nil {
		return otherKindError{&fundingLayout, &priceLayout}
	}
	endsOfBars := s.timeIsClosing || s.timesEndBars()
	for i := range s.rows {
		s.rows[i].micros = s.rows[i].time().Round(time.Second).UnixMicro()
	}
	sortRows(s.rows)
	if err := s.settleOrder(skippedCell); err != nil {
		return err
	}
	for _, r := range s.rows {
		if err := checkBar(r.bar()); err != nil {
			return atLine(r.line, err)
		}
	}
	if err := s.dropRepeats(); err != nil {
		return err
	}
	if s.at.names == nil && s.rows[0].closeOnly() && s.looksLikeRates() &&
		!slices.ContainsFunc(s.rows, func(r row) bool { return r.values[closeAt] > risk.MaxFundingRate }) {
		return otherKindError{&fundingLayout, &priceLayout}
	}
	if s.likeCoinGecko && len(s.rows) > 1 {
		s.settleCoinGecko()
	}
	if endsOfBars && s.at.role == ownTime {
		s.at.role = closingTime
	}
	if s.at.role == closingTime {
		return s.moveToOpenings()
	}
	return nil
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

// timesEndBars reports whether every time is in the last second of a minute, as 23:59:59.999 is, whatever its column
// is called. A spreadsheet's rounding leaves only some there.
func (s *sheet) timesEndBars() bool {
	const second = int64(time.Second / time.Microsecond)
	return len(s.rows) > 1 && !slices.ContainsFunc(s.rows, func(r row) bool { return r.micros%(60*second) < 59*second })
}

// settleCoinGecko decides about arrays that would look the same with opening times as with closing times.
func (s *sheet) settleCoinGecko() {
	switch period := periodOf(s.rows); {
	case period == 4*risk.Day || strings.Contains(strings.ToLower(s.name), "gecko"):
		s.at.role = closingTime
	case slices.Contains([]time.Duration{30 * time.Minute, time.Hour, 4 * time.Hour, risk.Day}, period):
		s.warn("its times are taken for opening times, but CoinGecko's arrays look the same and have closing times: if it is theirs, put coingecko in its name")
	}
}

func (s *sheet) moveToOpenings() error {
	if len(s.rows) < 2 {
		return errors.New("it has one closing time and no opening time, so the bar's length is not known: give its opening time")
	}
	period := periodOf(s.rows)
	for i, r := range s.rows {
		// A bar's end may be written as its last second, or a long bar's as its last minute.
		end := r.time()
		if period >= time.Minute && end.Second() == 59 {
			end = end.Add(time.Second)
		} else if period >= time.Hour && end.Minute() == 59 {
			end = end.Truncate(time.Minute).Add(time.Minute)
		}
		s.rows[i].micros = end.Add(-period).UnixMicro()
	}
	return s.dropRepeats()
}

// looksLikeRates tells a column of funding from one of prices: it often leaps, or rests at a venue's base rate.
func (s *sheet) looksLikeRates() bool {
	var leaps, atBase int
	for i, r := range s.rows {
		if i > 0 && isLeap(s.rows[i-1].values[0], r.values[0]) {
			leaps++
		}
		if slices.Contains(baseRates, r.values[0]) {
			atBase++
		}
	}
	return leaps > 0 && 20*leaps >= len(s.rows) || 2*atBase > len(s.rows)
}

// isPlainlyItsKind is false for a bare column of numbers that only happens to pass as prices.
func (s *sheet) isPlainlyItsKind() bool {
	return s.layout == &fundingLayout || s.at.names != nil || !s.rows[0].closeOnly() || !s.looksLikeRates()
}

func isLeap(from, to float64) bool { return to > from*leap || from > to*leap }

func periodOf(rows []row) time.Duration {
	micros, _ := commonestSpacing(rows)
	return time.Duration(micros) * time.Microsecond
}

// joinPrices makes bars of files that have the same kind of rows.
func joinPrices(sheets []*sheet, reading *Reading) (Prices, error) {
	if err := checkAlike(sheets); err != nil {
		return Prices{}, err
	}
	rows, err := join(sheets)
	if err != nil {
		return Prices{}, err
	}
	if err := checkLeaps(rows, sheets, reading); err != nil {
		return Prices{}, err
	}
	if sheets[0].at.role == snapshot {
		prices := betweenSnapshots(rows)
		if len(prices.Bars) == 0 {
			return prices, fmt.Errorf("%s: a bar runs from one price to the next, and it has no two at a regular spacing: give more", sheets[0].name)
		}
		return prices, nil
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

func checkAlike(sheets []*sheet) error {
	var paced *sheet
	var period time.Duration
	for _, s := range sheets {
		if first := sheets[0]; s.rowsAre() != first.rowsAre() {
			return fmt.Errorf("%s has %s, and %s has %s: give files of one kind", first.name, first.rowsAre(), s.name, s.rowsAre())
		}
		// A spacing that is seen only once may be a gap.
		if _, count := commonestSpacing(s.rows); count < 2 || s.at.role == snapshot {
			continue
		}
		if paced == nil {
			paced, period = s, periodOf(s.rows)
		} else if own := periodOf(s.rows); own != period {
			return fmt.Errorf("%s has bars of %s, and %s of %s: give bars of one length", paced.name, risk.Span(period), s.name, risk.Span(own))
		}
	}
	return nil
}

// checkLeaps catches two coins that follow one another, where nothing names them.
func checkLeaps(rows []row, sheets []*sheet, reading *Reading) error {
	warned := false
	for i := 1; i < len(rows); i++ {
		last, next := &rows[i-1], &rows[i]
		from, to := last.values[closeAt], next.values[openAt]
		if next.closeOnly() {
			to = next.values[closeAt]
		}
		if !isLeap(from, to) || next.micros-last.micros > leapWithin.Microseconds() {
			continue
		}
		if last.sheet != next.sheet {
			return fmt.Errorf("the price leaps from %g in %s to %g in %s at %s, as two coins' would: give files of one coin",
				from, sheets[last.sheet].name, to, sheets[next.sheet].name, stamp(next.time()))
		}
		if !warned {
			warned = true
			reading.warn("%s: the price leaps from %g to %g on line %d: check that the file has one coin, in one currency", sheets[next.sheet].name, from, to, next.line)
		}
	}
	return nil
}

// snapshotPeriods are the spacings at which venues sample a price.
var snapshotPeriods = []time.Duration{time.Minute, 5 * time.Minute, 10 * time.Minute, 15 * time.Minute, 30 * time.Minute, time.Hour, 4 * time.Hour, risk.Day}

// snapshotPeriod returns the spacing that samples were meant to have, and whether their stamps stray from it.
func snapshotPeriod(rows []row) (period time.Duration, strays bool) {
	micros, count := commonestSpacing(rows)
	if period = time.Duration(micros) * time.Microsecond; 2*count >= len(rows) || len(rows) < 2 {
		return period, false
	}
	spacings := make([]int64, len(rows)-1)
	for i := range spacings {
		spacings[i] = rows[i+1].micros - rows[i].micros
	}
	slices.Sort(spacings)
	for _, usual := range snapshotPeriods {
		if math.Abs(float64(spacings[len(spacings)/2])/float64(usual.Microseconds())-1) < 0.2 {
			return usual, true
		}
	}
	return period, false
}

// betweenSnapshots makes a bar from each price to the next, so that each stands at its own time.
// A price that comes too soon, as the latest one in CoinGecko's answers does, is left out.
func betweenSnapshots(rows []row) Prices {
	period, strays := snapshotPeriod(rows)
	prices := Prices{Period: period, ClosesOnly: true}
	var from time.Time
	var open float64
	for _, r := range rows {
		at, price := r.time(), r.values[closeAt]
		if onGrid := at.Round(period); strays && at.Sub(onGrid).Abs() > period/4 {
			continue
		} else if strays {
			at = onGrid
		}
		if at.Sub(from) == period {
			prices.Bars = append(prices.Bars, market.Bar{Time: from, Open: open, High: max(open, price), Low: min(open, price), Close: price})
		}
		if at.Sub(from) >= period {
			from, open = at, price
		}
	}
	return prices
}
