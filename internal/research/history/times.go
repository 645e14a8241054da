package history

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Times outside these years are taken for some other number.
const firstYear, lastYear = 2001, 2199

// timeReader reads times. A date such as 01/02/2024 could be in either order, and waits for the rest
// of the file to tell.
type timeReader struct {
	sawDayFirst, sawMonthFirst bool
	doubts                     []timeDoubt
	firstDoubt                 string
}

// timeDoubt is a date that was read day first.
type timeDoubt struct {
	row                int
	ifMonthFirstMicros int64 // how much later it would be
}

var (
	numericDate = regexp.MustCompile(`^(\d{1,4})([-/.])(\d{1,2})[-/.](\d{1,4})(?:(?:T| - |,? +|_)(.+))?$`)
	timeOfDay   = regexp.MustCompile(`^(\d{1,2})[:.](\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?([AP]M)? ?(?:Z|UTC|GMT)? ?(?:([-+])(\d\d):?(\d\d)?)?(?: UTC)?$`)
	// spelledDates are the layouts that need no guess.
	spelledDates = []string{"2 Jan 2006", "2-Jan-2006", "2-Jan-06", "2 January 2006", "Jan 2, 2006", "Jan 2 2006", "January 2, 2006", "Mon, 2 Jan 2006"}
	beforeClock  = regexp.MustCompile(`^(.*?)(?:,| -)? +(\d{1,2}:\d\d.*)$`)
)

// read returns Unix microseconds. A time with no zone is UTC.
func (r *timeReader) read(cell string, row int) (int64, error) {
	t, ok := unixTime(cell)
	if !ok {
		var err error
		t, err = time.Parse(time.RFC3339, cell)
		ok = err == nil
	}
	if !ok {
		text := strings.ToUpper(strings.Join(strings.Fields(cell), " "))
		if match := numericDate.FindStringSubmatch(text); match != nil {
			t, ok = r.numeric(match, row)
		} else if grouped.MatchString(text) {
			t, ok = unixTime(new(numberReader).ungroup(text))
		} else {
			t, ok = spelled(text)
		}
	}
	if !ok || t.Year() < firstYear || t.Year() > lastYear {
		return 0, fmt.Errorf("%s is not a time: write it as 2025-05-08T14:00:00Z, or in Unix seconds, milliseconds or microseconds", quote(cell))
	}
	return t.UnixMicro(), nil
}

// isTime reports whether a cell could be read as a time.
func isTime(cell string) bool {
	_, err := new(timeReader).read(cell, 0)
	return err == nil
}

var endsInZone = regexp.MustCompile(`(?i)(?:Z|UTC|GMT|:\d\d(?:[.,]\d+)? ?(?:[AP]M ?)?(?:UTC|GMT)?[-+]\d\d(?::?\d\d)?)$`)

// hasZone reports whether a time means the same whatever zone its column's name gives.
func hasZone(cell string) bool {
	_, isUnix := unixTime(cell)
	return isUnix || endsInZone.MatchString(cell)
}

// unixTime tells the unit from the number of digits. It refuses 1.70407E+12, which a spreadsheet has rounded.
func unixTime(cell string) (time.Time, bool) {
	whole, fraction, _ := strings.Cut(strings.Replace(cell, ",", ".", 1), ".")
	if !allDigits(whole) || fraction != "" && !allDigits(fraction) {
		return time.Time{}, false
	}
	switch len(whole) {
	case 10, 13, 16, 19:
		nanos, err := strconv.ParseInt((whole + fraction + "000000000")[:19], 10, 64)
		return time.Unix(0, nanos).UTC(), err == nil
	}
	return time.Time{}, false
}

func (r *timeReader) numeric(match []string, row int) (time.Time, bool) {
	a, b, c := atoi(match[1]), atoi(match[3]), atoi(match[4])
	clock, ok := sinceMidnight(match[5])
	switch {
	case !ok:
		return time.Time{}, false
	case len(match[1]) == 4:
		return date(a, b, c, clock)
	case len(match[4]) != 4:
		return time.Time{}, false // with two digits, even the year could be at either end
	}
	dayFirst, dayFirstOK := date(c, b, a, clock)
	monthFirst, monthFirstOK := date(c, a, b, clock)
	switch {
	case !monthFirstOK || match[2] == ".": // nobody writes the month first with dots
		r.sawDayFirst = true
		return dayFirst, dayFirstOK && !r.sawMonthFirst
	case !dayFirstOK:
		r.sawMonthFirst = true
		return monthFirst, !r.sawDayFirst
	case a != b:
		if len(r.doubts) == 0 {
			r.firstDoubt = match[0]
		}
		r.doubts = append(r.doubts, timeDoubt{row, monthFirst.UnixMicro() - dayFirst.UnixMicro()})
	}
	return dayFirst, true
}

// settle reads each doubtful date in the order that the file's other dates have, and refuses to guess.
func (r *timeReader) settle(rows []row) error {
	switch {
	case len(r.doubts) == 0 || r.sawDayFirst:
	case r.sawMonthFirst:
		for _, d := range r.doubts {
			rows[d.row].micros += d.ifMonthFirstMicros
		}
	default:
		return atLine(rows[r.doubts[0].row].line,
			fmt.Errorf("%s is ambiguous, as it may have the day or the month first: write dates as 2025-05-08", quote(r.firstDoubt)))
	}
	return nil
}

// spelled reads a date with its month in letters, or in ISO's compact form.
func spelled(text string) (time.Time, bool) {
	for _, layout := range []string{"20060102", "20060102T150405Z0700", "20060102T150405"} {
		if t, err := time.Parse(layout, text); err == nil {
			return t, true
		}
	}
	day, clockText := text, ""
	if match := beforeClock.FindStringSubmatch(text); match != nil {
		day, clockText = match[1], match[2]
	}
	clock, ok := sinceMidnight(clockText)
	for _, layout := range spelledDates {
		if t, err := time.Parse(layout, day); err == nil {
			return t.Add(clock), ok
		}
	}
	return time.Time{}, false
}

// sinceMidnight reads a time of day, and returns its distance from that date's midnight in UTC.
func sinceMidnight(text string) (time.Duration, bool) {
	if text == "" {
		return 0, true
	}
	match := timeOfDay.FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	hour, minute, second := atoi(match[1]), atoi(match[2]), atoi(match[3])
	if half := match[5]; half != "" {
		if hour < 1 || hour > 12 {
			return 0, false
		}
		if hour %= 12; half == "PM" {
			hour += 12
		}
	}
	zoneMinutes := atoi(match[7])*60 + atoi(match[8])
	ok := hour < 24 && minute < 60 && second < 60 && zoneMinutes <= 14*60
	if match[6] == "-" {
		zoneMinutes = -zoneMinutes
	}
	nanos := atoi((match[4] + "000000000")[:9])
	return time.Duration(hour*60+minute-zoneMinutes)*time.Minute + time.Duration(second)*time.Second + time.Duration(nanos), ok
}

func date(year, month, day int, clock time.Duration) (time.Time, bool) {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return t.Add(clock), int(t.Month()) == month && t.Day() == day
}

// joinDateAndTime combines a date column with a time column, which may hold the whole time by itself.
func joinDateAndTime(date, clock string) string {
	if _, ok := sinceMidnight(strings.ToUpper(clock)); ok {
		return date + " " + clock
	}
	return clock
}

// atoi reads digits that a pattern has matched. An absent group is zero.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}
