package history

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
)

// layout says how one kind of history names and orders its columns. Each list of names has the best first.
type layout struct {
	// holds names the kind in a message, and wanted describes its columns.
	holds, wanted string
	// ownTimes can only mean a row's own time, so they outrank anyTimes. closingTimes are the last resort.
	ownTimes, closingTimes []string
	// labels name the values, and fields holds the names that each goes by. The first is required,
	// and the others are used when all of them are there.
	labels []string
	fields [][]string
	// tables are the keys under which a JSON answer that holds several lists has this kind.
	tables []string
}

// anyTimes do not say what they mark. Their order decides how a file with two of them is read, so it must not change.
var anyTimes = []string{
	"timestamp", "datetime", "time", "date", "t", "ts", "unix", "unixtime", "unixtimestamp", "epoch", "mts", "ticks", "snappedat", "starttime", "timeopen",
}

var settlementTimes = []string{
	"fundingtime", "calctime", "fundingratetimestamp", "fundingtimestamp", "settlementtime", "settletime", "effectiveat", "timepoint",
}

var priceLayout = layout{
	holds: "prices", wanted: "time,open,high,low,close or time,close",
	ownTimes: []string{
		"opentime", "timeperiodstart", "timeopen", "starttime", "startedat", "start", "startat", "openingtime", "opentimestamp", "starttimestamp",
		"opendate", "startdate", "dateopen", "timestart", "periodstart", "opents", "openedat", "candlebegintime",
	},
	closingTimes: []string{
		"closetime", "timeperiodend", "timeclose", "endtime", "endedat", "end", "endat", "closingtime", "closetimestamp", "endtimestamp",
		"closedate", "enddate", "dateclose", "timeend", "periodend", "closets", "closedat",
	},
	labels: []string{"close", "open", "high", "low"},
	fields: [][]string{
		{"close", "c", "closeprice", "priceclose", "closingprice", "closelast", "price", "markprice", "last", "lastprice", "adjclose"},
		{"open", "o", "openprice", "priceopen", "openingprice"},
		{"high", "h", "highprice", "pricehigh", "highestprice", "highest", "max"},
		{"low", "l", "lowprice", "pricelow", "lowestprice", "lowest", "min"},
	},
	tables: []string{"prices", "candles", "klines", "ohlc", "ohlcv", "bars"},
}

var fundingLayout = layout{
	holds: "funding rates", wanted: "time,rate",
	ownTimes: append([]string{"opentime"}, settlementTimes...),
	labels:   []string{"rate"},
	// OKX's fundingRate is a forecast beside realizedRate, and Kraken's is in dollars beside relativeFundingRate.
	fields: [][]string{{
		"realizedrate", "realfundingrate", "relativefundingrate", "fundingrate", "lastfundingrate", "rate", "funding", "interest1h", "fundrate", "r",
	}},
	tables: []string{"funding", "fundingrates", "fundinghistory", "rates"},
}

// timeRole is what a file's times mark.
type timeRole int

const (
	ownTime     timeRole = iota // a bar's opening, or a settlement
	closingTime                 // a bar's end
	snapshot                    // the moment of a single price
)

// columns locates a row's cells.
type columns struct {
	time   int
	clock  int // the time of day, when it has a column of its own; otherwise -1
	values []int
	coin   int // -1 without one
	// ends is a column of closing times beside one that does not say what it marks; otherwise -1.
	ends int
	// coinIsVague says that its column may hold something else, as "market" may hold "spot".
	coinIsVague bool
	// names is the header, and nil without one.
	names []string
	role  timeRole
	// zone is how far ahead of UTC the header says that the times are.
	zone time.Duration
	unit rateUnit
	// rateInOpen marks funding that is stored as bars, as Freqtrade stores it.
	rateInOpen bool
}

// header is a row of names, as written and as reduced by plainName.
type header struct{ cells, plain []string }

func newHeader(cells []string) header {
	h := header{slices.Clone(cells), make([]string, len(cells))}
	for i, cell := range cells {
		h.plain[i] = plainName(cell)
	}
	return h
}

func (h header) find(aliases []string) int {
	for _, alias := range aliases {
		// In Hyperliquid's candles t opens the bar and T closes it.
		if i := slices.Index(h.cells, alias); i >= 0 {
			return i
		}
		if i := slices.Index(h.plain, alias); i >= 0 {
			return i
		}
	}
	return -1
}

// named finds the columns in a header, or among the keys of a JSON object.
func (l *layout) named(names []string) (columns, bool) {
	h := newHeader(names)
	found := columns{names: h.cells, clock: -1, ends: -1, coin: h.find(coinNames), values: l.valuesIn(h)}
	if found.values == nil && l == &fundingLayout {
		if bar := priceLayout.valuesIn(h); len(bar) == 4 {
			found.values, found.rateInOpen = bar, true
		}
	}
	if found.time, found.role = l.timeIn(h); found.time < 0 || found.values == nil {
		return columns{}, false
	}
	if date := h.find([]string{"date"}); date >= 0 && found.time != date && slices.Contains([]string{"time", "opentime", "starttime"}, h.plain[found.time]) {
		found.time, found.clock = date, found.time
	}
	if slices.Contains(anyTimes, h.plain[found.time]) {
		found.ends = h.find(l.closingTimes)
	}
	found.coinIsVague = found.coin >= 0 && !slices.Contains(sureCoinNames, h.plain[found.coin])
	found.zone = zoneIn(names[found.time])
	if found.clock >= 0 && found.zone == 0 {
		found.zone = zoneIn(names[found.clock])
	}
	found.unit = unitIn(names[found.values[0]])
	return found, true
}

func (l *layout) valuesIn(h header) []int {
	var values []int
	for _, aliases := range l.fields {
		values = append(values, h.find(aliases))
	}
	switch {
	case values[0] < 0:
		return nil
	case slices.Contains(values, -1):
		return values[:1]
	}
	return values
}

var (
	timeLike  = regexp.MustCompile(`time|date`)
	otherTime = regexp.MustCompile(`next|prev|update|high|low|frame|zone|force`)
	closingAt = regexp.MustCompile(`clos|end`)
)

func (l *layout) timeIn(h header) (int, timeRole) {
	if i := h.find(l.ownTimes); i >= 0 {
		return i, ownTime
	}
	if i := h.find(anyTimes); i >= 0 && h.plain[i] == "snappedat" && l == &priceLayout {
		return i, snapshot
	} else if i >= 0 {
		return i, ownTime
	}
	if len(h.cells) > 0 && (strings.TrimSpace(h.cells[0]) == "" || h.plain[0] == "unnamed0") && h.find(l.closingTimes) < 0 {
		return 0, ownTime // a data frame's index
	}
	if i := h.find(l.closingTimes); i >= 0 {
		return i, closingTime
	}
	// A name such as "Gmt time" serves if no other could.
	only := -1
	for i, name := range h.plain {
		if timeLike.MatchString(name) && !otherTime.MatchString(name) {
			if only >= 0 {
				return -1, ownTime
			}
			only = i
		}
	}
	switch {
	case only < 0:
		return h.find([]string{"id"}), ownTime // as HTX names a bar's time
	case l == &priceLayout && closingAt.MatchString(h.plain[only]):
		return only, closingTime
	}
	return only, ownTime
}

// knows reports whether a name is one of a time or a value.
func (l *layout) knows(name string) bool {
	plain := plainName(name)
	has := func(aliases []string) bool { return slices.Contains(aliases, plain) }
	return has(l.ownTimes) || has(anyTimes) || has(l.closingTimes) || slices.ContainsFunc(l.fields, has)
}

// lacks says what is missing from names that named refused.
func (l *layout) lacks(names []string) string {
	if l.valuesIn(newHeader(names)) == nil {
		return "no " + l.labels[0]
	}
	return "no time, or several that could be meant"
}

// unnamed gives the columns of a row that has no header, if its shape is a known one. The order of a bar's
// four prices is settled later, by the data. They follow the time, or with skip set the cell after it.
func (l *layout) unnamed(cells []string, skip bool) (columns, error) {
	at, first := columns{clock: -1, coin: -1, ends: -1}, 1
	switch {
	case len(cells) < 3:
	case strings.Contains(cells[1], ":") && joinDateAndTime(cells[0], cells[1]) != cells[1]:
		at.clock, first = 1, 2
	case !isPlain(cells[1]) && isSurelySymbol(cells[1]):
		at.coin, first = 1, 2
	case skip:
		first = 2
	}
	switch count := len(cells) - first; {
	case count == 1 && !skip:
		at.values = []int{first}
	case count >= 4:
		at.values, at.rateInOpen = []int{first + 3, first, first + 1, first + 2}, l == &fundingLayout
	// Binance's dump is time, hours, rate. Any other three cells could have the rate in either place.
	case l == &fundingLayout && len(cells) == 3 && slices.Contains([]string{"1", "2", "4", "8"}, cells[1]):
		at.values = []int{2}
	default:
		return at, fmt.Errorf("%d cells and no header that names them: give the columns %s", len(cells), l.wanted)
	}
	return at, nil
}

var (
	// remark is what a name may carry beside itself: brackets, a number before it, a zone, "in %".
	remark = regexp.MustCompile(`[(\[].*|^\d[ab]?\. |(?i)(?:UTC|GMT) ?[-+]\d.*| in (?:%|bps)`)
	// tagged is a name of two levels that was flattened, as Close_ETH-USD or ('Close', 'ETH-USD').
	tagged   = regexp.MustCompile(`^\W*((?i:open|high|low|close|date|datetime))(?:[\W_]+([A-Z0-9]{2,}[-/]?USD[TC]?)\W*|', ''\))$`)
	zoneName = regexp.MustCompile(`(?i)(?:UTC|GMT) ?([-+])(\d{1,2})(?::?(\d\d))?`)
)

// plainName reduces "Open time (UTC)" to "opentime".
func plainName(cell string) string {
	if match := tagged.FindStringSubmatch(cell); match != nil {
		cell = match[1]
	}
	name := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, remark.ReplaceAllString(cell, ""))
	for _, unit := range []string{"utc", "usdt", "usdc", "usd", "ms", "inpercent", "percentage", "percent", "pct", "bps"} {
		name = strings.TrimSuffix(name, unit)
	}
	return name
}

// zoneIn reads the offset in a name such as "Time (UTC+8)".
func zoneIn(name string) time.Duration {
	match := zoneName.FindStringSubmatch(name)
	if match == nil {
		return 0
	}
	zone := time.Duration(atoi(match[2])*60+atoi(match[3])) * time.Minute
	if match[1] == "-" {
		return -zone
	}
	return zone
}
